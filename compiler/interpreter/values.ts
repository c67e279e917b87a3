/** What a program computes with. A name in square brackets, here and in the other files, is the id of a rule. */
import type { Prototype } from "../semantics/prototype";
import type { Local, Method, Recoding, TypedOf } from "../semantics/typed-tree";
import { isExpanded, type Type } from "../semantics/types";
import type { SlotNode } from "../syntax/tree";
import { NativeArray } from "./primitives/memory";
import { compareReals, isReal, type Real } from "./primitives/reals";

/** A `bigint` is an integer, a character, a boolean or an address: its static type says which. */
export type Value = bigint | Real | Instance | Closure | NativeArray<Value> | null;

/** What a slot holds: values, or the code that `<-` gave it. */
export type Content = { readonly values: Value[]; readonly code?: undefined } | { readonly code: Recoding };

/** An object. An Expanded one is the same, except that it is copied where another would be referred to. */
export class Instance {
  /** A slot that is not here is as its prototype declares it. The store keeps the `-` slots. */
  readonly slots = new Map<SlotNode, Content>();

  constructor(readonly prototype: Prototype) {}
}

/** A block, with the variables around it. Each evaluation of a literal makes a new one. [scope-1] [scope-5] */
export class Closure {
  constructor(
    readonly literal: TypedOf<"block">,
    readonly scope: Scope,
  ) {}
}

/** One call of a method, which the blocks written in it share. [scope-2] */
export interface Frame {
  readonly method: Method;
  readonly self: Value;
  /** The object in which lookup found the method: Self, or one of its ancestors. */
  readonly holder: Instance;
}

/** The variables of one entry into a method, a block or a list. [state-3] */
export interface Scope {
  readonly frame: Frame;
  readonly locals: readonly Local[];
  readonly values: Value[];
  readonly outer: Scope | undefined;
  /** The part of a contract in which the code stands. */
  readonly clause: "require" | "ensure" | "invariant" | undefined;
}

export function innerScope(outer: Scope, locals: readonly Local[], values: Value[], clause = outer.clause): Scope {
  return { frame: outer.frame, locals, values, outer, clause };
}

/** [local-3] [local-4] */
export function scopeOf(local: Local, scope: Scope): Scope {
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    if (inner.locals.includes(local)) return inner;
  }
  throw new Error(`the local ${local.name} is not in scope`);
}

/** Is this value an object that a variable of this type holds in place? */
export function isEmbedded(value: Value, type: Type | undefined): value is Instance {
  return value instanceof Instance && type !== undefined && isExpanded(type);
}

/** Does a variable of this type hold an object in place, rather than a number or a reference? */
export function isObjectInPlace(type: Type): boolean {
  return isExpanded(type) && !type.prototype.scalar;
}

/** Identity of anything but Expanded objects, which have none. [identity-1] [identity-2] */
export function isSame(a: Value, b: Value): boolean {
  if (isReal(a) && isReal(b)) return compareReals(a, b) === 0;
  if (a instanceof NativeArray && b instanceof NativeArray) return a.memory === b.memory && a.offset === b.offset;
  return a === b;
}
