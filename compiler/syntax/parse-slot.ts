/** The declaration of a slot. */
import { type Span, textOf } from "../diagnostics/source";
import type { Cursor } from "./cursor";
import { parseExpression } from "./parse-expressions";
import { parseContract } from "./parse-groups";
import { atParameters, parseDeclarations, parseParameters, parseType, parseTypes } from "./parse-types";
import { type Declaration, operatorSelector, type Section, type SlotNode, type TypeNode } from "./tree";

type Receiver = Pick<SlotNode, "selfType" | "receiverParameters">;
type Signature = Receiver & Pick<SlotNode, "selector" | "parameters" | "priority" | "associativity" | "nameSpan">;

const DEFAULT_BINDING = { priority: 1, associativity: "Left" } as const;
const OPERATOR = /^[!@#$%^&<|*+\-=~/?>\\]+$/;
const RESERVED_OPERATORS = ["=", "!=", "<-", "?="];

/** slot → ( "+" | "-" ) signature [ ":" types ] [ ( ":=" | "?=" | "<-" ) [ contract ] expression [ contract ] ] ";" */
export function parseSlot(tokens: Cursor, section: Section): SlotNode {
  const style = tokens.atStyle() ? tokens.next() : tokens.expected("a slot, which starts with `+` or `-`");
  tokens.slotStart = style;
  tokens.lineBreak = undefined;
  tokens.isBracketSupplied = false;
  const signature = parseSignature(tokens);
  if (tokens.at(",")) tokens.expected("`:`", "; unlike locals, slots are declared one by one");
  const results = tokens.acceptColon() ? parseResults(tokens) : [];
  const signatureSpan = tokens.spanFrom(style);
  const definition = parseDefinitionSign(tokens);
  const require = definition && parseContract(tokens);
  const body = definition && parseExpression(tokens);
  const ensure = definition && parseContract(tokens);
  if (!tokens.isBracketSupplied) endSlot(tokens);
  const isShared = style.text === "-";
  const span = tokens.spanFrom(style);
  return { ...signature, section, isShared, results, definition, require, body, ensure, signatureSpan, span };
}

function parseDefinitionSign(tokens: Cursor): SlotNode["definition"] {
  if (tokens.isProject && tokens.at("(")) {
    tokens.supply("<-");
    return "<-";
  }
  tokens.detachSign();
  return ([":=", "?=", "<-"] as const).find((sign) => tokens.accept(sign));
}

/** VOID is the reference's name for no result. */
function parseResults(tokens: Cursor): TypeNode[] {
  const types = parseTypes(tokens);
  return types.length === 1 && textOf(types[0].span) === "VOID" ? [] : types;
}

export function endSlot(tokens: Cursor): void {
  tokens.expectSemicolon(tokens.atStyle() || tokens.at("Section") || tokens.atKind("end"));
}

/** signature → [ receiver [ "." ] ] ( operator-signature | keyword-signature ) */
function parseSignature(tokens: Cursor): Signature {
  const receiver = parseReceiver(tokens);
  tokens.accept(".");
  const isOperator = tokens.atKind("quoted") || tokens.atKind("character");
  return isOperator ? parseOperatorSignature(tokens, receiver) : { ...receiver, ...parseKeywordSignature(tokens) };
}

/** receiver → "Self" ":" type | "(" [ "Self" [ ":" type ] "," ] declarations ")" */
function parseReceiver(tokens: Cursor): Receiver {
  if (!tokens.accept("(")) return { selfType: parseSelf(tokens), receiverParameters: [] };
  // In `(Self, other:SELF)` one type serves both names.
  const sharesType = tokens.at(",", 1) && tokens.accept("Self") && tokens.accept(",");
  const selfType = sharesType ? undefined : parseSelf(tokens);
  const receiverParameters = !selfType || tokens.accept(",") ? parseDeclarations(tokens) : [];
  tokens.expectCloser(")");
  return { selfType: sharesType ? receiverParameters[0].type : selfType, receiverParameters };
}

function parseSelf(tokens: Cursor): TypeNode | undefined {
  if (!tokens.accept("Self")) return undefined;
  tokens.expect(":");
  return parseType(tokens);
}

/** keyword-signature → identifier [ parameters { identifier parameters } ] */
function parseKeywordSignature(tokens: Cursor): Omit<Signature, keyof Receiver> {
  const name = tokens.name("identifier", "the name of a slot");
  let selector = name.text;
  const parameters: Declaration[][] = [];
  if ((tokens.isProject ? atParameters(tokens) : tokens.at("(")) || tokens.atKind("identifier")) {
    parameters.push(parseParameters(tokens));
    while (tokens.atKind("identifier")) {
      selector += ` ${tokens.next().text}`;
      parameters.push(parseParameters(tokens));
    }
  }
  return { selector, parameters, nameSpan: name.span, ...DEFAULT_BINDING };
}

/** operator-signature → "'" operator "'" ( [ ( "Left" | "Right" ) [ integer ] ] parameters | [ receiver ] ) */
function parseOperatorSignature(tokens: Cursor, receiver: Receiver): Signature {
  const nameSpan = tokens.next();
  // No escape is read between these quotes, though the lexer takes `'\\'` for a character.
  const operator = textOf(nameSpan) === "'\\\\'" ? "\\\\" : nameSpan.text;
  checkOperator(tokens, operator, nameSpan);
  const binding = parseBinding(tokens);
  if (binding || atParameters(tokens)) {
    const parameters = [parseParameters(tokens)];
    const selector = operatorSelector("infix", operator);
    return { ...receiver, ...(binding ?? DEFAULT_BINDING), selector, parameters, nameSpan };
  }
  const selector = operatorSelector(receiver.selfType ? "postfix" : "prefix", operator);
  const isDeclared = receiver.selfType !== undefined || receiver.receiverParameters.length > 0;
  return { ...(isDeclared ? receiver : parseReceiver(tokens)), ...DEFAULT_BINDING, selector, parameters: [], nameSpan };
}

function checkOperator(tokens: Cursor, operator: string, span: Span): void {
  if (!OPERATOR.test(operator)) tokens.fail("UNEXPECTED_TOKEN", span, "expected an operator between these quotes");
  if (RESERVED_OPERATORS.includes(operator)) {
    tokens.fail("UNEXPECTED_TOKEN", span, `\`${operator}\` is built in, and cannot be declared`);
  }
}

function parseBinding(tokens: Cursor): Pick<Signature, "priority" | "associativity"> | undefined {
  // The manual's examples write these words in small letters. Followed by ":", one is an argument's name.
  const isWord = tokens.atKind("keyword") || (tokens.atKind("identifier") && !tokens.at(":", 1));
  if (!isWord || !/^([Ll]eft|[Rr]ight)$/.test(tokens.peek().text)) return undefined;
  const associativity = tokens.next().text.endsWith("eft") ? "Left" : "Right";
  return { associativity, priority: tokens.atKind("integer") ? Number(tokens.next().text) : DEFAULT_BINDING.priority };
}
