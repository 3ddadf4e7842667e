/** Reads the laws of a language off the stuck calls of an open branch. */
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { and } from '../../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import type { EGraph, ENode } from '../../smt/egraph.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { agreement } from './agreement.ts';
import { continuationAt } from './continuations.ts';
import { membershipLaws } from './membership.ts';
import { keptMeaning, namesAfter } from './passes.ts';
import { substitutionLaws } from './substitutions.ts';
import { type StuckTraversal, type Traversal, traversalOf } from './traversals.ts';

export class EnvironmentLaws {
  readonly #context: Context;
  readonly #words: Vocabulary;
  /** By the kind of law and its functions. */
  readonly #found = new Map<string, readonly Conjecture[]>();

  constructor(context: Context, words: Vocabulary) {
    this.#context = context;
    this.#words = words;
  }

  about(graph: EGraph, calls: readonly ENode[]): readonly Guess[] {
    const context = this.#context;
    const walks = calls.flatMap((node): StuckTraversal | [] => {
      const traversal = traversalOf(context, node.term);
      return traversal ? { ...traversal, node, source: node.args[traversal.subject].root } : [];
    });
    const laws = walks.flatMap((walk, i) => [
      ...walks.flatMap((maker) => this.#ofPass(walk, maker)),
      ...continuationAt(context, graph, walk, walks),
      ...walks.slice(0, i).flatMap((other) => this.#ofPair(walk, other)),
    ]);
    const members = calls
      .filter(
        ({ term, args }) => term.type === BOOL && walks.some(({ call }) => call.type === args[1]?.term.type),
      )
      .flatMap(({ term, args }) => {
        const member = this.#words.memberOf(args[1].term.type);
        return member && (member === headOf(term) || this.#words.isAll(term)) ? this.#ofMember(member) : [];
      });
    return [...laws, ...this.ofNamesIn(laws), ...members].map(likely);
  }

  /** That a traversal gives the same result where the environments at an index agree. */
  agreement(traversal: Traversal, index: number): readonly Conjecture[] {
    const key = `agreement ${headOf(traversal.call).id} ${index}`;
    return this.#once(key, () => agreement(this.#context, this.#words, traversal, index));
  }

  /** The laws of the tests for membership that some conjectures make. */
  ofNamesIn(claims: readonly Conjecture[]): readonly Conjecture[] {
    return [...subterms(and(claims.map(statementOf)))].flatMap((part) => {
      const list = part.type === BOOL ? argsOf(part)[1] : undefined;
      return list && headOf(part) === this.#words.memberOf(list.type) ? this.#ofMember(headOf(part)) : [];
    });
  }

  /** Where one traversal observes the term that another makes, or the term that this is made of. */
  #ofPass(observer: StuckTraversal, maker: StuckTraversal): readonly Conjecture[] {
    const [context, { type }] = [this.#context, observer.source.term];
    const isOfResult = observer.source === maker.node.root;
    if (observer.entry === maker.entry || maker.call.type !== type || maker.source.term.type !== type)
      return [];
    if (!isOfResult && observer.source !== maker.source) return [];
    const key = `${observer.node.symbol.id} ${maker.node.symbol.id}`;
    return [
      ...(isOfResult
        ? this.#once(`substitution ${key}`, () => substitutionLaws(context, observer, maker))
        : []),
      ...this.#once(`pass ${key}`, () => [
        ...namesAfter(context, this.#words, observer, maker),
        ...keptMeaning(context, observer, maker),
      ]),
    ];
  }

  /** Where two calls differ in one argument. */
  #ofPair(walk: StuckTraversal, { node: other }: StuckTraversal): readonly Conjecture[] {
    const { symbol, root, args } = walk.node;
    if (symbol !== other.symbol || root === other.root) return [];
    const differences = [...args.keys()].filter((i) => args[i].root !== other.args[i].root);
    return differences.length === 1 ? this.agreement(walk, differences[0]) : [];
  }

  #ofMember(member: Term): readonly Conjecture[] {
    return this.#once(`membership ${member.id}`, () => membershipLaws(this.#context, this.#words, member));
  }

  #once(key: string, find: () => readonly Conjecture[]): readonly Conjecture[] {
    const laws = this.#found.get(key) ?? find();
    this.#found.set(key, laws);
    return laws;
  }
}

export function likely(claim: Conjecture): Guess {
  return { conjecture: claim, isLikely: true };
}
