/** The values of numbers and of quoted text. */
import type { Code } from "../diagnostics/catalogue";
import type { Source } from "../diagnostics/source";

export type Complain = (code: Code, at: number, message: string) => void;

const INTEGER_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^(\d+)d?$/, ""],
  [/^(\d[\da-fA-F]*)h$/, "0x"],
  [/^([01]+)b$/, "0b"],
  [/^([0-7]+)o$/, "0o"],
];

/** integer → digits [ "d" ] | hexadecimal digits "h" | binary digits "b" | octal digits "o" */
export function integerValue(spelling: string): bigint | undefined {
  const plain = spelling.replaceAll("_", "");
  for (const [form, prefix] of INTEGER_FORMS) {
    const digits = form.exec(plain)?.[1];
    if (digits !== undefined) return BigInt(prefix + digits);
  }
  return undefined;
}

const ESCAPES = new Map(Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }));
const NUMERIC_ESCAPE = /(\d[\da-fA-F_]*[dhbo]?)\\/y;
const CONTINUATION = /[ \t\n]+\\/y;

/** Reads a string or a character from its opening quote. `end` is past the closing one, if there is one. */
export function readQuoted(
  source: Source,
  start: number,
  complain: Complain,
): { bytes: string; end: number; isClosed: boolean } {
  const { text } = source;
  let bytes = "";
  let at = start + 1;
  while (at < text.length && text[at] !== text[start] && text[at] !== "\n") {
    if (text[at] === "\\") {
      const [value, end] = readEscape(text, at, complain);
      bytes += value;
      at = end;
    } else {
      const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
      bytes += character < "\x80" ? character : Buffer.from(character, source.encoding).toString("latin1");
      at += character.length;
    }
  }
  const isClosed = text[at] === text[start];
  return { bytes, isClosed, end: isClosed ? at + 1 : at };
}

function readEscape(text: string, backslash: number, complain: Complain): [value: string, end: number] {
  const at = backslash + 1;
  const letter = text[at] ?? "";
  CONTINUATION.lastIndex = NUMERIC_ESCAPE.lastIndex = at;
  if (CONTINUATION.test(text)) return ["", CONTINUATION.lastIndex];
  const digits = NUMERIC_ESCAPE.exec(text)?.[1];
  // In "\0\n" the second backslash starts another escape: it does not close the number 0.
  const isPlainZero = digits === "0" && /[abfnrtv0\\]/.test(text[at + 2] ?? "");
  const code = digits === undefined || isPlainZero ? undefined : integerValue(digits);
  if (code !== undefined) {
    if (code > 255n) complain("BAD_ESCAPE", backslash, `the character code ${code} is above 255`);
    return [String.fromCharCode(Number(code & 255n)), NUMERIC_ESCAPE.lastIndex];
  }
  const value = ESCAPES.get(letter) ?? (/[\\'"?`]/.test(letter) ? letter : undefined);
  if (value !== undefined) return [value, at + 1];
  const problem = /\S/.test(letter) ? `\`\\${letter}\` is not an escape` : "a cut string must go on after another `\\`";
  complain("BAD_ESCAPE", backslash, problem);
  return ["?", Math.min(at + 1, text.length)];
}
