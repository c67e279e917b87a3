/** The parts of the language that a compiler can do without at first, and how a source shows that it uses one. */
import { isParentSlot } from "../../compiler/semantics/prototype";
import type { Typed } from "../../compiler/semantics/typed-tree";
import type { ParsedFile } from "../../compiler/syntax/parse";
import type { Token } from "../../compiler/syntax/token";
import type { SlotNode } from "../../compiler/syntax/tree";
import { tokensOf } from "./program";

export const LANGUAGE_FEATURES = {
  contracts: "a require or ensure part, an invariant, an assertion, or the failure of one in the library",
  generics: "a type with arguments, or a type parameter",
  expanded: "the word `Expanded`",
  strict: "the word `Strict`",
  externals: "C between backquotes, or `Section External`",
  mapping: "`Section Mapping`",
  conversions: "`export` or `import` in a header",
  "dynamic-parents": "a parent slot that is assigned, or is a method",
  "new-code": "`slot <- code` as a statement",
  concurrency: "`- name`, SEPARATE, `deep_clone` or `to_non_mutable`",
  interrupts: "`Section Interrupt`",
  projects: "a `.lip` file, a `lip` slot or an option of the compiler",
  classic: "the classic spelling",
  shell: "a shell command, other than the name of the program",
  lisc: "the command `lisc` itself",
} as const;

export type LanguageFeature = keyof typeof LANGUAGE_FEATURES;

const CONCURRENCY = ["Separate", "SEPARATE", "deep_clone", "to_non_mutable"];
const ASSERTION = /^(prefix|infix) '([-+]?\?|\?#)'$/;

/** A compiler has to read the whole file, so this counts code that never runs too. */
export function featuresWrittenIn(file: ParsedFile): LanguageFeature[] {
  const { header, slots, invariant, assignedNames } = file;
  const tokens = tokensOf(file);
  const hasWord = (word: string) => tokens.some(({ kind, text }) => kind === "keyword" && text === word);
  const isGeneric = ({ kind, text }: Token, index: number) =>
    kind === "prototype" &&
    (text.length === 1 ||
      (tokens[index + 1].start === tokens[index].end &&
        ["(", "["].includes(tokens[index + 1].text) &&
        !/^(TRUE|FALSE)$/.test(tokens[index + 2]?.text)));
  const uses: Partial<Record<LanguageFeature, unknown>> = {
    contracts: invariant || hasWord("Old") || hasWord("Result") || slots.some((slot) => slot.require ?? slot.ensure),
    generics: tokens.some(isGeneric),
    expanded: hasWord("Expanded"),
    strict: hasWord("Strict"),
    externals: hasWord("External") || tokens.some(({ kind }) => kind === "external"),
    mapping: hasWord("Mapping"),
    conversions: header && header.exports.length + header.imports.length > 0,
    "dynamic-parents": slots.some(
      (slot) => isParentSlot(slot) && (slot.definition === "<-" || assignedNames.has(slot.selector)),
    ),
    concurrency: header?.isConcurrent || tokens.some(({ text }) => CONCURRENCY.includes(text)),
    interrupts: hasWord("Interrupt"),
    projects: header?.slots.has("lip"),
    classic: slots.some(isClassicSlot) || hasClassicTokens(file, tokens),
  };
  return (Object.keys(uses) as LanguageFeature[]).filter((feature) => uses[feature]);
}

/** What only the types can tell. */
export function featuresOfCode(node: Typed): LanguageFeature[] {
  if (node.kind === "recode") return isParentSlot(node.slot.node) ? ["new-code", "dynamic-parents"] : ["new-code"];
  if (node.kind === "assign") {
    const assignsParent = node.targets.some((target) => target.kind === "slot" && isParentSlot(target.slot.node));
    return assignsParent ? ["dynamic-parents"] : [];
  }
  if (node.kind === "send" && node.slot.owner.file.source.isLibrary) {
    const { selector } = node.slot.node;
    if (ASSERTION.test(selector)) return ["contracts"];
    // A send that nobody wrote: only the classic library converts a constant to a STRING by itself.
    const isImplied = node.receiver.kind === "explicit" && node.receiver.value.span === node.span;
    return isImplied && selector === "to_string" ? ["classic"] : [];
  }
  // The checker makes up the arguments that a classic block leaves out, and they have no place of their own.
  const leavesOutArguments =
    node.kind === "block" && node.parameters.some(({ span }) => span.start === node.span.start);
  return leavesOutArguments ? ["classic"] : [];
}

function isClassicSlot({
  selector,
  selfType,
  receiverParameters,
  results,
  definition,
  signatureSpan,
}: SlotNode): boolean {
  const lacksSelf = !selfType && (selector.includes("'") || receiverParameters.length > 0);
  const lacksParentheses = results.length > 1 && signatureSpan.end === results.at(-1)?.span.end;
  return lacksSelf || lacksParentheses || (selector === "main" && definition === ":=");
}

/** Both spellings give one tree, so these are seen in the tokens. */
function hasClassicTokens({ header, invariant }: ParsedFile, tokens: readonly Token[]): boolean {
  const after = (end: number | undefined) => tokens.find(({ start }) => end !== undefined && start >= end)?.text;
  const spelt = tokens.map(({ kind, text }) => (kind === "string" ? '"' : kind === "external" ? "`" : text)).join(" ");
  return (
    /(?<!Section )\bBLOCK\b|\b[A-Z][A-Z\d_]* \[ [A-Z]|` : (\( )?BOOLEAN \(/.test(spelt) ||
    ["->", "<-"].includes(after(header?.name.span.end) ?? "") ||
    after(invariant?.span.end) === ";"
  );
}
