/**
 * The floor: proofs in `bench/programs` and `examples` that must not be lost. `floor.json` has, for each, its status, the
 * kinds of assumption that it may make, and the steps that it took when it was recorded.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadFile } from '../prover/index.ts';
import { outcomesInRounds } from '../prover/testing.ts';
import floor from './floor.json' with { type: 'json' };

/** A change of strategy makes some proofs dearer, so each has some room above its recorded steps. */
const limitFor = (steps) => 3 * steps + 100_000;

/** The search, with the tests that it runs, asks whether it is out of time about once in so many steps. */
const STEPS_PER_POLL = 12;

function regression(verdict, { status, assumptions = [] }) {
  if (!verdict) return 'the file has no such property';
  if (!['proved', status].includes(verdict.status)) return `${verdict.status}, and was ${status}`;
  const gained = verdict.assumptions.find(({ kind }) => !assumptions.includes(kind));
  return gained && `it now assumes that ${gained.text}`;
}

it.each(Object.entries(floor))('no proof is lost in %s', async (path, recorded) => {
  const file = loadFile(join(import.meta.dirname, '..', path), {
    read: (each) => (existsSync(each) ? readFileSync(each, 'utf8') : undefined),
    includeDirs: [],
  });
  const proofs = Object.entries(recorded);
  const names = file.properties.map(({ name }) => name).filter((name) => name in recorded);
  const outcomes = await outcomesInRounds(
    file,
    new Map(names.map((name) => [name, limitFor(recorded[name].steps) / STEPS_PER_POLL])),
  );
  const regressions = proofs.flatMap(([name, proof]) => {
    const found = regression(outcomes.get(name)?.verdict, proof);
    return found ? `${name}: ${found}` : [];
  });
  expect(regressions).toEqual([]);
});
