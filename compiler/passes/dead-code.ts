/** Drops the values that nothing reads. It goes backwards, so that those which only they used go too. */
import type { Expr, Func, Label, Results, Stmt, Variable } from "../ir/ir";
import { eachRead, eachStatement, variablesWrittenBy } from "../ir/traverse";
import type { Usage } from "./usage";

/** Those that may be read later, among the variables that are assigned more than once. Counts settle the others. */
type Live = Set<Variable>;

export function removeDeadCode(root: Func, usage: Usage): void {
  new Sweeper(usage).code(root);
}

class Sweeper {
  private live: Live = new Set();
  private readonly liveAtStart = new Map<Label, Live>();

  constructor(private readonly usage: Usage) {}

  code(func: Func): void {
    const outer = this.live;
    this.live = new Set(func.results);
    func.body = this.list(func.body);
    this.live = outer;
  }

  private readonly noteRead = (expr: Expr): void => {
    if (expr.kind === "variable" && this.usage.of(expr).writes > 1) this.live.add(expr);
  };

  private isDead(variable: Variable): boolean {
    const { reads, writes } = this.usage.of(variable);
    return reads === 0 || (writes > 1 && !this.live.has(variable) && !this.usage.isPinned(variable));
  }

  private list(body: readonly Stmt[]): Stmt[] {
    const kept: Stmt[] = [];
    for (let index = body.length - 1; index >= 0; index--) {
      const stmt = this.swept(body[index]);
      if (this.isUseless(stmt)) {
        this.forgetReads(stmt);
        continue;
      }
      for (const variable of variablesWrittenBy(stmt)) this.live.delete(variable);
      eachRead(stmt, this.noteRead);
      kept.push(stmt);
    }
    return kept.reverse();
  }

  /** The counts of writes stay as they were, since they say which variables `live` follows. */
  private forgetReads(stmt: Stmt): void {
    const forget = (inner: Stmt) => {
      eachRead(inner, (expr) => expr.kind === "variable" && this.usage.of(expr).reads--);
      if (inner.kind === "close") eachStatement(inner.closure.code?.body ?? [], forget);
    };
    forget(stmt);
  }

  private branches(bodies: readonly (readonly Stmt[])[]): Stmt[][] {
    const after = this.live;
    const before: Live = new Set();
    const swept = bodies.map((body) => {
      this.live = body.length === 0 ? after : new Set(after);
      const kept = this.list(body);
      for (const variable of this.live) before.add(variable);
      return kept;
    });
    this.live = before;
    return swept;
  }

  private results(results: Results): Results {
    return results.map((result) => (result && !this.isDead(result) ? result : undefined));
  }

  private swept(stmt: Stmt): Stmt {
    switch (stmt.kind) {
      case "if": {
        const [then, otherwise] = this.branches([stmt.then, stmt.otherwise]);
        return { ...stmt, then, otherwise };
      }
      case "switch": {
        const bodies = this.branches(stmt.cases.map(({ body }) => body));
        return { ...stmt, cases: stmt.cases.map(({ shapes }, index) => ({ shapes, body: bodies[index] })) };
      }
      case "loop": {
        const after = this.live;
        this.liveAtStart.set(stmt.label, (this.live = new Set(after)));
        eachStatement(stmt.body, (inner) => {
          eachRead(inner, this.noteRead);
          if (inner.kind === "repeat") for (const each of this.liveAtStart.get(inner.label) ?? []) this.live.add(each);
        });
        this.live = after;
        return { ...stmt, body: this.list(stmt.body) };
      }
      case "repeat":
        this.live = new Set(this.liveAtStart.get(stmt.label));
        return stmt;
      case "fail":
        this.live = new Set();
        return stmt;
      case "call":
      case "invoke":
        return stmt.results.length === 0 ? stmt : { ...stmt, results: this.results(stmt.results) };
      case "external":
        return stmt.result && this.isDead(stmt.result) ? { ...stmt, result: undefined, isDiscarded: true } : stmt;
      case "close":
        if (stmt.closure.code && !this.isDead(stmt.target)) this.code(stmt.closure.code);
        return stmt;
      default:
        return stmt;
    }
  }

  private isUseless(stmt: Stmt): boolean {
    switch (stmt.kind) {
      case "assign":
        return stmt.place.kind === "variable" && (stmt.place === stmt.value || this.isDead(stmt.place));
      case "declare": {
        const { reads, writes } = this.usage.of(stmt.variable);
        // A store that came later in the text was kept while something earlier in its loop still read it.
        return reads === 0 && (writes === 0 || !this.usage.isPinned(stmt.variable));
      }
      case "clone":
      case "close":
        return this.isDead(stmt.target);
      case "external":
        return !stmt.isPersistent && !stmt.result;
      case "if":
        return stmt.then.length === 0 && stmt.otherwise.length === 0;
      case "switch":
        return stmt.cases.every(({ body }) => body.length === 0);
      default:
        return false;
    }
  }
}
