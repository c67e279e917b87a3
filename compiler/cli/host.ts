/** The world as a command sees it. The conformance run gives its own, and so calls `lisc` in process. */
export interface Host {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  stdout(text: string): void;
  stderr(text: string): void;
  /** Standard error is a terminal that can rewrite a line. */
  readonly isTerminal?: boolean;
  /** Standard error is a terminal that wants colour. */
  readonly isColoured?: boolean;
  /** Child processes may use this process's standard streams. */
  readonly ownsStreams?: boolean;
}

/** A subcommand: its arguments in, an exit code out. */
export type Command = (args: readonly string[], host: Host) => number | Promise<number>;
