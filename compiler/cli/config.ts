/** `lisc config` */
import { EXIT } from "../diagnostics/failure";
import { positionAt } from "../diagnostics/source";
import { loadConfiguration } from "../project/configuration";
import { configurationPlaces, type Entry } from "../project/configuration-files";
import { COMMANDS } from "./commands";
import type { Command } from "./host";
import { parseArguments, parserFor } from "./subcommand";

const CONFIG = {
  name: "config",
  description: "Print each effective setting, with the file and line that it comes from.",
  examples: ["lisc config", "LISC_CONFIG=ci.conf lisc config"],
  refusal: "a configuration file has a fault",
};

/** The output is itself a configuration file. */
export const configCommand: Command = (args, host) => {
  parseArguments(parserFor(CONFIG, host), args);
  const { sections } = loadConfiguration(host.env, host.cwd);
  const places = configurationPlaces(host.env, host.cwd).map((place) => `#   ${place}\n`);
  host.stdout(`# Read in this order, where they exist; a later one wins:\n${places.join("")}`);
  if (sections.size === 0) host.stdout("# Nothing is set.\n");
  for (const [name, entries] of sections) host.stdout(`\n[${name}]\n${[...entries.values()].map(show).join("")}`);
  return EXIT.success;
};

function show({ section, key, value, keySpan: { source, start } }: Entry): string {
  const remark = section === "Tools" && COMMANDS.has(key) ? ", hidden by the built-in command" : "";
  const line = `${key}: ${value.replace(/\$(?=[${])/g, "$$$$")}`.trimEnd();
  return `# ${source.path}:${positionAt(source, start).line}${remark}\n${line}\n`;
}
