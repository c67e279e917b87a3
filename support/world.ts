/** The state of one scenario: what it has set up, built and run. */
import { delimiter, join, resolve } from "node:path";
import { World } from "@cucumber/cucumber";
import type { Step } from "@cucumber/messages";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { expect } from "chai";
import { type Outcome, runCommand, seeThroughShell, type Setting, shellLine } from "./command";
import { type Build, commandForAnyFolder, compilerUnderTest, type Verdict } from "./compiler";
import type { Expectation } from "./expectations";
import { NO_CONFIGURATION } from "./no-configuration";
import { Origins, type Snippet, snippetOf } from "./origins";
import { timeLimit } from "./preflight";
import type { Program } from "./programs/program";
import { canUseResident, runWithResident } from "./resident/shell";
import type { RunningScenario } from "./scenario";
import { Scratch } from "./scratch";
import { mainPrototype, type SourceFile } from "./sources";

/** What a profile in cucumber.js sets. */
export interface Profile {
  /** The folder for the counts of the library's coverage. */
  readonly coverage?: string;
  readonly compiler?: string;
  /** Programs are run by the interpreter, with no C compiler. */
  readonly isInterpreted?: boolean;
  readonly flags?: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
  /** Each program runs this many times, each with another `LISC_SEED`, and must do the same every time. */
  readonly runs?: number;
  /** Folders in which every build also looks for prototypes, for features about a program of one's own. */
  readonly sources?: readonly string[];
  /** The file of known failures, if not the compiler's usual one. With `false` there are none. */
  readonly expectations?: string | false;
  /** What of another compiler's messages is checked: `lines`, `codes`, or both with a comma between. */
  readonly diagnostics?: string;
  /** lisc runs the controls too, as any other compiler does. */
  readonly controls?: boolean;
  /** Every `lisc` in a shell line is a process of its own, and none goes to the resident one. */
  readonly startsExecutable?: boolean;
  /** Each scenario's folder is copied into this one. */
  readonly keep?: string;
  /** Each scenario attaches what its last build and run printed. */
  readonly transcript?: boolean;
}

// Copied once, because each read of `process.env` asks the system.
const BASE_ENVIRONMENT = {
  ...process.env,
  PATH: [join(PACKAGE_ROOT, "support", "path"), process.env.PATH].join(delimiter),
  CC: process.env.CC && shellLine(commandForAnyFolder(process.env.CC)),
};

/** Where the commands that repeat a scenario find its standard input. */
export const INPUT_FILE = "standard-input.txt";

type Runner = (command: readonly string[], setting: Setting) => Outcome | Promise<Outcome>;

const NO_EXECUTABLE: Verdict = { kind: "broken", what: "exited with code 0 but made no executable" };

export class SpecWorld extends World<Profile> {
  readonly compiler = compilerUnderTest(this.parameters.compiler, this.parameters.isInterpreted);
  readonly scratch = new Scratch();
  /** The TMPDIR of its commands. One that is killed cannot remove its own temporary files. */
  readonly temporary = new Scratch();

  /** The hooks set these two. */
  scenario!: RunningScenario;
  step?: Step;
  readonly origins = new Origins();

  readonly slots: Snippet[] = [];
  readonly statements: Snippet[] = [];
  input = "";
  programArguments: string[] = [];
  readonly flags = [...(this.parameters.flags ?? [])];
  readonly environment = { ...this.parameters.environment };

  /** Every build that a step has made, with the sources as they were then. */
  readonly builds: { readonly program: Program; readonly build: Build }[] = [];
  lastBuild?: Build;
  /** What ran since the last build, if anything. */
  lastRun?: Outcome;
  lastRunIsCommand = false;
  /** The last control, to be shown if it fails. */
  private control?: Program;
  /** How a step accounted for the end of the last run. Until one does, it must have exited with 0. */
  acceptedEnding?: "exit" | "failure";
  readonly commands: string[] = [];

  expectation?: Expectation;

  get lastProgram(): Program | undefined {
    return this.builds.at(-1)?.program;
  }

  /** The text of the step that is running. */
  snippet(text: string, line?: number): Snippet {
    return snippetOf(text, this.step, line);
  }

  save({ path, text }: SourceFile, ...snippets: Snippet[]): void {
    this.scratch.write(path, text);
    this.origins.record(path, text, snippets, this.step?.location.line ?? 0);
  }

  async compile(file: string, flags: readonly string[] = []): Promise<Build> {
    const keepsC = this.parameters.keep && this.compiler.isLisc ? ["-emit_c"] : [];
    const args = this.argumentsFor(file, [...this.flags, ...flags, ...keepsC]);
    this.commands.push(shellLine([...this.compiler.command, ...args]));
    this.lastRun = undefined;
    this.lastRunIsCommand = false;
    this.lastBuild = await this.compiler.compile(args, this.setting());
    const files = [...this.scratch.written].map(([path, text]) => ({ path, text }));
    this.builds.push({ program: { files, main: file, flags: [...this.flags, ...flags] }, build: this.lastBuild });
    return this.lastBuild;
  }

