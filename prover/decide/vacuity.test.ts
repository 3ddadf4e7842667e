import { describe, expect, it } from 'vitest';
import { loadFile } from '../index.ts';
import { outcomeWithin } from '../testing.ts';

function verdict(path, text) {
  const file = loadFile(path, { read: (each) => (each === path ? text : undefined), includeDirs: [] });
  const { status, vacuous } = outcomeWithin(file.prepare(file.properties[0].name), 30_000).verdict;
  return vacuous ? `${status}, vacuous` : status;
}

describe('impossible premises', () => {
  it.each([
    ['proved, vacuous', 'n < 0 && n > 0 ==> null xs'],
    ['proved, vacuous', 'n < 0 ==> n > 0 ==> n == n'],
    ['proved, vacuous', 'xs ++ [n] == xs ==> null xs'],
    ['proved', 'n > 0 ==> n >= 0'],
    ['proved', 'n == 123456 && xs == [n] ==> not (null xs)'],
    ['proved', 'n < 0 && n > 0 ==> False'],
  ])('in Haskell: %s for %s', (expected, body) => {
    const text = `import Test.QuickCheck\nprop_a :: Integer -> [Integer] -> Property\nprop_a n xs = ${body}`;
    expect(verdict('Test.hs', text)).toBe(expected);
  });

  it.each([
    ['proved, vacuous', 'length xs < 0 ⟹ xs = []'],
    ['proved', 'length xs = 0 ⟹ xs = []'],
    ['proved', 'length xs < 0 ⟹ False'],
  ])('in Isabelle: %s for %s', (expected, lemma) =>
    expect(verdict('T.thy', `theory T imports Main begin\nlemma "${lemma}" sorry\nend`)).toBe(expected),
  );

  it.each([
    ['proved, vacuous', '(=> (< x y) (< y x) (= x 7))'],
    ['proved', '(=> (< x y) (<= x y))'],
  ])('in SMT-LIB: %s for %s', (expected, goal) =>
    expect(verdict('t.smt2', `(prove (forall ((x Int) (y Int)) ${goal}))`)).toBe(expected),
  );

  it.each([
    ['proved', '(assert (distinct x x y))'],
    ['proved', '(assert (> x 0)) (assert (and (< x 0) (> y 0)))'],
    ['proved, vacuous', '(assert (and (> x 0) (< x 0))) (assert (and (> y 0) (< y 9)))'],
  ])('do not include the parts of an asserted goal: %s for %s', (expected, assertions) =>
    expect(verdict('t.smt2', `(declare-const x Int) (declare-const y Int) ${assertions} (check-sat)`)).toBe(
      expected,
    ),
  );
});
