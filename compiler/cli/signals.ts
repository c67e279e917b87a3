import type { Host } from "./host";

export const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Holds back Ctrl-C and the like until `work` has removed its scratch files. The C compiler still gets them at once.
 */
export function holdingSignals<Result>(host: Host, work: () => Result): Result {
  if (!host.ownsStreams) return work();
  const release = () => ENDING_SIGNALS.forEach((signal) => process.off(signal, resend));
  const resend = (signal: NodeJS.Signals) => {
    release();
    // Another listener is cleaning up, and will end the command.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, resend);
  try {
    return work();
  } finally {
    // A signal that came meanwhile is delivered in the event loop's next turn.
    setImmediate(() => setImmediate(release));
  }
}
