import { describe, expect, it } from 'vitest';
import { seeded } from '../evaluate/inputs.ts';
import { verdictOf } from '../testing.ts';
import { equals } from '../trusted/logic/formulas.ts';
import { literal, variable } from '../trusted/logic/terms.ts';
import { INTEGER } from '../trusted/logic/types.ts';
import { operate } from './terms.ts';
import { arithmetic, NATURAL, NIBBLE, randomFormula } from '../search/arithmetic/testing.ts';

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

it('proves no formula about division by a variable that brute force refutes, and most of the rest', () => {
  const { context, proves } = arithmetic();
  const random = seeded(7);
  const [x, y, d] = ['x', 'y', 'd'].map((name) => variable(name, NATURAL));
  const divisor = operate('add', d, literal(1n, NATURAL));
  const term = (depth) =>
    depth === 0
      ? [x, y, divisor][random(3)]
      : random(2)
        ? operate(random(4) ? 'add' : 'multiply', term(depth - 1), term(random(depth)))
        : operate(random(3) ? 'modulo' : 'divide', term(depth - 1), divisor);
  const outcomes = Array.from({ length: 1500 }, () => {
    const formula = equals(operate('modulo', term(2), divisor), operate('modulo', term(1), divisor));
    return { formula, holds: holdsOn(context, formula, range(0, 7)) };
  });
  const [valid, invalid] = [true, false].map((truth) =>
    outcomes.filter(({ holds }) => holds === truth).slice(0, 40),
  );
  expect(invalid.filter(({ formula }) => proves(formula))).toEqual([]);
  expect(valid.filter(({ formula }) => proves(formula)).length).toBeGreaterThan(36);
}, 60_000);

it('settles the premise of a hypothesis that follows only from several constraints together', () => {
  const source = `data T = L | N T T
count :: T -> Integer
count L = 1
count (N l r) = 1 + count l + count r
prop t = mod (count t) 2 /= 0`;
  expect(verdictOf(source).status).toBe('proved');
});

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
    ['the remainder of a multiple', 'b == 0 || mod (a * b) b == 0 && div (a * b) b == a'],
    ['a remainder taken early in a sum', 'b <= 0 || mod (mod a b + 7) b == mod (a + 7) b'],
    ['a remainder taken early in a product', 'b <= 0 || mod (mod a b * a) b == mod (a * a) b'],
    ['a step round a ring buffer', 'a < 0 || a >= b || mod (a + 1) b == (if a + 1 == b then 0 else a + 1)'],
    ['a factor that cancels', 'b <= 0 || b * a /= b * (2 * a + 1) || a == -1'],
    ['a number and its square', 'a <= a * a'],
    ['the square of a difference', '2 * a * b <= a * a + b * b'],
    ['the parity of a product', 'even (a * b) == (even a || even b)'],
    ['a cube by its residues', 'mod (a * a * a - a) 3 == 0'],
    ['a ring law', '(a + b) * (a - b) == a * a - b * b'],
    ['an equation that two bounds force', 'a > b || b > a || [a] == [b]'],
    ['induction along a recursion', 'a < 0 || 2 * total a == a * (a + 1)'],
  ])('%s is proved', (_, body) => {
    const source = `total :: Integer -> Integer\ntotal n = if n <= 0 then 0 else n + total (n - 1)\nprop :: Integer -> Integer -> Bool\nprop a b = ${body}`;
    expect(verdictOf(source).status).toBe('proved');
  });
});
