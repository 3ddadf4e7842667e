import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

const families = (source: string): string =>
  language('TypeFamilies, TypeOperators, FlexibleContexts', source);

const STORE = `
class Store s where
  type Key s
  type Key s = Int
  keys :: s -> [Key s]
  put :: Key s -> s -> s
instance Store [a] where
  type Key [a] = a
  keys = id
  put = (:)
newtype Last = Last Int
instance Store Last where
  keys (Last n) = [n]
  put n _ = Last n
`;

it('reduces associated types, with their defaults', () => {
  const source = `${STORE}
has :: (Store s, Eq (Key s)) => Key s -> s -> Bool
has k s = k \`elem\` keys s
count :: Store s => s -> Int
count = length . keys
again s = foldr put s (keys s)
prop_has k s = has k (put k (s :: [Bool]))
prop_count k s = count (put k s) == count (s :: Last) + 1
prop_again s = keys (again s) == keys (s :: Last)
prop_wraps = map (+ 1) (keys (Last maxBound)) < [0]`;
  expect(statuses(families(source))).toBe('proved, refuted, proved, proved');
});

it('assumes the equalities of a context', () => {
  const source = `${STORE}
total :: (Store s, Key s ~ Int) => s -> Int
total = sum . keys
first :: (Store s, k ~ Key s, Eq k) => k -> s -> Bool
first k s = take 1 (keys s) == [k]
class Sized a where size :: a -> Int
instance a ~ Bool => Sized [a] where size = length . filter not
prop_total n = total (Last n) == n
prop_first n = first n (Last n)
prop_size = size [minBound, maxBound] == 1
prop_open :: a ~ Int => a -> Bool
prop_open n = n + 0 == n`;
  expect(statuses(families(source))).toBe('proved, proved, proved, unsupported');
});

it('takes the first equation of a closed family only once the earlier ones cannot apply', () => {
  const source = `
type family Wide a where
  Wide Int = Integer
  Wide _ = Int
grows :: (Num (Wide a), Ord (Wide a)) => a -> Wide a -> Bool
grows _ n = n + 1 > n
prop_integer n = grows (0 :: Int) n
prop_int = grows True maxBound
early :: a -> Wide a
early _ = 0 :: Int
prop_early = early True == 0`;
  expect(statuses(families(source))).toBe('proved, refuted, unsupported');
});

it('exports associated types with their class', () => {
  const project = {
    'M.hs': 'import S (Store (..))\nprop_key :: Key [Bool] -> Bool\nprop_key k = keys [k] == [k]',
    'S.hs': families(`module S (Store (Key, keys)) where${STORE}`),
  };
  expect(statuses(project)).toBe('proved');
});

it('reads type operators by their fixities, and synonyms of constraints', () => {
  const source = `
infixr 5 :+
infixr 6 :*
data a :+ b = L a | R b deriving Eq
data a :* b = a :* b deriving Eq
type f ~> g = f -> g
type Both a = (Eq a, Num a)
double :: Both a => a ~> a
double x = x + x
prop_shape :: Int :* Bool :+ () -> Bool
prop_shape (L (n :* _)) = double n == 2 * n
prop_shape (R ()) = True`;
  expect(statuses(language('ConstraintKinds', families(source)))).toBe('proved');
});

it('copies a datatype with a family in a field for each type', () => {
  const source = `${STORE}
data Cached s = Cached s [Key s]
newtype Outer s = Outer (Cached s)
cache :: Store s => s -> Outer s
cache s = Outer (Cached s (keys s))
known :: Outer s -> Int
known (Outer (Cached _ ks)) = length ks
prop_cached xs n = known (cache (xs :: [Bool])) == length xs && known (cache (Last n)) == 1
prop_any c = known (c :: Outer Last) == 1`;
  expect(statuses(families(source))).toBe('proved, refuted');
});
