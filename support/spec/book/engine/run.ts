/** Checks a program as a build does, and then interprets it. It needs neither Node nor a page. */
import { compile } from "../../../../compiler/compile";
import { CATALOGUE } from "../../../../compiler/diagnostics/catalogue";
import type { Diagnostic } from "../../../../compiler/diagnostics/diagnostic";
import { Failure } from "../../../../compiler/diagnostics/failure";
import { renderDiagnostics } from "../../../../compiler/diagnostics/render";
import { type Span, textOfBytes } from "../../../../compiler/diagnostics/source";
import { type Ending, interpret } from "../../../../compiler/interpreter/interpret";
import { buildClock } from "../../../../compiler/project/build-moment";
import { prototypeNameOf } from "../../../../compiler/project/prototype-index";
import { NO_BUILD } from "../../../../compiler/semantics/build-facts";
import { MemorySystem, MOST_OUTPUT, TooMuchOutput } from "./memory-system";
import { sourcesOf } from "./sources";
import {
  KNOWN_FLAGS,
  type Library,
  type Remark,
  type Report,
  settingsOf,
  stopped,
  type Trial,
  type Verdict,
} from "./trial";

/** A few seconds' worth, and as many as any scenario with a button takes. */
const STEP_LIMIT = 5_000_000;

/** `onOutput` is told now and then all that has been printed. */
export function runTrial(trial: Trial, library: Library, onOutput: (output: string) => void = () => {}): Report {
  try {
    return checkAndRun(trial, library, onOutput);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return stopped(`${error.message}.`);
  }
}

function checkAndRun(trial: Trial, library: Library, onOutput: (output: string) => void): Report {
  const settings = settingsOf(trial.flags);
  if (!settings) return stopped(`The options that work here are ${KNOWN_FLAGS}.`);
  const sources = sourcesOf(trial.files, library);
  const name = prototypeNameOf(trial.main);
  const options = { ...settings, hasLines: false, facts: { ...NO_BUILD, moment: buildClock(trial.variables ?? {}) } };
  const { program, diagnostics, files } = compile(sources, name, options);
  const said = renderDiagnostics(diagnostics);
  const remarks = diagnostics.flatMap(remarkOf);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").map(({ code }) => code);
  if (!program) {
    const { code } = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
    const verdict = { kind: "rejected", phase: CATALOGUE[code].phase, code } as const;
    return { verdict, output: "", messages: said, remarks, warnings };
  }

  let reported = 0;
  const system: MemorySystem = new MemorySystem(trial, () => {
    if (system.output.length > reported) onOutput(textOfBytes(system.output));
    reported = system.output.length;
  });
  const fileOrder = files.flatMap(({ header, source }) => {
    return (header && sources.locate?.(header.name.text, "", source)?.key) ?? [];
  });
  let verdict: Verdict;
  try {
    const ending = interpret(sources, name, { ...options, fileOrder, stepLimit: STEP_LIMIT }, system);
    verdict = verdictOf(ending);
    const message = verdict.kind === "stopped" ? verdict.reason : textOfBytes(system.errors).match(/failure\[.*/)?.[0];
    if (ending.place && message) remarks.push(...remarkAt(ending.place, "error", message));
  } catch (error) {
    if (!(error instanceof TooMuchOutput)) throw error;
    verdict = { kind: "stopped", reason: `It was stopped after ${MOST_OUTPUT.toLocaleString("en")} bytes of output.` };
  }
  const [output, errors] = [system.output, system.errors].map(textOfBytes);
  return { verdict, output, messages: said + errors, remarks, warnings, c: program.text };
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
