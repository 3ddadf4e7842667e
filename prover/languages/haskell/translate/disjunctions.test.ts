import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';

const verdict = (body) =>
  verdictOf(`import Test.QuickCheck\nprop_a :: [Integer] -> Property\nprop_a xs = ${body}`);

describe('a crash on the left of .||.', () => {
  it.each([
    'head xs == head xs .||. null xs',
    'disjoin [head xs > 0, head xs <= 0, null xs]',
    'head xs > 0 .||. (null xs || head xs <= 0)',
    'let h = head xs in h == h .||. null xs',
  ])('does no harm in %s', (body) => {
    expect(verdict(body).status).toBe('proved');
  });

  it('refutes the property if the right side fails too', () => {
    const { counterexample } = verdict('head xs > 0 .||. not (null xs)');
    expect(counterexample.crash).toMatch(/head/);
  });

  it.each([
    'head xs == head xs .||. all (const True) (init (0 : xs))',
    'disjoin (map (== head xs) (0 : xs) ++ [null xs])',
  ])('gives only a candidate in %s, where the right side may crash too', (body) =>
    expect(verdict(body).candidate.why).toMatch(/goes on to the right/),
  );
});
