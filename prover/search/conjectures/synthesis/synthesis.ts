/**
 * Lemmas by synthesis: for the top of a stuck call, such as `len (xs ++ ys)` or `go xs acc`, finds a simpler term
 * that agrees with it on tests. This gives homomorphisms, accumulator laws and associativity.
 */
import { isDeclared } from '../../../trusted/dependencies.ts';
import { type Conjecture, conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import {
  AND,
  comparison,
  equals,
  FALSE,
  NOT,
  operands,
  operation,
  OR,
  TRUE,
} from '../../../trusted/logic/formulas.ts';
import { substitute, substituteTypes, substitution } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  lambda,
  literal,
  subterms,
  type Term,
} from '../../../trusted/logic/terms.ts';
import {
  BOOL,
  INTEGER,
  isArrow,
  sameItems,
  type Type,
  typeSubstitution,
  uncurry,
} from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { isInstance } from '../../matching.ts';
import { isRestart } from '../../order.ts';
import { formulasOf, normalise, type Sequent } from '../../sequent.ts';
import { Simplifier } from '../../simplifier.ts';
import type { Refinement } from '../../tactics/tactic.ts';
import { SYNTHESIS, TESTING } from '../../tuning.ts';
import type { ConjectureGenerator } from '../generator.ts';
import { linearForms } from './accumulators.ts';
import { Enumeration, type Operator } from './enumeration.ts';
import { patternsIn } from './patterns.ts';

/** The terms are built of the functions that the statement reaches. Once a lemma has changed the goal, no more are offered. */
export function synthesis(context: Context, statement: Term): ConjectureGenerator {
  const synthesiser = new Synthesiser(context);
  return function* (_, goal) {
    if (context.without.has('synthesis')) return;
    const formulas = formulasOf(goal);
    for (const formula of [statement, ...formulas]) synthesiser.reach(formula);
    let [attempts, changed] = [0, false];
    const use: Refinement = (next) => {
      changed = true;
      return normalise(context, goal, [], (rest) => {
        changed = !sameItems(formulasOf(rest), formulas);
        return changed ? next(rest) : undefined;
      });
    };
    for (const equation of synthesiser.equationsFor(goal)) {
      if (context.lemmas.get(statementOf(equation))) continue;
      if (++attempts > SYNTHESIS.equations) return;
      yield { conjecture: equation, use };
      if (changed) return;
    }
  };
}

export class Synthesiser {
  readonly #context: Context;
  /** The functions that the conjectures so far have reached, at their types. */
  readonly #functions = new Set<Constant>();
  readonly #types: Type[] = [];
  readonly #enumerations = new Map<string, Enumeration>();
  readonly #equations = new Map<Term, Conjecture | undefined>();

  constructor(context: Context) {
    this.#context = context;
  }

  /** Takes what a formula calls, directly or not, into the vocabulary. */
  reach(formula: Term): void {
    for (const part of subterms(formula)) {
      const entry = part.kind === 'constant' ? this.#context.symbols.entry(part.name) : undefined;
      if (
        part.kind !== 'constant' ||
        entry?.kind !== 'function' ||
        !isDeclared(entry.name) ||
        this.#functions.has(part)
      )
        continue;
      this.#functions.add(part);
      this.reach(substituteTypes(entry.definition.body, typeSubstitution(entry.typeParams, part.typeArgs)));
    }
  }

