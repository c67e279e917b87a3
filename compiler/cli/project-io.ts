/** What a project file's `run`, `get_integer` and `get_string` do to the world. */
import { spawnSync } from "node:child_process";
import { readSync } from "node:fs";
import { EXIT, Failure } from "../diagnostics/failure";
import type { Host } from "./host";

const LINE_FEED = 10;

/** Answers the command's exit code. */
export function runInShell(command: string, host: Host): number {
  const stdio = host.ownsStreams ? "inherit" : "pipe";
  const result = spawnSync(command, { shell: true, cwd: host.cwd, env: host.env, encoding: "utf8", stdio });
  host.stdout(result.stdout ?? "");
  host.stderr(result.stderr ?? "");
  return result.status ?? EXIT.rejected;
}

/** Reads byte by byte, so that the rest of the input is left to the program that `lisc run` starts. */
export function readInputLine(host: Host): string {
  const line: number[] = [];
  const byte = Buffer.alloc(1);
  while (host.ownsStreams && readSync(0, byte) === 1) {
    if (byte.readUInt8() === LINE_FEED) return Buffer.from(line).toString().replace(/\r$/, "");
    line.push(byte.readUInt8());
  }
  if (line.length === 0) throw new Failure("the project file asks for input, and there is none left", EXIT.rejected);
  return Buffer.from(line).toString();
}
