/** Syntax highlighting for Isabelle/HOL theories: the commands outside quotes, and the terms and types inside them. */
import { StreamLanguage, type StringStream } from '@codemirror/language';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** What is quoted after one of these is prose. */
const PROSE = words(
  'chapter section subsection subsubsection paragraph subparagraph header text text_raw txt txt_raw',
);

const KEYWORDS =
  words(`theory imports begin end datatype codatatype type_synonym types typedecl typedef record consts defs
  constdefs definition abbreviation primrec fun function termination recdef inductive inductive_set coinductive intros
  intrs monos inductive_cases fun_cases lemma lemmas theorem corollary proposition notation no_notation hide_const
  hide_type declare axiomatization axioms locale class context instance instantiation interpretation notepad value term thm
  typ where and for if is in fixes assumes defines shows obtains infix infixl infixr binder
  apply by done proof qed next case fix assume have hence show thus obtain let note from with using unfolding then also
  finally moreover ultimately consider define subgoal defer prefer back sorry oops quickcheck nitpick sledgehammer`);

const TERM_KEYWORDS = words('if then else case of let in op div mod dvd ALL EX SOME THE LEAST CHR');

const NAME = /^[A-Za-zα-κμ-ωΓ-Ω](?:[\w'α-κμ-ωΓ-Ω⇩]|\\<\^i?sub>)*/;
/** Theories of 2000 double the backslash inside strings. */
const SYMBOL = /^(?:\\\\?<\^?[\w']+>|[λ¬×¦\u2190-\u22ff\u27e6-\u27ff])/;
const OPEN = /^(?:‹|\\<open>)/;
const CLOSE = /^(?:›|\\<close>)/;

interface Enclosure {
  readonly open: RegExp;
  readonly close: RegExp;
  readonly nests: boolean;
  /** Unless it follows a command that takes prose. */
  readonly holdsTerms: boolean;
}

const COMMENT: Enclosure = { open: /^\(\*(?!\))/, close: /^\*\)/, nests: true, holdsTerms: false };

const ENCLOSURES: readonly Enclosure[] = [
  { open: /^\{\*/, close: /^\*\}/, nests: false, holdsTerms: false },
  { open: /^"/, close: /^"/, nests: false, holdsTerms: true },
  { open: /^`/, close: /^`/, nests: false, holdsTerms: true },
  { open: OPEN, close: CLOSE, nests: true, holdsTerms: true },
];

interface State {
  /** What is open, the innermost last. */
  open: readonly { readonly enclosure: Enclosure; readonly isProse: boolean }[];
  expectsProse: boolean;
}

function enter(state: State, enclosure: Enclosure, isProse: boolean): string {
  state.open = [...state.open, { enclosure, isProse }];
  return isProse ? 'comment' : 'string';
}

function outside(stream: StringStream, state: State): string | null {
  if (stream.match(COMMENT.open)) return enter(state, COMMENT, true);
  const { expectsProse } = state;
  state.expectsProse = false;
  const enclosure = ENCLOSURES.find(({ open }) => stream.match(open));
  if (enclosure) return enter(state, enclosure, expectsProse || !enclosure.holdsTerms);
  if (stream.match(/^(?:--|―|\\<comment>)/)) {
    state.expectsProse = true;
    return 'comment';
  }
  if (!stream.match(NAME)) return other(stream);
  // The parts of a qualified name, such as `rev.induct` or `list.case`, are no keywords.
  if (stream.match(/^(?:\.[A-Za-z][\w']*)+/)) return null;
  state.expectsProse = PROSE.has(stream.current());
  return state.expectsProse || KEYWORDS.has(stream.current()) ? 'keyword' : null;
}

function inTerm(stream: StringStream): string | null {
  if (stream.match(/^''(?:(?!'')[^"])*''/)) return 'string';
  if (stream.match(NAME)) return TERM_KEYWORDS.has(stream.current()) ? 'keyword' : null;
  return stream.match(/^\\["`\\](?!<)/) ? null : other(stream);
}

function other(stream: StringStream): string | null {
  if (stream.match(SYMBOL)) return 'escape';
  if (stream.match(/^'[A-Za-z][\w']*/)) return 'typeName';
  if (stream.match(/^\d+/)) return 'number';
  stream.next();
  return null;
}

export const ISABELLE = StreamLanguage.define<State>({
  startState: () => ({ open: [], expectsProse: false }),
  token(stream, state) {
    const inner = state.open.at(-1);
    if (!inner) return stream.eatSpace() ? null : outside(stream, state);
    const { enclosure, isProse } = inner;
    if (stream.match(enclosure.close)) {
      state.open = state.open.slice(0, -1);
      return isProse ? 'comment' : 'string';
    }
    if (enclosure.nests && stream.match(enclosure.open)) return enter(state, enclosure, isProse);
    if (!isProse) return inTerm(stream);
    if (!stream.match(/^[\w\s]+/) && !(enclosure.holdsTerms && stream.match(/^\\"/))) stream.next();
    return 'comment';
  },
  languageData: { commentTokens: { block: { open: '(*', close: '*)' } }, wordChars: "'⇩" },
});
