/** Tarjan's strongly connected components of what `roots` reach. Each comes after all those that it points to. */
export function components<Node>(
  roots: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
): Node[][] {
  const found: Node[][] = [];
  const stack: Node[] = [];
  const positions = new Map<Node, number>();

  // The path is kept here, as a chain of definitions may be longer than the call stack.
  const path = [{ position: -1, lowest: -1, rest: roots[Symbol.iterator]() }];
  for (;;) {
    const visit = path[path.length - 1];
    const next = visit.rest.next();
    if (!next.done) {
      const known = positions.get(next.value);
      if (known === undefined) {
        const position = stack.push(next.value) - 1;
        positions.set(next.value, position);
        path.push({ position, lowest: position, rest: successors(next.value)[Symbol.iterator]() });
      } else visit.lowest = Math.min(visit.lowest, known);
      continue;
    }
    path.pop();
    const caller = path.at(-1);
    if (!caller) break;
    if (visit.lowest < visit.position) caller.lowest = Math.min(caller.lowest, visit.lowest);
    else {
      const component = stack.splice(visit.position);
      for (const member of component) positions.set(member, Infinity);
      found.push(component);
    }
  }
  return found;
}
