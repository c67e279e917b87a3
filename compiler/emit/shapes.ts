/** How cells are allocated, and in a program with headers, the descriptions that those point to. */
import { REFERENCE } from "../ir/build";
import type { Func, Rep } from "../ir/ir";
import type { Plan } from "../layout/plan";
import { kindOf, referencesIn, type ShapeKind, shapeName } from "../layout/shapes";
import { cText } from "./c-text";
import { blockHead, capturedNames, closureType, cType } from "./types";

/** A member of a struct, by its name in C. With no name, the whole value. */
export type Part = readonly [name: string, rep: Rep];

export class Shapes {
  private readonly definitions = new Map<string, string>();

  constructor(private readonly plan: Plan) {}

  /** Print this after the functions have asked for theirs. */
  text(): string {
    return [...this.definitions.values()].join("\n");
  }

  /** A type that a description is about to name. */
  declare(struct: string): void {
    this.definitions.set(struct, struct);
  }

  newValue(rep: Rep): string {
    return this.plan.hasHeaders ? `li_new_shaped(${this.ofValue(rep)})` : `li_new(${this.sizeAndKind(rep)})`;
  }

  newArray(count: string, element: Rep): string {
    if (this.plan.hasHeaders) return `li_allocate_shaped(${count}, ${this.ofValue(element)})`;
    return `li_allocate(${count}, ${this.sizeAndKind(element)})`;
  }

  newClosure(code: Func | undefined): string {
    const { plan } = this;
    const type = code ? closureType(plan, code) : blockHead(plan);
    if (!plan.hasHeaders) return `li_new(sizeof(${type}), 1)`;
    const captures = (code && plan.survey.closures.get(code)?.closure.captures) ?? [];
    const parts = capturedNames(captures).map((name, index): Part => [
      name,
      captures[index].role === "local" ? REFERENCE : captures[index].rep,
    ]);
    return `li_new_shaped(${this.of(type, type, "block", "closure", parts, true)})`;
  }

  /** The address of the description of these parts of a C type. `key` tells it from all others. */
  of(
    key: string,
    type: string,
    shown: string,
    kind: ShapeKind,
    parts: readonly Part[],
    holdsPointers: boolean,
  ): string {
    const { plan } = this;
    const name = plan.nameFor(`${key} shape`);
    if (!this.definitions.has(name)) {
      const offsets = parts.flatMap(([member, rep]) =>
        referencesIn(plan.structs, rep).map((fields) => {
          const path = [...(member ? [member] : []), ...fields.map((field) => plan.memberName(field))];
          return path.length > 0 ? `LI_OFFSET(${type}, ${path.join(".")})` : "0";
        }),
      );
      const list = offsets.length > 0 ? `(const unsigned long[]){${offsets.join(", ")}}` : "0";
      const members = [
        cText(shown),
        `sizeof(${type})`,
        `LI_${kind.toUpperCase()}`,
        Number(holdsPointers),
        offsets.length,
        list,
      ];
      this.definitions.set(name, `static const li_shape ${name} = {${members.join(", ")}};`);
    }
    return `&${name}`;
  }

  private ofValue(rep: Rep): string {
    const type = cType(this.plan, rep);
    const kind = kindOf(rep);
    // A concurrent object's header points to its environment.
    return this.of(
      `${type} ${rep.kind}`,
      type,
      shapeName(rep),
      kind,
      [["", rep]],
      kind === "concurrent" || this.plan.structs.holdsPointers(rep),
    );
  }

  private sizeAndKind(rep: Rep): string {
    return `sizeof(${cType(this.plan, rep)}), ${Number(this.plan.structs.holdsPointers(rep))}`;
  }
}
