/** Passes: functions from terms to terms, such as those of an optimiser, and what they keep. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, implies, operands, or, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { simplified } from '../../simplifier.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { elementwise } from './clauses.ts';
import { leafPremises } from './leaves.ts';
import { isName, leastOf } from './syntax.ts';
import { lookupsOf, paramsOf, type Traversal, traversalOf, traversalsIn } from './traversals.ts';

/** A claim about several, `eval env (prune (fold e)) = eval env e`, for the first pass and for the others, as far as tests allow. */
export function byPasses(
  context: Context,
  words: Vocabulary,
  clause: Conjecture,
  subject: Variable,
): readonly Conjecture[] {
  const passOver = (term: Term): Term | undefined =>
    traversalsIn(context, clause.conclusion, (arg) => arg === term).find(
      ({ call }) => call.type === subject.type,
    )?.call;
  const passes: Term[] = [];
  for (let pass = passOver(subject); pass; pass = passOver(pass)) passes.push(pass);
  const [first, last] = [passes[0], passes[passes.length - 1]];
  if (passes.length < 2) return [];
  const { premises, conclusion } = elementwise(words, clause);
  return [
    [last, first],
    [first, subject],
  ].flatMap(([old, replacement]) => {
    const [goal, ...given] = replaceIn([conclusion, ...premises], old, replacement);
    const claim = conjecture(given, goal);
    return simplified(context, implies(given, goal)) !== TRUE && survivesNarrowing(context, claim)
      ? claim
      : [];
  });
}

/**
 * An optimiser that is told the values of some names keeps the meaning of a term, if what it is told is right:
 * `eval store (simplify known e) = eval store e`. It is tested with nothing known.
 */
export function keptMeaning(context: Context, observer: Traversal, maker: Traversal): readonly Conjecture[] {
  const namer = new Namer([]);
  const [own, params] = [observer, maker].map((each) => paramsOf(each, namer));
  const subject = params[maker.subject];
  if (own.length === 1 || maker.changing.length > 0) return [];
  const observed = (term: Term): Term =>
    apply(headOf(observer.call), (own as readonly Term[]).with(observer.subject, term));
  const keeps = (args: readonly Term[]): Term =>
    equals(observed(apply(headOf(maker.call), args)), observed(subject));
  const index = params.findIndex(
    (param, i) =>
      param !== subject &&
      context.recursion.isRecursive(param.type) &&
      lookupsOf(context, maker.call, i).length > 0,
  );
  const empty = index < 0 ? undefined : leastOf(context, params[index].type);
  if (!empty || tested(context, [], keeps((params as readonly Term[]).with(index, empty))) !== 'holds')
    return [];
  const claim = conjecture([], keeps(params));
  const premises = leafPremises(context, claim, claim, subject);
  // The same by way of a name for the result, for a goal that takes that apart and does not observe it.
  const result = namer.fresh(subject.name, subject.type);
  const named = conjecture(
    [equals(apply(headOf(maker.call), params), result), ...premises],
    equals(observed(subject), observed(result)),
  );
  return premises.length > 0 ? [conjecture(premises, claim.conclusion), named] : [];
}

/** A pass brings in no free name, but for those of a term that it substitutes, and takes out the one that it replaces. */
export function namesAfter(
  context: Context,
  words: Vocabulary,
  { call, subject }: Traversal,
  maker: Traversal,
): readonly Conjecture[] {
  const element = listType(context.symbols, call.type)?.element;
  const isOfSubjectAlone = argsOf(call).every((arg, i) => i === subject || arg.variables.length === 0);
  if (!element || !isName(context, element) || !isOfSubjectAlone) return [];
  const namer = new Namer([]);
  const params = paramsOf(maker, namer).map((param, i) => {
    const arg = argsOf(maker.call)[i];
    return arg.variables.length === 0 && !maker.changing.includes(i) ? arg : param;
  });
  const [name, key] = [namer.fresh('y', element), params.find(({ type }) => type === element)];
  const has = (term: Term): Term => words.member(name, apply(headOf(call), argsOf(call).with(subject, term)));
  const sources = params
    .filter(({ type, kind }) => type === maker.call.type && kind === 'variable')
    .map((each) =>
      key && each === params[maker.subject] ? and([has(each), negation(equals(name, key))]) : has(each),
    );
  const law = conjecture([has(apply(headOf(maker.call), params))], or(sources));
  return survivesNarrowing(context, law) ? [law] : [];
}

/** The pass that an equation is about, if that says of any start that a function gives the same result before it and after it. */
export function passCompared(
  context: Context,
  { conclusion }: Conjecture,
  subject: Variable,
): Term | undefined {
  const sides = operands('=', conclusion) ?? [];
  const before = sides.find((side) => traversalOf(context, side, (arg) => arg === subject));
  if (!before || !argsOf(before).every(({ kind }) => kind === 'variable')) return undefined;
  return traversalsIn(context, conclusion, (arg) => arg === subject)
    .map(({ call }) => call)
    .find(
      (call) => call.type === subject.type && sides.includes(substitute(before, new Map([[subject, call]]))),
    );
}
