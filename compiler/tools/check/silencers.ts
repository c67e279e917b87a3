/** Comments that try to silence what cannot be silenced. */
import { CATALOGUE, type Code } from "../../diagnostics/catalogue";
import type { Diagnostics } from "../../diagnostics/diagnostic";
import { silencerIn } from "../../diagnostics/silencers";
import { textOf } from "../../diagnostics/source";
import { didYouMean } from "../../diagnostics/suggest";
import type { SourceFile } from "../../syntax/tree";

const WARNINGS: readonly string[] = Object.keys(CATALOGUE).filter((code) => CATALOGUE[code as Code].level !== "error");

export function reportBadSilencers(file: SourceFile, diagnostics: Diagnostics): void {
  for (const comment of file.source.text.includes("ignore") ? file.comments : []) {
    const codes = textOf(comment).startsWith("//") ? silencerIn(textOf(comment))?.codes : undefined;
    const wrong = codes?.find((code) => !WARNINGS.includes(code));
    if (codes?.length === 0) {
      diagnostics.report("BAD_SILENCER", comment, "name the warning, as in `// lisc: ignore UNUSED_LOCAL`");
    } else if (wrong !== undefined) {
      diagnostics.report(
        "BAD_SILENCER",
        comment,
        `${wrong} is not the code of a warning${didYouMean(wrong, WARNINGS)}`,
      );
    }
  }
}
