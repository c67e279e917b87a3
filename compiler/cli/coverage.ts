/** `lisc coverage` */
import { resolve, sep } from "node:path";
import { InvalidArgumentError } from "commander";
import { plural } from "../diagnostics/diagnostic";
import { EXIT, Failure } from "../diagnostics/failure";
import { refuseToOverwrite, writeWhole } from "../toolchain/files";
import { type Measure, MEASURES, showPercent, totalsOf } from "../tools/coverage/findings";
import { htmlReport } from "../tools/coverage/html-report";
import { lcovReport } from "../tools/coverage/lcov-report";
import { clearData, dataFolder } from "../tools/coverage/map";
import { type Coverage, mergeCoverage } from "../tools/coverage/merge";
import { type TextOptions, textReport } from "../tools/coverage/text-report";
import { writeSite } from "../tools/html/site";
import type { Command, Host } from "./host";
import { parseArguments, parserFor } from "./subcommand";

type Thresholds = Partial<Record<Measure, number>>;

interface Options extends TextOptions {
  readonly data?: string;
  readonly html?: string;
  readonly lcov?: string;
  readonly failUnder?: Thresholds;
  readonly clear?: boolean;
}

const SUBCOMMAND = {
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
  const parser = parserFor(SUBCOMMAND, host)
    .argument("[sources...]", "report only on these source files and folders")
    .option("--html <dir>", "also write pages with the sources coloured")
    .option("--lcov <file>", "also write a tracefile for genhtml and the like")
    .option(
      "--fail-under <percent>",
      "the least coverage of blocks, or a list such as blocks=98,decisions=95,conditions=90",
      thresholds,
    )
    .option("--pairs", "list the pair of evaluations that covers each condition")
    .option("--summary", "print only the totals")
    .option("--data <dir>", "the data folder (default: $LISC_COVERAGE_DIR, or lisc-coverage)")
    .option("--clear", "delete the maps and the counts, and report nothing");
  const { options, operands } = parseArguments<Options>(parser, args);
  const folder = options.data === undefined ? dataFolder(host.cwd, host.env) : resolve(host.cwd, options.data);
  if (options.clear) {
    host.stdout(`deleted ${plural(clearData(folder), "file")}\n`);
    return EXIT.success;
  }
  const coverage = selected(mergeCoverage(folder, host.cwd), operands, host);
  if (options.lcov !== undefined) {
    const path = resolve(host.cwd, options.lcov);
    refuseToOverwrite(path, "a tracefile", (start) => /^(TN|SF):/.test(start), "--lcov");
    writeWhole(path, lcovReport(coverage));
  }
  if (options.html !== undefined) writeSite(resolve(host.cwd, options.html), htmlReport(coverage));
  host.stdout(textReport(coverage, options));
  return judge(coverage, options.failUnder ?? {}, host);
};

function thresholds(text: string, earlier: Thresholds | undefined): Thresholds {
  const entries = text.split(",").map((part) => {
    const [, measure = "blocks", percent] = /^(?:(\w+)=)?(\d+(?:\.\d+)?)%?$/.exec(part) ?? [];
    if (Number(percent) <= 100 && MEASURES.some((known) => known === measure))
      return [measure, Number(percent)] as const;
    throw new InvalidArgumentError(`Give a percentage from 0 to 100, alone or after ${MEASURES.join("=, ")}=.`);
  });
  return { ...earlier, ...Object.fromEntries(entries) };
}

function selected(coverage: Coverage, sources: readonly string[], { cwd }: Host): Coverage {
  if (sources.length === 0) return coverage;
  const chosen = sources.flatMap((source) => {
    const path = resolve(cwd, source);
    const files = coverage.files.filter(
      ({ absolutePath }) => absolutePath === path || absolutePath.startsWith(path + sep),
    );
    if (files.length === 0) throw new Failure(`no measured source is at ${source}; with no path, all are reported`);
    return files;
  });
  return { ...coverage, files: coverage.files.filter((file) => chosen.includes(file)) };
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
