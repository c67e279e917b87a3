/** `lisc check`: the validity of every slot, and the contracts that hold for any program. */
import { dirname } from "node:path";
import { arranged, byPlace, merged } from "../../diagnostics/arrange";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostic";
import type { Source } from "../../diagnostics/source";
import { prototypeNameOf, type SearchFolder, sourcesIn } from "../../project/search-path";
import type { Checker } from "../../semantics/checker";
import { checkStructure } from "../../semantics/structure";
import type { Method } from "../../semantics/typed-tree";
import { alternativeFolders, Reading, Workspace } from "../workspace";
import { constantConditions, repeatedConditions, selfComparisons } from "./conditions";
import { brokenPreconditions, zeroDivisors } from "./constants";
import { nullReceivers, unusedLocals } from "./locals";
import { stuckLoops } from "./loops";
import { hasFewerErrors, isSound } from "./methods";
import { nodesIn, type Rule } from "./outline";
import { reportBadSilencers } from "./silencers";
import { selfAssignments, unusedBlocks } from "./statements";
import { reportUnusedSlots } from "./unused-slots";
import { View } from "./view";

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

/** More untested attempts than this are a project's way to write a cast, not slips. */
const MOST_UNTESTED_ATTEMPTS = 5;

/** Answers what is wrong in these files, in the order of their text. */
export function checkFiles(
  paths: readonly string[],
  cwd: string,
  addedFolders: readonly SearchFolder[],
  isStrict: boolean,
): Diagnostic[] {
  const reading = new Reading(cwd, new Diagnostics(isStrict));
  const folders = [...new Set(paths.map(dirname))];
  const searched = [...addedFolders, ...folders.map((path) => ({ path, isDeep: false, isSpare: true }))];
  const sources = folders.flatMap((folder) => checkFolder(folder, paths, searched, reading));
  return arranged(withoutHabits(reading.diagnostics.all.filter(concerning(sources))));
}

/** Checks those of `paths` that are in this folder, and answers their sources. */
function checkFolder(
  folder: string,
  paths: readonly string[],
  searched: readonly SearchFolder[],
  reading: Reading,
): Source[] {
  const { cwd, diagnostics } = reading;
  const nearby = [...paths, ...sourcesIn({ path: folder, isDeep: false })];
  const view = new View(new Workspace(folder, searched, reading), nearby);
  let alternatives: View[] | undefined;
  const otherViews = () =>
    (alternatives ??= alternativeFolders(folder, cwd).map(
      (project) => new View(new Workspace(folder, searched, reading.aside(), project), nearby),
    ));
  return paths
    .filter((path) => dirname(path) === folder)
    .flatMap((path) => {
      const { search, universe } = view.workspace;
      const prototype = view.workspace.prototypeAt(path);
      if (prototype) {
        if (prototype.file.source.isLibrary) checkStructure(prototype.file, prototype.header, diagnostics);
        for (const method of view.methodsAt(path)) checkMethod(view, otherViews, path, method, diagnostics);
        reportUnusedSlots(prototype, () => view.neighbouringFiles, diagnostics);
        reportBadSilencers(prototype.file, diagnostics);
      }
      return universe.load(search.keyAt(path))?.source ?? [];
    });
}

function withoutHabits(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const attempts = diagnostics.filter(({ code }) => code === "UNTESTED_ATTEMPT").sort(byPlace);
  if (attempts.length <= MOST_UNTESTED_ATTEMPTS) return diagnostics;
  return [...diagnostics.filter(({ code }) => code !== "UNTESTED_ATTEMPT"), merged(attempts)];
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

/** Code that is meant for one of the project's options may type only with the folders that this option adds. */
function checkMethod(view: View, others: () => View[], path: string, method: Method, diagnostics: Diagnostics): void {
  if (isSound(method)) return applyRules(view.workspace.checker, method, diagnostics);
  let best = method;
  for (const other of others()) {
    const twin = other.methodsAt(path).find(({ span }) => span.start === method.span.start);
    if (!twin) continue;
    // An option may well mean its folder to hide another.
    const own = twin.diagnostics.filter(({ code }) => code !== "AMBIGUOUS_PROTOTYPE");
    if (isSound(twin)) return applyRules(other.workspace.checker, { ...twin, diagnostics: own }, diagnostics);
    if (hasFewerErrors(twin, best) && !lacksMore(twin, method)) best = { ...twin, diagnostics: own };
  }
  diagnostics.include(best.diagnostics.filter((diagnostic) => !view.mayBeCuredByBrokenHeir(method, diagnostic)));
}

/** A search path on which other prototypes are missing only hides the errors. */
function lacksMore(twin: Method, method: Method): boolean {
  const missing = ({ diagnostics }: Method) =>
    diagnostics.flatMap(({ code, message }) => (code === "UNKNOWN_PROTOTYPE" ? message : []));
  return missing(twin).some((message) => !missing(method).includes(message));
}

function applyRules(checker: Checker, method: Method, diagnostics: Diagnostics): void {
  diagnostics.include(method.diagnostics);
  const roots = [method.require, ...method.snapshots.map(({ value }) => value), method.body, method.ensure];
  const nodes = roots.flatMap((root) => (root?.span.source === method.span.source ? nodesIn(root) : []));
  const outline = { checker, method, nodes, report: diagnostics.report.bind(diagnostics) };
  for (const rule of RULES) rule(outline);
}
