/** Where the front end has to agree with Isabelle's own sources: sizes, words, commands and the names in scope. */
import { describe, expect, it } from 'vitest';
import { load, statuses } from './testing.ts';

const lemmas = (...texts: string[]) => texts.map((text) => `lemma "${text}" sorry`).join('\n');

describe('the constructors that do not recur have one size', () => {
  it.each([
    ["'a t = E | L 'a | N \"'a t\"", 1],
    ["'a t = E | N 'a \"'a t\"", 0],
    ['t = E | L nat | N t', 0],
  ])('in %s, %i', (type, size) => {
    const texts = lemmas(`size E = ${size}`, `size E = ${1 - size}`);
    expect(statuses(`datatype ${type} ${texts}`)).toEqual(['proved', 'refuted']);
  });
});

it.each([
  ['t = V string | P t t', "size (P (V ''ab'') (V [])) = 1"],
  ['t = A | B nat', 'size (B 7) = 0'],
  [`'a t = E | L "'a list"`, 'size (L [a, b]) = 3 ∧ size E = 1'],
  ['t = E | N "t option" "(nat × t) list"', 'size (N None [(5, E)]) = 4'],
  ['t = E | N "t + bool"', 'size (N (Inl E)) = 2 ∧ size (N (Inr b)) = 2'],
])('a size in %s counts what lists, options, pairs and sums hold', (type, text) => {
  expect(statuses(`datatype ${type} ${lemmas(text)}`)).toEqual(['proved']);
});

it('the size of a list in a datatype has a name under an old header', () => {
  const text = `theory T = Main: datatype t = A "t list" ${lemmas('t_list_size [] = 0')} end`;
  expect(statuses(text)).toEqual(['proved']);
});

it('a datatype may name its map and its relation', () => {
  const text = `datatype 'a t = E | C 'a for map: each rel: alike ${lemmas('C x ≠ E')}`;
  expect(statuses(text)).toEqual(['proved']);
});

it('the left side of an equation tells which constant a notation on the right is', () => {
  const types = 'datatype a = A nat ("⊕ _" [70] 70) datatype b = B nat ("⊕ _" [70] 70)';
  const text = `${types} fun f :: "b ⇒ a" where "f (⊕ n) = ⊕ n" ${lemmas('f (B n) = A n')}`;
  expect(statuses(text)).toEqual(['proved']);
});

describe('a word of a term', () => {
  it.each([
    ['0x1F + 0b11 = (34::nat)', 'proved'],
    ['f 0x1 = (f 1 :: nat)', 'proved'],
    ["STR ''a'' ≠ STR ''b''", 'unsupported'],
    ['power2 3 = (9::nat)', 'proved'],
    ['at_most_all (0::nat) (xs :: nat list)', 'refuted'],
    ['euclidean_div (4::nat) (2::nat) = (2::nat)', 'refuted'],
    ['Zeno.at_most_all (0::nat) xs', 'proved'],
    ['x ∈ listset []', 'unsupported'],
    ['foldl (op +) 0 [1, 2] = (3::nat)', 'proved'],
    ['foldl op a [b] = op a b', 'proved'],
    ['P op ∧ Q ⟹ Q', 'unsupported'],
    ['¬ not_member x {x}', 'refuted'],
    ['rev_dom (xs :: nat list)', 'refuted'],
    ['Numeral1 = (1::nat)', 'unsupported'],
    ['(SUP i∈A. i) = (0::nat)', 'unsupported'],
    ['class.order (≤) (<)', 'unsupported'],
    ['(s :: String.literal) = s', 'unsupported'],
    ['True \\<^cancel>‹∧ False›', 'proved'],
    ['[a, b, c][0 := x, 2 := y, 0 := z] = [z, b, y]', 'proved'],
    ['∃!x∈{1, 2::nat}. 1 < x', 'proved'],
    ['∃!x∈{1, 2::nat}. 0 < x', 'refuted'],
  ])('in %s is %s', (text, status) => {
    expect(statuses(lemmas(text))).toEqual([status]);
  });
});

