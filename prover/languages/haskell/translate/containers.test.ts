import { describe, expect, it } from 'vitest';
import { readHaskell } from '../../../front-ends/haskell.ts';
import { load, verdictOf } from '../../../testing.ts';
import { statuses, verdicts } from '../testing.ts';

const IMPORTS = `
import qualified Data.IntMap as IntMap
import Data.Map (Map)
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import qualified Data.Sequence as Seq
import Data.Set (Set)
import qualified Data.Set as Set
import Data.Tree
import Test.QuickCheck
`;

const status = (source) => verdictOf(IMPORTS + source).status;
const values = (source) => verdictOf(IMPORTS + source).counterexample.bindings.map(({ value }) => value);
const shown = (source) =>
  readHaskell('M.hs', {
    read: (path) => (path === 'M.hs' ? IMPORTS + source : undefined),
    includeDirs: [],
  }).properties[0].show();

describe('an argument', () => {
  it('is a valid map, and is shown as a list of entries', () => {
    expect(values('prop m = Map.size (m :: Map Bool ()) < 2')).toEqual([
      'fromList [(False, ()), (True, ())]',
    ]);
    expect(status('prop s = Set.size (s :: Set Bool) <= 2')).toBe('proved');
  });

  it.each([
    ['data R = R Int (Set Int)', 'prop (R _ s) = Set.valid s'],
    ['', 'prop ss = all Set.valid (ss :: [Set Int])'],
    ['', 'prop f = Set.valid (applyFun f True :: Set Int)'],
    ['data T = T (Map Char T)', 'prop (T m) c = maybe True (\\(T n) -> Map.valid n) (Map.lookup c m)'],
    ['', 'prop ss = Set.null ss || Set.valid (Set.findMin ss :: Set Int)'],
  ])('is valid at any depth: %s %s', (declaration, property) => {
    expect(status(`${declaration}\n${property}`)).toBe('proved');
  });

  it("is valid in Zeno's own language too", () => {
    const source =
      'import Zeno\nimport qualified Data.Set as Set\nprop s = proveBool (Set.valid (s :: Set.Set Int))';
    expect(verdictOf(source).status).toBe('proved');
  });

  it('has a premise only where the order can show', () => {
    expect(shown('prop k m = Map.member k (Map.insert (k :: Int) () m)')).toBe(
      'Map.member k (Map.insert k () m)',
    );
    expect(shown('prop m = Map.keys m == [0 :: Int]')).toBe('Map.valid m ==> Map.keys m == [0]');
  });

  it('has the premises of the modifiers in it', () => {
    for (const type of ['Map Int', 'Seq.Seq', 'Tree'])
      expect(status(`prop c = all (\\(Positive n) -> n > 0) (c :: ${type} (Positive Int))`)).toBe('proved');
  });
});

describe('keys', () => {
  const COARSE = `newtype K = K Int deriving (Eq)\ninstance Ord K where compare (K a) (K b) = compare (even a) (even b)\n`;

  it('with a hand-written order are unsupported, unless the map is only carried', () => {
    expect(
      verdicts(`${IMPORTS}${COARSE}
prop_used a b = Set.member (K a) (Set.singleton (K b)) == (a == b)
prop_carried :: (Int, Set K) -> Bool
prop_carried p = (fst p, snd p) == p`),
    ).toEqual([expect.stringMatching(/^unsupported: .* keys of the type K/), 'proved']);
  });

  it('of any type make a proof conditional, and can refute', () => {
    const { status: proved, assumptions } = verdictOf(`${IMPORTS}prop k s = Set.member k (Set.insert k s)`);
    expect([proved, assumptions.map(({ kind }) => kind)]).toEqual(['conditional', ['lawful-instance']]);
    expect(status('prop k s = Set.member k (Set.delete k s)')).toBe('refuted');
  });
});

