/** One property, translated and ready to be decided. */
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import { Admission } from '../search/admission.ts';
import { readingsOf } from '../trusted/interpretations.ts';
import type { Statement } from '../trusted/statement.ts';
import { Decision, type Options } from './decision.ts';
import type { Findings } from './findings.ts';
import type { Fingerprints, Hashing, Stamp } from './fingerprints.ts';
import { Identity } from './identity.ts';
import { failure, type Outcome } from './outcome.ts';
import type { Siblings } from './siblings.ts';

export type { Options, Outcome };

export interface Task {
  /** What the library keeps this property's proof under: `Finding.key`. Null if it is unsupported. */
  readonly key: string | null;
  /** The shapes of all that it reaches. A finding may help if its `needs` are among them. */
  readonly shapes: readonly string[];
  /** Null if it is unsupported. */
  stamp(hashing: Hashing): Stamp | null;
  decide(options: Options): Outcome;
}

/** What the properties of a file share. */
export interface Shared {
  readonly siblings: Siblings;
  readonly findings: Findings;
  readonly fingerprints: Fingerprints;
}

export function prepare(program: Program, property: Property, shared: Shared): Task {
  const { siblings, findings, fingerprints } = shared;
  try {
    const statement = property.translate();
    const readings = readingsOf(program, statement);
    const identity = new Identity(findings.meanings, readings);
    const decide = (options: Options): Outcome => {
      try {
        const admission = new Admission(program, statement);
        const decideInstead = (other: Statement): Outcome =>
          prepare(program, { ...property, translate: () => other }, shared).decide(options);
        const problem = {
          program,
          property,
          statement,
          readings,
          admission,
          identity,
          siblings,
          findings,
          decideInstead,
        };
        return new Decision(problem, options).outcome();
      } catch (error) {
        return failure(error);
      }
    };
    const { key, legend } = identity;
    const stamp = (hashing: Hashing): Stamp => fingerprints.stamp(property, key, readings, hashing);
    return { key, shapes: [...new Set(legend.map(({ shape }) => shape))], stamp, decide };
  } catch (error) {
    const outcome = failure(error);
    return { key: null, shapes: [], stamp: () => null, decide: () => outcome };
  }
}
