/** A statement at one input: how the kernel runs it, and what has to be proved where it cannot be run. */
import type { Admission } from './admission.ts';
import type { Entry, Evaluation, Meanings, Theory } from './kernel/index.ts';
import { bodyAt } from './logic/conjecture.ts';
import { constantOf } from './logic/declarations.ts';
import { equals, implies, not } from './logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from './logic/substitution.ts';
import { type Term, variable } from './logic/terms.ts';
import { insist, INTEGER, Rejection } from './logic/types.ts';
import { reachedFrom } from './obligations.ts';
import { closure, type Model, type Statement } from './statement.ts';

/** As much of a statement as says what a test of it is. */
export type Tested = Pick<Statement, 'variables' | 'formula' | 'model'>;

/** Admits the types and free constants of a model, and gives it back such that each meaning is admitted when it is asked for. */
export function admitModel(admission: Admission, model: Model): Model {
  const free = model.free ?? [];
  for (const type of [...model.types.values(), ...free.map((each) => each.type)])
    admission.admit(variable('x', type));
  const meaning: Meanings = (name) => {
    const term = model.meaning(name);
    if (term) admission.admit(term);
    return term;
  };
  return { ...model, meaning };
}

function atModelTypes(statement: Tested): Term {
  const general = closure(statement);
  const types = typeVariablesOf(general).map(
    (type) => [type, statement.model.types.get(type) ?? INTEGER] as const,
  );
  return substituteTypes(general, new Map(types));
}

/** An input is data, or a function that tabulates data. It cannot crash, loop or speak of itself. */
function insistValues({ symbols }: Theory, input: readonly Term[]): void {
  const isData = ({ kind, name }: Entry): boolean =>
    kind === 'constructor' || kind === 'case' || name === '=';
  insist(
    input.every((term) => term.variables.length === 0 && reachedFrom(symbols, term).every(isData)),
    'an input is not a value',
  );
}

/** Lazy evaluation can give a partial function a value outside its domain, where the logic gives it none. */
export function reachesPartial({ symbols }: Theory, formula: Term): boolean {
  return reachedFrom(symbols, formula).some(
    (entry) => entry.kind === 'function' && entry.definition.partial && entry.group.length > 0,
  );
}

/**
 * What the statement comes to on an input, which is a value for each variable and then for each free constant.
 * Undefined if the kernel cannot say.
 */
export function evaluateAt(
  theory: Theory,
  statement: Tested,
  input: readonly Term[],
): Evaluation | undefined {
  const { variables, formula, model } = statement;
  const chosen = new Map(model.free?.map(({ name }, i) => [name, input[variables.length + i]]));
  if (reachesPartial(theory, formula)) return undefined;
  try {
    insistValues(theory, input);
    const values = input.slice(0, variables.length);
    return theory.test(atModelTypes(statement), values, (name) => chosen.get(name) ?? model.meaning(name));
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

/** That the statement is false on an input, wherever some constants have the meanings that the model gives them. */
export interface Negation {
  /** For each class method and free constant. Of any other unspecified constant nothing is known. */
  readonly meanings: ReadonlyMap<Term, Term>;
  readonly conclusion: Term;
  /** `constant = meaning ⟹ … ⟹ conclusion` */
  readonly formula: Term;
}

export function negationAt(theory: Theory, statement: Tested, input: readonly Term[]): Negation {
  insistValues(theory, input);
  const { variables, formula: body, model } = statement;
  const meanings = new Map<Term, Term>(
    model.free?.map((constant, i) => [constant, input[variables.length + i]]),
  );
  for (const entry of reachedFrom(theory.symbols, body)) {
    // A choice has a law, which a meaning could contradict.
    if (entry.kind === 'unspecified' && entry.isChoice) {
      insist(!model.free?.some(({ name }) => name === entry.name), 'a choice has no value');
      continue;
    }
    const meaning = entry.kind === 'unspecified' ? model.meaning(entry.name) : undefined;
    for (const type of meaning ? model.types.values() : []) {
      const method = constantOf(
        entry,
        entry.typeParams.map(() => type),
      );
      if (method.type === meaning?.type) meanings.set(method, meaning);
    }
  }
  const conclusion = not(input.slice(0, variables.length).reduce(bodyAt, atModelTypes(statement)));
  const premises = [...meanings].map(([constant, meaning]) => equals(constant, meaning));
  return { meanings, conclusion, formula: implies(premises, conclusion) };
}
