/** `lisc coverage` */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { plural } from "../diagnostics/diagnostic";
import { EXIT, Failure } from "../diagnostics/failure";
import { refuseToOverwrite, writeWhole } from "../toolchain/files";
import { type Measure, MEASURES, showPercent, totalsOf, withoutDeadCode } from "../tools/coverage/findings";
import { htmlReport } from "../tools/coverage/html-report";
import { lcovReport } from "../tools/coverage/lcov-report";
import { clearData, dataFolder, dataFolderAt } from "../tools/coverage/map";
import { type Coverage, mergeCoverage } from "../tools/coverage/merge";
import { type TextOptions, textReport } from "../tools/coverage/text-report";
import { writeSite } from "../tools/html/site";
import { byText } from "../tools/order";
import { isWithin, sourceFilesAt } from "../tools/paths";
import type { Command, Host } from "./host";
import { parseArguments, parserFor } from "./subcommand";

type Thresholds = Partial<Record<Measure, number>>;

interface Options extends TextOptions {
  readonly data?: string;
  readonly html?: string;
  readonly lcov?: string;
  readonly failUnder?: Thresholds;
  readonly clear?: boolean;
  readonly ignoreDead?: boolean;
}

const REPORTS: (keyof Options)[] = ["html", "lcov", "failUnder", "pairs", "summary", "files", "only", "ignoreDead"];

const COVERAGE = {
  name: "coverage",
  description:
    "Report on the runs of programs that were built with -coverage, or with -coverage_library for the library.",
  examples: [
    "lisc main.li -coverage && ./main && lisc coverage",
    "lisc coverage --html report --lcov coverage.info",
    "lisc coverage src --fail-under blocks=98,decisions=95",
  ],
  refusal: "the data is refused or coverage is too low",
};

export const coverageCommand: Command = (args, host) => {
  const parser = parserFor(COVERAGE, host)
    .argument("[path...]", "a folder whose coverage data is merged, or else a source file or folder to report on")
    .option("--html <dir>", "also write pages with the sources coloured")
    .option("--lcov <file>", "also write a tracefile for genhtml and the like")
    .option(
      "--fail-under <percent>",
      "the least coverage of blocks, or a list such as blocks=98,decisions=95,conditions=90",
      thresholds,
    )
    .option("--pairs", "list the pair of evaluations that covers each condition")
    .option("--summary", "print only the totals")
    .option("--files", "also print the totals of each file, the one with the most blocks to cover first")
    .addOption(new Option("--only <measure>", "list only what this measure lacks").choices(MEASURES))
    .option("--ignore-dead", "exclude the blocks that the compiler dropped")
    .option("--data <dir>", "the data folder (default: $LISC_COVERAGE_DIR, or lisc-coverage)")
    .addOption(new Option("--clear", "delete the maps and the counts, and report nothing").conflicts(REPORTS));
  const { options, operands } = parseArguments<Options>(parser, args);
  const { folders, sources } = sortPaths(operands, options.data, host);
  if (options.clear) {
    if (sources.length > 0) throw new Failure(`there is no coverage data in ${sources[0]}, so nothing is deleted`);
    host.stdout(`deleted ${plural(folders.flatMap(clearData).length, "file")}\n`);
    return EXIT.success;
  }
  const measured = selected(mergeCoverage(folders, host.cwd), sources, host);
  const coverage = options.ignoreDead ? { ...measured, files: measured.files.map(withoutDeadCode) } : measured;
  writeReports(coverage, options, host);
  host.stdout(textReport(coverage, options));
  return judge(coverage, options.failUnder ?? {}, host);
};

/** Tells the paths that hold data from those that choose sources. Once `--data` is given, they all choose sources. */
function sortPaths(
  paths: readonly string[],
  data: string | undefined,
  { cwd, env }: Host,
): { folders: readonly string[]; sources: readonly string[] } {
  if (data !== undefined) return { folders: [resolve(cwd, data)], sources: paths };
  const found = paths.map((path) => dataFolderAt(resolve(cwd, path)));
  const folders = [...new Set(found.filter((folder) => folder !== undefined))];
  return {
    folders: folders.length > 0 ? folders : [dataFolder(cwd, env)],
    sources: paths.filter((_, index) => found[index] === undefined),
  };
}

/** If either is refused, neither is written. The tracefile comes last, so that it may lie among the pages. */
function writeReports(coverage: Coverage, { html, lcov }: Options, { cwd }: Host): void {
  const tracefile = lcov === undefined ? undefined : resolve(cwd, lcov);
  if (tracefile) refuseToOverwrite(tracefile, "a tracefile", (start) => /^(TN|SF):/.test(start), "--lcov");
  if (html !== undefined) writeSite(resolve(cwd, html), htmlReport(coverage));
  if (tracefile) writeWhole(tracefile, lcovReport(coverage));
}

function thresholds(text: string, earlier: Thresholds | undefined): Thresholds {
  const entries = text.split(",").map((part) => {
    const [, measure = "blocks", percent] = /^(?:(\w+)=)?(\d+(?:\.\d+)?)%?$/.exec(part) ?? [];
    const isValid = Number(percent) <= 100 && MEASURES.some((known) => known === measure);
    if (isValid) return [measure, Number(percent)] as const;
    throw new InvalidArgumentError(`Give a percentage from 0 to 100, alone or after ${MEASURES.join("=, ")}=.`);
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

/** Every source at these paths counts, whether a program has named it or not. */
function selected(coverage: Coverage, sources: readonly string[], { cwd }: Host): Coverage {
  if (sources.length === 0) return coverage;
  const chosen = sources.flatMap((source) => {
    const path = resolve(cwd, source);
    const present = existsSync(path) ? sourceFilesAt([source], cwd).map((each) => coverage.fileAt(each)) : [];
    const files = [...coverage.files.filter(({ absolutePath }) => isWithin(absolutePath, path)), ...present];
    if (files.length === 0) throw new Failure(`no measured source is at ${source}; with no path, all are reported`);
    return files;
  });
  return { ...coverage, files: [...new Set(chosen)].sort(byText(({ file }) => file.source.path)) };
}

function judge({ files }: Coverage, least: Thresholds, host: Host): number {
  const totals = totalsOf(files);
  const tooLow = MEASURES.filter(
    (measure) => 100 * totals[measure].covered < (least[measure] ?? 0) * totals[measure].total,
  );
  for (const measure of tooLow) {
    host.stderr(`lisc: ${showPercent(totals[measure])} of ${measure} are covered, which is under ${least[measure]}%\n`);
  }
  return tooLow.length > 0 ? EXIT.rejected : EXIT.success;
}
