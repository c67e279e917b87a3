/** What the compiler knows of the C type in a header's `type`. */

export interface Scalar {
  /** An "opaque" type can be copied and compared, but has no built-in arithmetic. */
  readonly kind: "integer" | "floating" | "pointer" | "opaque";
  readonly cType: string;
  readonly bits: number;
  readonly isSigned: boolean;
}

const FLOATING_BITS = new Map([
  ["float", 32],
  ["double", 64],
  ["long double", 80],
]);

export function scalarOf(spelling: string): Scalar {
  const cType = spelling.trim().replace(/\s+/g, " ");
  const floatingBits = FLOATING_BITS.get(cType);
  if (floatingBits) return { kind: "floating", cType, bits: floatingBits, isSigned: true };
  if (cType.endsWith("*")) return { kind: "pointer", cType, bits: 64, isSigned: false };
  if (cType === "_Bool") return { kind: "integer", cType, bits: 1, isSigned: false };
  const words = cType.split(" ");
  if (!words.every((word) => /^(signed|unsigned|char|short|int|long)$/.test(word))) {
    return { kind: "opaque", cType, bits: 0, isSigned: false };
  }
  const bits = words.includes("char") ? 8 : words.includes("short") ? 16 : words.includes("long") ? 64 : 32;
  return { kind: "integer", cType, bits, isSigned: !words.includes("unsigned") };
}

export function wrap(value: bigint, { bits, isSigned }: Scalar): bigint {
  if (bits === 1) return BigInt(value !== 0n);
  return isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

/** A constant may fill its type with either sign: -1 fits an unsigned byte, and 255 a signed one. */
export function fits(value: bigint, { bits }: Scalar): boolean {
  return value >= -(1n << BigInt(bits - 1)) && value < 1n << BigInt(bits);
}
