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

describe('valid code is no error', () => {
  it.each([
    ['a type whose kind gives its parameters', 'data E :: * -> *\nf :: E Int -> ()\nf _ = ()\nprop = True'],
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
