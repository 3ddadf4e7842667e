/** The words that begin a command, in today's Isabelle and in the older ones. */
import { editDistance } from '../../edit-distance.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The proof commands that state a new goal. */
export const OPENERS = words('have hence show thus obtain guess consider interpret subgoal');

/** The proof commands that finish the latest goal. */
export const CLOSERS = words('done qed sorry oops by . .. \\<proof>');

/** The commands that make up a proof. What they declare is local to the proof, so they affect no statement. */
export const PROOF_STEPS: ReadonlySet<string> = new Set([
  ...OPENERS,
  ...CLOSERS,
  ...words(`apply apply_end also assume back case def defer define finally fix from include including let moreover next note
    prefer presume proof supply then txt txt_raw ultimately unfolding using with write ML_prf`),
]);

/** Text for the printed document. */
export const DOCUMENTS = words(
  'chapter section subsection subsubsection paragraph subparagraph text text_raw header sect subsect',
);

/** Commands that print or export something. Isabelle discards whatever else they do. */
const DIAGNOSTICS =
  words(`quickcheck nitpick nunchaku refute sledgehammer try try0 solve_direct find_theorems find_consts find_unused_assms
  typ prop prf full_prf pr unused_thms values help welcome smt_status code_thms code_deps thm_deps thm_oracles thy_deps
  locale_deps class_deps ML_val ML_command export_generated_files compile_generated_files scala_build_generated_files`);

/** Commands that name or store theorems, which no statement can mention. Their attributes are judged separately. */
const OF_FACTS =
  words(`declare lemmas theorems named_theorems hide_fact inductive_simps schematic_goal schematic_lemma recdef_tc functor
  fun_induct case_of_simps simps_of_case lifting_forget lifting_update`);

/** Commands that set up the code generator, a proof tool, the editor's markup or the build, none of which affects how a term is read. */
const OF_TOOLS =
  words(`export_code code_printing code_identifier code_reserved code_monad code_datatype code_reflect quickcheck_params
  nitpick_params nunchaku_params sledgehammer_params method external_file bibtex_file ROOTS_file generate_file
  syntax_consts syntax_types`);

/**
 * Commands that only show that a type is in a class. That can at most make a term legal, and a statement that names the
 * class says so.
 */
const OF_INSTANCES = words('instance subclass arities classrel');

/** Commands that change the qualified names of what follows. The first two are implemented. */
const OF_NAMING = words('private qualified local global');

/** Whether the command changes nothing that a statement means. */
export function isHarmless(word: string): boolean {
  const groups = [DOCUMENTS, DIAGNOSTICS, OF_FACTS, OF_TOOLS, OF_INSTANCES, OF_NAMING];
  return groups.some((group) => group.has(word)) || PRINTING.test(word);
}

const PRINTING =
  /^print_(?:abbrevs|antiquotations|attributes|bnfs|bundles|case_translations|cases|claset|classes|codeproc|codesetup|coercions|commands|context|definitions|defn_rules|facts|induct_rules|inductives|interps|locales?|methods|ML_antiquotations|options|orders|quot_maps|quotconsts|quotients|record|rules|simpset|state|statement|syntax|term_bindings|theorems|theory|trans_rules)$/;

/** Whether the command may stand inside a proof without being a step of it, like `text` or `thm`, today or in 2000. */
export function isAside(word: string): boolean {
  return (
    [DOCUMENTS, DIAGNOSTICS, QUESTIONS].some((group) => group.has(word)) ||
    PRINTING.test(word) ||
    word === 'ML'
  );
}

const QUESTIONS = words('value term thm');

/** Commands that may give a name or a notation a meaning, or hold commands that do. */
const OTHERS =
  words(`end datatype type_synonym typedecl definition abbreviation primrec fun function termination
  types consts defs constdefs recdef defer_recdef inductive inductive_set inductive_cases fun_cases
  lemma theorem corollary proposition notation no_notation hide_const hide_type hide_class default_sort defaultsort
  context notepad experiment locale class classes axclass instantiation overloading interpretation global_interpretation
  sublocale bundle open_bundle unbundle record typedef axiomatization axioms specification ax_specification judgment
  codatatype primcorec primcorecursive corec corecursive coinductive coinductive_set partial_function
  lift_definition setup_lifting quotient_type quotient_definition code_pred quickcheck_generator alias type_alias
  datatype_compat datatype_new rep_datatype old_rep_datatype free_constructors bnf bnf_axiomatization lift_bnf copy_bnf
  syntax no_syntax translations no_translations nonterminal nonterminals
  type_notation no_type_notation adhoc_overloading no_adhoc_overloading time_fun time_fun_0 time_function time_definition
  ML ML_file ML_file_debug ML_file_no_debug ML_export ML_setup SML_file SML_file_debug SML_file_no_debug SML_import
  SML_export setup local_setup declaration syntax_declaration method_setup attribute_setup simproc_setup oracle
  parse_translation parse_ast_translation print_translation print_ast_translation typed_print_translation
  realizers realizability extract_type extract`);

/** Keywords that were still ordinary names in 2000. */
export const SINCE_2000 =
  words(`value values fun function termination definition abbreviation notation class locale code_thms try alias method
  bundle define consider subgoal supply write private qualified paragraph proposition extract functor help welcome`);

/** Keywords of older releases, which are ordinary names in today's `Main`. */
export const RETIRED =
  words(`types defs constdefs recdef def guess header sect subsect theorems local global pr refute axioms
  classes arities nonterminals method corec`);

/** The minor keywords, which stand within commands. */
export const PARTS = words(
  'where and is for if shows assumes fixes obtains defines begin imports uses keywords monos in',
);

export function isCommand(word: string): boolean {
  return PROOF_STEPS.has(word) || QUESTIONS.has(word) || OTHERS.has(word) || isHarmless(word);
}

/** Whether the word starts a command in today's Isabelle, wherever it stands. */
export function beginsCommand(word: string): boolean {
  return isCommand(word) && !RETIRED.has(word);
}

const COMMON = words(
  'lemma theorem corollary definition abbreviation fun function primrec datatype type_synonym inductive value sorry done oops',
);

/**
 * The common keyword of which an unknown word is surely a misspelling, if any. Other unknown words may be commands of
 * another release.
 */
export function misspelt(word: string): string | undefined {
  if (isCommand(word)) return undefined;
  return [...COMMON].find((each) => editDistance(word.toLowerCase(), each) <= (each.length > 7 ? 2 : 1));
}
