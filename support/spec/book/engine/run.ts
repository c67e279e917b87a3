/** Builds a program as `lisc` does, and then interprets it. It works only in the worker's bundle, whose disk is in memory. */
import { CATALOGUE } from "../../../../compiler/diagnostics/catalogue";
import type { Diagnostic } from "../../../../compiler/diagnostics/diagnostic";
import { Failure } from "../../../../compiler/diagnostics/failure";
import { renderDiagnostics } from "../../../../compiler/diagnostics/render";
import { type Span, textOfBytes } from "../../../../compiler/diagnostics/source";
import { type Ending, interpret } from "../../../../compiler/interpreter/interpret";
import { LipFault } from "../../../../compiler/project/lip-files";
import { BeyondThePage, build, type BuildLog, type Built } from "./build";
import { mount } from "./memory-disk";
import { MemorySystem, MOST_OUTPUT, TooMuchOutput } from "./memory-system";
import type { Installation, Remark, Report, Trial, Verdict } from "./trial";

/** A few seconds' worth, and as many as any scenario with a button takes. */
const STEP_LIMIT = 5_000_000;

/** What is known once the build has ended, or the run. */
type Result = Pick<Report, "verdict"> & Partial<Report>;

/** `onOutput` is told now and then all that has been printed. */
export function runTrial(trial: Trial, installation: Installation, onOutput: (output: string) => void): Report {
  mount(installation, trial.files);
  const log: BuildLog = { printed: "", diagnostics: [] };
  let result: Result;
  try {
    const built = build(trial, log);
    result = built ? { ...run(trial, built, onOutput), c: built.c } : rejection(log.diagnostics);
  } catch (error) {
    if (error instanceof LipFault) result = rejection((log.diagnostics = [...log.diagnostics, ...error.diagnostics]));
    else if (error instanceof BeyondThePage) result = { verdict: { kind: "stopped", reason: error.message } };
    else if (error instanceof Failure) result = endOfBuild(error);
    else throw error;
  }
  const { printed, diagnostics } = log;
  return {
    output: "",
    written: [],
    ...result,
    buildOutput: printed.slice(0, MOST_OUTPUT),
    messages: renderDiagnostics(diagnostics) + (result.messages ?? ""),
    remarks: [...diagnostics.flatMap(remarkOf), ...(result.remarks ?? [])],
    warnings: diagnostics.filter(({ severity }) => severity === "warning").map(({ code }) => code),
  };
}

function rejection(diagnostics: readonly Diagnostic[]): Result {
  const { code } = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  return { verdict: { kind: "rejected", phase: CATALOGUE[code].phase, code } };
}

function endOfBuild({ message, exitCode }: Failure): Result {
  return { verdict: { kind: "not built", code: exitCode }, messages: message && `lisc: ${message}\n` };
}

function run(trial: Trial, { main, files, options, executable }: Built, onOutput: (output: string) => void): Result {
  if (executable === undefined) return { verdict: { kind: "not built", code: 0 } };
  let reported = 0;
  const system: MemorySystem = new MemorySystem(trial, executable, () => {
    if (system.output.length > reported) onOutput(textOfBytes(system.output));
    reported = system.output.length;
  });
  const { search, path } = main;
  const fileOrder = files.flatMap(({ header, source }) => {
    return (header && search.locate(header.name.text, "", source)?.key) ?? [];
  });
  let verdict: Verdict;
  let remarks: Remark[] = [];
  try {
    const ending = interpret(search, search.prefer(path), { ...options, fileOrder, stepLimit: STEP_LIMIT }, system);
    verdict = verdictOf(ending);
    const message = verdict.kind === "stopped" ? verdict.reason : textOfBytes(system.errors).match(/failure\[.*/)?.[0];
    if (ending.place && message) remarks = remarkAt(ending.place, "error", message);
  } catch (error) {
    if (!(error instanceof TooMuchOutput)) throw error;
    verdict = { kind: "stopped", reason: `It was stopped after ${MOST_OUTPUT.toLocaleString("en")} bytes of output.` };
  }
  const [output, messages] = [system.output, system.errors].map(textOfBytes);
  return { verdict, output, messages, remarks, executable, written: system.writtenFiles() };
}

function verdictOf(ending: Ending): Verdict {
  if (ending.kind === "exit") return { kind: "exit", code: ending.code, failure: ending.failure };
  const reason =
    ending.kind === "needs C"
      ? `It needs a C compiler, because it ${ending.reason}.`
      : `It was stopped after ${STEP_LIMIT.toLocaleString("en")} steps: it may be in an endless loop.`;
  return { kind: "stopped", reason };
}

function remarkOf({ span, severity, code, message }: Diagnostic): Remark[] {
  return remarkAt(span, severity, `${severity}[${code}]: ${message}`);
}

function remarkAt({ source, start, end }: Span, severity: Remark["severity"], message: string): Remark[] {
  return source.isLibrary ? [] : [{ path: source.path, start, end, severity, message }];
}
