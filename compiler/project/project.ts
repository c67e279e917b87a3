/** A project: its `make.lip` files, run with the slots that the compiler gives them. */
import { dirname, resolve, sep } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { EXIT, Failure } from "../diagnostics/failure";
import { type Span, textOf } from "../diagnostics/source";
import type { SlotNode } from "../syntax/tree";
import { COMPILER_FOLDER, packageVersion, ROOT_PROJECT_FILE } from "./installation";
import { type BuiltIn, Lip } from "./lip";
import { findProjectFile, type LipFile, loadProjectFiles } from "./lip-files";
import { type SearchFolder, searchFolder } from "./search-path";

/** What a project file can do to the world. Tools that only read sources give ones that do nothing. */
export interface ProjectEffects {
  print(text: string): void;
  /** Runs a shell command, and answers its exit code. */
  run(command: string): number;
  readLine(): string;
  /** Builds the generated C, as the variables now say. */
  buildExecutable(): void;
  printHelp(): void;
}

/** A public slot, which the command line offers as an option. */
export interface ProjectOption {
  readonly name: string;
  readonly argument?: { readonly name: string; readonly type: string };
  readonly description: string;
}

export class Project {
  readonly lip: Lip;
  /** What `path` has added, in order. */
  readonly folders: SearchFolder[] = [];

  constructor(
    private readonly cwd: string,
    effects: ProjectEffects,
    projectFile = findProjectFile(cwd),
  ) {
    const end = (code: number): never => {
      throw new Failure("", code);
    };
    const builtIns: Record<string, BuiltIn> = {
      path: { argument: "STRING", run: (path, span) => this.addPath(String(path), span) },
      run: { argument: "STRING", run: (command) => effects.run(String(command)) },
      exit: { run: () => end(EXIT.rejected) },
      die_with_code: { argument: "INTEGER", run: (code) => end(Number(code)) },
      get_integer: { run: () => Number.parseInt(effects.readLine(), 10) | 0 },
      get_string: { run: () => effects.readLine() },
      help_command: { run: () => effects.printHelp() },
      compiler_version: { run: () => effects.print(`lisc ${packageVersion()}\n`) },
      build_executable: { run: () => effects.buildExecutable() },
      refuse: {
        argument: "STRING",
        run: (message) => {
          throw new Failure(String(message));
        },
      },
    };
    this.lip = new Lip(loadProjectFiles(projectFile, cwd), new Map(Object.entries(builtIns)), (text) =>
      effects.print(text),
    );
    this.lip.set("lisaac", COMPILER_FOLDER + sep);
    this.lip.set("output_extension", ".c");
  }

  /** The slips that were repaired in its files. */
  get warnings(): Diagnostic[] {
    return this.lip.files.flatMap(({ parsed }) => parsed.diagnostics);
  }

  options(): ProjectOption[] {
    const slots = [...this.lip.methods.values()].filter((slot) => slot.section.kind === "Public");
    return slots.map((slot) => {
      const parameter = slot.parameters[0]?.[0];
      const argument = parameter && { name: parameter.name.text, type: textOf(parameter.type.span) };
      return { name: slot.selector, argument, description: this.commentOf(slot) };
    });
  }

  private fileOf({ source }: Span): LipFile | undefined {
    return this.lip.files.find((file) => file.parsed.source === source);
  }

  private commentOf({ span, signatureSpan, body }: SlotNode): string {
    const isBetween = ({ start }: Span) => start >= signatureSpan.end && start < (body?.span.start ?? span.end);
    const comments = this.fileOf(span)?.parsed.comments.filter(isBetween) ?? [];
    return comments.map((comment) => textOf(comment).replace(/^\/\/\s*/, "")).join(" ");
  }

  /**
   * A path is relative to the project file that names it. One from the command line is relative to the current folder.
   */
  private addPath(written: string, span: Span): void {
    const file = this.fileOf(span)?.path ?? ROOT_PROJECT_FILE;
    const base = file === ROOT_PROJECT_FILE ? this.cwd : dirname(file);
    this.folders.push(searchFolder(written, (path) => resolve(base, path)));
  }
}
