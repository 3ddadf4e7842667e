/** Puts constraints on unknowns to the prover's solver for linear arithmetic. */
import type { Solver } from '../../arithmetic/solver.ts';
import { operate } from '../../arithmetic/terms.ts';
import { sourcesOf } from '../../arithmetic/sources.ts';
import { polynomials } from '../../trusted/kernel/index.ts';
import { comparison, equals, FALSE } from '../../trusted/logic/formulas.ts';
import { apply, literal, type Term, variable } from '../../trusted/logic/terms.ts';
import { INTEGER } from '../../trusted/logic/types.ts';
import type { Constraint, Solve, Unknown } from './numbers.ts';

const number = (value: bigint): Term => literal(value, INTEGER);
const termOf = ({ id }: Unknown): Term => variable(`n${id}`, INTEGER);
const atMost = (a: Term, b: Term): Term => apply(comparison('atMost', INTEGER), [a, b]);

export function solveWith(solver: Solver): Solve {
  return (constraints) => {
    const unknowns = new Set(constraints.flatMap(({ linear }) => linear.terms.map(([unknown]) => unknown)));
    const ranges = [...unknowns].flatMap((unknown) => [
      ...(unknown.least === undefined ? [] : [atMost(number(unknown.least), termOf(unknown))]),
      ...(unknown.greatest === undefined ? [] : [atMost(termOf(unknown), number(unknown.greatest))]),
    ]);
    const formulas = constraints.map(formulaOf);
    const solution = solver.solve([...formulas, ...ranges]);
    if (solution.kind === 'undecided') return undefined;
    if (solution.kind === 'refuted') {
      const used = [...sourcesOf(solution.refutation)].map(({ term }) => term);
      return constraints.filter((_, i) => used.includes(formulas[i]));
    }
    for (const unknown of unknowns)
      unknown.value = solution.model.get(polynomials.monomial([termOf(unknown)])) ?? 0n;
    return true;
  };
}

function formulaOf({ linear, relation }: Constraint): Term {
  const sum = linear.terms.reduce(
    (total, [unknown, factor]) => operate('add', total, operate('multiply', number(factor), termOf(unknown))),
    number(linear.constant),
  );
  const formula =
    relation === 'zero' || relation === 'nonzero' ? equals(sum, number(0n)) : atMost(number(0n), sum);
  return relation === 'zero' || relation === 'natural' ? formula : equals(formula, FALSE);
}
