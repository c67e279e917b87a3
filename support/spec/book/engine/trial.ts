/** What the page and its worker say to each other. */

export interface TrialFile {
  readonly path: string;
  readonly text: string;
}

/** A program with all that it needs to run. */
export interface Trial {
  /** The sources, and any other file that the program may read. */
  readonly files: readonly TrialFile[];
  /** The path of the main prototype's file. */
  readonly main: string;
  readonly flags: readonly string[];
  readonly input?: string;
  readonly arguments?: readonly string[];
  readonly variables?: Readonly<Record<string, string>>;
}

/** The library's texts, by their paths from the compiler's folder. */
export type Library = Readonly<Record<string, string>>;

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
  /** `reason` is a sentence. */
  | { readonly kind: "stopped"; readonly reason: string };

export interface Report {
  readonly verdict: Verdict;
  readonly output: string;
  /** The compiler's diagnostics, then the program's standard error. */
  readonly messages: string;
  readonly remarks: readonly Remark[];
  /** The codes of the warnings. */
  readonly warnings: readonly string[];
  readonly c?: string;
}

export type Request = { readonly library: Library } | { readonly trial: Trial };

/** A program's output is sent while it runs, so that it is kept if the reader stops the worker. */
export type Reply = { readonly outputSoFar: string } | { readonly report: Report };

export interface Settings {
  readonly debugLevel: number;
  readonly isOptimized: boolean;
  readonly isStrict: boolean;
}

export const KNOWN_FLAGS = "-boost, -no_debug, -debug N and -strict";

/** What the root project file makes of these options. Undefined if one is not among `KNOWN_FLAGS`. */
export function settingsOf(flags: readonly string[]): Settings | undefined {
  const settings = { debugLevel: 15, isOptimized: false, isStrict: false };
  const rest = [...flags];
  for (let flag = rest.shift(); flag !== undefined; flag = rest.shift()) {
    if (flag === "-boost") Object.assign(settings, { debugLevel: 0, isOptimized: true });
    else if (flag === "-no_debug") settings.debugLevel = 0;
    else if (flag === "-strict") settings.isStrict = true;
    else if (flag === "-debug" && /^([1-9]|1\d|20)$/.test(rest[0] ?? "")) settings.debugLevel = Number(rest.shift());
    else if (flag !== "-q") return undefined;
  }
  return settings;
}

export function stopped(reason: string, output = ""): Report {
  return { verdict: { kind: "stopped", reason }, output, messages: "", remarks: [], warnings: [] };
}
