/** Builds one random program in several ways, all of which must print the same. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { generateProgram } from "./programs";
import { type Files, inWorkspace, lisc, tally, TIME_LIMIT_MS } from "./workspace";

/** Each program ends within milliseconds, but the reference turns a few into endless loops. */
const REFERENCE_LIMIT_MS = 2000;

export function randomProgram(seed: number): Files {
  return generateProgram(seed, seed % 2 === 0);
}

function outcome(folder: string, name: string, env: NodeJS.ProcessEnv = {}): string {
  const options = {
    env: { ...process.env, ...env },
    encoding: "utf8",
    timeout: name === "main" ? REFERENCE_LIMIT_MS : TIME_LIMIT_MS,
  } as const;
  const { stdout, stderr, status, signal } = spawnSync(join(folder, name), options);
  return `${stdout}${stderr}exit ${status ?? signal}`;
}

/** Says what is wrong, if anything is. Even seeds are also given to the reference, if it is wanted and builds them. */
export function tryProgram(seed: number, usesReference: boolean): Promise<string | undefined> {
  return inWorkspace(randomProgram(seed), async (folder) => {
    for (const args of [
      ["-o", "checked"],
      ["-o", "boost", "-boost"],
    ]) {
      const { code, said } = await lisc(folder, ["main.li", "-strict", ...args]);
      if (code !== 0 || said !== "") return `lisc ${args.join(" ")} exited with ${code}: ${said}`;
    }
    const expected = outcome(folder, "checked");
    if (!expected.endsWith("exit 0")) return `the default build failed: ${expected}`;
    const others = new Map([
      ["-boost", outcome(folder, "boost")],
      ["the stress mode", outcome(folder, "checked", { LISC_GC_STRESS: "1" })],
    ]);
    if (usesReference && seed % 2 === 0) {
      spawnSync("lisaac", ["main.li", "-q", "-gcc", "-w"], { cwd: folder, timeout: TIME_LIMIT_MS });
      const theirs = existsSync(join(folder, "main")) && outcome(folder, "main");
      if (theirs && !theirs.endsWith("exit SIGTERM")) others.set("the reference", theirs);
      tally.comparedWithReference += Number(others.has("the reference"));
    }
    const [who, printed] = [...others].find(([, each]) => each !== expected) ?? [];
    return who && `${who} printed\n${printed}\nbut the default mode printed\n${expected}`;
  });
}
