/** All the small terms over some variables, one for each way to behave on a few inputs. */
import { operate } from '../../../arithmetic/terms.ts';
import type { Compiled } from '../../../evaluate/evaluator.ts';
import { Halt, type Value } from '../../../evaluate/values.ts';
import { apply, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { INTEGER, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { SYNTHESIS } from '../../tuning.ts';

/** Trials of the tester whose inputs are neither trivial nor large. */
const TRIALS = Array.from({ length: 20 }, (_, i) => 9 + 2 * i + (i % 4 === 3 ? 1 : 0));

/** A constant or a function, and the types of the arguments that it is given. */
export interface Operator {
  readonly term: Term;
  readonly from: readonly Type[];
  /** The parameters that a function only passes on. They are given variables, which add nothing to the size. */
  readonly fixed?: readonly boolean[];
}

interface Behaviour {
  readonly term: Term;
  readonly values: readonly Value[];
}

export class Enumeration {
  readonly variables: readonly Variable[];
  readonly #context: Context;
  readonly #operators: readonly (Operator & { readonly code: Compiled })[];
  /** The terms of each size, by type. */
  readonly #levels: Map<Type, Behaviour[]>[] = [new Map(), new Map()];
  /** For each behaviour the first terms that have it. Only the very first is built upon. */
  readonly #classes = new Map<string, Term[]>();
  readonly #inputs: readonly (readonly Value[])[];
  #evaluated = 0;

  constructor(context: Context, types: readonly Type[], operators: readonly Operator[]) {
    const { tester } = context;
    this.#context = context;
    this.variables = types.map((type, i) => variable(`v${i}`, type));
    this.#inputs = types.map((type, i) =>
      TRIALS.map((trial) => tester.sample(type, types.slice(0, i).filter((t) => t === type).length, trial)),
    );
    const functions = this.variables.flatMap((term): Operator[] =>
      uncurry(term.type).from.length > 0 ? [{ term, from: uncurry(term.type).from }] : [],
    );
    this.#operators = [...operators, ...functions].map(({ term, from, fixed }) => {
      const params = from.map((type, i) => variable(`p${i}`, type));
      return {
        term,
        from,
        fixed,
        code: tester.evaluator.compile(apply(term, params), [...params, ...term.variables]),
      };
    });
    this.variables.forEach((term, i) => this.#add(1, term, this.#inputs[i]));
  }

  /** The smallest terms that behave as this one does, larger ones being tried only until `suits` accepts one. */
  like(term: Term, suits: (other: Term) => boolean): Term | undefined {
    const code = this.#context.tester.evaluator.compile(term, this.variables);
    const values = this.#run(code, this.#inputs);
    const key = values && keyOf(term.type, values);
    for (let offered = 0; values && key; this.#grow()) {
      const alike = this.#classes.get(key) ?? [];
      const found = alike.slice(offered).find(suits) ?? this.#sums(term.type, values).find(suits);
      offered = alike.length;
      if (found || this.#levels.length > SYNTHESIS.termSize) return found;
    }
    return undefined;
  }

  /** The sums and differences of two known terms that have these values. This doubles the size within reach. */
  #sums(type: Type, values: readonly Value[]): readonly Term[] {
    if (type !== INTEGER || this.#levels.length < SYNTHESIS.sumsAfter) return [];
    const parts = this.#levels.flatMap((level) => level.get(type) ?? []);
    this.#context.effort.spend(parts.length);
    const sums = parts.flatMap((part) =>
      (
        [
          ['add', 1n],
          ['subtract', -1n],
        ] as const
      ).flatMap(([name, sign]) => {
        const rest = values.map((value, i) => sign * ((value as bigint) - (part.values[i] as bigint)));
        const others = this.#classes.get(keyOf(type, rest) as string) ?? [];
        return others.slice(0, 2).map((other) => operate(name, part.term, other));
      }),
    );
    return sums.sort((a, b) => a.size - b.size).slice(0, SYNTHESIS.sums);
  }

  /** Adds the terms of the next size. Once there are enough, they are still compared but no longer built upon. */
  #grow(): void {
    if (this.#levels.length === 2) {
      for (const { term, from, code } of this.#operators)
        if (from.length === 0) this.#consider(1, term, code, []);
    }
    const size = this.#levels.push(new Map()) - 1;
    for (const { term, from, fixed = [], code } of this.#operators) {
      if (from.length === 0) continue;
      const own = term.variables.map((v) => this.#inputs[this.variables.indexOf(v)]);
      for (const args of this.#arguments(from, fixed, size - 1)) {
        if (this.#evaluated > SYNTHESIS.evaluated) return;
        this.#consider(
          size,
          () =>
            apply(
              term,
              args.map((arg) => arg.term),
            ),
          code,
          [...args.map(({ values }) => values), ...own],
        );
      }
    }
  }

  *#arguments(
    types: readonly Type[],
    fixed: readonly boolean[],
    size: number,
  ): Generator<readonly Behaviour[]> {
    if (types.length === 0) return size === 0 ? yield [] : undefined;
    for (let first = fixed[0] ? 0 : 1; first <= (fixed[0] ? 0 : size); first++) {
      const all = this.#levels[first || 1]?.get(types[0]) ?? [];
      const options = fixed[0]
        ? all.filter(({ term }) => term.kind === 'variable' || term.kind === 'lambda')
        : all;
      if (options.length === 0) continue;
      for (const rest of this.#arguments(types.slice(1), fixed.slice(1), size - first))
        for (const option of options) yield [option, ...rest];
    }
  }

  #consider(
    size: number,
    term: Term | (() => Term),
    code: Compiled,
    columns: readonly (readonly Value[])[],
  ): void {
    this.#evaluated++;
    this.#context.effort.spend(2);
    const values = this.#run(code, columns);
    if (values) this.#add(size, typeof term === 'function' ? term() : term, values);
  }

  #run(code: Compiled, columns: readonly (readonly Value[])[]): readonly Value[] | undefined {
    const values: Value[] = [];
    for (let i = 0; i < TRIALS.length; i++) {
      const value = this.#context.tester.evaluator.run(
        code,
        columns.map((column) => column[i]),
        SYNTHESIS.fuel,
      );
      if (value instanceof Halt) return undefined;
      values.push(value);
    }
    return values;
  }

  #add(size: number, term: Term, values: readonly Value[]): void {
    const key = typeof values[0] === 'function' ? `f${term.id}` : keyOf(term.type, values);
    if (!key) return;
    const alike = this.#classes.get(key);
    if (alike) {
      if (alike.length < 12) alike.push(term);
      return;
    }
    this.#classes.set(key, [term]);
    if (this.#classes.size > SYNTHESIS.terms) return;
    const level = this.#levels[size];
    level.set(term.type, level.get(term.type) ?? []);
    level.get(term.type)?.push({ term, values });
  }
}

/** A digest of the values. Undefined if one is too large to be worth going on with. */
function keyOf(type: Type, values: readonly Value[]): string | undefined {
  let [hash, left] = [0, 0];
  function mix(value: Value): void {
    for (; left-- > 0; value = value[value.length - 1] as Value) {
      hash =
        Math.imul(
          hash ^
            (typeof value === 'object' ? value[0] + 7 : typeof value === 'function' ? 3 : Number(value) | 0),
          0x01000193,
        ) + 1;
      hash ^= hash >>> 15;
      if (typeof value !== 'object' || value.length === 1) return;
      for (let i = 1; i < value.length - 1; i++) mix(value[i] as Value);
    }
  }
  for (const value of values) {
    left = SYNTHESIS.valueSize;
    mix(value);
    if (left < 0) return undefined;
  }
  return `${type.id} ${hash}`;
}
