import { describe, expect, it } from 'vitest';
import { complaints, load, statuses } from './testing.ts';

/** The statement as the prover has it, without its outermost quantifiers. */
const read = (formula, before = '') =>
  load(`${before} lemma "${formula}" oops`).core().split('\n').at(-1).trim();

describe('a term is read by the priorities of its notation', () => {
  it.each([
    ['a ∧ b ∨ c ⟶ d', 'a ∧ b ∨ c ⟹ d'],
    ['a & (b | ~ c) --> d', 'a ∧ (b ∨ ¬ c) ⟹ d'],
    ['¬ a = b', 'a ≠ b'],
    ['∀x. P x ⟹ Q y', '∀x. P x ⟹ Q y'],
    ['∀x ∈ A. P x ⟹ Q y', '∀x. x ∈ A ⟶ P x ⟹ Q y'],
    ['(⋀x. P x ⟹ Q x) ⟹ R', '∀x. P x ⟶ Q x ⟹ R'],
    ['∃x. P x ⟶ Q', '∃x. P x ⟶ Q'],
    ['[| a; b |] ==> c', 'a ⟹ b ⟹ c'],
    ['if a then b else c ⟹ d', 'if a then b else c ⟹ d'],
    ['(if a then b else c ∧ d) = e', '(if a then b else c ∧ d) = e'],
    ['a ⟷ b ∧ c', 'a = (b ∧ c)'],
    ['(m::nat) - n - k * j = 0', 'm - n - k * j = 0'],
    ['x # xs @ ys = rev xs ! n # []', 'x # xs @ ys = [rev xs ! n]'],
    ['f x y = (g o h) x', 'f x y = (g ∘ h) x'],
    ['(f(a := b, c := d)) = g', '(f(a := b))(c := d) = g'],
    ['xs[n := y] = [m..<n]', 'xs[n := y] = [m..<n]'],
    ['(case xs of [] ⇒ a | b | y # _ ⇒ y)', 'case xs of [] ⇒ a ∨ b | y # ys ⇒ y'],
    ['∃x < (n::nat). P x', '∃x. x < n ∧ P x'],
    ["s = ''ab''", "s = ''ab''"],
    ['foldl (+) (0::nat) xs = foldl (op *) 1 xs', 'foldl plus 0 xs = foldl times 1 xs'],
  ])('%s', (written, meant) => expect(read(written)).toBe(meant));

  it('in any spelling of its symbols', () => {
    const spellings = [
      '∀x. P x ∧ ¬ Q x',
      'ALL x. P x & ~ Q x',
      String.raw`\<forall>x. P x \<and> \<not> Q x`,
      String.raw`\\<forall>x. P x \\<and> \\<not>Q x`,
    ];
    expect(new Set(spellings.map((each) => read(each)))).toEqual(new Set(['P x ∧ ¬ Q x']));
  });

  it("with a theory's own mixfix, even where that reuses a symbol", () => {
    const before = `datatype com = Skip | Set nat nat ("_ ::= _" [1000, 61] 61) | Seq com com ("_;;/ _" [60, 61] 60)
      | Cond bool com com ("(IF _/ THEN _/ ELSE _)" [0, 0, 61] 61)
      consts big :: "com ⇒ nat ⇒ bool" (infix "⇒" 55)`;
    expect(read('(IF b THEN x ::= 1;; Skip ELSE Skip;; c) ⇒ n', before)).toBe(
      'IF b THEN x ::= 1;; Skip ELSE Skip;; c ⇒ n',
    );
    expect(read('case c of Skip ⇒ c ⇒ n | _ ⇒ True', before)).toMatch(/^case c of Skip ⇒ c ⇒ n \| /);
  });
});

