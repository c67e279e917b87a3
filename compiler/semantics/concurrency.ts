/** What can be known of concurrent prototypes (COP) before a program runs. */
import type { Context } from "./context";
import { isData, isParentSlot, type Prototype, type Slot } from "./prototype";
import { type Typed, type TypedOf, unbracketed } from "./typed-tree";
import { conforms, isBlock, showType, type Type } from "./types";
import { CLONE, KNOWN } from "./well-known";

export function isConcurrent(type: Type | undefined): boolean {
  return type?.kind === "object" && type.prototype.isConcurrent;
}

/** Nothing in such an object can change, so every environment may share it. */
export function hasNoData(prototype: Prototype): boolean {
  const { assignedNames, recodedNames } = prototype.file;
  const isFixed = ({ node }: Slot) => !assignedNames.has(node.selector) && !recodedNames.has(node.selector);
  const own = [...prototype.slots.values()].filter(({ node }) => !node.isShared);
  return (
    !prototype.scalar &&
    own.every((slot) => isFixed(slot) && (isParentSlot(slot.node) || !isData(slot))) &&
    prototype.parents.every(
      ({ node, type }) => node.isShared || type.prototype.isConcurrent || hasNoData(type.prototype),
    )
  );
}

/** OBJECT's slots are about the receiver itself, so a concurrent parent does not take them over. */
export function isOfEveryObject({ owner }: Slot): boolean {
  const { isLibrary } = owner.file.source;
  return isLibrary && (owner.baseName === KNOWN.object || owner.baseName === KNOWN.statements);
}

/** Notes on a statement's send that nothing waits for its result. */
export function asStatement(node: Typed): Typed {
  if (node.types.length === 0) return node;
  if (node.kind === "send") return { ...node, isUnused: true };
  if (node.kind === "let") return { ...node, body: asStatement(node.body) };
  if (node.kind !== "group") return node;
  return {
    ...node,
    items: node.items.map((item) => (item.isResult ? { ...item, value: asStatement(item.value) } : item)),
  };
}

/** A variable holds concurrent objects or ordinary ones, never both. Code that a concurrent object inherits cannot know. */
export function checkScopes(
  { diagnostics, owner }: Context,
  node: Typed,
  targets: readonly Type[],
  place: string,
): void {
  if (node.kind === "group" || node.span.source.isLibrary || (node.kind === "self" && !owner.isConcurrent)) return;
  targets.forEach((target, index) => {
    const source = node.types[index];
    if (source?.kind !== "object" || isConcurrent(source) === isConcurrent(target) || !conforms(source, target)) return;
    const describe = (type: Type) => `${showType(type)}, which is ${isConcurrent(type) ? "" : "not "}concurrent`;
    diagnostics.report(
      "SCOPE_MISMATCH",
      node.span,
      `${place} takes ${describe(target)}, but this is ${describe(source)}`,
    );
  });
}

/** Reports the arguments that are sure to be unable to enter another environment. */
export function checkCrossing({ diagnostics, self }: Context, { receiver, slot, args, span }: TypedOf<"send">): void {
  const target =
    receiver.kind === "explicit"
      ? receiver.value.types[0]
      : receiver.kind === "parent"
        ? receiver.parent.type
        : undefined;
  if (target?.kind !== "object" || !isConcurrent(target) || span.source.isLibrary) return;
  // The receiver may be the sender itself, and then nothing crosses.
  if (receiver.kind === "explicit" ? conforms(self, target) : isOfEveryObject(slot)) return;
  for (const argument of args) {
    const what = uncrossable(unbracketed(argument));
    if (what) {
      diagnostics.report(
        "CANNOT_CROSS",
        argument.span,
        `${what} cannot be sent to ${showType(target)}, which is another environment`,
      );
    }
  }
}

function uncrossable(node: Typed): string | undefined {
  if (node.kind === "group") {
    return node.items.map(({ value, isResult }) => (isResult ? uncrossable(value) : undefined)).find(Boolean);
  }
  if (node.kind !== "null" && node.types.some(isBlock)) return "a block";
  const [type] = node.types;
  const isClone = node.kind === "send" && isOfEveryObject(node.slot) && node.slot.node.selector === CLONE;
  const isExact = isClone && node.receiver.kind === "explicit" && node.receiver.value.kind === "master";
  if (!isExact || type.kind !== "object" || type.mode === "expanded" || isConcurrent(type)) return undefined;
  return hasNoData(type.prototype) ? undefined : `a new ${showType(type)} is mutable, and so`;
}
