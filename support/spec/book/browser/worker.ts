/** Runs programs off the page's thread. It is sent the library first. */
import { runTrial } from "../engine/run";
import { type Installation, type Reply, type Request, stopped } from "../engine/trial";

let installation: Installation = {};

const reply = (message: Reply) => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("installation" in data) return void (installation = data.installation);
  try {
    reply({ report: runTrial(data.trial, installation, (outputSoFar) => reply({ outputSoFar })) });
  } catch (error) {
    reply({ report: stopped(`It could not be run here: ${String(error)}`) });
  }
});
