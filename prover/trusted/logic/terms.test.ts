import { describe, expect, it } from 'vitest';
import { equals, forall } from './formulas.ts';
import { Names, substitute, substituteTypes } from './substitution.ts';
import { apply, lambda, variable } from './terms.ts';
import { arrow, BOOL, INTEGER, typeVariable } from './types.ts';

const A = typeVariable('a');
const [x, y, z] = ['x', 'y', 'z'].map((name) => variable(name, A));
const f = variable('f', arrow([A, A], A));
const g = variable('g', arrow([A], A));

describe('terms', () => {
  it('are the same object when they differ only in bound names', () =>
    expect(lambda([x], x)).toBe(lambda([y], y)));
  it('tell variables apart by type', () => expect(variable('x', BOOL)).not.toBe(x));
  it('are well typed', () => expect(() => apply(g, [variable('p', BOOL)])).toThrow('wrong type'));
  it('list their free variables in order', () =>
    expect(lambda([y], apply(f, [z, apply(f, [y, x])])).variables).toEqual([f, z, x]));
  it('reduce as they are applied', () =>
    expect(apply(lambda([x, y], apply(f, [y, x])), [y, x])).toBe(apply(f, [x, y])));
  it('reduce under binders without capture', () => {
    const twice = lambda([g, x], apply(g, [apply(g, [x])]));
    const nested = lambda([y], apply(twice, [lambda([x], apply(f, [x, y]))]));
    expect(apply(nested, [x, z])).toBe(apply(f, [apply(f, [z, x]), x]));
  });
  it('reduce a redex whose argument is a bound variable', () => {
    const swapped = substitute(
      lambda([x, y], apply(f, [x, y])),
      new Map([[f, lambda([x, y], apply(f, [y, x]))]]),
    );
    expect(swapped).toBe(lambda([x, y], apply(f, [y, x])));
  });
});

describe('substitution', () => {
  it('captures nothing', () =>
    expect(substitute(forall([y], equals(x, y)), new Map([[x, y]]))).toBe(forall([z], equals(y, z))));
  it('is simultaneous', () =>
    expect(
      substitute(
        equals(x, y),
        new Map([
          [x, y],
          [y, x],
        ]),
      ),
    ).toBe(equals(y, x)));
  it('keeps types', () => expect(() => substitute(x, new Map([[x, g]]))).toThrow('another type'));
  it('of types reaches binders and constants', () => {
    const n = variable('n', INTEGER);
    expect(substituteTypes(forall([x], equals(x, x)), new Map([[A, INTEGER]]))).toBe(
      forall([n], equals(n, n)),
    );
  });
});

it('new names avoid old ones and each other', () => {
  const names = new Names([x, variable('x1', BOOL)]);
  expect([names.fresh('x', A), names.fresh('x', A), names.fresh('y', A)].map(({ name }) => name)).toEqual([
    'x2',
    'x3',
    'y',
  ]);
});
