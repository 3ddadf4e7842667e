/** What a word is in each language, for search. The parts of a qualified name, such as `rev.simps`, are words of their own. */
import { WRITTEN } from './symbols.ts';

export interface Lexicon {
  /** Whether `\<le>` and its like are symbols. The patterns below are then for the text as it is shown. */
  readonly hasSymbols: boolean;
  /** What `\w` stands for, as the inside of a character class. */
  readonly wordCharacters: string;
  /** Matches each name, number and operator. If its group takes part, that is the word. */
  readonly word: RegExp;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'dgu');

const HASKELL_CHARACTERS = String.raw`\p{L}\p{M}\p{N}_'`;

export const HASKELL_LEXICON: Lexicon = {
  hasSymbols: false,
  wordCharacters: HASKELL_CHARACTERS,
  word: anyOf(
    String.raw`\d+\.\d\w*`,
    // The dot after a module's name is no part of an operator, as in `List.++`.
    String.raw`(\p{Lu}[${HASKELL_CHARACTERS}]*)\.`,
    `(?!')[${HASKELL_CHARACTERS}]+`,
    String.raw`(?:(?!\x60)[\p{S}!#%&*./?@\\:-])+`,
  ),
};

/** `λ` is a binder and no letter. The last range has the Greek capitals, as `shownText` gives them. */
const ISABELLE_CHARACTERS = String.raw`\w'⇩α-κμ-ωÀ-ÖØ-öø-ɏ\u0400-\u0481\u3041-\u30ff\u4e00-\u9fff\u{1d6a8}-\u{1d6c0}`;

export const ISABELLE_LEXICON: Lexicon = {
  hasSymbols: true,
  wordCharacters: ISABELLE_CHARACTERS,
  word: anyOf(
    // `'a`, `?thesis` and `x\<A>` are one word each.
    String.raw`\??(?:[${ISABELLE_CHARACTERS}]|\\<(?:[A-Za-z]|[A-Z]{2}|[a-z]{2})>)+`,
    WRITTEN.source.replace('(', '(?:'),
    '[!#$%&*+/<=>@^|~-]+',
  ),
};

const SMTLIB_CHARACTERS = String.raw`\p{L}\p{N}~!@$%\^&*_+=<>.?/'\-`;

export const SMTLIB_LEXICON: Lexicon = {
  hasSymbols: false,
  wordCharacters: SMTLIB_CHARACTERS,
  // `|rev|` is the symbol `rev`, and `|rev two|` is another.
  word: anyOf(String.raw`\|([^|\n]*)\|`, `[:#]?[${SMTLIB_CHARACTERS}]+`),
};
