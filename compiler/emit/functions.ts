/** IR functions → C. */
import { positionAt } from "../diagnostics/source";
import { negation } from "../optimize/expressions";
import { eachExpression, eachRead, eachStatement, variablesWrittenBy } from "../optimize/traverse";
import { type Expr, type Func, type Rep, type Stmt, type StmtOf, type Variable, variablePlace } from "../specialize/ir";
import { bare, cName, cText, declaration, pointerTo } from "./c-text";
import { cExpression, cVariable } from "./expressions";
import type { Unit } from "./unit";

/** Deeper code is not indented further, so that its size stays proportional. */
const MOST_INDENT = 24;
const MOST_OPTIMISED_STATEMENTS = 2500;
const MOST_INLINED_STATEMENTS = 12;

export function variableType(unit: Unit, variable: Variable): string {
  const cType = unit.cType(variable.rep);
  return unit.program.captures.isBoxed(variable) ? pointerTo(cType) : cType;
}

/** The first result is returned, and the others go through pointers. */
export function cSignature(unit: Unit, func: Func): string {
  const [first, ...others] = func.results;
  const parameters = [
    ...(takesStack(unit, func) ? ["const li_frame *caller"] : []),
    ...func.parameters.map((each) =>
      declaration(unit.cType(each.rep), cName(each) + (unit.program.captures.isBoxed(each) ? "_in" : "")),
    ),
    ...others.map((each) => declaration(pointerTo(unit.cType(each.rep)), `${cName(each)}_out`)),
  ];
  const head = declaration(first ? unit.cType(first.rep) : "void", func.exportedAs ?? cName(func));
  return `${qualifiers(unit, func)}${head}(${parameters.join(", ") || "void"})`;
}

function qualifiers({ program }: Unit, func: Func): string {
  let [size, hasLoop] = [0, false];
  eachStatement(func.body, (stmt) => {
    size++;
    hasLoop ||= stmt.kind === "loop";
  });
  if (size > MOST_OPTIMISED_STATEMENTS) return func.exportedAs ? "LI_HUGE " : "static LI_HUGE ";
  if (func.exportedAs) return "";
  // Such as `item` with its bounds check: at -O1, a C compiler inlines only what it is asked to.
  return size <= MOST_INLINED_STATEMENTS && !hasLoop && !program.recursive.has(func) ? "static inline " : "static ";
}

function takesStack(unit: Unit, func: Func): boolean {
  return unit.stackUsers.has(func) && !func.exportedAs && func !== unit.program.main;
}

export function cFunction(unit: Unit, func: Func): string {
  return new FunctionWriter(unit, func).write();
}

class FunctionWriter {
  private lines: string[] = [];
  private depth = 1;
  private readonly loops: number[] = [];
  private readonly labelled = new Set<number>();
  private hasFrame = false;

  constructor(
    private readonly unit: Unit,
    private readonly func: Func,
  ) {}

  write(): string {
    const { unit, func } = this;
    const [first, ...others] = func.results;
    const boxed = [...func.parameters, ...func.results].filter((each) => unit.program.captures.isBoxed(each));
    if (unit.options.hasChecks && unit.program.recursive.has(func)) this.line("LI_CHECK_STACK(frame);");
    for (const variable of boxed) this.statement({ kind: "declare", variable });
    for (const each of boxed) if (func.parameters.includes(each)) this.line(`*${cName(each)} = ${cName(each)}_in;`);
    const { closure } = func;
    for (const each of closure?.captures ?? []) {
      if (closure) unit.closures.add(closure);
      this.line(
        `${cName(each)} = ((struct closure_${closure?.id} *)${func.parameters.map(cName)[0]})->${cName(each)};`,
      );
    }
    // `result = x; return result;` is `return x;`.
    const last = func.body.at(-1);
    const isReturned = last?.kind === "assign" && last.place.kind === "variable" && last.place.variable === first;
    const returned = isReturned && others.length === 0 ? last.value : first && variablePlace(first);
    const body = isReturned && others.length === 0 ? func.body.slice(0, -1) : func.body;
    this.statements(body);
    for (const each of others) this.line(`if (${cName(each)}_out) *${cName(each)}_out = ${cVariable(unit, each)};`);
    if (returned) this.line(`return ${this.text(returned)};`);
    const { source, start } = func.span;
    const place = unit.options.hasLines ? `#line ${positionAt(source, start).line} ${cText(source.path)}\n` : "";
    return `${place}${cSignature(unit, func)} {\n${[...this.declarations(body, returned), ...this.lines].join("\n")}\n}\n`;
  }

