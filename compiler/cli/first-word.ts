/** A first argument that is neither a subcommand nor plainly a file, as in `lisc help` or `lisc chek src`. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Failure } from "../diagnostics/failure";
import { didYouMean } from "../diagnostics/suggest";
import { COMMANDS } from "./commands";

/** `lisc hello` builds hello.li, so a word is taken for a command only if there is no such file. */
export function mayBeCommand(word: string, cwd: string): boolean {
  return /^[a-z]+$/.test(word) && !existsSync(resolve(cwd, `${word}.li`));
}

/** What `lisc help [COMMAND]` stands for. */
export function argumentsOfHelp([topic]: readonly string[]): string[] {
  if (topic === undefined || topic === "help" || topic.startsWith("-")) return ["-help"];
  if (!COMMANDS.has(topic)) throw unknownCommand(topic);
  return [topic, "-help"];
}

/**
 * For arguments that are no build's. The first was meant as a command if it is nearly one, or if another operand
 * follows it. Otherwise it may be a main file that lies in one of the project's folders.
 */
export function misspeltCommand([word = "", next = "-"]: readonly string[], cwd: string): Failure | undefined {
  const isMeant = mayBeCommand(word, cwd) && (nearestCommand(word) !== "" || !next.startsWith("-"));
  return isMeant ? unknownCommand(word) : undefined;
}

/** The end of a message, or "" if no command is near. */
export function nearestCommand(word: string): string {
  return word === "version" ? "; did you mean `-version`?" : didYouMean(word, [...COMMANDS.keys(), "help"]);
}

function unknownCommand(word: string): Failure {
  return new Failure(`there is no command \`${word}\`${nearestCommand(word) || "; `lisc help` lists them"}`);
}
