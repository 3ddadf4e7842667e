/** What can be asked of generated theories without Isabelle. */
import { expect, it } from 'vitest';
import { claimOf, theory } from './claims.ts';

it('decides most lemmas without a fault, and never proves both one and its negation', () => {
  const decided = [0, 1, 2].flatMap((index) => {
    const { sources, claims } = theory('terms', 1, index);
    expect(claims.filter(({ status }) => status === 'fault')).toEqual([]);
    return claims
      .filter(({ status }) => status === 'proved')
      .map(({ statement }) => ({ sources, statement }));
  });
  expect(decided.length).toBeGreaterThan(40);
  const negations = decided
    .filter(({ statement }) => /^"[^"⟹]*"$/.test(statement))
    .map(({ sources, statement }) => claimOf(sources, `"¬ (${statement.slice(1, -1)})"`).status);
  expect(negations.filter((status) => status !== 'refuted' && status !== 'unknown')).toEqual([]);
  expect(negations.filter((status) => status === 'refuted').length).toBeGreaterThan(30);
});

it.each(['imports', 'function'])('proves and refutes lemmas about %s without a fault', (kind) => {
  const statuses = [0, 1, 2, 3, 4].flatMap((index) =>
    theory(kind, 1, index).claims.map(({ status }) => status),
  );
  expect(statuses).toEqual(expect.arrayContaining(['proved', 'refuted']));
  expect(statuses).not.toContain('fault');
});
