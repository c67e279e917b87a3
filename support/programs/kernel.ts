/** The level `core`: the language apart from its largest optional parts, over the least library that can show it. */
import type { LanguageFeature } from "./language-features";
import type { Need } from "./needs";

export const OUTSIDE_CORE: readonly LanguageFeature[] = [
  "contracts",
  "externals",
  "concurrency",
  "interrupts",
  "projects",
  "classic",
  "shell",
  "lisc",
];

/** Each prototype with its slots, as needs spell them. */
export const KERNEL: Readonly<Record<string, readonly string[]>> = {
  OBJECT: ["clone", "deferred"],
  BOOLEAN: ["if", "if:else", "elseif:then", "elseif:then:else", "prefix!", "&", "|", "&&", "||", "print"],
  BLOCK: ["while_do", "until_do", "do_while", "do_until"],
  INTEGER: ["+", "-", "*", "/", "%", "prefix-", "<", ">", "<=", ">=", "to:do", "downto:do", "print", "println"],
  CHARACTER: ["print", "println"],
  ABSTRACT_STRING: ["count", "item", "print", "println"],
  STRING_CONSTANT: [],
};

export function kernelNeeds(): Need[] {
  return Object.entries(KERNEL).flatMap(([prototype, slots]) => slots.map((slot) => `${prototype}.${slot}`));
}

export function isInCore(need: Need): boolean {
  if (/^[a-z]/.test(need)) return !OUTSIDE_CORE.some((feature) => feature === need);
  const [prototype, slot] = need.split(".");
  return Object.hasOwn(KERNEL, prototype) && (slot === undefined || KERNEL[prototype].includes(slot));
}
