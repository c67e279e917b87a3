/** The installed command: `runLisc` on this process. */
import { fstatSync, writeSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../compile";
import { EXIT } from "../diagnostics/failure";
import { PACKAGE_ROOT } from "../project/installation";
import { OUTLINES_FILE, outlinesText } from "../project/library-outlines";
import {
  forgetParsedLibrary,
  libraryFiles,
  readSource,
  replaceLibrarySource,
  SearchPath,
} from "../project/search-path";
import { writeWhole } from "../toolchain/files";
import { report, runLisc } from "./main";

// For the conformance run and the mutation command, which build in process.
export { forgetParsedLibrary, replaceLibrarySource, report, runLisc };

/** Loaded only when it is asked for, so that a build starts quickly. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const loadInterpreter = () => require("./interpret") as typeof import("./interpret");

/** Unbuffered, so that our text stays in order with that of the commands that we start. */
function writeAll(descriptor: number, text: string): void {
  let bytes = Buffer.from(text);
  while (bytes.length > 0) {
    try {
      bytes = bytes.subarray(writeSync(descriptor, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, such as `head`, is no fault.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
    }
  }
}

export async function main(): Promise<void> {
  process.exitCode = await runLisc(process.argv.slice(2), {
    cwd: process.cwd(),
    env: process.env,
    stdout: (text) => writeAll(1, text),
    stderr: (text) => writeAll(2, text),
    get isTerminal() {
      return process.env.TERM !== "dumb" && isErrorOnTerminal();
    },
    get isColoured() {
      return !process.env.NO_COLOR && isErrorOnTerminal();
    },
    ownsStreams: true,
  }).catch(() => EXIT.internal);
}

/**
 * For the bundler: saves the library's outlines, then runs most of the compiler once, so that V8 has bytecode to save.
 */
export function warmUp(): void {
  writeWhole(OUTLINES_FILE, outlinesText(libraryFiles().map((path) => readSource(path, PACKAGE_ROOT))));
  void runLisc(["-help"], { cwd: "/", env: {}, stdout() {}, stderr() {} });
  const search = new SearchPath([], PACKAGE_ROOT);
  const main = search.prefer(join(PACKAGE_ROOT, "examples", "word_count.li"));
  compile(search, main, { debugLevel: 15, isOptimized: false, isStrict: false, hasLines: false });
}

/** `node:tty` would load the whole of Node's streams for this one question. */
function isErrorOnTerminal(): boolean {
  return fstatSync(2).isCharacterDevice() && process.stderr.isTTY;
}
