/**
 * Built files, kept under a hash of everything that went into them. An entry appears whole or not at all, so any number
 * of builds can share the folder. A cache that cannot be used only makes builds slower.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { copyWhole } from "./files";

const FORMAT = "v1";
const DEFAULT_MEGABYTES = 512;
/** Entries are spread over 256 folders, each with its share of the limit, so that trimming never reads them all. */
const SHELVES = 256;

export function cacheKey(...parts: readonly (string | readonly string[])[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 40);
}

export function cacheFolder(env: NodeJS.ProcessEnv, cwd: string): string {
  return resolve(cwd, env.LISC_CACHE_DIR || join(env.XDG_CACHE_HOME || join(env.HOME || homedir(), ".cache"), "lisc"));
}

export class BuildCache {
  private readonly folder: string;
  private readonly shelfBytes: number;

  constructor(env: NodeJS.ProcessEnv, cwd: string) {
    this.folder = join(cacheFolder(env, cwd), FORMAT);
    this.shelfBytes = ((Number(env.LISC_CACHE_LIMIT) || DEFAULT_MEGABYTES) * 2 ** 20) / SHELVES;
  }

  /** Copies an entry out, so that it cannot be evicted while it is in use. False if there is none. */
  fetch(key: string, target: string): boolean {
    const path = this.pathOf(key);
    try {
      if (statSync(path).size === 0) return false;
      const now = new Date();
      utimesSync(path, now, now);
      copyWhole(path, target);
      return true;
    } catch {
      return false;
    }
  }

  keep(key: string, file: string): void {
    const shelf = join(this.folder, key.slice(0, 2));
    try {
      mkdirSync(shelf, { recursive: true });
      copyWhole(file, this.pathOf(key));
      this.trim(shelf);
    } catch {
      // Read-only, full, or trimmed by another build at this moment.
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, key.slice(0, 2), key.slice(2));
  }

  /** Evicts what was used longest ago. */
  private trim(shelf: string): void {
    const entries = readdirSync(shelf).map((name) => ({ path: join(shelf, name), stats: statSync(join(shelf, name)) }));
    let total = 0;
    for (const { path, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      total += stats.size;
      if (total > this.shelfBytes) rmSync(path, { force: true });
    }
  }
}
