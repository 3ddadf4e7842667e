/** Unknowns, and the values for them that make two terms equal. */
import { isNatural, operate } from '../../arithmetic/terms.ts';
import type { Symbols } from '../../trusted/kernel/index.ts';
import { equals } from '../../trusted/logic/formulas.ts';
import { substitute, type Substitution } from '../../trusted/logic/substitution.ts';
import {
  argsOf,
  headName,
  headOf,
  literal,
  type Term,
  type Variable,
  variable,
} from '../../trusted/logic/terms.ts';
import { isArrow, type Type } from '../../trusted/logic/types.ts';
import { isConstructed, isOperation } from '../predicates/atoms.ts';

const unknowns = new Set<Term>();

/** A variable that unification may give a value. No variable of a goal has such a name. */
export function unknown(index: number, type: Type): Variable {
  const v = variable(`?${index}`, type);
  unknowns.add(v);
  return v;
}

export function isUnknown(term: Term): boolean {
  return unknowns.has(term);
}

export function isGround(term: Term): boolean {
  return !term.variables.some(isUnknown);
}

/** Gives an unknown its value, also within the values that others have already. */
export function bind(values: Substitution, v: Variable, value: Term): Substitution {
  const one = new Map([[v, value]]);
  return new Map([...[...values].map(([key, old]) => [key, substitute(old, one)] as const), ...one]);
}

export class Unifier {
  readonly #symbols: Symbols;
  readonly #simplify: (term: Term) => Term;
  /** Variables that a constructor was wanted of, and equations of numbers with zero where a successor was. */
  readonly wanted = new Set<Term>();

  constructor(symbols: Symbols, simplify: (term: Term) => Term) {
    this.#symbols = symbols;
    this.#simplify = simplify;
  }

  /** Values that make the terms the same, symbol for symbol. */
  literally(left: Term, right: Term, values: Substitution): Substitution | undefined {
    const [a, b] = [substitute(left, values), substitute(right, values)];
    if (a === b) return values;
    if (a.type !== b.type) return undefined;
    if (isUnknown(a) || isUnknown(b)) return assign(a, b, values);
    if (a.kind !== 'application' || b.kind !== 'application' || a.args.length !== b.args.length)
      return undefined;
    return [a.head, ...a.args].reduce<Substitution | undefined>(
      (found, part, i) => found && this.literally(part, [b.head, ...b.args][i], found),
      values,
    );
  }

  /**
   * The values that equality forces, by way of constructors, sums and products. What calls hide is left open, so the
   * equation has still to be proved. Undefined if the terms are plainly different.
   */
  forced(left: Term, right: Term, values: Substitution): Substitution | undefined {
    const [a, b] = [substitute(left, values), substitute(right, values)];
    if (a === b) return values;
    if (isUnknown(a) || isUnknown(b)) return assign(a, b, values) ?? values;
    if (isConstructed(this.#symbols, a) && isConstructed(this.#symbols, b))
      return headOf(a) === headOf(b) ? this.arguments(a, b, values) : undefined;
    if ([a, b].every((side) => side.kind === 'variable' || isConstructed(this.#symbols, side))) {
      if (a.kind !== b.kind) this.wanted.add(a.kind === 'variable' ? a : b);
      return undefined;
    }
    if (isGround(a) && isGround(b)) return values;
    const [first, other] = [a, b].map((side) => this.#leadingVariable(side));
    if (first && first === other && headOf(a) === headOf(b))
      return this.forced(argsOf(a)[1], argsOf(b)[1], values);
    const isBegun = (side: Term, leading: Term | undefined): boolean =>
      leading !== undefined || isConstructed(this.#symbols, side);
    if (isBegun(a, first) && isBegun(b, other)) return undefined;
    if (!isGround(a) && !isGround(b)) return values;
    return isGround(b) ? this.#inverted(a, b, values) : this.#inverted(b, a, values);
  }

  /** What is forced by the equality of each argument with its counterpart. */
  arguments(a: Term, b: Term, values: Substitution): Substitution | undefined {
    return argsOf(a).reduce<Substitution | undefined>(
      (found, arg, i) => found && this.forced(arg, argsOf(b)[i], found),
      values,
    );
  }

  /** The variable that an operation such as concatenation begins with. Equal results are taken to begin alike. */
  #leadingVariable(term: Term): Term | undefined {
    const [first] = argsOf(term);
    const isJoined = isOperation(this.#symbols, term) && !this.#symbols.sort(term.type);
    return isJoined && first.kind === 'variable' && !isUnknown(first) ? first : undefined;
  }

  #inverted(pattern: Term, number: Term, values: Substitution): Substitution | undefined {
    const name = headName(pattern);
    const known = argsOf(pattern).findIndex(isGround);
    if ((name !== 'add' && name !== 'multiply') || known < 0 || isArrow(pattern.type)) return values;
    const rest = operate(name === 'add' ? 'subtract' : 'divide', number, argsOf(pattern)[known]);
    const value = this.#simplify(rest);
    const [n, taken] = headName(value) === 'subtract' ? argsOf(value) : [];
    if (n?.kind === 'variable' && taken.kind === 'literal' && isNatural(this.#symbols, n.type))
      this.wanted.add(equals(n, literal(0n, n.type)));
    return this.forced(argsOf(pattern)[1 - known], value, values);
  }
}

function assign(a: Term, b: Term, values: Substitution): Substitution | undefined {
  const [v, value] = (isUnknown(a) ? [a, b] : [b, a]) as [Variable, Term];
  return value.variables.includes(v) ? undefined : bind(values, v, value);
}