  /** Equations that would rewrite a part of the goal, the most general first. Each has survived testing. */
  *equationsFor(sequent: Sequent): Generator<Conjecture> {
    const solved: Term[] = [];
    for (const pattern of patternsIn(this.#context, sequent).slice(0, SYNTHESIS.patterns)) {
      if (solved.some((general) => isInstance(pattern, general))) continue;
      const equation = this.equationFor(pattern, formulasOf(sequent));
      if (equation) yield equation;
      const rewrites = equation && !operands('atMost', equation.conclusion);
      if (rewrites && this.#context.lemmas.get(statementOf(equation))) solved.push(pattern);
    }
  }

  /** An equation whose left side is the pattern. The functions of the goal may stand on the right. */
  equationFor(pattern: Term, goal: readonly Term[]): Conjecture | undefined {
    const key = lambda(pattern.variables, pattern);
    if (!this.#equations.has(key)) this.#equations.set(key, this.#solve(pattern, goal));
    return this.#equations.get(key);
  }

  #solve(pattern: Term, goal: readonly Term[]): Conjecture | undefined {
    const { order, tester, effort, without } = this.#context;
    if (new Simplifier(this.#context, []).normalise(pattern).term !== pattern) return undefined;
    // Patterns over the same types share an enumeration.
    for (const { type } of pattern.variables) if (!this.#types.includes(type)) this.#types.push(type);
    const own = pattern.variables.toSorted(
      (a, b) => this.#types.indexOf(a.type) - this.#types.indexOf(b.type),
    );
    const enumeration = this.#enumerationOver(
      own.map(({ type }) => type),
      pattern,
      goal,
    );
    const [into, back] = [substitution(own, enumeration.variables), substitution(enumeration.variables, own)];
    const left = substitute(pattern, into);
    const simplifier = new Simplifier(this.#context, []);
    const isPlain = argsOf(left).every((arg) => arg.kind === 'variable');
    const agrees = (other: Term): boolean => {
      effort.spend(TESTING.steps);
      return tester.test([], equals(left, other)) === 'holds';
    };
    const find = (isProgress: (normal: Term) => boolean): Term | undefined =>
      enumeration.like(left, (other) => isProgress(simplifier.normalise(other).term) && agrees(other));
    const restarted = (): Term | undefined =>
      isPlain && left.variables.length === argsOf(left).length && !without.has('accumulators')
        ? (linearForms(this.#context, left).find(agrees) ?? find((normal) => isRestart(left, normal)))
        : undefined;
    // A mere rearrangement is the last resort, as it would stand in the way of an equation that takes the call apart.
    const right =
      find((normal) => order.alwaysGreater(left, normal) || (isPlain && !mentions(normal, left))) ??
      restarted() ??
      find((normal) => normal !== left && normal.size <= left.size && !order.alwaysGreater(normal, left));
    if (!right) return isPlain ? this.#signOf(pattern) : undefined;
    const value = substitute(simplifier.normalise(right).term, back);
    return conjecture([], value === TRUE ? pattern : equals(pattern, value));
  }

  /** The conjecture that a call is positive or not negative, as a count or a height is. Guards and bounds need to know that. */
  #signOf(call: Term): Conjecture | undefined {
    if (call.type !== INTEGER) return undefined;
    const bounds = [1n, 0n].map((least) =>
      apply(comparison('atMost', INTEGER), [literal(least, INTEGER), call]),
    );
    const found = bounds.find((bound) => this.#context.tester.test([], bound) === 'holds');
    return found && conjecture([], found);
  }

  #enumerationOver(types: readonly Type[], pattern: Term, goal: readonly Term[]): Enumeration {
    const operators = this.#operators([...types, pattern.type], [pattern, ...goal]);
    const key = `${types.map(({ id }) => id).join()} ${operators
      .map(({ term }) => term.id)
      .sort()
      .join()}`;
    const enumeration = this.#enumerations.get(key) ?? new Enumeration(this.#context, types, operators);
    this.#enumerations.set(key, enumeration);
    return enumeration;
  }

  /** The recursive functions, the constructors of their types, and the arithmetic and logic of their results. */
  #operators(given: readonly Type[], [pattern, ...goal]: readonly Term[]): readonly Operator[] {
    const { symbols, recursion } = this.#context;
    const isRecursive = (f: Constant): boolean => {
      const entry = symbols.entry(f.name);
      return entry?.kind === 'function' && entry.group.length > 0;
    };
    const inGoal = new Set(goal.flatMap((formula) => [...subterms(formula)]));
    const functions = [...this.#functions].filter((f) => isRecursive(f) || inGoal.has(f));
    const types = new Set([...given, ...functions.map(({ type }) => uncurry(type).to)]);
    const builders = [...types].flatMap((type): readonly Term[] => {
      if (type === BOOL) return pattern.type === BOOL ? [TRUE, FALSE, AND, OR, NOT] : [];
      if (!symbols.sort(type))
        return symbols.datatype(type) && symbols.constructors(type).length <= SYNTHESIS.constructors
          ? symbols.constructors(type)
          : [];
      return pattern.type === type
        ? [literal(0n, type), literal(1n, type), operation('add', type), operation('multiply', type)]
        : [];
    });
    const passed = [...subterms(pattern)].filter(
      (part) => part.kind === 'lambda' && part.loose === 0 && part.variables.length === 0,
    );
    const all = [...builders, ...functions].slice(0, SYNTHESIS.operators).map((term): Operator => {
      const entry = symbols.headEntry(term);
      const { from, to } = uncurry(term.type);
      const passedOn =
        entry?.kind === 'function' && entry.group.length > 0 ? recursion.shape(entry).constant : [];
      // The second argument of `++` is passed on too, but as a part of the result. The first of `count` is not.
      const isKey = (i: number): boolean => from[i] !== to || (symbols.sort(to) !== undefined && i === 0);
      return {
        term,
        from,
        fixed: passedOn.map((constant, i) => constant && isKey(i) && !recursion.isRecursive(from[i])),
      };
    });
    return [...passed.map((term) => ({ term, from: [] })), ...all].filter(({ from }) =>
      from.every((type) => !isArrow(type) || given.includes(type) || passed.some((f) => f.type === type)),
    );
  }
}

function mentions(term: Term, pattern: Term): boolean {
  return [...subterms(term)].some((part) => isInstance(part, pattern));
}
