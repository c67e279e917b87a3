/** Compiles several C files at once, from a command that otherwise waits for each child in turn. */
import { availableParallelism } from "node:os";

/**
 * Each lane takes the next file that none has claimed. The lanes form a pipeline, since a shell's background jobs would
 * ignore Ctrl-C. Nothing that a user wrote is in this text: the command comes as arguments.
 */
const LANE = `lane() {
  for name in $names; do
    if [ ! -e "$folder/failed" ] && mkdir "$folder/$name.claimed" 2>/dev/null; then
      "$@" "$folder/$name.c" -o "$folder/$name.o" >&2 || : > "$folder/failed"
    fi
  done
}`;

/** The arguments for `sh` that turn each NAME.c in the folder into NAME.o. The names have no spaces. */
export function inParallel(command: readonly string[], folder: string, names: readonly string[]): string[] {
  const lanes = Array<string>(Math.min(availableParallelism(), names.length)).fill('lane "$@"');
  const script = ["folder=$1 names=$2; shift 2", LANE, lanes.join(" | "), '[ ! -e "$folder/failed" ]'].join("\n");
  return ["-c", script, "sh", folder, names.join(" "), ...command];
}
