/** One property, translated and ready to be decided. */
import { Admission } from '../define/admission.ts';
import { Dependencies } from '../define/reach.ts';
import { ifSupported, type Program, type Property } from '../languages/program.ts';
import { fingerprint } from '../library/certificate.ts';
import { and } from '../logic/formulas.ts';
import { Decision, type Options } from './decision.ts';
import { failure, type Outcome } from './outcome.ts';
import { axiomsOf, closure } from './readings.ts';
import type { Siblings } from './siblings.ts';

export type { Options, Outcome };

export interface Task {
  /** What the library keeps this property's proof under: `Finding.fingerprint`. Null if it is unsupported. */
  readonly fingerprint: string | null;
  decide(options: Options): Outcome;
}

export function prepare(program: Program, property: Property, siblings: Siblings): Task {
  try {
    const statement = property.translate();
    const admission = new Admission(program, statement);
    const formulas = [closure(statement), ...axiomsOf(statement).map(({ formula }) => formula)];
    const reached = ifSupported(() => new Dependencies(program).under(and(formulas)).flat());
    const key = fingerprint(formulas, reached ?? admission.under(formulas[0]));
    const decide = (options: Options): Outcome => {
      try {
        const problem = { program, property, statement, admission, fingerprint: key, siblings };
        return new Decision(problem, options).outcome();
      } catch (error) {
        return failure(error);
      }
    };
    return { fingerprint: key, decide };
  } catch (error) {
    const outcome = failure(error);
    return { fingerprint: null, decide: () => outcome };
  }
}
