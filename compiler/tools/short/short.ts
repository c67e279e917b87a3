/** `lisc short`: the interface of one prototype, as one client sees it. */
import { dirname, resolve, sep } from "node:path";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostic";
import { Failure } from "../../diagnostics/failure";
import { didYouMean } from "../../diagnostics/suggest";
import { libraryFiles, prototypeNameOf, type SearchFolder, sourcesIn } from "../../project/search-path";
import { Checker } from "../../semantics/checker";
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
import { sourceFilesAt, Workspace } from "../workspace";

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
  if (!operand.endsWith(".li") && !operand.includes("/")) {
    return { workspace: new Workspace(cwd, cwd, folders), name: nameOf(operand) };
  }
  const [path] = sourceFilesAt([operand], cwd);
  if (path !== resolve(cwd, operand)) throw new Failure(`${operand} is a folder: name one prototype, or use lisc doc`);
  const workspace = new Workspace(dirname(path), cwd, folders);
  return { workspace, name: workspace.search.prefer(path) };
}

function nameOf(written: string): string {
  return written.replace(/[([].*/s, "").toUpperCase();
}

/** Undefined if its file has a fault, which the workspace's diagnostics then hold. */
export function prototypeNamed(workspace: Workspace, written: string): Prototype | undefined {
  const name = nameOf(written);
  if (workspace.search.pathOf(name) !== undefined) return workspace.prototype(name);
  const hint = didYouMean(name, workspace.search.names());
  throw new Failure(`there is no prototype ${name}: no ${name.toLowerCase()}.li is on the search path${hint}`);
}

/** What is wrong in the prototype's file, and the errors of the files that it needs. */
export function faultsOf(workspace: Workspace, prototype: Prototype): Diagnostic[] {
  const { source } = prototype.file;
  const { diagnostics, search, universe } = workspace;
  const checker = new Checker(universe, true);
  const own = methodsOf(checker, prototype, () => []);
  // Heirs are looked for among neighbours, whose own faults do not belong here.
  const faults = new Diagnostics();
  faults.include(diagnostics.all);
  const folder = dirname(search.pathOf(prototypeNameOf(sep + source.path)) ?? "");
  const paths = source.isLibrary ? libraryFiles() : sourcesIn({ path: folder, isDeep: false });
  const heirs = () => paths.flatMap((path) => workspace.prototype(prototypeNameOf(path)) ?? []);
  const isFaulty = own.some((method) => method.diagnostics.length > 0);
  for (const method of isFaulty ? methodsOf(checker, prototype, heirs) : []) faults.include(method.diagnostics);
  return withoutRepeats(faults.all.filter(({ span, severity }) => span.source === source || severity === "error"));
}

export function select(prototype: Prototype, selection: Selection): PrototypeInterface {
  const whole = interfaceOf(prototype);
  const slots = whole.slots
    .filter(({ slot }) => selection.hasAllClients || isOfferedTo(slot, selection.client))
    .filter(({ slot }) => !selection.isOwnOnly || slot.owner === prototype);
  return { ...whole, slots: selection.isSorted ? slots.sort(byName) : slots };
}

/** Operators come first. The order is the same in every locale. */
function byName(a: SlotInterface, b: SlotInterface): number {
  const keyOf = ({ slot }: SlotInterface) =>
    slot.node.selector.endsWith("'") ? ` ${shortName(slot)} ${slot.node.selector}` : slot.node.selector;
  return keyOf(a) < keyOf(b) ? -1 : 1;
}
