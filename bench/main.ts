/** `npm run bench [PART...]`. It needs Debian's lisaac, lisaac-doc and libgc-dev. */
import { cpus } from "node:os";
import { benchExamples, benchScaling } from "./building";
import { benchConcurrency } from "./concurrency";
import { benchMemory, benchPrograms } from "./programs";
import { benchLarge, benchShapes } from "./shapes";
import { benchSuite, benchWholeRun } from "./suite";

const PARTS = new Map(
  Object.entries({
    programs: benchPrograms,
    memory: benchMemory,
    concurrency: benchConcurrency,
    examples: benchExamples,
    scaling: benchScaling,
    shapes: benchShapes,
    large: benchLarge,
    suite: benchSuite,
    run: benchWholeRun,
  }),
);

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
  const unknown = names.find((name) => !PARTS.has(name));
  if (unknown) throw new Error(`there is no part "${unknown}": choose among ${[...PARTS.keys()].join(", ")}`);
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  for (const name of names) PARTS.get(name)?.();
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
