import { describe, expect, it } from 'vitest';
import { loadFile } from '../../../index.ts';
import { outcomeWithin } from '../../../testing.ts';

/** The status of the last property, or the reason for its candidate. */
function outcome(source, others = {}) {
  const files = { 'M.hs': source, ...others };
  const file = loadFile('M.hs', { read: (path) => files[path], includeDirs: [] });
  expect(file.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { status, candidate } = outcomeWithin(file.prepare(file.properties.at(-1).name), 10_000).verdict;
  return candidate ? `${status}: ${candidate.why}` : status;
}

const QUICKCHECK = 'import Test.QuickCheck\n';
const EVEN = 'newtype Even = Even Integer deriving (Eq, Show)\nok (Even n) = even n\n';
/** Its method has no meaning, so that all that counts is that it is there. */
const INSTANCE = 'instance Arbitrary Even where arbitrary = fmap (Even . (* 2)) chooseAny\n';
const DOUBTED = /^unknown: .*the instance Arbitrary Even may never/;
const HIDDEN = /^unknown: .*an instance for Even in code that was not found or not read/;

describe('a value of a type with an instance that is not read', () => {
  const of = (property) => outcome(QUICKCHECK + EVEN + INSTANCE + property);

  it.each([
    'prop e = ok e',
    'prop es = all ok (es :: [Even])',
    'prop (b, m) = b || maybe True ok m',
    'prop (NonEmpty es) = ok (head es)',
    'prop (Blind e) = ok e',
    'prop f = ok (f True)',
    'prop (Fn f) = ok (f True)',
    'prop = forAll arbitrary ok',
    'prop = property (either ok ok)',
    'data Box = Box [Even]\nprop (Box es) = all ok es',
  ])('refutes nothing in %s', (property) => expect(of(property)).toMatch(DOUBTED));

  it.each([
    'prop = forAll (elements [Even 1]) ok',
    'prop es = any ok (es :: [Even])',
    'prop :: Even -> Bool -> Bool\nprop _ b = b',
  ])('is not needed to refute %s', (property) => expect(of(property)).toBe('refuted'));

  it("refutes a property in Zeno's own language, which has no tests", () =>
    expect(outcome(`import Zeno\n${QUICKCHECK}${EVEN}${INSTANCE}prop e = proveBool (ok e)`)).toBe('refuted'));
});

describe('an instance is noticed', () => {
  const PROPERTY = 'prop e = ok e';
  const TYPES = { 'Types.hs': `module Types where\n${EVEN}` };

  it('as an orphan in an imported module', () => {
    const orphans = `module Orphans where\n${QUICKCHECK}import Types\n${INSTANCE}`;
    expect(
      outcome(`import Types\nimport Orphans ()\n${PROPERTY}`, { ...TYPES, 'Orphans.hs': orphans }),
    ).toMatch(DOUBTED);
  });

  it.each([
    `import Test.Tasty.QuickCheck\n${EVEN}${INSTANCE}`,
    `import qualified Test.Tasty.QuickCheck as Q\n${EVEN}instance Q.Arbitrary Even\n`,
    `${QUICKCHECK}${EVEN}type Same = Even\ninstance Arbitrary Same\n`,
    `{-# LANGUAGE DeriveAnyClass #-}\n${QUICKCHECK}data Even = Even Integer deriving Arbitrary\nok (Even n) = even n\n`,
  ])('in %s', (source) => expect(outcome(source + PROPERTY)).toMatch(DOUBTED));

  it('where an import that was not found may have it', () =>
    expect(outcome(`import Types\nimport Generators\n${PROPERTY}`, TYPES)).toMatch(HIDDEN));

  it('where a splice may make it', () =>
    expect(
      outcome(`{-# LANGUAGE TemplateHaskell #-}\nimport Derive\n${EVEN}makeArbitrary ''Even\n${PROPERTY}`),
    ).toMatch(HIDDEN));

  it('in a declaration that cannot be read', () => {
    const source = `{-# LANGUAGE CPP #-}\n${QUICKCHECK}${EVEN}#if MIN_VERSION_unheard_of(1,0,0)\n${INSTANCE}#endif\n`;
    expect(outcome(source + PROPERTY)).toMatch(HIDDEN);
  });

  it('but not in a module that comes with GHC', () =>
    expect(outcome(`import Types\nimport Data.Map.Strict\n${PROPERTY}`, TYPES)).toBe('refuted'));

  it('but not in an import that cannot see the type', () =>
    expect(outcome(`import Generators\n${EVEN}${PROPERTY}`)).toBe('refuted'));

  it("where it overlaps QuickCheck's own, whose invariant then is no premise", () => {
    const instance =
      'instance {-# OVERLAPPING #-} Arbitrary (Positive Integer) where arbitrary = pure (Positive 0)\n';
    expect(outcome(`${QUICKCHECK}${instance}prop (Positive n) = n > (0 :: Integer)`)).toMatch(/^unknown: /);
  });

  it('for the argument of a function', () => {
    const source = `${QUICKCHECK}data T = P | Q\ninstance CoArbitrary T where coarbitrary _ = id\n`;
    expect(outcome(`${source}prop f = f P == (f Q :: Bool)`)).toMatch(/CoArbitrary T may not tell/);
  });
});

describe('a crash under elements', () => {
  it.each([
    'forAll (elements [(1, undefined)]) (\\(n, _) -> n == (1 :: Int))',
    'let bad = head [] in forAll (elements [(1, bad), (2, bad)]) (\\(n, _) -> n > (0 :: Int))',
  ])('refutes nothing in %s', (body) =>
    expect(outcome(`${QUICKCHECK}prop = ${body}`)).toMatch(/^unknown: .*an element/),
  );

  it.each([
    '= forAll (elements [(), undefined]) (\\() -> True)',
    'xs = forAll (elements [False, True, head xs]) (\\b -> b || not b)',
  ])('is not passed by after every value of the type, in prop %s', (rest) =>
    expect(outcome(`${QUICKCHECK}prop ${rest}`)).toMatch(/^unknown: .*an element/),
  );

  it('is excluded by a premise', () =>
    expect(
      outcome(`${QUICKCHECK}prop xs = xs /= [] ==> forAll (elements [False, head xs]) (\\b -> b <= head xs)`),
    ).toBe('proved'));

  it.each([
    'xs = forAll (elements xs) (|| True)',
    'xs = forAll (elements (filter (\\x -> x == x) xs)) (const True)',
    '= forAll (elements [0, 1]) (\\n -> div 1 n >= (0 :: Int))',
  ])('refutes prop %s', (rest) => expect(outcome(`${QUICKCHECK}prop ${rest}`)).toBe('refuted'));
});

describe("QuickCheck's own instances", () => {
  it('give no surrogate', () =>
    expect(outcome(`${QUICKCHECK}prop c = c /= '\\xD800'`)).toMatch(/^unknown: .*surrogate/));

  it('give other characters', () => expect(outcome(`${QUICKCHECK}prop c = c < '\\x100'`)).toBe('refuted'));

  it('give only positive numbers for type variables', () => {
    const poly = `${QUICKCHECK}import Test.QuickCheck.Poly\n`;
    expect(outcome(`${poly}prop (A n) = n > 0`)).toMatch(/^unknown: .*only positive/);
    expect(outcome(`${poly}prop xs = reverse xs == (xs :: [A])`)).toBe('refuted');
  });

  it('give only short lists at a limited size', () =>
    expect(outcome(`${QUICKCHECK}prop = mapSize (min 2) (\\xs -> length (xs :: [Bool]) < 3)`)).toMatch(
      /^unknown: .*limits the size/,
    ));

  it('sort by an unlawful order without making the list rise', () => {
    const order = 'data T = T deriving Eq\ninstance Ord T where { compare _ _ = EQ; _ <= _ = False }\n';
    expect(outcome(`${QUICKCHECK}${order}prop (Ordered xs) = length (take 2 (xs :: [T])) < 2`)).toBe(
      'refuted',
    );
  });
});
