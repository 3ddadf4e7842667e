/** How the lemmas that a proof of termination needs are proved. */
import { Explorer } from '../conjectures/explorer.ts';
import type { Method } from '../conjectures/generator.ts';
import { synthesis } from '../conjectures/synthesis/synthesis.ts';
import type { Context } from '../context.ts';
import { anyOf, within, type Tactic } from '../tactics/tactic.ts';
import { TERMINATION } from '../tuning.ts';
import { calculating, deepening, forGoal } from '../waterfall.ts';

/** One induction, then calculated lemmas, then synthesised ones, within so many steps in all. */
export function forTermination(explorer: Explorer, context: Context): Method & { readonly context: Context } {
  const calculation = calculating(explorer, 'calculation');
  const bySynthesis: Tactic = (_, goal) =>
    forGoal(
      { ...calculation, name: 'all', synthesise: synthesis(context, goal.conclusion) },
      TERMINATION.depth,
    )(context, goal);
  const tactic = anyOf(forGoal(calculation, 1), deepening(calculation, TERMINATION.steps), bySynthesis);
  return { name: 'termination', depth: 1, context, tactic: within(TERMINATION.steps, tactic) };
}
