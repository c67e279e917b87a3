/** The intermediate form: C-like functions over plain data, with no sends and no blocks left. */
import type { Span } from "../diagnostics/source";
import type { BinaryIntrinsic } from "../semantics/intrinsics";
import type { Prototype, Slot } from "../semantics/prototype";
import type { Scalar } from "../semantics/scalars";
import type { Probe } from "../semantics/typed-tree";
import type { TypeSet } from "./type-sets";

/** How a value is held in C. */
export type Rep =
  | { readonly kind: "scalar"; readonly scalar: Scalar }
  /** A pointer to an object or a closure. */
  | { readonly kind: "reference" }
  | { readonly kind: "struct"; readonly layout: Layout }
  | { readonly kind: "array"; readonly element: Rep };

export const REFERENCE: Rep = { kind: "reference" };

/** The struct of a prototype. It grows as the program is found to use its slots. */
export interface Layout {
  readonly kind: "object";
  readonly id: number;
  readonly prototype: Prototype;
  readonly fields: Field[];
}

/** One block literal, at one place, that has to exist when the program runs. */
export interface Closure {
  readonly kind: "closure";
  readonly id: number;
  readonly code: Func;
  /** The variables of enclosing functions that its code uses. */
  readonly captures: Set<Variable>;
}

/** One of the definitions that a reassigned slot can hold. */
export interface Version {
  readonly kind: "version";
  readonly id: number;
}

/** What a `switch` can tell apart. */
export type Shape = Layout | Closure | Version;

interface Cell {
  readonly id: number;
  readonly name: string;
  readonly rep: Rep;
  /** What a reference kept here can point to. */
  readonly types: TypeSet;
}

export interface Variable extends Cell {
  readonly home: Func;
  /** A closure shares it rather than copies it. */
  readonly isShared: boolean;
  /** The Expanded value that it points into, which may lie on the stack. */
  readonly pointsTo?: Layout;
}

export interface Field extends Cell {
  readonly layout: Layout;
  readonly slot: Slot;
  /** Its value in the master object, if that is a constant. */
  initial?: Expr;
  /** Something other than a plain read depends on it: C code, its object's size, or a comparison. */
  isPinned: boolean;
}

export interface Global extends Cell {
  initial?: Expr;
  /** For a string literal: the fields in which it differs from the master object. */
  readonly overrides?: ReadonlyMap<Field, Expr>;
}

/** Computes the first value of a slot, before `main`. */
export interface Initialiser {
  readonly slot: Slot;
  readonly code: Func;
}

/** One entry of a call stack. `caller` is the place where its method was inlined. */
export interface Site {
  readonly span: Span;
  readonly method: string;
  readonly caller: Site | undefined;
}

export type Operator =
  BinaryIntrinsic | "negate" | "complement" | "equal" | "not_equal" | "not" | "and_then" | "or_else";

export type Place =
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "global"; readonly global: Global }
  | { readonly kind: "field"; readonly object: Expr; readonly field: Field }
  | { readonly kind: "element"; readonly array: Expr; readonly index: Expr; readonly rep: Rep }
  | { readonly kind: "dereference"; readonly pointer: Expr; readonly layout: Layout };

/** Expressions have no effects. */
export type Expr =
  | Place
  | { readonly kind: "integer"; readonly value: bigint; readonly scalar: Scalar }
  | { readonly kind: "real"; readonly digits: string; readonly scalar: Scalar }
  | { readonly kind: "text"; readonly bytes: string }
  | { readonly kind: "null" }
  /** The all-zero value of a C type that only its `type` header knows. */
  | { readonly kind: "zero"; readonly rep: Rep }
  | { readonly kind: "address"; readonly place: Place }
  /** `scalar` is the type of the operands, if they are numbers. */
  | {
      readonly kind: "operation";
      readonly operator: Operator;
      readonly operands: readonly Expr[];
      readonly scalar?: Scalar;
      /** It is known not to overflow. */
      readonly isExact?: boolean;
    }
  | { readonly kind: "cast"; readonly from: Rep; readonly to: Rep; readonly value: Expr }
  | { readonly kind: "size"; readonly rep: Rep }
  /** Do two Expanded values, given by address, hold the same data? */
  | { readonly kind: "sameData"; readonly layout: Layout; readonly operands: readonly Expr[] }
  /** The call stack, for the runtime to print. */
  | { readonly kind: "stack"; readonly site: Site };

