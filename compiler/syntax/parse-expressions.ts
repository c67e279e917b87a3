/** Expressions. */
import type { Span } from "../diagnostics/source";
import { missingSemicolonHint } from "../diagnostics/suggest";
import type { Cursor } from "./cursor";
import { parseGroup } from "./parse-groups";
import { atParameters, parseParameters, parsePlainType, parsePrototype, parseType } from "./parse-types";
import type { TokenKind } from "./token";
import type { Expression, Message, Name, OperatorRun } from "./tree";

const RESULT = /^Result(?:_(\d+))?$/;
/** As in `size<--1`. Other operators that start like a sign, such as `<->`, stay whole. */
const SIGN_AND_PREFIX = /^(<-|\?=)[-!~]$/;
const LITERAL_KINDS: ReadonlySet<TokenKind> = new Set(["integer", "real", "character", "string", "external"]);

/** expression → assignment | recoding | operation */
export function parseExpression(tokens: Cursor): Expression {
  if (tokens.atKind("identifier") && atParameters(tokens, 1)) return parseTypedRecoding(tokens);
  if (atTargets(tokens)) return parseTargets(tokens);
  const keywords = keywordsBeforeSign(tokens);
  if (keywords > 1 && (keywords % 2 === 1 || !tokens.at("<-", keywords))) return parseKeywordTarget(tokens);
  const target = parseOperation(tokens);
  if (tokens.at(":=") || tokens.at("?=")) return parseAssignment(tokens, namesIn(tokens, target), target.span);
  if (!tokens.at("<-")) return target;
  if (target.kind !== "implicit") tokens.fail("BAD_ASSIGNMENT", target.span, "only a slot of Self can be given code");
  const { selector, nameSpan, args } = target.message;
  const names = args.flatMap((argument) => namesIn(tokens, argument));
  return parseRecoding(tokens, { text: selector, span: nameSpan }, names);
}

/** How many identifiers stand here, if nothing else comes before an assignment sign. */
function keywordsBeforeSign(tokens: Cursor): number {
  let count = 0;
  while (tokens.atKind("identifier", count)) count++;
  const hasOperand = atPrimary(tokens, count + 1) || tokens.atKind("identifier", count + 1);
  if (count > 0 && hasOperand && SIGN_AND_PREFIX.test(tokens.peek(count).text)) tokens.detachSign(count);
  return [":=", "?=", "<-"].some((sign) => tokens.at(sign, count)) ? count : 0;
}

function atTargets(tokens: Cursor): boolean {
  if (!tokens.at("(") || !tokens.atKind("identifier", 1)) return false;
  let ahead = 2;
  while (tokens.atKind("identifier", ahead) || tokens.at(",", ahead)) ahead++;
  return tokens.at(")", ahead) && (tokens.at(":=", ahead + 1) || tokens.at("?=", ahead + 1));
}

/** targets → "(" identifier { identifier } { "," identifier { identifier } } ")" */
function parseTargets(tokens: Cursor): Expression {
  const open = tokens.next();
  const targets: Name[] = [];
  do {
    if (tokens.at(")")) tokens.diagnostics.report("EXTRA_COMMA", tokens.peek(-1), "no name follows this `,`");
    else targets.push(parseKeywords(tokens));
  } while (tokens.accept(","));
  tokens.expect(")");
  return parseAssignment(tokens, targets, open);
}

/** keyword-target → identifier identifier { identifier }, which names a slot by its keywords alone */
function parseKeywordTarget(tokens: Cursor): Expression {
  const name = parseKeywords(tokens);
  return tokens.at("<-") ? parseRecoding(tokens, name, []) : parseAssignment(tokens, [name], name.span);
}

function parseKeywords(tokens: Cursor): Name {
  const first = tokens.name("identifier", "a name");
  let { text } = first;
  while (tokens.atKind("identifier")) {
    // Far more often than a slot's keywords, these are two statements. The checker says so if this code is reached.
    if (missingSemicolonHint(tokens.peek(-1), tokens.peek())) tokens.supply(";");
    text += ` ${tokens.next().text}`;
  }
  return { text, span: tokens.spanFrom(first.span) };
}

