/** Classes with instances, locales with interpretations, contexts, axioms, and statements about every linear order. */
import type { Dice } from '../random/generate/dice.ts';
import { alone, type Sample } from './source.ts';

const LEMMAS = 10;

/** A number in terms of some atoms, which may be calls. */
function number(dice: Dice, atoms: readonly string[], depth = 2): string {
  if (depth === 0 || dice.chance(0.2)) return dice.chance(0.8) ? dice.pick(atoms) : String(dice.below(4));
  return `(${number(dice, atoms, depth - 1)} ${dice.pick(['+', '+', '*', '-'])} ${number(dice, atoms, depth - 1)})`;
}

/** Claims about the parity of terms without variables, of which about half are true. */
function parities(dice: Dice, term: () => string): string[] {
  return dice.several(LEMMAS, LEMMAS, () => `"(${term()} :: nat) mod 2 = ${dice.below(2)}"`);
}

export function aboutClasses(dice: Dice): Sample {
  const heading = (name: string): string => (dice.chance(0.5) ? `${name} where ` : '');
  const commands = [
    `class weighed = fixes weight :: "'a ⇒ nat" and both :: "'a ⇒ 'a ⇒ nat" (infixl "⊗" 70)`,
    'datatype e = K nat | P e e',
    `instantiation e :: "{weighed, plus, zero, ord}" begin
      fun weight_e where "weight (K n) = ${number(dice, ['n'])}" | "weight (P a b) = ${number(dice, ['weight a', 'weight b'])}"
      definition ${heading('both_e')}"(a :: e) ⊗ b = ${number(dice, ['weight a', 'weight b'])}"
      definition ${heading('plus_e')}"a + b = P ${dice.pick(['a b', 'b a', 'a a'])}"
      definition ${heading('zero_e')}"0 = K ${dice.below(3)}"
      definition ${heading('less_eq_e')}"(a :: e) ≤ b ⟷ weight ${dice.pick(['a ≤ weight b', 'b < weight a'])}"
      definition ${heading('less_e')}"(a :: e) < b ⟷ ¬ b ≤ a"
      instance .. end`,
    `instantiation list :: (weighed) weighed begin
      primrec weight_list where "weight ([] :: 'a list) = ${dice.below(3)}" | "weight (x # xs) = ${number(dice, ['weight x', 'weight xs', '(x ⊗ x)'])}"
      definition "(xs :: 'a list) ⊗ ys = ${number(dice, ['weight xs', 'weight ys', 'length ys'])}"
      instance .. end`,
    `context weighed begin definition "twice x = ${number(dice, ['weight x', '(x ⊗ x)'])} + weight x" end`,
    `consts mass :: "'a ⇒ nat"`,
    `overloading of_e ≡ "mass :: e ⇒ nat" of_option ≡ "mass :: 'a option ⇒ nat" begin
      definition of_e :: "e ⇒ nat" where "of_e x = ${number(dice, ['weight x'])}"
      fun of_option :: "'a option ⇒ nat" where "of_option None = 1" | "of_option (Some x) = ${number(dice, ['mass x'])}" end`,
  ].map((each) => each.replace(/\s+/g, ' '));
  const tree = (depth: number): string =>
    depth === 0
      ? dice.pick(['(0 :: e)', `(K ${dice.below(4)})`])
      : `(${dice.pick(['P', '(+)', 'max', 'min'])} ${tree(depth - 1)} ${tree(dice.below(depth))})`;
  const value = (nesting: number): string =>
    nesting === 0 ? tree(dice.below(3)) : `[${dice.several(1, 2, () => value(nesting - 1)).join(', ')}]`;
  const term = (): string => {
    const nesting = dice.below(3);
    return dice.pick([
      `weight ${value(nesting)}`,
      `twice ${value(nesting)}`,
      `${value(nesting)} ⊗ ${value(nesting)}`,
      `mass (Some ${tree(1)})`,
    ]);
  };
  return [alone(commands), parities(dice, term)];
}

