/** The prototypes of one program, read on demand, and the meaning of the types that name them. */
import { basename } from "node:path";
import { type Diagnostics, plural } from "../diagnostics/diagnostic";
import { Failure } from "../diagnostics/failure";
import { genericLimitPassedBy, LIMITS } from "../diagnostics/limits";
import type { Source, Span } from "../diagnostics/source";
import { didYouMean } from "../diagnostics/suggest";
import type { ParsedFile } from "../syntax/parse";
import type { NamedTypeNode, TypeNode } from "../syntax/tree";
import { type BuildFacts, NO_BUILD } from "./build-facts";
import { isParentSlot, type Parent, Prototype, type Slot } from "./prototype";
import { checkStructure } from "./structure";
import { ANY_BLOCK, isBlock, plainType, relaxed, showType, type Type, UNKNOWN } from "./types";
import { BUILT_IN, isBooleanValue, KNOWN } from "./well-known";

/** How the compiler's core reads sources. */
export interface SourceProvider {
  /** The file with this key. A name is the key of the first file on the search path that has it. */
  find(key: string): ParsedFile | undefined;
  /**
   * The key of the file that a name means in `user`. `tied` describes the candidates if only their order decided.
   * Without this, no two files have one name.
   */
  locate?(name: string, qualifier: string, user: Source): { key: string; tied: readonly string[] } | undefined;
  /** The names of all the prototypes that `find` knows. */
  names(): Iterable<string>;
  /** Is this the key of a file of our library? Without this, a file is read to tell. */
  isInLibrary?(key: string): boolean;
}

/** What the names in a type mean where it is written. */
export interface TypeScope {
  readonly owner: Prototype;
  readonly self: Type;
  /** The type parameters that belong to the slot rather than to its prototype. */
  readonly bindings?: ReadonlyMap<string, Type>;
  /** Where faults go, if not to the program's diagnostics. */
  readonly diagnostics?: Diagnostics;
}

const PROTECTION = ["KERNEL", "DRIVER", "APPLICATION"];

export class Universe {
  /** Every file that was read, by its key. */
  readonly files = new Map<string, ParsedFile | undefined>();
  readonly prototypes = new Map<string, Prototype>();
  private readonly peeked = new Map<string, ParsedFile | undefined>();
  private readonly beingResolved: Prototype[] = [];

  constructor(
    private readonly provider: SourceProvider,
    readonly diagnostics: Diagnostics,
    readonly facts: BuildFacts = NO_BUILD,
  ) {}

  /** A prototype that the language itself relies on, such as INTEGER for `1`. */
  builtIn(name: string, span: Span, args: readonly Type[] = []): Type {
    const prototype = this.instance(name, args, span, this.diagnostics);
    return prototype ? plainType(prototype) : UNKNOWN;
  }

  /** The prototype whose slots a value of this type answers. */
  prototypeOf(type: Type, span: Span): Prototype | undefined {
    if (type.kind === "object") return type.prototype;
    return isBlock(type) ? this.instance(KNOWN.block, [], span, this.diagnostics) : undefined;
  }

  resolveAll(nodes: readonly TypeNode[], scope: TypeScope): Type[] {
    return nodes.map((node) => this.resolve(node, scope));
  }

  resolve(node: TypeNode, scope: TypeScope): Type {
    const type = this.resolveExactly(node, scope);
    if (node.kind === "block" || node.prefix !== "Strict" || type.kind !== "object") return type;
    // The reference drops the prefix of `Strict E`, so programs give it descendants too.
    const bound = boundType(node, scope);
    return bound?.kind === "object" && bound.mode === "reference" ? { ...bound, isSpeltStrict: true } : type;
  }

  /** The key of the file that this name means where it is written. If there is none, the name in full. */
  keyOf({ name, qualifier = "", span }: NamedTypeNode, diagnostics?: Diagnostics): string {
    if (span.source.isLibrary && BUILT_IN.includes(name)) return name;
    const found = this.provider.locate?.(name, qualifier, span.source);
    if (found?.tied.length) {
      const message = `${qualifier}${name} is taken as the first of these, which are equally near: ${found.tied.join(", ")}`;
      diagnostics?.report("AMBIGUOUS_PROTOTYPE", span, message);
    }
    return found?.key ?? qualifier + name;
  }

