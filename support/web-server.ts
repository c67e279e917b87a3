/** A web server on the loopback address for the programs that read URLs, and the check that they can be built. */
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline, Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { exitCode, runCommand } from "./command";
import { Scratch } from "./scratch";

export interface Page {
  readonly path: string;
  readonly status: string;
  /** `Name: value`, or nothing. */
  readonly header: string;
  readonly body: string;
  /**
   * `whole`, `chunked` (by character), `gzip`, `cut` (before its promised end), `unfinished` (never ends), `silent`
   * (never starts) or `N times`.
   */
  readonly delivery: string;
}

export interface WebServer {
  /** What a program needs to reach the server, directly whatever proxy is set. */
  readonly environment: { readonly SERVER: string; readonly no_proxy: string; readonly NO_PROXY: string };
  stop(): void;
}

export async function startWebServer(pages: readonly Page[]): Promise<WebServer> {
  const replies = new Map(pages.map((page) => [page.path, replyWith(page)]));
  const server = createServer((request, response) => {
    const reply = replies.get(request.url ?? "");
    if (reply) reply(response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    environment: { SERVER: `http://127.0.0.1:${port}`, no_proxy: "*", NO_PROXY: "*" },
    stop: () => server.close().closeAllConnections(),
  };
}

type Reply = (response: ServerResponse) => void;

function replyWith({ status, header, body, delivery }: Page): Reply {
  const send = sender(body, delivery);
  return (response) => {
    const [name, value] = header.split(": ");
    response.statusCode = Number(status);
    if (name) response.setHeader(name, value);
    send(response);
  };
}

function sender(body: string, delivery: string): Reply {
  const times = /^(\d+) times$/.exec(delivery)?.[1];
  if (times) return (response) => stream(repeated(body, Number(times)), response);
  switch (delivery) {
    case "whole":
      return (response) => response.end(body);
    case "chunked":
      return (response) => stream([...body], response);
    case "gzip":
      return (response) => response.setHeader("Content-Encoding", "gzip").end(gzipSync(body));
    case "silent":
      return () => undefined;
    case "cut":
      return (response) => response.setHeader("Content-Length", 2 * body.length).write(body, () => response.destroy());
    case "unfinished":
      return (response) => response.write(body);
    default:
      throw new Error(
        `"${delivery}" is not a delivery: use whole, chunked, gzip, cut, unfinished, silent or "N times".`,
      );
  }
}

function stream(chunks: Iterable<string>, response: ServerResponse): void {
  // A program may hang up before the end, which is no fault of the server.
  pipeline(Readable.from(chunks), response, () => undefined);
}

function* repeated(text: string, times: number): Generator<string> {
  const perChunk = 10_000;
  for (let left = times; left > 0; left -= perChunk) yield text.repeat(Math.min(left, perChunk));
}

let libcurlCheck: Promise<string | undefined> | undefined;

/** Why programs that read URLs cannot be built on this machine, if they cannot. */
export function whyNoLibcurl(): Promise<string | undefined> {
  return (libcurlCheck ??= checkLibcurl());
}

async function checkLibcurl(): Promise<string | undefined> {
  const scratch = new Scratch();
  try {
    const builds = async (text: string, libraries: string) => {
      scratch.write("probe.c", text);
      const command = ["/bin/sh", "-c", `\${CC:-cc} probe.c -o probe ${libraries}`];
      return exitCode(await runCommand(command, { cwd: scratch.path, env: process.env, seconds: 60 })) === 0;
    };
    if (await builds("#include <curl/curl.h>\nint main(void) { return !curl_version(); }\n", "-lcurl")) {
      return undefined;
    }
    return (await builds("int main(void) { return 0; }\n", ""))
      ? "libcurl is not installed (on Debian: libcurl4-openssl-dev)."
      : `they need a C compiler, and "${process.env.CC || "cc"}" builds nothing.`;
  } finally {
    scratch.remove();
  }
}
