/** What the runtime must know of a cell to copy or freeze all that it leads to. */
import { showRep } from "../ir/build";
import type { Field, Rep } from "../ir/ir";
import { hasNoData } from "../semantics/concurrency";
import type { Structs } from "./structs";

export type ShapeKind = "ordinary" | "without_data" | "concurrent" | "closure";

/** The members that lead from a value of this type to each reference in it. A reference is its own, by no member. */
export function referencesIn(structs: Structs, rep: Rep): Field[][] {
  if (rep.kind !== "struct") return rep.kind === "reference" || rep.kind === "array" ? [[]] : [];
  return structs
    .of(rep.layout)
    .members.flatMap(({ field }) => referencesIn(structs, field.rep).map((rest) => [field, ...rest]));
}

export function kindOf(rep: Rep): ShapeKind {
  if (rep.kind !== "struct") return "ordinary";
  const { prototype } = rep.layout;
  return prototype.isConcurrent ? "concurrent" : hasNoData(prototype) ? "without_data" : "ordinary";
}

/** As a failure names it. */
export function shapeName(rep: Rep): string {
  return rep.kind === "struct" ? showRep(rep) : "native array";
}
