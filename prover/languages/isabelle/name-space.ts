/** What each name stands for, and the earlier meanings that it hides. It is kept and merged as Isabelle's own are. */
import { Unsupported } from '../../trusted/statement.ts';

/** `Unsupported` stands for a meaning that is not known. */
type Meanings<T> = readonly (T | Unsupported)[];

export class NameSpace<T> {
  /** The last meaning hides the others. */
  readonly #meanings = new Map<string, Meanings<T>>();

  get names(): readonly string[] {
    return [...this.#meanings.keys()].filter((name) => this.has(name));
  }

  get(name: string): T | undefined {
    const meaning = this.#of(name).at(-1);
    return meaning instanceof Unsupported ? undefined : meaning;
  }

  /** Whether it has a meaning, known or not. */
  has(name: string): boolean {
    return this.#of(name).length > 0;
  }

  set(name: string, meaning: T | Unsupported): void {
    this.hide(name, meaning);
    this.#meanings.set(name, [...this.#of(name), meaning]);
  }

  /** The name gets back the meaning that this one hid. */
  hide(name: string, meaning: T | Unsupported): void {
    const others = this.#of(name).filter((each) => each !== meaning);
    this.#meanings.set(name, others);
  }

  /**
   * Adds another theory's meanings. Those that only it has hide the ones here, so a meaning that is hidden on one side
   * only is visible again.
   */
  merge(other: NameSpace<T>): void {
    for (const [name, theirs] of other.#meanings) {
      const mine = this.#meanings.get(name);
      if (mine === theirs) continue;
      this.#meanings.set(name, mine ? [...new Set([...mine, ...theirs])] : theirs);
    }
  }

  #of(name: string): Meanings<T> {
    return this.#meanings.get(name) ?? [];
  }
}
