/** Puts values where they are used, computes what is then constant, and drops the branches that cannot run. */
import { C_BOOLEAN, isConstant, number } from "../ir/build";
import { folded } from "../ir/fold";
import type { Case, Expr, Func, Label, Place, Shape, Signature, Stmt, StmtOf, Variable } from "../ir/ir";
import { eachExpression, mapOperands, mapReads, variablesWrittenBy } from "../ir/traverse";
import type { Usage } from "./usage";

/** A long sum stays in pieces, so that no later step recurses deeply. */
const LARGEST_EXPRESSION = 24;
const MOST_WAITING = 16;

/** A value that is read once, and can move there if nothing changes it on the way. */
interface Waiting {
  readonly variable: Variable;
  readonly value: Expr;
  readonly operands: readonly Variable[];
  readonly readsMemory: boolean;
}

/** False if there was nothing to do. What it leaves unread is for `removeDeadCode`. */
export function foldValues(root: Func, usage: Usage): boolean {
  const folder = new Folder(usage);
  folder.code(root);
  return folder.hasChanged;
}

class Folder {
  hasChanged = false;
  /** For a stable variable, what can stand for it anywhere. */
  private readonly values = new Map<Variable, Expr>();
  private readonly blocks = new Map<Variable, Signature>();
  private readonly repeated = new Set<Label>();
  private waiting: Waiting[] = [];

  constructor(private readonly usage: Usage) {}

  code(func: Func): void {
    const outer = this.waiting;
    this.waiting = [];
    [func.body] = this.inner(func.body);
    this.waiting = outer;
  }

  private readonly read = (expr: Expr): Expr => {
    if (expr.kind !== "variable") return this.withKnownBlock(folded(mapOperands(expr, this.read)));
    const value = this.values.get(expr) ?? this.take(expr);
    this.hasChanged ||= value !== undefined;
    return value ?? expr;
  };

  private take(variable: Variable): Expr | undefined {
    const index = this.waiting.findIndex((each) => each.variable === variable);
    if (index < 0) return undefined;
    this.usage.of(variable).reads--;
    const [{ value }] = this.waiting.splice(index, 1);
    return value;
  }

  private withKnownBlock(expr: Expr): Expr {
    if (expr.kind !== "operation" || (expr.operator !== "equal" && expr.operator !== "not_equal")) return expr;
    const [left, right] = expr.operands;
    const isNullTest = left.kind === "variable" && this.blocks.has(left) && right.kind === "null";
    return isNullTest ? number(expr.operator === "not_equal", C_BOOLEAN) : expr;
  }

  /** A list of its own, and whether control leaves it at its end. */
  private inner(body: readonly Stmt[]): [Stmt[], boolean] {
    const before = [...this.waiting];
    const out: Stmt[] = [];
    const goesOn = this.append(body, out);
    this.waiting = goesOn ? before.filter((each) => this.waiting.includes(each)) : before;
    return [out, goesOn];
  }

  private append(body: readonly Stmt[], out: Stmt[]): boolean {
    return body.every((stmt) => this.statement(stmt, out));
  }

  private statement(original: Stmt, out: Stmt[]): boolean {
    // The user's C may do anything before it reads an operand.
    if (original.kind === "external" && original.span?.source.isLibrary === false) this.waiting = [];
    const stmt = mapReads(original, this.read);
    switch (stmt.kind) {
      case "if":
        return this.choice(stmt, out);
      case "switch":
        return this.selection(stmt, out);
      case "loop":
        return this.loop(stmt, out);
      case "assign":
        this.assignment({ ...stmt, place: folded(stmt.place) as Place }, out);
        return true;
      case "close":
        if (this.usage.isStable(stmt.target)) this.blocks.set(stmt.target, stmt.closure.signature);
        if (stmt.closure.code) this.code(stmt.closure.code);
        break;
      case "repeat":
        this.repeated.add(stmt.label);
        break;
      case "call":
      case "send":
      case "invoke":
      case "external":
      case "preset":
        this.noteStore();
    }
    for (const variable of variablesWrittenBy(stmt)) this.noteWrite(variable);
    out.push(stmt);
    return stmt.kind !== "fail" && stmt.kind !== "repeat";
  }

