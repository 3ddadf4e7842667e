/**
 * Functions as values, such as states and assertions. Congruence closure treats `s x` as a call of the symbol `s`, and
 * so has to be told that equal functions have equal results.
 */
import type { FunctionEntry, Step } from '../../../trusted/kernel/index.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { TRIVIAL } from '../../proofs.ts';
import { COMPUTE, type EGraph, type ENode } from '../../smt/egraph.ts';
import { converted, toValue } from '../../smt/propagation.ts';
import { clauseAt } from '../../unfolding.ts';
import { descend, isDescent } from './descent.ts';
import { TABLEAU } from './tuning.ts';

/** What one of these steps adds to the depth. */
const STEP = 1 / 4;

export class Applications {
  /** Variables that stand for older terms. They are applied to nothing new. */
  readonly replaced: ENode[] = [];
  readonly #context: Context;
  readonly #graph: EGraph;
  /** The nodes of interest among the graph's first `count`. */
  readonly #seen = { count: 0, nodes: [] as ENode[] };

  constructor(context: Context, graph: EGraph) {
    this.#context = context;
    this.#graph = graph;
  }

  /** Looks at the nodes from an index on, and says whether it has found an equation. */
  run(from: number): boolean {
    const [graph, seen] = [this.#graph, this.#seen];
    if (seen.count < graph.nodes.length) {
      for (const node of graph.nodes.slice(seen.count))
        if (isOfVariable(node) || isDescent(node) || this.#isPartialCall(node)) graph.push(seen.nodes, node);
      graph.set(seen, 'count', graph.nodes.length);
    }
    let isNew = false;
    for (const node of seen.nodes)
      if (node.id >= from && !node.twin && node.depth < TABLEAU.depth) isNew = this.#visit(node) || isNew;
    return isNew;
  }

  #visit(node: ENode): boolean {
    if (isDescent(node)) return descend(this.#graph, node);
    return isOfVariable(node) ? this.#applyEquals(node) : this.#unfold(node);
  }

  /** A call that gives a function, and that matches its arguments against patterns. */
  #isPartialCall({ entry, term, args }: ENode): boolean {
    return (
      entry?.kind === 'function' &&
      isArrow(term.type) &&
      entry.tree.kind === 'split' &&
      args.length >= entry.definition.params.length &&
      this.#context.theory.terminates(entry.name)
    );
  }

  #applyEquals(node: ENode): boolean {
    const graph = this.#graph;
    const head = graph.find(node.symbol);
    if (!head || head.root.size === 1) return false;
    let isNew = false;
    for (const other of head.members()) {
      // A function that is defined in terms of itself would be applied without end.
      if (other === head || other.twin || this.replaced.includes(other) || mentions(other.term, head))
        continue;
      const result = graph.add(
        apply(other.term, argsOf(node.term)),
        node.depth + (other.args.length && STEP),
      );
      if (result.root === node.root) continue;
      const conversion = { from: head, to: other };
      isNew = true;
      graph.merge(node, result, {
        kind: 'inference',
        conversions: [conversion],
        conclude: (evidence) => {
          const inHead: Step = { kind: 'function', count: 0, steps: evidence.steps(conversion) };
          const isFormula = result === graph.true;
          const steps: Step[] = isFormula
            ? [inHead]
            : [{ kind: 'argument', index: 0, steps: [inHead] }, COMPUTE];
          const formula = isFormula ? node.term : equals(node.term, result.term);
          return { fact: { kind: 'claim', formula, proof: { rule: 'rewrite', steps, next: TRIVIAL } } };
        },
      });
    }
    return isNew;
  }

  #unfold(node: ENode): boolean {
    if (node.expansion) return false;
    const [graph, { symbols }] = [this.#graph, this.#context];
    const { params } = (node.entry as FunctionEntry).definition;
    const conversions = node.args.map((arg, i) =>
      i < params.length && arg.root.value ? toValue(arg) : undefined,
    );
    const unfolded = conversions.some(Boolean) && clauseAt(symbols, converted(symbols, node, conversions));
    if (!unfolded) return false;
    const expansion = graph.add(unfolded.term, node.depth + STEP);
    graph.set(node, 'expansion', expansion);
    graph.merge(node, expansion, { kind: 'rewriting', conversions, steps: unfolded.steps });
    return true;
  }
}

function isOfVariable({ term }: ENode): boolean {
  return term.kind === 'application' && term.head.kind === 'variable';
}

function mentions({ variables }: Term, { term }: ENode): boolean {
  return variables.some((each) => each === term);
}
