/** A whole file: a prototype, or a project file, whose grammar is a part of Lisaac's. */
import { type Diagnostic, Diagnostics } from "../diagnostics/diagnostic";
import { LIMITS } from "../diagnostics/limits";
import type { Source } from "../diagnostics/source";
import { didYouMean } from "../diagnostics/suggest";
import { Cursor, SyntaxFault } from "./cursor";
import { tokenize, tokenizeForgivingly } from "./lexer";
import { atSlot } from "./parse-expressions";
import { parseContract } from "./parse-groups";
import { parseHeader } from "./parse-header";
import { parseSlot } from "./parse-slot";
import { parsePrefix, parsePrototype } from "./parse-types";
import { type Group, type Header, type Section, SECTION_WORDS, type SlotNode, type SourceFile } from "./tree";
import { changesIn } from "./uses";

export interface ParsedFile extends SourceFile {
  readonly diagnostics: readonly Diagnostic[];
  /** An error left the tree incomplete. */
  readonly isBroken: boolean;
}

const OMEGA =
  "this file starts with `Header`, as in Lisaac Ω (Omega), a later dialect that is not supported: " +
  "in Lisaac 0.39 a prototype starts with `Section Header`";

type FileKind = "prototype" | "project";

/** The forgiving reading stands only if it makes sense of the whole file. Otherwise the strict one names the cause better. */
export function parseFile(source: Source, kind: FileKind = "prototype"): ParsedFile {
  const strict = parseProgram(source, kind, tokenize);
  const isHopeless = strict.diagnostics.some(({ code }) => code === "LIMIT_EXCEEDED");
  if (!strict.isBroken || isHopeless) return strict;
  const forgiving = parseProgram(source, kind, tokenizeForgivingly);
  return forgiving.isBroken ? strict : forgiving;
}

/** program → header { section { slot } } [ contract [ ";" ] ] */
function parseProgram(source: Source, kind: FileKind, readTokens: typeof tokenizeForgivingly): ParsedFile {
  const diagnostics = new Diagnostics();
  const isTooLarge = source.text.length > LIMITS.sourceSize;
  if (isTooLarge) {
    const message = `a source file is limited to ${LIMITS.sourceSize} characters`;
    diagnostics.report("LIMIT_EXCEEDED", { source, start: 0, end: 0 }, message);
  }
  const lexical = new Diagnostics();
  const { tokens, comments } = readTokens(isTooLarge ? { ...source, text: "" } : source, lexical);
  const [first] = tokens;
  // The rest of such a file would only give errors that mean nothing.
  const isOmega = kind === "prototype" && first.kind === "keyword" && first.text === "Header";
  if (isOmega) diagnostics.report("BAD_HEADER", first, OMEGA);
  else diagnostics.include(lexical.all);
  // After a lexical error the tokens are guesses, and the parser's complaints would only echo it.
  const cursor = new Cursor(tokens, diagnostics.hasErrors ? new Diagnostics() : diagnostics, parseContract);
  cursor.isProject = kind === "project";
  let header: Header | undefined;
  let invariant: Group | undefined;
  const slots: SlotNode[] = [];
  if (kind === "prototype") recovering(cursor, false, () => (header = parseHeader(cursor)));
  let section: Section | undefined;
  while (!cursor.atKind("end")) {
    recovering(cursor, section !== undefined, () => {
      if (cursor.at("[") && kind === "prototype") invariant = parseInvariant(cursor);
      else if (cursor.at("Section") || !section) section = parseSection(cursor);
      else slots.push(parseSlot(cursor, section));
    });
  }
  const { groups } = cursor;
  const isBroken = diagnostics.hasErrors;
  return {
    source,
    header,
    slots,
    invariant,
    comments,
    groups,
    ...changesIn({ header, slots, invariant }),
    isBroken,
    diagnostics: diagnostics.all,
  };
}

/** section → "Section" ( word | client { "," client } ), where a client is a prototype with or without a prefix */
export function parseSection(tokens: Cursor): Section {
  const first = tokens.expect("Section");
  // These are not likely to be prototypes, as DIRECTORY and MAPPING may be.
  const shouted = (["Public", "Private", "Inherit"] as const).find((word) => word.toUpperCase() === tokens.peek().text);
  if (shouted && !tokens.at(",", 1)) {
    const message = `this section is written \`${shouted}\``;
    // The reference takes PUBLIC for a client's name, so it finds no `main` there either.
    const isFatal = shouted === "Inherit" || (shouted === "Public" && declaresMain(tokens));
    if (isFatal) tokens.fail("BAD_SECTION", tokens.peek(), message);
    tokens.diagnostics.report("SECTION_IN_CAPITALS", tokens.next(), message);
    return { kind: shouted, clients: [], span: tokens.spanFrom(first) };
  }
  if (tokens.atKind("prototype") || tokens.at("Strict") || tokens.at("Expanded")) {
    const clients = tokens.separated(() => ({ prefix: parsePrefix(tokens), ...parsePrototype(tokens) }));
    return { kind: "Clients", clients, span: tokens.spanFrom(first) };
  }
  const word = tokens.next();
  const kind = SECTION_WORDS.find((known) => known === word.text);
  if (word.text === "Header") tokens.fail("BAD_SECTION", word, "the one Header section comes first");
  if (!kind) tokens.fail("BAD_SECTION", word, `there is no such section${didYouMean(word.text, SECTION_WORDS)}`);
  return { kind, clients: [], span: tokens.spanFrom(first) };
}

/** Is `main` among the slots from here to the next section? */
function declaresMain(tokens: Cursor): boolean {
  for (let ahead = 0; !tokens.atKind("end", ahead) && !tokens.at("Section", ahead); ahead++) {
    if (tokens.peek(ahead).text === "main" && tokens.at("-", ahead - 1) && tokens.at("<-", ahead + 1)) return true;
  }
  return false;
}

function parseInvariant(tokens: Cursor): Group | undefined {
  const invariant = parseContract(tokens);
  tokens.accept(";");
  if (!tokens.atKind("end")) tokens.expected("the end of the file after the invariant");
  return invariant;
}

/** After a fault, goes on at the next section, or at the next slot that is indented no deeper than the faulty one. */
function recovering(tokens: Cursor, resumesAtSlot: boolean, parse: () => void): void {
  const start = tokens.index;
  const first = tokens.peek();
  try {
    parse();
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    const atNextSlot = () => resumesAtSlot && atSlot(tokens) && tokens.startsLineLeftOf(first);
    if (tokens.index === start) tokens.next();
    while (!tokens.atKind("end") && !tokens.at("Section") && !atNextSlot()) tokens.next();
  }
}
