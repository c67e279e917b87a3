/** Counts by line, for the reports that need them. */
import { Diagnostics } from "../../diagnostics/diagnostic";
import { positionAt } from "../../diagnostics/source";
import { tokenize } from "../../syntax/lexer";
import type { BlockCoverage, FileCoverage } from "./summary";

/** For each line with code, the innermost block at its first token. Closing brackets and separators are no code. */
export function blocksByLine({ file: { source }, blocks }: FileCoverage): Map<number, BlockCoverage> {
  const owners = new Array<BlockCoverage | undefined>(source.text.length);
  for (const block of blocks) owners.fill(block, block.region.span.start, block.region.span.end);
  const lines = new Map<number, BlockCoverage>();
  for (const { kind, text, start } of tokenize(source, new Diagnostics()).tokens) {
    const owner = owners[start];
    if (!owner || (kind === "punctuation" && ")]};,.".includes(text))) continue;
    const { line } = positionAt(source, start);
    if (!lines.has(line)) lines.set(line, owner);
  }
  return lines;
}
