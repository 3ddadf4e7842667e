/** A refutation in the user's syntax. */
import type { Refutation } from '../evaluate/counterexample.ts';
import { holdsFunction } from '../evaluate/predicates/reach.ts';
import { relevantParts } from '../evaluate/relevance.ts';
import type { Tester } from '../evaluate/tester.ts';
import { Halt, partsOf, termOf, type Value } from '../evaluate/values.ts';
import type { Program } from '../program.ts';
import type { Counterexample } from '../report.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { letIn, operands } from '../trusted/logic/formulas.ts';
import {
  Names,
  substitute,
  substituteTypes,
  substitution,
  typeVariablesOf,
} from '../trusted/logic/substitution.ts';
import { apply, subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import { located } from '../trusted/places.ts';
import type { Statement } from '../trusted/statement.ts';

const FUEL = 1_000_000;
/** The sides are left out if one has more parts than anyone would read. */
const MOST_PARTS = 1000;

export function presentCounterexample(
  program: Program,
  tester: Tester,
  { variables, formula, shown: named }: Statement,
  refutation: Refutation,
): Counterexample {
  const { terms, values, crash } = refutation;
  const { evaluator, inputs, symbols, free } = tester;
  tester.choose(values.slice(variables.length));
  const text = (term: Term): string => program.notation.term(term).text;
  const shown = (value: Term, subject: Term): string =>
    program.notation.term(value, holdsFunction(symbols, value.type) ? subject : undefined).text;
  const run = (side: Term): Value | Halt => {
    const strict = evaluator.run(evaluator.compile(side, variables), values, FUEL);
    return strict instanceof Halt
      ? evaluator.run(evaluator.compileLazily(side, variables), values, FUEL)
      : strict;
  };
  const evaluated = (side: Term): Term | undefined => {
    // The input gives no value to a variable that is quantified inside the formula.
    if (!side.variables.every((v) => variables.includes(v))) return undefined;
    const value = run(side);
    return value instanceof Halt || isHuge(value)
      ? undefined
      : termOf(symbols, value, inputs.concrete(side.type));
  };
  const { conclusion, close } = conclusionOf(formula, new Names(variables), named !== undefined);
  const sides = (operands('=', conclusion) ?? []).flatMap((side) => {
    const term = evaluated(close(side));
    return term ? [{ expression: text(side), value: shown(term, side) }] : [];
  });
  /** What has no value that can be written down is shown as the expression that builds it. */
  const built = (value: Term): string => {
    // The formula may do without the value, and then the tester need not know its functions.
    const isKnown = [...subterms(value)].every(
      (part) => part.kind !== 'constant' || symbols.entry(part.name),
    );
    const found = isKnown ? evaluated(value) : undefined;
    if (found) return shown(found, value);
    if (isKnown && run(value) === Halt.CRASH) return 'undefined';
    const types = new Map(typeVariablesOf(value).map((type) => [type, inputs.concrete(type)]));
    const given = variables.map((each) => substituteTypes(each, types) as Variable);
    return text(substitute(substituteTypes(value, types), substitution(given, terms)));
  };
  const origin = crash === undefined ? undefined : program.origin(crash);
  const patterns = relevantParts(tester, variables, formula, refutation);
  const bindings = [...variables.map(({ name }) => name), ...free.map(text)].map((name, i) => ({
    name,
    value: shown(terms[i], [...variables, ...free][i]),
    ...(patterns[i] !== terms[i] && { pattern: text(patterns[i]) }),
  }));
  return {
    bindings:
      named?.map(({ name, value }) => ({
        ...(bindings[variables.indexOf(value as Variable)] ?? { value: built(value) }),
        name,
      })) ?? bindings,
    crash: origin ? located(origin.label, origin.place) : null,
    sides: sides.length === 2 && !origin ? sides : [],
  };
}

/** With `opensLets`, it is looked for under the names of generated values too, which `close` then binds in a term. */
function conclusionOf(
  formula: Term,
  names: Names,
  opensLets: boolean,
): { readonly conclusion: Term; readonly close: (term: Term) => Term } {
  const { conclusion } = openUp(formula, names);
  const [value, body] = (opensLets && operands('let', conclusion)) || [];
  if (body?.kind !== 'lambda') return { conclusion, close: (term) => term };
  const name = names.fresh(body.hint, body.domain);
  const inner = conclusionOf(apply(body, [name]), names, opensLets);
  return { conclusion: inner.conclusion, close: (term) => letIn(name, value, inner.close(term)) };
}

function isHuge(value: Value): boolean {
  const parts = [value];
  for (const part of parts) if (parts.push(...partsOf(part)) > MOST_PARTS) return true;
  return false;
}
