/**
 * A property with generators has three readings. The general one is about all values of the types. That for a proof
 * has at least the values that the generators produce, and that for a counterexample has no others.
 */
import { comparison, conjuncts } from '../../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../../trusted/logic/substitution.ts';
import { apply, literal, subterms, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { INTEGER, namedType, type Type } from '../../../../trusted/logic/types.ts';
import { ifSupported, type Statement, type Unsupported } from '../../../../trusted/statement.ts';
import { preludeName } from '../../builtins.ts';
import type { Inputs } from '../inputs.ts';
import type { HaskellTheory } from '../theory.ts';
import { CHAR } from '../types.ts';
import { unwrapped } from '../unwrapping.ts';
import type { Demand } from './demand.ts';
import { Reducer } from './forms.ts';
import { type DefaultGenerators, holdsWritten } from './instances.ts';
import { ignoresSize, isSize, Planner } from './planner.ts';
import type { Drawing } from './plans.ts';

export type Reading = 'general' | 'proof' | 'counterexample';

const INT = namedType(preludeName('Int'));

/** No test runs at a larger size, at which a generator's own arithmetic might overflow. */
const LARGEST_SIZE = 10_000n;

const TOO_SMALL = 'The tests might never meet this input at the size that the rest of it needs.';

export interface Options {
  readonly reading: Reading;
  readonly literal: boolean;
  /** Whether all the values of a counterexample have to be within one size. */
  readonly isBounded: boolean;
}

/** The generated values of one reading of a statement. */
export class GeneratedValues {
  readonly reading: Reading;
  readonly reducer: Reducer;
  /** Whether a value depends on the size, other than by being within it. */
  usesSize = false;
  /** The functions that were unfolded to read the generators. */
  readonly unfolded = new Set<string>();
  /** Those of the shared size. */
  readonly premises: readonly Term[] = [];
  readonly #theory: HaskellTheory;
  readonly #inputs: Inputs;
  readonly #instances: DefaultGenerators;
  readonly #invariants: { of(value: Term): Term[] };
  readonly #literal: boolean;
  readonly #size: Variable | undefined;
  /** The names of the types whose values the size limits in a way that no premise says. */
  readonly #limited = new Set<string>();

  constructor(
    theory: HaskellTheory,
    inputs: Inputs,
    instances: DefaultGenerators,
    invariants: { of(value: Term): Term[] },
    options: Options,
  ) {
    this.reading = options.reading;
    this.reducer = new Reducer(theory, options.literal);
    this.#theory = theory;
    this.#inputs = inputs;
    this.#instances = instances;
    this.#invariants = invariants;
    this.#literal = options.literal;
    if (!options.isBounded) return;
    const size = (this.#size = inputs.draw("size'", INT));
    this.premises = [isSize(size), apply(comparison('atMost', INT), [size, literal(LARGEST_SIZE, INT)])];
  }

  /** Whether `arbitrary` at the type is read as a generator. Otherwise it is any value, of which `note` has to be told. */
  reads(type: Type): boolean {
    if (this.reading === 'general') return false;
    return (this.#size !== undefined || holdsWritten(type, this.#theory)) && !!this.#instances.at(type);
  }

  note(type: Type): void {
    if (this.#size && !ignoresSize(type)) this.#limited.add(type.name);
  }

  /** What is known of a value from one of QuickCheck's own instances. */
  invariants(value: Term): Term[] {
    return this.#invariants.of(value).flatMap((each) => conjuncts(unwrapped(each, this.#theory)));
  }

  /**
   * The draws of a generator, or of `arbitrary` at a type, as new variables of the statement. One that is the value
   * itself is called `hint`. `unread` says why a part of the generator was not read.
   */
  draw(
    source: Term | Type,
    type: Type,
    hint: string,
    demand: () => Demand,
  ): { readonly drawing: Drawing | undefined; readonly unread: Unsupported | undefined } {
    const around = 'size' in source ? [source] : [];
    const size = this.#size ?? new Names(around).fresh('size', INT);
    const planner = new Planner(
      {
        theory: this.#theory,
        reducer: this.reducer,
        instances: this.#instances,
        aim: this.reading === 'counterexample' ? 'counterexample' : 'proof',
        readsInstances: this.reading !== 'general',
        literal: this.#literal,
        invariants: (value) => this.invariants(value),
      },
      [...around, size],
    );
    const isBounded = this.#size !== undefined;
    const found = planner.read(source, type, {
      size,
      isBounded,
      isResized: false,
      isInInstance: false,
      hint: 'x',
      demand,
    });
    this.usesSize ||= planner.usesSize;
    for (const name of planner.unfolded) this.unfolded.add(name);
    for (const each of planner.limited) this.note(each);
    const { unread } = planner;
    if (!found) return { drawing: undefined, unread };

    // A proof lets each generator have a size of its own.
    const isUsed = (draw: Variable): boolean =>
      [found.value, ...found.fits].some(({ variables }) => variables.includes(draw));
    const own = !isBounded && isUsed(size) ? [size] : [];
    const local = [...own, ...found.draws.filter(isUsed)];
    const draws = local.map((each) =>
      this.#inputs.draw(each === found.value ? hint : each.name.replace(/\d+$/, ''), each.type),
    );
    const renamed = (term: Term): Term => substitute(term, substitution(local, draws));
    const fits = [...own.map(isSize), ...found.fits].map(renamed);
    return { drawing: { ...found, draws, fits, value: renamed(found.value) }, unread };
  }

  /** Why the size in an input may be too small for its other values. */
  sizeDoubt(values: ReadonlyMap<Term, Term>): string | undefined {
    const size = this.#size && values.get(this.#size);
    if (size?.kind !== 'literal' || this.#limited.size === 0) return undefined;
    const parts = [...values].flatMap(([variable, value]) =>
      variable === this.#size ? [] : [...subterms(value)],
    );
    return parts.some((part) => this.#limited.has(part.type.name) && sizeFor(part) > size.value)
      ? TOO_SMALL
      : undefined;
  }
}

/** A size at which QuickCheck's own instances can produce the value. A narrow integer gains a bit in two sizes. */
function sizeFor(value: Term): bigint {
  if (value.kind !== 'literal') {
    const parts = [...subterms(value)].filter(({ kind }) => kind === 'literal').map(sizeFor);
    return parts.reduce((a, b) => (a > b ? a : b), BigInt(value.size >> 1));
  }
  if (value.type === CHAR || value.value === 0n) return 0n;
  const magnitude = value.value < 0n ? -value.value : value.value;
  return value.type === INT || value.type === INTEGER ? magnitude : magnitude + 6n;
}

export function once<T>(work: () => T): () => T {
  let done: { readonly result: T } | undefined;
  return () => (done ??= { result: work() }).result;
}

/** Changes a statement and its readings alike. A reading that is unsupported then is left out. */
export function inEachReading(statement: Statement, change: (each: Statement) => Statement): Statement {
  const { generated } = statement;
  const changed = (reading: () => Statement | undefined): (() => Statement | undefined) =>
    once(() => {
      const found = reading();
      return found && ifSupported(() => change(found));
    });
  return {
    ...change(statement),
    ...(generated && {
      generated: { ...generated, atLeast: changed(generated.atLeast), atMost: changed(generated.atMost) },
    }),
  };
}
