/** Builds one random program in several ways, all of which must print the same. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { layoutProgram } from "./layouts";
import { generateProgram } from "./portable";
import { type Files, inWorkspace, lisc, tally, TIME_LIMIT_MS } from "./workspace";

/** Each program ends within milliseconds, but the reference turns a few into endless loops. */
const REFERENCE_LIMIT_MS = 2000;

const BUILDS = [
  ["-o", "checked"],
  ["-o", "boost", "-boost"],
];

const isPortable = (seed: number) => seed % 2 === 0;

/** One in four comes with what it must print. */
export function randomProgram(seed: number): { files: Files; expected?: string } {
  return seed % 4 === 3 ? layoutProgram(seed) : { files: generateProgram(seed, isPortable(seed)) };
}

/** Says what is wrong, if anything is. Even seeds are also given to the reference, if it is wanted and builds them. */
export async function tryProgram(seed: number, usesReference: boolean): Promise<string | undefined> {
  const { files, expected } = randomProgram(seed);
  return inWorkspace(files, async (folder) => {
    for (const args of BUILDS) {
      const { code, said } = await lisc(folder, ["main.li", "-strict", ...args]);
      if (code !== 0 || said !== "") return `lisc ${args.join(" ")} exited with ${code}: ${said}`;
    }
    const checked = outcome(join(folder, "checked"));
    if (!checked.endsWith("exit 0")) return `the default build failed: ${checked}`;
    const others = {
      "the model": expected && `${expected}exit 0`,
      "-boost": outcome(join(folder, "boost")),
      "the stress mode": outcome(join(folder, "checked"), { LISC_GC_STRESS: "1" }),
      "the reference": usesReference && isPortable(seed) ? referenceOutcome(folder) : undefined,
    };
    const [who, printed] = Object.entries(others).find(([, each]) => each !== undefined && each !== checked) ?? [];
    return who && `${who} printed\n${printed}\nbut the default mode printed\n${checked}`;
  });
}

function outcome(program: string, env: NodeJS.ProcessEnv = {}, timeout = TIME_LIMIT_MS): string {
  const options = { env: { ...process.env, ...env }, encoding: "utf8", timeout } as const;
  const { stdout, stderr, status, signal } = spawnSync(program, options);
  return `${stdout}${stderr}exit ${status ?? signal}`;
}

/** Undefined if the reference is absent, or makes no program that ends. */
function referenceOutcome(folder: string): string | undefined {
  spawnSync("lisaac", ["main.li", "-q", "-gcc", "-w"], { cwd: folder, timeout: TIME_LIMIT_MS });
  if (!existsSync(join(folder, "main"))) return undefined;
  const printed = outcome(join(folder, "main"), {}, REFERENCE_LIMIT_MS);
  if (printed.endsWith("exit SIGTERM")) return undefined;
  tally.comparedWithReference++;
  return printed;
}
