/** IR statements → lines of C. */
import type { Span } from "../diagnostics/source";
import { negation, pointee, repOfPlace, structRep } from "../ir/build";
import type { Case, Closure, Expr, Label, Results, Site, Stmt, StmtOf } from "../ir/ir";
import { eachStatement, goesOn } from "../ir/traverse";
import type { Plan } from "../layout/plan";
import { cLineDirective, cOrigin, cText, OWN_LINES } from "./c-text";
import { asOperand, called } from "./code";
import { presetName } from "./data";
import { ExpressionPrinter } from "./expressions";
import type { Scope } from "./scope";
import type { Shapes } from "./shapes";
import { blockHead, closureType, cType } from "./types";

/** Deeper code is not indented further, so that its size stays proportional. */
const MOST_INDENT = 24;

/** Writes the body of one function. */
export class StatementWriter {
  readonly lines: string[] = [];
  /** The declarations of the closures that live on the stack. */
  readonly records: string[] = [];
  private readonly printer: ExpressionPrinter;
  private depth = 1;
  private readonly start: Span | undefined;
  private lastOwnPlace: Span | undefined;
  private readonly loops: Label[] = [];

  /** With `place`, each line says where in the source it comes from, starting there. */
  constructor(
    private readonly plan: Plan,
    private readonly shapes: Shapes,
    private readonly scope: Scope,
    private place: Span | undefined,
  ) {
    this.printer = new ExpressionPrinter(plan, scope);
    this.start = this.lastOwnPlace = place;
  }

  /** Ends the function. gcc takes its last line to be in the file of its first, whatever was inlined before. */
  endFunction(): void {
    this.lines.push(...(this.lastOwnPlace ? [cLineDirective(this.lastOwnPlace)] : []), "}");
  }

  line(text: string): void {
    if (this.place) this.lines.push(cLineDirective(this.place));
    if (this.place?.source === this.start?.source) this.lastOwnPlace = this.place;
    this.lines.push("  ".repeat(Math.min(this.depth, MOST_INDENT)) + text);
  }

  readonly text = (expr: Expr): string => this.printer.code(expr).text;

  statements(body: readonly Stmt[]): void {
    for (const stmt of body) this.statement(stmt);
  }

  /** What follows is the code of a statement at this site. */
  moveTo(site: Site | undefined): void {
    this.scope.site = site;
    if (!this.place) return;
    // The library's code counts as a part of the line that uses it.
    let shown = site;
    while (shown?.caller && shown.span.source.isLibrary) shown = shown.caller;
    if (shown && (!shown.span.source.isLibrary || this.place.source.isLibrary)) this.place = shown.span;
  }

  private inner(body: readonly Stmt[], ending?: string): void {
    this.depth++;
    this.statements(body);
    if (ending && goesOn(body)) this.line(ending);
    this.depth--;
  }

  private statement(stmt: Stmt): void {
    const { plan, scope, text } = this;
    this.moveTo(stmt.site);
    switch (stmt.kind) {
      case "declare":
        if (stmt.variable.isBoxed) {
          this.line(`${scope.nameOf(stmt.variable)} = ${this.shapes.newValue(stmt.variable.rep)};`);
        }
        return;
      case "assign":
        // Such a place may have no byte of its own.
        if (stmt.place.kind !== "variable" && plan.structs.holdsNothing(repOfPlace(stmt.place))) {
          return this.line(`(void)(${text(stmt.value)});`);
        }
        return this.line(`${text(stmt.place)} = ${text(stmt.value)};`);
      case "preset":
        return this.line(`${presetName(plan, stmt.field)}(${text(stmt.value)});`);
      case "call":
        return this.call(plan.nameOf(stmt.callee), plan.takesStack(stmt.callee), stmt.args, stmt.results);
      case "invoke": {
        const code = `LI_CODE(${plan.nameOf(stmt.signature)}, ${text(stmt.block)})`;
        return this.call(code, plan.program.hasChecks, [stmt.block, ...stmt.args], stmt.results);
      }
      case "if":
        return this.choice(stmt, "");
      case "switch":
        return this.selection(stmt);
      case "loop":
        return this.loop(stmt);
      case "repeat":
        return this.line(
          this.loops.at(-1) === stmt.label ? "continue;" : `goto ${scope.newName(stmt.label, "again")};`,
        );
      case "clone": {
        const rep = structRep(stmt.layout);
        if (stmt.layout.prototype.isConcurrent) {
          return this.line(`${text(stmt.target)} = li_clone_environment(${text(stmt.source)});`);
        }
        this.line(`${text(stmt.target)} = ${this.shapes.newValue(rep)};`);
        return this.line(`${text(pointee(stmt.target, rep))} = ${text(pointee(stmt.source, rep))};`);
      }
      case "allocate":
        return this.allocate(stmt);
      case "close":
        return this.close(text(stmt.target), stmt.closure);
      case "external":
        return this.external(stmt);
      case "probe":
        this.place &&= stmt.probe.place ?? this.place;
        return this.line(
          `${called(stmt.probe.name, [...stmt.probe.args.map(String), ...(stmt.value ? [text(stmt.value)] : [])]).text};`,
        );
      case "fail":
        return this.line(`li_fail(${scope.stack()}, ${cText(stmt.failure)}, ${text(stmt.message)});`);
      case "send":
      case "attempt":
        throw new Error(`the dispatch pass leaves no ${stmt.kind}`);
    }
  }

