/** What `-coverage` adds to a build. */
import { resolve } from "node:path";
import type { Compilation, CompileOptions } from "../../compile";
import { Failure } from "../../diagnostics/failure";
import type { Source } from "../../diagnostics/source";
import { cText } from "../../emit/c-text";
import { parsePrototypeFile, type SearchPath } from "../../project/search-path";
import type { ParsedFile } from "../../syntax/parse";
import { Instrumenter } from "./instrument";
import { dataFolder, digestOf, type MappedFile, saveMap } from "./map";

export interface CoverageBuild {
  readonly mainPath: string;
  readonly search: SearchPath;
  readonly hasProgram: boolean;
  readonly hasLibrary: boolean;
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

/** Compiles with probes, and saves the map. */
export function compileWithCoverage(
  compile: (options: CompileOptions) => Compilation,
  options: CompileOptions,
  { mainPath, search, hasProgram, hasLibrary, cwd, env }: CoverageBuild,
): Compilation {
  const isMeasured = ({ isLibrary }: Source) => (isLibrary ? hasLibrary : hasProgram);
  const instrumenter = new Instrumenter(isMeasured, options.debugLevel > 0);
  const compilation = compile({
    ...options,
    instrument: (method) => instrumenter.instrument(options.instrument?.(method) ?? method),
    startCode: `${options.startCode ?? ""}LI_COVER_START;`,
  });
  const { program } = compilation;
  if (!program) return compilation;
  const points = instrumenter.pointsOf(program.probes);
  const mapped = ({ source }: ParsedFile): MappedFile => ({
    path: source.isLibrary ? source.path : resolve(cwd, source.path),
    digest: digestOf(source.text),
    points: points.filter((point) => point.source === source).map(({ first, subject }) => [first, subject]),
  });
  const used = compilation.files.filter(({ source }) => isMeasured(source)).map(mapped);
  const unused = hasProgram ? unusedFiles(search, used, cwd).map(mapped) : [];
  const folder = dataFolder(cwd, env);
  const map = saveMap(folder, mainPath, { hasLibrary, files: [...used, ...unused] });
  const text = [
    `unsigned long long li_cover_counts[${instrumenter.counterCount + 1}];`,
    `static const char li_cover_saved_map[] = ${cText(map.text)};`,
    `#define LI_COVER_START li_cover_start(${cText(folder)}, "${map.id}", "${map.name}", li_cover_saved_map, ${instrumenter.counterCount})`,
    program.text,
  ].join("\n");
  return { ...compilation, program: { ...program, text, runtimeModules: [...program.runtimeModules, "coverage"] } };
}

/** The prototypes in the project's folders that the program never names. One with a `main` is another program. */
function unusedFiles(search: SearchPath, used: readonly MappedFile[], cwd: string): ParsedFile[] {
  const paths = search.projectFiles().filter((path) => !used.some((file) => file.path === path));
  return paths
    .flatMap((path) => {
      try {
        return [parsePrototypeFile(path, cwd)];
      } catch (error) {
        // A file that the program does not need must not stop its build.
        if (error instanceof Failure) return [];
        throw error;
      }
    })
    .filter(({ isBroken, slots }) => !isBroken && !slots.some(({ selector }) => selector === "main"));
}