  private resolveExactly(node: TypeNode, scope: TypeScope): Type {
    if (node.kind === "block") {
      const each = (nodes: readonly TypeNode[]) => nodes.map((part) => this.resolveExactly(part, scope));
      return { kind: "block", args: each(node.args), results: each(node.results) };
    }
    const type = this.resolveName(node, scope);
    const isIgnored = node.prefix === "Expanded" && node.name === "SELF";
    if (!node.prefix || isIgnored || type.kind !== "object") return type;
    const { prototype } = type;
    if (node.prefix === "Expanded" && prototype.isConcurrent) {
      (scope.diagnostics ?? this.diagnostics).report(
        "BAD_TYPE",
        node.span,
        `${prototype.name} is concurrent, and so cannot be Expanded`,
      );
      return UNKNOWN;
    }
    if (node.prefix === "Expanded") return prototype.nativeElement ? type : { ...type, mode: "expanded" };
    return prototype.isExpanded ? type : { ...type, mode: "strict" };
  }

  private resolveName(node: NamedTypeNode, scope: TypeScope): Type {
    const { name, qualifier, span } = node;
    const diagnostics = scope.diagnostics ?? this.diagnostics;
    const known = name === "SELF" ? speltSelf(scope.self) : boundType(node, scope);
    if ((known || name === KNOWN.block) && node.args.length > 0) {
      diagnostics.report("BAD_TYPE", span, `${name} takes no type arguments`);
    }
    if (known || name === KNOWN.block) return known ?? ANY_BLOCK;
    if (isBooleanValue(name) && !qualifier) return this.builtIn(KNOWN.boolean, span);
    // A collection of SELF holds descendants too, and is the same type as one of the prototype's name.
    const args = node.args.map((argument) => {
      const type = this.resolveExactly(argument, scope);
      return argument.kind === "named" && argument.name === "SELF" && !argument.prefix ? relaxed(type) : type;
    });
    const key = this.keyOf(node, diagnostics);
    // A collection of something that did not resolve is no more of a type than that was.
    if (args.includes(UNKNOWN) && this.load(key)) return UNKNOWN;
    const prototype = this.instance(key, args, span, diagnostics);
    if (!prototype) return UNKNOWN;
    if (protectionOf(prototype) > protectionOf(scope.owner) && protectionOf(scope.owner) >= 0) {
      const [user, used] = [scope.owner, prototype].map((each) => PROTECTION[protectionOf(each)]);
      diagnostics.report("BAD_CATEGORY", span, `a ${user} prototype cannot use ${name}, whose category is ${used}`);
    }
    return plainType(prototype);
  }

  instance(key: string, args: readonly Type[], span: Span, diagnostics: Diagnostics): Prototype | undefined {
    const name = args.length === 0 ? key : `${key}(${args.map(showType).join(",")})`;
    const existing = this.prototypes.get(name);
    if (existing) return existing;
    const file = this.load(key);
    if (!file) this.reportMissing(key, span, diagnostics);
    if (!file?.header || file.isBroken) return undefined;
    const expected = file.header.typeParameters.length;
    if (args.length !== expected) {
      const message = `${key} takes ${plural(expected, "type argument")}, not ${args.length}`;
      diagnostics.report("BAD_TYPE", span, message);
      return undefined;
    }
    const isFull = this.prototypes.size >= LIMITS.prototypes;
    const limit = isFull ? `a program is limited to ${LIMITS.prototypes} prototypes` : genericLimitPassedBy(name);
    if (limit) {
      diagnostics.report("LIMIT_EXCEEDED", span, limit);
      return undefined;
    }
    const prototype = new Prototype(name, file, file.header, args, (each) => this.resolveParents(each));
    this.prototypes.set(name, prototype);
    return prototype;
  }

  load(key: string): ParsedFile | undefined {
    if (this.files.has(key)) return this.files.get(key);
    const file = this.peeked.get(key) ?? this.provider.find(key);
    this.files.set(key, file);
    this.diagnostics.include(file?.diagnostics ?? []);
    if (!file?.header || file.isBroken) return file;
    const declared = file.header.name;
    const plainName = basename(file.source.path).slice(0, -".li".length).toUpperCase();
    if (declared.text !== plainName) {
      const rightFile = `${declared.text.toLowerCase()}.li`;
      const message = /^[A-Z][A-Z\d_]*$/.test(plainName)
        ? `this file must declare ${plainName}, not ${declared.text}, which belongs in ${rightFile}`
        : `${declared.text} belongs in ${rightFile}: rename this file, whose name no prototype can have`;
      this.diagnostics.report("NAME_MISMATCH", declared.span, message);
    }
    // `lisc check` does this for the library, whose slots a build does not even parse until it needs them.
    if (!file.source.isLibrary) checkStructure(file, file.header, this.diagnostics);
    return file;
  }

