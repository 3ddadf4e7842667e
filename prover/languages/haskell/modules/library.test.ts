import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';
import { RECENT_NAMES } from '../builtins.ts';
import { core, errors } from '../fixtures.ts';
import { FOR_LITERAL, FOR_RATIONAL, FOR_UNLAWFUL } from '../translate/variants.ts';
import { LIBRARY } from './library.ts';
import { libraryModule } from './loader.ts';

const status = (...lines) => verdictOf(lines.join('\n')).status;

it('defines every function that a table names', () => {
  const modules = [...LIBRARY.keys()].map(libraryModule);
  const names = new Set(
    modules
      .flatMap((each) => [...each.own.values, ...each.own.types, ...each.bindings()])
      .map(({ name }) => name),
  );
  const variants = [...FOR_UNLAWFUL, ...FOR_LITERAL, ...FOR_RATIONAL].flatMap(([plain, variant]) => [
    plain,
    variant.join('.'),
  ]);
  expect([...variants, ...RECENT_NAMES].filter((name) => !names.has(name))).toEqual([]);
});

describe('a name that base has lately added', () => {
  it.each([
    "foldl' (-) 0 [1, 2] == -3",
    'liftA2 (,) "a" "bc" == zip "aa" "bc"',
    'unsnoc "abc" == Just ("ab", \'c\') && unsnoc "" == Nothing',
    'map ("ab" !?) [-1, 1, 2] == [Nothing, Just \'b\', Nothing]',
    'map (clamp (1, 3)) [0, 2, 4] == [1, 2, 3]',
    'applyWhen True not False && applyWhen False not True',
    'F.unzip (Just (1, 2)) == (Just 1, Just 2)',
    'map (minusNaturalMaybe 2) [2, 3] == [Just 0, Nothing]',
  ])('has its meaning in %s', (claim) => {
    const imports = [
      'Data.List (unsnoc, (!?))',
      'Data.Ord',
      'Data.Function',
      'qualified Data.Functor as F',
      'Numeric.Natural',
    ];
    expect(status(...imports.map((each) => `import ${each}`), `prop = ${claim}`)).toBe('proved');
  });

  it.each(["foldl'", 'liftA2', 'unsnoc', 'clamp', 'isUpperCase'])(
    "gives way to the program's own %s",
    (name) => {
      const imports = 'import Data.List\nimport Data.Ord\nimport Data.Char\n';
      expect(core(`${imports}${name} x = x && x\nprop x = ${name} x`)).toEqual([
        `${name} x`,
        `${name} x = x && x`,
      ]);
      const own = { 'Own.hs': `module Own (${name}) where\n${name} x = x && x` };
      expect(errors(`${imports}import Own\nprop x = ${name} x`, own)).toEqual([]);
    },
  );

  it('gives way to one that an unknown module is asked for', () =>
    expect(core("import Far (foldl')\nprop = foldl' const True []")).toEqual([
      expect.stringMatching(/^unsupported/),
    ]));

  it("leaves the Prelude's unzip as it is", () =>
    expect(status('import Data.Functor', 'prop = unzip [(1, 2)] == ([1], [2])')).toBe('proved'));
});

describe('a range with a step', () => {
  it.each([
    '[10, 7 .. 0] == [10, 7, 4, 1 :: Int]',
    '[1, 1 .. 0] == []',
    '[GT, EQ ..] == [GT, EQ, LT]',
    'null [1, 3 .. 0]',
  ])('gives %s', (claim) => expect(status(`prop = ${claim}`)).toBe('proved'));

  it('ends at zero for Natural', () =>
    expect(status('import Numeric.Natural', 'prop = [5, 3 ..] == [5, 3, 1 :: Natural]')).toBe('proved'));

  it('is not taken to end at a type variable', () =>
    expect(
      status('prop :: Enum a => a -> Bool\nprop x = null (drop (length [x, x ..]) [x, x ..]) || True'),
    ).toBe('conditional'));

  it('is refuted like any list', () => expect(status('prop n = length [0, 2 .. n] < 3')).toBe('refuted'));

  it.each(['take 2 [1, 1 .. 5] == [1, 1]', 'length [1, 1 .. 5] >= 0'])(
    'has no verdict if it never ends: %s',
    (claim) => expect(status(`prop = ${claim}`)).toBe('unknown'),
  );
});

