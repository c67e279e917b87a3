/** Built-in externals. Each stands for the body of a slot, and acts on Self and the slot's arguments. */

export const ARITHMETIC = ["add", "subtract", "multiply", "divide"] as const;
export const INTEGER_ARITHMETIC = ["remainder", "and", "or", "xor", "shift_left", "shift_right"] as const;
export const COMPARISONS = ["less", "less_equal", "greater", "greater_equal"] as const;

/** For sums that the library knows cannot overflow, such as indexes. C compilers optimise those loops far better. */
export const EXACT_ARITHMETIC = { exact_add: "add", exact_subtract: "subtract", exact_multiply: "multiply" } as const;

export type BinaryIntrinsic = (typeof ARITHMETIC | typeof INTEGER_ARITHMETIC | typeof COMPARISONS)[number];

/** What each one needs: of its receiver, and how many arguments. */
export interface Operands {
  readonly receiver: "number" | "integer" | "array" | "any";
  readonly count: number;
}

const each = <Name extends string>(names: readonly Name[], receiver: Operands["receiver"], count: number) =>
  Object.fromEntries(names.map((name) => [name, { receiver, count }])) as Record<Name, Operands>;

export const INTRINSICS = {
  ...each([...ARITHMETIC, ...COMPARISONS], "number", 1),
  ...each(INTEGER_ARITHMETIC, "integer", 1),
  ...each(["exact_add", "exact_subtract", "exact_multiply"], "number", 1),
  ...each(["negate"], "number", 0),
  ...each(["complement"], "integer", 0),
  ...each(["element_size"], "array", 0),
  ...each(["item", "allocate", "offset"], "array", 1),
  ...each(["put", "move"], "array", 2),
  ...each(["cast", "clone", "is_expanded", "object_size", "type_id"], "any", 0),
  ...each(["debug_level", "is_optimized", "top_stack", "print_stack", "breakpoint"], "any", 0),
  ...each(["checks", "convert", "copy_into", "for_all_data", "exit"], "any", 1),
  ...each(["is_concurrent", "deep_clone", "freeze"], "any", 0),
  ...each(["is_frozen"], "any", 1),
  ...each(["fail"], "any", 2),
};

export type Intrinsic = keyof typeof INTRINSICS;

/** These give no result, and the others one. */
export const STATEMENTS: readonly Intrinsic[] = [
  "put",
  "move",
  "copy_into",
  "for_all_data",
  "exit",
  "fail",
  "print_stack",
  "breakpoint",
];

/** The manual's "Lisaac externals" (3.15.4) are numbers. */
const NUMBERED: readonly Intrinsic[] = [
  "is_expanded",
  "type_id",
  "greater",
  "subtract",
  "multiply",
  "divide",
  "and",
  "shift_right",
  "shift_left",
  "put",
  "item",
  "debug_level",
  "object_size",
  "convert",
  "top_stack",
];

/** The reference's own additions. Those that are constants are in build-facts.ts. */
const LATER_NUMBERED: Record<number, Intrinsic | undefined> = {
  15: "is_concurrent",
  19: "is_optimized",
  21: "for_all_data",
};

export function isIntrinsicSpelling(code: string): boolean {
  return /^(\d+|lisc:\w*)$/.test(code);
}

export function intrinsicNamed(code: string): Intrinsic | undefined {
  const name = code.replace("lisc:", "");
  return Object.hasOwn(INTRINSICS, name)
    ? (name as Intrinsic)
    : (NUMBERED[Number(code)] ?? LATER_NUMBERED[Number(code)]);
}
