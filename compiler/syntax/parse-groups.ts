/** What stands between the brackets of a list, a block or a contract. */
import { positionAt, type Span, textOf } from "../diagnostics/source";
import { missingSemicolonHint } from "../diagnostics/suggest";
import { CLOSERS, type Cursor, OPENERS, SyntaxFault } from "./cursor";
import { atPrimary, atSlot, parseExpression } from "./parse-expressions";
import { atDeclarations, parseDeclarations } from "./parse-types";
import type { Group, GroupItem, LocalDeclaration } from "./tree";

/** contract → "[" group "]", in which "..." is a statement */
export function parseContract(tokens: Cursor): Group | undefined {
  return tokens.at("[") ? parseGroup(tokens, tokens.next(), "]") : undefined;
}

/** group → { locals } { expression ";" } [ expression { "," { expression ";" } expression } ] */
export function parseGroup(tokens: Cursor, open: Span, closer: string): Group {
  const locals: LocalDeclaration[] = [];
  const items: GroupItem[] = [];
  tokens.nested(() => {
    while (!tokens.at(closer)) {
      tokens.lineBreak = undefined;
      // Only the slot's own bracket is supplied: with more of them open, nobody can tell where each would close.
      if (tokens.depth === 1 && tokens.slotStart && (tokens.atKind("end") || tokens.at("Section"))) {
        tokens.isBracketSupplied = true;
        return tokens.supply(closer);
      }
      // In `{(count > 0}` the outer bracket closes both. But nobody can tell where a block of statements was to end.
      const mayEnd = items.at(-1)?.isResult === true || closer === ")";
      const isOuterEnd = mayEnd && tokens.depth > 1 && CLOSERS.some((other) => tokens.at(other));
      if ((isOuterEnd || tokens.at(";")) && tokens.supplyIfLacking(closer)) return;
      if (atGroupEnd(tokens) || atNextSlot(tokens, items.length > 0)) {
        const { line, column } = positionAt(open.source, open.start);
        tokens.expected(`the \`${closer}\` for the \`${textOf(open)}\` of line ${line}, column ${column}`);
      }
      const start = tokens.index;
      try {
        if (atLocals(tokens)) locals.push(...parseLocals(tokens, items.length > 0));
        else items.push(parseItem(tokens, closer));
      } catch (fault) {
        if (!(fault instanceof SyntaxFault) || !skipStatement(tokens, start)) throw fault;
      }
    }
  });
  if (items.at(-1)?.isResult === false && items.some((item) => item.isResult)) {
    tokens.diagnostics.report("UNEXPECTED_TOKEN", tokens.peek(), "after a `,` a list must end with a value");
  }
  tokens.accept(closer);
  const group = { locals, items, span: tokens.spanFrom(open) };
  tokens.groups.push(group);
  return group;
}

function atGroupEnd(tokens: Cursor): boolean {
  return tokens.atKind("end") || tokens.at("Section") || CLOSERS.some((closer) => tokens.at(closer));
}

/** In a file that lacks a bracket, the layout tells where the slot was meant to end. */
function atNextSlot(tokens: Cursor, isPastLocals: boolean): boolean {
  const { slotStart } = tokens;
  if (!slotStart || !atSlot(tokens) || (!isPastLocals && atLocals(tokens))) return false;
  return tokens.startsLineLeftOf(slotStart) && tokens.isUnbalanced;
}

function parseItem(tokens: Cursor, closer: string): GroupItem {
  if (closer === "]" && tokens.at("...")) {
    const span = tokens.next();
    tokens.accept(";");
    return { expression: { kind: "inherited", span }, isResult: false };
  }
  const expression = parseExpression(tokens);
  if (tokens.accept(";")) return { expression, isResult: false };
  if (closer === "]") {
    tokens.expectSemicolon(tokens.at("]") || tokens.at("...") || atPrimary(tokens));
    return { expression, isResult: false };
  }
  if (!tokens.accept(",") && !atGroupEnd(tokens)) tokens.expected(`\`;\` or \`${closer}\``, strayHint(tokens));
  if (tokens.at(",", -1) && tokens.at(closer)) tokens.expected("a value after the `,`");
  return { expression, isResult: true };
}

/** Why something may stand after a whole expression. */
function strayHint(tokens: Cursor): string {
  const wasArgument = atPrimary(tokens) && tokens.atKind("identifier", -1);
  const hint = wasArgument ? "; an argument that holds a `.` or an operator needs parentheses" : "";
  return missingSemicolonHint(tokens.peek(-1), tokens.peek()) || hint;
}

function atLocals(tokens: Cursor): boolean {
  return tokens.atStyle() && atDeclarations(tokens, 1);
}

/** locals → ( "+" | "-" ) declarations ";" */
function parseLocals(tokens: Cursor, isLate: boolean): LocalDeclaration[] {
  const style = tokens.next();
  if (isLate) tokens.diagnostics.report("MISPLACED_LOCAL", style, "locals are declared before the first statement");
  const declarations = parseDeclarations(tokens);
  if (tokens.at(":=")) {
    tokens.fail("UNEXPECTED_TOKEN", tokens.peek(), "a local takes no initial value: assign it after");
  }
  tokens.expectSemicolon(true);
  return declarations.map((declaration) => ({ ...declaration, isStatic: style.text === "-" }));
}

/** Recovery: goes past the faulty statement that starts at `start`. False if the group never goes on. */
function skipStatement(tokens: Cursor, start: number): boolean {
  if (tokens.atKind("end")) return false;
  const fault = tokens.index;
  let depth = 0;
  for (tokens.index = start; !tokens.atKind("end") && !tokens.at("Section"); tokens.next()) {
    if (OPENERS.some((opener) => tokens.at(opener))) depth++;
    else if (CLOSERS.some((closer) => tokens.at(closer)) && --depth < 0) return tokens.index >= fault;
    else if (depth === 0 && tokens.index >= fault && tokens.accept(";")) return true;
  }
  return false;
}
