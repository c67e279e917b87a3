/** The programs of the language's features, as seeds for mutation. */
import { readSpecification } from "../support/spec/features";
import { sourcesOf } from "../support/spec/scenario-sources";
import type { Files } from "./workspace";

export function corpus(): Files[] {
  return readSpecification()
    .filter(({ path }) => path.startsWith("language/"))
    .flatMap(({ cases }) => cases)
    .map(({ pickle }) => Object.fromEntries(sourcesOf(pickle).map(({ path, text }) => [path, text])))
    .filter((files) => "main.li" in files && !Object.values(files).some(hasExternal));
}

/** A mutated external is the user's own bad C, and would rightly get as far as the C compiler. */
function hasExternal(text: string): boolean {
  return text.includes("`");
}
