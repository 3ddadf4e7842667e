/** Uses quantified hypotheses, those of an induction above all, at the terms that the goal holds. */
import type { Instance } from '../../trusted/kernel/index.ts';
import { bodyAt, type Conjecture, openUp } from '../../trusted/logic/conjecture.ts';
import { conjuncts, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { copyOf, type Match, match } from '../matching.ts';
import { after, have, hypothesis } from '../proofs.ts';
import { formulasOf, normalise, type Sequent } from '../sequent.ts';
import { INSTANCES } from '../tuning.ts';
import type { Refinement, Tactic } from './tactic.ts';

/** Adds the instances of quantified hypotheses whose outermost calls are calls of the goal. */
export const instantiateHypotheses: Tactic = (context, goal) =>
  addInstances(context, goal, matchingInstances(context, goal, 'outermost'));

/** Likewise, but a hypothesis that has no such instance may match by one of its inner calls. */
export const instantiateLoosely: Tactic = (context, goal) =>
  addInstances(context, goal, matchingInstances(context, goal, 'inner'));

/** An instance of a hypothesis or a lemma, and what it says. */
export interface Specialisation {
  readonly instance: Instance;
  readonly formula: Term;
}

export function specialise(general: Term, terms: readonly Term[]): Specialisation {
  return { instance: { ...hypothesis(general), terms }, formula: terms.reduce(bodyAt, general) };
}

/** Makes hypotheses of some instances. */
export function withInstances(context: Context, goal: Sequent, found: readonly Specialisation[]): Refinement {
  const formulas = found.map(({ formula }) => formula);
  const moves = found.map(({ instance, formula }) => have(instance, formula));
  return (next) => {
    const proved = normalise(
      context,
      { ...goal, instances: [...goal.instances, ...formulas] },
      formulas,
      next,
    );
    return proved && after(moves, proved);
  };
}

/** Like `withInstances`, for a tactic that applies only where there are some. */
export function addInstances(
  context: Context,
  goal: Sequent,
  found: readonly Specialisation[],
): readonly Refinement[] {
  return found.length > 0 ? [withInstances(context, goal, found)] : [];
}

/** The new instances in which a call of a hypothesis, its trigger, is a call of the goal. */
export function matchingInstances(
  context: Context,
  sequent: Sequent,
  triggers: 'outermost' | 'inner',
): readonly Specialisation[] {
  const formulas = formulasOf(sequent);
  const quantified = formulas.slice(1).filter(isQuantified);
  if (quantified.length === 0 || sequent.instances.length >= INSTANCES.onBranch) return [];
  const present = new Set<Term>();
  for (const formula of formulas) if (!quantified.includes(formula)) subterms(formula, present);
  const targets = [...present].filter((term) => term.kind === 'application' && term.loose === 0);
  const seen = new Set(sequent.instances);
  return quantified.flatMap((general) => {
    const opened = openUp(general, new Names(formulas));
    const outer = [opened.conclusion, ...opened.premises].flatMap((part) =>
      triggersIn(context, part, opened.variables),
    );
    const starts = outer.filter(
      (trigger) => !outer.some((other) => covers(trigger, other, opened.variables)),
    );
    let found = [...assignments(context, opened, starts, outer, targets)];
    if (triggers === 'inner' && found.length === 0) {
      const inner = outer.flatMap(argsOf).flatMap((part) => triggersIn(context, part, opened.variables));
      found = [...assignments(context, opened, [...outer, ...inner], inner, targets)];
    }
    const fresh = found
      .map((terms) => specialise(general, terms))
      .filter(({ formula }) => !seen.has(formula) && seen.add(formula));
    return fresh.slice(0, INSTANCES.atOnce);
  });
}

/** Whether one trigger matches within another, as `len ys` does in `len (xs ++ ys)`: each instance invites another. */
function covers(general: Term, special: Term, variables: readonly Variable[]): boolean {
  return (
    general.size < special.size &&
    general.variables.every((v) => !variables.includes(v) || special.variables.includes(v)) &&
    [...subterms(special)].some(
      (part) => part !== general && match(general, part, variables, { terms: new Map() }),
    )
  );
}

function* assignments(
  context: Context,
  { variables, premises }: Conjecture,
  starts: readonly Term[],
  triggers: readonly Term[],
  targets: readonly Term[],
): Generator<readonly Term[]> {
  const given: Match = { terms: new Map() };
  for (const premise of premises.flatMap(conjuncts)) solveFor(premise, variables, given);
  let budget: number = INSTANCES.matches;

  /** Goes on matching the triggers that hold unknowns, passing over those that match nothing. */
  function* complete(found: Match, rest: readonly Term[]): Generator<readonly Term[]> {
    const index = rest.findIndex((trigger) =>
      trigger.variables.some((v) => variables.includes(v) && !found.terms.has(v)),
    );
    if (variables.every((v) => found.terms.has(v))) yield variables.map((v) => found.terms.get(v) as Term);
    else if (index >= 0 && budget-- > 0) {
      const matches = extensions(rest[index], found);
      for (const extended of matches.length > 0 ? matches : [found])
        yield* complete(extended, rest.slice(index + 1));
    }
  }

  function extensions(trigger: Term, found: Match): readonly Match[] {
    context.effort.spend(1);
    const head = headOf(trigger);
    return targets.flatMap((target) => {
      if (head.kind === 'constant' && headOf(target) !== head) return [];
      const extended = copyOf(found);
      return match(trigger, target, variables, extended) ? [extended] : [];
    });
  }

  if (variables.every((v) => given.terms.has(v))) yield* complete(given, []);
  for (const trigger of starts)
    for (const found of extensions(trigger, given)) yield* complete(found, triggers);
}

/** A premise `x = t` leaves only one value for `x` worth trying. */
function solveFor(premise: Term, variables: readonly Variable[], found: Match): void {
  const sides = operands('=', premise) ?? [premise, TRUE];
  for (const [i, side] of sides.entries()) {
    const value = sides[1 - i];
    const closed = !value.variables.some((v) => variables.includes(v));
    if (side.kind === 'variable' && variables.includes(side) && closed) found.terms.set(side, value);
  }
}

/** The outermost calls of a formula that hold unknowns. Logic, constructors and case analyses are looked through. */
function triggersIn(context: Context, term: Term, variables: readonly Variable[]): readonly Term[] {
  if (term.kind !== 'application' || !term.variables.some((v) => variables.includes(v))) return [];
  const entry = context.symbols.headEntry(term);
  const recursive = entry?.kind === 'function' && entry.group.length > 0;
  if (recursive || entry?.kind === 'unspecified' || (!entry && !variables.includes(term.head as Variable)))
    return [term];
  const inner = argsOf(term).flatMap((arg) => triggersIn(context, arg, variables));
  if (!entry || entry.kind === 'constructor' || denied(term)) return inner;
  const sides = operands('=', term);
  return [...inner, term, ...(sides ? [apply(term.head, sides.toReversed())] : [])];
}
