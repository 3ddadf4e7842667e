/** The parts of a statement, and the words and notations in it, mean what they do in Isabelle. */
import { describe, expect, it } from 'vitest';
import { complaints, load, outcomes, statuses } from './testing.ts';

const LOCALE =
  'locale l = fixes k :: nat notes refl begin definition rev :: "nat list ⇒ nat list" where "rev xs = [k]" end';

describe('a statement', () => {
  it.each([
    [
      'fixes xs ys :: "_ list" assumes "xs = [True]" shows "ys = [a, b, c] ⟹ a = b ∨ b = c ∨ a = c"',
      'refuted',
    ],
    ['assumes "rev xs = [a]" fixes rev shows "rev xs = [a]"', 'unsupported'],
    ['fixes rev assumes "rev xs = [a]" fixes y shows "rev xs = [a]"', 'proved'],
    ['fixes x y constrains x :: nat shows "0 ≤ y"', 'unsupported'],
    ['assumes "x = y" constrains x :: nat shows "0 ≤ y"', 'unsupported'],
    ['defines "f (x::nat) ≡ x" shows "0 ≤ x"', 'proved'],
    ['assumes P Q shows Q P', 'proved'],
    [String.raw`assumes ⋆: "x = y" and \<dagger>: "y = z" shows "x = z"`, 'proved'],
    ['obtains "x" y :: nat where "x = 0" and "y = x"', 'proved'],
    ['obtains f (infixl "+" 65) where "f = 0"', 'unsupported'],
    ['"x = x ― ‹a ‹b› c›"', 'proved'],
  ])('%s', (text, status) => expect(statuses(`lemma ${text} sorry`)).toEqual([status]));

  it('shows the cases that it obtains as they are written', () => {
    const [{ statement }] = load(
      'lemma assumes "n > 0" obtains m where "n = Suc m" | "n = 0" sorry',
    ).properties;
    expect(statement).toBe('n > 0 ⟹ obtains m where "n = Suc m" | "n = 0"');
  });
});

describe('a keyword of older releases is a name', () => {
  it('in the heading of a locale', () => {
    const text =
      'locale l = fixes header assumes "header > (0::nat)" begin lemma "header > (0::nat)" sorry end';
    expect(statuses(text)).toEqual(['proved']);
  });

  it('at the margin, where a name is due, and among the facts of a proof', () => {
    const text = `locale l = fixes\nheader :: nat assumes\ndef[simp]: "header > 0" begin
      lemma "header > (0::nat)" using guess by simp end`;
    expect(statuses(text)).toEqual(['proved']);
  });

  it('of a type, a constant, a lemma or a variable', () => {
    const text = `typedecl method
datatype header = H
consts m :: header
abbreviation local where "local ≡ 0::nat"
inductive axioms where "axioms (0::nat)"
lemma def[simp]: "local = 0" sorry
lemma fixes h :: header and global pr shows "global = pr ⟹ h = H" sorry`;
    expect(statuses(text)).toEqual(['proved', 'proved']);
  });
});

describe('a lemma after', () => {
  const OWN_ORDER = `definition le :: "nat ⇒ nat ⇒ bool" where "le x y = True"
    no_notation less_eq ("(_/ ≤ _)" [51, 51] 50) notation le ("(_/ ≤ _)" [51, 51] 50)`;

  it.each([
    [
      String.raw`definition any ("\<Or>_" [900] 900) where "any xs = hd xs"`,
      String.raw`\<Or>xs = hd xs`,
      'proved',
    ],
    [
      `definition q :: "(nat ⇒ bool) ⇒ bool" (binder "Q" [60] 50) where "q P = False"`,
      'Q x. True = False',
      'proved',
    ],
    ['definition f (‹(‹notation=‹infix ⊕››_ ⊕ _)› [65, 66] 65) where "f x y = x"', 'x ⊕ y = x', 'proved'],
    [
      'definition f :: "nat ⇒ nat ⇒ nat" ("_ * _" [70, 71] 70) where "f x y = 0"',
      '(*) 1 (1::nat) = 1',
      'proved',
    ],
    [
      'definition f :: "unit ⇒ unit ⇒ unit" (infixl "+" 65) where "f x y = x"',
      '(+) 0 (1::nat) = 1',
      'proved',
    ],
    [OWN_ORDER, '¬ (≤) (1::nat) 0', 'unsupported'],
    [OWN_ORDER, '1 ≤ 0', 'proved'],
    ['datatype t = Z ("0") | S t', 'S x ≠ 0', 'proved'],
    ['datatype t = Z ("0") | S t', 'length [] = 0', 'unsupported'],
    ['definition c ("(one)") where "c = True" no_notation c ("one")', 'one', 'unsupported'],
    ['definition c ("one") where "c = True" no_notation c ("one")', 'one', 'refuted'],
    ['no_notation comp ("_ o _" [55, 56] 55)', '(f o g) x = f (g x)', 'unsupported'],
    ['datatype t = A | B datatype u = A | C hide_const A', 'T.A ≠ B', 'proved'],
    ['datatype t = A | B datatype u = A | C hide_const (open) A', 'T.A ≠ C ∧ A ≠ B', 'proved'],
    [`${LOCALE} locale m = List: l interpretation m 0 .`, 'List.rev [] = [0]', 'unsupported'],
    [
      `${LOCALE} locale m interpretation a: m rewrites "True = True" + l 0 sorry`,
      'rev [] = [0]',
      'unsupported',
    ],
    [
      'context fixes n :: nat notes refl begin definition "― ‹note› c = n" end',
      'c 0 = (0::nat)',
      'unsupported',
    ],
    ['context fixes p notes refl begin definition "c ≡ (p ⟹ p)" end', 'c = d', 'unsupported'],
  ])('%s: %s', (commands, formula, status) =>
    expect(statuses(`${commands}\nlemma "${formula}" sorry`)).toEqual([status]),
  );
});

describe('a lemma is not refuted without the assumptions of a block that is ill-formed', () => {
  it.each([
    'locale l = fixes k :: nat assumes "k > 0\nbegin',
    'context fixes k :: nat assumes "k > 0" begn',
    'local l = fixes k :: nat assumes "k > 0" begin',
    'locale l = fixes k :: nat assumes "k > 0" begin end',
  ])('%s', (heading) => {
    const text = `lemma "True" sorry\n${heading}\nlemma "k > (0::nat)" sorry\nend`;
    expect(outcomes(text)).toEqual(['proved', 'unsupported']);
  });
});

it('an error is not repeated as a warning for what depends on it', () => {
  const wrong = 'fun g :: "nat ⇒ nat" where "g n = True"';
  const user = 'fun h :: "nat ⇒ nat" where "h n = g n"';
  const error = '1 error: this has the type bool, where nat is needed';
  expect(complaints(`${wrong}\n${user}`)).toEqual([error]);
  const others = { 'G.thy': `theory G imports Main begin ${wrong} end` };
  expect(complaints(`theory T imports G begin ${user} end`, others)).toEqual([error]);
});
