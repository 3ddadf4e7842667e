import { expect, it } from 'vitest';
import { languageOf } from './languages.ts';

function styled(path, text) {
  const found = [];
  languageOf(path)
    .parser.parse(text)
    .iterate({
      enter: ({ type, name, from, to }) => void (type.isTop || found.push([name, text.slice(from, to)])),
    });
  return found;
}

it('highlights an SMT-LIB file as SMT-LIB, where two dashes start no comment', () => {
  expect(styled('a.smt2', '(assert (-- |let ;\n1| Z 2)) ; if')).toEqual([
    ['keyword', 'assert'],
    ['typeName', 'Z'],
    ['number', '2'],
    ['comment', '; if'],
  ]);
});

it('highlights any other file as Haskell', () => {
  expect(styled('A.hs', '-- assert')).toEqual([['comment', '-- assert']]);
});

it.each([
  [
    'lemma "if \\<forall>x. p 1 then a else b"',
    [
      'keyword lemma',
      'string "',
      'keyword if',
      'escape \\<forall>',
      'number 1',
      'keyword then',
      'keyword else',
      'string "',
    ],
  ],
  ['(* a (* b *) fun *) end', ['comment (* a (* b *) fun *)', 'keyword end']],
  ['text {* "fun *} end', ['keyword text', 'comment {* "fun *}', 'keyword end']],
  ['section ‹a ‹b› fun› end', ['keyword section', 'comment ‹a ‹b› fun›', 'keyword end']],
  [
    "term \\<open>lemma :: 'a\\<close>",
    ['keyword term', 'string \\<open>', "typeName 'a", 'string \\<close>'],
  ],
  ['"(*) \'\'if\'\'" -- "of" list.case', ['string "', "string ''if''\"", 'comment --', 'comment "of"']],
])('highlights %s in a theory', (text, expected) => {
  expect(styled('T.thy', text).map((token) => token.join(' '))).toEqual(expected);
});
