/** What the code of a finished program uses, and so what its C must declare. */
import type { Source } from "../diagnostics/source";
import { repOfPlace, sameRep, showRep } from "../ir/build";
import type { Closure, Expr, Field, Func, Global, Layout, Rep, Shape, Signature, Site, Stmt } from "../ir/ir";
import { eachExpression, eachMention, eachRead, eachStatement } from "../ir/traverse";

export interface MadeClosure {
  readonly closure: Closure;
  /** Where it is made. */
  readonly site?: Site;
}

export class Survey {
  readonly layouts = new Set<Layout>();
  readonly fields = new Set<Field>();
  readonly globals = new Set<Global>();
  readonly presets = new Set<Field>();
  readonly compared = new Set<Layout>();
  /** In the order in which `switch`es name them, which keeps the tags of a family together. */
  readonly shapes = new Set<Shape>();
  readonly signatures = new Set<Signature>();
  readonly closures = new Map<Func, MadeClosure>();
  /** The types of the items of arrays, by their spelling. */
  readonly items = new Map<string, Rep>();
  /** The spellings of the types as which the program reads memory that has another type. */
  readonly reinterpreted = new Set<string>();
  /** The files whose externals are in the code. */
  readonly externalSources = new Set<Source>();
  /** The text of the externals that are not the library's. */
  readonly usersC = new Set<string>();
  readonly runtimeModules = new Set<string>();

  constructor(functions: readonly Func[]) {
    for (const func of functions) {
      eachMention(func, ({ rep }) => this.rep(rep));
      eachStatement(func.body, this.statement);
    }
  }

  /** For a constant in static data. */
  add(expr: Expr): void {
    eachExpression(expr, this.expression);
  }

  private rep(rep: Rep): void {
    if (rep.kind === "struct") this.layouts.add(rep.layout);
    else if (rep.kind === "array") this.rep(rep.element);
  }

  private field(field: Field): void {
    this.fields.add(field);
    this.layouts.add(field.layout);
    this.rep(field.rep);
  }

  private signature(signature: Signature): void {
    this.signatures.add(signature);
    for (const rep of [...signature.parameters, ...signature.results]) this.rep(rep);
  }

  private reinterpret(rep: Rep): void {
    if (rep.kind === "array") this.reinterpreted.add(showRep(rep.element));
  }

  private readonly expression = (expr: Expr): void => {
    switch (expr.kind) {
      case "global":
        this.globals.add(expr);
        return this.rep(expr.rep);
      case "field":
        return this.field(expr.field);
      case "element":
        this.items.set(showRep(expr.rep), expr.rep);
        return this.rep(repOfPlace(expr));
      case "dereference":
      case "size":
        return this.rep(expr.rep);
      case "cast":
        if (!sameRep(expr.from, expr.to)) this.reinterpret(expr.to);
        return this.rep(expr.to);
      case "sameData":
        this.compared.add(expr.layout);
        return void this.layouts.add(expr.layout);
      case "within":
        return void this.layouts.add(expr.layout);
    }
  };

  private readonly statement = (stmt: Stmt): void => {
    eachRead(stmt, this.expression);
    switch (stmt.kind) {
      case "assign":
        return this.expression(stmt.place);
      case "preset":
        this.presets.add(stmt.field);
        return this.field(stmt.field);
      case "clone":
        return void this.layouts.add(stmt.layout);
      case "allocate":
        this.items.set(showRep(stmt.element), stmt.element);
        return this.rep(stmt.element);
      case "switch":
        for (const { shapes } of stmt.cases) for (const shape of shapes) this.shapes.add(shape);
        return;
      case "invoke":
        return this.signature(stmt.signature);
      case "close":
        if (stmt.closure.code) this.closures.set(stmt.closure.code, stmt);
        return;
      case "external":
        if (stmt.span) this.externalSources.add(stmt.span.source);
        if (stmt.runtimeModule) this.runtimeModules.add(stmt.runtimeModule);
        if (stmt.span?.source.isLibrary !== false) return;
        if (stmt.result) this.reinterpret(stmt.result.rep);
        for (const part of stmt.parts) if (typeof part === "string") this.usersC.add(part);
    }
  };
}
