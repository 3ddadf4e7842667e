import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { interpolate } from './interpolation.ts';

const grid = (count) =>
  count === 0 ? [[]] : grid(count - 1).flatMap((rest) => [0, 1, 2, 3, 5, 8, 9].map((n) => [n, ...rest]));
const observed = (count, f) => grid(count).map((inputs) => ({ inputs, result: f(...inputs) }));
const valueOf = (parts, inputs) =>
  parts.reduce(
    (sum, { coefficient, product }) => sum + product.reduce((p, i) => p * inputs[i], coefficient),
    0,
  );

describe('interpolation', () => {
  it('finds any cubic in four inputs, and so predicts it elsewhere', () => {
    const part = fc.record({
      coefficient: fc.integer({ min: -9, max: 9 }),
      product: fc.array(fc.nat(3), { maxLength: 3 }),
    });
    fc.assert(
      fc.property(fc.array(part), (parts) => {
        const found = interpolate(observed(4, (...inputs) => valueOf(parts, inputs)));
        expect(valueOf(found.parts, [11, 23, 17, 40])).toBe(valueOf(parts, [11, 23, 17, 40]));
      }),
      { seed: 1, numRuns: 10 },
    );
  });
  it('finds fractional coefficients', () =>
    expect(interpolate(observed(1, (n) => (n * (n + 1)) / 2))).toEqual({
      denominator: 2,
      parts: [
        { coefficient: 1, product: [0] },
        { coefficient: 1, product: [0, 0] },
      ],
    }));
  it('finds nothing for a power or a minimum', () => {
    expect(interpolate(observed(1, (n) => 2 ** n))).toBeUndefined();
    expect(interpolate(observed(2, Math.min))).toBeUndefined();
  });
  it('does not trust too few points', () =>
    expect(interpolate(observed(1, (n) => n).slice(0, 3))).toBeUndefined());
});
