// Our coverage against other tools: clang's MC/DC on the same decisions in C, and genhtml on our tracefile.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import fc from "fast-check";
import { runLisc } from "../../cli/main";
import { conditionCount, evaluate, type Formula, pairFor } from "./logic";
import { mergeCoverage } from "./merge";

interface Trial {
  readonly formula: Formula;
  /** Bit i of each is the value of condition i. */
  readonly inputs: readonly number[];
}

const lacking = (...tools: string[]) => {
  const missing = tools.filter((tool) => spawnSync(tool, ["--version"]).error);
  return missing.length > 0 && `needs ${missing.join(" and ")}`;
};

function formulas(
  operators: readonly ("&&" | "||" | "&" | "|")[],
  first: number,
  count: number,
): fc.Arbitrary<Formula> {
  const plain: fc.Arbitrary<Formula> =
    count === 1
      ? fc.constant(first)
      : fc
          .integer({ min: 1, max: count - 1 })
          .chain((left) =>
            fc.tuple(
              fc.constantFrom(...operators),
              formulas(operators, first, left),
              formulas(operators, first + left, count - left),
            ),
          );
  // clang takes a negated decision inside another for a decision of its own, which it cannot measure.
  return count > 1 && !operators.includes("&") ? plain : fc.oneof(plain, fc.tuple(fc.constant("!" as const), plain));
}

function trials(operators: Parameters<typeof formulas>[0]): fc.Arbitrary<Trial> {
  return fc.integer({ min: 2, max: 6 }).chain((count) =>
    fc.record({
      formula: formulas(operators, 0, count),
      inputs: fc.array(fc.nat(2 ** count - 1), { minLength: 1, maxLength: 12 }),
    }),
  );
}

function written(formula: Formula, language: "c" | "lisaac"): string {
  if (typeof formula === "number") return `has (bits, ${formula})`;
  if (formula[0] === "!") return `(! ${written(formula[1], language)})`;
  const right = written(formula[2], language);
  return `(${written(formula[1], language)} ${formula[0]} ${language === "lisaac" ? `{${right}}` : right})`;
}

function scratch(context: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "lisc-coverage-"));
  context.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function lisc(cwd: string, ...args: string[]): Promise<void> {
  let said = "";
  const env = { ...process.env, LISC_COVERAGE_DIR: "" };
  assert.equal(await runLisc(args, { cwd, env, stdout() {}, stderr: (text) => (said += text) }), 0, said);
}

async function runInLisaac(folder: string, all: readonly Trial[]): Promise<void> {
  const lines = [
    "Section Header + name := MAIN; Section Inherit - parent:OBJECT := OBJECT; Section Public",
    "- has (bits, index:INTEGER) :BOOLEAN <- ((bits >> index) & 1) = 1;",
    ...all.map(({ formula }, id) => `- d${id} bits:INTEGER :BOOLEAN <- ${written(formula, "lisaac")};`),
    `- main <- (${all.flatMap(({ inputs }, id) => inputs.map((bits) => `d${id} ${bits};`)).join("\n")});`,
  ];
  writeFileSync(join(folder, "main.li"), lines.join("\n"));
  await lisc(folder, "run", "main.li", "-coverage");
}

/** For each decision, which of its conditions clang finds covered. */
function runInC(cwd: string, all: readonly Trial[]): boolean[][] {
  const lines = [
    "int has(int bits, int index) { return bits >> index & 1; }",
    ...all.map(({ formula }, id) => `int d${id}(int bits) { return ${written(formula, "c")}; }`),
    `int main(void) { ${all.flatMap(({ inputs }, id) => inputs.map((bits) => `d${id}(${bits});`)).join("\n")} }`,
  ];
  writeFileSync(join(cwd, "main.c"), lines.join("\n"));
  const env = { ...process.env, LLVM_PROFILE_FILE: "main.profraw" };
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 26 });
  run("clang-19", "-fprofile-instr-generate", "-fcoverage-mapping", "-fcoverage-mcdc", "main.c", "-o", "main");
  run("./main");
  run("llvm-profdata-19", "merge", "main.profraw", "-o", "main.profdata");
  const exported = JSON.parse(run("llvm-cov-19", "export", "main", "-instr-profile=main.profdata")) as {
    data: { files: { mcdc_records: [line: number, ...unknown[]][] }[] }[];
  };
  return exported.data[0].files[0].mcdc_records.sort(([a], [b]) => a - b).map((record) => record.at(-1) as boolean[]);
}

test(
  "clang covers the same conditions of 200 random decisions",
  { skip: lacking("clang-19", "llvm-cov-19", "llvm-profdata-19") },
  async (context) => {
    const folder = scratch(context);
    const all = fc.sample(trials(["&&", "||"]), { numRuns: 200, seed: 1 });
    await runInLisaac(folder, all);
    const [{ decisions }] = mergeCoverage(join(folder, "lisc-coverage"), folder).files;
    const ours = decisions.map(({ conditions }) => conditions.map(({ pair }) => pair?.missing.length === 0));
    assert.equal(ours.length, all.length);
    assert.deepEqual(ours, runInC(folder, all));
    context.diagnostic(`${ours.flat().filter(Boolean).length} of ${ours.flat().length} conditions are covered`);
  },
);

test("the vectors that are named as missing are enough, and none has been seen", () => {
  fc.assert(
    fc.property(trials(["&&", "||", "&", "|"]), ({ formula, inputs }) => {
      const seen = inputs.map((bits) => evaluate(formula, (index) => ((bits >> index) & 1) === 1));
      for (let condition = 0; condition < conditionCount(formula); condition++) {
        const { missing } = pairFor(formula, condition, seen);
        assert.deepEqual(pairFor(formula, condition, [...seen, ...missing]).missing, []);
        for (const vector of missing) for (const other of seen) assert.notDeepEqual(vector, other);
      }
    }),
    { numRuns: 2000, seed: 1 },
  );
});

test("genhtml accepts a tracefile with no warning", { skip: lacking("genhtml") }, async (context) => {
  const folder = scratch(context);
  await runInLisaac(folder, [{ formula: ["&&", 0, 1], inputs: [0] }]);
  await lisc(folder, "coverage", "--lcov", "main.info");
  const result = spawnSync("genhtml", ["--branch-coverage", "main.info", "-o", "html"], {
    cwd: folder,
    encoding: "utf8",
  });
  assert.deepEqual([result.status, result.stderr], [0, ""]);
  assert.match(result.stdout, /1 of 2 branches/);
});
