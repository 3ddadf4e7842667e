import { expect, it } from 'vitest';
import { sorted } from './testing.ts';

it('gives a datatype its set, map, predicator, relator and case', () => {
  const table = {
    proved: [
      'set_bush (Fork l a r) = insert a (set_bush l ∪ set_bush r)',
      'map_bush f (map_bush g t) = map_bush (f ∘ g) t',
      'pred_bush P t ⟷ (∀a ∈ set_bush t. P a)',
      'rel_bush (=) t t',
      'case_bush z f (Fork l a r) = f l a r',
      'rel_option R None None ∧ pred_prod P Q (a, b) = (P a ∧ Q b)',
    ],
    refuted: ['map_bush Suc t = t', 'rel_bush R t Bare'],
    unsupported: ['rec_bush z f Bare = z'],
  };
  expect(sorted(`datatype 'a bush = Bare | Fork "'a bush" 'a "'a bush"`, table)).toEqual(table);
});

it('numbers the live parameters, takes chosen names, and goes through other datatypes', () => {
  const definitions = `datatype ('a, 'b, 'c) t = A "'a ⇒ 'b" | B "('c × 'b) option"
    datatype (labels: 'a) rose = Rose 'a "'a rose list" for map: relabel
    datatype 'a even = Stop | Even 'a "'a odd" and 'a odd = Odd "'a even"
    datatype (dead 'a) still = Still 'a`;
  const table = {
    proved: [
      'set1_t (B (Some (c, b))) = {b} ∧ set2_t (B (Some (c, b))) = {c}',
      'map_t f g (A h) = A (λx. f (h x))',
      'h x ∈ set1_t (A h)',
      'relabel Suc (Rose 0 [Rose 1 []]) = Rose 1 [Rose 2 []]',
      'b ∈ labels (Rose a [Rose b []])',
      'map_odd Suc (Odd (Even 0 (Odd Stop))) = Odd (Even 1 (Odd Stop))',
    ],
    unsupported: ['map_still f s = s', 'map_rose f r = r'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});

it('makes the tests that Isabelle makes beside selectors', () => {
  const table = {
    proved: ['is_L (L a) ∧ ¬ is_L (R b)', 'is_C (C n) ∧ ¬ is_B A'],
    unsupported: ['is_R (R b)', 'is_A A'],
  };
  expect(
    sorted('datatype e = L (l: nat) | R nat datatype (discs_sels) u = A | B nat | C nat', table),
  ).toEqual(table);
});

it('leaves nothing behind a hidden function of Main', () => {
  const table = { refuted: ['map f [] = []'] };
  expect(sorted('hide_const (open) map', table)).toEqual(table);
});

it('unfolds abbreviations in patterns', () => {
  const definitions = `abbreviation "Tagged x ≡ Some (x, True)" abbreviation "Two x ≡ [Tagged x, None]"
    abbreviation "Double (n :: nat) ≡ n + n"
    fun f where "f (Two x) = x" | "f _ = (0 :: nat)"`;
  const table = {
    proved: ['f [Some (n, True), None] = n', '(case Some (1, False) of Tagged x ⇒ x | _ ⇒ 0) = (0 :: nat)'],
    refuted: ['f [Some (n, b), None] = n'],
    unsupported: ['(case n of Double m ⇒ m) ≤ n'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});
