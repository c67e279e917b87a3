/** The exit codes of `lisc`, and the faults that have no place in a source. */
export const EXIT = {
  success: 0,
  /** The program, its project file or its data was refused. */
  rejected: 1,
  /** The command line is wrong, or the machine lacks something. */
  usage: 2,
  /** The C compiler failed, or lisc itself did. */
  internal: 3,
  interrupted: 130,
} as const;

/** Ends a command with a message and no stack trace. An empty message means that the cause is already printed. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.usage,
  ) {
    super(message);
  }
}

/** "no such file or directory" out of Node's "ENOENT: no such file or directory, open 'x'". */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