describe('a command', () => {
  const own = 'definition rev :: "nat list ⇒ nat list" where "rev xs = []"';

  it.each(['by simp+', '\\<proof>'])('begins after %s', (proof) => {
    const text = `lemma "True" ${proof}\n  ${own} ${lemmas('rev [a] = [a]')}`;
    expect(statuses(text)).toEqual(['proved', 'refuted']);
  });

  it.each(['header', 'global', 'guess'])('does not begin at a type called %s', (name) => {
    const text = `datatype ${name} = A | B datatype p = P ${name} | Q ${lemmas('(x::p) = y')}`;
    expect(statuses(text)).toEqual(['refuted']);
  });
});

it.each([
  ['assumes *: "A" and **[simp]: "B" shows "A ∧ B"', '⟦A; B⟧ ⟹ A ∧ B'],
  ['%invisible named: True', 'True'],
  ['fixes A assumes a: A shows A', 'A ⟹ A'],
  ['obtains (yes) A | (no) "¬ A"', 'obtains (yes) A | (no) "¬ A"'],
])('lemma %s is read', (text, statement) => {
  expect(load(`lemma ${text} sorry`).properties).toMatchObject([{ statement }]);
  expect(statuses(`lemma ${text} sorry`)).toEqual(['proved']);
});

it('what coercions or Complex_Main may make right is no error', () => {
  const text = lemmas('(n::nat) ≤ (i::int)', '⌊x⌋ ≤ x');
  expect(statuses(`theory T imports Complex_Main begin ${text} end`)).toEqual(['refuted', 'unsupported']);
  expect(statuses(`declare [[coercion_enabled]] ${text}`)).toEqual(['unsupported', 'unsupported']);
  expect(() => statuses(text)).toThrow('where nat is needed');
});

describe('what is left out may have declared a name or a notation', () => {
  it.each([
    ['partial_function (tailrec) m :: "int ⇒ int ⇒ int" (infixl "--" 65)', '(a::int) -- b = a + b'],
    ['lift_definition z :: nat ("ZERO") is 0 .', 'ZERO = (0::nat)'],
    ['syntax "_twice" :: "nat ⇒ nat" ("TWICE _")', 'TWICE 1 = (2::nat)'],
    ['unbundle no list_syntax axiomatization c (infixr "#" 65)', 'x # xs ≠ xs'],
    ['axiomatization rev tl :: "real list ⇒ real list"', 'rev [] = []'],
    ['time_fun List.rev', 'T_rev xs ≤ (length xs + 1) ^ 2'],
    ['adhoc_overloading rev ⇌ tl', 'rev [a] = [a]'],
    ['quotient_definition "c :: t" is "0::nat" .', 'c = d'],
    ['definition "extend x = x" record r = a :: real', 'extend x = x'],
    ['interpretation linorder "(≥)" "(>) :: nat ⇒ _" sorry', 'min 0 1 = (0::nat)'],
    ["datatype (elements: 'a) t = C 'a real", 'elements c = {x}'],
    ['inductive_set rtrancl :: "nat set" where "0 ∈ rtrancl"', 'rtranclp r a a'],
    ['lemma "True" .\nunheard_of rev', 'rev [] = []'],
  ])('%s', (command, text) => {
    expect(statuses(`${command}\n${lemmas(text)}`).at(-1)).toBe('unsupported');
  });

  it("but not by interpreting the theory's own locale, or one under a prefix", () => {
    const text = `locale l = fixes f (infixl "+" 65) interpretation l 0 . interpretation i: linorder a b sorry`;
    expect(statuses(`${text} ${lemmas('min 0 1 + 1 = (1::nat)')}`)).toEqual(['proved']);
  });
});

it("a theory of Isabelle's library is not a file of its name beside the theory", () => {
  const others = { 'Tree.thy': 'theory Tree imports Main begin definition "height = (0::nat)" end' };
  const importing = (name: string) => `theory T imports "${name}" begin ${lemmas('height = 0')} end`;
  expect(statuses(importing('HOL-Library.Tree'), others)).toEqual(['unsupported']);
  expect(statuses(importing('Tree'), others)).toEqual(['proved']);
});
