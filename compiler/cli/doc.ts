/** `lisc doc` */
import { join, resolve } from "node:path";
import { type Diagnostic, plural } from "../diagnostics/diagnostic";
import { EXIT, Failure } from "../diagnostics/failure";
import { loadConfiguration } from "../project/configuration";
import { readSource } from "../project/search-path";
import { documentation } from "../tools/doc/doc";
import type { Specification } from "../tools/doc/rules";
import { type Request, scopeOf } from "../tools/doc/scope";
import { existingPath } from "../tools/paths";
import { loadSeparateBundle } from "./bundles";
import { countFindings, exitCodeFor, printFindings } from "./findings";
import type { Command, Host } from "./host";
import { addReadingOptions, collect, type ReadingOptions, searchFolders } from "./reading-options";
import { parseArguments, parserFor } from "./subcommand";

const DOC = {
  name: "doc",
  description: "Write a site that documents the prototypes of files, folders, a project or the library.",
  examples: [
    "lisc doc src -o site -title 'My game' -prune src/tests",
    "lisc doc make.lip -o site -remote library https://example.org/lisaac/",
    "lisc doc -library -o site",
  ],
  refusal: "a file could not be documented",
};

interface Options extends ReadingOptions {
  readonly o: string;
  readonly library?: boolean;
  readonly title: string;
  readonly home_address?: string;
  readonly css?: string;
  readonly prune?: readonly string[];
  readonly remote?: readonly string[];
  readonly depends?: boolean;
  readonly wiki_prefix?: string;
  readonly book?: string;
  readonly strict?: boolean;
}

export const docCommand: Command = (args, host) => {
  const { options, operands } = parse(args, host);
  if (operands.length === 0 && !options.library) throw new Failure("name files, folders or a make.lip, or -library");
  const scope = scopeOf({
    cwd: host.cwd,
    paths: operands,
    hasLibrary: options.library ?? false,
    folders: searchFolders(options, loadConfiguration(host.env, host.cwd), host),
    pruned: options.prune ?? [],
    remotes: (options.remote ?? []).map(remoteOf),
    keepsDependencies: options.depends ?? false,
  });
  const result = documentation(scope, {
    title: options.title,
    home: safeAddress(options.home_address),
    style: options.css === undefined ? undefined : readStyle(options.css, host.cwd),
    wikiPrefix: safeAddress(options.wiki_prefix),
    book: safeAddress(options.book),
    openSpecification: () => loadSeparateBundle<{ openSpecification(): Specification }>("book").openSpecification(),
  });
  const diagnostics = result.diagnostics.map((each): Diagnostic =>
    options.strict ? { ...each, severity: "error" } : each,
  );
  printFindings(diagnostics, host, options.no_warning);
  const exitCode = exitCodeFor(diagnostics);
  if (result.count === 0) {
    throw new Failure("no prototype is left to document", exitCode === EXIT.success ? EXIT.usage : exitCode);
  }
  result.write(resolve(host.cwd, options.o));
  for (const page of options.verbose ? result.pages : []) host.stderr(`wrote ${join(options.o, page)}\n`);
  const index = join(options.o, "index.html");
  host.stdout(`${plural(result.count, "prototype")} documented in ${index}: ${countFindings(diagnostics)}\n`);
  return exitCode;
};

function readStyle(written: string, cwd: string): string {
  const { path, isFolder } = existingPath(written, cwd);
  if (isFolder) throw new Failure(`-css takes a file, and ${written} is a folder`);
  return readSource(path, cwd).text;
}

function parse(args: readonly string[], host: Host): { options: Options; operands: string[] } {
  const parser = addReadingOptions(parserFor(DOC, host))
    .argument("[path...]", "a .li file, a folder of them, or a project's .lip file")
    .requiredOption("-o <folder>", "where the site goes: a new or empty folder, or an earlier site")
    .option("--library", "document the standard library")
    .option("--title <text>", "the site's name", "Lisaac prototypes")
    .option("--home_address <address>", "put a Home link on every page")
    .option("--css <file>", "a style sheet that follows the built-in one")
    .option("--prune <cluster>", "leave out this folder and those below it", collect)
    .option("--depends", "give a pruned prototype a page all the same if another page names it")
    .option("--remote <cluster address>", "link to this cluster's pages in the site at that address", collect)
    .option("--wiki_prefix <address>", "make [[Title]] in a comment a link to this address plus the title")
    .option("--book <address>", "link library slots to the book there, instead of writing a copy of it")
    .option("--strict", "make every warning an error");
  return parseArguments<Options>(parser, withRemotesJoined(args));
}

/**
 * Commander has no option of exactly two values, so they travel as one, around a character that no argument can hold.
 */
function withRemotesJoined(args: readonly string[]): string[] {
  const rest = [...args];
  for (let at = 0; at < rest.length; at++) {
    const values = rest.slice(at + 1, at + 3);
    if (!/^--?remote$/.test(rest[at]) || values.length < 2 || values.some((value) => value.startsWith("-"))) continue;
    rest.splice(at + 1, 2, values.join("\0"));
  }
  return rest;
}

function remoteOf(joined: string): Request["remotes"][number] {
  const [cluster, address] = joined.split("\0");
  if (!safeAddress(address)) throw new Failure("-remote takes a cluster and then an address");
  return { cluster, address };
}

/** An address must lead to a page, not run a script. */
function safeAddress(address: string | undefined): string | undefined {
  const scheme = /^([^/?#]*):/.exec(address ?? "")?.[1];
  if (scheme === undefined || /^(https?|file)$/i.test(scheme)) return address;
  throw new Failure(`${address} is not an address: it must be a path, or start with http:, https: or file:`);
}
