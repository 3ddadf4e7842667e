import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../testing.ts';

const TYPES =
  'import Data.List\nimport Test.QuickCheck\ndata Nat = Z | S Nat deriving Eq\ndata Rose = Rose [Rose] deriving Eq\n';

/** The statement needs no unfolding, so its verdict is all about the definitions. */
const about = (type, definitions, call = 'f a') =>
  verdictOf(`${TYPES}f :: ${type}\n${definitions}\nprop a b = ${call} == ${call} || b`);
const two = (type, definitions) =>
  verdictOf(`${TYPES}f :: ${type}\n${definitions}\nprop a b = f a b == f a b`);

describe('termination is proved', () => {
  it.each([
    [
      'counting up to a bound',
      'Integer -> Integer -> Integer',
      'f i n = if i > n then 0 else i + f (i + 1) n',
    ],
    ['counting up without overflow', 'Int -> Int -> [Int]', 'f i n = if i < n then i : f (i + 1) n else []'],
    ["Euclid's algorithm", 'Integer -> Integer -> Integer', 'f a b = if b <= 0 then a else f b (mod a b)'],
    [
      'subtracting the smaller',
      'Integer -> Integer -> Integer',
      'f a b | a <= 0 || b <= 0 = a | a < b = f a (b - a) | otherwise = f (a - b) b',
    ],
    ['arguments that change places', 'Nat -> Nat -> Nat', 'f Z n = n\nf (S m) n = S (f n m)'],
    ['swapped between two functions', 'Nat -> Nat -> Nat', 'f Z n = n\nf (S m) n = g n m\ng a b = f a b'],
  ])('%s', (_, type, definitions) => expect(two(type, definitions).status).toBe('proved'));

  it.each([
    ['halving', 'Integer -> Integer', 'f n = if n <= 1 then 0 else 1 + f (div n 2)'],
    [
      'of quicksort',
      '[Integer] -> [Integer]',
      'f [] = []\nf (p : xs) = f [x | x <- xs, x < p] ++ p : f (filter (>= p) xs)',
    ],
    [
      'through a pair',
      '[Integer] -> [Integer]',
      'f [] = []\nf (p : xs) = let (l, r) = partition (< p) xs in f l ++ p : f r',
    ],
    [
      'of merge sort',
      '[Bool] -> [Bool]',
      'f (x : y : zs) = f (evens (x : y : zs)) ++ f (odds (x : y : zs))\nf xs = xs\nevens [] = []\nevens (x : xs) = x : odds xs\nodds [] = []\nodds (_ : xs) = evens xs',
    ],
    ['under map', 'Rose -> Rose', 'f (Rose kids) = Rose (reverse (map f kids))'],
    ['under a fold', 'Rose -> Integer', 'f (Rose kids) = foldr (\\kid n -> f kid + n) 1 kids'],
    ["of McCarthy's function", 'Integer -> Integer', 'f n = if n > 100 then n - 10 else f (f (n + 11))'],
    ['of a call on its own result', 'Nat -> Nat', 'f Z = Z\nf (S n) = f (f n)'],
  ])('%s', (_, type, definitions) => expect(about(type, definitions).status).toBe('proved'));
});

describe('an unproved termination', () => {
  it('is an assumption, with the call and the measures tried', () => {
    const { status, assumptions } = about(
      'Integer -> Integer',
      'f n | n <= 1 = 1 | even n = f (div n 2) | otherwise = f (3 * n + 1)',
    );
    expect(status).toBe('conditional');
    expect(assumptions).toMatchObject([{ kind: 'termination', text: 'f terminates' }]);
    const [culprit, ...rest] = assumptions[0].details;
    const call = Number(culprit.match(/^Call (\d) does not descend/)[1]);
    expect(rest[call - 1]).toContain('f n calls f (3 * n + 1)');
    expect(rest[2]).toMatch(/^call +n /);
    expect(
      rest
        .slice(3)
        .map((row) => row.split(/ +/)[1])
        .sort(),
    ).toEqual(['<', '?']);
  });
  it('is not taken from tests, which a rare call escapes', () =>
    expect(
      about('Integer -> Integer', 'f n | n <= 0 = 0 | n * n == 152399025 = f n | otherwise = f (n - 1)')
        .status,
    ).toBe('conditional'));
  it.each([
    [
      'a call whose result is ignored',
      'f (U n us) = n /= 100000 || each f us (U n us)\neach p [] d = p d || True\neach p (x : xs) d = p x && each p xs d',
    ],
    ['a call in a strict field', 'f u@(U n _) = n /= 100000 || g u\ng u = case Firm (f u) of Firm _ -> True'],
  ])('is not proved for %s', (_, definitions) => {
    const source = `data U = U Integer [U]\ndata Firm = Firm !Bool\n${definitions}\nprop u = f u == f u`;
    expect(verdictOf(source, { check: false }).status).toBe('conditional');
  });
  it('is not proved under a map over something larger', () =>
    expect(about('Rose -> Rose', 'f (Rose kids) = Rose (map f (Rose kids : kids))').status).toBe(
      'unsupported',
    ));
});

describe('a function that loops on negative numbers', () => {
  const factorial = (property) =>
    verdictOf(`${TYPES}f :: Integer -> Integer\nf 0 = 1\nf n = n * f (n - 1)\nprop n = ${property}`);
  it('serves a property that keeps clear of them', () =>
    expect(factorial('n >= 0 ==> f n >= 1').status).toBe('proved'));
  it('gives no assumption to one that does not, and shows the input', () =>
    expect(factorial('f n == f n')).toMatchObject({
      status: 'unknown',
      assumptions: [],
      reason: expect.stringContaining('f does not come to an end on -1'),
    }));
});
