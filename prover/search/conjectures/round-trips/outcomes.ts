/** What a reader may make of a written value: the right sides that are tried for a law. */
import { operate } from '../../../arithmetic/terms.ts';
import { caseOf } from '../../../trusted/logic/formulas.ts';
import { Names, substitute } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import type { Context } from '../../context.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { Simplifier, unlessDiverging } from '../../simplifier.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import type { Reading } from './readings.ts';
import { listType } from '../lists/list-type.ts';
import { Reach } from './streams.ts';

export class Outcomes {
  readonly #context: Context;
  readonly #reading: Reading;
  readonly #reach: Reach;
  /** The reader's other arguments. */
  readonly #states: readonly Term[];

  /** `reach` is that of the whole goal. */
  constructor(context: Context, reading: Reading, reach: Reach) {
    this.#context = context;
    this.#reading = reading;
    this.#reach = reach;
    this.#states = argsOf(reading.call).filter((arg) => arg !== reading.input);
  }

  /**
   * The reader returns, as in `Just (x, rest)`; or it goes on, as in `loop (reverse x ++ acc) rest`; or it adds to what
   * it makes of the rest, as in `fmap (x :) (decode rest)`. `readers` are the functions that it may go on with.
   */
  all(readers: readonly Term[]): readonly Term[] {
    const { call, input, ending, rest, stream, origins } = this.#reading;
    const returned = this.#built(call.type, ROUND_TRIPS.wrappers);
    if (ending === stream.nil) return [...returned, ...this.#afterState()];
    const [head, position] = [headOf(call), argsOf(call).indexOf(input)];
    const same = argsOf(call).with(position, rest);
    const restarted = same.map((arg) => {
      const origin = arg.kind === 'variable' ? origins.get(arg) : undefined;
      if (origin?.variables.length === 0) return origin;
      return (arg !== rest && listType(this.#context.symbols, arg.type)?.nil) || arg;
    });
    const changed = [same, restarted].flatMap((args) =>
      args.flatMap((arg, i) =>
        i === position || isArrow(arg.type) ? [] : this.#pieces(arg.type).map((each) => args.with(i, each)),
      ),
    );
    const others = readers.filter((each) => each !== head).flatMap((each) => this.#callsOf(each));
    const plain = [same, restarted].map((args) => apply(head, args));
    const starts = [...plain, ...others.filter((each) => argsOf(each).length === 1)];
    return [
      ...new Set([
        ...plain,
        ...returned,
        ...others,
        ...changed.map((args) => apply(head, args)),
        ...starts.flatMap((each) => this.#extended(each, ROUND_TRIPS.wrappers)),
      ]),
    ];
  }

  /** What is read of a writer's own state, and then the value: `expand (go n c s) = replicate n c ++ s`. */
  #afterState(): readonly Term[] {
    const context = this.#context;
    const { call, subject, written } = this.#reading;
    const nil = listType(context.symbols, subject.type)?.nil;
    if (!nil || written.variables.length < 2) return [];
    const start = unlessDiverging(
      () => new Simplifier(context, []).normalise(substitute(call, new Map([[subject, nil]]))).term,
    );
    return start ? this.#values(call.type).flatMap((value) => this.#joined(start, value)) : [];
  }

  /** The calls of another reader on the rest. */
  #callsOf(reader: Term): readonly Term[] {
    const { call, stream, rest } = this.#reading;
    const { from, to } = uncurry(reader.type);
    const position = from.lastIndexOf(stream.type);
    if (to !== call.type || position < 0 || !isRecursiveCall(this.#context, reader)) return [];
    const choices = from.map((type, i) => (i === position ? [rest] : this.#pieces(type)));
    return combinations(choices).map((args) => apply(reader, args));
  }

  /** Constructor terms around the pieces, and around what is left of the input. */
  #built(type: Type, room: number): readonly Term[] {
    const built = this.#wrappersOf(type, room).flatMap((constructor) => {
      const { from } = uncurry(constructor.type);
      const others = from.map((field) => this.#passedOn(field));
      const lists = from.flatMap((field, i) => combinations(others.with(i, this.#built(field, room - 1))));
      return lists.map((fields) => apply(constructor, fields));
    });
    return [...new Set([...this.#passedOn(type), ...this.#pieces(type), ...built])];
  }

  /** What a reader may hand back beside the value: the input that is left, or else a state. */
  #passedOn(type: Type): readonly Term[] {
    const { stream, input, ending, rest } = this.#reading;
    if (type !== stream.type) return this.#states.filter((each) => each.type === type);
    return ending === stream.nil ? [ending, input] : [...new Set([ending, rest, input])];
  }

  /** A result with a piece put before it, or before one of its fields. */
  #extended(result: Term, room: number): readonly Term[] {
    const { symbols } = this.#context;
    const { type } = result;
    const constructors = this.#wrappersOf(type, room);
    if (constructors.length === 0) return this.#pieces(type).flatMap((piece) => this.#joined(piece, result));
    const names = new Names([result, this.#reading.call]);
    const patterns = constructors.map((each) =>
      uncurry(each.type).from.map((field) => names.fresh(listType(symbols, field) ? 'ys' : 'y', field)),
    );
    const branch = (i: number, fields: readonly Term[]): Term =>
      lambda(patterns[i], apply(constructors[i], fields));
    const unchanged = patterns.map((fields, i) => branch(i, fields));
    return patterns.flatMap((fields: readonly Term[], i) =>
      fields.flatMap((field, j) =>
        this.#extended(field, room - 1).map((each) =>
          caseOf(result, unchanged.with(i, branch(i, fields.with(j, each))), type),
        ),
      ),
    );
  }

  /** The constructors of a type such as `Maybe` or a pair. */
  #wrappersOf(type: Type, room: number): readonly Term[] {
    const { symbols, recursion } = this.#context;
    const isWrapper = room > 0 && symbols.datatype(type) && !recursion.isRecursive(type);
    return isWrapper && symbols.constructors(type).length <= 2 ? symbols.constructors(type) : [];
  }

  /** The small terms of a type: the value as it was or as it is written, and its combinations with an accumulator. */
  #pieces(type: Type): readonly Term[] {
    const states = this.#states.filter((each) => each.type === type);
    if (isArrow(type)) return states;
    const values = this.#values(type);
    const turned = states.flatMap((state) => this.#images(state, type));
    const combined = values.flatMap((value) => [
      ...states.flatMap((state) => this.#joined(value, state)),
      ...[...states, ...turned].flatMap((state) => this.#joined(state, value)),
    ]);
    return [...new Set([...values, ...states, ...combined])];
  }

  #values(type: Type): readonly Term[] {
    const { symbols } = this.#context;
    const { written, subject } = this.#reading;
    const stages = [...subterms(written)].filter(
      (part) => part.loose === 0 && !isArrow(part.type) && part.variables.includes(subject),
    );
    const direct = (wanted: Type): readonly Term[] => [
      ...stages.filter((each) => each.type === wanted).reverse(),
      ...this.#images(subject, wanted),
    ];
    const list = listType(symbols, type);
    const elements = list ? direct(list.element) : [];
    const singletons = list ? elements.map((each) => apply(list.cons, [each, list.nil])) : [];
    return [...direct(type), ...singletons];
  }

  /** A function or a constructor at a term. */
  #images(term: Term, type: Type): readonly Term[] {
    const { symbols } = this.#context;
    const constructors = symbols.datatype(type) ? symbols.constructors(type) : [];
    const isUnary = (each: Term): boolean =>
      uncurry(each.type).from.length === 1 && uncurry(each.type).from[0] === term.type;
    const functions = type === BOOL ? [] : this.#reach.ofType([term.type], type);
    return [
      ...constructors.filter(isUnary),
      ...functions.filter(
        (each) => !reachedBy(symbols, each).some(({ name }) => name === headName(this.#reading.call)),
      ),
    ].map((each) => apply(each, [term]));
  }

  #joined(first: Term, second: Term): readonly Term[] {
    const { symbols } = this.#context;
    const list = listType(symbols, first.type);
    if (!list) return symbols.sort(first.type) ? [operate('add', first, second)] : [];
    const [head, tail] = argsOf(first);
    if (headOf(first) === list.cons && tail === list.nil) return [apply(list.cons, [head, second])];
    const append = this.#reach.append(list.type);
    return append ? [apply(append, [first, second])] : [];
  }
}

function combinations(choices: readonly (readonly Term[])[]): readonly (readonly Term[])[] {
  return choices.reduce<readonly (readonly Term[])[]>(
    (lists, some) =>
      lists.flatMap((list) => some.map((each) => [...list, each])).slice(0, ROUND_TRIPS.combinations),
    [[]],
  );
}
