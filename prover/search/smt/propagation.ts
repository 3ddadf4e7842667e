/** What follows in an E-graph, with no case split, from the meanings of connectives, case analyses and definitions. */
import {
  compute,
  type Entry,
  type Fact,
  type FunctionEntry,
  type Instance,
  type Step,
  type Symbols,
} from '../../trusted/kernel/index.ts';
import { and, equals, FALSE, forall, not } from '../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  type Term,
  variable,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { ringForm } from '../arithmetic/ring.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { ABSURD, DENY, FIRST, law, SECOND } from '../laws.ts';
import { by, hypothesis, type Rewritten } from '../proofs.ts';
import { SMT } from '../tuning.ts';
import { clauseAt, CONNECTIVES } from '../unfolding.ts';
import { COMPUTE, type Conversion, EGraph, ENode, type Evidence, rewritten } from './egraph.ts';
import { withParts } from './shapes.ts';

const [p, q] = [variable('p', BOOL), variable('q', BOOL)];

const NOT_RECURSIVE = { structural: true, skips: false, inspected: undefined };

export class Propagation {
  /** The quantified formulas that are true. */
  readonly universals: ENode[] = [];
  readonly #context: Context;
  readonly #graph: EGraph;
  readonly #folded: ReadonlySet<string>;
  readonly #depth: number;

  /** Calls of the `folded` functions are not unfolded, and nor are those of more than this depth. */
  constructor(context: Context, graph: EGraph, folded: ReadonlySet<string>, depth: number) {
    this.#context = context;
    this.#graph = graph;
    this.#folded = folded;
    this.#depth = depth;
  }

  /** Goes on until nothing more follows, or there is a conflict. */
  run(): void {
    const graph = this.#graph;
    graph.close();
    for (let i = 0; i < graph.touched.length && !graph.conflict; i++) {
      if (!graph.touched[i].twin) this.#visit(graph.touched[i]);
      graph.close();
    }
    graph.touched.length = 0;
  }

