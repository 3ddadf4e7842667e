/** What each name stands for, and what it stood for before. */

interface Binding<T> {
  /** The last hides the others. `undefined` is a meaning that is not known. */
  readonly meanings: readonly (T | undefined)[];
  readonly earlier: Binding<T> | undefined;
}

export class NameSpace<T> {
  readonly #bindings = new Map<string, Binding<T>>();

  get(name: string): T | undefined {
    return this.#meanings(name).at(-1);
  }

  /** Whether it has a meaning, known or not. */
  has(name: string): boolean {
    return this.#meanings(name).length > 0;
  }

  set(name: string, meaning: T | undefined): void {
    this.#bind(name, [...this.#meanings(name), meaning]);
  }

  /** The name gets back the meaning that this one hid. */
  hide(name: string, meaning: T): void {
    const others = this.#meanings(name).filter((each) => each !== meaning);
    this.#bind(name, others);
  }

  /** The other's bindings win, except those that have since been changed here. */
  merge(other: NameSpace<T>): void {
    for (const [name, theirs] of other.#bindings) {
      let mine = this.#bindings.get(name);
      while (mine && mine !== theirs) mine = mine.earlier;
      if (!mine) this.#bindings.set(name, theirs);
    }
  }

  #meanings(name: string): Binding<T>['meanings'] {
    return this.#bindings.get(name)?.meanings ?? [];
  }

  #bind(name: string, meanings: Binding<T>['meanings']): void {
    this.#bindings.set(name, { meanings, earlier: this.#bindings.get(name) });
  }
}
