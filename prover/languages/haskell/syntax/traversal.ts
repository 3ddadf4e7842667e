/** Searches any part of a syntax tree. */
import type { Name } from './tree.ts';

type Node = Readonly<Record<string, unknown>>;

const known = new WeakMap<object, readonly Node[]>();

/** All the objects in a tree, without places, each before its parts and those from left to right. */
export function nodesIn(tree: unknown): readonly Node[] {
  if (typeof tree !== 'object' || tree === null) return [];
  const cached = known.get(tree);
  if (cached) return cached;
  const nodes: Node[] = [];
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const part = pending.pop();
    if (typeof part !== 'object' || part === null) continue;
    nodes.push(part as Node);
    for (const [key, inner] of Object.entries(part).reverse()) if (key !== 'place') pending.push(inner);
  }
  known.set(tree, nodes);
  return nodes;
}

/** Every name that is written in a tree, of a value or a type, bound there or not. */
export function namesIn(tree: unknown): Name[] {
  return nodesIn(tree).filter((node): node is Node & Name => 'text' in node);
}
