/** IR statements → lines of C. */
import { negation } from "../optimize/expressions";
import type { Expr, Rep, Shape, Stmt, StmtOf } from "../specialize/ir";
import { bare, cName, cOrigin, cText } from "./c-text";
import { cExpression, cVariable } from "./expressions";
import { takesStack } from "./signatures";
import type { Unit } from "./unit";

/** Deeper code is not indented further, so that its size stays proportional. */
const MOST_INDENT = 24;

/** Writes the body of one function. */
export class StatementWriter {
  lines: string[] = [];
  /** Some call passes this function's frame on. */
  usesFrame = false;
  private depth = 1;
  private readonly loops: number[] = [];
  private readonly labelled = new Set<number>();

  constructor(private readonly unit: Unit) {}

  line(text: string): void {
    this.lines.push("  ".repeat(Math.min(this.depth, MOST_INDENT)) + text);
  }

  text(expr: Expr): string {
    const text = cExpression(this.unit, expr);
    return expr.kind === "stack" ? text : bare(text);
  }

  statements(body: readonly Stmt[]): void {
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
        if (unit.isBoxed(stmt.variable)) this.line(`${cName(stmt.variable)} = ${this.allocation(stmt.variable.rep)};`);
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
      case "clone":
        return this.clone(stmt);
      case "allocate":
        return this.allocate(stmt);
      case "close":
        return this.close(stmt);
      case "external":
        return this.external(stmt);
      case "fail":
        return this.fail(stmt);
      case "sequence":
      case "need":
        throw new Error(`the optimiser leaves no ${stmt.kind}`);
    }
  }

  private clone({ target, layout, source }: StmtOf<"clone">): void {
    const original = this.text({ kind: "dereference", pointer: source, layout });
    this.line(`${cName(target)} = ${this.allocation({ kind: "struct", layout })};`);
    this.line(`*(${this.unit.structName(layout)} *)${cName(target)} = ${original};`);
  }

  private allocate({ target, element, count, fill }: StmtOf<"allocate">): void {
    const { unit } = this;
    const array = cName(target);
    const length = cExpression(unit, count);
    const item = `sizeof(${unit.cType(element)}), ${Number(unit.holdsPointers(element))}`;
    this.line(`${array} = li_allocate(${bare(length)}, ${item});`);
    if (fill) this.line(`for (long i = 0; i < ${length}; i++) ${array}[i] = ${this.text(fill)};`);
  }

  private fail({ site, failure, message }: StmtOf<"fail">): void {
    this.line(`li_fail(${this.text({ kind: "stack", site })}, ${cText(failure)}, ${this.text(message)});`);
  }

  private call({ callee, args, results, site }: StmtOf<"call">): void {
    const { unit } = this;
    const [first, ...others] = results;
    const stack = takesStack(unit, callee) ? [`LI_AT(${unit.siteNumber(site)})`] : [];
    this.usesFrame ||= stack.length > 0;
    const texts = [
      ...stack,
      ...args.map((each) => this.text(each)),
      ...others.map((each) => (each ? `&${cVariable(unit, each)}` : "0")),
    ];
    this.line(`${first ? `${bare(cVariable(unit, first))} = ` : ""}${cName(callee)}(${texts.join(", ")});`);
  }

  private choice({ condition, then, otherwise }: StmtOf<"if">): void {
    if (then.length === 0) {
      return this.choice({ kind: "if", condition: negation(condition), then: otherwise, otherwise: [] });
    }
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
    const { unit } = this;
    const outerParents = unit.commonParents;
    unit.commonParents = unit.commonParentsOf(cases.map(({ shape }) => shape));
    const shapesByCode = new Map<string, Shape[]>();
    for (const { shape, body } of cases) {
      const code = this.inner(body).join("\n");
      if (!shapesByCode.has(code)) shapesByCode.set(code, []);
      shapesByCode.get(code)?.push(shape);
    }
    unit.commonParents = outerParents;
    if (shapesByCode.size === 1) return this.append([...shapesByCode.keys()]);
    for (const { shape } of cases) if (shape.kind === "object") unit.tagged.add(shape);
    const subject = cases[0]?.shape.kind === "version" ? this.text(on) : `LI_TAG(${this.text(on)})`;
    this.line(`switch (${subject}) {`);
    [...shapesByCode].forEach(([code, shapes], index) => {
      for (const shape of shapes) {
        this.line(`case ${shape.id}:${shape.kind === "object" ? ` /* ${shape.prototype.name} */` : ""}`);
      }
      if (index === shapesByCode.size - 1) this.line("default:");
      this.append(code ? [code] : []);
      this.line("  break;");
    });
    this.line("}");
  }

  private close({ target, closure }: StmtOf<"close">): void {
    const struct = `struct closure_${closure.id}`;
    this.unit.closures.add(closure);
    if (closure.captures.size === 0) {
      return this.line(`{ static ${struct} block = {${closure.id}}; ${cName(target)} = &block; }`);
    }
    this.line(`${cName(target)} = li_new(sizeof(${struct}), 1);`);
    const members = [closure.id, ...[...closure.captures].map(cName)].join(", ");
    this.line(`*(${struct} *)${cName(target)} = (${struct}){${members}};`);
  }

  private external({ parts, result, span, isDiscarded, runtimeModule, probe }: StmtOf<"external">): void {
    const { unit } = this;
    if (runtimeModule) unit.runtimeModules.add(runtimeModule);
    if (span) unit.externalSources.add(span.source);
    if (probe) unit.probes.add(probe);
    const written = parts.map((part) => (typeof part === "string" ? part : cExpression(unit, part))).join("");
    // What follows must not land in the code's last comment or directive.
    const isApart = /\/\/|#/.test(written);
    const code = isApart ? `\n${written}\n` : written;
    if (span && !span.source.isLibrary) this.line(cOrigin(span, isApart ? -1 : 0));
    if (!result) return this.line(isDiscarded ? `(void)(${code});` : `${code};`);
    const { rep } = result;
    const cast =
      rep.kind === "struct" || (rep.kind === "scalar" && rep.scalar.kind === "opaque") ? "" : `(${unit.cType(rep)})`;
    this.line(`${bare(cVariable(unit, result))} = ${cast}(${code});`);
  }
}
