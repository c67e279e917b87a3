/** Undoing what a scenario started, also when the run is interrupted. */
import { constants } from "node:os";

const pending = new Set<() => void>();
let isListening = false;

/** Answers a function that runs `undo` now. Until it is called, `undo` is run if this process ends. */
export function onCleanup(undo: () => void): () => void {
  pending.add(undo);
  return () => {
    if (pending.delete(undo)) undo();
  };
}

export function cleanUpOnInterrupt(): void {
  // One process can hold many runs, as the mutation command does.
  if (isListening) return;
  isListening = true;
  // Latest first: a program must be dead before its folder is removed.
  process.on("exit", () => [...pending].reverse().forEach((undo) => undo()));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  // A worker whose coordinator was killed gets no signal. It learns of it from the channel, or when a message fails.
  if (process.env.CUCUMBER_PARALLEL) {
    for (const event of ["disconnect", "error"]) process.on(event, () => process.exit(1));
  }
}