it('a notation that several constants share is told by its types', () =>
  expect(
    statuses(`definition both :: "bool ⇒ bool ⇒ bool" (infixl "⊕" 65) where "p ⊕ q ⟷ p ∧ q"
      definition join :: "nat list ⇒ nat list ⇒ nat list" (infixl "⊕" 65) where "xs ⊕ ys = xs @ ys"
      lemma "(xs ⊕ [] = xs) ⊕ True" oops lemma "A <+> B = C" oops`),
  ).toEqual(['proved', 'unsupported']));

describe('a statement', () => {
  it.each([
    ['lemma a [simp]: "P" and b: "Q" "R" oops', 'a', 'P and Q and R'],
    ['theorem fixes n :: nat assumes one: "P n" and "Q" shows "R" (is "?x") oops', 'lemma@1', '⟦P n; Q⟧ ⟹ R'],
    ['corollary ‹x =\n  x› ..', 'lemma@1', 'x = x'],
    ['proposition c: "Q x" if "P x" for x sorry', 'c', 'P x ⟹ Q x'],
  ])('is named and shown: %s', (text, name, statement) =>
    expect(load(text).properties).toMatchObject([{ name, statement }]),
  );

  it('whose name is taken gets its line too', () =>
    expect(load('lemma a: "P" oops\nlemma a: "Q" oops').properties.map(({ name }) => name)).toEqual([
      'a',
      'a@2',
    ]));

  it('means what its long form says', () =>
    expect(
      statuses(`lemma fixes m n :: nat assumes "m < n" shows "m + 1 ≤ n" and "n ≠ 0" sorry
        lemma fixes m n :: nat assumes "m ≤ n" shows "m + 1 ≤ n" sorry
        lemma assumes "xs ≠ []" obtains y ys where "xs = y # ys" sorry`),
    ).toEqual(['proved', 'refuted', 'proved']));
});

describe('what is not a definition or a statement is passed over', () => {
  it('comments, text and proofs', () => {
    const text = `(* a (* nested *) lemma "False" *) section ‹lemma ‹"False"›› text {* fun *}
      lemma first: "xs @ [] = xs" ― ‹fun›
      proof (induction xs)
        case Nil show ?case by (simp; auto)
      next
        case (Cons a xs) { fix x have "x = x" .. } then show ?case using \`True\` -- "lemma" by simp
      qed
      lemma second: "rev [a] = [a]" apply (simp add: rev.simps)+ done`;
    expect([complaints(text), load(text).properties.map(({ name }) => name)]).toEqual([
      [],
      ['first', 'second'],
    ]);
  });

  it('an unknown command costs only what depends on it', () => {
    const text = `codatatype point = Point (px: nat)
locale ring = fixes unit_ :: nat defines "unit_ ≡ 1" begin
definition two where "two = unit_ + unit_"
lemma "unit_ = 1" sorry
end
lemma "px p = px p" sorry
lemma "ring.two 1 = (2::nat)" sorry
lemma "finite_psubset = A" sorry
lemma "rev (rev [a]) = [a]" by simp
frobnicate all
lemma "length [a] = 1" by simp`;
    expect(complaints(text).map((each) => each.replace(/,.*/, ''))).toEqual([
      '1 warning: the command codatatype is not supported',
      '2 warning: “defines” is not supported here',
      '10 warning: the command frobnicate is not supported',
    ]);
    expect(statuses(text)).toEqual([
      'unsupported',
      'unsupported',
      'unsupported',
      'unsupported',
      'proved',
      'proved',
    ]);
  });

  it('a constant that an unknown command defines hides the one of Main', () =>
    expect(
      statuses(
        'partial_function (option) rev :: "nat list ⇒ nat list option" where "rev xs = None"\nlemma "rev xs = rev xs" oops',
      ),
    ).toEqual(['unsupported']));
});

