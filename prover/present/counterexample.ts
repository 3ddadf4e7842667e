/** A refutation in the user's syntax. */
import type { Program, Statement } from '../languages/program.ts';
import { operands } from '../logic/formulas.ts';
import type { Term } from '../logic/terms.ts';
import type { Refutation } from '../refute/counterexample.ts';
import type { Tester } from '../refute/tester.ts';
import { Halt, termOf } from '../refute/values.ts';
import type { Counterexample } from '../report.ts';
import { openUp } from '../search/conjecture.ts';
import { located } from './places.ts';

const FUEL = 1_000_000;

export function presentCounterexample(
  program: Program,
  tester: Tester,
  { variables, formula, caveat }: Statement,
  { terms, values, crash }: Refutation,
): Counterexample {
  const { evaluator, inputs, symbols, free } = tester;
  tester.choose(values.slice(variables.length));
  const text = (term: Term): string => program.notation.term(term).text;
  const sides = (operands('=', openUp(formula).conclusion) ?? []).flatMap((side) => {
    const value = evaluator.run(evaluator.compile(side, variables), values, FUEL);
    const term = value instanceof Halt ? undefined : termOf(symbols, value, inputs.concrete(side.type));
    return term ? [{ expression: text(side), value: text(term) }] : [];
  });
  const origin = crash === undefined ? undefined : program.origin(crash);
  const note = caveat?.(terms);
  return {
    ...(note && { note }),
    bindings: [...variables.map(({ name }) => name), ...free.map(text)].map((name, i) => ({
      name,
      value: text(terms[i]),
    })),
    crash: origin ? located(origin.label, origin.place) : null,
    sides: sides.length === 2 && !origin ? sides : [],
  };
}
