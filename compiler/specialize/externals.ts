/** C code in a method, and the objects that cross to and from C. */
import type { Prototype } from "../semantics/prototype";
import type { TypedOf } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import { materialize } from "./blocks";
import { type Context, itemAt, meaningOf, type Runtime } from "./context";
import { type Expr, REFERENCE } from "./ir";
import { pinAll } from "./storage";
import { translate } from "./translate";
import { computed, contentOf, declared, objectAt, repOf, runtime } from "./values";

export function translateExternal(context: Context, node: TypedOf<"external">): Runtime[] {
  const { program } = context;
  const { isPersistent, span } = node;
  const parts = node.parts.map((part): string | Expr => {
    if (typeof part === "string") return part;
    const value = materialize(context, itemAt(translate(context, part), 0));
    leak(context, value);
    // C may take a variable's address, so it gets the variable itself, and an argument gets one of its own.
    const meaning = part.kind === "local" ? meaningOf(context, part.local) : undefined;
    if (meaning?.kind === "cell" && meaning.rep.kind !== "struct") return meaning.place;
    return span.source.isLibrary ? value.expr : computed(context, value.expr, value.rep).expr;
  });
  const [type] = node.types;
  const result = type && declared(context, "t", repOf(program, type));
  context.out.push({ kind: "external", parts, result, isPersistent, span });
  if (!type || !result) return [];
  if (result.rep.kind === "struct") pinAll(program, result.rep.layout);
  const value = contentOf(program, result);
  return [result.rep.kind === "reference" ? foreignValue(context, value.expr, type, node.dynamicTypes) : value];
}

export function leak({ program }: Context, value: Runtime): void {
  value.types?.flowInto(program.leaked);
}

/** A pointer from C. It is of a listed prototype; failing a list, of its static one or a descendant that C has seen. */
export function foreignValue({ program }: Context, expr: Expr, type: Type, listed: readonly Prototype[]): Runtime {
  const types = program.newTypeSet();
  if (type.kind !== "object") {
    program.leaked.watch((shape) => shape.kind === "closure" && types.add(shape));
    return runtime(expr, REFERENCE, types);
  }
  if (type.mode === "expanded") return objectAt(program, expr, program.layoutOf(type.prototype));
  for (const prototype of listed.length > 0 ? listed : [type.prototype]) types.add(program.layoutOf(prototype));
  if (listed.length === 0 && type.mode === "reference") {
    program.leaked.watch(
      (shape) => shape.kind === "object" && shape.prototype.inherits(type.prototype) && types.add(shape),
    );
  }
  return runtime(expr, REFERENCE, types);
}
