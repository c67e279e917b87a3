/** Static types, and when one conforms to another. */
import type { Prototype } from "./prototype";
import { KNOWN } from "./well-known";

export interface ObjectType {
  readonly kind: "object";
  readonly prototype: Prototype;
  readonly mode: "reference" | "strict" | "expanded";
  /** It is spelt SELF. */
  readonly isSelf?: boolean;
  /** It is spelt `Strict E`. It admits descendants all the same, with a warning. */
  readonly isSpeltStrict?: boolean;
}

export interface BlockType {
  readonly kind: "block";
  readonly args: readonly Type[];
  readonly results: readonly Type[];
  /** A block that declares no argument, once it is passed as a classic BLOCK, may be given any. */
  readonly ignoresArguments?: boolean;
}

export type Type =
  | ObjectType
  | BlockType
  /** The classic BLOCK: its signature comes from its use. */
  | { readonly kind: "anyBlock" }
  | { readonly kind: "null" }
  /**
   * The type of something faulty, or a type parameter with no argument. It fits anywhere, so one fault gives one
   * message.
   */
  | { readonly kind: "unknown"; readonly name?: string };

export const ANY_BLOCK: Type = { kind: "anyBlock" };
export const NULL_TYPE: Type = { kind: "null" };
export const UNKNOWN: Type = { kind: "unknown" };

/** For the tools that read a generic prototype with no use of it at hand. */
export function parameterType(name: string): Type {
  return { kind: "unknown", name };
}

/** The type that a prototype's bare name declares. */
export function plainType(prototype: Prototype): ObjectType {
  const { prefix } = prototype.header;
  return { kind: "object", prototype, mode: prefix === "Expanded" ? "expanded" : prefix ? "strict" : "reference" };
}

/** The type of the prototype itself, and of Self when it is the receiver's. */
export function exactType(prototype: Prototype): ObjectType {
  return { kind: "object", prototype, mode: prototype.isExpanded ? "expanded" : "strict" };
}

/** Without a Strict or an Expanded that the prototype's header does not impose. */
export function relaxed(type: Type): Type {
  return type.kind === "object" ? plainType(type.prototype) : type;
}

export function isBlock(type: Type): boolean {
  return type.kind === "block" || type.kind === "anyBlock";
}

export function isExpanded(type: Type): type is ObjectType & { mode: "expanded" } {
  return type.kind === "object" && type.mode === "expanded";
}

/** Integers of any size, characters and booleans, which `=` compares by their codes. */
export function isIntegral(type: Type): boolean {
  return (
    type.kind === "object" &&
    [KNOWN.integer, KNOWN.character, KNOWN.boolean].some((name) => type.prototype.hasAncestorNamed(name))
  );
}

export function hasUnknown(types: readonly Type[]): boolean {
  return types.some(
    (type) => type.kind === "unknown" || (type.kind === "block" && (hasUnknown(type.args) || hasUnknown(type.results))),
  );
}

/** The type as a program spells it. Two types are the same if their spellings are. */
export function showType(type: Type): string {
  switch (type.kind) {
    case "object": {
      const isImplied = type.mode === "reference" || type.prototype.header.prefix !== undefined;
      return (isImplied ? "" : type.mode === "strict" ? "Strict " : "Expanded ") + type.prototype.name;
    }
    case "block": {
      const args = type.args.length === 0 ? "" : `${showTypes(type.args)};`;
      return `{${[args, type.results.map(showType).join(", ")].join(" ").trim()}}`;
    }
    case "anyBlock":
      return KNOWN.block;
    case "null":
      return KNOWN.null;
    case "unknown":
      return type.name ?? "?";
  }
}

export function showTypes(types: readonly Type[]): string {
  const list = types.map(showType).join(", ");
  return types.length === 1 ? list : `(${list})`;
}

export function sameType(a: Type, b: Type): boolean {
  if (a.kind === "object" && b.kind === "object") return a.prototype === b.prototype && a.mode === b.mode;
  return showType(a) === showType(b);
}

export function pairwise(a: readonly Type[], b: readonly Type[], holds: (a: Type, b: Type) => boolean): boolean {
  return a.length === b.length && a.every((type, index) => holds(type, b[index] ?? UNKNOWN));
}

/** May a value of `source` stand for one of `target`, with no conversion? */
export function conforms(source: Type, target: Type): boolean {
  if (source.kind === "unknown" || target.kind === "unknown") return true;
  if (source.kind === "null") return !isExpanded(target) || target.prototype.scalar?.kind === "pointer";
  if (source.kind === "block" && target.kind === "block") {
    const passes = (from: Type, to: Type) =>
      hasUnknown([from, to]) || standsForSelf(from, to) || (conforms(from, to) && isExpanded(from) === isExpanded(to));
    const resultsPass = hasUnknown(source.results) || pairwise(source.results, target.results, passes);
    return (source.ignoresArguments || pairwise(target.args, source.args, passes)) && resultsPass;
  }
  if (source.kind !== "object" || target.kind !== "object") return isBlock(source) && isBlock(target);
  const { prototype } = source;
  if (target.mode === "reference") {
    return !prototype.isExpanded && !prototype.nativeElement && prototype.inherits(target.prototype);
  }
  return source.prototype === target.prototype && source.mode !== "reference";
}

/** As a type argument SELF is the receiver's plain type, so that is the type in which generic code hands it back. */
export function standsForSelf(source: Type, target: Type): boolean {
  if (source.kind !== "object" || target.kind !== "object") return false;
  return target.isSelf === true && target.mode === "strict" && source.prototype === target.prototype;
}
