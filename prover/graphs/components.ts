/** Tarjan's strongly connected components of what `roots` reach. Each comes after all those that it points to. */
export function components<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
): Node[][] {
  const found: Node[][] = [];
  const stack: Node[] = [];
  const positions = new Map<Node, number>();

  function visit(node: Node): number {
    const known = positions.get(node);
    if (known !== undefined) return known;
    const position = stack.push(node) - 1;
    positions.set(node, position);
    let lowest = position;
    for (const next of successors(node)) lowest = Math.min(lowest, visit(next));
    if (lowest < position) return lowest;
    const component = stack.splice(position);
    for (const member of component) positions.set(member, Infinity);
    found.push(component);
    return Infinity;
  }

  for (const root of roots) visit(root);
  return found;
}
