/** Puts the code of a function in the place of its calls. */
import { functionsOf } from "../ir/call-graph";
import type { Func, Program, Stmt } from "../ir/ir";
import { rewritten } from "../ir/traverse";
import { canBeInlined, eachInNest, inlined, rewriteNest, sizeOf, statementsInLoops } from "./rewriting";
import { tidyFunction } from "./tidy";

export const INLINING_LEVELS = ["least", "usual", "most"] as const;
export type InliningLevel = (typeof INLINING_LEVELS)[number];

/** The sizes up to which a function is inlined everywhere, in a loop, and where it is called only once. */
const LIMITS = {
  usual: { small: 5, inLoop: 16, calledOnce: 16 },
  most: { small: 40, inLoop: 80, calledOnce: 400 },
};
/** A C compiler's time grows faster than a function does, so one of this size gains only what makes it no larger. */
const LARGEST_CALLER = 1500;
const SIZE_OF_CALL = 2;
const LARGEST_SHARED_CASE = 10;
const MOST_NESTED_CASES = 4;

/** Only an optimisation. */
export function inlineSmallFunctions(program: Program, level: InliningLevel): void {
  if (level === "least") return;
  const { small, inLoop, calledOnce } = LIMITS[level];
  const functions = functionsOf(program);
  const calls = countCalls(functions);
  for (const func of functions) {
    // An entry is only a call, and a debugger should find `main` under its own name.
    if (func.role === "entry") continue;
    let size = sizeOf(func);
    const inLoops = statementsInLoops(func);
    rewriteNest(func, (stmt) => {
      if (stmt.kind !== "call") return undefined;
      const { callee } = stmt;
      const limit =
        size > LARGEST_CALLER
          ? SIZE_OF_CALL
          : calls.get(callee) === 1
            ? calledOnce
            : inLoops.has(stmt)
              ? inLoop
              : small;
      if (callee === func || sizeOf(callee) > limit || !canBeInlined(callee)) return undefined;
      size += sizeOf(callee);
      // Its own calls now stand in one more place.
      if (calls.get(callee) !== 1) countCalls([callee], calls);
      return inlined(program, callee, stmt);
    });
    tidyFunction(func);
  }
}

/**
 * The functions that the compiler made up for a send go back into it, at every level. A method that sends its own
 * message to another object then calls itself, which may be a loop.
 */
export function inlineCases(program: Program): void {
  const functions = functionsOf(program);
  const calls = countCalls(functions);
  const isGlue = (callee: Func) =>
    callee.role === "case" || (callee.role === "dispatcher" && callee.body[0]?.kind !== "switch");
  const expand = (stmt: Stmt, around: readonly Func[]): Stmt[] | undefined => {
    if (stmt.kind !== "call" || around.length > MOST_NESTED_CASES) return undefined;
    const { callee } = stmt;
    if (!isGlue(callee) || around.includes(callee) || !canBeInlined(callee)) return undefined;
    if (calls.get(callee) !== 1 && sizeOf(callee) > LARGEST_SHARED_CASE) return undefined;
    return rewritten(inlined(program, callee, stmt), (inner) => expand(inner, [...around, callee]));
  };
  for (const func of functions) {
    rewriteNest(func, (stmt) => expand(stmt, [func]));
    tidyFunction(func);
  }
}

function countCalls(functions: readonly Func[], calls = new Map<Func, number>()): Map<Func, number> {
  const count = (stmt: Stmt) => stmt.kind === "call" && calls.set(stmt.callee, (calls.get(stmt.callee) ?? 0) + 1);
  for (const func of functions) eachInNest(func, count);
  return calls;
}
