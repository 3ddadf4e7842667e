/** Reads one asserted formula. */
import type { Place } from '../../report.ts';
import { conjuncts, not, operands } from '../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import { ifSupported, orUnsupported, Unsupported } from '../../trusted/statement.ts';
import { annotated } from './attributes.ts';
import { FORMULA } from './builtins.ts';
import { EMPTY_SCOPE, Frame, type Local, withInputs } from './checked.ts';
import type { Environment } from './environment.ts';
import { sortScope } from './sorts.ts';
import { type Expression, form, itemsOf, parametric, symbolsIn, written } from './syntax.ts';
import { checkTerm } from './terms.ts';

/** How an assertion quantifies its leading variables and its sort parameters. Undefined if it has neither. */
export type Quantifier = 'forall' | 'exists' | undefined;

/**
 * An assertion in the logic, with its leading quantifier taken off. `(not (forall (x) F))` becomes `(not F)`, for some
 * `x`.
 */
export interface Claim {
  readonly quantifier: Quantifier;
  readonly variables: readonly Variable[];
  readonly formula: Term;
}

export interface Assertion {
  /** The whole command. */
  readonly place: Place;
  /** It comes from `prove` or `assert-not`, which mark it as the goal. */
  readonly isExplicit: boolean;
  readonly quantifier: Quantifier;
  /** Under its leading quantifiers it is written as a negation. */
  readonly isNegative: boolean;
  readonly text: string;
  /** The text of its negation, without the leading quantifiers. */
  readonly opposite: string;
  /** The logic's names for what its symbols may stand for. */
  readonly mentions: readonly string[];
  readonly claim: Claim | Unsupported;
}

/** A formula with the negations and the quantifiers of one kind taken off its front. */
interface Prefix {
  readonly quantifier: Quantifier;
  readonly sortParams: readonly string[];
  readonly lists: readonly Expression[];
  readonly isNegated: boolean;
  readonly matrix: Expression;
}

/** Reads an asserted formula, or throws `IllFormed`. `prove` and `assert-not` assert the negation of `source`. */
export function readAssertion(
  source: Expression,
  place: Place,
  isExplicit: boolean,
  environment: Environment,
): Assertion {
  const { quantifier, sortParams, lists, isNegated, matrix } = prefixOf(source, isExplicit);
  const claim = (): Claim => {
    const frame = new Frame(environment, sortScope(sortParams));
    const locals: Local[] = lists.flatMap((list) => frame.sortedVariables(list, 1));
    const checked = frame.expect(checkTerm(matrix, withInputs(EMPTY_SCOPE, locals), frame), FORMULA);
    return frame.bind(locals, source, (variables) => {
      return { quantifier, variables, formula: isNegated ? not(checked.build()) : checked.build() };
    });
  };
  const unequal = form('distinct', matrix);
  const opposite =
    unequal?.length === 2 ? `(= ${unequal.map(written).join(' ')})` : `(not ${written(matrix)})`;
  return {
    place,
    isExplicit,
    quantifier,
    isNegative: isNegated || unequal !== undefined,
    text: isExplicit ? `(not ${written(unannotated(source))})` : written(unannotated(source)),
    opposite: isNegated ? written(matrix) : opposite,
    mentions: environment.mentionedIn(source),
    claim: orUnsupported(claim),
  };
}

/** Stands for an assertion that could not be read at all. */
export function unreadAssertion(
  source: Expression,
  place: Place,
  isExplicit: boolean,
  why: Unsupported,
): Assertion {
  const text = source.kind === 'list' ? '…' : written(source);
  return {
    place,
    isExplicit,
    quantifier: undefined,
    isNegative: isExplicit,
    text,
    opposite: text,
    mentions: [],
    claim: why,
  };
}

/** An annotation with an unknown attribute stays, for `checkTerm` to refuse. */
function unannotated(expression: Expression): Expression {
  const inner = form('!', expression) && ifSupported(() => annotated(expression));
  return inner ? unannotated(inner) : expression;
}

/**
 * Takes the leading negations and quantifiers off a formula. A negated `exists` is left whole, as it states the goal
 * that there is a witness.
 */
function prefixOf(source: Expression, isExplicit: boolean): Prefix {
  const denied = form('not', unannotated(source));
  const isDenial = !isExplicit && denied?.length === 1;
  const { names: sortParams, body } = parametric(unannotated(isDenial ? denied[0] : source));
  let isNegated = isExplicit || isDenial;
  let quantifier: Quantifier = sortParams.length === 0 ? undefined : isNegated ? 'exists' : 'forall';
  let matrix = unannotated(body);
  const lists: Expression[] = [];
  for (;;) {
    const keyword = ['forall', 'exists'].find((each) => form(each, matrix));
    const kind =
      keyword === 'forall' ? (isNegated ? 'exists' : 'forall') : keyword && !isNegated ? 'exists' : undefined;
    if (!kind || (quantifier && quantifier !== kind)) break;
    const [, list, inner] = itemsOf(matrix, `(${keyword} ((NAME SORT) ...) TERM)`, 3, 3);
    lists.push(list);
    [quantifier, matrix] = [kind, unannotated(inner)];
    const negated =
      isNegated || kind === 'forall' || lists.flatMap(symbolsIn).includes('not')
        ? undefined
        : form('not', matrix);
    if (negated?.length === 1) [isNegated, matrix] = [true, unannotated(negated[0])];
  }
  return { quantifier, sortParams, lists, isNegated, matrix };
}

/** Whether the claim, or one of its conjuncts, is universally quantified. */
export function isGeneral({ quantifier, formula }: Claim): boolean {
  return quantifier ? quantifier === 'forall' : conjuncts(formula).some((part) => operands('forall', part));
}
