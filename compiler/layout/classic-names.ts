/** The C names that the original compiler defines, and that its library and programs use in their externals. */
import type { SourceFile } from "../syntax/tree";
import type { Survey } from "./survey";

export const CLASSIC_NAMES = [
  "arg_count",
  "arg_vector",
  "table_type",
  "lith_object",
  "_____CONTEXT",
  "lisaac_stack_print",
] as const;
export type ClassicName = (typeof CLASSIC_NAMES)[number];

/** Those that the user's C uses and does not declare itself. */
export function classicNamesIn({ usersC }: Survey, files: readonly SourceFile[]): ClassicName[] {
  const headers = files.flatMap(({ source, header }) => {
    const external = source.isLibrary ? undefined : header?.slots.get("external");
    return external?.kind === "external" ? [external.code] : [];
  });
  const words = new Set([...usersC, ...headers].flatMap((code) => code.match(/\w+/g) ?? []));
  const declares = (code: string, name: string) =>
    new RegExp(`(\\b(char|int|long|void|define)\\b[\\s*]*|\\}\\s*)${name}\\b`).test(code);
  return CLASSIC_NAMES.filter((name) => words.has(name) && !headers.some((code) => declares(code, name)));
}
