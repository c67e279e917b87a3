/** The library's site, as a reader meets it. */
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { DESKTOP, PHONE, withPage } from "../../../support/browser";
import { NO_CONFIGURATION } from "../../../support/no-configuration";
import { runLisc } from "../../cli/main";
import { PACKAGE_ROOT } from "../../project/installation";

const site = mkdtempSync(join(tmpdir(), "lisc-doc-"));
const addressOf = (page: string) => pathToFileURL(join(site, page)).href;

before(async () => {
  let said = "";
  const host = { cwd: PACKAGE_ROOT, env: NO_CONFIGURATION, stdout() {}, stderr: (text: string) => void (said += text) };
  assert.equal(await runLisc(["doc", "-library", "examples", "-strict", "-o", site], host), 0, said);
});

after(() => rmSync(site, { recursive: true, force: true }));

test("every link leads to a file, and to an anchor that the file has once", () => {
  const pages = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));
  const texts = new Map(pages.map((page) => [join(site, page), readFileSync(join(site, page), "utf8")]));
  const linksOf = (text: string, pattern: RegExp, base: string) =>
    [...text.matchAll(pattern)].map(([, link]) => new URL(link, base).href);
  const links = new Set([
    ...[...texts].flatMap(([path, text]) => linksOf(text, / (?:href|src)="([^"]*)"/g, pathToFileURL(path).href)),
    ...linksOf(readFileSync(join(site, "search-index.js"), "utf8"), /"url":"([^"]*)"/g, addressOf("index.html")),
  ]);
  const isBroken = (link: string) => {
    const path = fileURLToPath(link);
    const anchor = new URL(link).hash.slice(1);
    return anchor ? texts.get(path)?.split(` id="${anchor}"`).length !== 2 : !existsSync(path);
  };
  assert.ok(links.size > 1000);
  assert.deepEqual(
    [...links].filter((link) => link.startsWith("file:") && isBroken(link)),
    [],
  );
});

test("a search leads to a slot, and the slot to its rule", async (context) => {
  const page = await withPage(context, DESKTOP);
  if (!page) return;
  await page.goto(addressOf("library/time/DATE.html"));
  await page.fill("#search", "string last_index_of");
  await page.press("#search", "Enter");
  await page.waitForURL(/ABSTRACT_STRING\.html#slot-last_index_of$/);
  await page.click(":target .rules a");
  await page.waitForURL(/searching\.html#/);
  assert.match(await page.innerText(":target"), /backward search for a character/);
});

test("the point of view chooses the slots, and a link to a hidden one changes it", async (context) => {
  const page = await withPage(context, DESKTOP);
  if (!page) return;
  const address = addressOf("library/collections/ARRAYED_COLLECTION.html");
  await page.goto(address);
  const anchor = `#${await page.locator("article[hidden]").first().getAttribute("id")}`;
  const seen = [await page.isVisible(anchor)];
  for (const view of ["all clients", "any client"]) {
    await page.selectOption("#view", view);
    seen.push(await page.isVisible(anchor));
  }
  assert.deepEqual(seen, [false, true, false]);
  await page.goto(addressOf("index.html"));
  await page.goto(address + anchor);
  await page.waitForSelector(anchor, { state: "visible" });
  assert.notEqual(await page.inputValue("#view"), "any client");
});

test("no page is wider than a phone, or has an error", async (context) => {
  const page = await withPage(context, PHONE);
  if (!page) return;
  const errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  page.on("requestfailed", (request) => errors.push(request.url()));
  const inLibrary = ["kernel/cluster-index", "collections/COLLECTION3", "numbers/INTEGER", "streams/BINARY_FILE_READ"];
  for (const name of ["index", "prototypes", ...inLibrary.map((each) => `library/${each}`)]) {
    await page.goto(addressOf(`${name}.html`));
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), PHONE.width, name);
  }
  assert.deepEqual(errors, []);
});
