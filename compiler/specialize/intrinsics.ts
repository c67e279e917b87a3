/** The built-in externals. */
import type { Span } from "../diagnostics/source";
import { EXACT_ARITHMETIC } from "../semantics/intrinsics";
import { isData, type Prototype } from "../semantics/prototype";
import type { TypedOf } from "../semantics/typed-tree";
import { conforms, isExpanded, type Type } from "../semantics/types";
import { arithmetic, cast, isArithmetic } from "./arithmetic";
import { evaluate, materialize } from "./blocks";
import { type Cell, type Context, itemAt, type Runtime, siteAt, type Value } from "./context";
import { foreignValue, leak } from "./externals";
import { type Expr, REFERENCE, type Rep } from "./ir";
import { defaultOf, literalBytes, stringLiteral } from "./objects";
import { pinAll, readData, storageOf } from "./storage";
import {
  C_INT,
  computed,
  contentOf,
  declared,
  integer,
  load,
  objectAt,
  repOf,
  runtime,
  store,
  stored,
  zeroOf,
} from "./values";

const VIOLATIONS = new Map([
  ["assertion", "User assertion violated."],
  ["require", "Require assertion violated."],
  ["ensure", "Ensure assertion violated."],
  ["invariant", "Invariant violated."],
]);

export function translateIntrinsic(context: Context, { name, types, span }: TypedOf<"intrinsic">): Value[] {
  const { program, frame, out } = context;
  const operand = (index: number) => materialize(context, index === 0 ? frame.self : itemAt(frame.args, index - 1));
  const selfType = frame.method.self;
  const [resultType = selfType] = types;
  const result = repOf(program, resultType);
  const number = (value: number | boolean) => [cast(context, integer(value, C_INT), result)];
  const sizeOf = (rep: Rep) => [
    cast(context, computed(context, { kind: "size", rep }, { kind: "scalar", scalar: C_INT }), result),
  ];
  const call = (...parts: (string | Expr)[]) => (out.push({ kind: "external", parts, isPersistent: true }), []);
  if (isArithmetic(name)) {
    return [
      arithmetic(
        context,
        name,
        [frame.self, ...frame.args].map((_, index) => operand(index)),
        result,
        span,
      ),
    ];
  }
  switch (name) {
    case "exact_add":
    case "exact_subtract":
    case "exact_multiply":
      return [arithmetic(context, EXACT_ARITHMETIC[name], [operand(0), operand(1)], result, span, true)];
    case "cast":
    case "convert":
      return [convert(context, operand(name === "cast" ? 0 : 1), resultType)];
    case "item":
      return [load(context, itemCell(context, operand(0), operand(1)))];
    case "put":
      return (store(context, itemCell(context, operand(0), operand(2)), itemAt(frame.args, 0)), []);
    case "offset":
      return [computed(context, { kind: "address", place: itemCell(context, operand(0), operand(1)).place }, result)];
    case "allocate":
      return [allocate(context, operand(1), result, span)];
    case "element_size":
      return sizeOf(elementOf(context).rep);
    case "move":
      return call(
        "li_move(",
        operand(0).expr,
        ", ",
        operand(1).expr,
        ", ",
        operand(2).expr,
        ", ",
        { kind: "size", rep: elementOf(context).rep },
        ")",
      );
    case "clone":
      return [clone(context, frame.self, span)];
    case "copy_into":
      return (copyInto(context, operand(0), operand(1)), []);
    case "for_all_data":
      return (forAllData(context, operand(0), span), []);
    case "object_size": {
      const layout = operand(0).exact;
      const bits = selfType.kind === "object" && selfType.prototype.scalar?.bits;
      // The size of a `long`, a pointer or a `long double` is the C compiler's to say.
      if (bits && bits <= 32) return number(Math.ceil(bits / 8));
      if (selfType.kind === "object" && selfType.prototype.scalar?.cType.endsWith("long long")) return number(8);
      if (layout) pinAll(program, layout);
      return sizeOf(layout ? { kind: "struct", layout } : repOf(program, selfType));
    }
    case "is_expanded":
      return number(isExpanded(selfType));
    case "type_id":
      return number(selfType.kind === "object" ? program.layoutOf(selfType.prototype).id : -1);
    case "type_name":
      return [stringLiteral(program, selfType.kind === "object" ? selfType.prototype.name : "BLOCK", resultType)];
    case "debug_level":
      return number(program.options.debugLevel);
    case "checks":
      if (!program.hasChecks) return number(false);
      return [
        arithmetic(context, "less_equal", [operand(1), integer(program.options.debugLevel, C_INT)], result, span),
      ];
    case "is_optimized":
      return number(program.options.isOptimized);
    case "top_stack":
      return [zeroOf(program, resultType)];
    case "print_stack":
      return call("li_print_stack(", { kind: "stack", site: siteAt(context, span) }, ")");
    case "breakpoint":
      program.observer?.breakpoint(context);
      return [];
    case "exit":
      return call("li_exit(", operand(1).expr, ")");
    case "fail":
      return (fail(context, itemAt(frame.args, 0), operand(2), span), []);
  }
}

