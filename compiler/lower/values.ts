/** Values: how each type is held, and how a value gets into and out of a variable. */
import {
  addressOf,
  assignment,
  isConstant,
  NULL,
  number,
  pointee,
  REFERENCE,
  repOfPlace,
  sameRep,
  scalarRep,
  structRep,
} from "../ir/build";
import { folded } from "../ir/fold";
import type { Expr, Layout, Place, Rep, Variable } from "../ir/ir";
import type { Prototype } from "../semantics/prototype";
import type { Scalar } from "../semantics/scalars";
import type { Type } from "../semantics/types";
import { KNOWN } from "../semantics/well-known";
import { type Context, emitFailure, itemAt, type Runtime, type Value } from "./context";
import type { Lowering } from "./lowering";

export const NULL_VALUE: Runtime = { kind: "runtime", expr: NULL, rep: REFERENCE };

export function repOf(lowering: Lowering, type: Type): Rep {
  if (type.kind !== "object") return REFERENCE;
  const { scalar, nativeElement } = type.prototype;
  if (scalar && scalar.kind !== "opaque") return scalarRep(scalar);
  if (nativeElement) return { kind: "array", element: repOf(lowering, nativeElement) };
  return type.mode === "expanded" || scalar ? structRep(lowering.layoutOf(type.prototype)) : REFERENCE;
}

/** Are the prototype's objects reached by their address? A number or a native array is only a C value. */
export function hasLayout({ scalar, nativeElement, baseName }: Prototype): boolean {
  return (!scalar || scalar.kind === "opaque") && !nativeElement && baseName !== KNOWN.block;
}

export function runtime(expr: Expr, rep: Rep): Runtime {
  return { kind: "runtime", expr, rep };
}

export function objectAt(expr: Expr, layout: Layout): Runtime {
  return { kind: "runtime", expr, rep: REFERENCE, exact: layout };
}

export function integer(value: bigint | number | boolean, scalar: Scalar): Runtime {
  return runtime(number(value, scalar), scalarRep(scalar));
}

/** The value as the running program has it. For a literal block, that is its closure. */
export function atRunTime(value: Value): Runtime {
  return value.kind === "runtime" ? value : runtime(value.variable, REFERENCE);
}

/** Zero or NULL. It also stands in for the value of code that fails before it has one. */
export function zeroOf(lowering: Lowering, type: Type): Runtime {
  const rep = repOf(lowering, type);
  if (rep.kind === "struct") return objectAt(NULL, rep.layout);
  return rep.kind === "scalar" ? integer(0, rep.scalar) : runtime(NULL, rep);
}

/** For what static types let through but the values do not bear out, such as a SELF argument of another prototype. */
export function typeFailure(context: Context, message: string, resultTypes: readonly Type[]): Value[] {
  emitFailure(context, "type", message);
  return resultTypes.map((type) => zeroOf(context.lowering, type));
}

/** Can the values be kept as these types? Sends across unrelated redefinitions are the only place where they may not. */
export function allSuit({ lowering }: Context, values: readonly Value[], types: readonly Type[]): boolean {
  const suits = (value: Value, rep: Rep) => {
    if (value.kind === "literal") return rep.kind === "reference";
    if (rep.kind !== "struct") return sameRep(value.rep, rep);
    return value.exact ? value.exact === rep.layout : value.rep.kind === "reference";
  };
  return values.length === types.length && values.every((value, index) => suits(value, repOf(lowering, types[index])));
}

type Traits = Partial<Pick<Variable, "role" | "pointsTo" | "foreign">>;

export function newVariable(lowering: Lowering, name: string, rep: Rep, traits: Traits = {}): Variable {
  const { role = "value", pointsTo, foreign } = traits;
  return { kind: "variable", id: lowering.nextId(), name, rep, role, pointsTo, foreign, isBoxed: false };
}

/** A variable that starts its life here. An Expanded value is always a local: its address may be kept. */
export function declared({ lowering, out, frame }: Context, name: string, rep: Rep, traits: Traits = {}): Variable {
  const variable = newVariable(lowering, name, rep, rep.kind === "struct" ? { role: "local" } : traits);
  if (variable.role === "local") out.push({ kind: "declare", variable, site: frame.here });
  return variable;
}

/** The value of a variable that is not assigned again while the value is in use. */
export function contentOf(variable: Variable): Runtime {
  if (variable.rep.kind === "struct") return objectAt(addressOf(variable), variable.rep.layout);
  return variable.pointsTo ? objectAt(variable, variable.pointsTo) : runtime(variable, variable.rep);
}

export function emitAssignment({ out, frame }: Context, place: Place, value: Expr): void {
  out.push(assignment(place, value, frame.here));
}

/** Fixes the present value of an expression. */
export function computed(context: Context, written: Expr, rep: Rep, traits: Traits = {}): Runtime {
  const expr = folded(written);
  if (isConstant(expr) && rep.kind !== "struct" && !traits.foreign) return runtime(expr, rep);
  const variable = declared(context, "t", rep, { role: "copy", ...traits });
  emitAssignment(context, variable, expr);
  return contentOf(variable);
}

export function load(context: Context, place: Place): Runtime {
  const rep = repOfPlace(place);
  if (rep.kind === "struct") return objectAt(addressOf(place), rep.layout);
  return { ...computed(context, place, rep), origin: place };
}

/** The value as a place of this kind keeps it. */
export function stored(value: Value, rep: Rep): Expr {
  const { expr } = atRunTime(value);
  return rep.kind === "struct" ? pointee(expr, rep) : expr;
}

export function store(context: Context, place: Place, value: Value): void {
  emitAssignment(context, place, stored(value, repOfPlace(place)));
}

export function deliver(context: Context, variables: readonly Variable[], values: readonly Value[]): void {
  variables.forEach((variable, index) => store(context, variable, itemAt(values, index)));
}

/** The value as an argument or a result of this type gets it: an Expanded one is copied. */
export function passed(context: Context, value: Value, type: Type, name: string): Value {
  const rep = repOf(context.lowering, type);
  if (rep.kind !== "struct") return value;
  const copy = declared(context, name, rep);
  store(context, copy, value);
  return contentOf(copy);
}

export function allPassed(context: Context, values: readonly Value[], types: readonly Type[], name: string): Value[] {
  return values.map((value, index) => passed(context, value, itemAt(types, index), name));
}

/** What a C cast does, between numbers and pointers of any kind. */
export function cast(context: Context, value: Runtime, to: Rep): Runtime {
  if (to.kind === "scalar" && sameRep(value.rep, to)) return value;
  return computed(context, { kind: "cast", from: value.rep, to, value: value.expr }, to);
}
