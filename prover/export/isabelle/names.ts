/** Names that Isabelle can read, and that hide nothing which the theory relies on. */
import { isCommand, PARTS } from '../../languages/isabelle/syntax/keywords.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Keywords of Isabelle's outer syntax, beyond those that the Isabelle front end lists. */
const OTHER_KEYWORDS =
  words(`abbrevs alias attach back binder checking class_deps class_instance class_relation
  compile_generated_files congs constant constrains datatypes defining extract extract_type extraction file file_prefix functions
  functor generate_file help hints includes infix infixl infixr judgment lifting_forget lifting_update locale_deps
  module_name morphisms notes nunchaku open opening output overloaded parametric pervasive premises realizability
  realizers rewrites structure thm_oracles thy_deps type_alias type_class type_constructor unchecked welcome when
  bnf copy_bnf lift_bnf free_constructors smt_status export_files export_prefix external_file export_classpath
  export_generated_files scala_build_generated_files bibtex_file ROOTS_file typed_print_translation find_unused_assms
  open_bundle no_type_notation hide_class quickcheck_generator parse_ast_translation syntax_declaration syntax_consts
  syntax_types primcorecursive congproc weak_congproc external_files identifier passive include nunchaku_params old_rep_datatype`);
const KEYWORD_FAMILIES = /^(print|code|ML|SML|values)(_|$)/;

/** Words of the syntax of terms and types. */
const TOKENS =
  words(`if then else case of let in div mod dvd o O OO OOO Un Int UN INT INF SUP ALL EX THE SOME LEAST GREATEST
  ARG_MIN ARG_MAX MIN MAX SUM PROD SIGMA GCD LCM LIM CHR STR CONST XCONST TYPE TYPEREP PROP OFCLASS SORT_CONSTRAINT TERM
  AND OR XOR NOT choose gchoose respects respects2 initial_segment_of op CHAR CSUM INFM MOST powi`);

/** What the theory takes from `Main`, by name. */
const CONSTANTS = words(
  `True False Nil Cons Pair Inl Inr Suc Not If Let All Ex int nat undefined abs wf less_than measures`,
);
const TYPES = words('bool int nat list prod sum set itself prop dummy accp type');
const FACTS =
  words(`refl sym trans spec mp rev_mp iffD1 iffD2 allI impI conjI conjE disjE ext ccontr TrueI FalseE eqTrueI
  eqTrueE eq_True eq_False eq_commute fun_eq_iff if_True if_False asm_rl imp_refl all_mono ex_mono conj_mono disj_mono
  imp_mono conj_cong disj_cong imp_cong accp_downward less_trans simp_thms in_lex_prod less_than_iff mem_Collect_eq
  wf_less_than wf_lex_prod wf_induct_rule wfUNIVI split_paired_All split_sum_all of_nat_add of_nat_mult of_nat_numeral
  of_nat_0 of_nat_1 mult_nonneg_nonneg zero_le_square algebra_simps exI Let_def assms this that calculation prems thesis
  in_measures wf_measures iffI dvdI dvdE difference agree same step steps order minus_mult_div_eq_mod ord_le_eq_trans dvd_0_right denial zdiv_int zmod_int mult_div_mod_eq div_mult_mod_eq
  zdiv_mono2 zdiv_mono2_neg pos_imp_zdiv_nonneg_iff pos_imp_zdiv_neg_iff if_P abs_of_pos abs_if dvd_def split_paired_all`);

/** The labels inside proofs. */
const LOCAL_FACT = /^(IH|[acehkp])\d*$/;
/** Names such as `x` and `ys1`, which no constant of `Main` has, `EXCEPTIONS` aside. Any other variable gets a prime, to be safe. */
const SAFE_VARIABLE = /^[a-zA-Z]\d*s{0,2}\d*$|'$/;
const EXCEPTIONS =
  /^([FG]|(prod|sum|iter|wf|wfrec|wf_wfrec|refl|card|Literal|fold_graph|small_lazy|.*(exhaustive|check_all)_.*)')$/;
const LONGEST = 40;

/** The usual word for an operator. Any other is spelt out. */
const OPERATORS: Readonly<Record<string, string>> = {
  '++': 'append', '==': 'equal', '/=': 'unequal', '<=': 'at_most', '>=': 'at_least', '.': 'compose', '$': 'apply_to',
  '!!': 'index', '>>=': 'bind', '<>': 'combine', '&&': 'both', '||': 'either', '()': 'Unit', '[]': 'Empty',
}; // prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  '+': 'plus', '-': 'minus', '*': 'times', '/': 'slash', '<': 'less', '>': 'greater', '=': 'equals', '!': 'bang',
  '&': 'amp', '|': 'bar', '^': 'power', ':': 'colon', '.': 'dot', '@': 'at', '#': 'hash', '%': 'percent', '~': 'tilde',
  '?': 'query', '\\': 'backslash', '$': 'dollar',
}; // prettier-ignore

