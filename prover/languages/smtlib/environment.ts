/** What the commands of a file have declared so far, under the file's names and under the logic's. */
import {
  type ConstantDeclaration,
  constantOf,
  type Datatype,
  type Signature,
} from '../../trusted/logic/declarations.ts';
import { comparison, FALSE, ifThenElse, operation, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, type Constant, constant, literal, variable } from '../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  INTEGER,
  namedType,
  type Type,
  type TypeVariable,
  typeVariable,
} from '../../trusted/logic/types.ts';
import { type Origin, Unsupported } from '../../trusted/statement.ts';
import type { Monotype } from '../inference/types.ts';
import { type Expression, IllFormed, quoted, symbolOf, symbolsIn } from './syntax.ts';

export interface Sort {
  readonly arity: number;
  at(args: readonly Type[], use: Expression): Type;
}

export interface Operator extends Signature {
  readonly arity: number;
  /** The positions, among the sort parameters that the file gives it, of those that can only be `Int`. */
  readonly numeric?: readonly number[];
  readonly role:
    | { readonly kind: 'declared' | 'defined' }
    | { readonly kind: 'constructor' | 'tester'; readonly index: number }
    | { readonly kind: 'selector'; readonly index: number; readonly field: number };
}

const DECLARED_SORT = 'sort.';

/**
 * An uninterpreted sort is a type variable. Each declaration that mentions it takes it as a type parameter, after
 * those that the file gives it, and is only ever used at that same variable.
 */
export function declaredSort(label: string): TypeVariable {
  return typeVariable(DECLARED_SORT + label);
}

export function isDeclaredSort(type: Type): boolean {
  return type.kind === 'variable' && isSortName(type.name);
}

export function isSortName(name: string): boolean {
  return name.startsWith(DECLARED_SORT);
}

export function declaredSortsIn(types: readonly Type[]): readonly TypeVariable[] {
  return [...new Set(types.flatMap((type) => type.variables))].filter(isDeclaredSort);
}

export function sortLabel(type: TypeVariable): string {
  return isDeclaredSort(type) ? type.name.slice(DECLARED_SORT.length) : type.name.replace(/^par\./, '');
}

export function sortParameter(name: string): TypeVariable {
  return typeVariable(`par.${quoted(name)}`);
}

/**
 * The label and place of the unspecified value that a function has where no case of its definition applies. The label
 * is a quoted symbol.
 */
export function missingCase(owner: string | undefined, place: Origin['place']): Origin {
  return { label: `|missing case${owner ? ` of ${owner.replaceAll('|', '')}` : ''}|`, place };
}

export const ABS = constant('Ints.abs', [], arrow([INTEGER], INTEGER));

/** The error of a second declaration of a name. Z3 and cvc5 accept one at other sorts. */
export class Redeclared extends IllFormed {}

const RESERVED = new Set(
  '_ ! @ as let match forall exists par true false not and or xor => = distinct ite'.split(' '),
);

/** Whether the symbol belongs to the language, or to the theory of integers. */
export function isReserved(symbol: string): boolean {
  return RESERVED.has(symbol) || ['lambda', 'div', 'mod', 'abs'].includes(symbol);
}

/**
 * The declarations in scope. The file's names are scoped by `push` and `pop`, but names in the logic are global, so
 * each declaration gets a new one.
 */
export class Environment {
  /** A name whose declaration could not be read stands for the reason, which is thrown where it is used. */
  readonly sorts = new Map<string, Sort | Unsupported>([
    ['Bool', { arity: 0, at: () => BOOL }],
    ['Int', { arity: 0, at: () => INTEGER }],
  ]);
  readonly operators = new Map<string, Operator | Unsupported>();
  /** For each function whose definition could not be read, the logic's names for what its body mentions. */
  readonly setAside = new Map<string, readonly string[]>();
  /** By the symbol of their constructor. */
  readonly #testers = new Map<string, Operator>();
  readonly datatypes = new Map<string, Datatype>();
  readonly constants = new Map<string, ConstantDeclaration>();
  readonly origins = new Map<string, Origin>();
  /** Each occurrence of a bound name, the one that binds it first. */
  readonly uses: { readonly symbol: Expression; readonly local: { readonly type: Monotype } }[] = [];
  readonly #byName = new Map<string, Operator>();
  readonly #constructors = new Map<Type, readonly Constant[]>();

  constructor() {
    const [x, zero] = [variable('x', INTEGER), literal(0n, INTEGER)];
    const negative = apply(comparison('less', INTEGER), [x, zero]);
    const body = ifThenElse(negative, apply(operation('subtract', INTEGER), [zero, x]), x);
    const origin = { label: 'abs', place: undefined };
    this.define({ kind: 'function', name: ABS.name, typeParams: [], params: [x], body }, origin);
  }

