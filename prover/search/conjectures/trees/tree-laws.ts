/** Reads the laws of trees off the stuck calls of an open branch. Each function's are looked for once. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import type { Conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { reachOf } from '../containers/calls.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { membership, passedBounds, rootBounds } from './orders.ts';
import { summaryOf } from './summaries.ts';
import { elementsOf, invariantsOf, passesBounds, remakesTree, treesOf } from './tree-words.ts';

export class TreeLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** By the general call. */
  readonly #found = new Map<Term, readonly Guess[]>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  /** A function's summary comes with those of the functions that it calls, which its proof will need. */
  about(calls: readonly Term[]): readonly Guess[] {
    const context = this.#context;
    const own = [...new Set(calls.flatMap((call) => this.#generalised(call) ?? []))];
    const under = own
      .filter((call) => remakesTree(context, call) && !this.#found.has(call))
      .flatMap((call) => reachOf(context.symbols, equals(call, call)).groups.flat())
      .flatMap((call) => (remakesTree(context, call) && this.#generalised(call)) || []);
    return [...new Set([...under, ...own])].flatMap((call) => {
      const guesses = this.#found.get(call) ?? this.#lawsOf(call);
      this.#found.set(call, guesses);
      return guesses;
    });
  }

  /** A call of a function on trees, with variables for all arguments but functions. Those have to be closed. */
  #generalised(call: Term): Term | undefined {
    const args = argsOf(call);
    const isOpenFunction = ({ type, variables }: Term): boolean => isArrow(type) && variables.length > 0;
    if (treesOf(this.#context, call).length === 0 || args.some(isOpenFunction)) return undefined;
    const { params } = (this.#context.symbols.headEntry(call) as FunctionEntry).definition;
    const namer = new Namer([]);
    return apply(
      headOf(call),
      args.map((arg, i) => (isArrow(arg.type) ? arg : namer.fresh(params[i]?.name, arg.type))),
    );
  }

  #lawsOf(call: Term): readonly Guess[] {
    const [context, words] = [this.#context, this.#words];
    const [tree] = treesOf(context, call);
    if (remakesTree(context, call))
      return summaryOf(context, words, call, tree.type).map((conjecture) => ({ conjecture, call }));
    const laws = call.type === BOOL && tree.kind === 'variable' ? this.#ofPredicate(call, tree) : [];
    return laws.map((conjecture) => ({ conjecture }));
  }

  #ofPredicate(call: Term, tree: Variable): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const elements = elementsOf(context, words, tree.type);
    if (!elements) return [];
    if (passesBounds(context, call)) return passedBounds(context, elements, call, tree);
    if (argsOf(call).length === 1) return elements.view ? rootBounds(context, elements, headOf(call)) : [];
    return membership(context, elements, call, tree, invariantsOf(context, words, tree.type));
  }
}
