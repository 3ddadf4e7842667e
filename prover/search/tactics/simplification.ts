/** Simplification as a tactic, and control over which functions it unfolds. */
import type { Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import type { Proved } from '../proofs.ts';
import { normalise, type Sequent } from '../sequent.ts';
import { type Tactic, wrapped } from './tactic.ts';

/** Brings a goal to normal form again, as is needed after a new lemma. */
export const simplify: Tactic = (context, goal) => [
  (next): Proved | undefined => normalise(context, goal, [], next),
];

/** The first step on a closed statement: fixes its variables, assumes its premises and simplifies. */
export const introduce: Tactic = (context, goal) => {
  const variables = goal.inputs.filter((input) => input.kind === 'variable');
  return [(next): Proved | undefined => normalise(context, goal, [], next, variables)];
};

type Constants = (context: Context, goal: Sequent) => readonly Term[];

/** Keeps some functions folded while a tactic runs. */
export function folding(constants: Constants, tactic: Tactic): Tactic {
  return wrapped(tactic, (run, context, goal) => {
    const added = constants(context, goal).filter((each) => !context.opaque.has(each));
    for (const each of added) context.opaque.add(each);
    try {
      return run();
    } finally {
      for (const each of added) context.opaque.delete(each);
    }
  });
}

/** Lets some folded functions be unfolded while a tactic runs. */
export function unfolding(constants: Constants, tactic: Tactic): Tactic {
  return wrapped(tactic, (run, context, goal) => {
    const removed = constants(context, goal).filter((each) => context.opaque.delete(each));
    try {
      return run();
    } finally {
      for (const each of removed) context.opaque.add(each);
    }
  });
}
