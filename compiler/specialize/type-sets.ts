/** The sets of types that references can have, grown until nothing changes. */
import type { Shape } from "./ir";

/** Jobs that wait their turn, so that no chain of discoveries becomes a chain of calls. */
export class Worklist {
  private jobs: (() => void)[] = [];

  add(job: () => void): void {
    this.jobs.push(job);
  }

  /** Runs every job, those that jobs add too. False if there was none. */
  run(): boolean {
    const hadJobs = this.jobs.length > 0;
    while (this.jobs.length > 0) {
      const { jobs } = this;
      this.jobs = [];
      for (const job of jobs) job();
    }
    return hadJobs;
  }
}

export class TypeSet {
  // Most cells hold numbers, and never need these.
  private shapes: Set<Shape> | undefined;
  private successors: Set<TypeSet> | undefined;
  private watchers: ((shape: Shape) => void)[] | undefined;

  constructor(private readonly worklist: Worklist) {}

  add(shape: Shape): void {
    const reached: TypeSet[] = [this];
    for (let set = reached.pop(); set; set = reached.pop()) {
      if (set.shapes?.has(shape)) continue;
      (set.shapes ??= new Set()).add(shape);
      for (const watcher of set.watchers ?? []) this.worklist.add(() => watcher(shape));
      for (const successor of set.successors ?? []) reached.push(successor);
    }
  }

  /** Whatever is here, now or later, is in `other` too. */
  flowInto(other: TypeSet): void {
    if (other === this || this.successors?.has(other)) return;
    (this.successors ??= new Set()).add(other);
    for (const shape of this.shapes ?? []) other.add(shape);
  }

  /** Calls `watcher` once for each shape that is here, now or later. Never at once: it goes through the worklist. */
  watch(watcher: (shape: Shape) => void): void {
    (this.watchers ??= []).push(watcher);
    for (const shape of this.shapes ?? []) this.worklist.add(() => watcher(shape));
  }
}
