/** HTML as a type of its own, so that text cannot become markup by mistake. */

export class Html {
  constructor(readonly markup: string) {}
}

/** Strings are escaped, arrays are joined, and `false` and `undefined` leave nothing. */
export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
}

function render(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.markup;
  return typeof content === "object" ? content.map(render).join("") : escapeHtml(String(content));
}

/**
 * The tag for templates: markup`<a href="${url}">${text}</a>`. Attribute values must stand in quotes.
 * It is not named `html`, because Prettier would then lay the templates out again, and white space matters in code.
 */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part + render(values[index])).join(""));
}