export interface Case {
  readonly shape: Shape;
  body: Stmt[];
}

export type Stmt =
  /** The variable starts a new life: one that closures share gets a new box. */
  | { readonly kind: "declare"; readonly variable: Variable }
  | { readonly kind: "assign"; readonly place: Place; readonly value: Expr }
  | {
      readonly kind: "call";
      readonly callee: Func;
      readonly args: readonly Expr[];
      readonly results: readonly (Variable | undefined)[];
      readonly site: Site;
    }
  | { readonly kind: "if"; readonly condition: Expr; readonly then: Stmt[]; readonly otherwise: Stmt[] }
  /** On a reference's type tag, or on a version's number. Its cases grow as types are found to reach it. */
  | { readonly kind: "switch"; readonly on: Expr; readonly cases: Case[]; readonly site: Site }
  /** Runs its body once, and again at each `repeat`. */
  | { readonly kind: "loop"; readonly id: number; readonly body: Stmt[] }
  | { readonly kind: "repeat"; readonly loop: number }
  /** Statements that are filled in later. */
  | { readonly kind: "sequence"; readonly body: Stmt[] }
  | { readonly kind: "clone"; readonly target: Variable; readonly layout: Layout; readonly source: Expr }
  | {
      readonly kind: "allocate";
      readonly target: Variable;
      readonly element: Rep;
      readonly count: Expr;
      readonly fill?: Expr;
    }
  | { readonly kind: "close"; readonly target: Variable; readonly closure: Closure }
  | {
      readonly kind: "external";
      readonly parts: readonly (string | Expr)[];
      readonly result?: Variable;
      readonly isPersistent: boolean;
      /** The C file of the runtime that it calls, if a tool made it. */
      readonly runtimeModule?: string;
      /** It has a value, which nothing uses. */
      readonly isDiscarded?: boolean;
      /** Where it is written, if a program or the library wrote it. */
      readonly span?: Span;
      readonly probe?: Probe;
    }
  | { readonly kind: "fail"; readonly failure: string; readonly message: Expr; readonly site: Site }
  /** The code that follows needs this slot's first value, or those of all of an object's slots. */
  | { readonly kind: "need"; readonly what: Slot | Layout; readonly isRead: boolean; readonly site: Site }
  /** Gives a field its first value in every object that exists before `main`. */
  | { readonly kind: "preset"; readonly field: Field; readonly value: Expr };

export type StmtOf<Kind extends Stmt["kind"]> = Extract<Stmt, { kind: Kind }>;

export interface Func {
  readonly id: number;
  readonly name: string;
  readonly span: Span;
  readonly parameters: Variable[];
  /** The variables that hold the results when the body ends. */
  readonly results: Variable[];
  body: Stmt[];
  /** Set if this is a closure's code: the closure is then its first parameter. */
  closure?: Closure;
  /** The C name of a slot of Section External. */
  exportedAs?: string;
}

export interface IrProgram {
  readonly main: Func;
  readonly functions: readonly Func[];
  readonly initialisers: readonly Initialiser[];
  readonly globals: readonly Global[];
}

export function variablePlace(variable: Variable): Place {
  return { kind: "variable", variable };
}

export function isConstant(expr: Expr): boolean {
  if (expr.kind === "address") return expr.place.kind === "global";
  return expr.kind === "integer" || expr.kind === "real" || expr.kind === "text" || expr.kind === "null";
}

/** The lists of statements directly inside a statement. */
export function bodiesOf(stmt: Stmt): Stmt[][] {
  if (stmt.kind === "if") return [stmt.then, stmt.otherwise];
  if (stmt.kind === "switch") return stmt.cases.map((each) => each.body);
  return stmt.kind === "loop" || stmt.kind === "sequence" ? [stmt.body] : [];
}

export function sameRep(a: Rep, b: Rep): boolean {
  if (a.kind === "scalar") return b.kind === "scalar" && a.scalar.cType === b.scalar.cType;
  if (a.kind === "struct") return b.kind === "struct" && a.layout === b.layout;
  return a.kind === "array" ? b.kind === "array" && sameRep(a.element, b.element) : a.kind === b.kind;
}
