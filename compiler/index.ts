/** What `require("lisaac-spec")` gives. api.d.ts describes it. */
import { resolve } from "node:path";
import type { CompileRequest, CompileResult } from "./api";
import { compile } from "./compile";
import { renderDiagnostic } from "./diagnostics/render";
import { decodeSource, positionAt } from "./diagnostics/source";
import { buildClock } from "./project/build-moment";
import { SearchPath, SOURCE_ENDING } from "./project/search-path";
import { NO_BUILD } from "./semantics/build-facts";
import { parseFile } from "./syntax/parse";
import { selfContainedText } from "./toolchain/runtime-files";

export function compileToC({ sources, main, debugLevel = 15, strict = false }: CompileRequest): CompileResult {
  if (!Object.hasOwn(sources, main) || !SOURCE_ENDING.test(main)) {
    throw new TypeError(`${main} is no .li file of the sources`);
  }
  if (!Number.isInteger(debugLevel) || debugLevel < 0 || debugLevel > 20) {
    throw new RangeError("debugLevel is from 0 to 20");
  }
  const given = Object.entries(sources)
    .filter(([path]) => SOURCE_ENDING.test(path))
    .map(([path, text]) => [resolve("/", path), () => parseFile(decodeSource(path, Buffer.from(text)))] as const);
  const search = new SearchPath([], "/", new Map(given));
  const facts = { ...NO_BUILD, moment: buildClock(process.env) };
  const options = { debugLevel, isStrict: strict, isOptimized: false, hasLines: false, facts };
  const { program, diagnostics } = compile(search, search.prefer(resolve("/", main)), options);
  return {
    c: program && selfContainedText(program),
    diagnostics: diagnostics.map((diagnostic) => {
      const { code, severity, message, span } = diagnostic;
      const place = { file: span.source.path, ...positionAt(span.source, span.start) };
      return { code, severity, message, ...place, rendered: renderDiagnostic(diagnostic) };
    }),
  };
}
