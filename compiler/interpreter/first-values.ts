/** The order in which slots get their first values. */
import { isConcurrent } from "../semantics/concurrency";
import type { Slot } from "../semantics/prototype";
import type { Method } from "../semantics/typed-tree";
import type { Universe } from "../semantics/universe";
import type { Reach } from "./reach";

/**
 * The slots that are read, in the order of their declaration, each after those that its code needs. Files come in the
 * order in which the universe read them. [initialise-1] [initialise-2]
 */
export function initialisationOrder(reach: Reach, { files }: Universe): Slot[] {
  const sources = new Map([...files.values()].map((file, index) => [file?.source.path, index]));
  const rank = ({ owner }: Slot) => sources.get(owner.file.source.path) ?? 0;
  const byDeclaration = (a: Slot, b: Slot) => rank(a) - rank(b) || a.node.span.start - b.node.span.start;
  const order: Slot[] = [];
  const seen = new Set<Slot>();
  // A chain of needs can be as long as the program, so this keeps its own stack.
  const pending = [...reach.read].sort(byDeclaration).reverse().map((slot) => ({ slot, isReady: false })); // prettier-ignore
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { slot, isReady } = next;
    if (isReady) order.push(slot);
    if (seen.has(slot)) continue;
    seen.add(slot);
    const method = reach.initialiser(slot);
    // Were such a slot really read, the program would have been rejected.
    if (method.diagnostics.some(({ severity }) => severity === "error")) continue;
    pending.push({ slot, isReady: true });
    const needed = slotsNeededBy(reach, method).sort(byDeclaration).reverse();
    for (const each of needed) pending.push({ slot: each, isReady: false });
  }
  return order;
}

/** Those that concurrent objects hold, or that their code may use. [environment-2] */
export function slotsOfEnvironments(reach: Reach, order: readonly Slot[]): Slot[] {
  const used = new Set(slotsNeededBy(reach, ...[...reach.needs.keys()].filter(({ self }) => isConcurrent(self))));
  return order.filter((slot) => slot.owner.isConcurrent || used.has(slot));
}

function slotsNeededBy({ needs, read }: Reach, ...starts: Method[]): Slot[] {
  const found = new Set<Method | Slot>(starts);
  for (const each of found) if ("body" in each) needs.get(each)?.forEach((need) => found.add(need));
  return [...found].filter((each): each is Slot => "node" in each && read.has(each));
}