describe('what depends on the shape of a tree', () => {
  it('gives only a candidate where a precondition is broken', () => {
    const verdict = verdictOf(`${IMPORTS}prop a b = Set.size (Set.fromDistinctAscList [a, b :: Int]) == 2`);
    expect([verdict.status, verdict.candidate?.crash]).toEqual([
      'unknown',
      expect.stringMatching(/precondition/),
    ]);
    expect(status('prop a b = a < b ==> Set.size (Set.fromDistinctAscList [a, b :: Int]) == 2')).toBe(
      'proved',
    );
  });

  it('is unsupported at a hand-written monoid', () => {
    expect(
      statuses(`${IMPORTS}
newtype D = D Int deriving (Eq)
instance Semigroup D where D a <> D b = D (a - b)
instance Monoid D where mempty = D 0
prop m = foldMap D (m :: Map Int Int) == foldMap D (Map.elems m)`),
    ).toBe('unsupported');
  });

  it('is no crash where the sizes already differ', () => {
    const differ = 'Map.fromList [(0, head xs), (1, 1)] /= Map.singleton (0 :: Int) (1 :: Int)';
    expect(status(`prop xs = ${differ}`)).not.toBe('refuted');
  });
});

it('crashes where the real functions do', () => {
  expect(status('prop k m = m IntMap.! k == (m IntMap.! k :: Int)')).toBe('refuted');
  expect(status('prop xs = Strict.member () (Strict.singleton () (head xs :: Int))')).toBe('refuted');
  expect(status('prop xs = Map.member () (Map.singleton () (head xs :: Int))')).not.toBe('refuted');
  expect(status('prop s = Seq.index s 0 == (Seq.index s 0 :: Int)')).toBe('refuted');
});

it.each([
  ['Map.fromList (zip "ba" [True, False])', "fromList [('a', False), ('b', True)]", 'Map Char Bool'],
  ['IntMap.singleton (-1) (Set.singleton ())', 'fromList [(-1, fromList [()])]', 'IntMap (Set ())'],
  ['Seq.singleton True', 'fromList [True]', 'Seq Bool'],
])('shows %s at the prompt', (expression, value, type) => {
  const reply = load(IMPORTS).inquire({ kind: 'evaluate', expression }, () => false);
  expect(reply).toMatchObject({ value, type });
});

it('reads the names of older versions', () => {
  expect(
    status(`prop = Map.foldWithKey (\\k v r -> k : v : r) [] (Map.insertWith' (+) 1 2 Map.empty) == [1, 2]`),
  ).toBe('proved');
  expect(status('prop m = IntMap.fold (:) [] m == (IntMap.elems m :: [Bool])')).toBe('proved');
});

it('compares IntMaps only where the order of comparing their values cannot show', () => {
  const pair = (a, b) => `IntMap.fromList [(-1, ${a}), (1, ${b})]`;
  const property = `prop = ${pair('A', 'C')} /= ${pair('B', 'C')}`;
  const written = 'instance Eq V where { A == B = False; A == A = True; B == B = True }';
  expect(status(`data V = A | B | C\n${written}\n${property}`)).toBe('unsupported');
  expect(status(`data V = A | B | C deriving Eq\n${property}`)).toBe('proved');
});

it('keeps IntMap apart from Map Int', () => {
  const source = `{-# LANGUAGE FlexibleInstances #-}${IMPORTS}
class Named a where name :: a -> Bool
instance Named (IntMap.IntMap v) where name _ = True
instance Named (Map k v) where name _ = False
prop = name (IntMap.singleton 0 ()) && not (name (Map.singleton (0 :: Int) ()))`;
  expect(statuses(source)).toBe('proved');
});

it("prefers a project's own module", () => {
  expect(
    statuses({
      'M.hs': 'import qualified Data.Set as Set\nprop = Set.size == 7',
      'Data/Set.hs': 'module Data.Set where\nsize :: Int\nsize = 7',
    }),
  ).toBe('proved');
});
