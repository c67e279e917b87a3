/** `lisc spec`: its options, and which task they ask for. */
import { randomInt } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { type Command as Parser, InvalidArgumentError, Option } from "commander";
import type { Command, Host } from "../../compiler/cli/host";
import { parseArguments, parserFor } from "../../compiler/cli/subcommand";
import { plural } from "../../compiler/diagnostics/diagnostic";
import { causeOf, EXIT, Failure } from "../../compiler/diagnostics/failure";
import { renderDiagnostics } from "../../compiler/diagnostics/render";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { LipFault } from "../../compiler/project/lip-files";
import { libraryFiles, prototypeNameOf } from "../../compiler/project/search-path";
import { writeSite } from "../../compiler/tools/html/site";
import { claimFolder } from "../../compiler/tools/html/site-folder";
import { loadExpectations } from "../expectations";
import { knownMoves } from "../moves";
import { book } from "./book/book";
import { compare } from "./compare";
import { PROFILES } from "./cucumber";
import { type Feature, readSpecification } from "./features";
import { lintFeatures, staleExpectations, staleMoves, unfoundedRules } from "./lint";
import { mergeRuns, readRun, type Run } from "./results";
import { listNeeds, rerunFailures, runConformance, type RunOptions } from "./run";
import { select } from "./selection";
import { stepFaults } from "./step-usage";
import { markdownTable, matrixTable } from "./tables";
import { gapsIn, trace, traceText } from "./trace";
import { watch } from "./watch";

const SPEC = {
  name: "spec",
  description: "Run the specification on lisc or on another compiler, or make its book and reports.",
  examples: [
    "lisc spec language/08-inheritance",
    "lisc spec --compiler 'mycc --fast' --write-expectations mycc.txt",
    "lisc spec --compiler 'mycc --fast' --expectations mycc.txt --results mycc.json",
    "lisc spec --compiler mycc --level core --without generics",
    "lisc spec --compare resend-2",
    "lisc spec --matrix lisc.json mycc.json",
    "lisc spec --book site lisc.json mycc.json",
  ],
  refusal: "a scenario or a check failed",
};

interface Options extends RunOptions {
  readonly compare?: boolean;
  readonly needs?: boolean;
  readonly failed?: boolean;
  readonly watch?: boolean;
  readonly matrix?: boolean;
  readonly book?: string;
  readonly trace?: boolean;
  readonly lint?: boolean;
}

const NOT_A_RUN = ["results", "messages", "junit", "html", "writeExpectations", "failed", "watch"];

/** This bundle has its own copies of the errors' classes, which the caller would not recognise. */
export const runSpec: Command = async (args, host) => {
  try {
    const { options, operands } = parseArguments<Options>(specParser(host), args);
    return await perform(options, operands, host);
  } catch (error) {
    if (error instanceof LipFault) {
      host.stderr(renderDiagnostics(error.diagnostics, host.isColoured));
      return EXIT.usage;
    }
    if (!(error instanceof Failure)) throw error;
    if (error.message !== "") host.stderr(`lisc: ${error.message}\n`);
    return error.exitCode;
  }
};

function specParser(host: Host): Parser {
  const parser = parserFor(SPEC, host)
    .argument("[what...]", "features, folders, FILE:LINE or rule ids (default: the whole specification)")
    .optionsGroup("What to run:")
    .option("--compiler <command>", "test this command instead of lisc")
    .addOption(new Option("--profile <name>", "how to build").choices(Object.keys(PROFILES)))
    .option("--add_path <folder>", "also look for prototypes there", (folder, all: string[] = []) => [...all, folder])
    .option("--tags <expression>", "only scenarios with these tags, as in '@manual-3.3.2 and not @checks'")
    .option("--name <text>", "only scenarios whose title has this text")
    .addOption(
      new Option("--level <name>", "with core, only what the kernel library can run").choices(["core", "full"]),
    )
    .option("--without <need>", "leave out the scenarios that have this need", needs)
    .option("--failed", "only what failed in the last run from this folder")
    .option("--shard <part/parts>", "only one part, as in 1/4", shard)
    .option("--parallel <workers>", "how many at once (default: the setting `jobs`, or one for each core)", workers)
    .option("--expectations <file>", "the compiler's known failures")
    .option("--diagnostics <parts>", "check another compiler's messages too: lines, codes or lines,codes")
    .addOption(new Option("--fail-fast", "stop at the first failure").conflicts("writeExpectations"))
    .option("--order <order>", "defined, random, or random:SEED to repeat one", order)
    .addOption(
      new Option("--watch", "run each feature again when it is saved").conflicts(["failed", "writeExpectations"]),
    )
    .optionsGroup("What a run writes:")
    .option("--verbose", "every failure with its sources, and not one of each cause")
    .option("--results <file>", "each scenario's verdict, for --matrix and --book")
    .option("--label <name>", "the compiler's name in the results")
    .option("--messages <file>", "Cucumber messages")
    .option("--junit <file>", "JUnit XML")
    .option("--html <file>", "Cucumber's HTML report")
    .addOption(new Option("--write-expectations <file>", "a first list of known failures").conflicts("expectations"))
    .option("--keep <folder>", "each scenario's files, with the C")
    .optionsGroup("Other tasks:");
  // Only the first two choose scenarios, so each of the others excludes every option before it.
  const task = (flags: string, description: string, conflicts = parser.options.map((each) => each.attributeName())) =>
    parser.addOption(new Option(flags, description).conflicts(conflicts));
  task("--compare", "run on lisc and on --compiler (default: lisaac), and show both outputs", NOT_A_RUN);
  task("--needs", "list what the scenarios need of a compiler, with their counts", [...NOT_A_RUN, "compare"]);
  task("--matrix", "merge the result or message files that are named into one table");
  task("--book <folder>", "write the book, with the verdicts of any files named");
  task("--trace", "list what specifies each section, diagnostic and production");
  task("--lint", "check the specification's conventions");
  return parser;
}

