/**
 * Unification up to the equations of a branch. It passes each solution to a continuation, which says whether to stop,
 * and takes its bindings back afterwards.
 */
import { operate } from '../../../arithmetic/terms.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type } from '../../../trusted/logic/types.ts';
import { isGround, isUnknown } from '../../chaining/unification.ts';
import type { ENode } from '../../smt/egraph.ts';
import { isConstructed } from '../atoms.ts';
import type { Branch } from './branch.ts';

/** Goes on with a solution. True ends the whole search. */
export type Next = () => boolean;

/** The first characters of the names of variables that stand for a bound one, and of Skolem functions. */
const [BOUND, SKOLEM] = ['%', '!'];

/** The witness of a denied quantifier, which depends on some unknowns and has no name on the branch yet. */
export function skolem(universal: Term, unknowns: readonly Variable[], type: Type): Term {
  const from = unknowns.map((each) => each.type);
  return apply(variable(`${SKOLEM}${universal.id}`, arrow(from, type)), unknowns);
}

export function hasSkolem({ variables }: Term): boolean {
  return variables.some(({ name }) => name[0] === SKOLEM);
}

function hasBound({ variables }: Term): boolean {
  return variables.some(({ name }) => name[0] === BOUND);
}

export class Unifier {
  /** The equations that the present solution leaves to be proved. */
  readonly deferred: Term[] = [];
  /** Terms that a constructor was wanted of. */
  readonly wanted = new Set<Term>();
  readonly #branch: Branch;
  readonly #values = new Map<Variable, Term>();
  readonly #compared = new Set<Term>();
  readonly #mayDefer: boolean;
  #binders = 0;

  constructor(branch: Branch, mayDefer: boolean) {
    this.#branch = branch;
    this.#mayDefer = mayDefer;
  }

  /** A term with the values of its unknowns. */
  resolved(term: Term): Term {
    const values = this.#values;
    return term.variables.some((v) => values.has(v)) ? this.resolved(substitute(term, values)) : term;
  }

  bind(v: Variable, value: Term, next: Next): boolean {
    if (value.variables.includes(v) || hasBound(value)) return false;
    this.#values.set(v, value);
    const isDone = next();
    this.#values.delete(v);
    return isDone;
  }

  /** Unifies two terms argument by argument, if they have the same head. */
  alike(a: Term, b: Term, next: Next): boolean {
    if (headOf(a) !== headOf(b) || a.type !== b.type || a.kind !== 'application') return false;
    const { symbols } = this.#branch.context;
    const others = argsOf(b);
    if (a.args.some((arg, i) => clashes(arg, others[i], (term) => isConstructed(symbols, term))))
      return false;
    const from = (i: number): boolean =>
      i === others.length ? next() : this.unify(a.args[i], others[i], () => from(i + 1));
    return from(0);
  }

  unify(left: Term, right: Term, next: Next): boolean {
    const [a, b] = [this.resolved(left), this.resolved(right)];
    if (a === b) return next();
    this.#branch.context.effort.spend(1);
    if (a.type !== b.type) return false;
    if (isUnknown(a)) return this.bind(a as Variable, b, next);
    if (isUnknown(b)) return this.bind(b as Variable, a, next);
    if (hasBound(a) || hasBound(b)) return this.#underBinder(a, b, next);
    const [pattern, term] = isGround(a) ? [b, a] : [a, b];
    if (isGround(pattern)) return this.#compare(pattern, term, next);
    if (isGround(term)) return this.#match(pattern, term, next);
    return this.#orDeferred(a, b, next, (then) => this.#structurally(a, b, then));
  }

