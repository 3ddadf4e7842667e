import { describe, expect, it } from 'vitest';
import { outcomeOf, verdictOf } from '../testing.ts';

const source = (type, equation, definitions = '') =>
  `import Data.Int\nimport Data.List\nimport Test.QuickCheck\n${definitions}\nprop :: ${type}\nprop ${equation}\n`;

/** The status, or for a conditional verdict the kinds of its assumptions. */
function verdict(...parts) {
  const { status, assumptions } = verdictOf(source(...parts));
  return status === 'conditional' ? [...new Set(assumptions.map(({ kind }) => kind))].join(' ') : status;
}
const texts = (...parts) => verdictOf(source(...parts)).assumptions.map(({ text }) => text);

describe('arithmetic', () => {
  it.each([
    ['proved', '[Bool] -> [Bool] -> Bool', 'xs ys = length (xs ++ ys) == length xs + length ys'],
    ['proved', 'Int -> Int -> Bool', 'a b = a <= b || b < a'],
    ['proved', 'Int -> Property', 'n = 0 < n && n < 100 ==> n - 1 < n'],
    ['proved', 'Integer -> Bool', 'n = n - 1 < n'],
    ['proved', 'Integer -> Bool', 'n = mod n (-5) <= 0'],
    ['no-overflow', '(Bool -> Bool) -> [Bool] -> Bool', 'p xs = length (filter p xs) <= length xs'],
    ['refuted', 'Integer -> Bool', 'n = quot n 3 == div n 3'],
  ])('gives %s for %s, %s', (expected, ...parts) => expect(verdict(...parts)).toBe(expected));

  it.each([
    ['Int -> Bool', 'n = n - 1 < n'],
    ['Int -> Int -> Property', 'a b = 4 * a == 4 * b ==> a == b'],
    ['Int -> Bool', 'n = n == 0 || n + n /= 0'],
    ['Int -> Bool', 'n = abs n >= 0'],
    ['Integer -> Bool', 'n = toInteger (fromInteger n :: Int) == n'],
  ])('refutes what wrapping around makes false: %s, %s', (...parts) =>
    expect(verdict(...parts)).toBe('refuted'),
  );

  it('never reads a narrow type as exact', () =>
    expect(verdict('Int32 -> Bool', 'n = n + 1 > n')).toBe('refuted'));
  it('does not prove what holds only of unbounded numbers and fails on small inputs', () =>
    expect(verdict('Int -> Property', 'n = n > 0 ==> n + maxBound > 0')).toBe('refuted'));
  it('has no floating point', () =>
    expect(verdict('Double -> Double -> Bool', 'a b = a + b - b == a')).toBe('unsupported'));
  it('counts its steps, the same in every run', () => {
    const steps = () => verdictOf(source('[Bool] -> Bool', 'xs = length (nub xs) >= 0')).steps;
    expect(steps()).toBeGreaterThan(0);
    expect(steps()).toBe(steps());
  });
});

describe('a type variable', () => {
  const SORTED = 'sorted (x : y : r) = x <= y && sorted (y : r)\nsorted _ = True';
  it.each([
    ['proved', 'Ord a => a -> [a] -> Bool', 'x xs = length (insert x xs) == 1 + length xs'],
    ['proved', 'Integral a => [a] -> Bool', 'xs = null (filter even xs) == not (any even xs)'],
    ['lawful-instance', 'Eq a => a -> a -> Bool', 'x y = (x == y) == (y == x)'],
    ['lawful-instance', '(Eq a, Show a) => [a] -> Property', 'xs = reverse (reverse xs) === xs'],
    ['lawful-instance', 'Ord a => [a] -> Bool', 'xs = sorted (sort xs)', SORTED],
    ['lawful-instance', '(Eq a, Num a) => a -> a -> Bool', 'x y = x + y - y == x'],
    ['lawful-instance', '(Eq m, Monoid m) => m -> m -> Bool', 'x y = (x <> mempty) <> y == x <> y'],
    [
      'lawful-instance',
      '(Eq m, Monoid m) => [m] -> [m] -> Bool',
      'a b = mconcat (a ++ b) == mconcat a <> mconcat b',
    ],
    [
      'lawful-instance no-overflow',
      'Eq a => a -> [a] -> Bool',
      'x xs = x == x && length (x : xs) > length xs',
    ],
    [
      'unknown',
      '(Eq m, Monoid m) => m -> m -> Bool',
      'x y = x <> y <> x == x <> y <> x && (x <> y == mempty) == (y <> x == mempty)',
    ],
    ['unknown', '(Eq a, Show a) => a -> Bool', 'x = x == x && (show x /= "" || null (show x ++ "x"))'],
    ['unknown', '(Ord a, Enum a) => a -> Bool', 'x = x < succ x'],
  ])('gives %s for %s, %s', (expected, ...parts) => expect(verdict(...parts)).toBe(expected));

  it('is named as in the signature', () =>
    expect(texts('Ord key => key -> Bool', 'x = x <= x')).toEqual([
      'the Ord instance of key is lawful: == is equality and the order is total',
    ]));
  it('is not read as Integer where functions are equated, as an order may have a greatest value', () => {
    const text = 'import Zeno\np c = given ((\\x -> x <= c) :=: const True) (proveBool False)';
    expect(verdictOf(text).status).toBe('unknown');
  });
  it('has a division that may crash', () =>
    expect(texts('Integral a => a -> a -> Bool', 'x y = fst (True, div x y)')).toEqual([
      'div does not crash',
    ]));
  it.each([
    ['x - y', 'lawful-instance'],
    ['negate x', 'lawful-instance'],
    ['fromInteger n + x', 'lawful-instance'],
    ['x * y + 1', 'proved'],
  ])('may be Natural, at which %s is computed', (number, expected) =>
    expect(verdict('Num a => Integer -> a -> a -> Bool', `n x y = seq (${number}) True`)).toBe(expected),
  );
  it('is not what a declared instance is taken for', () =>
    expect(
      verdict('Never -> Bool', 'x = x == x', 'data Never = Never\ninstance Eq Never where _ == _ = False'),
    ).toBe('refuted'));
});

