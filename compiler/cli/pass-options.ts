/** The options that steer the passes, or show their work. */
import { Failure } from "../diagnostics/failure";
import { printProgram } from "../ir/print";
import { INLINING_LEVELS } from "../passes/inlining";
import { PASS_NAMES, type PassOptions } from "../passes/passes";
import type { Lip } from "../project/lip";
import type { Host } from "./host";

export function passOptionsOf(lip: Lip, host: Pick<Host, "env" | "stdout">): PassOptions {
  const amount = lip.text("inlining");
  const inlining = INLINING_LEVELS.find((level) => level === amount);
  if (!inlining) throw new Failure(`-inline takes one of ${INLINING_LEVELS.join(", ")}, not "${amount}"`);
  const named = lip.text("shown_pass");
  const shown = named === "last" ? PASS_NAMES.at(-1) : named;
  if (shown && !PASS_NAMES.includes(shown)) {
    throw new Failure(`there is no pass "${shown}": they are ${PASS_NAMES.join(", ")}`);
  }
  return {
    inlining,
    verifies: host.env.LISC_VERIFY === "1",
    afterPass: shown ? (name, program) => name === shown && host.stdout(printProgram(program)) : undefined,
  };
}
