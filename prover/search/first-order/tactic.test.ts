import { describe, expect, it } from 'vitest';
import { verdicts } from '../../languages/isabelle/testing.ts';
import type { Technique } from '../techniques.ts';
import { outline } from '../predicates/testing.ts';

function verdictOf(statement: string, { before = '', patience = 1500, without = [] as Technique[] } = {}) {
  let polls = 0;
  const options = { check: false, outOfTime: () => polls++ > patience, without };
  return verdicts(`${before}\nlemma "${statement}" sorry`, {}, options).at(-1);
}

const GROUP = '⟦⋀x y z. m (m x y) z = m x (m y z); ⋀x. m e x = x; ⋀x. m (i x) x = e⟧ ⟹';

describe('proves', () => {
  it.each([
    ['that no type is empty', '(∀x. P x) ⟶ (∃y. P y)'],
    ['a witness that is wanted before its formula is false', '∃x. ∀y z. (P y ⟶ Q z) ⟶ P x ⟶ Q x'],
    ['several instances of one claim', '∀x. ¬ R x ⟶ R (f x) ⟹ ∃x. R (f (f x)) ∧ R x'],
    ['nested equivalences', '¬ (∃y. ∀x. P x y = (¬ (∃z. P x z ∧ P z x)))'],
    ['unique existence', '(∃!x. f (g x) = x) ⟹ (∃!y. g (f y) = y)'],
    ['a law of groups', `${GROUP} m x (i x) = e`],
    ['images', 'inj f ⟹ f ` (A ∩ B) = f ` A ∩ f ` B'],
    ['relations, as sets of pairs', '(r O s)¯ = s¯ O r¯'],
    ['a conditional within an atom', 'inj f ⟹ (∀x. f x ≠ b) ⟹ inj (f(a := b))'],
    ['the cases of a datatype', '(∀x. P x) ⟷ P None ∧ (∀y. P (Some y))'],
    ['a function of truth values', 'f (f (f b)) = f (b :: bool)'],
    ['comparisons', '(∀x::nat. x < 3 ⟶ P x) ⟹ ∃y. y > 1 ∧ P y'],
    ['a chosen value', 'surj f ⟹ f (inv f y) = y'],
    ["Cantor's theorem", "¬ surj (f :: 'a ⇒ 'a set)"],
    ['its dual', "¬ inj (g :: 'a set ⇒ 'a)"],
    ['a set that the goal describes', '∃S. ∀x. x ∈ S ⟷ P x ∧ ¬ Q x'],
    ['a singleton', '(∀A. f -` (f ` A) = A) ⟹ inj f'],
    ['an induction under a law', '(⋀x y z. f x (f y z) = f y (f x z)) ⟹ fold f xs a = foldr f xs a'],
    ['an induction that no call suggests', '(⋀n::nat. f n < f (Suc n)) ⟹ n ≤ f n'],
  ])('%s', (_, statement) => expect(verdictOf(statement)?.status).toBe('proved'));
});

it('is a technique that can be left out', () =>
  expect(verdictOf(`${GROUP} m x (i x) = e`, { without: ['logic'], patience: 300 })?.status).toBe('unknown'));

it('shows the steps that a person takes', () => {
  const proof = verdictOf('(∃x. ∀y. R x y) ⟷ ¬ (∀x. ∃y. ¬ R x y) ∧ (∃x. R x x)')?.proof;
  expect(outline(proof?.root).length).toBeLessThan(6);
});

describe('refutes', () => {
  it.each([
    ['an exchange of quantifiers', '(∀x. ∃y. R x y) ⟶ (∃y. ∀x. R x y)'],
    ['in a type with one value', "∃x y::'a. x ≠ y"],
    ['in types of different sizes', 'inj (f ∘ g) ⟹ inj f'],
    ['in a small algebra', '⟦⋀x y z. m (m x y) z = m x (m y z); ⋀x. m e x = x⟧ ⟹ m x e = x'],
  ])('%s', (_, statement) => expect(verdictOf(statement)?.status).toBe('refuted'));

  it('nothing at a small type that is not in the class', () =>
    expect(verdictOf("∃x y::'a::zero_neq_one. x ≠ y", { patience: 300 })?.status).not.toBe('refuted'));
});
