import { describe, expect, it } from 'vitest';
import { load } from '../languages/isabelle/testing.ts';

const THEORY = `consts k :: nat
datatype t = A | B
fun g :: "t ⇒ nat" where "g A = 1"
function f :: "nat ⇒ nat" where "f n = (if n = 0 then g A else f (n - 1))" by auto termination sorry
lemma l: "f n = k ∧ (0::'a::linorder) ≤ x" sorry
definition other :: nat where "other = 0"`;

/** The hash keeps the whole text, so that two looks are the same only if all that they are made from is. */
const lookOf = (text: string) =>
  load(text)
    .prepare('l')
    .stamp((whole) => whole)?.look;

describe('the look of a property', () => {
  it.each([
    ['a definition that it reaches through another', 'g A = 1', 'g A = 2'],
    ['a constructor', 'A | B', 'A | C'],
    ['whether a function is total', ' termination sorry', ''],
    ['the instances at which it is tested', 'linorder', 'wellorder'],
    ['whether a constant may be chosen', 'definition other :: nat where "other = 0"', 'axioms a: "k = 1"'],
  ])('changes with %s', (_, before, after) => {
    expect([undefined, lookOf(THEORY)]).not.toContain(lookOf(THEORY.replace(before, after)));
  });

  it('stays when something else changes', () => {
    expect(lookOf(THEORY.replace('other = 0', 'other = 1'))).toBe(lookOf(THEORY));
  });
});