/** The nearest identifier to a name of any language. */
export function identifier(name: string, otherwise: string): string {
  const bare = name.replace(/^\((.+)\)$/, '$1');
  const spelt = /^,+$/.test(bare)
    ? `Tuple${bare.length + 1}`
    : /[\p{L}\d]/u.test(bare)
      ? bare.normalize('NFD').replace(/\p{M}/gu, '')
      : (OPERATORS[bare] ?? [...bare].map((sign) => SIGNS[sign] ?? '').join('_'));
  const word = spelt
    .replace(/[^A-Za-z\d']+/g, '_')
    .slice(0, LONGEST)
    .replace(/^[_']+|_+$/g, '');
  return /^[A-Za-z]/.test(word) ? word : otherwise + word;
}

export function isKeyword(name: string): boolean {
  return (
    isCommand(name) ||
    PARTS.has(name) ||
    OTHER_KEYWORDS.has(name) ||
    KEYWORD_FAMILIES.test(name) ||
    TOKENS.has(name)
  );
}

/** What Isabelle defines along with a function or a predicate. */
const COMPANIONS = [
  '*',
  '*_def',
  '*_dom',
  '*_rel',
  '*_graph',
  '*_sumC',
  '*_rel_def',
  '*_graph_def',
  '*_sumC_def',
];

export class Namespace {
  readonly #constants = new Set(CONSTANTS);
  /** Types, functions and predicates qualify the names of their facts, and so count as facts. */
  readonly #facts = new Set([...FACTS, ...TYPES]);

  fact(hint: string): string {
    return this.#claim(identifier(hint, 'lemma'), [this.#facts]);
  }

  type(hint: string): string {
    return this.#claim(identifier(hint, 'T'), [this.#facts]);
  }

  /** A type of numbers, along with its conversions and operations. */
  sort(hint: string): string {
    const operations = ['to', 'plus', 'minus', 'times', 'divide', 'modulo', 'less', 'less_eq'];
    const forms = ['*', 'Rep_*', 'Abs_*', ...operations.flatMap((name) => [`${name}_*`, `${name}_*_def`])];
    return this.#claim(identifier(hint, 'T'), [this.#constants, this.#facts], forms);
  }

  /** A constructor, or a constant without a definition. */
  constant(hint: string): string {
    return this.#claim(identifier(hint, 'C'), [this.#constants]);
  }

  defined(hint: string): string {
    return this.#claim(identifier(hint, 'f'), [this.#constants, this.#facts], COMPANIONS);
  }

  /** Isabelle names a mutual definition after all its members, and that name has to be free too. */
  group(hints: readonly string[]): readonly string[] {
    for (;;) {
      const names = hints.map((hint) => this.defined(hint));
      if (names.length === 1 || this.#take(names.join('_'), [this.#constants, this.#facts], COMPANIONS))
        return names;
    }
  }

  variable(hint: string, isTaken: (name: string) => boolean): string {
    const word = identifier(hint, 'x');
    const safe = SAFE_VARIABLE.test(word) && !isKeyword(word) ? word : `${word}'`;
    for (let n = 0; ; n++) {
      const name =
        n === 0 ? safe : safe.endsWith("'") ? safe.replace(/\d*'+$/, `${n}'`) : safe.replace(/\d*$/, `${n}`);
      if (!isTaken(name) && !this.#constants.has(name) && !EXCEPTIONS.test(name)) return name;
    }
  }

  #claim(word: string, spaces: readonly Set<string>[], forms = ['*']): string {
    for (let n = 1; ; n++) {
      const isReserved =
        isKeyword(word) || LOCAL_FACT.test(word) || [CONSTANTS, TYPES].some((set) => set.has(word));
      const name = n > 1 ? `${word}_${n}` : isReserved ? `${word}'` : word;
      if (this.#take(name, spaces, forms)) return name;
    }
  }

  /** In a form, `*` stands for the name. */
  #take(name: string, spaces: readonly Set<string>[], forms: readonly string[]): boolean {
    const all = forms.map((form) => form.replace('*', name));
    if (spaces.some((space) => all.some((each) => space.has(each)))) return false;
    for (const space of spaces) for (const each of all) space.add(each);
    return true;
  }
}
