/** The subcommands that the configuration's [Tools] section adds. */
import { delimiter } from "node:path";
import { Failure } from "../diagnostics/failure";
import { placeOf } from "../diagnostics/source";
import { loadConfiguration } from "../project/configuration";
import { splitWords } from "../toolchain/words";
import type { Host } from "./host";
import { execute } from "./run";

/** A tool may call lisc, and so itself. */
const DEEPEST_CALL = 8;

/** Answers undefined, at once, if the first argument names no tool. */
export function runConfiguredTool([name = "", ...args]: readonly string[], host: Host): Promise<number> | undefined {
  if (!/^\w[\w-]*$/.test(name)) return undefined;
  const configuration = loadConfiguration(host.env, host.cwd);
  const entry = configuration.entry("Tools", name);
  if (!entry) return undefined;
  const what = `the tool \`${name}\` (${placeOf(entry.keySpan)})`;
  const depth = (Number(host.env.LISC_TOOL_DEPTH) || 0) + 1;
  if (depth > DEEPEST_CALL) throw new Failure(`${what} is nested in ${DEEPEST_CALL} tools: does it call itself?`);
  const [program, ...leading] = splitWords(entry.value);
  if (!program) throw new Failure(`${what} names no program`);
  const env: NodeJS.ProcessEnv = { ...host.env, ...configuration.variables, LISC_TOOL_DEPTH: String(depth) };
  env.PATH = [configuration.folder("bin"), env.PATH].filter((each) => each).join(delimiter);
  return execute(configuration.commandOf(entry, program), [...leading, ...args], { ...host, env }, what);
}
