/** `lisc FILE.li`: options, then the project's `front_end`, then the compiler, then the project's `back_end`. */
import { basename, dirname, join, resolve } from "node:path";
import { EXIT, Failure } from "../diagnostics/failure";
import { renderDiagnostics } from "../diagnostics/render";
import type { EmittedProgram } from "../emit/emit";
import { type Configuration, loadConfiguration } from "../project/configuration";
import type { Lip } from "../project/lip";
import { Project } from "../project/project";
import { SOURCE_ENDING } from "../project/search-path";
import { buildC } from "../toolchain/cc";
import { refuseToOverwrite, writeWhole } from "../toolchain/files";
import { GENERATED_MARK, selfContainedText } from "../toolchain/runtime-files";
import { cOptionsOf } from "./c-options";
import { helpText } from "./help";
import type { Host } from "./host";
import { findMainFile, type MainFile } from "./main-file";
import { Progress } from "./progress";
import { readInputLine, runInShell } from "./project-io";
import { projectFileAmong, runFrontEnd, runHeaders } from "./project-steps";
import { holdingSignals } from "./signals";
import { translateProgram, type Translation } from "./translation";

/** What the project's `back_end` builds. */
interface Product {
  readonly program: EmittedProgram;
  readonly progress: Progress;
  readonly mainFolder: string;
  readonly configuration: Configuration;
}

/** Answers the path of the executable. It goes into the folder that `makeScratch` gives, whatever the options say. */
export function build(args: readonly string[], host: Host, makeScratch?: () => string): string {
  const { lip, program, files } = translate(args, host, makeScratch);
  if (lip.isSet("is_c_kept") || hasOwnBackEnd(lip)) writeC(program, `${outputOf(lip, host)}.c`);
  if (lip.isSet("is_statistic")) {
    host.stdout(`${files.length} prototypes, ${program.text.split("\n").length} lines of C\n`);
  }
  holdingSignals(host, () => lip.call("back_end"));
  return outputOf(lip, host);
}

/** All of a build that comes before its files are written. It ends the command if the program is rejected. */
export function translate(
  args: readonly string[],
  host: Host,
  makeScratch?: () => string,
): Translation & { readonly lip: Lip; readonly main: MainFile } {
  const projectFile = projectFileAmong(args);
  const progress = new Progress(host);
  const state: { product?: Product } = {};
  const project: Project = new Project(
    host.cwd,
    {
      print: (text) => host.stdout(text),
      printHelp: () => host.stdout(helpText(project.options())),
      run: (command) => runInShell(command, host),
      readLine: () => readInputLine(host),
      buildExecutable: () => buildExecutable(state.product, project.lip, host),
    },
    projectFile && resolve(host.cwd, projectFile),
  );
  const { lip, warnings } = project;
  if (warnings.length > 0) host.stderr(renderDiagnostics(warnings, host.isColoured));
  const options = args.filter((word) => word !== projectFile);
  const input = runFrontEnd(project, options);

  // Read only now, so that `-help` works whatever the configuration holds.
  const configuration = loadConfiguration(host.env, host.cwd);
  const main = findMainFile(input, [...project.folders, ...configuration.loadpath], host.cwd);
  const { program, files } = translateProgram(main, lip, host, progress);
  state.product = { program, progress, configuration, mainFolder: dirname(main.path) };

  // Up to here there was nothing to clean up, so Ctrl-C has ended the command at once.
  if (makeScratch) lip.set("output_file", join(makeScratch(), basename(input).replace(SOURCE_ENDING, "")));
  runHeaders(lip, files);
  return { lip, main, program, files };
}

function outputOf(lip: Lip, { cwd }: Host): string {
  return resolve(cwd, lip.text("output_file"));
}

function hasOwnBackEnd({ methods }: Lip): boolean {
  return ["back_end", "general_back_end"].some((name) => methods.get(name)?.span.source.isLibrary === false);
}

function writeC(program: EmittedProgram, path: string): void {
  refuseToOverwrite(path, "C that lisc wrote", (start) => start.startsWith(GENERATED_MARK));
  writeWhole(path, selfContainedText(program));
}

function buildExecutable(product: Product | undefined, lip: Lip, host: Host): void {
  if (!product) throw new Failure("a project file builds the C in `back_end`, once it exists", EXIT.rejected);
  const isObjectFile = lip.isSet("is_library");
  buildC({
    program: product.program,
    isObjectFile,
    output: outputOf(lip, host) + (isObjectFile ? ".o" : ""),
    ...cOptionsOf(lip, product.configuration, host.env),
    includeFolders: [host.cwd, product.mainFolder],
    cwd: host.cwd,
    env: host.env,
    warn: (text) => host.stderr(text),
    progress: product.progress,
  });
}
