/** What the rules need to know of one method. */
import type { Code } from "../../diagnostics/catalogue";
import type { Span } from "../../diagnostics/source";
import type { Checker } from "../../semantics/checker";
import { isData } from "../../semantics/prototype";
import { childrenOf, type Method, type Typed, type TypedOf, unbracketed, walk } from "../../semantics/typed-tree";

export interface Outline {
  readonly checker: Checker;
  readonly method: Method;
  /** Every node of the body, and of the contracts that are written with it. */
  readonly nodes: readonly Typed[];
  report(code: Code, span: Span, message: string): void;
}

export type Rule = (outline: Outline) => void;

export function nodesIn(root: Typed): Typed[] {
  const nodes: Typed[] = [];
  walk(root, (node) => nodes.push(node));
  return nodes;
}

export function ofKind<Kind extends Typed["kind"]>(nodes: readonly Typed[], kind: Kind): TypedOf<Kind>[] {
  return nodes.filter((node): node is TypedOf<Kind> => node.kind === kind);
}

export function receiverOf({ receiver }: TypedOf<"send">): Typed | undefined {
  return receiver.kind === "explicit" ? unbracketed(receiver.value) : undefined;
}

/** Is the slot declared by this prototype of the library? */
export function isSentTo({ slot: { owner } }: TypedOf<"send">, name: string): boolean {
  return owner.file.source.isLibrary && owner.baseName === name;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** An operator of the library's numbers, characters or booleans, all of which only compute. */
export function isPlainOperator(node: Typed): boolean {
  if (node.kind !== "send" || !node.slot.owner.file.source.isLibrary || node.types.length !== 1) return false;
  const [type] = receiverOf(node)?.types ?? [];
  return node.slot.node.selector.endsWith("'") && type?.kind === "object" && type.prototype.scalar !== undefined;
}

const MOST_COMPARED_NODES = 200;

/** The same text for two expressions if they must give the same value. Nothing if the expression may have an effect. */
export function pureKey(root: Typed): string | undefined {
  const nodes = nodesIn(root);
  const labels = nodes.length > MOST_COMPARED_NODES ? [undefined] : nodes.map(labelOf);
  return labels.includes(undefined) ? undefined : labels.filter((label) => label !== "").join(" ");
}

function labelOf(node: Typed): string | undefined {
  switch (node.kind) {
    case "integer":
      return String(node.value);
    case "real":
      return node.digits;
    case "null":
    case "self":
      return node.kind;
    case "local":
      return `${node.local.name}@${node.local.span.start}`;
    case "identity":
      return node.isNegated ? "!=" : "=";
    case "block":
      return node.parameters.length === 0 ? "" : undefined;
    case "group":
      return unbracketed(node) === node ? undefined : "";
    case "send":
      return isPlainOperator(node) || isData(node.slot)
        ? `${node.slot.node.selector}/${childrenOf(node).length}`
        : undefined;
    default:
      return undefined;
  }
}
