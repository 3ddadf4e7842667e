/** Proves how much input is left by the functions whose results a recursion goes on with, the innermost first. */
import { isDeclared } from '../../trusted/dependencies.ts';
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { and, equals } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { reachedBy } from '../predicates/atoms.ts';
import type { Call } from '../recursion.ts';
import { remainderLaws } from './remainders.ts';
import { generalCall } from './size-laws.ts';
import type { Sizes } from './sizes.ts';

/** Makes lemmas of some formulas for each function of a group, or says that it cannot. */
type LawProver = (group: readonly FunctionEntry[], laws: readonly (readonly Term[])[]) => boolean;

export class RemainderLearner {
  readonly #context: Context;
  readonly #sizes: Sizes;
  readonly #prove: LawProver;
  /** By the first function of each group that has been looked at, whether the group has laws. */
  readonly #known = new Map<string, boolean>();

  constructor(context: Context, sizes: Sizes, prove: LawProver) {
    this.#context = context;
    this.#sizes = sizes;
    this.#prove = prove;
  }

  /** For the recursive calls of a group. Says whether any of the functions under them has a law. */
  learn(group: readonly FunctionEntry[], calls: readonly Call[]): boolean {
    const { symbols, theory } = this.#context;
    const formulas = calls.flatMap(({ args, conditions }) => [
      ...conditions,
      ...args.map((arg) => equals(arg, arg)),
    ]);
    const readers = reachedBy(symbols, and(formulas)).flatMap(({ name }): readonly FunctionEntry[] => {
      const entry = symbols.entry(name);
      return entry?.kind === 'function' && entry.group.length > 0 && isDeclared(name) ? [entry] : [];
    });
    const isOwn = (entry: FunctionEntry): boolean => group.includes(entry);
    const height = ({ definition }: FunctionEntry): number => reachedBy(symbols, definition.body).length;
    const helpers = readers.filter((entry) => !isOwn(entry) && theory.terminates(entry.definition.name));
    const ordered = [...helpers.sort((a, b) => height(a) - height(b)), ...readers.filter(isOwn)];
    return ordered.filter((entry) => this.#hasLaws(entry)).length > 0;
  }

  /** Tests may miss the input that a function leaves as it is. So if the strict bounds fail, the others are tried. */
  #hasLaws({ group: names }: FunctionEntry): boolean {
    const context = this.#context;
    const group = names.map((name) => context.symbols.entry(name) as FunctionEntry);
    const calls = group.map((entry) => generalCall(entry, constantOf(signatureOf(entry.definition))));
    const proves = (isStrict: boolean): boolean => {
      const laws = calls.map((call) => remainderLaws(context, this.#sizes, call, isStrict));
      return laws.flat().length > 0 && this.#prove(group, laws);
    };
    const hasLaws = this.#known.get(names[0]) ?? (proves(true) || proves(false));
    this.#known.set(names[0], hasLaws);
    return hasLaws;
  }
}
