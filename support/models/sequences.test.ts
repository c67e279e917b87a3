/** Arrays and linked lists against a JavaScript array. */
import { test } from "node:test";
import { checkAgainstModel, type Operation, printTruth, type Subject } from "./driver";

interface Sequence {
  lower: number;
  items: number[];
}

type Choice = NonNullable<Operation<Sequence>["choose"]>;

/** Few values, so that searches find some and duplicates are common. */
const value = (random: number): number => random % 10;
const upper = ({ lower, items }: Sequence): number => lower + items.length - 1;

const anyValues: Choice = (_, x, y) => [value(x), value(y)];
const ifNotEmpty: Choice = ({ items }) => (items.length > 0 ? [] : undefined);
const indexAndValue: Choice = ({ lower, items }, x, y) =>
  items.length > 0 ? [lower + (x % items.length), value(y)] : undefined;
const gapAndValue: Choice = ({ lower, items }, x, y) => [lower + (x % (items.length + 1)), value(y)];
const fewItems: Choice = ({ items }, x) => (items.length > 0 ? [1 + (x % Math.min(items.length, 4))] : undefined);

/** Two bounds, which may enclose nothing, and a distance by which the range can move. */
const range: Choice = ({ lower, items }, x, y, z) => {
  const start = x % (items.length + 1);
  const size = y % (items.length - start + 1);
  return [lower + start, lower + start + size - 1, (z % (items.length - size + 1)) - start];
};

function between({ lower, items }: Sequence, from: number, to: number): number[] {
  return items.slice(from - lower, to - lower + 1);
}

function overwrite(model: Sequence, from: number, items: readonly number[]): void {
  model.items.splice(from - model.lower, items.length, ...items);
}

function resize(model: Sequence, from: number, to: number): void {
  model.items = Array.from({ length: to - from + 1 }, (_, i) => model.items[from + i - model.lower] ?? 0);
  model.lower = from;
}

function force(model: Sequence, index: number, item: number): void {
  resize(model, Math.min(model.lower, index), Math.max(upper(model), index));
  overwrite(model, index, [item]);
}

const spelled = (lower: number, items: readonly number[]): string => `${lower}:${items.join("")}`;

const show: Operation<Sequence> = { code: "show c;", answer: ({ lower, items }) => spelled(lower, items) };

const shared: Operation<Sequence>[] = [
  { code: "c.add_last x;", weight: 8, choose: anyValues, change: ({ items }, x) => items.push(x) },
  { code: "c.add_first x;", weight: 3, choose: anyValues, change: ({ items }, x) => items.unshift(x) },
  { code: "c.add y to x;", weight: 4, choose: gapAndValue, change: (m, x, y) => m.items.splice(x - m.lower, 0, y) },
  { code: "c.put y to x;", choose: indexAndValue, change: (m, x, y) => overwrite(m, x, [y]) },
  { code: "c.item x.print;", weight: 4, choose: indexAndValue, answer: (m, x) => m.items[x - m.lower] },
  { code: "c.remove x;", weight: 3, choose: indexAndValue, change: (m, x) => m.items.splice(x - m.lower, 1) },
  { code: "c.remove_last;", choose: ifNotEmpty, change: ({ items }) => items.pop() },
  { code: "c.remove_tail x;", choose: fewItems, change: ({ items }, x) => items.splice(-x) },
  { code: "c.force y to x;", choose: (m, x, y) => [m.lower + (x % (m.items.length + 4)), value(y)], change: force },
  { code: "c.reverse;", change: ({ items }) => items.reverse() },
  { code: "c.clear;", choose: (_, x) => (x % 8 === 7 ? [] : undefined), change: (m) => (m.items = []) },
  {
    code: "c.unique;",
    choose: (_, x) => (x % 4 === 3 ? [] : undefined),
    change: (m) => (m.items = [...new Set(m.items)]),
  },
  {
    code: "c.replace_all x with y;",
    choose: anyValues,
    change: (m, x, y) => (m.items = m.items.map((item) => (item === x ? y : item))),
  },
  {
    code: "c.move x to y by z;",
    choose: range,
    change: (m, x, y, z) => {
      const moved = between(m, x, y);
      m.items.fill(0, x - m.lower, y - m.lower + 1);
      overwrite(m, x + z, moved);
    },
  },
  { code: "show (c.slice x to y);", choose: range, answer: (m, x, y) => spelled(m.lower, between(m, x, y)) },
  { code: printTruth("c.has x"), choose: anyValues, answer: ({ items }, x) => items.includes(x) },
  { code: "c.occurrences x.print;", choose: anyValues, answer: (m, x) => m.items.filter((item) => item === x).length },
  { code: "c.last_index_of x.print;", choose: anyValues, answer: (m, x) => m.lower + m.items.lastIndexOf(x) },
  {
    code: "c.index_of y start x.print;",
    choose: gapAndValue,
    answer: (m, x, y) => m.lower + [...m.items, y].indexOf(y, x - m.lower),
  },
];

