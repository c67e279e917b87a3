/** Which prototypes a site documents, and where each one's page is. */
import { dirname, join, resolve } from "node:path";
import { Diagnostics } from "../../diagnostics/diagnostic";
import type { Source } from "../../diagnostics/source";
import { COMPILER_FOLDER, LIBRARY_FOLDER } from "../../project/installation";
import { prototypeNameOf, type SearchFolder } from "../../project/search-path";
import type { Prototype } from "../../semantics/prototype";
import { addressFrom, linkTo } from "../html/site";
import { byText } from "../order";
import { isWithin } from "../paths";
import { Reading, Workspace } from "../workspace";
import { nameUnder, prototypePage } from "./clusters";
import type { Scope } from "./scope";

/** A prototype that has a page. */
export interface Subject {
  readonly prototype: Prototype;
  readonly workspace: Workspace;
  readonly folder: string;
  readonly cluster: string;
  readonly page: string;
  /** It was asked for. The others have a page only so that links lead somewhere, and are in no index. */
  readonly isListed: boolean;
}

export class Atlas {
  readonly diagnostics = new Diagnostics();
  /** By absolute path. It grows as links are made, and iteration sees what is added. */
  readonly subjects = new Map<string, Subject>();
  readonly listed: readonly Subject[];
  /** The files that were asked for, but that cannot be read as a prototype. */
  readonly unreadable = new Set<string>();
  private readonly workspaces = new Map<string, Workspace>();
  private readonly reading: Reading;
  private readonly folders: readonly SearchFolder[];

  constructor(readonly scope: Scope) {
    this.reading = new Reading(scope.cwd, this.diagnostics);
    const own = new Set(scope.files.map(dirname).filter((folder) => !isWithin(folder, LIBRARY_FOLDER)));
    this.folders = [...scope.folders, ...[...own].map((path) => ({ path, isDeep: false, isSpare: true }))];
    for (const path of scope.files.filter((file) => !this.isPruned(file) && !this.remoteOf(file))) {
      if (!this.add(path, this.workspaceAt(dirname(path)), true)) this.unreadable.add(path);
    }
    this.listed = [...this.subjects.values()].sort(byText(({ prototype }) => prototype.baseName));
  }

  pathOf({ path, isLibrary }: Source): string {
    return isLibrary ? join(COMPILER_FOLDER, path) : resolve(this.scope.cwd, path);
  }

  /** The link from one page to that of the prototype in `source`, which from now on has one if it may. */
  link(from: string, source: Source, workspace: Workspace): string | undefined {
    const path = this.pathOf(source);
    const remote = this.remoteOf(path);
    if (remote) {
      const root = source.isLibrary ? LIBRARY_FOLDER : remote.folder;
      const page = prototypePage(nameUnder(root, dirname(path)), prototypeNameOf(path));
      return outsideLink(from, remote.address, page);
    }
    if (this.isPruned(path) && !this.scope.keepsDependencies) return undefined;
    const home = source.isLibrary ? this.workspaceAt(dirname(path)) : workspace;
    const subject = this.subjects.get(path) ?? this.add(path, home, false);
    return subject && linkTo(from, subject.page);
  }

  childrenOf({ file }: Prototype): Subject[] {
    const isChild = ({ parents }: Prototype) =>
      parents.some(({ type }) => type.prototype.file.source.path === file.source.path);
    return this.listed.filter(({ prototype }) => isChild(prototype));
  }

  /** The library is read alone, so that no prototype of a program changes its pages. */
  workspaceAt(folder: string): Workspace {
    const isLibrary = isWithin(folder, LIBRARY_FOLDER);
    const key = isLibrary ? LIBRARY_FOLDER : folder;
    const workspace = this.workspaces.get(key) ?? new Workspace(key, isLibrary ? [] : this.folders, this.reading);
    this.workspaces.set(key, workspace);
    return workspace;
  }

  private add(path: string, workspace: Workspace, isListed: boolean): Subject | undefined {
    const name = prototypeNameOf(path);
    const folder = dirname(path);
    const prototype = workspace.prototypeAt(path);
    if (!prototype) return undefined;
    const cluster = this.scope.clusters.nameOf(folder);
    const subject = { prototype, workspace, folder, cluster, isListed, page: prototypePage(cluster, name) };
    this.subjects.set(path, subject);
    return subject;
  }

  private isPruned(path: string): boolean {
    return this.scope.pruned.some((folder) => isWithin(path, folder));
  }

  private remoteOf(path: string): Scope["remotes"][number] | undefined {
    return this.scope.remotes.find(({ folder }) => isWithin(path, folder));
  }
}

/** The link to a page of another site. A relative address starts at this site's folder. */
export function outsideLink(from: string, address: string, page: string): string {
  return addressFrom(from, address.replace(/\/?$/, "/")) + linkTo("", page);
}
