/** Drops the half of a bounds check that a loop's counter cannot fail: one that starts at 1 is never below 1. */
import { C_BOOLEAN, number } from "../ir/build";
import { functionsOf } from "../ir/call-graph";
import { folded } from "../ir/fold";
import type { Expr, Program } from "../ir/ir";
import { LeastValues, valuesOfVariables } from "./least-values";
import { rewriteNest, statementsInLoops } from "./rewriting";
import { tidyFunction } from "./tidy";

/** Only an optimisation. */
export function dropProvedChecks(program: Program): void {
  for (const func of functionsOf(program)) {
    if (statementsInLoops(func).size === 0) continue;
    const least = new LeastValues(valuesOfVariables(func));
    const hasChanged = rewriteNest(func, (stmt) => {
      if (stmt.kind !== "if") return undefined;
      const condition = withoutProved(stmt.condition, least);
      return condition === stmt.condition ? undefined : [{ ...stmt, condition }];
    });
    if (hasChanged) tidyFunction(func);
  }
}

function withoutProved(expr: Expr, least: LeastValues): Expr {
  if (expr.kind !== "operation") return expr;
  const [left, right] = expr.operands;
  if (expr.operator === "greater_equal" && right.kind === "integer") {
    const bound = least.of(left);
    if (bound !== undefined && bound >= right.value) return number(true, C_BOOLEAN);
  }
  const operands = expr.operands.map((operand) => withoutProved(operand, least));
  return operands.every((operand, index) => operand === expr.operands[index]) ? expr : folded({ ...expr, operands });
}
