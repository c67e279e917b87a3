/** Rules about what a local holds. Each stays silent unless the text leaves no other reading. */
import { type Span, textOf } from "../../diagnostics/source";
import type { Local, Typed, TypedOf } from "../../semantics/typed-tree";
import { contains, nodesIn, ofKind, type Outline, receiverOf, type Rule } from "./outline";

export interface Life {
  readonly local: Local;
  readonly reads: readonly Typed[];
  readonly writes: readonly TypedOf<"assign">[];
  /** C code, or code that could not be typed, may do anything with it. */
  readonly isObscure: boolean;
  readonly scope: Span;
}

export function livesIn({ nodes, method }: Outline): Life[] {
  const inC = new Set(ofKind(nodes, "external").flatMap(({ parts }) => parts));
  const lives = new Map<Local, { reads: Typed[]; writes: TypedOf<"assign">[]; scope: Span }>();
  for (const node of nodes) {
    if (node.kind === "group") {
      for (const local of node.locals) lives.set(local, { reads: [], writes: [], scope: node.span });
    }
    if (node.kind === "local") lives.get(node.local)?.reads.push(node);
    if (node.kind !== "assign") continue;
    for (const target of node.targets) if (target.kind === "local") lives.get(target.local)?.writes.push(node);
  }
  return [...lives].map(([local, life]) => ({
    ...life,
    local,
    isObscure: method.isProvisional || life.reads.some((read) => inC.has(read)),
  }));
}

export const unusedLocals: Rule = (outline) => {
  for (const { local, reads, writes, isObscure, scope } of livesIn(outline)) {
    const isNamedAgain = () => textOf(scope).split(new RegExp(`\\b${local.name}\\b`)).length > 2;
    // One of several results has to go somewhere.
    if (reads.length > 0 || writes.some(({ targets }) => targets.length > 1) || (isObscure && isNamedAgain())) continue;
    const problem = writes.length > 0 ? "is assigned, but never read" : "is never used";
    outline.report("UNUSED_LOCAL", local.span, `the local \`${local.name}\` ${problem}`);
  }
};

export const nullReceivers: Rule = (outline) => {
  const { nodes, report } = outline;
  const blocks = ofKind(nodes, "block").map(({ span }) => span);
  const receivers = new Set([
    ...ofKind(nodes, "send").map(receiverOf),
    ...ofKind(nodes, "evaluate").map(({ block }) => block),
  ]);
  for (const life of livesIn(outline).filter(({ local, isObscure }) => !isObscure && startsAsNull(local))) {
    for (const read of life.reads.filter((each) => receivers.has(each))) {
      const state = stateAt(read, life, blocks);
      const name = `\`${life.local.name}\``;
      if (state === "null") report("SEND_TO_NULL", read.span, `${name} is still NULL when it is sent a message`);
      if (state === "untested") {
        report("UNTESTED_ATTEMPT", read.span, `${name} comes from \`?=\` and may be NULL: test it first`);
      }
    }
  }
};

function stateAt(
  { span }: Typed,
  { local, reads, writes }: Life,
  blocks: readonly Span[],
): "null" | "untested" | "unknown" {
  const isBefore = (write: Typed) => write.span.end <= span.start;
  const last = writes.findLast(isBefore);
  const isAfterLast = (node: Typed) => node.span.start >= (last?.span.end ?? 0);
  // Any earlier use may be the test that guards this one.
  if (reads.some((read) => isAfterLast(read) && read.span.start < span.start)) return "unknown";
  if (last && isAttempt(last)) {
    return blocks.some((block) => contains(block, last.span) && !contains(block, span)) ? "unknown" : "untested";
  }
  // A block may run later than it is written, more than once, or never.
  const isDeferred = (place: Span) => blocks.some((block) => contains(block, place) && !contains(block, local.span));
  const mayComeBetween = (write: Typed) => (isBefore(write) ? isDeferred(write.span) : isDeferred(span));
  return (last && !isNull(last)) || writes.some(mayComeBetween) ? "unknown" : "null";
}

function startsAsNull({ kind, type }: Local): boolean {
  if (kind !== "variable" || type.kind === "unknown") return false;
  return (
    type.kind !== "object" ||
    !(type.mode === "expanded" || type.prototype.nativeElement || type.prototype.header.slots.has("default"))
  );
}

function isNull({ value, targets }: TypedOf<"assign">): boolean {
  return targets.length === 1 && value.kind === "null";
}

function isAttempt({ value, targets }: TypedOf<"assign">): boolean {
  return targets.length === 1 && value.kind === "let" && nodesIn(value.body).some(({ kind }) => kind === "attempt");
}