  private allocate({ target, element, count, fill }: StmtOf<"allocate">): void {
    const { text } = this;
    this.line(`${text(target)} = ${this.shapes.newArray(text(count), element)};`);
    if (!fill) return;
    const item = this.printer.item(target, "i", element);
    this.line(
      `for (long i = 0; i < ${asOperand(this.printer.code(count), "prefix")}; i++) ${item.text} = ${text(fill)};`,
    );
  }

  private call(callee: string, takesStack: boolean, args: readonly Expr[], [first, ...others]: Results): void {
    const { scope, text } = this;
    const all = [
      ...(takesStack ? [scope.frame()] : []),
      ...args.map(text),
      ...others.map((each) => (each ? scope.addressOf(each) : "0")),
    ];
    this.line(`${first ? `${text(first)} = ` : ""}${called(callee, all).text};`);
  }

  private choice(stmt: StmtOf<"if">, lead: string): void {
    const isTurned = stmt.then.length === 0;
    const [next, more] = isTurned ? [] : stmt.otherwise;
    this.line(`${lead}if (${this.text(isTurned ? negation(stmt.condition) : stmt.condition)}) {`);
    this.inner(isTurned ? stmt.otherwise : stmt.then);
    if (next?.kind === "if" && !more) {
      this.moveTo(next.site);
      return this.choice(next, "} else ");
    }
    if (next) {
      this.line("} else {");
      this.inner(stmt.otherwise);
    }
    this.line("}");
  }

  private loop({ label, body }: StmtOf<"loop">): void {
    let needsLabel = false;
    eachStatement(body, (inner) => {
      if (inner.kind === "loop") {
        eachStatement(inner.body, (each) => (needsLabel ||= each.kind === "repeat" && each.label === label));
      }
    });
    this.line(`${needsLabel ? `${this.scope.newName(label, "again")}: ` : ""}for (;;) {`);
    this.loops.push(label);
    this.inner(body, "break;");
    this.loops.pop();
    this.line("}");
  }

  private selection({ on, cases }: StmtOf<"switch">): void {
    const { kind } = cases[0].shapes[0];
    const subject = this.text(on);
    const widest = cases.reduce((a: Case, b) => (b.shapes.length >= a.shapes.length ? b : a));
    this.line(
      `switch (${kind === "version" ? subject : `${kind === "object" ? "LI_TAG" : "LI_BLOCK_TAG"}(${subject})`}) {`,
    );
    for (const each of cases) {
      for (const shape of each === widest ? each.shapes.slice(0, 1) : each.shapes) {
        this.line(
          `case ${this.plan.structs.tagOf(shape)}:${shape.kind === "object" ? ` /* ${this.plan.nameOf(shape)} */` : ""}`,
        );
      }
      if (each === widest) this.line("default:");
      this.inner(each.body, "break;");
    }
    this.line("}");
  }

  private close(target: string, closure: Closure): void {
    const { plan, scope } = this;
    const { code, captures, signature, isKept } = closure;
    const type = code ? closureType(plan, code) : blockHead(plan);
    const tag = plan.structs.hasBlockTags ? `, ${plan.structs.tagOf(signature)}` : "";
    const head = `{(void (*)(void))${code ? plan.nameOf(code) : 0}${tag}}`;
    const members = captures.map((each) => (each.role === "local" ? scope.addressOf(each) : scope.variable(each)).text);
    if (isKept) {
      this.line(`${target} = ${this.shapes.newClosure(code)};`);
    } else {
      const record = scope.newName(closure, "closure");
      this.records.push(`${type} ${record};`);
      this.line(`${target} = &${record};`);
    }
    this.line(`*(${type} *)${target} = (${type})${code ? `{${[head, ...members].join(", ")}}` : head};`);
  }

  private external({ parts, result, span, isDiscarded }: StmtOf<"external">): void {
    const written = parts
      .map((part) => (typeof part === "string" ? part : asOperand(this.printer.code(part), "primary")))
      .join("");
    // What follows must not land in the code's last comment or directive.
    const isApart = parts.some((part) => typeof part === "string" && /\/\/|#/.test(part));
    const lastLine =
      span && !span.source.isLibrary
        ? `${cOrigin(
            span,
            parts
              .filter((part) => typeof part === "string")
              .join("")
              .split("\n").length - 1,
          )}\n`
        : "";
    const code = isApart ? `\n${written}\n${lastLine}` : written;
    const cast = result && result.rep.kind !== "struct" ? `(${cType(this.plan, result.rep)})` : "";
    const statement = result
      ? `${this.text(result)} = ${cast}(${code});`
      : isDiscarded
        ? `(void)(${code});`
        : `${code};`;
    if (!span || span.source.isLibrary) return this.line(statement);
    const { place } = this;
    this.place = undefined;
    this.line(cOrigin(span, isApart ? -1 : 0));
    this.line(statement);
    if (!place) this.line(`//${OWN_LINES}`);
    this.place = place;
  }
}
