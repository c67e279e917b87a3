/** A scratch folder with one case's files, and lisc run in it. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { runLisc } from "../compiler/cli/main";
import { NO_CONFIGURATION } from "../support/no-configuration";

export type Files = Readonly<Record<string, string>>;

export const TIME_LIMIT_MS = 60_000;

/** How far the cases got, which shows whether a run tested anything. */
export const tally = { built: 0, comparedWithReference: 0 };

export async function inWorkspace<Result>(files: Files, use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "lisc-fuzz-"));
  try {
    writeFiles(folder, files);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A hang becomes an exception. */
export async function lisc(
  cwd: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv = {},
): Promise<{ code: number; said: string }> {
  let said = "";
  const hear = (text: string) => void (said += text);
  const host = {
    cwd,
    env: { ...process.env, ...NO_CONFIGURATION, LISC_TRACE: "1", ...env },
    stdout: hear,
    stderr: hear,
  };
  const code = await (runInNewContext(
    "start()",
    { start: () => runLisc(args, host) },
    { timeout: TIME_LIMIT_MS },
  ) as Promise<number>);
  return { code, said };
}
