import { describe, expect, it } from 'vitest';
import { translateIsabelle } from '../index.ts';
import { verdicts } from '../testing.ts';

const DEFINITIONS = `
  datatype 'a t = L | N "'a t" 'a "'a t"
  fun elems where "elems L = {}" | "elems (N l x r) = insert x (elems l ∪ elems r)"
  fun ordered :: "'a::linorder t ⇒ bool" where
    "ordered L = True"
  | "ordered (N l x r) ⟷ ordered l ∧ ordered r ∧ (∀y ∈ elems l. y < x) ∧ (∀y ∈ elems r. x < y)"
  fun cone :: "'a::linorder list ⇒ 'a set" where "cone [] = {}" | "cone (x # xs) = {y. x < y} ∪ cone xs"
  definition under :: "'a::linorder set ⇒ 'a ⇒ bool" where "under A b ⟷ (∀x ∈ A. x < b)"
  definition gap :: "'a::linorder ⇒ 'a ⇒ bool" where "gap a b ⟷ (∃c. a < c ∧ c < b)"
  inductive chain :: "'a::linorder list ⇒ bool" where "chain [x]" | "x < y ⟹ chain (y # ys) ⟹ chain (x # y # ys)"
  inductive topless :: "'a::linorder ⇒ bool" where "x < y ⟹ topless x"
  function spin :: "'a::linorder ⇒ bool" where "spin x = (x < x ∧ spin x)" by auto
  class pointed = fixes point :: 'a
  consts marked :: "'a ⇒ bool"`;

/** For each formula, whether a proof at `int` is taken for one at every linear order. */
function carriedOver(formulas: readonly string[]): Record<string, boolean> {
  const lemmas = formulas.map((each) => `lemma fixes a b :: "'a::linorder" shows "a ≤ b ⟹ ${each}" oops`);
  const text = `theory T imports Main "HOL-Library.Multiset" begin ${DEFINITIONS} ${lemmas.join('\n')} end`;
  const listener = { added: () => undefined, asked: () => undefined };
  const sources = { read: (path: string) => (path === 'T.thy' ? text : undefined), includeDirs: [] };
  const { translation } = translateIsabelle('T.thy', sources, () => listener);
  expect(translation.diagnostics).toEqual([]);
  return Object.fromEntries(
    translation.properties.map((each, i) => [
      formulas[i],
      each.translate().instance?.()?.finiteRuns === true,
    ]),
  );
}

function expectAll(formulas: readonly string[], answer: boolean): void {
  expect(carriedOver(formulas)).toEqual(Object.fromEntries(formulas.map((each) => [each, answer])));
}

