/** The prose of features, and the tables and links that several pages share. */
import { type Content, type Html, markup } from "../../../compiler/tools/html/markup";

/** Text in which backquotes mark code. Two of them quote code that has one. */
export function inline(text: string): Content {
  return text.split(/(``.+?``|`[^`]+`)/s).map((part, index) => {
    const code = part.startsWith("``") ? part.slice(2, -2).trim() : part.slice(1, -1);
    return index % 2 === 0 ? part : markup`<code>${code}</code>`;
  });
}

/** Paragraphs. One that is indented deeper than the first is shown as it stands. */
export function prose(description: string): Content {
  const margin = description.search(/\S/);
  return description
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== "")
    .map((paragraph) => {
      const indent = paragraph.search(/\S/);
      if (indent <= margin) return markup`<p>${inline(paragraph.trim())}</p>`;
      return markup`<pre>${paragraph.replace(new RegExp(`^ {0,${indent}}`, "gm"), "")}</pre>`;
    });
}

export function table(heading: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const head = heading.map((cell) => markup`<th scope="col">${cell}</th>`);
  return markup`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}

export function pageOf(featurePath: string): string {
  return featurePath.replace(/\.feature$/, ".html");
}

export function joined(items: readonly Content[], separator: string): Content {
  return items.map((item, index) => [index > 0 && separator, item]);
}
