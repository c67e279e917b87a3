/** The page's side of a worker. A page that is opened from the disk can start one only from text that it holds. */
import { type Installation, type Reply, type Report, type Request, stopped, type Trial } from "../engine/trial";

declare global {
  interface Window {
    /** Set by try/engine.js. */
    liscEngine: { readonly worker: string; readonly installation: Installation };
  }
}

/** The interpreter has a limit on steps. This one is for whatever else may take long. */
const TIME_LIMIT_SECONDS = 60;

let workerAddress: string | undefined;
/** It has parsed the library, so the next run takes it over. */
let idle: Worker | undefined;

function newWorker(): Worker {
  workerAddress ??= URL.createObjectURL(new Blob([window.liscEngine.worker], { type: "text/javascript" }));
  const worker = new Worker(workerAddress);
  worker.postMessage({ installation: window.liscEngine.installation } satisfies Request);
  return worker;
}

export interface Run {
  readonly report: Promise<Report>;
  stop(): void;
}

export function startRun(trial: Trial, onOutput: (output: string) => void): Run {
  const worker = idle ?? newWorker();
  idle = undefined;
  let output = "";
  let resolve: ((report: Report) => void) | undefined;
  const report = new Promise<Report>((settle) => (resolve = settle));
  const finish = (result: Report, isReusable = false) => {
    if (!resolve) return;
    clearTimeout(timer);
    if (isReusable && !idle) idle = worker;
    else worker.terminate();
    resolve(result);
    resolve = undefined;
  };
  const abandon = (reason: string) => finish(stopped(reason, output));
  const timer = setTimeout(abandon, TIME_LIMIT_SECONDS * 1000, `It was stopped after ${TIME_LIMIT_SECONDS} seconds.`);
  worker.onerror = ({ message }) => abandon(`It could not be run here: ${message}`);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if ("report" in data) finish(data.report, true);
    else onOutput((output = data.outputSoFar));
  };
  worker.postMessage({ trial } satisfies Request);
  return { report, stop: () => abandon("You stopped it.") };
}
