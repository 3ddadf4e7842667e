/** Instances are coherent: a class and a type decide which one applies, so inference need record no evidence. */
import { instantiateAt } from '../../inference/schemes.ts';
import type { Monotype, Rigid } from '../../inference/types.ts';
import { matchType, mayCoincide, sameType } from '../../inference/unification.ts';
import type { Class, Constraint, Instance } from '../core.ts';

export interface Selected {
  readonly instance: Instance;
  /** One for each variable of the instance. */
  readonly typeArgs: readonly Monotype[];
  readonly context: readonly Constraint[];
}

/** The instances that a module can see. */
export class Instances {
  readonly #byClass = new Map<Class, Set<Instance>>();

  add(instance: Instance): void {
    this.#byClass.set(
      instance.class,
      (this.#byClass.get(instance.class) ?? new Set<Instance>()).add(instance),
    );
  }

  all(): Instance[] {
    return [...this.#byClass.values()].flatMap((instances) => [...instances]);
  }

  /** Those that apply for some choice of the constraint's variables. */
  candidates({ class: wanted, type }: Constraint): Instance[] {
    return [...(this.#byClass.get(wanted) ?? [])].filter(({ head }) => mayCoincide(head.type, type));
  }

  /** The most specific instance, if it is the same for every choice of the constraint's variables. */
  select(constraint: Constraint): Selected | undefined {
    const candidates = this.candidates(constraint);
    const instance = candidates.find((one) => candidates.every((other) => covers(other, one.head.type)));
    const found = new Map<Rigid, Monotype>();
    if (!instance || !matchType(instance.head.type, constraint.type, found)) return undefined;
    const typeArgs = instance.head.variables.map((variable) => found.get(variable) ?? variable);
    return { instance, typeArgs, context: instantiateAt(instance.head, typeArgs).context };
  }

  /** Whether the instances alone establish the constraint. */
  holds(constraint: Constraint, depth: number = 0): boolean {
    const selected = depth < DEEPEST_INSTANCE ? this.select(constraint) : undefined;
    return selected?.context.every((each) => this.holds(each, depth + 1)) ?? false;
  }
}

/** Instance contexts that go on beyond this depth are taken to go on for ever. */
export const DEEPEST_INSTANCE = 60;

export function covers(instance: Instance, type: Monotype): boolean {
  return matchType(instance.head.type, type, new Map());
}

export function inherits(given: Class, wanted: Class): boolean {
  return given === wanted || given.superclasses.some((superclass) => inherits(superclass, wanted));
}

export function entails(given: Constraint, wanted: Constraint): boolean {
  return inherits(given.class, wanted.class) && sameType(given.type, wanted.type);
}
