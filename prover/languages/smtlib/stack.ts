/** SMT-LIB's assertion stack: what is in force, level by level. */
import type { Unsupported } from '../../trusted/statement.ts';
import type { Assertion } from './assertions.ts';
import type { Environment } from './environment.ts';

/** A recursive definition that is unsupported. */
export interface Unread {
  readonly why: Unsupported;
  /** The logic's names for what its symbols may stand for. */
  readonly mentions: readonly string[];
}

/** The assertions and definitions that are in force at a `check-sat`. */
export interface Context {
  /** The outermost level first. */
  readonly levels: readonly (readonly Assertion[])[];
  /** The functions of `define-fun-rec`, whose equations a model has to satisfy. */
  readonly recursive: readonly (string | Unread)[];
  /** Why it is not known which assertions are in force, if that is so. */
  readonly obstacle: Unsupported | undefined;
}

interface Level {
  /** How many of the script's levels it stands for. `(push 5)` makes five, and only the last can hold anything. */
  count: bigint;
  readonly restoreNames: () => void;
  assertions: Assertion[];
  recursive: (string | Unread)[];
  obstacle: Unsupported | undefined;
}

export class AssertionStack {
  /** Whether declarations and definitions outlive their level. */
  isGlobal = false;
  readonly #environment: Environment;
  readonly #levels: Level[] = [];
  /** An obstacle that lasts until `reset`, whatever is popped. */
  #obstacle: Unsupported | undefined;

  constructor(environment: Environment) {
    this.#environment = environment;
    this.#open(0n);
  }

  get context(): Context {
    return {
      levels: this.#levels.map(({ assertions }) => [...assertions]),
      recursive: this.#levels.flatMap(({ recursive }) => recursive),
      obstacle: this.#obstacle ?? this.#levels.find(({ obstacle }) => obstacle)?.obstacle,
    };
  }

  /** How many levels can be popped. */
  get depth(): bigint {
    return this.#levels.reduce((sum, { count }) => sum + count, 0n);
  }

  assert(assertion: Assertion): void {
    this.#top.assertions.push(assertion);
  }

  defineRecursively(definition: string | Unread): void {
    (this.isGlobal ? this.#levels[0] : this.#top).recursive.push(definition);
  }

  /** No question has an answer until the present level is popped, or until `reset`. */
  obstruct(why: Unsupported, until: 'pop' | 'reset'): void {
    if (until === 'pop') this.#top.obstacle ??= why;
    else this.#obstacle ??= why;
  }

  push(count: bigint): void {
    if (count > 0n) this.#open(count);
  }

  /** Whether popping so many levels would take the assertion back. */
  wouldPop(assertion: Assertion, count: bigint): boolean {
    const level = this.#levels.findLastIndex(({ assertions }) => assertions.includes(assertion));
    return count > this.#levels.slice(level + 1).reduce((sum, each) => sum + each.count, 0n);
  }

  /** `count` must be at most `depth`. */
  pop(count: bigint): void {
    for (let left = count; left > 0n;) {
      const taken = left < this.#top.count ? left : this.#top.count;
      this.#clear(this.#top);
      left -= taken;
      if ((this.#top.count -= taken) === 0n) this.#levels.pop();
    }
  }

  resetAssertions(): void {
    this.#levels.length = 1;
    this.#clear(this.#top);
  }

  reset(): void {
    [this.isGlobal, this.#obstacle] = [false, undefined];
    this.resetAssertions();
  }

  get #top(): Level {
    return this.#levels[this.#levels.length - 1];
  }

  #open(count: bigint): void {
    const restoreNames = this.#environment.checkpoint();
    this.#levels.push({ count, restoreNames, assertions: [], recursive: [], obstacle: undefined });
  }

  #clear(level: Level): void {
    [level.assertions, level.obstacle] = [[], undefined];
    if (this.isGlobal) return;
    level.recursive = [];
    level.restoreNames();
  }
}
