/** Values: how each type is held, and how a value gets into and out of a variable. */
import type { Prototype } from "../semantics/prototype";
import { type Scalar, scalarOf, wrap } from "../semantics/scalars";
import type { Type } from "../semantics/types";
import { materialize } from "./blocks";
import type { Cell, Context, Runtime, Value } from "./context";
import { type Expr, type Func, type Layout, REFERENCE, type Rep, sameRep, type Variable, variablePlace } from "./ir";
import type { Program } from "./program";
import type { TypeSet } from "./type-sets";

export const C_INT = scalarOf("int");
export const C_BOOLEAN = scalarOf("_Bool");
export const NULL_VALUE: Runtime = { kind: "runtime", expr: { kind: "null" }, rep: REFERENCE };

export function repOf(program: Program, type: Type): Rep {
  if (type.kind !== "object") return REFERENCE;
  const { scalar, nativeElement } = type.prototype;
  if (scalar) return { kind: "scalar", scalar };
  if (nativeElement) return { kind: "array", element: repOf(program, nativeElement) };
  return type.mode === "expanded" ? { kind: "struct", layout: program.layoutOf(type.prototype) } : REFERENCE;
}

/** Is the prototype's data in a struct? A scalar or a native array is only a C value. */
export function hasLayout(prototype: Prototype): boolean {
  return !prototype.scalar && !prototype.nativeElement && prototype.baseName !== "BLOCK";
}

export function runtime(expr: Expr, rep: Rep, types?: TypeSet): Runtime {
  return { kind: "runtime", expr, rep, types };
}

export function objectAt(program: Program, expr: Expr, layout: Layout): Runtime {
  return { kind: "runtime", expr, rep: REFERENCE, types: program.only(layout), exact: layout };
}

export function integer(value: bigint | number | boolean, scalar: Scalar): Runtime {
  const expr: Expr =
    scalar.kind === "floating"
      ? { kind: "real", digits: `${BigInt(value)}.0`, scalar }
      : { kind: "integer", value: wrap(BigInt(value), scalar), scalar };
  return runtime(expr, { kind: "scalar", scalar });
}

/** Zero or NULL. It also stands in for the value of code that fails before it has one. */
export function zeroOf(program: Program, type: Type): Runtime {
  const rep = repOf(program, type);
  if (rep.kind === "struct") return objectAt(program, { kind: "null" }, rep.layout);
  if (rep.kind !== "scalar") return runtime({ kind: "null" }, rep);
  return rep.scalar.kind === "opaque" ? runtime({ kind: "zero", rep }, rep) : integer(0, rep.scalar);
}

/** Can the value be kept as a `type`? Sends across unrelated redefinitions are the only place where it may not. */
export function suits(program: Program, value: Value, type: Type): boolean {
  const rep = repOf(program, type);
  if (value.kind === "literal") return rep.kind === "reference";
  if (rep.kind !== "struct") return sameRep(value.rep, rep);
  return value.exact ? value.exact === rep.layout : value.rep.kind === "reference";
}

export function newVariable(
  program: Program,
  home: Func,
  name: string,
  rep: Rep,
  traits: Partial<Variable> = {},
): Variable {
  const isShared = rep.kind === "struct";
  return { id: program.nextId(), name, rep, home, types: program.newTypeSet(), isShared, ...traits };
}

/** A variable that starts its life here. */
export function declared(context: Context, name: string, rep: Rep, traits: Partial<Variable> = {}): Variable {
  const variable = newVariable(context.program, context.func, name, rep, traits);
  if (variable.isShared) context.out.push({ kind: "declare", variable });
  return variable;
}

/** A variable for a value of this type that is passed along without a copy. */
export function carrier(context: Context, name: string, type: Type): Variable {
  const rep = repOf(context.program, type);
  return rep.kind === "struct"
    ? declared(context, name, REFERENCE, { pointsTo: rep.layout })
    : declared(context, name, rep);
}

export function cellOf(variable: Variable): Cell {
  return { kind: "cell", place: variablePlace(variable), rep: variable.rep, types: variable.types };
}

/** The value of a variable that is not assigned again while the value is in use. */
export function contentOf(program: Program, variable: Variable): Runtime {
  const place = variablePlace(variable);
  if (variable.rep.kind === "struct") return objectAt(program, { kind: "address", place }, variable.rep.layout);
  return variable.pointsTo ? objectAt(program, place, variable.pointsTo) : runtime(place, variable.rep, variable.types);
}

/** Fixes the present value of an expression. */
export function computed(context: Context, expr: Expr, rep: Rep, types?: TypeSet): Runtime {
  const variable = declared(context, "t", rep, types && { types });
  context.out.push({ kind: "assign", place: variablePlace(variable), value: expr });
  return contentOf(context.program, variable);
}

export function load(context: Context, { place, rep, types }: Cell): Runtime {
  if (rep.kind === "struct") return objectAt(context.program, { kind: "address", place }, rep.layout);
  return computed(context, place, rep, types);
}

/** The value as it is kept in a cell of this kind, whose set of types it joins. */
export function stored(context: Context, value: Value, { rep, types }: Pick<Cell, "rep" | "types">): Expr {
  const { expr, types: own } = materialize(context, value);
  if (rep.kind === "reference") own?.flowInto(types);
  if (rep.kind !== "struct") return expr;
  return expr.kind === "address" ? expr.place : { kind: "dereference", pointer: expr, layout: rep.layout };
}

export function store(context: Context, cell: Cell, value: Value): void {
  context.out.push({ kind: "assign", place: cell.place, value: stored(context, value, cell) });
}

/** The value as an argument or a result of this type gets it: an Expanded one is copied. */
export function passed(context: Context, value: Value, type: Type, name: string): Value {
  const rep = repOf(context.program, type);
  if (rep.kind !== "struct") return value;
  const copy = declared(context, name, rep);
  store(context, cellOf(copy), value);
  return contentOf(context.program, copy);
}

export function comparison(operator: "equal" | "not_equal", left: Expr, right: Expr): Expr {
  return { kind: "operation", operator, operands: [left, right] };
}
