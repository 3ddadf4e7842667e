import { describe, expect, it } from 'vitest';
import { core, read } from '../../../languages/haskell/fixtures.ts';
import { below, call, forall, implies } from '../../../trusted/logic/formulas.ts';
import { BOOL } from '../../../trusted/logic/types.ts';

describe('notation', () => {
  it.each([
    'n - (n - 1) - 2 * (n + 3) == -4',
    '[Just (-1), Nothing] /= [Just n]',
    '(n, \'a\', "\\n\\1234\\&5\\"") == (n, \'\\\'\', "")',
    '[n : ns] ++ [ns] == [ns]',
    '(ns ++ ns) ++ ns == n : ns ++ ns',
    'map (+ n) ns == map (n -) (zipWith (*) ns ns)',
    'all (\\k -> k * k < n) ns',
    '(if n < 0 then n else 0) + 1 == n',
    'not (n < 0 || n < 1) && n < 2',
  ])('prints %s as it was written', (text) => {
    expect(core(`prop :: Integer -> [Integer] -> Bool\nprop n ns = ${text}`)[0]).toBe(text);
  });

  it("tells an equation from the program's own == at the same type", () => {
    const source =
      'import Zeno\ndata T = T\ninstance Eq T where _ == _ = True\nlaw x = givenBool (x == T) $ prove (x :=: T)';
    expect(core(source)[0]).toBe('x == T ==> x :=: T');
  });

  const { properties, notation } = read(
    'prop :: [Bool] -> Bool\nprop xs = null (reverse xs) == null (reverse xs)',
  );
  const { formula, variables } = properties[0].translate();
  const [xs] = variables;
  const [side] = formula.args;

  it('marks each occurrence of the focus', () => {
    const { text, marks } = notation.term(formula, side.args[0]);
    expect(marks.map(([start, end]) => text.slice(start, end))).toEqual(['reverse xs', 'reverse xs']);
  });

  it('leaves outer quantifiers implicit, and keeps bound names apart', () => {
    const text = notation.term(forall([xs], implies([forall([xs], side)], side))).text;
    expect(text).toBe('(forall xs1. null (reverse xs1)) ==> null (reverse xs)');
  });

  it("prints the kernel's constants", () => {
    const { name, typeArgs } = side.args[0].head;
    expect(notation.term(call(`domain ${name}`, typeArgs, [xs], BOOL)).text).toBe('terminates (reverse xs)');
    expect(notation.term(below(xs, xs)).text).toBe('below xs xs');
  });
});
