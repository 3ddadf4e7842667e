/** The parts of `npm run test:projects` that need no GHC. */
import { describe, expect, it } from 'vitest';
import { comparison } from './comparison.ts';
import { FEATURES } from './generate/features/index.ts';
import { project } from './generate/project.ts';

const MIX = { features: FEATURES, packages: 50 };

it('makes the same project of the same seed, and another of another', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => [...project(seed, 0, MIX).files]);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

it('states properties of every feature, and of packages', () => {
  const stated = Array.from({ length: 60 }, (_, index) => {
    const { samples, complete } = project(1, index, MIX);
    return complete(samples.map((sample) => ({ ...sample, values: ['0', undefined] }))).properties;
  });
  expect(new Set(stated.flat().map(({ feature }) => feature))).toEqual(
    new Set([...FEATURES.map(({ name }) => name), 'packages']),
  );
});

describe('a verdict is', () => {
  const property = { name: 'prop_1', types: ['Integer -> Bool', 'Double -> Bool'] };
  const complaint = (verdict, ...answers) =>
    comparison(property, { assumptions: [], counterexample: null, ...verdict }).complaint(answers);
  const refuted = (crash) => ({ status: 'refuted', counterexample: { bindings: [{ value: '3' }], crash } });

  it('wrongly proved if any input fails at any type', () => {
    expect(complaint({ status: 'proved' }, 'hh', 'hh')).toBeUndefined();
    expect(complaint({ status: 'proved' }, 'hh', 'hf')).toBe('proved, but GHC gives false');
    expect(complaint({ status: 'proved' }, 'ch', 'hh')).toBe('proved, but GHC gives a crash');
  });

  it('excused only what it assumes', () => {
    const verdict = { status: 'conditional', assumptions: [{ kind: 'no-crash' }] };
    expect(complaint(verdict, 'hc', 'hh')).toBeUndefined();
    expect(complaint(verdict, 'fc', 'hh')).toBe('conditional, but GHC gives false');
  });

  it('wrongly refuted unless the input fails, as it says, at some type', () => {
    expect(complaint(refuted(null), 't', 'f')).toBeUndefined();
    expect(complaint(refuted(null), 'h', 'h')).toBe('refuted (false) by (3), but GHC gives true');
    expect(complaint(refuted('error'), 'f', 'f')).toBe('refuted (a crash) by (3), but GHC gives false');
  });
});
