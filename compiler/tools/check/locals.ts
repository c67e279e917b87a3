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
    if (node.kind === "group")
      for (const local of node.locals) lives.set(local, { reads: [], writes: [], scope: node.span });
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
  const blocks = ofKind(nodes, "block");
  const uses = [
    ...ofKind(nodes, "send").map((send) => [receiverOf(send), send] as const),
    ...ofKind(nodes, "evaluate").map((use) => [use.block, use] as const),
  ];
  const sendTo = new Map<Typed | undefined, Typed>(uses);
  for (const { local, reads, writes, isObscure } of livesIn(outline)) {
    if (isObscure || !startsAsNull(local)) continue;
    // A block may run later than it is written, and more than once.
    const isDeferred = ({ span }: Typed) =>
      blocks.some((block) => contains(block.span, span) && !contains(block.span, local.span));
    const read = reads.find((each, index) => {
      const last = writes.findLast(({ span }) => span.end <= each.span.start);
      const isAfterLast = (other: Typed) => other.span.start >= (last?.span.end ?? 0);
      // Any other use may be the test that guards this one.
      if (!sendTo.has(each) || reads.slice(0, index).some(isAfterLast)) return false;
      if (last && isAttempt(last))
        return (
          !isDeferred(last) ||
          blocks.every((block) => !contains(block.span, last.span) || contains(block.span, each.span))
        );
      const others = writes.filter(
        (write) =>
          write !== last &&
          (isDeferred(each) ? isAfterLast(write) : write.span.end <= each.span.start && isDeferred(write)),
      );
      return others.length === 0 && (!last || (!isDeferred(last) && isNull(last)));
    });
    if (!read) continue;
    const last = writes.findLast(({ span }) => span.end <= read.span.start);
    if (last && isAttempt(last))
      report("UNTESTED_ATTEMPT", read.span, `\`${local.name}\` comes from \`?=\` and may be NULL: test it first`);
    else report("SEND_TO_NULL", read.span, `\`${local.name}\` is still NULL when it is sent a message`);
  }
};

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
