/** A faulty method is never translated, but one run should still show the faults of what it calls. */
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Checker } from "./checker";
import type { Prototype } from "./prototype";
import { type Method, walk } from "./typed-tree";

/**
 * A method that is typed for a mere static type may show faults that it has for no heir that the program would give it.
 * So a call is followed only if its receiver's prototype is certain, or has no heir that is known.
 */
export function furtherFaults(checker: Checker, faulty: Method): Diagnostic[] {
  const reached = new Set([faulty]);
  const doubtful: { prototype: Prototype; target: () => Method }[] = [];
  const hasHeir = (prototype: Prototype) =>
    [...checker.universe.prototypes.values()].some((other) => other !== prototype && other.inherits(prototype));
  let done = 0;
  for (const { self, body } of reached) {
    walk(body, (node) => {
      if (node.kind !== "send" || node.slot.owner.file.source.isLibrary) return;
      const [type] = node.receiver.kind === "explicit" ? node.receiver.value.types : [];
      const target = () => checker.staticTarget(node, self);
      if (type?.kind === "object" && type.mode === "reference") doubtful.push({ prototype: type.prototype, target });
      else reached.add(target());
    });
    // These wait for the certain ones, which may name the heirs.
    if (++done < reached.size) continue;
    for (const { prototype, target } of doubtful.splice(0)) if (!hasHeir(prototype)) reached.add(target());
  }
  return [...reached].slice(1).flatMap(({ diagnostics }) => diagnostics);
}
