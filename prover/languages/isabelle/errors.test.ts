/** An error costs only what reaches it. */
import { describe, expect, it } from 'vitest';
import { complaints, load, outcomes } from './testing.ts';

const SOUND = 'lemma "tl [a] = []" sorry';
const errorLines = (text: string, others = {}) =>
  complaints(text, others)
    .flatMap((each) => /^(\d+) error/.exec(each)?.[1] ?? [])
    .map(Number);

describe.each([
  ['a syntax error', 'fun f :: "nat ⇒ nat" where "f n = n +"', 'f 0 = 1'],
  ['a type error', 'definition rev :: "nat list ⇒ nat list" where "rev xs = True"', 'rev [] = []'],
  ['a missing name', 'fun :: "nat ⇒ nat" where "f n = n"', 'f 0 = 1'],
  ['a missing where', 'fun f :: "nat ⇒ nat" "f n = n"', 'f 0 = 1'],
  ['a definition without a heading', 'definition "⋀n. rev n = n + True + []"', 'rev [] = []'],
  ['an unknown type', 'datatype t = A | B tree', 'A = A'],
  ['a constructor in a pattern', 'datatype t = A | | B', 'case x of A ⇒ True'],
  ['a notation', 'definition f (infixl "@" 65) where "f x y = z"', '[] @ xs = xs'],
  ['a notation without a priority', 'definition f (infixl "xor") where "f x y = x"', 'g xor y = g xor y'],
  ['a string that is not closed', 'fun f :: "nat ⇒ nat where "f n = n"', 'f 0 = 1'],
  ['a cartouche that is not closed', 'definition f :: nat where ‹f = 1', 'f = 2'],
  ['a bracket that is not closed', 'definition f :: nat (infixl where "f = 1"', 'f = 2'],
  ['a misspelt keyword', 'defintion f :: nat where "f = 1"', 'f = 2'],
  [
    'a misspelt keyword after a term',
    'consts c :: "nat" defintion rev :: nat where "rev = 1"',
    'rev [] = []',
  ],
  ['an older definition', 'consts f :: nat defs "f ≡ +"', 'f = f'],
  ['a function that loops', 'fun f :: "nat ⇒ nat" where "f n = Suc (f n)"', 'f 0 = f 0'],
  ['a function at a class', 'function f where "f x = x + 0" | "f (x :: nat) = x + 1" sorry', 'f 0 = 0'],
  ['a rule that is not monotone', 'inductive p :: bool where "¬ p ⟹ p"', 'p ∨ ¬ p'],
  ['an empty type', 'datatype t = C t', '(x :: t) = x'],
])('%s', (_, command, affected) => {
  const later = `definition "later = (∀y::nat. y = y ⟶ True)" lemma "later" sorry`;
  const text = `${SOUND}\n  ${command}\n  lemma "${affected}" sorry\n  ${later}`;

  it('is reported where it is', () => expect(errorLines(text)).toEqual([2]));
  it('costs the lemma that it could affect, and no other', () =>
    expect(outcomes(text)).toEqual(['proved', 'unsupported', 'proved']));
  it('also from an imported theory', () => {
    const files = { 'A.thy': `theory A imports Main begin\n${command}\nend` };
    const importer = `theory T imports A begin ${SOUND} lemma "${affected}" sorry end`;
    const errors = load(importer, files).diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ file: 'A.thy', line: 2 }]);
    expect(outcomes(importer, files)).toEqual(['proved', 'unsupported']);
  });
});

it('what is defined by way of an illegal definition has no meaning either', () =>
  expect(
    outcomes(
      `function f :: "nat ⇒ nat" where "f n = 0" | "f 0 = 1" sorry definition "g = f 0" lemma "g = 0" sorry`,
    ),
  ).toEqual(['unsupported']));

it.each([
  ['a type error', 'lemma "rev True" sorry'],
  ['no closing quote', 'lemma "rev xs = xs\n by simp'],
  ['no opening quote', 'lemma rev xs = xs" by simp'],
])('a statement with %s costs only itself', (_, lemma) => {
  const text = `\n${lemma}\nlemma other:"rev xs = xs" sorry\n${SOUND}`;
  expect([errorLines(text), outcomes(text)]).toEqual([[2], ['unsupported', 'refuted', 'proved']]);
});

describe('a proof', () => {
  it.each([
    'apply simp',
    'proof - have "True" by simp',
    'apply (simp add: id_def',
    'apply simp subgoal by simp',
  ])('that stops at %s is an error, and costs nothing', (proof) => {
    const text = `lemma "True"\n${proof}\n  definition "c = (1::nat)"\n  lemma "c = 1" sorry`;
    expect([errorLines(text), outcomes(text)]).toEqual([[2], ['proved', 'proved']]);
  });

  it.each([
    '',
    'proof - have "True" oops',
    'proof - note defs = refl show ?thesis unfolding id_def defs .. qed',
    'apply simp subgoal by simp thm refl done',
    'proof - { fix x } show ?thesis .. qed',
  ])('may be “%s”', (proof) => expect(complaints(`lemma "True" ${proof} ${SOUND}`)).toEqual([]));
});

it.each([
  ['a comment that is not closed', 'theory A imports Main begin (* definition "c = 1" end'],
  ['no header', 'definition "c = 1"'],
  ['an early end', 'theory A imports Main begin end definition "c = 1" end'],
])('an imported theory with %s may have defined anything', (_, text) => {
  const [importer, files] = ['theory T imports A begin lemma "c = (1::nat)" sorry end', { 'A.thy': text }];
  expect([errorLines(importer, files), outcomes(importer, files)]).toEqual([[1], ['unsupported']]);
});

it('a header without begin costs nothing', () => {
  const text = `theory T imports Main\n${SOUND} end`;
  expect([errorLines(text), outcomes(text)]).toEqual([[1], ['proved']]);
});

it('questions are answered beside an error', () =>
  expect(load('term "Suc True"\nvalue "Suc 1"').diagnostics).toMatchObject([
    { line: 1, severity: 'error' },
    { line: 2, severity: 'info' },
  ]));

it.each([
  'definition "c = True"',
  'datatype t = A | B',
  'lemma "True" by simp',
  'lemma "True" apply simp done',
])('a definition without its keyword, after %s, leaves no variable behind', (before) =>
  expect(outcomes(`${before}\n  f :: "nat" where "f = 1" lemma "f = (1::nat)" sorry`).at(-1)).toBe(
    'unsupported',
  ),
);
