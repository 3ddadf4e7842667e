import { expect, it } from 'vitest';
import { SYMBOLS as READ } from '../../prover/languages/isabelle/syntax/symbols.ts';
import { ABBREVIATIONS, patternFor, spell, SYMBOLS } from './symbols.ts';

it('shows and offers just the symbols that the prover reads', () => {
  expect(SYMBOLS).toEqual(READ);
  expect([...ABBREVIATIONS.values()].filter((name) => !SYMBOLS.has(name))).toEqual([]);
});

it.each([
  ['lemma "a"', '\\<and>'],
  ['lemma "a ∨ b"', '∧'],
  ['lemma "a ∨ b \\<or> c"', '\\<and>'],
])('writes a symbol to suit %s', (text, expected) => expect(spell('and', text)).toBe(expected));

it.each(['∀x.', '\\<forall>x.'])('finds %s however it is written', (wanted) => {
  const text = '∀x. \\<forall>x. \\\\<forall>x. ∀xs';
  expect(text.match(new RegExp(patternFor(wanted), 'gu'))).toEqual(['∀x.', '\\<forall>x.', '\\\\<forall>x.']);
});
