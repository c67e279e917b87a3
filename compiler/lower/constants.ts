/**
 * Runs a short method at compile time, to see whether it only gives constants. What stands behind a constant FALSE is
 * then neither checked nor built, whatever the passes do later.
 */
import { isConstant } from "../ir/build";
import type { Expr, Stmt } from "../ir/ir";
import type { Span } from "../diagnostics/source";
import type { Method } from "../semantics/typed-tree";
import { operandVariable, selfVariable } from "./calls";
import type { Frame, Receiver, Runtime, Value } from "./context";
import type { Constants, Lowering } from "./lowering";
import { expandMethod } from "./methods";
import { profileOf } from "./profile";
import { contentOf, repOf } from "./values";

const LARGEST_TRIED = 40;
const MOST_NESTED_TRIALS = 16;

/** `key` tells the trials of one method apart. */
export function tryForConstants(
  lowering: Lowering,
  key: string,
  frameOf: () => Omit<Frame, "nesting">,
  method: Method,
): Constants | undefined {
  const tried = lowering.constants.get(method, () => new Map());
  if (tried.has(key) || lowering.trialDepth >= MOST_NESTED_TRIALS) return tried.get(key);
  // A method that needs itself gives no constant.
  tried.set(key, undefined);
  if (method.isProvisional || profileOf(method).size > LARGEST_TRIED) return undefined;
  const context = lowering.start(undefined, frameOf());
  lowering.trialDepth++;
  const values = expandMethod(context, context.frame).filter(isConstantValue);
  lowering.trialDepth--;
  if (values.length === method.results.length && context.out.every(hasNoEffect)) {
    tried.set(key, { values, probes: context.out.filter((stmt) => stmt.kind === "probe") });
  }
  return tried.get(key);
}

/** The results of a call, if they are numbers that its constant operands settle. */
export function constantResults(
  lowering: Lowering,
  method: Method,
  { self, root }: Receiver,
  args: readonly Value[],
  userCall: Span | undefined,
): Constants | undefined {
  const reps = method.results.map((type) => repOf(lowering, type));
  if (root || reps.length === 0 || reps.some(({ kind }) => kind !== "scalar")) return undefined;
  const keys = [self, ...args].map(keyOf);
  // A condition may be settled by one operand alone, as `0.in_range 1 to count` is.
  const isCondition = reps.every((rep) => rep.kind === "scalar" && rep.scalar.bits === 1);
  const known = keys.slice(1).filter((key) => key !== "").length;
  if (known < args.length && !(isCondition && (known > 0 || keys[0] !== ""))) return undefined;
  const frameOf = () => ({
    method,
    self: keys[0] ? self : contentOf(selfVariable(lowering, method.self)),
    args: method.parameters.map(({ name, type }, index) =>
      keys[index + 1] ? args[index] : contentOf(operandVariable(lowering, name, type)),
    ),
    userCall,
  });
  return tryForConstants(lowering, keys.join(), frameOf, method);
}

/** Empty for a value that is not known. */
function keyOf(value: Value): string {
  const expr: Expr | undefined = value.kind === "runtime" ? value.expr : undefined;
  if (expr?.kind === "integer") return `${expr.value}`;
  if (expr?.kind === "address" && expr.place.kind === "global" && expr.place.overrides) return `@${expr.place.id}`;
  return expr?.kind === "null" ? "NULL" : "";
}

function isConstantValue(value: Value): value is Runtime {
  return value.kind === "runtime" && isConstant(value.expr);
}

function hasNoEffect(stmt: Stmt): boolean {
  if (stmt.kind === "probe") return !stmt.value || isConstant(stmt.value);
  return stmt.kind === "close" || stmt.kind === "declare" || (stmt.kind === "assign" && stmt.place.kind === "variable");
}
