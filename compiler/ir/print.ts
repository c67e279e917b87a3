/** The IR as text: for `-emit_ir`, for the tests of passes, and to tell whether two functions are the same. */
import { showRep } from "./build";
import { functionsOf } from "./call-graph";
import type { Expr, Field, Func, Global, Label, Program, Results, Shape, Site, Stmt, Variable } from "./ir";

/** How things that lie outside a function are written. */
export interface Naming {
  readonly func: (func: Func) => string;
  readonly cell: (cell: Field | Global) => string;
  /** Added to a statement's line. */
  readonly site: (site: Site | undefined) => string;
  /** Added to a variable where it is first named. */
  readonly traits: (variable: Variable) => string;
}

const PLAIN: Naming = {
  func: ({ name }) => name,
  cell: ({ name }) => name,
  site: () => "",
  traits: ({ isBoxed }) => (isBoxed ? " boxed" : ""),
};

export function printProgram(program: Program): string {
  return functionsOf(program)
    .map((func) => `${printFunction(func)}\n`)
    .join("\n");
}

export function printFunction(func: Func, naming: Naming = PLAIN): string {
  const printer = new Printer(naming);
  printer.code(
    `${func.role}${func.queue?.isAwaited ? " awaited" : ""}${func.queue?.mayRunAtOnce ? " at once" : ""} ${naming.func(func)}`,
    func,
  );
  return printer.lines.join("\n");
}

function showShape(shape: Shape): string {
  return shape.kind === "object" ? shape.prototype.name : `${shape.kind} ${shape.id}`;
}

