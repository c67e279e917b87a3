/** The compiler's core, from sources to C. It reads only through the provider, and neither prints nor exits. */
import { arranged } from "./diagnostics/arrange";
import { type Diagnostic, Diagnostics } from "./diagnostics/diagnostic";
import { isStackOverflow } from "./diagnostics/limits";
import type { Span } from "./diagnostics/source";
import { emit, type EmitOptions, type EmittedProgram } from "./emit/emit";
import { Plan } from "./layout/plan";
import { lower } from "./lower/lower";
import type { LoweringOptions } from "./lower/lowering";
import { TooLarge } from "./lower/size-limit";
import { type PassOptions, runPasses } from "./passes/passes";
import type { BuildFacts } from "./semantics/build-facts";
import { parametersOf } from "./semantics/signature";
import { isData } from "./semantics/prototype";
import { type SourceProvider, Universe } from "./semantics/universe";
import type { ParsedFile } from "./syntax/parse";

export interface CompileOptions extends LoweringOptions, PassOptions, EmitOptions {
  /** What the manual forbids and the original compiler lets through is an error, not a warning. */
  readonly isStrict: boolean;
  readonly facts?: BuildFacts;
}

export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** Every file that the program uses, the main one first. */
  readonly files: readonly ParsedFile[];
  /** Absent if there are errors. */
  readonly program?: EmittedProgram;
}

/** `mainName` names a prototype that the provider has. */
export function compile(provider: SourceProvider, mainName: string, options: CompileOptions): Compilation {
  const diagnostics = new Diagnostics(options.isStrict);
  const universe = new Universe(provider, diagnostics, options.facts);
  const file = universe.load(mainName);
  if (!file) throw new Error(`the provider has no prototype ${mainName}`);
  const span = file.header?.name.span ?? { source: file.source, start: 0, end: 0 };
  const filesSoFar = () => [...universe.files.values()].filter((each) => each !== undefined);
  let program: EmittedProgram | undefined;
  try {
    program = translate(universe, mainName, span, options, filesSoFar);
  } catch (error) {
    if (error instanceof TooLarge) {
      diagnostics.report("LIMIT_EXCEEDED", error.span.source.isLibrary ? span : error.span, error.message);
    } else if (isStackOverflow(error)) {
      diagnostics.report("LIMIT_EXCEEDED", span, "this program nests blocks and calls too deeply to compile");
    } else {
      throw error;
    }
  }
  return { diagnostics: arranged(diagnostics.all), files: filesSoFar(), program };
}

function translate(
  universe: Universe,
  mainName: string,
  span: Span,
  options: CompileOptions,
  files: () => readonly ParsedFile[],
): EmittedProgram | undefined {
  const { diagnostics } = universe;
  const prototype = universe.instance(mainName, [], span, diagnostics);
  const main = prototype?.lookup("main")?.slot;
  if (!prototype || (!main && prototype.isIncomplete)) return undefined;
  if (!main || parametersOf(main).length > 0 || isData(main)) {
    const message = `${mainName} needs a method \`main\`, with no arguments, for the program to start in`;
    diagnostics.report("NO_MAIN", main?.node.nameSpan ?? span, message);
    return undefined;
  }
  const ir = lower(universe, prototype, main, options);
  if (!diagnostics.hasErrors) runPasses(ir, options, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  options.onProgress?.("writing C");
  return emit(new Plan(ir, files(), options.hasLines || options.isLibrary || options.startCode !== undefined), options);
}
