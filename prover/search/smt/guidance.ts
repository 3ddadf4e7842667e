/** In place of E-matching, the solver can be told which instances to take, which witnesses to name and which values to take apart. */
import type { Fact } from '../../trusted/kernel/index.ts';
import { bodyAt } from '../../trusted/logic/conjecture.ts';
import { argsOf, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import type { Weigher } from './decisions.ts';
import type { EGraph, ENode } from './egraph.ts';
import { asFact, toValue } from './propagation.ts';
import { shapeOf } from './shapes.ts';

/** Its terms may mention its own witnesses and fields. A step waits until those have been introduced. */
export interface Guide {
  /** Of a fact, which says `general`, or else of that formula wherever it is true. */
  readonly instances: readonly {
    readonly general: Term;
    readonly fact: Fact | undefined;
    readonly terms: readonly Term[];
  }[];
  /** For a quantified formula, the name of a value at which it is false. */
  readonly witnesses: ReadonlyMap<Term, Variable>;
  /** For a value, the names of its fields under each constructor. */
  readonly splits: ReadonlyMap<Term, readonly (readonly Variable[])[]>;
}

/** The witnesses and the fields. */
export function variablesOf({ witnesses, splits }: Guide): readonly Variable[] {
  return [...witnesses.values(), ...[...splits.values()].flat(2)];
}

export type Advice =
  /** The graph has grown. */
  | { readonly kind: 'propagate' }
  | { readonly kind: 'obtain'; readonly universal: ENode; readonly witness: Variable }
  | { readonly kind: 'split'; readonly subject: ENode; readonly fields: readonly (readonly Variable[])[] };

const PROPAGATE: Advice = { kind: 'propagate' };

/** Of its own accord, a guided solver splits only on formulas. */
export const onlyFormulas: Weigher = ({ term, truth }, _, weight) =>
  term.type === BOOL && truth === undefined ? weight : Infinity;

export class Guidance {
  /** The formulas of the instances so far. */
  readonly instances: ENode[] = [];
  readonly variables: ReadonlySet<Variable>;
  readonly #context: Context;
  readonly #graph: EGraph;
  readonly #guide: Guide;
  /** On this branch: the instances that have been taken, the values that have been split, and the variables that may be used. */
  readonly #done: object[] = [];

  constructor(context: Context, graph: EGraph, guide: Guide) {
    this.#context = context;
    this.#graph = graph;
    this.#guide = guide;
    this.variables = new Set(variablesOf(guide));
  }

  /** A step that makes no choice. */
  next(): Advice | undefined {
    const { symbols, effort } = this.#context;
    const graph = this.#graph;
    const [size, count] = [graph.nodes.length, this.instances.length];
    effort.spend(1 + (this.#guide.instances.length >> 3));
    for (const each of this.#guide.instances) this.#instantiate(each);
    if (graph.nodes.length > size || this.instances.length > count) return PROPAGATE;
    for (const [formula, witness] of this.#awaited()) {
      const universal = this.#nodeFor(formula, false);
      if (!universal) continue;
      graph.push(this.#done, witness);
      return { kind: 'obtain', universal, witness };
    }
    if (graph.nodes.length > size) return PROPAGATE;
    return this.#split(({ type }) => symbols.constructors(type).length === 1);
  }

  /**
   * A step for when the solver has no split of its own left. A witness may be wanted before its formula is known to be
   * false, as in the drinker's paradox. Then there are two cases, and where the formula is true any value will do.
   */
  last(): Advice | undefined {
    const graph = this.#graph;
    const split = this.#split(() => true);
    const [awaited] = split ? [] : this.#awaited();
    if (!awaited) return split;
    const subject = graph.add(awaited[0], 0);
    if (subject.truth === undefined) return { kind: 'split', subject, fields: [[], []] };
    graph.push(this.#done, awaited[1]);
    return PROPAGATE;
  }

  #isReady(term: Term): boolean {
    return term.variables.every((v) => !this.variables.has(v) || this.#done.includes(v));
  }

  #awaited(): readonly (readonly [Term, Variable])[] {
    return [...this.#guide.witnesses].filter(
      ([formula, witness]) => !this.#done.includes(witness) && this.#isReady(formula),
    );
  }

  #split(isWanted: (subject: Term) => boolean): Advice | undefined {
    const graph = this.#graph;
    for (const [term, fields] of this.#guide.splits) {
      if (this.#done.includes(fields) || !this.#isReady(term) || !isWanted(term)) continue;
      if (graph.find(term)?.truth !== undefined) continue;
      for (const each of [fields, ...fields.flat()]) graph.push(this.#done, each);
      return { kind: 'split', subject: graph.add(term, 0), fields };
    }
    return undefined;
  }

  #instantiate(wanted: Guide['instances'][number]): void {
    const graph = this.#graph;
    const { general, fact, terms } = wanted;
    if (this.#done.includes(wanted) || ![general, ...terms].every((term) => this.#isReady(term))) return;
    const universal = fact ? undefined : this.#nodeFor(general, true);
    if (!fact && !universal) return;
    graph.push(this.#done, wanted);
    const source = universal?.term ?? general;
    const node = graph.add(terms.reduce(bodyAt, source), 0);
    const conversions = universal ? [toValue(universal)] : [];
    graph.merge(node, graph.true, {
      kind: 'inference',
      conversions,
      conclude: (evidence) => ({ fact: fact ?? asFact(evidence.instance(conversions[0]), source), terms }),
    });
    graph.push(this.instances, node);
  }

  /** A quantified formula with this truth value: the given one, or one that differs from it in equal terms. */
  #nodeFor(formula: Term, truth: boolean): ENode | undefined {
    const graph = this.#graph;
    const same = graph.find(formula);
    if (same?.truth === truth) return same;
    const { symbols } = this.#context;
    const { symbol, parts } = shapeOf(symbols, argsOf(formula)[0]);
    return graph.headedBy(headOf(formula)).find((node) => {
      const shape = node.truth === truth && shapeOf(symbols, argsOf(node.term)[0]);
      return (
        shape &&
        shape.symbol === symbol &&
        shape.parts.every((part, i) => graph.add(part, 0).root === graph.add(parts[i], 0).root)
      );
    });
  }
}
