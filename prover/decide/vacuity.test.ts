import { describe, expect, it } from 'vitest';
import { loadFile } from '../index.ts';

function verdict(path, text) {
  const file = loadFile(path, { read: (each) => (each === path ? text : undefined), includeDirs: [] });
  let polls = 0;
  const options = { check: true, solve: true, outOfTime: () => polls++ > 30_000 };
  const { status, vacuous } = file.prepare(file.properties[0].name).decide(options).verdict;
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
});
