/** What the page and its worker say to each other. */

/** The folder in which a program is built and run. */
export const HOME = "/work";

export interface TrialFile {
  readonly path: string;
  readonly text: string;
}

/** A program with all that it needs to run. */
export interface Trial {
  /** The sources, and any other file that the program may read. */
  readonly files: readonly TrialFile[];
  /** The compiler's first argument: the main prototype's file, or a project file that names it. */
  readonly main: string;
  readonly flags: readonly string[];
  readonly input?: string;
  readonly arguments?: readonly string[];
  readonly variables?: Readonly<Record<string, string>>;
}

/** The library, the root project file and the version, by their paths in the package. */
export type Installation = Readonly<Record<string, string>>;

/** A diagnostic or a failure, at its place in one of the trial's files. */
export interface Remark {
  readonly path: string;
  readonly start: number;
  readonly end: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

export type Verdict =
  | { readonly kind: "exit"; readonly code: number; readonly failure?: string }
  | { readonly kind: "rejected"; readonly phase: string; readonly code: string }
  /** The compiler ended with this exit code and made no program, because of an option or of the project file. */
  | { readonly kind: "not built"; readonly code: number }
  /** `reason` is a sentence. */
  | { readonly kind: "stopped"; readonly reason: string };

export interface Report {
  readonly verdict: Verdict;
  /** What the compiler and the project file printed. */
  readonly buildOutput: string;
  readonly output: string;
  /** The files that the program made or changed. */
  readonly written: readonly TrialFile[];
  /** The compiler's diagnostics, then the program's standard error. */
  readonly messages: string;
  readonly remarks: readonly Remark[];
  /** The codes of the warnings. */
  readonly warnings: readonly string[];
  readonly c?: string;
  readonly executable?: string;
}

export type Request = { readonly installation: Installation } | { readonly trial: Trial };

/** A program's output is sent while it runs, so that it is kept if the reader stops the worker. */
export type Reply = { readonly outputSoFar: string } | { readonly report: Report };

/** `main` may lack its ending, and its folder if the project searches that. */
export function mainFileOf({ files, main }: Pick<Trial, "files" | "main">): TrialFile | undefined {
  const name = /\.lip?$/i.test(main) ? main : `${main}.li`;
  return files.find(({ path }) => path === name) ?? files.find(({ path }) => path.endsWith(`/${name}`));
}

/** Words as a shell would read them back. */
export function lineOf(words: readonly string[]): string {
  return words.map((word) => (/^[\w./=,:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`)).join(" ");
}

export function stopped(reason: string, output = ""): Report {
  const verdict = { kind: "stopped", reason } as const;
  return { verdict, buildOutput: "", output, written: [], messages: "", remarks: [], warnings: [] };
}
