/** Gives the environments their turns. The same seed gives the same turns, and each seed an order that the language allows. */
import type { CallStack, Thread } from "./call-stack";
import type { Environment, Environments } from "./environments";

const LONGEST_TURN = 40;

export class Scheduler {
  private readonly threads = new Map<Environment, Thread>();

  constructor(
    private readonly environments: Environments,
    private readonly stack: CallStack,
    private state: number,
  ) {}

  /** Goes on for about this many steps. Answers whether every queue is empty. [queue-5] */
  run(steps: number): boolean {
    const { environments, stack, threads } = this;
    for (let left = steps; left > 0;) {
      if (environments.runnable.size === 0) return true;
      const environment = this.next();
      const thread = threads.get(environment) ?? stack.newThread(environment.queue[0]);
      threads.set(environment, thread);
      environments.current = environment;
      stack.switchTo(thread);
      const turn = environments.areSeveral ? Math.min(left, 1 + this.below(LONGEST_TURN)) : left;
      left -= turn;
      if (!stack.run(turn)) continue;
      threads.delete(environment);
      environments.takeNext();
    }
    return environments.runnable.size === 0;
  }

  /** One of those that have waited longest, so that none starves. */
  private next(): Environment {
    const { runnable, current } = this.environments;
    // [concurrent-output-1]
    if (runnable.has(current) && this.threads.has(current) && this.stack.isPrinting()) return current;
    const candidates = runnable.values();
    let chosen = candidates.next().value as Environment;
    for (let skip = this.below(Math.min(runnable.size, 4)); skip > 0; skip--) {
      chosen = candidates.next().value as Environment;
    }
    runnable.delete(chosen);
    runnable.add(chosen);
    return chosen;
  }

  /** A linear congruential generator, whose high bits are good enough for this. */
  private below(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }
}
