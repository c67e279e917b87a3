/** `lisc interpret` */
import { basename } from "node:path";
import { EXIT, Failure } from "../diagnostics/failure";
import { placeOf, textOfBytes } from "../diagnostics/source";
import { type Ending, interpret } from "../interpreter/interpret";
import { STANDARD_ERROR } from "../interpreter/primitives/system";
import { SOURCE_ENDING } from "../project/search-path";
import { translate } from "./build";
import type { Command, Host } from "./host";
import { MachineSystem, type Surroundings } from "./interpret-system";
import { factsOf, variableNeedingC } from "./project-steps";

/** A program that a build accepts. */
export interface Interpretable {
  readonly name: string;
  /** Where a build would put the executable. */
  readonly output: string;
  run(surroundings: Surroundings, stepLimit?: number): Ending;
}

/** Does what a build does, up to the C compiler. So it ends the command for just those programs that a build rejects. */
export function acceptProgram(args: readonly string[], host: Host): Interpretable {
  const { lip, main, files } = translate(args, host);
  const unmet = variableNeedingC(lip);
  if (unmet) throw new Failure(`these options need a C compiler, since they set \`${unmet}\`: use \`lisc run\``);
  const options = {
    debugLevel: lip.number("debug_level"),
    isOptimized: lip.isSet("is_optimization"),
    fileOrder: files.flatMap(
      ({ header, source }) => (header && main.search.locate(header.name.text, "", source)?.key) ?? [],
    ),
    facts: factsOf(lip, host),
  };
  const run = (surroundings: Surroundings, stepLimit?: number) => {
    const seed = seedOf(surroundings.env.LISC_SEED);
    const system = new MachineSystem(surroundings);
    try {
      return interpret(main.search, main.search.prefer(main.path), { ...options, stepLimit, seed }, system);
    } finally {
      system.closeAll();
    }
  };
  return { name: basename(main.path).replace(SOURCE_ENDING, ""), output: lip.text("output_file"), run };
}

export const interpretCommand: Command = (args, host) => {
  const separator = args.includes("--") ? args.indexOf("--") : args.length;
  const stepLimit = stepLimitOf(host.env.LISC_STEP_LIMIT);
  const program = acceptProgram(args.slice(0, separator), host);
  const write = (descriptor: number, bytes: string) =>
    descriptor === STANDARD_ERROR ? host.stderr(textOfBytes(bytes)) : host.stdout(textOfBytes(bytes));
  const streams = host.ownsStreams ? undefined : { input: "", write };
  const words = [program.name, ...args.slice(separator + 1)];
  const ending = program.run({ cwd: host.cwd, env: host.env, words, streams }, stepLimit);
  if (ending.kind === "exit") return ending.code;
  throw new Failure(whyStopped(ending), EXIT.usage);
};

export function whyStopped(ending: Exclude<Ending, { kind: "exit" }>): string {
  const place = ending.place ? `${placeOf(ending.place)}: ` : "";
  if (ending.kind === "step limit") return `${place}this program has not ended within the limit on steps`;
  return `${place}this program needs a C compiler, because it ${ending.reason}: use \`lisc run\``;
}

function seedOf(text: string | undefined): number | undefined {
  if (text && !/^\d{1,9}$/.test(text)) {
    throw new Failure(`LISC_SEED is "${text}", but must be a number of up to 9 digits`);
  }
  return text ? Number(text) : undefined;
}

function stepLimitOf(text: string | undefined): number | undefined {
  if (!text) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new Failure(`LISC_STEP_LIMIT is "${text}", but must be a number of steps`);
  return Number(text);
}
