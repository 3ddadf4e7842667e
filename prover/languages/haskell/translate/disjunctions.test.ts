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
    'conjoin (map (\\x -> x > 0 .||. True) [head xs])',
    'foldr (.||.) (property True) [head xs > 0]',
  ])('gives only a candidate in %s, where no order of the sides is sure to be exact', (body) =>
    expect(verdict(body).candidate.why).toMatch(/goes on to the right/),
  );
});

describe('a crash that .||. may not catch', () => {
  it.each([
    'conjoin (map (const True) (0 : tail xs)) .||. null xs',
    'let p = conjoin (True : map (const True) (tail xs)) in p .||. True .||. p',
    'disjoin (False : tail (map (> 0) xs)) .||. True',
  ])('is not proved away in %s', (body) => expect(verdict(body).status).toBe('unknown'));

  it("is not proved away in an instance of the user's", () => {
    const source = `import Test.QuickCheck
data T = T Bool
instance Testable T where property (T b) = property b
prop_a xs = disjoin [head (map T xs), T True]`;
    expect(verdictOf(source).status).toBe('unknown');
  });
});

it.each([
  'prop_a :: Integral a => a -> a -> Property\nprop_a x y = div x y == x .||. True',
  'class C a where c :: a -> Bool\ninstance C Integer where c 0 = True\nprop_a x = c x .||. True',
])('takes no crash of a method for a failure in %s', (source) =>
  expect(verdictOf(`import Test.QuickCheck\n${source}`).status).toBe('unknown'),
);
