/** The state of one scenario: what it has set up, built and run. */
import { delimiter, join, resolve } from "node:path";
import { World } from "@cucumber/cucumber";
import { PACKAGE_ROOT } from "../compiler/project/installation";
import { type Outcome, runCommand, seeThroughShell, type Setting, shellLine } from "./command";
import { type Build, commandForAnyFolder, compilerUnderTest } from "./compiler";
import type { Expectation } from "./expectations";
import { NO_CONFIGURATION } from "./no-configuration";
import { timeLimit } from "./preflight";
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
  /** Folders in which every build also looks for prototypes, for features about a program of one's own. */
  readonly sources?: readonly string[];
  /** The file of known failures, if not the compiler's usual one. With `false` there are none. */
  readonly expectations?: string | false;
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

export class SpecWorld extends World<Profile> {
  readonly compiler = compilerUnderTest(this.parameters.compiler, this.parameters.isInterpreted);
  readonly scratch = new Scratch();
  /** The TMPDIR of its commands. One that is killed cannot remove its own temporary files. */
  readonly temporary = new Scratch();

  readonly slots: string[] = [];
  statements = "";
  input = "";
  programArguments: string[] = [];
  readonly flags = [...(this.parameters.flags ?? [])];
  readonly environment = { ...this.parameters.environment };

  lastBuild?: Build;
  /** What ran since the last build, if anything. */
  lastRun?: Outcome;
  /** How a step accounted for the end of the last run. Until one does, it must have exited with 0. */
  acceptedEnding?: "exit" | "failure";
  readonly commands: string[] = [];

  expectation?: Expectation;

  save({ path, text }: SourceFile): void {
    this.scratch.write(path, text);
  }

  async compile(file: string, flags: readonly string[] = []): Promise<Build> {
    const keepsC = this.parameters.keep && this.compiler.isLisc ? ["-emit_c"] : [];
    const sources = (this.parameters.sources ?? []).flatMap((folder) => ["-add_path", resolve(folder)]);
    const args = [file, "-q", ...sources, ...this.flags, ...flags, ...keepsC];
    this.commands.push(shellLine([...this.compiler.command, ...args]));
    this.lastRun = undefined;
    this.lastBuild = await this.compiler.compile(args, this.setting());
    return this.lastBuild;
  }

  /** A refused build is no error here: the steps that follow say whether it should have been. */
  async buildAndRun(prototype: string): Promise<void> {
    const name = prototype.toLowerCase();
    this.scratch.delete(name);
    const build = await this.compile(`${name}.li`);
    if (build.verdict.kind !== "built") return;
    if (!this.scratch.has(name)) {
      this.lastBuild = { ...build, verdict: { kind: "broken", what: "exited with code 0 but made no executable" } };
      return;
    }
    const command = [`./${name}`, ...this.programArguments];
    this.lastRun = await this.run(command, shellLine(command), build.run);
  }

  async evaluate(text: string): Promise<void> {
    this.save(mainPrototype(this.slots, this.statements, text));
    await this.buildAndRun("MAIN");
  }

  async runShell(line: string): Promise<void> {
    if (this.lastBuild?.verdict.kind === "broken" && !this.lastRun) return; // The next assertion reports the build.
    this.lastRun = seeThroughShell(await this.run(["/bin/sh", "-c", line], line));
  }

  /** The files and commands that repeat the scenario by hand. */
  recipe(): string {
    const files = [...this.scratch.written].map(([name, text]) => `--- ${name}\n${text}`);
    const input = this.input ? [`--- ${INPUT_FILE}\n${this.input}\n`] : [];
    return [...files, ...input, "--- commands", this.script()].join("\n");
  }

  script(): string {
    const exports = Object.entries(this.environment).map(([name, value]) => `export ${name}=${shellLine([value])}`);
    return [...exports, ...this.commands].join("\n");
  }

  private async run(command: readonly string[], shown: string, inProcess?: Build["run"]): Promise<Outcome> {
    this.commands.push(this.input ? `(${shown}) < ${INPUT_FILE}` : shown);
    this.acceptedEnding = undefined;
    return (inProcess ?? runCommand)(command, { ...this.setting(), input: this.input });
  }

  private setting(): Setting {
    return {
      cwd: this.scratch.path,
      env: { ...BASE_ENVIRONMENT, ...NO_CONFIGURATION, TMPDIR: this.temporary.path, ...this.environment },
      seconds: timeLimit(),
    };
  }
}
