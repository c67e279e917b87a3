/** Makes a program tell the embedded debugger where it is and what it can see. */
import { lineText, positionAt, type Source, type Span } from "../../diagnostics/source";
import { C_INT, scalarRep } from "../../ir/build";
import type { Expr } from "../../ir/ir";
import { type Cell, type Context, type Frame, meaningOf, type Scope, type Value } from "../../lower/context";
import type { Lowering } from "../../lower/lowering";
import type { Observer, Translation } from "../../lower/observer";
import { declared, store } from "../../lower/values";
import type { Local, Typed, TypedOf } from "../../semantics/typed-tree";
import { isBlock, type Type } from "../../semantics/types";
import { isKernel } from "../../semantics/well-known";
import { printable } from "../interface/comments";
import { callDebugger, Describers, text } from "./describe";

const LONGEST_SHOWN_LINE = 200;

/** A statement at which the program can stop. */
export interface Place {
  readonly method: string;
  readonly source: Source;
  readonly line: number;
}

export class DebugObserver implements Observer {
  private readonly describers: Describers;
  /** The number that the debugger gave each activation, by which its blocks find it. */
  private readonly activations = new WeakMap<Frame, Expr>();

  constructor(
    lowering: Lowering,
    private readonly canTrace: boolean,
    private readonly places: Place[],
  ) {
    this.describers = new Describers(lowering);
  }

  method(context: Context, body: Typed, translate: Translation): readonly Value[] {
    if (!context.func || !isFollowed(context.frame)) return translate();
    const { name, span } = context.frame.method;
    const result = declared(context, "activation", scalarRep(C_INT));
    const parts = ["li_sedb_enter(", text(name), `, ${Number(span.source.isLibrary)}, ${Number(this.canTrace)})`];
    context.out.push({ kind: "external", parts, result, isPersistent: true, runtimeModule: "sedb" });
    this.activations.set(context.frame, result);
    return this.inFrame(context, body, translate);
  }

  block(context: Context, body: Typed, translate: Translation): readonly Value[] {
    const activation = this.activations.get(context.frame);
    if (!activation) return translate();
    const { name, span } = context.frame.method;
    callDebugger(context, "enter_block", text(name), String(Number(span.source.isLibrary)), activation);
    return this.inFrame(context, body, translate);
  }

  group(context: Context, { locals }: TypedOf<"group">, translate: Translation): readonly Value[] {
    if (locals.length === 0 || !this.activations.has(context.frame)) return translate();
    for (const local of locals) this.bind(context, local.name, local.type, meaningOf(context, local));
    const values = translate();
    callDebugger(context, "unbind", String(locals.length));
    return values;
  }

  item(context: Context, group: TypedOf<"group">, index: number): void {
    const written = group.syntax?.items.length === group.items.length ? group.syntax.items[index] : undefined;
    if (written && hasSteps(group) && this.activations.has(context.frame)) {
      this.step(context, written.expression.span, "step");
    }
  }

  breakpoint(context: Context): void {
    callDebugger(context, "breakpoint");
  }

  private inFrame(context: Context, body: Typed, translate: Translation): readonly Value[] {
    const { self, method } = context.frame;
    this.bind(context, "Self", method.self, self);
    for (const [local, meaning] of visibleNames(context.scope)) this.bind(context, local.name, local.type, meaning);
    // A body of one expression is one step, unless it is an assertion's. Any other has steps of its own.
    this.step(context, body.span, (body.kind === "group" && hasSteps(body)) || context.contract ? "at" : "step");
    const values = translate();
    callDebugger(context, "leave");
    return values;
  }

  private bind(context: Context, name: string, type: Type, meaning: Value | Cell): void {
    if (meaning.kind === "literal") return callDebugger(context, "bind", text(name), "li_sedb_literal_block", "0");
    let cell = meaning;
    if (cell.kind === "runtime") {
      // An argument has no address until it is copied. An Expanded one is shown where it lies.
      const copy = declared(context, name, cell.rep, { role: "local" });
      store(context, copy, cell);
      const shown: Type = type.kind === "object" && cell.exact ? { ...type, mode: "reference" } : type;
      [cell, type] = [{ kind: "cell", place: copy }, shown];
    }
    callDebugger(context, "bind", ...this.describers.reference(context, name, type, cell.place));
  }

  private step(context: Context, { source, start }: Span, kind: "step" | "at"): void {
    const { line } = positionAt(source, start);
    const shown = printable(lineText(source, line).trim()).slice(0, LONGEST_SHOWN_LINE);
    if (kind === "step") this.places.push({ method: context.frame.method.name, source, line });
    callDebugger(context, kind, text(source.path), String(line), text(shown));
  }
}

/**
 * The library's numbers and control structures are left out: they are the language, and their loops must stay loops.
 */
function isFollowed({ method: { span, self, parameters }, role }: Frame): boolean {
  // A slot's first value is most often a constant, and must stay one.
  if (role) return false;
  if (!span.source.isLibrary) return true;
  const isPrimitive =
    self.kind !== "object" || self.prototype.scalar !== undefined || self.prototype.nativeElement !== undefined;
  return !isPrimitive && !isKernel(span.source) && !parameters.some(({ type }) => isBlock(type));
}

function hasSteps({ items, syntax }: TypedOf<"group">): boolean {
  return syntax !== undefined && items.some(({ isResult }) => !isResult);
}

/** From the outermost to the innermost, without the names that the checker made up. */
function visibleNames(scope: Scope | undefined): [Local, Value | Cell][] {
  const isWritten = ({ name, span }: Local) => span.source.text.slice(span.start, span.end) === name;
  return scope ? [...visibleNames(scope.outer), ...[...scope.names].filter(([local]) => isWritten(local))] : [];
}