describe('what holds at int is carried to every linear order', () => {
  it('if its quantifiers are bounded, or can be fixed', () =>
    expectAll(
      [
        'sorted (a # xs) ⟹ sorted (insort b xs)',
        'set (insort a xs) = insert a (set xs)',
        'set xs = set (a # ys) ⟹ a ∈ set xs',
        'ordered (N l a r) ⟹ a ∉ elems l',
        'elems t = {} ∨ (∃x ∈ elems t. x ≤ a)',
        'under (elems t) a ⟹ under (f ` set xs) b',
        'gap a b ⟹ a < b',
        '{a..b} ⊆ {a..}',
        'a ∈ A ⟹ A ∩ {..b} ⊆ A',
        'mset (insort a xs) = mset ys ⟹ (∀x ∈# mset ys. x ≤ b) ⟹ ys ≠ []',
        '(∀i j. i < j ⟶ j < length xs ⟶ xs ! i ≤ xs ! j) ⟹ sorted (a # xs)',
        '(∀(n::nat). P n a) ⟹ P 0 b',
        'chain (a # xs) ⟷ sorted_wrt (<) (a # xs)',
        'topless a ⟹ marked a',
        'hd (sort (a # xs)) ≤ a',
        '(let ys = insort a xs in ys @ ys) ≠ []',
        'Min (set (a # xs)) ≤ b',
        'sorted (map f xs) ⟹ f x ≤ a',
      ],
      true,
    ));

  it('but not if it could tell whether the order is dense, discrete or endless', () =>
    expectAll(
      [
        '∃y. a < y',
        '∃y. y < a',
        '¬ (∀y. a ≤ y)',
        '∃x. x ≠ a',
        'a < b ⟹ (∃c. a < c ∧ (∀d. a < d ⟶ c ≤ d))',
        'gap a b',
        '(let ys = insort a xs in ∃y. y ∉ set ys ∧ ys ≠ [y])',
        'topless a',
        '{a<..} ≠ {}',
        '{a<..<b} = {} ⟹ False',
        "set xs ≠ (UNIV :: 'a set)",
        'cone [a] ≠ {}',
        'under (cone [a]) b ⟹ False',
        'finite {a..b}',
        '(λx. a < x) ≠ (λx. False)',
        '[λx. a < x] ≠ [λx. False]',
        '∃xs. length xs = 3 ∧ distinct (a # xs)',
        '(∀x y. x = y ⟶ x ≤ a) ⟹ False',
        '(∀x. (∃y. x = y) ⟶ x ≤ a) ⟹ False',
        '(∀x. x = max x a ⟶ x ≤ b) ⟹ False',
        '(∀x. x ∈ set xs ∨ a < x ⟶ x ≤ b) ⟹ False',
      ],
      false,
    ));

  it('nor if an arbitrary set or function could hold infinitely many elements', () =>
    expectAll(
      [
        'a ∈ A ⟹ (∀x ∈ A. x ≤ b) ⟹ (∃m ∈ A. ∀x ∈ A. x ≤ m)',
        'under A b ⟹ a ∈ A ⟹ (∀x ∈ A. f x ∈ A ∧ x < f x) ⟹ False',
        'A = B ⟹ a ∈ A',
        '(∀n. f n < f (Suc n) ∧ f n < b) ⟹ False',
        '(∀n. [] ! n < [] ! Suc n ∧ [] ! n < b) ⟹ False',
        '(∀n. ∃xs. length xs = n ∧ distinct xs ∧ (∀x ∈ set xs. a < x ∧ x < b)) ⟹ False',
        '(λn. f n < f (Suc n) ∧ f n < b) ≠ (λn. True)',
        'P (λn. f n < f (Suc n) ∧ f n < b) ⟹ ¬ P (λn. True) ∨ Q',
        'P (λx. a < x) ⟹ P (λx. False)',
        '(LEAST x. a < x) ≠ a',
      ],
      false,
    ));

  it('nor if it uses more than the order, or values that would become one', () =>
    expectAll(
      [
        "length (undefined :: 'a list) = length (undefined :: int list)",
        "length (hd ([] :: 'a list list)) = length (hd ([] :: int list list))",
        "(c :: 'b::linorder) ≤ c ⟹ length (undefined :: 'a list) = length (undefined :: 'b list)",
        'spin a',
        "(c :: 'b::order) ≤ c",
        "(c :: 'b::{linorder, plus}) ≤ c + c",
        "(c :: 'b::{linorder, pointed}) ≤ point",
      ],
      false,
    ));
});

describe('the verdict at a linear order', () => {
  const [sorted, endless, dense, partial, weak, loop] = verdicts(`
    lemma "sorted xs ⟹ sorted (insort x xs)" oops
    lemma "∃y. (x :: 'a::linorder) < y" oops
    lemma "(x :: 'a::dense_linorder) < z ⟹ ∃y. x < y ∧ y < z" oops
    lemma "(x :: 'a::order) ≤ y ∨ y ≤ x" oops
    lemma "(x :: 'a::lattice) ≤ y ∨ y ≤ x" oops
    function down :: "'a::linorder ⇒ 'a ⇒ bool" where "down x y = (if x < y then down y x else True)" by auto
    termination sorry
    lemma "down x y" oops`);

  it('is plainly proved by way of int', () => expect(sorted.status).toBe('proved'));
  it('is refuted at a finite order', () => expect(endless.status).toBe('refuted'));
  it('is proved from the laws of a class that has no numbers', () => expect(dense.status).toBe('proved'));
  it('is not taken for that at a partial order', () => expect(partial.status).toBe('refuted'));
  it('stays conditional where the sort is weaker', () =>
    expect(weak).toMatchObject({ status: 'conditional', assumptions: [{ kind: 'type-instance' }] }));
  it('does not carry termination over', () =>
    expect(loop).toMatchObject({ status: 'conditional', assumptions: [{ kind: 'termination' }] }));
});
