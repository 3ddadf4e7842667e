import { expect, it } from 'vitest';
import { outcomeOf } from '../../testing.ts';

const assumptionsOf = (source) => outcomeOf(source).verdict.assumptions;

const RECORDS = `
cell acc ('\\\\' : c : s) = cell (c : acc) s
cell acc (';' : s) = Right (reverse acc, s)
cell acc (c : s) = cell (c : acc) s
cell acc [] = if null acc then Left "empty" else Right (reverse acc, [])
cells [] = Right []
cells s = do { (x, rest) <- cell "" s; (x :) <$> cells rest }
`;

const LEVELS = `
data T = V | L T | A T T
outer (L b) = 'l' : outer b
outer t = middle t
middle (A f x) = middle f ++ inner x
middle t = inner t
inner V = "v"
inner t = "(" ++ outer t ++ ")"
`;

it('ends a loop that goes on with what a helper has left of its input', () =>
  expect(assumptionsOf(`${RECORDS}prop s = cells s == cells (s ++ [])`)).toEqual([]));

it('ends printers that hand a term round until one has a clause for it', () =>
  expect(assumptionsOf(`${LEVELS}prop t = outer t == outer t ++ []`)).toEqual([]));
