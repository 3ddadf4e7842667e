/** Searches are bounded, so their answers may be wrong. This keeps account of when they may be. */
import { tank } from '../runtime.ts';
import { Halt } from '../values.ts';

export const doubt = {
  /** The search that is under way may have missed a solution. */
  partial: false,
  /** The present run has taken the failure of such a search for a fact. */
  guessed: false,
};

/** A step of a search takes about as long as so many calls. */
const STEP = 8;

export function step(): void {
  if ((tank.fuel -= STEP) < 0) Halt.EXHAUSTED.raise();
}

/** Runs a search on half of the fuel, so that one without an end leaves some for the others. */
export function rationed(search: () => boolean): boolean {
  const [kept, depth] = [tank.fuel >> 1, tank.depth];
  tank.fuel -= kept;
  try {
    return search();
  } catch (thrown) {
    if (thrown !== Halt.EXHAUSTED) throw thrown;
    doubt.partial = true;
    return false;
  } finally {
    [tank.fuel, tank.depth] = [Math.max(0, tank.fuel) + kept, depth];
  }
}

/** Takes a search that finds nothing to mean that there is nothing. */
export function decided(search: () => boolean): boolean {
  const { partial, guessed } = doubt;
  doubt.partial = false;
  try {
    if (search()) return true;
    doubt.guessed = guessed || doubt.partial;
    return false;
  } finally {
    doubt.partial = partial;
  }
}

/** Checks a condition within a search. If it fails by a guess, or has no value, a solution may be lost. */
export function checked(condition: () => boolean): boolean {
  const [{ guessed }, { depth }] = [doubt, tank];
  let holds = false;
  doubt.guessed = false;
  try {
    holds = condition();
    doubt.partial ||= !holds && doubt.guessed;
  } catch (thrown) {
    if (thrown !== Halt.UNSPECIFIED) throw thrown;
    [doubt.partial, tank.depth] = [true, depth];
  } finally {
    doubt.guessed = guessed || (holds && doubt.guessed);
  }
  return holds;
}
