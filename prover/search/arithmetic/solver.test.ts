import { describe, expect, it } from 'vitest';
import { INTEGER } from '../../logic/types.ts';
import { seeded } from '../../refute/inputs.ts';
import { verdictOf } from '../../testing.ts';
import { arithmetic, NATURAL, NIBBLE, randomFormula } from './testing.ts';

const range = (least, greatest) => Array.from({ length: greatest - least + 1 }, (_, i) => BigInt(least + i));

function holdsOn(context, formula, numbers) {
  const code = context.tester.evaluator.compile(formula, formula.variables);
  const all = (values) =>
    values.length === formula.variables.length ? code(...values) : numbers.every((n) => all([...values, n]));
  return all([]);
}

// The brute force is exhaustive only for nibbles, so elsewhere some of what it passes is false further out.
it.each([
  ['integers', INTEGER, false, range(-12, 12), 0.9],
  ['natural numbers', NATURAL, false, range(0, 20), 0.9],
  ['numbers that wrap around', NIBBLE, false, range(-8, 7), 0.6],
  ['products', INTEGER, true, range(-12, 12), 0.8],
])(
  'of random formulas about %s, none is proved that brute force refutes, and most of the rest are',
  (_, type, products, numbers, share) => {
    const { context, proves } = arithmetic();
    const random = seeded(4);
    const outcomes = Array.from({ length: 500 }, () => {
      const formula = randomFormula(random, type, products);
      return { holds: holdsOn(context, formula, numbers), proved: proves(formula) };
    });
    const count = (holds, proved) =>
      outcomes.filter((each) => each.holds === holds && each.proved === proved).length;
    expect(count(false, true)).toBe(0);
    expect(count(false, false)).toBeGreaterThan(100);
    expect(count(true, true)).toBeGreaterThan(share * (count(true, true) + count(true, false)));
  },
  60_000,
);

describe('in Haskell', () => {
  it.each([
    ['a cut', '2 * a /= 2 * b + 1'],
    ['parity', 'even (a + 1) == odd a'],
    ['floored division', 'b == 0 || div a b * b + mod a b == a'],
    ['truncated division', 'quot a 3 * 3 + rem a 3 == a && abs (rem a 3) < 3'],
    ['the sign of a remainder', 'mod a (-3) <= 0'],
    ['minima and maxima', 'min a b + max a b == a + b && abs (a + b) <= abs a + abs b'],
    ['a product of known signs', 'a <= 0 || b >= 0 || a * b < 0'],
    ['a square', 'a * a >= 0'],
    ['a ring law', '(a + b) * (a - b) == a * a - b * b'],
    ['an equation that two bounds force', 'a > b || b > a || [a] == [b]'],
    ['induction along a recursion', 'a < 0 || 2 * total a == a * (a + 1)'],
  ])('%s is proved', (_, body) => {
    const source = `total :: Integer -> Integer\ntotal n = if n <= 0 then 0 else n + total (n - 1)\nprop :: Integer -> Integer -> Bool\nprop a b = ${body}`;
    expect(verdictOf(source).status).toBe('proved');
  });
});
