/**
 * The world outside a program, which whoever runs the interpreter provides. Every text here has one unit for each byte.
 * A method that cannot do its work throws a `Fault` of kind `io`.
 */

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;

export interface System {
  /** The program's name, then its arguments. */
  readonly arguments: readonly string[];
  readonly variables: Map<string, string>;
  /** To a standard stream or an open file. It may wait in a buffer until `flush`. */
  write(descriptor: number, bytes: string): void;
  flush(): void;
  /** At most `size` bytes, and none only at the end. `name` is for a failure's message. */
  read(descriptor: number, size: number, name: string): string;
  wouldWait(descriptor: number): boolean;
  /** Since the start of 1970. */
  microseconds(): bigint;
  /** Called between steps, now and then. It may throw a `Fault` of kind `memory`. */
  pause(): void;
  /** Absent where there are none, as in a browser. */
  readonly files?: Files;
}

export interface FileStatus {
  readonly kind: "file" | "directory" | "link";
  readonly permissions: number;
  readonly size: number;
  /** In seconds since the start of 1970. */
  readonly accessed: number;
  readonly modified: number;
  readonly changed: number;
}

export interface Files {
  /** A descriptor, or -1. `mode` is as for C's fopen. */
  open(path: string, mode: string): number;
  close(descriptor: number): void;
  seek(descriptor: number, offset: number): void;
  offset(descriptor: number): number;
  size(descriptor: number): number;
  /** Makes a standard stream stand for an open file, or, without one, for what it was at first. */
  redirect(standard: number, descriptor?: number): void;
  status(path: string, followsLinks: boolean): FileStatus | undefined;
  currentFolder(): string;
  list(path: string): string[] | undefined;
  makeFolder(path: string): boolean;
  remove(path: string): boolean;
  rename(from: string, to: string): boolean;
  /** Runs a shell command, and answers its status as C's `system` does. */
  runCommand(command: string): number;
}

export function bytesOfText(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** A system with no files and no clock to wait for, which keeps what the program prints. */
export class ClosedSystem implements System {
  readonly arguments = ["main"];
  readonly variables = new Map<string, string>();
  output = "";
  errors = "";

  constructor(private input = "") {}

  write(descriptor: number, bytes: string): void {
    if (descriptor === STANDARD_ERROR) this.errors += bytes;
    else this.output += bytes;
  }

  read(_descriptor: number, size: number): string {
    const bytes = this.input.slice(0, size);
    this.input = this.input.slice(size);
    return bytes;
  }

  microseconds(): bigint {
    return BigInt(Date.now()) * 1000n;
  }

  wouldWait(): boolean {
    return false;
  }

  flush(): void {}

  pause(): void {}
}
