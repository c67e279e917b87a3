/** The terms that the features define. Each entry is the sentence in which a feature has its term between `**`. */
import type { Passage } from "./passages";

export interface Term {
  readonly name: string;
  readonly sentence: string;
  readonly passage: Passage;
}

/** Outside the chapters on the language, these words mostly have their everyday meaning. */
const EVERYDAY =
  /^(argument|body|conform|constant|default|environment|keyword|list|local|operand|parent|reference|result|section|token)$/;

/** A full stop, unless it is in code, and the references to rules that follow it. */
const SENTENCE = /(?:``.+?``|`[^`]+`|[^`])+?(?:[.:](?: \[[a-z\d_-]+\])*$|\.(?: \[[a-z\d_-]+\])*(?= )|$)/g;

export function termAnchor(name: string): string {
  // Self and SELF are two terms.
  return `term-${(name === "SELF" ? "self-type" : name).toLowerCase().replace(/s$/, "").replace(/\W+/g, "-")}`;
}

export class Glossary {
  readonly terms: readonly Term[];
  private readonly pattern: RegExp;

  constructor(passages: readonly Passage[]) {
    const terms = passages.flatMap((passage) =>
      (passage.text.match(SENTENCE) ?? []).flatMap((sentence) =>
        [...sentence.replace(/`[^`]+`/g, "").matchAll(/\*\*([^*]+)\*\*/g)].map(([, written]) => {
          const name = written.replace(/(?<!s)s$/, "").replace(/^(?!Expanded|Strict|Self|Lip)\w(?=[a-z])/, lowered);
          return { name, sentence: sentence.trim().replace(/:$/, "."), passage };
        }),
      ),
    );
    this.terms = terms.sort((a, b) => a.name.localeCompare(b.name, "en"));
    const longestFirst = terms.map(({ name }) => name).sort((a, b) => b.length - a.length);
    const spellings = longestFirst.map((name) => name.replace(/[^\w ]/g, "\\$&").replaceAll(" ", "\\s+"));
    this.pattern = new RegExp(`(?<![\\w-])((?:${spellings.join("|")})s?)(?![\\w-]| compiler)`);
  }

  /** The text in pieces, of which those that are terms have the anchor of their entry. */
  split(text: string, page: string): { words: string; anchor?: string }[] {
    return text.split(this.pattern).map((words, index) => {
      const isTerm = index % 2 === 1 && (page.startsWith("language/") || !EVERYDAY.test(words.replace(/s$/, "")));
      return { words, anchor: isTerm && words ? termAnchor(words) : undefined };
    });
  }
}

function lowered(letter: string): string {
  return letter.toLowerCase();
}
