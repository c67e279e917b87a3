/** C code in a method, and the objects that come back from C. */
import { pointee, REFERENCE, repOfPlace, structRep } from "../ir/build";
import type { Expr, Foreign } from "../ir/ir";
import type { Prototype } from "../semantics/prototype";
import type { Typed, TypedOf } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import { STACK_PRINTER } from "../semantics/well-known";
import { type Context, emitRuntimeCall, itemAt, meaningOf, moveTo, type Runtime } from "./context";
import type { Lowering } from "./lowering";
import { profileOf } from "./profile";
import { pin } from "./storage";
import { atRunTime, contentOf, declared, repOf, store } from "./values";

export function lowerExternal(context: Context, node: TypedOf<"external">): Runtime[] {
  const { lowering } = context;
  const { isPersistent, span } = node;
  moveTo(context, span);
  const parts = node.parts.map((part, index) =>
    typeof part === "string" ? part : operandOfC(context, part, node.parts[index - 1]),
  );
  if (parts.some((part) => typeof part === "string" && part.includes(`${STACK_PRINTER}(`))) {
    emitRuntimeCall(context, "li_print_stack", [{ kind: "stack" }]);
  }
  const [type] = node.types;
  const rep = type && repOf(lowering, type);
  const foreign = rep?.kind === "reference" ? foreignOf(lowering, type, node.dynamicTypes) : undefined;
  const result = rep && declared(context, "t", rep, { foreign });
  context.out.push({ kind: "external", parts, result, isPersistent, span, site: context.frame.here });
  if (rep?.kind === "struct") pin(lowering, rep.layout);
  return result ? [contentOf(result)] : [];
}

/** What `@name` stands for. In `*@other = *@Self`, C needs to know the objects' type. */
function operandOfC(context: Context, node: Typed, before: string | Typed | undefined): Expr {
  const { lowering } = context;
  const [type] = node.types;
  const value = variableOrValue(context, node);
  const isFollowed = typeof before === "string" && /\*[\s(]*$/.test(before);
  if (!isFollowed || type.kind !== "object" || repOf(lowering, type).kind !== "reference") return value;
  return {
    kind: "cast",
    from: REFERENCE,
    to: { kind: "array", element: structRep(lowering.layoutOf(type.prototype)) },
    value,
  };
}

/** C may assign a variable or take its address, so it is given as itself. */
function variableOrValue(context: Context, node: Typed): Expr {
  const meaning = node.kind === "local" ? meaningOf(context, node.local) : undefined;
  if (meaning?.kind === "cell" && repOfPlace(meaning.place).kind !== "struct") return meaning.place;
  const value = atRunTime(itemAt(context.lowering.translate(context, node), 0));
  // An Expanded object is given by its address, unless it is of a C type.
  if (value.exact?.prototype.scalar) return pointee(value.expr, structRep(value.exact));
  const isAddressed = node.kind === "self" && profileOf(context.frame.method).addressed.has("self");
  if (isAddressed && value.origin) return value.origin;
  if (node.span.source.isLibrary) return value.expr;
  const own = declared(context, node.kind === "local" ? node.local.name : "self", value.exact ? REFERENCE : value.rep, {
    role: "local",
  });
  store(context, own, value);
  return own;
}

/** A pointer from C is of a listed prototype. Failing a list, it is of its static one or a descendant that C has seen. */
export function foreignOf(lowering: Lowering, type: Type, listed: readonly Prototype[]): Foreign {
  if (type.kind !== "object") return { layouts: [], seen: "blocks" };
  const layouts = (listed.length > 0 ? listed : [type.prototype]).map((prototype) => lowering.layoutOf(prototype));
  return { layouts, seen: listed.length === 0 && type.mode === "reference" ? type.prototype : undefined };
}
