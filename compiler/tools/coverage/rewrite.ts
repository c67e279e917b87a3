/** Puts probes around the nodes of a typed tree. */
import { type Probe, type Typed, walk } from "../../semantics/typed-tree";

export interface Probes {
  readonly before?: Probe;
  readonly after?: Probe;
}

/** Of a node's probes, the first is outermost. There is no recursion, because a chain of sends can be very long. */
export function withProbes(root: Typed, probes: ReadonlyMap<Typed, readonly Probes[]>): Typed {
  const nodes: Typed[] = [];
  walk(root, (node) => nodes.push(node));
  const rewritten = new Map<Typed, Typed>();
  const now = (node: Typed) => rewritten.get(node) ?? node;
  for (const node of nodes.reverse()) {
    const { types, span } = node;
    const wrap = (value: Typed, own: Probes): Typed => ({ ...own, kind: "probed", value, types, span });
    rewritten.set(node, (probes.get(node) ?? []).reduceRight(wrap, withChildren(node, now)));
  }
  return now(root);
}

function withChildren(node: Typed, now: (child: Typed) => Typed): Typed {
  switch (node.kind) {
    case "group":
      return { ...node, items: node.items.map((item) => ({ ...item, value: now(item.value) })) };
    case "let":
      return { ...node, value: now(node.value), body: now(node.body) };
    case "block":
      return { ...node, body: now(node.body) };
    case "send": {
      const { receiver } = node;
      const args = node.args.map(now);
      return {
        ...node,
        args,
        receiver: receiver.kind === "explicit" ? { ...receiver, value: now(receiver.value) } : receiver,
      };
    }
    case "evaluate":
      return { ...node, block: now(node.block), args: node.args.map(now) };
    case "identity":
      return { ...node, left: now(node.left), right: now(node.right) };
    case "attempt":
    case "assign":
    case "probed":
      return { ...node, value: now(node.value) };
    default:
      return node;
  }
}
