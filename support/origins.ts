/** From a line of a generated file, such as `dog.li:6`, back to the line of the feature that it came from. */
import { basename } from "node:path";
import type { Step } from "@cucumber/messages";

/** Lisaac text as a step gave it. */
export interface Snippet {
  readonly text: string;
  /** The line of the feature, for each of its lines. */
  readonly lines: readonly number[];
}

/** `dog.li:6`, or the reference's `Line 6 column 3 in DOG(/tmp/dog.li)`. */
const PLACE = /(?<file>[\w./-]+\.lip?):(?<line>\d+)|Line #?(?<number>\d+) [Cc]olumn .*\((?<path>[^()]+\.li)\)/g;

/** `line` is where a text stands that is not the step's doc string. */
export function snippetOf(text: string, step: Step | undefined, line?: number): Snippet {
  const first = line === undefined ? step?.docString?.location.line : undefined;
  const lines = text.split("\n").map((_, index) => (first ? first + 1 + index : (line ?? step?.location.line ?? 0)));
  return { text, lines };
}

export class Origins {
  private readonly files = new Map<string, readonly number[]>();

  /** Each snippet starts a line of the file, in this order. The lines that were supplied belong to `stepLine`. */
  record(path: string, text: string, snippets: readonly Snippet[], stepLine: number): void {
    const lines = text.split("\n").map(() => stepLine);
    let from = 0;
    for (const snippet of snippets) {
      const at = `\n${text}`.indexOf(`\n${snippet.text}`, from);
      if (at < 0) continue;
      const first = text.slice(0, at).split("\n").length - 1;
      snippet.lines.forEach((line, index) => (lines[first + index] = line));
      from = at + snippet.text.length;
    }
    this.files.set(path, lines);
  }

  /** Each place that a message names in a generated file, once, with its line in the feature. */
  placesIn(message: string): { readonly place: string; readonly line: number }[] {
    const found = [...message.matchAll(PLACE)].flatMap(({ groups = {} }) => {
      const named = groups.file ?? groups.path;
      const number = Number(groups.line ?? groups.number);
      const path = this.files.has(named) ? named : basename(named);
      const line = named.startsWith("library/") ? undefined : this.files.get(path)?.[number - 1];
      return line ? [{ place: `${path}:${number}`, line }] : [];
    });
    return [...new Map(found.map((each) => [each.place, each])).values()];
  }
}
