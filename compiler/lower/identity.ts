/** `=`, `!=` and `?=`: the tests that are built in rather than sent. */
import { C_BOOLEAN, negation, number, operation, passes, REFERENCE, scalarRep } from "../ir/build";
import { folded } from "../ir/fold";
import type { Expr } from "../ir/ir";
import { scalarOf } from "../semantics/scalars";
import type { TypedOf } from "../semantics/typed-tree";
import { isExpanded, isIntegral, sameType, type Type } from "../semantics/types";
import { type Context, itemAt, moveTo, type Runtime, type Value } from "./context";
import { pin } from "./storage";
import { atRunTime, cast, computed, contentOf, declared, NULL_VALUE, repOf, zeroOf } from "./values";

const WIDEST = scalarRep(scalarOf("long long"));

export function lowerIdentity(context: Context, node: TypedOf<"identity">, left: Value, right: Value): Runtime {
  moveTo(context, node.span);
  const same = sameness(context, [left, itemAt(node.left.types, 0)], [right, itemAt(node.right.types, 0)]);
  const answer = typeof same === "boolean" ? number(same, C_BOOLEAN) : folded(same);
  const value = computed(context, node.isNegated ? negation(answer) : answer, scalarRep(C_BOOLEAN));
  return cast(context, value, repOf(context.lowering, itemAt(node.types, 0)));
}

function sameness(context: Context, [one, leftType]: [Value, Type], [other, rightType]: [Value, Type]): Expr | boolean {
  const isNull = (value: Value) => value.kind === "runtime" && value.expr.kind === "null";
  const isObject = (value: Value) => value.kind === "literal" || value.exact !== undefined;
  if (one.kind === "literal" && other.kind === "literal") return one === other;
  if ((isNull(one) && isObject(other)) || (isNull(other) && isObject(one))) return false;
  const left = atRunTime(one);
  const right = atRunTime(other);
  if (isExpanded(leftType) && sameType(leftType, rightType) && left.exact) {
    pin(context.lowering, left.exact);
    return { kind: "sameData", layout: left.exact, operands: [left.expr, right.expr] };
  }
  const equal = (a: Runtime, b: Runtime) => operation("equal", a.expr, b.expr);
  if (sameType(leftType, rightType)) return equal(left, right);
  const isPointer = ({ rep }: Runtime) => rep.kind !== "scalar" || rep.scalar.kind === "pointer";
  const asReference = (value: Runtime) => (value.rep.kind === "reference" ? value : cast(context, value, REFERENCE));
  if (isPointer(left) && isPointer(right)) return equal(asReference(left), asReference(right));
  const areNumbers = isIntegral(leftType) && isIntegral(rightType) && !left.exact && !right.exact;
  return areNumbers && equal(cast(context, left, WIDEST), cast(context, right, WIDEST));
}

export function lowerAttempt(context: Context, node: TypedOf<"attempt">, given: Value): Value {
  const type = itemAt(node.types, 0);
  const value = atRunTime(given);
  if (type.kind !== "object" || value.rep.kind !== "reference" || type.prototype.nativeElement) {
    return zeroOf(context.lowering, type);
  }
  const test = { wanted: type.prototype, isStrict: type.mode !== "reference" };
  if (value.exact) return passes(test, value.exact) ? value : NULL_VALUE;
  const target = declared(context, "t", REFERENCE);
  moveTo(context, node.span);
  context.out.push({ kind: "attempt", target, value: value.expr, ...test, site: context.frame.here });
  return contentOf(target);
}
