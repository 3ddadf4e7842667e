import { describe, expect, it } from 'vitest';
import { BASICS, outcomeOf, verdictOf } from '../../../testing.ts';

const LIBRARY = `
import Test.QuickCheck
import Data.List
rising :: [Integer] -> Bool
rising (a : b : rest) = a <= b && rising (b : rest)
rising _ = True
`;
const PIVOTS = `${LIBRARY}
byPivot [] = []
byPivot (p : xs) = let (low, high) = partition (< p) xs in byPivot low ++ p : byPivot (high :: [Integer])
`;
const HEAPS = `${LIBRARY}
data Heap = Empty | Top Integer [Heap]
link Empty h = h
link h Empty = h
link a@(Top x hs) b@(Top y ks) = if x <= y then Top x (b : hs) else Top y (a : ks)
linkAll (a : b : hs) = link (link a b) (linkAll hs)
linkAll [h] = h
linkAll [] = Empty
drain Empty = []
drain (Top x hs) = x : drain (linkAll hs)
byHeap xs = drain (foldl (\\h x -> link (Top x []) h) Empty xs)
`;
const TREES = `${LIBRARY}
data Set = Tip | Bin Set Integer Set
put x Tip = Bin Tip x Tip
put x t@(Bin l y r) = if x < y then Bin (put x l) y r else if x > y then Bin l y (put x r) else t
has _ Tip = False
has x (Bin l y r) = if x < y then has x l else x == y || has x r
items Tip = []
items (Bin l x r) = items l ++ x : items r
valid Tip = True
valid (Bin l x r) = all (< x) (items l) && all (> x) (items r) && valid l && valid r
glue Tip r = r
glue (Bin a x b) r = Bin a x (glue b r)
cut _ Tip = Tip
cut x (Bin l y r) = if x < y then Bin (cut x l) y r else if x > y then Bin l y (cut x r) else glue l r
`;
const UNARY = `${BASICS}
take Z _ = []
take _ [] = []
take (S n) (x : xs) = x : take n xs
drop Z xs = xs
drop _ [] = []
drop (S n) (_ : xs) = drop n xs
grow x Tip = Fork Tip x Tip
grow x (Fork l y r) = if x <= y then Fork (grow x l) y r else Fork l y (grow x r)
tree [] = Tip
tree (x : xs) = grow x (tree xs)
onto Tip rest = rest
onto (Fork l x r) rest = onto l (x : onto r rest)
`;
const lemmasOf = (verdict) => verdict.lemmas.join('\n');

describe('reasoning about the contents of collections', () => {
  it.each([
    ['that a sort by pivots sorts', `${PIVOTS}prop_p xs = rising (byPivot xs)`],
    ['that two sorts agree', `${PIVOTS}prop_p xs = byPivot xs == sort xs`],
    [
      'about a heap of a nested type, whose order no predicate states',
      `${HEAPS}prop_p xs = byHeap xs == sort xs`,
    ],
    ["that deletion keeps the user's invariant", `${TREES}prop_p x t = valid t ==> valid (cut x t)`],
    [
      'what holds only of a valid tree',
      `${TREES}prop_p x y t = valid t ==> has y (cut x t) == (x /= y && has y t)`,
    ],
    ['about a set, which drops repeats', `${TREES}prop_p xs = items (foldr put Tip xs) == sort (nub xs)`],
    ['with unary elements and an accumulator', `${UNARY}prop_p xs = prove (onto (tree xs) [] :=: sort xs)`],
    [
      'that two functions share a list',
      `${UNARY}p n xs = prove (sort (drop n xs ++ rev (take n xs)) :=: sort xs)`,
    ],
    [
      'about mutual recursion',
      `${LIBRARY}firsts [] = []\nfirsts (x : xs) = x : seconds xs\nseconds [] = []\nseconds (_ : xs) = firsts xs
prop_p xs = sort (seconds xs ++ reverse (firsts xs)) == sort (xs :: [Integer])`,
    ],
  ])('proves %s', (_, source) => {
    const verdict = verdictOf(source, { without: ['verifier'] });
    expect(verdict).toMatchObject({ status: 'proved', fault: false });
    expect(lemmasOf(verdict)).toMatch(/count(List|Set|Tree|Heap)/);
  });

  it('proves nothing from a law that only small tests bear out', () => {
    const source = `${LIBRARY}
lossy [] = []
lossy (x : xs) = if x * x == 1000000 then lossy xs else insert x (lossy xs)
prop_p xs = lossy xs == sort (xs :: [Integer])`;
    let polls = 0;
    expect(verdictOf(source, { check: false, outOfTime: () => polls++ > 1500 }).status).toBe('unknown');
  });

  it('gives a certificate that checks in a new theory', () => {
    const source = `${HEAPS}prop_p xs = rising (byHeap xs)`;
    const { verdict, findings } = outcomeOf(source);
    const again = verdictOf(source, { certificate: findings.at(-1).certificate });
    expect(lemmasOf(verdict)).toContain('orderedHeap');
    expect(again).toEqual({ ...verdict, cached: true, steps: again.steps });
  });
});
