/** Finds the parts of a counterexample that lazy evaluation never looks at. Any value would do in their place. */
import { apply, argsOf, headOf, type Term, type Variable, variable } from '../trusted/logic/terms.ts';
import type { Refutation } from './counterexample.ts';
import { type Delayed, Thunk } from './runtime.ts';
import type { Tester } from './tester.ts';
import { fieldsOf, Halt, type Value } from './values.ts';

const FUEL = 1_000_000;

/** The refutation's terms, with a variable named `_` for each largest part that does not matter. */
export function relevantParts(
  tester: Tester,
  variables: readonly Variable[],
  formula: Term,
  { terms, values, crash }: Refutation,
): readonly Term[] {
  const { evaluator } = tester;
  const thunks = values.slice(0, variables.length).map(watched);
  tester.choose(values.slice(variables.length));
  const outcome = evaluator.run(
    evaluator.compileLazily(formula, variables),
    thunks as Delayed[] as Value[],
    FUEL,
  );
  if (outcome !== (crash === undefined ? false : Halt.CRASH)) return terms;
  return terms.map((term, i) => (i < thunks.length ? seen(term, thunks[i]) : term));
}

function watched(value: Value): Thunk {
  return new Thunk(() =>
    typeof value === 'object' ? [value[0], ...(fieldsOf(value).map(watched) as Delayed[] as Value[])] : value,
  );
}

function seen(term: Term, { value }: Thunk): Term {
  if (value === undefined) return variable('_', term.type);
  if (typeof value !== 'object') return term;
  return apply(
    headOf(term),
    argsOf(term).map((field, i) => seen(field, value[i + 1] as Delayed as Thunk)),
  );
}
