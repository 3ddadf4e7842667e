import { expect, it } from 'vitest';
import { statuses } from '../testing.ts';

it('finds a generator of a property that is tagged with a type', () => {
  const source = `import Data.Tagged
import Test.QuickCheck
law :: Tagged t (Int -> Property)
law = Tagged $ \\n -> forAll (choose (1, 5)) $ \\m -> n + m /= n
prop_tagged = untag (law :: Tagged () (Int -> Property))
prop_local = at law where { at :: Tagged () test -> test; at = untag }`;
  expect(statuses(source)).toBe('proved, proved');
});

it('knows of a hash only that it is a function', () => {
  const source = `import Data.Hashable
prop_same m n = m /= n || hashWithSalt 1 m == hashWithSalt 1 (n :: Int)
prop_value = hashWithSalt 1 (2 :: Int) == 3
prop_other = hash 'a' == hash 'a'`;
  expect(statuses(source)).toBe('proved, unknown, unsupported');
});
