/** The package's whole programming interface. What stands here is kept in every later release. */

export interface CompileRequest {
  /** The program's own sources, by path. A prototype is found by its file's name: `DOG` in `dog.li`. */
  readonly sources: Readonly<Record<string, string | Uint8Array>>;
  /** The path, among `sources`, of the prototype that has `main`. */
  readonly main: string;
  /** As `-debug N`, from 1 to 20; 0 is `-no_debug`. The default is 15. */
  readonly debugLevel?: number;
  /** As `-strict`. */
  readonly strict?: boolean;
}

export interface CompileDiagnostic {
  /** One of those in docs/diagnostics.md. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** As the command prints it, with the source line and a caret. */
  readonly rendered: string;
}

export interface CompileResult {
  /** One self-contained C file, or undefined if there are errors. */
  readonly c: string | undefined;
  readonly diagnostics: readonly CompileDiagnostic[];
}

/** Compiles a program against the standard library. It writes nothing and runs nothing, not even a `make.lip`. */
export function compileToC(request: CompileRequest): CompileResult;