const fixedLower: Operation<Sequence>[] = [
  { code: "c.remove_first;", choose: ifNotEmpty, change: ({ items }) => items.shift() },
  { code: "c.remove_head x;", choose: fewItems, change: ({ items }, x) => items.splice(0, x) },
];

const sorting: Operation<Sequence>[] = [
  { code: "c.quick_sort_from x to y;", choose: range, change: (m, x, y) => overwrite(m, x, between(m, x, y).sort()) },
  {
    code: "c.bubble_sort_with { (a, b:INTEGER); a % 3 > b % 3 };",
    change: ({ items }) => items.sort((a, b) => (a % 3) - (b % 3)),
  },
];

const fastArray: Operation<Sequence>[] = [
  { code: "c.resize x;", choose: (_, x) => [x % 60], change: (m, x) => resize(m, 0, x - 1) },
  { code: "c.remove x to y;", choose: range, change: ({ items }, x, y) => items.splice(x, y - x + 1) },
  {
    code: "c.add x first y;",
    choose: (_, x, y) => [value(x), 1 + (y % 20)],
    change: ({ items }, x, y) => items.unshift(...Array<number>(y).fill(x)),
  },
];

const array: Operation<Sequence>[] = [
  { code: "c.remove_head x;", choose: fewItems, change: (m, x) => resize(m, m.lower + x, upper(m)) },
  { code: "c.reindex x;", choose: (_, x) => [(x % 41) - 20], change: (m, x) => (m.lower = x) },
  { code: "c.force y to x;", choose: (m, x, y) => [m.lower - (x % 4), value(y)], change: force },
  { code: "show (c.subarray x to y);", choose: range, answer: (m, x, y) => spelled(x, between(m, x, y)) },
  {
    code: "c.resize x to y;",
    choose: ({ lower }, x, y) => [lower + (x % 7) - 3, lower + (x % 7) - 4 + (y % 60)],
    change: resize,
  },
];

function sequence(kind: string, creation: string, lower: number, own: Operation<Sequence>[]): Subject<Sequence> {
  return {
    slots: `
      - c:${kind}(INTEGER);
      - show items:COLLECTION(INTEGER) <- ( items.lower.print; ':'.print; items.for_each { n:INTEGER; n.print; }; );`,
    setup: `c := ${kind}(INTEGER).${creation};`,
    initial: () => ({ lower, items: [] }),
    operations: [...shared, ...own],
    final: show,
  };
}

test("FAST_ARRAY behaves as a JavaScript array", () =>
  checkAgainstModel(sequence("FAST_ARRAY", "create 0", 0, [...fixedLower, ...sorting, ...fastArray])));

test("ARRAY behaves as a JavaScript array with a lower bound", () =>
  checkAgainstModel(sequence("ARRAY", "create 3 to 2", 3, [...sorting, ...array])));

for (const kind of ["LINKED_LIST", "LINKED2_LIST", "LINKED_XOR_LIST"]) {
  test(`${kind} behaves as a JavaScript array`, () => checkAgainstModel(sequence(kind, "create", 1, fixedLower)));
}
