/** Finds the variables that are never negative, such as the counter of a loop from 0, and how small each can be. */
import type { Expr, Func, Variable } from "../ir/ir";
import { variablesWrittenBy } from "../ir/traverse";
import { eachInNest } from "./rewriting";
import { Usage } from "./usage";

export type Values = ReadonlyMap<Variable, readonly Expr[]>;

const ABOVE_ALL = 1n << 64n;

/** All that each variable is ever given, for those that only assignments change. */
export function valuesOfVariables(func: Func): Values {
  const usage = new Usage(func);
  const values = new Map<Variable, Expr[]>();
  eachInNest(func, (stmt) => {
    if (stmt.kind !== "assign") return;
    for (const variable of variablesWrittenBy(stmt)) {
      if (!values.get(variable)?.push(stmt.value)) values.set(variable, [stmt.value]);
    }
  });
  for (const [variable, given] of values) {
    if (usage.of(variable).writes !== given.length || usage.of(variable).isAddressed) values.delete(variable);
  }
  return values;
}

export class LeastValues {
  private readonly least = new Map<Expr, bigint>();

  constructor(values: Values) {
    for (const variable of values.keys()) this.least.set(variable, ABOVE_ALL);
    // A bound only falls, and one that would fall below 0 is forgotten.
    for (let hasFallen = true; hasFallen;) {
      hasFallen = false;
      for (const [variable, given] of values) {
        for (const value of given) hasFallen = this.lower(variable, this.of(value)) || hasFallen;
      }
    }
  }

  /** Nothing, if the expression may be negative. */
  of(expr: Expr): bigint | undefined {
    if (expr.kind === "integer") return expr.value >= 0n ? expr.value : undefined;
    if (expr.kind !== "operation") return this.least.get(expr);
    if (expr.operator !== "add" || !expr.isExact) return undefined;
    const [left, right] = expr.operands.map((operand) => this.of(operand));
    return left === undefined || right === undefined ? undefined : left + right;
  }

  private lower(variable: Variable, bound: bigint | undefined): boolean {
    if (bound === undefined) return this.least.delete(variable);
    const isLower = bound < (this.least.get(variable) ?? 0n);
    if (isLower) this.least.set(variable, bound);
    return isLower;
  }
}
