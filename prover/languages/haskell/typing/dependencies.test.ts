import { expect, it } from 'vitest';
import { language, statuses, verdicts } from '../testing.ts';

const HOLDER = `
class Eq e => Holder c e | c -> e where
  stash :: e -> c -> c
  peek :: c -> Maybe e
  holds :: c -> e -> Bool
  holds c e = peek c == Just e
instance Eq a => Holder [a] a where
  stash = (:)
  peek = foldr (const . Just) Nothing
`;

const dependent = (source: string): string =>
  language('FunctionalDependencies, UndecidableInstances', source);

it('chooses an instance by all the types of a class', () => {
  const source = `
class Convert a b where convert :: a -> b
instance Convert Bool Int where convert = fromEnum
instance Convert Bool Integer where convert b = if b then 7 else 0
prop_int b = convert (b :: Bool) < (2 :: Int)
prop_integer b = convert (b :: Bool) < (2 :: Integer)
prop_ambiguous b = convert (b :: Bool) < 2`;
  expect(statuses(dependent(source))).toBe('proved, refuted, unsupported');
});

it('lets a dependency decide a type before a default does', () => {
  const source = `${HOLDER}
prop_wraps = fmap (+ 1) (peek [maxBound :: Int]) < Just 0
prop_default x xs = stash x xs \`holds\` (x :: Int) && not (null (stash x xs :: [Int]))
isEmpty c = peek c == Nothing
prop_inferred xs = isEmpty xs == null (xs :: [Bool])
twice :: Holder c e => c -> Bool
twice c = let p = peek c in maybe True (holds c) p
prop_given xs = twice (xs :: [Int])`;
  expect(statuses(dependent(source))).toBe('proved, proved, proved, proved');
});

it('finds the variables that only the context of an instance has', () => {
  const source = `${HOLDER}
newtype Top c = Top c
instance (Holder c e, Show e) => Show (Top c) where show (Top c) = maybe "" show (peek c)
instance Holder c e => Holder (Top c) e where
  stash e (Top c) = Top (stash e c)
  peek (Top c) = peek c
prop_show = show (Top (Top [True])) == "True"
prop_other = show (Top [()]) == "True"`;
  expect(statuses(dependent(source))).toBe('proved, refuted');
});

it('derives a class of several types through a newtype', () => {
  const source = `
class Monad m => Asks r m | m -> r where
  asked :: m r
  within :: (r -> r) -> m a -> m a
instance Asks r ((->) r) where { asked = id; within f m = m . f }
newtype App a = App (Int -> a) deriving (Functor, Applicative, Monad, Asks Int)
run (App f) = f
prop_asks n = run (within (+ 1) asked) n == n + 1`;
  expect(statuses(language('GeneralizedNewtypeDeriving', dependent(source)))).toBe('proved');
});

it('reports a use that contradicts a dependency', () => {
  expect(statuses(dependent(`${HOLDER}prop_bad = peek [True] == Just 'a'`))).toBe('error on 11, unsupported');
});

it('assumes nothing of a class of several type variables', () => {
  const source = `${HOLDER}
prop_any :: Holder c e => c -> e -> Bool
prop_any c e = holds (stash e c) e`;
  expect(statuses(dependent(source))).toBe('unknown');
});

it('says how to state a law at one type constructor', () => {
  const source = `
prop_identity :: (Functor f, Eq (f a)) => f a -> Bool
prop_identity x = fmap id x == x
prop_maybe = prop_identity :: Maybe Int -> Bool`;
  expect(verdicts(source)).toEqual([
    expect.stringContaining('for any type constructor f; give it a type'),
    'proved',
  ]);
});

it('computes with types that have no values', () => {
  const source = `
data Z
data S n
data Tag n = Tag
class Add a b c | a b -> c
instance Add Z b b
instance Add a b c => Add (S a) b (S c)
class Count n where count :: Tag n -> Int
instance Count Z where count _ = 0
instance Count n => Count (S n) where count t = 1 + count (less t)
less :: Tag (S n) -> Tag n
less _ = Tag
twice :: Add a a c => Tag a -> Tag c
twice _ = Tag
prop_twice = count (twice (Tag :: Tag (S (S Z)))) == 4
prop_value :: Maybe Z -> Bool
prop_value = null`;
  expect(statuses(dependent(source))).toBe('proved, unsupported');
});
