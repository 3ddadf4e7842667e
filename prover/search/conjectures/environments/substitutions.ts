/** Weakening and substitution: what a checker or an evaluator says of a term whose variables have been renumbered or replaced. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals, hasValue, TRUE } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isTuple } from '../../predicates/atoms.ts';
import { compared } from '../contracts/atoms.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import { leastOf, successOf } from './syntax.ts';
import { type Extension, extensionsOf, paramsOf, type Traversal } from './traversals.ts';

/**
 * For a call such as `typeOf context (subst j s t)`. The laws are those for the innermost variable, which can be tested.
 * Their proofs generalise them to any other.
 */
export function substitutionLaws(
  context: Context,
  observer: Traversal,
  maker: Traversal,
): readonly Conjecture[] {
  const { symbols } = context;
  if (observer.changing.length !== 1 || argsOf(maker.call).length === 1) return [];
  const [index] = observer.changing;
  const namer = new Namer([]);
  const [own, params] = [observer, maker].map((each) => paramsOf(each, namer));
  const [environment, subject] = [own[index], params[maker.subject]];
  const observed = (within: Term, term: Term): Term =>
    apply(headOf(observer.call), (own as readonly Term[]).with(index, within).with(observer.subject, term));
  const replacement = params.find((each) => each !== subject && each.type === subject.type);
  // A cutoff starts from 0, and an amount to shift by is 1.
  const args = params.map((param, i) => {
    if (param === subject || param === replacement) return param;
    if (maker.changing.includes(i)) return leastOf(context, param.type) ?? param;
    return !replacement && symbols.sort(param.type) ? literal(1n, param.type) : param;
  });
  const made = apply(headOf(maker.call), args);
  const keys = args.filter((arg) => arg.kind === 'variable' && arg.type !== subject.type);
  const extension = extensionsOf(context, observer, index).find(({ outer, inner }) =>
    inner.variables.includes(outer),
  );
  if (!extension) return [];
  const extended = generalised(context, extension, environment, keys, namer);
  const empty = leastOf(context, environment.type);
  const natural = empty?.kind === 'literal' ? [compared('atMost', empty, environment)] : [];
  const holds = (law: Conjecture): boolean =>
    tested(context, law.premises, law.conclusion) !== 'vacuous' && survivesNarrowing(context, law);
  if (!replacement)
    return [conjecture(natural, equals(observed(extended, made), observed(environment, subject)))].filter(
      holds,
    );

  const meanings = extended.variables.filter((each) => each !== environment && !params.includes(each));
  const successIn = resultFor(context, observer.call.type, meanings, namer);
  if (!successIn) return [];
  const succeeds = (within: Term): Term => hasValue(observed(within, replacement), successIn);
  const claim = equals(observed(environment, made), observed(extended, subject));
  if (maker.changing.includes(params.indexOf(replacement)))
    return [conjecture([...natural, succeeds(environment)], claim)].filter(holds);
  // A substitution that does not shift its replacement is meant for a closed term, which means the same anywhere.
  if (!empty) return [];
  const closed = [
    conjecture([...natural, succeeds(empty)], claim),
    conjecture([succeeds(empty)], substitute(claim, new Map([[environment, empty]]))),
  ].find(holds);
  return closed ? [closed, conjecture([...natural, succeeds(empty)], succeeds(environment))] : [];
}

/** What a binder makes of an environment, with variables for what it adds. Those are among the `keys` if their types allow. */
function generalised(
  context: Context,
  { outer, inner }: Extension,
  environment: Term,
  keys: readonly Term[],
  namer: Namer,
): Term {
  const unused = [...keys];
  const general = (term: Term): Term => {
    if (term === outer) return environment;
    if (term.kind === 'literal') return term;
    if ((term.variables.includes(outer) && term.type === outer.type) || isTuple(context.symbols, term))
      return apply(headOf(term), argsOf(term).map(general));
    const key = unused.findIndex(({ type }) => type === term.type);
    return key >= 0 ? unused.splice(key, 1)[0] : namer.fresh('a', term.type);
  };
  return general(inner);
}

/** The result by which a walk gives the type or value that the environment is to hold: `Just a`, `a` itself, or true if there is none. */
function resultFor(
  context: Context,
  type: Type,
  [meaning]: readonly Variable[],
  namer: Namer,
): Term | undefined {
  if (!meaning) return type === BOOL ? TRUE : undefined;
  if (meaning.type === type) return meaning;
  const success = successOf(context, type, namer);
  return success?.variables[0].type === meaning.type ? apply(headOf(success), [meaning]) : undefined;
}
