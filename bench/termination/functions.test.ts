import { expect, it } from 'vitest';
import { readHaskell } from '../../prover/front-ends/haskell.ts';
import { BASICS } from '../../prover/testing.ts';
import { Unsupported } from '../../prover/trusted/statement.ts';
import { reachedFunctions } from './functions.ts';

it('finds the functions beside and above one that has no translation', () => {
  const source = `${BASICS}prop_a xs = prove (len (sort xs) :=: len xs)`;
  const program = readHaskell('A.hs', {
    read: (path) => (path === 'A.hs' ? source : undefined),
    includeDirs: [],
  });
  const constant = (name) => {
    if (program.origin(name).label === 'insert') throw new Unsupported('it is foreign');
    return program.constant(name);
  };
  const kinds = reachedFunctions({ ...program, constant }).map(({ label, kind }) => [label, kind]);
  expect(Object.fromEntries(kinds)).toEqual({ len: 'recursive', sort: 'recursive', insert: 'untranslated' });
});
