/** The built-in externals. */
import { addressOf, C_INT, text } from "../ir/build";
import { isConcurrent } from "../semantics/concurrency";
import { EXACT_ARITHMETIC } from "../semantics/intrinsics";
import type { TypedOf } from "../semantics/typed-tree";
import { isExpanded } from "../semantics/types";
import { arithmetic, isArithmetic } from "./arithmetic";
import { type Context, emitRuntimeCall, itemAt, moveTo, type Runtime, type Value } from "./context";
import {
  allocate,
  clone,
  convert,
  copyInto,
  deepClone,
  freeze,
  elementOf,
  forAllData,
  itemPlace,
  move,
  objectSize,
  sizeOf,
} from "./memory-intrinsics";
import { checkMutable, frozenTest } from "./environments";
import { literalBytes } from "./storage";
import { atRunTime, cast, computed, integer, load, repOf, store, zeroOf } from "./values";

const VIOLATIONS = new Map([
  ["assertion", "User assertion violated."],
  ["require", "Require assertion violated."],
  ["ensure", "Ensure assertion violated."],
  ["invariant", "Invariant violated."],
]);

export function lowerIntrinsic(context: Context, node: TypedOf<"intrinsic">): Value[] {
  moveTo(context, node.span);
  const value = run(context, node);
  return value ? [value] : [];
}

function run(context: Context, { name, types, span }: TypedOf<"intrinsic">): Value | void {
  const { lowering, frame } = context;
  const { debugLevel, isOptimized } = lowering.options;
  // Operand 0 is Self, and the arguments follow.
  const operands = [frame.self, ...frame.args].map(atRunTime);
  const selfType = frame.method.self;
  const [resultType = selfType] = types;
  const result = repOf(lowering, resultType);
  const number = (value: number | boolean) => cast(context, integer(value, C_INT), result);
  if (isArithmetic(name)) return arithmetic(context, name, operands, result);
  switch (name) {
    case "exact_add":
    case "exact_subtract":
    case "exact_multiply":
      return arithmetic(context, EXACT_ARITHMETIC[name], operands, result, true);
    case "cast":
    case "convert":
      return convert(context, operands[name === "cast" ? 0 : 1], resultType);
    case "item":
      return load(context, itemPlace(context, operands[0], operands[1]));
    case "put":
      checkMutable(context, operands[0].expr);
      return store(context, itemPlace(context, operands[0], operands[2]), operands[1]);
    case "offset":
      return computed(context, addressOf(itemPlace(context, operands[0], operands[1])), result);
    case "allocate":
      return allocate(context, operands[1], result);
    case "element_size":
      return cast(context, sizeOf(context, elementOf(context).rep), result);
    case "move":
      checkMutable(context, operands[0].expr);
      return move(context, operands);
    case "clone":
      return clone(context, frame.self);
    case "deep_clone":
      return deepClone(context, frame.self);
    case "freeze":
      return freeze(context, frame.self);
    case "is_frozen":
      return lowering.assignments.freezes
        ? cast(context, frozenTest(context, operands[1].expr), result)
        : number(false);
    case "is_concurrent":
      return number(isConcurrent(selfType));
    case "copy_into":
      return copyInto(context, operands[0], operands[1]);
    case "for_all_data":
      return forAllData(context, operands[0], span);
    case "object_size":
      return cast(context, objectSize(context, operands[0]), result);
    case "is_expanded":
      return number(isExpanded(selfType));
    case "type_id":
      return number(selfType.kind === "object" ? lowering.layoutOf(selfType.prototype).id : -1);
    case "debug_level":
      return number(debugLevel);
    case "checks":
      if (!lowering.hasChecks) return number(false);
      return arithmetic(context, "less_equal", [operands[1], integer(debugLevel, C_INT)], result);
    case "is_optimized":
      return number(isOptimized);
    case "top_stack":
      return zeroOf(lowering, resultType);
    case "print_stack":
      return emitRuntimeCall(context, "li_print_stack", [{ kind: "stack" }]);
    case "breakpoint":
      return lowering.observer?.breakpoint(context);
    case "exit":
      return emitRuntimeCall(context, "li_exit", [operands[1].expr]);
    case "fail":
      return fail(context, itemAt(frame.args, 0), operands[2]);
  }
}

/** A plain assertion takes the kind of the contract that holds it. An empty message is the kind's usual one. */
function fail(context: Context, kind: Value, message: Runtime): void {
  const written = literalBytes(kind) ?? "crash";
  const isRenamed = written === "assertion" || (context.contract === "invariant" && VIOLATIONS.has(written));
  const failure = (isRenamed && context.contract) || written;
  const given = literalBytes(message);
  const bytes = given === "" ? VIOLATIONS.get(failure) : failure === "deferred" && given && given + whoLacksIt(context);
  context.out.push({ kind: "fail", failure, message: bytes ? text(bytes) : message.expr, site: context.frame.here });
}

/** A call stack names the prototype that defers the slot, but the fault lies with the one that should define it. */
function whoLacksIt(context: Context): string {
  // This frame is the built-in's, and its caller is that of `deferred`.
  const frame = context.frame.caller?.caller;
  const method = frame?.role ? undefined : frame?.method;
  if (method?.self.kind !== "object" || method.self.prototype === method.owner) return "";
  return ` ${method.self.prototype.name} does not redefine ${method.name}.`;
}
