/** UINTEGER_BIG against BigInt, on a machine of three registers. */
import { test } from "node:test";
import { checkAgainstModel, type Operation, printTruth } from "./driver";

type Registers = bigint[];
type Choice = NonNullable<Operation<Registers>["choose"]>;

/** The words at which carries, borrows and the guesses of long division go wrong, as signed INTEGERs. */
const EDGE_WORDS = [0, 1, -1, -2, 0x7fffffff, -0x80000000];
const LIMIT = 1n << 1000n;

const unsigned = (word: number): bigint => BigInt(word >>> 0);

function pairWhere(holds: (a: bigint, b: bigint) => boolean): Choice {
  return (r, x, y) => (holds(r[x % 3], r[y % 3]) ? [x % 3, y % 3] : undefined);
}

const anyPair = pairWhere(() => true);
const withDivisor = pairWhere((_, b) => b > 0n);
const withShift: Choice = (_, x, y) => [x % 3, y % 100];
const withWord: Choice = (_, x, y, z) => [x % 3, EDGE_WORDS[y % 8] ?? z];
const withPositive: Choice = (_, x, y) => [x % 3, Math.max(y, 1)];

const operations: Operation<Registers>[] = [
  {
    code: "r x.shift_left 32; r x.or_binary (UINTEGER_BIG.create (y.to_raw_uinteger_32));",
    weight: 10,
    choose: withWord,
    change: (r, x, y) => (r[x] = (r[x] << 32n) | unsigned(y)),
  },
  { code: "r x.set_with_zero;", choose: anyPair, change: (r, x) => (r[x] = 0n) },
  { code: "r x.addition (r y);", choose: anyPair, change: (r, x, y) => (r[x] += r[y]) },
  { code: "r x.substract (r y);", choose: pairWhere((a, b) => a >= b), change: (r, x, y) => (r[x] -= r[y]) },
  { code: "r x.multiply (r y);", choose: pairWhere((a, b) => a * b < LIMIT), change: (r, x, y) => (r[x] *= r[y]) },
  { code: "r x.and_binary (r y);", choose: anyPair, change: (r, x, y) => (r[x] &= r[y]) },
  { code: "r x.shift_left y;", choose: withShift, change: (r, x, y) => (r[x] <<= BigInt(y)) },
  { code: "r x.shift_right y;", choose: withShift, change: (r, x, y) => (r[x] >>= BigInt(y)) },
  { code: "r x.addition_integer y;", choose: withPositive, change: (r, x, y) => (r[x] += BigInt(y)) },
  {
    code: "r x.divide_one_word (y.to_raw_uinteger_32).print;",
    choose: withPositive,
    answer: (r, x, y) => r[x] % BigInt(y),
    change: (r, x, y) => (r[x] /= BigInt(y)),
  },
  { code: "(r x / r y).print;", weight: 4, choose: withDivisor, answer: (r, x, y) => r[x] / r[y] },
  { code: "(r x % r y).print;", weight: 4, choose: withDivisor, answer: (r, x, y) => r[x] % r[y] },
  { code: "(r x * r y + r x).print;", choose: anyPair, answer: (r, x, y) => r[x] * r[y] + r[x] },
  { code: "(r x *# y).print;", choose: withPositive, answer: (r, x, y) => r[x] * BigInt(y) },
  { code: "r x.compare (r y).print;", choose: anyPair, answer: (r, x, y) => Math.sign(Number(r[x] - r[y])) },
  { code: printTruth("r x == r y"), choose: anyPair, answer: (r, x, y) => r[x] === r[y] },
];

test("UINTEGER_BIG behaves as a BigInt", () =>
  checkAgainstModel<Registers>({
    slots: `
      - registers:FAST_ARRAY(UINTEGER_BIG);
      - r index:INTEGER :UINTEGER_BIG <- registers.item index;`,
    setup: `
      registers := FAST_ARRAY(UINTEGER_BIG).create 0;
      3.times { registers.add_last (UINTEGER_BIG.create 0); };`,
    initial: () => [0n, 0n, 0n],
    operations,
    final: {
      code: "registers.for_each { n:UINTEGER_BIG; n.print; ' '.print; };",
      answer: (r) => r.map((n) => `${n} `).join(""),
    },
  }));
