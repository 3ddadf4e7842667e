/** A real Isabelle rules on Zeno's verdicts about generated theories. See docs/soundness.md. */
import { expect, it } from 'vitest';
import { Tally } from './random/tally.ts';
import { claimOf, theory } from './theories/claims.ts';
import { disagreements, rulings } from './theories/judge.ts';

const SEED = Number(process.env.ZENO_SEED ?? 1);
const BATCHES = Number(process.env.ZENO_FUZZ ?? 1);
const THEORIES_PER_BATCH = 25;

it.each(Array.from({ length: BATCHES }, (_, batch) => batch))('agrees on batch %i', (batch) => {
  const theories = Array.from({ length: THEORIES_PER_BATCH }, (_, i) =>
    theory(SEED, batch * THEORIES_PER_BATCH + i),
  );
  const tally = new Tally();
  const found = disagreements(theories, rulings(theories), tally);
  console.log(tally.counts);
  expect(found).toEqual([]);
  expect(tally.counts['proved, true']).toBeGreaterThan(300);
  expect(tally.counts['refuted, false']).toBeGreaterThan(100);
});

it('catches each kind of lie', () => {
  const commands = ['fun f :: "nat ⇒ nat" where "f 0 = 1" | "f (Suc n) = 2 * f n"'];
  const lie = (statement, status, bindings = []) => ({ ...claimOf(commands, statement), status, bindings });
  const claims = [
    lie('"f 3 = 6"', 'proved'),
    lie('"f n ≤ 1 + n"', 'proved'),
    lie('"f 3 = 8"', 'refuted'),
    lie('"f n ≤ 4 + n"', 'refuted', [{ name: 'n', value: '2' }]),
    lie('"f n = f n"', 'error'),
  ];
  const theories = [{ commands, claims }];
  expect(disagreements(theories, rulings(theories), new Tally())).toHaveLength(claims.length);
});
