/** Settles what a program could observe of later optimisation, so that it is the same at every level of inlining. */
import { functionsOf } from "../ir/call-graph";
import type { Program } from "../ir/ir";
import { rewriteNest } from "./rewriting";

export function settleObservables(program: Program): void {
  for (const func of functionsOf(program)) {
    rewriteNest(func, (stmt) => {
      // A tag counts in an object's size.
      for (const { shapes } of stmt.kind === "switch" ? stmt.cases : []) {
        for (const shape of shapes) if (shape.kind === "object") program.tagged.add(shape);
      }
      // C code whose value its method answers runs, even if a caller then drops that value.
      const isUsersC = stmt.kind === "external" && !stmt.isPersistent && stmt.span?.source.isLibrary === false;
      return isUsersC ? [{ ...stmt, isPersistent: true }] : undefined;
    });
  }
}
