/** The built-ins that see an object or a native array as a piece of memory. */
import type { Span } from "../diagnostics/source";
import { C_INT, isZero, pointee, REFERENCE, scalarRep, structRep } from "../ir/build";
import type { Expr, Items, Layout, Place, Rep } from "../ir/ir";
import { isData, isParent } from "../semantics/prototype";
import { conforms, isExpanded, type Type } from "../semantics/types";
import { evaluate } from "./blocks";
import { type Context, emitFailure, emitRuntimeCall, itemAt, type Runtime, type Value } from "./context";
import { checkMutable, emitModuleCall } from "./environments";
import { foreignOf } from "./externals";
import { defaultOf } from "./first-values";
import { readData } from "./slots";
import { isOwn, pin, storageOf } from "./storage";
import {
  atRunTime,
  cast,
  computed,
  contentOf,
  declared,
  integer,
  objectAt,
  repOf,
  runtime,
  store,
  stored,
} from "./values";

export function elementOf({ lowering, frame: { method } }: Context): { type: Type; rep: Rep; items: Items } {
  const type = method.self.kind === "object" && method.self.prototype.nativeElement;
  if (!type) throw new Error("the checker allows array built-ins only in NATIVE_ARRAY");
  return { type, rep: repOf(lowering, type), items: lowering.itemsOf(method.self.prototype) };
}

export function itemPlace(context: Context, array: Runtime, index: Runtime): Place {
  const { rep, items } = elementOf(context);
  return { kind: "element", array: array.expr, index: index.expr, rep, items };
}

export function allocate(context: Context, count: Runtime, rep: Rep): Runtime {
  const { type, rep: element, items } = elementOf(context);
  const first = stored(defaultOf(context, type), element);
  const target = declared(context, "items", rep);
  const fill = isZero(first) ? undefined : first;
  context.out.push({ kind: "allocate", target, element, items, count: count.expr, fill, site: context.frame.here });
  return contentOf(target);
}

export function move(context: Context, operands: readonly Runtime[]): void {
  const itemSize: Expr = { kind: "size", rep: elementOf(context).rep };
  emitRuntimeCall(context, "li_move", [...operands.map(({ expr }) => expr), itemSize]);
}

export function convert(context: Context, given: Runtime, type: Type): Runtime {
  const { lowering } = context;
  const to = repOf(lowering, type);
  // A value of a C type is cast as itself, and any other object by its address.
  const own = given.exact?.prototype.scalar ? structRep(given.exact) : undefined;
  const value = own ? runtime(pointee(given.expr, own), own) : given;
  if (to.kind === "struct" && !to.layout.prototype.scalar) {
    return objectAt(cast(context, value, REFERENCE).expr, to.layout);
  }
  if (to.kind !== "reference") return cast(context, value, to);
  return computed(context, { kind: "cast", from: value.rep, to, value: value.expr }, to, {
    foreign: foreignOf(lowering, type, []),
  });
}

export function clone(context: Context, self: Value): Value {
  // An Expanded value is copied wherever it goes.
  return self.kind === "literal" || !self.exact || self.exact.prototype.isExpanded
    ? self
    : onHeap(context, self, self.exact);
}

/** The runtime follows references only from the heap, where an Expanded value may not be. */
function asStart(context: Context, self: Runtime, layout: Layout): Expr {
  return (layout.prototype.isExpanded ? onHeap(context, self, layout) : self).expr;
}

export function deepClone(context: Context, self: Value): Value {
  if (self.kind === "literal" || !self.exact || self.exact.prototype.isConcurrent) return clone(context, self);
  const result = declared(context, "clone", REFERENCE, { pointsTo: self.exact });
  emitModuleCall(context, "graph", "li_deep_clone", [asStart(context, self, self.exact)], result);
  return contentOf(result);
}

export function freeze(context: Context, self: Value): Value {
  if (self.kind === "runtime" && self.exact) {
    emitModuleCall(context, "graph", "li_freeze", [{ kind: "stack" }, asStart(context, self, self.exact)]);
  }
  return self;
}

function onHeap(context: Context, self: Runtime, layout: Layout): Runtime {
  const target = declared(context, "clone", REFERENCE, { pointsTo: layout });
  context.out.push({ kind: "clone", target, layout, source: self.expr, site: context.frame.here });
  return contentOf(target);
}

export function copyInto(context: Context, source: Runtime, target: Runtime): void {
  if (source.exact?.prototype.isConcurrent) {
    return emitFailure(context, "crossing", "The slots of a concurrent object cannot be copied into another.");
  }
  if (source.exact) checkMutable(context, target.expr);
  if (source.exact) store(context, pointee(target.expr, structRep(source.exact)), source);
}

/** Evaluates the block with each own data slot that conforms to its argument, those of embedded parents too. */
export function forAllData(context: Context, object: Runtime, span: Span): void {
  const blockType = itemAt(context.frame.method.parameters, 0).type;
  const wanted = blockType.kind === "block" ? blockType.args[0] : undefined;
  const block = atRunTime(itemAt(context.frame.args, 0));
  for (const slot of wanted && object.exact ? object.exact.prototype.slots.values() : []) {
    if (!isOwn(slot) || !isData(slot)) continue;
    const [type, extra] = storageOf(context.lowering, slot).types;
    if (!type || !wanted || extra || !(isParent(slot) ? isExpanded(type) : conforms(type, wanted))) continue;
    const values = readData(context, slot, () => object);
    if (isParent(slot)) forAllData(context, atRunTime(itemAt(values, 0)), span);
    else evaluate(context, { types: [], span }, block, values, [wanted]);
  }
}

export function objectSize(context: Context, { exact: layout, rep }: Runtime): Runtime {
  if (layout) pin(context.lowering, layout);
  return sizeOf(context, layout ? structRep(layout) : rep);
}

/** A constant where the size is the same for every C compiler, so that code which depends on it is dropped. */
export function sizeOf(context: Context, rep: Rep): Runtime {
  const scalar = rep.kind === "scalar" ? rep.scalar : undefined;
  const isFixed = scalar && (scalar.bits <= 32 || scalar.cType.endsWith("long long"));
  if (isFixed) return integer(Math.ceil(scalar.bits / 8), C_INT);
  return computed(context, { kind: "size", rep }, scalarRep(C_INT));
}
