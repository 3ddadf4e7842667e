import { describe, expect, it } from 'vitest';
import { load, outcomeWithin } from '../../../testing.ts';
import { verifies } from '../../verifier/testing.ts';

const TREE = `
data T = E | B T Integer T deriving Eq
keys E = []
keys (B l x r) = keys l ++ x : keys r
ordered E = True
ordered (B l x r) = all (< x) (keys l) && all (> x) (keys r) && ordered l && ordered r
part _ E = (E, E)
part k (B l x r)
  | k < x = let (a, b) = part k l in (a, B b x r)
  | k > x = let (a, b) = part k r in (B l x a, b)
  | otherwise = (l, r)
glue E t = t
glue (B l x r) t = B l x (glue r t)
without k t = let (a, b) = part k t in glue a b
holds _ E = False
holds k (B l x r) = k == x || holds k (if k < x then l else r)
`;

const BOUNDED = `
data T = E | B T Integer T
put x E = B E x E
put x t@(B l y r) | x < y = B (put x l) y r | x > y = B l y (put x r) | otherwise = t
between _ _ E = True
between lo hi (B l x r) =
  maybe True (< x) lo && maybe True (x <) hi && between lo (Just x) l && between (Just x) hi r
`;

const HEAP = `
data H = E | B Integer H H
items E = []
items (B x l r) = x : items l ++ items r
heap E = True
heap (B x l r) = under l && under r && heap l && heap r
  where
    under E = True
    under (B y _ _) = x <= y
`;

const CACHED = `
data D = One Integer | Two Integer D D
best (One x) = x
best (Two m _ _) = m
field (One x) = [x]
field (Two _ a b) = field a ++ field b
honest (One _) = True
honest (Two m a b) = m == min (best a) (best b) && honest a && honest b
`;

const UNARY = `
data N = Z | S N
less _ Z = False
less Z _ = True
less (S m) (S n) = less m n
data T = E | B T N T
under _ E = True
under k (B l x r) = less x k && under k l && under k r
over _ E = True
over k (B l x r) = less k x && over k l && over k r
search E = True
search (B l x r) = under x l && over x r && search l && search r
turn (B (B a x b) y c) = B a x (B b y c)
turn t = t
`;

const ACCUMULATED = `
data T = E | B T (Integer, Char) T
pairs t = go t []
  where
    go E rest = rest
    go (B l e r) rest = go l (e : go r rest)
rising t = let ks = map fst (pairs t) in and (zipWith (<) ks (drop 1 ks))
seek _ E = Nothing
seek k (B l (j, c) r) | k < j = seek k l | k > j = seek k r | otherwise = Just c
`;

const SIZED = `
data S = Bit [Char] | Fork Integer S S
count (Bit s) = genericLength s
count (Fork n _ _) = n
right (Bit _) = True
right (Fork n l r) = n == count l + count r && right l && right r
fork l r = Fork (count l + count r) l r
items (Bit s) = s
items (Fork _ l r) = items l ++ items r
at i (Bit s) = (Bit (genericTake i s), Bit (genericDrop i s))
at i (Fork _ l r)
  | i <= count l = let (a, b) = at i l in (a, fork b r)
  | otherwise = let (a, b) = at (i - count l) r in (fork l a, b)
`;

describe('the laws of trees prove', () => {
  it('that an order survives a split and a join', () =>
    expect(verifies(`${TREE}prop k t = ordered t ==> ordered (without k t)`)).toBe(true));

  it('an edit at a position, in a tree that keeps its sizes', () =>
    expect(
      verifies(
        `${SIZED}prop i t = right t ==> let (a, b) = at i t in items (fork b a) == genericDrop i (items t) ++ genericTake i (items t)`,
      ),
    ).toBe(true));

  it('that a deletion agrees with its list model', () =>
    expect(verifies(`${TREE}prop k t = ordered t ==> keys (without k t) == delete k (keys t)`)).toBe(true));

  it('what a search finds afterwards', () =>
    expect(verifies(`${TREE}prop k t = ordered t ==> not (holds k (without k t))`)).toBe(true));

  it('an order that is stated by passing bounds down', () =>
    expect(
      verifies(`${BOUNDED}prop x t = between Nothing Nothing t ==> between Nothing Nothing (put x t)`),
    ).toBe(true));

  it('that the root of a heap bounds all its elements', () =>
    expect(verifies(`${HEAP}prop x l r = heap (B x l r) ==> all (>= x) (items l)`)).toBe(true));

  it('that a cached minimum is the first to be deleted', () =>
    expect(
      verifies(
        `${CACHED}prop m a b = honest (Two m a b) && best b < best a ==> delete m (field a ++ field b) == field a ++ delete m (field b)`,
      ),
    ).toBe(true));

  it('an order that is stated with home-made comparisons', () =>
    expect(verifies(`${UNARY}prop t = search t ==> search (turn t)`)).toBe(true));

  it('a search against a list that an accumulator builds, in a program without ++', () =>
    expect(verifies(`${ACCUMULATED}prop k t = rising t ==> seek k t == lookup k (pairs t)`)).toBe(true));
});

describe('the laws of trees do not prove', () => {
  it('an order that a join in the wrong direction breaks', () =>
    expect(
      verifies(`${TREE.replace('glue a b', 'glue b a')}prop k t = ordered t ==> ordered (without k t)`),
    ).toBe(false));

  it('a strict bound by the root of a heap', () =>
    expect(verifies(`${HEAP}prop x l r = heap (B x l r) ==> all (> x) (items l)`)).toBe(false));
});

it("stores a proof that mentions the prover's own ++, so that another process checks it with no search", () => {
  const source = `import Test.QuickCheck\n${ACCUMULATED}prop k t = rising t ==> seek k t == lookup k (pairs t)`;
  const first = outcomeWithin(load(source).prepare('prop'), 60_000);
  const { certificate } = first.findings.at(-1);
  expect(first.verdict.lemmas.join()).toMatch(/append/);
  expect(outcomeWithin(load(source).prepare('prop'), 60_000, { certificate }).verdict).toMatchObject({
    status: 'proved',
    cached: true,
  });
});
