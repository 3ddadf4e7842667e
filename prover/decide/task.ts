/** One property, translated and ready to be decided. */
import { Admission } from '../define/admission.ts';
import type { Program, Property } from '../languages/program.ts';
import { Decision, type Options } from './decision.ts';
import type { Findings } from './findings.ts';
import { Identity } from './identity.ts';
import { failure, type Outcome } from './outcome.ts';
import { readingsOf } from './readings.ts';
import type { Siblings } from './siblings.ts';

export type { Options, Outcome };

export interface Task {
  /** What the library keeps this property's proof under: `Finding.key`. Null if it is unsupported. */
  readonly key: string | null;
  /** The shapes of all that it reaches. A finding may help if its `needs` are among them. */
  readonly shapes: readonly string[];
  decide(options: Options): Outcome;
}

export function prepare(program: Program, property: Property, siblings: Siblings, findings: Findings): Task {
  try {
    const statement = property.translate();
    const admission = new Admission(program, statement);
    const readings = readingsOf(program, statement);
    const identity = new Identity(findings.meanings, readings);
    const decide = (options: Options): Outcome => {
      try {
        const problem = { program, property, statement, readings, admission, identity, siblings, findings };
        return new Decision(problem, options).outcome();
      } catch (error) {
        return failure(error);
      }
    };
    return { key: identity.key, shapes: [...new Set(identity.legend.map(({ shape }) => shape))], decide };
  } catch (error) {
    const outcome = failure(error);
    return { key: null, shapes: [], decide: () => outcome };
  }
}
