/** The built-in externals. */
import type { Span } from "../diagnostics/source";
import { EXACT_ARITHMETIC } from "../semantics/intrinsics";
import type { TypedOf } from "../semantics/typed-tree";
import { isExpanded } from "../semantics/types";
import { arithmetic, cast, isArithmetic } from "./arithmetic";
import { allocate, elementOf, itemCell, move } from "./array-intrinsics";
import { materialize } from "./blocks";
import { type Context, emitRuntimeCall, itemAt, type Runtime, siteAt, type Value } from "./context";
import type { Expr } from "./ir";
import { clone, convert, copyInto, forAllData, objectSize, sizeOf } from "./object-intrinsics";
import { literalBytes } from "./objects";
import { C_INT, computed, integer, load, repOf, store, zeroOf } from "./values";

const VIOLATIONS = new Map([
  ["assertion", "User assertion violated."],
  ["require", "Require assertion violated."],
  ["ensure", "Ensure assertion violated."],
  ["invariant", "Invariant violated."],
]);

export function translateIntrinsic(context: Context, node: TypedOf<"intrinsic">): Value[] {
  const value = run(context, node);
  return value ? [value] : [];
}

function run(context: Context, { name, types, span }: TypedOf<"intrinsic">): Value | void {
  const { program, frame } = context;
  const { debugLevel, isOptimized } = program.options;
  // Operand 0 is Self, and the arguments follow.
  const operand = (index: number) => materialize(context, index === 0 ? frame.self : itemAt(frame.args, index - 1));
  const operands = () => [frame.self, ...frame.args].map((each) => materialize(context, each));
  const selfType = frame.method.self;
  const [resultType = selfType] = types;
  const result = repOf(program, resultType);
  const number = (value: number | boolean) => cast(context, integer(value, C_INT), result);
  if (isArithmetic(name)) return arithmetic(context, name, operands(), result, span);
  switch (name) {
    case "exact_add":
    case "exact_subtract":
    case "exact_multiply":
      return arithmetic(context, EXACT_ARITHMETIC[name], operands(), result, span, true);
    case "cast":
    case "convert":
      return convert(context, operand(name === "cast" ? 0 : 1), resultType);
    case "item":
      return load(context, itemCell(context, operand(0), operand(1)));
    case "put":
      return store(context, itemCell(context, operand(0), operand(2)), operand(1));
    case "offset":
      return computed(context, { kind: "address", place: itemCell(context, operand(0), operand(1)).place }, result);
    case "allocate":
      return allocate(context, operand(1), result, span);
    case "element_size":
      return cast(context, sizeOf(context, elementOf(context).rep), result);
    case "move":
      return move(context, operands());
    case "clone":
      return clone(context, frame.self, span);
    case "copy_into":
      return copyInto(context, operand(0), operand(1));
    case "for_all_data":
      return forAllData(context, operand(0), span);
    case "object_size":
      return cast(context, objectSize(context, operand(0)), result);
    case "is_expanded":
      return number(isExpanded(selfType));
    case "type_id":
      return number(selfType.kind === "object" ? program.layoutOf(selfType.prototype).id : -1);
    case "debug_level":
      return number(debugLevel);
    case "checks":
      if (!program.hasChecks) return number(false);
      return arithmetic(context, "less_equal", [operand(1), integer(debugLevel, C_INT)], result, span);
    case "is_optimized":
      return number(isOptimized);
    case "top_stack":
      return zeroOf(program, resultType);
    case "print_stack":
      return emitRuntimeCall(context, "li_print_stack", [{ kind: "stack", site: siteAt(context, span) }]);
    case "breakpoint":
      return program.observer?.breakpoint(context);
    case "exit":
      return emitRuntimeCall(context, "li_exit", [operand(1).expr]);
    case "fail":
      return fail(context, itemAt(frame.args, 0), operand(2), span);
  }
}

/** A plain assertion takes the kind of the contract that holds it. An empty message is the kind's usual one. */
function fail(context: Context, kind: Value, message: Runtime, span: Span): void {
  const written = literalBytes(kind) ?? "crash";
  const isRenamed = written === "assertion" || (context.contract === "invariant" && VIOLATIONS.has(written));
  const failure = (isRenamed && context.contract) || written;
  const given = literalBytes(message);
  const bytes = given === "" ? VIOLATIONS.get(failure) : failure === "deferred" && given && given + whoLacksIt(context);
  const text: Expr = bytes ? { kind: "text", bytes } : message.expr;
  context.out.push({ kind: "fail", failure, message: text, site: siteAt(context, span) });
}

/** A call stack names the prototype that defers the slot, but the fault lies with the one that should define it. */
function whoLacksIt(context: Context): string {
  // This frame is the built-in's, and its caller is that of `deferred`.
  const method = context.frame.caller?.caller?.method;
  if (method?.self.kind !== "object" || method.self.prototype === method.owner) return "";
  return ` ${method.self.prototype.name} does not redefine ${method.name}.`;
}
