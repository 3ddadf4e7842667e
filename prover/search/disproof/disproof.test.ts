import { describe, expect, it } from 'vitest';
import { seeded } from '../../evaluate/inputs.ts';
import { counterexampleTo, problemOf } from '../../evaluate/predicates/testing.ts';
import { termOf } from '../../evaluate/values.ts';
import { ModuleTheory } from '../module-theory.ts';
import { Disproof } from './disproof.ts';

describe('a proof of the negated instance refutes', () => {
  it.each([
    ['triple n ⟹ n < 7', 'n = 9'],
    ['triple 7', ''],
    ['tick n ⟹ tock (3 * n)', 'n = 0'],
    ['hill w ⟹ hill (rev w)', 'w = [Up, Down]'],
    ['∃k. n + 1 = (2::nat) ^ k', 'n = 2'],
    ['stall_dom n', 'n = 2'],
    ['seek_dom (P, n) ⟹ seek P n = n', 'P = λx. x = 1, n = 0'],
    ["∀x ∈ set xs. x ≤ (y::'a::linorder) ⟹ sorted (y # xs)", 'xs = [0], y = 1'],
    ['∃n ∈ chosen. triple n', 'chosen = {}'],
  ])('%s', (claim, input) => expect(counterexampleTo(claim, 20_000)).toBe(input));

  it.each([
    'r x y ⟹ r y x ⟹ x ≠ y ⟹ walk r x z',
    'link r x y ⟹ link r y x',
    '∃t. runs (a, s) t',
    'grown (A ∪ B) = grown A ∪ grown B',
    'runs (Both a b, s) t ⟹ runs (Both b a, s) t',
    'f ` (A ∩ B) = f ` A ∩ f ` B',
  ])('%s', (claim) => expect(counterexampleTo(claim, 20_000)).toContain(' = '));
});

describe('there is no counterexample', () => {
  it.each([
    ['where the search is cut short', 'triple 3000'],
    ['where the witness is far off', '∃n::nat. n * n > 1000000'],
    ['that depends on a missing case', '∃x ∈ set [1::nat]. x = hd []'],
    ['outside the domain of a partial function', 'counting 0 = []'],
    ['in a run that does not end', 'stall 2 = 0'],
  ])('%s', (_, claim) => expect(counterexampleTo(claim)).toBeUndefined());

  it.each([
    'triple m ⟹ triple n ⟹ triple (m + n)',
    'r x y ⟹ walk r x y',
    'mirrored w ⟷ rev w = w',
    'set (xs @ ys) = set xs ∪ set ys',
  ])('to %s, whatever input is offered', (claim) => {
    const { program, statement, context } = problemOf(claim);
    const { inputs, symbols } = context.tester;
    const types = statement.variables.map(({ type }) => inputs.concrete(type));
    const [disproof, random] = [new Disproof(new ModuleTheory(program), statement, () => false), seeded(1)];
    for (let trial = 0; trial < 8; trial++) {
      const values = types.map((type) => inputs.random(type, 2, 3, random, true));
      const terms = values.map((value, i) => termOf(symbols, value, types[i]));
      expect(disproof.of({ terms, values, crash: undefined })).toBeUndefined();
    }
  });
});

describe('a value is written as Isabelle reads it', () => {
  it.each([
    ['(0::nat) ∈ A ⟹ 2 ∉ A', /^A = (UNIV|\{0, 2\})$/],
    ['(0::nat) ∈ A ⟹ 2 ∈ A ⟹ ∃x ∈ A. x ≠ 0 ∧ x ≠ 2', /^A = \{0, 2\}$/],
    ['(1::nat) ∉ A ⟹ ∃x. x ≠ 1 ∧ x ∉ A', /^A = - \{1\}$/],
    ['f (0::nat) = (0::nat) ⟹ f 2 = 0 ⟹ f 1 = 0', /^f = \(λ_\. \d\)\(\d := \d.*\)$/],
    ['(s::string) = []', /^s = ''a''$/],
  ])('in a counterexample to %s', (claim, input) => expect(counterexampleTo(claim, 20_000)).toMatch(input));
});
