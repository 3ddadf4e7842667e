/**
 * Whether two equations can both be part of one definition. The check is conservative: it may refuse a pair that could.
 */
import { operands } from '../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../trusted/logic/substitution.ts';
import { argsOf, headName, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { INTEGER } from '../../trusted/logic/types.ts';
import type { Environment } from './environment.ts';
import { type Equation, isConstructed } from './equations.ts';

/** True if no call meets both equations, or they give it the same value. */
export function compatible(first: Equation, second: Equation, environment: Environment): boolean {
  const names = new Names(first.patterns);
  const apart = new Map(
    second.patterns.flatMap(({ variables }) => variables).map((v) => [v, names.fresh(v.name, v.type)]),
  );
  const unifier = new Map<Variable, Term>();
  // Each variable occurs once among all the patterns, so that no binding affects another.
  const unify = (left: Term, right: Term): boolean => {
    if (left.kind === 'variable') unifier.set(left, right);
    else if (right.kind === 'variable') unifier.set(right, left);
    else
      return headOf(left) === headOf(right) && argsOf(left).every((arg, i) => unify(arg, argsOf(right)[i]));
    return true;
  };
  if (!first.patterns.every((pattern, i) => unify(pattern, substitute(second.patterns[i], apart))))
    return true;
  const left = (term: Term): Term => substitute(term, unifier);
  const right = (term: Term): Term => left(substitute(term, apart));
  if (left(first.value) === right(second.value)) return true;
  return contradictory([...first.conditions.map(left), ...second.conditions.map(right)], environment);
}

interface Fact {
  readonly atom: Term;
  readonly holds: boolean;
}

function factsOf(formula: Term, holds: boolean): readonly Fact[] {
  const negated = operands('not', formula);
  if (negated) return factsOf(negated[0], !holds);
  const parts = operands(holds ? 'and' : 'or', formula) ?? [];
  return [{ atom: formula, holds }, ...parts.flatMap((part) => factsOf(part, holds))];
}

function contradictory(conditions: readonly Term[], environment: Environment): boolean {
  const facts = conditions.flatMap((condition) => factsOf(condition, true));
  const clash = (left: Term, right: Term): boolean =>
    isConstructed(left, environment) && isConstructed(right, environment) && headOf(left) !== headOf(right);
  const impossible = ({ atom, holds }: Fact): boolean => {
    const [left, right] = operands('=', atom) ?? [];
    return left !== undefined && (holds ? clash(left, right) : left === right);
  };
  const opposed = (one: Fact, other: Fact): boolean => {
    if (one.atom === other.atom) return one.holds !== other.holds;
    const [a, b] = operands('=', one.atom) ?? [];
    const [c, d] = operands('=', other.atom) ?? [];
    if (!a || !c) return false;
    return one.holds === other.holds ? one.holds && a === c && clash(b, d) : a === d && b === c;
  };
  return (
    facts.some((one) => impossible(one) || facts.some((other) => opposed(one, other))) || outOfBounds(facts)
  );
}

/** A sum of multiples of terms, and a constant. */
interface Sum {
  readonly multiples: Map<Term, bigint>;
  constant: bigint;
}

function add(sum: Sum, term: Term, factor: bigint): Sum {
  const [left, right] = argsOf(term);
  const name = headName(term);
  if (term.kind === 'literal') sum.constant += factor * term.value;
  else if (name === 'add' || name === 'subtract')
    add(add(sum, left, factor), right, name === 'add' ? factor : -factor);
  else sum.multiples.set(term, (sum.multiples.get(term) ?? 0n) + factor);
  return sum;
}

/** `left - right + constant` */
function difference(left: Term, right: Term, constant: bigint): Sum {
  return add(add({ multiples: new Map(), constant }, left, 1n), right, -1n);
}

/** The sums that a fact says are at most zero. */
function boundsOf({ atom, holds }: Fact): readonly Sum[] {
  const [left, right] = argsOf(atom);
  if (left?.type !== INTEGER) return [];
  switch (headName(atom)) {
    case 'less':
      return [holds ? difference(left, right, 1n) : difference(right, left, 0n)];
    case 'atMost':
      return [holds ? difference(left, right, 0n) : difference(right, left, 1n)];
    case '=':
      return holds ? [difference(left, right, 0n), difference(right, left, 0n)] : [];
    default:
      return [];
  }
}

/** Whether two of the bounds, or one taken twice, add up to a positive constant. */
function outOfBounds(facts: readonly Fact[]): boolean {
  const bounds = facts.flatMap(boundsOf);
  const cancels = (one: Sum, other: Sum): boolean =>
    [...one.multiples].every(([term, factor]) => factor + (other.multiples.get(term) ?? 0n) === 0n);
  return bounds.some((one) =>
    bounds.some((other) => one.constant + other.constant > 0n && cancels(one, other) && cancels(other, one)),
  );
}
