/**
 * Tarjan's strongly connected components, each after those that it reaches.
 * It keeps its own stack, since a chain of calls can be longer than JavaScript's.
 */
export function components<Node>(roots: Iterable<Node>, successors: (node: Node) => Iterable<Node>): Node[][] {
  const found: Node[][] = [];
  const open: Node[] = [];
  /** A node's place in `open`, or Infinity once its component is complete. */
  const places = new Map<Node, number>();
  const path: { place: number; lowest: number; rest: Iterator<Node> }[] = [];
  const enter = (node: Node) => {
    places.set(node, open.length);
    path.push({ place: open.length, lowest: open.length, rest: successors(node)[Symbol.iterator]() });
    open.push(node);
  };
  for (const root of roots) {
    if (!places.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.next();
      if (!next.done) {
        const place = places.get(next.value);
        if (place === undefined) enter(next.value);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, top.lowest);
      if (top.lowest < top.place) continue;
      const component = open.splice(top.place);
      for (const node of component) places.set(node, Infinity);
      found.push(component);
    }
  }
  return found;
}
