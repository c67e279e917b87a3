/** The variables and objects that exist before the program starts, with their first values. */
import { addressOf, isZero } from "../ir/build";
import type { Expr, Field, Global, Layout, Place, Rep } from "../ir/ir";
import type { Structs } from "./structs";
import type { Survey } from "./survey";

export type FirstValue =
  Expr | { readonly kind: "object"; readonly tag?: number; readonly members: ReadonlyMap<Field, FirstValue> };

export interface StaticVariable {
  readonly global: Global;
  /** Absent if all its bytes are zero. */
  readonly value: FirstValue | undefined;
  /** It may point into the heap. */
  readonly isRoot: boolean;
}

export interface StaticData {
  readonly variables: readonly StaticVariable[];
  /** The objects that the first value of another one points at. */
  readonly pointedAt: ReadonlySet<Global>;
  /** A computed first value goes to the master, and to every copy of it that is a part of another static object. */
  readonly presets: ReadonlyMap<Field, readonly Place[]>;
}

export function layOutStaticData(survey: Survey, structs: Structs): StaticData {
  const pointedAt = new Set<Global>();
  const presets = new Map<Field, Place[]>([...survey.presets].map((field) => [field, []]));
  const valueAt = (
    place: Place,
    cell: Global | Field,
    overrides: Global["overrides"],
    whole?: Layout,
  ): FirstValue | undefined => {
    const override = cell.kind === "member" ? overrides?.get(cell) : undefined;
    if (cell.kind === "member" && !override) presets.get(cell)?.push(place);
    if (cell.rep.kind !== "struct") {
      const value = override ?? cell.initial;
      if (value?.kind === "address" && value.place.kind === "global") pointedAt.add(value.place);
      if (value) survey.add(value);
      return value && !isZero(value) ? value : undefined;
    }
    const { layout, members, hasTag } = structs.of(cell.rep.layout);
    const object = whole ?? layout;
    const values = new Map<Field, FirstValue>();
    for (const { field } of members) {
      const value = valueAt(
        { kind: "field", object: addressOf(place), field },
        field,
        overrides,
        field === layout.base ? object : undefined,
      );
      if (value) values.set(field, value);
    }
    const tag = hasTag && structs.program.tagged.has(object) ? structs.tagOf(object) : undefined;
    return tag || values.size > 0 ? { kind: "object", tag, members: values } : undefined;
  };
  const isRoot = (rep: Rep, overrides: Global["overrides"]) =>
    rep.kind === "struct" && overrides
      ? structs.of(rep.layout).members.some(({ field }) => !overrides.has(field) && structs.holdsPointers(field.rep))
      : structs.holdsPointers(rep);
  const variables: StaticVariable[] = [];
  // The set grows as it is walked: a first value may name another object.
  for (const global of survey.globals) {
    variables.push({
      global,
      value: valueAt(global, global, global.overrides),
      isRoot: isRoot(global.rep, global.overrides),
    });
  }
  return { variables, pointedAt, presets };
}
