import { expect, it } from 'vitest';
import { BRIEFLY, outline, PATHS, ROBOT, statusOf, THREES, verdictOn } from '../predicates/testing.ts';

const TURNS = `
inductive mine :: "nat ⇒ bool" and yours :: "nat ⇒ bool" where
  "mine 0" | "mine n ⟹ yours (n + 1)" | "yours n ⟹ mine (n + 1)"`;

const BUSHES = `
datatype bush = Bush nat "bush list"
inductive_set labelled :: "nat set ⇒ bush set" for L where
  "l ∈ L ⟹ ∀b ∈ set bs. b ∈ labelled L ⟹ Bush l bs ∈ labelled L"`;

it('has a case for each rule, with the parameter fixed', () => {
  const { proof } = verdictOn(PATHS, 'path e a b ⟹ path e b c ⟹ path e a c');
  expect(outline(proof?.root)).toEqual([
    'rule induction on path e a b',
    '  [path e u u] by H1',
    '  [path e u w] by rule 2 of path, given that',
    '    by H1',
    '    by IH',
  ]);
});

it.each([
  ['an argument that is no variable', THREES, '¬ threes (3 * n + 1)'],
  ['a pair of variables', ROBOT, 'runs (p, m) m1 ⟹ m i ⟹ m1 i'],
  ['a constructor that a loop keeps', ROBOT, 'runs (Until i p, m) m1 ⟹ m1 i'],
  ['each direction of an equivalence', THREES, 'threes n ⟷ n mod 3 = 0'],
  ['each inclusion of an equation of sets', BUSHES, 'labelled (K ∩ L) = labelled K ∩ labelled L'],
  ['a witness from the hypothesis', THREES, 'threes n ⟹ ∃k. n = 3 * k'],
  ['a claim for each of a group', TURNS, '(mine n ⟶ n mod 2 = 0) ∧ (yours n ⟶ n mod 2 = 1)'],
  ['a claim for only one of a group', TURNS, 'yours n ⟹ n mod 2 = 1'],
])('copes with %s', (_, definitions, statement) => expect(statusOf(definitions, statement)).toBe('proved'));

it('follows the user’s proof', () => {
  const both = `${THREES}\n${TURNS}`;
  const title = (proof?: string) =>
    verdictOn(both, 'mine m ⟹ threes n ⟹ n mod 3 = 0 ∨ m mod 2 = 0', { proof }).proof?.root.title;
  expect(title()).toBe('rule induction on mine m');
  expect(title('by (induction rule: threes.induct) auto')).toBe('rule induction on threes n');
});

it('inducts on a value where no hypothesis has a derivation', () => {
  expect(verdictOn(THREES, 'threes (6 * n)').proof?.root.title).toBe('induction on n');
});

it('shows where the induction sticks on a false claim', () => {
  const { status, proof } = verdictOn(THREES, 'threes n ⟹ n < 3000', BRIEFLY);
  expect(status).toBe('unknown');
  expect(proof?.root.title).toBe('rule induction on threes n');
});