describe('the message of a failed pattern', () => {
  const LOGGING = `
data Logged a = Done a | Failed String deriving Eq
instance Functor Logged where fmap f m = m >>= Done . f
instance Applicative Logged where { pure = Done; m <*> n = m >>= (<$> n) }
instance Monad Logged where { Done x >>= f = f x; Failed s >>= _ = Failed s }
instance MonadFail Logged where fail = Failed
one m = do { Just x <- Done m; Done (x :: Bool) }
two m = do { Just x <- Done m; Done (x :: Bool) }`;

  it.each(['one Nothing == Failed ""', 'one Nothing /= Failed ""', 'one Nothing == two Nothing'])(
    'is not known in %s',
    (claim) => expect(status(LOGGING, `prop = ${claim}`)).toBe('unknown'),
  );

  it('does not matter where it is not looked at', () => {
    expect(status(LOGGING, 'prop = one Nothing /= Done True')).toBe('proved');
    expect(status(LOGGING, 'prop m = one m == Done True')).toBe('refuted');
    expect(status('prop m = (do { Just x <- Just m; Just x }) == (m :: Maybe Bool)')).toBe('proved');
  });
});

describe('a crash', () => {
  const BUSH = `data Bush a = Twig a | Fork (Bush a) (Bush a)
instance Foldable Bush where { foldMap f (Twig x) = f x; foldMap f (Fork l r) = foldMap f l <> foldMap f r }`;
  const of = (property) => status('import Data.List', 'import Numeric.Natural', BUSH, `prop ${property}`);

  it.each([
    'b = length (sortOn (`div` 0) [fromEnum (b && b)]) == 1',
    '= fst (minimum [(0, 0), (1, undefined), (1, undefined :: Int)]) == 0',
    '= foldl (\\_ x -> x) False (Fork undefined (Twig True))',
    "= foldl' (\\_ x -> x) undefined (Just True)",
    'b = 0 * fromIntegral (head [fromEnum (b && b) | b]) == (0 :: Natural)',
    '= fromEnum (2 ^ 64 :: Natural) == 0',
  ])('that base may not have refutes nothing in prop %s', (property) => expect(of(property)).toBe('unknown'));

  it.each([
    'xs = head (sort xs) == minimum (xs :: [(Int, Bool)])',
    '= sortOn (`div` 0) [1] == [1 :: Int]',
    '= fromEnum (2 ^ 63 :: Natural) /= 1',
  ])('that base has too refutes prop %s', (property) => expect(of(property)).toBe('refuted'));
});

describe('a hand-written instance is called as base calls it', () => {
  it('for the defaults of Ord', () =>
    expect(
      status(
        'data T = T deriving Eq',
        'instance Ord T where _ <= _ = False',
        'prop = T < T && T > T && not (T >= T)',
      ),
    ).toBe('proved'));

  it('for the folds of a list', () =>
    expect(
      status(
        'instance Semigroup Bool where (<>) = (&&)',
        'instance Monoid Bool where { mempty = True; mconcat _ = False }',
        'prop xs = not (foldMap id (xs :: [Bool]))',
      ),
    ).toBe('proved'));
});

it('reads a record of 300 fields with its derived instances', () => {
  const fields = Array.from({ length: 300 }, (_, i) => `f${i} :: [Int]`).join(', ');
  expect(status(`data R = R {${fields}} deriving Eq`, 'prop r x = f7 (id r {f7 = x}) == x && r == r')).toBe(
    'proved',
  );
});

describe('a newtype that derives Foldable', () => {
  const of = (pragma, claim) =>
    status(
      `{-# LANGUAGE DeriveFoldable${pragma} #-}`,
      'data Box a = Box a',
      'instance Foldable Box where { foldr f z (Box x) = f x z; length _ = 7 }',
      'newtype Outer a = Outer (Box a) deriving Foldable',
      `prop = ${claim}`,
    );

  it('takes every method from inside it under GeneralizedNewtypeDeriving', () =>
    expect(of(', GeneralizedNewtypeDeriving', 'length (Outer (Box ())) == 7')).toBe('proved'));

  it('has the defaults without it', () =>
    expect(of(', NoGeneralizedNewtypeDeriving', 'length (Outer (Box ())) == 1')).toBe('proved'));

  it('has only the methods on which both agree where the edition is not known', () => {
    expect(of('', 'length (Outer (Box ())) == 1')).toBe('unsupported');
    expect(of('', 'foldr (:) [] (Outer (Box ())) == [()]')).toBe('proved');
  });
});
