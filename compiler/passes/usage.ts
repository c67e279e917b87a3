/** How the variables of a function and its closures are used. */
import { wholeOf } from "../ir/build";
import type { Expr, Func, Stmt, Variable } from "../ir/ir";
import { eachRead, eachStatement, variablesWrittenBy } from "../ir/traverse";

export interface Use {
  reads: number;
  writes: number;
  /** The outermost code that names it. */
  readonly owner: Func;
  isCaptured: boolean;
  /** Its address is taken, or C code names it, so it may change where no statement says so. */
  isAddressed: boolean;
}

export class Usage {
  private readonly uses = new Map<Variable, Use>();
  private code: Func;

  constructor(root: Func) {
    this.code = root;
    // The list grows as it is walked.
    const nest = [root];
    const visit = (stmt: Stmt) => {
      if (stmt.kind === "close" && stmt.closure.code) nest.push(stmt.closure.code);
      if (stmt.kind === "declare") this.mention(stmt.variable);
      if (stmt.kind === "external") {
        for (const part of stmt.parts) {
          if (typeof part !== "string" && part.kind === "variable") {
            this.mention(part).isAddressed ||= part.role === "local";
          }
        }
      }
      eachRead(stmt, this.noteRead);
      for (const variable of variablesWrittenBy(stmt)) this.mention(variable).writes++;
    };
    for (this.code of nest) {
      for (const parameter of this.code.parameters) this.mention(parameter).writes++;
      for (const result of this.code.results) this.mention(result).reads = Infinity;
      eachStatement(this.code.body, visit);
    }
  }

  of(variable: Variable): Use {
    return this.uses.get(variable) ?? this.mention(variable);
  }

  /** Something that these counts do not see may read or write it. */
  isPinned(variable: Variable): boolean {
    const { isCaptured, isAddressed } = this.of(variable);
    return isCaptured || isAddressed;
  }

  /** Wherever it is read, it holds what its one assignment gave it. */
  isStable(variable: Variable): boolean {
    const { writes, isAddressed } = this.of(variable);
    return writes === 1 && !isAddressed && variable.rep.kind !== "struct";
  }

  private readonly noteRead = (expr: Expr): void => {
    if (expr.kind === "variable") this.mention(expr).reads++;
    if (expr.kind !== "address") return;
    const whole = wholeOf(expr.place);
    if (whole.kind === "variable") this.mention(whole).isAddressed = true;
  };

  private mention(variable: Variable): Use {
    let use = this.uses.get(variable);
    if (!use) {
      this.uses.set(variable, (use = { reads: 0, writes: 0, owner: this.code, isCaptured: false, isAddressed: false }));
    }
    use.isCaptured ||= use.owner !== this.code;
    return use;
  }
}
