/**
 * First-order logic with equality, as a tactic. Superposition looks for a refutation of the goal's clauses, and all that
 * is kept of it is the instances that it took. With those the goal is proved from its own formulas.
 */
import { conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, implies } from '../../trusted/logic/formulas.ts';
import { subterms, type Term } from '../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { reachedBy } from '../predicates/atoms.ts';
import type { Proved } from '../proofs.ts';
import { formulasOf, groundFacts, hypothesesOf, type Sequent } from '../sequent.ts';
import { unlessDiverging } from '../simplifier.ts';
import { variablesOf } from '../smt/guidance.ts';
import { smt } from '../smt/solver.ts';
import { splitConjunction, splitDirections } from '../tactics/connectives.ts';
import { specialise, withInstances } from '../tactics/instances.ts';
import { splitForced, splitOnPremise, splitSides } from '../tactics/splitting.ts';
import { firstOf, type Tactic } from '../tactics/tactic.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { type Refutation, refute, type Round } from './refutation.ts';

/** Whether a formula has a quantifier besides its leading ones, or compares functions, by way of any definitions. So does, in effect, one about any function of truth values. */
export function isLogical({ symbols }: Context, formula: Term): boolean {
  const { variables, premises, conclusion } = openUp(formula);
  if (variables.some(({ type }) => type === arrow([BOOL], BOOL))) return true;
  return reachedBy(symbols, implies(premises, conclusion)).some(
    ({ name, typeArgs }) => name === 'forall' || (name === '=' && isArrow(typeArgs[0])),
  );
}

/** Closes a goal within about so many steps. It does not apply to one that has no quantifier, set or axiom. */
export function byLogic(steps: number): Tactic {
  return (context, goal) => {
    const { lemmas, without, effort } = context;
    const applies =
      !without.has('logic') &&
      (lemmas.statements.some((statement) => lemmas.assumption(statement)) ||
        isQuantified(goal.conclusion) ||
        isLogical(context, statementOf(conjecture(hypothesesOf(goal), goal.conclusion))));
    if (!applies) return [];
    const isHigherOrder = [...subterms(and(formulasOf(goal)))].some(
      (part) => part.kind === 'constant' && part.name === 'forall' && isArrow(part.typeArgs[0]),
    );
    const rounds = FIRST_ORDER.rounds.filter(({ functions }) => isHigherOrder || functions === 'own');
    for (const round of rounds) {
      const proved = effort.atMost(steps / rounds.length, () => attempt(context, goal, round));
      if (proved) return [(): Proved => proved];
    }
    return [];
  };
}

function attempt(context: Context, goal: Sequent, round: Round): Proved | undefined {
  const { effort } = context;
  const start = effort.steps;
  const refutation = refute(context, goal, round);
  const proved = refutation && bySolver(context, refutation);
  if (!proved) return undefined;
  const steps = FIRST_ORDER.retelling.steps + FIRST_ORDER.retelling.share * (effort.steps - start);
  const retell = (): Proved | undefined => unlessDiverging(() => retold(context, refutation, round));
  return effort.aside(steps, retell) ?? proved;
}

/** The solver takes the instances as their turn comes. That always works, but its derivation shows little of the argument. */
function bySolver(context: Context, { goal, guide }: Refutation): Proved | undefined {
  const problem = { hypotheses: hypothesesOf(goal), conclusion: goal.conclusion, lemmas: [], guide };
  return smt(context, { ...problem, depth: FIRST_ORDER.solverDepth, optionalSteps: 0 }).proved;
}

const splitLogically = firstOf(splitConjunction, splitDirections, splitForced, splitOnPremise, splitSides);

/**
 * The same argument in the steps of any other proof. It takes the instances that need no new witness, or else it splits.
 * Simplification then names the witnesses and changes the formulas, so each subgoal is refuted afresh:
 * if possible without a further instance of a hypothesis.
 */
function retold(context: Context, refutation: Refutation, round: Round): Proved | undefined {
  const { goal, guide } = refutation;
  const later = new Set<Term>(variablesOf(guide));
  const ready = guide.instances.flatMap(({ general, fact, terms }) => {
    if (!fact && !hypothesesOf(goal).includes(general)) return [];
    const { instance, formula } = specialise(general, terms);
    const isNew =
      !goal.instances.includes(formula) &&
      !terms.some(({ variables }) => variables.some((v) => later.has(v)));
    return isNew ? { formula, instance: fact ? { fact, terms } : instance } : [];
  });
  const [refine] = ready.length > 0 ? [withInstances(context, goal, ready)] : splitLogically(context, goal);
  if (!refine) return bySolver(context, refutation);
  return refine((subgoal) => {
    const ground = groundFacts(subgoal);
    const plain = { ...subgoal, facts: subgoal.facts.filter(({ formula }) => ground.includes(formula)) };
    const next =
      context.effort.atMost(FIRST_ORDER.retelling.ground, () => refute(context, plain, round)) ??
      refute(context, subgoal, round);
    return next && retold(context, next, round);
  });
}
