/** What the checker knows at one place in a method. */
import type { Code } from "../diagnostics/catalogue";
import type { Diagnostics } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { Declaration, Name, TypeNode } from "../syntax/tree";
import type { Local, Snapshot, Typed } from "./typed-tree";
import { sameType, type Type, UNKNOWN } from "./types";
import type { TypeScope, Universe } from "./universe";

export interface Scope {
  readonly locals: ReadonlyMap<string, Local>;
  readonly outer?: Scope;
}

export interface ContractContext {
  /** What `...` stands for. */
  readonly inherited: () => Typed | undefined;
  /** Where `Result` is allowed. */
  readonly results?: readonly Local[];
}

export interface Context extends TypeScope {
  readonly universe: Universe;
  readonly diagnostics: Diagnostics;
  readonly scope: Scope;
  readonly parameters: readonly Local[];
  readonly results: readonly Type[];
  readonly contract?: ContractContext;
  /** Where `Old` has a meaning: the list that collects them, and the scope that they see. */
  readonly old?: { readonly snapshots: Snapshot[]; readonly scope: Scope };
  /** The results that a classic BLOCK was found to give, by the place that evaluates it. */
  readonly blockResults: ReadonlyMap<string, readonly Type[]>;
  /** Shared by the whole method. */
  readonly state: { readonly key: string; isProvisional: boolean };
}

export function resolveType(context: Context, node: TypeNode): Type {
  return context.universe.resolve(node, context);
}

export function findLocal({ scope }: Context, name: string): Local | undefined {
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) {
    const local = inner.locals.get(name);
    if (local) return local;
  }
  return undefined;
}

export function localNames({ scope }: Context): string[] {
  const names: string[] = [];
  for (let inner: Scope | undefined = scope; inner; inner = inner.outer) names.push(...inner.locals.keys());
  return names;
}

export function declare(context: Context, { name, type }: Declaration, kind: Local["kind"]): Local {
  return { name: name.text, span: name.span, type: resolveType(context, type), kind };
}

/** A context that also sees `locals`, under their own names unless `names` gives others. */
export function withLocals(context: Context, locals: readonly Local[], names?: readonly Name[]): Context {
  if (locals.length === 0) return context;
  const byName = new Map<string, Local>();
  locals.forEach((local, index) => {
    const { text, span } = names?.[index] ?? { text: local.name, span: local.span };
    const first = byName.get(text);
    const isWinner = !first || hides(local, first, locals === context.parameters);
    const effect = isWinner ? "hides the one before it, which is never used" : "is hidden by the one before it";
    if (first && first.kind !== local.kind) {
      context.diagnostics.report("HIDDEN_LOCAL", span, `this \`${text}\` ${effect}`);
    } else if (first && (local.kind === "argument" || !sameType(first.type, local.type))) {
      // Real programs repeat a local's declaration, which does no harm while it says the same.
      context.diagnostics.report("DUPLICATE_LOCAL", span, `\`${text}\` is declared twice: this one ${effect}`);
    }
    if (isWinner) byName.set(text, local);
  });
  return { ...context, scope: { locals: byName, outer: context.scope } };
}

/** As in the reference, the later of two names wins, except among a slot's arguments, and over a `-` local. */
function hides(later: Local, earlier: Local, areSlotArguments: boolean): boolean {
  return !areSlotArguments && (earlier.kind !== "static" || later.kind === "static");
}

export function temporaries(value: Typed, name: string): Local[] {
  return value.types.map((type) => ({ name, type, kind: "argument", span: value.span }));
}

export function read(local: Local, span: Span): Typed {
  return { kind: "local", local, types: [local.type], span };
}

/** A list that only gives these values. */
export function tuple(values: readonly Typed[], span: Span): Typed {
  const items = values.map((value) => ({ value, isResult: true }));
  return { kind: "group", locals: [], items, types: values.flatMap((value) => value.types), span };
}

/** Stands for an expression that cannot be typed because a part of it was not. */
export function untyped(context: Context, span: Span, parts: readonly Typed[], types = [UNKNOWN]): Typed {
  context.state.isProvisional = true;
  return { kind: "invalid", parts, types, span };
}

export function fault(context: Context, code: Code, span: Span, message: string, parts: readonly Typed[] = []): Typed {
  context.diagnostics.report(code, span, message);
  return untyped(context, span, parts);
}
