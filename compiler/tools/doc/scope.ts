/** From the command line's paths to the files that a site documents. */
import { dirname, resolve } from "node:path";
import { Failure } from "../../diagnostics/failure";
import { LIBRARY_FOLDER } from "../../project/installation";
import { libraryFiles, type SearchFolder, sourcesIn } from "../../project/search-path";
import { isFolder } from "../../toolchain/files";
import { existingPath, isWithin, sourceFilesAt } from "../paths";
import { projectFolders } from "../workspace";
import { ClusterNames } from "./clusters";

interface Settings {
  readonly cwd: string;
  /** Searched after each file's folder and project. */
  readonly folders: readonly SearchFolder[];
  /** A pruned prototype still has a page if another page names it. */
  readonly keepsDependencies: boolean;
}

/** As the command line says it: a cluster is a folder or a name. */
export interface Request extends Settings {
  /** Files, folders and project files. */
  readonly paths: readonly string[];
  readonly hasLibrary: boolean;
  readonly pruned: readonly string[];
  readonly remotes: readonly { readonly cluster: string; readonly address: string }[];
}

/** The same with absolute paths. */
export interface Scope extends Settings {
  readonly files: readonly string[];
  readonly clusters: ClusterNames;
  readonly pruned: readonly string[];
  readonly remotes: readonly { readonly folder: string; readonly address: string }[];
}

interface Selection {
  readonly files: readonly string[];
  readonly roots: readonly string[];
}

export function scopeOf({ cwd, paths, hasLibrary, folders, pruned, remotes, keepsDependencies }: Request): Scope {
  const selections = paths.map((path) => (/\.lip$/i.test(path) ? project(path, cwd) : sources(path, cwd)));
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
  const given = existingPath(written, cwd);
  return { files: sourceFilesAt([written], cwd), roots: [given.isFolder ? given.path : dirname(given.path)] };
}

/** The project file's own folder and those of its `path`s. */
function project(written: string, cwd: string): Selection {
  const { path } = existingPath(written, cwd);
  const added = projectFolders(dirname(path), cwd, path).filter((folder) => !isWithin(folder.path, LIBRARY_FOLDER));
  const folders = [{ path: dirname(path), isDeep: false }, ...added];
  return { files: folders.flatMap(sourcesIn), roots: folders.map((folder) => folder.path) };
}
