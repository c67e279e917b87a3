/** A process that runs scenarios on one subject, with one mutant on or none. It stays, so that V8 stays warm. */
import { createHash } from "node:crypto";
import { constants, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { join } from "node:path";
import type { Pickle } from "@cucumber/messages";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import { onCleanup } from "../../cleanup";
import { type Feature, parseFeature } from "../../spec/features";
import type { SpecWorld } from "../../world";
import { isDangerousExecutable } from "./harm";
import { ACTIVE_VARIABLE, MOST_MUTANTS, REACHED_VARIABLE } from "./instrument-c";
import type { Subject } from "./mutant";
import { StepsRunner } from "./steps-runner";
import type { Switches } from "./switches";

export interface Request {
  readonly path: string;
  /** Its place among the feature's cases. */
  readonly index: number;
  readonly cc: string;
  readonly seconds: number;
  /** `isParser`: the library has to be read again. */
  readonly mutant?: { readonly id: number; readonly isParser: boolean };
  /** If the scenario's build comes out as this, the program need not be run. */
  readonly soundBuild?: string;
}

export interface Reply {
  readonly status: "PASSED" | "SKIPPED" | "FAILED";
  readonly reason?: string;
  /** With no mutant on: a bit for each that would have made a difference, in base 64. */
  readonly reached?: string;
  /** A digest of what the scenario built, if it built once. */
  readonly build?: string;
  readonly isDangerous?: boolean;
}

/** Its first message: the mutants that take effect when the bundle is loaded. */
export interface Greeting {
  readonly atLoad: readonly number[];
}

type Lisc = typeof import("../../../compiler/cli/entry");

/** Ends a scenario that can tell nothing about the mutant. */
class NoNeedToRun extends Error {}

const subject = process.argv[2] as Subject;
const load = createRequire(__filename);
const switches: Switches = { active: -1, reached: new Uint8Array(MOST_MUTANTS) };
const features = new Map<string, Feature>();
const reachedFile = join(__dirname, `reached-${process.pid}`);

/** Loads the subject, and has the steps call it in place of the usual bundle. */
function loadSubject(): Lisc {
  const path = join(__dirname, "lisc.js");
  delete load.cache[path];
  const lisc = load(path) as Lisc;
  lisc.loadInterpreter();
  return lisc;
}

function use(lisc: Lisc): void {
  const path = join(PACKAGE_ROOT, "dist", "in-process.js");
  load.cache[path] = Object.assign(new Module(path), { exports: lisc, loaded: true });
}

function reachedIds(bytes: Uint8Array): number[] {
  const ids = [];
  for (let id = bytes.indexOf(1); id >= 0; id = bytes.indexOf(1, id + 1)) ids.push(id);
  return ids;
}

function packed(bytes: Uint8Array): string {
  const ids = reachedIds(bytes);
  const bits = Buffer.alloc(((ids.at(-1) ?? 0) >> 3) + 1);
  for (const id of ids) bits[id >> 3] |= 1 << (id & 7);
  return bits.toString("base64");
}

/** Tells `onBuild` of each build, before anything runs it. */
function watchBuilds(world: SpecWorld, onBuild: (digest: string, isDangerous: boolean) => void): void {
  const compile = world.compile.bind(world);
  world.compile = async (...args) => {
    const build = await compile(...args);
    const made = readdirSync(world.scratch.path, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && statSync(join(entry.parentPath, entry.name)).mode & constants.S_IXUSR)
      .map(({ parentPath, name }) => ({ name, bytes: readFileSync(join(parentPath, name)) }));
    const hash = createHash("sha256").update(JSON.stringify([build.verdict, build.stdout, build.stderr]));
    for (const { name, bytes } of made) hash.update(name).update(bytes);
    onBuild(
      hash.digest("base64"),
      made.some(({ bytes }) => isDangerousExecutable(bytes)),
    );
    return build;
  };
}

async function answer(runner: StepsRunner, { path, index, cc, seconds, mutant, soundBuild }: Request): Promise<Reply> {
  const feature = features.get(path) ?? parseFeature(readFileSync(path, "utf8"), path);
  features.set(path, feature);
  const { pickle } = feature.cases[index];
  const isInC = subject === "runtime";
  const builds: string[] = [];
  let isDangerous = false;
  process.env.LISAAC_TIME_LIMIT = String(seconds);
  switches.reached.fill(0);
  if (isInC && !mutant) writeFileSync(reachedFile, switches.reached);
  const result = await runner.run({ feature: feature.node, comments: [] }, pickle, (world) => {
    const own = mutant ? { [ACTIVE_VARIABLE]: String(mutant.id) } : { [REACHED_VARIABLE]: reachedFile };
    Object.assign(world.environment, { CC: cc }, isInC && own);
    watchBuilds(world, (digest, reachesOut) => {
      builds.push(digest);
      isDangerous ||= reachesOut;
      if (mutant && (reachesOut || digest === soundBuild)) throw new NoNeedToRun();
    });
  });
  if (result.status === "FAILED") {
    if (result.error instanceof NoNeedToRun) return { status: "SKIPPED" };
    return {
      status: "FAILED",
      reason: String(result.error)
        .replace(/^AssertionError: /, "")
        .split("\n")[0],
    };
  }
  // Only scenarios that pass are tried. The interpreter skips a program that it cannot run, so a fault can look like that.
  if (mutant) return result.status === "SKIPPED" ? { status: "FAILED", reason: "It is no longer run." } : result;
  const reached = packed(isInC ? readFileSync(reachedFile) : switches.reached);
  return { ...result, reached, isDangerous, build: buildsOnce(pickle, builds) ? builds[0] : undefined };
}

/** A written control is a build too, and a step may look at other files than the executable. */
function buildsOnce({ steps }: Pickle, builds: readonly string[]): boolean {
  return builds.length === 1 && !steps.some(({ text }) => /in place of|accepted without|exist$|^the file/.test(text));
}

async function main(): Promise<void> {
  Object.assign(globalThis, { mutationSwitches: switches });
  const runner = await StepsRunner.start({ isInterpreted: subject === "interpreter" });
  const usual = loadSubject();
  const atLoad = reachedIds(switches.reached);
  let current: Request["mutant"];
  use(usual);
  onCleanup(() => rmSync(reachedFile, { force: true }));
  process.on("disconnect", () => process.exit());
  process.on("message", async (request: Request) => {
    const { mutant } = request;
    if (mutant?.id !== current?.id && subject !== "runtime") {
      switches.active = mutant?.id ?? -1;
      if (mutant?.isParser || current?.isParser) usual.forgetParsedLibrary();
      current = mutant;
      try {
        use(mutant && atLoad.includes(mutant.id) ? loadSubject() : usual);
      } catch (error) {
        return process.send?.({ status: "FAILED", reason: String(error) } satisfies Reply);
      }
    }
    process.send?.(await answer(runner, request));
  });
  process.send?.({ atLoad } satisfies Greeting);
}

void main();
