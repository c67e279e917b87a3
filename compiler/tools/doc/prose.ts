/** Comments as HTML. They have a little markup of their own; anything else in them, HTML included, stays text. */
import { type Content, type Html, markup } from "../html/markup";

export interface Names {
  /** Where a word in capitals leads. */
  prototype(name: string): string | undefined;
  /** How to show the text between a backquote and a quote. */
  quoted(text: string): Html;
  /** Where `[[a title]]` leads. */
  wiki?(title: string): string | undefined;
}

export const NO_NAMES: Names = { prototype: () => undefined, quoted: (text) => markup`<code>${text}</code>` };

const LIST_ITEM = /^\s*(?:([-*])|#|\d+\.)\s+/;
const INLINE = new RegExp(
  [
    /`(?<quoted>[^`'\n]{1,200})['`]/,
    /'''(?<bold>[^'\n]{1,200})'''/,
    /''(?<italic>[^'\n]{1,200})''/,
    /\[\[(?<wiki>[^[\]\n]{1,200})\]\]/,
    /\[(?<address>https?:\/\/[^\s[\]]{1,2000})(?: (?<label>[^[\]\n]{1,200}))?\]/,
    /\b(?<bare>https?:\/\/[^\s<>"]{0,2000}[\w/])/,
    /\b(?<capitals>[A-Z][A-Z0-9_]*)\b/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

interface Block {
  readonly kind: "paragraph" | "code" | "bullets" | "numbers";
  /** Lines, or a list's items. */
  readonly parts: string[];
}

function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of lines) {
    const item = LIST_ITEM.exec(line);
    const isIndented = /^ {2,}\S/.test(line);
    if (line.trim() === "") {
      open = undefined;
    } else if (!item && isIndented && (open?.kind === "bullets" || open?.kind === "numbers")) {
      open.parts[open.parts.length - 1] += ` ${line.trim()}`;
    } else {
      // Code is set off by a blank line: indentation alone is often only a sentence that goes on.
      const isCode = isIndented && (open ? open.kind === "code" : !item && blocks.length > 0);
      const kind = isCode ? "code" : !item ? "paragraph" : item[1] ? "bullets" : "numbers";
      if (open?.kind !== kind) blocks.push((open = { kind, parts: [] }));
      open.parts.push(isCode ? line : line.slice(item?.[0].length).trim());
    }
  }
  return blocks;
}

export function prose(lines: readonly string[], names: Names): Html[] {
  return blocksOf(lines).map(({ kind, parts }) => {
    if (kind === "code") return markup`<pre><code>${parts.join("\n")}</code></pre>\n`;
    if (kind === "paragraph") return markup`<p>${inline(parts.join(" "), names)}</p>\n`;
    const items = parts.map((part) => markup`<li>${inline(part, names)}</li>`);
    return kind === "bullets" ? markup`<ul>${items}</ul>\n` : markup`<ol>${items}</ol>\n`;
  });
}

/** It ends at the first `.`, `?` or `!` outside quotes that a capital, a quoted name or nothing follows. */
export function firstSentence(lines: readonly string[]): string {
  const text = blocksOf(lines)[0]?.parts.join(" ") ?? "";
  const unquoted = text.replace(/`[^`'\n]{1,200}['`]/g, (quoted) => "`".repeat(quoted.length));
  const end = unquoted.search(/(?<!\b(e\.g|i\.e|\.))[.?!] +[\p{Lu}`]/u);
  return end < 0 ? text : text.slice(0, end + 1);
}

export function inline(text: string, names: Names): Html {
  const pieces: Content[] = [];
  let end = 0;
  for (const match of text.matchAll(INLINE)) {
    pieces.push(text.slice(end, match.index), marked(match.groups ?? {}, names) ?? match[0]);
    end = match.index + match[0].length;
  }
  return markup`${pieces}${text.slice(end)}`;
}

function marked(groups: Partial<Record<string, string>>, names: Names): Html | undefined {
  const { quoted, bold, italic, wiki, address, label, bare, capitals } = groups;
  if (quoted) return names.quoted(quoted);
  if (bold) return markup`<b>${bold}</b>`;
  if (italic) return markup`<i>${italic}</i>`;
  const link = wiki ? names.wiki?.(wiki) : capitals ? names.prototype(capitals) : (address ?? bare);
  return link === undefined ? undefined : markup`<a href="${link}">${wiki ?? capitals ?? label ?? link}</a>`;
}
