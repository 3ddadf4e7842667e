/** Proves what a specification needs, besides an input on which its statement is false, to have a model. */
import type { Program } from '../program.ts';
import { readingsOf } from '../trusted/interpretations.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { and, equals } from '../trusted/logic/formulas.ts';
import { type Background, Unsupported } from '../trusted/statement.ts';
import { looping } from './claims.ts';
import { Rung, theoryFor } from './rung.ts';

/** For each axiom. */
const EFFORT = 60_000;

/** Why the background is not known to have a model. Undefined if the kernel has accepted all the proofs. */
export function doubtAbout(
  program: Program,
  { functions, axioms }: Background,
  outOfTime: () => boolean,
): string | undefined {
  if (functions.length + axioms.length === 0) return undefined;
  const formula = and([
    ...functions.map((each) => equals(each, each)),
    ...axioms.map((axiom) => axiom.formula),
  ]);
  const model = { types: new Map(), meaning: (): undefined => undefined };
  const statement = { variables: [], formula, model };
  const unsolved = (why: string): string => `the definitions may have no model: ${why}`;
  try {
    const settled = theoryFor(program, statement, outOfTime);
    if (settled.kind === 'loop') return unsolved(looping(program, settled).message);
    const [[loop], [unproved]] = [settled.restricted, settled.unproved];
    if (loop) return unsolved(looping(program, loop).message);
    if (unproved) return unsolved(`${program.origin(unproved.name).label} was not proved to terminate`);
    const [reading] = readingsOf(program, statement);
    const unchecked = axioms.find((axiom) => {
      const rung = new Rung(reading, settled, [openUp(axiom.formula)]);
      rung.advance(EFFORT, outOfTime);
      return !rung.proved;
    });
    return unchecked && `it may break an axiom that was not proved of the definitions: ${unchecked.text}`;
  } catch (error) {
    if (error instanceof Unsupported) return unsolved(error.message);
    throw error;
  }
}
