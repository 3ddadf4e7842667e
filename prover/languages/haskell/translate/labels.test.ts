import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';
import { subterms } from '../../../trusted/logic/terms.ts';
import { core, read } from '../fixtures.ts';

const HELPERS = `
each [] = property True
each (x : xs) = collect x (each xs)
through _ [] = property True
through f (x : xs) = collect (f x) (through f xs)
spin, collatz :: Integer -> Integer
spin n = spin n
collatz n = if n <= 1 then 0 else collatz (if even n then div n 2 else 3 * n + 1)
size :: [Int] -> Integer
size [] = 0
size (_ : xs) = 1 + size xs
bucket :: Int -> Int
bucket n = n + offset
offset :: Int
offset = read "1"`;

const source = (body, rest = HELPERS) =>
  `import Test.QuickCheck\n${rest}\nprop_a :: [Int] -> Property\nprop_a xs = ${body}`;

function isEvaluated(body) {
  const { formula } = read(source(body)).properties.at(-1).translate();
  return [...subterms(formula)].some(({ name }) => name === 'seq');
}

describe('a label', () => {
  it.each([
    'classify (head xs > 0) "a" True',
    'cover 50 (head xs > 0) "a" True',
    'collect (head xs) True',
    'collect [Just (head xs)] . once $ True',
    'label (show (head xs)) True',
    'label ("n=" ++ show (head xs)) $ forAll arbitrary (\\b -> b || not b)',
    'tabulate "t" (map show [head xs]) True',
    'coverTable "t" [(show (head xs), 2.5)] True',
    'withMaxSuccess (head xs) True',
    'let h = head xs in collect h (collect h True)',
    '(collect . head) xs True',
    'let tag = label in tag (show (head xs)) True',
    'flip classify "a" (head xs > 0) True',
    'foldr collect (property True) [head xs]',
    'conjoin (map (\\x -> collect x True) [head xs])',
    '(case xs of { [] -> \\x -> collect x True; _ -> const (property True) }) (head xs)',
    'each [head xs]',
    'through head [xs]',
  ])('refutes %s by its crash', (body) => {
    expect(verdictOf(source(body)).counterexample.crash).toMatch(/head/);
  });

  it.each([
    'not (null xs) ==> collect (head xs) True',
    'not (null xs) ==> (collect . head) xs True',
    'classify (not (null xs)) (show (head xs)) True',
    'counterexample (show (head xs)) True',
    'cover 2.5 (null xs) "a" $ collect 2.5 True',
    'coverTable "t" [("a", 2.5), ("b", 50)] True',
    'whenFail (print xs) True',
    'collect (head xs) True .||. True',
    'each xs',
  ])('leaves %s proved', (body) => {
    expect(verdictOf(source(body)).status).toBe('proved');
  });

  it.each([
    ['collect (fromIntegral (head xs) / 2 :: Double) True', 'collect'],
    ['classify (fromIntegral (head xs) > 0.5) "a" True', 'classify'],
    ['classify (sqrt 2 < 1) (show (head xs)) True', 'classify'],
    ['label (show (read (show (head xs)) :: Int)) True', 'label'],
    ['collect (bucket (head xs)) True', 'a label'],
    ['cover 50 False (show (head xs)) True', 'cover'],
    ['cover (fromIntegral (head xs)) True "a" True', 'cover'],
    ['cover 50 False (show (head xs)) (last (1 : xs) > 0 || True) .||. True', 'cover'],
    ['mapSize (subtract 1) True', 'mapSize'],
  ])('has to be assumed not to crash in %s', (body, what) => {
    const { status, assumptions } = verdictOf(source(body));
    expect(status).toBe('conditional');
    expect(assumptions).toContainEqual({ kind: 'no-crash', text: `${what} in prop_a does not crash` });
  });

  it('is assumed not to crash in a property without variables too', () => {
    const text = 'import Test.QuickCheck\nprop_a = collect (head [] / 2.5) True';
    expect(verdictOf(text).status).toBe('conditional');
  });

  it('does not stand in the way of a counterexample where it cannot be read', () => {
    expect(verdictOf(source('collect (sqrt 2) (null xs)')).status).toBe('refuted');
  });

  it('has to come to an end', () => {
    expect(verdictOf(source('collect (spin 0) True')).status).toBe('unsupported');
    for (const value of ['collatz (size xs)', 'until (< 0) abs (size xs)', '[size xs, size xs .. size xs]'])
      expect(isEvaluated(`collect (${value}) True`)).toBe(true);
  });

  it('is not refuted by a crash that Blind hides', () => {
    expect(verdictOf(source('collect (Blind (head xs)) True')).counterexample).toBeNull();
  });

  it('may divide by zero at a type variable', () => {
    const text =
      'import Test.QuickCheck\nprop_a :: (Integral a, Show a) => a -> Property\nprop_a n = collect (div n n) True';
    expect(verdictOf(text).status).toBe('refuted');
  });

  it("is shown by the user's own instance", () => {
    const hiding = 'data Box = Box Int\ninstance Show Box where show _ = "box"';
    expect(verdictOf(source('collect (Box (head xs)) True', hiding)).counterexample).toBeNull();
    const partial = `${HELPERS}\ndata Box = Box [Int]\ninstance Show Box where show (Box (_ : _)) = "box"`;
    expect(verdictOf(source('collect (Box xs) True', partial)).status).toBe('refuted');
    expect(verdictOf(source('each [Box xs]', partial)).status).toBe('refuted');
  });

  it.each([
    'tabulate "t" (map show xs) (xs == [])',
    'classify (length xs > 5) "long" $ (collect . size) xs (xs == [])',
    'forAll arbitrary (\\n -> let m = n + size xs in label (show [m]) (xs == []))',
  ])('is left out of the formula of %s, where it is harmless', (body) => {
    expect(isEvaluated(body)).toBe(false);
  });

  it('is never part of the statement that the user reads', () => {
    expect(core(source('collect (head xs) (null xs)', ''))[0]).toBe('null xs');
  });
});
