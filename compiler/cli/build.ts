/** `lisc FILE.li`: options, then the project's `front_end`, then the compiler, then the project's `back_end`. */
import { spawnSync } from "node:child_process";
import { existsSync, readSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Compilation, compile, type CompileOptions } from "../compile";
import { EXIT, Failure } from "../diagnostics/failure";
import { renderDiagnostics } from "../diagnostics/render";
import { didYouMean } from "../diagnostics/suggest";
import type { EmittedProgram } from "../emit/emit";
import { type Configuration, loadConfiguration } from "../project/configuration";
import { Project, type ProjectEffects } from "../project/project";
import { prototypeNameOf, SearchPath } from "../project/search-path";
import { buildC } from "../toolchain/cc";
import { refuseToOverwrite, writeWhole } from "../toolchain/files";
import { GENERATED_MARK, selfContainedText } from "../toolchain/runtime-files";
import { DebugObserver } from "../tools/debugger/observer";
import { compileWithCoverage } from "../tools/coverage/build";
import { cOptionsOf } from "./c-options";
import { COMMANDS } from "./commands";
import { helpText } from "./help";
import type { Host } from "./host";
import { parseBuildArguments } from "./options";
import { holdingSignals } from "./signals";
import { SlotLog } from "./slot-log";

/** Answers the path of the executable. With `scratch`, it goes into that folder, whatever the options say. */
export function build(args: readonly string[], host: Host, scratch?: string): string {
  return new Build(args, host, scratch).start();
}

class Build implements ProjectEffects {
  private readonly project: Project;
  private readonly args: readonly string[];
  private program: EmittedProgram | undefined;
  private mainFolder = "";
  private loadedConfiguration: Configuration | undefined;

  constructor(
    args: readonly string[],
    private readonly host: Host,
    private readonly scratch: string | undefined,
  ) {
    const projectFile = args.find((word, index) => word.endsWith(".lip") && args[index - 1] !== "-o");
    this.args = args.filter((word) => word !== projectFile);
    this.project = new Project(host.cwd, this, projectFile && resolve(host.cwd, projectFile));
  }

  start(): string {
    const { lip } = this.project;
    const { input, calls } = parseBuildArguments(this.args, this.project.options());
    const stem = (path: string) => basename(path).replace(/\.li$/, "");
    lip.set("input_file", input ?? "");
    for (const { name, value } of calls) lip.call(name, value);
    lip.call("front_end");
    const named = lip.text("input_file");
    if (named === "") throw new Failure("no main file is given: try `lisc hello.li`, or `lisc -help`");
    if (this.scratch !== undefined) lip.set("output_file", join(this.scratch, stem(named)));
    if (lip.text("output_file") === "") lip.set("output_file", named.replace(/\.li$/, ""));
    const { program, files } = this.compile(named);
    this.program = program;
    for (const code of files.flatMap(({ header }) => header?.slots.get("lip") ?? [])) lip.evaluate(code, new Map());
    const isOwn = (name: string) => lip.methods.get(name)?.span.source.isLibrary === false;
    if (lip.isSet("is_c_kept") || isOwn("back_end") || isOwn("general_back_end")) this.writeC();
    if (lip.isSet("is_statistic"))
      this.print(`${files.length} prototypes, ${program?.text.split("\n").length} lines of C\n`);
    holdingSignals(this.host, () => lip.call("back_end"));
    return this.output;
  }

  /** Read when it is first needed, so that `-help` works whatever the files hold. */
  private get configuration(): Configuration {
    return (this.loadedConfiguration ??= loadConfiguration(this.host.env, this.host.cwd));
  }

  private get output(): string {
    return resolve(this.host.cwd, this.project.lip.text("output_file"));
  }

  private compile(input: string): Compilation {
    const {
      host,
      project: { lip, folders },
    } = this;
    const written = resolve(host.cwd, input.endsWith(".li") ? input : `${input}.li`);
    const search = new SearchPath(
      [{ path: dirname(written), isDeep: false }, ...folders, ...this.configuration.loadpath],
      host.cwd,
    );
    // A project may keep its main file in one of its source folders.
    const path = existsSync(written)
      ? written
      : basename(input) === input
        ? search.pathOf(prototypeNameOf(written))
        : undefined;
    if (path === undefined) {
      const hint = input.endsWith(".li") ? "" : didYouMean(input, COMMANDS.keys());
      throw new Failure(`there is no file ${input.replace(/(\.li)?$/, ".li")}${hint}`);
    }
    this.mainFolder = dirname(path);
    const log = host.env.LISC_SLOT_LOG ? new SlotLog(host.env.LISC_SLOT_LOG) : undefined;
    const options: CompileOptions = {
      debugLevel: lip.number("debug_level"),
      isOptimized: lip.isSet("is_optimization"),
      isStrict: lip.isSet("is_strict"),
      hasLines: lip.isSet("has_c_lines"),
      observe: lip.isSet("has_debugger") ? (program) => new DebugObserver(program, lip.isSet("has_trace")) : undefined,
      onSlotCalled: log && ((slot) => log.add(slot)),
    };
    const translate = (given: CompileOptions) => compile(search, search.prefer(path), given);
    const [hasProgram, hasLibrary] = [lip.isSet("has_coverage"), lip.isSet("has_library_coverage")];
    const compilation =
      hasProgram || hasLibrary
        ? compileWithCoverage(translate, options, {
            mainPath: path,
            hasProgram,
            hasLibrary,
            cwd: host.cwd,
            env: host.env,
          })
        : translate(options);
    log?.save();
    if (compilation.diagnostics.length > 0) host.stderr(renderDiagnostics(compilation.diagnostics, host.isColoured));
    if (!compilation.program) throw new Failure("", EXIT.rejected);
    return compilation;
  }

  private writeC(): void {
    if (!this.program) return;
    const path = `${this.output}.c`;
    refuseToOverwrite(path, "C that lisc wrote", (start) => start.startsWith(GENERATED_MARK));
    writeWhole(path, selfContainedText(this.program));
  }

  buildExecutable(): void {
    const {
      program,
      host,
      project: { lip },
    } = this;
    if (!program) throw new Failure("a project file builds the C in `back_end`, once it exists", EXIT.rejected);
    const isObjectFile = lip.isSet("is_library");
    buildC({
      program,
      isObjectFile,
      output: this.output + (isObjectFile ? ".o" : ""),
      ...cOptionsOf(lip, this.configuration, host.env),
      includeFolders: [host.cwd, this.mainFolder],
      cwd: host.cwd,
      env: host.env,
      warn: (text) => host.stderr(text),
    });
  }

  run(command: string): number {
    const { host } = this;
    const stdio = host.ownsStreams ? "inherit" : "pipe";
    const result = spawnSync(command, { shell: true, cwd: host.cwd, env: host.env, encoding: "utf8", stdio });
    host.stdout(result.stdout ?? "");
    host.stderr(result.stderr ?? "");
    return result.status ?? EXIT.rejected;
  }

  readLine(): string {
    const [bytes, byte] = [new Array<number>(), Buffer.alloc(1)];
    while (this.host.ownsStreams && readSync(0, byte) === 1) {
      if (byte.readUInt8() === 10) return Buffer.from(bytes).toString().replace(/\r$/, "");
      bytes.push(byte.readUInt8());
    }
    if (bytes.length === 0) throw new Failure("the project file asks for input, and there is none left", EXIT.rejected);
    return Buffer.from(bytes).toString();
  }

  print(text: string): void {
    this.host.stdout(text);
  }

  printHelp(): void {
    this.print(helpText(this.project.options()));
  }
}
