/** Lemma calculation, Zeno's method: use the hypotheses, cancel what both sides of a stuck goal share, and generalise the rest. */
import { bodyAt, type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { equals, FALSE, implies, operands } from '../../trusted/logic/formulas.ts';
import { argsOf, headOf, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { solvedForm } from '../arithmetic/ring.ts';
import { denied, negation } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { replaceIn } from '../occurrences.ts';
import { have } from '../proofs.ts';
import { formulasOf, groundFacts, normalise, type Sequent } from '../sequent.ts';
import type { Refinement } from '../tactics/tactic.ts';
import { LEMMAS } from '../tuning.ts';
import { type Draft, Generaliser } from './generalisation.ts';
import type { ConjectureGenerator } from './generator.ts';

/** A conjecture that has survived testing, and the terms for its variables at which the goal needs it. */
export interface Cut {
  readonly conjecture: Conjecture;
  readonly terms: readonly Term[];
}

/** Each generator remembers what it has calculated, as a deeper search comes to the same goals again. */
export function lemmaCalculation(): ConjectureGenerator {
  const known = new Map<Term, readonly Cut[]>();
  return (context, goal) => {
    if (context.without.has('cutting')) return [];
    const key = implies(groundFacts(goal), goal.conclusion);
    const found = known.get(key) ?? cuts(context, goal).slice(0, LEMMAS.cuts);
    known.set(key, found);
    return found.map((cut) => ({ conjecture: cut.conjecture, use: using(context, goal, cut) }));
  };
}

/** A small goal is often a good lemma as it stands. A large one is better simplified first. */
export function isSmall(_: Context, goal: Sequent): boolean {
  return weight(groundFacts(goal), goal.conclusion) <= LEMMAS.smallGoal;
}

/** As a rewrite rule the lemma gives the plainer proof. Failing that, its instance becomes a hypothesis. */
function using(context: Context, goal: Sequent, { conjecture: lemma, terms }: Cut): Refinement {
  return (next) => {
    const rewritten = normalise(context, goal, [], () => undefined);
    if (rewritten) return rewritten;
    const statement = statementOf(lemma);
    const formula = terms.reduce(bodyAt, statement);
    const proved = context.lemmas.withholding(statement, () => normalise(context, goal, [formula], next));
    return proved && have(cite(statement, terms), formula)(proved);
  };
}

/** The lemmas that can be calculated from a goal, the smallest first. */
export function cuts(context: Context, sequent: Sequent): readonly Cut[] {
  const premises = groundFacts(sequent);
  if (weight(premises, sequent.conclusion) > LEMMAS.largestGoal) return [];
  const outcome = context.tester.test(premises, sequent.conclusion);
  const generaliser = new Generaliser(context, formulasOf(sequent), outcome === 'crashes');
  const conclusions = new Set([
    ...(outcome === 'vacuous' ? [FALSE] : []),
    ...fertilised(context, sequent).flatMap(cancelled),
  ]);
  const found = new Map<Term, Cut>();
  for (const conclusion of conclusions) {
    const draft: Draft = { premises, conclusion, values: new Map() };
    if (!generaliser.plausible(draft)) continue;
    // A premise may be true and yet needed once a term is a variable, so try dropping them both late and early.
    const lean = generaliser.dropPremises(draft);
    for (const first of [
      generaliser.abstractTerms(draft),
      generaliser.abstractTerms(lean),
      generaliser.abstractTerms(lean, true),
    ]) {
      const general = generaliser.dropPremises(first);
      const cut = cutOf(context, generaliser.dropPremises(generaliser.abstractTerms(general)));
      const statement = statementOf(cut.conjecture);
      if (!found.has(statement) && !cut.conjecture.premises.some(namesATerm)) found.set(statement, cut);
    }
  }
  const weightOf = ({ conjecture }: Cut): number => weight(conjecture.premises, conjecture.conclusion);
  return [...found.values()].sort((a, b) => weightOf(a) - weightOf(b));
}

/** Whether a premise is `x = term`, which only undoes the generalisation of that term. */
function namesATerm(premise: Term): boolean {
  const sides = operands('=', premise) ?? [];
  return sides.some(
    (side, i) => side.kind === 'variable' && !sides[1 - i].variables.includes(side) && sides[1 - i] !== FALSE,
  );
}

function weight(premises: readonly Term[], conclusion: Term): number {
  return premises.reduce((sum, premise) => sum + premise.size, conclusion.size);
}

/** Cross-fertilisation. Simplification has used each equation one way: this is the conclusion, and what the other way makes of it. */
function fertilised({ symbols }: Context, { facts, conclusion }: Sequent): readonly Term[] {
  const equations = facts.filter(
    ({ formula, right }) =>
      operands('=', formula) && !denied(formula) && (right.variables.length > 0 || !symbols.headEntry(right)),
  );
  const choices =
    equations.length > 1 ? [equations, ...equations.slice(-3).map((one) => [one])] : [equations];
  const sides = denied(conclusion) ? undefined : operands('=', conclusion);
  return [
    conclusion,
    ...choices.flatMap((chosen) => {
      const back = (term: Term): Term =>
        chosen.reduce((t, { left, right }) => replaceIn([t], right, left)[0], term);
      if (!sides) return [back(conclusion)];
      const [a, b] = sides;
      return [equals(a, back(b)), equals(back(a), b), equals(back(a), back(b))];
    }),
  ];
}

/** `f a = f b` follows from `a = b`. */
function cancelled(conclusion: Term): readonly Term[] {
  const [a, b] = operands('=', conclusion) ?? [];
  if (!a || a.kind !== 'application' || headOf(a) !== headOf(b)) return [conclusion];
  const differing = a.args.flatMap((arg, i) => (arg === argsOf(b)[i] ? [] : [equals(arg, argsOf(b)[i])]));
  return [...differing.flatMap(cancelled), conclusion];
}

/** Contradictory premises read better, and rewrite better, with one of them denied as the conclusion. */
function cutOf(context: Context, { premises, conclusion, values }: Draft): Cut {
  const [a, b] = denied(conclusion) ? [] : (operands('=', conclusion) ?? []);
  if (a && context.order.alwaysGreater(b, a)) conclusion = equals(b, a);
  const solved = solvedForm(context, conclusion);
  if (solved && argsOf(solved)[0].kind !== 'variable') conclusion = solved;
  const denials = premises.filter((premise) => denied(premise));
  const atoms = premises.filter((premise) => (operands('=', premise)?.[0].type ?? BOOL) === BOOL);
  const [last] =
    conclusion === FALSE
      ? [denials, atoms, premises].flatMap((some) => some.toSorted((a, b) => b.size - a.size))
      : [];
  const claim = last
    ? conjecture(
        premises.filter((premise) => premise !== last),
        negation(last),
      )
    : conjecture(premises, conclusion);
  return { conjecture: claim, terms: claim.variables.map((v) => values.get(v) ?? v) };
}
