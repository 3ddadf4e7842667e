import { describe, expect, it } from 'vitest';
import { verifies } from '../../verifier/testing.ts';

const TEXT = `
data Text = Piece String | Both Text Text
spelt (Piece s) = s
spelt (Both a b) = spelt a ++ spelt b
width t = genericLength (spelt t) :: Integer
skip n (Piece s) = genericDrop n s
skip n (Both a b) = if n < width a then skip n a ++ spelt b else skip (n - width a) b
`;

const COUNTED = `
data T = E | B T Integer T
keys E = []
keys (B l x r) = keys l ++ [x] ++ keys r
ordered E = True
ordered (B l x r) = all (< x) (keys l) && all (> x) (keys r) && ordered l && ordered r
below _ E = []
below k (B l x r) = if k <= x then below k l else keys l ++ x : below k r
`;

describe('the laws of joined lists prove', () => {
  it('where a position falls', () =>
    expect(verifies(`${TEXT}prop n t = skip n t == genericDrop n (spelt t)`)).toBe(true));

  it('which parts a filter keeps whole, and which it drops', () =>
    expect(verifies(`${COUNTED}prop k t = ordered t ==> below k t == filter (< k) (keys t)`)).toBe(true));
});

it('the laws of joined lists do not prove a position that is off by one', () =>
  expect(
    verifies(
      `${TEXT.replace('(n - width a)', '(n - width a + 1)')}prop n t = skip n t == genericDrop n (spelt t)`,
    ),
  ).toBe(false));

it('an order that is stated by `drop 1` needs no law of lengths', () =>
  expect(
    verifies(`
data T = E | B T Int T
keys E = []
keys (B l x r) = keys l ++ x : keys r
climbs xs = and (zipWith (<) xs (drop 1 xs))
holds _ E = False
holds k (B l x r) = if k == x then True else holds k (if k < x then l else r)
prop k t = climbs (keys t) ==> holds k t == elem k (keys t)`),
  ).toBe(true));

it('a list that is cut in two is its halves, joined', () =>
  expect(
    verifies(`
bump _ [] = []
bump k xs = case break ((== k) . fst) xs of
  (front, (j, n) : back) -> front ++ (j, n + 1) : back
  _ -> xs
prop k xs = map fst (bump (k :: Char) xs) == map fst (xs :: [(Char, Integer)])`),
  ).toBe(true));