describe('an import', () => {
  const BASE = {
    'Base.thy':
      'theory Base imports Main begin\ndefinition rev :: nat where "rev = 3"\nlemma "False" oops\nend',
  };
  it('of a sibling gives its definitions, which hide those of Main, and none of its lemmas', () =>
    expect(
      statuses(
        'theory T imports Base Main begin lemma "rev = 3 ∧ Base.rev = 3 ∧ List.rev [a] = [a]" oops end',
        BASE,
      ),
    ).toEqual(['proved']));
  it('in a circle is an error', () =>
    expect(complaints('theory T imports U begin end', { 'U.thy': 'theory U imports T begin end' })).toEqual([
      '1 error: T imports this theory in turn',
    ]));
});

it.each([
  ['\nlemma "a + = b" oops', '2 error: “=” cannot stand here: expected a term'],
  ['\n\nlemma "rev True" oops', "3 error: this has the type bool, where ?'a list is needed"],
  ['lemma "f f" oops', '1 error: this would need a type that contains itself'],
  ['lemma "(x :: tree) = x" oops', '1 error: there is no type tree'],
  ['\n(* open', '2 error: this comment is never closed'],
  ['fun f "f x = x"', '1 error: expected “where” between the name and the equations'],
  [
    'definition p where "p x = x ∧ x"',
    '1 error: this is not an equation; does its right side need parentheses?',
  ],
])('a mistake is placed and named: %s', (text, complaint) => expect(complaints(text)).toEqual([complaint]));

const statusOf = (formula, before = '') => statuses(`${before} lemma "${formula}" oops`)[0];

it.each([
  ['(λ[] ⇒ 0 | x # _ ⇒ x) [n] = (n::nat)', '(%[] => 0 | x # _ => x) [n] = (0::nat)'],
  ['(λ(a, b) ⇒ a) p = fst p', '(λ(a, b) ⇒ a) p = snd p'],
  ['(λNone ⇒ λx. x | Some y ⇒ λx. y) None a = a', '(λNone ⇒ λx. x | Some y ⇒ λx. y) (Some b) a = a'],
  ['r a b ⟹ r b c ⟹ r⇧+⇧+ a c ∧ r^++ a b', 'r⇧=⇧= a b'],
  ['(a, a) ∈ r⇧= ∧ s^== a a', '(a, b) ∈ r^='],
  ['prod.swap (prod.swap p) = p', 'prod.swap p = p'],
  ['min (x :: _ :: order) x = x', '(x :: _ :: {linorder, zero}) ≤ 0'],
])('%s is true, and %s is false', (right, wrong) =>
  expect([right, wrong].map((formula) => statusOf(formula))).toEqual(['proved', 'refuted']),
);

it('a rule with a type variable that its predicate lacks costs only that predicate', () => {
  const before = 'inductive few :: bool where "(⋀x y. x = y) ⟹ few"';
  expect(['¬ few', 'id a = a'].map((formula) => statusOf(formula, before))).toEqual([
    'unsupported',
    'proved',
  ]);
});

describe('text that Isabelle rejects gets no verdict', () => {
  it.each([
    ['an operand without its parentheses', '', '(0::nat) + if p then 1 else 1 = 1'],
    ['a quantifier without its parentheses', '', 'True ∧ ∀x. x = x'],
    ['a redundant branch', '', 'case x of _ ⇒ True | None ⇒ False'],
    ['a redundant equation', 'fun f :: "nat ⇒ nat" where "f n = 0" | "f 0 = 1"', 'f 0 = 0'],
    [
      'a notation that two constants fit',
      'definition add :: "nat ⇒ nat ⇒ nat" (infixl "+" 65) where "add m n = m"',
      '(m::nat) + n = m',
    ],
  ])('%s', (_, before, formula) => expect(statusOf(formula, before)).toBe('unsupported'));

  it('but an operator of Main is no rival at a type outside its class', () =>
    expect(
      statusOf(
        '[a] + [] = [a]',
        `definition add :: "'a list ⇒ 'a list ⇒ 'a list" (infixl "+" 65) where "add = (@)"`,
      ),
    ).toBe('proved'));
});

