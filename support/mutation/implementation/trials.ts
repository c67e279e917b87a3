/** Records what each scenario reaches of a subject, and tries a mutant on those that reach it. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { PACKAGE_ROOT } from "../../../compiler/project/installation";
import { writeWhole } from "../../../compiler/toolchain/files";
import { findProgram } from "../../../compiler/toolchain/programs";
import { readFeature, wholeText } from "../../spec/features";
import { isDangerousScenario } from "./harm";
import { type Mutant, stageOf } from "./mutant";
import type { BuiltSubject } from "./subjects";
import type { Reply, Request } from "./worker";
import { WorkerHandle } from "./worker-handle";

export type Verdict =
  | { readonly kind: "caught"; readonly by: string; readonly reason: string }
  | { readonly kind: "survived"; readonly tried: number; readonly reaching: number };

/** How a scenario went with no mutant on. */
interface SoundRun extends Reply {
  readonly cc: string;
  readonly seconds: number;
}

interface Scenario extends Omit<SoundRun, "reached"> {
  readonly path: string;
  readonly index: number;
  readonly place: string;
  readonly key: string;
  readonly bits: Buffer;
}

const SOUND_TIME_LIMIT = 60;
/** How many mutants on each side of one count as the code around it. */
const NEIGHBOURS = 20;

const reaches = ({ bits }: Scenario, id: number) => (bits[id >> 3] & (1 << (id & 7))) !== 0;

export class Trials {
  private readonly scenarios: Scenario[] = [];
  private readonly reaching = new Map<number, Scenario[]>();
  private atLoad: readonly number[] = [];
  private readonly worker: WorkerHandle;

  constructor(readonly built: BuiltSubject) {
    this.worker = new WorkerHandle(built);
  }

  /** The keys of the scenarios that are never run on a faulty implementation. */
  get dangerous(): Set<string> {
    return new Set(this.scenarios.flatMap(({ key, isDangerous }) => (isDangerous ? key : [])));
  }

  /** Those that fail with no mutant on, and so can catch nothing. */
  get failing(): string[] {
    return this.scenarios.flatMap(({ status, place, reason }) => (status === "FAILED" ? `${place}: ${reason}` : []));
  }

  /**
   * Runs those scenarios of the features that are new or have changed since the subject was built. The interpreter
   * makes no executable to look into, so it is told which scenarios are `dangerous`.
   */
  async record(featureFiles: readonly string[], dangerous: ReadonlySet<string> = new Set()): Promise<void> {
    const file = join(this.built.folder, "reached.json");
    const runs = (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}) as Record<string, SoundRun>;
    this.atLoad = (await this.worker.greeting()).atLoad;
    for (const path of featureFiles) {
      for (const [index, { pickle, line }] of readFeature(path).cases.entries()) {
        const key = createHash("sha256").update(pickle.steps.map(wholeText).join("\0")).digest("base64");
        if (!runs[key] || runs[key].status === "FAILED") runs[key] = await this.soundRun(path, index);
        const { reached = "", ...run } = runs[key];
        const isDangerous = run.isDangerous || dangerous.has(key) || isDangerousScenario(pickle);
        const place = `${relative(PACKAGE_ROOT, path)}:${line}`;
        this.scenarios.push({ ...run, path, index, place, key, isDangerous, bits: Buffer.from(reached, "base64") });
      }
    }
    writeWhole(file, JSON.stringify(runs));
  }

  /** False if only scenarios that are never run on a faulty implementation could notice it. */
  canTry(mutant: Mutant): boolean {
    const all = this.scenariosFor(mutant);
    return all.length === 0 || all.some(({ isDangerous }) => !isDangerous);
  }

  /** It stops at the first scenario that fails with the fault and passes without it. */
  async judge(mutant: Mutant, most: number): Promise<Verdict> {
    const scenarios = this.likeliestFirst(mutant);
    for (const { path, index, cc, seconds, build, place } of scenarios.slice(0, most)) {
      const sound: Request = { path, index, cc, seconds: 2 + 5 * seconds };
      const { status, reason = "" } = await this.worker.ask({
        ...sound,
        mutant: { id: mutant.id, isParser: stageOf(mutant) === "parser" },
        soundBuild: this.built.subject === "compiler" ? build : undefined,
      });
      if (status !== "FAILED") continue;
      if ((await this.worker.ask(sound)).status === "PASSED") return { kind: "caught", by: place, reason };
      // A mutant may have left something wrong in a table that outlives its build.
      this.worker.stop();
      if ((await this.worker.ask(sound)).status === "PASSED") return { kind: "caught", by: place, reason };
    }
    return { kind: "survived", tried: Math.min(most, scenarios.length), reaching: scenarios.length };
  }

  stop(): void {
    this.worker.stop();
  }

  /** tcc builds several times faster, but not every program. */
  private async soundRun(path: string, index: number): Promise<SoundRun> {
    const attempt = async (cc: string) => {
      const start = performance.now();
      const reply = await this.worker.ask({ path, index, cc, seconds: SOUND_TIME_LIMIT });
      return { ...reply, cc, seconds: (performance.now() - start) / 1000 };
    };
    const quick = findProgram("tcc", { cwd: PACKAGE_ROOT, env: process.env }) && (await attempt("tcc"));
    return quick && quick.status !== "FAILED" ? quick : attempt(process.env.CC || "cc");
  }

  /** No record shows who uses a constant, so for one of those it is whoever uses its file. */
  private scenariosFor({ id, file }: Mutant): Scenario[] {
    if (!this.atLoad.includes(id)) return this.scenariosReaching(id);
    const others = this.built.mutants.filter((other) => other.file === file && !this.atLoad.includes(other.id));
    const isUser = (scenario: Scenario) => others.length === 0 || others.some((other) => reaches(scenario, other.id));
    return this.scenarios.filter((scenario) => scenario.status === "PASSED" && isUser(scenario));
  }

  private scenariosReaching(id: number): Scenario[] {
    const found =
      this.reaching.get(id) ?? this.scenarios.filter((each) => each.status === "PASSED" && reaches(each, id));
    this.reaching.set(id, found);
    return found;
  }

  /**
   * A scenario that reaches something near the mutant, which few others do, is likely to be about that code. The
   * features take turns, since the scenarios of one tend to use the code in one way.
   */
  private likeliestFirst(mutant: Mutant): Scenario[] {
    const affinity = new Map<Scenario, number>();
    for (const { id } of this.built.mutants.slice(Math.max(0, mutant.id - NEIGHBOURS), mutant.id + NEIGHBOURS)) {
      const all = this.scenariosReaching(id);
      for (const each of all) affinity.set(each, (affinity.get(each) ?? 0) + 1 / all.length);
    }
    const turns = new Map<string, number>();
    const promise = (each: Scenario) => (affinity.get(each) ?? 1e-6) / (0.05 + each.seconds);
    return this.scenariosFor(mutant)
      .filter(({ isDangerous }) => !isDangerous)
      .sort((a, b) => promise(b) - promise(a))
      .map((scenario) => {
        const turn = (turns.get(scenario.path) ?? 0) + 1;
        turns.set(scenario.path, turn);
        return { scenario, rank: promise(scenario) / turn };
      })
      .sort((a, b) => b.rank - a.rank)
      .map(({ scenario }) => scenario);
  }
}
