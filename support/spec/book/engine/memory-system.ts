/** The world of a program in a browser: a folder that lives in memory, and lasts for one run. */
import { posix } from "node:path";
import { textOfBytes } from "../../../../compiler/diagnostics/source";
import { Fault, NeedsC } from "../../../../compiler/interpreter/endings";
import {
  bytesOfText,
  type Files,
  type FileStatus,
  STANDARD_ERROR,
  STANDARD_OUTPUT,
  type System,
} from "../../../../compiler/interpreter/primitives/system";
import { HOME, type Trial, type TrialFile } from "./trial";

/** A file, or a folder if it has no bytes. */
interface Entry {
  bytes?: string;
  modified: number;
}

interface OpenFile {
  readonly entry: Entry;
  readonly appends?: boolean;
  offset: number;
}

/** A page that had to show more would no longer answer. */
export const MOST_OUTPUT = 200_000;
const MOST_WRITTEN = 20_000_000;
const MOST_FILES_SHOWN = 20;
const MOST_OF_A_FILE_SHOWN = 2000;

export class TooMuchOutput extends Error {}

const now = () => Math.floor(Date.now() / 1000);

export class MemorySystem implements System, Files {
  readonly arguments: readonly string[];
  readonly variables: Map<string, string>;
  readonly files: Files = this;
  private readonly entries = new Map<string, Entry>();
  private readonly standard: readonly OpenFile[];
  private readonly opened: Map<number, OpenFile>;
  private written = 0;

  constructor(
    private readonly trial: Trial,
    executable: string,
    private readonly onPause: () => void,
  ) {
    this.arguments = [`./${executable}`, ...(trial.arguments ?? [])].map(bytesOfText);
    this.variables = new Map(Object.entries(trial.variables ?? {}).map(([name, text]) => [name, bytesOfText(text)]));
    this.standard = [trial.input ?? "", "", ""].map((text, descriptor) => {
      return { entry: { bytes: bytesOfText(text), modified: now() }, appends: descriptor > 0, offset: 0 };
    });
    this.opened = new Map(this.standard.entries());
    for (const { path, text } of trial.files) {
      let place = absolute(bytesOfText(path));
      this.entries.set(place, { bytes: bytesOfText(text), modified: now() });
      while (place !== "/") this.entries.set((place = posix.dirname(place)), { modified: now() });
    }
  }

  get output(): string {
    return this.standard[STANDARD_OUTPUT].entry.bytes ?? "";
  }

  get errors(): string {
    return this.standard[STANDARD_ERROR].entry.bytes ?? "";
  }

  /** The start of each file that the program has made or changed. */
  writtenFiles(): TrialFile[] {
    const given = new Map(this.trial.files.map(({ path, text }) => [absolute(bytesOfText(path)), bytesOfText(text)]));
    const written = [...this.entries].flatMap(([path, { bytes }]) => {
      if (bytes === undefined || bytes === given.get(path)) return [];
      return { path: textOfBytes(posix.relative(HOME, path)), text: textOfBytes(bytes.slice(0, MOST_OF_A_FILE_SHOWN)) };
    });
    return written.slice(0, MOST_FILES_SHOWN);
  }

  write(descriptor: number, bytes: string): void {
    const file = this.file(descriptor);
    const old = file.entry.bytes ?? "";
    const start = file.appends ? old.length : file.offset;
    this.written += bytes.length + Math.max(0, start - old.length);
    if (this.written > MOST_WRITTEN) throw new Fault("io", "cannot write to a file: No space left on device");
    file.offset = start + bytes.length;
    file.entry.bytes =
      start === old.length ? old + bytes : old.slice(0, start).padEnd(start, "\0") + bytes + old.slice(file.offset);
    file.entry.modified = now();
    if (this.output.length + this.errors.length > MOST_OUTPUT) throw new TooMuchOutput();
  }

