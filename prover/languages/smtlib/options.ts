/** The options of `set-option`. A solver has some that change its answers, so one that is not known here is never passed over. */

/** The standard's name, and Z3's. */
export const GLOBAL_DECLARATIONS = [':global-declarations', ':global-decls'];

/** Options that cannot change an answer. Z3 treats `_` and `-` in their names as the same. */
const HARMLESS = [
  // What is printed, and where.
  /^(print-[\w-]+|produce-[\w-]+|dump-[\w-]+|verbosity|(regular|diagnostic)-output-channel|pp\..+|model(\..+)?|proof|unsat-core|smtlib2-compliant|stats)$/,
  // Which commands a solver lets the script use, and how it checks its own work.
  /^(incremental|interactive-mode|expand-definitions|check-(models|proofs|unsat-cores)|type-check|well-sorted-check|model-validate)$/,
  // Limits and seeds, which decide only whether there is an answer.
  /^(timeout|[rt]limit(-per)?|reproducible-resource-limit|memory-max-size|((smt|sat|nlsat|sls)\.)?(random-)?seed)$/,
  // Z3's choices of search strategy.
  /^(auto-config|nnf\.sk-hack|(smt\.)?(mbqi(\..+)?|ematching|macro-finder|relevancy)|smt\.(auto-config|qi\..+|induction|case-split|delay-units|phase-selection|restart-(strategy|factor)|pull-nested-quantifiers|core\.minimize|arith\.(solver|nl(\..+)?|random-initial-value)))$/,
  // Those of cvc5.
  /^(quant-ind|dt-stc-ind|int-wf-ind|conjecture-gen|finite-model-find|fmf-(fun|fun-rlv|bound)|e-matching|cegqi|enum-inst|full-saturate-quant|nl-ext(-tplanes)?|strings-exp|simplification)$/,
];

/** Whether an option, given with its colon, cannot change which assertions have a model. */
export function isHarmless(option: string): boolean {
  const name = option.slice(1).toLowerCase().replaceAll('_', '-');
  return HARMLESS.some((names) => names.test(name));
}
