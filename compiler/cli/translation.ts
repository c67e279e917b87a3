/** Runs the compiler's core as the project's variables say, and shows its diagnostics. */
import type { CompileOptions } from "../compile";
import { EXIT, Failure } from "../diagnostics/failure";
import { renderDiagnostics } from "../diagnostics/render";
import type { EmittedProgram } from "../emit/emit";
import type { Lip } from "../project/lip";
import type { ParsedFile } from "../syntax/parse";
import { compileWithCoverage } from "../tools/coverage/build";
import { compileWithDebugger } from "../tools/debugger/build";
import { withStatementMarks } from "../tools/debugger/statement-marks";
import type { Host } from "./host";
import type { MainFile } from "./main-file";
import { passOptionsOf } from "./pass-options";
import type { Progress } from "./progress";
import { factsOf, optionsOf } from "./project-steps";
import { SlotLog } from "./slot-log";
import { compileThroughCache } from "./translation-cache";

export interface Translation {
  readonly program: EmittedProgram;
  readonly files: readonly ParsedFile[];
}

/** Ends the command if the program is rejected. */
export function translateProgram({ path, search }: MainFile, lip: Lip, host: Host, progress: Progress): Translation {
  const { cwd, env } = host;
  const log = env.LISC_SLOT_LOG ? new SlotLog(env.LISC_SLOT_LOG) : undefined;
  const facts = factsOf(lip, host);
  const options: CompileOptions = {
    ...optionsOf(lip),
    ...passOptionsOf(lip, host),
    facts,
    onProgress: progress.show,
    onSlotCalled: log && ((slot) => log.add(slot)),
  };
  const plainly = (given: CompileOptions) => compileThroughCache(search, path, given, host);
  const translate = (given: CompileOptions) =>
    lip.isSet("has_debugger") ? compileWithDebugger(plainly, given, lip.isSet("has_trace")) : plainly(given);
  const hasProgram = lip.isSet("has_coverage");
  const hasLibrary = lip.isSet("has_library_coverage");
  const { program, files, diagnostics } =
    hasProgram || hasLibrary
      ? compileWithCoverage(translate, options, { mainPath: path, search, hasProgram, hasLibrary, cwd, env })
      : translate(options.hasLines ? { ...options, instrument: withStatementMarks } : options);
  progress.clear();
  log?.save();
  if (diagnostics.length > 0) host.stderr(renderDiagnostics(diagnostics, host.isColoured));
  if (!program) throw new Failure("", EXIT.rejected);
  return { program, files };
}
