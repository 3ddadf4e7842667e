/**
 * Finds the instances of hypotheses and lemmas that bear on a branch: those whose premises match what is true there,
 * and those whose conclusions match what is denied or spoken of.
 */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { operands } from '../../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../../trusted/logic/substitution.ts';
import { headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isGround, isUnknown } from '../../chaining/unification.ts';
import { isQuantified } from '../../conjecture.ts';
import { isLogical } from '../../smt/triggers.ts';
import { isAtom } from '../atoms.ts';
import type { Branch } from './branch.ts';
import { closedPartsOf, type Facts } from './facts.ts';
import {
  clausesOf,
  isDenial,
  isRelational,
  type Literal,
  literalOf,
  opposite,
  type Specialisation,
  withUnknowns,
} from './literals.ts';
import { FORWARDS } from './tuning.ts';
import { type Next, Unifier } from './unifier.ts';

/** An instance that the branch does not satisfy yet. */
export interface Candidate {
  readonly instance: Specialisation;
  /** The same for an instance at equal terms. */
  readonly key: string;
  readonly depth: number;
  /** Those that would have to be shown before it says anything. */
  readonly premises: readonly Literal[];
}

/** A part of a clause that gives values to unknowns. */
interface Pattern {
  readonly term: Term;
  /** The value that it has to have, if it is a formula. */
  readonly truth?: boolean;
  /** Without a match, there is no instance. */
  readonly isNeeded?: boolean;
  /** What a match adds to the depth. */
  readonly cost?: number;
}

interface Reading {
  /** Whether a variable that nothing matches takes any value at hand. For a witness, the backward search finds a better one. */
  readonly mayGuess: boolean;
  readonly unknowns: readonly Variable[];
  readonly clauses: readonly {
    readonly literals: readonly Literal[];
    readonly triggers: readonly (readonly Pattern[])[];
    readonly isProductive: boolean;
  }[];
}

const readings = [new WeakMap<Term, Reading>(), new WeakMap<Term, Reading>()];

/** The candidates up to a depth, but for those whose key `isDone`. */
export function candidatesOf(
  branch: Branch,
  facts: Facts,
  { fact, universal }: Omit<Specialisation, 'terms'>,
  most: number,
  isDone: (key: string) => boolean,
): readonly Candidate[] {
  const { graph, context } = branch;
  const cache = readings[Number(!fact)];
  const reading = cache.get(universal) ?? readingOf(context.symbols, universal, !fact);
  cache.set(universal, reading);
  const { unknowns, clauses, mayGuess } = reading;
  const [unifier, found, seen] = [new Unifier(branch, false), [] as Candidate[], new Set<string>()];
  const base = fact ? 0 : (graph.find(universal)?.depth ?? 0);

  function matching(
    [pattern, ...rest]: readonly Pattern[],
    depth: number,
    emit: (depth: number) => boolean,
  ): boolean {
    const open = unknowns.find((v) => !isGround(unifier.resolved(v)));
    if (!open) return emit(depth);
    if (!pattern) {
      const guesses = mayGuess ? facts.guesses(open.type) : [];
      const v = unifier.resolved(open).variables.find(isUnknown) as Variable;
      return (
        v === open &&
        guesses.some((guess) =>
          unifier.bind(v, guess, () => matching([], Math.max(depth, FORWARDS.guess), emit)),
        )
      );
    }
    const [term, { truth, isNeeded }] = [unifier.resolved(pattern.term), pattern];
    if (isGround(term) || isUnknown(headOf(term))) return matching(rest, depth, emit);
    let isMatched = false;
    const at =
      (other?: Term): Next =>
      () => {
        isMatched = true;
        const reached = Math.max(depth, pattern.cost ?? 0, (other && graph.find(other)?.depth) ?? 0);
        return reached < most && matching(rest, reached, emit);
      };
    const sides = truth ? operands('=', term) : undefined;
    if (sides && !sides.some(isGround)) return matching(rest, depth, emit);
    const others = sides
      ? []
      : truth === undefined
        ? facts.calls(headOf(term), term.type)
        : facts.known(headOf(term), truth);
    if (
      sides
        ? unifier.unify(sides[0], sides[1], at())
        : others.some((each) => unifier.alike(term, each, at(each)))
    )
      return true;
    return !isMatched && !isNeeded && matching(rest, depth, emit);
  }

  for (const [index, { literals, triggers, isProductive }] of clauses.entries()) {
    const cost = (fact ? FORWARDS.lemma : FORWARDS.hypothesis) + (isProductive ? FORWARDS.productive : 0);
    const emit = (reached: number): boolean => {
      const terms = unknowns.map((v) => unifier.resolved(v));
      const key = [universal, ...terms.map((term) => graph.find(term)?.root.oldest.term ?? term)]
        .map(({ id }) => id)
        .join();
      const depth = Math.max(base, reached) + cost;
      if (depth > most || isDone(key) || seen.has(`${index} ${key}`)) return false;
      seen.add(`${index} ${key}`);
      const values = substitution(unknowns, terms);
      const own = literals.map(({ formula, truth }) =>
        literalOf(context.symbols, substitute(formula, values), truth),
      );
      const truths = own.map(({ formula }) => branch.nodeOf(formula).truth);
      if (own.some(({ truth }, i) => truths[i] === truth)) return false;
      const open = own.filter((_, i) => truths[i] === undefined);
      found.push({
        instance: { fact, universal, terms },
        key,
        depth,
        premises: open.slice(0, -1).map(opposite),
      });
      return found.length >= FORWARDS.ofEach;
    };
    if (triggers.some((trigger) => matching(trigger, 0, emit))) break;
  }
  return found;
}