class Printer {
  readonly lines: string[] = [];
  private indent = "";
  private readonly names = new Map<Variable | Label, string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly naming: Naming) {}

  code(head: string, { parameters, results, body }: Func): void {
    const list = (variables: readonly Variable[]) => variables.map((each) => this.written(each)).join(", ");
    const signature = `(${list(parameters)})${results.length > 0 ? ` -> ${list(results)}` : ""}`;
    this.nested(head + signature, body);
  }

  /** The second variable called `t` is `t2`. */
  private name(thing: Variable | Label): string {
    let name = this.names.get(thing);
    if (name === undefined) {
      const base = thing.kind === "label" ? "again" : thing.name;
      const count = (this.counts.get(base) ?? 0) + 1;
      this.counts.set(base, count);
      this.names.set(thing, (name = count === 1 ? base : `${base}'${count}`));
    }
    return name;
  }

  /** A variable shows its type where it first appears. */
  private written(variable: Variable | undefined): string {
    if (!variable) return "_";
    if (this.names.has(variable)) return this.name(variable);
    return `${this.name(variable)}: ${showRep(variable.rep)}${this.naming.traits(variable)}`;
  }

  private nested(head: string, body: readonly Stmt[]): void {
    this.lines.push(this.indent + head);
    const outer = this.indent;
    this.indent += "  ";
    for (const stmt of body) this.statement(stmt);
    this.indent = outer;
  }

  private list(exprs: readonly Expr[]): string {
    return exprs.map((each) => this.expression(each)).join(", ");
  }

  private giving(results: Results, action: string): string {
    return results.length === 0 ? action : `${results.map((each) => this.written(each)).join(", ")} = ${action}`;
  }

  private statement(stmt: Stmt): void {
    switch (stmt.kind) {
      case "if":
        this.nested(`if ${this.expression(stmt.condition)}`, stmt.then);
        if (stmt.otherwise.length > 0) this.nested("else", stmt.otherwise);
        return;
      case "switch":
        this.lines.push(`${this.indent}switch ${this.expression(stmt.on)}`);
        for (const { shapes, body } of stmt.cases) this.nested(`case ${shapes.map(showShape).join(", ")}`, body);
        return;
      case "loop":
        return this.nested(`loop ${this.name(stmt.label)}`, stmt.body);
      case "close": {
        const head = this.giving([stmt.target], "block");
        const { code } = stmt.closure;
        return code ? this.code(head + this.naming.site(stmt.site), code) : this.nested(`${head} never evaluated`, []);
      }
      default:
        this.lines.push(this.indent + this.simple(stmt) + this.naming.site(stmt.site));
    }
  }

  private simple(stmt: Exclude<Stmt, { kind: "if" | "switch" | "loop" | "close" }>): string {
    switch (stmt.kind) {
      case "declare":
        return `declare ${this.written(stmt.variable)}`;
      case "assign": {
        const value = this.expression(stmt.value);
        return `${stmt.place.kind === "variable" ? this.written(stmt.place) : this.expression(stmt.place)} = ${value}`;
      }
      case "call":
        return this.giving(stmt.results, `call ${this.naming.func(stmt.callee)}(${this.list(stmt.args)})`);
      case "send": {
        const shapes = (stmt.targets ?? []).map(({ shape }) => showShape(shape)).join(", ");
        return this.giving(stmt.results, `send ${stmt.selector.name}(${this.list(stmt.args)}) to {${shapes}}`);
      }
      case "attempt": {
        const wanted = `${stmt.isStrict ? "Strict " : ""}${stmt.wanted.name}`;
        return this.giving([stmt.target], `attempt ${this.expression(stmt.value)} as ${wanted}`);
      }
      case "invoke":
        return this.giving(stmt.results, `invoke ${this.expression(stmt.block)}(${this.list(stmt.args)})`);
      case "repeat":
        return `repeat ${this.name(stmt.label)}`;
      case "clone":
        return this.giving([stmt.target], `clone ${stmt.layout.prototype.name}(${this.expression(stmt.source)})`);
      case "allocate": {
        const operands = this.list([stmt.count, ...(stmt.fill ? [stmt.fill] : [])]);
        return this.giving([stmt.target], `allocate ${stmt.items.name}(${operands})`);
      }
      case "external": {
        const code = stmt.parts.map((part) => (typeof part === "string" ? part : `{${this.expression(part)}}`));
        return this.giving(stmt.result ? [stmt.result] : [], `external ${JSON.stringify(code.join(""))}`);
      }
      case "probe": {
        const { name, args } = stmt.probe;
        return `probe ${name}(${[...args, ...(stmt.value ? [this.expression(stmt.value)] : [])].join(", ")})`;
      }
      case "fail":
        return `fail ${stmt.failure} ${this.expression(stmt.message)}`;
      case "preset":
        return `preset ${this.naming.cell(stmt.field)} = ${this.expression(stmt.value)}`;
    }
  }

  private expression(expr: Expr): string {
    switch (expr.kind) {
      case "variable":
        return this.name(expr);
      case "global":
        return `@${this.naming.cell(expr)}`;
      case "field": {
        const { object } = expr;
        return `${this.expression(object.kind === "address" ? object.place : object)}.${this.naming.cell(expr.field)}`;
      }
      case "element":
        return `${this.expression(expr.array)}[${this.expression(expr.index)}]`;
      case "dereference":
        return `${showRep(expr.rep)}(*${this.expression(expr.pointer)})`;
      case "version":
        return showShape(expr);
      case "integer":
        return ["int", "_Bool"].includes(expr.scalar.cType) ? `${expr.value}` : `${expr.scalar.cType}(${expr.value})`;
      case "real":
        return `${expr.scalar.cType}(${expr.digits})`;
      case "text":
        return JSON.stringify(expr.bytes);
      case "null":
      case "stack":
        return expr.kind;
      case "address":
        return `&${this.expression(expr.place)}`;
      case "operation":
        return `${expr.isExact ? "exact_" : ""}${expr.operator}(${this.list(expr.operands)})`;
      case "cast":
        return `${showRep(expr.to)}(${this.expression(expr.value)})`;
      case "size":
        return `size(${showRep(expr.rep)})`;
      case "sameData":
      case "within":
        return `${expr.kind} ${expr.layout.prototype.name}(${this.list(expr.operands)})`;
      case "function":
        return `&${this.naming.func(expr.func)}`;
    }
  }
}
