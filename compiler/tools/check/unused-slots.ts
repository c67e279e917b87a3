/** Private slots that nothing names. */
import { Diagnostics } from "../../diagnostics/diagnostic";
import { redefinedBy } from "../../semantics/namesakes";
import type { Prototype } from "../../semantics/prototype";
import { tokenize } from "../../syntax/lexer";
import type { SourceFile } from "../../syntax/tree";

const counted = new WeakMap<SourceFile, Map<string, number>>();

export function timesNamed(file: SourceFile, name: string): number {
  let counts = counted.get(file);
  if (!counts) {
    counted.set(file, (counts = new Map<string, number>()));
    for (const { kind, text } of tokenize(file.source, new Diagnostics()).tokens) {
      if (kind === "identifier") counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return counts.get(name) ?? 0;
}

/** Real programs reach into private sections, so a mention in any of `others` counts as a use. */
export function reportUnusedSlots(
  prototype: Prototype,
  others: () => readonly SourceFile[],
  diagnostics: Diagnostics,
): void {
  const { file, header } = prototype;
  for (const node of file.slots) {
    const { selector, section, nameSpan } = node;
    const [name = ""] = selector.split(" ");
    if (section.kind !== "Private" || selector.endsWith("'") || timesNamed(file, name) > 1) continue;
    const isConversion = /^(to|from)_/.test(name) && header.exports.length + header.imports.length > 0;
    if (name === "main" || isConversion || redefinedBy({ owner: prototype, node })) continue;
    if (others().some((other) => other !== file && timesNamed(other, name) > 0)) continue;
    diagnostics.report("UNUSED_SLOT", nameSpan, `nothing uses the private slot \`${selector}\``);
  }
}