  #structurally(a: Term, b: Term, next: Next): boolean {
    if (a.kind !== 'lambda' || b.kind !== 'lambda') return this.alike(a, b, next);
    const opened = variable(`${BOUND}${this.#binders++}`, a.domain);
    const isDone = this.unify(apply(a, [opened]), apply(b, [opened]), next);
    this.#binders--;
    return isDone;
  }

  /** `f x` and `g x` are alike for all `x` if `f` and `g` are. An unknown `f` may also be any function of `x`. */
  #underBinder(a: Term, b: Term, next: Next): boolean {
    const [[f, x], [g, y]] = [a, b].map(withoutBound);
    if (x && x === y) return this.unify(f, g, next);
    if (x && isUnknown(f)) return this.bind(f as Variable, lambda([x], b), next);
    if (y && isUnknown(g)) return this.bind(g as Variable, lambda([y], a), next);
    return this.#structurally(a, b, next);
  }

  #compare(a: Term, b: Term, next: Next): boolean {
    const [x, y] = [a, b].map((side) => this.#branch.nodeOf(side).root);
    if (x.root === y.root) return next();
    const [first, second] = [x.root.value, y.root.value];
    if (first && second) return this.#compareValues(first.term, second.term, next);
    return this.#mayBeEqual(x.root, y.root) && this.#defer(a, b, next);
  }

  /** A value may be equal to one of its own parts, so a pair that is being compared is not gone into again. */
  #compareValues(a: Term, b: Term, next: Next): boolean {
    const pair = equals(a, b);
    if (this.#compared.has(pair)) return next();
    this.#compared.add(pair);
    const isDone = this.alike(a, b, next);
    this.#compared.delete(pair);
    return isDone;
  }

  /** Whether an equation is worth a proof or a case split. One between two arbitrary values is not. */
  #mayBeEqual(x: ENode, y: ENode): boolean {
    const { type } = x.term;
    if (type === BOOL || isArrow(type) || this.#branch.context.symbols.sort(type)) return true;
    const isComputed = (node: ENode): boolean =>
      !node.value && [...node.members()].some(({ args }) => args.length > 0);
    return [x, y].some((node) => isComputed(node) || node.value?.args.length === 0);
  }

  #match(pattern: Term, term: Term, next: Next): boolean {
    const { symbols } = this.#branch.context;
    const { root } = this.#branch.nodeOf(term);
    if (isConstructed(symbols, pattern)) {
      if (root.value) return this.alike(pattern, root.value.term, next);
      if (hasSkolem(term)) return this.#defer(pattern, term, next);
      this.wanted.add(term);
      return false;
    }
    const members = [...root.members()].flatMap((member) => (member.twin ? [] : [member.term]));
    return this.#orDeferred(pattern, term, next, (then) =>
      members.some((member) => this.#structurally(pattern, member, then)),
    );
  }

  /** What a call hides is left for later, unless the terms are alike as they stand. */
  #orDeferred(a: Term, b: Term, next: Next, attempt: (next: Next) => boolean): boolean {
    const { symbols } = this.#branch.context;
    const count = this.deferred.length;
    let isAlike = false;
    const then: Next = () => {
      isAlike ||= this.deferred.length === count;
      return next();
    };
    if (attempt(then)) return true;
    if (isAlike || (isConstructed(symbols, a) && isConstructed(symbols, b))) return false;
    const solved = this.#mayDefer && isGround(b) ? solution(a, b) : undefined;
    return solved ? this.bind(...solved, () => this.#defer(a, b, next)) : this.#defer(a, b, next);
  }

  #defer(a: Term, b: Term, next: Next): boolean {
    if (!this.#mayDefer) return false;
    this.deferred.push(equals(a, b));
    const isDone = next();
    this.deferred.pop();
    return isDone;
  }
}

/** A quick test for different constructors. */
function clashes(a: Term, b: Term, isValue: (term: Term) => boolean): boolean {
  if (a === b || !isValue(a) || !isValue(b)) return false;
  return headOf(a) !== headOf(b) || argsOf(a).some((arg, i) => clashes(arg, argsOf(b)[i], isValue));
}

/** A term as a function and the bound variable that it is applied to, if that occurs nowhere else in it. */
function withoutBound(term: Term): readonly [Term, Variable?] {
  const last = argsOf(term).at(-1);
  if (last?.kind !== 'variable' || !hasBound(last)) return [term];
  const fn = apply(headOf(term), argsOf(term).slice(0, -1));
  return fn.variables.includes(last) ? [term] : [fn, last];
}

const INVERSES = { add: 'subtract', subtract: 'add', multiply: 'divide' } as const;

/** The value for its one unknown at which a sum, a difference or a product would be a given number. */
function solution(pattern: Term, number: Term): readonly [Variable, Term] | undefined {
  if (isUnknown(pattern)) return [pattern as Variable, number];
  const [name, args] = [headName(pattern) as keyof typeof INVERSES, argsOf(pattern)];
  const known = args.findIndex(isGround);
  if (!Object.hasOwn(INVERSES, name) || known < 0 || isArrow(pattern.type)) return undefined;
  const isSubtrahend = name === 'subtract' && known === 0;
  return solution(
    args[1 - known],
    isSubtrahend ? operate(name, args[0], number) : operate(INVERSES[name], number, args[known]),
  );
}
