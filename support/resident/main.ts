/** The resident lisc: a process that carries out one command after another, as if it had been started for each. */
import { loadSeparateBundle } from "../../compiler/cli/bundles";
import type { Reply, Request } from "./protocol";

const { runLisc } = loadSeparateBundle<typeof import("../../compiler/cli/entry")>("in-process");

async function carryOut({ args, cwd, env }: Request): Promise<Reply> {
  // Cucumber and the steps, which `lisc spec` runs, look at the process and not at the host.
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  const output: Reply["output"][number][] = [];
  const writer = (descriptor: 1 | 2) => (text: string) => void output.push({ descriptor, text });
  return { output, code: await runLisc(args, { cwd, env, stdout: writer(1), stderr: writer(2) }) };
}

process.on("message", async (request: Request) => process.send?.(await carryOut(request)));
process.on("disconnect", () => process.exit());
