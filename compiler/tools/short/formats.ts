/** The formats of `lisc short`. They change how the text looks, never what it says. */
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { EXIT, Failure } from "../../diagnostics/failure";
import { didYouMean } from "../../diagnostics/suggest";
import { displayPath, readSource } from "../../project/search-path";
import { isFolder } from "../../toolchain/files";
import { escapeHtml } from "../html/markup";
import { readAsset } from "../html/site";
import { type Face, type Hook, HOOKS } from "./hooks";

export interface Format {
  /** Makes any text safe in the output. It is applied to the source's text, and to the hooks that are not replaced. */
  readonly escape: (text: string) => string;
  /** Written as they are. */
  readonly hooks: Partial<Record<Hook, string>>;
}

type Faces = Partial<Record<Face, readonly [before: string, after: string]>>;

function faceHooks(faces: Faces): Format["hooks"] {
  return Object.fromEntries(
    Object.entries(faces).flatMap(([face, [before, after]]) => [
      [`before${face}`, before],
      [`after${face}`, after],
    ]),
  );
}

const TEX_NAMES: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  "`": "textasciigrave",
  "'": "textquotesingle",
  '"': "textquotedbl",
};

/** What LaTeX has no glyph for in the T1 encoding, and would stop at. */
const NOT_IN_TEX = /[^\n -ž–—‘’“”…•€]|[ĦħĸĿŀŉŦŧ]/gu;

function escapeTex(text: string): string {
  const codeOf = (character: string) => character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  const settable = text.normalize().replace(NOT_IN_TEX, (character) => `<U+${codeOf(character)}>`);
  return settable.replace(/ {2,}|[\\^~<>|`'"#$%&_{}\n,-]/g, (found) => {
    if (found in TEX_NAMES) return `\\${TEX_NAMES[found]}{}`;
    if (found === "\n") return "\\par\n";
    if (found.startsWith(" ")) return "~".repeat(found.length);
    // Two of these in a row would become one other sign.
    return found === "-" || found === "," ? `${found}{}` : `\\${found}`;
  });
}

function tex(font: string, commands: Partial<Record<Face, string>>): Format {
  const faces = Object.entries(commands).map(([face, command]) => [face, [`\\${command}{`, "}"]]);
  const start = String.raw`\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage{textcomp}
\begin{document}
\raggedright${font}
`;
  const spacing = { beforeSection: "\\medskip\n", beforeInvariant: "\\medskip\n" };
  const hooks = { ...faceHooks(Object.fromEntries(faces) as Faces), ...spacing, start, end: "\\end{document}\n" };
  return { escape: escapeTex, hooks };
}

const AIRY: Format["hooks"] = {
  beforeSection: "\n",
  beforeHeading: "\n  // ",
  beforeSignature: "\n  ",
  beforeInvariant: "\n",
  beforeLastName: "\nend of ",
};

function html(head: string, faces: Faces, name: string): Format {
  const start = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(name)}</title>
${head}</head>
<body>
<pre>`;
  return { escape: escapeHtml, hooks: { ...AIRY, ...faceHooks(faces), start, end: "</pre>\n</body>\n</html>\n" } };
}

const span = (name: string) => [`<span class="${name}">`, "</span>"] as const;
const CLASSES: Faces = {
  Keyword: span("keyword"),
  Prototype: span("prototype"),
  Identifier: span("identifier"),
  Literal: span("string"),
  Prose: span("comment"),
};

/** `name` is the prototype's, for a title. */
export const BUILT_IN_FORMATS = new Map<string, { summary: string; make: (name: string) => Format }>(
  Object.entries({
    plain: { summary: "compact text (the default)", make: () => ({ escape: String, hooks: {} }) },
    pretty: { summary: "text with blank lines", make: () => ({ escape: String, hooks: AIRY }) },
    tex1: { summary: "LaTeX in one fixed font", make: () => tex("\\ttfamily", {}) },
    tex2: {
      summary: "LaTeX with bold keywords, italic comments and fixed names",
      make: () =>
        tex("", { Keyword: "textbf", Prose: "textit", Identifier: "texttt", Prototype: "texttt", Literal: "texttt" }),
    },
    tex3: {
      summary: "LaTeX with bold keywords, upright comments and italic names",
      make: () => tex("", { Keyword: "textbf", Identifier: "textit", Prototype: "textit" }),
    },
    html1: {
      summary: "HTML with bold keywords and italic comments",
      make: (name: string) => html("", { Keyword: ["<b>", "</b>"], Prose: ["<i>", "</i>"] }, name),
    },
    html2: {
      summary: "HTML in colour, with its style sheet inside",
      make: (name: string) => html(`<style>\n${readAsset("style.css")}</style>\n`, CLASSES, name),
    },
    html_css: {
      summary: "HTML that takes its look from your seshort.css",
      make: (name: string) => html('<link rel="stylesheet" href="seshort.css">\n', CLASSES, name),
    },
  }),
);

/** The names of the formats in a folder of them. */
export function formatsIn(folder: string | undefined): string[] {
  if (folder === undefined || !isFolder(folder)) return [];
  return readdirSync(folder).filter((name) => /^[a-z]\w+$/i.test(name) && isFolder(join(folder, name)));
}

/** A folder of hook files. Its file `base` may name a built-in format, which gives the escaping and the other hooks. */
export function readFormat(folder: string, name: string, cwd: string): Format {
  const read = (file: string) => readSource(join(folder, file), cwd).text;
  const refuse = (file: string, problem: string) =>
    new Failure(`${displayPath(join(folder, file), cwd)}: ${problem}`, EXIT.rejected);
  const baseName = existsSync(join(folder, "base")) ? read("base").trim() : "plain";
  const base = BUILT_IN_FORMATS.get(baseName)?.make(name);
  if (!base) throw refuse("base", `no built-in format has this name${didYouMean(baseName, BUILT_IN_FORMATS.keys())}`);
  const hookOf = new Map(Object.entries(HOOKS).map(([hook, { file }]) => [file, hook as Hook]));
  const hooks = { ...base.hooks };
  for (const file of readdirSync(folder).filter((each) => /^hook\w*$/.test(each))) {
    const hook = hookOf.get(file);
    if (!hook) throw refuse(file, "there is no such hook; docs/short.md lists them");
    hooks[hook] = read(file);
  }
  return { escape: base.escape, hooks };
}
