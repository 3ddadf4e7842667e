import { describe, expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

describe('the variables of a pattern binding share their types', () => {
  it.each([
    ['at top level', 'xs :: [Int]\n(xs, ys) = splitAt 0 []\nprop = sum ys + 2 ^ 63 > 0'],
    ['in a let', 'prop = let { a :: [Int]; (a, b) = splitAt 0 [] } in sum b + 2 ^ 63 > 0'],
    [
      'when they are overloaded',
      language('NoMonomorphismRestriction', 'a :: Int\n[a, b] = [1, 2 ^ 63]\nprop = b > 0'),
    ],
  ])('%s', (_, source) => expect(statuses(source)).toBe('refuted'));

  it('and stay polymorphic beside a signature', () =>
    expect(
      statuses('f :: a -> a\nn :: Int\n(f, g, n) = (id, id, 1)\nprop = f (g True) && f (g n) == 1'),
    ).toBe('proved'));

  it.each([
    ['let (dup . fromInteger -> (a, b)) = 2 ^ 63 in a < (0 :: Int) && b > 0', 'unsupported'],
    ['let { a :: Int; (fromInteger -> a@b) = 2 ^ 63 } in b > 0', 'unsupported'],
    ['let (toEnum -> a) = 1 in a && True', 'unsupported'],
    ['let (dup . fromInteger -> (a :: Int, b)) = 2 ^ 63 in b > 0', 'refuted'],
    ['let (dup -> (a, b)) = 2 ^ 63 in a < (0 :: Int) && b > 0', 'refuted'],
  ])('unless a view leaves them open: %s', (body, status) =>
    expect(statuses(language('ViewPatterns, ScopedTypeVariables', `dup x = (x, x)\nprop = ${body}`))).toBe(
      status,
    ),
  );

  it('and an error in the pattern is reported once', () =>
    expect(statuses('(Just a c, b) = ((), ())\nprop = b == ()')).toBe('error on 1, unsupported'));
});

describe('no default is chosen for a type that may be decided by', () => {
  it.each([
    ['a pattern that cannot be read', 'n = 2 ^ 53\n(x :: Double, y) = (n, ())\nprop = n + 1 /= n'],
    [
      'the context of an instance',
      `data V a = V a deriving Eq
instance Fractional a => Show (V a) where show _ = ""
differ :: (Eq a, Show a) => a -> a -> Bool
differ = (/=)
prop = V (2 ^ 53) \`differ\` V (2 ^ 53 + 1)`,
    ],
    ['a percentage', 'import Test.QuickCheck\nn = 2 ^ 53\nprop = cover n True "" (n + 1 /= n)'],
    ...['(cover $ n) True ""', 'flip cover True n ""', '(coverTable "t") [("", n)]'].map((wrapper) => [
      `the percentage in ${wrapper}`,
      `import Test.QuickCheck\nn = 2 ^ 53\nprop = ${wrapper} (n + 1 /= n)`,
    ]),
    ['a rule', 'n = 2 ^ 63\n{-# RULES "x" take n = id #-}\nprop = n > 0'],
    ['a specialisation', 'n = 2 ^ 63\nprop = n > 0\nf x = x + n\n{-# SPECIALISE f :: Int -> Int #-}'],
    ['a splice', language('TemplateHaskell', 'import Far\nn = 2 ^ 63\nk = $far\nprop = n > 0')],
    [
      'an instance for Double',
      language(
        'OverloadedStrings',
        'import Data.String\ninstance IsString Double where fromString _ = 0\nprop = "a" /= "b"',
      ),
    ],
    [
      'an instance for the unit type',
      language(
        'OverloadedStrings, ExtendedDefaultRules',
        'import Data.String\ninstance IsString () where fromString _ = ()\nprop = "a" /= "b"',
      ),
    ],
    ['a fraction in a label', 'import Test.QuickCheck\nn = 2 ^ 53\nprop = collect [n, 2.5] (n + 1 /= n)'],
  ])('%s', (_, source) => expect(statuses(source)).toBe('unsupported'));
});

describe('a default', () => {
  it.each(['((Int, Int))', '((Int, Int), Int)'])('can be a tuple: %s', (types) =>
    expect(
      statuses(
        `default ${types}\ninstance (Num a, Num b) => Num (a, b) where fromInteger _ = (0, 0)\nprop = 1 /= 2`,
      ),
    ).toBe('refuted'),
  );

  it('is chosen before a splice of a later group', () =>
    expect(
      statuses(language('TemplateHaskell', 'import Far\nn = 2 ^ 63\nprop = n > 0\nreturn []\nk = $far')),
    ).toBe('proved'));

  it('is not needed for an overloaded string that is a list', () =>
    expect(statuses(language('OverloadedStrings', 'prop = reverse "ab" == "ba"'))).toBe('proved'));

  it('is String for an overloaded string', () =>
    expect(statuses(language('OverloadedStrings', 's = "a"\nprop_a = s == s\nprop_b = "a" == "b"'))).toBe(
      'proved, refuted',
    ));

  it("is that of a recursive group's own module, for a variable that one member's type lacks", () =>
    expect(
      statuses({
        'M.hs': 'import O\nprop = f True',
        'O.hs':
          'module O where\ndefault (Int)\nf b = not b || g 1 > 0\ng y = if f False then y * 2 ^ 63 else 0',
      }),
    ).toBe('refuted'));
});

describe('an incoherent instance', () => {
  const INSTANCES = `class C a where m :: a -> Bool
instance C [a] where m _ = False
instance {-# INCOHERENT #-} C [Int] where m _ = True
`;

  it('is chosen at a known type', () => expect(statuses(`${INSTANCES}prop = m [1 :: Int]`)).toBe('proved'));

  it('is not waited for', () =>
    expect(statuses(`${INSTANCES}g x = m [x]\nprop = g (1 :: Int)`)).toBe('unsupported'));
});

it('MonoLocalBinds looks at all of a recursion that passes through a signature', () =>
  expect(
    statuses(
      language(
        'MonoLocalBinds',
        `t :: Int -> Bool
t x = f (2 ^ 63) > 0
  where f y = const y g
        g :: Int
        g = f x
prop = t 1`,
      ),
    ),
  ).toBe('refuted'));

it('an overlapping instance after a splice is not taken for the calls before it', () =>
  expect(
    statuses(
      language(
        'TemplateHaskell',
        `class C a where m :: a -> Bool
instance C [a] where m _ = False
prop = m "x"
return []
instance {-# OVERLAPPING #-} C [Char] where m _ = True`,
      ),
    ),
  ).toBe('unsupported'));

it.each([
  ['data Q (a :: k) b = Q b\nprop = case Q @_ @Int (2 ^ 63) of Q b -> b > 0', 'unsupported'],
  ['data Q (a :: *) b = Q b\nprop = case Q @_ @Int (2 ^ 63) of Q b -> b > 0', 'refuted'],
])('a type argument may be one for a kind variable: %j', (source, status) =>
  expect(statuses(language('GHC2021', source))).toBe(status),
);

it('a bang on an overloaded binding is no crash', () =>
  expect(statuses('prop = let { x :: Num a => a; !x = undefined } in True')).toBe('unsupported'));

it.each([
  ['NoMonomorphismRestriction', '(!x) = div 1 0', 'unsupported'],
  ['NoMonomorphismRestriction', '!(Just x) = if True then Nothing else Just 1', 'unsupported'],
  ['NoMonomorphismRestriction', '!(Just x) = if True then Nothing else Just True', 'refuted'],
  ['MonomorphismRestriction', '!(Just x) = if True then Nothing else Just 1', 'refuted'],
])('nor is one on an overloaded pattern binding: %s, %s', (extension, binding, status) =>
  expect(statuses(language(`BangPatterns, ${extension}`, `prop = let ${binding} in True`))).toBe(status),
);

it.each([
  'class A a => B a\nclass Fractional a => A a\nf :: B a => a -> a\nf x = x + 1',
  'class X a where { m :: Y b => a -> b; m _ = 1 }\nclass Fractional a => Y a',
  'f :: forall a. forall b. a -> b -> ()\nf _ _ = ()',
])('a signature that cannot be read in full is no error: %j', (source) =>
  expect(statuses(`${source}\nprop = True`)).toBe('proved'),
);

it.each([
  ['data T a b = T { f :: b, g :: a }', 'proved'],
  ['data T a b where T :: { f :: b, g :: a } -> T a b', 'unsupported'],
])('the type arguments of a field follow its constructor: %s', (declaration, status) =>
  expect(statuses(`${declaration}\nprop = f @Int (T (2 ^ 63) 0) > 0`)).toBe(status),
);
