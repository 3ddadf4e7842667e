import { describe, expect, it } from 'vitest';
import { load, outcomeWithin } from '../../testing.ts';
import { IMPORTS, verifies } from './testing.ts';

const TABLE = `
data T = E | B T Integer Char T deriving Eq
rows E = []
rows (B l k c r) = rows l ++ (k, c) : rows r
neat E = True
neat (B l k _ r) = all ((< k) . fst) (rows l) && all ((> k) . fst) (rows r) && neat l && neat r
put k c E = B E k c E
put k c (B l j d r) = case compare k j of
  LT -> B (put k c l) j d r
  EQ -> B l k c r
  GT -> B l j d (put k c r)
cut _ E = E
cut k (B l j d r) = case compare k j of
  LT -> B (cut k l) j d r
  EQ -> hang l r
  GT -> B l j d (cut k r)
hang E t = t
hang (B l k c r) t = B l k c (hang r t)
get _ E = Nothing
get k (B l j d r) = if k == j then Just d else get k (if k < j then l else r)
`;

const OVERWRITTEN = `${TABLE}prop (k, c) t = neat t ==> rows (put k c (cut k t)) == rows (put k c t)`;

describe('key by key, the verifier', () => {
  it('proves that two ways to make a tree give the same rows', () =>
    expect(verifies(OVERWRITTEN)).toBe(true));

  it('proves what a search finds after several operations', () =>
    expect(verifies(`${TABLE}prop k j c t = neat t && k /= j ==> get k (cut k (put j c t)) == Nothing`)).toBe(
      true,
    ));

  it('does not prove a law that fails only at a key that no test tries', () =>
    expect(
      verifies(
        OVERWRITTEN.replace('EQ -> B l k c r', 'EQ -> B l k (if k * k == 1002001 then d else c) r'),
        150_000,
      ),
    ).toBe(false));

  it('stores a proof that another process checks with no search', () => {
    const first = outcomeWithin(load(IMPORTS + OVERWRITTEN).prepare('prop'), 60_000);
    const { certificate } = first.findings.at(-1);
    expect(first.verdict.lemmas.join()).toMatch(/withKey/);
    expect(
      outcomeWithin(load(IMPORTS + OVERWRITTEN).prepare('prop'), 60_000, { certificate }).verdict,
    ).toMatchObject({
      status: 'proved',
      cached: true,
    });
  });
});

describe('of a value that the goal builds, the verifier', () => {
  const GONE = 'prop k ps = let t = foldr (uncurry put) E ps in get k (cut k t) == Nothing';

  it('finds the invariant among the predicates that the goal does not mention', () =>
    expect(verifies(TABLE + GONE)).toBe(true));

  it('takes no predicate on trust that only the tests meet', () =>
    expect(
      verifies(
        TABLE.replace(
          'put k c E = B E k c E',
          'put k c E = B (if k * k == 1002001 then B E k c E else E) k c E',
        ) + GONE,
        150_000,
      ),
    ).toBe(false));
});
