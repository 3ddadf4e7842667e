/** The state of some loops as a list of fields, with the records in it taken apart. */
import { caseOf } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, isArrow, sameItems, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { Namer } from '../../naming.ts';
import { inlined } from '../../unfolding.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { type Loop, transitionOf } from './loops.ts';

export class State {
  readonly fields: Variable[] = [];
  readonly records: Term[] = [];
  readonly initial: Term[] = [];
  readonly next: Term[] = [];
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #namer: Namer;
  /** By their calls, but for the commands. */
  readonly #loops = new Map<Term, { readonly args: readonly Term[]; readonly next: readonly Term[] }>();

  constructor(context: Context, words: Vocabulary, namer: Namer) {
    this.#context = context;
    this.#words = words;
    this.#namer = namer;
  }

  /** Adds a loop's fields, and gives its call on those. A loop that starts and goes on as an earlier one does shares them. */
  enter(loop: Loop, commands: Variable, longer: Term): { call: Term; continues: Term } | undefined {
    const starts = argsOf(loop.call);
    if (loop.states.some((i) => isArrow(starts[i].type))) return undefined;
    const key = apply(
      headOf(loop.call),
      starts.toSpliced(loop.list, 1, variable('#', starts[loop.list].type)),
    );
    const twin = this.#loops.get(key);
    for (const shared of twin ? [twin, undefined] : [undefined]) {
      const args = starts.map((arg, i) =>
        loop.states.includes(i) ? (shared?.args[i] ?? this.patternFor(arg.type)) : arg,
      );
      const call = apply(headOf(loop.call), args);
      const { continues, next } = transitionOf(this.#context, { ...loop, call }, commands, longer) ?? {};
      if (!continues || !next) return undefined;
      if (shared && !sameItems(shared.next, next)) continue;
      if (!shared) for (const [n, i] of loop.states.entries()) this.add(args[i], starts[i], next[n]);
      this.#loops.set(key, { args, next });
      return { call, continues };
    }
    return undefined;
  }

  /** A field is named after its selector. */
  patternFor(type: Type, hint = 's'): Term {
    const constructor = recordOf(this.#context, type);
    if (!constructor) return this.#namer.fresh(hint, type);
    const hints = partsOf(this.#context, this.#words, variable('s', type)).map((part) =>
      this.#context.symbols.headEntry(part)?.kind === 'function'
        ? `${(headOf(part) as Constant).name.replace(/^.*\./, '')}'`
        : hint,
    );
    return apply(
      constructor,
      uncurry(constructor.type).from.map((field, i) => this.patternFor(field, hints[i])),
    );
  }

  add(pattern: Term, start: Term, next: Term): void {
    if (pattern.kind === 'variable') {
      this.fields.push(pattern);
      this.initial.push(start);
      this.next.push(next);
      return;
    }
    this.records.push(pattern);
    const [starts, nexts] = [inlined(this.#context.symbols, start), next].map((whole) =>
      partsOf(this.#context, this.#words, whole),
    );
    argsOf(pattern).forEach((field, i) => this.add(field, starts[i], nexts[i]));
  }
}

/** The only constructor of a type that does not recur. */
export function recordOf({ symbols, recursion }: Context, type: Type): Constant | undefined {
  const [only, other] = symbols.datatype(type) ? symbols.constructors(type) : [];
  return other || recursion.isRecursive(type) ? undefined : only;
}

/** The fields of a record, by the program's selectors where it has them. */
export function partsOf(context: Context, words: Vocabulary, whole: Term): readonly Term[] {
  const { symbols } = context;
  const constructor = recordOf(context, whole.type);
  if (!constructor) return [];
  if (headOf(whole) === constructor) return argsOf(whole);
  const fields = uncurry(constructor.type).from.map((type, i) => variable(`x${i}`, type));
  return fields.map((field) => {
    const selector = words
      .functions(arrow([whole.type], field.type))
      .find((f) => inlined(symbols, apply(f, [apply(constructor, fields)])) === field);
    return selector ? apply(selector, [whole]) : caseOf(whole, [lambda(fields, field)], field.type);
  });
}

/** A record's fields, and theirs in turn. Any other value is its only leaf. */
export function leavesOf(context: Context, words: Vocabulary, whole: Term): readonly Term[] {
  return recordOf(context, whole.type)
    ? partsOf(context, words, whole).flatMap((part) => leavesOf(context, words, part))
    : [whole];
}
