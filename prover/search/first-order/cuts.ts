/**
 * Lemmas about functions that only hypotheses or axioms describe, such as an operation that is said to be associative. A test
 * would hardly ever meet those, so a stuck goal is only generalised in the ways that are most often right.
 */
import { bodyAt, type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { subterms, type Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { isRecursiveCall } from '../blockers.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { Namer } from '../naming.ts';
import { replaceIn } from '../occurrences.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { withInstances } from '../tactics/instances.ts';
import type { Refinement } from '../tactics/tactic.ts';
import { FIRST_ORDER } from '../tuning.ts';

/** A conjecture, and how the goal goes on once that is a lemma. */
export interface Cut {
  readonly conjecture: Conjecture;
  readonly use: Refinement;
}

/** The conclusion, also with an equation among the hypotheses used backwards, and with variables for the calls that both its sides have. */
export function cutsUnderLaws(context: Context, goal: Sequent): readonly Cut[] {
  const hasCall = (formula: Term): boolean => callsIn(context, formula).length > 0;
  const laws = hypothesesOf(goal).filter(
    (formula) =>
      isQuantified(formula) && !hasCall(formula) && formula.variables.some(({ type }) => isArrow(type)),
  );
  const [left, right] = denied(goal.conclusion) ? [] : (operands('=', goal.conclusion) ?? []);
  const { lemmas } = context;
  const isDescribed = laws.length > 0 || lemmas.statements.some((statement) => lemmas.assumption(statement));
  if (!isDescribed || !left || left.type === BOOL) return [];
  const fertilised = goal.facts
    .filter(({ formula }) => operands('=', formula) && hasCall(formula))
    .flatMap((fact) => [
      [left, ...replaceIn([right], fact.right, fact.left)],
      [...replaceIn([left], fact.right, fact.left), right],
    ]);
  const found = new Map<Term, Cut>();
  for (const sides of [...fertilised, [left, right]]) {
    const cut = generalised(context, goal, laws, sides);
    found.set(statementOf(cut.conjecture), cut);
  }
  const sizeOf = ({ conjecture: { conclusion } }: Cut): number => conclusion.size;
  return [...found.values()].sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, FIRST_ORDER.cuts);
}

function callsIn(context: Context, term: Term): readonly Term[] {
  return [...subterms(term)].filter((part) => part.kind === 'application' && isRecursiveCall(context, part));
}

function generalised(context: Context, goal: Sequent, laws: readonly Term[], sides: readonly Term[]): Cut {
  const namer = new Namer(formulasOf(goal));
  const values = new Map<Term, Term>();
  for (const call of callsIn(context, sides[0])) {
    if (call.loose > 0 || !sides.every((side) => subterms(side).has(call))) continue;
    const v = namer.fresh(undefined, call.type);
    values.set(v, call);
    sides = replaceIn(sides, call, v);
  }
  const lemma: Conjecture = conjecture(laws, equals(sides[0], sides[1]));
  const [statement, terms] = [statementOf(lemma), lemma.variables.map((v) => values.get(v) ?? v)];
  const instance = { instance: cite(statement, terms), formula: terms.reduce(bodyAt, statement) };
  return { conjecture: lemma, use: withInstances(context, goal, [instance]) };
}
