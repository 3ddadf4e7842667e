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
