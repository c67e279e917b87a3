/** The pieces of Lisaac that the generators share. */

export const SIZED = [
  "INTEGER_8",
  "UINTEGER_8",
  "INTEGER_16",
  "UINTEGER_16",
  "UINTEGER_32",
  "INTEGER_64",
  "UINTEGER_64",
];
export const OBJECT_PARENT = "- parent_object:OBJECT := OBJECT;";

export function prototypeText(name: string, parents: string, slots: readonly string[]): string {
  const section = name.startsWith("Expanded") ? "Insert" : "Inherit";
  return `Section Header\n  + name := ${name};\nSection ${section}\n  ${parents}\nSection Public\n${slots.join("\n")}\n`;
}
