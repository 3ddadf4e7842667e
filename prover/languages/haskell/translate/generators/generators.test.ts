import { describe, expect, it } from 'vitest';
import { loadFile } from '../../../../index.ts';
import { outcomeWithin } from '../../../../testing.ts';

const HEADER = `{-# LANGUAGE GeneralizedNewtypeDeriving #-}
import Control.Monad
import Test.QuickCheck
newtype Hour = Hour Int deriving (Eq, Ord, Show)
instance Arbitrary Hour where arbitrary = Hour <$> choose (0, 23)
`;

const TREES = `data Tree = Leaf | Node Tree Int Tree deriving Show
every p Leaf = True
every p (Node l x r) = every p l && p x && every p r
instance Arbitrary Tree where
  arbitrary = sized go where
    go 0 = pure Leaf
    go n = frequency [(1, pure Leaf), (3, Node <$> go (div n 2) <*> choose (1, 9) <*> go (div n 2))]
`;

function verdict(source, polls = 4_000) {
  const file = loadFile('M.hs', {
    read: (path) => (path === 'M.hs' ? HEADER + source : undefined),
    includeDirs: [],
  });
  expect(file.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return outcomeWithin(file.prepare(file.properties.at(-1).name), polls).verdict;
}

const status = (source) => verdict(source, 100_000).status;

function counterexample(source) {
  const { bindings } = verdict(source, 100_000).counterexample;
  return bindings.map(({ name, value }) => `${name} = ${value}`).join(', ');
}

describe('a proof uses', () => {
  it.each([
    'prop (Hour h) = h < 24',
    'prop hs = all (\\(Hour h) -> h < 24) hs',
    'prop (m, NonEmpty hs) = maybe True (>= Hour 0) m && head hs >= Hour 0',
    'newtype Late = Late Hour deriving Arbitrary\nprop (Late (Hour h)) = h < 24',
    'data Two a = Two a a\ninstance Arbitrary a => Arbitrary (Two a) where arbitrary = fmap (\\x -> Two x x) arbitrary\nprop (Two x y) = length x == length (y :: [Bool])',
    `${TREES}prop t = every (> 0) t`,
  ])('the instances in %s', (source) => expect(status(source)).toBe('proved'));

  it.each([
    'forAll (oneof [pure 1, choose (5, 9)]) (/= (3 :: Int))',
    'forAll (frequency [(0, pure False), (2, pure True)]) id',
    'forAll (arbitrary `suchThat` (> 3)) (> (2 :: Integer))',
    'forAll (listOf (arbitrary `suchThat` (> 3))) (all (> (2 :: Int)) . filter even)',
    'forAll (liftM2 (,) (choose (0, 1)) (choose (2, 3))) (\\(a, b) -> a < (b :: Int))',
    'forAll orderedList (\\xs -> xs /= [True, False])',
    'forAll (suchThatMap arbitrary (\\b -> if b then Just b else Nothing)) id',
    "forAll arbitraryPrintableChar (/= '\\n')",
    "\\(ASCIIString s) -> all (< '\\128') s",
    'forAll (vector 3) (\\xs -> length (xs :: [Bool]) == 3)',
    'forAll (listOf1 arbitrary) (\\xs -> head xs || not (head xs))',
    'forAll (resize 2 arbitrary) (\\n -> n < (3 :: Int))',
    'forAll (sized (\\n -> choose (0, n))) (>= (0 :: Int))',
    '\\xs -> forAll (sublistOf xs) (all (`elem` (xs :: [Int])))',
    '\\xs -> forAll (mapM (\\x -> choose (x, x)) xs) (== (xs :: [Int]))',
  ])('the generator in %s', (body) => expect(status(`prop = property (${body})`)).toBe('proved'));

  it('no generator where it can do without', () => {
    const { status, statement, candidate } = verdict('prop (Hour h) = h + 0 == h');
    expect([status, statement, candidate]).toEqual(['proved', undefined, undefined]);
  });

  it('a generator as a premise, and shows where the property fails outside it', () => {
    const { statement, candidate } = verdict('prop (Hour h) = h < 24');
    expect(statement).toMatch(/<= 23 ==> /);
    expect(candidate.bindings.map(({ value }) => value)).toEqual(['Hour 24']);
  });
});

describe('a counterexample is a generated value', () => {
  it.each([
    ['prop hs = all (\\(Hour h) -> h < 23) hs', 'hs = [Hour 23]'],
    [`${TREES}prop t = every (/= 5) t`, 't = Node Leaf 5 Leaf'],
    ['prop = forAll (replicateM 3 (elements "ab")) (\\s -> s /= "aba")', 's = "aba"'],
    ['prop (PrintableString s) = s /= "~"', 's = "~"'],
    ['prop = forAll (shuffle "ab") (\\s -> s == "ab")', 's = "ba"'],
    ['prop = forAll (resize 2 arbitrary) (\\ns -> sum (ns :: [Int]) < 4)', 'ns = [2, 2]'],
    [
      'data C = R | G deriving (Eq, Enum, Bounded)\nprop = forAll arbitraryBoundedEnum (\\c -> c == R)',
      'c = G',
    ],
    [
      'prop :: Gen Bool\nprop = do { a <- choose (1, 3); b <- choose (a, 3); pure (a + b < (6 :: Int)) }',
      'a = 3, b = 3',
    ],
  ])('in %s', (source, expected) => expect(counterexample(source)).toBe(expected));

  it.each([
    'prop xs = forAll getSize (\\n -> length (xs :: [Bool]) <= n)',
    'prop (Positive k) = forAll getSize (>= k)',
    'prop = forAll (suchThatMaybe arbitrary (const True)) (maybe False (|| True))',
    'prop = mapSize (const 0) (forAll (listOf (pure ())) null)',
    'prop = forAll (oneof [pure 0, fmap abs chooseAny]) (== (0 :: Int))',
  ])('and so there is none in %s', (source) => expect(verdict(source).status).toMatch(/unknown|unsupported/));
});

it('says why a generator was not read', () =>
  expect(verdict('prop = forAll (choose (LT, EQ)) (/= GT)').candidate.why).toMatch(
    /not read: .*choose has no meaning at the type Ordering/,
  ));

describe('a lazy generator', () => {
  it.each([
    'do { x <- arbitrary `suchThat` (\\n -> n /= n); pure (snd (x :: Int, 1)) }',
    'do { x <- arbitrary `suchThat` (\\n -> n /= n); b <- arbitrary; pure (if b then x else 1) }',
    'length <$> vectorOf 1 (arbitrary `suchThat` (\\b -> b && not b))',
    'let go n = if n < 0 then pure [] else liftM2 (:) (pure 1) (go n) in head <$> go (0 :: Int)',
    'let ones = liftM2 (:) (pure 1) ones in head <$> ones',
  ])('still gives a test in %s', (generator) =>
    expect(verdict(`prop = forAll (${generator}) (== (2 :: Int))`).status).not.toMatch(/proved|conditional/),
  );

  it('does not crash where nothing looks', () =>
    expect(
      verdict('prop :: Gen Bool\nprop = do { x <- elements []; pure (fst (True, not x)) }').status,
    ).not.toBe('refuted'));
});

describe('a crash in the generator', () => {
  it.each([
    'oneof []',
    'frequency [(0, arbitrary)]',
    'oneof [pure True, elements []]',
    'resize (-1) arbitrary',
  ])('of a forAll refutes: %s', (generator) =>
    expect(status(`prop = forAll (${generator}) (\\b -> b || not b)`)).toBe('refuted'),
  );

  it('of an instance gives no input', () =>
    expect(
      status('newtype T = T Bool\ninstance Arbitrary T where arbitrary = undefined\nprop (T b) = b || not b'),
    ).toBe('proved'));

  it('is assumed away where the generator is not read', () =>
    expect(status('prop = forAll (choose (LT, GT)) (\\o -> o == o)')).toBe('conditional'));
});

describe('a generator of properties', () => {
  it('quantifies at each bind', () =>
    expect(
      status(`prop :: Gen Property
prop = do { xs <- listOf1 arbitrary; pure (forAll (elements xs) (\\x -> elem x (xs :: [Int]))) }`),
    ).toBe('proved'));

  it('must not be recursive', () =>
    expect(status('prop :: Gen Bool\nprop = do { b <- arbitrary; if b then pure True else prop }')).toBe(
      'unsupported',
    ));
});
