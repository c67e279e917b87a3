/** What the functions of a C file turn out to use, and so what must be declared before them. */
import { positionAt, type Source } from "../diagnostics/source";
import type { OptimizedProgram } from "../optimize/optimize";
import { isParentSlot } from "../semantics/prototype";
import type { Probe } from "../semantics/typed-tree";
import type { Closure, Field, Func, Global, Layout, Rep, Shape, Site, Variable } from "../specialize/ir";
import { cName, cText, pointerTo } from "./c-text";

export interface EmitOptions {
  /** Keep a call stack for failures to print. */
  readonly hasChecks: boolean;
  /** Put `#line` before each function. */
  readonly hasLines: boolean;
  /** A tool's C statement, to run before any of the program's. */
  readonly startCode?: string;
}

export class Unit {
  readonly layouts = new Set<Layout>();
  /** The objects that a `switch` has to tell apart. No other spends memory on a tag. */
  readonly tagged = new Set<Layout>();
  /** Inside a `switch`: the embedded parents that its cases have in common. See `commonParentsOf`. */
  commonParents: ReadonlySet<Field> = new Set();
  readonly itemStructs = new Map<string, string>();
  readonly compared = new Set<Layout>();
  readonly closures = new Set<Closure>();
  readonly globals = new Set<Global>();
  /** The objects that the first value of another one points to. */
  readonly initialReferences = new Set<Global>();
  readonly preset = new Set<Field>();
  /** The files whose externals are in the C. */
  readonly externalSources = new Set<Source>();
  readonly runtimeModules = new Set<string>();
  readonly probes = new Set<Probe>();
  /** The functions that can fail, and so are given the call stack. */
  readonly stackUsers = new Set<Func>();
  /** One C initialiser for each site, by its number. */
  readonly sites = new Map<string, number>();

  constructor(
    readonly program: OptimizedProgram,
    readonly options: EmitOptions,
  ) {}

  isBoxed(variable: Variable): boolean {
    return this.program.captures.isBoxed(variable);
  }

  /**
   * Objects that embed the same parent right after their tags have it at the same offset. If the C names only the
   * parent, their cases of a `switch` read the same, and are merged.
   */
  commonParentsOf(shapes: readonly Shape[]): Set<Field> {
    const common = new Set<Field>();
    const seen = new Map<Layout, Field>();
    for (const shape of shapes) {
      const [field] = shape.kind === "object" ? this.fieldsOf(shape) : [];
      if (field?.rep.kind !== "struct" || !isParentSlot(field.slot.node)) continue;
      const sibling = seen.get(field.rep.layout);
      if (sibling) common.add(sibling).add(field);
      seen.set(field.rep.layout, field);
    }
    return common;
  }

  structName(layout: Layout): string {
    this.layouts.add(layout);
    return `struct ${cName({ name: layout.prototype.name, id: layout.id })}`;
  }

  cType(rep: Rep): string {
    if (rep.kind === "scalar") return rep.scalar.cType;
    if (rep.kind === "struct") return this.structName(rep.layout);
    return rep.kind === "array" ? pointerTo(this.cType(rep.element)) : "void *";
  }

  /**
   * Storing an `int` into an array could change any `int` slot, for all that C knows, and so a loop reloads the array's
   * bounds. As a member of a struct of its own, an item aliases no slot. Only -O2 uses that knowledge.
   */
  itemStruct(rep: Rep): string | undefined {
    // Bytes stay plain: the library reads arrays of any type through them.
    const isWrapped = rep.kind === "reference" || (rep.kind === "scalar" && rep.scalar.bits !== 8);
    if (this.options.hasChecks || !isWrapped) return undefined;
    const cType = this.cType(rep);
    if (!this.itemStructs.has(cType)) {
      this.itemStructs.set(cType, `struct ${cName({ name: `${cType} item`, id: this.itemStructs.size })}`);
    }
    return this.itemStructs.get(cType);
  }

  fieldsOf(layout: Layout): Field[] {
    const fields = layout.fields.filter((field) => this.program.isRead(field));
    // Mapped slots come first, so that the object's address is theirs.
    const isPlain = ({ slot }: Field) => Number(slot.node.section.kind !== "Mapping");
    return fields.sort((a, b) => isPlain(a) - isPlain(b) || a.slot.node.span.start - b.slot.node.span.start);
  }

  /** Must the collector look inside? */
  holdsPointers(rep: Rep): boolean {
    if (rep.kind === "struct") return this.fieldsOf(rep.layout).some((field) => this.holdsPointers(field.rep));
    return rep.kind !== "scalar" || rep.scalar.kind === "pointer" || rep.scalar.kind === "opaque";
  }

  /** The site's number in the runtime's table. 0 is no site. */
  siteNumber(site: Site | undefined): number {
    if (!site || site.method === "" || !this.options.hasChecks) return 0;
    const { source, start } = site.span;
    const { line, column } = positionAt(source, start);
    const origin = !source.isLibrary ? "LI_USER" : source.path.includes("/kernel/") ? "LI_KERNEL" : "LI_LIBRARY";
    const entry = `{${cText(site.method)}, ${cText(source.path)}, ${line}, ${column}, ${origin}, ${this.siteNumber(site.caller)}}`;
    if (!this.sites.has(entry)) this.sites.set(entry, this.sites.size + 1);
    return this.sites.get(entry) ?? 0;
  }
}
