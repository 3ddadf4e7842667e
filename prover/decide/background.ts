/** Proves what a specification needs, besides an input on which its statement is false, to have a model. */
import { ProofAttempt } from '../search/attempt.ts';
import { asWritten } from '../search/formulations.ts';
import { Endless, type ModuleTheory } from '../search/module-theory.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { and, equals } from '../trusted/logic/formulas.ts';
import { reachedFrom } from '../trusted/obligations.ts';
import { type Statement, Unsupported } from '../trusted/statement.ts';
import type { Transcript } from '../trusted/transcript.ts';

/** For each axiom. */
const EFFORT = 60_000;

/** The evidence for `certify`, or why there is none. Neither, if there is nothing to prove. */
export interface BackgroundCheck {
  readonly proof?: Transcript;
  readonly why?: string;
}

export function checkBackground(
  theory: ModuleTheory,
  { background }: Statement,
  outOfTime: () => boolean,
): BackgroundCheck {
  const { functions = [], axioms = [] } = background ?? {};
  if (functions.length + axioms.length === 0) return {};
  const formula = and([
    ...functions.map((each) => equals(each, each)),
    ...axioms.map((axiom) => axiom.formula),
  ]);
  const formulation = asWritten({
    variables: [],
    formula,
    model: { types: new Map(), meaning: () => undefined },
  });
  const unsolved = (why: string): BackgroundCheck => ({ why: `the definitions may have no model: ${why}` });
  try {
    const admitted = theory.forProving(formulation, { outOfTime });
    const reached = reachedFrom(admitted.theory.symbols, formula).map(({ name }) => name);
    const loop = admitted.restrictions.find(({ name }) => reached.includes(name));
    if (loop) throw new Endless(theory.program, loop);
    const unproved = reached.find((name) => admitted.failures.has(name));
    if (unproved) return unsolved(`${theory.program.origin(unproved).label} was not proved to terminate`);

    const goals = axioms.map((axiom) => openUp(axiom.formula));
    const attempt = new ProofAttempt(formulation, admitted, goals);
    for (let goal = attempt.goal; goal; goal = attempt.goal) {
      attempt.prove(EFFORT, outOfTime);
      if (attempt.goal === goal)
        return {
          why: `it may break an axiom that was not proved of the definitions: ${axioms[goals.indexOf(goal)].text}`,
        };
    }
    return { proof: attempt.evidence(true).transcript };
  } catch (error) {
    if (error instanceof Unsupported) return unsolved(error.message);
    throw error;
  }
}
