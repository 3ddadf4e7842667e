import { expect, it } from 'vitest';
import { inquirer } from './testing.ts';

const { ask, name, value, definition } = inquirer({
  'T.thy': `theory T imports Base begin
datatype 'a tree = Tip | Fork "'a tree" 'a
fun depth :: "'a tree \\<Rightarrow> nat" where "depth Tip = 0" | "depth (Fork t x) = double (depth t)"
function up :: "nat ⇒ nat" where "up n = up (n + 1)" by auto
inductive ev :: "nat ⇒ bool" where "ev 0" | "ev n ⟹ ev (n + 2)"
consts secret :: nat
lemma zero: "\\<forall>t. depth t = 0" by (induct rule: depth.induct) (* depth *)
lemma "[a] @ [] = [a]" using zero by simp
end`,
  'Base.thy':
    'theory Base imports Main begin\ndefinition double :: "nat ⇒ nat" where "double n = n + n"\nend',
});

it.each([
  ['t. ^depth t', "depth :: 'a tree ⇒ nat @ T.thy:3:5"],
  ['depth ^t = 0', "t :: 'a tree @ T.thy:7:23"],
  ['^double', 'double :: nat ⇒ nat @ Base.thy:2:12'],
  ['imports ^Base', 'theory Base @ Base.thy:1:8'],
  ['^@', "append :: 'a list ⇒ 'a list ⇒ 'a list"],
  ['^tree = Tip', `datatype 'a tree = Tip | Fork "'a tree" 'a @ T.thy:2:13`],
  ['^tree \\<Right', `datatype 'a tree = Tip | Fork "'a tree" 'a @ T.thy:2:13`],
  ['^depth.induct', "depth :: 'a tree ⇒ nat @ T.thy:3:5"],
  ['using ^zero', 'lemma zero: "∀t. depth t = 0" @ T.thy:7:1'],
  ['^fun', null],
  ['(* ^depth', null],
])('says of %s: %s', (marked, expected) => expect(name(marked)).toBe(expected));

it('tells functions that terminate from partial ones, predicates and mere constants', () => {
  const kinds = ask({ kind: 'definitions' }).definitions.map(
    (each) => `${each.name} ${definition(each.name).parts[0].termination.kind}`,
  );
  expect(kinds).toEqual(['depth proved', 'up partial', 'ev inductive', 'secret unspecified']);
});

it('gives the induction of a predicate, and that of the domain of a partial function', () => {
  expect(definition('ev').parts[0].induction).toEqual({
    cases: [
      { premises: [], conclusion: 'P 0' },
      { premises: ['ev n', 'P n'], conclusion: 'P (n + 2)' },
    ],
    conclusion: 'ev x ⟹ P x',
  });
  expect(definition('up').parts[0].induction.conclusion).toBe('up_dom n ⟹ P n');
});

it.each([
  ['map double [1, 2]', '[2, 4] :: nat list'],
  ['"(\\<lambda>n. double n) 2"', '4 :: nat'],
  ['rev [a]', "[a] :: 'a list\na is not defined, and is taken for a variable."],
  ['length (replicate 30000 a)', expect.stringMatching(/^30000 :: nat/)],
  ['up_dom 0', expect.stringMatching(/^up_dom 0 :: bool/)],
  ['map (λx. if p x then a else b) [c]', expect.stringMatching(/^\[if p c then a else b\] ::/)],
  ['secret', 'secret :: nat\nThe definitions take it no further.'],
  ['up 0', 'No answer was found: the computation nests too deeply, and may never end.'],
  ['double True', 'This has the type bool, where nat is needed.'],
  ['double (', 'The text ends too soon: expected a term.'],
])('evaluates %s', (expression, expected) => expect(value(expression)).toEqual(expected));