  /** All at the top, since externals may open and close braces of their own. */
  private declarations(body: readonly Stmt[], returned: Expr | undefined): string[] {
    const { unit, func } = this;
    const variables = new Set([...func.results.slice(1), ...(func.closure?.captures ?? [])]);
    if (returned) eachExpression(returned, (expr) => expr.kind === "variable" && variables.add(expr.variable));
    const written = new Set(func.closure?.captures);
    eachStatement(body, (stmt) => {
      eachRead(stmt, (expr) => expr.kind === "variable" && variables.add(expr.variable));
      if (stmt.kind === "declare" && unit.program.captures.isBoxed(stmt.variable)) variables.add(stmt.variable);
      if (stmt.kind === "close") for (const each of stmt.closure.captures) variables.add(each);
      for (const each of variablesWrittenBy(stmt)) [variables, written].forEach((set) => set.add(each));
    });
    for (const each of func.parameters) {
      if (unit.program.captures.isBoxed(each)) variables.add(each);
      else variables.delete(each);
    }
    for (const each of func.results) if (unit.program.captures.isBoxed(each)) variables.add(each);
    const lines = [...variables].map(
      (each) => `  ${declaration(variableType(unit, each), cName(each))}${written.has(each) ? "" : " = {0}"};`,
    );
    const caller = unit.stackUsers.has(func) && !takesStack(unit, func) ? ["  const li_frame *caller = 0;"] : [];
    const hasFrame = this.hasFrame || (unit.options.hasChecks && unit.program.recursive.has(func));
    return [...caller, ...(hasFrame ? ["  li_frame frame = {caller, 0};"] : []), ...lines];
  }

  private line(text: string): void {
    this.lines.push("  ".repeat(Math.min(this.depth, MOST_INDENT)) + text);
  }

  private text(expr: Expr): string {
    const text = cExpression(this.unit, expr);
    return expr.kind === "stack" ? text : bare(text);
  }

  private statements(body: readonly Stmt[]): void {
    for (const stmt of body) this.statement(stmt);
  }

  /** The lines of an inner list, kept apart. */
  private inner(body: readonly Stmt[]): string[] {
    const outer = this.lines;
    const lines: string[] = (this.lines = []);
    this.depth++;
    this.statements(body);
    this.depth--;
    this.lines = outer;
    return lines;
  }

  private append(lines: readonly string[]): void {
    if (lines.length > 0) this.lines.push(lines.join("\n"));
  }

  private allocation(rep: Rep): string {
    return `li_new(sizeof(${this.unit.cType(rep)}), ${Number(this.unit.holdsPointers(rep))})`;
  }

  private statement(stmt: Stmt): void {
    const { unit } = this;
    switch (stmt.kind) {
      case "declare":
        if (unit.program.captures.isBoxed(stmt.variable))
          this.line(`${cName(stmt.variable)} = ${this.allocation(stmt.variable.rep)};`);
        return;
      case "assign":
        return this.line(`${this.text(stmt.place)} = ${this.text(stmt.value)};`);
      case "preset":
        unit.preset.add(stmt.field);
        return this.line(`li_preset_${stmt.field.id}(${this.text(stmt.value)});`);
      case "call":
        return this.call(stmt);
      case "if":
        return this.choice(stmt);
      case "switch":
        return this.dispatch(stmt);
      case "loop":
        return this.loop(stmt);
      case "repeat":
        if (this.loops.at(-1) === stmt.loop) return this.line("continue;");
        this.labelled.add(stmt.loop);
        return this.line(`goto again_${stmt.loop};`);
      case "clone": {
        const { target, layout, source } = stmt;
        this.line(`${cName(target)} = ${this.allocation({ kind: "struct", layout })};`);
        return this.line(
          `*(${unit.structName(layout)} *)${cName(target)} = ${this.text({ kind: "dereference", pointer: source, layout })};`,
        );
      }
      case "allocate": {
        const [target, count] = [cName(stmt.target), cExpression(unit, stmt.count)];
        this.line(
          `${target} = li_allocate(${bare(count)}, sizeof(${unit.cType(stmt.element)}), ${Number(unit.holdsPointers(stmt.element))});`,
        );
        if (stmt.fill) this.line(`for (long i = 0; i < ${count}; i++) ${target}[i] = ${this.text(stmt.fill)};`);
        return;
      }
      case "close":
        return this.close(stmt);
      case "external":
        return this.external(stmt);
      case "fail":
        return this.line(
          `li_fail(${this.text({ kind: "stack", site: stmt.site })}, ${cText(stmt.failure)}, ${this.text(stmt.message)});`,
        );
      case "sequence":
      case "need":
        throw new Error(`the optimiser leaves no ${stmt.kind}`);
    }
  }

