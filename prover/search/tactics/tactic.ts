/** Tactics, and the tacticals that make one tactic of several. */
import type { Context } from '../context.ts';
import type { Proved } from '../proofs.ts';
import type { Continuation, Sequent } from '../sequent.ts';

/** One way to reduce a goal to subgoals. It gives a proof of the goal if `next` proves each of them. */
export type Refinement = (next: Continuation) => Proved | undefined;

/**
 * The ways in which a goal can be refined, the most promising first: one for each term to split on, say. A tactic
 * that does not apply gives none. The list is read lazily, and no further than the first that leads to a proof.
 */
export type Tactic = (context: Context, goal: Sequent) => Iterable<Refinement>;

/** Applies to no goal. At the end of a sequence, it says that no subgoal may be left. */
export const fail: Tactic = () => [];

/** Leaves the goal as it is. */
export const skip: Tactic = (_, goal) => [(next): Proved | undefined => next(goal)];

/** Runs a tactic: tries its refinements in turn, until `next` proves all the subgoals of one. */
export function solve(context: Context, tactic: Tactic, next: Continuation = () => undefined): Continuation {
  return (goal) => {
    for (const refine of tactic(context, goal)) {
      const proved = refine(next);
      if (proved) return proved;
    }
    return undefined;
  };
}

/** Applies the first tactic, the second to each of its subgoals, and so on. */
export function sequence(first: Tactic, ...rest: readonly Tactic[]): Tactic {
  return function* (context, goal) {
    for (const refine of first(context, goal))
      yield (next): Proved | undefined =>
        refine(rest.reduceRight((later, tactic) => solve(context, tactic, later), next));
  };
}

/** Tries each tactic in turn, backtracking when one leads to no proof. */
export function anyOf(...tactics: readonly Tactic[]): Tactic {
  return function* (context, goal) {
    for (const tactic of tactics) yield* tactic(context, goal);
  };
}

/** Iterative deepening: tries the tactic for each number from `least` to `most`. */
export function deepen(least: number, most: number, tacticAt: (bound: number) => Tactic): Tactic {
  return anyOf(...Array.from({ length: most - least + 1 }, (_, i) => tacticAt(least + i)));
}

/** Commits to the first refinement that any of the tactics gives. */
export function firstOf(...tactics: readonly Tactic[]): Tactic {
  return (context, goal) => {
    for (const tactic of tactics) for (const refine of tactic(context, goal)) return [refine];
    return [];
  };
}

/**
 * Boyer and Moore's waterfall: a goal falls past the tactics until one applies, and each of its subgoals is poured in
 * at the top again. There is no backtracking. The goals that fall past them all are the subgoals of the whole.
 */
export function waterfall(...tactics: readonly Tactic[]): Tactic {
  const step = firstOf(...tactics);
  return (context, goal) => [
    (next): Proved | undefined => {
      const pour: Continuation = (subgoal) => {
        const [refine] = step(context, subgoal);
        return refine ? refine(pour) : next(subgoal);
      };
      return pour(goal);
    },
  ];
}

/** Applies only where the tactic proves the goal outright. */
export function solved(tactic: Tactic): Tactic {
  return (context, goal) => {
    const proved = solve(context, tactic)(goal);
    return proved ? [(): Proved => proved] : [];
  };
}

export type Condition = (context: Context, goal: Sequent) => boolean;

export function when(holds: Condition, tactic: Tactic): Tactic {
  return (context, goal) => (holds(context, goal) ? tactic(context, goal) : []);
}

/** For a tactic that is defined in terms of itself. */
export function lazily(make: () => Tactic): Tactic {
  let tactic: Tactic | undefined;
  return (context, goal) => (tactic ??= make())(context, goal);
}

/** The whole of a tactic's search as one refinement, which `guard` runs: under a limit, say. */
export function wrapped(
  tactic: Tactic,
  guard: (run: () => Proved | undefined, context: Context, goal: Sequent) => Proved | undefined = (run) =>
    run(),
): Tactic {
  return (context, goal) => [
    (next): Proved | undefined => guard(() => solve(context, tactic, next)(goal), context, goal),
  ];
}

/** Gives the tactic up after so many steps, those for its subgoals included. */
export function within(steps: number, tactic: Tactic): Tactic {
  return wrapped(tactic, (run, { effort }) => effort.atMost(steps, run));
}

/** Takes an error of this kind for a mere failure of the tactic. */
export function catching(kind: new (...args: never[]) => Error, tactic: Tactic): Tactic {
  return wrapped(tactic, (run) => {
    try {
      return run();
    } catch (error) {
      if (error instanceof kind) return undefined;
      throw error;
    }
  });
}