describe('a crash', () => {
  const same = (expression) => `(${expression}) == (${expression})`;
  it.each([
    ['Integer -> Bool', `n = ${same('div n 2')} && (even n || odd n)`],
    ['Int -> Bool', `n = ${same('quot n (-2)')}`],
    ['[Bool] -> Property', `xs = not (null xs) ==> ${same('head (reverse xs)')}`],
    ['[Bool] -> Bool', 'xs = null xs || init xs ++ [last xs] == xs'],
    ['[[Bool]] -> Property', `xs = all (not . null) xs ==> ${same('map head xs')}`],
    ['[[Bool]] -> Bool', `xs = ${same('map last (filter (not . null) xs)')}`],
    ['[Integer] -> [Integer] -> Property', `xs ys = all (/= 0) ys ==> ${same('zipWith div xs ys')}`],
    ['[Bool] -> Bool', 'xs = let x = head xs in null xs || x == x'],
    ['Bool', '= take 1 [True, undefined] == [True]'],
  ])('is excluded in %s, %s', (...parts) => expect(verdict(...parts)).toBe('proved'));

  const RARE = 'rare :: Integer -> Integer\nrare n | 3 * n + 1 /= 2754820 = n';
  it.each([
    ['called', same('rare n'), 'refuted'],
    ['passed', same('map rare [0, n]'), 'no-crash'],
    ['composed', same('map (negate . rare) [n]'), 'no-crash'],
    ['stored', same('map ($ n) [id, rare]'), 'no-crash'],
    ['returned', same('fst (rare, ()) n'), 'refuted'],
    ['changed on the way', same('go rare [(), ()] n'), 'refuted'],
    ['forced', 'seq (rare n) True', 'refuted'],
    ['in a premise', 'rare n > 0 || True', 'refuted'],
  ])('is never overlooked in a function that is %s', (_, body, expected) => {
    const go = 'go f [] x = f x\ngo f (_ : r) x = go (f . (+ 1)) r x';
    expect(verdict('Integer -> Bool', `n = ${body}`, `${RARE}\n${go}`)).toBe(expected);
  });

  it.each([`xs = ${same('last xs')}`, `xs = ${same('map tail xs')}`])('refutes %s', (equation) =>
    expect(verdictOf(source('[[Bool]] -> Bool', equation)).counterexample.crash).toMatch(/no case for \[\]/),
  );
  it('is listed unless it is plainly out of reach', () =>
    expect(texts('Integer -> Bool', 'n = fst (mod n 2, head []) < 2')).toEqual([
      'never reached: head has no case for []',
    ]));
  it('may be excluded by assuming that nothing overflows', () =>
    expect(verdict('Int -> Property', `n = n > 0 ==> ${same('mod 7 (n * n + 7)')}`)).toBe('no-overflow'));
  it('is refuted where an overflow is seen to reach it', () =>
    expect(verdict('Int -> Property', `n = n > 0 ==> ${same('mod 7 (n * 4)')}`)).toBe('refuted'));
});

describe('a definition', () => {
  it.each([
    ['Integer -> Bool', 'n = up n == up n', 'up :: Integer -> Integer\nup n = 1 + up n'],
    ['Int -> Bool', 'n = up n + 1 > up n', 'up :: Int -> Int\nup n = 1 + up n'],
    ['Eq a => a -> Bool', 'x = anew x == anew x', 'anew :: a -> a\nanew x = anew x'],
    ['[Bool] -> Property', 'xs = more xs == more xs ==> False', 'more xs = True : more xs'],
    ['Bool', '= not paradox', 'paradox = not paradox'],
    ['Endless -> Bool', '(More b _) = b', 'data Endless = More Bool Endless'],
    ['Bool', '= deny (Loop deny)', 'data Loop = Loop (Loop -> Bool)\ndeny l@(Loop f) = not (f l)'],
  ])('that has no value proves nothing: %s, %s', (...parts) => expect(verdict(...parts)).toBe('unsupported'));

  it('that loops does not spoil a property that does not reach it', () =>
    expect(verdict('Bool -> Bool', 'b = b || not b', 'paradox = not paradox')).toBe('proved'));
  it('whose termination is an open problem is assumed to terminate, and is safe', () => {
    const hail =
      'hail :: Integer -> Bool\nhail n | n < 2 = True | odd n = hail (3 * n + 1) | otherwise = hail (div n 2)';
    expect(texts('Integer -> Bool', 'n = hail n == hail n', hail)).toEqual(['hail terminates']);
  });
  it('is taken as written, whatever its name', () => {
    const text = 'import Prelude hiding (id)\nid _ = True\nprop x = id x == x';
    expect(verdictOf(text).status).toBe('refuted');
  });
  it('has the fixity that it declares', () =>
    expect(verdict('Integer -> Bool', 'n = n # n # n == negate n', 'infixr 6 #\na # b = a - b')).toBe(
      'refuted',
    ));
});

it('a lemma that was proved of unbounded numbers says so', () => {
  const equation = 'xs = length (filter id xs) <= length xs && reverse (reverse xs) == xs';
  const { findings } = outcomeOf(source('[Bool] -> Bool', equation));
  expect(findings.length).toBeGreaterThan(1);
  for (const { assumptions } of findings) expect(assumptions).toMatchObject([{ kind: 'no-overflow' }]);
});
