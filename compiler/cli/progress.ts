/** One line on a terminal that says what a long build is doing. */
import type { Host } from "./host";

const QUIET_MS = 2000;
const ERASE_LINE = "\r\x1b[K";

export class Progress {
  private readonly start = Date.now();
  private isShown = false;

  constructor(private readonly host: Host) {}

  /** With `isLong`, the step may itself outlast the quiet time, and cannot speak while it runs. */
  readonly show = (step: string, isLong = false): void => {
    const elapsed = Date.now() - this.start;
    if ((elapsed < QUIET_MS && !isLong) || !this.host.isTerminal) return;
    this.host.stderr(`${ERASE_LINE}lisc: ${step} (${Math.round(elapsed / 1000)} s)`);
    this.isShown = true;
  };

  /** Call this before anything else is written. */
  readonly clear = (): void => {
    if (this.isShown) this.host.stderr(ERASE_LINE);
    this.isShown = false;
  };
}
