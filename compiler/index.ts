/** What `require("lisaac-spec")` gives. api.d.ts describes it. */
import type { CompileRequest, CompileResult } from "./api";
import { compile } from "./compile";
import { renderDiagnostic } from "./diagnostics/render";
import { decodeSource, positionAt } from "./diagnostics/source";
import { prototypeNameOf, SearchPath } from "./project/search-path";
import type { SourceProvider } from "./semantics/universe";
import { parseFile } from "./syntax/parse";
import { selfContainedText } from "./toolchain/runtime-files";

export function compileToC({ sources, main, debugLevel = 15, strict = false }: CompileRequest): CompileResult {
  if (!Object.hasOwn(sources, main) || !main.endsWith(".li")) {
    throw new TypeError(`${main} is no .li file of the sources`);
  }
  if (!Number.isInteger(debugLevel) || debugLevel < 0 || debugLevel > 20) {
    throw new RangeError("debugLevel is from 0 to 20");
  }
  const library = new SearchPath([], "/");
  const paths = new Map([...Object.keys(sources), main].map((path) => [prototypeNameOf(path), path]));
  const provider: SourceProvider = {
    find(name) {
      const path = paths.get(name);
      return path === undefined ? library.find(name) : parseFile(decodeSource(path, Buffer.from(sources[path])));
    },
    findHidden: (name) => (paths.has(name) ? library.find(name) : undefined),
    names: () => [...paths.keys(), ...library.names()],
  };
  const options = { debugLevel, isStrict: strict, isOptimized: false, hasLines: false };
  const { program, diagnostics } = compile(provider, prototypeNameOf(main), options);
  return {
    c: program && selfContainedText(program),
    diagnostics: diagnostics.map((diagnostic) => {
      const { code, severity, message, span } = diagnostic;
      const place = { file: span.source.path, ...positionAt(span.source, span.start) };
      return { code, severity, message, ...place, rendered: renderDiagnostic(diagnostic) };
    }),
  };
}
