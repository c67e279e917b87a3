/** The built-ins that see an object as a piece of memory. */
import type { Span } from "../diagnostics/source";
import { isData, isParent, type Prototype } from "../semantics/prototype";
import { conforms, isExpanded, type Type } from "../semantics/types";
import { cast } from "./arithmetic";
import { evaluate, materialize } from "./blocks";
import { type Context, itemAt, type Runtime, siteAt, type Value } from "./context";
import { foreignValue, leak } from "./externals";
import { REFERENCE, type Rep } from "./ir";
import { pinAll, readData, storageOf } from "./storage";
import { C_INT, computed, declared, integer, objectAt, repOf, store } from "./values";

export function convert(context: Context, value: Runtime, type: Type): Runtime {
  const to = repOf(context.program, type);
  leak(context, value);
  if (to.kind === "scalar" || to.kind === "array") return cast(context, value, to);
  return foreignValue(context, cast(context, value, REFERENCE).expr, type, []);
}

export function clone(context: Context, self: Value, span: Span): Value {
  // An Expanded value is copied wherever it goes.
  if (self.kind === "literal" || !self.exact || self.exact.prototype.isExpanded) return self;
  const layout = self.exact;
  const target = declared(context, "clone", REFERENCE);
  context.out.push({ kind: "need", what: layout, isRead: false, site: siteAt(context, span) });
  context.out.push({ kind: "clone", target, layout, source: self.expr });
  return objectAt(context.program, { kind: "variable", variable: target }, layout);
}

export function copyInto(context: Context, source: Runtime, target: Runtime): void {
  const layout = source.exact;
  if (!layout) return;
  const place = { kind: "dereference", pointer: target.expr, layout } as const;
  store(context, { kind: "cell", place, rep: { kind: "struct", layout }, types: context.program.only(layout) }, source);
}

/** Evaluates the block with each own data slot that conforms to its argument, those of embedded parents too. */
export function forAllData(context: Context, object: Runtime, span: Span): void {
  const blockType = itemAt(context.frame.method.parameters, 0).type;
  const wanted = blockType.kind === "block" ? blockType.args[0] : undefined;
  const prototype: Prototype | undefined = object.exact?.prototype;
  for (const slot of wanted && prototype ? prototype.slots.values() : []) {
    if (slot.node.isShared || !isData(slot)) continue;
    const [type, extra] = storageOf(context.program, slot).types;
    if (!type || !wanted || extra || !(isParent(slot) ? isExpanded(type) : conforms(type, wanted))) continue;
    const values = readData(context, slot, () => object, span);
    if (isParent(slot)) forAllData(context, materialize(context, itemAt(values, 0)), span);
    else evaluate(context, { types: [], span }, itemAt(context.frame.args, 0), values, [type]);
  }
}

export function objectSize(context: Context, { exact: layout, rep }: Runtime): Runtime {
  if (layout) pinAll(context.program, layout);
  return sizeOf(context, layout ? { kind: "struct", layout } : rep);
}

/** A constant where the size is the same for every C compiler, so that code which depends on it is dropped. */
export function sizeOf(context: Context, rep: Rep): Runtime {
  const scalar = rep.kind === "scalar" ? rep.scalar : undefined;
  const isFixed = scalar && scalar.bits > 0 && (scalar.bits <= 32 || scalar.cType.endsWith("long long"));
  if (isFixed) return integer(Math.ceil(scalar.bits / 8), C_INT);
  return computed(context, { kind: "size", rep }, { kind: "scalar", scalar: C_INT });
}
