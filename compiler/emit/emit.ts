/** IR → the program's C, less the runtime. */
import type { OptimizedProgram } from "../optimize/optimize";
import { eachRead, eachStatement } from "../optimize/traverse";
import type { Probe } from "../semantics/typed-tree";
import type { Func } from "../specialize/ir";
import type { SourceFile } from "../syntax/tree";
import { cName, cOrigin } from "./c-text";
import { cData } from "./data";
import { cFunction } from "./functions";
import { cSignature } from "./signatures";
import { type EmitOptions, Unit } from "./unit";

export interface EmittedProgram {
  /** It expects the headers of `runtimeModules` before it. */
  readonly text: string;
  /** The C files of the runtime that it needs, by name. */
  readonly runtimeModules: readonly string[];
  /** It holds C of the user's own, which may rest on files that we do not see. */
  readonly hasUserC: boolean;
  /** Those that are in the C. The others stood in dead code. */
  readonly probes: ReadonlySet<Probe>;
}

const RUNTIME_INCLUDE = /^\s*#include "lisc\/(\w+)\.h"\s*$/gm;

export function emit(program: OptimizedProgram, files: readonly SourceFile[], options: EmitOptions): EmittedProgram {
  const unit = new Unit(program, options);
  if (options.hasChecks) findStackUsers(unit);
  const functions = program.functions.map((func) => cFunction(unit, func));
  const forward = program.functions.filter((func) => func.exportedAs !== undefined || program.recursive.has(func));
  const signatures = forward.map((func) => `${cSignature(unit, func)};`);
  const { types, objects, roots } = cData(unit);
  const runtimeModules = new Set(["core", "memory", ...unit.runtimeModules]);
  const preludes: string[] = [];
  let hasUserC = [...unit.externalSources].some((source) => !source.isLibrary);
  for (const { source, header } of files) {
    const external = header?.slots.get("external");
    if (external?.kind !== "external" || (source.isLibrary && !unit.externalSources.has(source))) continue;
    hasUserC ||= !source.isLibrary;
    for (const [, name] of external.code.matchAll(RUNTIME_INCLUDE)) runtimeModules.add(name);
    const code = external.code.replace(RUNTIME_INCLUDE, "");
    preludes.push(source.isLibrary ? code.trim() : `${cOrigin(external.span)}\n${code}`);
  }
  // Programs written for the original compiler count on these two.
  if (hasUserC) preludes.unshift("#include <stdio.h>\n#include <stdlib.h>");
  const sections = [...preludes, types, objects, signatures.join("\n"), ...functions, cMain(unit, roots)];
  const text = sections
    .filter((section) => section !== "")
    .map((section) => section.trimEnd())
    .join("\n\n");
  return { text: `${text}\n`, runtimeModules: [...runtimeModules], hasUserC, probes: unit.probes };
}

/** Callees come before their callers, and a function in a cycle can always run out of stack. */
function findStackUsers({ program, stackUsers }: Unit): void {
  const canFail = (func: Func) => {
    let found = program.recursive.has(func);
    eachStatement(func.body, (stmt) => {
      found ||= stmt.kind === "fail" || (stmt.kind === "call" && stackUsers.has(stmt.callee));
      if (stmt.kind === "external") eachRead(stmt, (expr) => (found ||= expr.kind === "stack"));
    });
    return found;
  };
  for (const func of program.functions) if (canFail(func)) stackUsers.add(func);
}

function cMain({ program: { main }, sites, options }: Unit, roots: readonly string[]): string {
  const table = (declared: string, rows: readonly string[]) =>
    `static const ${declared}[] = {\n${rows.map((row) => `  ${row},\n`).join("")}};`;
  return [
    table("li_site li_sites", ["{0}", ...sites.keys()]),
    table("li_root li_roots", [...roots.map((name) => `{&${name}, sizeof ${name}}`), "{0}"]),
    "",
    "int main(int count, char **arguments) {",
    "  li_start(count, arguments, li_sites, li_roots);",
    ...(options.startCode ? [`  ${options.startCode}`] : []),
    `  ${cName(main)}();`,
    "  li_exit(0);",
    "}",
  ].join("\n");
}
