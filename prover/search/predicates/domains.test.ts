import { expect, it } from 'vitest';
import { BRIEFLY, statusOf, verdictOn } from './testing.ts';

const FUNCTIONS = `
function gap :: "nat set ⇒ nat ⇒ nat" where "gap A i = (if i ∈ A then gap A (i + 1) else i)"
  by pat_completeness auto
function stall :: "nat list ⇒ nat" where
  "stall [] = 0"
| "stall (x # xs) = (if x = 0 then stall (x # xs) else stall xs + 1)"
  by pat_completeness auto
function drain :: "nat ⇒ nat" where "drain n = (if n = 0 then 0 else drain (n - 1))"
  by pat_completeness auto
termination by lexicographic_order`;

it.each([
  ['inducts over a domain', 'gap_dom (A, i) ⟹ gap A i ∉ A ∧ i ≤ gap A i'],
  ['unfolds the clause that applies', 'stall_dom xs ⟹ stall xs = length xs'],
  ['unfolds a call that is shown to be in the domain', 'i ∉ A ⟹ gap A i = i'],
  ['shows that a call is outside it', '¬ stall_dom (0 # xs)'],
  ['shows a domain by way of a lemma', 'j ∉ A ⟹ gap A 0 ∉ A'],
  ['knows the domain of a function that terminates', 'drain_dom n'],
])('%s', (_, statement) => expect(statusOf(FUNCTIONS, statement)).toBe('proved'));

it('inducts on the distance to a bound', () => {
  const { status, proof } = verdictOn(FUNCTIONS, 'i ≤ j ⟹ j ∉ A ⟹ gap_dom (A, i)');
  expect([status, proof?.root.title]).toEqual(['proved', 'induction on j - i']);
});

it.each([
  ['gap A i ∉ A', 'refuted'],
  ['gap_dom (A, i)', 'unknown'],
  ['stall xs = length xs', 'unknown'],
])('does not take %s for granted', (statement, status) =>
  expect(statusOf(FUNCTIONS, statement, BRIEFLY)).toBe(status),
);
