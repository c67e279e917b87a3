/** `lisc check` */
import { Option } from "commander";
import { plural } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import { loadConfiguration } from "../project/configuration";
import { packageVersion } from "../project/installation";
import { checkFiles } from "../tools/check/check";
import { toSarif } from "../tools/check/sarif";
import { sourceFilesAt } from "../tools/paths";
import { countFindings, exitCodeFor, printFindings } from "./findings";
import type { Command } from "./host";
import { addSearchOptions, searchFolders, type SearchOptions } from "./reading-options";
import { parseArguments, parserFor } from "./subcommand";

const CHECK = {
  name: "check",
  description: "Type-check every slot, reachable or not, and look for common mistakes.",
  examples: ["lisc check src", "lisc check main.li -strict --format sarif > findings.sarif"],
  refusal: "there are errors",
};

interface Options extends SearchOptions {
  readonly strict?: boolean;
  readonly format?: "text" | "sarif";
}

export const checkCommand: Command = (args, host) => {
  const format = new Option("--format <format>", "text on standard error, or SARIF on standard output");
  const parser = addSearchOptions(parserFor(CHECK, host))
    .argument("<path...>", "a .li file, or a folder of them")
    .option("--strict", "make every warning an error")
    .addOption(format.choices(["text", "sarif"]));
  const { options, operands } = parseArguments<Options>(parser, args);
  const files = sourceFilesAt(operands, host.cwd);
  if (files.length === 0) throw new Failure(`there is no .li file in ${operands.join(", ")}`);
  const folders = searchFolders(options, loadConfiguration(host.env, host.cwd), host);
  const diagnostics = checkFiles(files, host.cwd, folders, options.strict ?? false);
  if (options.format === "sarif") {
    host.stdout(toSarif(diagnostics, packageVersion(), host.cwd));
  } else {
    printFindings(diagnostics, host);
    host.stdout(`${plural(files.length, "file")} checked: ${countFindings(diagnostics)}\n`);
  }
  return exitCodeFor(diagnostics);
};
