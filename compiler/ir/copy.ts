/** Copies of code, with variables, loops and closures of their own. */
import type { Closure, Expr, Func, Label, Place, Program, Results, Site, Stmt, Variable } from "./ir";
import { mapBodies, mapOperands, mapPlace, mapReads } from "./traverse";

export class Copier {
  private readonly values = new Map<Variable, Expr>();
  private readonly labels = new Map<Label, Label>();
  private readonly sites = new Map<Site, Site>();

  constructor(
    private readonly program: Program,
    /** The call that the copy takes the place of. Call stacks go on from there. */
    private readonly caller?: Site,
  ) {}

  /** The copy has `value` where the original has `variable`. Only a variable can stand for one that is assigned. */
  substitute(variable: Variable, value: Expr): void {
    this.values.set(variable, value);
  }

  variable(original: Variable): Variable {
    const copy = this.read(original);
    if (copy.kind !== "variable") throw new Error(`a value stands for ${original.name}, which is assigned`);
    return copy;
  }

  body(body: readonly Stmt[]): Stmt[] {
    return body.map((stmt) => this.statement(stmt));
  }

  private readonly read = (expr: Expr): Expr => {
    if (expr.kind === "address") return { kind: "address", place: this.place(expr.place) };
    if (expr.kind !== "variable") return mapOperands(expr, this.read);
    let value = this.values.get(expr);
    if (!value) this.values.set(expr, (value = { ...expr, id: this.program.nextId() }));
    return value;
  };

  private place(place: Place): Place {
    return place.kind === "variable" ? this.variable(place) : mapPlace(place, this.read);
  }

  private results(results: Results): Results {
    return results.map((result) => result && this.variable(result));
  }

  private label(original: Label): Label {
    let copy = this.labels.get(original);
    if (!copy) this.labels.set(original, (copy = { kind: "label" }));
    return copy;
  }

  private site(original: Site | undefined): Site | undefined {
    if (!original || !this.caller) return original ?? this.caller;
    let copy = this.sites.get(original);
    if (!copy) this.sites.set(original, (copy = { ...original, caller: this.site(original.caller) }));
    return copy;
  }

  private closure(original: Closure): Closure {
    const { code } = original;
    if (!code) return { ...original };
    const parameters = code.parameters.map((each) => this.variable(each));
    const results = code.results.map((each) => this.variable(each));
    const copy: Func = { ...code, parameters, results, body: this.body(code.body) };
    return { ...original, code: copy };
  }

  private statement(original: Stmt): Stmt {
    const site = this.site(original.site);
    if (original.kind === "assign") {
      return { kind: "assign", place: this.place(original.place), value: this.read(original.value), site };
    }
    const stmt = mapBodies(mapReads(original, this.read), (body) => this.body(body));
    switch (stmt.kind) {
      case "declare":
        return { ...stmt, site, variable: this.variable(stmt.variable) };
      case "call":
      case "invoke":
        return { ...stmt, site, results: this.results(stmt.results) };
      case "send":
        return { ...stmt, site, results: stmt.results.map((each) => this.variable(each)) };
      case "attempt":
      case "clone":
      case "allocate":
        return { ...stmt, site, target: this.variable(stmt.target) };
      case "close":
        return { ...stmt, site, target: this.variable(stmt.target), closure: this.closure(stmt.closure) };
      case "external":
        return { ...stmt, site, result: stmt.result && this.variable(stmt.result) };
      case "loop":
      case "repeat":
        return { ...stmt, site, label: this.label(stmt.label) };
      default:
        return { ...stmt, site };
    }
  }
}
