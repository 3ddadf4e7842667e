/** What is known of one file's properties, in this process: their proofs, and how hard the rest have been tried. */
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import type { Proofs, Proven } from '../library/certificate.ts';
import { Scope } from '../library/relevance.ts';
import { standardLaws } from '../library/standard-laws.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import { type Reading, readingsOf } from '../trusted/interpretations.ts';
import { closure, ifSupported } from '../trusted/statement.ts';

/** The greatest effort with which a search has failed, and how many lemmas of the file it had. */
export interface Failure {
  readonly steps: number;
  readonly lemmas: number;
}

export const UNTRIED: Failure = { steps: 0, lemmas: 0 };

export interface Progress {
  /** It is proved, refuted or unsupported. */
  closed: boolean;
  alone: Failure;
  helped: Failure;
}

/** A property as a source of lemmas, and as their user. */
export class Sibling {
  readonly property: Property;
  readonly readings: readonly Reading[];
  /** What any of the readings reaches. */
  readonly scope: Scope;
  readonly #pool: readonly Proofs[];
  readonly #lemmas: Proven[] = [];
  #seen = 0;
  #laws: Proofs | undefined;

  /** May throw `Unsupported`. */
  constructor(program: Program, dependencies: Dependencies, property: Property, pool: readonly Proofs[]) {
    this.property = property;
    this.readings = readingsOf(program, property.translate());
    const under = ({ statement }: Reading): ReturnType<Dependencies['under']> =>
      ifSupported(() => dependencies.under(closure(statement))) ?? [];
    this.scope = new Scope(this.readings.flatMap(under).flat());
    this.#pool = pool;
  }

  /** The standard library's laws about what it reaches. */
  get laws(): Proofs {
    return (this.#laws ??= standardLaws(this.scope));
  }

  /** The file's lemmas about what it reaches. They only grow in number. */
  get lemmas(): Proofs {
    for (; this.#seen < this.#pool.length; this.#seen++) {
      const proofs = this.#pool[this.#seen];
      const isNew = ({ statement, proof }: Proven): boolean =>
        !this.#lemmas.some((each) => each.statement === statement && each.proof === proof);
      const covered = proofs.filter((each) => this.scope.covers(each.statement) && isNew(each));
      if (covered.some(({ statement }) => this.scope.concerns(statement))) this.#lemmas.push(...covered);
    }
    return this.#lemmas;
  }
}

export class Siblings {
  readonly #program: Program;
  readonly #dependencies: Dependencies;
  /** Derivations, of which nothing is believed: each theory that wants one has its kernel check it. */
  readonly #pool: Proofs[] = [];
  readonly #siblings = new Map<Property, Sibling | undefined>();
  readonly #progress = new Map<Property, Progress>();

  constructor(program: Program) {
    this.#program = program;
    this.#dependencies = new Dependencies(program);
  }

  /** Undefined if it is unsupported. */
  of(property: Property): Sibling | undefined {
    if (!this.#siblings.has(property)) {
      const make = (): Sibling => new Sibling(this.#program, this.#dependencies, property, this.#pool);
      this.#siblings.set(property, ifSupported(make));
    }
    return this.#siblings.get(property);
  }

  /** The others that reach one of the same functions. Translating a large file takes long, so `stop` may cut the list short. */
  relatedTo({ property, scope }: Sibling, stop?: () => boolean): readonly Sibling[] {
    const others = this.#program.properties.flatMap((each) =>
      each === property || stop?.() ? [] : (this.of(each) ?? []),
    );
    return others.filter((other) => scope.overlaps(other.scope.functions));
  }

  progress(property: Property): Progress {
    const progress = this.#progress.get(property) ?? { closed: false, alone: UNTRIED, helped: UNTRIED };
    this.#progress.set(property, progress);
    return progress;
  }

  proved(property: Property, proofs: Proofs): void {
    if (!this.progress(property).closed) this.#pool.push(proofs);
    this.drop(property);
  }

  failedAlone(property: Property, steps: number): void {
    const progress = this.progress(property);
    progress.alone = { steps: Math.max(steps, progress.alone.steps), lemmas: 0 };
  }

  /** No more effort is to be spent on it for the sake of others. */
  drop(property: Property): void {
    this.progress(property).closed = true;
  }
}
