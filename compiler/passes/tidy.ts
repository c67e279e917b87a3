/** The cleaning that every other pass leaves to be done. */
import { functionsOf } from "../ir/call-graph";
import type { Func, Program, Stmt } from "../ir/ir";
import { removeDeadCode } from "./dead-code";
import { foldValues } from "./folding";
import { joinStatements } from "./joins";
import { Usage } from "./usage";

const MOST_ROUNDS = 4;

/** A pass that changes a function, or one of its closures, gives it a new body. */
const tidyBodies = new WeakSet<readonly Stmt[]>();

export function tidy(program: Program): void {
  functionsOf(program).forEach(tidyFunction);
}

export function tidyFunction(func: Func): void {
  if (tidyBodies.has(func.body)) return;
  removeDeadCode(func, new Usage(func));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const isFolded = foldValues(func, new Usage(func));
    const usage = new Usage(func);
    removeDeadCode(func, usage);
    const isJoined = joinStatements(func, usage);
    if (!isFolded && !isJoined) break;
  }
  tidyBodies.add(func.body);
}
