/** unspecified.html: what a program may not rely on, gathered from the features and from the compiler. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../../compiler/diagnostics/limits";
import { COMPILER_FOLDER } from "../../../compiler/project/installation";
import { type Content, markup } from "../../../compiler/tools/html/markup";
import { linkTo, type Page } from "../../../compiler/tools/html/site";
import { type Rule, scenariosOf, tagsOf } from "../features";
import type { Passage } from "./passages";
import type { Prose } from "./prose";
import { inline, table } from "./text";

const TITLE = "Unspecified behaviour";

export function unspecifiedPage(passages: readonly Passage[], rules: readonly Rule[], prose: Prose): Page {
  const gathered = (opening: string) => {
    const items = passages
      .filter(({ text }) => text.startsWith(opening))
      .map(({ text, rule, page, pageTitle }) => {
        const place = rule ? prose.reference(rule) : markup`<a href="${linkTo("", page)}">${pageTitle}</a>`;
        const sentence = text.slice(opening.length).replace(/^./, (first) => first.toUpperCase());
        return markup`<li>${prose.line(sentence)} ${place}</li>\n`;
      });
    return markup`<ul>${items}</ul>`;
  };
  const body = markup`<h1>${TITLE}</h1>
<h2 id="unspecified">What is unspecified</h2>
<p>These may differ from one compiler, build or run to the next. No scenario depends on them, and no program should.</p>
${gathered("Unspecified: ")}
<h2 id="choices">What an implementation may choose</h2>
<p>An implementation makes each of these choices, keeps to it, and says which it made.</p>
${gathered("An implementation may choose ")}
<h2 id="limits">Limits</h2>
<p>A compiler may refuse a program that is too large, with a message. These are the limits of <code>lisc</code>.</p>
${table(["at most", "of"], limits())}
<h2 id="quirks">Quirks</h2>
<p>These are specified, and surprising. They are kept because programs depend on them.</p>
<ul>${rules.flatMap((rule) => quirksOf(rule).map((title) => markup`<li>${inline(title)}. ${prose.reference(rule.id ?? "")}</li>\n`))}</ul>`;
  return { path: "unspecified.html", title: TITLE, body };
}

/** Each with the comment that stands above it in the compiler. */
function limits(): Content[][] {
  const source = readFileSync(join(COMPILER_FOLDER, "diagnostics", "limits.ts"), "utf8");
  return Object.entries(LIMITS).map(([name, value]) => {
    const comment = new RegExp(`/\\*\\*((?:(?!\\*/)[^])*)\\*/\\s*${name}:`).exec(source)?.[1] ?? name;
    return [value.toLocaleString("en"), inline(comment.replace(/\n\s*\*/g, "").trim())];
  });
}

function quirksOf({ tags, node }: Rule): string[] {
  if (tags.includes("quirk")) return [node.name];
  return scenariosOf(node).flatMap((scenario) => (tagsOf(scenario).includes("quirk") ? scenario.name : []));
}
