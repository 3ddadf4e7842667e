import { describe, expect, it } from 'vitest';
import { core } from '../fixtures.ts';

const TYPES = `import Data.List
import Numeric.Natural
data Own = Own Int deriving Eq
instance Ord Own where _ <= _ = True
data Derived a = Leaf | Node (Derived a) a deriving (Eq, Ord)
data Holder = Holder Own deriving (Eq, Ord)
`;

const statement = (type, body) => core(`${TYPES}prop :: ${type} -> Bool\nprop xs = ${body}`)[0];

describe('a library function with a plain definition', () => {
  it.each(['[Int]', '[(Char, Maybe Bool)]', '[Derived Integer]'])('keeps it at %s', (type) =>
    expect(statement(type, 'null (sort xs)')).toBe('null (sort xs)'),
  );

  it.each(['[Own]', '[[Own]]', '[Derived Own]', '[Holder]', 'Ord a => [a]'])(
    "runs base's algorithm at %s",
    (type) => expect(statement(type, 'null (sort xs)')).toMatch(/^null \(sortBy/),
  );

  it('looks only at the classes that it uses', () => {
    expect(statement('[Own]', 'null (nub xs)')).toBe('null (nub xs)');
  });

  it.each([
    ['Num a => [a]', 'sum xs', 'sumFromLeft'],
    ['Num a => [a]', 'product xs', 'productFromLeft'],
    ['[Own]', 'maximum xs', 'maximumFromLeft'],
    ['[Own]', 'minimum xs', 'minimumFromLeft'],
    ['[Own]', 'insert (Own 0) xs', 'insertBy'],
    ['[Own]', 'sortOn id xs', 'mergeSortOn'],
    ['Eq a => [a]', 'nub xs', 'nubBy'],
    ['Num a => a', 'xs ^ 2', 'powerBySquaring'],
    ['Integral a => a', 'even xs', 'evenByRem'],
  ])('has a variant at %s for %s', (type, call, variant) =>
    expect(statement(type, `null [${call}]`)).toContain(variant),
  );
});

describe('a literal of Natural', () => {
  it('is the number itself', () => expect(statement('Natural', 'xs < 3')).toBe('xs < 3'));

  it('is still checked when it is negative', () =>
    expect(statement('Natural', 'xs < fromInteger (-3)')).toContain('fromInteger'));
});
