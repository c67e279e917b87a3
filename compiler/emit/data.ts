/** The static variables of a C file, and the small functions that work on whole objects. */
import type { Field, Global, Layout, Place } from "../ir/ir";
import type { Plan } from "../layout/plan";
import type { FirstValue } from "../layout/static-data";
import { cText, declaration } from "./c-text";
import { ExpressionPrinter } from "./expressions";
import { cType, structType } from "./types";

export function cData(plan: Plan): string {
  const { variables, pointedAt, presets } = plan.data;
  const printer = new ExpressionPrinter(plan);
  const declared = (global: Global) => `static ${declaration(cType(plan, global.rep), plan.nameOf(global))}`;
  const initialiser = (value: FirstValue): string => {
    if (value.kind !== "object") return printer.code(value).text;
    const members = [...value.members].map(([field, inner]) => `.${plan.memberName(field)} = ${initialiser(inner)}`);
    return `{${[...(value.tag ? [`.tag = ${value.tag}`] : []), ...members].join(", ")}}`;
  };
  const preset = ([field, places]: readonly [Field, readonly Place[]]) => {
    const stores = places.map((place) => `  ${printer.code(place).text} = value;\n`);
    return `static void ${presetName(plan, field)}(${declaration(cType(plan, field.rep), "value")}) {\n${stores.join("")}}`;
  };
  const comparers = new Map<Layout, string>();
  for (const layout of plan.survey.compared) addComparer(plan, layout, comparers);
  return [
    ...[...pointedAt].map((global) => `${declared(global)};`),
    ...variables.map(({ global, value }) => `${declared(global)}${value ? ` = ${initialiser(value)}` : ""};`),
    ...comparers.values(),
    ...[...presets].map(preset),
  ].join("\n");
}

export function presetName(plan: Plan, field: Field): string {
  return plan.nameOf(field.layout, `preset_${plan.memberName(field)}`);
}

function addComparer(plan: Plan, layout: Layout, comparers: Map<Layout, string>): void {
  const tests = plan.structs.of(layout).members.map(({ field }) => {
    const name = plan.memberName(field);
    if (field.rep.kind !== "struct") return `a->${name} == b->${name}`;
    addComparer(plan, field.rep.layout, comparers);
    return `${plan.nameOf(field.rep.layout, "same")}(&a->${name}, &b->${name})`;
  });
  if (layout.prototype.scalar) tests.push("li_same_bytes(a, b, sizeof *a)");
  const struct = structType(plan, layout);
  comparers.set(
    layout,
    `static int ${plan.nameOf(layout, "same")}(${struct} *a, ${struct} *b) { return ${tests.join(" && ") || "1"}; }`,
  );
}

/** The tables that the runtime is given. Print them last: the functions number the sites. */
export function cTables(plan: Plan): string {
  const table = (declared: string, rows: readonly string[]) =>
    `static const ${declared}[] = {\n${rows.map((row) => `  ${row},\n`).join("")}};`;
  const sites = plan.sites.rows.map(
    ({ method, path, line, column, origin, caller }) =>
      `{${cText(method)}, ${cText(path)}, ${line}, ${column}, LI_${origin.toUpperCase()}, ${caller}}`,
  );
  const roots = plan.data.variables.filter(({ isRoot }) => isRoot).map(({ global }) => plan.nameOf(global));
  return [
    table("li_site li_sites", ["{0}", ...sites]),
    table("li_root li_roots", [...roots.map((name) => `{&${name}, sizeof ${name}}`), "{0}"]),
  ].join("\n");
}
