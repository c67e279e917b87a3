/** One real as C's printf writes it. [real-10] [real-11] */
import { Fault } from "../endings";
import { divideToEven, exactly } from "./reals";

const CONVERSION = /%%|%([-+ #0]*)(\d*)(?:\.(\d*))?l?([aefgAEFG])|%/g;

export function formatReal(pattern: string, value: number): string {
  let conversions = 0;
  return pattern.replace(CONVERSION, (whole, flags: string, width: string, precision?: string, letter?: string) => {
    if (whole === "%%") return "%";
    if (!letter || ++conversions > 1) {
      throw new Fault("require", `"${pattern.slice(0, 100)}" is not a format for one real`);
    }
    const isNegative = value < 0 || Object.is(value, -0);
    const sign = isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
    const places = precision === undefined ? undefined : Number(precision);
    const digits = magnitudeText(Math.abs(value), letter.toLowerCase(), places, flags.includes("#"));
    const prefix = sign + (digits.startsWith("0x") ? "0x" : "");
    const rest = digits.replace(/^0x/, "");
    const fillsWithZeros = flags.includes("0") && !flags.includes("-") && Number.isFinite(value);
    const text = prefix + (fillsWithZeros ? rest.padStart(Number(width) - prefix.length, "0") : rest);
    const padded = flags.includes("-") ? text.padEnd(Number(width)) : text.padStart(Number(width));
    return letter === letter.toUpperCase() ? padded.toUpperCase() : padded;
  });
}

function magnitudeText(value: number, letter: string, precision: number | undefined, keepsPoint: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  if (letter === "a") return hexadecimal(value, precision, keepsPoint);
  const places = precision ?? 6;
  if (letter === "f") return fixed(value, places, keepsPoint);
  if (letter === "e") return scientific(value, places, keepsPoint);
  const significant = Math.max(places, 1);
  const power = powerOf(value, significant - 1);
  const isPlain = power >= -4 && power < significant;
  const text = isPlain ? fixed(value, significant - 1 - power, true) : scientific(value, significant - 1, true);
  return keepsPoint ? text : text.replace(/\.?0*(?=e|$)/, "");
}

/** The value times a power of `base`, rounded to a whole number. */
function scaled(value: number, power: number, base = 10n): bigint {
  const { mantissa, exponent } = exactly(value);
  const factor = base ** BigInt(Math.abs(power));
  const twos = 1n << BigInt(-exponent);
  return power >= 0 ? divideToEven(mantissa * factor, twos) : divideToEven(mantissa, twos * factor);
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  const padded = digits.padStart(places + 1, "0");
  const cut = padded.length - places;
  return padded.slice(0, cut) + (places > 0 || keepsPoint ? "." : "") + padded.slice(cut);
}

function fixed(value: number, places: number, keepsPoint: boolean): string {
  return withPoint(String(scaled(value, places)), places, keepsPoint);
}

/** The power of ten of the first digit, once the value is rounded to so many places after that digit. */
function powerOf(value: number, places: number): number {
  const power = Number(value.toExponential(100).split("e")[1]);
  return String(scaled(value, places - power)).length > places + 1 ? power + 1 : power;
}

function scientific(value: number, places: number, keepsPoint: boolean): string {
  const power = powerOf(value, places);
  const digits = withPoint(String(scaled(value, places - power)), places, keepsPoint);
  return `${digits}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

function hexadecimal(value: number, precision: number | undefined, keepsPoint: boolean): string {
  const { mantissa, exponent } = exactly(value);
  const power = value === 0 ? 0 : Math.max(mantissa.toString(2).length - 1 + exponent, -1022);
  const places = precision ?? 13;
  const digits = withPoint(scaled(value, 4 * places - power, 2n).toString(16), places, keepsPoint);
  const short = precision === undefined ? digits.replace(keepsPoint ? /0*$/ : /\.?0*$/, "") : digits;
  return `0x${short}p${power < 0 ? "" : "+"}${power}`;
}
