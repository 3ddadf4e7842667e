import { expect, it } from 'vitest';
import { loadFile } from '../../../index.ts';
import { outcomeWithin } from '../../../testing.ts';
import { statuses } from '../testing.ts';

const CABAL = `name: bags
library
  exposed-modules: Bag
  build-depends: base, QuickCheck
test-suite spec
  main-is: Spec.hs
  other-modules: Util
  build-depends: base, bags, QuickCheck
`;

function load(path, modules) {
  const files = { 'bags.cabal': CABAL, ...modules };
  const packageAt = () => ({ descriptions: ['bags.cabal'], root: '', within: '' });
  return loadFile(path, { read: (file) => files[file.replace(/^(\.\/)+/, '')], includeDirs: [], packageAt });
}

it('does not list a helper that only the properties of another module apply', () => {
  const { properties } = load('Util.hs', {
    'Util.hs':
      'module Util where\nimport Test.QuickCheck\nsame a b = a === (b :: Int)\nlaw b = b === (b && b)',
    'Spec.hs': 'import Test.QuickCheck\nimport Util\nprop_a n = same n n\nprop_b = property law',
  });
  expect(properties.map(({ name }) => name)).toEqual(['law']);
});

it.each([
  ['instance Arbitrary Bag where arbitrary = pure (Bag [])', 'unknown'],
  ['main = print ()', 'refuted'],
])('takes account of a test module with %s', (declaration, expected) => {
  const file = load('Bag.hs', {
    'Bag.hs': 'module Bag where\nnewtype Bag = Bag [Bool]\nprop_empty (Bag xs) = null xs',
    'Spec.hs': `import Bag\nimport Test.QuickCheck\n${declaration}`,
  });
  const { verdict } = outcomeWithin(file.prepare('prop_empty'), 10_000);
  expect(verdict.status).toBe(expected);
});

it.each([
  ['n = n < (5 :: Natural)', 'instance Arbitrary Natural where arbitrary = elements [0 .. 4]', 'unknown'],
  ['n = n < (5 :: Natural)', 'instance Arbitrary T where arbitrary = pure T', 'refuted'],
  ['s = s /= "a"', 'instance {-# OVERLAPPING #-} Q.Arbitrary String where arbitrary = pure ""', 'unknown'],
  ['s = s /= "a"', 'instance {-# OVERLAPPING #-} Arbitrary [T] where arbitrary = pure []', 'refuted'],
  [
    'f = f True :: Bool',
    'instance {-# OVERLAPPING #-} Arbitrary (Bool -> Bool) where arbitrary = pure id',
    'unknown',
  ],
  [
    'b = b || not b',
    'instance {-# OVERLAPPING #-} Testable (Bool -> Bool) where property f = f True === False',
    'unsupported',
  ],
  [
    'b = b || not b',
    'instance {-# OVERLAPPING #-} Testable (Int -> Bool) where property f = f 0 === False',
    'proved',
  ],
  ['n = n < (5 :: Int)', 'instance Arbitrary T where arbitrary = T <$> (arbitrary :: Gen Int)', 'refuted'],
])('looks for an orphan of a library type: prop %s beside %s', (property, declaration, expected) => {
  const project = {
    'Bag.hs': `module Bag where\nimport Numeric.Natural\nprop ${property}`,
    'Spec.hs': `import Bag\nimport Test.QuickCheck\n${declaration}`,
    'bags.cabal': CABAL,
  };
  expect(statuses(project)).toBe(expected);
});

it.each([
  ['import Orphans', 'unknown'],
  ['', 'refuted'],
])('takes account of what a user of the module imports: %s', (line, expected) => {
  const files = {
    'Bag.hs': 'module Bag where\nimport Numeric.Natural\nprop_small n = n < (5 :: Natural)',
    'Spec.hs': `import Bag\n${line}`,
    'Orphans.hs': 'module Orphans where\ninstance Arbitrary Natural where arbitrary = pure 0',
  };
  const imports = { 'Bag.hs': [], 'Spec.hs': line ? ['Bag', 'Orphans'] : ['Bag'], 'Orphans.hs': [] };
  const file = loadFile('Bag.hs', {
    read: (path) => files[path.replace(/^(\.\/)+/, '')],
    includeDirs: [],
    listingAt: () => ({ name: 'bags', folders: [], imports }),
  });
  const { verdict } = outcomeWithin(file.prepare('prop_small'), 10_000);
  expect(verdict.status).toBe(expected);
});
