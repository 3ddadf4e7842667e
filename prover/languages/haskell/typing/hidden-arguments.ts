/**
 * Inference takes `T a` and `T b` to be equal only if `a` and `b` are. An unknown `T` may be a synonym that ignores its
 * argument, and GHC would then give a default type to a number whose type we have taken from there.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import {
  assign,
  assignment,
  isUnknownType,
  type Monotype,
  type Rigid,
  rigidsOf,
  spine,
} from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { preludeName } from '../builtins.ts';
import type { Class, Constraint, Scheme } from '../core.ts';
import { whyUnknownIn } from '../opaque-types.ts';

/** The variables of inferred types that have been an argument of an unknown type. */
const hiddenVariables = new WeakSet<Rigid>();

/** What the inference of one group of bindings has instantiated. */
export class HiddenArguments {
  readonly #uses: { readonly scheme: Scheme; readonly typeArgs: readonly Monotype[] }[] = [];
  readonly #inferred: Rigid[] = [];

  use(scheme: Scheme, typeArgs: readonly Monotype[]): void {
    if (typeArgs.length > 0) this.#uses.push({ scheme, typeArgs });
  }

  generalise(variables: readonly Rigid[]): void {
    this.#inferred.push(...variables);
  }

  /** What the uses so far have asked for, before any instance reduced it. */
  constraints(): Constraint[] {
    return this.#uses.flatMap(({ scheme, typeArgs }) =>
      scheme.context.map((each) => ({
        ...each,
        type: assign(each.type, assignment(scheme.variables, typeArgs)),
      })),
    );
  }

  /** Throws `Unsupported` if a type that could have had a default may have come from an argument of an unknown type. */
  check(): void {
    const hidden = this.#hidden();
    if (hidden.length === 0) return;
    const isDoubtful = ({ class: parent, type }: Constraint): boolean =>
      hasDefault(parent) && hidden.some((each) => sameType(each, type));
    if (!this.constraints().some(isDoubtful)) return;
    const types = this.#uses.flatMap(({ scheme, typeArgs }) => [scheme.type, ...typeArgs]);
    throw (
      whyUnknownIn(types) ??
      new Unsupported('the type of a number here depends on an argument of a type that is unknown')
    );
  }

  #hidden(): Monotype[] {
    const hidden = this.#uses.flatMap(({ scheme, typeArgs }) => {
      const types = assignment(scheme.variables, typeArgs);
      const within = (type: Monotype): Rigid[] => {
        const { head, args } = spine(type);
        return isUnknownType(assign(head, types)) ? args.flatMap(rigidsOf) : args.flatMap(within);
      };
      const variables = [...within(scheme.type), ...scheme.variables.filter((v) => hiddenVariables.has(v))];
      return variables.flatMap((each) => partsOf(assign(each, types)));
    });
    const added = this.#inferred.filter((each) => hidden.includes(each) && !hiddenVariables.has(each));
    for (const each of added) hiddenVariables.add(each);
    return added.length > 0 ? this.#hidden() : hidden;
  }
}

function partsOf(type: Monotype): Monotype[] {
  const { head, args } = spine(type);
  return [args.length > 0 ? type : head, ...args.flatMap(partsOf)];
}

function hasDefault({ name, superclasses }: Class): boolean {
  return (
    name === preludeName('Num') ||
    name === preludeName('IsString') ||
    superclasses.some((each) => hasDefault(each.class))
  );
}
