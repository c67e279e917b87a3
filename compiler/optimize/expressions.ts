/** Translation gives every step a temporary. This folds them back into expressions that a person would write. */
import { type Expr, isConstant, type Stmt, type StmtOf, type Variable } from "../specialize/ir";
import { eachExpression, eachStatement, mapOperands, mapReads, variablesWrittenBy } from "./traverse";
import type { Usage } from "./usage";

const LARGEST_EXPRESSION = 32;
const MOST_PENDING = 24;

/** A temporary's value, which can stand in for it until one of its inputs changes. */
interface Definition {
  readonly value: Expr;
  readonly variables: readonly Variable[];
  readonly readsMemory: boolean;
}

type Pending = Map<Variable, Definition>;

export function foldTemporaries(body: readonly Stmt[], usage: Usage): Stmt[] {
  return new Folder(usage).fold(body, new Map());
}

class Folder {
  /** The variables that always hold a constant, or what another such variable holds. */
  private readonly aliases = new Map<Variable, Expr>();

  constructor(private readonly usage: Usage) {}

  fold(body: readonly Stmt[], pending: Pending): Stmt[] {
    const folded: Stmt[] = [];
    for (const original of body) {
      const stmt = this.foldInner(
        mapReads(original, (expr) => this.substitute(expr, pending)),
        pending,
      );
      this.forgetChanged(stmt, pending);
      if (stmt.kind === "assign" && stmt.place.kind === "variable") {
        this.define(stmt.place.variable, stmt.value, pending);
      }
      folded.push(stmt);
    }
    return folded.filter((stmt) => !this.dropIfSpent(stmt));
  }

  private dropIfSpent(stmt: Stmt): boolean {
    const isSpent = stmt.kind === "assign" && stmt.place.kind === "variable" && this.usage.isDead(stmt.place.variable);
    if (isSpent) this.usage.addStatement(stmt, -1);
    return isSpent;
  }

  private foldInner(stmt: Stmt, pending: Pending): Stmt {
    const inner = (body: readonly Stmt[]) => this.fold(body, new Map(pending));
    if (stmt.kind === "loop") return { ...stmt, body: this.fold(stmt.body, new Map()) };
    if (stmt.kind === "switch") {
      return { ...stmt, cases: stmt.cases.map(({ shape, body }) => ({ shape, body: inner(body) })) };
    }
    if (stmt.kind !== "if") return stmt;
    const choice = { ...stmt, then: inner(stmt.then), otherwise: inner(stmt.otherwise) };
    return this.asLogic(choice) ?? choice;
  }

  /** `if (c) r = e; else r = 0;` is `r = c && e`, and likewise for `||` and `!`. */
  private asLogic({ condition, then, otherwise }: StmtOf<"if">): Stmt | undefined {
    const yes = then[0];
    const no = otherwise[0];
    if (then.length !== 1 || otherwise.length !== 1 || yes?.kind !== "assign" || no?.kind !== "assign") {
      return undefined;
    }
    const { place } = yes;
    if (place.kind !== "variable" || no.place.kind !== "variable" || no.place.variable !== place.variable) {
      return undefined;
    }
    const { rep } = place.variable;
    const value = rep.kind === "scalar" && rep.scalar.bits === 1 && logic(condition, yes.value, no.value);
    if (!value) return undefined;
    this.usage.addWrites(place.variable, -1);
    return { kind: "assign", place, value };
  }

  private substitute(expr: Expr, pending: Pending): Expr {
    if (expr.kind !== "variable") return mapOperands(expr, (operand) => this.substitute(operand, pending));
    const value = this.aliases.get(expr.variable) ?? pending.get(expr.variable)?.value;
    if (!value) return expr;
    this.usage.addReads(expr, -1);
    this.usage.addReads(value, 1);
    if (this.usage.readsOf(expr.variable) === 0) pending.delete(expr.variable);
    return value;
  }

  private define(variable: Variable, value: Expr, pending: Pending): void {
    const { usage } = this;
    if (usage.writesOf(variable) !== 1 || usage.isPinned(variable)) return;
    const isSteady = (each: Variable) => usage.writesOf(each) === 1 && !usage.isPinned(each);
    // A NULL stays in its variable, which gives it a type in C.
    if (value.kind === "null") return;
    if (isConstant(value) || (value.kind === "variable" && isSteady(value.variable))) {
      this.aliases.set(variable, value);
      return;
    }
    if (value.kind !== "variable" && usage.readsOf(variable) !== 1) return;
    const variables: Variable[] = [];
    let size = 0;
    let readsMemory = false;
    eachExpression(value, (expr) => {
      size++;
      if (expr.kind === "variable") variables.push(expr.variable);
      readsMemory ||= expr.kind === "variable" ? usage.isPinned(expr.variable) : MEMORY_KINDS.has(expr.kind);
    });
    if (size > LARGEST_EXPRESSION) return;
    if (pending.size >= MOST_PENDING) pending.clear();
    pending.set(variable, { value, variables, readsMemory });
  }

  private forgetChanged(outer: Stmt, pending: Pending): void {
    if (pending.size === 0) return;
    eachStatement([outer], (stmt) => {
      const written = variablesWrittenBy(stmt);
      const changesMemory =
        (stmt.kind === "assign" ? stmt.place.kind !== "variable" : CHANGING_KINDS.has(stmt.kind)) ||
        written.some((variable) => this.usage.isPinned(variable));
      for (const [variable, { variables, readsMemory }] of pending) {
        if ((readsMemory && changesMemory) || written.some((each) => variables.includes(each))) {
          pending.delete(variable);
        }
      }
    });
  }
}

const MEMORY_KINDS: ReadonlySet<Expr["kind"]> = new Set(["global", "field", "element", "dereference", "sameData"]);
const CHANGING_KINDS: ReadonlySet<Stmt["kind"]> = new Set(["call", "external", "preset", "declare"]);

export function negation(expr: Expr): Expr {
  const [operand] = expr.kind === "operation" ? expr.operands : [];
  if (expr.kind === "operation" && expr.operator === "not" && operand) return operand;
  if (expr.kind === "operation" && (expr.operator === "equal" || expr.operator === "not_equal")) {
    return { ...expr, operator: expr.operator === "equal" ? "not_equal" : "equal" };
  }
  return { kind: "operation", operator: "not", operands: [expr] };
}

function logic(condition: Expr, yes: Expr, no: Expr): Expr | undefined {
  const truth = (expr: Expr) => (expr.kind === "integer" ? expr.value !== 0n : undefined);
  const ifTrue = truth(yes);
  const ifFalse = truth(no);
  const join = (operator: "and_then" | "or_else", ...operands: Expr[]): Expr => ({
    kind: "operation",
    operator,
    operands,
  });
  if (ifTrue === undefined) {
    if (ifFalse === undefined) return undefined;
    return ifFalse ? join("or_else", negation(condition), yes) : join("and_then", condition, yes);
  }
  if (ifFalse === !ifTrue) return ifTrue ? condition : negation(condition);
  return ifTrue ? join("or_else", condition, no) : join("and_then", negation(condition), no);
}
