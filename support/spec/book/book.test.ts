import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { writeSite } from "../../../compiler/tools/html/site";
import { barriersOn, DESKTOP, PHONE, withPage } from "../../browser";
import { FEATURES_FOLDER } from "../../scenario";
import { Scratch } from "../../scratch";
import { mainPrototype, shortPrototype } from "../../sources";
import { readGrammar } from "../ebnf/notation";
import { parseFeature, readSpecification } from "../features";
import { book } from "./book";
import { Glossary } from "./glossary";
import { rulesOfProduction } from "./grammar-page";
import { type ParsedFeature, passagesOf } from "./passages";
import { RULE_REFERENCE } from "./prose";

/** Looks at every page, where a usual run looks at a sample. */
const IS_THOROUGH = process.env.BOOK_TEST === "all";
const RESEND = "language/08-inheritance/03-resend.html";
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
  const targets = new Set([...pages, ...anchors, ...["style.css", "book.css", "doc.css"].map(urlOf), "data:,"]);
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

test("prose refers only to rules that exist, and defines each term once", () => {
  const ids = new Set(features.flatMap(({ rules }) => rules).map(({ id }) => id));
  const passages = passagesOf(features.filter((feature): feature is ParsedFeature => feature.node !== undefined));
  const texts = [...passages.map(({ text }) => text), readFileSync(join(FEATURES_FOLDER, "grammar.ebnf"), "utf8")];
  const cited = texts.flatMap((text) => [...text.matchAll(RULE_REFERENCE)].map(([, id]) => id));
  assert.deepEqual(
    cited.filter((id) => !ids.has(id)),
    [],
  );
  const names = new Glossary(passages).terms.map(({ name }) => name);
  assert.deepEqual(names, [...new Set(names)]);
  assert.ok(names.includes("resend") && names.includes("Expanded"), names.join());
});

test("each production of the grammar has a rule", () => {
  const grammar = readGrammar();
  const lacking = [...grammar.productions.values()].filter((each) => rulesOfProduction(each, grammar).length === 0);
  assert.deepEqual(lacking, []);
});

