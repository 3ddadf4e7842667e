import { expect, it } from 'vitest';
import { verdicts } from './testing.ts';

it('follows a recursion whose guard the premise decides, where another induction never simplifies', () => {
  const text = `
function between :: "nat ⇒ nat ⇒ nat" where "between a b = (if b < a then 0 else a + between (a + 1) b)"
  by pat_completeness auto
termination by (relation "measure (λ(a, b). b + 1 - a)") auto
lemma "a ≤ b ⟹ b ≤ between a b" sorry`;
  let polls = 0;
  const options = { check: false, outOfTime: () => polls++ > 20_000 };
  expect(verdicts(text, {}, options).map(({ status }) => status)).toEqual(['proved']);
});
