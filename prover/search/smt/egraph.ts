/**
 * An E-graph: terms in classes of equal ones, closed under congruence. A formula is true if it is in the class of
 * `True`. Each merge keeps its reason, as Nieuwenhuis and Oliveras do, and all changes can be undone.
 */
import type { Entry, Instance, Step, Symbols } from '../../trusted/kernel/index.ts';
import { and, equals, FALSE, TRUE } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { isArrow } from '../../trusted/logic/types.ts';
import { Effort } from '../effort.ts';
import { conjunctOf } from '../laws.ts';
import { listIn } from '../lists.ts';
import { shapeOf } from './shapes.ts';

export class ENode {
  /** The representative of its class. The four fields after `next` are valid only there. */
  root: ENode = this;
  /** The members of a class form a ring. */
  next: ENode = this;
  size = 1;
  /** The nodes that have to be looked at again when the class grows. */
  readonly parents: ENode[] = [];
  /** A member that is a constructor term or a number. */
  value: ENode | undefined;
  oldest: ENode = this;
  /** A congruent node that stands for this one. */
  twin: ENode | undefined;
  /** What it has been unfolded or computed to. */
  expansion: ENode | undefined;
  /** What a lemma says that it equals, in simpler terms. No split and no further lemma is then sought for its sake. */
  replacement: ENode | undefined;
  /** The term whose constructor it is waiting for. */
  blocker: ENode | undefined;
  /** The way towards the root of its tree of reasons. */
  edge: Edge | undefined;
  /** How many unfoldings, splits and instances it took to come to this term. */
  depth: number;
  readonly id: number;
  readonly term: Term;
  readonly symbol: Term;
  readonly args: readonly ENode[];
  readonly entry: Entry | undefined;

  constructor(id: number, term: Term, symbols: Symbols, args: readonly ENode[], depth: number) {
    this.id = id;
    this.term = term;
    this.symbol = shapeOf(symbols, term).symbol;
    this.args = args;
    this.entry = symbols.headEntry(term);
    this.depth = depth;
    const isValue = term.kind === 'literal' || (this.entry?.kind === 'constructor' && !isArrow(term.type));
    this.value = isValue ? this : undefined;
  }

  /** Whether the formula is known to be true, or false. */
  get truth(): boolean | undefined {
    const value = this.root.value?.term;
    return value === TRUE ? true : value === FALSE ? false : undefined;
  }

  *members(): Generator<ENode> {
    yield this;
    for (let member = this.next; member !== this; member = member.next) yield member;
  }
}

/** Takes a term to an equal one, and then each part of that through a conversion of its own. */
export interface Conversion {
  readonly from: ENode;
  readonly to: ENode;
  readonly parts?: readonly (Conversion | undefined)[];
  /** The edges from the one to the other, once they have been asked for. */
  path?: readonly Edge[];
}

/** What a reason may ask for when its derivation is written. */
export interface Evidence {
  steps(conversion: Conversion): readonly Step[];
  /** That the conversion's `from` has its `to` for a value. */
  instance(conversion: Conversion): Instance;
}

export type Reason =
  /** A hypothesis of the goal, or of the case at that level. */
  | { readonly kind: 'assumed'; readonly level: number }
  /** The parts of the left term are converted, and the steps take the result to the right one. */
  | {
      readonly kind: 'rewriting';
      readonly conversions: readonly (Conversion | undefined)[];
      readonly steps: readonly Step[];
    }
  | {
      readonly kind: 'inference';
      readonly conversions: readonly Conversion[];
      readonly conclude: (evidence: Evidence) => Instance;
    };

/** A case of the search. The outermost has level 0. */
export interface Scope {
  readonly level: number;
}

export interface Edge {
  readonly left: ENode;
  readonly right: ENode;
  readonly reason: Reason;
  readonly scope: Scope;
  /** As a bit set, the levels of the cases that it rests on, once they have been asked for. */
  levels?: bigint;
}

