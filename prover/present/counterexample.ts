/** A refutation in the user's syntax. */
import type { Refutation } from '../evaluate/counterexample.ts';
import { holdsFunction } from '../evaluate/predicates/reach.ts';
import { relevantParts } from '../evaluate/relevance.ts';
import type { Tester } from '../evaluate/tester.ts';
import { Halt, partsOf, termOf, type Value } from '../evaluate/values.ts';
import type { Program } from '../program.ts';
import type { Counterexample } from '../report.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { operands } from '../trusted/logic/formulas.ts';
import { Names } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { located } from '../trusted/places.ts';
import type { Statement } from '../trusted/statement.ts';

const FUEL = 1_000_000;
/** The sides are left out if one has more parts than anyone would read. */
const MOST_PARTS = 1000;

export function presentCounterexample(
  program: Program,
  tester: Tester,
  { variables, formula }: Statement,
  refutation: Refutation,
): Counterexample {
  const { terms, values, crash } = refutation;
  const { evaluator, inputs, symbols, free } = tester;
  tester.choose(values.slice(variables.length));
  const text = (term: Term): string => program.notation.term(term).text;
  const shown = (value: Term, subject: Term): string =>
    program.notation.term(value, holdsFunction(symbols, value.type) ? subject : undefined).text;
  const sides = (operands('=', openUp(formula, new Names(variables)).conclusion) ?? []).flatMap((side) => {
    // The input gives no value to a variable that is quantified inside the formula.
    if (!side.variables.every((v) => variables.includes(v))) return [];
    const strict = evaluator.run(evaluator.compile(side, variables), values, FUEL);
    const value =
      strict instanceof Halt ? evaluator.run(evaluator.compileLazily(side, variables), values, FUEL) : strict;
    const term =
      value instanceof Halt || isHuge(value) ? undefined : termOf(symbols, value, inputs.concrete(side.type));
    return term ? [{ expression: text(side), value: shown(term, side) }] : [];
  });
  const origin = crash === undefined ? undefined : program.origin(crash);
  const patterns = relevantParts(tester, variables, formula, refutation);
  return {
    bindings: [...variables.map(({ name }) => name), ...free.map(text)].map((name, i) => ({
      name,
      value: shown(terms[i], [...variables, ...free][i]),
      ...(patterns[i] !== terms[i] && { pattern: text(patterns[i]) }),
    })),
    crash: origin ? located(origin.label, origin.place) : null,
    sides: sides.length === 2 && !origin ? sides : [],
  };
}

function isHuge(value: Value): boolean {
  const parts = [value];
  for (const part of parts) if (parts.push(...partsOf(part)) > MOST_PARTS) return true;
  return false;
}
