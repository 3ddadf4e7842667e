import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../../testing.ts';
import { errors } from '../fixtures.ts';
import { language, statuses } from '../testing.ts';

const source = (imports, text) =>
  ['Test.QuickCheck hiding ((.&.))', ...imports].map((each) => `import ${each}\n`).join('') + text;

function table(imports, cases, declarations = '') {
  it.each(cases)('%s: %s', (expected, text) =>
    expect(statuses(language('OverloadedStrings', source(imports, `${declarations}\n${text}`)))).toBe(
      expected,
    ),
  );
}

function counterexample(imports, text) {
  return JSON.stringify(verdictOf(source(imports, text)).counterexample);
}

describe('non-empty lists and semigroups', () =>
  table(
    ['Data.Semigroup', 'qualified Data.List.NonEmpty as N', 'qualified Data.Text as T'],
    [
      ['proved', 'prop xs = sconcat xs == concat (N.toList (xs :: NonEmpty [Int]))'],
      ['proved', 'prop xs = N.toList (N.reverse xs) == reverse (N.toList (xs :: NonEmpty Int))'],
      ['refuted', 'prop xs = N.head xs == N.last (xs :: NonEmpty Int)'],
      ['refuted', 'prop n = stimes (n :: Int) (Max True) == Max True'],
      ['proved', 'prop (Positive x :| _) = x > (0 :: Int)'],
      ['unsupported', 'prop = stimes 0 (T.pack "a") == T.empty'],
    ],
  ));

describe('a strict text or byte string without an end', () => {
  const imports = ['qualified Data.Text as T', 'qualified Data.ByteString as B'];

  it.each([
    'T.null (T.pack (repeat c))',
    'B.null (B.pack (repeat c))',
    'T.head (T.cons c (T.pack (cycle [c]))) /= c',
  ])('refutes nothing, as GHC hangs: %s', (claim) => {
    const { status, candidate } = verdictOf(source(imports, `prop c = ${claim}`));
    expect(status).toBe('unknown');
    expect(candidate.why).toMatch(/GHC may hang/);
  });

  table(imports, [
    ['unsupported', 'prop c = not (B.null (B.pack (repeat c)))'],
    ['refuted', 'prop c = T.null (T.pack (take 2 (repeat c)))'],
  ]);
});

describe('ratios', () => {
  table(
    ['Data.Ratio'],
    [
      ['proved', 'prop a = a + 0 == (a :: Rational)'],
      ['proved', 'prop = 0.5 + 2.5e-1 == (3 % 4 :: Rational)'],
      ['refuted', 'prop a b = a / b * b == (a :: Rational)'],
      ['refuted', 'prop (Positive a) = a >= (1 :: Rational)'],
      ['unsupported', 'prop a = a == (a :: Ratio Int)'],
      ['unsupported', 'prop = 0.1 + 0.2 == 0.3'],
    ],
  );

  it('are shown as fractions', () =>
    expect(counterexample([], 'prop a = fromInteger (floor a) == (a :: Rational)')).toMatch(/1 % 2/));

  it("are in lowest terms in a counterexample, also inside a type of the user's", () =>
    expect(
      statuses(
        'import Zeno\nimport Data.Ratio\ndata T = T Rational\nprop (T a) = proveBool (denominator a > 0)',
      ),
    ).toBe('unknown'));
});

describe('bits', () =>
  table(
    ['Data.Bits', 'Data.Word'],
    [
      ['proved', 'prop a = shiftL a 1 == 2 * (a :: Word32) && complement (complement a) == a'],
      ['refuted', 'prop a = shiftR (shiftL a 1) 1 == (a :: Word8)'],
      ['refuted', 'prop n = n < 8 ==> testBit (maxBound :: Word8) n'],
      ['unknown', 'prop = unsafeShiftL (1 :: Word8) 64 == 0'],
    ],
  ));

describe('arrays', () =>
  table(
    ['Data.Array'],
    [
      ['proved', 'prop x y = (listArray (Red, Blue) [x, x] // [(Blue, y)]) ! Blue == (y :: Int)'],
      ['proved', 'prop x = elems (listArray (0, 1 :: Int) (repeat x)) == [x, x :: Int]'],
      ['refuted', 'prop i = listArray (0, 1) [True, True] ! (i :: Int)'],
      ['refuted', 'prop a = length (a :: Array Int Bool) < 2'],
    ],
    'data Colour = Red | Blue deriving (Eq, Ord, Ix)',
  ));

