/** `lisc check`: the validity of every slot, and the contracts that hold for any program. */
import { dirname } from "node:path";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostic";
import type { Source } from "../../diagnostics/source";
import { prototypeNameOf, type SearchFolder, sourcesIn } from "../../project/search-path";
import { Checker } from "../../semantics/checker";
import type { Prototype } from "../../semantics/prototype";
import { checkStructure } from "../../semantics/structure";
import type { Method } from "../../semantics/typed-tree";
import { openFiles, type Workspace } from "../workspace";
import { constantConditions, repeatedConditions } from "./conditions";
import { brokenPreconditions, zeroDivisors } from "./constants";
import { nullReceivers, unusedLocals } from "./locals";
import { stuckLoops } from "./loops";
import { methodsOf } from "./methods";
import { nodesIn, type Rule } from "./outline";
import { selfAssignments, unusedBlocks } from "./statements";
import { reportUnusedSlots } from "./unused-slots";

const RULES: readonly Rule[] = [
  nullReceivers,
  zeroDivisors,
  brokenPreconditions,
  constantConditions,
  repeatedConditions,
  selfAssignments,
  unusedBlocks,
  stuckLoops,
  unusedLocals,
];

/** Answers what is wrong in these files, in the order of their text. */
export function checkFiles(
  paths: readonly string[],
  cwd: string,
  addedFolders: readonly SearchFolder[],
  isStrict: boolean,
): Diagnostic[] {
  const diagnostics = new Diagnostics(isStrict);
  const folders = [...addedFolders, ...[...new Set(paths.map(dirname))].map((path) => ({ path, isDeep: false }))];
  const checkers = new Map<Workspace, Checker>();
  const checked = new Set<Source | undefined>();
  for (const { path, name, workspace } of openFiles(paths, cwd, folders, diagnostics)) {
    const checker = checkers.get(workspace) ?? new Checker(workspace.universe, true);
    checkers.set(workspace, checker);
    checked.add(workspace.universe.load(name)?.source);
    const prototype = workspace.prototype(name);
    if (!prototype) continue;
    if (prototype.file.source.isLibrary) checkStructure(prototype.file, prototype.header, diagnostics);
    let neighbours: Prototype[] | undefined;
    const others = () =>
      (neighbours ??= prototypesAt(workspace, [...paths, ...sourcesIn({ path: dirname(path), isDeep: false })]));
    for (const method of methodsOf(checker, prototype, others)) checkMethod(checker, method, diagnostics);
    reportUnusedSlots(prototype, others, diagnostics);
  }
  const sources = [...checked].filter((source) => source !== undefined);
  return diagnostics.all.filter((diagnostic) => concerns(sources, diagnostic)).sort(byPlace);
}

/** A neighbour's faults belong to its own check, but the errors of one that is used explain what could not be checked. */
function concerns(checked: readonly Source[], { span: { source }, severity }: Diagnostic): boolean {
  const name = prototypeNameOf(source.path);
  return checked.some(
    ({ path, text }) => path === source.path || (severity === "error" && text.split(/\W/).includes(name)),
  );
}

function byPlace({ span: a }: Diagnostic, { span: b }: Diagnostic): number {
  return a.source.path.localeCompare(b.source.path) || a.start - b.start;
}

function prototypesAt(workspace: Workspace, paths: readonly string[]): Prototype[] {
  return [...new Set(paths.map(prototypeNameOf))].flatMap((name) => workspace.prototype(name) ?? []);
}

function checkMethod(checker: Checker, method: Method, diagnostics: Diagnostics): void {
  diagnostics.include(method.diagnostics);
  if (method.diagnostics.some(({ severity }) => severity === "error")) return;
  const roots = [method.require, ...method.snapshots.map(({ value }) => value), method.body, method.ensure];
  const nodes = roots.flatMap((root) => (root?.span.source === method.span.source ? nodesIn(root) : []));
  for (const rule of RULES)
    rule({ checker, method, nodes, report: (code, span, message) => diagnostics.report(code, span, message) });
}
