/** A build as far as the C, with its options and its project file, on the disk that is in memory. */
import { posix } from "node:path";
import { helpText } from "../../../../compiler/cli/help";
import { findMainFile, type MainFile } from "../../../../compiler/cli/main-file";
import { passOptionsOf } from "../../../../compiler/cli/pass-options";
import {
  factsOf,
  optionsOf,
  projectFileAmong,
  runFrontEnd,
  runHeaders,
  variableNeedingC,
} from "../../../../compiler/cli/project-steps";
import { compile, type CompileOptions } from "../../../../compiler/compile";
import type { Diagnostic } from "../../../../compiler/diagnostics/diagnostic";
import { Project } from "../../../../compiler/project/project";
import type { ParsedFile } from "../../../../compiler/syntax/parse";
import { HOME, type Trial } from "./trial";

/** Its message is a sentence. */
export class BeyondThePage extends Error {}

/** What a build has said so far, which is kept however it ends. */
export interface BuildLog {
  printed: string;
  diagnostics: readonly Diagnostic[];
}

export interface Built {
  readonly main: MainFile;
  readonly files: readonly ParsedFile[];
  readonly options: CompileOptions;
  readonly c: string;
  /** None if the project's `back_end` builds nothing. */
  readonly executable: string | undefined;
}

/** Undefined if the program is rejected. */
export function build(trial: Trial, log: BuildLog): Built | undefined {
  const args = [trial.main, "-q", ...trial.flags];
  const projectFile = projectFileAmong(args);
  const host = { env: trial.variables ?? {}, stdout: (text: string) => void (log.printed += text) };
  let executable: string | undefined;
  const project: Project = new Project(
    HOME,
    {
      print: host.stdout,
      printHelp: () => host.stdout(helpText(project.options())),
      run: () => refuse("Its project file runs a command, and a page has no shell."),
      readLine: () => refuse("Its project file asks a question, and a page cannot answer."),
      buildExecutable: () => void (executable = project.lip.text("output_file")),
    },
    projectFile && posix.resolve(HOME, projectFile),
  );
  const { lip, warnings } = project;
  log.diagnostics = warnings;
  const others = args.filter((word) => word !== projectFile);
  const main = findMainFile(runFrontEnd(project, others), project.folders, HOME);
  const unmet = variableNeedingC(lip);
  if (unmet) refuse(`These options need a C compiler, since they set \`${unmet}\`.`);
  const options = { ...optionsOf(lip), ...passOptionsOf(lip, host), facts: factsOf(lip, host) };
  const { program, diagnostics, files } = compile(main.search, main.search.prefer(main.path), options);
  log.diagnostics = [...warnings, ...diagnostics];
  if (!program) return undefined;
  runHeaders(lip, files);
  lip.call("back_end");
  return { main, files, options, c: program.text, executable };
}

function refuse(reason: string): never {
  throw new BeyondThePage(reason);
}
