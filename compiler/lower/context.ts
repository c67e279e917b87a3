/** Where lowering stands: the statements being written, the methods expanded there, and the values of their names. */
import type { Span } from "../diagnostics/source";
import { choice, failure } from "../ir/build";
import type { Closure, Expr, Func, Layout, Place, Rep, Site, Stmt, Variable } from "../ir/ir";
import type { Prototype } from "../semantics/prototype";
import type { Local, Method, TypedOf } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import type { Lowering } from "./lowering";

/** A value that exists when the program runs. Its expression never changes, so it can be used at any later point. */
export interface Runtime {
  readonly kind: "runtime";
  readonly expr: Expr;
  /** Never a struct: an Expanded value is handled by its address, and copied where it is stored. */
  readonly rep: Rep;
  /** Set if it is known to be an object of this very prototype, and not NULL. */
  readonly exact?: Layout;
  /** Where it was read, for C code that takes the address of an argument. */
  readonly origin?: Place;
}

/** A block literal, which can be expanded where it is evaluated for as long as it is known to be this one. */
export interface Literal {
  readonly kind: "literal";
  readonly node: TypedOf<"block">;
  /** Where it is written. */
  readonly home: Context;
  readonly closure: Closure;
  /** Holds the block. If nothing reads it, the closure is never made. */
  readonly variable: Variable;
  isExpanded: boolean;
}

export type Value = Runtime | Literal;

/** Where a variable's value is kept. */
export interface Cell {
  readonly kind: "cell";
  readonly place: Place;
}

export interface Scope {
  readonly names: ReadonlyMap<Local, Value | Cell>;
  readonly outer?: Scope;
}

/** Self, and the object from which lookup last started. They differ below a parent that can change. */
export interface Receiver {
  readonly self: Value;
  /** The type of Self, where its value does not tell: a number, a native array or a block. */
  readonly type?: Type;
  readonly root?: { readonly value: Runtime; readonly prototype: Prototype };
}

/** What a method is given. */
export interface Call {
  readonly args: readonly Value[];
  readonly span: Span;
  /** Set if the Expanded result is wanted where it lies. A result that lies nowhere is put at this address. */
  readonly spare?: Runtime;
}

/** One activation of a method: a function's own, or one that is expanded into it. */
export interface Frame extends Receiver {
  readonly method: Method;
  readonly args: readonly Value[];
  readonly spare?: Runtime;
  /** It runs no code of `method`: the compiler made it up for a send or an entry, or it gives a first value. */
  readonly role?: "made up" | "first value";
  /** The frame in whose text the call is written, and the place of that call. */
  readonly caller?: Frame;
  readonly site?: Site;
  /** The user's call that led here. */
  readonly userCall?: Span;
  /** How many expanded methods with blocks of their own it is inside. */
  readonly nesting: number;
  /** The place in `method` that statements are now written for. */
  here?: Site;
}

export type Contract = "require" | "ensure" | "invariant";

export interface Context {
  readonly lowering: Lowering;
  /** The function that is being lowered, or around the closure that is. Absent if the code is only tried. */
  readonly func: Func | undefined;
  readonly out: Stmt[];
  readonly frame: Frame;
  readonly scope: Scope;
  /** How many methods and blocks are expanded into one another here. */
  readonly depth: number;
  readonly contract?: Contract;
}

/** The same place, writing to a new list of statements. */
export function branch(context: Context): Context {
  return { ...context, out: [] };
}

export function withNames(context: Context, names: ReadonlyMap<Local, Value | Cell>): Context {
  return names.size === 0 ? context : { ...context, scope: { names, outer: context.scope } };
}

export function meaningOf({ scope }: Context, local: Local): Value | Cell {
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    const meaning = inner.names.get(local);
    if (meaning) return meaning;
  }
  throw new Error(`the local ${local.name} is out of scope`);
}

/** The statements that follow are for this place. */
export function moveTo({ frame }: Context, span: Span): void {
  if (frame.role !== "made up") frame.here = { span, method: frame.method.name, caller: frame.site };
}

export function userCallAt({ frame }: Context, span: Span): Span | undefined {
  return span.source.isLibrary || frame.role === "made up" ? frame.userCall : span;
}

/** Is this method's code being expanded here? */
export function isInside({ frame }: Context, matches: (method: Method) => boolean): boolean {
  for (let outer: Frame | undefined = frame; outer; outer = outer.caller) {
    if (outer.role !== "made up" && matches(outer.method)) return true;
  }
  return false;
}

export function emitFailure({ out, frame }: Context, kind: string, message: string): void {
  out.push(failure(kind, message, frame.here));
}

/** Calls a C function of the runtime. A string among the arguments is C. */
export function emitRuntimeCall({ out, frame }: Context, name: string, args: readonly (string | Expr)[]): void {
  const parts = [`${name}(`, ...args.flatMap((each, index) => (index > 0 ? [", ", each] : [each])), ")"];
  out.push({ kind: "external", parts, isPersistent: true, site: frame.here });
}

export function emitIf(context: Context, condition: Expr, fill: (inside: Context) => void): void {
  if (condition.kind === "integer") return condition.value === 0n ? undefined : fill(context);
  const { here } = context.frame;
  const inside = branch(context);
  fill(inside);
  context.out.push(choice(condition, inside.out, [], here));
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new Error(`the checker promised a value at index ${index}`);
  return item;
}