export function aboutLocales(dice: Dice): Sample {
  // Which parameters a constant takes outside depends on which occur in it. Each of these is sure to.
  const some = (names: readonly string[]): string[] => names.filter(() => dice.chance(0.6));
  const over = (names: readonly string[], others: readonly string[]): string =>
    [...dice.shuffled(names), number(dice, [...names, ...others], 1)].join(' + ');
  const [ofF, ofG, ofH] = [some(['a', 'b', 'c']), some(['a', 'b', 'c']), some(['c', 'd'])];
  const digits = (count: number): string => dice.several(count, count, () => dice.below(4)).join(' ');
  const commands = [
    `locale l = fixes a b :: nat and c :: nat begin
      definition f :: "nat ⇒ nat" where "f x = ${over(ofF, ['x'])}"
      fun g :: "nat ⇒ nat" where "g 0 = 1" | "g (Suc n) = ${over(ofG, ['g n', 'n'])}" end`,
    `locale m = p: l ${dice.pick(['c d 1', 'd d c', '2 c "c + d"'])} + q?: l where a = ${dice.pick(['c', 'd', '3'])} and b = 2 and c = c for c d :: nat`,
    `context m begin definition h :: "nat ⇒ nat" where "h x = ${over(['c', 'd'], ['p.f x', 'g x', 'f c'])}" end`,
    `sublocale m ⊆ s: l ${dice.pick(['"h 0" c d', 'd 1 "p.g 1"'])} .`,
    `interpretation i: l ${digits(3)} .`,
    `interpretation j: m ${digits(2)} .`,
    `context fixes c d :: nat begin definition k :: "nat ⇒ nat" where "k x = ${over(ofH, ['x'])}" end`,
    'declare l.f_def [simp, code] l.g.simps [simp, code] m.h_def [simp, code] k_def [simp]',
  ].map((each) => each.replace(/\s+/g, ' '));
  const term = (): string =>
    dice.pick([
      `l.f ${digits(ofF.length + 1)}`,
      `l.g ${digits(ofG.length + 1)}`,
      `m.h ${digits(3)}`,
      `k ${digits(ofH.length + 1)}`,
      `${dice.pick(['i.f', 'i.g', 'j.h', 'j.p.f', 'j.p.g', 'j.g', 'j.s.f'])} ${digits(1)}`,
    ]);
  return [alone(commands), parities(dice, term)];
}

/** Isabelle tests such a statement at a finite order, where much that holds of the integers is false. */
export function aboutOrders(dice: Dice): Sample {
  function formula(elements: readonly string[], depth: number): string {
    const element = (): string =>
      dice.chance(0.85) ? dice.pick(elements) : `max ${dice.pick(elements)} ${dice.pick(elements)}`;
    const set = (): string =>
      dice.pick([
        'set xs',
        `{${dice.pick(elements)}}`,
        `{${dice.pick(elements)}<..}`,
        `set (insort ${dice.pick(elements)} xs)`,
        '{}',
      ]);
    if (depth === 0)
      return dice.chance(0.8)
        ? `${element()} ${dice.pick(['<', '≤', '=', '≠'])} ${element()}`
        : `${set()} ${dice.pick(['⊆', '≠'])} ${set()} ∪ {a}`;
    const x = dice.fresh('x');
    return dice.choose(
      [
        3,
        (): string =>
          `(${dice.pick(['∀', '∃'])}${x}${dice.pick([` ∈ ${set()}`, " :: 'a"])}. ${formula([x, x, ...elements], depth - 1)})`,
      ],
      [
        3,
        (): string =>
          `(${formula(elements, depth - 1)} ${dice.pick(['⟶', '∨', '∨', '∧'])} ${formula(elements, depth - 1)})`,
      ],
      [1, (): string => `¬ (${formula(elements, depth - 1)})`],
    );
  }
  const claim = (): string =>
    `fixes a b :: "'a::linorder" and xs :: "'a list" shows "${formula(['a', 'b'], 1 + dice.below(2))} ∨ b < a"`;
  return [alone([]), dice.several(LEMMAS, LEMMAS, claim)];
}

export function aboutAxioms(dice: Dice): Sample {
  const commands = [`axiomatization c :: nat where least [simp]: "c = ${dice.below(4)}"`];
  return [alone(commands), parities(dice, () => number(dice, dice.chance(0.5) ? ['c', '1'] : ['1', '2']))];
}