/** assignment → ( identifier | keyword-target | targets ) ( ":=" | "?=" ) expression */
function parseAssignment(tokens: Cursor, targets: Name[], first: Span): Expression {
  const operator = tokens.next().text === ":=" ? ":=" : "?=";
  const value = tokens.nested(() => parseExpression(tokens));
  return { kind: "assign", operator, targets, value, span: tokens.spanFrom(first) };
}

function namesIn(tokens: Cursor, target: Expression): Name[] {
  if (target.kind === "implicit" && target.message.args.length === 0) {
    return [{ text: target.message.selector, span: target.span }];
  }
  if (target.kind === "list" && target.group.items.length > 0 && target.group.items.every((item) => item.isResult)) {
    return target.group.items.flatMap((item) => namesIn(tokens, item.expression));
  }
  tokens.fail("BAD_ASSIGNMENT", target.span, "only a local or a slot of Self can be assigned");
}

/** recoding → message "<-" expression, where the message's arguments are names, with or without their types */
function parseRecoding(tokens: Cursor, selector: Name, parameterNames: Name[]): Expression {
  tokens.expect("<-");
  const body = tokens.nested(() => parseExpression(tokens));
  return { kind: "recode", selector, parameterNames, body, span: tokens.spanFrom(selector.span) };
}

function parseTypedRecoding(tokens: Cursor): Expression {
  const span = tokens.peek();
  const keywords: string[] = [];
  const names: Name[] = [];
  while (tokens.atKind("identifier")) {
    keywords.push(tokens.next().text);
    names.push(...parseParameters(tokens).map((parameter) => parameter.name));
  }
  return parseRecoding(tokens, { text: keywords.join(" "), span }, names);
}

/** operation → { operator } sends { operator { operator } sends } { operator } */
function parseOperation(tokens: Cursor): Expression {
  const first = tokens.peek();
  const runs: OperatorRun[] = [];
  let operators = parseOperators(tokens);
  do {
    runs.push({ operators, operand: parseSends(tokens) });
    operators = parseOperators(tokens);
  } while (operators.length > 0 && (atPrimary(tokens) || tokens.atKind("identifier") || tokens.at("Old")));
  const only = runs.length === 1 && operators.length === 0 ? runs[0] : undefined;
  if (only?.operators.length === 0) return only.operand;
  return { kind: "operators", runs, trailing: operators, span: tokens.spanFrom(first) };
}

function parseOperators(tokens: Cursor): Name[] {
  const operators: Name[] = [];
  while (tokens.atKind("operator") && !(tokens.depth === 0 && atSlot(tokens))) {
    operators.push(tokens.name("operator", "an operator"));
  }
  return operators;
}

/** Does a slot's declaration start here, rather than an addition or a subtraction? */
export function atSlot(tokens: Cursor): boolean {
  if (!tokens.atStyle()) return false;
  if (tokens.atKind("quoted", 1) || (tokens.at("Self", 1) && tokens.at(":", 2))) return true;
  if (tokens.atKind("character", 1)) return tokens.startsLine();
  const isDeclared = [":", ":=", "<-", "?="].some((symbol) => tokens.at(symbol, 2)) || atParameters(tokens, 2);
  return tokens.atKind("identifier", 1) && isDeclared;
}

/** sends → ( "Old" expression | primary | message ) { "." message } */
function parseSends(tokens: Cursor): Expression {
  const first = tokens.peek();
  if (tokens.accept("Old")) {
    const value = tokens.nested(() => parseExpression(tokens));
    return { kind: "old", value, span: tokens.spanFrom(first) };
  }
  const receiver = tokens.atKind("identifier") ? implicit(parseMessage(tokens)) : parsePrimary(tokens);
  const messages: Message[] = [];
  while (tokens.accept(".")) messages.push(parseMessage(tokens));
  return messages.length === 0 ? receiver : { kind: "sends", receiver, messages, span: tokens.spanFrom(first) };
}