  /** The logic's name for a sort that is being declared. */
  newSort(symbol: Expression): string {
    return this.#newName('data', symbol, this.sorts.has(symbolOf(symbol)));
  }

  /** The logic's name for a function or constructor that is being declared. */
  newOperator(symbol: Expression): string {
    const text = symbolOf(symbol);
    return this.#newName('fun', symbol, this.operators.has(text) || RESERVED.has(text));
  }

  /** Returns a function that restores the file's names to their present meanings, for `pop`. */
  checkpoint(): () => void {
    const saved = <Value>(table: Map<string, Value>): (() => void) => {
      const entries = [...table];
      return () => {
        table.clear();
        for (const [name, value] of entries) table.set(name, value);
      };
    };
    const restorers = [saved(this.sorts), saved(this.operators), saved(this.setAside), saved(this.#testers)];
    return () => restorers.forEach((restore) => restore());
  }

  /** The logic's names for all that the symbols of an expression may stand for. It need not be well-formed. */
  mentionedIn(expression: Expression): readonly string[] {
    const names = symbolsIn(expression).flatMap((symbol) => {
      const operator = this.operators.get(symbol);
      const own = operator && !(operator instanceof Unsupported) ? [operator.name] : [];
      const sort = this.sorts.has(symbol) ? [declaredSort(quoted(symbol)).name] : [];
      return [...own, ...sort, ...(this.setAside.get(symbol) ?? [])];
    });
    return [...new Set(names)];
  }

  /** Makes a second name in the logic look like the first. */
  alias(name: string, original: string): void {
    const operator = this.#byName.get(original);
    if (operator) this.#byName.set(name, { ...operator, name });
    this.origins.set(name, this.origin(original));
  }

  /** `symbol` is the operator's own, or for a tester its constructor's. */
  add(symbol: Expression, operator: Operator): void {
    (operator.role.kind === 'tester' ? this.#testers : this.operators).set(symbolOf(symbol), operator);
    this.#byName.set(operator.name, operator);
  }

  /** By its name in the logic. */
  operatorNamed(name: string | undefined): Operator | undefined {
    return name === undefined ? undefined : this.#byName.get(name);
  }

  sort(symbol: string): Sort | undefined {
    return usable(this.sorts.get(symbol));
  }

  operator(symbol: string): Operator | undefined {
    const known = usable(this.operators.get(symbol));
    return known ?? (symbol.startsWith('is-') ? this.tester(symbol.slice(3)) : undefined);
  }

  tester(constructor: string): Operator | undefined {
    return usable(this.operators.get(constructor)) && this.#testers.get(constructor);
  }

  define(declaration: ConstantDeclaration, origin: Origin): void {
    this.constants.set(declaration.name, declaration);
    this.origins.set(declaration.name, origin);
  }

  /** Declares a constant of which nothing is known, generic in `typeParams` and in what else its type mentions. */
  unspecified(name: string, typeParams: readonly TypeVariable[], type: Type, origin: Origin): Constant {
    const signature = { name, typeParams: [...new Set([...typeParams, ...type.variables])], type };
    this.define({ kind: 'unspecified', crashes: false, ...signature }, origin);
    return constantOf(signature);
  }

  origin(name: string): Origin {
    return this.origins.get(name) ?? { label: name, place: undefined };
  }

  /** Empty for a type that is not a datatype. */
  readonly constructorsOf = (type: Type): readonly Constant[] => {
    if (type === BOOL) return [FALSE, TRUE];
    const datatype = this.datatypes.get(type.name);
    if (!datatype || type.kind === 'variable') return [];
    const { typeParams } = datatype;
    const constructors =
      this.#constructors.get(type) ??
      datatype.constructors.map(({ name, fields }) =>
        constantOf({ name, typeParams, type: arrow(fields, namedType(type.name, typeParams)) }, type.args),
      );
    this.#constructors.set(type, constructors);
    return constructors;
  };

  #newName(space: string, symbol: Expression, taken: boolean): string {
    const label = quoted(symbolOf(symbol));
    if (taken) throw new Redeclared(`${label} is already declared`, symbol);
    let name = `${space}.${label}`;
    for (let n = 2; this.origins.has(name); n++) name = `${space}.${label}#${n}`;
    this.origins.set(name, { label, place: symbol.place });
    return name;
  }
}

function usable<T>(entry: T | Unsupported): T {
  if (entry instanceof Unsupported) throw entry;
  return entry;
}