  #visit(node: ENode): void {
    const { entry, term } = node;
    if (!entry || isArrow(term.type)) return;
    if (isConnective(node)) return this.#connective(node);
    if (entry.name === '=') return this.#equation(node);
    if (isQuantified(term)) {
      if (node.truth && !this.universals.includes(node)) this.#graph.push(this.universals, node);
    } else if (node.expansion) return;
    else if (entry.kind === 'case') this.#analyse(node);
    else if (entry.kind === 'function') this.#unfold(node, entry);
    else if (entry.kind === 'primitive') this.#calculate(node);
  }

  /** The node, with its arguments converted, is taken to `result` by the step. */
  #equate(node: ENode, conversions: readonly (Conversion | undefined)[], step: Step, result: ENode): void {
    this.#graph.merge(node, result, { kind: 'rewriting', conversions, steps: [step] });
  }

  #expand(
    node: ENode,
    conversions: readonly (Conversion | undefined)[],
    step: Step,
    result: Term,
    depth: number,
  ): void {
    const expansion = this.#graph.add(result, depth);
    this.#graph.set(node, 'expansion', expansion);
    this.#equate(node, conversions, step, expansion);
  }

  /** A formula has a value because some others have theirs. */
  #infer(
    node: ENode,
    truth: boolean,
    from: readonly ENode[],
    conclude: (given: Instance[]) => Instance,
  ): void {
    const conversions = from.map(toValue);
    this.#graph.merge(node, truth ? this.#graph.true : this.#graph.false, {
      kind: 'inference',
      conversions,
      conclude: (evidence) => conclude(conversions.map((each) => evidence.instance(each))),
    });
  }

  #connective(node: ENode): void {
    const graph = this.#graph;
    const [a, b] = node.args;
    const name = (node.entry as Entry).name;
    if (a.truth !== undefined) {
      const fact = { kind: 'equation', constant: node.symbol as Constant, index: Number(a.truth) } as const;
      const isDecided = a.truth === (name === 'or');
      const result = !isDecided ? b : name === 'and' ? graph.false : graph.true;
      return this.#equate(
        node,
        [toValue(a)],
        { kind: 'equation', instance: { fact, terms: [b.term] } },
        result,
      );
    }
    if (b.truth !== undefined && (b.truth || name !== 'implies')) {
      const value = b.root.value as ENode;
      const isDecided = b.truth === (name !== 'and');
      const statement = forall([p], equals(apply(node.symbol, [p, value.term]), isDecided ? value.term : p));
      return this.#equate(node, [undefined, toValue(b)], byLaw(statement, [a.term]), isDecided ? value : a);
    }
    if (node.truth === (name === 'and')) this.#decompose(node, name);
    else if (node.truth && b.truth === false)
      this.#infer(a, false, [node, b], ([whole, denial]) => {
        const consequence = by({ fact: asFact(whole, node.term) }, [by(hypothesis(a.term))]);
        const absurdity = by(law(ABSURD, [b.term]), [by(denial), consequence]);
        return law(DENY, [a.term], [{ rule: 'assume', next: absurdity.proof }]);
      });
  }

  /** A true conjunction, or a false disjunction or implication, says what both of its parts are. */
  #decompose(node: ENode, name: string): void {
    const truths = [name !== 'or', name === 'and'];
    const said = (terms: readonly Term[]): Term[] =>
      terms.map((term, i) => (truths[i] ? term : equals(term, FALSE)));
    const terms = node.args.map(({ term }) => term);
    const asConjunction = (): Step =>
      byLaw(forall([p, q], equals(equals(apply(node.symbol, [p, q]), FALSE), and(said([p, q])))), terms);
    for (const [i, part] of node.args.entries())
      this.#infer(part, truths[i], [node], ([whole]) =>
        law([FIRST, SECOND][i], said(terms), [
          by(rewritten(whole, name === 'and' ? [] : [asConjunction()])).proof,
        ]),
      );
  }

  #equation(node: ENode): void {
    const graph = this.#graph;
    const [a, b] = node.args;
    if (a.root === b.root) return this.#equate(node, [{ from: a, to: b }], COMPUTE, graph.true);
    if (node.truth) {
      const holds = toValue(node);
      const conclude = (evidence: Evidence): Instance =>
        rewritten(evidence.instance(holds), b === graph.true ? [COMPUTE] : []);
      graph.merge(a, b, { kind: 'inference', conversions: [holds], conclude });
      if (!isArrow(a.term.type)) return;
    }
    const [x, y] = [a.root.value, b.root.value];
    if (a.truth || b.truth) {
      const conversions = b.truth ? [undefined, toValue(b)] : [toValue(a)];
      this.#equate(node, conversions, COMPUTE, b.truth ? a : b);
    } else if (node.truth === false && (a.truth === false || b.truth === false)) {
      const [open, known] = b.truth === false ? [a, b] : [b, a];
      const isFalse = toValue(known);
      const conclude = (evidence: Evidence, denial: Conversion): Instance => {
        const swap: Step[] = known === a ? [{ kind: 'swap' }] : [];
        const steps: Step[] = [...swap, { kind: 'argument', index: 1, steps: evidence.steps(isFalse) }];
        const twice = forall([p], equals(equals(equals(p, FALSE), FALSE), p));
        return rewritten(evidence.instance(denial), [
          { kind: 'argument', index: 0, steps },
          byLaw(twice, [open.term]),
        ]);
      };
      const denial = toValue(node);
      graph.merge(open, graph.true, {
        kind: 'inference',
        conversions: [isFalse, denial],
        conclude: (evidence) => conclude(evidence, denial),
      });
    } else if (!node.expansion && ((x && y) || isArrow(a.term.type))) {
      const result = compute(this.#context.symbols, equals((x ?? a).term, (y ?? b).term)) as Term;
      this.#expand(node, x && y ? node.args.map(toValue) : [], COMPUTE, result, node.depth);
    }
  }

  #analyse(node: ENode): void {
    const [subject] = node.args;
    const { value } = subject.root;
    if (!value) return this.#graph.set(node, 'blocker', subject);
    const { symbols } = this.#context;
    const result = compute(symbols, withParts(symbols, node.term, [value.term])) as Term;
    this.#expand(node, [toValue(subject)], COMPUTE, result, node.depth);
  }

  #unfold(node: ENode, entry: Entry & FunctionEntry): void {
    const graph = this.#graph;
    const { symbols, recursion, theory } = this.#context;
    if (entry.name === 'not') {
      const step = byLaw(forall([p], equals(not(p), equals(p, FALSE))), argsOf(node.term));
      return this.#expand(node, [], step, equals(argsOf(node.term)[0], FALSE), node.depth);
    }
    if (this.#folded.has(entry.name) || !theory.terminates(entry.name)) return;
    // Follows the case tree through the values of the arguments, and notes how each is to be brought to its value.
    const conversions: (Conversion | undefined)[] = [];
    const places = new Map<Variable, Place>();
    if (entry.tree.kind === 'split')
      entry.definition.params.forEach((param, index) =>
        places.set(param, { node: node.args[index], list: conversions, index }),
      );
    let [{ tree }, { depth }] = [entry, node];
    while (tree.kind === 'split') {
      const { node: subject, list, index } = places.get(tree.subject) as Place;
      const { value } = subject.root;
      if (!value) {
        if (node.blocker !== subject && list !== conversions) graph.push(subject.root.parents, node);
        return graph.set(node, 'blocker', subject);
      }
      const parts: (Conversion | undefined)[] = [];
      const branch = tree.branches[(value.entry as Entry & { kind: 'constructor' }).index];
      list[index] = { from: subject, to: value, parts };
      branch.fields.forEach((field, i) => places.set(field, { node: value.args[i], list: parts, index: i }));
      [tree, depth] = [branch.tree, entry.group.length > 0 ? Math.max(depth, value.depth) : depth];
    }
    const { structural, skips, inspected } = entry.group.length > 0 ? recursion.shape(entry) : NOT_RECURSIVE;
    if (inspected !== undefined && !node.args[inspected].root.value)
      return graph.set(node, 'blocker', node.args[inspected]);
    if (node.blocker) graph.set(node, 'blocker', undefined);
    if (depth > this.#depth && entry.group.length > 0) return;
    const cost =
      entry.group.length === 0 || recursion.shape(entry).isRelay
        ? 0
        : structural || skips || inspected !== undefined
          ? SMT.structuralUnfolding
          : 1;
    const { term, steps } = clauseAt(symbols, converted(symbols, node, conversions)) as Rewritten;
    this.#expand(node, conversions, steps[0], term, depth + cost);
  }

  /** Operations on numbers that are known, the normal forms of sums and products, and the order of parts. */
  #calculate(node: ENode): void {
    const { symbols } = this.#context;
    const conversions = node.args.map((arg) => (arg.root.value ? toValue(arg) : undefined));
    const computed = compute(symbols, converted(symbols, node, conversions));
    if (computed) return this.#expand(node, conversions, COMPUTE, computed, node.depth);
    const result = node.term.type === BOOL ? node.term : ringForm(this.#context, node.term);
    if (result !== node.term) this.#expand(node, [], { kind: 'ring', result }, result, node.depth);
  }
}

