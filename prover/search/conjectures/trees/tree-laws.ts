/** Reads the laws of trees off the stuck calls of an open branch. Each function's are looked for once. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { reachOf } from '../containers/calls.ts';
import type { Guess } from '../contracts/contracts.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { firstSurviving } from '../plausibility.ts';
import { cachedBounds, quantification, passedBounds, rootBounds } from './orders.ts';
import { summaryOf } from './summaries.ts';
import { elementsOf, invariantsOf, keysOf, passesBounds, remakesTree, treesOf } from './tree-words.ts';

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
    const isSummarised = (call: Term): boolean => this.#remade(call) !== undefined;
    const own = [...new Set(calls.flatMap((call) => this.#generalised(call) ?? []))];
    const under = own
      .filter((call) => isSummarised(call) && !this.#found.has(call))
      .flatMap((call) => reachOf(this.#context.symbols, equals(call, call)).groups.flat())
      .flatMap((call) => (isSummarised(call) && this.#generalised(call)) || []);
    return [...new Set([...under, ...own])].flatMap((call) => {
      const guesses = this.#found.get(call) ?? this.#lawsOf(call);
      this.#found.set(call, guesses);
      return guesses;
    });
  }

  /** The type of the trees that a call remakes. A list counts as a tree if the goal has an invariant for it. */
  #remade(call: Term): Type | undefined {
    const [context, words] = [this.#context, this.#words];
    if (context.recursion.shape(context.symbols.headEntry(call) as FunctionEntry).isRelay) return undefined;
    if (remakesTree(context, call)) return treesOf(context, call)[0].type;
    const isRemade = (type: Type): boolean =>
      !!listType(context.symbols, type) &&
      context.recursion.partsOf(call.type).has(type) &&
      headOf(call) !== words.append(type) &&
      invariantsOf(context, words, type).length > 0;
    return argsOf(call).find(({ type }) => isRemade(type))?.type;
  }

  /** The call on variables. Functions other than predicates are kept, and have to be closed. */
  #generalised(call: Term): Term | undefined {
    const isKept = ({ type }: Term): boolean => isArrow(type) && type.args[1] !== BOOL;
    if (argsOf(call).some((arg) => isKept(arg) && arg.variables.length > 0)) return undefined;
    const { params } = (this.#context.symbols.headEntry(call) as FunctionEntry).definition;
    const namer = new Namer([]);
    return apply(
      headOf(call),
      argsOf(call).map((arg, i) => (isKept(arg) ? arg : namer.fresh(params[i]?.name, arg.type))),
    );
  }

  #lawsOf(call: Term): readonly Guess[] {
    const [context, remade] = [this.#context, this.#remade(call)];
    if (remade)
      return summaryOf(context, this.#words, call, remade).map((law) => ({ conjecture: law, call }));
    const [tree] = treesOf(context, call);
    const isPredicate = call.type === BOOL && tree && !argsOf(call).some(({ type }) => isArrow(type));
    return (isPredicate ? this.#ofPredicate(call, tree as Variable) : []).map((law) => ({
      conjecture: law,
    }));
  }

  /** That a number which the tree keeps is the count of its elements: `valid t ⟹ size t = length (items t)`. */
  #cachedSizes(valid: Term, tree: Term, items: Term): readonly Conjecture[] {
    const words = this.#words;
    const numbers = new Set(
      words.reach.terms.map(({ type }) => type).filter((type) => this.#context.symbols.sort(type)),
    );
    return [...numbers].flatMap((number) => {
      const length = words.length(items.type, number);
      const sizes = length ? words.functions(arrow([tree.type], number)) : [];
      const laws = sizes.map((size) =>
        conjecture([valid], equals(apply(length as Term, [items]), apply(size, [tree]))),
      );
      return firstSurviving(this.#context, laws);
    });
  }

  #ofPredicate(call: Term, tree: Variable): readonly Conjecture[] {
    const [context, words] = [this.#context, this.#words];
    const elements = elementsOf(context, words, tree.type);
    if (!elements) return [];
    if (passesBounds(context, call)) return passedBounds(context, elements, call, tree);
    if (argsOf(call).length === 1) {
      const keys = keysOf(context, variable('y', elements.type));
      const measures = [...new Set(keys.flatMap(({ type }) => words.functions(arrow([tree.type], type))))];
      return elements.view
        ? [
            ...this.#cachedSizes(call, tree, apply(elements.view, [tree])),
            ...rootBounds(context, elements, headOf(call)),
            ...measures.flatMap((each) => cachedBounds(context, elements, headOf(call), each)),
          ]
        : [];
    }
    return quantification(context, elements, call, tree, invariantsOf(context, words, tree.type));
  }
}
