/**
 * An Expanded result is a copy, except where a message is sent straight to it. `points.item 3.move` moves the point in
 * the array: there the method is inlined, and answers the place where the value lies.
 */
import type { Method, Typed } from "../semantics/typed-tree";
import { isExpanded } from "../semantics/types";
import type { Context, Receiver } from "./context";
import type { Expr, Global } from "./ir";
import { masterOf } from "./objects";
import { hasLayout } from "./values";

export function isExpandedObject({ types }: Typed): boolean {
  return types.length === 1 && isExpanded(types[0]) && hasLayout(types[0].prototype);
}

/** The expression that gives a body's value. */
export function resultOf(node: Typed): Typed {
  if (node.kind === "probed") return resultOf(node.value);
  const last = node.kind === "group" ? node.items.at(-1) : undefined;
  return last?.isResult ? resultOf(last.value) : node;
}

export function mayAnswerPlace({ program }: Context, method: Method, { self }: Receiver): boolean {
  const result = resultOf(method.body);
  if (result.kind !== "self") return result.kind === "send" || (result.kind === "intrinsic" && result.name === "item");
  // In `POINT.make 1 + POINT.make 2`, the master serves to build two values.
  if (self.kind !== "runtime" || !self.exact) return false;
  return globalAt(self.expr) !== globalAt(masterOf(program, self.exact.prototype).expr);
}

function globalAt(address: Expr): Global | undefined {
  return address.kind === "address" && address.place.kind === "global" ? address.place.global : undefined;
}
