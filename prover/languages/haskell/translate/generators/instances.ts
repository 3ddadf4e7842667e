/** Which generator `arbitrary` is at a type. */
import type { Term } from '../../../../trusted/logic/terms.ts';
import type { Type } from '../../../../trusted/logic/types.ts';
import { leaves, type Rigid, rigidsOf } from '../../../inference/types.ts';
import { datatypeOf, preludeName } from '../../builtins.ts';
import type { Constraint, Method } from '../../core.ts';
import { libraryModule } from '../../modules/loader.ts';
import { functionAt } from '../expressions.ts';
import type { HaskellTheory } from '../theory.ts';
import { LOGIC } from './forms.ts';

const written = new WeakMap<HaskellTheory, Map<Type, boolean>>();

/** Whether a test may generate the type by an instance of the user's. */
export function isWritten(type: Type, theory: HaskellTheory): boolean {
  const known = written.get(theory) ?? new Map<Type, boolean>();
  written.set(theory, known);
  if (!known.has(type)) known.set(type, type.kind === 'named' && !!theory.generatorAt(type, 'value'));
  return known.get(type) as boolean;
}

/** Likewise for the type or one of its arguments. */
export function holdsWritten(type: Type, theory: HaskellTheory): boolean {
  return (
    isWritten(type, theory) || (type.kind === 'named' && type.args.some((arg) => holdsWritten(arg, theory)))
  );
}

/** The instances for one statement, whose type variables are `params`. */
export class DefaultGenerators {
  /** What those that were read ask of the type variables, whether or not the property's own type does. */
  readonly context: Constraint[] = [];
  readonly #theory: HaskellTheory;
  readonly #params: readonly Rigid[];
  readonly #literal: boolean;
  readonly isAtInteger: boolean;

  /** If the statement `isAtInteger`, that type stands in for others, and so an instance must not depend on it. */
  constructor(theory: HaskellTheory, params: readonly Rigid[], literal: boolean, isAtInteger: boolean) {
    this.#theory = theory;
    this.#params = params;
    this.#literal = literal;
    this.isAtInteger = isAtInteger;
  }

  /** The method of the instance that every test is sure to use. Undefined if there is none to read. */
  at(type: Type): Term | undefined {
    const theory = this.#theory;
    const method = libraryModule(LOGIC)?.ownValue('arbitrary') as Method;
    const monotype = theory.monotype(type, this.#params);
    const selected = theory.root.instances.select({ class: method.class, type: monotype });
    selected?.instance.elaborate?.();
    const own = selected?.instance.methods.get(method);
    if (!selected || !own || selected.instance.failure) return undefined;
    const { instance, typeArgs, context } = selected;
    const isUsers = instance.place !== undefined;
    if (isUsers !== isWritten(type, theory) || (isUsers && theory.hasRivalGenerator(monotype)))
      return undefined;
    const namesInteger = leaves(instance.head.type).some(
      (leaf) => datatypeOf(leaf)?.name === preludeName('Integer'),
    );
    if (this.isAtInteger && namesInteger) return undefined;
    this.context.push(
      ...context.filter((each) => each.class !== method.class && rigidsOf(each.type).length > 0),
    );
    return functionAt(own, typeArgs, theory, instance.place, this.#literal);
  }
}
