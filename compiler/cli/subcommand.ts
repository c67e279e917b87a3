/** What the subcommands share: their options are parsed by Commander, which is made to talk only to the host. */
import { Command as Parser, CommanderError } from "commander";
import { EXIT, Failure } from "../diagnostics/failure";
import type { Host } from "./host";

export interface Subcommand {
  readonly name: string;
  readonly description: string;
  /** Whole command lines. */
  readonly examples: readonly string[];
  /** What makes it exit with 1. */
  readonly refusal: string;
}

/** Add arguments and options to the answer, with two dashes, then give it to `parseArguments`. */
export function parserFor({ name, description, examples, refusal }: Subcommand, host: Host): Parser {
  const epilogue = `\nExamples:\n${examples.map((example) => `  ${example}\n`).join("")}
Options take one dash or two. Exit codes: 0 done, 1 ${refusal}, 2 wrong usage.`;
  return new Parser(`lisc ${name}`)
    .description(description)
    .addHelpText("after", epilogue)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.stdout(text),
      writeErr: (text) => host.stderr(text),
      outputError: (text, write) => write(text.replace(/^error:/, "lisc:")),
      getOutHelpWidth: () => 110,
    });
}

/** Help and wrong usage end the command. */
export function parseArguments<Options>(
  parser: Parser,
  args: readonly string[],
): { options: Options; operands: string[] } {
  try {
    parser.parse(withTwoDashes(parser, args), { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) throw new Failure("", error.exitCode === 0 ? EXIT.success : EXIT.usage);
    throw error;
  }
  return { options: parser.opts() as Options, operands: parser.args };
}

/**
 * Lisaac's long options have one dash, which Commander would read as several short ones. An option's value stays as it
 * is.
 */
function withTwoDashes(parser: Parser, args: readonly string[]): string[] {
  let isValue = false;
  let isPastOptions = false;
  return args.map((word) => {
    const spelt =
      isValue || isPastOptions ? word : word.replace(/^-(?=[a-z][\w-])/i, "--").replace(/^--(?=[a-z]$)/i, "-");
    isPastOptions ||= !isValue && word === "--";
    isValue =
      !isValue && parser.options.some(({ long, short, required }) => required && (spelt === long || spelt === short));
    return spelt;
  });
}
