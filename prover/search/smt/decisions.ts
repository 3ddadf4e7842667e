/**
 * Chooses the next case split. Only what the truth of the hypotheses depends on is looked at: not the second part of a
 * conjunction that is false by its first, nor the arguments that an unfolded call has dropped.
 */
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { SMT } from '../tuning.ts';
import { ENode } from './egraph.ts';
import { isConnective } from './propagation.ts';

/** A split on a term's constructor or, for a quantifier that is false, the naming of a witness. */
export interface Decision {
  readonly subject: ENode;
  readonly cost: number;
  /** It unrolls a recursion or a recursive value, which one more split always could. */
  readonly isOptional: boolean;
  /** The call or the case analysis that waits for it. */
  readonly waiting?: ENode;
}

export interface Survey {
  /** The cheapest that is not optional, if there is one, and of several the first. */
  readonly decision: Decision | undefined;
  /** The calls that matter and that have not been unfolded. */
  readonly stuck: readonly ENode[];
}

/** What a split adds to the depth, in place of its usual `weight`. At `Infinity` it is never made. */
export type Weigher = (subject: ENode, waiting: ENode | undefined, weight: number) => number;

export function survey(
  { symbols, recursion, effort }: Context,
  roots: readonly ENode[],
  most: number,
  weigh?: Weigher,
): Survey {
  const costs = new Map<ENode, number>();
  const stuck: ENode[] = [];
  let decision: Decision | undefined;

  /** Within how many unfolded calls that recur under a guard the present node lies. */
  let guarded = 0;
  /** The unfolded recursive calls that the present node lies in, the innermost last. */
  const enclosing: ENode[] = [];

  function offer(subject: ENode, at: ENode, usual: number, waiting?: ENode): number {
    const weight = weigh?.(subject, waiting, usual) ?? usual;
    const isOptional = weight >= SMT.splits.measure || guarded > 1;
    const cost = at.depth + (guarded > 1 ? Math.max(weight, SMT.splits.measure - 1) : weight);
    if (
      !decision ||
      (isOptional === decision.isOptional ? cost < decision.cost : !isOptional && cost <= most)
    )
      decision = cost <= most ? { subject, cost, isOptional, waiting } : decision;
    return cost;
  }

  /** The least cost of a decision within a node. */
  function visit(node: ENode): number {
    let cost = costs.get(node);
    if (cost === undefined) {
      costs.set(node, Infinity);
      costs.set(node, (cost = inspect(node)));
    }
    return cost;
  }

  function visitAll(nodes: readonly ENode[]): number {
    let least = Infinity;
    for (const node of nodes) least = Math.min(least, visit(node));
    return least;
  }

  function inspect(node: ENode): number {
    const { twin, expansion, blocker, entry, term, args } = node;
    if (isArrow(term.type)) return Infinity;
    if (isConnective(node)) return inConnective(node);
    if (twin)
      return Math.min(
        visit(twin),
        expansion ? visit(expansion) : Infinity,
        twin.expansion && entry?.kind !== 'primitive' && entry?.kind !== 'case' ? Infinity : visitAll(args),
      );
    if (entry?.name === '=') return inEquation(node);
    if (expansion) return inUnfolded(node);
    if (node.replacement) return visit(node.replacement);
    if (isQuantified(term)) return node.truth === false ? offer(node, node, -node.depth) : Infinity;
    if (entry?.kind === 'function' || entry?.kind === 'unspecified') stuck.push(node);
    if (!blocker) return visitAll(args);
    const call = entry?.kind === 'case' ? callWaitingFor(blocker) : undefined;
    if (call && !stuck.includes(call)) stuck.push(call);
    const weight = call ? SMT.splits.begunRecursion : weightOf(node, blocker);
    if (blocker.term.type === BOOL) return offer(blocker, node, weight, node);
    // A split within the blocker may well decide it.
    const inner = visit(blocker);
    return Math.min(
      inner <= node.depth + weight + SMT.innerFirst ? inner : offer(blocker, node, weight, node),
      visitAll(args),
    );
  }

  function inUnfolded(node: ENode): number {
    const isRecursive = node.entry?.kind === 'function' && node.entry.group.length > 0;
    if (isRecursive) enclosing.push(node);
    const cost = isGuarded(node) ? inGuarded(node) : visit(node.expansion as ENode);
    if (isRecursive) enclosing.pop();
    return cost;
  }

  /**
   * A call that matches a recursive argument only after a guard has been unfolded, and yet is as good as stuck on that.
   * An induction along the function leaves its own variable to be split once.
   */
  function callWaitingFor({ root, term }: ENode): ENode | undefined {
    const call = enclosing.at(-1);
    if (weigh || !recursion.isRecursive(term.type) || !call?.args.some((arg) => arg.root === root))
      return undefined;
    return term.kind !== 'variable' || enclosing.at(-2)?.symbol === call.symbol ? call : undefined;
  }

  /** With a weigher, that alone says how far a recursion over a list or a tree is followed. */
  function isGuarded({ entry, args }: ENode): boolean {
    if (weigh && args.some(({ term }) => recursion.isRecursive(term.type))) return false;
    const shape = entry?.kind === 'function' && entry.group.length > 0 && recursion.shape(entry);
    return shape && !shape.structural && !shape.skips && !shape.isRelay && shape.inspected === undefined;
  }

  /** A recursive call within another is as good as stuck while its guard is open. */
  function inGuarded(node: ENode): number {
    guarded++;
    const cost = visit(node.expansion as ENode);
    if (--guarded > 0 && !node.root.value) stuck.push(node);
    return cost;
  }

  function inConnective(node: ENode): number {
    const [a, b] = node.args;
    const name = node.entry?.name;
    if (a.truth === (name === 'or')) return visit(a);
    if (b.truth === (name !== 'and')) return visit(b);
    return a.truth === undefined ? offer(a, node, 1) : visitAll(node.args);
  }

  function inEquation(node: ENode): number {
    const open = node.args.filter(({ root }) => !root.value);
    const { type } = node.args[0].term;
    if (type === BOOL && open.length === 2) return offer(open[0], node, 1);
    const inner = visitAll(node.expansion ? [node.expansion, ...node.args] : node.args);
    if (node.truth !== false || open.length === 0 || !symbols.datatype(type)) return inner;
    const isRecord = symbols.constructors(type).length === 1;
    if (open.length === 2 && !isRecord) return inner;
    const isLeftOne =
      symbols.constructors(type).length === 2 && node.args.some(({ root }) => root.value?.args.length === 0);
    const weight =
      isLeftOne && open[0].args.length > 0
        ? 1
        : recursion.isRecursive(type)
          ? SMT.splits.begunRecursion
          : SMT.splits.measure;
    return Math.min(inner, offer(open[0], node, weight));
  }

  function weightOf(node: ENode, { term: { type } }: ENode): number {
    const { entry, args, root, term } = node;
    const { splits } = SMT;
    if (symbols.constructors(type).length === 1) return splits.record;
    if (!recursion.isRecursive(type)) return 1;
    if (entry?.kind !== 'function' || entry.group.length === 0) {
      const isMeasure = entry?.kind === 'function' && !recursion.holdsRecursive(term.type);
      return isMeasure && !showsEmpty(node) ? splits.measure : splits.helper;
    }
    const { matched } = recursion.shape(entry);
    const isBegun =
      args.some((arg, i) => matched[i] && arg.root.value) ||
      (root.value && term.type !== BOOL && symbols.datatype(term.type)?.constructors.length !== 1);
    return isBegun ? splits.begunRecursion : splits.recursion;
  }

  visitAll(roots);
  effort.spend(costs.size >> 4);
  return { decision, stuck };
}

/** Whether a plain predicate has the value that it gives only for a constructor with no fields, as `null` has `True`. */
function showsEmpty({ entry, root }: ENode): boolean {
  const clauses = entry?.kind === 'function' ? entry.clauses : [];
  const fitting = clauses.filter(({ body }) => body.kind !== 'constant' || body === root.value?.term);
  return !!root.value && fitting.length > 0 && fitting.every(({ variables }) => variables.length === 0);
}

/** The nodes under some roots, but for those in a part of a formula that no longer matters. Only they call for instances. */
export function liveUnder(roots: readonly ENode[]): ReadonlySet<ENode> {
  const live = new Set(roots);
  for (const node of live) {
    const { args, twin, expansion, entry } = node;
    const isDecided = isConnective(node) && args[0].truth === (entry?.name === 'or');
    for (const arg of isDecided ? [args[0]] : args) live.add(arg);
    if (twin && !isConnective(node)) live.add(twin);
    if (expansion) live.add(expansion);
    if (node.root.value) live.add(node.root.value);
  }
  return live;
}
