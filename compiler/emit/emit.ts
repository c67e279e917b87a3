/** Prints a program's C, less the runtime. */
import type { Func } from "../ir/ir";
import type { ClassicName } from "../layout/classic-names";
import type { Plan } from "../layout/plan";
import type { Probe } from "../semantics/typed-tree";
import { cOrigin, OWN_LINES } from "./c-text";
import { cData, cOwnVariables, cTables, variableDeclaration } from "./data";
import { cFunction, entered } from "./functions";
import { Shapes } from "./shapes";
import { cTypes } from "./types";

export interface EmitOptions {
  /** Put `#line` before each line. */
  readonly hasLines: boolean;
  /** The program is a part of a C program, which starts it by calling `init`. */
  readonly isLibrary?: boolean;
  /** A tool's C statement, to run before any of the program's. */
  readonly startCode?: string;
}

export interface EmittedProgram {
  /** It expects the headers of `runtimeModules` before it. */
  readonly text: string;
  /** The same program as several files, if it is large. Only the first holds C of the user's own. */
  readonly parts?: readonly string[];
  /** The C files of the runtime that it needs, by name. */
  readonly runtimeModules: readonly string[];
  /** It holds C of the user's own, which may rest on files that we do not see. */
  readonly hasUserC: boolean;
  /** Those that the program reaches. The others stood in dead code. */
  readonly probes: ReadonlySet<Probe>;
}

const RUNTIME_INCLUDE = /^\s*#include "lisc\/(\w+)\.h"\s*$/gm;

export function emit(plan: Plan, options: EmitOptions): EmittedProgram {
  const { order, recursive } = plan.calls;
  const types = cTypes(plan);
  const shapes = new Shapes(plan);
  const data = cData(plan, shapes);
  const printed = new Map(order.map((func) => [func, cFunction(plan, shapes, func, options.hasLines)]));
  const { preludes, runtimeModules, hasUserC } = preludesOf(plan);
  const code = (functions: readonly Func[], imports: readonly Func[] = []) => {
    const forward = functions.filter((func) => func.role === "entry" || func.role === "block" || recursive.has(func));
    const signatures = [...imports, ...forward].map((func) => `${printed.get(func)?.signature};`);
    return [signatures.join("\n"), ...functions.map((func) => printed.get(func)?.definition ?? "")];
  };
  const start = [classicDeclarations(plan), ...preludes, types, cOwnVariables(plan), shapes.text(), data];
  const end = [options.hasLines ? OWN_LINES : "", cTables(plan), cMain(plan, options)];
  const parts = plan.parts?.all.map(({ functions, imports, globals }, index) => {
    if (index === 0) return joined([...start, ...code(functions, imports), ...end]);
    const variables = globals.map((global) => `extern ${variableDeclaration(plan, global)};`);
    return joined([types, variables.join("\n"), ...code(functions, imports)]);
  });
  const text = joined([...start, ...code(order), ...end]);
  const entry = options.isLibrary || isCalledFromC(plan) ? ["entry"] : [];
  return { text, parts, runtimeModules: [...runtimeModules, ...entry], hasUserC, probes: plan.program.probes };
}

function joined(sections: readonly string[]): string {
  return `${sections.filter((section) => section !== "").join("\n\n")}\n`;
}

/** The `external`s of the headers. One of the library counts only if its file's C is used. */
function preludesOf({
  survey,
  files,
}: Plan): Pick<EmittedProgram, "runtimeModules" | "hasUserC"> & { preludes: string[] } {
  const runtimeModules = new Set(["core", "memory", ...survey.runtimeModules]);
  const preludes: string[] = [];
  let hasUserC = [...survey.externalSources].some((source) => !source.isLibrary);
  for (const { source, header } of files) {
    const external = header?.slots.get("external");
    if (external?.kind !== "external" || (source.isLibrary && !survey.externalSources.has(source))) continue;
    hasUserC ||= !source.isLibrary;
    for (const [, name] of external.code.matchAll(RUNTIME_INCLUDE)) runtimeModules.add(name);
    const code = external.code.replace(RUNTIME_INCLUDE, "");
    preludes.push(source.isLibrary ? code.trim() : `${cOrigin(external.span)}\n${code}\n//${OWN_LINES}`);
  }
  // Programs written for the original compiler count on these two.
  if (hasUserC) preludes.unshift("#include <stdio.h>\n#include <stdlib.h>");
  return { preludes, runtimeModules: [...runtimeModules], hasUserC };
}

function classicDeclarations({ classicNames, program }: Plan): string {
  const declarations: Record<ClassicName, string> = {
    arg_count: "int arg_count;",
    arg_vector: "char **arg_vector;",
    table_type: `void *table_type[${program.layoutCount + 1}];`,
    lith_object: "typedef struct { void *first, *last; } lith_object;",
    _____CONTEXT: "typedef void _____CONTEXT;",
    // Lowering has put a call of the runtime before it.
    lisaac_stack_print: "#define lisaac_stack_print(frame) ((void)(frame))",
  };
  return classicNames.map((name) => declarations[name]).join("\n");
}

function isCalledFromC({ calls }: Plan): boolean {
  return calls.order.some(({ exportedAs }) => exportedAs);
}

function cMain(plan: Plan, { isLibrary, startCode }: EmitOptions): string {
  const main = plan.nameOf(plan.program.main);
  const settings = [
    ...(plan.program.ownsMemory ? ["  li_keeps_everything = 1;"] : []),
    ...(plan.classicNames.includes("arg_count") ? ["  arg_count = count;"] : []),
    ...(plan.classicNames.includes("arg_vector") ? ["  arg_vector = arguments;"] : []),
    ...(plan.hasHeaders ? ["  li_make_prototypes();"] : []),
    ...(startCode ? [`  ${startCode}`] : []),
  ];
  const lines = isLibrary
    ? [
        "int init(int count, char **arguments) {",
        // The pointer keeps `main` out of this frame, where the collector would not see all of it.
        `  void (*volatile li_main)(void) = ${main};`,
        "  if (li_root_table) return 0;",
        "  li_start_library(count, arguments, li_sites, li_roots);",
        ...settings,
        ...entered("li_main();"),
        "  return 0;",
      ]
    : [
        "int main(int count, char **arguments) {",
        "  li_start(count, arguments, li_sites, li_roots);",
        ...(isCalledFromC(plan) ? ["  li_enter_for_good();"] : []),
        ...settings,
        `  ${main}();`,
        ...(plan.isConcurrent ? ["  li_finish_environments();"] : []),
        "  li_exit(0);",
      ];
  return [...lines, "}"].join("\n");
}
