/** Induction on the structure of a value, and on a measure. */
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { headName, lambda, literal, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../trusted/logic/types.ts';
import { operate } from '../../arithmetic/terms.ts';
import type { Blocker } from '../blockers.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import type { Scheme } from './principle.ts';

/** The inductions on a variable. Where its type recurs by way of others, one is on all its smaller values. */
export function structural(context: Context, { subject, hints }: Blocker): readonly Scheme[] {
  const { symbols, recursion } = context;
  const { type, name } = subject as Variable;
  if (!recursion.isRecursive(type)) return [];
  const fields = symbols.constructors(type).map((constructor) => uncurry(constructor.type).from);
  const names = fields.map((from, i) => {
    const alone = from.filter((field) => field === type).length === 1;
    return from.map((field, j) => (field === type && alone ? name : hints[i]?.[j]));
  });
  const recursDirectly = fields.flat().some((field) => uncurry(field).to === type);
  return [
    ...(recursDirectly ? [{ ...onTypes(subject as Variable, [type]), names }] : []),
    ...(mutualTypes(context, type).length > 1 ? [onMeasure(subject)] : []),
  ];
}

/** A recursive type, and then those that lie within it and hold it in turn. */
export function mutualTypes({ recursion }: Context, type: Type): readonly Type[] {
  const others = [...recursion.partsOf(type)].filter((part) => part !== type);
  return [type, ...others.filter((part) => recursion.partsOf(part).has(type))];
}

/** Structural induction on several types at once, of which one is the variable's. */
export function onTypes(v: Variable, all: readonly Type[]): Scheme {
  const fact = { kind: 'datatype-induction', types: [...new Set([v.type, ...all])] } as const;
  return { fact, params: [v], args: [v], pinned: [], fixed: [], names: [] };
}

/** Well-founded induction: the hypothesis holds wherever the term has a smaller value. */
export function onMeasure(measure: Term, base?: Term): Scheme {
  const params = measure.variables;
  const measures = [{ domain: params.map(({ type }) => type), components: [lambda(params, measure)] }];
  const names = [params.map(({ name }) => name)];
  return {
    fact: { kind: 'measure-induction', measures },
    params,
    args: params,
    pinned: [],
    fixed: [],
    names,
    base,
  };
}

/** Given a comparison of numbers such as `n ≤ k`, induction on `k - n`. */
export function onGap({ symbols }: Context, formula: Term): readonly Scheme[] {
  const comparison = denied(formula) ?? formula;
  const sides = operands('atMost', comparison) ?? operands('less', comparison);
  const { variables } = comparison;
  if (!sides || variables.length === 0 || !variables.every(({ type }) => symbols.sort(type))) return [];
  const [low, high] = comparison === formula ? sides : sides.toReversed();
  const isStrict = (headName(comparison) === 'less') === (comparison === formula);
  const last = isStrict ? operate('add', low, literal(1n, low.type)) : low;
  return [onMeasure(operate('subtract', high, low), equals(last, high))];
}
