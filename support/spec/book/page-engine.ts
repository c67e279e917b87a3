/** What a page loads to run programs, and a way to run that very script here. */
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { separateBundlePath } from "../../../compiler/cli/bundles";
import { PACKAGE_ROOT, packageVersion, ROOT_PROJECT_FILE } from "../../../compiler/project/installation";
import { libraryFiles } from "../../../compiler/project/search-path";
import type { Installation, Reply, Report, Request, Trial } from "./engine/trial";

const bundle = (name: string) => readFileSync(separateBundlePath(name), "utf8");

function installation(): Installation {
  const files = [ROOT_PROJECT_FILE, ...libraryFiles()].map((path) => [
    relative(PACKAGE_ROOT, path).replaceAll(sep, "/"),
    readFileSync(path, "utf8"),
  ]);
  return Object.fromEntries([...files, ["package.json", JSON.stringify({ version: packageVersion() })]]);
}

/** Scripts and not JSON, which a page that is opened from the disk may not fetch. */
export function trialScripts(): Record<string, string> {
  const engine = { worker: bundle("book-worker"), installation: installation() };
  return {
    "try/editor.js": bundle("book-editor"),
    "try/engine.js": `window.liscEngine = ${JSON.stringify(engine)};\n`,
  };
}

let worker: ((trial: Trial) => Report) | undefined;

export function runAsInPage(trial: Trial): Report {
  return (worker ??= startWorker())(trial);
}

/** The script needs only these two functions of a worker's, and has replied by the time that its listener returns. */
function startWorker(): (trial: Trial) => Report {
  let send: (event: { data: Request }) => void = () => {};
  let last: Reply | undefined;
  const start = new Function("addEventListener", "postMessage", bundle("book-worker"));
  start(
    (_: string, listener: typeof send) => (send = listener),
    (reply: Reply) => (last = reply),
  );
  send({ data: { installation: installation() } });
  return (trial) => {
    send({ data: { trial } });
    if (!last || !("report" in last)) throw new Error("the page's engine made no report");
    return last.report;
  };
}
