/**
 * Tabling, as in Prolog: the answers to each call of an inductive predicate are kept. A call that meets itself again
 * gets those found so far, and the rules are rerun until there is no new one. So cycles and left recursion end.
 */
import { keyOf, type Value } from '../values.ts';
import { incompleteness, onHalfFuel } from './incompleteness.ts';

/** An argument of a call. Its unknown parts, which the answers fill in, are undefined. */
export type Shape = Value | undefined | readonly [number, ...Shape[]];

/** All the arguments of an instance that holds. */
export type Answer = readonly Value[];

export interface Call {
  /** The same for predicates that are defined together. */
  readonly group: string;
  readonly name: string;
  readonly args: readonly Shape[];
  /** Each hands over the answers that one rule gives, until it is told to stop. */
  readonly rules: readonly ((accept: (answer: Answer) => boolean) => boolean)[];
}

interface Table {
  readonly answers: Map<string, Answer>;
  done: boolean;
  round: number;
  partial: boolean;
  guessed: boolean;
}

/** The calls that are made under the outermost one of a group. */
interface Session {
  readonly tables: Map<string, Table>;
  round: number;
  depth: number;
  /** Whether a call has got answers that were not final, and whether there are new ones since the round began. */
  early: boolean;
  changed: boolean;
}

const GREATEST_DEPTH = 64;
const MOST_ANSWERS = 48;
/** The new answers that one rule may give in a round, so that it does not crowd out the other rules. */
const MOST_OF_A_RULE = 6;
const MOST_TABLES = 4000;

export function isComplete(shape: Shape | number): shape is Value {
  return typeof shape === 'object' ? shape.every(isComplete) : shape !== undefined;
}

export class Tables {
  readonly #finished = new Map<string, Table>();
  readonly #sessions = new Map<string, Session>();
  readonly #identities = new WeakMap<object, string>();
  #functions = 0;

  forget(): void {
    this.#finished.clear();
  }

  answers(call: Call): readonly Answer[] {
    const key = call.name + this.#key(call.args);
    const session = this.#sessions.get(call.group);
    const table =
      this.#finished.get(key) ?? (session ? this.#visit(session, key, call) : this.#lead(key, call));
    incompleteness.partial ||= table.partial;
    incompleteness.guessed ||= table.guessed;
    const answers = [...table.answers.values()];
    // Where there is no room for all, old and new answers take turns to be built on.
    return session && session.round % 2 === 0 ? answers.reverse() : answers;
  }

  #lead(key: string, call: Call): Table {
    const session: Session = { tables: new Map(), round: 0, depth: 0, early: false, changed: false };
    const saturate = (): boolean => {
      for (;;) {
        Object.assign(session, { round: session.round + 1, early: false, changed: false });
        if (this.#visit(session, key, call).done || !session.early || !session.changed) return true;
      }
    };
    this.#sessions.set(call.group, session);
    try {
      const ended = call.args.every(isComplete) ? saturate() : onHalfFuel(saturate);
      const table = session.tables.get(key) as Table;
      const isSaturated = ended && !(session.early && session.changed);
      const isPartial = [...session.tables.values()].some(({ partial }) => partial);
      if (this.#finished.size > MOST_TABLES) this.forget();
      table.partial ||= !ended || (session.early && isPartial && !table.done);
      for (const [name, each] of session.tables)
        if (each === table || each.done || (isSaturated && !isPartial)) this.#finished.set(name, each);
      return table;
    } finally {
      this.#sessions.delete(call.group);
    }
  }

  #visit(session: Session, key: string, { args, rules }: Call): Table {
    const table = session.tables.get(key) ?? {
      answers: new Map<string, Answer>(),
      done: false,
      round: 0,
      partial: false,
      guessed: false,
    };
    session.tables.set(key, table);
    if (table.done) return table;
    if (session.depth >= GREATEST_DEPTH) return Object.assign(table, { partial: true });
    if (table.round === session.round) {
      session.early = true;
      return table;
    }
    const isClosed = args.every(isComplete);
    const outer = { ...incompleteness };
    Object.assign(incompleteness, { partial: false, guessed: false });
    table.round = session.round;
    session.depth++;
    try {
      for (const rule of rules) {
        const before = table.answers.size;
        const isInterrupted = rule((answer) => {
          table.answers.set(isClosed ? '' : this.#key(answer), answer);
          session.changed ||= table.answers.size > before;
          return isClosed || table.answers.size >= before + MOST_OF_A_RULE;
        });
        table.done = table.answers.size >= (isClosed ? 1 : MOST_ANSWERS);
        if (table.done) break;
        session.early ||= isInterrupted;
      }
      return table;
    } finally {
      table.partial = table.done ? !isClosed : incompleteness.partial;
      table.guessed ||= incompleteness.guessed && table.answers.size > 0;
      Object.assign(incompleteness, outer);
      session.depth--;
    }
  }

  /** A function that is no fixed table is equal only to itself. */
  #key(shape: Shape | number | readonly Shape[]): string {
    if (typeof shape === 'object') return `(${shape.map((part) => this.#key(part)).join()})`;
    if (typeof shape !== 'function') return String(shape ?? '_');
    const key = this.#identities.get(shape) ?? (shape.table?.fixed ? keyOf(shape) : `f${this.#functions++}`);
    this.#identities.set(shape, key);
    return key;
  }
}
