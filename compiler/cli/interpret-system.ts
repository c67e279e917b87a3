/** This machine as an interpreted program sees it: its streams, files, commands and clock. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { constants } from "node:os";
import { getHeapStatistics } from "node:v8";
import { causeOf } from "../diagnostics/failure";
import { Fault } from "../interpreter/endings";
import {
  bytesOfText,
  type Files,
  type FileStatus,
  STANDARD_ERROR,
  type System,
} from "../interpreter/primitives/system";

/** Standard streams that are not this process's own. Each text has one unit for each byte. */
export interface Streams {
  readonly input: string;
  write(descriptor: number, bytes: string): void;
}

export interface Surroundings {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** The program's name, then its arguments. */
  readonly words: readonly string[];
  readonly streams?: Streams;
}

interface OpenFile {
  /** The operating system's descriptor. A standard stream that `Streams` stands for has none. */
  readonly real: number | undefined;
  readonly name: string;
  readonly appends?: boolean;
  offset: number;
  /** Node cannot move a descriptor, so after a seek each read and write names its position. */
  isPositioned?: boolean;
  /** What has been read ahead of the program. */
  unread: string;
}

const STANDARD_NAMES = ["the standard input", "the standard output", "the standard error"];
const BUFFER_SIZE = 8192;
/** Past this share of Node's heap, the program fails before Node does. */
const MOST_HEAP = 0.8;

const bufferOf = (bytes: string) => Buffer.from(bytes, "latin1");
const textOf = (bytes: string) => bufferOf(bytes).toString();

export class MachineSystem implements System, Files {
  readonly arguments: readonly string[];
  readonly variables = new Map<string, string>();
  readonly files = this;
  private readonly standard: readonly OpenFile[];
  private readonly opened = new Map<number, OpenFile>();
  /** One buffer serves all descriptors, so that what is written keeps its order. */
  private waiting = { descriptor: 0, bytes: "" };

  constructor(private readonly surroundings: Surroundings) {
    const { words, env, streams } = surroundings;
    this.arguments = words.map(bytesOfText);
    for (const [name, value] of Object.entries(env)) {
      if (value !== undefined) this.variables.set(bytesOfText(name), bytesOfText(value));
    }
    this.standard = STANDARD_NAMES.map((name, number) => {
      return { real: streams ? undefined : number, name, offset: 0, unread: (number === 0 && streams?.input) || "" };
    });
    this.standard.forEach((file, number) => this.opened.set(number, file));
  }

  write(descriptor: number, bytes: string): void {
    if (descriptor !== this.waiting.descriptor) this.flush();
    this.waiting.descriptor = descriptor;
    this.waiting.bytes += bytes;
    if (descriptor === STANDARD_ERROR || this.waiting.bytes.length >= BUFFER_SIZE) this.flush();
  }

  flush(): void {
    const { descriptor, bytes } = this.waiting;
    if (bytes === "") return;
    this.waiting = { descriptor, bytes: "" };
    const file = this.file(descriptor);
    const { real } = file;
    if (real === undefined) return this.surroundings.streams?.write(descriptor, bytes);
    for (let rest = bufferOf(bytes); rest.length > 0;) {
      const count = patiently(`write to ${file.name}`, () =>
        fs.writeSync(real, rest, 0, rest.length, positionOf(file)),
      );
      rest = rest.subarray(count);
      file.offset = file.appends ? fs.fstatSync(real).size : file.offset + count;
    }
  }

  read(descriptor: number, size: number): string {
    // Whoever is to answer must see the prompt first.
    this.flush();
    const file = this.file(descriptor);
    const { real } = file;
    if (file.unread === "" && real !== undefined) {
      file.unread = patiently(`read ${file.name}`, () => readFrom(real, size, positionOf(file)));
    }
    const bytes = file.unread.slice(0, size);
    file.unread = file.unread.slice(size);
    file.offset += bytes.length;
    return bytes;
  }

  /** Node has no `poll`, so this reads ahead through a second descriptor, which does not wait. */
  wouldWait(descriptor: number): boolean {
    const file = this.file(descriptor);
    if (file.unread !== "" || file.real === undefined || fs.fstatSync(file.real).isFile()) return false;
    const twin = attempt(() => fs.openSync(`/dev/fd/${file.real}`, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK));
    if (twin === undefined) return false;
    const ahead = attempt(() => readFrom(twin, 1, null));
    fs.closeSync(twin);
    file.unread = ahead ?? "";
    return ahead === undefined;
  }

  microseconds(): bigint {
    return BigInt(Math.floor((performance.timeOrigin + performance.now()) * 1000));
  }

  pause(): void {
    this.flush();
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    if (used > MOST_HEAP * limit) throw new Fault("memory", "Out of memory.");
  }

