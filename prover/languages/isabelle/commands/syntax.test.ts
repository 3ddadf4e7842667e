import { expect, it } from 'vitest';
import { sorted } from './testing.ts';

const BAGS = `datatype 'a bag = Empty | Add 'a "'a bag"
  syntax "_bag" :: "args ⇒ 'a bag" ("⟨(_)⟩")
  translations "⟨x, xs⟩" == "CONST Add x ⟨xs⟩"  "⟨x⟩" ⇌ "CONST Add x (CONST Empty)"`;

it('reads updates of a constant state', () => {
  const definitions = `definition blank :: "nat ⇒ nat" ("<>") where "<> = (λ_. 0)"
    syntax "_state" :: "updbinds ⇒ 'a" ("<_>")
    translations "_state us" == "_Update <> us"  "_state (_updbinds u us)" <= "_Update (_state u) us"`;
  const table = {
    proved: [
      '<1 := 2, 3 := 4> = (<>(1 := 2))(3 := 4)',
      'id <a := 1> a = 1 ∧ a < Suc a',
      '<a := 1, a := 2> a = 2',
    ],
    refuted: ['<a := 1, b := 2> a = 1'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});

it('reads enumerations, binders and plain macros', () => {
  const definitions = `${BAGS}
    syntax "_total" :: "pttrn ⇒ 'a list ⇒ nat ⇒ nat" ("TOTAL _ IN _. _" [0, 0, 10] 10)
      "_twice" :: "'a ⇒ 'a" ("_‼" [90] 90)  "_listed" :: "args ⇒ 'a" ("⌊_⌋")  "_idle" :: "'a ⇒ 'a" ("⌈_⌉")
    translations "TOTAL x IN xs. t" ⇀ "CONST sum_list (CONST map (λx. t) xs)"  "x‼" => "x + x"  "⌊xs⌋" => "CONST rev [xs]"`;
  const table = {
    proved: [
      '⟨a, b, c⟩ = Add a (Add b (Add c Empty))',
      '(case ⟨a⟩ of ⟨x⟩ ⇒ x | _ ⇒ b) = a',
      '(TOTAL (a, b) IN [(1, 2), (3, 4)]. a * b‼) = (28 :: nat)',
      '⌊a, b⌋ = [b, a]',
    ],
    refuted: ['⟨a, b⟩ = ⟨b, a⟩'],
    unsupported: ['⌈a⌉ = a'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});

it('reads nonterminals', () => {
  const definitions = `nonterminal entry and entries
    syntax "_entry" :: "'a ⇒ 'b ⇒ entry" ("_ IS _")  "" :: "entry ⇒ entries" ("_")
      "_entries" :: "entry ⇒ entries ⇒ entries" ("_ |/ _")  "_table" :: "entries ⇒ 'a" ("TABLE _ END")
    translations "_table (_entries e es)" => "_table e @ _table es"  "TABLE k IS v END" => "[(k, v)]"`;
  const table = {
    proved: ['TABLE a IS b | c IS d | e IS f END = [(a, b), (c, d), (e, f)]'],
    refuted: ['TABLE a IS b END = []'],
  };
  expect(sorted(definitions, table)).toEqual(table);
});

it.each([
  'no_translations "⟨x⟩" == "CONST Add x (CONST Empty)"',
  'translations "⟨CONST Suc n⟩" => "CONST Empty"',
  'translations "_bag x" => "_bag (x + x)"',
])('gives up a notation after %s', (command) => {
  const table = { proved: ['Add a Empty ≠ Empty'], unsupported: ['⟨Suc 0⟩ ≠ Empty'] };
  expect(sorted(`${BAGS} ${command}`, table)).toEqual(table);
});
