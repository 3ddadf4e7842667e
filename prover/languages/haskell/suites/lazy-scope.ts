/** A scope whose names are made when they are first looked up, so that code which is not needed is never resolved. */
import type { Monotype } from '../../inference/types.ts';
import type { Missing, Value } from '../core.ts';
import { Scope } from '../scope/scope.ts';

export type Usable = Exclude<Value, Missing>;

/** Gives the way to make what a name stands for, if it is bound at all. */
export type Supplier<T> = (text: string) => (() => T) | undefined;

class SuppliedMap<T> extends Map<string, T> {
  readonly #supplier: Supplier<T>;

  constructor(supplier: Supplier<T>) {
    super();
    this.#supplier = supplier;
  }

  override has(text: string): boolean {
    return this.#supplier(text) !== undefined;
  }

  override get(text: string): T | undefined {
    return this.#supplier(text)?.();
  }
}

export class LazyScope extends Scope {
  override readonly values: Map<string, Usable>;
  override readonly typeVariables: Map<string, Monotype>;

  constructor(parent: Scope, values: Supplier<Usable>, types: Supplier<Monotype> = () => undefined) {
    super(parent.module, parent);
    this.values = new SuppliedMap(values);
    this.typeVariables = new SuppliedMap(types);
  }
}
