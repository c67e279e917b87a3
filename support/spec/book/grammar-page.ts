/** grammar.html, from features/grammar.ebnf. */
import { type Content, markup } from "../../../compiler/tools/html/markup";
import type { Page, SearchEntry } from "../../../compiler/tools/html/site";
import { type Grammar, type Production, SYMBOL } from "../ebnf/notation";
import { type Prose, RULE_REFERENCE } from "./prose";
import { joined } from "./text";

const PATH = "grammar.html";

export function grammarPage(grammar: Grammar, prose: Prose): Page {
  const sections = grammar.sections.map(({ title, paragraphs, productions }) => [
    markup`<h2>${title}</h2>\n`,
    paragraphs.map((text) => markup`<p>${prose.line(text)}</p>\n`),
    productions.map((production) => productionHtml(production, grammar, prose)),
  ]);
  const body = markup`<h1>Grammar</h1>
<p>A source file is a ${link("prototype-file")}, and a file such as make.lip is a ${link("project-file")}. Tests give the
compiler's parser random sentences of this grammar, and check every program of this book against it.</p>
${sections}`;
  return { path: PATH, title: "Grammar", body };
}

export function grammarSearchEntries({ productions }: Grammar): SearchEntry[] {
  return [...productions.keys()].map((name) => ({ title: name, url: `${PATH}#${name}`, context: "Grammar" }));
}

/** For each rule, the productions that cite it. */
export function productionsByRule({ productions }: Grammar): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const production of productions.values()) {
    for (const id of citedBy(production)) found.set(id, [...(found.get(id) ?? []), production.name]);
  }
  return found;
}

function citedBy({ comment }: Production): string[] {
  return [...comment.matchAll(RULE_REFERENCE)].map(([, id]) => id);
}

function usersOf({ name }: Production, { productions }: Grammar): Production[] {
  return [...productions.values()].filter((other) => other.name !== name && other.uses.includes(name));
}

/** A production that cites no rule is only a part of others, and has the rules of the nearest of those. */
export function rulesOfProduction(production: Production, grammar: Grammar): string[] {
  const around = new Set([production]);
  for (const each of around) {
    if (citedBy(each).length > 0) return citedBy(each);
    for (const user of usersOf(each, grammar)) around.add(user);
  }
  return [];
}

function link(name: string): Content {
  return markup`<a href="#${name}">${name}</a>`;
}

function productionHtml(production: Production, grammar: Grammar, prose: Prose): Content {
  const { name, text, comment } = production;
  const pieces = text
    .slice(name.length)
    .split(new RegExp(`(${SYMBOL.source})`))
    .map((piece) => {
      if (grammar.productions.has(piece)) return link(piece);
      return /^["']/.test(piece) ? markup`<span class="string">${piece}</span>` : piece;
    });
  const users = usersOf(production, grammar).map((user) => link(user.name));
  const rules = rulesOfProduction(production, grammar).map((id) => prose.reference(id));
  const remark = comment.replace(RULE_REFERENCE, "").trim();
  return markup`<div class="production" id="${name}"><pre><code><b>${name}</b>${pieces}</code></pre>
<p>${remark && [prose.line(remark), " "]}<span class="muted">${users.length > 0 && markup`Used in ${joined(users, ", ")}. `}Rules: ${joined(rules, " ")}</span></p></div>\n`;
}
