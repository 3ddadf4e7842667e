/** Random inputs seldom satisfy an inductive predicate, so the rules are run to make inputs that do. */
import { operands } from '../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import type { Evaluator } from '../evaluator.ts';
import type { Random } from '../inputs.ts';
import type { Value } from '../values.ts';

const FUEL = 40_000;
const MOST_SOLUTIONS = 40;

/** `p` and `q`, of `p ⟹ q ⟹ r`. */
export function premisesOf(formula: Term): readonly Term[] {
  const [premise, rest] = operands('implies', formula) ?? [];
  return premise ? [premise, ...premisesOf(rest)] : [];
}

/** Changes the values of variables, so that more of the premises hold. */
export type Repair = (values: Value[], random: Random) => void;

/** A premise that fails is solved for the last few of the variables that it is the first to mention. */
export function repairFor(
  evaluator: Evaluator,
  premises: readonly Term[],
  variables: readonly Variable[],
): Repair {
  const conjuncts = (term: Term): readonly Term[] => operands('and', term)?.flatMap(conjuncts) ?? [term];
  const taken = new Set<Variable>();
  const repairs = premises
    .flatMap(conjuncts)
    .filter((premise) => evaluator.needsSearch(premise) && !operands('forall', premise))
    .map((premise) => {
      // A function is solved for only as a result, such as the state after a command.
      const own = premise.variables.filter(
        (v, i, all) => !taken.has(v) && (!isArrow(v.type) || (i > 0 && i === all.length - 1)),
      );
      for (const v of premise.variables) taken.add(v);
      return { premise, own, code: evaluator.compile(premise, variables) };
    });
  return (values, random) => {
    for (const { premise, own, code } of repairs) {
      if (own.length === 0 || evaluator.run(code, values, FUEL) === true) continue;
      for (let count = 1; count <= own.length; count++) {
        const unknowns = own.slice(-count);
        const solutions = evaluator.solve(premise, unknowns, variables, values, FUEL, MOST_SOLUTIONS);
        if (solutions.length === 0) continue;
        solutions[random(solutions.length)].forEach(
          (value, i) => (values[variables.indexOf(unknowns[i])] = value),
        );
        break;
      }
    }
  };
}
