/**
 * Attributes, as in `lemma [simp]`, and options, as in `declare [[show_types]]`. Those of `Main` that affect how terms
 * are read are named here. The others are congruence rules (see `congruences.ts`), or only store or transform a
 * theorem. An attribute of the user's needs ML code, which `ml.ts` judges.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, spine } from '../../inference/types.ts';
import { COERCIONS, directiveFor } from '../coercions/declarations.ts';
import type { Scope } from '../scope.ts';
import type { Command } from '../syntax/commands.ts';
import { placeOf } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { CLASSES } from '../translate/builtins.ts';
import { NAT } from '../translate/types.ts';
import type { Typed } from '../entities.ts';

/** The options of printing, of proof tools, of the code generator and of ML. No term is read otherwise for them. */
const HARMLESS_OPTIONS = new RegExp(
  `^(?:${`show names eta_contract goals_limit thy_output syntax_ambiguity syntax_ast quick_and_dirty simp simproc unify
    rule_trace unfold_abs_def hypsubst_thin blast linarith meson metis argo sat smt z3 cvc verit native_bv monomorph atp
    sledgehammer quickcheck nitpick solve_direct values order_\\w+ code nbe default_code_width ML bnf record time lifting
    typedef_overloaded mapQ3 \\w+_internals \\w*trace\\w* cite_macro document_tags`
    .split(/\s+/)
    .join('|')})(?:_|$)`,
);

/** The names that begin an attribute or an option, in each list of them. */
function namesIn({ tokens }: Command): readonly { readonly name: Token; readonly isOption: boolean }[] {
  const open: string[] = [];
  return tokens.flatMap((name, i) => {
    if (name.kind === 'symbol' && '(['.includes(name.text)) open.push(name.text);
    if (name.kind === 'symbol' && ')]'.includes(name.text)) open.pop();
    const begins = name.kind === 'name' && open.at(-1) === '[' && ['[', ','].includes(tokens[i - 1].text);
    if (!begins) return [];
    return {
      name,
      isOption: tokens[tokens.slice(0, i).findLastIndex(({ text }) => text === '[') - 1]?.text === '[',
    };
  });
}

/** The directive that the names of running-time functions are not the usual ones. */
export const RENAMED_TIMES = {};

/** What follows the name of an option, without blanks and quotes. */
function argumentsOf({ tokens }: Command, name: Token): string {
  const rest = tokens.slice(tokens.indexOf(name) + 1);
  const end = rest.findIndex(({ kind, text }) => kind === 'symbol' && ',]'.includes(text));
  return rest
    .slice(0, end)
    .map(({ text }) => text.replace(/\s/g, ''))
    .join('');
}

/**
 * Records the effect of a command's attributes on the scope. If one may change how any later term is read, returns why.
 * It `isGlobal` if it stands in no block.
 */
export function noteAttributes(scope: Scope, command: Command, isGlobal = true): Unsupported | undefined {
  for (const { name, isOption } of namesIn(command)) {
    const why = new Unsupported(`the attribute ${name.text} is not supported`, placeOf(name));
    if (name.text.startsWith('coercion')) {
      scope.coercions ??= new Unsupported('this coercion is not supported here', placeOf(name));
      scope.gap ??= scope.coercions;
      const isPlain =
        isGlobal && command.keyword.text === 'declare' && command.tokens[0].text === '[' && isOption;
      scope.directives.add(
        isPlain ? directiveFor(scope, name.text, argumentsOf(command, name)) : COERCIONS.other,
      );
    } else if (/^time_(?:prefix|suffix)$/.test(name.text)) {
      if (`${name.text} ${argumentsOf(command, name)}` !== 'time_prefix =T_')
        scope.directives.add(RENAMED_TIMES);
    } else if (name.text === 'case_translation' || (isOption && !HARMLESS_OPTIONS.test(name.text)))
      return why;
  }
  return undefined;
}

/**
 * Whether Isabelle may insert a coercion at this use of a constant. It does so only where a term is ill-typed without
 * one, so most terms that type-check here are safe. But classes are not checked here: if a constant for rings is given
 * a `nat`, Isabelle coerces that to `int`.
 */
export function mayBeCoerced(use: Typed): boolean {
  if (use.kind !== 'constant') return false;
  const { classes, type } = use.entity;
  const instances = (general: Monotype, actual: Monotype): readonly Monotype[] =>
    spine(general).head.kind === 'rigid'
      ? [actual]
      : spine(general).args.flatMap((arg, i) => instances(arg, spine(actual).args[i] ?? arg));
  const names = instances(type, use.type).map((each) => spine(each).head);
  return [...CLASSES].some(
    ([number, own]) =>
      [...classes].some((name) => !own.has(name)) &&
      names.some(
        (head) => head.kind === 'constant' && head.name === (number === NAT ? NAT.name : 'Main.int'),
      ),
  );
}
