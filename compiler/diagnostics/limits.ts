/** What the compiler refuses to go past, so that no input can exhaust its stack or its memory. */
export const LIMITS = {
  /** Characters in one source file. */
  sourceSize: 16 * 1024 * 1024,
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
} as const;
