import { expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

const ranked = (source: string): string => language('RankNTypes', source);

it('reads lenses, whose synonym has a quantifier', () => {
  const source = `import Data.Functor.Const
import Data.Functor.Identity
type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t
type Simple s a = Lens s s a a
first :: Simple (a, b) a
first f (a, b) = fmap (\\x -> (x, b)) (f a)
view :: Simple s a -> s -> a
view l s = getConst (l Const s)
set :: Simple s a -> a -> s -> s
set l a = runIdentity . l (const (Identity a))
restore :: Simple s a -> s -> s
restore l s = set l (view l s) s
prop_get a s = view (first . first) (set (first . first) a (s :: ((Int, Bool), Char))) == a
prop_restore s = restore first s == (s :: (Int, Bool))
prop_set a s = set first a s == (s :: (Int, Bool))`;
  expect(statuses(ranked(source))).toBe('proved, proved, refuted');
});

it('gives each use of a polymorphic argument its own type', () => {
  const source = `
both :: (forall a. (Num a, Ord a) => a -> Bool) -> Int -> (Bool, Bool)
both p n = (p (2 ^ 63 - 1), p n)
again :: (forall a. [a] -> [a]) -> Int -> [Bool]
again f n = if n <= 0 then f [] else again f (n - 1)
prop_types = both (\\x -> x + 1 > x) maxBound == (True, False)
prop_recursive = null (again reverse 1)
prop_unapplied = const True both`;
  expect(statuses(ranked(source))).toBe('proved, unsupported, unsupported');
});
