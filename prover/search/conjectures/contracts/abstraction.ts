/** Reads general terms off an open branch: some classes of its E-graph become variables, and others are expressed by those. */
import type { Term, Variable } from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../../trusted/logic/types.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { EGraph, ENode } from '../../smt/egraph.ts';
import { withParts } from '../../smt/shapes.ts';
import { isLogical } from '../../smt/triggers.ts';
import { CONTRACTS } from '../../tuning.ts';

/** A general term, and the node of the branch that it stands for. */
export interface Feature {
  readonly term: Term;
  readonly node: ENode;
}

export class Abstraction {
  readonly #context: Context;
  readonly #graph: EGraph;
  /** By the root of a class. */
  readonly #terms: Map<ENode, Term>;

  constructor(context: Context, graph: EGraph, terms: ReadonlyMap<ENode, Term> = new Map()) {
    this.#context = context;
    this.#graph = graph;
    this.#terms = new Map(terms);
  }

  copy(): Abstraction {
    return new Abstraction(this.#context, this.#graph, this.#terms);
  }

  get variables(): readonly Feature[] {
    return [...this.#terms].flatMap(([node, term]) => (term.kind === 'variable' ? { node, term } : []));
  }

  /** A variable for a node's class. A function keeps its form, and a record its constructor. */
  generalised(node: ENode): Term {
    const { recursion } = this.#context;
    const { root, term } = node;
    const { value } = root;
    if (isArrow(term.type) && term.kind !== 'variable')
      return this.call(node, ({ term: part }) => (part.variables.length === 0 ? part : undefined));
    if (term.type === BOOL && value) return value.term;
    const isRecord = value && recursion.isRecord(term.type);
    const general = this.#terms.get(root) ?? (isRecord ? this.call(value) : this.#fresh(node));
    this.#terms.set(root, general);
    return general;
  }

  /** The node's own symbol on general arguments, but for those that `given` has a term for. */
  call(node: ENode, given: (arg: ENode, index: number) => Term | undefined = () => undefined): Term {
    const parts = node.args.map((arg, i) => given(arg, i) ?? this.generalised(arg));
    return withParts(this.#context.symbols, node.term, parts);
  }

  /** A class's constructors as far down as their types are not recursive, on general fields. */
  shape(node: ENode): Term {
    const { value } = node.root;
    if (!value || value.term.kind === 'literal' || this.#context.recursion.isRecursive(node.term.type))
      return this.generalised(node);
    return this.call(value, (arg) => this.shape(arg));
  }

  /** The calls, comparisons and constructor terms of the branch that can be written with the variables so far, the smallest first. */
  features(excluded: ReadonlySet<ENode>): readonly Feature[] {
    const { symbols, effort } = this.#context;
    const terms = new Map(this.#terms);
    const found = new Map<Term, Feature>();
    let open = this.#graph.nodes.filter((node) => !node.twin && !excluded.has(node) && isExpression(node));
    effort.spend(open.length >> 2);
    for (let round = 0; round <= CONTRACTS.observers + 1; round++) {
      const ready = new Map<ENode, Term>();
      for (const node of open) {
        const parts = node.args.map(({ root }) => terms.get(root));
        if (parts.every((part) => part !== undefined)) ready.set(node, withParts(symbols, node.term, parts));
      }
      for (const [node, term] of ready) {
        const isNamed = !terms.has(node.root) && (term.type !== BOOL || term.kind === 'constant');
        if (isNamed) terms.set(node.root, term);
        if (!isArrow(term.type) && !found.has(term)) found.set(term, { term, node });
      }
      open = open.filter((node) => !ready.has(node));
    }
    return [...found.values()];
  }

  #fresh({ root, term }: ENode): Variable {
    const named = [...root.members()].find((member) => member.term.kind === 'variable')?.term as
      Variable | undefined;
    const like = named ?? term.variables.find(({ type }) => type === term.type);
    return new Namer(this.#terms.values()).fresh(like?.name, term.type);
  }
}

function isExpression(node: ENode): boolean {
  const { term, entry } = node;
  if (!entry) return term.kind === 'literal' || (isArrow(term.type) && term.kind !== 'application');
  return entry.kind !== 'case' && !isQuantified(term) && (entry.kind === 'primitive' || !isLogical(entry));
}

/** The calls of the program's functions that have a class among their arguments. */
export function callsOn({ root }: ENode): readonly ENode[] {
  return [...new Set(root.parents)].filter(
    ({ entry, twin, args, term }) =>
      entry?.kind === 'function' &&
      !isLogical(entry) &&
      !twin &&
      !isArrow(term.type) &&
      args.some((arg) => arg.root === root),
  );
}
