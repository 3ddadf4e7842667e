/** Cuts a theory into commands, each with the proof that follows it. As in Isabelle, a keyword always begins one. */
import type { Token } from './tokens.ts';

export interface Command {
  readonly keyword: Token;
  readonly tokens: readonly Token[];
  /** The steps of its proof. They are read for hints, and never believed. */
  readonly proof: readonly Command[];
}

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const PROOF_STEPS =
  words(`apply apply_end also assume back by case consider def defer define done finally fix from
  guess have hence include including interpret let moreover next note obtain oops prefer presume proof qed show sorry subgoal
  supply then thus txt txt_raw ultimately unfolding using with write`);

/** They change nothing that a statement means. */
export const INERT =
  words(`chapter section subsection subsubsection paragraph subparagraph header text text_raw sect
  subsect declare lemmas theorems named_theorems hide_fact code_pred export_code code_printing code_identifier code_thms
  quickcheck nitpick refute sledgehammer try try0 solve_direct find_theorems find_consts print_theorems print_statement
  print_state print_cases print_facts print_simpset print_codesetup quickcheck_params nitpick_params sledgehammer_params
  typ prop prf full_prf pr unused_thms thm_deps values private qualified inductive_simps local global`);

const DIAGNOSTICS = words('value term thm');

const OF_2000 = words('types consts defs constdefs recdef');

const OTHERS =
  words(`theory end datatype type_synonym typedecl definition abbreviation primrec fun function termination
  inductive inductive_set inductive_cases fun_cases lemma theorem corollary proposition notation no_notation hide_const
  hide_type context notepad experiment locale class classes axclass instance instantiation subclass interpretation
  global_interpretation sublocale record typedef axiomatization axioms arities specification overloading codatatype
  primcorec corec coinductive coinductive_set partial_function lift_definition setup_lifting quotient_type
  quotient_definition syntax no_syntax translations no_translations nonterminal nonterminals type_notation
  adhoc_overloading bundle unbundle method ML ML_file ML_val ML_command ML_setup setup local_setup method_setup
  attribute_setup simproc_setup declaration parse_translation print_translation oracle schematic_goal schematic_lemma
  code_datatype default_sort defaultsort datatype_compat fun_induct case_of_simps simps_of_case recdef_tc
  alias type_alias no_type_notation open_bundle no_adhoc_overloading corecursive primcorecursive free_constructors
  hide_class judgment syntax_consts syntax_types syntax_declaration parse_ast_translation rep_datatype old_rep_datatype
  bnf bnf_axiomatization lift_bnf copy_bnf functor ax_specification defer_recdef classrel datatype_new code_reflect
  time_fun time_function time_definition time_fun_0`);

/** In 2000 these were names like any other. */
const SINCE_2000 =
  words(`value values fun function termination definition abbreviation notation class locale code_thms
  try alias method bundle define consider subgoal supply write private qualified paragraph proposition`);

/** In today's `Main` these are names like any other. */
const RETIRED =
  words(`types defs constdefs recdef def guess header sect subsect theorems local global pr refute axioms
  classes arities nonterminals method corec`);

/** After these a name is due, whatever it is called. */
const BEFORE_NAMES = words(
  'theory imports and = + | : , ( consts constdefs definition fun function primrec datatype',
);
const PARTS = words(
  'where and is for if shows assumes fixes obtains defines begin imports uses keywords monos in',
);
const COMMANDS = new Set([...PROOF_STEPS, ...INERT, ...DIAGNOSTICS, ...OF_2000, ...OTHERS]);
export const KEYWORDS: ReadonlySet<string> = new Set([...COMMANDS, ...PARTS]);
const DOCUMENTS = words('chapter section subsection subsubsection paragraph subparagraph text text_raw');
const CLOSERS = words('done qed sorry oops by . .. \\<proof>');