/** A part of a call's arguments, and where its conversion goes. */
interface Place {
  readonly node: ENode;
  readonly list: (Conversion | undefined)[];
  readonly index: number;
}

export function isConnective({ entry, args }: ENode): boolean {
  return args.length === 2 && CONNECTIVES.includes(entry?.name as string);
}

export function toValue(node: ENode): Conversion {
  return { from: node, to: node.root.value as ENode };
}

/** A node's term with its arguments converted. */
export function converted(
  symbols: Symbols,
  node: ENode,
  conversions: readonly (Conversion | undefined)[] = [],
): Term {
  if (conversions.length === 0) return node.term;
  const parts = node.args.map(({ term }, i) => {
    const conversion = conversions[i];
    return conversion ? converted(symbols, conversion.to, conversion.parts) : term;
  });
  return withParts(symbols, node.term, parts);
}

/** What an instance says, which is `formula`, as a fact that may take terms and proofs of its own. */
export function asFact(instance: Instance, formula: Term): Fact {
  const { fact, terms = [], proofs = [], steps = [] } = instance;
  const isBare = terms.length + proofs.length + steps.length === 0;
  return isBare ? fact : { kind: 'claim', formula, proof: { rule: 'apply', instance } };
}

function byLaw(statement: Term, terms: readonly Term[]): Step {
  return { kind: 'equation', instance: law(statement, terms) };
}
