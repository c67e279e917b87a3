/** What a build asks of its project. Nothing here starts a process, so the book's pages share it. */
import type { CompileOptions } from "../compile";
import { Failure } from "../diagnostics/failure";
import { buildClock } from "../project/build-moment";
import type { Lip } from "../project/lip";
import type { Project } from "../project/project";
import { SOURCE_ENDING } from "../project/search-path";
import type { BuildFacts } from "../semantics/build-facts";
import type { ParsedFile } from "../syntax/parse";
import type { Host } from "./host";
import { parseBuildArguments } from "./options";

/** The project file that a command line names, if any. */
export function projectFileAmong(args: readonly string[]): string | undefined {
  return args.find((word, index) => /\.lip$/i.test(word) && args[index - 1] !== "-o");
}

/** Runs the options and `front_end`, and settles the output's name. Answers the main file's. */
export function runFrontEnd(project: Project, args: readonly string[]): string {
  const { lip } = project;
  const { input, calls } = parseBuildArguments(args, project.options());
  lip.set("input_file", input ?? "");
  for (const { name, value } of calls) lip.call(name, value);
  lip.call("front_end");
  const named = lip.text("input_file");
  if (named === "") throw new Failure("no main file is given: try `lisc hello.li`, or `lisc -help`");
  if (lip.text("output_file") === "") lip.set("output_file", named.replace(SOURCE_ENDING, ""));
  return named;
}

export function runHeaders(lip: Lip, files: readonly ParsedFile[]): void {
  for (const code of files.flatMap(({ header }) => header?.slots.get("lip") ?? [])) lip.runHeaderCode(code);
}

/** A variable that is set and asks for more than the interpreter can give. */
export function variableNeedingC(lip: Lip): string | undefined {
  return ["has_coverage", "has_library_coverage", "has_debugger", "is_library"].find((name) => lip.isSet(name));
}

export function factsOf(lip: Lip, { env }: Pick<Host, "env">): BuildFacts {
  return { inliningLevel: lip.number("inline_level"), moment: buildClock(env) };
}

export function optionsOf(lip: Lip): CompileOptions {
  return {
    debugLevel: lip.number("debug_level"),
    isOptimized: lip.isSet("is_optimization"),
    isStrict: lip.isSet("is_strict"),
    hasLines: lip.isSet("has_c_lines"),
    isLibrary: lip.isSet("is_library"),
  };
}
