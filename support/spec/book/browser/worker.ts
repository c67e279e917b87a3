/** Runs programs off the page's thread. It is sent the library first. */
import { runTrial } from "../engine/run";
import { type Library, type Reply, type Request, stopped } from "../engine/trial";

let library: Library = {};

const reply = (message: Reply) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("library" in data) return void (library = data.library);
  try {
    reply({ report: runTrial(data.trial, library, (outputSoFar) => reply({ outputSoFar })) });
  } catch (error) {
    reply({ report: stopped(`It could not be run here: ${String(error)}`) });
  }
});