/** Whether the header is of the form `theory A = B:`. */
export function isOf2000(tokens: readonly Token[]): boolean {
  const start = tokens.findIndex(({ kind, text }) => kind === 'name' && text === 'theory');
  return start >= 0 && tokens[start + 2]?.text === '=';
}

export function commandsOf(tokens: readonly Token[]): readonly Command[] {
  const isOld = isOf2000(tokens);
  const commands: { keyword: Token; tokens: Token[]; proof: Command[] }[] = [];
  let current: (typeof commands)[number] | undefined;
  let depth = 0;

  function begins(token: Token, i: number): boolean {
    const { kind, text, source, start } = token;
    if (!current) return true;
    if (text === '\\<proof>') return true;
    if (kind === 'symbol')
      return depth === 0 && ['.', '..', '{', '}'].includes(text) && !isDeclaring(current.keyword);
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const startsLine = /^[\n\r]?$/.test(source.text[start - 1] ?? '');
    const endsHeader = before.text === ':' && current.keyword.text === 'theory';
    // In a proof, a plus repeats the method before it.
    const repeats = before.text === '+' && PROOF_STEPS.has(current.keyword.text);
    const isName =
      (before.kind !== 'quoted' && BEFORE_NAMES.has(before.text) && !startsLine && !endsHeader && !repeats) ||
      after?.text === '::' ||
      (!isOld && RETIRED.has(text) && (after?.text === ':' || continues(current.keyword, token)));
    if (kind !== 'name' || isName || PARTS.has(text) || (isOld && SINCE_2000.has(text))) return false;
    const isKeyword = COMMANDS.has(text);
    const followsText = DOCUMENTS.has(current.keyword.text) && ['quoted', 'verbatim'].includes(before.kind);
    // A command that is not known can be told only by its standing at the margin, after something that is finished.
    return (
      (isKeyword && (depth === 0 || startsLine)) ||
      (startsLine && (followsText || (before.kind === 'name' && before.text === 'begin'))) ||
      (startsLine &&
        depth === 0 &&
        CLOSERS.has(current.keyword.text) &&
        before !== current.keyword &&
        current.tokens.length > 0) ||
      (startsLine &&
        before === current.keyword &&
        CLOSERS.has(before.text) &&
        !['by', 'qed'].includes(before.text))
    );
  }

  for (const [i, token] of tokens.entries()) {
    if (token.kind === 'symbol' && token.text === ';' && depth === 0) continue;
    // A tag such as `%invisible` is for the printed document.
    if (
      current?.tokens.length === 0 &&
      [token, tokens[i - 1]].some(({ kind, text }) => kind === 'symbol' && text === '%')
    )
      continue;
    if (!begins(token, i)) {
      current?.tokens.push(token);
      if (token.kind === 'symbol' && '([)]'.includes(token.text))
        depth = Math.max(0, depth + ('(['.includes(token.text) ? 1 : -1));
      continue;
    }
    [current, depth] = [{ keyword: token, tokens: [], proof: [] }, 0];
    const owner = commands.findLast(
      ({ keyword }) => !INERT.has(keyword.text) && !DIAGNOSTICS.has(keyword.text),
    );
    if (owner && (PROOF_STEPS.has(token.text) || token.kind === 'symbol')) owner.proof.push(current);
    else commands.push(current);
  }
  return commands;
}

/** Whether a word stands among the bare names of a command: on its line, or further in. */
function continues(keyword: Token, token: Token): boolean {
  const { text } = keyword.source;
  const column = ({ start }: Token): number => start - text.lastIndexOf('\n', start);
  return (
    /^(?:\w*datatype|type_synonym|record|hide_\w+)$/.test(keyword.text) && column(token) > column(keyword)
  );
}

/** Braces in these are sorts. */
function isDeclaring({ text }: Token): boolean {
  return ['datatype', 'consts', 'class', 'instance', 'instantiation', 'typedef', 'default_sort'].includes(
    text,
  );
}
