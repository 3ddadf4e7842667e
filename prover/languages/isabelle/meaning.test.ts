/** Statements that a careless reading of the theory would prove though they are false, or the other way round. */
import { describe, expect, it } from 'vitest';
import { statuses } from './testing.ts';

const lemmas = (...texts: string[]) => texts.map((text) => `lemma "${text}" sorry`).join('\n');
const importing = (names: string, text: string, name = 'T') =>
  `theory ${name} imports ${names} begin\n${text}\nend`;

describe('terms', () => {
  it.each([
    ['(∀x∈{x}. P x) ⟹ P y', 'refuted'],
    ['∀x∈{x + 1}. x > (0::nat)', 'proved'],
    ['(⋃n<n. {n::nat}) = {}', 'refuted'],
    ['∀n<n. n = (7::nat)', 'proved'],
    ['(∄x y. P x y) ⟷ ¬ (∃x. ∃y. P x y)', 'proved'],
    ['2 * (∑i::nat=0..n. i) = n * (n + 1)', 'proved'],
    ['List.union xs ys = List.union ys xs', 'unsupported'],
    ['Set.filter P A = A', 'unsupported'],
    ['Set.insert a (List.set []) = {a}', 'proved'],
    ['x ∈ undefined ⟷ undefined x', 'unsupported'],
    ['x ∈ hd (tl [A]) ⟷ hd [] x', 'unsupported'],
    ['A <+> {} = {}', 'unsupported'],
    ['∀Nil::nat list. (case [1::nat] of Nil ⇒ 0) = (0::nat)', 'proved'],
    ["CHR 0x61 = CHR ''a''", 'proved'],
    ['∑{1, 2::nat} = 3', 'proved'],
    ["length ''\\<newline>'' = 10", 'unsupported'],
  ])('%s is %s', (text, status) => {
    expect(statuses(lemmas(text))).toEqual([status]);
  });

  it('are grouped by the priority of the operator that is meant', () => {
    const texts = lemmas('(2::nat) * 3 + 4 = 14', '((2::nat) * 3) + 4 = 10', 'N + N + N = P (P N N) N');
    expect(statuses(`datatype e = N | P e e (infixl "+" 80) ${texts}`)).toEqual([
      'unsupported',
      'proved',
      'proved',
    ]);
  });

  it('bound a quantifier by the relation of Main, whatever else is written like it', () => {
    const notation = 'no_notation less (infix "<" 50) notation conj (infix "<" 50)';
    expect(statuses(`${notation} ${lemmas('∀x<True. ¬ x')}`)).toEqual(['proved']);
  });

  it('have the constants of Complex_Main only where that is imported', () => {
    expect(statuses(importing('Complex_Main', lemmas('pi > 3')))).toEqual(['unsupported']);
    expect(statuses(lemmas('pi > 3'))).toEqual(['refuted']);
  });
});

describe('a case inside a branch, without parentheses', () => {
  const f = (inner: string) =>
    `definition f :: "nat list ⇒ nat" where "f xs = (case xs of y # ys ⇒ case y of ${inner})"`;

  it.each([
    ['0 ⇒ 1 | Suc m ⇒ 2 | _ ⇒ 3', 'unsupported'],
    ['0 ⇒ 1 | Suc 0 ⇒ 2 | Suc (Suc m) ⇒ 3 | zs ⇒ 4', 'unsupported'],
    ['0 ⇒ 1 | Suc m ⇒ 2 | [] ⇒ 3', 'unsupported'],
    ['0 ⇒ 1 | Suc m ⇒ 2', 'proved'],
    ['0 ⇒ 1', 'proved'],
  ])('takes %s only if Isabelle would', (inner, status) => {
    expect(statuses(`${f(inner)} ${lemmas('f [] = undefined')}`)).toEqual([status]);
  });
});

describe('the last operand of a notation that gives it no priority', () => {
  const valid = `definition valid :: "bool ⇒ bool" ("⊨ _" 50) where "⊨ p ≡ ¬ p"`;
  const step = `inductive step :: "nat ⇒ nat ⇒ bool" ("_ ↝ _" 50) where "n ↝ Suc n" | "a ↝ b ⟹ Suc a ↝ Suc b"`;
  const same = `definition same :: "'a ⇒ 'a ⇒ bool" ("⊢ _ : _" [51, 50] 50) where "same a b = (a = b)"`;

  it.each([
    [valid, '⊨ True ⟹ False', 'proved'],
    [valid, '⊨ True ⟹ True', 'proved'],
    [valid, '⊨ False ⟹ False', 'refuted'],
    [step, '0 ↝ 1 ∧ 1 ↝ 1 + 1', 'proved'],
    [same, '⊢ Suc 0 : Suc 0 = True', 'unsupported'],
  ])('ends where Isabelle ends it: %#, %s', (definition, text, status) => {
    expect(statuses(`${definition} ${lemmas(text)}`)).toEqual([status]);
  });
});

describe('statements', () => {
  it.each([
    ['fixes f defines "f x ≡ x + (1::nat)" shows "f 0 = 1"', 'proved'],
    ['assumes "a = (b::nat)" (is "?l = _") shows "?l = b"', 'unsupported'],
    ['assumes thesis obtains False', 'unsupported'],
    ['fixes None :: nat shows "(case 1 of None ⇒ None) = (1::nat)"', 'proved'],
    ['obtains x y :: nat where "x = 0" and "0 ≤ x - 1"', 'proved'],
  ])('%s is %s', (text, status) => {
    expect(statuses(`lemma ${text} sorry`)).toEqual([status]);
  });
});

it('an equation keeps the types of the variables that it binds', () => {
  expect(statuses(`definition p where "⋀x::nat. p x ⟷ 0 ≤ x" ${lemmas('p x')}`)).toEqual(['proved']);
});

