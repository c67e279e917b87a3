/**
 * Slips of the pen in a feature, each with what to type. Gherkin takes a line that it cannot read for description where
 * it can, which drops a scenario or a step in silence, and elsewhere only lists the tokens that it expected.
 */
import type { Feature, ParseError } from "@cucumber/messages";
import { editDistance } from "../../compiler/diagnostics/suggest";
import { isWithin, oddSpaceIn, readsAsStep } from "../vocabulary";

export interface Slip {
  readonly line: number;
  readonly message: string;
}

const HEADINGS = ["Scenario", "Scenario Outline", "Background", "Rule", "Examples", "Example", "Feature"];
const STEP_WORDS = ["Given", "When", "Then", "And", "But"];
/** Near a keyword, and yet likely to start a line of prose. */
const PROSE = /^(scenarios|role|rules|examples?|samples?|features?|future)$/i;

/** `feature` is absent if there are `errors`. */
export function slipsIn(text: string, feature: Feature | undefined, errors: readonly ParseError[]): Slip[] {
  const lines = text.split(/\r?\n/).map((line) => line.trimEnd());
  if (errors.length === 0) return feature ? slipsInDescriptions(feature, lines) : [];
  // Much is misread after a fault, so the later errors would only be its echoes.
  const unclosed = unclosedDocString(lines);
  if (unclosed) return [unclosed];
  const [{ source, message }] = errors;
  const line = Math.min(source.location?.line ?? 1, lines.length);
  return [{ line, message: explained(lines[line - 1].trim(), message) }];
}

function explained(line: string, complaint: string): string {
  if (complaint.includes("inconsistent cell count")) {
    return line.endsWith("|")
      ? "this row has not as many cells as the first; for a `|` inside a cell, type `\\|`"
      : "this row does not end with `|`: type one after its last cell";
  }
  return misspeltHeading(line, true) ?? misspeltStep(line) ?? complaint.replace(/^\(\d+:\d+\): /, "");
}

function slipsInDescriptions(feature: Feature, lines: readonly string[]): Slip[] {
  const rules = feature.children.flatMap(({ rule }) => rule ?? []);
  const children = [feature, ...rules].flatMap((parent) => [...parent.children]);
  const withSteps = children.flatMap(({ background, scenario }) => background ?? scenario ?? []);
  const examples = children.flatMap(({ scenario }) => scenario?.examples ?? []);
  return [feature, ...rules, ...withSteps, ...examples].flatMap(({ description, location }) => {
    const described = description.split("\n").map((line) => line.trim());
    for (const [index, line] of described.entries()) {
      const message = misspeltHeading(line, isStep(described[index + 1] ?? "")) ?? strayStep(line);
      // The rest of this description is what the slip has swallowed.
      if (message) {
        return [{ line: lines.findIndex((each, at) => at >= location.line && each.trim() === line) + 1, message }];
      }
    }
    return [];
  });
}

/** `isCertain`: the line cannot be prose, so a missing colon or a common word is a slip too. */
function misspeltHeading(line: string, isCertain: boolean): string | undefined {
  const [, words, colon] = /^([\p{L}\s]+?)(\s*:)/u.exec(line) ?? /^(Scenario Outline|\p{L}+)()/u.exec(line) ?? [];
  if (words === undefined || (!isCertain && (!colon || PROSE.test(words)))) return undefined;
  const heading = nearest(words, HEADINGS);
  return heading && `${words}${colon}` !== `${heading}:`
    ? `\`${words}${colon}\` is no keyword: type \`${heading}:\``
    : undefined;
}

function misspeltStep(line: string): string | undefined {
  const [, word, gap] = /^(\p{L}+)(:?\s?)/u.exec(line) ?? [];
  const keyword = word && nearest(word, STEP_WORDS);
  if (!keyword) return undefined;
  if (word !== keyword || gap.startsWith(":")) return `\`${word}${gap.trim()}\` is no keyword: type \`${keyword}\``;
  return oddSpaceIn(gap);
}

function strayStep(line: string): string | undefined {
  if (!isStep(line)) return undefined;
  return misspeltStep(line) ?? "this step belongs to no scenario: type `Scenario:` and a title above it";
}

/** Is this one of our steps, whatever became of its keyword? */
function isStep(line: string): boolean {
  const [, word, text] = /^(\p{L}+):?\s+(.*)/u.exec(line) ?? [];
  if (!word || !nearest(word, STEP_WORDS)) return false;
  // Any words can follow these two, so with a keyword that prose has too, they may well be prose.
  const isCommand = /^I (run|compile) /.test(text);
  const isWord = [...STEP_WORDS, "They", "Them"].some((each) => each.toLowerCase() === word.toLowerCase());
  return isCommand ? !isWord || !/[.,]( |$)/.test(text) : readsAsStep(text);
}

function nearest(words: string, keywords: readonly string[]): string | undefined {
  const written = words.toLowerCase();
  const distance = (keyword: string) => editDistance(written, keyword.toLowerCase());
  return keywords
    .filter((keyword) => isWithin(keyword.length > 5 ? 2 : 1, written, keyword.toLowerCase()))
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** One that is left open runs on to the end of the file, or to the quotes that should have opened the next. */
function unclosedDocString(lines: readonly string[]): Slip | undefined {
  const slip = (index: number, mark: string) => ({
    line: index + 1,
    message: `this doc string is never closed: type ${mark} on a line of its own after its text`,
  });
  for (let index = 0; index < lines.length; index++) {
    const [, mark] = /^\s*("""|```)/.exec(lines[index]) ?? [];
    if (!mark) continue;
    const start = index;
    index = lines.findIndex((line, at) => at > start && line.trimStart().startsWith(mark));
    if (index < 0 || lines[index].trim() !== mark) return slip(start, mark);
    const indentOf = (line: string) => line.search(/\S/);
    const hasKeyword = (line: string) => /^\s*(Given|When|Then|And|But) /.test(line);
    const swallowed = lines.slice(start + 1, index).filter(hasKeyword);
    const endsAtStep = hasKeyword(lines[index - 1]) && lines[index - 1].endsWith(":");
    if (endsAtStep || swallowed.some((line) => indentOf(line) < indentOf(lines[start]))) return slip(start, mark);
  }
  return undefined;
}
