/** E-matching: finds the instances of lemmas and quantified hypotheses whose triggers are in an E-graph, up to its equations. */
import type { Instance } from '../../trusted/kernel/index.ts';
import { operands } from '../../trusted/logic/formulas.ts';
import { substitution, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { argsOf, headName, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../trusted/logic/types.ts';
import { isUnknown } from '../chaining/unification.ts';
import type { Context } from '../context.ts';
import { instantiate, match } from '../matching.ts';
import { SMT } from '../tuning.ts';
import { EGraph, ENode, type Evidence } from './egraph.ts';
import { asFact, toValue } from './propagation.ts';
import { shapeOf } from './shapes.ts';
import { type Quantified, type Trigger, withTriggers } from './triggers.ts';

/** The node for each variable of a quantifier, and the types for those of a lemma. */
interface Binding {
  readonly nodes: readonly (ENode | undefined)[];
  readonly types: ReadonlyMap<TypeVariable, Type> | undefined;
  /** The greatest depth of a term that has been matched. */
  readonly depth: number;
  /** The first of them. */
  readonly matched?: ENode;
}

interface Source {
  readonly quantified: Quantified;
  /** A lemma's statement, or the node of a formula that is true. */
  readonly origin: Term | ENode;
  /** The instances that have been added. */
  readonly made: Binding[];
}

type Found = (binding: Binding) => void;

const COMPARISONS_PER_STEP = 32;

const analyses = { lemma: new WeakMap<Term, Quantified>(), hypothesis: new WeakMap<Term, Quantified>() };

export class Instantiation {
  /** The formulas of the instances so far. */
  readonly instances: ENode[] = [];
  readonly #context: Context;
  readonly #graph: EGraph;
  readonly #lemmas: readonly Source[];
  readonly #hypotheses = new Map<ENode, Source>();
  #comparisons = 0;
  #live: ReadonlySet<ENode> = new Set();

  constructor(context: Context, graph: EGraph, lemmas: readonly Term[]) {
    this.#context = context;
    this.#graph = graph;
    this.#lemmas = lemmas.map((origin) => this.#source(origin, origin, 'lemma'));
  }

  /** Adds the new instances that have at most this depth, and says whether the graph has grown. */
  run(universals: readonly ENode[], live: ReadonlySet<ENode>, most: number): boolean {
    this.#live = live;
    const [before, size] = [this.instances.length, this.#graph.nodes.length];
    const hypotheses = universals.map((node) => {
      const source = this.#hypotheses.get(node) ?? this.#source(node, node.term, 'hypothesis');
      this.#hypotheses.set(node, source);
      for (const term of source.quantified.ground) this.#graph.add(term, node.depth);
      return source;
    });
    const fresh: (() => void)[] = [];
    for (const source of [...hypotheses, ...this.#lemmas]) {
      const { quantified, origin, made } = source;

      const start: Binding =
        origin instanceof ENode
          ? { nodes: [], types: undefined, depth: 0 }
          : { nodes: [], types: new Map(), depth: 0 };
      for (const [i, trigger] of quantified.triggers.entries())
        this.#matchAll(trigger, start, most - quantified.costs[i], (binding) => {
          this.#context.effort.spend(made.length >> 5);
          if (made.some((other) => isSame(binding, other, quantified.variables.length))) return;
          this.#graph.push(made, binding);
          fresh.push(() => this.#add(source, binding, binding.depth + quantified.costs[i]));
        });
    }
    this.#context.effort.spend(1);
    for (const add of fresh) add();
    return this.instances.length > before || this.#graph.nodes.length > size;
  }

  #count(): void {
    if (++this.#comparisons % COMPARISONS_PER_STEP === 0) this.#context.effort.spend(1);
  }

  #source(origin: Term | ENode, formula: Term, kind: keyof typeof analyses): Source {
    const quantified = analyses[kind].get(formula) ?? withTriggers(this.#context, formula, kind);
    analyses[kind].set(formula, quantified);
    return { quantified, origin, made: [] };
  }

  #add(
    { quantified: { variables, body, simplifies }, origin }: Source,
    { nodes, types, matched }: Binding,
    depth: number,
  ): void {
    const graph = this.#graph;
    const terms = variables.map((_, i) => (nodes[i] as ENode).term);
    const formula = instantiate(body, {
      terms: new Map(substitution(variables, terms)),
      types: types && new Map(types),
    });
    // As `go t [] = go t [] ++ []` is. It says nothing, and would trigger itself without end.
    const [left, right] = operands('=', formula) ?? [];
    if (left && argsOf(right).includes(left)) return;
    // Given `map f (map g xs) = xs`, the law of `map` would compose the functions without end, and square their size.
    if (formula.size > SMT.largestInstance && terms.some(({ kind }) => kind === 'lambda')) return;
    const node = graph.add(formula, depth);
    const conversions = origin instanceof ENode ? [toValue(origin)] : [];
    const conclude = (evidence: Evidence): Instance => ({
      fact:
        origin instanceof ENode
          ? asFact(evidence.instance(conversions[0]), origin.term)
          : {
              kind: 'lemma',
              statement: origin,
              types: typeVariablesOf(origin).map((type) => types?.get(type) ?? type),
            },
      terms,
    });
    graph.merge(node, graph.true, { kind: 'inference', conversions, conclude });
    graph.push(this.instances, node);
    if (!simplifies || !matched) return;
    for (const left of [matched, node.args[0]])
      if (!left.replacement) graph.set(left, 'replacement', node.args[1]);
  }

  #matchAll([first, ...rest]: Trigger, binding: Binding, most: number, found: Found): void {
    if (!first) return found(binding);
    const goOn: Found = (extended) => this.#matchAll(rest, extended, most, found);
    const { recursion } = this.#context;
    const [pattern, value] = operands('=', first) ?? [first];
    const known = isUnknown(pattern) ? binding.nodes[indexOf(pattern as Variable)] : undefined;
    const given =
      known ??
      (value && !pattern.variables.some(isUnknown) && !binding.types
        ? this.#graph.add(pattern, 0)
        : undefined);
    if (given) return value ? this.#match(value, given, binding, most, goOn) : goOn(binding);
    const candidates =
      pattern.kind === 'variable'
        ? this.#graph.nodes.filter(
            (node) =>
              node.term.kind === 'variable' ||
              (node.root.value === node && node.args.length > 0 && !recursion.isRecursive(node.term.type)),
          )
        : this.#graph.headedBy(headOf(pattern));
    for (const node of candidates) {
      this.#count();
      if (
        !this.#live.has(node) ||
        (value?.kind === 'constant' && node.root.value?.symbol !== value && value.type.variables.length === 0)
      )
        continue;
      const then: Found = value ? (extended) => this.#match(value, node, extended, most, goOn) : goOn;
      if (pattern.kind !== 'variable')
        this.#matchMember(pattern, node, { matched: node, ...binding }, most, then);
      else if (node.depth <= most)
        this.#match(pattern, node, { ...binding, depth: Math.max(binding.depth, node.depth) }, most, then);
    }
  }

  /** Against any member of the node's class. */
  #match(pattern: Term, node: ENode, binding: Binding, most: number, found: Found): void {
    if (isUnknown(pattern)) {
      const index = indexOf(pattern as Variable);
      const known = binding.nodes[index];
      if (known) return known.root === node.root ? found(binding) : undefined;
      const typed =
        pattern.type === node.term.type && pattern.type.variables.length === 0
          ? binding
          : withTypes(binding, pattern, node.term);
      if (!typed) return;
      const nodes = [...binding.nodes];
      nodes[index] = node;
      return found({ ...typed, nodes });
    }
    // A call with no unknowns may equal the node only once it is in the graph, and so is unfolded.
    if (
      !binding.types &&
      pattern.kind === 'application' &&
      pattern.type === node.term.type &&
      !pattern.variables.some(isUnknown)
    )
      return this.#graph.add(pattern, 0).root === node.root ? found(binding) : undefined;
    const { value } = node.root;
    if (value?.args.length === 0 && pattern.kind !== 'application')
      return this.#matchMember(pattern, value, binding, most, found);
    const isEmpty = value?.args.length === 0 && this.#context.recursion.isRecursive(node.term.type);
    for (let member = node.next; ; member = member.next) {
      // One that equals its own argument, as `xs ++ []` does, would match its own instances without end, if that may be any term.
      const isCyclic = member.args.some(
        ({ root }, i) => root === member.root && argsOf(pattern)[i]?.kind !== 'application',
      );
      // All the empty lists are in one class. One that only happens to be empty has nothing to do with the others.
      const isStranger =
        isEmpty &&
        member !== (node.twin ?? node) &&
        !member.args.every(({ root }) => root.value?.args.length === 0);
      if ((member.depth === 0 || !isCyclic) && !isStranger)
        this.#matchMember(pattern, member, binding, most, found);
      if (member === node) return;
    }
  }

  #matchMember(pattern: Term, node: ENode, binding: Binding, most: number, found: Found): void {
    this.#count();
    if (node.twin || (node.depth > most && node.args.length > 0)) return;
    const { symbol, parts } = shapeOf(this.#context.symbols, pattern);
    if (parts.length !== node.args.length || headName(symbol) !== headName(node.symbol)) return;
    const isClosed = !binding.types || (symbol.kind === 'constant' && symbol.type.variables.length === 0);
    const typed = isClosed ? symbol === node.symbol && binding : withTypes(binding, symbol, node.symbol);
    if (!typed) return;
    const matchFrom = (i: number, so: Binding): void =>
      i === parts.length
        ? found(so)
        : this.#match(parts[i], node.args[i], so, most, (next) => matchFrom(i + 1, next));
    matchFrom(0, node.depth > typed.depth && parts.length > 0 ? { ...typed, depth: node.depth } : typed);
  }
}

/** The binding with the types that make a symbol of a lemma one of the graph, or a variable fit a term. */
function withTypes(binding: Binding, pattern: Term, term: Term): Binding | undefined {
  const types = binding.types && new Map(binding.types);
  const holes = pattern.variables.filter((v) => isUnknown(v) || v.name.startsWith('#'));
  const fits = match(pattern, term, holes, { terms: new Map(), types });
  return fits ? { ...binding, types } : undefined;
}

function indexOf({ name }: Variable): number {
  return Number(name.slice(1));
}

function isSame(a: Binding, b: Binding, count: number): boolean {
  for (let i = 0; i < count; i++) if (a.nodes[i]?.root !== b.nodes[i]?.root) return false;
  return true;
}
