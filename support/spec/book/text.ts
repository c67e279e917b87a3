/** The text, tables and links that several pages share. */
import { type Content, type Html, markup } from "../../../compiler/tools/html/markup";

/** Text in which backquotes mark code. Two of them quote code that has one. */
export function inline(text: string): Content {
  return text.split(/(``.+?``|`[^`]+`)/s).map((part, index) => {
    const code = part.startsWith("``") ? part.slice(2, -2).trim() : part.slice(1, -1);
    return index % 2 === 0 ? part : markup`<code>${code}</code>`;
  });
}

export function table(heading: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const body = rows.map((row) => markup`<tr>${row.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const head = heading.map((cell) => markup`<th scope="col">${cell}</th>`);
  return markup`<div class="scroll" tabindex="0"><table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table></div>`;
}

export function pageOf(featurePath: string): string {
  return featurePath.replace(/\.feature$/, ".html");
}

export function joined(items: readonly Content[], separator: string): Content {
  return items.map((item, index) => [index > 0 && separator, item]);
}
