import { expect, it } from 'vitest';
import { outcomeOf } from '../../testing.ts';

const verdictOf = (source) => outcomeOf(`import Test.QuickCheck\n${source}`).verdict;
const PROVED = { status: 'proved', assumptions: [] };

const FOLDERS = `
data Folder = Folder Integer [(Char, Folder)]
at [] (Folder n _) = Just n
at (c : path) (Folder _ kids) = lookup c kids >>= at path
double (Folder n kids) = Folder (2 * n) [(c, double kid) | (c, kid) <- kids]
`;

const ROSES = `
data Rose = Rose [Rose]
size, height :: Rose -> Integer
size (Rose kids) = 1 + sum (map size kids)
height (Rose kids) = 1 + foldr (max . height) 0 kids
`;

const SCANNER = `
gap [] = 0 :: Integer
gap (c : s) = if c == ' ' then gap s else word 1 s
word n [] = n * n
word n (c : s) = if c == ' ' then n * n + gap s else word (n + 1) s
`;

it('carries a claim through the list of children, and through the pairs in it', () => {
  expect(verdictOf(`${FOLDERS}prop p f = at p (double f) == fmap (2 *) (at p f)`)).toMatchObject(PROVED);
  expect(verdictOf(`${FOLDERS}prop p f = at p (double f) == at p f`).status).toBe('refuted');
});

it('follows a recursion through a fold of a composed function', () => {
  expect(verdictOf(`${ROSES}prop t = height t <= size t`)).toMatchObject(PROVED);
  expect(verdictOf(`${ROSES}prop t = size t <= height t`).status).toBe('refuted');
});

it('makes the same claim of each state of a scanner', () => {
  expect(verdictOf(`${SCANNER}prop s = gap (s ++ " ") == gap s`)).toMatchObject(PROVED);
  expect(verdictOf(`${SCANNER}prop s = gap (s ++ "x") == gap s`).status).toBe('refuted');
});
