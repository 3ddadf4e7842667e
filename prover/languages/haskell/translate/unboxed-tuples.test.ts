import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

it('reads an unboxed tuple that is returned and taken apart, but none that is bound', () => {
  const source = `
split :: [a] -> (# [a], [a] #)
split [] = () \`seq\` (# [], [] #)
split (x : xs) = case split xs of (# ys, zs #) -> (# x : zs, ys #)
first (x : _) = (# x #)
prop_length xs = case split (xs :: [Bool]) of (# ys, zs #) -> length ys + length zs == length xs
prop_empty xs | (# _, zs #) <- split (xs :: [Bool]) = null zs
prop_bound = let r = first ([] :: [Int]) in True
prop_ignored = case first ([] :: [Int]) of _ -> True
prop_passed = (\\_ -> True) (first ([] :: [Int]))`;
  expect(statuses(language('UnboxedTuples', source))).toBe(
    'proved, refuted, unsupported, unsupported, unsupported',
  );
});
