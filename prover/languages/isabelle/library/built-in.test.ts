import { describe, expect, it } from 'vitest';
import { complaints, statuses, verdicts } from '../testing.ts';
import { BUILT_IN } from './built-in.ts';

const importing = (name, text) => `theory T imports "HOL-Library.${name}" begin ${text}\nend`;
const stated = (name, formula, definitions = '') => importing(name, `${definitions} lemma "${formula}" oops`);

it.each([...BUILT_IN])('%s is read whole', (_, text) => expect(complaints(text)).toEqual([]));

describe('a tree', () => {
  it.each([
    ['size (mirror t) = size t', 'proved'],
    ['inorder (mirror t) = rev (inorder t)', 'proved'],
    ['preorder ⟨⟨⟨⟩, a, ⟨⟩⟩, b, ⟨⟩⟩ = [b, a] ∧ value ⟨l, a, r⟩ = a ∧ left ⟨⟩ = ⟨⟩', 'proved'],
    ['postorder t = rev (preorder t)', 'refuted'],
    ['height (t :: nat tree) ≤ size t', 'proved'],
    ['complete t ⟹ acomplete (t :: nat tree) ∧ size t = height t', 'refuted'],
    ['bst ⟨⟨⟨⟩, 1, ⟨⟩⟩, 2::nat, ⟨⟩⟩ ∧ ¬ heap ⟨⟨⟨⟩, 1, ⟨⟩⟩, 2::nat, ⟨⟩⟩', 'proved'],
    ['card (set_tree t) = size t', 'refuted'],
    ['value t = Min (set_tree ⟨t, 1::nat, ⟨⟩⟩) ⟹ t = ⟨⟩', 'refuted'],
    ['value ⟨⟩ = (0::nat)', 'unknown'],
  ])('%s is %s', (formula, status) => expect(statuses(stated('Tree', formula))).toEqual([status]));
});

describe('a multiset', () => {
  const PUT = `fun put :: "nat ⇒ nat list ⇒ nat list" where
    "put a [] = [a]" | "put a (x # xs) = (if a ≤ x then a # x # xs else x # put a xs)"`;

  it.each([
    ['mset (put a xs) = {#a#} + mset xs', 'proved'],
    ['mset (put a xs) = mset xs', 'refuted'],
    ['{#a, b#} = {#b, a#} ∧ {#a, a#} ≠ {#a#}', 'proved'],
    ['{#a, b#} ≠ {#b, a#}', 'refuted'],
    ['(M :: nat multiset) + N = N + M', 'proved'],
    ['(M :: nat multiset) - N + N = M', 'refuted'],
    ['(=) {#1::nat, 2#} ((λM. M) {#2, 1#})', 'proved'],
    ['mset ∘ rev = mset', 'proved'],
    ['{#x ∈# M. P x#} ⊆# M', 'proved'],
    ['size {#f x. x ∈# M#} = size M', 'proved'],
    ['{#x + 1 | x ∈# {#1::nat, 2, 2#}. even x#} = replicate_mset 2 3', 'proved'],
    ['{#1::nat, 1, 2#} ∪# {#2, 2#} = {#1, 1, 2, 2#} ∧ {#1::nat, 1, 2#} ∩# {#2, 2#} = {#2#}', 'proved'],
    ['∀x∈#M. ∃y∈#M + N. x = y', 'proved'],
    ['(∑x∈#{#1::nat, 2, 2#}. x * x) = 9 ∧ ∑⇩# {#{#a#}, {#b#}#} = {#b, a#}', 'proved'],
    ['Min_mset {#3::nat, 1#} = 1', 'proved'],
    ['Max_mset (add_mset (a::nat) M) = a', 'refuted'],
    ['Min_mset {#} = (0::nat)', 'unknown'],
    ['finite (set_mset M)', 'proved'],
  ])('%s is %s', (formula, status) => expect(statuses(stated('Multiset', formula, PUT))).toEqual([status]));

  it('is shown as it is written', () =>
    expect(
      verdicts(stated('Multiset', 'size (M :: nat multiset) < 2'))[0].counterexample?.bindings,
    ).toMatchObject([{ name: 'M', value: '{#0, 0#}' }]));

  it.each([
    ['distinct [{#a, b#}, {#b, a#}]'],
    ['{#a, b#} ∈ {{#b, a#}}'],
    ['[{#a, b#}] = [{#b, a#}]'],
    ['{#{#a, b#}#} = {#{#b, a#}#}'],
    ['f {#a, b#} = f {#b, a#}'],
    ['∀P. P {#a, b#} ⟶ P {#b, a#}'],
    ['({#a, b#}, {#b, a#}) ∈ {}⇧*'],
    ['same {#a, b#} {#b, a#}', 'definition same where "same x y ⟷ x = y"'],
    ['c {#1, 2#} = c {#2, 1#}', 'consts c :: "nat multiset ⇒ nat"'],
    ['p {#2, 1#}', 'inductive p :: "nat multiset ⇒ bool" where "p {#1, 2#}"'],
    ['B {#1, 2#} = B {#2, 1#}', 'datatype box = B "nat multiset"'],
    ['run b {#1, 2#} = run b {#2, 1::nat#}', `datatype 'a box = B (run: "'a ⇒ nat")`],
    ['M ≤ (M :: nat multiset)'],
    ['mult r = mult r'],
    ['case_multiset a f M = a'],
  ])('shows no order in %s', (formula, definitions = '') =>
    expect(statuses(stated('Multiset', formula, definitions))).toEqual(['unsupported']),
  );

  it('leaves the names of its representation free', () =>
    expect(statuses(stated('Multiset', 'Zeno_Empty = (0::nat)'))).toEqual(['refuted']));

  it("is not a user's datatype of that name", () =>
    expect(
      statuses(`theory Multiset imports Main begin datatype 'a multiset = Nothing | Add 'a "'a multiset"
        lemma "Add a (Add b M) = Add b (Add a M)" oops end`),
    ).toEqual(['refuted']));
});

it('a tree has a multiset of elements', () =>
  expect(
    statuses(
      importing(
        'Tree_Multiset',
        'lemma "mset_tree (mirror t) = mset_tree t" oops lemma "mset_tree (left t) = mset_tree t" oops',
      ),
    ),
  ).toEqual(['proved', 'refuted']));
