/** Which programs are never run when the implementation is faulty: one wrong byte in a name could reach another file or server. */
import type { Pickle } from "@cucumber/messages";
import { wholeText } from "../../spec/features";

const DANGEROUS_TEXT = /DIRECTORY|FILE|URL|HTTP|redirect|execute_command|["' ]\/\w|\.\.\//;
const PROJECT_CODE = /\blip\b/;
const PROJECT_COMMAND = /\b(run|execute)\s*[("a-z]/;

/** Functions of the C library, as an executable's table of imports names them. */
const DANGEROUS_IMPORT =
  /\0(system|popen|fork|exec[lv]\w*|posix_spawnp?|unlink|rmdir|remove|rename|mkdir|opendir|fopen|socket|curl_\w+)(64)?[\0@]/;

export function isDangerousScenario({ steps }: Pickle): boolean {
  const text = steps.map(wholeText).join("\n");
  const sources = steps.map(({ argument }) => argument?.docString?.content ?? "").join("\n");
  return DANGEROUS_TEXT.test(text) || (PROJECT_CODE.test(text) && PROJECT_COMMAND.test(sources));
}

export function isDangerousExecutable(bytes: Buffer): boolean {
  return DANGEROUS_IMPORT.test(bytes.toString("latin1"));
}
