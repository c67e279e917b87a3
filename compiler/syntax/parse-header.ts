/** Section Header. */
import { didYouMean } from "../diagnostics/suggest";
import type { Cursor } from "./cursor";
import { atPrimary, parseExpression } from "./parse-expressions";
import { endSlot } from "./parse-slot";
import { parsePrefix, parsePrototype, parseType, parseTypes } from "./parse-types";
import type { Expression, Header, Name, TypeNode } from "./tree";

const TEXT_SLOTS = ["date", "comment", "author", "bibliography", "language", "copyright", "bug_report"];

const REPEATABLE = ["external", "export", "import", "lip", "version", ...TEXT_SLOTS];

/** The kinds of expression that each slot takes. An empty list takes any. */
const SLOT_VALUES = new Map<string, readonly Expression["kind"][]>([
  ["type", ["external"]],
  ["external", ["external"]],
  ["default", []],
  ["lip", []],
  ["version", ["integer", "real", "string"]],
  ["category", ["prototype"]],
  ...TEXT_SLOTS.map((name) => [name, ["string"]] as const),
]);

const CATEGORIES = ["KERNEL", "DRIVER", "APPLICATION", "DOCILE"];

/** header → "Section" "Header" name-slot { ( "+" | "-" ) identifier ( ":=" | "<-" ) header-value ";" } */
export function parseHeader(tokens: Cursor): Header {
  if (!tokens.at("Section") || !tokens.at("Header", 1)) {
    const hint = tokens.peek(1).text.toLowerCase() === "header" ? ", with just these two capitals" : "";
    tokens.fail("BAD_HEADER", tokens.peek(), `a prototype starts with \`Section Header\`${hint}`);
  }
  tokens.index += 2;
  const naming = parseNameSlot(tokens);
  const conversions = { export: [...naming.exports], import: [...naming.imports] };
  const slots = new Map<string, Expression>();
  const seen = new Set(["name"]);
  while (tokens.atStyle()) {
    tokens.next();
    const name = tokens.name("identifier", "the name of a header slot");
    if (seen.has(name.text) && !REPEATABLE.includes(name.text)) {
      tokens.diagnostics.report("BAD_HEADER", name.span, `the header repeats \`${name.text}\``);
    }
    seen.add(name.text);
    if (tokens.at(":")) tokens.fail("BAD_HEADER", name.span, "a slot with a type belongs in a later section");
    if (!tokens.accept("<-")) expectSign(tokens);
    if (name.text === "export" || name.text === "import") conversions[name.text].push(...parseConversions(tokens));
    else slots.set(name.text, joined(slots.get(name.text), parseValue(tokens, name)));
    endSlot(tokens);
  }
  return { ...naming, exports: conversions.export, imports: conversions.import, slots };
}

/** name-slot → ( "+" | "-" ) "name" ":=" [ "Expanded" | "Strict" ] prototype { ( "->" | "<-" ) conversions } ";" */
function parseNameSlot(tokens: Cursor): Omit<Header, "slots"> {
  if (!tokens.atStyle() || tokens.peek(1).text !== "name") {
    tokens.fail("BAD_HEADER", tokens.peek(), "the first slot of a header is `+ name := NAME;`");
  }
  const isConcurrent = tokens.at("-");
  tokens.index += 2;
  expectSign(tokens);
  const prefix = parsePrefix(tokens);
  const { name, qualifier, args, span } = parsePrototype(tokens);
  if (qualifier) tokens.fail("BAD_HEADER", span, `a header gives the name without its folder: ${name}`);
  if (isConcurrent && prefix === "Expanded") {
    tokens.fail("BAD_HEADER", span, "a concurrent prototype cannot be Expanded");
  }
  const typeParameters = args.map((parameter, index) => {
    const isNew = (text: string) =>
      !args.slice(0, index).some((other) => other.kind === "named" && other.name === text);
    if (parameter.kind === "named" && parameter.args.length === 0 && isNew(parameter.name)) return parameter.name;
    return tokens.fail("BAD_HEADER", parameter.span, "each type parameter is a name of its own, such as E");
  });
  const exports: TypeNode[][] = [];
  const imports: TypeNode[][] = [];
  while (tokens.at("->") || tokens.at("<-")) {
    (tokens.next().text === "->" ? exports : imports).push(...parseConversions(tokens));
  }
  endSlot(tokens);
  return { name: { text: name, span }, isConcurrent, prefix, typeParameters, exports, imports };
}

function expectSign(tokens: Cursor): void {
  const isAtValue = atPrimary(tokens) || tokens.at("Expanded") || tokens.at("Strict");
  if (isAtValue) tokens.supply(":=");
  else tokens.expect(":=");
}

/** conversions → ( type | "(" type { "," type } ")" ) { "," conversions } */
function parseConversions(tokens: Cursor): TypeNode[][] {
  return tokens.separated(() => (tokens.at("(") ? parseTypes(tokens) : [parseType(tokens)]));
}

function parseValue(tokens: Cursor, name: Name): Expression {
  const value = parseExpression(tokens);
  const kinds = SLOT_VALUES.get(name.text);
  const complain = (message: string) => tokens.diagnostics.report("BAD_HEADER", name.span, message);
  if (!kinds) {
    const hint = didYouMean(name.text, [...SLOT_VALUES.keys(), "export", "import"]);
    complain(`a header has no slot \`${name.text}\`${hint || "; is `Section Public` missing before it?"}`);
  } else if (name.text === "category" && !(value.kind === "prototype" && CATEGORIES.includes(value.type.name))) {
    complain(`a category is one of ${CATEGORIES.join(", ")}`);
  } else if (kinds.length > 0 && !kinds.includes(value.kind)) {
    complain(`the header's \`${name.text}\` takes a constant of this kind: ${kinds.join(" or ")}`);
  }
  return value;
}

/** The value of a slot that the header gives again: a second author, more C, or more project code. */
function joined(earlier: Expression | undefined, later: Expression): Expression {
  if (earlier?.kind === "external" && later.kind === "external") {
    return { ...earlier, code: `${earlier.code}\n${later.code}` };
  }
  if (earlier?.kind === "list" && later.kind === "list") {
    return { ...earlier, group: { ...earlier.group, items: [...earlier.group.items, ...later.group.items] } };
  }
  if (earlier?.kind === "string" && later.kind === "string") {
    return { ...earlier, bytes: `${earlier.bytes} ${later.bytes}` };
  }
  return later;
}
