/** Where first-order logic and the search for witnesses come among the strategy's stages. A goal that needs neither gets none. */
import { type Conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { operands } from '../trusted/logic/formulas.ts';
import type { Method } from './conjectures/generator.ts';
import type { Context } from './context.ts';
import { byInductionAndLogic, byNotions, directly } from './first-order/stages.ts';
import { isLogical } from './first-order/tactic.ts';
import { reachedBy } from './predicates/atoms.ts';
import type { Tactic } from './tactics/tactic.ts';
import { FIRST_ORDER, STAGES } from './tuning.ts';
import type { Plan } from './waterfall.ts';
import { byWitnesses, type Toolkits } from './witnesses/stage.ts';

export interface LogicalSetting {
  /** The goals are about constants that only axioms describe. */
  readonly isAxiomatic?: boolean;
  readonly toolkitFor?: Toolkits;
}

/** Each of the `last` follows one of the stages that nest lemmas deeply. */
type Places = Record<
  'first' | 'afterInduction' | 'afterChaining' | 'afterCalculation' | 'last',
  readonly Method[]
>;

export function logicStages(
  context: Context,
  goals: readonly Conjecture[],
  plan: Plan,
  { isAxiomatic, toolkitFor = (): undefined => undefined }: LogicalSetting,
): Places {
  const statements = goals.map(statementOf);
  if (!isAxiomatic && !statements.some((statement) => isLogical(context, statement)))
    return { first: [], afterInduction: [], afterChaining: [], afterCalculation: [], last: [] };
  const { symbols } = context;
  const { steps } = FIRST_ORDER;
  const stage = (name: string, tactic: Tactic, depth = 1): Method => ({
    name: `logic, ${name}`,
    tactic,
    depth,
  });
  const brief = stage('briefly', directly(steps.brief));
  const witnesses = stage('with witnesses', byWitnesses(plan, toolkitFor));
  const isExistential = statements.some((statement) => operands('exists', openUp(statement).conclusion));
  const recurs = statements
    .flatMap((statement) => reachedBy(symbols, statement))
    .map((constant) => symbols.headEntry(constant))
    .some((entry) => entry?.kind === 'function' && entry.group.length > 0);
  return {
    first: recurs ? [] : [brief],
    afterInduction: [...(recurs ? [brief] : []), ...(isExistential ? [witnesses] : [])],
    afterChaining: [
      stage('folded', byNotions(2 * steps.inCase)),
      stage('in an induction', byInductionAndLogic(plan.explorer, 2)),
    ],
    afterCalculation: [...(isExistential ? [] : [witnesses]), stage('thoroughly', directly(steps.thorough))],
    last: steps.long.map((count, i) => stage(`in ${count} steps`, directly(count), STAGES.depths[i])),
  };
}
