/**
 * Translations and built files, kept under a hash of everything that went into them. An entry appears whole or not at all, so any number
 * of builds can share the folder. A cache that cannot be used only makes builds slower.
 */
import { createHash } from "node:crypto";
import { linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { copyWhole, writeWhole } from "./files";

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
    const copy = (path: string) => {
      copyWhole(path, target);
      return true;
    };
    return this.use(key, copy) ?? false;
  }

  /** As `fetch`, for a new file that will only be read. It shares the entry's bytes, if the file system lets it. */
  lend(key: string, target: string): boolean {
    const link = (path: string) => {
      linkSync(path, target);
      return true;
    };
    return this.use(key, link) ?? this.fetch(key, target);
  }

  read(key: string): Uint8Array | undefined {
    return this.use(key, (path) => readFileSync(path));
  }

  keep(key: string, file: string): void {
    this.add(key, (path) => copyWhole(file, path));
  }

  write(key: string, content: Uint8Array): void {
    this.add(key, (path) => writeWhole(path, content));
  }

  private use<Result>(key: string, take: (path: string) => Result): Result | undefined {
    const path = this.pathOf(key);
    try {
      if (!statSync(path, { throwIfNoEntry: false })?.size) return undefined;
      const now = new Date();
      utimesSync(path, now, now);
      return take(path);
    } catch {
      return undefined;
    }
  }

  private add(key: string, fill: (path: string) => void): void {
    const shelf = join(this.folder, key.slice(0, 2));
    try {
      mkdirSync(shelf, { recursive: true });
      fill(this.pathOf(key));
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
