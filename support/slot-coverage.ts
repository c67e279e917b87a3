/** Which public slots of the library no scenario calls, from the log that builds append to under LISC_SLOT_LOG. */
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { decodeSource, placeOf, type Source, textOf } from "../compiler/diagnostics/source";
import { parseFile } from "../compiler/syntax/parse";
import type { SlotNode } from "../compiler/syntax/tree";

export interface PublicSlot {
  /** As a line of the log: the file, then the selector. */
  readonly logLine: string;
  readonly description: string;
}

/** Named as the compiler's messages name them. */
export function librarySources(): Source[] {
  const root = join(__dirname, "..", "compiler", "library");
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".li"))
    .sort()
    .map((file) => decodeSource(`library/${file.replaceAll(sep, "/")}`, readFileSync(join(root, file)), true));
}

/** Such a slot has nothing to run: each of its definitions is counted instead. */
function isDeferred({ body }: SlotNode): boolean {
  return body !== undefined && /^\(?\s*deferred;?\s*\)?$/.test(textOf(body.span));
}

export function publicSlots(source: Source): PublicSlot[] {
  const { slots, isBroken } = parseFile(source);
  if (isBroken) throw new Error(`${source.path} does not parse, so its slots cannot be listed.`);
  return slots
    .filter((slot) => slot.section.kind === "Public" && !isDeferred(slot))
    .map(({ selector, nameSpan }) => ({
      logLine: `${source.path} ${selector}`,
      description: `${placeOf(nameSpan)}: ${selector}`,
    }));
}

export function uncalledSlots(slots: readonly PublicSlot[], log: string): PublicSlot[] {
  const called = new Set(log.split("\n"));
  return slots.filter(({ logLine }) => !called.has(logLine));
}
