/** `lisc check`: the validity of every slot, and the contracts that hold for any program. */
import { dirname } from "node:path";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostic";
import type { Source } from "../../diagnostics/source";
import { prototypeNameOf, type SearchFolder, sourcesIn } from "../../project/search-path";
import type { Checker } from "../../semantics/checker";
import type { Prototype } from "../../semantics/prototype";
import { checkStructure } from "../../semantics/structure";
import type { Method } from "../../semantics/typed-tree";
import { byPlace } from "../order";
import { Reading, Workspace } from "../workspace";
import { constantConditions, repeatedConditions, selfComparisons } from "./conditions";
import { brokenPreconditions, zeroDivisors } from "./constants";
import { nullReceivers, unusedLocals } from "./locals";
import { stuckLoops } from "./loops";
import { isSound, methodsOf } from "./methods";
import { nodesIn, type Rule } from "./outline";
import { selfAssignments, unusedBlocks } from "./statements";
import { reportUnusedSlots } from "./unused-slots";

const RULES: readonly Rule[] = [
  nullReceivers,
  zeroDivisors,
  brokenPreconditions,
  constantConditions,
  selfComparisons,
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
  const reading = new Reading(cwd, new Diagnostics(isStrict));
  const folders = [...new Set(paths.map(dirname))];
  const searched = [...addedFolders, ...folders.map((path) => ({ path, isDeep: false }))];
  const sources = folders.flatMap((folder) => checkFolder(new Workspace(folder, searched, reading), folder, paths));
  return reading.diagnostics.all.filter(concerning(sources)).sort(byPlace);
}

/** Checks those of `paths` that are in this folder, and answers their sources. */
function checkFolder(workspace: Workspace, folder: string, paths: readonly string[]): Source[] {
  const { checker, universe } = workspace;
  const { diagnostics } = universe;
  let neighbours: Prototype[] | undefined;
  const others = () => (neighbours ??= workspace.neighbours([...paths, ...sourcesIn({ path: folder, isDeep: false })]));
  const names = paths.filter((path) => dirname(path) === folder).map(prototypeNameOf);
  for (const prototype of names.flatMap((name) => workspace.prototype(name) ?? [])) {
    if (prototype.file.source.isLibrary) checkStructure(prototype.file, prototype.header, diagnostics);
    for (const method of methodsOf(checker, prototype, others)) checkMethod(checker, method, diagnostics);
    reportUnusedSlots(prototype, others, diagnostics);
  }
  return names.flatMap((name) => universe.load(name)?.source ?? []);
}

/**
 * A neighbour's faults belong to its own check, but the errors of one that is used explain what could not be checked.
 */
function concerning(checked: readonly Source[]): (diagnostic: Diagnostic) => boolean {
  const paths = new Set(checked.map(({ path }) => path));
  const named = new Set(checked.flatMap(({ text }) => text.match(/\b[A-Z]\w*/g) ?? []));
  return ({ span: { source }, severity }) =>
    paths.has(source.path) || (severity === "error" && named.has(prototypeNameOf(source.path)));
}

function checkMethod(checker: Checker, method: Method, diagnostics: Diagnostics): void {
  diagnostics.include(method.diagnostics);
  if (!isSound(method)) return;
  const roots = [method.require, ...method.snapshots.map(({ value }) => value), method.body, method.ensure];
  const nodes = roots.flatMap((root) => (root?.span.source === method.span.source ? nodesIn(root) : []));
  const outline = { checker, method, nodes, report: diagnostics.report.bind(diagnostics) };
  for (const rule of RULES) rule(outline);
}