describe('a name in a pattern is no variable', () => {
  const always = lemmas('case x of R ⇒ True | G ⇒ False');
  it.each([
    ['an abbreviation', `abbreviation R where "R ≡ rev []" ${always}`],
    ['a constructor of a skipped type', `codatatype c = R | G ${always}`],
    ['a constructor of a failed type', `datatype c = R | G real ${always}`],
    ['perhaps imported', importing('Colours', always)],
    ['perhaps imported, in an equation', importing('Colours', `fun f where "f R = True" ${lemmas('f x')}`)],
  ])('if it is %s', (_, text) => {
    expect(statuses(text)).toEqual(['unsupported']);
  });
});

describe('a partial function keeps each call in its domain', () => {
  it.each([
    'let (a, b) = (f n, 0) in b',
    'Let (f n) (λx. 0)',
    'let g = (λx. 0) in g (f n)',
    '(if n = 0 then (λx. 0) else (λy. 0)) (f n)',
    'if f n ∈ {x. True} then 0 else 0',
    'if False ≤ (f n = 0) then 0 else 0',
  ])('in %s', (value) => {
    const text = `function f :: "nat ⇒ nat" where "f n = (${value})" by auto ${lemmas('f n = 0')}`;
    expect(statuses(text)).toEqual(['unsupported']);
  });
});

describe('what is skipped leaves no old meaning behind', () => {
  it.each([
    ['definition "foo x = the_elem {x}"', 'foo x = x'],
    ['context fixes n notes refl begin definition "foo = n" end', 'foo x = x'],
    ['context fixes n notes refl begin fun rev (infixl "§" 60) and g where "g x = n" end', 'rev [] = []'],
    ['typedef int = "{0::nat}" by auto', '(x::int) < x + 1'],
    ['typedef t = "{0::real}" by auto', 'Abs_t (Rep_t x) = x'],
    ['typedef t = "{0::real}" morphisms rev id by auto', 'id x = x'],
    ['record r = a :: real', 'a_update f x = a_update g x'],
    ["codatatype 'a s = C (hd: 'a) \"'a s\"", 'hd [x] = x'],
    ['text ‹So:›\nunheard_of rev :: nat', 'rev [] = []'],
    ['locale distinct = fixes xs assumes False notes refl', 'distinct []'],
    ['global_interpretation i: l 0 defines foo = bar ..', 'foo x = x'],
    ['datatype (plugins del: size) t = L | N t', 'size L = 0'],
    [`definition b :: bool where "b = (∀x y :: 'a. x = y)"`, 'b = b'],
    ["datatype 'a t = C 'a real for map: map", 'map f [] = []'],
    ['alias rev = tl', 'rev [x] = [x]'],
    ['translations "length x" => "0"', 'length [a] = 1'],
    ['translations "x @ y" => "x"', '[] @ xs = xs'],
    ['bundle b begin no_notation append (infixr "@" 65) end unbundle b', '[] @ xs = xs'],
    ['no_notation Set.member (infix "∈" 50) axiomatization m :: real (infix "∈" 50)', 'x ∈ {x}'],
    ['no_type_notation sum (infixr "+" 10)', '(x :: nat + nat) = x'],
    ["datatype 'a option = N real", 'map_option f None = None'],
  ])('%s', (command, text) => {
    expect(statuses(`${command}\n${lemmas(text)}`)).toEqual(['unsupported']);
  });

  it('nor in a theory that imports it', () => {
    const others = { 'A.thy': importing('Main', 'axiomatization rev :: "real list ⇒ real list"', 'A') };
    expect(statuses(importing('A Main', lemmas('rev [] = []')), others)).toEqual(['unsupported']);
  });

  it('and a locale lasts to its end, whatever it begins with', () => {
    const text = `locale l = assumes False begin unheard_of x\n${lemmas('False')} end ${lemmas('False')}`;
    expect(statuses(text)).toEqual(['proved', 'refuted']);
  });
});

describe('a name stands for its latest meaning that is in sight', () => {
  const own = 'definition rev :: "nat list ⇒ nat list" where "rev xs = xs"';
  const same = lemmas('rev xs = xs');

  it('in and after a context', () => {
    expect(statuses(`context begin private ${own} ${same} end ${same}`)).toEqual(['proved', 'refuted']);
    expect(statuses(`context begin ${own} end ${same}`)).toEqual(['proved']);
  });

  it('after hide_const', () => {
    expect(statuses(`${own} hide_const (open) List.rev ${same}`)).toEqual(['proved']);
    expect(statuses(`${own} hide_const rev ${lemmas('rev [a, b] = [b, a]')}`)).toEqual(['proved']);
  });

  it('under the name of its datatype', () => {
    expect(statuses(`datatype List = C (hd: nat) ${lemmas('List.hd (C 1) = 1')}`)).toEqual(['proved']);
  });

  it('where imports meet', () => {
    const others = {
      'A.thy': importing('Main', 'definition c :: nat where "c = 0" hide_const rev', 'A'),
      'B.thy': importing('A', 'definition c :: nat where "c = 1"', 'B'),
    };
    expect(statuses(importing('B A', lemmas('c = 1', 'rev [] = []')), others)).toEqual(['proved', 'refuted']);
  });
});

describe('a class is not tested at a type outside it', () => {
  it.each([
    ['default_sort field', "(x::'a) - y + y = x"],
    ["datatype ('a::field) w = W 'a", 'W (x - y + y) = W x'],
    ['datatype \'a w = W "\'a::field"', 'W (x - y + y) = W x'],
    ['class order = assumes "a = b"', "(x::'a::order) = y"],
  ])('%s', (command, text) => {
    expect(statuses(`${command}\n${lemmas(text)}`)).toEqual(['proved']);
  });
});
