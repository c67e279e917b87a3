/** Headless Chromium, for the tests of generated pages. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "node:test";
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
