/** STRING against JavaScript's strings. */
import { test } from "node:test";
import { checkAgainstModel, type Operation, printTruth } from "./driver";

/** `s` is the string under test, and `t` a short one that serves as its argument. */
interface Texts {
  s: string;
  t: string;
}

type Step = Operation<Texts>;

/** So few characters that searches find something and numbers turn up. */
const ALPHABET = "aabB1-0 ";
const letter = (x: number): string => ALPHABET[x];
const between = (low: number, high: number, random: number): number => low + (random % (high - low + 1));

// Ways to choose the arguments. A letter is always `x`.
const anyLetter: Step["choose"] = (_, x) => [x % ALPHABET.length];
const letterAndCount: Step["choose"] = (_, x, y) => [x % ALPHABET.length, y % 12];
const letterAndIndex: Step["choose"] = ({ s }, x, y) =>
  s ? [x % ALPHABET.length, between(1, s.length, y)] : undefined;
const letterAndGap: Step["choose"] = ({ s }, x, y, z) => [x % ALPHABET.length, between(0, s.length, y), z % 4];
const anyCount: Step["choose"] = ({ s }, x) => [between(0, s.length + 2, x)];
const ifShort: Step["choose"] = ({ s }) => (s.length < 200 ? [] : undefined);
const ifPattern: Step["choose"] = ({ s, t }) => (t && s.length < 200 ? [] : undefined);
const slice: Step["choose"] = ({ s }, x, y) => {
  const start = between(1, s.length + 1, x);
  return [start, between(start - 1, s.length, y)];
};

type Edit = (texts: Texts, x: number, y: number, z: number) => string;

function edit(code: string, choose: Step["choose"], result: Edit, weight = 1): Step {
  return { code, choose, weight, change: (texts, x, y, z) => (texts.s = result(texts, x, y, z)) };
}

function query(expression: string, choose: Step["choose"], answer: Step["answer"]): Step {
  return { code: `(${expression}).print;`, choose, answer };
}

function question(expression: string, answer: (texts: Texts) => boolean): Step {
  return { code: printTruth(expression), answer };
}

const splice = (text: string, from: number, to: number, part = ""): string =>
  text.slice(0, from) + part + text.slice(to);
const reversed = (text: string): string => [...text].reverse().join("");
const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
const listed = (words: readonly string[]): string => words.map((word) => `<${word}>`).join("");
const isInteger = (text: string): boolean => /^ *-?\d+ *$/.test(text) && Number(text) === (Number(text) | 0);

const edits: Step[] = [
  edit("s.add_last (letter x);", anyLetter, ({ s }, x) => s + letter(x), 25),
  edit("s.add_first (letter x);", anyLetter, ({ s }, x) => letter(x) + s, 8),
  edit("s.put (letter x) to y;", letterAndIndex, ({ s }, x, y) => splice(s, y - 1, y, letter(x)), 3),
  edit("s.remove y;", letterAndIndex, ({ s }, _, y) => splice(s, y - 1, y)),
  edit("s.insert (letter x) to y on z;", letterAndGap, ({ s }, x, y, z) => splice(s, y, y, letter(x).repeat(z)), 3),
  edit("s.insert_string t to (y + 1);", letterAndGap, ({ s, t }, _, y) => splice(s, y, y, t), 3),
  edit("s.append t;", undefined, ({ s, t }) => s + t, 3),
  edit("s.prepend t;", undefined, ({ s, t }) => t + s, 3),
  edit("s.append s;", ifShort, ({ s }) => s + s),
  edit("s.replace_substring s from x to y;", slice, ({ s }, x, y) => splice(s, x - 1, y, s)),
  edit("s.replace_substring t from x to y;", slice, ({ s, t }, x, y) => splice(s, x - 1, y, t)),
  edit('s.replace_all_substring t with "ab";', ifPattern, ({ s, t }) => s.replaceAll(t, "ab")),
  edit("s.replace_all (letter x) with '1';", anyLetter, ({ s }, x) => s.replaceAll(letter(x), "1")),
  edit("s.remove_all_occurrences (letter x);", anyLetter, ({ s }, x) => s.replaceAll(letter(x), "")),
  edit("s.remove_between x to y;", slice, ({ s }, x, y) => splice(s, x - 1, y)),
  edit("s.shrink x to y;", slice, ({ s }, x, y) => s.slice(x - 1, y)),
  edit("s.keep_head x;", anyCount, ({ s }, x) => s.slice(0, x)),
  edit("s.keep_tail x;", anyCount, ({ s }, x) => s.slice(Math.max(0, s.length - x))),
  edit("s.remove_first x;", anyCount, ({ s }, x) => s.slice(x)),
  edit("s.remove_last x;", anyCount, ({ s }, x) => s.slice(0, Math.max(0, s.length - x))),
  edit("s.resize x;", anyCount, ({ s }, x) => s.slice(0, x).padEnd(x, "\0")),
  edit("s.extend_to_count (letter x) until y;", letterAndCount, ({ s }, x, y) => s.padEnd(y, letter(x))),
  edit("s.precede_to_count (letter x) until y;", letterAndCount, ({ s }, x, y) => s.padStart(y, letter(x))),
  edit("s.left_adjust; s.right_adjust;", undefined, ({ s }) => s.trim()),
  edit("s.reverse;", undefined, ({ s }) => reversed(s)),
  edit("s.to_lower;", undefined, ({ s }) => s.toLowerCase()),
  edit("s.copy t;", undefined, ({ t }) => t),
  {
    code: "t := s.substring x to y; t.keep_head 3;",
    weight: 6,
    choose: slice,
    change: (texts, x, y) => (texts.t = texts.s.slice(x - 1, y).slice(0, 3)),
  },
];