function elementOf({ program, frame: { method } }: Context): Pick<Cell, "rep" | "types"> & { type: Type } {
  const type = method.self.kind === "object" && method.self.prototype.nativeElement;
  if (!type) throw new Error("the checker allows array built-ins only in NATIVE_ARRAY");
  return { type, rep: repOf(program, type), types: program.itemsOf(method.self.prototype) };
}

function itemCell(context: Context, array: Runtime, index: Runtime): Cell {
  const { rep, types } = elementOf(context);
  return { kind: "cell", rep, types, place: { kind: "element", array: array.expr, index: index.expr, rep } };
}

function allocate(context: Context, count: Runtime, rep: Rep, span: Span): Runtime {
  const element = elementOf(context);
  const first = stored(context, defaultOf(context, element.type, span), element);
  const isZero =
    first.kind === "null" ||
    first.kind === "zero" ||
    (first.kind === "integer" && first.value === 0n) ||
    (first.kind === "real" && /^[0.]+$/.test(first.digits));
  const target = declared(context, "items", rep);
  context.out.push({
    kind: "allocate",
    target,
    element: element.rep,
    count: count.expr,
    fill: isZero ? undefined : first,
  });
  return contentOf(context.program, target);
}

function convert(context: Context, value: Runtime, type: Type): Runtime {
  const to = repOf(context.program, type);
  leak(context, value);
  if (to.kind === "scalar" || to.kind === "array") return cast(context, value, to);
  return foreignValue(context, cast(context, value, REFERENCE).expr, type, []);
}

function clone(context: Context, self: Value, span: Span): Value {
  // An Expanded value is copied wherever it goes.
  if (self.kind === "literal" || !self.exact || self.exact.prototype.isExpanded) return self;
  const layout = self.exact;
  const target = declared(context, "clone", REFERENCE);
  context.out.push({ kind: "need", what: layout, isRead: false, site: siteAt(context, span) });
  context.out.push({ kind: "clone", target, layout, source: self.expr });
  return objectAt(context.program, { kind: "variable", variable: target }, layout);
}

function copyInto(context: Context, source: Runtime, target: Runtime): void {
  const layout = source.exact;
  if (!layout) return;
  const place = { kind: "dereference", pointer: target.expr, layout } as const;
  store(context, { kind: "cell", place, rep: { kind: "struct", layout }, types: context.program.only(layout) }, source);
}

/** Evaluates the block with each own data slot that conforms to its argument, those of embedded parents too. */
function forAllData(context: Context, object: Runtime, span: Span): void {
  const blockType = itemAt(context.frame.method.parameters, 0).type;
  const wanted = blockType.kind === "block" ? blockType.args[0] : undefined;
  const prototype: Prototype | undefined = object.exact?.prototype;
  for (const slot of wanted && prototype ? prototype.slots.values() : []) {
    if (slot.node.isShared || !isData(slot)) continue;
    const [type, extra] = storageOf(context.program, slot).types;
    const isParent = "type" in slot;
    if (!type || !wanted || extra || !(isParent ? isExpanded(type) : conforms(type, wanted))) continue;
    const values = readData(context, slot, () => object, span);
    if (isParent) forAllData(context, materialize(context, itemAt(values, 0)), span);
    else evaluate(context, { types: [], span }, itemAt(context.frame.args, 0), values, [type]);
  }
}

/** A plain assertion takes the kind of the contract that holds it. An empty message is the kind's usual one. */
function fail(context: Context, kind: Value, message: Runtime, span: Span): void {
  const written = literalBytes(kind) ?? "crash";
  const isRenamed = written === "assertion" || (context.contract === "invariant" && VIOLATIONS.has(written));
  const failure = (isRenamed && context.contract) || written;
  const usual = literalBytes(message) === "" && VIOLATIONS.get(failure);
  const text = usual ? runtime({ kind: "text", bytes: usual }, message.rep) : message;
  context.out.push({ kind: "fail", failure, message: text.expr, site: siteAt(context, span) });
}
