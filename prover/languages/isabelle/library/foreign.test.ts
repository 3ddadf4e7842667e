import { expect, it } from 'vitest';
import { complaints, statuses } from '../testing.ts';
import { mainTheory } from '../theories.ts';
import listing from './names.txt?raw';

it.each([
  'digit7 c = digit7 d',
  'wfp r',
  'rec_list a f [] = a',
  'upto_dom p',
  'n gchoose 0 = n',
  'listsum [] = (0::nat)',
  'UNION {} f = {}',
  '(case x of Some lexn ⇒ True | None ⇒ True)',
  '(x :: natural) = x',
  '(s :: Random.seed) = s',
  '∃⇩∞x. P x',
])("a name of Isabelle's Main is no variable, and no error: %s", (formula) =>
  expect(statuses(`lemma "${formula}" oops`)).toEqual(['unsupported']),
);

it('a name of Complex_Main is a variable only without it', () => {
  const theory = (parent) => `theory T imports ${parent} begin lemma "span x = span y" oops end`;
  expect(['Main', 'Complex_Main'].flatMap((parent) => statuses(theory(parent)))).toEqual([
    'refuted',
    'unsupported',
  ]);
});

it('a constant of 2000 is a variable today', () =>
  expect(
    ['imports Main begin', '= Main:'].flatMap((header) =>
      statuses(`theory T ${header} lemma "null []" oops end`),
    ),
  ).toEqual(['refuted', 'unsupported']));

it('such a name may be bound, fixed or defined', () =>
  expect(
    statuses(`lemma "∀lexn. lexn = lexn" oops lemma fixes mask :: nat shows "mask = 0" oops
      definition cut :: nat where "cut = 1" lemma "cut = 1" oops`),
  ).toEqual(['proved', 'refuted', 'proved']));

it('a type that Isabelle lacks too is an error', () =>
  expect(complaints('lemma "(x :: card) = x" oops')).toEqual(['1 error: there is no type card']));

it("our Main has no constant in sight that Isabelle's lacks", () => {
  const { scope } = mainTheory();
  const theirs = new Set(listing.split('# constants of Complex_Main')[0].split(/\s+/));
  const ours = [...scope.constants.names].filter((name) => !name.includes('.') && scope.constant(name));
  expect(ours.filter((name) => !theirs.has(name))).toEqual([]);
});