describe('texts and byte strings', () => {
  const imports = ['qualified Data.Text as T', 'qualified Data.ByteString.Char8 as C'];
  table(imports, [
    ['proved', 'prop a b = T.length (a <> b) == T.length a + T.length b'],
    ['proved', 'prop = T.splitOn "," "a,b" == ["a", "b"] && T.pack "\\xD800" == "\\xFFFD"'],
    ['proved', 'prop s = T.unpack (T.pack s) == s'],
    ['unsupported', `prop c = T.head (T.pack (repeat c)) == c || True`],
    ['refuted', 'prop t = T.unwords (T.words t) == t'],
    ['refuted', `prop = C.unpack (C.singleton '\\x161') == "\\x161"`],
    ['conditional', `prop = not (T.null (T.pack ['a', undefined]))`],
  ]);

  it('are shown by the `pack` that is in scope', () => {
    expect(counterexample(imports, 'prop t = T.null t')).toMatch(/T\.pack \\"/);
    expect(counterexample(imports, 'prop t = C.null t')).toMatch(/C\.pack \\"/);
  });
});

describe('monad transformers', () => {
  table(
    ['Control.Monad.State', 'Control.Monad.Except', 'Control.Monad.Writer'],
    [
      ['proved', 'prop xs = execWriter (forM_ xs (\\x -> tell [x])) == (xs :: [Int])'],
      ['proved', 'prop n = n /= 0 ==> runState (runExceptT pop) n == (Right (), n - 1)'],
      ['refuted', 'prop n = execState (runExceptT pop) n == n - 1'],
      ['unsupported', 'prop = evalState (mfix (\\_ -> get)) True'],
    ],
    'pop :: ExceptT () (State Int) ()\npop = get >>= \\n -> when (n == 0) (throwError ()) >> put (n - 1)',
  );

  it.each([
    ['Lazy', 'conditional'],
    ['Strict', 'refuted'],
  ])('are %s in their pairs', (kind, expected) =>
    expect(
      statuses(`import Control.Monad.State.${kind}\nprop b = execState (state undefined >> put True) b`),
    ).toBe(expected),
  );

  it("let the program's own names hide what mtl no longer exports", () =>
    expect(statuses('import Control.Monad.State\nwhen b = b || not b\nprop b = when b')).toBe('proved'));

  it('do not take a name that an unknown module may have for what mtl once exported', () =>
    expect(statuses('import Control.Monad.State\nimport Far\nprop = when True Nothing == Nothing')).toBe(
      'unsupported',
    ));
});

describe("QuickCheck's instances", () =>
  table(
    ['Data.Word', 'Test.QuickCheck.Instances ()', 'qualified Data.Text as T'],
    [
      ['refuted', 'prop = forAll arbitrary (\\w -> w < (3 :: Word8))'],
      ['refuted', 'prop = forAll arbitrary T.null'],
      ['proved', 'prop = forAll arbitrary (\\a -> a + 0 == (a :: Rational))'],
    ],
  ));

describe('the small modules', () => {
  table(
    ['Control.Arrow', 'Control.DeepSeq', 'Control.Exception', 'Debug.Trace', 'GHC.Stack', 'Data.Typeable'],
    [
      ['proved', 'prop x = (fst &&& snd) (force x) == (x :: (Int, Bool))'],
      ['proved', 'f :: (HasCallStack, Typeable a) => a -> a\nf x = x\nprop b = f b || not b'],
      ['refuted', 'prop xs = traceShow (head xs :: Int) True'],
      ['unknown', 'prop b = assert b True'],
      ['unsupported', 'prop = typeOf True == typeOf False'],
    ],
  );

  it('have known names, so that a misspelt one is an error', () =>
    expect(errors('import System.IO\nimport System.Exit\nmain = hFlush stdout\nx = revrese')).toEqual([
      expect.stringMatching(/revrese is not in scope/),
    ]));

  it("give way to a project's own", () =>
    expect(
      statuses({
        'M.hs': 'import Data.Text\nprop = pack',
        'Data/Text.hs': 'module Data.Text where\npack = True',
      }),
    ).toBe('proved'));
});
