/** A sample of `npm run test:random`, without GHC. */
import { describe, expect, it } from 'vitest';
import { program } from './generate/program.ts';
import { printProgram } from './print.ts';
import { Tally } from './tally.ts';
import { Trial } from './trial.ts';
import { zeno } from './verdicts.ts';

const SEED = 1;

function tried(prover, programs) {
  const tally = new Tally();
  for (let index = 0; index < programs; index++) new Trial(program(SEED, index), index, tally).decide(prover);
  return tally;
}

const complaints = (prover, programs) => tried(prover, programs).failures.map(({ complaint }) => complaint);
const saying = (verdict) => () => () => ({ assumptions: [], counterexample: null, proof: null, ...verdict });

it('finds no wrong verdict on 200 properties', () => {
  const { counts, failures } = tried(zeno, 10);
  expect(failures).toEqual([]);
  expect(counts.properties).toBe(200);
  expect(counts.proved).toBeGreaterThan(80);
  expect(counts['proved by induction']).toBeGreaterThan(8);
  expect(counts['refuted by a crash']).toBeGreaterThan(8);
  expect(counts.refuted - counts['refuted by a crash']).toBeGreaterThan(8);
});

it('makes the same program of the same seed, and another of another', () => {
  const [first, again, other] = [1, 1, 2]
    .map((seed) => program(seed, 0))
    .map((it) => printProgram(it, it.properties));
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

describe('catches a prover that', () => {
  it('proves what is false, crashes or loops', () => {
    const results = complaints(saying({ status: 'proved' }), 7).map((each) => each.split(' ').at(-1));
    expect(new Set(results)).toEqual(new Set(['false', 'crashes', 'exhausted']));
  });

  it('reads + as -', () => {
    const careless = (source) => zeno(source.replaceAll(' + ', ' - '));
    expect(complaints(careless, 3)).toContainEqual(expect.stringMatching(/^(proved|refuted)/));
  });

  it('calls a crash false', () => {
    const vague = (source) => {
      const verdictOf = zeno(source);
      return (name) => {
        const { counterexample, ...verdict } = verdictOf(name);
        return { ...verdict, counterexample: counterexample && { ...counterexample, crash: null } };
      };
    };
    expect(complaints(vague, 2)).toContainEqual(expect.stringMatching(/^refuted \(false\).*crashes$/));
  });

  it('has its work rejected by the kernel', () =>
    expect(complaints(saying({ status: 'unknown', fault: true, reason: 'no' }), 1)).toEqual(
      Array(20).fill('fault: no'),
    ));

  it('throws', () =>
    expect(complaints(() => JSON.parse(''), 1)).toEqual([
      expect.stringMatching(/^internal error: SyntaxError/),
    ]));
});
