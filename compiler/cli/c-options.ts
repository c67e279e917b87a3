/** Which C compiler a build runs, and how: the project's options, with those of the configuration's C mode. */
import type { Configuration } from "../project/configuration";
import type { Lip } from "../project/lip";
import type { CBuild } from "../toolchain/cc";
import { splitWords } from "../toolchain/words";

export function cOptionsOf(
  lip: Lip,
  configuration: Configuration,
  env: NodeJS.ProcessEnv,
): Pick<CBuild, "command" | "flags" | "libraries"> {
  const isBoosted = lip.isSet("is_optimization");
  const chosen = lip.text("c_mode_name");
  const mode = configuration.cMode(chosen || (isBoosted ? "boost" : lip.number("debug_level") ? "debug" : "no_debug"));
  const fromEnvironment = splitWords(env.CC ?? "");
  // CC is more particular than a mode that applies by itself, but less so than one that is asked for.
  const usesEnvironment = fromEnvironment.length > 0 && !(chosen && mode.compiler);
  const given = splitWords(lip.text("option_gcc"));
  const configured = splitWords(mode.compilerOptions);
  // The C compiler obeys its last -O. A mode overrides the one that -boost adds, and -gcc overrides the mode.
  const boost =
    isBoosted && configured.length > 0 && given.includes("-O2") ? given.splice(given.indexOf("-O2"), 1) : [];
  return {
    command: usesEnvironment ? fromEnvironment : [mode.compiler ?? "cc"],
    flags: [...boost, ...configured, ...given],
    libraries: [...splitWords(lip.text("lib_gcc")), ...splitWords(mode.linkerOptions)],
  };
}
