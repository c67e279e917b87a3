/** Where translation stands: the function being filled, the methods inlined into it, and the values of their names. */
import type { Span } from "../diagnostics/source";
import type { Prototype } from "../semantics/prototype";
import type { Local, Method, Typed, TypedOf } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import type { Closure, Expr, Func, Layout, Place, Rep, Site, Stmt, Variable } from "./ir";
import type { Program } from "./program";
import type { TypeSet } from "./type-sets";

/** A value that exists when the program runs. Its expression never changes, so it can be used at any later point. */
export interface Runtime {
  readonly kind: "runtime";
  readonly expr: Expr;
  /** Never a struct: an Expanded value is handled by its address, and copied where it is stored. */
  readonly rep: Rep;
  readonly types?: TypeSet;
  /** Set if it is known to be an object of this very prototype, and not NULL. */
  readonly exact?: Layout;
}

/** A block literal. It costs nothing for as long as it is only passed on and evaluated. */
export interface Literal {
  readonly kind: "literal";
  readonly node: TypedOf<"block">;
  /** Where it is written. */
  readonly home: Context;
  expansions: number;
  closure?: Closure;
}

export type Value = Runtime | Literal;

/** Where a variable's value is kept. */
export interface Cell {
  readonly kind: "cell";
  readonly place: Place;
  readonly rep: Rep;
  readonly types: TypeSet;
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

/** One activation of a method: a C function's own, or one that is inlined into it. */
export interface Frame extends Receiver {
  readonly method: Method;
  readonly args: readonly Value[];
  readonly func: Func;
  /** The frame in whose text the call is written. */
  readonly caller?: Frame;
  readonly site?: Site;
  /** The user's call that led here. */
  readonly userCall?: Span;
  /** How many of its callers were inlined only for being small. */
  readonly smallLevels: number;
  /** Set if a call of the same method can start the frame over. */
  readonly loop?: Loop;
}

export interface Loop {
  readonly id: number;
  readonly body: Stmt[];
  /** For Self, the root if there is one, and each argument: its variable, or the block that it stays. */
  readonly carried: readonly (Variable | Literal)[];
  readonly results: readonly Variable[];
}

/** Stops inlining once a function has grown out of all proportion to its source. */
export interface Budget {
  left: number;
}

export interface Context {
  readonly program: Program;
  readonly func: Func;
  readonly out: Stmt[];
  readonly frame: Frame;
  readonly scope: Scope;
  readonly budget: Budget;
  /** How many methods and blocks are inlined into one another here. */
  readonly depth: number;
  readonly contract?: "require" | "ensure" | "invariant";
  /** The result of the send being translated is wanted where it lies, and not as a copy: see places.ts. */
  readonly wantsPlace?: boolean;
  /** The expression that gives this method's result, if that is wanted where it lies. */
  readonly placeResult?: Typed;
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

export function siteAt({ frame, func }: Context, span: Span): Site {
  return { span, method: frame.method.name, caller: frame.func === func ? frame.site : undefined };
}

export function userCallAt({ frame }: Context, span: Span): Span | undefined {
  return span.source.isLibrary ? frame.userCall : span;
}

export function findFrame(context: Context, matches: (frame: Frame) => boolean): Frame | undefined {
  let frame: Frame | undefined = context.frame;
  while (frame && !matches(frame)) frame = frame.caller;
  return frame;
}

export function emitFailure(context: Context, failure: string, message: string, span: Span): void {
  context.out.push({ kind: "fail", failure, message: { kind: "text", bytes: message }, site: siteAt(context, span) });
}

/** Calls a C function of the runtime. A string among the arguments is C. */
export function emitRuntimeCall({ out }: Context, name: string, args: readonly (string | Expr)[]): void {
  const parts = [`${name}(`, ...args.flatMap((each, index) => (index > 0 ? [", ", each] : [each])), ")"];
  out.push({ kind: "external", parts, isPersistent: true });
}

export function emitIf(context: Context, condition: Expr, fill: (inside: Context) => void): void {
  const inside = branch(context);
  fill(inside);
  context.out.push({ kind: "if", condition, then: inside.out, otherwise: [] });
}

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new Error(`the checker promised a value at index ${index}`);
  return item;
}
