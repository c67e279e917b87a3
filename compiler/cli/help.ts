import type { ProjectOption } from "../project/project";
import { COMMANDS } from "./commands";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd()).join("\n");
}

/** The options are the public slots of the project's `make.lip`, so a project's own are listed too. */
export function helpText(options: readonly ProjectOption[]): string {
  const commands = [...COMMANDS].map(([name, { usage, summary }]) => [`lisc ${name} ${usage}`, summary] as const);
  const flags = options.map(
    ({ name, argument, description }) =>
      [`-${name}${argument ? ` <${argument.name}:${argument.type}>` : ""}`, description] as const,
  );
  return `Usage:
${table([["lisc [PROJECT.lip] FILE.li [options]", "Build ./FILE from the Lisaac prototype in FILE.li."], ...commands, ["lisc help [COMMAND]", "Show this text, or the options of a command."]])}

Options, with one dash or two:
${table(flags)}

Examples:
  lisc hello.li -boost -o hello
  lisc run word_count.li -- notes.txt

Exit codes: 0 done, 1 the program was rejected, 2 wrong usage or something missing, 3 the C compiler failed.
`;
}
