/** What the compiler refuses to go past, so that no input can exhaust its stack or its memory. */
export const LIMITS = {
  /** Characters in one source file. */
  sourceSize: 16 * 1024 * 1024,
  /** Names, literals and signs in one source file. */
  tokens: 1_000_000,
  /** Lists, blocks and types inside one another. */
  nesting: 256,
  /** Generic types inside one another, as in ARRAY(ARRAY(...)). */
  genericDepth: 24,
  /** Names in one generic type, written out in full. */
  genericSize: 256,
  /** Prototypes in one program, each instance of a generic one counted apart. */
  prototypes: 20_000,
  /** Ancestors between a prototype and its furthest one. */
  inheritanceDepth: 512,
  /** Expressions in one program, once each method is copied for its receivers. */
  expressions: 2_000_000,
  /** Methods of a project file that are running at once. */
  projectCallDepth: 300,
  /** Calls that a project file makes in all. Its only loop is recursion, which can double at each level. */
  projectCalls: 1_000_000,
  /** Characters in a string of a project file. */
  projectString: 16 * 1024 * 1024,
} as const;

/** For nesting that multiplies across slots, and so exhausts the stack before it passes any one limit. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** The message for a type, as it is spelt, that is too deep or too long. Generic code can grow one without end. */
export function genericLimitPassedBy(spelling: string): string | undefined {
  let depth = 0;
  let deepest = 0;
  for (const bracket of spelling.match(/[({})]/g) ?? []) {
    depth += "({".includes(bracket) ? 1 : -1;
    deepest = Math.max(deepest, depth);
  }
  if (deepest > LIMITS.genericDepth) return `generic types are limited to ${LIMITS.genericDepth} levels`;
  const isTooLong = spelling.split(/[({,;]/).length > LIMITS.genericSize;
  return isTooLong ? `a generic type is limited to ${LIMITS.genericSize} names` : undefined;
}
