import { describe, expect, it } from 'vitest';
import { language, statuses } from '../testing.ts';

describe('MonoLocalBinds', () => {
  /** True if `big` is generalised, so that its first use is at `Integer`, and false if both are at `Int`. */
  const uses = (locals) => `prop b = big 1 > 0 && big (0 :: Int) == 0 || b && not b\n  where { ${locals} }`;
  const OPEN = uses('big k = const (k * 2 ^ 63) b');

  it.each([
    ['', OPEN, 'proved'],
    ['MonoLocalBinds', OPEN, 'refuted'],
    ['TypeFamilies', OPEN, 'refuted'],
    ['GHC2024', OPEN, 'refuted'],
    ['GADTs, NoMonoLocalBinds', OPEN, 'proved'],
    ['GADTs', uses('big k = k * 2 ^ 63'), 'proved'],
    ['GADTs', uses('c = b; big k = const (k * 2 ^ 63) c'), 'refuted'],
    ['GADTs', uses('c :: Bool; c = b; big k = const (k * 2 ^ 63) c'), 'proved'],
    ['GADTs', uses('n = 63; big k = k * 2 ^ n'), 'refuted'],
    ['GADTs', uses('n = 63 :: Int; big k = k * 2 ^ n'), 'proved'],
  ])('with %j in %j', (names, source, status) =>
    expect(statuses(language(names || 'Haskell2010', source))).toBe(status),
  );

  it.each([
    ['a pattern binds', 'f (_ :: u)', 'u -> u', 'unsupported'],
    ['a synonym drops', 'type K a = ()\nf :: forall u. u -> Bool\nf _', 'K u -> ()', 'unsupported'],
    ['an outer signature binds', 'f :: forall u. u -> Bool\nf _', 'u -> u', 'refuted'],
    ['nothing else binds', 'f _', 'u -> u', 'proved'],
  ])('beside a signature with a variable that %s', (_, head, type, status) => {
    const locals = `c :: ${type}; c = id; big k = const (k * 2 ^ 63) c`;
    const source = `${head} = big 1 > 0 && big (0 :: Int) == 0 where { ${locals} }\nprop = f ()`;
    expect(statuses(language('MonoLocalBinds, ScopedTypeVariables', source))).toBe(status);
  });
});

describe('the monomorphism restriction', () => {
  const SHARED = 'n = 2 ^ 63\nm = n :: Int\nprop = n > 0';

  it.each([
    ['Haskell2010', 'refuted'],
    ['NoMonomorphismRestriction', 'proved'],
    ['NoMonomorphismRestriction, MonomorphismRestriction', 'refuted'],
  ])('under %s', (names, status) => expect(statuses(language(names, SHARED))).toBe(status));

  it.each([
    ['a function that cannot be read', 'f = take n (far 1.5)'],
    ['an instance of an unknown class', 'instance Far () where far _ = n'],
    ['a method that has no meaning', 'instance Show (a -> b) where showsFar = n'],
    ['a splice', 'far [| n |]'],
    ['another binding of the same open type', 'm = n + 1\nf = far m'],
    ['a function of the same open type', 'g x = x + n\nf = far g'],
  ])('chooses no default for what is used in %s', (_, use) =>
    expect(statuses(language('TemplateHaskell', `import Far\nn = 2 ^ 63\n${use}\nprop = n > 0`))).toBe(
      'unsupported',
    ),
  );

  it('keeps a type that the code that was read decides', () =>
    expect(statuses('import Far\nn = 5\nm = n :: Int\nf = far n\nprop = n > 0')).toBe('proved'));

  it('chooses no default for what is used in a label that cannot be read', () =>
    expect(
      statuses('import Far\nimport Test.QuickCheck\nprop = let n = 2 ^ 63 in label (far n) (n > 0)'),
    ).toBe('unsupported'));

  it('passes over no default type that may have an instance elsewhere', () =>
    expect(
      statuses(
        'import Far\ndefault (Int, Integer)\nclass C a where { c :: a -> Bool }\ninstance C Integer where { c _ = True }\nprop = c 1',
      ),
    ).toBe('unsupported'));
});

