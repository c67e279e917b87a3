/** The steps as their doc comments describe them: the source of docs/steps.md and of the hint for an undefined step. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { editDistance } from "../compiler/diagnostics/suggest";
import { PACKAGE_ROOT } from "../compiler/project/installation";

export interface Phrase {
  /** Whole steps, with their keyword. */
  readonly examples: string[];
  readonly meaning: string;
}

export interface PhraseGroup {
  /** The file under step_definitions/, without its extension. */
  readonly name: string;
  readonly summary: string;
  readonly phrases: readonly Phrase[];
}

const read = (name: string) => readFileSync(join(PACKAGE_ROOT, "step_definitions", `${name}.ts`), "utf8");

export function vocabulary(): PhraseGroup[] {
  return [...read("index").matchAll(/^import "\.\/([\w-]+)";/gm)].map(([, name]) => groupOf(name, read(name)));
}

function groupOf(name: string, source: string): PhraseGroup {
  const [summary, ...comments] = [...source.matchAll(/^\/\*\*([^]*?)\*\//gm)].map(([, text]) =>
    text.replace(/\s*\n \*? ?/g, " ").trim(),
  );
  const phrases: Phrase[] = [];
  for (const comment of comments.filter((text) => text.includes("@example"))) {
    const [meaning, ...examples] = comment.split("@example").map((part) => part.trim());
    // With no meaning of its own, a step is another form of the one before it.
    if (meaning === "") phrases.at(-1)?.examples.push(...examples);
    else phrases.push({ meaning, examples });
  }
  return { name, summary, phrases };
}

/** A step without its keyword and its particular texts, numbers and names. */
function shapeOf(step: string): string {
  return step
    .replace(/^(Given|When|Then) /, "")
    .replace(/"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'|\{string\}/g, '""')
    .replace(/\b\d+\b|\{(int|float)\}/g, "0")
    .replace(/\b[A-Z][A-Z0-9_]+\b/g, "N");
}

/** The three examples nearest to a step, preferring those with the same keyword and the same kinds of argument. */
export function nearestSteps(keyword: string, text: string): string[] {
  const shape = shapeOf(text);
  const argumentsOf = (each: string) => each.replace(/[^"0N]/g, "");
  const distance = (example: string) =>
    editDistance(shapeOf(example), shape) +
    (example.startsWith(keyword) ? 0 : 3) +
    (argumentsOf(shapeOf(example)) === argumentsOf(shape) ? 0 : 3);
  return allExamples()
    .toSorted((a, b) => distance(a) - distance(b))
    .slice(0, 3);
}

let examples: readonly string[] | undefined;

function allExamples(): readonly string[] {
  return (examples ??= vocabulary().flatMap(({ phrases }) => phrases.flatMap((phrase) => phrase.examples)));
}

/** Every line of prose in every feature is asked about before a run, so the lengths are compared first. */
export function isWithin(edits: number, a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= edits && editDistance(a, b) <= edits;
}

/** Is this text a step of ours, but for its particulars and a slip or two? */
export function readsAsStep(text: string): boolean {
  const shape = shapeOf(text.replace(/\b(Expanded|Strict) |(?<=[A-Z])\([A-Z, ]+\)/g, ""));
  return !shape.endsWith(".") && allExamples().some((example) => isWithin(1, shapeOf(example), shape));
}

/** What to type, if a space outside the quotes only looks like one. */
export function oddSpaceIn(text: string): string | undefined {
  const [space] = /(?![ \t])[\s\u200b\u2060]/.exec(shapeOf(text)) ?? [];
  if (space === undefined) return undefined;
  const code = `U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return `this step has a ${/[\u00a0\u202f]/.test(space) ? "no-break" : "special"} space (${code}): type an ordinary space`;
}

/** What to type in place of a step that is not defined. */
export function adviceOn(keyword: string, text: string): string {
  const advice = "# No new step should be needed: docs/steps.md lists them all. The nearest are:";
  const space = oddSpaceIn(text);
  return space ? `# ${space}` : [advice, ...nearestSteps(keyword, text)].join("\n");
}

interface UndefinedStep {
  readonly functionName: string;
  readonly generatedExpressions: readonly { readonly source: string }[];
}

/** Stands in for Cucumber's snippet: the vocabulary is closed, so an undefined step is most likely a misspelt one. */
export class NearestStep {
  build({ functionName, generatedExpressions: [{ source }] }: UndefinedStep): string {
    return adviceOn(functionName, source);
  }
}
