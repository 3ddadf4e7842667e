/**
 * Terms whose sorts are being checked. A first pass infers the sorts, and leaves a function that builds the logic's
 * term in a second.
 */
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import { INTEGER, type Type, type TypeVariable, typeVariable } from '../../trusted/logic/types.ts';
import { type Monotype, spine } from '../inference/types.ts';
import { unify } from '../inference/unification.ts';
import { Matcher, type Outcome, type Pattern } from '../patterns/matcher.ts';
import type { Environment } from './environment.ts';
import { monotypeOf, readSort, showSort, type SortScope, typeOf } from './sorts.ts';
import { distinctNames, type Expression, IllFormed, itemsOf } from './syntax.ts';

export interface Checked {
  readonly source: Expression;
  readonly type: Monotype;
  /** Called once for each branch that the term ends up in, since what is known there differs. */
  build(): Term;
  /** For a formula that asks for a constructor: branches on it, so that the fields are bound on either side. */
  readonly guard?: (yes: Outcome, no: Outcome) => Term;
  /** For a constructor without fields, its position in its datatype. */
  readonly constant?: number;
}

/** A bound name. It has a value while the terms in its scope are being built. */
export interface Local {
  readonly name: string;
  readonly type: Monotype;
  value?: Term;
}

export interface Scope {
  readonly locals: ReadonlyMap<string, Local>;
  /** The parameters and quantified variables, hidden ones included: the other locals are determined by them. */
  readonly inputs: readonly Local[];
}

export const EMPTY_SCOPE: Scope = { locals: new Map(), inputs: [] };

export function withLocals(scope: Scope, locals: readonly Local[]): Scope {
  return {
    ...scope,
    locals: new Map([...scope.locals, ...locals.map((local) => [local.name, local] as const)]),
  };
}

export function withInputs(scope: Scope, locals: readonly Local[]): Scope {
  return { ...withLocals(scope, locals), inputs: [...scope.inputs, ...locals] };
}

export function binding(local: Local): Pattern {
  const bind = (value: Term): void => void (local.value = value);
  return { kind: 'named', name: local.name, inner: { kind: 'wildcard' }, bind };
}

export class SortMismatch extends IllFormed {
  /** The sort parameters that stand where the other side has `Int`. */
  readonly numeric: readonly TypeVariable[];

  constructor(message: string, at: Expression, numeric: readonly TypeVariable[]) {
    super(message, at);
    this.numeric = numeric;
  }
}

/** The context in which a term is checked and built: one definition or assertion, with its sort parameters. */
export class Frame {
  readonly environment: Environment;
  readonly matcher: Matcher;
  /** The function being defined, as the file writes it. */
  readonly owner: string | undefined;
  readonly #sorts: SortScope;

  constructor(environment: Environment, sorts: SortScope, owner?: string) {
    this.environment = environment;
    this.matcher = new Matcher(environment.constructorsOf);
    this.owner = owner;
    this.#sorts = sorts;
  }

  get typeParams(): readonly TypeVariable[] {
    return [...this.#sorts.values()].flatMap((type) => type.variables);
  }

  sort(expression: Expression): Monotype {
    return monotypeOf(readSort(expression, this.#sorts, this.environment));
  }

  /** Reads `((x S) ...)`. */
  sortedVariables(list: Expression, least: number): readonly Local[] {
    const pairs = itemsOf(list, '((NAME SORT) ...)', least).map((pair) => itemsOf(pair, '(NAME SORT)', 2, 2));
    const names = distinctNames(pairs.map(([name]) => name));
    return names.map((name, i) => this.use(pairs[i][0], { name, type: this.sort(pairs[i][1]) }));
  }

  /** Notes that the symbol stands for the local. */
  use(symbol: Expression, local: Local): Local {
    this.environment.uses.push({ symbol, local });
    return local;
  }

  expect<T extends Pick<Checked, 'source' | 'type'>>(term: T, type: Monotype): T {
    if (!unify(term.type, type)) return term;
    const message = `expected the sort ${this.show(type)}, but this has ${this.show(term.type)}`;
    throw new SortMismatch(message, term.source, this.#usedAsNumbers(term.type, type));
  }

  show(type: Monotype): string {
    return showSort(
      typeOf(type, () => typeVariable('?')),
      this.environment,
    );
  }

  constructorCount(type: Monotype): number {
    const { head } = spine(type);
    return (head.kind === 'constant' && this.environment.datatypes.get(head.name)?.constructors.length) || 0;
  }

  /** The logic's type for an inferred sort, in the second pass. Throws `IllFormed` if it is still ambiguous. */
  settled(type: Monotype, at: Expression): Type {
    return typeOf(type, () => {
      throw new IllFormed('the sort of this term is ambiguous: write (as NAME SORT)', at);
    });
  }

  /** Gives each local a variable of its name, for as long as `use` runs. */
  bind<T>(locals: readonly Local[], at: Expression, use: (variables: readonly Variable[]) => T): T {
    const types = locals.map(({ type }) => this.settled(type, at));
    const columns = locals.map((local) => [binding(local)]);
    return this.matcher.withVariables(types, columns, (variables) => {
      locals.forEach((local, i) => (local.value = variables[i]));
      return use(variables);
    });
  }

  branch(condition: Checked, yes: Outcome, no: Outcome): Term {
    return condition.guard ? condition.guard(yes, no) : this.matcher.branch(condition.build(), yes, no);
  }

  /** The guard that asks whether a term has a constructor. */
  test(subject: Checked, index: number): Checked['guard'] {
    return (yes, no) => {
      const value = subject.build();
      const { length } = this.environment.datatypes.get(value.type.name)?.constructors[index].fields ?? [];
      const fields = Array.from({ length }, (): Pattern => ({ kind: 'wildcard' }));
      return this.matcher.match(value, { kind: 'constructor', index, fields }, yes, no);
    };
  }

  #usedAsNumbers(first: Monotype, second: Monotype): readonly TypeVariable[] {
    const sides = [first, second].map((side) => typeOf(side, () => typeVariable('?')));
    if (sides.includes(INTEGER)) return this.typeParams.filter((param) => sides.includes(param));
    const [left, right] = [spine(first).args, spine(second).args];
    return left.length === right.length ? left.flatMap((arg, i) => this.#usedAsNumbers(arg, right[i])) : [];
  }
}
