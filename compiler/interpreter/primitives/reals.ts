/** Floating-point numbers of 32, 64 and 80 bits. [real-1] [real-5] [real-6] */

/** A REAL_80 that a double cannot hold: `mantissa` times two to the power of `exponent`. */
export class LongReal {
  constructor(
    readonly mantissa: bigint,
    readonly exponent: number,
  ) {}
}

export type Real = number | LongReal;

const LONG_BITS = 64;
const GREATEST_EXPONENT = 16384;

/** The binary digits of each size, and the power of two of its least number. */
const SINGLE = { digits: 24, leastExponent: -149 };
const DOUBLE = { digits: 53, leastExponent: -1074 };
const LONG = { digits: LONG_BITS, leastExponent: -16445 };

export function isReal(value: unknown): value is Real {
  return typeof value === "number" || value instanceof LongReal;
}

export function realConstant(digits: string, bits: number): Real {
  const [, whole, fraction = "", power = "0"] = /^(-?\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(digits) ?? [];
  const tens = Number(power) - fraction.length;
  if (bits < 80 || whole === undefined || Math.abs(tens) > 5000 || !/[1-9]/.test(whole + fraction)) {
    return toSize(Number(digits), bits);
  }
  const scale = 10n ** BigInt(Math.abs(tens));
  return tens >= 0 ? rounded(BigInt(whole + fraction) * scale, 0) : quotient(BigInt(whole + fraction), scale, 0);
}

export function realOfInteger(value: bigint, bits: number): Real {
  return bits === 64 ? Number(value) : toSize(rounded(value, 0), bits);
}

export function toSize(value: Real, bits: number): Real {
  if (bits === 80) return value;
  if (typeof value === "number") return bits === 32 ? Math.fround(value) : value;
  const near = rounded(value.mantissa, value.exponent, bits === 32 ? SINGLE : DOUBLE);
  if (typeof near === "number") return near;
  // In two steps, since the power alone may be out of range.
  const half = Math.trunc(near.exponent / 2);
  return toSize(Number(near.mantissa) * 2 ** half * 2 ** (near.exponent - half), bits);
}

/** The whole part. Undefined for an infinity, and for what is not a number. */
export function truncated(value: Real): bigint | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  const { mantissa, exponent } = value;
  return exponent >= 0 ? mantissa << BigInt(exponent) : mantissa / (1n << BigInt(-exponent));
}

export function negated(value: Real): Real {
  return typeof value === "number" ? -value : new LongReal(-value.mantissa, value.exponent);
}

/** Negative, zero or positive. NaN if either is not a number. */
export function compareReals(a: Real, b: Real): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  if (!isFinite(a) || !isFinite(b)) return roughly(a) - roughly(b);
  return Math.sign(Number(sum(exactly(a), exactly(negated(b))).mantissa));
}

export function realArithmetic(operator: "+" | "-" | "*" | "/", a: Real, b: Real, bits: number): Real {
  if (operator === "-") return realArithmetic("+", a, negated(b), bits);
  if (bits < 80) return toSize(onDoubles(operator, toSize(a, 64) as number, toSize(b, 64) as number), bits);
  const hasZeros = operator === "+" ? a === 0 && b === 0 : a === 0 || b === 0;
  if (hasZeros || !isFinite(a) || !isFinite(b)) return onDoubles(operator, roughly(a), roughly(b));
  const x = exactly(a);
  const y = exactly(b);
  if (operator === "/") return quotient(x.mantissa, y.mantissa, x.exponent - y.exponent);
  const exact = operator === "*" ? new LongReal(x.mantissa * y.mantissa, x.exponent + y.exponent) : sum(x, y);
  return rounded(exact.mantissa, exact.exponent);
}

/** A finite real as a whole number and a power of two. */
export function exactly(value: Real): LongReal {
  if (typeof value !== "number") return value;
  let scaled = value;
  let exponent = 0;
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  return new LongReal(BigInt(scaled), exponent);
}

function onDoubles(operator: "+" | "*" | "/", a: number, b: number): number {
  return operator === "+" ? a + b : operator === "*" ? a * b : a / b;
}

function isFinite(value: Real): boolean {
  return typeof value !== "number" || Number.isFinite(value);
}

/** Beside a zero or an infinity, only the sign of a number matters. */
function roughly(value: Real): number {
  return typeof value === "number" ? value : value.mantissa < 0n ? -1 : 1;
}

function sum(a: LongReal, b: LongReal): LongReal {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (each: LongReal) => each.mantissa << BigInt(each.exponent - exponent);
  return new LongReal(aligned(a) + aligned(b), exponent);
}

function quotient(dividend: bigint, divisor: bigint, exponent: number): Real {
  const extra = 2 * LONG_BITS + bitLength(divisor);
  const scaled = dividend << BigInt(extra);
  const whole = scaled / divisor;
  // One more bit records a remainder, so that it is not taken for an exact half.
  const sticky = scaled % divisor === 0n ? 0n : whole < 0n ? -1n : 1n;
  return rounded(2n * whole + sticky, exponent - extra - 1);
}

/** To the nearest number of this size, and from a half to the even one. */
function rounded(mantissa: bigint, exponent: number, { digits, leastExponent } = LONG): Real {
  const sign = mantissa < 0n ? -1n : 1n;
  const dropped = Math.max(0, bitLength(mantissa) - digits, leastExponent - exponent);
  const kept = divideToEven(sign * mantissa, 1n << BigInt(dropped));
  if (kept === 0n) return Number(sign) * 0;
  if (bitLength(kept) + exponent + dropped > GREATEST_EXPONENT) return Number(sign) * Infinity;
  return new LongReal(sign * kept, exponent + dropped);
}

/** For numbers that are not negative. */
export function divideToEven(dividend: bigint, divisor: bigint): bigint {
  const whole = dividend / divisor;
  const twiceRest = 2n * (dividend % divisor);
  return twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n) ? whole + 1n : whole;
}

function bitLength(value: bigint): number {
  return value === 0n ? 0 : (value < 0n ? -value : value).toString(2).length;
}
