/** Reads the laws of trees off the stuck calls of an open branch. Each function's are looked for once. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import type { Conjecture } from '../../../trusted/logic/conjecture.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import type { ENode } from '../../smt/egraph.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { passedBounds, rootBounds } from './orders.ts';
import { summaryOf } from './summaries.ts';
import { elementsOf, remakesTree, treesOf } from './tree-words.ts';

export class TreeLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** By the general call. */
  readonly #found = new Map<Term, readonly Guess[]>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  about(calls: readonly ENode[]): readonly Guess[] {
    return calls.flatMap(({ symbol, args, entry }) => {
      if (args.some(({ term }) => isArrow(term.type))) return [];
      const namer = new Namer([]);
      const { params } = (entry as FunctionEntry).definition;
      const call = apply(
        symbol,
        args.map(({ term }, i) => namer.fresh(params[i]?.name, term.type)),
      );
      const guesses = this.#found.get(call) ?? this.#lawsOf(call);
      this.#found.set(call, guesses);
      return guesses;
    });
  }

  #lawsOf(call: Term): readonly Guess[] {
    const [context, words] = [this.#context, this.#words];
    const [tree] = treesOf(context, call);
    if (!tree) return [];
    if (remakesTree(context, call))
      return summaryOf(context, words, call, tree.type).map((conjecture) => ({ conjecture, call }));
    return call.type === BOOL
      ? this.#ofPredicate(call, tree as Variable).map((conjecture) => ({ conjecture }))
      : [];
  }

  #ofPredicate(call: Term, tree: Variable): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const { constant } = context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry);
    const isUnary = call.variables.length === 1;
    if (!isUnary && argsOf(call).every((arg, i) => arg === tree || constant[i])) return [];
    const elements = elementsOf(context, words, tree.type);
    if (!elements) return [];
    if (!isUnary) return passedBounds(context, elements, call, tree);
    return elements.view ? rootBounds(context, elements, headOf(call)) : [];
  }
}
