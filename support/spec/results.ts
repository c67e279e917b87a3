/** A compiler's verdict on each scenario: gathered from Cucumber's messages, stored, read back and merged. */
import { readFileSync } from "node:fs";
import { type Attachment, type Envelope, type Pickle, type PickleStep, TestStepResultStatus } from "@cucumber/messages";
import { causeOf, Failure } from "../../compiler/diagnostics/failure";
import { readableText } from "../../compiler/diagnostics/source";
import { compilerNamedBy, readKnownFailure, RUN_TYPE, SKIPPED, TRANSCRIPT_TYPE } from "../attachments";
import { FAILURE_KINDS, type FailureKind } from "../expectations";
import { successorOf } from "../moves";
import { ruleIdAmong, specPathOf, tagsOf } from "./features";
import { groupBy } from "./group-by";

const FORMAT = "lisaac-spec results";
const VERSION = 1;

export const STATUSES = ["passed", "failed", "expected failure", "skipped"] as const;
export type Status = (typeof STATUSES)[number];

export interface Result {
  readonly path: string;
  readonly rule?: string;
  readonly title: string;
  status: Status;
  /** Of an expected failure, if its expectations file says. */
  kind?: FailureKind;
  /** Why it failed, or was skipped. */
  reason?: string;
  transcript?: string;
}

/** What a run in this process knows of a scenario, beyond what is stored. */
export interface LiveResult extends Result {
  readonly pickle: Pickle;
  /** The step that failed, unless a hook did. */
  step?: PickleStep;
  /** The whole message, with any diff. */
  report?: string;
  recipe?: string;
}

export interface Run {
  readonly compiler: string;
  readonly results: readonly Result[];
}

/** Names a scenario in a way that survives moving its rule to another file. */
export function keyOf({ path, rule, title }: Pick<Result, "path" | "rule" | "title">): string {
  return `${rule ?? path} | ${title}`;
}

/** A stored result may name a scenario that has since moved. */
function currentKeyOf(result: Result): string {
  return keyOf({ ...result, ...successorOf(result.rule, result.title) });
}

export function keyOfPickle(pickle: Pickle): string {
  return keyOf({ path: specPathOf(pickle.uri), rule: ruleIdAmong(tagsOf(pickle)), title: pickle.name });
}

export class Collector {
  compiler?: string;
  /** The scenarios that have ended. */
  readonly results: LiveResult[] = [];
  private readonly pickles = new Map<string, Pickle>();
  private readonly running = new Map<string, LiveResult>();
  /** From the id of a step of a test case to that of its pickle. */
  private readonly steps = new Map<string, string | undefined>();

  add({ pickle, testCase, testCaseStarted, testStepFinished, attachment, testCaseFinished }: Envelope): void {
    if (pickle) this.pickles.set(pickle.id, pickle);
    if (testCase) this.pickles.set(testCase.id, known(this.pickles, testCase.pickleId));
    for (const { id, pickleStepId } of testCase?.testSteps ?? []) this.steps.set(id, pickleStepId);
    if (testCaseStarted) {
      const started = known(this.pickles, testCaseStarted.testCaseId);
      const path = specPathOf(started.uri);
      const rule = ruleIdAmong(tagsOf(started));
      this.running.set(testCaseStarted.id, { path, rule, title: started.name, status: "passed", pickle: started });
    }
    if (attachment?.testCaseStartedId) this.attach(known(this.running, attachment.testCaseStartedId), attachment);
    if (testStepFinished) {
      const result = known(this.running, testStepFinished.testCaseStartedId);
      const { status, exception, message } = testStepFinished.testStepResult;
      if (status === TestStepResultStatus.SKIPPED) {
        if (result.status === "passed") result.status = "skipped";
      } else if (status !== TestStepResultStatus.PASSED && result.status !== "failed") {
        result.status = "failed";
        result.reason = exception?.message?.split("\n")[0] ?? `A step is ${status.toLowerCase()}.`;
        result.report = message;
        result.step = result.pickle.steps.find(({ id }) => id === this.steps.get(testStepFinished.testStepId));
      }
    }
    if (testCaseFinished && !testCaseFinished.willBeRetried) {
      this.results.push(known(this.running, testCaseFinished.testCaseStartedId));
    }
  }

