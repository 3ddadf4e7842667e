import { describe, expect, it } from 'vitest';
import { BRIEFLY, PATHS, ROBOT, statusOf } from '../testing.ts';

const STEPS = `${ROBOT}
inductive moves :: "order × (nat ⇒ bool) ⇒ order × (nat ⇒ bool) ⇒ bool" where
  "moves (Mark i, m) (Rest, m(i := True))"
| "moves (Then Rest q, m) (q, m)"
| "moves (p, m) (p1, m1) ⟹ moves (Then p q, m) (Then p1 q, m1)"
| "m i ⟹ moves (Until i p, m) (Rest, m)"
| "¬ m i ⟹ moves (Until i p, m) (Then p (Until i p), m)"
definition halted where "halted x ⟷ ¬ (∃y. moves x y)"`;

const TRIPLES = `${ROBOT}
inductive triple :: "((nat ⇒ bool) ⇒ bool) ⇒ order ⇒ ((nat ⇒ bool) ⇒ bool) ⇒ bool" where
  "triple A Rest A"
| "triple (λm. A (m(i := True))) (Mark i) A"
| "triple A p B ⟹ triple B q C ⟹ triple A (Then p q) C"
| "triple (λm. A m ∧ ¬ m i) p A ⟹ triple A (Until i p) (λm. A m ∧ m i)"
| "∀m. A1 m ⟶ A m ⟹ triple A p B ⟹ ∀m. B m ⟶ B1 m ⟹ triple A1 p B1"
definition valid where "valid A p B ⟷ (∀m m1. A m ⟶ runs (p, m) m1 ⟶ B m1)"`;

describe('the tableau', () => {
  it.each([
    ['progress', STEPS, 'halted (p, m) ⟹ p = Rest'],
    ['determinism', STEPS, 'moves x y ⟹ moves x z ⟹ y = z'],
    ['that a step and a run make a run', STEPS, 'moves x y ⟹ runs y m ⟹ runs x m'],
    ['soundness, by an induction within a case', TRIPLES, 'triple A p B ⟹ valid A p B'],
    ['what takes transitivity', PATHS, 'path e a b ⟹ path e b c ⟹ path e c d ⟹ path e a d'],
    ['an induction rule on numbers', '', 'P 0 ⟹ P 1 ⟹ P 2 ⟹ (⋀n. P n ⟹ P (n + 3)) ⟹ P (k :: nat)'],
    ['an induction rule on lists', '', 'P [] ⟹ (⋀x. P [x]) ⟹ (⋀x y zs. P zs ⟹ P (x # y # zs)) ⟹ P xs'],
  ])('proves %s', (_, definitions, statement) => {
    expect(statusOf(definitions, statement, { patience: 1_200 })).toBe('proved');
  });

  it('leaves a false claim to the tests', () => {
    expect(statusOf(STEPS, 'moves (p, m) (q, m1) ⟹ q = Rest')).toBe('refuted');
  });

  it('does not prove an induction rule that lacks a base case', () => {
    expect(statusOf('', 'P 0 ⟹ (⋀n. P n ⟹ P (n + 2)) ⟹ P (k :: nat)', BRIEFLY)).not.toBe('proved');
  });
});
