/** A real Isabelle rules on Zeno's verdicts about generated theories. See docs/soundness.md. */
import { afterAll, describe, expect, it } from 'vitest';
import { Tally } from './random/tally.ts';
import { claimOf, KINDS, theory } from './theories/claims.ts';
import { disagreements, rulings } from './theories/judge.ts';
import { alone } from './theories/source.ts';

const SEED = Number(process.env.ZENO_SEED ?? 1);
const BATCHES = Array.from({ length: Number(process.env.ZENO_FUZZ ?? 1) }, (_, batch) => batch);
const LEMMAS_PER_BATCH = Number(process.env.ZENO_LEMMAS ?? 1000);

describe.each(KINDS)('on %s', (kind) => {
  const total = new Tally();
  afterAll(() => console.log(kind, total.counts));

  it.each(BATCHES)('agrees on batch %i', { timeout: 3_600_000 }, (batch) => {
    const theories = [];
    for (let count = 0; count < LEMMAS_PER_BATCH; count += theories.at(-1).claims.length)
      theories.push(theory(kind, SEED, batch * LEMMAS_PER_BATCH + theories.length));
    const tally = new Tally();
    const found = disagreements(theories, rulings(theories), tally);
    for (const [outcome, count] of Object.entries(tally.counts)) total.count(outcome, count);
    expect(found).toEqual([]);
    expect(tally.counts['proved, true']).toBeGreaterThan(LEMMAS_PER_BATCH / 10);
    expect(tally.counts['refuted, false']).toBeGreaterThan(LEMMAS_PER_BATCH / 20);
  });
});

it('catches each kind of lie', () => {
  const lies = (kind, sources, ...claims) => ({
    kind,
    sources,
    claims: claims.map(([statement, status, bindings = []]) => ({
      ...claimOf(sources, statement),
      status,
      bindings,
    })),
  });
  const defining = (name, value) => ({
    name,
    imports: ['Main'],
    commands: [`definition c :: nat where "c = ${value}"`],
  });
  const theories = [
    lies(
      'terms',
      alone(['fun f :: "nat ⇒ nat" where "f 0 = 1" | "f (Suc n) = 2 * f n"']),
      ['"f 3 = 6"', 'proved'],
      ['"f n ≤ 1 + n"', 'proved'],
      ['"f 3 = 8"', 'refuted'],
      ['"f n ≤ 4 + n"', 'refuted', [{ name: 'n', value: '2' }]],
      ['"f n = f n"', 'error'],
    ),
    lies(
      'imports',
      [defining('A', 1), defining('B', 2), { name: 'Sample', imports: ['A', 'B'], commands: [] }],
      ['"c = 1"', 'proved'],
      ['"A.c = 1"', 'refuted'],
    ),
    lies(
      'function',
      alone(['function f :: "nat ⇒ nat" where "f 0 = 1" | "f (Suc n) = f n + f 0" by pat_completeness auto']),
      ['"f 3 = 4"', 'refuted'],
      ['"f_dom 2"', 'refuted'],
    ),
    lies(
      'function',
      alone([
        'declare if_cong [fundef_cong del]',
        'function f :: "nat ⇒ nat" where "f n = (if n = 0 then 0 else f (n - 1))" by pat_completeness auto',
      ]),
      ['"f_dom 0"', 'proved'],
      ['"f 0 = 0"', 'proved'],
      ['"¬ f_dom 1"', 'refuted'],
    ),
    lies(
      'function',
      alone([
        'function f :: "nat ⇒ nat" where "f n = (if ∀x ∈ set [0..<n]. f x = 0 then 1 else 0)" by pat_completeness auto',
      ]),
      ['"f 2 = 1"', 'proved'],
      ['"f_dom 3"', 'refuted'],
    ),
    lies(
      'function',
      alone([
        'function f :: "nat ⇒ nat" where "f 0 = 0" | "f n = min n (f (n - 1))" by pat_completeness auto',
      ]),
      ['"f 1 = 0"', 'refuted'],
      ['"f_dom 0"', 'proved'],
    ),
  ];
  const count = theories.flatMap(({ claims }) => claims).length;
  expect(disagreements(theories, rulings(theories), new Tally())).toHaveLength(count);
});

it('gives up on a function that it cannot evaluate, and goes on to the next', () => {
  const about = (value) => {
    const sources = alone([
      'definition endless :: "nat ⇒ nat" where "endless n = 0"',
      'lemma [code]: "endless n = endless (Suc n) * 2" by simp',
      `function f :: "nat ⇒ nat" where "f n = ${value}" by pat_completeness auto`,
    ]);
    const claim = { statement: '"f 0 = 1"', status: 'proved', reason: null, bindings: [] };
    return { kind: 'function', sources, claims: [claim] };
  };
  expect(rulings([about('endless n'), about('n')]).map(({ finding }) => finding)).toEqual(['open', 'false']);
});
