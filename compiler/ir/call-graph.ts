/** Which functions a program has, and which call which. */
import { components } from "./components";
import type { Func, Program } from "./ir";
import { eachStatement, nestOf } from "./traverse";

/** What a function's own statements call or name, not counting the closures that they evaluate. */
export function calleesOf(func: Func, callees = new Set<Func>()): Set<Func> {
  const seen = new Set<object>();
  eachStatement(func.body, (stmt) => {
    if (stmt.kind === "call") {
      callees.add(stmt.callee);
    } else if (stmt.kind === "external") {
      for (const part of stmt.parts) if (typeof part !== "string" && part.kind === "function") callees.add(part.func);
    } else if (stmt.kind === "send" && stmt.targets && !seen.has(stmt.targets)) {
      seen.add(stmt.targets);
      for (const { callee } of stmt.targets) callees.add(callee);
    }
  });
  return callees;
}

/** The same for a function together with its closures. */
export function calleesOfNest(root: Func): Set<Func> {
  const callees = new Set<Func>();
  for (const func of nestOf(root)) calleesOf(func, callees);
  return callees;
}

export function entriesOf({ main, exported, initialisers }: Program): Func[] {
  return [main, ...exported, ...initialisers.map(({ code }) => code)];
}

/** Those that can be called, closures apart. Each comes after the ones that it calls, unless they call it back. */
export function functionsOf(program: Program): Func[] {
  // A group lists its members in the order in which calls led to them.
  return components(entriesOf(program), calleesOfNest).flatMap((group) => group.reverse());
}

/** The functions and the code of their closures. */
export function allCodeOf(program: Program): Func[] {
  return functionsOf(program).flatMap(nestOf);
}
