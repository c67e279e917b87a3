/** The folder in which one scenario works. */
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { dirSync } from "tmp-promise";
import { onCleanup } from "./cleanup";

export class Scratch {
  /** What the scenario wrote, to be shown if it fails. */
  readonly written = new Map<string, string>();
  private folder: { readonly path: string; readonly remove: () => void } | undefined;

  /** Made on first use: a dry run makes a World for each scenario, but runs no hook that could remove its folder. */
  get path(): string {
    if (!this.folder) {
      const path = dirSync({ prefix: "lisaac-spec", keep: true }).name;
      this.folder = { path, remove: onCleanup(() => removeTree(path)) };
    }
    return this.folder.path;
  }

  remove(): void {
    this.folder?.remove();
  }

  write(name: string, text: string): void {
    const path = this.inside(name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    this.written.set(name, text);
  }

  has(name: string): boolean {
    return existsSync(resolve(this.path, name));
  }

  read(name: string): string {
    return readFileSync(resolve(this.path, name), "utf8");
  }

  delete(name: string): void {
    removeTree(this.inside(name));
    this.written.delete(name);
  }

  empty(): void {
    readdirSync(this.path).forEach((name) => this.delete(name));
    this.written.clear();
  }

  private inside(name: string): string {
    const path = resolve(this.path, name);
    if (!path.startsWith(this.path + sep)) throw new Error(`"${name}" is outside the scenario's folder.`);
    return path;
  }
}

function removeTree(path: string): void {
  const remove = () => rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  try {
    remove();
  } catch {
    // The scenario may have left a folder that even its owner cannot empty.
    unlockFolders(path);
    remove();
  }
}

function unlockFolders(path: string): void {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlockFolders(join(path, name));
}
