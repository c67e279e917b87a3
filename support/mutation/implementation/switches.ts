/**
 * What instrumented TypeScript calls. Every mutant is in the one bundle, and the active one takes effect. The others
 * note whether they would have made a difference here, since only then can the scenario notice them.
 */

export interface Switches {
  active: number;
  /** By id, 1 if the mutant would have made a difference. */
  readonly reached: Uint8Array;
}

/** The worker sets it before it loads the bundle, since a mutant may be in a constant. */
const switches = (globalThis as unknown as { mutationSwitches: Switches }).mutationSwitches;
const { reached } = switches;

export function $isOn(id: number): boolean {
  reached[id] = 1;
  return switches.active === id;
}

export function $forced(id: number, outcome: boolean, value: unknown): unknown {
  return Boolean(value) !== outcome && $isOn(id) ? outcome : value;
}

export function $isActive(id: number): boolean {
  return switches.active === id;
}

/** Answers `value`, and notes if the mutant would have given another. */
export function $compared(id: number, value: unknown, other: unknown): unknown {
  if (!isAlike(value, other)) reached[id] = 1;
  return value;
}

export function $reversed(id: number, items: readonly unknown[]): readonly unknown[] {
  return items.length > 1 && $isOn(id) ? items.toReversed() : items;
}

export function $unmatched(id: number, label: unknown, value: unknown): unknown {
  return value === label && $isOn(id) ? Symbol() : value;
}

function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  // Unlike `every`, this looks at the places of an array that are not filled yet.
  return a.findIndex((item, index) => item !== b[index]) < 0;
}
