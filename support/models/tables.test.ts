/** Sets and dictionaries against JavaScript's Set and Map. */
import { test } from "node:test";
import { checkAgainstModel, type Operation, printTruth, type Subject } from "./driver";

/** Few enough keys that they meet again, on both sides of zero, and with poor hash codes. */
const key = (random: number): number => ((random % 97) - 48) * 1024;
const sorted = (keys: Iterable<number>): number[] => [...keys].sort((a, b) => a - b);
const listed = (numbers: readonly number[]): string => numbers.map((n) => `${n} `).join("");
const anyKey = (_: unknown, x: number, y: number): number[] => [key(x), y % 5];
const rarely = (_: unknown, x: number): number[] | undefined => (x % 8 === 7 ? [] : undefined);
const indexBelow = (size: number, x: number): number[] | undefined => (size > 0 ? [1 + (x % size)] : undefined);

/** Only the hashed tables, whose order is not specified, are sorted before they are compared. */
function orderOf(kind: string): string {
  return kind.startsWith("HASHED") ? "keys.quick_sort;" : "";
}

interface Sets {
  s: Set<number>;
  t: Set<number>;
}

const union = ({ s, t }: Sets): Set<number> => new Set([...s, ...t]);
const intersection = ({ s, t }: Sets): Set<number> => new Set([...s].filter((item) => t.has(item)));
const difference = ({ s, t }: Sets): Set<number> => new Set([...s].filter((item) => !t.has(item)));

const setOperations: Operation<Sets>[] = [
  { code: "s.add x;", weight: 14, choose: anyKey, change: ({ s }, x) => s.add(x) },
  { code: "t.fast_add x;", weight: 10, choose: anyKey, change: ({ t }, x) => t.add(x) },
  { code: "s.remove x;", weight: 8, choose: anyKey, change: ({ s }, x) => s.delete(x) },
  { code: "t.fast_remove x;", weight: 4, choose: anyKey, change: ({ t }, x) => t.delete(x) },
  { code: printTruth("s.has x"), weight: 6, choose: anyKey, answer: ({ s }, x) => s.has(x) },
  { code: "s.count.print;", answer: ({ s }) => s.size },
  { code: "s.clear;", choose: rarely, change: ({ s }) => s.clear() },
  { code: "t.copy s;", choose: rarely, change: (m) => (m.t = new Set(m.s)) },
  { code: "s.union t;", change: (m) => (m.s = union(m)) },
  { code: "s.intersection t;", choose: rarely, change: (m) => (m.s = intersection(m)) },
  { code: "s.minus t;", choose: rarely, change: (m) => (m.s = difference(m)) },
  { code: "show (s + t);", answer: (m) => listed(sorted(union(m))) },
  { code: "show (s ^ t);", answer: (m) => listed(sorted(intersection(m))) },
  { code: "show (s - t);", answer: (m) => listed(sorted(difference(m))) },
  { code: printTruth("s.is_subset_of t"), answer: (m) => difference(m).size === 0 },
  { code: printTruth("s.is_disjoint_from t"), answer: (m) => intersection(m).size === 0 },
  { code: printTruth("s == t"), answer: (m) => union(m).size === intersection(m).size },
];

const itemByRank: Operation<Sets> = {
  code: "s.item x.print;",
  weight: 6,
  choose: ({ s }, x) => indexBelow(s.size, x),
  answer: ({ s }, x) => sorted(s)[x - 1],
};

function sets(kind: string, own: Operation<Sets>[]): Subject<Sets> {
  return {
    slots: `
      - s:${kind}(INTEGER);
      - t:${kind}(INTEGER);
      - show set:SET(INTEGER) <-
      ( + keys:FAST_ARRAY(INTEGER);
        keys := FAST_ARRAY(INTEGER).create 0;
        set.for_each { n:INTEGER; keys.add_last n; };
        ${orderOf(kind)}
        keys.for_each { n:INTEGER; n.print; ' '.print; };
      );`,
    setup: `s := ${kind}(INTEGER).create; t := ${kind}(INTEGER).create;`,
    initial: () => ({ s: new Set(), t: new Set() }),
    operations: [...setOperations, ...own],
    final: { code: "show s; show t;", answer: ({ s, t }) => listed([...sorted(s), ...sorted(t)]) },
  };
}

type Dictionary = Map<number, number>;

const dictionaryOperations: Operation<Dictionary>[] = [
  { code: "d.put y to x;", weight: 12, choose: anyKey, change: (d, x, y) => d.set(x, y) },
  {
    code: "d.add y to x;",
    weight: 4,
    choose: (d, x, y) => (d.has(key(x)) ? undefined : anyKey(d, x, y)),
    change: (d, x, y) => d.set(x, y),
  },
  { code: "d.remove x;", weight: 10, choose: anyKey, change: (d, x) => d.delete(x) },
  { code: printTruth("d.has x"), weight: 4, choose: anyKey, answer: (d, x) => d.has(x) },
  { code: "d.reference_at x.print;", weight: 4, choose: anyKey, answer: (d, x) => d.get(x) ?? 0 },
  { code: "d.count.print;", answer: (d) => d.size },
  {
    code: "d.occurrences y.print;",
    choose: anyKey,
    answer: (d, _, y) => [...d.values()].filter((v) => v === y).length,
  },
  { code: "d.clear;", choose: rarely, change: (d) => d.clear() },
  { code: "previous := d; d := d.clone; d.copy previous; previous.clear;" },
];

const keyByRank: Operation<Dictionary> = {
  code: "d.key x.print;",
  weight: 4,
  choose: (d, x) => indexBelow(d.size, x),
  answer: (d, x) => sorted(d.keys())[x - 1],
};

function dictionary(kind: string, own: Operation<Dictionary>[]): Subject<Dictionary> {
  return {
    slots: `
      - d:${kind}(INTEGER, INTEGER);
      - previous:${kind}(INTEGER, INTEGER);
      - show <-
      ( + keys:FAST_ARRAY(INTEGER);
        keys := FAST_ARRAY(INTEGER).create 0;
        d.key_map_in keys;
        ${orderOf(kind)}
        keys.for_each { k:INTEGER; k.print; ' '.print; d.at k.print; ' '.print; };
      );`,
    setup: `d := ${kind}(INTEGER, INTEGER).create;`,
    initial: () => new Map(),
    operations: [...dictionaryOperations, ...own],
    final: { code: "show;", answer: (d) => listed([...d].sort(([a], [b]) => a - b).flat()) },
  };
}

test("HASHED_SET behaves as a Set", () => checkAgainstModel(sets("HASHED_SET", [])));
test("AVL_SET behaves as a sorted Set", () => checkAgainstModel(sets("AVL_SET", [itemByRank])));
test("HASHED_DICTIONARY behaves as a Map", () => checkAgainstModel(dictionary("HASHED_DICTIONARY", [])));
test("AVL_DICTIONARY behaves as a sorted Map", () => checkAgainstModel(dictionary("AVL_DICTIONARY", [keyByRank])));
