/** Inductions on values that no call is waiting for, as where a predicate's rules take them apart. */
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { headName, lambda, literal, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { isNatural, operate } from '../../arithmetic/terms.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import type { Proved } from '../proofs.ts';
import { formulasOf, type Continuation, type Sequent } from '../sequent.ts';
import { hinted, induct, type Scheme, schemes, structural } from '../tactics/induction.ts';
import { split } from '../tactics/splitting.ts';
import { atomsIn, hypothesesOf } from './atoms.ts';

export interface ValueScheme extends Scheme {
  /** What holds when the measure has run out. */
  readonly base?: Term;
}

/** Those that the calls suggest, then on the gap that a comparison leaves, then on the variables of atoms. */
export function valueSchemes(context: Context, sequent: Sequent): readonly ValueScheme[] {
  const { symbols } = context;
  const suggested = schemes(context, sequent).filter(({ fact }) => fact.kind !== 'measure-induction');
  const atoms = formulasOf(sequent).flatMap((formula) => atomsIn(symbols, formula));
  const variables = [...new Set(atoms.flatMap((atom) => atom.variables))].filter(
    (v) => !suggested.some(({ fact, args }) => fact.kind === 'datatype-induction' && args[0] === v),
  );
  return hinted(context, [
    ...suggested,
    ...hypothesesOf(sequent).flatMap((formula) => onGap(context, formula)),
    ...variables.flatMap((v) => {
      if (isNatural(symbols, v.type)) return [onMeasure(v, equals(v, literal(0n, v.type)))];
      if (!symbols.datatype(v.type)) return [];
      return structural(context, { subject: v, hints: symbols.constructors(v.type).map(() => []) });
    }),
  ]);
}

export function byValueInduction(
  context: Context,
  sequent: Sequent,
  scheme: ValueScheme,
  next: Continuation,
): Proved | undefined {
  const { base } = scheme;
  return induct(
    context,
    sequent,
    scheme,
    base ? (goal): Proved | undefined => split(context, goal, { subject: base, hints: [] }, next) : next,
  );
}

function onGap({ symbols }: Context, formula: Term): readonly ValueScheme[] {
  const comparison = denied(formula) ?? formula;
  const sides = operands('atMost', comparison) ?? operands('less', comparison);
  if (
    !sides ||
    comparison.variables.length === 0 ||
    !comparison.variables.every(({ type }) => symbols.sort(type))
  )
    return [];
  const [low, high] = comparison === formula ? sides : sides.toReversed();
  const isStrict = (headName(comparison) === 'less') === (comparison === formula);
  const last = isStrict ? operate('add', low, literal(1n, low.type)) : low;
  return [onMeasure(operate('subtract', high, low), equals(last, high))];
}

function onMeasure(measure: Term, base: Term): ValueScheme {
  const params: readonly Variable[] = measure.variables;
  const measures = [{ domain: params.map(({ type }) => type), components: [lambda(params, measure)] }];
  const hints = [params.map(({ name }) => name)];
  return { fact: { kind: 'measure-induction', measures }, params, args: params, pinned: [], hints, base };
}
