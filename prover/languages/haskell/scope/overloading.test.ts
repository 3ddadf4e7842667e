import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

it('overloads lists, ranges and list patterns, but no comprehension', () => {
  const source = `import GHC.IsList
import Data.Set (Set)
newtype Backwards = Backwards [Int]
instance IsList Backwards where
  type Item Backwards = Int
  fromList = Backwards . reverse
  toList (Backwards xs) = xs
first (Backwards (x : _)) = x
prop_list = first [1, 2] == 2 && first [1 .. 3] == 3
prop_pattern = case [1, 2] :: Backwards of { [1, _] -> True; _ -> False }
prop_comprehension xs = [x | x <- xs, True] ++ [] == (xs :: [Int])
prop_set = [1, 2, 1] == ([2, 1] :: Set Int)`;
  expect(statuses(language('OverloadedLists, TypeFamilies', source))).toBe('proved, refuted, proved, proved');
});

it('makes any list a string by an equality', () => {
  const source = `import Data.String
newtype Reversed a = Reversed [a]
instance a ~ Char => IsString (Reversed a) where fromString = Reversed . reverse
size (Reversed xs) = length xs
prop_own = size "ab" == 2
prop_list = take 1 "ab" /= []`;
  expect(statuses(language('OverloadedStrings, TypeFamilies', source))).toBe('proved, proved');
});

it('defaults to the unit type under ExtendedDefaultRules', () => {
  expect(statuses(language('ExtendedDefaultRules', 'prop_unit = show minBound == "()"'))).toBe('proved');
});

it('selects a field with a dot, whatever else has its name', () => {
  const source = `data Point = Point { x :: Int, y :: Int }
data Line = Line { from :: Point, to :: Point }
prop_nested x = (Line (Point x 0) (Point 1 2)).from.x == x
prop_section ls = map (.to.y) ls == map (\\l -> negate . negate $ l.to.y) ls
prop_other p = p.x == (p :: Point).y
prop_unknown p = p.z == (p :: Point).x`;
  expect(statuses(language('OverloadedRecordDot, NoFieldSelectors', source))).toBe(
    'proved, proved, refuted, unsupported',
  );
});

it('reads a lambda of several cases', () => {
  const source = 'prop_and a b = (\\cases { True y -> y; _ _ -> False }) a b == (a && b)';
  expect(statuses(language('LambdaCase', source))).toBe('proved');
});
