import { describe, expect, it } from 'vitest';
import { BASICS, verdictOf } from '../testing.ts';

const refute = (source) => verdictOf(BASICS + source, { solve: false }).counterexample;
const input = (source) =>
  refute(source)
    ?.bindings.map(({ name, value }) => `${name} = ${value}`)
    .join(', ');

describe('a counterexample', () => {
  it('is a smallest one', () => expect(input('p n = proveBool (n <= S (S Z))')).toBe('n = S (S (S Z))'));
  it('meets the premises', () =>
    expect(input('p xs = givenBool (S Z <= len xs) $ givenBool (sorted xs) $ prove (rev xs :=: xs)')).toBe(
      'xs = [Z, S Z]',
    ));
  it('gives a type variable values that differ', () =>
    expect(input('p x y = prove ([x, y] :=: [y, x])')).toMatch(/^x = (0, y = 1|1, y = 0)$/));
  it('tabulates a function', () =>
    expect(input('p f = prove (f Z :=: (f (S Z) :: Bool))')).toMatch(/^f = \\x -> if x == (Z|S Z) then/));
  it('comes with both sides evaluated', () =>
    expect(refute('p n = prove (n + n :=: n)').sides).toEqual([
      { expression: 'n + n', value: 'S (S Z)' },
      { expression: 'n', value: 'S Z' },
    ]));
  it('can be a crash, with its place', () =>
    expect(refute('first (x : _) = x\np xs = proveBool (first xs)')).toMatchObject({
      bindings: [{ value: '[]' }],
      crash: expect.stringMatching(/first.*Test\.hs:\d+:\d+/),
    }));
  it('is not a crash that laziness avoids', () =>
    expect(refute('first (x : _) = x\nkeep a _ = a\np xs = proveBool (keep True (first xs))')).toBeNull());
  it('is found behind an endless list', () =>
    expect(
      input(
        'again x = x : again x\ntwo (x : y : _) = [x, y]\np n = givenBool (S Z <= n) $ prove (two (again n) :=: [n, Z])',
      ),
    ).toBe('n = S Z'));
  it('marks the largest parts that do not matter, beside the complete value', () =>
    expect(
      refute(
        'p xs t = proveBool (if len xs <= S Z then True else case t of { Tip -> True; Fork _ b _ -> b })',
      ).bindings,
    ).toEqual([
      { name: 'xs', value: '[0, 0]', pattern: '_ : _ : _' },
      { name: 't', value: 'Fork Tip False Tip', pattern: 'Fork _ False _' },
    ]));
  it('marks nothing where everything matters', () =>
    expect(refute('p n = prove (n :=: Z + S Z)').bindings).toEqual([{ name: 'n', value: 'Z' }]));
  it('does not exist for a true property', () =>
    expect(refute('p xs = proveBool (sorted (sort xs))')).toBeNull());
});
