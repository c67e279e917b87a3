/**
 * Most parents, constants and methods are never assigned, and code is far better for knowing it. Only the whole
 * program can tell, so specialisation assumes it, and starts over if it meets an assignment that it ruled out.
 */
import type { Slot } from "../semantics/prototype";
import type { SlotNode } from "../syntax/tree";

type Change = "value" | "code";

export class Assumptions {
  private readonly known = { value: new Set<SlotNode>(), code: new Set<SlotNode>() };
  private readonly ruledOut = { value: new Set<SlotNode>(), code: new Set<SlotNode>() };
  private isRefuted = false;

  /** May the data slot get another value? An assignment in its own file is seen at once, to spare a fresh start. */
  isAssigned(slot: Slot): boolean {
    return slot.owner.file.assignedNames.has(slot.node.selector) || this.holds("value", slot);
  }

  /** May the slot change between code and data, or get other code? */
  isRecoded(slot: Slot): boolean {
    return this.holds("code", slot);
  }

  record(change: Change, { node }: Slot): void {
    if (this.known[change].has(node)) return;
    this.known[change].add(node);
    if (this.ruledOut[change].has(node)) this.refute();
  }

  refute(): void {
    this.isRefuted = true;
  }

  /** Ends one attempt. False if it rested on something false. */
  settle(): boolean {
    const held = !this.isRefuted;
    this.isRefuted = false;
    this.ruledOut.value.clear();
    this.ruledOut.code.clear();
    return held;
  }

  private holds(change: Change, { node }: Slot): boolean {
    if (!this.known[change].has(node)) this.ruledOut[change].add(node);
    return this.known[change].has(node);
  }
}