  read(descriptor: number, size: number): string {
    const file = this.file(descriptor);
    const bytes = (file.entry.bytes ?? "").slice(file.offset, file.offset + size);
    file.offset += bytes.length;
    return bytes;
  }

  flush(): void {}

  wouldWait(): boolean {
    return false;
  }

  microseconds(): bigint {
    return BigInt(Math.floor((performance.timeOrigin + performance.now()) * 1000));
  }

  pause(): void {
    this.onPause();
  }

  open(path: string, mode: string): number {
    if (!mode.startsWith("r") && this.isFree(path)) this.entries.set(absolute(path), { bytes: "", modified: now() });
    const entry = this.entryAt(path);
    if (entry?.bytes === undefined) return -1;
    if (mode.startsWith("w")) entry.bytes = "";
    const appends = mode.startsWith("a");
    // The lowest that is free, as on a real system.
    let descriptor = 0;
    while (this.opened.has(descriptor)) descriptor++;
    this.opened.set(descriptor, { entry, appends, offset: appends ? entry.bytes.length : 0 });
    return descriptor;
  }

  close(descriptor: number): void {
    if (descriptor >= this.standard.length) this.opened.delete(descriptor);
  }

  seek(descriptor: number, offset: number): void {
    if (offset < 0) throw new Fault("io", "cannot seek in a file: Invalid argument");
    this.file(descriptor).offset = offset;
  }

  offset(descriptor: number): number {
    return this.file(descriptor).offset;
  }

  size(descriptor: number): number {
    return this.file(descriptor).entry.bytes?.length ?? 0;
  }

  redirect(standard: number, descriptor?: number): void {
    this.opened.set(standard, descriptor === undefined ? this.standard[standard] : this.file(descriptor));
  }

  status(path: string): FileStatus | undefined {
    const entry = this.entryAt(path);
    if (!entry) return undefined;
    const { bytes, modified } = entry;
    const times = { accessed: modified, modified, changed: modified };
    return bytes === undefined
      ? { kind: "directory", permissions: 0o755, size: 0, ...times }
      : { kind: "file", permissions: 0o644, size: bytes.length, ...times };
  }

  currentFolder(): string {
    return HOME;
  }

  list(path: string): string[] | undefined {
    if (this.status(path)?.kind !== "directory") return undefined;
    const inside = [...this.entries.keys()].filter((each) => each !== "/" && posix.dirname(each) === absolute(path));
    return inside.map((each) => posix.basename(each));
  }

  makeFolder(path: string): boolean {
    const isFree = this.isFree(path);
    if (isFree) this.entries.set(absolute(path), { modified: now() });
    return isFree;
  }

  remove(path: string): boolean {
    return this.entryAt(path) !== undefined && !this.list(path)?.length && this.entries.delete(absolute(path));
  }

  rename(from: string, to: string): boolean {
    const [source, target] = [from, to].map(absolute);
    const kind = this.status(from)?.kind;
    if (!kind || source === target || target.startsWith(`${source}/`)) return kind !== undefined && source === target;
    if (!this.isFree(to) && !(this.status(to)?.kind === kind && this.remove(to))) return false;
    for (const [path, entry] of [...this.entries]) {
      if (path !== source && !path.startsWith(`${source}/`)) continue;
      this.entries.delete(path);
      this.entries.set(target + path.slice(source.length), entry);
    }
    return true;
  }

  runCommand(): number {
    throw new NeedsC("runs a command");
  }

  private entryAt(path: string): Entry | undefined {
    return path === "" ? undefined : this.entries.get(absolute(path));
  }

  /** Could a file or a folder be made there? */
  private isFree(path: string): boolean {
    return path !== "" && !this.entryAt(path) && this.status(posix.dirname(absolute(path)))?.kind === "directory";
  }

  private file(descriptor: number): OpenFile {
    const file = this.opened.get(descriptor);
    if (!file) throw new Fault("io", "cannot use a file: Bad file descriptor");
    return file;
  }
}

function absolute(path: string): string {
  return posix.resolve(HOME, path);
}
