/** `=`, `!=` and `?=`: the tests that are built in rather than sent. */
import type { TypedOf } from "../semantics/typed-tree";
import { scalarOf } from "../semantics/scalars";
import { isExpanded, isIntegral, sameType, type Type } from "../semantics/types";
import { cast } from "./arithmetic";
import { materialize } from "./blocks";
import { type Context, emitIf, itemAt, type Runtime, type Value } from "./context";
import { dispatch } from "./dispatch";
import { type Expr, type Layout, REFERENCE, type Rep } from "./ir";
import { pinAll } from "./storage";
import {
  C_BOOLEAN,
  cellOf,
  comparison,
  computed,
  contentOf,
  declared,
  integer,
  NULL_VALUE,
  objectAt,
  repOf,
  store,
  zeroOf,
} from "./values";

const WIDEST: Rep = { kind: "scalar", scalar: scalarOf("long long") };

export function translateIdentity(context: Context, node: TypedOf<"identity">, left: Value, right: Value): Runtime {
  const result = repOf(context.program, itemAt(node.types, 0));
  const same = sameness(context, [left, itemAt(node.left.types, 0)], [right, itemAt(node.right.types, 0)]);
  if (typeof same === "boolean") return cast(context, integer(same !== node.isNegated, C_BOOLEAN), result);
  return computed(context, node.isNegated ? { kind: "operation", operator: "not", operands: [same] } : same, result);
}

function sameness(
  context: Context,
  [left, leftType]: [Value, Type],
  [right, rightType]: [Value, Type],
): Expr | boolean {
  const isNull = (value: Value) => value.kind === "runtime" && value.expr.kind === "null";
  const isObject = (value: Value) => value.kind === "literal" || value.exact !== undefined;
  if (left.kind === "literal" || right.kind === "literal") return left === right;
  if ((isNull(left) && isObject(right)) || (isNull(right) && isObject(left))) return false;
  if (isNull(left) && isNull(right)) return true;
  const isPointer = ({ rep }: Runtime) => rep.kind !== "scalar" || rep.scalar.kind === "pointer";
  if (isExpanded(leftType) && sameType(leftType, rightType) && left.exact) {
    pinAll(context.program, left.exact);
    return { kind: "sameData", layout: left.exact, operands: [left.expr, right.expr] };
  }
  const equal = (a: Runtime, b: Runtime) =>
    a.expr.kind === "integer" && b.expr.kind === "integer"
      ? a.expr.value === b.expr.value
      : comparison("equal", a.expr, b.expr);
  if (sameType(leftType, rightType)) return equal(left, right);
  const asReference = (value: Runtime) => (value.rep.kind === "reference" ? value : cast(context, value, REFERENCE));
  if (isPointer(left) && isPointer(right)) return equal(asReference(left), asReference(right));
  return (
    isIntegral(leftType) && isIntegral(rightType) && equal(cast(context, left, WIDEST), cast(context, right, WIDEST))
  );
}

export function translateAttempt(context: Context, node: TypedOf<"attempt">, given: Value): Value {
  const { program } = context;
  const target = itemAt(node.types, 0);
  const value = materialize(context, given);
  if (target.kind !== "object" || value.rep.kind !== "reference" || target.prototype.nativeElement) {
    return zeroOf(program, target);
  }
  const passes = ({ prototype }: Layout) =>
    target.mode === "reference" ? prototype.inherits(target.prototype) : prototype === target.prototype;
  if (value.exact) return passes(value.exact) ? value : NULL_VALUE;
  const result = declared(context, "t", REFERENCE);
  store(context, cellOf(result), NULL_VALUE);
  emitIf(context, comparison("not_equal", value.expr, NULL_VALUE.expr), (inside) =>
    dispatch(inside, value, [], node.span, (inCase, shape) => {
      if (shape.kind === "object" && passes(shape)) store(inCase, cellOf(result), objectAt(program, value.expr, shape));
      return [];
    }),
  );
  return contentOf(program, result);
}