  open(path: string, mode: string): number {
    if (this.status(path, true)?.kind === "directory") return -1;
    const real = attempt(() => fs.openSync(this.absolute(path), mode.replace("b", "")));
    if (real === undefined) return -1;
    const appends = mode.startsWith("a");
    this.opened.set(real, { real, name: path, appends, offset: appends ? fs.fstatSync(real).size : 0, unread: "" });
    return real;
  }

  close(descriptor: number): void {
    this.flush();
    const file = this.opened.get(descriptor);
    if (file?.real === undefined || this.standard.includes(file)) return;
    this.opened.delete(descriptor);
    fs.closeSync(file.real);
  }

  /** A program need not close its files, and whoever runs it may go on. */
  closeAll(): void {
    this.waiting.bytes = "";
    for (const descriptor of [...this.opened.keys()]) this.close(descriptor);
  }

  seek(descriptor: number, offset: number): void {
    this.flush();
    const file = this.file(descriptor);
    const status = file.real === undefined ? undefined : fs.fstatSync(file.real);
    if (!status || status.isFIFO() || status.isSocket()) {
      throw new Fault("io", `cannot seek in ${file.name}: Illegal seek`);
    }
    if (offset < 0) throw new Fault("io", `cannot seek in ${file.name}: Invalid argument`);
    Object.assign(file, { offset, isPositioned: true, unread: "" });
  }

  offset(descriptor: number): number {
    this.flush();
    return this.file(descriptor).offset;
  }

  size(descriptor: number): number {
    this.flush();
    const { real } = this.file(descriptor);
    return real === undefined ? 0 : fs.fstatSync(real).size;
  }

  redirect(standard: number, descriptor?: number): void {
    this.close(standard);
    const { name } = this.standard[standard];
    this.opened.set(standard, descriptor === undefined ? this.standard[standard] : { ...this.file(descriptor), name });
    if (descriptor !== undefined) this.opened.delete(descriptor);
  }

  status(path: string, followsLinks: boolean): FileStatus | undefined {
    const found = attempt(() => (followsLinks ? fs.statSync : fs.lstatSync)(this.absolute(path)));
    if (!found) return undefined;
    const [accessed, modified, changed] = [found.atimeMs, found.mtimeMs, found.ctimeMs].map((time) =>
      Math.floor(time / 1000),
    );
    const kind = found.isDirectory() ? "directory" : found.isSymbolicLink() ? "link" : "file";
    return { kind, permissions: found.mode & 0o777, size: found.size, accessed, modified, changed };
  }

  currentFolder(): string {
    return patiently("find the current directory", () => fs.realpathSync.native(this.surroundings.cwd, "latin1"));
  }

  list(path: string): string[] | undefined {
    return attempt(() => fs.readdirSync(this.absolute(path), "latin1"));
  }

  makeFolder(path: string): boolean {
    return succeeds(() => fs.mkdirSync(this.absolute(path), 0o700));
  }

  remove(path: string): boolean {
    const isFolder = this.status(path, false)?.kind === "directory";
    return succeeds(() => (isFolder ? fs.rmdirSync : fs.unlinkSync)(this.absolute(path)));
  }

  rename(from: string, to: string): boolean {
    return succeeds(() => fs.renameSync(this.absolute(from), this.absolute(to)));
  }

  runCommand(command: string): number {
    this.flush();
    const files = STANDARD_NAMES.map((_, number) => this.file(number));
    const { status, signal, output } = spawnSync("/bin/sh", ["-c", textOf(command)], {
      cwd: this.surroundings.cwd,
      env: Object.fromEntries([...this.variables].map((pair) => pair.map(textOf))) as NodeJS.ProcessEnv,
      stdio: files.map(({ real }) => real ?? "pipe"),
      input: files[0].real === undefined ? bufferOf(files[0].unread) : undefined,
      maxBuffer: Infinity,
    });
    output?.forEach((printed, number) => printed && this.write(number, printed.toString("latin1")));
    return signal ? constants.signals[signal] : status === null ? -1 : status << 8;
  }

  private file(descriptor: number): OpenFile {
    const file = this.opened.get(descriptor);
    if (!file) throw new Fault("io", "cannot use a file: Bad file descriptor");
    return file;
  }

  private absolute(path: string): Buffer {
    return bufferOf(path === "" || path.startsWith("/") ? path : `${bytesOfText(this.surroundings.cwd)}/${path}`);
  }
}

function positionOf({ isPositioned, offset }: OpenFile): number | null {
  return isPositioned ? offset : null;
}

function readFrom(descriptor: number, size: number, position: number | null): string {
  const buffer = Buffer.alloc(size);
  return buffer.toString("latin1", 0, fs.readSync(descriptor, buffer, 0, size, position));
}

/** Tries again while a stream is not ready. `what` completes "cannot …". */
function patiently<Result>(what: string, action: () => Result): Result {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
        throw new Fault("io", `cannot ${what}: ${causeOf(error).replace(/^./, (first) => first.toUpperCase())}`);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function succeeds(action: () => void): boolean {
  return attempt(() => (action(), true)) ?? false;
}
