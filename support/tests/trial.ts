/** Runs Cucumber itself on a feature written for the occasion, to test the steps from outside. */
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { execa, type ResultPromise } from "execa";
import { dirSync } from "tmp-promise";

const ROOT = join(__dirname, "..", "..");

export interface TrialOptions {
  /** A shell script that plays the compiler. lisc is used if there is none. */
  readonly compiler?: string;
  readonly expectations?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly workers?: number;
  /** More options for Cucumber. */
  readonly args?: readonly string[];
}

export interface Verdict {
  readonly status: "passed" | "failed" | "skipped";
  /** The error, then the attachments. */
  readonly report: string;
}

interface ReportedStep {
  readonly result: { readonly status: string; readonly error_message?: string };
  readonly embeddings?: readonly { readonly data: string }[];
}

export class Trial {
  readonly folder: string;
  readonly process: ResultPromise<{ reject: false }>;

  constructor(context: TestContext, scenarios: string, options: TrialOptions = {}) {
    const folder = dirSync({ unsafeCleanup: true });
    context.after(() => folder.removeCallback());
    this.folder = folder.name;
    const env = {
      TMPDIR: this.folder,
      TRIAL: this.folder,
      LISAAC_COMPILER: options.compiler === undefined ? "" : this.write("fake", `#!/bin/sh\n${options.compiler}\n`),
      LISAAC_EXPECTATIONS: this.write("expectations.txt", `expectations 1\n${options.expectations ?? ""}`),
      ...options.env,
    };
    const feature = this.write("trial.feature", `Feature: Trial\n@trial-1\nRule: Trial\n${scenarios}`);
    const args = [feature, "--parallel", `${options.workers ?? 0}`, "--format", `json:${this.folder}/report.json`];
    const cucumber = join(ROOT, "node_modules", ".bin", "cucumber-js");
    this.process = execa(cucumber, [...args, ...(options.args ?? [])], {
      cwd: ROOT,
      env,
      reject: false,
      detached: true,
    });
  }

  /** The verdict on each scenario, by title. */
  async verdicts(): Promise<Record<string, Verdict>> {
    const { stderr } = await this.process;
    const path = join(this.folder, "report.json");
    const text = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (text === "") throw new Error(`Cucumber wrote no report:\n${stderr}`);
    const [feature] = JSON.parse(text) as { elements: { name: string; steps: ReportedStep[] }[] }[];
    return Object.fromEntries(feature.elements.map(({ name, steps }) => [name, verdictOf(steps)]));
  }

  scratchFolders(): string[] {
    return readdirSync(this.folder).filter((name) => name.startsWith("lisaac-spec"));
  }

  private write(name: string, text: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, text);
    chmodSync(path, 0o755);
    return path;
  }
}

/** A compiler whose every program is this shell script. */
export function compilerOf(program: string): string {
  return `cat > main <<'END'\n#!/bin/sh\n${program}\nEND\nchmod +x main`;
}

function verdictOf(steps: readonly ReportedStep[]): Verdict {
  const statuses = steps.map((step) => step.result.status);
  const isFailed = statuses.some((status) => status !== "passed" && status !== "skipped");
  const errors = steps.map((step) => step.result.error_message ?? "");
  const attachments = steps.flatMap((step) => step.embeddings ?? []).map(({ data }) => Buffer.from(data, "base64"));
  return {
    status: isFailed ? "failed" : statuses.includes("skipped") ? "skipped" : "passed",
    report: [...errors, ...attachments].join("\n"),
  };
}
