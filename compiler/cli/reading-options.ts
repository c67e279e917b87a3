/** The options of the tools that read sources: `lisc check`, `lisc short` and `lisc doc`. */
import { resolve } from "node:path";
import type { Command as Parser } from "commander";
import type { Configuration } from "../project/configuration";
import { packageVersion } from "../project/installation";
import { type SearchFolder, searchFolder } from "../project/search-path";
import type { Host } from "./host";

export interface SearchOptions {
  readonly add_path?: readonly string[];
}

export interface ReadingOptions extends SearchOptions {
  readonly verbose?: boolean;
  readonly no_warning?: boolean;
}

/** For an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function addSearchOptions(parser: Parser): Parser {
  return parser.option(
    "--add_path <folder>",
    "also look for prototypes there, and below it if it ends with *",
    collect,
  );
}

export function addReadingOptions(parser: Parser): Parser {
  return addSearchOptions(parser)
    .option("--verbose", "name each file on standard error")
    .option("--no_warning", "show no warning")
    .version(`lisc ${packageVersion()}`, "--version", "show the version");
}

export function searchFolders(options: SearchOptions, { loadpath }: Configuration, host: Host): SearchFolder[] {
  const added = (options.add_path ?? []).map((written) => searchFolder(written, (path) => resolve(host.cwd, path)));
  return [...added, ...loadpath];
}