  private attach(result: LiveResult, { body, mediaType }: Attachment): void {
    if (mediaType === RUN_TYPE) this.compiler = compilerNamedBy(body);
    else if (mediaType === TRANSCRIPT_TYPE) result.transcript = body;
    const known = mediaType === "text/plain" ? readKnownFailure(body) : undefined;
    if (known) Object.assign(result, { status: "expected failure", ...known });
    else if (mediaType === "text/plain" && result.status === "failed") result.recipe = body;
    else if (mediaType === "text/plain" && body.startsWith(SKIPPED)) result.reason = body.slice(SKIPPED.length);
  }
}

function known<Value>(map: ReadonlyMap<string, Value>, id: string): Value {
  const value = map.get(id);
  if (value === undefined) throw new Error(`a message refers to ${id}, which no earlier one defines`);
  return value;
}

/**
 * JSON with one scenario to a line, in an order that does not depend on the workers, so that two runs can be diffed.
 */
export function formatRun({ compiler, results }: Run): string {
  const lines = results.map(({ path, rule, title, status, kind, reason }) =>
    JSON.stringify({ path, rule, title, status, kind, reason }),
  );
  const head = JSON.stringify({ format: FORMAT, version: VERSION, compiler }).slice(0, -1);
  return `${head},"results":[\n${lines.sort().join(",\n")}\n]}\n`;
}

/** Reads a result file or a file of Cucumber messages. */
export function parseRun(text: string): Run {
  if (!/^\s*\{\s*"meta"/.test(text)) return parseResultFile(text);
  const collector = new Collector();
  const envelopes = text.split("\n").flatMap((line) => (line.trim() === "" ? [] : [JSON.parse(line) as Envelope]));
  envelopes.forEach((envelope) => collector.add(envelope));
  if (!envelopes.some((envelope) => envelope.testRunFinished)) throw new Error("its run did not finish");
  if (collector.compiler === undefined) throw new Error("its run has no scenario of this specification");
  return { compiler: collector.compiler, results: collector.results };
}

function parseResultFile(text: string): Run {
  if (!text.includes(`"${FORMAT}"`)) throw new Error("it is neither a result file nor Cucumber messages");
  const { version, compiler, results } = JSON.parse(text) as Record<string, unknown>;
  if (version !== VERSION) throw new Error(`it is of version ${String(version)}, and only ${VERSION} can be read`);
  if (typeof compiler !== "string" || !Array.isArray(results)) throw new Error("it lacks its compiler or its results");
  const faulty = results.findIndex((result) => !isResult(result));
  if (faulty >= 0) throw new Error(`its result number ${faulty + 1} is malformed`);
  return { compiler, results: results as Result[] };
}

function isResult(value: unknown): boolean {
  const { path, title, status, kind, rule = "", reason = "" } = (value ?? {}) as Record<string, unknown>;
  if (kind !== undefined && !FAILURE_KINDS.includes(kind as FailureKind)) return false;
  return [path, title, rule, reason].every((text) => typeof text === "string") && STATUSES.includes(status as Status);
}

/** A run's results by `keyOf`, under today's names. Where scenarios have since been merged, one that did not pass counts. */
export function resultsByKey({ results }: Run): Map<string, Result> {
  const byKey = new Map<string, Result>();
  for (const result of results) {
    const key = currentKeyOf(result);
    if ((byKey.get(key)?.status ?? "passed") === "passed") byKey.set(key, result);
  }
  return byKey;
}

export function readRun(file: string): Run {
  try {
    return parseRun(readableText(readFileSync(file)));
  } catch (error) {
    throw new Failure(`cannot read the results in ${file}: ${causeOf(error)}`);
  }
}

/** One run for each compiler. Where two runs have the same scenario, the later one counts. */
export function mergeRuns(runs: readonly Run[]): Run[] {
  return [...groupBy(runs, (run) => run.compiler)].map(([compiler, parts]) => ({
    compiler,
    results: parts.reduce<Result[]>((earlier, { results }) => {
      const repeated = new Set(results.map(currentKeyOf));
      return [...earlier.filter((result) => !repeated.has(currentKeyOf(result))), ...results];
    }, []),
  }));
}
