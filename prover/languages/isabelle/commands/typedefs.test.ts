import { expect, it } from 'vitest';
import { sorted } from './testing.ts';

const SMALL = 'typedef small = "{n :: nat. n < 3}" sorry';

it('lets variables and quantifiers range over the valid values alone', () => {
  const table = {
    proved: [
      'Rep_small x < 3',
      'Abs_small (Rep_small x) = x',
      'n < 3 ⟹ Rep_small (Abs_small n) = n',
      'Rep_small (fst p) < 3',
      '∀x ∈ set xs. Rep_small x < 3',
      'Rep_small (f n) < 3',
      '¬ (∃x. Rep_small x = 3)',
      'Rep_small c < 3',
      'inj Rep_small',
      '3 ∉ range Rep_small',
      '¬ reaches 3',
      '{x. Rep_small x < 3} = UNIV',
    ],
    refuted: ['Rep_small x < 2', 'Rep_small c < 2', 'map Rep_small xs ≠ [2, 2]'],
    unknown: [
      'Rep_small (Abs_small 3) = 3',
      'Abs_small 3 ≠ Abs_small 0',
      'Rep_small (SOME x. Rep_small x = 3) = 3',
    ],
    unsupported: ['[A] = [B :: small set]'],
  };
  const definitions = `${SMALL} consts c :: small inductive reaches where "reaches (Rep_small x)"`;
  expect(sorted(definitions, table)).toEqual(table);
});

it('compares no multisets over a typedef', () => {
  const table = { unsupported: ['(λx. if Rep_small x < 3 then {#x#} else {#}) ≠ (λx. {#x#})'] };
  expect(sorted(SMALL, table, '"HOL-Library.Multiset"')).toEqual(table);
});

it('has parameters, morphisms and lifted definitions', () => {
  const definitions = `typedef 'a clean = "{xs :: 'a list. distinct xs}" morphisms items Clean sorry
    setup_lifting type_definition_clean
    lift_definition nothing :: "'a clean" is "[]" sorry
    lift_definition count :: "'a clean ⇒ nat" is length sorry
    lift_definition all_of :: "'a clean list ⇒ 'a list" is concat sorry`;
  const table = {
    proved: ['distinct (items c)', 'count nothing = 0'],
    refuted: ['count c < 2'],
    unsupported: ['all_of [] = []', 'Rep_clean c = Rep_clean c', 'cr_clean xs c'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});

it('lifts the operations of an instance', () => {
  const definitions = `typedef pos = "{n :: nat. 0 < n}" sorry setup_lifting type_definition_pos
    instantiation pos :: plus begin
      lift_definition plus_pos :: "pos ⇒ pos ⇒ pos" is "(+)" sorry instance ..
    end`;
  const table = { proved: ['(a :: pos) + b ≠ a'], refuted: ['(a :: pos) + a = b + b'] };
  expect(sorted(definitions, table)).toEqual(table);
});

it('defines nothing by a proof that is given up', () => {
  const table = { unsupported: ['Rep_none x ≠ Rep_none x'] };
  expect(sorted('typedef none = "{} :: nat set" oops', table)).toEqual(table);
});

it('proves of a declared type what holds of every type', () => {
  const definitions = `typedecl atom typedecl 'a box
    datatype formula = Atom atom | Both formula formula
    fun atoms where "atoms (Atom a) = [a]" | "atoms (Both p q) = atoms p @ atoms q"
    definition single :: bool where "single ⟷ (∀a b :: atom. a = b)"
    fun few :: "nat ⇒ bool" where "few n = single"`;
  const table = {
    proved: ['atoms p ≠ []', '(∀a :: atom. P a) ⟶ (∃a. P a)', 'single ⟹ (a :: atom) = b'],
    refuted: ['(a :: atom) = b', 'atoms (Both p q) = atoms (Both q p)', '∃a b :: atom. a ≠ b'],
    unsupported: ['few n', '(b :: nat box) = b'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});
