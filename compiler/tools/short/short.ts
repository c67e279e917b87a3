/** `lisc short`: the interface of one prototype, as one client sees it. */
import { dirname } from "node:path";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostic";
import { Failure } from "../../diagnostics/failure";
import { didYouMean } from "../../diagnostics/suggest";
import { libraryFiles, prototypeNameOf, type SearchFolder, sourcesIn } from "../../project/search-path";
import type { Prototype } from "../../semantics/prototype";
import { methodsOf } from "../check/methods";
import { withoutRepeats } from "../interface/faults";
import {
  interfaceOf,
  isOfferedTo,
  type PrototypeInterface,
  shortName,
  type SlotInterface,
} from "../interface/interface";
import { byText } from "../order";
import { existingPath, sourceFilesAt } from "../paths";
import { Reading, Workspace } from "../workspace";

export interface Selection {
  readonly client: Prototype | undefined;
  readonly hasAllClients: boolean;
  readonly isOwnOnly: boolean;
  readonly isSorted: boolean;
}

/** `operand` is a file, or a name in either case. A generic prototype's parameters may follow, and are ignored. */
export function locate(
  operand: string,
  cwd: string,
  folders: readonly SearchFolder[],
): { workspace: Workspace; name: string } {
  const open = (folder: string) => new Workspace(folder, folders, new Reading(cwd));
  if (/^\w[^/]*$/.test(operand) && !/\.li$/i.test(operand)) return { workspace: open(cwd), name: nameOf(operand) };
  if (existingPath(operand, cwd).isFolder) {
    throw new Failure(`${operand} is a folder: name one prototype, or use lisc doc`);
  }
  const [path] = sourceFilesAt([operand], cwd);
  const workspace = open(dirname(path));
  return { workspace, name: workspace.search.prefer(path) };
}

function nameOf(written: string): string {
  return written.replace(/[([].*/s, "").toUpperCase();
}

/** Undefined if its file has a fault, which is then reported. */
export function prototypeNamed(workspace: Workspace, written: string): Prototype | undefined {
  const name = nameOf(written);
  if (workspace.search.pathOf(name) !== undefined) return workspace.prototype(name);
  const hint = didYouMean(name, workspace.search.names());
  throw new Failure(`there is no prototype ${name}: no ${name.toLowerCase()}.li is on the search path${hint}`);
}

/** What is wrong in the prototype's file, and the errors of the files that it needs. */
export function faultsOf(workspace: Workspace, prototype: Prototype): Diagnostic[] {
  const { source } = prototype.file;
  const { checker, search, universe } = workspace;
  const isFaulty = methodsOf(checker, prototype, () => []).some(({ diagnostics }) => diagnostics.length > 0);
  // Taken before heirs are looked for among the neighbours, whose own faults do not belong here.
  const faults = new Diagnostics();
  faults.include(universe.diagnostics.all);
  if (isFaulty) {
    const folder = dirname(search.pathOf(prototypeNameOf(source.path)) ?? "");
    const neighbours = workspace.neighbours(
      source.isLibrary ? libraryFiles() : sourcesIn({ path: folder, isDeep: false }),
    );
    for (const method of methodsOf(checker, prototype, () => neighbours)) faults.include(method.diagnostics);
  }
  return withoutRepeats(faults.all.filter(({ span, severity }) => span.source === source || severity === "error"));
}

export function select(prototype: Prototype, selection: Selection): PrototypeInterface {
  const whole = interfaceOf(prototype);
  const slots = whole.slots
    .filter(({ slot }) => selection.hasAllClients || isOfferedTo(slot, selection.client))
    .filter(({ slot }) => !selection.isOwnOnly || slot.owner === prototype);
  return { ...whole, slots: selection.isSorted ? slots.sort(byText(sortingName)) : slots };
}

/** The space puts operators first. */
function sortingName({ slot }: SlotInterface): string {
  const { selector } = slot.node;
  return selector.endsWith("'") ? ` ${shortName(slot)} ${selector}` : selector;
}
