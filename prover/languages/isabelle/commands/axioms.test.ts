import { describe, expect, it } from 'vitest';
import { statuses, verdicts } from '../testing.ts';

describe('an axiom', () => {
  it('is an assumption of the proofs that use it', () => {
    const text = `axiomatization f :: "nat ⇒ nat" where up: "n < f n" and other: "f 0 = 1"`;
    expect(verdicts(`${text} lemma "Suc n < f (f n)" oops lemma "f n = f n" oops`)).toMatchObject([
      { status: 'conditional', assumptions: [{ kind: 'axiom', text: 'n < f n' }] },
      { status: 'proved' },
    ]);
  });

  it('may have conditions and variables', () =>
    expect(
      statuses(`axiomatization c :: nat where big: "c > n" if "n < 3" for n
        lemma "c > 2" oops`),
    ).toEqual(['conditional']));

  it('lets a counterexample choose a constant that meets it', () =>
    expect(statuses('axiomatization c :: nat where big: "c > 2" lemma "c = 3" oops')).toEqual(['refuted']));

  it('makes any other input a candidate', () =>
    expect(
      verdicts('axiomatization f :: "nat ⇒ nat" where down: "f (Suc n) < f n" lemma "rev xs = xs" oops'),
    ).toMatchObject([{ status: 'unknown', candidate: { why: 'the axioms were not shown to hold there' } }]));

  it('does not reach back', () =>
    expect(
      statuses('consts c :: nat lemma "c = 3" oops axiomatization where three: "c = 3" lemma "c = 3" oops'),
    ).toEqual(['refuted', 'conditional']));

  it('about one type or one class is not used at another', () => {
    const text = `typedecl t axiomatization where one: "(x :: t) = y"
      class c axiomatization where all: "(x :: 'a::c) = y"
      lemma "(x :: t) = y" oops lemma "(x :: bool) = y" oops`;
    expect(statuses(text)).toEqual(['conditional', 'unknown']);
  });
});
