/** Syntax highlighting, and what a word is, for each language that Zeno reads. */
import { language, type Language, StreamLanguage } from '@codemirror/language';
import { haskell } from '@codemirror/legacy-modes/mode/haskell';
import type { EditorState } from '@codemirror/state';
import { ISABELLE } from './isabelle.ts';
import { HASKELL_LEXICON, ISABELLE_LEXICON, type Lexicon, SMTLIB_LEXICON } from './lexicon.ts';

/** The mode calls all of the Prelude's names built in. Its types and constructors should look like the user's. */
const HASKELL = StreamLanguage.define({
  ...haskell,
  languageData: { ...haskell.languageData, wordChars: "'" },
  token(stream, state) {
    const style = haskell.token(stream, state);
    return style === 'builtin' && /^[A-Z]/.test(stream.current()) ? 'type' : style;
  },
});

const SMTLIB_KEYWORD =
  /^((declare|define|set|get|check)-[a-z-]+|assert(-not)?|prove|push|pop|exit|par|as|let|match|ite|lambda|forall|exists|[_!]|:.+)$/;

/** `closer` ends the string or quoted symbol that is open, either of which may span lines. */
const SMTLIB = StreamLanguage.define<{ closer: string | null }>({
  startState: () => ({ closer: null }),
  token(stream, state) {
    state.closer ??= stream.eat(/["|]/) ?? null;
    if (state.closer !== null) {
      const style = state.closer === '"' ? 'string' : null;
      if (stream.skipTo(state.closer) && stream.next()) state.closer = null;
      else stream.skipToEnd();
      return style;
    }
    if (stream.match(/^;.*/)) return 'comment';
    if (stream.match(/^[\s()]+/)) return null;
    stream.match(/^[^\s()";|]+/);
    const word = stream.current();
    if (SMTLIB_KEYWORD.test(word)) return 'keyword';
    if (/^[\d#]/.test(word)) return 'number';
    return /^[A-Z]/.test(word) ? 'type' : null;
  },
  languageData: { commentTokens: { line: ';' }, wordChars: "~!@$%^&*+=<>.?/'-" },
});

export function languageOf(path: string): Language {
  if (/\.thy$/i.test(path)) return ISABELLE;
  return /\.smt2$/i.test(path) ? SMTLIB : HASKELL;
}

export function lexiconOf(state: EditorState): Lexicon {
  const current = state.facet(language);
  if (current === ISABELLE) return ISABELLE_LEXICON;
  return current === SMTLIB ? SMTLIB_LEXICON : HASKELL_LEXICON;
}
