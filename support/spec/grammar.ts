/** Which productions of the grammar a scenario uses, measured by parsing its sources. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeSource } from "../../compiler/diagnostics/source";
import { COMPILER_FOLDER } from "../../compiler/project/installation";
import { Cursor } from "../../compiler/syntax/cursor";
import { parseFile } from "../../compiler/syntax/parse";
import type { Token } from "../../compiler/syntax/token";

export interface Production {
  readonly name: string;
  /** `name → …` */
  readonly text: string;
  /** The function that parses it. */
  readonly parser: string;
}

/** They stand as comments above the parser's functions. */
export function productions(): Production[] {
  const folder = join(COMPILER_FOLDER, "syntax");
  return readdirSync(folder)
    .sort()
    .reverse()
    .flatMap((file) => [
      ...readFileSync(join(folder, file), "utf8").matchAll(
        /^\/\*\* (([a-z-]+) → .*) \*\/\n(?:export )?function (\w+)/gm,
      ),
    ])
    .map(([, text, name, parser]) => ({ name, text, parser }));
}

/**
 * A production is used if a token is consumed while its function is on the stack, or is itself such a token.
 * That the function was called is not enough, since some return at once when their part is absent.
 */
export function productionsUsedBy(text: string, all: readonly Production[]): Production[] {
  const kinds = new Set<string>();
  const functions = new Set<string | null>();
  const isBroken = whileWatchingTokens(
    (token, callers) => {
      kinds.add(token.kind);
      for (const caller of callers) functions.add(caller.getFunctionName());
    },
    () => parseFile(decodeSource("scenario.li", Buffer.from(text))).isBroken,
  );
  if (isBroken) return [];
  // The bundler adds a digit to a name that two files have.
  const parsers = new Set([...functions].map((name) => name?.replace(/\d+$/, "")));
  return all.filter(({ name, parser }) => parsers.has(parser) || (name === "integer" && kinds.has(name)));
}

/** No production is made of these alone, so they tell nothing, and a stack trace is slow to take. */
const SEPARATORS = new Set([";", ",", ".", ":"]);

/** The cursor is wrapped only for this measurement, so that the parser pays nothing for it. */
function whileWatchingTokens<T>(onToken: (token: Token, callers: NodeJS.CallSite[]) => void, work: () => T): T {
  const { next, accept } = Cursor.prototype;
  const { prepareStackTrace, stackTraceLimit } = Error;
  const report = (token: Token) => {
    if (!SEPARATORS.has(token.text)) onToken(token, new Error().stack as unknown as NodeJS.CallSite[]);
  };
  Error.stackTraceLimit = 16;
  Error.prepareStackTrace = (_, sites) => sites;
  Cursor.prototype.next = function () {
    report(this.peek());
    return next.call(this);
  };
  Cursor.prototype.accept = function (symbol) {
    if (this.at(symbol)) report(this.peek());
    return accept.call(this, symbol);
  };
  try {
    return work();
  } finally {
    Object.assign(Cursor.prototype, { next, accept });
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
