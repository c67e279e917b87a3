/** This worker's resident lisc. It is started when first needed, and replaced if it dies or has to be killed. */
import { type ChildProcess, fork } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { onCleanup } from "../cleanup";
import { killProcessGroup } from "../command";
import type { Reply, Request } from "./protocol";

let resident: { readonly child: ChildProcess; readonly kill: () => void } | undefined;

function start(env: NodeJS.ProcessEnv) {
  const options = { cwd: PACKAGE_ROOT, env, execArgv: [], detached: true, stdio: "ignore" as const };
  const child = fork(join(PACKAGE_ROOT, "bin", "resident.js"), options);
  // It must not keep the run from ending. While it works, the shell that waits for it does that.
  child.unref();
  child.channel?.unref();
  const kill = onCleanup(() => {
    resident = undefined;
    killProcessGroup(child.pid);
  });
  child.on("error", kill).on("exit", kill);
  return { child, kill };
}

/** `abandoned` aborts when nobody waits for the reply any more. The command, which may be endless, is then killed. */
export function askResident(request: Request, abandoned: AbortSignal): Promise<Reply> {
  const { child, kill } = (resident ??= start(request.env));
  return new Promise((resolve) => {
    const answer = (reply: Reply) => {
      child.off("message", answer).off("exit", died);
      abandoned.removeEventListener("abort", kill);
      resolve(reply);
    };
    const died = (code: number | null, signal: NodeJS.Signals) =>
      answer({ output: [], code: code ?? 128 + constants.signals[signal] });
    abandoned.addEventListener("abort", kill);
    child.on("message", answer).on("exit", died).send(request);
  });
}
