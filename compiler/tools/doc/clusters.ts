/** Clusters: the folders of prototypes, and the names that they have in a site. */
import { basename, dirname, relative, sep } from "node:path";
import { LIBRARY_FOLDER } from "../../project/installation";
import { isWithin } from "../paths";

/** A cluster's name starts with that of its root, so it is the same wherever the command is run. */
export function nameUnder(root: string, folder: string, rootName = basename(root) || "root"): string {
  return [rootName, ...relative(root, folder).split(sep).filter(Boolean)].join("/");
}

export function prototypePage(cluster: string, name: string): string {
  return `${cluster}/${name}.html`;
}

/** No prototype has a hyphen in its name, so none can take this page's, whatever the file system does about case. */
export function clusterPage(cluster: string): string {
  return `${cluster}/cluster-index.html`;
}

export class ClusterNames {
  private readonly roots = new Map([[LIBRARY_FOLDER, "library"]]);

  constructor(roots: readonly string[]) {
    for (const root of [...roots].sort((a, b) => a.length - b.length)) this.nameOf(root);
  }

  /** A folder under no root becomes one. Two roots of one name are told apart by a number. */
  nameOf(folder: string): string {
    for (const [root, name] of this.roots) if (isWithin(folder, root)) return nameUnder(root, folder, name);
    const taken = [...this.roots.values()];
    const wanted = nameUnder(folder, folder);
    let name = wanted;
    for (let number = 2; taken.includes(name); number++) name = `${wanted}-${number}`;
    this.roots.set(folder, name);
    return name;
  }

  /** The folder that a cluster's name stands for. */
  folderOf(name: string): string | undefined {
    const [first, ...rest] = name.split("/").filter(Boolean);
    const root = [...this.roots].find(([, rootName]) => rootName === first)?.[0];
    return root && [root, ...rest].join(sep);
  }

  /** The folder, then each one above it as far as its root. */
  lineOf(folder: string): string[] {
    return this.nameOf(folder).includes("/") ? [folder, ...this.lineOf(dirname(folder))] : [folder];
  }
}