export class EGraph {
  readonly nodes: ENode[] = [];
  /** The nodes that are new, or of whose arguments or value more is known than when they were last taken from here. */
  readonly touched: ENode[] = [];
  readonly true: ENode;
  readonly false: ENode;
  scope: Scope = { level: 0 };
  /** Between two different values that have turned out to be equal. */
  conflict: Conversion | undefined;
  readonly #symbols: Symbols;
  readonly #effort: Effort;
  readonly #byTerm = new Map<Term, ENode>();
  readonly #byName = new Map<string | Term, ENode[]>();
  /** By the hash of a symbol and the classes of its arguments. An entry may be out of date. */
  readonly #bySignature = new Map<number, ENode[]>();
  readonly #pending: Edge[] = [];
  readonly #trail: (() => void)[] = [];

  constructor(symbols: Symbols, effort: Effort) {
    this.#symbols = symbols;
    this.#effort = effort;
    this.false = this.add(FALSE, 0);
    this.true = this.add(TRUE, 0);
  }

  find(term: Term): ENode | undefined {
    return this.#byTerm.get(term);
  }

  /** The applications of a constant, at any types, or of a variable. */
  headedBy(head: Term): readonly ENode[] {
    return this.#byName.get(keyOf(head)) ?? [];
  }

  add(term: Term, depth: number): ENode {
    const known = this.#byTerm.get(term);
    if (known) return known;
    this.#effort.spend(1);
    const args = shapeOf(this.#symbols, term).parts.map((part) => this.add(part, depth));
    const node = new ENode(this.nodes.length, term, this.#symbols, args, depth);
    this.push(this.nodes, node);
    this.#byTerm.set(term, node);
    this.#trail.push(() => this.#byTerm.delete(term));
    if (term.kind === 'application') this.push(listIn(this.#byName, keyOf(term.head)), node);
    for (const arg of args) this.push(arg.root.parents, node);
    if (args.length > 0) this.#index(node);
    this.touched.push(node);
    return node;
  }

  /** It takes effect in `close`. */
  merge(left: ENode, right: ENode, reason: Reason): void {
    if (left.root !== right.root) this.#pending.push({ left, right, reason, scope: this.scope });
  }

  /** Makes the merges that are waiting, and those that follow by congruence, unless one is a conflict. */
  close(): void {
    for (let i = 0; i < this.#pending.length && !this.conflict; i++) this.#unite(this.#pending[i]);
    this.#pending.length = 0;
  }

  /** An assignment that `backtrack` undoes. */
  set<T extends object, K extends keyof T>(owner: T, key: K, value: T[K]): void {
    const old = owner[key];
    owner[key] = value;
    this.#trail.push(() => (owner[key] = old));
  }

  /** Likewise. */
  push<T>(list: T[], item: T): void {
    list.push(item);
    this.#trail.push(() => list.pop());
  }

  get mark(): number {
    return this.#trail.length;
  }

  backtrack(mark: number): void {
    while (this.#trail.length > mark) (this.#trail.pop() as () => void)();
    this.#pending.length = this.touched.length = 0;
    this.conflict = undefined;
  }

  /** The levels that a conversion rests on. Its edges are noted in it, and so outlast backtracking. */
  explain(conversion: Conversion): bigint {
    const { from, to, parts = [] } = conversion;
    let levels = 0n;
    for (const edge of (conversion.path ??= pathBetween(from, to))) levels |= this.#levelsOf(edge);
    for (const part of parts) if (part) levels |= this.explain(part);
    return levels;
  }

  #levelsOf(edge: Edge): bigint {
    const { reason } = edge;
    if (edge.levels !== undefined) return edge.levels;
    if (reason.kind === 'assumed') return (edge.levels = 1n << BigInt(reason.level));
    let levels = 0n;
    for (const conversion of reason.conversions) if (conversion) levels |= this.explain(conversion);
    return (edge.levels = levels);
  }

  #unite(edge: Edge): void {
    const { left, right } = edge;
    let [small, large] = [left.root, right.root];
    if (small === large) return;
    this.#effort.spend(1);
    makeRoot(left);
    left.edge = edge;
    this.#trail.push(() => ((left.edge === edge ? left : right).edge = undefined));
    // The class that learns its value is the one whose parents need another look.
    if (!small.value === !large.value ? small.size > large.size : small.value)
      [small, large] = [large, small];
    if (small.value && large.value && !this.#equateFields(small.value, large.value)) return;

    const learnsTruth = !small.value && large.truth !== undefined;
    for (let member = small.next; ; member = member.next) {
      member.root = large;
      if (learnsTruth) this.touched.push(member);
      if (member === small) break;
    }
    const [{ oldest }, count] = [large, large.parents.length];
    [small.next, large.next] = [large.next, small.next];
    large.size += small.size;
    if (small.oldest.id < oldest.id) large.oldest = small.oldest;
    for (const parent of small.parents) if (!parent.twin) large.parents.push(parent);
    this.#trail.push(() => {
      [small.next, large.next] = [large.next, small.next];
      large.size -= small.size;
      large.oldest = oldest;
      large.parents.length = count;
      for (let member = small.next; member.root !== small; member = member.next) member.root = small;
    });
    for (const parent of small.parents) {
      if (parent.twin) continue;
      this.#index(parent);
      this.touched.push(parent);
    }
  }

  /** Constructors are injective, and differ from one another. False if there is a conflict. */
  #equateFields(a: ENode, b: ENode): boolean {
    const same: Conversion = { from: a, to: b };
    if (a.symbol !== b.symbol) this.conflict = same;
    for (const [i, field] of this.conflict ? [] : a.args.entries()) {
      const conclude = (evidence: Evidence): Instance => {
        const whole = and(a.args.map((each, j) => equals(each.term, b.args[j].term)));
        const wanted = equals(field.term, b.args[i].term);
        const instance = conjunctOf(whole, wanted, rewritten(evidence.instance(same), [COMPUTE]));
        return b.args[i].term === TRUE ? rewritten(instance, [COMPUTE]) : instance;
      };
      this.merge(field, b.args[i], { kind: 'inference', conversions: [same], conclude });
    }
    return !this.conflict;
  }

  /** Files a node under its present signature, or merges it with the node that has that already. */
  #index(node: ENode): void {
    const isEquation = node.entry?.name === '=' && node.args.length === 2;
    let hash = node.symbol.id;
    for (const { root } of node.args)
      hash = (Math.imul(hash, isEquation ? 1 : 0x01000193) + root.id) & 0x3fffffff;
    const bucket = listIn(this.#bySignature, hash);
    for (const other of bucket) {
      if (other === node || other.twin || other.symbol !== node.symbol) continue;
      const isStraight = haveEqual(node.args, other.args);
      if (!isStraight && !(isEquation && haveEqual(node.args, other.args.toReversed()))) continue;
      const targets = isStraight ? other.args : other.args.toReversed();
      const conversions = node.args.map((from, i) => ({ from, to: targets[i] }));
      this.merge(node, other, {
        kind: 'rewriting',
        conversions,
        steps: isStraight ? [] : [{ kind: 'swap' }],
      });
      const [kept, spare] = node.expansion && !other.expansion ? [node, other] : [other, node];
      this.set(spare, 'twin', kept);
      if (spare.depth < kept.depth) {
        this.set(kept, 'depth', spare.depth);
        this.touched.push(kept);
      }
      if (spare === node) return;
      break;
    }
    this.push(bucket, node);
  }
}

export const COMPUTE: Step = { kind: 'compute' };

/** What an instance says, taken through further steps. */
export function rewritten(instance: Instance, steps: readonly Step[]): Instance {
  return steps.length === 0 ? instance : { ...instance, steps: [...(instance.steps ?? []), ...steps] };
}

function keyOf(head: Term): string | Term {
  return head.kind === 'constant' ? head.name : head;
}

function haveEqual(some: readonly ENode[], others: readonly ENode[]): boolean {
  return some.length === others.length && some.every(({ root }, i) => root === others[i].root);
}

export function otherEnd({ left, right }: Edge, end: ENode): ENode {
  return end === left ? right : left;
}

/** Turns the edges between a node and the root of its tree of reasons around. */
function makeRoot(start: ENode): void {
  let [node, incoming]: [ENode, Edge | undefined] = [start, undefined];
  for (;;) {
    const { edge } = node;
    node.edge = incoming;
    if (!edge) return;
    [node, incoming] = [otherEnd(edge, node), edge];
  }
}

function pathBetween(from: ENode, to: ENode): readonly Edge[] {
  const [up, down] = [from, to].map((start) => {
    const edges: Edge[] = [];
    for (let node = start; node.edge; node = otherEnd(node.edge, node)) edges.push(node.edge);
    return edges;
  });
  while (up.length > 0 && up.at(-1) === down.at(-1)) {
    up.pop();
    down.pop();
  }
  return [...up, ...down.reverse()];
}
