/** The web server that the scenarios of the URL stream read from. */
import { After, type DataTable, Given } from "@cucumber/cucumber";
import { assert } from "chai";
import { type Page, startWebServer, type WebServer, whyNoLibcurl } from "../support/web-server";
import type { SpecWorld } from "../support/world";

const servers = new WeakMap<SpecWorld, WebServer>();
let hasWarned = false;

/**
 * Serves a table of `path`, `status`, `header`, `body` and `delivery` on the loopback address, named by the variable
 * `SERVER`. A delivery is `whole`, `chunked`, `gzip`, `cut`, `unfinished`, `silent` or `N times`. Skips the
 * scenario without libcurl.
 * @example Given a web server with these pages:
 */
Given("a web server with these pages:", async function (this: SpecWorld, pages: DataTable) {
  const reason = await whyNoLibcurl();
  if (reason) {
    this.attach(`Skipped: ${reason}`);
    // The progress formatters show no attachment of a skipped scenario.
    if (!hasWarned) console.error(`\nThe scenarios that read URLs are skipped: ${reason}`);
    hasWarned = true;
    return "skipped";
  }
  const server = await startWebServer(pages.hashes() as Record<keyof Page, string>[]);
  servers.set(this, server);
  Object.assign(this.environment, server.environment);
  return undefined;
});

/**
 * Its port now refuses connections.
 * @example Given the web server has stopped
 */
Given("the web server has stopped", function (this: SpecWorld) {
  const server = servers.get(this);
  assert(server, "No web server was started.");
  server.stop();
});

After(function (this: SpecWorld) {
  servers.get(this)?.stop();
});
