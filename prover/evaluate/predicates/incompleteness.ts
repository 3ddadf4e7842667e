/** The searches for quantifiers and predicates are bounded. This records when a result may be wrong for that reason. */
import { remaining } from '../runtime.ts';
import { Halt } from '../values.ts';

export const incompleteness = {
  /** The search that is under way may have missed a solution. */
  partial: false,
  /** The present run has concluded that there is no solution from a search that may have missed one. */
  guessed: false,
};

/** A step of a search takes about as long as so many calls. */
const STEP = 8;

export function step(): void {
  if ((remaining.fuel -= STEP) < 0) Halt.EXHAUSTED.raise();
}

/** Runs a search on half of the fuel, so that one without an end leaves some for the others. */
export function onHalfFuel(search: () => boolean): boolean {
  const [kept, depth] = [remaining.fuel >> 1, remaining.depth];
  remaining.fuel -= kept;
  try {
    return search();
  } catch (thrown) {
    if (thrown !== Halt.EXHAUSTED) throw thrown;
    incompleteness.partial = true;
    return false;
  } finally {
    [remaining.fuel, remaining.depth] = [Math.max(0, remaining.fuel) + kept, depth];
  }
}

/** Takes a search that finds nothing to mean that there is nothing. */
export function negationAsFailure(search: () => boolean): boolean {
  const { partial, guessed } = incompleteness;
  incompleteness.partial = false;
  try {
    if (search()) return true;
    incompleteness.guessed = guessed || incompleteness.partial;
    return false;
  } finally {
    incompleteness.partial = partial;
  }
}

/** Checks a condition within a search. If it fails by a guess, or has no value, a solution may be lost. */
export function checkCondition(condition: () => boolean): boolean {
  const [{ guessed }, { depth }] = [incompleteness, remaining];
  let holds = false;
  incompleteness.guessed = false;
  try {
    holds = condition();
    incompleteness.partial ||= !holds && incompleteness.guessed;
  } catch (thrown) {
    if (thrown !== Halt.UNSPECIFIED) throw thrown;
    [incompleteness.partial, remaining.depth] = [true, depth];
  } finally {
    incompleteness.guessed = guessed || (holds && incompleteness.guessed);
  }
  return holds;
}