  /** The file, without making it a part of the program: none of its faults is reported. */
  peek(key: string): ParsedFile | undefined {
    if (this.files.has(key)) return this.files.get(key);
    try {
      if (!this.peeked.has(key)) this.peeked.set(key, this.provider.find(key));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.peeked.set(key, undefined);
    }
    return this.peeked.get(key);
  }

  /** Is there such a file, outside our library? */
  isOwn(key: string): boolean {
    return !this.provider.isInLibrary?.(key) && this.peek(key)?.source.isLibrary === false;
  }

  libraryKeys(): string[] {
    return [...this.provider.names()].filter((key) => this.provider.isInLibrary?.(key) ?? !this.isOwn(key));
  }

  private reportMissing(name: string, span: Span, diagnostics: Diagnostics): void {
    const hint =
      name.length === 1 ? "; a type parameter is declared in the header" : didYouMean(name, this.provider.names());
    const path = name.toLowerCase().replace(/\.+/g, (dots) => (dots === "." ? "/" : "/**/"));
    const message = `there is no prototype ${name}: no ${path}.li is on the search path${hint}`;
    diagnostics.report("UNKNOWN_PROTOTYPE", span, message);
  }

  private resolveParents(prototype: Prototype): Parent[] {
    this.beingResolved.push(prototype);
    const slots = [...prototype.slots.values()].filter((slot) => isParentSlot(slot.node));
    const parents = slots.flatMap((slot) => this.resolveParent(slot) ?? []);
    this.beingResolved.pop();
    // From here on a parent slot has one identity, whether it is reached by name or as a parent.
    for (const parent of parents) prototype.slots.set(parent.node.selector, parent);
    return parents;
  }

  private resolveParent(slot: Slot): Parent | undefined {
    const { node, owner } = slot;
    const [typeNode, extra] = declaredResults(slot);
    const type = typeNode && !extra ? this.resolve(typeNode, { owner, self: plainType(owner) }) : undefined;
    if (type?.kind !== "object") {
      const hint = typeNode ? "" : "; is `Section Public` missing before this slot?";
      const message = `the type of a parent slot is one prototype${hint}`;
      if (type?.kind !== "unknown") this.diagnostics.report("BAD_TYPE", node.nameSpan, message);
      return undefined;
    }
    const start = this.beingResolved.indexOf(type.prototype);
    if (start >= 0) {
      const cycle = [...this.beingResolved.slice(start), type.prototype].map((each) => each.name).join(" -> ");
      this.diagnostics.report("CYCLIC_INHERITANCE", node.nameSpan, `Cyclic inheritance: ${cycle}`);
      return undefined;
    }
    if (this.beingResolved.length > LIMITS.inheritanceDepth) {
      const message = `inheritance is limited to ${LIMITS.inheritanceDepth} levels`;
      this.diagnostics.report("LIMIT_EXCEEDED", node.nameSpan, message);
      return undefined;
    }
    // Resolving the whole line of ancestors now is what finds a cycle.
    void type.prototype.parents;
    return { ...slot, type };
  }
}

/** A slot's result types. A parent may leave its type to the prototype that it starts as: `+ parent := ANIMAL;`. */
export function declaredResults({ node }: Slot): readonly TypeNode[] {
  const isImplied = isParentSlot(node) && node.results.length === 0;
  return isImplied && node.body?.kind === "prototype" ? [node.body.type] : node.results;
}

function boundType({ name, qualifier }: NamedTypeNode, { owner, bindings }: TypeScope): Type | undefined {
  return qualifier ? undefined : (owner.typeArguments.get(name) ?? bindings?.get(name));
}

function speltSelf(self: Type): Type {
  return self.kind === "object" ? { ...self, isSelf: true } : self;
}

/** An index into PROTECTION, or -1 for a DOCILE prototype, which takes the category of its user. */
function protectionOf({ header, file }: Prototype): number {
  const category = header.slots.get("category");
  if (category?.kind === "prototype") return PROTECTION.indexOf(category.type.name);
  return file.source.isLibrary ? -1 : PROTECTION.indexOf("APPLICATION");
}