const queries: Step[] = [
  query("s + t.as_upper", undefined, ({ s, t }) => s + t.toUpperCase()),
  query(
    "s.index_of (letter x) since (y + 1)",
    letterAndGap,
    ({ s }, x, y) => (s + letter(x)).indexOf(letter(x), y) + 1,
  ),
  query("s.last_index_of (letter x) since y", letterAndGap, ({ s }, x, y) => s.slice(0, y).lastIndexOf(letter(x)) + 1),
  query("s.occurrences (letter x)", anyLetter, ({ s }, x) => s.split(letter(x)).length - 1),
  query("s.substring_index (t, y + 1)", letterAndGap, ({ s, t }, _, y) => s.indexOf(t, y) + 1),
  query("s.compare t", undefined, ({ s, t }) => order(s, t)),
  question("s !< t", ({ s, t }) => reversed(s) < reversed(t)),
  question("s == t", ({ s, t }) => s === t),
  question("s.same_as t", ({ s, t }) => s.toLowerCase() === t.toLowerCase()),
  question("s.has_prefix t", ({ s, t }) => s.startsWith(t)),
  question("s.has_suffix t", ({ s, t }) => s.endsWith(t)),
  question("t.is_integer", ({ t }) => isInteger(t.replaceAll("\0", " "))),
  query(
    "t.to_integer",
    ({ t }) => (isInteger(t) ? [] : undefined),
    ({ t }) => Number(t),
  ),
  { code: "show (s.split);", answer: ({ s }) => listed(s.match(/[^ \0]+/g) ?? []) },
  {
    code: "show (s.split_at (letter x));",
    choose: anyLetter,
    answer: ({ s }, x) => listed(s.split(letter(x)).filter(Boolean)),
  },
  { code: "show (s.split_str t);", choose: ifPattern, answer: ({ s, t }) => listed(s ? s.split(t) : []) },
];

test("STRING behaves as a JavaScript string", async () => {
  await checkAgainstModel<Texts>({
    slots: `
      - s:STRING;
      - t:STRING;
      - letter x:INTEGER :CHARACTER <- "${ALPHABET}".item (x + 1);
      - show words:ARRAY(STRING) <- ( (words != NULL).if { words.for_each { w:STRING; ("<" + w + ">").print; }; }; );`,
    setup: "s := STRING.create 0; t := STRING.create 0;",
    initial: () => ({ s: "", t: "" }),
    operations: [...edits, ...queries],
    final: { code: "s.print; '/'.print; s.count.print;", weight: 10, answer: ({ s }) => `${s}/${s.length}` },
  });
});
