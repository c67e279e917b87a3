/** The static variables of a C file, and the small functions that work on whole objects. */
import { REFERENCE } from "../ir/build";
import type { Field, Global, Layout, Place } from "../ir/ir";
import type { Plan } from "../layout/plan";
import { kindOf } from "../layout/shapes";
import type { FirstValue } from "../layout/static-data";
import { cText, declaration, pointerTo } from "./c-text";
import { ExpressionPrinter } from "./expressions";
import type { Part, Shapes } from "./shapes";
import { cType, OWN_TYPE, structType } from "./types";

export function cData(plan: Plan, shapes: Shapes): string {
  const { variables, pointedAt, presets } = plan.data;
  const printer = new ExpressionPrinter(plan);
  const declared = (global: Global) => `${plan.parts ? "LI_SHARED" : "static"} ${variableDeclaration(plan, global)}`;
  const preset = ([field, places]: readonly [Field, readonly Place[]]) => {
    const stores = places.map((place) => `  ${printer.code(place).text} = value;\n`);
    return `static void ${presetName(plan, field)}(${declaration(cType(plan, field.rep), "value")}) {\n${stores.join("")}}`;
  };
  const comparers = new Map<Layout, string>();
  for (const layout of plan.survey.compared) addComparer(plan, layout, comparers);
  const statics = variables.filter(({ global }) => !plan.environmentVariables.has(global));
  return [
    ...[...pointedAt].filter((global) => !isSetAtStart(plan, global)).map((global) => `${declared(global)};`),
    ...statics.map(
      ({ global, value }) =>
        `${declared(global)}${value && !isSetAtStart(plan, global) ? ` = ${initialiser(plan, value)}` : ""};`,
    ),
    ...comparers.values(),
    ...[...presets].map(preset),
    ...(plan.hasHeaders ? [cMakePrototypes(plan, shapes)] : []),
  ].join("\n");
}

export function cOwnVariables(plan: Plan): string {
  const members = [...plan.environmentVariables].map((global) => `  ${variableDeclaration(plan, global)};\n`);
  return plan.isConcurrent ? `${OWN_TYPE} {\n${members.join("") || "  char empty;\n"}};` : "";
}

export function variableDeclaration(plan: Plan, global: Global): string {
  const type = cType(plan, global.rep);
  return declaration(plan.isOnHeap(global) ? pointerTo(type) : type, plan.nameOf(global));
}

function initialiser(plan: Plan, value: FirstValue): string {
  if (value.kind !== "object") return new ExpressionPrinter(plan).code(value).text;
  const members = [...value.members].map(
    ([field, inner]) => `.${plan.memberName(field)} = ${initialiser(plan, inner)}`,
  );
  return `{${[...(value.tag ? [`.tag = ${value.tag}`] : []), ...members].join(", ")}}`;
}

/** Where the prototypes are on the heap, no address of one is a constant. */
function isSetAtStart(plan: Plan, global: Global): boolean {
  return plan.hasHeaders && !global.overrides;
}

function cMakePrototypes(plan: Plan, shapes: Shapes): string {
  const { name, probes } = plan.program;
  const printer = new ExpressionPrinter(plan);
  const variables = plan.data.variables.filter(({ global }) => isSetAtStart(plan, global));
  const objects = variables.map(({ global }) => global).filter((global) => plan.isOnHeap(global));
  const lines: string[] = [];
  if (plan.isConcurrent) {
    const parts = [...plan.environmentVariables].map((global): Part => [
      plan.nameOf(global),
      plan.isOnHeap(global) ? REFERENCE : global.rep,
    ]);
    const isSerial = probes.size > 0 || plan.survey.runtimeModules.has("sedb");
    lines.push(
      `li_open_main_environment(${cText(name)}, ${shapes.of(OWN_TYPE, OWN_TYPE, name, "ordinary", parts, true)}, ${Number(isSerial)});`,
    );
  }
  for (const global of objects) lines.push(`${printer.variableOf(global).text} = ${shapes.newValue(global.rep)};`);
  for (const { global, value } of variables) {
    const literal = global.rep.kind === "struct" ? `(${cType(plan, global.rep)})` : "";
    if (value || literal) {
      lines.push(`${printer.code(global).text} = ${literal}${value ? initialiser(plan, value) : "{0}"};`);
    }
  }
  for (const global of objects) {
    if (kindOf(global.rep) === "concurrent") lines.push(`li_open_environment(${printer.variableOf(global).text});`);
  }
  return `static void li_make_prototypes(void) {\n${lines.map((line) => `  ${line}\n`).join("")}}`;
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
  const sites = [...plan.sites.rows].map(
    ([number, { method, path, line, column, origin, caller }]) =>
      `${plan.parts ? `[${number}] = ` : ""}{${cText(method)}, ${cText(path)}, ${line}, ${column}, LI_${origin.toUpperCase()}, ${caller}}`,
  );
  const roots = plan.data.variables
    .filter(({ global, isRoot }) => (isRoot || plan.isOnHeap(global)) && !plan.environmentVariables.has(global))
    .map(({ global }) => plan.nameOf(global));
  return [
    table("li_site li_sites", ["{0}", ...sites]),
    table("li_root li_roots", [...roots.map((name) => `{&${name}, sizeof ${name}}`), "{0}"]),
  ].join("\n");
}
