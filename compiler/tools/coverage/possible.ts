/**
 * Which evaluations of a decision can happen at all. A condition may be a constant, repeat another, or compare the
 * same value as another does: in `(n > 5) && {n > 3}` the second is never FALSE. The report does not ask for those.
 */
import { evaluate, type Formula, type Pair, pairAmong, pairFor, type Vector } from "./logic";

/** A condition as a test on one unknown number. `samples` has a number from each range that it tells apart. */
interface Test {
  readonly unknown: string;
  readonly samples: readonly bigint[];
  readonly holds: (value: bigint) => boolean;
}

/** Enough for ten conditions that are never skipped, or for any chain of short circuits. */
const MOST_VECTORS = 1024;

const OPERAND = String.raw`'.'|-?\w+(?:\.\w+)*`;
const COMPARISON = new RegExp(`^(${OPERAND}) ?(=|!=|<|<=|>|>=) ?(${OPERAND})$`);

/** The signs of `left - right` for which each comparison holds. */
const SIGNS: Readonly<Record<string, readonly number[]>> = {
  "=": [0],
  "!=": [-1, 1],
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
};

export class Possibilities {
  private readonly tests: readonly Test[];
  /** Undefined if the conditions are independent, or have too many combinations to list. */
  private readonly vectors: readonly Vector[] | undefined;

  /** `texts` are the conditions as they are written. */
  constructor(
    private readonly formula: Formula,
    texts: readonly string[],
    private readonly seen: readonly Vector[],
  ) {
    this.tests = texts.map(testOf);
    const unknowns = new Set(this.tests.map(({ unknown }) => unknown).filter((unknown) => unknown !== ""));
    // The runs know better than the text: a condition that is a call may answer differently each time.
    const areTied = unknowns.size < texts.length && seen.every((vector) => this.isPossible(vector));
    this.vectors = areTied ? allVectors(formula)?.filter((vector) => this.isPossible(vector)) : undefined;
  }

  get hasBothOutcomes(): boolean {
    return !this.vectors || new Set(this.vectors.map(({ outcome }) => outcome)).size === 2;
  }

  /** Undefined if no two evaluations can show this condition's effect. */
  pairFor(condition: number): Pair | undefined {
    const { formula, seen, vectors } = this;
    const usual = pairFor(formula, condition, seen);
    if (!vectors || usual.missing.every((vector) => this.isPossible(vector))) return usual;
    return pairAmong(vectors, condition, seen);
  }

  private isPossible({ values }: Vector): boolean {
    return this.tests.every(({ unknown }) => {
      const tied = [...this.tests.entries()].filter(([, test]) => test.unknown === unknown);
      const fits = (sample: bigint) =>
        tied.every(([index, { holds }]) => values[index] === undefined || values[index] === holds(sample));
      return tied.flatMap(([, { samples }]) => samples).some(fits);
    });
  }
}

function testOf(written: string): Test {
  const text = written.replace(/' '|\s+/g, (space) => (space === "' '" ? space : " "));
  if (text === "TRUE" || text === "FALSE") return { unknown: "", samples: [0n], holds: () => text === "TRUE" };
  const [, left, operator, right] = COMPARISON.exec(text) ?? [];
  if (!operator) return { unknown: `truth of ${text}`, samples: [0n, 1n], holds: (value) => value === 1n };
  const [first, second] = [left, right].map(constantOf);
  const signs = SIGNS[operator];
  const compare = (a: bigint, b: bigint) => signs.includes(Number(a > b) - Number(a < b));
  if (first !== undefined && second !== undefined) {
    return { unknown: "", samples: [0n], holds: () => compare(first, second) };
  }
  // With a constant the unknown is the other side. With none it is the difference of the two, taken in one order.
  const bound = first ?? second ?? 0n;
  const isReversed = first !== undefined || (second === undefined && left > right);
  const [subject, other] = isReversed ? [right, left] : [left, right];
  return {
    unknown: (first ?? second) === undefined ? `${subject} - ${other}` : subject,
    samples: [bound - 1n, bound, bound + 1n],
    holds: (value) => (isReversed ? compare(bound, value) : compare(value, bound)),
  };
}

function constantOf(operand: string): bigint | undefined {
  if (/^'.'$/.test(operand)) return BigInt(operand.charCodeAt(1));
  return /^-?\d+$/.test(operand) ? BigInt(operand) : undefined;
}

/** Every way through the formula, or undefined if there are too many. */
function allVectors(formula: Formula): Vector[] | undefined {
  const vectors: Vector[] = [];
  // The values of the conditions that were evaluated, counted up as a binary number.
  for (let choices: boolean[] = []; vectors.length < MOST_VECTORS;) {
    let used = 0;
    vectors.push(evaluate(formula, () => (choices[used++] ??= false)));
    const last = choices.lastIndexOf(false);
    if (last < 0) return vectors;
    choices = [...choices.slice(0, last), true];
  }
  return undefined;
}
