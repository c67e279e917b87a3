/** The built-ins of NATIVE_ARRAY. */
import type { Span } from "../diagnostics/source";
import type { Type } from "../semantics/types";
import { type Cell, type Context, emitRuntimeCall, type Runtime } from "./context";
import type { Expr, Rep } from "./ir";
import { defaultOf } from "./objects";
import { contentOf, declared, repOf, stored } from "./values";

export function elementOf({ program, frame: { method } }: Context): Pick<Cell, "rep" | "types"> & { type: Type } {
  const type = method.self.kind === "object" && method.self.prototype.nativeElement;
  if (!type) throw new Error("the checker allows array built-ins only in NATIVE_ARRAY");
  return { type, rep: repOf(program, type), types: program.itemsOf(method.self.prototype) };
}

export function itemCell(context: Context, array: Runtime, index: Runtime): Cell {
  const { rep, types } = elementOf(context);
  return { kind: "cell", rep, types, place: { kind: "element", array: array.expr, index: index.expr, rep } };
}

export function allocate(context: Context, count: Runtime, rep: Rep, span: Span): Runtime {
  const element = elementOf(context);
  const first = stored(context, defaultOf(context, element.type, span), element);
  const target = declared(context, "items", rep);
  const fill = isZero(first) ? undefined : first;
  context.out.push({ kind: "allocate", target, element: element.rep, count: count.expr, fill });
  return contentOf(context.program, target);
}

/** New memory already holds such a value. */
function isZero(expr: Expr): boolean {
  if (expr.kind === "integer") return expr.value === 0n;
  return expr.kind === "real" ? /^[0.]+$/.test(expr.digits) : expr.kind === "null" || expr.kind === "zero";
}

export function move(context: Context, operands: readonly Runtime[]): void {
  const itemSize: Expr = { kind: "size", rep: elementOf(context).rep };
  emitRuntimeCall(context, "li_move", [...operands.map(({ expr }) => expr), itemSize]);
}
