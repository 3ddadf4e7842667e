import { expect, it } from 'vitest';
import { readHaskell } from '../front-ends/haskell.ts';
import { attemptAt, BASICS } from '../testing.ts';

it('lists once a lemma that restates the axiom it was proved from', () => {
  const read = (path) => (path === 'Test.hs' ? `${BASICS}prop = prove (S Z :=: Z)` : undefined);
  const program = readHaskell('Test.hs', { read, includeDirs: [] });
  const statement = program.properties[0].translate();
  const { lemmas } = attemptAt(program, statement).context;
  const { formula } = statement;
  const proof = { rule: 'apply', instance: { fact: { kind: 'lemma', statement: formula, types: [] } } };
  lemmas.assume({ formula, kind: 'axiom', text: 'one is zero' });
  lemmas.keep(formula, proof);
  const support = lemmas.support(proof);
  expect(support.map(({ theorem }) => theorem.statement)).toEqual([formula]);
  expect(support[0].theorem.assumptions.map(({ text }) => text)).toEqual(['one is zero']);
});
