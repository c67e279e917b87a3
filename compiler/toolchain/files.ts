/** Writing files so that a reader, a crash or a second writer never meets half of one. */
import {
  closeSync,
  copyFileSync,
  mkdtempSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { causeOf, Failure } from "../diagnostics/failure";

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

function replaceFile(path: string, fill: (temporary: string) => void): void {
  const temporary = join(
    dirname(path),
    `.${basename(path).slice(0, 100)}.${process.pid}.${Math.random().toString(36).slice(2)}`,
  );
  try {
    fill(temporary);
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error instanceof Failure ? error : new Failure(`cannot write ${path}: ${causeOf(error)}`);
  }
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  replaceFile(path, (temporary) => writeFileSync(temporary, content));
}

export function copyWhole(from: string, to: string): void {
  replaceFile(to, (temporary) => copyFileSync(from, temporary));
}

/** Refuses to go on if the path holds something that we did not make, which `isOurs` tells by its first bytes. */
export function refuseToOverwrite(path: string, what: string, isOurs: (start: string) => boolean, option = "-o"): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || (stats.isFile() && (stats.size === 0 || isOurs(firstBytes(path))))) return;
  throw new Failure(
    `${basename(path)} exists and is not ${what}, so it is left alone: choose another name with ${option}`,
  );
}

function firstBytes(path: string): string {
  const buffer = Buffer.alloc(64);
  const descriptor = openSync(path, "r");
  try {
    return buffer.toString("latin1", 0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}

export function makeScratchFolder(env: NodeJS.ProcessEnv): string {
  const parent = env.TMPDIR || tmpdir();
  try {
    return mkdtempSync(join(parent, "lisc-"));
  } catch (error) {
    throw new Failure(`cannot make a scratch folder in ${parent}: ${causeOf(error)}`);
  }
}
