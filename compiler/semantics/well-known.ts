/** Every name of the library that the compiler knows. Control flow is library code, so no slot of it is here. */
import type { Source } from "../diagnostics/source";

export const KNOWN = {
  block: "BLOCK",
  boolean: "BOOLEAN",
  character: "CHARACTER",
  false: "FALSE",
  fixedArray: "FIXED_ARRAY",
  integer: "INTEGER",
  integer64: "INTEGER_64",
  nativeArray: "NATIVE_ARRAY",
  null: "NULL",
  object: "OBJECT",
  pointer: "POINTER",
  real: "REAL",
  separate: "SEPARATE",
  statements: "I_DONT_KNOW_PROTOTYPING",
  string: "STRING_CONSTANT",
  true: "TRUE",
  unsigned32: "UINTEGER_32",
  unsigned64: "UINTEGER_64",
} as const;

/** Literals have these types, so a program that replaces one replaces it for the library too. */
export const BUILT_IN: readonly string[] = [
  KNOWN.boolean,
  KNOWN.character,
  KNOWN.integer,
  KNOWN.integer64,
  KNOWN.unsigned64,
  KNOWN.object,
  KNOWN.real,
  KNOWN.string,
];

/** A program can use these without naming them. */
export const ALWAYS_NAMED: readonly string[] = [...BUILT_IN, KNOWN.block, KNOWN.true, KNOWN.false, KNOWN.nativeArray];

/** The second is in the reference's library only. */
export const NATIVE_ARRAYS: readonly string[] = [KNOWN.nativeArray, "NATIVE_ARRAY_VOLATILE"];

/** The slots that a string literal fills. */
export const STRING_SLOTS = { storage: "storage", count: "count" } as const;

/** The slots that a list of any length is sent through. */
export const FIXED_ARRAY_SLOTS = { create: "with_room_for", add: "followed_by" } as const;

export const CLONE = "clone";
export const DEEP_CLONE = "deep_clone";
export const TO_NON_MUTABLE = "to_non_mutable";

/** OBJECT gained these after programs had been written with slots of their own by the same names. */
export const LATER_SLOTS: readonly string[] = [DEEP_CLONE, TO_NON_MUTABLE];

/** What one of these slots of the library prints is never mixed with what another environment does. */
export const PRINTING: readonly string[] = ["print", "println"];

/** The C function by which the reference's library prints the call stack. */
export const STACK_PRINTER = "lisaac_stack_print";

/** TRUE and FALSE are the two values of one type. */
export function isBooleanValue(name: string): boolean {
  return name === KNOWN.true || name === KNOWN.false;
}

/** The slot that converts to a type, as a header's `export` needs it. `spelling` is the type in small letters. */
export function exportSelector(spelling: string): string {
  return `to_${spelling}`;
}

export function importSelector(spelling: string): string {
  return `from_${spelling}`;
}

/** Its part in a call stack is only to report a failure, as with `"message" -? { ... }`. */
export function reportsFailures(source: Source, method: string): boolean {
  return isKernel(source) || (source.isLibrary && /'[-+]?\?#?'$/.test(method));
}

/** The kernel's slots report failures and run blocks. They are the language itself, so tools do not show them. */
export function isKernel({ isLibrary, path }: Source): boolean {
  return isLibrary && path.includes("/kernel/");
}
