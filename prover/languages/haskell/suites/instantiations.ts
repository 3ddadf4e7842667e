/** The types at which one test uses the helpers that have signatures. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, unknown } from '../../inference/types.ts';
import { type Expression, reference } from '../core.ts';
import { SourceError } from '../errors.ts';
import { resolveContext } from '../scope/constraints.ts';
import type { Scope } from '../scope/scope.ts';
import { resolveType } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import type { InferenceContext, Wanted } from '../typing/constraints.ts';
import {
  type Closure,
  type Environment,
  type SignatureUse,
  type Stated,
  typeVariablesIn,
} from './environments.ts';
import { unsettled } from './sharing.ts';

export class Instantiations {
  /** What the contexts of the signatures ask for. */
  readonly wanted: Wanted[] = [];
  /** The stated types that are a part of the test so far. */
  readonly applied: Stated[] = [];
  readonly #variables = new Map<Environment, ReadonlyMap<string, Monotype>>();
  readonly #scope: (environment: Environment) => Scope;
  readonly #unread: InferenceContext['unread'];

  constructor(scope: (environment: Environment) => Scope, unread: InferenceContext['unread']) {
    this.#scope = scope;
    this.#unread = unread;
  }

  /** Undefined for a type that cannot be read. */
  resolve(stated: Stated): Monotype | undefined {
    const type = ifReadable(() => resolveType(stated.type, this.#scope(stated.environment)));
    if (type) this.applied.push(stated);
    return type;
  }

  /** A variable of the environment's signature. */
  variable(text: string, environment: Environment): Monotype {
    const { variables, typeArgs } = environment.signature as SignatureUse;
    if (!this.#variables.has(environment)) {
      const types = variables.map((name, i) => {
        const given = typeArgs.at(i);
        const written = given && this.resolve(given);
        const type = written ?? unknown(0);
        if (given && (!written || typeVariablesIn(given.type).includes('_')))
          this.#unread.push(unsettled(name, given.type.place, () => type));
        return [name, type] as const;
      });
      this.#variables.set(environment, new Map(types));
    }
    return this.#variables.get(environment)?.get(text) as Monotype;
  }

  /**
   * For each signature whose variables are in use, the expressions that may tell what those are. `read` gives an
   * argument, if it can.
   */
  *witnesses(read: (arg: Closure) => Expression | undefined): Iterable<Expression> {
    for (const [environment, variables] of this.#variables) {
      const { args, context, expected, result } = environment.signature as SignatureUse;
      const distrust = (type: syntax.Type): void => {
        for (const text of typeVariablesIn(type))
          this.#unread.push(unsettled(`the type variable ${text}`, type.place, () => variables.get(text)));
      };
      if (typeVariablesIn(result).length > 0) {
        distrust(result);
        const types = [{ type: result, environment }, ...expected].flatMap(
          (each) => this.resolve(each) ?? [],
        );
        yield types.reduce(
          annotated,
          reference(environment.module.scope.preludeBinding('undefined'), result.place),
        );
      }
      for (const constraint of context) {
        const found = ifReadable(() => resolveContext([constraint], this.#scope(environment)));
        for (const each of found ?? [])
          this.wanted.push({ ...each, givens: [], cause: 'this signature', place: constraint.place });
        if (!found) distrust(constraint);
      }
      for (const arg of args) {
        const stated = arg.stated[arg.stated.length - 1];
        if (this.applied.includes(stated) || typeVariablesIn(stated.type).length === 0) continue;
        const { length } = this.applied;
        const witness = read(arg);
        if (witness) yield witness;
        else this.applied.length = length;
        if (!this.applied.includes(stated)) distrust(stated.type);
      }
    }
  }
}

export function annotated(inner: Expression, type: Monotype): Expression {
  const scheme = { variables: [], context: [], type };
  return { kind: 'annotated', inner, scheme, isPartial: true, place: inner.place };
}

export function ifReadable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported || error instanceof SourceError) return undefined;
    throw error;
  }
}
