/**
 * Compares a library prototype with a JavaScript model, over random sequences of operations.
 *
 * The operations are compiled once into an interpreter that reads a sequence from standard input, so trying or
 * shrinking a sequence costs a process and no build. MODEL_SEED and MODEL_RUNS widen the search.
 */
import assert from "node:assert/strict";
import { join } from "node:path";
import fc from "fast-check";
import { describeEnding, exitCode, runCommand, type Setting } from "../command";
import { compilerUnderTest } from "../compiler";
import { Scratch } from "../scratch";
import { mainPrototype } from "../sources";

/** What the Lisaac code of an operation sees as the INTEGERs `x`, `y` and `z`. */
export type Arguments = readonly [x: number, y: number, z: number];

export interface Operation<Model> {
  /** Lisaac statements. A query prints its answer. */
  readonly code: string;
  /** Turns three random naturals into arguments that meet the precondition, or skips the step. */
  readonly choose?: (model: Model, ...random: Arguments) => readonly number[] | undefined;
  /** Changes the model as the code changes the object. */
  readonly change?: (model: Model, ...args: Arguments) => void;
  /** What the code prints, from the model before the change. */
  readonly answer?: (model: Model, ...args: Arguments) => string | number | bigint | boolean;
  /** How often it is drawn, against 1 for the others. */
  readonly weight?: number;
}

export interface Subject<Model> {
  /** Slots of the interpreter: the objects under test, and helpers. */
  readonly slots: string;
  /** Statements that create the objects. */
  readonly setup: string;
  readonly initial: () => Model;

  readonly operations: readonly Operation<Model>[];
  /** Prints the whole state: drawn like the others, and run after the last step. */
  readonly final: Operation<Model>;
}

interface Step {
  readonly operation: number;
  readonly random: Arguments;
}

const SEED = Number(process.env.MODEL_SEED ?? 20100);
const RUNS = Number(process.env.MODEL_RUNS ?? 100);
const LONGEST_SEQUENCE = 300;
/** Each try is a process, and shrinking a long sequence to the end takes thousands. */
const MOST_SHRINKS = 200;

/** Prints a boolean as JavaScript does. */
export function printTruth(expression: string): string {
  return `(${expression}).if { "true".print; } else { "false".print; };`;
}

export async function checkAgainstModel<Model>(subject: Subject<Model>): Promise<void> {
  const operations = [subject.final, ...subject.operations];
  const scratch = new Scratch();
  const setting: Setting = { cwd: scratch.path, env: process.env, seconds: 120 };
  try {
    await buildInterpreter(subject, operations, scratch, setting);
    const agrees = async (steps: readonly Step[]): Promise<void> => {
      const trace = runModel(subject.initial(), operations, [...steps, { operation: 0, random: [0, 0, 0] }]);
      const input = trace.map(({ request }) => `${request}\n`).join("");
      const run = await runCommand([join(scratch.path, "main")], { ...setting, input, seconds: 10 });
      const answers = run.stdout.split("\n");
      assert.deepEqual(
        trace.map(({ label }, index) => `${label} -> ${answers[index]}`),
        trace.map(({ label, answer }) => `${label} -> ${answer}`),
        run.stderr || undefined,
      );
      assert.equal(exitCode(run), 0, `The interpreter ${describeEnding(run.ending)}.\n${run.stderr}`);
    };
    await fc.assert(fc.asyncProperty(sequences(operations), agrees), { seed: SEED, numRuns: RUNS });
  } finally {
    scratch.remove();
  }
}

function sequences<Model>(operations: readonly Operation<Model>[]): fc.Arbitrary<Step[]> {
  const draws = operations.flatMap(({ weight = 1 }, index) => Array<number>(weight).fill(index));
  const natural = fc.nat(2 ** 31 - 1);
  const step = fc.record({ operation: fc.constantFrom(...draws), random: fc.tuple(natural, natural, natural) });
  return fc.limitShrink(fc.array(step, { maxLength: LONGEST_SEQUENCE, size: "max" }), MOST_SHRINKS);
}

interface Exchange {
  readonly request: string;
  readonly label: string;
  readonly answer: string;
}

function runModel<Model>(model: Model, operations: readonly Operation<Model>[], steps: readonly Step[]): Exchange[] {
  return steps.flatMap(({ operation, random }) => {
    const { code, choose, change, answer } = operations[operation];
    const chosen = choose ? choose(model, ...random) : [];
    if (!chosen) return [];
    const [x = 0, y = 0, z = 0] = chosen;
    const printed = String(answer?.(model, x, y, z) ?? "");
    change?.(model, x, y, z);
    return [{ request: `${operation} ${x} ${y} ${z}`, label: `${code} (${chosen.join(", ")})`, answer: printed }];
  });
}

/** Answers -1 at the end of the input. */
const NUMBER_READER = `
- read_number:INTEGER <-
( + c:CHARACTER;
  + number, sign:INTEGER;
  sign := 1;
  c := IO.read_character;
  (c = '-').if { sign := -1; c := IO.read_character; };
  c.is_digit.if_false { number := -1; };
  {c.is_digit}.while_do { number := number * 10 + c.decimal_value; c := IO.read_character; };
  number * sign
);`;

async function buildInterpreter<Model>(
  { slots, setup }: Subject<Model>,
  operations: readonly Operation<Model>[],
  scratch: Scratch,
  setting: Setting,
): Promise<void> {
  const cases = operations.map(({ code }, index) => `(operation = ${index}).if { ${code} };`);
  const perform = `- perform (operation, x, y, z:INTEGER) <-\n(\n${cases.join("\n")}\n'\\n'.print;\n);`;
  const loop = `
    + operation, x, y, z:INTEGER;
    { operation := read_number; operation >= 0 }.while_do {
      x := read_number;
      y := read_number;
      z := read_number;
      perform (operation, x, y, z);
    };`;
  const { path, text } = mainPrototype([slots, NUMBER_READER, perform], setup, loop);
  scratch.write(path, text);
  const build = await compilerUnderTest(undefined).compile([path, "-q"], setting);
  assert.equal(build.verdict.kind, "built", `The interpreter was not built.\n${build.stderr}`);
}
