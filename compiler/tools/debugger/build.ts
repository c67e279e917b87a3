/** What `-sedb` adds to a build. */
import type { Compilation, CompileOptions } from "../../compile";
import { cText } from "../../emit/c-text";
import { printable } from "../interface/comments";
import { DebugObserver, type Place } from "./observer";

/** Compiles with calls of the debugger, and gives it the program's text and the places where it can stop. */
export function compileWithDebugger(
  compile: (options: CompileOptions) => Compilation,
  options: CompileOptions,
  canTrace: boolean,
): Compilation {
  const places: Place[] = [];
  const compilation = compile({ ...options, observe: (lowering) => new DebugObserver(lowering, canTrace, places) });
  const { program } = compilation;
  if (!program) return compilation;
  const placeRows = places.map(
    ({ method, source, line }) => `{${cText(method)}, ${cText(source.path)}, ${line}, ${Number(source.isLibrary)}}`,
  );
  const sources = new Set([
    ...compilation.files.map(({ source }) => source).filter(({ isLibrary }) => !isLibrary),
    ...places.map(({ source }) => source),
  ]);
  const sourceRows = [...sources].map(
    ({ path, text }) => `{${cText(path)}, ${cText(text.split("\n").map(printable).join("\n"))}}`,
  );
  const text = [
    table("li_sedb_source li_sedb_sources", sourceRows),
    table("li_sedb_place li_sedb_places", [...new Set(placeRows)]),
    program.text,
  ].join("\n");
  const runtimeModules = [...new Set([...program.runtimeModules, "sedb", "sedb_source"])];
  return { ...compilation, program: { ...program, text, runtimeModules } };
}

function table(declared: string, rows: readonly string[]): string {
  return `const ${declared}[] = {\n${[...rows, "{0}"].map((row) => `  ${row},\n`).join("")}};`;
}
