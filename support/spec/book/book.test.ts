import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { writeSite } from "../../../compiler/tools/html/site";
import { DESKTOP, PHONE, withPage } from "../../browser";
import { Scratch } from "../../scratch";
import { parseFeature, readSpecification } from "../features";
import { book } from "./book";

const MARKUP = "<img src=x>";
const SAMPLE = parseFeature(
  `Feature: Sample ${MARKUP}
  With \`${MARKUP}\`.
  @sample-1 @reference
  Rule: A rule ${MARKUP}
    Scenario: Plain ${MARKUP}
      When I evaluate '"${MARKUP}".print'
      Then it prints "${MARKUP}"
    Scenario Outline: Row <n>
      When I evaluate "<n>.print"
      Then it prints "<n>"
      Examples:
        | n |
        | 1 |
        | 2 |`,
  "sample/sample.feature",
);
const [plain, firstRow] = SAMPLE.cases;
const RUN = {
  compiler: "mycc",
  results: [
    { ...plain, status: "expected failure", reason: `Drops ${MARKUP}` },
    { ...firstRow, status: "passed" },
  ],
} as const;

const scratch = new Scratch();
after(() => scratch.remove());
const features = [...readSpecification(), SAMPLE];
const site = book(features, [RUN]);
writeSite(scratch.path, site);
const urlOf = (path: string) => pathToFileURL(join(scratch.path, path)).href;

test("every link leads to a page and an anchor that exist, and no anchor is there twice", () => {
  const valuesOf = (attribute: string, url: string) =>
    [...readFileSync(fileURLToPath(url), "utf8").matchAll(new RegExp(` ${attribute}="([^"]*)"`, "g"))].map(
      ([, value]) => value,
    );
  const pages = site.pages.map(({ path }) => urlOf(path));
  const anchors = pages.flatMap((url) => valuesOf("id", url).map((id) => `${url}#${id}`));
  const targets = new Set([...pages, ...anchors, urlOf("style.css"), "data:,"]);
  assert.equal(new Set(anchors).size, anchors.length);
  const links = [
    ...pages.flatMap((url) => valuesOf("href", url).map((href) => new URL(href, url).href)),
    ...(site.search ?? []).map(({ url }) => new URL(url, pages[0]).href),
  ];
  assert.deepEqual(
    links.filter((link) => !targets.has(link)),
    [],
  );
  for (const { id } of features.flatMap(({ rules }) => rules)) {
    assert.ok(targets.has(`${urlOf("rules.html")}#${id}`), id);
  }
});

test("the book reads in a browser", async (context) => {
  const page = await withPage(context, DESKTOP);
  if (!page) return;
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("requestfailed", (request) => problems.push(request.url()));

  await context.test("from the cover, the chapters follow in reading order", async () => {
    await page.goto(urlOf("index.html"));
    for (const title of ["A first program", "A short tour"]) {
      await page.locator("a[rel=next]").press("Enter");
      await page.getByRole("heading", { level: 1, name: title }).waitFor();
    }
  });

  await context.test("search finds a rule by keyboard alone", async () => {
    await page.keyboard.press("/");
    await page.keyboard.type("resend keeps self original receiver");
    await page.keyboard.press("Enter");
    await page.waitForURL(/03-resend.html#resend-2$/);
    const top = (await page.locator("#resend-2").boundingBox())?.y ?? -1;
    assert.ok(top > 0 && top < DESKTOP.height, `the rule is at ${top}`);
  });

  await context.test("the output stands beside the program, and under it on a phone", async () => {
    await page.goto(urlOf("sample/sample.html"));
    const offsets = async () => {
      const [program, output] = await Promise.all(
        [".actions", ".claims"].map((side) => page.locator(side).first().boundingBox()),
      );
      assert.ok(program && output);
      return [Math.sign(output.x - program.x), Math.sign(output.y - program.y)];
    };
    assert.deepEqual(await offsets(), [1, 0]);
    await page.setViewportSize(PHONE);
    assert.deepEqual(await offsets(), [0, 1]);
  });

  await context.test("each scenario and each row has its verdict, and text stays text", async () => {
    assert.equal(await page.locator(".verdicts").innerText(), `mycc: expected failure Drops ${MARKUP}`);
    assert.deepEqual(await page.locator("td .badge").allInnerTexts(), ["mycc: passed", "mycc: not run"]);
    assert.equal(await page.locator("pre .string").innerText(), `"${MARKUP}"`);
    assert.equal(await page.locator("img").count(), 0);
  });

  await context.test("no page is wider than a phone", async () => {
    // One page of each chapter, and every page at the top.
    const samples = new Map(site.pages.map(({ path }) => [path.replace(/\/[^/]*$/, ""), path]));
    for (const path of samples.values()) {
      await page.goto(urlOf(path));
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), PHONE.width, path);
    }
  });

  assert.deepEqual(problems, []);
});
