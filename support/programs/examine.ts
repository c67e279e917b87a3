/** What lisc's front end makes of a scenario's program, with no build: its faults, and its own code that `main` reaches. */
import { resolve } from "node:path";
import { type Diagnostic, Diagnostics } from "../../compiler/diagnostics/diagnostic";
import { SearchPath } from "../../compiler/project/search-path";
import { Checker } from "../../compiler/semantics/checker";
import type { Prototype, Slot } from "../../compiler/semantics/prototype";
import { type Method, type Typed, type TypedOf, walk } from "../../compiler/semantics/typed-tree";
import { exactType, type Type } from "../../compiler/semantics/types";
import { Universe } from "../../compiler/semantics/universe";
import type { ParsedFile } from "../../compiler/syntax/parse";
import type { SourceFile } from "../sources";
import { parseText, type Program } from "./program";

export interface Examination {
  readonly diagnostics: readonly Diagnostic[];
  /** The program's own files that it uses. */
  readonly files: readonly ParsedFile[];
  /** Every expression of those files that may run, with the type of its Self. */
  readonly code: readonly { readonly node: Typed; readonly self: Type }[];
}

/** A generic method that calls itself on ever larger types would have no end. */
const MOST_METHODS = 2000;

export const isOwn = ({ file }: Prototype): boolean => !file.source.isLibrary;

export function examine({ files, main }: Program): Examination {
  const search = searchPathOf(files);
  const universe = new Universe(search, new Diagnostics());
  const name = search.keyAt(resolve("/", main.endsWith(".li") ? main : `${main}.li`));
  const header = universe.load(name)?.header;
  const prototype = header && universe.instance(name, [], header.name.span, universe.diagnostics);
  const code = prototype ? codeReachedFrom(prototype, universe) : [];
  const used = [...universe.files.values()].flatMap((file) => (file && !file.source.isLibrary ? [file] : []));
  return { diagnostics: universe.diagnostics.all, files: used, code };
}

function searchPathOf(files: readonly SourceFile[]): SearchPath {
  const own = files.filter(({ path }) => path.endsWith(".li"));
  return new SearchPath([], "/", new Map(own.map((file) => [resolve("/", file.path), () => parseText(file)])));
}

/** It stops at the library, whose code is each compiler's own affair. A send reaches every redefinition of its slot. */
function codeReachedFrom(start: Prototype, universe: Universe): Examination["code"] {
  const checker = new Checker(universe, true);
  const code: { node: Typed; self: Type }[] = [];
  const sends: TypedOf<"send">[] = [];
  const seen = new Set<Method>();

  const reach = (method: Method | undefined): void => {
    if (!method || !isOwn(method.owner) || seen.has(method) || seen.size >= MOST_METHODS) return;
    seen.add(method);
    universe.diagnostics.include(method.diagnostics);
    const { self } = method;
    for (const root of [method.require, ...method.snapshots.map(({ value }) => value), method.body, method.ensure]) {
      if (root) walk(root, (node) => visit(node, self));
    }
  };
  const visit = (node: Typed, self: Type): void => {
    code.push({ node, self });
    if (node.kind === "recode") reach(checker.method(node.slot, self, [], node.recoding));
    if (node.kind !== "send" || !isOwn(node.slot.owner)) return;
    sends.push(node);
    reach(checker.staticTarget(node, self));
  };
  const reachSlot = (slot: Slot | undefined, receiver: Prototype, argumentTypes: readonly Type[] = []) =>
    reach(slot && isOwn(slot.owner) ? checker.method(slot, exactType(receiver), argumentTypes) : undefined);

  const reachUnnamed = (prototype: Prototype): void => {
    for (const parent of prototype.parents) reachSlot(parent, prototype);
    reach(checker.invariant(prototype));
    reach(checker.defaultValue(exactType(prototype)));
    for (const [selector, slot] of prototype.slots) {
      const inherited = prototype.lookupInParents(selector)?.slot;
      if (slot.node.section.kind === "External" || (inherited && !isOwn(inherited.owner))) reachSlot(slot, prototype);
    }
    for (const { slot, args } of sends) {
      const redefinition = prototype.inherits(slot.owner) ? prototype.lookup(slot.node.selector)?.slot : undefined;
      if (redefinition?.node === slot.node || redefinition?.node.parameters.length !== args.length) continue;
      reachSlot(
        redefinition,
        prototype,
        args.flatMap(({ types }) => types),
      );
    }
  };

  reachSlot(start.lookup("main")?.slot, start);
  for (let count = -1; count !== seen.size;) {
    count = seen.size;
    [...universe.prototypes.values()].filter(isOwn).forEach(reachUnnamed);
  }
  return code;
}