describe('a type variable of a signature', () => {
  /** True at `Integer`, to which an `a` of its own defaults, and false at the `Int` that a scoped one is. */
  const BODY = 'g (2 ^ 63) where { g :: (Num a, Ord a) => a -> Bool; g y = y > 0 }';
  const bound = (type) => `f :: ${type}\nf _ = ${BODY}\nprop = f (0 :: Int)`;
  const FORALL = 'forall a. (Num a, Ord a) => a -> Bool';
  const instance = (body) =>
    `class C t where { f :: t -> Bool }\ninstance (Num a, Ord a) => C [a] where\n  f xs = ${body}\nprop = f [1 :: Int]`;

  it.each([
    ['Haskell2010, RankNTypes', bound(FORALL), 'proved'],
    ['ScopedTypeVariables', bound(FORALL), 'refuted'],
    ['ScopedTypeVariables', bound(`(${FORALL})`), 'proved'],
    ['ScopedTypeVariables', bound('(Num a, Ord a) => a -> Bool'), 'proved'],
    ['RankNTypes', bound(FORALL), 'unsupported'],
    ['Safe', bound(FORALL), 'refuted'],
    ['Haskell2010', instance(BODY), 'proved'],
    ['GHC2021', instance(BODY), 'refuted'],
    ['Safe', instance(BODY), 'unsupported'],
    ['Safe', instance(BODY.replace('(2 ^ 63)', '(sum xs)')), 'proved'],
  ])('under %s in %j', (names, source, status) => expect(statuses(language(names, source))).toBe(status));

  it.each([
    [
      'an instance',
      `class C t where { f :: (Num a, Ord a) => t -> a -> Bool }\ninstance C () where\n  f :: forall a. (Num a, Ord a) => () -> a -> Bool`,
    ],
    ['a class', `instance C ()\nclass C t where\n  f :: forall a. (Num a, Ord a) => t -> a -> Bool`],
  ])('of a method is in scope in %s', (_, start) =>
    expect(statuses(language('GHC2021', `${start}\n  f _ _ = ${BODY}\nprop = f () (0 :: Int)`))).toBe(
      'refuted',
    ),
  );

  it('is no wildcard', () =>
    expect(statuses(language('PartialTypeSignatures', 'f :: _ -> Bool\nf x = x > 0\nprop = f 1'))).toBe(
      'proved',
    ));
});

describe('an instance', () => {
  const CLASS = 'class C a where { c :: a -> Int }\n';
  const GENERAL = 'instance C [a] where { c _ = 1 }\n';
  const SPECIFIC = 'instance {-# OVERLAPPING #-} C [Bool] where { c _ = 2 }\n';
  const split = (early, claim) => ({
    'M.hs': `import L\n${SPECIFIC}prop = ${claim}`,
    'L.hs': `module L where\n${CLASS}${GENERAL}${early}`,
  });

  it.each([
    ['e = c [True]', '(e, c [True]) == (1, 2)', 'proved'],
    ['e :: [a] -> Int\ne = c', 'e [True] == 1', 'proved'],
    ['through :: C a => a -> Int\nthrough = c\ne = through [True]', 'e == 2', 'unsupported'],
  ])('is chosen where %j is written', (early, claim, status) =>
    expect(statuses(split(early, claim))).toBe(status),
  );

  it('is the most specific, through any function, where one module has both', () =>
    expect(
      statuses(`${CLASS}${GENERAL}${SPECIFIC}twice x = c x + c x\nprop = (twice [True], twice "") == (4, 2)`),
    ).toBe('proved'));

  it("is each module's own, where two have one for the same type", () => {
    const orphan = (name, n) =>
      `module ${name} where\nimport L\ninstance C () where { c _ = ${n} }\nv = c ()`;
    const files = { 'L.hs': `module L where\n${CLASS}`, 'A.hs': orphan('A', 1), 'B.hs': orphan('B', 2) };
    expect(
      statuses({ 'M.hs': 'import qualified A\nimport qualified B\nprop = (A.v, B.v) == (1, 2)', ...files }),
    ).toBe('proved');
  });

  it('is not put off to the caller where GHC may choose an incoherent one at once', () =>
    expect(
      statuses(
        `${CLASS}${GENERAL}${SPECIFIC.replace('OVERLAPPING', 'INCOHERENT')}f xs = c (reverse xs)\nprop = f [True] == 2`,
      ),
    ).toBe('unsupported'));

  it('is not chosen where one that cannot be read may overlap it', () =>
    expect(
      statuses(
        `import Far\n${CLASS}${GENERAL}instance {-# OVERLAPPING #-} C Far where { c _ = 2 }\nprop = c [True] == 1`,
      ),
    ).toBe('unsupported'));

  it.each([
    ['Haskell2010, DeriveFoldable', 'proved'],
    ['GHC2021', 'refuted'],
    ['DeriveFoldable', 'unsupported'],
  ])('of Foldable for a newtype is taken over or derived, under %s', (names, status) => {
    const source = `data Box a = Box a
instance Foldable Box where { foldr f z (Box x) = f x z; length _ = 7 }
newtype N a = N (Box a) deriving Foldable
prop = length (N (Box ())) == 1`;
    expect(statuses(language(names, source))).toBe(status);
  });
});
