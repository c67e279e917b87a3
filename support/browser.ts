/** Headless Chromium, for the tests of generated pages. */
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "node:test";
import type { AxeResults } from "axe-core";
import { chromium, type Page, type ViewportSize } from "playwright-core";

export const PHONE = { width: 375, height: 700 };
export const DESKTOP = { width: 1400, height: 900 };

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return process.env.CHROMIUM || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** A page with no network, closed when the test ends. Without a browser there is none, and the test is skipped. */
export async function withPage(context: TestContext, viewport: ViewportSize): Promise<Page | undefined> {
  const executablePath = findChromium();
  if (!executablePath) return void context.skip("Chromium is not on the path, and CHROMIUM names no other browser.");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  context.after(() => browser.close());
  return browser.newPage({ viewport, offline: true });
}

/** What axe-core finds against WCAG's level AA on the page as it is now, in the light theme and in the dark. */
export async function barriersOn(page: Page): Promise<string[]> {
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  // To preload, axe would fetch the style sheets, which a page from the disk may not.
  const options = { runOnly, resultTypes: ["violations"], preload: false };
  const found: string[] = [];
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<AxeResults>(`axe.run(${JSON.stringify(options)})`);
    found.push(...violations.map(({ id, nodes }) => `${colorScheme}: ${id} at ${nodes[0].html}`));
  }
  return found;
}
