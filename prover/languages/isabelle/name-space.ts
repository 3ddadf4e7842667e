/** What each name stands for, and the earlier meanings that it hides. It is kept and merged as Isabelle's own are. */
import { Unsupported } from '../../trusted/statement.ts';
import { LayeredMap } from '../layered-map.ts';

/** `Unsupported` stands for a meaning that is not known. */
type Meanings<T> = readonly (T | Unsupported)[];

export class NameSpace<T> {
  /** The last meaning hides the others. */
  readonly #meanings = new LayeredMap<string, Meanings<T>>();
  readonly #stemsOf: (name: string) => readonly string[];
  readonly #byStem = new LayeredMap<string, readonly string[]>();

  /** `stemsOf` gives the keys under which `madeFrom` finds a name. */
  constructor(stemsOf: (name: string) => readonly string[] = () => []) {
    this.#stemsOf = stemsOf;
  }

  get names(): readonly string[] {
    return [...this.#meanings.entries().keys()].filter((name) => this.has(name));
  }

  /** The names with this stem that have, or once had, a meaning. */
  madeFrom(stem: string): readonly string[] {
    return this.#byStem.get(stem) ?? [];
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
    if (!this.#meanings.has(name))
      for (const stem of this.#stemsOf(name)) this.#byStem.set(stem, this.madeFrom(stem).concat(name));
    const others = this.#of(name).filter((each) => each !== meaning);
    this.#meanings.set(name, others);
  }

  /**
   * Adds another theory's meanings. Those that only it has hide the ones here, so a meaning that is hidden on one side
   * only is visible again.
   */
  merge(other: NameSpace<T>): void {
    this.#meanings.merge(other.#meanings, union);
    this.#byStem.merge(other.#byStem, union);
  }

  #of(name: string): Meanings<T> {
    return this.#meanings.get(name) ?? [];
  }
}

function union<T>(first: readonly T[], second: readonly T[]): readonly T[] {
  return [...new Set([...first, ...second])];
}
