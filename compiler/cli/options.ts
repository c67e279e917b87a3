/** The command line of a build. Its options are not fixed: they are the public slots of the project's `make.lip`. */
import { Failure } from "../diagnostics/failure";
import { didYouMean } from "../diagnostics/suggest";
import type { LipValue } from "../project/lip-operators";
import type { ProjectOption } from "../project/project";

export interface BuildArguments {
  readonly input: string | undefined;
  /** The public slots to call, in order. */
  readonly calls: readonly { readonly name: string; readonly value?: LipValue }[];
}

export function parseBuildArguments(args: readonly string[], options: readonly ProjectOption[]): BuildArguments {
  const rest = [...args];
  const calls: { name: string; value?: LipValue }[] = [];
  let input: string | undefined;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name, attached] = /^--?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined) {
      if (input !== undefined) {
        throw new Failure(`one main file is built at a time, but both ${input} and ${word} are given`);
      }
      input = word;
      continue;
    }
    const wanted = name === "h" ? [name, "help"] : [name];
    const option = wanted.map((each) => options.find((known) => known.name === each)).find((each) => each);
    if (!option) {
      const hint = didYouMean(
        `-${name}`,
        options.map((known) => `-${known.name}`),
      );
      throw new Failure(`there is no option ${word}${hint || "; see `lisc -help`"}`);
    }
    if (!option.argument && attached !== undefined) throw new Failure(`-${name} takes no value`);
    calls.push({
      name: option.name,
      value: option.argument && valueOf(name, option.argument.type, attached ?? rest.shift()),
    });
  }
  return { input, calls };
}

function valueOf(name: string, type: string, word: string | undefined): LipValue {
  if (word === undefined) throw new Failure(`-${name} needs a value`);
  if (type === "STRING") return word;
  if (type === "INTEGER" && /^-?\d{1,9}$/.test(word)) return Number(word);
  if (type === "BOOLEAN" && /^(true|false)$/i.test(word)) return word.toUpperCase() === "TRUE";
  throw new Failure(`-${name} takes ${type === "INTEGER" ? "an integer" : "TRUE or FALSE"}, not \`${word}\``);
}
