/** What can be asked of generated theories without Isabelle. */
import { expect, it } from 'vitest';
import { claimOf, theory } from './claims.ts';

it('decides most lemmas without a fault, and never proves both one and its negation', () => {
  const decided = [0, 1, 2].flatMap((index) => {
    const { commands, claims } = theory(1, index);
    expect(claims.filter(({ status }) => status === 'fault')).toEqual([]);
    return claims
      .filter(({ status }) => status === 'proved')
      .map(({ statement }) => ({ commands, statement }));
  });
  expect(decided.length).toBeGreaterThan(40);
  const negations = decided
    .filter(({ statement }) => /^"[^"⟹]*"$/.test(statement))
    .map(({ commands, statement }) => claimOf(commands, `"¬ (${statement.slice(1, -1)})"`).status);
  expect(negations).not.toContain('proved');
  expect(negations.filter((status) => status === 'refuted').length).toBeGreaterThan(30);
});
