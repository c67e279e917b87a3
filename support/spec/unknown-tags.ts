/** A misspelt tag selects nothing, and after `not` it leaves nothing out. */
import { didYouMean } from "../../compiler/diagnostics/suggest";
import { FEATURES_FOLDER } from "../scenario";
import { readFeature, readSpecification } from "./features";
import type { Selection } from "./selection";

/** A chapter of the specification may well lack a tag that another has, so there the whole of it counts. */
export function unknownTags(expression: string, { files }: Selection): string[] {
  const isOfSpecification = files.some(({ path }) => path.startsWith(FEATURES_FOLDER));
  const others = files.filter(({ path }) => !path.startsWith(FEATURES_FOLDER)).map(({ path }) => readFeature(path));
  const features = [...(isOfSpecification ? readSpecification() : []), ...others];
  const known = new Set(features.flatMap(({ cases }) => cases.flatMap(({ tags }) => tags.map((tag) => `@${tag}`))));
  const named = expression.split(/[\s()]+/).filter((word) => !["", "and", "or", "not"].includes(word));
  return [...new Set(named)]
    .filter((tag) => !known.has(tag))
    .map((tag) => `no scenario has the tag ${tag}${didYouMean(tag, known)}`);
}
