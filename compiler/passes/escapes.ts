/** Finds which references may outlive the function that holds them. */
import { calleesOf } from "../ir/call-graph";
import type { Expr, Func, Place, Stmt, Variable } from "../ir/ir";
import { eachExpression, eachRead, eachStatement } from "../ir/traverse";
import { eachInNest } from "./rewriting";

/** What becomes of the object that a variable points to. */
export type Fate = "stays" | "returned" | "escapes";

/** The fates of the parameters of functions that may call each other. `fates` holds those of their other callees. */
export function settleParameters(group: readonly Func[], fates: Map<Variable, Fate>): void {
  const callers = new Map(group.map((func): [Func, Func[]] => [func, []]));
  for (const func of group) {
    for (const callee of calleesOf(func)) callers.get(callee)?.push(func);
    for (const parameter of func.parameters) fates.set(parameter, "stays");
  }
  // A fate only gets worse, and then its callers are read again.
  const unread = new Set(group);
  for (const func of unread) {
    unread.delete(func);
    const references = new References(func, fates);
    for (const parameter of func.parameters) {
      const fate = references.fateOf(parameter);
      if (fate !== fates.get(parameter)) callers.get(func)?.forEach((caller) => unread.add(caller));
      fates.set(parameter, fate);
    }
  }
}

/** Follows the references of one function from variable to variable. */
export class References {
  /** For each variable, those that may be given its value, or an address inside its object. */
  private readonly receivers = new Map<Variable, Variable[]>();
  private readonly escaping = new Set<Expr>();

  /** `fates` holds those of the callees' parameters. Any that it lacks escapes. */
  constructor(
    private readonly func: Func,
    private readonly fates: ReadonlyMap<Variable, Fate>,
  ) {
    eachStatement(func.body, (stmt) => this.statement(stmt));
  }

  /** The variable, and all that may point to the same object because of it. */
  aliasesOf(variable: Variable): Set<Variable> {
    const aliases = new Set([variable]);
    // The set grows as it is walked.
    for (const alias of aliases) for (const receiver of this.receivers.get(alias) ?? []) aliases.add(receiver);
    return aliases;
  }

  fateOf(variable: Variable): Fate {
    const aliases = this.aliasesOf(variable);
    if ([...aliases].some((alias) => this.escaping.has(alias))) return "escapes";
    return this.func.results.some((result) => aliases.has(result)) ? "returned" : "stays";
  }

  private statement(stmt: Stmt): void {
    switch (stmt.kind) {
      case "assign":
        this.look(stmt.place);
        return this.pass(stmt.value, stmt.place.kind === "variable" ? [stmt.place] : undefined);
      case "call":
        return stmt.args.forEach((argument, index) => {
          const fate = stmt.callee.queue ? "escapes" : this.fates.get(stmt.callee.parameters[index]);
          const results = stmt.results.flatMap((result) => (result && result.rep.kind !== "scalar" ? [result] : []));
          this.pass(argument, fate === "stays" ? [] : fate === "returned" ? results : undefined);
        });
      case "if":
        return this.pass(stmt.condition, []);
      case "switch":
        return this.pass(stmt.on, []);
      case "clone":
        return this.pass(stmt.source, []);
      case "close":
        return stmt.closure.code && this.loseAllIn(stmt.closure.code);
      case "external":
        return eachRead(stmt, this.lose);
      case "invoke":
        return [stmt.block, ...stmt.args].forEach((each) => this.pass(each, undefined));
      default:
        return eachRead(stmt, this.lose);
    }
  }

  /** The value goes to these variables, or else to where it cannot be followed. */
  private pass(value: Expr, targets: readonly Variable[] | undefined): void {
    switch (value.kind) {
      case "variable":
        if (!targets) return this.lose(value);
        if (!this.receivers.get(value)?.push(...targets)) this.receivers.set(value, [...targets]);
        return;
      case "address":
        if (value.place.kind === "field") return this.pass(value.place.object, targets);
        if (value.place.kind === "dereference") return this.pass(value.place.pointer, targets);
        return value.place.kind === "variable" ? this.lose(value.place) : this.look(value.place);
      case "field":
      case "element":
      case "dereference":
        return this.look(value);
      case "operation":
      case "sameData":
      case "within":
        return value.operands.forEach((operand) => this.pass(operand, []));
      case "cast":
        return value.from.kind === "scalar" ? this.pass(value.value, []) : eachExpression(value, this.lose);
    }
  }

  /** Reading or writing a part of an object hands the object to nobody. */
  private look(place: Place): void {
    if (place.kind === "field") this.pass(place.object, []);
    if (place.kind === "dereference") this.pass(place.pointer, []);
    if (place.kind === "element") for (const each of [place.array, place.index]) this.pass(each, []);
  }

  /** A closure may keep what it reads, and read later what it writes. */
  private loseAllIn(code: Func): void {
    for (const result of code.results) this.lose(result);
    eachInNest(code, (stmt) => {
      eachRead(stmt, this.lose);
      if (stmt.kind === "close") for (const result of stmt.closure.code?.results ?? []) this.lose(result);
    });
  }

  private readonly lose = (expr: Expr): void => {
    if (expr.kind === "variable") this.escaping.add(expr);
  };
}