it('the notation of an abbreviation for output is not read', () => {
  const before = (mode) => `abbreviation (${mode}) z :: nat ("ZERO") where "ZERO ≡ 0"`;
  expect(['input', 'output'].map((mode) => statusOf('ZERO = z', before(mode)))).toEqual([
    'proved',
    'refuted',
  ]);
});

it('the arrow of maps has the priority of that of functions', () => {
  expect(statusOf('(f :: bool ⇀ unit ⇒ unit) x = g x')).toBe('refuted');
  expect(statusOf('(f :: nat ⇀ nat ⇒ nat) 0 = Some id ⟹ the (f 0) 1 = 1')).toBe('proved');
});

it('the section of an operator that begins with a star is no comment', () => {
  const before = `definition left :: "nat ⇒ nat ⇒ nat" (infixl "**" 70) where "a ** b = a"
    definition right :: "nat ⇒ nat ⇒ nat" (infixl "***" 70) where "a *** b = b"`;
  expect(statusOf('(**) a b = (***) a b', before)).toBe('refuted');
  expect(statusOf('(**) a b (* the first *) = (*) a 1', before)).toBe('proved');
});

describe('a big union that binds nothing is a constant', () => {
  it.each([
    ['map ⋃ xs = map ⋂ xs', 'map Union xs = map Inter xs'],
    ['∀x ∈ ⋃S. P x', '∀x ∈ Union S. P x'],
    ['∀y ∈ ⋃(f ` A). ∃x. P x y', '∀y ∈ Union (f ` A). ∃x. P x y'],
    ['⋃A ∈ B ⟹ ∀x. P x', 'Union A ∈ B ⟹ ∀x. P x'],
    ['{x ∈ ⋂S. P x} = B', '{x ∈ Inter S. P x} = B'],
    ['{⋃A | A. P A} = B', '{Union A | A. P A} = B'],
    ['∀x ∈ ⋃i. A i. P x', '∀x ∈ (⋃i. A i). P x'],
  ])('%s', (written, meant) => {
    expect(complaints(`lemma "${written}" oops`)).toEqual([]);
    expect(read(written)).toBe(read(meant));
  });
});

describe('valid text gets no error', () => {
  it.each([
    ['lemma fixes x :: _ shows "x = x" oops', 'proved'],
    ['lemma fixes G (structure) shows "G = G" oops', 'unsupported'],
    [`lemma "(x::'a::{}) ≡ x" oops`, 'proved'],
    [`lemma "CHR 97 = CHR ''a''" oops`, 'proved'],
    ['lemma "(∑i∈{0..2::nat} - {1}. i) = 2" oops', 'proved'],
    ['lemma "(λ(x, x). x) (a, b) = b" oops', 'unsupported'],
    ['fun f where "f x = x" for x :: nat lemma "0 ≤ f y" oops', 'proved'],
    ['fun f :: "nat ⇒ nat" where "f id = id" for id lemma "f 1 = 1" oops', 'proved'],
    ['fun f :: "nat ⇒ nat" where "⋀id. f id = id" lemma "f 1 = 1" oops', 'proved'],
    [
      'function f :: "nat ⇒ nat" where "f n = 1" if "n > 0" | "f 0 = 0" sorry termination sorry lemma "f 0 = 0" oops',
      'proved',
    ],
    ['function f :: "nat ⇒ nat" where "n = 2 * k ⟹ f n = 0" sorry lemma "f 0 = 0" oops', 'unsupported'],
    ['datatype t = V | App t t ("_ _" [60, 61] 60) lemma "V V ≠ V" oops', 'unsupported'],
    ['lemma fixes id :: nat shows "case x of Some id ⇒ 0 ≤ id | None ⇒ True" oops', 'proved'],
    [`fun f :: "'a ⇒ nat" and g :: "'b ⇒ nat" where "f x = 0" | "g y = 0" lemma "f = f" oops`, 'unsupported'],
    ['inductive P where "P True" monos conj_mono[of a] lemma "P True" oops', 'proved'],
  ])('%s', (text, status) => expect(statuses(text)).toEqual([status]));
});