  private noteStore(): void {
    if (this.waiting.length > 0) this.waiting = this.waiting.filter(({ readsMemory }) => !readsMemory);
  }

  private noteWrite(variable: Variable): void {
    if (this.usage.isPinned(variable)) this.noteStore();
    if (this.waiting.length > 0) this.waiting = this.waiting.filter(({ operands }) => !operands.includes(variable));
  }

  private assignment(stmt: StmtOf<"assign">, out: Stmt[]): void {
    const { usage } = this;
    const { place, value } = stmt;
    out.push(stmt);
    if (place.kind !== "variable") return this.noteStore();
    this.noteWrite(place);
    const use = usage.of(place);
    if (usage.isStable(place) && this.isFixed(value, use.isCaptured)) {
      this.values.set(place, value);
      eachExpression(value, (each) => {
        if (each.kind !== "variable") return;
        usage.of(each).reads += use.reads;
        usage.of(each).isCaptured ||= use.isCaptured;
      });
    } else if (use.reads === 1 && use.writes === 1 && !usage.isPinned(place)) {
      this.wait(place, value);
    }
  }

  /** Is it the same wherever it is computed, and free to compute? */
  private isFixed(expr: Expr, isInClosure: boolean): boolean {
    // A closure would share a local that it can now copy.
    if (expr.kind === "variable") return this.usage.isStable(expr) && !(isInClosure && expr.role === "local");
    if (expr.kind !== "address") return isConstant(expr);
    const { place } = expr;
    if (place.kind === "field") return this.isFixed(place.object, isInClosure);
    return place.kind === "global" || (place.kind === "variable" && place.role === "local");
  }

  private wait(variable: Variable, value: Expr): void {
    const operands: Variable[] = [];
    let readsMemory = false;
    let size = 0;
    eachExpression(value, (expr) => {
      size++;
      if (expr.kind === "variable") operands.push(expr);
      readsMemory ||= expr.kind === "variable" ? this.usage.isPinned(expr) : READS_MEMORY.has(expr.kind);
    });
    if (size <= LARGEST_EXPRESSION) this.waiting.push({ variable, value, operands, readsMemory });
    if (this.waiting.length > MOST_WAITING) this.waiting.shift();
  }

  private choice(stmt: StmtOf<"if">, out: Stmt[]): boolean {
    const { condition } = stmt;
    if (condition.kind === "integer") {
      this.hasChanged = true;
      return this.append(condition.value === 0n ? stmt.otherwise : stmt.then, out);
    }
    const [then, thenGoesOn] = this.inner(stmt.then);
    const [otherwise, otherwiseGoesOn] = this.inner(stmt.otherwise);
    out.push({ ...stmt, then, otherwise });
    return thenGoesOn || otherwiseGoesOn;
  }

  private selection(stmt: StmtOf<"switch">, out: Stmt[]): boolean {
    const shape = this.shapeOf(stmt.on);
    const taken =
      stmt.cases.length === 1 ? stmt.cases[0] : shape && stmt.cases.find(({ shapes }) => shapes.includes(shape));
    if (taken) {
      this.hasChanged = true;
      return this.append(taken.body, out);
    }
    let goesOn = false;
    const cases = stmt.cases.map(({ shapes, body }): Case => {
      const [kept, isLeft] = this.inner(body);
      goesOn ||= isLeft;
      return { shapes, body: kept };
    });
    out.push({ ...stmt, cases });
    return goesOn;
  }

  private shapeOf(expr: Expr): Shape | undefined {
    if (expr.kind === "version") return expr;
    if (expr.kind === "variable") return this.blocks.get(expr);
    const rep = expr.kind === "address" && expr.place.kind === "global" ? expr.place.rep : undefined;
    return rep?.kind === "struct" ? rep.layout : undefined;
  }

  private loop(stmt: StmtOf<"loop">, out: Stmt[]): boolean {
    this.waiting = [];
    const [body, goesOn] = this.inner(stmt.body);
    if (this.repeated.has(stmt.label)) out.push({ ...stmt, body });
    else for (const each of body) out.push(each);
    return goesOn;
  }
}

const READS_MEMORY: ReadonlySet<Expr["kind"]> = new Set(["global", "field", "element", "dereference", "sameData"]);
