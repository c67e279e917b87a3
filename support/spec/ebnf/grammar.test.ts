// The grammar of the book and the compiler's parser are written apart. These tests hold them together.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decodeSource } from "../../../compiler/diagnostics/source";
import { ROOT_PROJECT_FILE } from "../../../compiler/project/installation";
import { parseFile } from "../../../compiler/syntax/parse";
import { Random } from "../../../fuzz/random";
import { asksRejection } from "../../controls/steps";
import { readSpecification } from "../features";
import { planOf } from "../scenario-sources";
import { readGrammar } from "./notation";
import { Recogniser } from "./recognise";
import { Sentences } from "./sentences";

const grammar = readGrammar();
const recogniser = new Recogniser(grammar);

/** What the parser checks and a grammar cannot say. The grammar's comments state these. */
const BEYOND_GRAMMAR = /LIMIT_EXCEEDED|header repeats|a name of its own|fit in 64 bits|is above 255|holds \d bytes/;

function complaintsAbout(text: string, kind: "prototype" | "project"): string[] {
  const { diagnostics } = parseFile(decodeSource("test.li", Buffer.from(text)), kind);
  return diagnostics.map(({ code, message }) => `${code}: ${message}`);
}

const cases = readSpecification()
  .flatMap(({ cases }) => cases)
  .filter(({ path }) => !path.startsWith("tools/"));

test("each production is defined, and each but the starting ones is used", () => {
  const used = new Set([...grammar.productions.values()].flatMap(({ uses }) => uses));
  const starts = ["spacing", "token", "prototype-file", "project-file"];
  assert.deepEqual([...used, ...starts].sort(), [...grammar.productions.keys()].sort());
});

test("the grammar derives just those sources of the specification that the parser takes without a word", () => {
  const files = cases.flatMap(({ pickle }) => planOf(pickle).written).filter(({ path }) => path.endsWith(".li"));
  const texts = new Set(files.map(({ text }) => text));
  const verdicts = [...texts].flatMap((text) => {
    const [complaint] = complaintsAbout(text, "prototype");
    const hasKeywordsOnTwoLines = complaint?.startsWith("MISSING_SEMICOLON") && /^ *[a-z_]+\n *[a-z_]+ :=/m.test(text);
    if (hasKeywordsOnTwoLines || (complaint && BEYOND_GRAMMAR.test(complaint))) return [];
    return { text, complaint, isDerived: recogniser.derives("prototype-file", text) };
  });
  assert.deepEqual(
    verdicts.filter(({ complaint, isDerived }) => isDerived !== (complaint === undefined)),
    [],
  );
  assert.ok(verdicts.filter(({ isDerived }) => !isDerived).length > 50, "faulty programs are among them");
});

test("the grammar derives the project files that the specification builds with, unless they had to be repaired", () => {
  const sound = cases.filter(({ pickle }) => !pickle.steps.some(asksRejection));
  const files = sound.flatMap(({ pickle }) => planOf(pickle).written).filter(({ path }) => path.endsWith(".lip"));
  const texts = [readFileSync(ROOT_PROJECT_FILE, "utf8"), ...files.map(({ text }) => text)];
  assert.ok(texts.length > 20);
  assert.deepEqual(
    texts.filter(
      (text) => recogniser.derives("project-file", text) !== (complaintsAbout(text, "project").length === 0),
    ),
    [],
  );
});

test("the parser takes random sentences of the grammar, which go through every production", () => {
  const count = Number(process.env.SENTENCES ?? 600);
  const sentences = new Sentences(grammar, new Random(1));
  const reached = new Set<string>();
  const refused: string[] = [];
  for (let index = 0; index < count; index++) {
    const kind = index % 5 === 0 ? "project" : "prototype";
    const text = sentences.sentence(`${kind}-file`, 9 + (index % 8));
    if (!recogniser.derives(`${kind}-file`, text)) continue;
    const [complaint] = complaintsAbout(text, kind);
    if (!complaint) for (const name of sentences.used) reached.add(name);
    else if (!BEYOND_GRAMMAR.test(complaint)) refused.push(`${complaint}\n${text}`);
  }
  assert.deepEqual(refused.sort((a, b) => a.length - b.length).slice(0, 8), []);
  // The others stand only after a `!`, or name the kinds of token.
  const others = [
    "token",
    "reserved-word",
    "punctuation",
    "word-character",
    "escape-letter",
    "type-start",
    "type-token",
  ];
  assert.deepEqual(
    [...grammar.productions.keys()].filter((name) => !reached.has(name) && !others.includes(name)),
    [],
  );
});
