import { describe, expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

describe('a view pattern sees', () => {
  it.each([
    ['earlier generators', 'prop = [y | k <- "a", (lookup k -> Just y) <- [[(k, k)]]] == "a"', 'proved'],
    [
      'earlier statements',
      'prop = (do { k <- Just False; ((== k) -> b) <- Just False; pure b }) == Just True',
      'proved',
    ],
    ['no other binding of its let', 'f = not\nprop = let { f = id; (f -> y) = True } in y', 'refuted'],
    [
      'the variable of an as-pattern around it',
      'f x = \\x@((&& x) -> y) -> y\nprop = f False True',
      'unsupported',
    ],
  ])('%s', (_, source, status) => expect(statuses(language('ViewPatterns', source))).toBe(status));
});

describe('a field that two records have', () => {
  const RECORDS = 'data A = A { flag :: Bool }\ndata B = B { flag :: Bool }\n';
  const wild = (source) => language('DuplicateRecordFields, RecordWildCards', source);
  const O = wild(`module O (A (..), B (..)) where\n${RECORDS}`);
  const USES =
    'make flag = B {..}\nget flag = \\B {..} -> flag\nprop_a = case make True of B b -> b\nprop_b = get True (B False)';

  it('is among those of a wildcard', () => expect(statuses(wild(RECORDS + USES))).toBe('proved, refuted'));

  it('is so in another module', () =>
    expect(statuses({ 'M.hs': wild(`import O\n${USES}`), 'O.hs': O })).toBe('proved, refuted'));

  it('is imported only for the record that lists it', () =>
    expect(
      statuses({
        'M.hs': wild('import O (A (A), B (flag))\nget flag = \\A {..} -> flag\nprop = get True (A False)'),
        'O.hs': O,
      }),
    ).toBe('proved'));
});

it('the signature of a variable in parentheses does not scope over its value', () =>
  expect(
    statuses(
      language(
        'ScopedTypeVariables, NoMonomorphismRestriction',
        `f :: forall a. (Num a, Ord a) => a -> Bool
(f) = \\x -> x > 0 && let { g :: (Num a, Ord a) => a -> Bool; g y = y > 0 } in g (2 ^ 63)
prop = f (1 :: Int)`,
      ),
    ),
  ).toBe('proved'));

describe('a list of what to hide', () => {
  const hiding = (list, source) =>
    statuses({
      'M.hs': language('RecordWildCards', `import O hiding (${list})\n${source}`),
      'O.hs': 'module O where\ndata R = R { flag :: Bool }\nother = ()',
    });

  it.each([
    ['R (flag)', 'proved'],
    ['R (flag, absent)', 'refuted'],
    ['R (flag, other)', 'refuted'],
    ['Absent (flag)', 'refuted'],
  ])('loses the whole of an entry with a wrong part: %s', (list, status) =>
    expect(hiding(list, 'get flag = \\R {..} -> flag\nprop = get True (R False)')).toBe(status),
  );

  it.each([
    ['R', 'error on 3, unsupported'],
    ['R ()', 'proved'],
  ])('has a constructor only for a bare name: %s', (list, status) =>
    expect(hiding(list, 'prop = flag (R True)')).toBe(status),
  );
});

it('a string pattern does not use an overlapping equality', () =>
  expect(
    statuses(
      'instance {-# OVERLAPPING #-} Eq [Char] where _ == _ = True\nf "a" = True\nf _ = False\nprop_a = f "b"\nprop_b = "a" == "b"',
    ),
  ).toBe('unsupported, proved'));

describe('valid code is no error', () => {
  it.each([
    [
      'a hidden method of another class',
      'import Prelude hiding (Monad (fail))\nf :: Monad m => m a -> m a\nf = id\nprop = True',
    ],
    [
      'a method without a meaning that comes with its class',
      'import Data.Semigroup (Semigroup (..))\ndata N = N\ninstance Semigroup N where { _ <> _ = N; stimes _ _ = N }\ntwice = stimes 2 N\nprop = case N <> N of N -> True',
    ],
    [
      'a negative number in a top-level pattern',
      'data P = Int :> Bool\ninfix 5 :>\n-1 :> b = -1 :> True\nprop = b',
    ],
    ['a comment that starts with a quotation mark', '--“so”\n--「so」\nprop = True --«so»'],
    [
      'a synonym as the result of a constructor',
      'type S = U Int\ndata U a where { A :: S }\nf :: U Int -> ()\nf _ = ()\nprop = True',
    ],
    ['a type whose kind gives its parameters', 'data E :: * -> *\nf :: E Int -> ()\nf _ = ()\nprop = True'],
    ['a kind with a forall', 'data P :: forall k. k -> * where { P :: P a }\nprop = True'],
    ['a class as an argument', 'data D c = forall a. c a => D a\nx :: D Show\nx = D ()\nprop = True'],
    ['classes that are operators', 'class Eq a => a <: b\nclass (<::) a b\nclass (a <| b) c\nprop = True'],
    ['a fixity of a type', 'data Pair a b = P a b\ninfixr 5 `Pair`\nprop = True'],
    [
      'a function with the name of a field',
      language('NoFieldSelectors', 'data P = P { n :: Int }\nn = ()\nprop = True'),
    ],
    [
      'an update of a field with the name of a function',
      language(
        'RecordWildCards',
        'data R = R { id :: Bool }\nprop = case (R False) { id = True } of R b -> b',
      ),
    ],
    [
      'a constructor whose type is hidden',
      {
        'M.hs': 'import O hiding (T (A))\nprop = case T of { T -> True; _ -> False }',
        'O.hs': 'module O where\ndata T = A | T',
      },
    ],
  ])('%s', (_, source) => expect(statuses(source)).toBe('proved'));
});

describe('a fixity declaration', () => {
  const MINUS = 'a +++ b = a - b\nprop = 5 +++ 2 +++ 1 == 4';

  it.each([
    ['infixr 5 data +++', 'proved'],
    ['infixr 5 type +++', 'refuted'],
    ['infixr 0_5 +++', 'proved'],
  ])('such as %s', (fixity, status) =>
    expect(statuses(language('GHC2021', `${fixity}\n${MINUS}`))).toBe(status),
  );
});

describe('the head of a declaration', () => {
  it.each([
    'class (C a) where { c :: a -> a }\ninstance C Bool where c = not\nprop = c False',
    'data (P a) b = P b a\nprop = case P True () :: P () Bool of P b _ -> b',
    'type (S a) = a\nprop = True :: S Bool',
    'data T (a :: ★) = T a\nprop = case T True of T b -> b',
  ])('is read in %s', (source) => expect(statuses(language('UnicodeSyntax', source))).toBe('proved'));
});

it('declines the pattern -0, which GHC may test as 0', () => {
  const source = [
    'data N = N Integer deriving Eq',
    'instance Num N where { fromInteger = N; negate (N a) = N (a + 1) }',
    'f 0 False = False\nf (-0) True = True\nf _ _ = False',
    'prop = f (N 1) True',
  ];
  expect(statuses(source.join('\n'))).toBe('unsupported');
});