/**
 * A clause has a trigger that begins with its premises, and one that begins with its conclusion. It has none of the
 * latter kind if it concludes an atom, which the backward search sees to.
 */
function readingOf(symbols: Symbols, formula: Term, isHypothesis: boolean): Reading {
  const { unknowns, body } = withUnknowns(formula, 0);
  const mayGuess = isHypothesis && !isDenial(symbols, formula);
  const isCall = (term: Term): boolean => {
    const entry = symbols.headEntry(term);
    const isOwn = !entry || (entry.kind !== 'constructor' && entry.kind !== 'case' && !isLogical(entry));
    return term.kind === 'application' && isOwn && !isGround(term);
  };
  const callsIn = (some: readonly Literal[]): Pattern[] =>
    some.flatMap((each) => closedPartsOf(each.formula).filter(isCall)).map((term) => ({ term }));
  const failing = (some: readonly Literal[]): Pattern[] =>
    some.map((each) => ({ term: each.formula, truth: !each.truth }));
  const clauses = clausesOf(symbols, literalOf(symbols, body, true)).flatMap((literals) => {
    const last = literals.at(-1);
    if (!last) return [];
    const given = last.truth || isQuantified(last.formula) ? literals.slice(0, -1) : literals;
    const [wanted, all] = [literals.slice(given.length), given.filter(({ truth }) => !truth)];
    const equations = failing(all.filter((each) => operands('=', each.formula)));
    const calls = failing(given.filter((each) => isCall(each.formula))).sort(
      (a, b) => Number(isAtom(symbols, b.term)) - Number(isAtom(symbols, a.term)),
    );
    const needed = calls.map((each) => ({
      ...each,
      isNeeded: each.truth && isRelational(symbols, each.term),
    }));
    const denials = failing(wanted.filter((each) => isCall(each.formula)));
    const quantified = failing(all.filter((each) => isQuantified(each.formula)));
    const isAtomic = wanted.some((each) => isAtom(symbols, each.formula));
    const isExistential = isQuantified(last.formula) && !last.truth;
    const loose = (isHypothesis ? !mayGuess : isAtomic) ? [] : callsIn([...wanted, ...given]);
    const spoken = loose.map((each) => ({ ...each, cost: isExistential ? FORWARDS.guess : 0 }));
    const [first, ...others] = isAtomic || !last.truth ? [] : denials.length > 0 ? denials : callsIn(wanted);
    const triggers = [
      [...equations, ...needed, ...equations, ...denials, ...quantified, ...spoken, ...equations],
      ...(first
        ? [[{ ...first, isNeeded: true }, ...others, ...equations, ...calls, ...quantified, ...spoken]]
        : []),
    ];
    const isProductive = isExistential || (isAtomic && !isHypothesis);
    return [{ literals, triggers, isProductive }];
  });
  return { unknowns, clauses, mayGuess };
}
