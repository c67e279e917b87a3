/** The structs and the static objects that a C file's functions use. */
import type { Field, Global, Layout, Rep } from "../specialize/ir";
import { bare, cName, declaration } from "./c-text";
import { cExpression } from "./expressions";
import { cDeclaration } from "./signatures";
import type { Unit } from "./unit";

/** Call this last: it needs all that the functions use. */
export function cData(unit: Unit): { types: string; objects: string; roots: string[] } {
  // An object's first values may name other objects, which then join the set being walked.
  const definitions: string[] = [];
  for (const global of unit.globals) definitions.push(`static ${variable(unit, global)}${initialiser(unit, global)};`);
  const structs = [...unit.globals].filter(({ rep }) => rep.kind === "struct");
  const comparers = new Map<Layout, string>();
  for (const layout of unit.compared) addComparer(unit, layout, comparers);
  const presets = [...unit.preset].map((field) => presetFunction(unit, field, structs));
  const closures = [...unit.closures].map(({ id, captures }) => {
    const members = [...captures].map((each) => ` ${cDeclaration(unit, each)};`);
    return `struct closure_${id} { int tag;${members.join("")} };`;
  });
  const items = [...unit.itemStructs].map(([cType, struct]) => `${struct} { ${declaration(cType, "item")}; };`);
  const defined = new Map<Layout, string>();
  for (const layout of unit.layouts) addStruct(unit, layout, defined);
  const forward = [...unit.initialReferences].map((global) => `static ${variable(unit, global)};`);
  const roots = [...unit.globals].filter(({ rep, overrides }) => !overrides && unit.holdsPointers(rep)).map(cName);
  return {
    types: [
      ...[...defined.keys()].map((layout) => `${unit.structName(layout)};`),
      ...defined.values(),
      ...closures,
      ...items,
    ].join("\n"),
    objects: [...forward, ...definitions, ...comparers.values(), ...presets].join("\n"),
    roots,
  };
}

function variable(unit: Unit, global: Global): string {
  return declaration(unit.cType(global.rep), cName(global));
}

function initialiser(unit: Unit, global: Global): string {
  const value = firstValue(unit, global, global.overrides);
  return value === undefined ? "" : ` = ${value}`;
}

function firstValue(unit: Unit, cell: Global | Field, overrides: Global["overrides"]): string | undefined {
  const { rep } = cell;
  if (rep.kind !== "struct") {
    const value = ("layout" in cell && overrides?.get(cell)) || cell.initial;
    if (value?.kind === "address" && value.place.kind === "global") unit.initialReferences.add(value.place.global);
    const isZero = !value || value.kind === "null" || (value.kind === "integer" && value.value === 0n);
    return isZero ? undefined : bare(cExpression(unit, value));
  }
  const members = unit.fieldsOf(rep.layout).flatMap((field) => {
    const value = firstValue(unit, field, overrides);
    return value === undefined ? [] : [`.${cName(field)} = ${value}`];
  });
  if (unit.tagged.has(rep.layout)) members.unshift(`.tag = ${rep.layout.id}`);
  return members.length > 0 ? `{${members.join(", ")}}` : undefined;
}

function addStruct(unit: Unit, layout: Layout, defined: Map<Layout, string>): void {
  if (defined.has(layout)) return;
  const fields = unit.fieldsOf(layout);
  for (const { rep } of fields) if (rep.kind === "struct") addStruct(unit, rep.layout, defined);
  const members = fields.map((field) => {
    // gcc warns of an attempt to drop an alignment that is not there.
    const packing = isPacked(unit, field) && isAligned(unit, field.rep) ? " __attribute__((packed))" : "";
    return declaration(unit.cType(field.rep), cName(field)) + packing;
  });
  if (unit.tagged.has(layout)) members.unshift("int tag");
  const body = (members.length > 0 ? members : ["char empty"]).map((member) => `  ${member};\n`).join("");
  defined.set(layout, `${unit.structName(layout)} {\n${body}};`);
}

/** Mapped slots have no padding between them, except before an object: the collector sees only aligned pointers. */
function isPacked(unit: Unit, { slot, rep }: Field): boolean {
  return slot.node.section.kind === "Mapping" && !holdsObjects(unit, rep);
}

function holdsObjects(unit: Unit, rep: Rep): boolean {
  if (rep.kind === "struct") return unit.fieldsOf(rep.layout).some((field) => holdsObjects(unit, field.rep));
  return rep.kind !== "scalar";
}

/** Must it lie at a multiple of more than one byte? */
function isAligned(unit: Unit, rep: Rep): boolean {
  if (rep.kind !== "struct") return rep.kind !== "scalar" || ![1, 8].includes(rep.scalar.bits);
  const { layout } = rep;
  return (
    unit.tagged.has(layout) ||
    unit.fieldsOf(layout).some((field) => !isPacked(unit, field) && isAligned(unit, field.rep))
  );
}

function addComparer(unit: Unit, layout: Layout, comparers: Map<Layout, string>): void {
  const tests = unit.fieldsOf(layout).map((field) => {
    const a = `a->${cName(field)}`;
    const b = `b->${cName(field)}`;
    if (field.rep.kind !== "struct") return `${a} == ${b}`;
    addComparer(unit, field.rep.layout, comparers);
    return `li_same_${field.rep.layout.id}(&${a}, &${b})`;
  });
  const struct = unit.structName(layout);
  comparers.set(
    layout,
    `static int li_same_${layout.id}(${struct} *a, ${struct} *b) { return ${tests.join(" && ") || "1"}; }`,
  );
}

/** A computed first value goes to the master, and to every copy of it that is embedded in another static object. */
function presetFunction(unit: Unit, target: Field, objects: readonly Global[]): string {
  const placesIn = (path: string, rep: Rep): string[] =>
    rep.kind !== "struct"
      ? []
      : unit.fieldsOf(rep.layout).flatMap((field) => {
          const member = `${path}.${cName(field)}`;
          return field === target ? [member] : placesIn(member, field.rep);
        });
  const stores = objects
    .flatMap((global) => placesIn(cName(global), global.rep))
    .map((place) => `  ${place} = value;\n`);
  return `static void li_preset_${target.id}(${declaration(unit.cType(target.rep), "value")}) {\n${stores.join("")}}`;
}
