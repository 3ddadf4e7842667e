/** Lemmas of well-known forms, such as transitivity, that a stuck goal about predicates suggests. */
import { type Conjecture, conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { comparison } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, type Constant, headOf, type Term } from '../../trusted/logic/terms.ts';
import { sourcesFor } from '../chaining/clauses.ts';
import { denied, subsumes } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { isAtom, isConstructed, isOperation, isParameter, isRecursive } from '../predicates/atoms.ts';
import { isDomain, partialCalls } from '../predicates/domains.ts';
import { formulasOf, groundFacts, hypothesesOf, type Sequent, sequentOf } from '../sequent.ts';
import { simplify } from '../tactics/simplification.ts';
import { PREDICATE_LEMMAS } from '../tuning.ts';
import { type Draft, Generaliser } from './generalisation.ts';
import type { ConjectureGenerator } from './generator.ts';

/** `lacking` gives the atoms for want of which chaining has failed. */
export function predicateGuesses(
  lacking: (context: Context, goal: Sequent) => readonly Term[],
): ConjectureGenerator {
  return function* (context, goal) {
    const [use] = simplify(context, goal);
    for (const guess of guesses(context, goal, () => lacking(context, goal)))
      if (!context.lemmas.get(statementOf(guess))) yield { conjecture: guess, use };
  };
}

function* guesses(context: Context, sequent: Sequent, lacking: () => readonly Term[]): Generator<Conjecture> {
  const generaliser = new Generaliser(context, formulasOf(sequent), false);
  const wanted = [sequent.conclusion, ...hypothesesOf(sequent).flatMap((formula) => denied(formula) ?? [])];
  for (const guess of wanted.flatMap((formula) => composition(context, formula)))
    if (!isKnown(context, guess)) yield guess;
  yield* bounded(context, sequent);
  for (const atom of lacking().slice(0, PREDICATE_LEMMAS.lacking)) {
    const draft: Draft = { premises: [], conclusion: atom, values: new Map() };
    if (context.tester.test([], atom) === 'holds')
      yield conjecture([], generaliser.abstractTerms(draft).conclusion);
  }
}

function isKnown(context: Context, guess: Conjecture): boolean {
  const sources = sourcesFor(context, headOf(guess.conclusion) as Constant);
  return sources.some(({ formula }) => subsumes(openUp(formula), guess));
}

/**
 * Two derivations make one: where the first ends the second begins, and what else they speak of is joined by the
 * operation that the goal has there. Transitivity is the simplest case.
 */
function composition({ symbols }: Context, atom: Term): readonly Conjecture[] {
  if (!isAtom(symbols, atom) || !isRecursive(symbols, atom) || isDomain(symbols, atom)) return [];
  const args = argsOf(atom);
  const varying = [...args.keys()].filter((i) => !isParameter(symbols, atom, i));
  const end = varying.at(-1) ?? -1;
  const start = varying.findLast((i) => i < end && args[i].type === args[end].type);
  const isEnd = (i: number): boolean => start !== undefined && (i === start || i === end);
  if (!varying.every(isEnd) && !varying.some((i) => !isEnd(i) && isOperation(symbols, args[i]))) return [];
  const names = new Namer([]);
  const fresh = (arg: Term): Term =>
    names.fresh(arg.variables.find(({ type }) => type === arg.type)?.name, arg.type);
  const [from, middle, to] = start === undefined ? [] : [start, start, end].map((i) => fresh(args[i]));
  const columns = args.map((arg, i): readonly Term[] => {
    if (isEnd(i)) return i === start ? [from, middle, from] : [middle, to, to];
    if (!varying.includes(i) || !isOperation(symbols, arg)) {
      const same = isConstructed(symbols, arg) ? apply(headOf(arg), argsOf(arg).map(fresh)) : fresh(arg);
      return [same, same, same];
    }
    const [first, second] = [fresh(arg), fresh(arg)];
    return [first, second, apply(headOf(arg), [first, second])];
  });
  const [one, other, whole] = [0, 1, 2].map((row) =>
    apply(
      headOf(atom),
      columns.map((column) => column[row]),
    ),
  );
  return [conjecture([one, other], whole)];
}

/**
 * That the hypotheses put a partial call in its domain. If the call counts up from a constant, as `search p 0` does,
 * the guess is that it ends from any start below a number that the hypotheses speak of.
 */
function bounded(context: Context, sequent: Sequent): readonly Conjecture[] {
  const facts = groundFacts(sequent).filter((fact) => partialCalls(context, sequentOf(fact)).length === 0);
  const variables = [...new Set(facts.flatMap((formula) => formula.variables))];
  return partialCalls(context, sequent).flatMap(({ domain }) => {
    if (facts.includes(domain)) return [];
    const args = argsOf(domain);
    const position = args.findIndex(({ kind }) => kind === 'literal');
    if (position < 0) return [conjecture(facts, domain)];
    const { type } = args[position];
    const n = new Namer(formulasOf(sequent)).fresh('n', type);
    return variables
      .filter((limit) => limit.type === type)
      .map((limit) =>
        conjecture(
          [
            apply(comparison('atMost', type), [n, limit]),
            ...facts.filter((fact) => fact.variables.includes(limit)),
          ],
          apply(headOf(domain), args.with(position, n)),
        ),
      );
  });
}
