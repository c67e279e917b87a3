import { createHash } from "node:crypto";

/** By a digest of each one's name, so that a seed gives the same order on every machine. */
export function shuffled<Item>(items: readonly Item[], seed: number, nameOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({
      item,
      key: createHash("sha256")
        .update(`${seed} ${nameOf(item)}`)
        .digest("hex"),
    }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ item }) => item);
}
