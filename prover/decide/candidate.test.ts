import { describe, expect, it } from 'vitest';
import { loadWith } from '../file.ts';
import { frontEnd } from '../front-ends/index.ts';
import { outcomeWithin } from '../testing.ts';

/** The outcome of a Haskell property whose front end doubts the inputs that `isDoubted` picks by their text. */
function outcome(source, isDoubted, options = {}) {
  const doubting = (path, sources) => {
    const program = frontEnd(path, sources);
    const doubt = (values) =>
      isDoubted(...values.map((value) => program.notation.term(value).text)) ? 'it is odd' : undefined;
    const properties = program.properties.map((each) => ({
      ...each,
      translate: () => ({ ...each.translate(), doubt }),
    }));
    return { ...program, properties };
  };
  const read = (path) => (path === 'Test.hs' ? source : undefined);
  return outcomeWithin(
    loadWith(doubting, 'Test.hs', { read, includeDirs: [] }).prepare('prop_a'),
    100_000,
    options,
  );
}

const SHORT = 'prop_a :: [Bool] -> Bool\nprop_a xs = length xs < 2';
const CANDIDATE = { status: 'unknown', counterexample: null, fault: false, candidate: { why: 'it is odd' } };

describe('an input in doubt', () => {
  it('is a candidate, for which no proof is looked for', () => {
    const { verdict, input } = outcome(SHORT, () => true);
    expect(verdict).toMatchObject({ ...CANDIDATE, steps: 0 });
    expect(verdict.candidate.bindings.map(({ value }) => value)).toEqual(['[False, False]']);
    expect(verdict.proof.root.title).toBe('induction on xs');
    expect(input).toBeUndefined();
  });

  it.each([{ solve: false }, { check: false }])('is a candidate with %o', (options) =>
    expect(outcome(SHORT, () => true, options).verdict).toMatchObject(CANDIDATE),
  );

  it('gives way to an input that is not', () => {
    const { verdict } = outcome(SHORT, (xs) => xs.includes('False'));
    expect(verdict.status).toBe('refuted');
    expect(verdict.counterexample.bindings[0].value).toBe('[True, True]');
    expect(verdict.candidate).toBeUndefined();
  });

  it('is not what a counterexample shrinks to', () => {
    const source = 'prop_a :: Integer -> Bool\nprop_a n = n < 1000';
    const { verdict } = outcome(source, (n) => Number(n) < 5000, { inputs: ['["900000"]'] });
    expect(Number(verdict.counterexample.bindings[0].value)).toBeGreaterThanOrEqual(5000);
  });

  it('refutes nothing when it was stored as a counterexample', () => {
    const source = 'prop_a :: Integer -> Bool\nprop_a n = n * n * n /= 1881365963625';
    const inputs = ['["12345"]'];
    expect(outcome(source, () => false, { inputs }).verdict.status).toBe('refuted');
    expect(outcome(source, () => true, { inputs }).verdict).toMatchObject(CANDIDATE);
  });

  it('refutes nothing when the symbolic search finds it', () =>
    expect(
      outcome('prop_a :: [Integer] -> Bool\nprop_a xs = xs /= [7, 1000, 3]', () => true).verdict,
    ).toMatchObject(CANDIDATE));

  it('keeps a property that crashes on it from being conditional', () =>
    expect(
      outcome('prop_a :: [Bool] -> Bool\nprop_a xs = head xs == head xs', () => true).verdict,
    ).toMatchObject({ ...CANDIDATE, candidate: { crash: expect.stringMatching(/head/) } }));
});