test("the tables and lists that are gathered hold what their sources say", () => {
  const textOf = (path: string) => readFileSync(join(scratch.path, path), "utf8").replace(/<[^>]*>/g, " ");
  assert.match(textOf("language/04-messages/02-operators.html"), /120\sRight +\*\* /);
  assert.match(textOf("language/09-types/04-integers.html"), /INTEGER_64 +INTEGER +\n/);
  assert.match(
    textOf("prototypes/library/strings/ABSTRACT_STRING.html"),
    /Require[^]*A forward search for a character/,
  );
  const unspecified = textOf("unspecified.html");
  for (const part of [
    /order in which a HASHED_SET/,
    /The order of the files/,
    /256 +Lists, blocks/,
    /shows a boolean as 1/,
  ]) {
    assert.match(unspecified, part);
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
    await page.waitForLoadState();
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

  await context.test("a placeholder is not coloured as Lisaac", async () => {
    assert.deepEqual(await page.locator("pre .placeholder").allInnerTexts(), ["<n>", "<n>"]);
    assert.equal(await page.locator(".placeholder *").count(), 0);
  });

  await context.test("each scenario and each row has its verdict, and text stays text", async () => {
    assert.equal(await page.locator(".verdicts").innerText(), `mycc: expected failure Drops ${MARKUP}`);
    assert.deepEqual(await page.locator("td .badge").allInnerTexts(), ["mycc: passed", "mycc: not run"]);
    assert.equal(await page.locator("pre .string").innerText(), `"${MARKUP}"`);
    assert.equal(await page.locator("img").count(), 0);
  });

  await context.test("a term leads to the glossary, and the glossary to the definition", async () => {
    await page.goto(urlOf("language/08-inheritance/05-dynamic-parents.html"));
    await page.locator("a.term", { hasText: /^parent$/ }).click();
    await page.locator("dt:target + dd > a").last().click();
    assert.equal(await page.locator("dfn:target").innerText(), "parents");
  });

  await context.test("no page is wider than a phone, and at 1280 pixels no code or table is cut off", async () => {
    // One page of each chapter, and every page at the top.
    const chapterOf = (path: string) => (IS_THOROUGH ? path : path.replace(/^(prototypes)\/.*|\/[^/]*$/, "$1"));
    const samples = new Map(site.pages.map(({ path }) => [chapterOf(path), path]));
    const cutOff = `[document.documentElement, ...document.querySelectorAll("pre, .scroll")]
      .filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.innerText.slice(0, 80))`;
    for (const path of [...samples.values(), RESEND]) {
      await page.goto(urlOf(path));
      await page.setViewportSize(PHONE);
      assert.equal(await page.evaluate("document.documentElement.scrollWidth"), PHONE.width, path);
      await page.setViewportSize({ width: 1280, height: 800 });
      assert.deepEqual(await page.evaluate(cutOff), [], path);
    }
  });

  await context.test("the pages pass the checks of WCAG AA, light and dark", async () => {
    const few = [
      "index.html",
      RESEND,
      "sample/sample.html",
      "unspecified.html",
      "prototypes/library/collections/ARRAYED.html",
    ];
    for (const path of IS_THOROUGH ? site.pages.map(({ path }) => path) : few) {
      await page.goto(urlOf(path));
      assert.deepEqual(await barriersOn(page), [], path);
    }
  });

  await context.test("on paper there is only the text, dark on light", async () => {
    await page.goto(urlOf(RESEND));
    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    assert.equal(await page.locator("nav:visible, header:visible, button:visible").count(), 0);
    assert.equal(await page.evaluate("getComputedStyle(document.body).backgroundColor"), "rgb(255, 255, 255)");
  });

  assert.deepEqual(problems, []);
});

test("programs run in a browser", async (context) => {
  const page = await withPage(context, DESKTOP);
  if (!page) return;
  const problems: string[] = [];
  const loaded: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => loaded.push(request.url()));
  const status = (text: string | RegExp) => page.getByRole("status").getByText(text).waitFor();
  const press = (name: string) => page.getByRole("button", { name, exact: true }).first().click();
  const output = () => page.locator(".trial .output").innerText();
  const write = (path: string, text: string) => page.getByRole("textbox", { name: path }).fill(text);
  const run = async (statements: string) => {
    await write("main.li", mainPrototype([], "", statements).text);
    await press("Run");
  };

  await context.test("Try it loads the editor only when it is pressed, and runs the scenario", async () => {
    await page.goto(urlOf(RESEND));
    assert.ok(!loaded.some((url) => url.includes("/try/")));
    await page.locator("#resend-3-the-parent-in-a-local .try").click();
    await status("It ends with exit code 0.");
    const claimed = await page.locator("#resend-3-the-parent-in-a-local .claims pre").innerText();
    assert.equal((await output()).trimEnd(), claimed);
  });

  await context.test("a changed program prints its new output, which stays text", async () => {
    await run(`"é${MARKUP}".print`);
    await status("It ends with exit code 0.");
    assert.equal(await output(), `é${MARKUP}`);
    assert.equal(await page.locator("main img:not(.cm-widgetBuffer)").count(), 0);
  });

  await context.test("an error and a failure are marked at their places", async () => {
    await run("1.fly");
    await status("It is rejected with the semantic error UNKNOWN_SLOT.");
    assert.equal(await page.locator(".cm-lintRange-error").innerText(), "fly");
    assert.match(await page.locator(".trial .messages").innerText(), /^main.li:8:3: error\[UNKNOWN_SLOT\]/);
    assert.deepEqual(await barriersOn(page), []);
    await run("+ nothing:STRING; nothing.count.print");
    await status("It fails: null.");
    assert.equal(await page.locator(".cm-lintRange-error").innerText(), "count");
  });

  await context.test("the page answers during an endless loop, which the reader can stop", async () => {
    await run('"started".print; {}.endless_loop');
    await page.locator(".trial .output").getByText("started").waitFor();
    await press("Stop");
    await status("You stopped it.");
    assert.equal(await output(), "started");
  });

  await context.test("each row of an outline has a program of its own", async () => {
    await page.goto(urlOf("sample/sample.html"));
    await page.locator("td .try").last().click();
    await status("It ends with exit code 0.");
    assert.equal(await output(), "2");
  });

  await context.test("the playground keeps its program in the address, and shows its C and its scenario", async () => {
    await page.goto(urlOf("playground.html"));
    await page.getByLabel("Another prototype").fill("DOG");
    await press("Add");
    await write("dog.li", shortPrototype("DOG", '- speak <- "wöof".print;').text);
    await run("DOG.speak");
    await press("Copy the address");
    const address = page.url();
    await page.goto("about:blank");
    await page.goto(address);
    await press("Copy as a scenario");
    await status(/^The scenario/);
    assert.equal(await output(), "wöof");
    assert.match(await page.locator(".as-scenario").innerText(), /And a file "dog.li":[^]*Then it prints "wöof"/);
    assert.match((await page.locator(".c").textContent()) ?? "", /"w\\303\\266of"/);
    assert.deepEqual(await barriersOn(page), []);
    await page.goto("about:blank");
    await page.goto(address.slice(0, -40));
    await status(/may have been cut short/);
  });

  assert.deepEqual(problems, []);
  assert.deepEqual(
    loaded.filter((url) => !/^(file|blob|data):/.test(url)),
    [],
  );
});
