/** Ends the compilation of a program that would exhaust the compiler's memory. */
import { LIMITS } from "../diagnostics/limits";
import type { Span } from "../diagnostics/source";
import type { Prototype, Slot } from "../semantics/prototype";
import type { SlotNode } from "../syntax/tree";
import { expressionsIn } from "../syntax/uses";
import { Memo } from "./memo";

export class TooLarge extends Error {
  constructor(readonly span: Span) {
    super(`a program is limited to ${LIMITS.expressions} expressions, once each method is copied for its receivers`);
  }
}

/** Lowering a copy of a method costs about as much as this many expressions, however short it is. */
const EXPRESSIONS_PER_COPY = 6;

export class SizeLimit {
  private lowered = 0;
  private foreseen = 0;
  private readonly sizes = new Memo<SlotNode, number>();
  private readonly copies = new Memo<Slot, Set<Prototype>>();

  /** Counts an expression as it is lowered. */
  count(span: Span): void {
    if (++this.lowered > LIMITS.expressions) throw new TooLarge(span);
  }

  /** Counts a copy of a method from its text, as soon as it is needed, so that a refusal comes before the work. */
  foresee(slot: Slot, receiver: Prototype, span: Span): void {
    const receivers = this.copies.get(slot, () => new Set());
    if (receivers.has(receiver)) return;
    receivers.add(receiver);
    this.foreseen += EXPRESSIONS_PER_COPY + this.sizes.get(slot.node, () => expressionsIn(slot.node));
    if (this.foreseen > LIMITS.expressions) throw new TooLarge(span);
  }
}