  private call({ callee, args, results, site }: StmtOf<"call">): void {
    const { unit } = this;
    const [first, ...others] = results;
    const stack = takesStack(unit, callee) ? [`LI_AT(${unit.siteNumber(site)})`] : [];
    this.hasFrame ||= stack.length > 0;
    const texts = [
      ...stack,
      ...args.map((each) => this.text(each)),
      ...others.map((each) => (each ? `&${cVariable(unit, each)}` : "0")),
    ];
    this.line(`${first ? `${bare(cVariable(unit, first))} = ` : ""}${cName(callee)}(${texts.join(", ")});`);
  }

  private choice({ condition, then, otherwise }: StmtOf<"if">): void {
    if (then.length === 0)
      return this.choice({ kind: "if", condition: negation(condition), then: otherwise, otherwise: [] });
    this.line(`if (${this.text(condition)}) {`);
    this.append(this.inner(then));
    if (otherwise.length > 0) this.line("} else {");
    this.append(this.inner(otherwise));
    this.line("}");
  }

  private loop({ id, body }: StmtOf<"loop">): void {
    this.loops.push(id);
    const lines = this.inner(body);
    this.loops.pop();
    this.line(`${this.labelled.has(id) ? `again_${id}: ` : ""}for (;;) {`);
    this.append(lines);
    this.line("  break;");
    this.line("}");
  }

  /** Types for which the code is the same share a case. If they all do, there is no switch. */
  private dispatch({ on, cases }: StmtOf<"switch">): void {
    const groups = new Map<string, number[]>();
    for (const { shape, body } of cases) {
      const text = this.inner(body).join("\n");
      groups.set(text, [...(groups.get(text) ?? []), shape.id]);
    }
    if (groups.size === 1) return this.append([...groups.keys()]);
    for (const { shape } of cases) if (shape.kind === "object") this.unit.tagged.add(shape);
    this.line(
      cases[0]?.shape.kind === "version" ? `switch (${this.text(on)}) {` : `switch (LI_TAG(${this.text(on)})) {`,
    );
    const names = new Map(
      cases.map(({ shape }) => [shape.id, shape.kind === "object" ? ` /* ${shape.prototype.name} */` : ""]),
    );
    [...groups].forEach(([text, ids], index) => {
      for (const id of ids) this.line(`case ${id}:${names.get(id)}`);
      if (index === groups.size - 1) this.line("default:");
      this.append(text ? [text] : []);
      this.line("  break;");
    });
    this.line("}");
  }

  private close({ target, closure }: StmtOf<"close">): void {
    const struct = `struct closure_${closure.id}`;
    this.unit.closures.add(closure);
    if (closure.captures.size === 0)
      return this.line(`{ static ${struct} block = {${closure.id}}; ${cName(target)} = &block; }`);
    this.line(`${cName(target)} = li_new(sizeof(${struct}), 1);`);
    this.line(
      `*(${struct} *)${cName(target)} = (${struct}){${[closure.id, ...[...closure.captures].map(cName)].join(", ")}};`,
    );
  }

  private external({ parts, result, span, isDiscarded, runtimeModule, probe }: StmtOf<"external">): void {
    const { unit } = this;
    if (runtimeModule) unit.runtimeModules.add(runtimeModule);
    if (span) unit.externalSources.add(span.source);
    if (probe) unit.probes.add(probe);
    const written = parts.map((part) => (typeof part === "string" ? part : cExpression(unit, part))).join("");
    // What follows must not land in the code's last comment or directive.
    const code = /\/\/|#/.test(written) ? `\n${written}\n` : written;
    if (!result) return this.line(isDiscarded ? `(void)(${code});` : `${code};`);
    const { rep } = result;
    const cast =
      rep.kind === "struct" || (rep.kind === "scalar" && rep.scalar.kind === "opaque") ? "" : `(${unit.cType(rep)})`;
    this.line(`${bare(cVariable(unit, result))} = ${cast}(${code});`);
  }
}
