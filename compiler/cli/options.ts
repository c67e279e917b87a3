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

/** The arguments are not those of a build at all. */
export class WrongArguments extends Failure {}

export function parseBuildArguments(args: readonly string[], options: readonly ProjectOption[]): BuildArguments {
  const rest = [...args];
  const calls: { name: string; value?: LipValue }[] = [];
  let input: string | undefined;
  let isPastOptions = false;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--" && !isPastOptions) {
      isPastOptions = true;
      continue;
    }
    const [, name, attached] = (!isPastOptions && /^--?([^=]*)(?:=(.*))?$/s.exec(word)) || [];
    if (name === undefined) {
      if (input !== undefined) {
        throw new WrongArguments(`one main file is built at a time, but both ${input} and ${word} are given`);
      }
      input = word;
      continue;
    }
    const option = optionNamed(name, word, options);
    if (!option.argument && attached !== undefined) throw new Failure(`-${name} takes no value`);
    calls.push({
      name: option.name,
      value: option.argument && valueOf(name, option.argument.type, attached ?? rest.shift()),
    });
  }
  return { input, calls };
}

const OTHER_NAMES = new Map([
  ["h", "help"],
  ["O", "boost"],
]);

/** An option may have another name, unless the project has an option of that name. */
function optionNamed(name: string, word: string, options: readonly ProjectOption[]): ProjectOption {
  const find = (wanted: string) => options.find((option) => option.name === wanted);
  const option = find(name) ?? find(OTHER_NAMES.get(name) ?? name);
  if (option) return option;
  const known = options.map((each) => `-${each.name}`);
  throw new WrongArguments(`there is no option ${word}${didYouMean(`-${name}`, known) || "; see `lisc -help`"}`);
}

function valueOf(name: string, type: string, word: string | undefined): LipValue {
  if (word === undefined) throw new Failure(`-${name} needs a value`);
  if (type === "STRING") return word;
  if (type === "INTEGER" && /^-?\d{1,9}$/.test(word)) return Number(word);
  if (type === "BOOLEAN" && /^(true|false)$/i.test(word)) return word.toUpperCase() === "TRUE";
  throw new Failure(`-${name} takes ${type === "INTEGER" ? "an integer" : "TRUE or FALSE"}, not \`${word}\``);
}
