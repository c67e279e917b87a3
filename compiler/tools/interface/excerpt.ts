/**
 * A piece of source on one line, as an heir reads it: a generic parent's parameters are replaced by their arguments.
 */
import { Diagnostics } from "../../diagnostics/diagnostic";
import { type Span, textOf } from "../../diagnostics/source";
import type { Prototype } from "../../semantics/prototype";
import { showType } from "../../semantics/types";
import { tokenize } from "../../syntax/lexer";
import type { Token } from "../../syntax/token";
import { printable } from "./comments";

export interface Excerpt {
  readonly text: string;
  /** The prototype in whose file it is written. */
  readonly owner: Prototype;
  /** For the offset of each token in `text`, its offset in that file. */
  readonly origins: ReadonlyMap<number, number>;
}

export function tokensOf(text: string): Token[] {
  const { tokens } = tokenize({ path: "", text, encoding: "utf8", isLibrary: false }, new Diagnostics());
  return tokens.filter(({ kind }) => kind !== "end");
}

export function excerptOf(span: Span, owner: Prototype): Excerpt {
  const origins = new Map<number, number>();
  let text = "";
  let end = 0;
  for (const token of tokensOf(textOf(span))) {
    if (token.start > end) text += " ";
    origins.set(text.length, span.start + token.start);
    const argument = token.kind === "prototype" ? owner.typeArguments.get(token.text) : undefined;
    // An argument that could not be resolved is shown as "?", which says less than the parameter's name.
    const actual = argument && showType(argument);
    text += actual && !actual.includes("?") ? actual : printable(textOf(token).replace(/\s*\n\s*/g, " "));
    end = token.end;
  }
  return { text, owner, origins };
}
