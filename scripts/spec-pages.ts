/** Writes docs/steps.md, docs/kernel.md and docs/reference-defects.md and, given result files, docs/matrix.md. */
import { causeOf } from "../compiler/diagnostics/failure";
import { writeWhole } from "../compiler/toolchain/files";
import { defectsPage, kernelPage, matrixPage, stepsPage } from "../support/spec/doc-pages";
import { mergeRuns, readRun } from "../support/spec/results";

async function main(resultFiles: readonly string[]): Promise<void> {
  const runs = mergeRuns(resultFiles.map(readRun));
  const pages = await Promise.all([
    stepsPage(),
    kernelPage(),
    defectsPage(),
    ...(runs.length > 0 ? [matrixPage(runs)] : []),
  ]);
  for (const { path, text } of pages) writeWhole(path, text);
}

main(process.argv.slice(2)).catch((problem: unknown) => {
  console.error(causeOf(problem));
  process.exitCode = 1;
});
