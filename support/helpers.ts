/** What many scenarios need and none is about. Each helper is a file of `features/helpers/`. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { FEATURES_FOLDER } from "./scenario";

const FOLDER = join(FEATURES_FOLDER, "helpers");

export interface Helper {
  /** A whole prototype, or else slots of MAIN. */
  readonly isPrototype: boolean;
  readonly text: string;
}

/** `TAG` is the prototype in `tag.li`, and `letters` the slots in `letters.slots`. */
export function helperNamed(name: string): Helper {
  const isPrototype = /^[A-Z]/.test(name);
  const file = `${name.toLowerCase()}.${isPrototype ? "li" : "slots"}`;
  const known = readdirSync(FOLDER);
  if (!known.includes(file)) throw new Error(`There is no helper ${name}: features/helpers has ${known.join(", ")}.`);
  return { isPrototype, text: readFileSync(join(FOLDER, file), "utf8").trimEnd() };
}

/** The helper that a step names, if it is that step. */
export function helperIn(step: string): Helper | undefined {
  const name = /^the helper (\w+)$/.exec(step)?.[1];
  return name === undefined ? undefined : helperNamed(name);
}
