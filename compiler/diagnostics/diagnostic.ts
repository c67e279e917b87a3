import { CATALOGUE, type Code } from "./catalogue";
import { isSilenced } from "./silencers";
import type { Span } from "./source";

export interface Note {
  readonly span: Span;
  readonly message: string;
}

export interface Diagnostic {
  readonly code: Code;
  readonly severity: "error" | "warning";
  readonly span: Span;
  readonly message: string;
  readonly notes: readonly Note[];
  /** The other places that have the same cause. */
  readonly repeats?: readonly Span[];
}

/** Collects findings, once each: a slot is checked for every receiver type, and would repeat its faults. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly strict = false) {}

  report(code: Code, span: Span, message: string, notes: readonly Note[] = []): void {
    const isLenient = CATALOGUE[code].level !== "error";
    const key = `${code} ${span.source.path} ${span.start}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (isLenient && isSilenced(code, span)) return;
    this.all.push({ code, span, message, notes, severity: isLenient && !this.strict ? "warning" : "error" });
  }

  include(diagnostics: readonly Diagnostic[]): void {
    for (const { code, span, message, notes } of diagnostics) this.report(code, span, message, notes);
  }

  get hasErrors(): boolean {
    return this.all.some((diagnostic) => diagnostic.severity === "error");
  }
}

/** A fault in the library comes from the way that it was called, so it is shown at the user's call. */
export function atUserCall(diagnostic: Diagnostic, call: Span | undefined): Diagnostic {
  if (!call || !diagnostic.span.source.isLibrary) return diagnostic;
  const note = { span: diagnostic.span, message: "the call leads to this line of the library" };
  return { ...diagnostic, span: call, notes: [note, ...diagnostic.notes] };
}

export function plural(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count > 1 ? "s" : ""}`;
}
