/** `lisc check` */
import { resolve } from "node:path";
import { Option } from "commander";
import { plural } from "../diagnostics/diagnostic";
import { EXIT, Failure } from "../diagnostics/failure";
import { renderDiagnostic } from "../diagnostics/render";
import { loadConfiguration } from "../project/configuration";
import { packageVersion } from "../project/installation";
import { checkFiles } from "../tools/check/check";
import { toSarif } from "../tools/check/sarif";
import { sourceFilesAt } from "../tools/workspace";
import type { Command } from "./host";
import { parseArguments, parserFor } from "./subcommand";

const CHECK = {
  name: "check",
  description: "Type-check every slot, reachable or not, and look for common mistakes.",
  examples: ["lisc check src", "lisc check main.li -strict --format sarif > findings.sarif"],
  refusal: "there are errors",
};

export const checkCommand: Command = (args, host) => {
  const parser = parserFor(CHECK, host)
    .argument("<path...>", "a .li file, or a folder of them")
    .option("--strict", "make every warning an error")
    .option("--add_path <folder>", "also look for prototypes there", (folder, all: string[] = []) => [...all, folder])
    .addOption(
      new Option("--format <format>", "text on standard error, or SARIF on standard output").choices(["text", "sarif"]),
    );
  const { options, operands } = parseArguments<{ strict?: boolean; add_path?: string[]; format?: string }>(
    parser,
    args,
  );
  const files = sourceFilesAt(operands, host.cwd);
  if (files.length === 0) throw new Failure(`there is no .li file in ${operands.join(", ")}`);
  const folders = (options.add_path ?? []).map((path) => ({
    path: resolve(host.cwd, path.replace(/\*$/, "")),
    isDeep: path.endsWith("*"),
  }));
  const { loadpath } = loadConfiguration(host.env, host.cwd);
  const diagnostics = checkFiles(files, host.cwd, [...folders, ...loadpath], options.strict ?? false);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (options.format === "sarif") {
    host.stdout(toSarif(diagnostics, packageVersion()));
  } else {
    for (const diagnostic of diagnostics) host.stderr(renderDiagnostic(diagnostic, host.isColoured));
    host.stdout(
      `${plural(files.length, "file")} checked: ${plural(errors, "error")}, ${plural(diagnostics.length - errors, "warning")}\n`,
    );
  }
  return errors > 0 ? EXIT.rejected : EXIT.success;
};
