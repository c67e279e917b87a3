/** Branches on what a value turns out to be. */
import type { Span } from "../diagnostics/source";
import type { Type } from "../semantics/types";
import { branch, type Context, emitFailure, emitIf, itemAt, type Runtime, siteAt, type Value } from "./context";
import type { Shape, StmtOf, Variable } from "./ir";
import { carrier, cellOf, comparison, contentOf, store, suits, zeroOf } from "./values";

/** One `switch` case for each shape that the value is found to have, now or later. */
export function dispatch(
  context: Context,
  { expr, types }: Runtime,
  resultTypes: readonly Type[],
  span: Span,
  translateCase: (inside: Context, shape: Shape) => readonly Value[],
): Value[] {
  const results = resultTypes.map((type) => carrier(context, "t", type));
  const statement: StmtOf<"switch"> = { kind: "switch", on: expr, cases: [], site: siteAt(context, span) };
  context.out.push(statement);
  types?.watch((shape) => {
    context.program.grow(span);
    const inside = branch(context);
    statement.cases.push({ shape, body: inside.out });
    deliver(inside, results, translateCase(inside, shape));
  });
  return results.map((result) => contentOf(context.program, result));
}

export function dispatchOnBoolean(
  context: Context,
  { expr }: Runtime,
  resultTypes: readonly Type[],
  translateCase: (inside: Context, isTrue: boolean) => readonly Value[],
): readonly Value[] {
  if (expr.kind === "integer") return translateCase(context, expr.value !== 0n);
  const results = resultTypes.map((type) => carrier(context, "t", type));
  const then = branch(context);
  const otherwise = branch(context);
  deliver(then, results, translateCase(then, true));
  deliver(otherwise, results, translateCase(otherwise, false));
  context.out.push({ kind: "if", condition: expr, then: then.out, otherwise: otherwise.out });
  return results.map((result) => contentOf(context.program, result));
}

export function deliver(context: Context, variables: readonly Variable[], values: readonly Value[]): void {
  variables.forEach((variable, index) => store(context, cellOf(variable), itemAt(values, index)));
}

export function checkNotNull(context: Context, value: Runtime, message: string, span: Span): void {
  if (!context.program.hasChecks || value.exact) return;
  emitIf(context, comparison("equal", value.expr, { kind: "null" }), (inside) =>
    emitFailure(inside, "null", message, span),
  );
}

export function allSuit({ program }: Context, values: readonly Value[], types: readonly Type[]): boolean {
  return values.length === types.length && values.every((value, index) => suits(program, value, itemAt(types, index)));
}

/** For what static types let through but the values do not bear out, such as a SELF argument of another prototype. */
export function typeFailure(context: Context, message: string, resultTypes: readonly Type[], span: Span): Value[] {
  emitFailure(context, "type", message, span);
  return resultTypes.map((type) => zeroOf(context.program, type));
}
