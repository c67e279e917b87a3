/**
 * Runs a shell line in which `lisc` is a shell function that hands its arguments to the resident lisc. That spares the
 * start of Node, which is most of what a short command costs. Scripts and other programs still start the executable.
 */
import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { CHANNEL, type Outcome, runCommand, type Setting, shellLine } from "../command";
import { Scratch } from "../scratch";
import type { Reply } from "./protocol";
import { askResident } from "./resident";

/** It sends the number of words, the folder and the arguments, each ended by a zero. Then it runs the script named. */
const FUNCTION = `lisc() { printf '%s\\000' "$#" "$PWD" "$@" >&${CHANNEL}; read -r lisc_reply <&${CHANNEL}; . "$lisc_reply"; }`;

/** What a line can do to a process of its own, and not to a resident one. */
const NEEDS_PROCESS = [
  /lisc.*<|<[^;&]*lisc|\|[\s({]*lisc/, // Give it input.
  /(?<!&)&(?![&\d])/, // Run it in the background, or close a stream.
  /\/dev\//, // Give it a device.
  /(^|[\s;(])\w+=|\b(export|unset)\b/, // Change its environment.
  /\b(ulimit|umask|trap|exec|command)\b/,
];

const replies = new Scratch();

/** `variables` names those that the scenario has set. */
export function canUseResident(line: string, { input, env }: Setting, variables: readonly string[]): boolean {
  const changesStart = env.NODE_V8_COVERAGE || variables.some((name) => /^(PATH$|NODE_|LD_)/.test(name));
  return /\blisc\b/.test(line) && !input && !changesStart && !NEEDS_PROCESS.some((sign) => sign.test(line));
}

export async function runWithResident(line: string, setting: Setting, variables: readonly string[]): Promise<Outcome> {
  // Two commands give their own streams to a program. The third reads its variables only once, when it is loaded.
  const ownProcess = ["run", "interpret", ...(variables.length > 0 ? ["spec"] : [])];
  const ended = new AbortController();
  const scriptFor = async (folder: string, args: readonly string[]) => {
    if (ownProcess.includes(args[0])) return 'command lisc "$@"';
    const request = { args, cwd: realpathSync(folder), env: { ...setting.env, PWD: folder } };
    return replayOf(await askResident(request, ended.signal));
  };
  const talk = (channel: Duplex) =>
    onCalls(channel, async (folder, args) => {
      const script = await scriptFor(folder, args).catch(() => 'command lisc "$@"');
      if (ended.signal.aborted) return;
      replies.write("reply", script);
      channel.write(`${join(replies.path, "reply")}\n`);
    });
  try {
    return await runCommand(["/bin/sh", "-c", `${FUNCTION}; ${line}`], { ...setting, talk });
  } finally {
    ended.abort();
  }
}

function onCalls(channel: Duplex, listener: (folder: string, args: string[]) => void): void {
  let received = "";
  channel.setEncoding("utf8").on("data", (text: string) => {
    received += text;
    const [count, folder, ...args] = received.split("\0").slice(0, -1);
    if (folder === undefined || args.length < Number(count)) return;
    received = "";
    listener(folder, args);
  });
}

function replayOf({ output, code }: Reply): string {
  const escaped = (text: string) => shellLine([text.replaceAll("\\", "\\\\").replaceAll("\0", "\\0000")]);
  const prints = output.map(({ descriptor, text }) => `printf %b ${escaped(text)} >&${descriptor}`);
  return [...prints, `return ${code}\n`].join("\n");
}
