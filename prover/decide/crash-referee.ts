/** Tells a crash of the program from one that only its translation has. */
import { type Referees, type Refutation, Refuter } from '../evaluate/counterexample.ts';
import type { Program } from '../program.ts';
import { Admission } from '../search/admission.ts';
import { ifSupported, type Statement } from '../trusted/statement.ts';

type Referee = NonNullable<Referees['reviewCrash']>;

/** It does no work before the first crash. */
export function crashReferee(program: Program, statement: Statement): Referee {
  let referee: Referee | undefined;
  return (refutation) => (referee ??= prepared(program, statement))(refutation);
}

function prepared(program: Program, statement: Statement): Referee {
  const doubt = statement.crashDoubt?.();
  if (!doubt) return (refutation: Refutation) => refutation;
  const { why, unless } = doubt;
  const context = unless && ifSupported(() => new Admission(program, unless).context);
  const second = context && new Refuter(context.theory, context.tester, unless.variables, unless.formula);
  return ({ values }: Refutation) => second?.evaluate(values) ?? why;
}
