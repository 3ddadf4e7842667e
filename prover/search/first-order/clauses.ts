/** Clauses, the literals in them that inferences may use, and subsumption. */
import { BOOL } from '../../trusted/logic/types.ts';
import { isGreater, type Tree, type Values, variablesOf } from './trees.ts';
import { matches } from './unification.ts';

/** An equation or its negation. An atom is an equation with `True` on the right. */
export interface Literal {
  readonly isPositive: boolean;
  readonly left: Tree;
  readonly right: Tree;
  /** The left side is the greater in every instance. */
  readonly isOriented: boolean;
}

/** An instance of a clause that another was derived from, in the variables of that other. */
export interface Premise {
  readonly clause: Clause;
  /** Absent where each variable stands for itself. */
  readonly values?: Values;
}

export class Clause {
  readonly literals: readonly Literal[];
  readonly premises: readonly Premise[];
  /** It descends from the goal, and not only from lemmas and definitions. */
  readonly isFromGoal: boolean;
  readonly weight: number = 0;
  readonly mask: number = 0;
  #variables: readonly Tree[] | undefined;

  constructor(
    literals: readonly Literal[],
    premises: readonly Premise[],
    isFromGoal: boolean = premises.some(({ clause }) => clause.isFromGoal),
  ) {
    this.literals = literals;
    this.premises = premises;
    this.isFromGoal = isFromGoal;
    for (const { left, right } of literals) {
      this.weight += left.weight + right.weight;
      this.mask |= left.mask | right.mask;
    }
  }

  get variables(): readonly Tree[] {
    return (this.#variables ??= [...variablesOf(this.literals.flatMap(({ left, right }) => [left, right]))]);
  }

  /** The same clause with each variable at another tree, as a premise. */
  at(valueOf: (variable: Tree) => Tree): Premise {
    const values: Tree[] = [];
    for (const variable of this.variables) values[variable.index] = valueOf(variable);
    return { clause: this, values };
  }
}

export function literalOf(isPositive: boolean, a: Tree, b: Tree): Literal {
  if (a.type === BOOL || isGreater(a, b)) return { isPositive, left: a, right: b, isOriented: true };
  const isOriented = isGreater(b, a);
  return isOriented || b.id > a.id
    ? { isPositive, left: b, right: a, isOriented }
    : { isPositive, left: a, right: b, isOriented };
}

export function isAtom({ left }: Literal): boolean {
  return left.type === BOOL;
}

/** The ways to read an equation as a rule that may lead downwards. */
export function directionsOf({ left, right, isOriented }: Literal): readonly (readonly [Tree, Tree])[] {
  return isOriented
    ? [[left, right]]
    : [
        [left, right],
        [right, left],
      ];
}

/**
 * When a negative literal is selected, so that it alone is resolved upon. `eager` selects one wherever there is one,
 * which reasons forwards from facts. `maximal` selects only among the greatest literals, which more often comes to an end.
 */
export type Selection = 'eager' | 'maximal';

/** The literals that inferences may use. Comparisons of numbers come last, as arithmetic can decide them once they are ground. */
export function eligibleIn({ literals }: Clause, selection: Selection): readonly Literal[] {
  const plain = literals.filter(({ left }) => left.operator?.kind !== 'comparison');
  const candidates = plain.length > 0 ? plain : literals;
  const maximal = candidates.filter((literal) => !candidates.some((other) => dominates(other, literal)));
  const negative = (selection === 'eager' ? candidates : maximal).filter(({ isPositive }) => !isPositive);
  const merit = ({ left, right }: Literal): number =>
    left.weight - right.weight + (left.isGround && right.isGround ? 100 : 0);
  return negative.length > 0 ? [negative.reduce((a, b) => (merit(b) > merit(a) ? b : a))] : maximal;
}

function dominates(a: Literal, b: Literal): boolean {
  if (a.left === b.left && a.isOriented && b.isOriented)
    return a.isPositive === b.isPositive ? !isAtom(a) && isGreater(a.right, b.right) : b.isPositive;
  return directionsOf(a).some(([side]) => directionsOf(b).every(([other]) => isGreater(side, other)));
}

/** An instance of one clause that lies within another, but perhaps for one literal that it has negated. */
export interface Subsumption {
  readonly values: Values;
  /** That literal of the other clause, which can then be cut from it. */
  readonly negated: Literal | undefined;
}

/** `count` is called for each pair of literals that are compared. */
export function subsumption(general: Clause, special: Clause, count: () => void): Subsumption | undefined {
  if (general.literals.length > special.literals.length || (general.mask & ~special.mask) !== 0)
    return undefined;
  const taken: Literal[] = [];
  function from(values: Values, negated: Literal | undefined): Subsumption | undefined {
    const pattern = general.literals.at(taken.length);
    if (!pattern) return { values, negated };
    for (const literal of special.literals) {
      const isNegated = literal.isPositive !== pattern.isPositive;
      if ((isNegated && negated) || (pattern.left.mask & ~(literal.left.mask | literal.right.mask)) !== 0)
        continue;
      if (taken.includes(literal)) continue;
      count();
      for (const isSwapped of isAtom(pattern) || pattern.isOriented ? STRAIGHT : BOTH_WAYS) {
        const extended = [...values];
        if (!matches(pattern.left, isSwapped ? literal.right : literal.left, extended)) continue;
        if (!matches(pattern.right, isSwapped ? literal.left : literal.right, extended)) continue;
        taken.push(literal);
        const found = from(extended, isNegated ? literal : negated);
        taken.pop();
        if (found) return found;
      }
    }
    return undefined;
  }
  return from([], undefined);
}

const [STRAIGHT, BOTH_WAYS] = [[false], [false, true]];
