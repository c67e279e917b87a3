/** What a compiler must have to build a program: features of the language, and the library's prototypes and slots. */
import { prototypeNameOf, libraryFiles } from "../../compiler/project/search-path";
import type { Prototype, Slot } from "../../compiler/semantics/prototype";
import type { Typed } from "../../compiler/semantics/typed-tree";
import { type Examination, isOwn } from "./examine";
import { type Program, tokensOf } from "./program";
import { featuresOfCode, featuresWrittenIn } from "./language-features";

/** A feature as `generics`, a prototype as `STRING`, or a slot as `INTEGER.to:do`, `INTEGER.+` or `BOOLEAN.prefix!`. */
export type Need = string;

let libraryNames: ReadonlySet<string> | undefined;

export function libraryPrototypes(): ReadonlySet<string> {
  return (libraryNames ??= new Set(libraryFiles().map(prototypeNameOf)));
}

export function needsOfProgram({ files, flags }: Program, examination: Examination): Set<Need> {
  const own = new Set(files.map(({ path }) => prototypeNameOf(path)));
  const named = examination.files
    .flatMap(tokensOf)
    .filter(({ kind, text }) => kind === "prototype" && libraryPrototypes().has(text) && !own.has(text));
  const hasProject = flags.length > 0 || files.some(({ path }) => path.endsWith(".lip"));
  return new Set([
    ...(hasProject ? ["projects"] : []),
    ...examination.files.flatMap(featuresWrittenIn),
    ...named.map(({ text }) => (text === "TRUE" || text === "FALSE" ? "BOOLEAN" : text)),
    ...examination.code.flatMap(({ node }) => [...featuresOfCode(node), ...libraryNeedsOf(node)]),
  ]);
}

function libraryNeedsOf(node: Typed): Need[] {
  const prototypes = node.types.flatMap((type) => (type.kind === "object" ? [type.prototype] : []));
  const types = prototypes.filter((prototype) => !isOwn(prototype)).map(({ baseName }) => baseName);
  if (node.kind !== "send" || isOwn(node.slot.owner)) return types;
  const [receiver] = node.receiver.kind === "explicit" ? node.receiver.value.types : [];
  const { baseName } = providerOf(node.slot, receiver?.kind === "object" ? receiver.prototype : undefined);
  return [...types, baseName, slotNeed(baseName, node.slot.node.selector)];
}

/**
 * A slot counts for the receiver's prototype, wherever our library happens to define it: `+` of INTEGER and of REAL_64
 * are two jobs. But what every reference or every string answers is one.
 */
export function providerOf(slot: Slot, receiver: Prototype | undefined): Prototype {
  if (!receiver || isOwn(receiver) || (slot.owner.baseName === "OBJECT" && !receiver.isExpanded)) return slot.owner;
  const anyString = [...receiver.ancestors].find(({ baseName }) => baseName === "ABSTRACT_STRING");
  return anyString?.lookup(slot.node.selector) ? anyString : receiver;
}

/** One word, as a command line wants it. The colon keeps `while … do` apart from `while_do`. */
export function slotNeed(prototype: string, selector: string): Need {
  const word = selector.replace(/^(?:infix|(\w+)) '(.*)'$/, "$1$2").replaceAll(" ", ":");
  return `${prototype}.${word}`;
}
