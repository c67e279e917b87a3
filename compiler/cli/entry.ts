/** The installed command: `runLisc` on this process. */
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { EXIT } from "../diagnostics/failure";
import { runLisc } from "./main";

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

void runLisc(process.argv.slice(2), {
  cwd: process.cwd(),
  env: process.env,
  stdout: (text) => writeAll(1, text),
  stderr: (text) => writeAll(2, text),
  isColoured: isatty(2) && !process.env.NO_COLOR,
  ownsStreams: true,
}).then(
  (code) => (process.exitCode = code),
  () => (process.exitCode = EXIT.internal),
);
