/** `// lisc: ignore UNUSED_LOCAL` silences a warning on its own line, or on the next if it has a line to itself. */
import { lineText, positionAt, type Span } from "./source";

/** What comes before the comment is matched too, so that such a text inside a literal is not taken for one. */
const SILENCER =
  /^((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|`[^`]*`|[^"`/]|\/(?!\/))*?)\/\/\s*lisc:\s*ignore\b\s*((?:[A-Z_]+(?:\s*,\s*)?)*)/;
const LONGEST_LINE = 2000;

export function silencerIn(line: string): { codes: string[]; isAlone: boolean } | undefined {
  const found = line.length <= LONGEST_LINE && line.includes("lisc:") ? SILENCER.exec(line) : undefined;
  return found ? { codes: found[2].match(/[A-Z_]+/g) ?? [], isAlone: found[1].trim() === "" } : undefined;
}

export function isSilenced(code: string, { source, start }: Span): boolean {
  const { line } = positionAt(source, start);
  const above = line > 1 ? silencerIn(lineText(source, line - 1)) : undefined;
  return [silencerIn(lineText(source, line)), above?.isAlone ? above : undefined].some((each) =>
    each?.codes.includes(code),
  );
}
