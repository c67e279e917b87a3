/** A chapter is a folder of features. Those of the language are numbered; the order of the others is stated here. */
import { posix } from "node:path";

const PARTS: Readonly<Record<string, string>> = {
  language: "The language",
  library: "The library",
  tools: "The tools of lisc",
};

const TITLES: Readonly<Record<string, string>> = {
  "language/02-lexical": "Writing source text",
  "language/10-expanded": "Expanded and Strict",
  "language/13-run-time": "At run time",
  "library/kernel": "Objects, booleans and blocks",
  "library/big": "Big integers",
  "library/property": "Properties",
  tools: "Commands",
};

/** Chapters, and the features that open one. What is not named comes after, in the order of the alphabet. */
const ORDER = `language library tools
  kernel object.feature boolean.feature block.feature
  numbers arithmetic.feature comparing.feature sizes.feature
  strings reading.feature searching.feature parts.feature changing.feature
  collections fast_array.feature array.feature linked_lists.feature collection_changes.feature
  collection_searches.feature collection_blocks.feature sorting.feature iterators.feature sets.feature
  hashed_set.feature dictionaries.feature dictionary_walks.feature avl.feature arrays_2d.feature arrays_3d.feature
  property streams writing.feature files entries.feature time system big command-line.feature`.split(/\s+/);

export function chapterOf(featurePath: string): string {
  return posix.dirname(featurePath);
}

export function partTitle(chapter: string): string {
  const [part] = chapter.split("/");
  return Object.hasOwn(PARTS, part) ? PARTS[part] : part;
}

export function chapterTitle(chapter: string): string {
  const [, number, words] = /^(?:(\d+)-)?(.*)$/.exec(posix.basename(chapter)) ?? [];
  const plain = words.replaceAll("-", " ").replace(/^./, (letter) => letter.toUpperCase());
  const title = Object.hasOwn(TITLES, chapter) ? TITLES[chapter] : plain;
  return number ? `${Number(number)}. ${title}` : title;
}

/** Compares the paths of two chapters or two features. */
export function inReadingOrder(a: string, b: string): number {
  const key = (path: string) =>
    path
      .split("/")
      .map((name) => `${100 + (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length)}${name}`)
      .join("/");
  return key(a) < key(b) ? -1 : Number(key(a) > key(b));
}
