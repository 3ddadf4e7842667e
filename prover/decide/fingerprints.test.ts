import { describe, expect, it } from 'vitest';
import { load } from '../languages/isabelle/testing.ts';

const THEORY = `consts k :: nat
datatype t = A | B
fun g :: "t ⇒ nat" where "g A = 1"
function f :: "nat ⇒ nat" where "f n = (if n = 0 then g A else f (n - 1))" by auto termination sorry
lemma l: "f n = k ∧ (0::'a::linorder) ≤ x" sorry
definition other :: nat where "other = 0"`;

/** The hash keeps the whole text, so that two fingerprints are the same only if all that they are made from is. */
const fingerprintOf = (text: string) =>
  load(text)
    .prepare('l')
    .stamp({ hash: (whole) => whole, surroundings: '' })?.fingerprint;

describe('the fingerprint of a property', () => {
  it.each([
    ['a definition that it reaches through another', 'g A = 1', 'g A = 2'],
    ['a constructor', 'A | B', 'A | C'],
    ['whether a function is total', ' termination sorry', ''],
    ['the instances at which it is tested', 'linorder', 'wellorder'],
    [
      'whether a constant may be chosen',
      'definition other :: nat where "other = 0"',
      'specification (k) "k = 1" sorry',
    ],
    [
      'whether an input can refute it',
      'lemma l:',
      `axiomatization c :: "'a::order" where a: "c < c" lemma l:`,
    ],
  ])('changes with %s', (_, before, after) => {
    expect([undefined, fingerprintOf(THEORY)]).not.toContain(fingerprintOf(THEORY.replace(before, after)));
  });

  it('stays when something else changes', () => {
    expect(fingerprintOf(THEORY.replace('other = 0', 'other = 1'))).toBe(fingerprintOf(THEORY));
  });
});
