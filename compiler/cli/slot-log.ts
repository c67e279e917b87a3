/** Records which library slots a program calls, so that a run can tell which of them no scenario does. */
import { appendFileSync } from "node:fs";
import type { Slot } from "../semantics/prototype";

export class SlotLog {
  private readonly lines = new Set<string>();

  constructor(private readonly path: string) {}

  /** Calling a redefinition also exercises the declarations that it stands for. */
  add({ owner, node: { selector } }: Slot): void {
    for (const { file, slots } of owner.ancestors) {
      if (file.source.isLibrary && slots.has(selector)) this.lines.add(`${file.source.path} ${selector}\n`);
    }
  }

  /** One append, so that parallel builds do not mix their lines. */
  save(): void {
    appendFileSync(this.path, [...this.lines].join(""));
  }
}