function shard(text: string): string {
  const [part, parts] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (!(part >= 1 && part <= parts)) throw new InvalidArgumentError("The four parts of a run are 1/4 to 4/4.");
  return text;
}

function needs(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",")];
}

function order(text: string): string {
  if (!/^(defined|random(:\w+)?)$/.test(text)) throw new InvalidArgumentError("It is defined, random or random:SEED.");
  return text === "random" ? `random:${randomInt(1_000_000)}` : text;
}

function workers(text: string): number {
  if (!/^\d{1,3}$/.test(text)) throw new InvalidArgumentError("It must be a number from 0 to 999.");
  return Number(text);
}

async function perform(options: Options, operands: readonly string[], host: Host): Promise<number> {
  const runs = () => mergeRuns(operands.map((file) => readRun(resolve(host.cwd, file))));
  if (options.compiler?.trim() === "") throw new Failure("--compiler names no command");
  if (options.book !== undefined) return writeBook(options.book, runs(), host);
  if (options.matrix) {
    if (operands.length === 0) throw new Failure("--matrix needs the files that --results or --messages wrote");
    host.stdout(markdownTable(matrixTable(runs())));
    return EXIT.success;
  }
  if (options.trace || options.lint) {
    if (operands.length > 0) throw new Failure("--trace and --lint look at the whole specification, and take no path");
    return options.lint ? lint(host) : printTrace(host);
  }
  const paths =
    operands.length > 0
      ? operands
      : (PROFILES[options.profile ?? "default"].paths ?? []).map((path) => join(PACKAGE_ROOT, path));
  if (options.needs) return listNeeds(select(paths, host.cwd), options, host);
  if (options.watch) return watch(operands, options, host);
  if (options.failed) return rerunFailures(operands.length > 0 ? select(operands, host.cwd) : undefined, options, host);
  if (!options.compare) return runConformance(select(paths, host.cwd), options, host);
  if (operands.length === 0) throw new Failure("--compare needs a scenario, as FILE:LINE or a rule id");
  return compare(select(operands, host.cwd), options, host);
}

function parsedSpecification(): Feature[] {
  const features = readSpecification();
  const broken = features.find(({ errors }) => errors.length > 0);
  if (broken) {
    throw new Failure(`features/${broken.path}:${broken.errors[0].line}: ${broken.errors[0].message}`, EXIT.rejected);
  }
  return features;
}

function writeBook(folder: string, runs: readonly Run[], host: Host): number {
  // The book takes seconds to make, so a wrong folder is refused first.
  claimFolder(resolve(host.cwd, folder));
  writeSite(resolve(host.cwd, folder), book(parsedSpecification(), runs));
  host.stdout(`The book is in ${join(folder, "index.html")}\n`);
  return EXIT.success;
}

function printTrace(host: Host): number {
  const traces = trace(parsedSpecification());
  host.stdout(traceText(traces));
  return reportFaults(gapsIn(traces), host);
}

async function lint(host: Host): Promise<number> {
  const features = readSpecification();
  const faults = lintFeatures(features, new Set(libraryFiles().map(prototypeNameOf)));
  // A feature that does not parse would make everything that it covers look unused.
  if (features.every(({ errors }) => errors.length === 0)) {
    faults.push(...expectationFaults(features), ...staleMoves(features, knownMoves()), ...gapsIn(trace(features)));
    faults.push(...(await stepFaults(select([], host.cwd), host)));
  }
  const counts = [
    plural(features.length, "feature"),
    plural(features.flatMap(({ rules }) => rules).length, "rule"),
    plural(features.flatMap(({ cases }) => cases).length, "scenario"),
  ];
  const code = reportFaults(faults, host);
  host.stdout(`${counts.join(", ")}: ${plural(faults.length, "fault")}\n`);
  return code;
}

function expectationFaults(features: readonly Feature[]): string[] {
  return readdirSync(join(PACKAGE_ROOT, "expectations")).flatMap((file) => {
    try {
      const entries = loadExpectations(basename(file, ".txt"));
      return [
        ...staleExpectations(features, entries),
        ...(file === "lisaac.txt" ? unfoundedRules(features, entries) : []),
      ];
    } catch (problem) {
      return causeOf(problem);
    }
  });
}

function reportFaults(faults: readonly string[], host: Host): number {
  for (const fault of faults) host.stderr(`${fault}\n`);
  return faults.length > 0 ? EXIT.rejected : EXIT.success;
}
