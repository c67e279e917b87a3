/** Literals, types and directives as C spells them. */
import { positionAt, type Span } from "../diagnostics/source";
import type { Scalar } from "../semantics/scalars";

const ESCAPES = new Map(Object.entries({ "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\", "?": "\\?" }));

/** `bytes` has one unit for each byte. "?" is escaped so that no trigraph can form. */
export function cString(bytes: string): string {
  const octal = (byte: string) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${bytes.replace(/[^ -~]|["\\?]/g, (byte) => ESCAPES.get(byte) ?? octal(byte))}"`;
}

export function cText(text: string): string {
  return cString(Buffer.from(text).toString("latin1"));
}

export function cLineDirective({ source, start }: Span, shift = 0): string {
  return `#line ${Math.max(1, positionAt(source, start).line + shift)} ${cText(source.path)}`;
}

/**
 * Says where the user's own C that follows was written. A build turns it into a directive, for the C compiler's
 * messages.
 */
export function cOrigin(span: Span, shift = 0): string {
  return `//${cLineDirective(span, shift)}`;
}

/** The lines that follow are the compiler's own. */
export const OWN_LINES = '#line 1 "<lisc>"';

export function withOriginsAsDirectives(text: string): string {
  return text.replace(/^ *\/\/(?=#line )/gm, "");
}

export function cInteger(value: bigint, { kind, cType, bits, isSigned }: Scalar): string {
  if (kind === "pointer") return `((${cType})${value}ull)`;
  const suffix = (isSigned || bits < 32 ? "" : "u") + (bits === 64 ? "ll" : "");
  if (value >= 0n) return `${value}${suffix}`;
  // C has no negative literals, and the least value has no positive twin.
  return bits >= 32 && value === -(1n << BigInt(bits - 1)) ? `(${value + 1n}${suffix} - 1)` : `(${value}${suffix})`;
}

export function cReal(digits: string, { bits }: Scalar): string {
  const text = digits + (bits === 32 ? "f" : bits === 80 ? "L" : "");
  return digits.startsWith("-") ? `(${text})` : text;
}

export function declaration(cType: string, name: string): string {
  return cType.endsWith("*") ? cType + name : `${cType} ${name}`;
}

export function pointerTo(cType: string): string {
  return declaration(cType, "*");
}
