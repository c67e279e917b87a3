/** Arguments in, exit code out. */
import { causeOf, EXIT, Failure } from "../diagnostics/failure";
import { renderDiagnostics } from "../diagnostics/render";
import { LipFault } from "../project/lip-files";
import { build } from "./build";
import { runConfiguredTool } from "./configured-tool";
import { argumentsOfHelp, mayBeCommand, misspeltCommand } from "./first-word";
import type { Host } from "./host";
import { loadCommand } from "./load-command";
import { WrongArguments } from "./options";

export async function runLisc(args: readonly string[], host: Host): Promise<number> {
  try {
    const command = loadCommand(args[0] ?? "");
    if (command) return await command(args.slice(1), host);
    const tool = runConfiguredTool(args, host);
    if (tool) return await tool;
    if (args[0] === "help" && mayBeCommand("help", host.cwd)) {
      return await runLisc(argumentsOfHelp(args.slice(1)), host);
    }
    buildOrSuggest(args, host);
    return EXIT.success;
  } catch (error) {
    return report(error, host);
  }
}

function buildOrSuggest(args: readonly string[], host: Host): void {
  try {
    build(args, host);
  } catch (error) {
    throw (error instanceof WrongArguments && misspeltCommand(args, host.cwd)) || error;
  }
}

/** Says what went wrong, and answers the exit code. */
export function report(error: unknown, host: Host): number {
  if (error instanceof LipFault) {
    host.stderr(renderDiagnostics(error.diagnostics, host.isColoured));
    return EXIT.rejected;
  }
  if (error instanceof Failure) {
    if (error.message !== "") host.stderr(`lisc: ${error.message}\n`);
    return error.exitCode;
  }
  if (error instanceof Error && "syscall" in error) {
    host.stderr(`lisc: ${"path" in error ? `${String(error.path)}: ` : ""}${causeOf(error)}\n`);
    return EXIT.usage;
  }
  const details =
    host.env.LISC_TRACE && error instanceof Error ? error.stack : `${causeOf(error)} (LISC_TRACE=1 shows where)`;
  host.stderr(`lisc: internal error, please report it: ${details}\n`);
  return EXIT.internal;
}
