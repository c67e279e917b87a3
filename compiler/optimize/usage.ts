/** How often each variable of a function is read and written. */
import type { Expr, Func, Stmt, Variable } from "../specialize/ir";
import type { Captures } from "./captures";
import { eachExpression, eachRead, eachStatement, variablesWrittenBy } from "./traverse";

export class Usage {
  private readonly reads = new Map<Variable, number>();
  private readonly writes = new Map<Variable, number>();
  private readonly exposed = new Set<Variable>();

  constructor(
    func: Func,
    private readonly captures: Captures,
  ) {
    for (const parameter of func.parameters) this.addWrites(parameter, 1);
    for (const result of func.results) this.reads.set(result, Infinity);
    eachStatement(func.body, (stmt) => {
      this.addStatement(stmt, 1);
      if (stmt.kind !== "external") return;
      // C code may change a local, or keep its address. Only the library is trusted with a plain value.
      eachRead(stmt, (expr) => {
        if (expr.kind === "variable" && (expr.variable.isShared || stmt.span?.source.isLibrary === false)) {
          this.exposed.add(expr.variable);
        }
      });
    });
  }

  readsOf(variable: Variable): number {
    return this.reads.get(variable) ?? 0;
  }

  writesOf(variable: Variable): number {
    return this.writes.get(variable) ?? 0;
  }

  /** Something that these counts do not see may read or write it. */
  isPinned(variable: Variable): boolean {
    return variable.rep.kind === "struct" || this.exposed.has(variable) || this.captures.isCaptured(variable);
  }

  isDead(variable: Variable): boolean {
    return this.readsOf(variable) === 0 && !this.captures.isCaptured(variable);
  }

  addWrites(variable: Variable, change: number): void {
    this.writes.set(variable, this.writesOf(variable) + change);
  }

  addReads(expr: Expr, change: number): void {
    eachExpression(expr, (each) => this.addRead(each, change));
  }

  addStatement(stmt: Stmt, change: number): void {
    eachRead(stmt, (expr) => this.addRead(expr, change));
    for (const variable of variablesWrittenBy(stmt)) this.addWrites(variable, change);
  }

  private addRead(expr: Expr, change: number): void {
    if (expr.kind === "variable") this.reads.set(expr.variable, this.readsOf(expr.variable) + change);
  }
}
