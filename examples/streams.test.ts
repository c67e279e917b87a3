/** Builds the examples that use streams, and runs them as a user would. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { exitCode, runCommand } from "../support/command";
import { compilerUnderTest } from "../support/compiler";
import { Scratch } from "../support/scratch";
import { startWebServer, whyNoLibcurl } from "../support/web-server";

interface Result {
  readonly stdout: string;
  readonly stderr: string;
  readonly code: number | undefined;
}

interface Example {
  readonly folder: string;
  readonly run: (args: readonly string[], input?: string) => Promise<Result>;
}

async function build(context: TestContext, name: string, environment = {}): Promise<Example> {
  const scratch = new Scratch();
  context.after(() => scratch.remove());
  scratch.write(`${name}.li`, readFileSync(join(__dirname, `${name}.li`), "utf8"));
  const setting = { cwd: scratch.path, env: { ...process.env, ...environment }, seconds: 60 };
  const { verdict, stderr } = await compilerUnderTest(undefined).compile([`${name}.li`, "-q", "-strict"], setting);
  assert.equal(verdict.kind, "built", stderr);
  return {
    folder: scratch.path,
    run: async (args, input = "") => {
      const outcome = await runCommand([`./${name}`, ...args], { ...setting, input });
      return { stdout: outcome.stdout, stderr: outcome.stderr, code: exitCode(outcome) };
    },
  };
}

test("word_count counts its input or its files, and names a file that it cannot read", async (context) => {
  const { folder, run } = await build(context, "word_count");
  assert.deepEqual(await run([], "to be\n or  not"), { stdout: "      1       4      14 -\n", stderr: "", code: 0 });
  writeFileSync(join(folder, "poem"), "one two\nthree\n");
  assert.deepEqual(await run(["missing", "poem"]), {
    stdout: "      2       3      14 poem\n",
    stderr: "word_count: cannot read missing\n",
    code: 1,
  });
});

/** The example reads no checksum, so zeros stand for it. */
function chunk(type: string, hexData: string): Buffer {
  const data = Buffer.from(hexData, "hex");
  const length = Buffer.alloc(4);
  length.writeUInt32BE(data.length);
  return Buffer.concat([length, Buffer.from(type), data, Buffer.alloc(4)]);
}

test("png_header lists the chunks of an image, and refuses what is not a whole one", async (context) => {
  const { folder, run } = await build(context, "png_header");
  const signature = Buffer.from("89504e470d0a1a0a", "hex");
  const chunks = [chunk("IHDR", "00000280000001e00802000000"), chunk("IDAT", "010203"), chunk("IEND", "")];
  const image = Buffer.concat([signature, ...chunks]);
  writeFileSync(join(folder, "whole.png"), image);
  writeFileSync(join(folder, "cut.png"), image.subarray(0, 50));
  assert.deepEqual(await run(["whole.png"]), {
    stdout: "       8  IHDR      13  640 x 480\n      33  IDAT       3\n      48  IEND       0\n",
    stderr: "",
    code: 0,
  });
  assert.equal((await run(["cut.png"])).stderr, "png_header: the image is cut short or damaged\n");
  assert.deepEqual(await run(["png_header.li"]), {
    stdout: "",
    stderr: "png_header: this is not a PNG image\n",
    code: 1,
  });
});

test("fetch follows a redirect, and reports an error status", async (context) => {
  const reason = await whyNoLibcurl();
  if (reason) return context.skip(reason);
  const server = await startWebServer([
    { path: "/old", status: "301", header: "Location: /new", body: "", delivery: "whole" },
    { path: "/new", status: "200", header: "", body: "hello\n", delivery: "chunked" },
  ]);
  context.after(() => server.stop());
  const { run } = await build(context, "fetch", server.environment);
  assert.deepEqual(await run([`${server.environment.SERVER}/old`]), { stdout: "hello\n", stderr: "", code: 0 });
  const missing = await run([`${server.environment.SERVER}/missing`]);
  assert.match(missing.stderr, /^fetch: .*404/);
  assert.equal(missing.code, 1);
});
