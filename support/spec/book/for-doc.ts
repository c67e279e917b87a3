/** What `lisc doc` takes from the specification. It is a bundle of its own, so that a build never loads Gherkin. */
import type { Specification } from "../../../compiler/tools/doc/rules";
import { writeSite } from "../../../compiler/tools/html/site";
import { readSpecification } from "../features";
import { book } from "./book";
import { libraryRules } from "./library-rules";

export function openSpecification(): Specification {
  const features = readSpecification();
  return {
    rules: libraryRules(features),
    writeBook: (folder) => writeSite(folder, book(features, [])),
  };
}
