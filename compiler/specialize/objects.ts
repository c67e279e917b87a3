/** The objects that exist before the program starts: masters, default values and string literals. */
import type { Span } from "../diagnostics/source";
import { isData, type Prototype } from "../semantics/prototype";
import { exactType, type Type } from "../semantics/types";
import { type Context, findFrame, itemAt, type Runtime, siteAt, type Value } from "./context";
import { invoke } from "./invoke";
import type { Expr, Field, Global, Layout } from "./ir";
import type { Program } from "./program";
import { cellsOf } from "./storage";
import { C_INT, hasLayout, objectAt, repOf, zeroOf } from "./values";

function addressOf(program: Program, global: Global, layout: Layout): Runtime {
  return objectAt(program, { kind: "address", place: { kind: "global", global } }, layout);
}

function staticObject(program: Program, prototype: Prototype, role: string): Runtime {
  const layout = program.layoutOf(prototype);
  const name = `${prototype.name} ${role}`;
  const global = program.namedGlobals.get(name, () => program.newGlobal(name, { kind: "struct", layout }));
  return addressOf(program, global, layout);
}

/** The master object; for a prototype that has none, only something to send messages to. */
export function masterOf(program: Program, prototype: Prototype): Runtime {
  return hasLayout(prototype) ? staticObject(program, prototype, "master") : zeroOf(program, exactType(prototype));
}

/** What a variable of this type holds before it is assigned. */
export function defaultOf(context: Context, type: Type, span: Span): Value {
  const { program } = context;
  if (type.kind !== "object") return zeroOf(program, type);
  const { prototype } = type;
  const isEmbedded = type.mode === "expanded" && !prototype.isExpanded;
  const method = isEmbedded ? undefined : program.checker.defaultValue(type);
  if (method && !findFrame(context, (frame) => frame.method === method)) {
    return itemAt(invoke(context, method, { self: masterOf(program, prototype) }, [], span), 0);
  }
  const rep = repOf(program, type);
  if (rep.kind !== "struct") return zeroOf(program, type);
  // The master can be changed, so fresh values are copied from an object that nothing else reaches.
  context.out.push({ kind: "need", what: rep.layout, isRead: false, site: siteAt(context, span) });
  return staticObject(program, prototype, "default");
}

/** Equal literals are one object. */
export function stringLiteral(program: Program, bytes: string, type: Type): Runtime {
  if (type.kind !== "object") return zeroOf(program, type);
  const layout = program.layoutOf(type.prototype);
  const global = program.namedGlobals.get(`"${bytes}`, () => {
    const contents: [string, Expr][] = [
      ["storage", { kind: "text", bytes }],
      ["count", { kind: "integer", value: BigInt(bytes.length), scalar: C_INT }],
    ];
    const overrides = new Map<Field, Expr>();
    for (const [selector, value] of contents) {
      const slot = type.prototype.lookup(selector)?.slot;
      const [cell] = slot && isData(slot) ? cellsOf(program, slot) : [];
      if (cell && "layout" in cell) overrides.set(cell, value);
    }
    return program.newGlobal("string", { kind: "struct", layout }, overrides);
  });
  return addressOf(program, global, layout);
}

/** The bytes of a string literal, or of its storage. */
export function literalBytes(value: Value): string | undefined {
  if (value.kind !== "runtime") return undefined;
  const { expr } = value;
  const overrides = expr.kind === "address" && expr.place.kind === "global" ? expr.place.global.overrides : undefined;
  const text = [expr, ...(overrides?.values() ?? [])].find((each) => each.kind === "text");
  return text?.bytes;
}