  /** A refused build is no error here: the steps that follow say whether it should have been. */
  async buildAndRun(prototype: string): Promise<void> {
    const name = prototype.toLowerCase();
    this.scratch.delete(name);
    const build = await this.compile(`${name}.li`);
    if (build.verdict.kind !== "built") return;
    if (!this.scratch.has(name)) {
      this.lastBuild = { ...build, verdict: NO_EXECUTABLE };
      return;
    }
    const command = [`./${name}`, ...this.programArguments];
    this.lastRun = await this.run(command, shellLine(command), build.run);
    for (let seed = 1; seed < (this.parameters.runs ?? 1); seed++) {
      this.environment.LISC_SEED = String(seed);
      const again = await (build.run ?? runCommand)(command, { ...this.setting(), input: this.input });
      expect(again, `Run ${seed + 1}, with LISC_SEED=${seed}, differs from the first.`).to.deep.equal(this.lastRun);
    }
  }

  async evaluate(...evaluated: Snippet[]): Promise<void> {
    const texts = (snippets: readonly Snippet[]) => snippets.map(({ text }) => text);
    const main = mainPrototype(texts(this.slots), texts(this.statements).join("\n"), texts(evaluated).join("\n"));
    this.save(main, ...this.slots, ...this.statements, ...evaluated);
    await this.buildAndRun("MAIN");
  }

  /** In a folder of its own, under the same names, so that neither the compiler nor a later step can tell. */
  async tryControl(control: Program, extent: "build" | "run"): Promise<{ build: Build; run?: Outcome }> {
    this.control = control;
    const folder = new Scratch();
    try {
      for (const { path, text } of control.files) folder.write(path, text);
      const setting = { ...this.setting(), cwd: folder.path };
      const build = await this.compiler.compile(this.argumentsFor(control.main, control.flags), setting);
      const name = control.main.replace(/\.li$/, "");
      // A project file or an option may put the executable elsewhere, or make none.
      const isPlain = !control.flags.includes("-o") && !control.files.some(({ path }) => path.endsWith(".lip"));
      if (build.verdict.kind !== "built") return { build };
      if (isPlain && !folder.has(name)) return { build: { ...build, verdict: NO_EXECUTABLE } };
      if (extent === "build") return { build };
      return {
        build,
        run: await runCommand([`./${name}`, ...this.programArguments], { ...setting, input: this.input }),
      };
    } finally {
      folder.remove();
    }
  }

  async runShell(line: string): Promise<void> {
    if (this.lastBuild?.verdict.kind === "broken" && !this.lastRun) return; // The next assertion reports the build.
    this.lastRunIsCommand = true;
    const variables = Object.keys(this.environment);
    const shell = (command: readonly string[], setting: Setting) =>
      !this.parameters.startsExecutable && canUseResident(line, setting, variables)
        ? runWithResident(line, setting, variables)
        : runCommand(command, setting);
    this.lastRun = seeThroughShell(await this.run(["/bin/sh", "-c", line], line, shell));
  }

  /** The files and commands that repeat the scenario by hand. */
  recipe(): string {
    const files = [...this.scratch.written].map(([name, text]) => `--- ${name}\n${text}`);
    const input = this.input ? [`--- ${INPUT_FILE}\n${this.input}\n`] : [];
    const changed = (this.control?.files ?? []).filter(({ path, text }) => this.scratch.written.get(path) !== text);
    const control = changed.map(({ path, text }) => `--- ${path}, in the control\n${text}`);
    return [...files, ...control, ...input, "--- commands", this.script()].join("\n");
  }

  script(): string {
    const exports = Object.entries(this.environment).map(([name, value]) => `export ${name}=${shellLine([value])}`);
    return [...exports, ...this.commands].join("\n");
  }

  private argumentsFor(file: string, flags: readonly string[]): string[] {
    const sources = (this.parameters.sources ?? []).flatMap((folder) => ["-add_path", resolve(folder)]);
    return [file, "-q", ...sources, ...flags];
  }

  private async run(command: readonly string[], shown: string, runner: Runner = runCommand): Promise<Outcome> {
    this.commands.push(this.input ? `(${shown}) < ${INPUT_FILE}` : shown);
    this.acceptedEnding = undefined;
    return runner(command, { ...this.setting(), input: this.input });
  }

  private setting(): Setting {
    return {
      cwd: this.scratch.path,
      env: { ...BASE_ENVIRONMENT, ...NO_CONFIGURATION, TMPDIR: this.temporary.path, ...this.environment },
      seconds: timeLimit(),
    };
  }
}