function implicit(message: Message): Expression {
  return { kind: "implicit", message, span: message.span };
}

/** message → identifier [ argument { identifier argument } ] */
function parseMessage(tokens: Cursor): Message {
  const name = tokens.name("identifier", "the name of a slot");
  let selector = name.text;
  const args: Expression[] = [];
  if (atPrimary(tokens) || tokens.atKind("identifier")) {
    tokens.noteLineBreak();
    args.push(parseArgument(tokens));
    while (tokens.atKind("identifier")) {
      tokens.noteLineBreak();
      selector += ` ${tokens.next().text}`;
      args.push(parseArgument(tokens));
    }
  }
  return { selector, args, nameSpan: name.span, span: tokens.spanFrom(name.span) };
}

/** argument → primary | identifier */
function parseArgument(tokens: Cursor): Expression {
  if (!tokens.atKind("identifier")) return atPrimary(tokens) ? parsePrimary(tokens) : tokens.expected("an argument");
  const name = tokens.next();
  return implicit({ selector: name.text, args: [], nameSpan: name, span: name });
}

export function atPrimary(tokens: Cursor, ahead = 0): boolean {
  const { kind, text } = tokens.peek(ahead);
  if (kind === "keyword") return text === "Self" || RESULT.test(text);
  return LITERAL_KINDS.has(kind) || kind === "prototype" || tokens.at("(", ahead) || tokens.at("{", ahead);
}

/** primary → "Self" | result | prototype | integer | real | character | string | external | list | block */
function parsePrimary(tokens: Cursor): Expression {
  if (!atPrimary(tokens)) tokens.expected("an expression");
  if (tokens.atKind("prototype")) {
    const type = parsePrototype(tokens);
    return { kind: "prototype", type, span: type.span };
  }
  const span = tokens.next();
  const { kind, text } = span;
  if (kind === "integer") return { kind, value: BigInt(text), span };
  if (kind === "real") return { kind, digits: text, span };
  if (kind === "character") return { kind, code: text.charCodeAt(0), span };
  if (kind === "string") return { kind, bytes: text, span };
  if (kind === "external") return parseExternal(tokens, text, span);
  if (text === "(") return parseList(tokens, span);
  if (text === "{") return parseBlock(tokens, span);
  if (text === "Self") return { kind: "self", span };
  const number = RESULT.exec(text)?.[1];
  return { kind: "result", index: number === undefined ? undefined : Number(number) - 1, span };
}

/** external → EXTERNAL [ ":" ( external-type | "(" external-type ")" ) ] */
function parseExternal(tokens: Cursor, code: string, first: Span): Expression {
  if (!tokens.accept(":")) {
    return { kind: "external", code, type: undefined, dynamicTypes: [], isPersistent: true, span: first };
  }
  const isPersistent = tokens.accept("(");
  // The classic `BOOLEAN(TRUE,FALSE)` reads as a generic type here: only the prototype's header can tell.
  // A contract after this type is the ensure clause of the slot.
  const type = parsePlainType(tokens);
  const closer = tokens.accept("{") ? "}" : tokens.accept("(") ? ")" : undefined;
  const dynamicTypes = closer ? tokens.separated(() => parseType(tokens)) : [];
  if (closer) tokens.expectCloser(closer);
  if (isPersistent) tokens.expectCloser(")");
  return { kind: "external", code, type, dynamicTypes, isPersistent, span: tokens.spanFrom(first) };
}

/** list → "(" group ")" */
function parseList(tokens: Cursor, open: Span): Expression {
  const group = parseGroup(tokens, open, ")");
  return { kind: "list", group, span: group.span };
}

/** block → "{" [ parameters ";" ] group "}" */
function parseBlock(tokens: Cursor, open: Span): Expression {
  const parameters = atParameters(tokens) ? parseParameters(tokens) : [];
  if (parameters.length > 0) tokens.expectSemicolon(!tokens.at(","));
  const group = parseGroup(tokens, open, "}");
  return { kind: "block", parameters, group, span: group.span };
}
