/** Which inductions a goal suggests, and in which order. */
import { isNatural } from '../../arithmetic/terms.ts';
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { equals } from '../../trusted/logic/formulas.ts';
import { argsOf, literal, subterms, type Term } from '../../trusted/logic/terms.ts';
import { type Blocker, blockerOf, criticalOf, isRecursiveCall } from '../blockers.ts';
import type { Context } from '../context.ts';
import { atomsIn } from '../predicates/atoms.ts';
import { functionOf } from '../predicates/domains.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { Simplifier } from '../simplifier.ts';
import { INDUCTION } from '../tuning.ts';
import type { Scheme } from './principle.ts';
import { alongRecursion } from './recursion.ts';
import { onGap, onMeasure, structural } from './structural.ts';

/** The inductions on a goal, the most promising first. */
export type Chooser = (context: Context, goal: Sequent) => readonly Scheme[];

/** Those that the goal's calls suggest: on the variable that most of them wait for, or along the recursion of one. */
export const schemes: Chooser = (context, goal) => {
  const { symbols, recursion } = context;
  const formulas = formulasOf(goal);
  const parts = [...new Set(formulas.flatMap((formula) => [...subterms(formula)]))];
  const calls = parts.filter((term) => term.kind === 'application' && isRecursiveCall(context, term));
  const wanted = new Map<Term, { readonly blocker: Blocker; score: number }>();
  for (const call of calls) {
    const blocker = criticalOf(context, call);
    if (blocker?.subject.kind !== 'variable') continue;
    const tally = wanted.get(blocker.subject) ?? { blocker, score: 0 };
    tally.score += subterms(goal.conclusion).has(call) ? 1 : INDUCTION.hypothesisScore;
    wanted.set(blocker.subject, tally);
  }
  for (const call of calls) {
    const { matched } = recursion.shape(symbols.headEntry(call) as FunctionEntry);
    for (const [i, arg] of argsOf(call).entries()) {
      const tally = wanted.get(arg);
      if (tally && !matched[i] && blockerOf(context, call)?.subject !== arg)
        tally.score += INDUCTION.flawScore;
    }
  }
  const scoreOf = (term: Term): number => wanted.get(term)?.score ?? 0;
  const followed = calls.map((call) => ({ call, found: alongRecursion(context, call, formulas) }));
  const ranked = [
    ...[...wanted.values()].flatMap(({ blocker, score }) =>
      structural(context, blocker).map((scheme) => ({ scheme, score })),
    ),
    ...followed.flatMap(({ call, found }) => {
      const isStructural = recursion.shape(symbols.headEntry(call) as FunctionEntry).structural;
      const bonus = isStructural ? INDUCTION.structuralRecursionScore : INDUCTION.generalRecursionScore;
      return found.map((scheme) => ({ scheme, score: Math.max(...scheme.args.map(scoreOf)) + bonus }));
    }),
  ];
  const unfollowed = followed.flatMap(({ call, found }) =>
    call.loose === 0 && found.length === 0 ? [call] : [],
  );
  return [
    ...followed.flatMap(({ call, found }) => aroundChain(context, goal, call, found.length > 0)),
    ...ranked.sort((a, b) => b.score - a.score).map(({ scheme }) => scheme),
    ...onGuard(context, goal, unfollowed),
  ];
};

/**
 * Following a function with a long chain of conditions gives a hypothesis for each branch, with all the conditions
 * before it. Strong induction on the argument that shrinks gives one hypothesis for them all.
 */
function aroundChain(context: Context, goal: Sequent, call: Term, isFollowed: boolean): readonly Scheme[] {
  const shape = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
  if (!shape.hasLongChain) return [];
  if (!shape.structural) return isFollowed ? onGuard(context, goal, [call]) : [];
  const i = shape.matched.indexOf(true);
  const subject = argsOf(call).at(i);
  // Where each call is on a field of the pattern, structural induction has one hypothesis too.
  const isDeep = shape.calls.some(({ patterns, args }) => !argsOf(patterns[i]).includes(args[i]));
  const isAlone = shape.matched.lastIndexOf(true) === i;
  return isDeep && isAlone && subject?.kind === 'variable' ? [onMeasure(subject)] : [];
}

/** Where the recursion of a call cannot be followed, induction on a number that its guard tests. */
function onGuard(context: Context, goal: Sequent, calls: readonly Term[]): readonly Scheme[] {
  const simplifier = new Simplifier(context, goal.facts);
  const n = calls
    .flatMap((call) => simplifier.guardOf(call)?.variables ?? [])
    .find(({ type }) => context.symbols.sort(type));
  return n ? [onMeasure(n)] : [];
}

/**
 * For a goal about inductive predicates, whose rules take values apart that no call waits for: those that the calls
 * suggest, then on the gap that a comparison leaves, then on the variables of atoms.
 */
export const valueSchemes: Chooser = (context, goal) => {
  const { symbols } = context;
  const suggested = schemes(context, goal).filter(({ fact }) => fact.kind !== 'measure-induction');
  const atoms = formulasOf(goal).flatMap((formula) => atomsIn(symbols, formula));
  const variables = [...new Set(atoms.flatMap((atom) => atom.variables))].filter(
    (v) => !suggested.some(({ fact, args }) => fact.kind === 'datatype-induction' && args[0] === v),
  );
  return [
    ...suggested,
    ...hypothesesOf(goal).flatMap((formula) => onGap(context, formula)),
    ...variables.flatMap((v) =>
      isNatural(symbols, v.type)
        ? [onMeasure(v, equals(v, literal(0n, v.type)))]
        : structural(context, { subject: v, hints: [] }),
    ),
  ];
};

/** Whether the user's own proof makes this induction. */
export function isHinted({ hints, symbols }: Context, { fact, params }: Scheme): boolean {
  if (!('constant' in fact))
    return hints.constants.length === 0 && params.every((v) => hints.variables.includes(v));
  return hints.constants.includes(functionOf(symbols, fact.constant)?.definition.name ?? fact.constant.name);
}

/** The same inductions, with those first that the user's own proof makes. */
export function hinted(choose: Chooser): Chooser {
  return (context, goal) =>
    choose(context, goal).toSorted((a, b) => Number(isHinted(context, b)) - Number(isHinted(context, a)));
}
