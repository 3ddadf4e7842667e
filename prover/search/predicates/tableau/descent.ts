/** Shows that one value is below another where it is a part of a part, which the E-graph's own computation misses. */
import { operands } from '../../../trusted/logic/formulas.ts';
import { COMPUTE, type Conversion, type EGraph, type ENode } from '../../smt/egraph.ts';

/** How many constructors may lie between the two. */
const DEEPEST = 4;

export function isDescent({ term }: ENode): boolean {
  return operands('below', term) !== undefined;
}

/** Makes a formula `below part whole` true if the constructors that are known of `whole` show it. Says whether it did. */
export function descend(graph: EGraph, node: ENode): boolean {
  const [part, whole] = node.args;
  const way = node.truth !== true && wayDown(whole, part, DEEPEST);
  if (way)
    graph.merge(node, graph.true, { kind: 'rewriting', conversions: [undefined, way], steps: [COMPUTE] });
  return Boolean(way);
}

/** Writes a term as constructors around the given part. */
function wayDown(from: ENode, part: ENode, depth: number): Conversion | undefined {
  const to = from.root.value;
  if (!to || depth === 0) return undefined;
  const parts = to.args.map((field) =>
    field.root === part.root ? { from: field, to: part } : wayDown(field, part, depth - 1),
  );
  return parts.some(Boolean) ? { from, to, parts } : undefined;
}
