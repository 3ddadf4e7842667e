/** Unfolds functions that are not known to terminate, whose equations hold only on their domains. */
import type { FunctionEntry, Step } from '../../trusted/kernel/index.ts';
import { argsOf, type Constant, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { stepsAt } from '../occurrences.ts';
import { type PartialCall, partialCalls } from '../predicates/domains.ts';
import { after, by, have, hypothesis, type Proved, rewrite } from '../proofs.ts';
import { select } from '../recursion.ts';
import { hypothesesOf, normalise, type Sequent } from '../sequent.ts';
import type { Refinement, Tactic } from './tactic.ts';

/** Tries each call whose domain is a hypothesis, or that needs none as its function makes only tail calls. */
export const unfoldPartial: Tactic = function* (context, goal) {
  for (const call of partialCalls(context, goal))
    if (call.isTail || hypothesesOf(goal).includes(call.domain)) yield* unfoldCall(context, goal, call);
};

/** Unfolds a call throughout a goal, if its arguments select a clause. */
function unfoldCall(
  context: Context,
  sequent: Sequent,
  { call, domain, isTail }: PartialCall,
): readonly Refinement[] {
  const entry = context.symbols.headEntry(call) as FunctionEntry;
  const selection = select(context.symbols, entry, argsOf(call));
  if (selection?.kind !== 'clause') return [];
  const { index, values } = selection;
  const isGuarded = !isTail || hypothesesOf(sequent).includes(domain);
  const step: Step = {
    kind: 'equation',
    instance: {
      fact: { kind: isGuarded ? 'equation' : 'tail-equation', constant: headOf(call) as Constant, index },
      terms: entry.clauses[index].variables.map((v) => values.get(v) as Term),
      proofs: isGuarded ? [by(hypothesis(domain)).proof] : [],
    },
  };
  const rules = context.theory.rules([]);
  const [goal, ...changed] = [
    sequent.conclusion,
    ...hypothesesOf(sequent).filter((f) => subterms(f).has(call)),
  ].map((formula) => {
    const steps = stepsAt(formula, call, step);
    return { formula, steps, result: rules.steps(steps, formula, [domain], []) };
  });
  const facts = sequent.facts.filter((fact) => !changed.some(({ formula }) => formula === fact.formula));
  const added = changed.map(({ result }) => result);
  const moves = changed.map(({ formula, steps, result }) => have({ ...hypothesis(formula), steps }, result));
  return [
    (next): Proved | undefined => {
      const proved = normalise(context, { ...sequent, facts, conclusion: goal.result }, added, next);
      return proved && after([...moves, rewrite(goal.steps)], proved);
    },
  ];
}
