/**
 * How code calls code. Evaluation is written as generators, which `yield` each call to the machine instead of making
 * it. So the program's call stack is plain data: it can be as deep as memory allows, be printed, and be paused.
 */
import type { Span } from "../diagnostics/source";
import type { Local, Method, Typed } from "../semantics/typed-tree";
import type { Closure, Instance, Scope, Value } from "./values";

/** The code waits for another environment, and its turn is over. */
export const PAUSE = Symbol();

export type Evaluation<Result = Value[]> = Generator<Call | typeof PAUSE, Result, Value[]>;

export interface Call {
  /** The code to run: a method's body, or a block's. */
  readonly body: Typed;
  /** It holds the arguments. */
  readonly scope: Scope;
  /** The place that calls. */
  readonly from: Span;
  /** The caller's expression whose values are exactly this call's, if there is one. */
  readonly answers: Typed | undefined;
  /** The scope of the send that calls, if a send does. */
  readonly caller: Scope | undefined;
}

export function methodCall(
  method: Method,
  self: Value,
  holder: Instance,
  args: Value[],
  from: Span,
  answers?: Typed,
  caller?: Scope,
): Call {
  const clause = method.isInvariant ? "invariant" : undefined;
  const locals: readonly Local[] = method.parameters;
  const scope: Scope = { frame: { method, self, holder }, locals, values: args, outer: undefined, clause };
  return { body: method.body, scope, from, answers, caller };
}

export function blockCall({ literal, scope }: Closure, args: Value[], from: Span, answers?: Typed): Call {
  const { frame, clause } = scope;
  const inner = { frame, locals: literal.parameters, values: args, outer: scope, clause };
  return { body: literal.body, scope: inner, from, answers, caller: undefined };
}

export function isMethodCall({ scope }: Call): boolean {
  return scope.outer === undefined;
}
