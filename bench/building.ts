/** The time from command to executable. */
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compare, geometricMean, type Job, LISC, printTable, run, scratch } from "./measure";

/** Where Debian's lisaac-doc puts them. */
const EXAMPLES_FOLDER = "/usr/share/doc/lisaac-doc/examples";
const EXAMPLES =
  `acgt/acgt base/hello_world base/knight base/pyramid base/pyramid2 block/master bottles/bottles calc/calc
  external/external_example gcd/test_gcd hanoi/hanoi slot/master su_doku/su_doku super/master tiny_object/tiny_object
  tp_lisaac/action_block tp_lisaac/factorial tp_lisaac/herit tp_lisaac/redef tree/master tree2/master`.split(/\s+/);

/** The cache holds the compiled runtime, as after any earlier build, but never the program. */
function builds(cwd: string, file: string): { lisc: Job; reference: Job } {
  const primed = join(scratch, "primed");
  const cache = join(scratch, "cache");
  if (!existsSync(primed)) {
    const sample = join(__dirname, "..", "examples", "word_count.li");
    run({ command: [...LISC, sample, "-o", "sample"], cwd: scratch, env: { LISC_CACHE_DIR: primed } });
  }
  const prepare = () => {
    rmSync(cache, { recursive: true, force: true });
    cpSync(primed, cache, { recursive: true });
  };
  return {
    lisc: { command: [...LISC, file, "-q"], cwd, env: { LISC_CACHE_DIR: cache }, prepare },
    reference: { command: ["lisaac", file, "-q"], cwd },
  };
}

export function benchExamples(): void {
  const results = EXAMPLES.map((example) => {
    const [folder = "", name = ""] = example.split("/");
    const cwd = join(scratch, "examples", folder);
    if (!existsSync(cwd)) {
      cpSync(join(EXAMPLES_FOLDER, folder), cwd, { recursive: true });
      run({ command: ["gunzip", "-rq", "."], cwd });
    }
    return compare(builds(cwd, `${name}.li`));
  });
  const total = (who: "lisc" | "reference") => results.reduce((sum, result) => sum + result[who].seconds, 0);
  const ratios = results.map(({ lisc, reference }) => lisc.seconds / reference.seconds);
  printTable(
    ["examples", "reference (s)", "`lisc` (s)", "ratio of totals", "geometric mean", "best", "worst"],
    [
      [
        String(EXAMPLES.length),
        total("reference"),
        total("lisc"),
        total("lisc") / total("reference"),
        geometricMean(ratios),
        Math.min(...ratios),
        Math.max(...ratios),
      ],
    ],
  );
}

const LINES_PER_PROTOTYPE = 30;

function prototypeText(name: string, slots: string): string {
  return `Section Header\n  + name := ${name};\nSection Inherit\n  - parent_object:OBJECT := OBJECT;\nSection Public\n${slots}\n`;
}

/** A chain of prototypes, each with data, a loop, a condition and a collection. */
function generate(lines: number): string {
  const folder = join(scratch, `lines-${lines}`);
  const count = lines / LINES_PER_PROTOTYPE;
  mkdirSync(folder);
  for (let index = 1; index <= count; index++) {
    const slots = `  + total:INTEGER;
  + items:FAST_ARRAY(INTEGER);
  - create:SELF <-
  ( + result:SELF;
    result := clone;
    result.make;
    result
  );
  - make <- (items := FAST_ARRAY(INTEGER).create 0;);
  - add n:INTEGER <-
  (
    (n % ${2 + (index % 5)} = 0).if {
      total := total + n;
    } else {
      items.add_last n;
    };
  );
  - run seed:INTEGER :INTEGER <-
  ( + worker:PART_${index};
    worker := create;
    1.to 10 do { i:INTEGER;
      worker.add (seed + i);
    };
    ${index < count ? `PART_${index + 1}.run ` : ""}((worker.total + worker.items.count) % 1000)
  );`;
    writeFileSync(join(folder, `part_${index}.li`), prototypeText(`PART_${index}`, slots));
  }
  writeFileSync(join(folder, "main.li"), prototypeText("MAIN", "  - main <- PART_1.run 1.println;"));
  return folder;
}

export function benchScaling(): void {
  const [small, large] = [3000, 30_000].map((lines) => compare(builds(generate(lines), "main.li"), 1));
  if (!small || !large) return;
  const rows = (["lisc", "reference"] as const).map((who) => [
    who,
    small[who].seconds,
    large[who].seconds,
    large[who].seconds / small[who].seconds,
    large[who].mebibytes / small[who].mebibytes,
  ]);
  printTable(["compiler", "3,000 lines (s)", "30,000 lines (s)", "time grows by", "memory grows by"], rows);
}
