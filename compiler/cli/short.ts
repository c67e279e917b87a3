/** `lisc short` */
import { join, resolve } from "node:path";
import { type Command as Parser, Option } from "commander";
import { Failure } from "../diagnostics/failure";
import { didYouMean } from "../diagnostics/suggest";
import { loadConfiguration } from "../project/configuration";
import { isFolder } from "../toolchain/files";
import { BUILT_IN_FORMATS, type Format, formatsIn, readFormat } from "../tools/short/formats";
import { printInterface } from "../tools/short/print";
import { faultsOf, locate, prototypeNamed, select } from "../tools/short/short";
import { exitCodeFor, printFindings } from "./findings";
import type { Command, Host } from "./host";
import { addReadingOptions, type ReadingOptions, searchFolders } from "./reading-options";
import { parseArguments, parserFor } from "./subcommand";

const SHORT = {
  name: "short",
  description: "Print a prototype's interface: signatures, comments and contracts, with those that it inherits.",
  examples: ["lisc short STRING -sort", "lisc short src/account.li -short -client BANK -html2 > account.html"],
  refusal: "the prototype has errors",
};

interface Options extends ReadingOptions {
  readonly sort?: boolean;
  readonly short?: boolean;
  readonly client?: string;
  readonly all_clients?: boolean;
}

export const shortCommand: Command = (args, host) => {
  const formatsFolder = formatsFolderFor(args, host);
  const parser = addReadingOptions(parserFor(SHORT, host))
    .argument("<prototype>", "a name, or a .li file")
    .option("--sort", "list the slots by name")
    .option("--short", "leave inherited slots out")
    .option("--client <name>", "show what this prototype may use, not only what every one may")
    .addOption(new Option("--all_clients", "show every slot, private ones too").conflicts("client"));
  const chosen = addFormatOptions(parser, formatsFolder);
  const { options, operands } = parseArguments<Options>(parser, args);
  if (chosen.size > 1) throw new Failure(`one format is printed at a time, not ${[...chosen].join(" and ")}`);
  const [formatName = "plain"] = chosen;

  const folders = searchFolders(options, loadConfiguration(host.env, host.cwd), host);
  const { workspace, name } = locate(operands[0], host.cwd, folders);
  const format = findFormat(formatName, formatsFolder, name, host);
  const prototype = prototypeNamed(workspace, name);
  const client = options.client === undefined ? undefined : prototypeNamed(workspace, options.client);
  const isSorted = options.sort ?? false;
  const selection = { client, isSorted, hasAllClients: !!options.all_clients, isOwnOnly: !!options.short };
  const shown = prototype && select(prototype, selection);
  const faults = prototype ? faultsOf(workspace, prototype) : workspace.universe.diagnostics.all;

  for (const file of options.verbose ? workspace.universe.files.values() : []) {
    if (file) host.stderr(`read ${file.source.path}\n`);
  }
  printFindings(faults, host, options.no_warning);
  if (shown) host.stdout(printInterface(shown, format, isSorted));
  return exitCodeFor(faults);
};

/**
 * The user's formats are options, so this comes before parsing. But help must work whatever the configuration holds.
 */
function formatsFolderFor(args: readonly string[], { env, cwd }: Host): string | undefined {
  try {
    return loadConfiguration(env, cwd).folder("short");
  } catch (error) {
    if (args.some((word) => /^--?h(elp)?$/.test(word))) return undefined;
    throw error;
  }
}

/** Each format is an option. Answers the set into which parsing puts the chosen ones. */
function addFormatOptions(parser: Parser, folder: string | undefined): Set<string> {
  const chosen = new Set<string>();
  parser.option("--format <format>", "a format's name, or a folder of hook files");
  parser.on("option:format", (name: string) => chosen.add(name));
  const builtIn = [...BUILT_IN_FORMATS].map(([name, { summary }]) => [name, summary]);
  for (const [name, summary] of [...builtIn, ...formatsIn(folder).map((name) => [name, "a format of your own"])]) {
    if (name === "help" || parser.options.some(({ long }) => long === `--${name}`)) continue;
    parser.option(`--${name}`, summary).on(`option:${name}`, () => chosen.add(name));
  }
  return chosen;
}

/** The configuration's formats come first, so that one can replace a built-in one. */
function findFormat(format: string, folder: string | undefined, title: string, host: Host): Format {
  const configured = formatsIn(folder);
  if (folder !== undefined && configured.includes(format)) return readFormat(join(folder, format), title, host.cwd);
  const builtIn = BUILT_IN_FORMATS.get(format);
  if (builtIn) return builtIn.make(title);
  if (isFolder(resolve(host.cwd, format))) return readFormat(resolve(host.cwd, format), title, host.cwd);
  const hint = didYouMean(format, [...BUILT_IN_FORMATS.keys(), ...configured]);
  throw new Failure(`there is no format or folder ${format}${hint}`);
}
