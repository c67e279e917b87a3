/** From the command line's paths to the files that a site documents. */
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Failure } from "../../diagnostics/failure";
import { LIBRARY_FOLDER } from "../../project/installation";
import { libraryFiles, type SearchFolder, sourcesIn } from "../../project/search-path";
import { isFolder } from "../../toolchain/files";
import { projectFolders, sourceFilesAt } from "../workspace";
import type { Scope } from "./atlas";
import { ClusterNames, isWithin } from "./clusters";

export interface Request {
  readonly cwd: string;
  /** Files, folders and project files. */
  readonly paths: readonly string[];
  readonly hasLibrary: boolean;
  readonly folders: readonly SearchFolder[];
  /** Clusters, by folder or by name. */
  readonly pruned: readonly string[];
  readonly remotes: readonly { readonly cluster: string; readonly address: string }[];
  readonly keepsDependencies: boolean;
}

interface Selection {
  readonly files: readonly string[];
  readonly roots: readonly string[];
}

export function scopeOf({ cwd, paths, hasLibrary, folders, pruned, remotes, keepsDependencies }: Request): Scope {
  const selections = paths.map((path) => (path.endsWith(".lip") ? project(path, cwd) : sources(path, cwd)));
  const files = [...new Set([...selections.flatMap((each) => each.files), ...(hasLibrary ? libraryFiles() : [])])];
  if (files.length === 0) throw new Failure(`there is no .li file in ${paths.join(", ")}`);
  const clusters = new ClusterNames(selections.flatMap(({ roots }) => roots));
  const folderOf = (cluster: string) => {
    const folder = [resolve(cwd, cluster), clusters.folderOf(cluster)].find((each) => each && isFolder(each));
    if (!folder) throw new Failure(`there is no folder or cluster ${cluster}`);
    return folder;
  };
  return {
    cwd,
    files,
    clusters,
    folders,
    keepsDependencies,
    pruned: pruned.map(folderOf),
    remotes: remotes.map(({ cluster, address }) => ({ folder: folderOf(cluster), address })),
  };
}

function sources(written: string, cwd: string): Selection {
  const path = resolve(cwd, written);
  return { files: sourceFilesAt([written], cwd), roots: [isFolder(path) ? path : dirname(path)] };
}

/** The project file's own folder and those of its `path`s. */
function project(written: string, cwd: string): Selection {
  const path = resolve(cwd, written);
  if (!statSync(path, { throwIfNoEntry: false })) throw new Failure(`there is no file ${written}`);
  const added = projectFolders(dirname(path), cwd, path).filter((folder) => !isWithin(folder.path, LIBRARY_FOLDER));
  const folders = [{ path: dirname(path), isDeep: false }, ...added];
  return { files: folders.flatMap(sourcesIn), roots: folders.map((folder) => folder.path) };
}
