/**
 * ML code is never run, but is judged by the names in it. It is harmless unless it can both declare something and get
 * at the current theory. Earlier code counts too, as it may call that code's functions.
 */
import type { Scope } from '../scope.ts';
import type { Command } from '../syntax/commands.ts';
import { decode } from '../syntax/symbols.ts';

/**
 * Commands whose ML code is only evaluated for its definitions, or gives something that only proofs and printing use.
 */
const EVALUATED =
  /^(?:S?ML(?:_file(?:_\w+)?|_export|_import)?|(?:method|simproc)_setup|oracle|\w*print_\w*translation)$/;

/** Commands whose ML code is a function that is applied to the theory. */
const APPLIED = /^(?:(?:local_|attribute_|ML_)?setup|(?:syntax_)?declaration)$/;

/** The names by which code that is only evaluated can still get at the current theory. */
const CHANGES_THEORY =
  /\b(?:Theory|Named_Target)(?:\.\w*setup|\b(?!\.))|\bContext\b(?!\.\w)|_generic_context|\bML_Context\b(?!\.check)|\b(?:ML_Compiler|PolyML|ML_file)|\buse\s*["(]/;

/** ML structures that have no function which gives a name or a notation a meaning. */
const HARMLESS_STRUCTURES = new Set(
  `Array Bool Char Int IntInf List ListPair Option Real String Substring Time Timing Unsynchronized Vector Word
  AList Inttab Symtab Termtab Library Args Parse Scan Token Keyword Symbol Symbol_Pos Position Binding Long_Name Name Path File
  Options Output Markup Pretty Latex Document_Antiquotation Document_Output Thy_Output ML_Antiquotation Completion Config
  Term Logic HOLogic Thm Drule Conv Goal Tactic Subgoal Variable Simplifier Raw_Simplifier Classical Method Seq
  Code Code_Preproc`.split(/\s+/),
);

/**
 * Harmless members of other structures: by Isabelle's naming conventions, functions that only read, types, and those
 * that only pass a function on.
 */
const HARMLESS_MEMBERS =
  /^(?:(?:check|read|pretty|string_of|dest|is|get|the|lookup|intern|extern)(?:_[\w']+)?|\w+_of|T|context|thms?|overload|(?:local_)?setup|setup_config_\w+)$/;

/**
 * An ML comment with no quotes inside. It is safe to remove, as it hides no code even if it really stands in a string.
 */
const PLAIN_COMMENT = /\(\*[^"*‹›]*\*\)/g;

export function isML(word: string): boolean {
  return EVALUATED.test(word) || APPLIED.test(word);
}

/**
 * Whether the ML code of a command may change what later terms mean. `read` gives the text of a file beside the theory.
 */
export function mayChangeMeanings(
  { code }: Scope,
  { keyword, tokens }: Command,
  read: (file: string) => string | undefined,
): boolean {
  const written = tokens.map(({ text }) => text);
  const whole = keyword.text.includes('_file') ? read(written.join('')) : written.join(' ');
  if (whole === undefined) return true;
  const text = decode(whole).text.replace(PLAIN_COMMENT, ' ');
  if (mayDeclare(text)) code.add('declares');
  // A function that does so may be called by any later code.
  if (CHANGES_THEORY.test(text)) code.add('changes the theory');
  return code.has('declares') && (code.has('changes the theory') || APPLIED.test(keyword.text));
}

function mayDeclare(text: string): boolean {
  const members = [...text.matchAll(/\b([A-Z][\w']*)\.([A-Za-z][\w']*|>>)/g)];
  const hidesStructure = /(?<![\w.'])open\s+[A-Z]|\bstructure\s+[\w']+[^=]*=(?!\s*struct\b)/.test(text);
  const evaluatesText = /\buse\s*["(]|\bML_file\b|\battributes\b/.test(text);
  return (
    hidesStructure ||
    evaluatesText ||
    members.some(
      ([, structure, member]) => !HARMLESS_STRUCTURES.has(structure) && !HARMLESS_MEMBERS.test(member),
    )
  );
}
