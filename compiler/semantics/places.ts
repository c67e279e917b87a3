/**
 * Place or copy. An Expanded result is a copy, except where a message is sent straight to it: `points.item 3.move`
 * moves the point that is in the array. The checker notes that on the send, and on the method that can answer a place.
 */
import { type Local, type Typed, walk } from "./typed-tree";
import { isExpanded, type Type } from "./types";

/** Is it an Expanded value that a message can change? No message changes a number. */
export function isExpandedObject(type: Type | undefined): boolean {
  if (!type || !isExpanded(type) || type.prototype.nativeElement) return false;
  return (type.prototype.scalar?.kind ?? "opaque") === "opaque";
}

/** The expression that gives a list's last value. */
export function resultOf(node: Typed): Typed {
  if (node.kind === "probed") return resultOf(node.value);
  if (node.kind === "let") return resultOf(node.body);
  const last = node.kind === "group" ? node.items.at(-1) : undefined;
  return last?.isResult ? resultOf(last.value) : node;
}

/** Notes on the send that gives this expression's value that it is wanted where it lies. */
export function inPlace(node: Typed, place: "always" | "if asked"): Typed {
  if (node.types.length !== 1 || !isExpandedObject(node.types[0])) return node;
  if (node.kind === "send") return { ...node, place };
  if (node.kind === "let") return { ...node, body: inPlace(node.body, place) };
  const last = node.kind === "group" ? node.items.at(-1) : undefined;
  if (node.kind !== "group" || !last?.isResult) return node;
  return { ...node, items: [...node.items.slice(0, -1), { ...last, value: inPlace(last.value, place) }] };
}

/** May the value of this body be kept somewhere that outlives the call? */
export function answersPlace(body: Typed): boolean {
  if (body.types.length !== 1 || !isExpandedObject(body.types[0])) return false;
  const result = resultOf(body);
  if (result.kind === "local") return result.local.kind === "static";
  return result.kind === "self" || result.kind === "send" || (result.kind === "intrinsic" && result.name === "item");
}

/** What the C code of a body takes the address of, as in `&@count`. Such an argument is the caller's own variable. */
export function addressedIn(body: Typed): Set<Local | "self"> {
  const addressed = new Set<Local | "self">();
  walk(body, (node) => {
    if (node.kind !== "external") return;
    node.parts.forEach((part, index) => {
      const before = node.parts[index - 1];
      if (typeof part === "string" || typeof before !== "string" || !TAKES_ADDRESS.test(before)) return;
      if (part.kind === "self") addressed.add("self");
      else if (part.kind === "local" && part.local.kind === "argument") addressed.add(part.local);
    });
  });
  return addressed;
}

/** An "&" with no operand on its left. A cast, as in `(void *)&`, is none. */
const TAKES_ADDRESS = /(^|[^\w\s)\]&]|\*\s*\)|\breturn)\s*&[\s(]*$/;
