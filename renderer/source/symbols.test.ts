import { expect, it } from 'vitest';
import { SYMBOLS as READ } from '../../prover/languages/isabelle/syntax/symbols.ts';
import { ABBREVIATIONS, spell, SYMBOLS } from './symbols.ts';

it('shows and offers just the symbols that the prover reads', () => {
  expect(SYMBOLS).toEqual(READ);
  expect([...ABBREVIATIONS.values()].filter((name) => !SYMBOLS.has(name))).toEqual([]);
});

it.each([
  ['lemma "a"', '\\<and>'],
  ['lemma "a ∨ b"', '∧'],
  ['lemma "a ∨ b \\<or> c"', '\\<and>'],
])('writes a symbol to suit %s', (text, expected) => expect(spell('and', text)).toBe(expected));
