/** Takes a claim apart by cases of its optional results and tuples, so that each result has a name. */
import { conjecture, type Conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { conjuncts, equals, FALSE, implies, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, uncurry } from '../../../trusted/logic/types.ts';
import { blockerOf, isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn } from '../../occurrences.ts';
import { isConstructed, reachedBy } from '../../predicates/atoms.ts';
import { simplified } from '../../simplifier.ts';
import { ENVIRONMENTS } from '../../tuning.ts';
import { inlined } from '../../unfolding.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { patternsOf } from './syntax.ts';
import { firstInspected } from './traversals.ts';

/** What to do next with a clause: replace a term by an equal one, or take its cases if there is no `value`. */
export interface Step {
  readonly term: Term;
  readonly value?: Term;
}

/** `maybe True closed (reduce t)` gives `reduce t = Just u ⟹ closedAt 0 u`. A machine that just goes on may stay hidden. */
export function clausesOf(context: Context, claim: Conjecture): readonly Conjecture[] {
  const goesOn = (branch: Term): boolean =>
    branch.kind === 'lambda'
      ? goesOn(branch.body)
      : isRecursiveCall(context, branch) && firstInspected(context, branch).kind === 'variable';
  const isWorthSplitting = (part: Term): boolean =>
    argsOf(part).some((arg) => hidesWalk(context, arg) && !goesOn(arg));
  return takenApart(context, claim, ENVIRONMENTS.splits, (_, parts) =>
    splitAmong(context, parts.filter(isWorthSplitting)),
  );
}

/** Whether a term is a branch or a closure that calls a recursive function with several arguments. */
export function hidesWalk(context: Context, term: Term): boolean {
  const isWalk = (f: Term): boolean => isRecursiveCall(context, f) && uncurry(f.type).from.length > 1;
  return isArrow(term.type) && reachedBy(context.symbols, term).some(isWalk);
}

/** The cases of the first optional result or tuple that one of the terms waits for, in the end. */
export function splitAmong(context: Context, terms: readonly Term[]): Step | undefined {
  const awaited = (term: Term): readonly Term[] => {
    const subject = blockerOf(context, term)?.subject;
    return subject ? [...awaited(subject), subject] : [];
  };
  const term = terms
    .flatMap(awaited)
    .find(({ type }) => type !== BOOL && !context.recursion.isRecursive(type));
  return term && { term };
}

/** Simplifies a claim and takes the steps that `choose` gives, at most so many in all. Trivial clauses are left out. */
export function takenApart(
  context: Context,
  claim: Conjecture,
  most: number,
  choose: (clause: Conjecture, parts: readonly Term[]) => Step | undefined,
): readonly Conjecture[] {
  let room = most;
  const plain = (formula: Term): Term =>
    simplified(context, inlined(context.symbols, simplified(context, formula), true));

  function from([goal, ...given]: readonly Term[]): readonly Conjecture[] {
    const { premises: more, conclusion } = openUp(plain(goal), new Names([...given, goal]));
    const premises = [...new Set([...given.map(plain), ...more].flatMap(conjuncts))].filter(
      (each) => each !== TRUE,
    );
    if (conclusion === TRUE || premises.includes(FALSE)) return [];
    const [clause, formulas] = [conjecture(premises, conclusion), [conclusion, ...premises]];
    const parts = [...subterms(implies(premises, conclusion))].filter(({ loose }) => loose === 0);
    const { term, value } = (room > 0 && choose(clause, parts)) || {};
    if (!term) return [clause];
    room--;
    const values = value
      ? [value]
      : patternsOf(context, term.type, new Namer([...formulas, ...claim.variables]));
    return values.flatMap((each) => {
      const [last, ...others] = replaceIn(formulas, term, each);
      const naming = value || term.kind === 'variable' ? [] : [equals(term, each)];
      return from([last, ...naming, ...others]);
    });
  }
  return from([claim.conclusion, ...claim.premises]);
}

/** A variable, and those that the premises name as results of it: `u` in `reduce t = Just u`. */
export function derivedFrom({ symbols }: Context, premises: readonly Term[], subject: Variable): Variable[] {
  const found = new Set([subject]);
  for (const source of found)
    for (const [call, pattern] of premises.map((each) => operands('=', each) ?? []))
      if (
        call?.variables.includes(source) &&
        (pattern.kind === 'variable' || isConstructed(symbols, pattern))
      )
        for (const each of pattern.variables) if (!call.variables.includes(each)) found.add(each);
  return [...found];
}

/** Tells the terms that mention the subject of a clause, or a result of it. */
export function dependenceOn(
  context: Context,
  { premises }: Conjecture,
  subject: Variable,
): (term: Term) => boolean {
  const derived = derivedFrom(context, premises, subject);
  return ({ variables }) => variables.some((each) => derived.includes(each));
}

/** A conclusion `all p xs` as `elem x xs ⟹ p x`, of which one can follow from another. */
export function elementwise(words: Vocabulary, clause: Conjecture): Conjecture {
  if (!words.isAll(clause.conclusion)) return clause;
  const [predicate, list] = argsOf(clause.conclusion);
  const x = new Namer(clause.variables).fresh('x', uncurry(predicate.type).from[0]);
  return conjecture([...clause.premises, words.member(x, list)], apply(predicate, [x]));
}
