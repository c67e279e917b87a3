/** A folder of pages with one look, which works from the disk with no server and no network. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../project/installation";
import { type Content, type Html, markup } from "./markup";
import { replaceSite } from "./site-folder";

export interface Page {
  /** From the site's folder, with "/" between its parts. */
  readonly path: string;
  readonly title: string;
  readonly body: Content;
  /** The side bar. */
  readonly navigation?: Content;
  /** The names of those of the site's `files` that it loads, after the additions. */
  readonly loads?: readonly string[];
}

export interface SearchEntry {
  readonly title: string;
  /** From the site's folder, as `linkTo` gives it for a page at the top. It may end in a #fragment. */
  readonly url: string;
  /** Shown under the title. */
  readonly context?: string;
  /** Searched, and not shown. */
  readonly text?: string;
}

export interface Site {
  /** Heads every page, as a link to index.html. */
  readonly name: string;
  readonly pages: readonly Page[];
  /** Without it the pages have no search box, and no script. */
  readonly search?: readonly SearchEntry[];
  /** The address of a "Home" link in every page's header. */
  readonly home?: string;
  /** Style sheets and scripts by file name, which every page loads after the shared ones. */
  readonly additions?: Readonly<Record<string, string>>;
  /** Other files by their paths, which only some pages load. */
  readonly files?: Readonly<Record<string, string>>;
}

const ASSETS = join(PACKAGE_ROOT, "compiler", "tools", "html", "assets");

/** The relative link from one page to another. */
export function linkTo(from: string, to: string): string {
  return "../".repeat(from.split("/").length - 1) + to.split("/").map(encodeURIComponent).join("/");
}

/** An address as a page must write it. A relative one starts at the site's folder. */
export function addressFrom(page: string, address: string): string {
  return /^([a-z]+:|\/)/i.test(address) ? address : linkTo(page, "") + address;
}

export function readAsset(name: string): string {
  return readFileSync(join(ASSETS, name), "utf8");
}

/** The folder must be new, empty, or an earlier site. */
export function writeSite(folder: string, site: Site): void {
  const asset = (name: string) => [name, readAsset(name)] as const;
  const files = new Map([
    asset("style.css"),
    ...Object.entries({ ...site.additions, ...site.files }),
    ...site.pages.map((page) => [page.path, shell(site, page).markup] as const),
  ]);
  if (site.search) {
    files.set(...asset("search.js"));
    // A script and not JSON, which a page that is opened from the disk may not fetch.
    files.set("search-index.js", `window.searchIndex = ${JSON.stringify(site.search)};\n`);
  }
  replaceSite(folder, files);
}

function shell({ name, search, home, additions = {} }: Site, page: Page): Html {
  const { path, title, body, navigation, loads = [] } = page;
  const root = linkTo(path, "");
  const added = [...Object.keys(additions), ...loads].map((file) =>
    file.endsWith(".css")
      ? markup`<link rel="stylesheet" href="${linkTo(path, file)}">\n`
      : markup`<script defer src="${linkTo(path, file)}"></script>\n`,
  );
  const homeAddress = home !== undefined && addressFrom(path, home);
  const searchBox = markup`<div class="search" role="search">
<input type="search" id="search" placeholder="Search (press /)" aria-label="Search" autocomplete="off" data-root="${root}">
<ul id="search-results" aria-live="polite" hidden></ul>
</div>
<script defer src="${root}search-index.js"></script>
<script defer src="${root}search.js"></script>`;
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title === name ? name : `${title} · ${name}`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}style.css">
${added}</head>
<body>
<header>
${homeAddress && markup`<a class="home" href="${homeAddress}">Home</a>\n`}<a class="site-name" href="${root}index.html">${name}</a>
${search && searchBox}
</header>
<div class="layout">
<main>
${body}
</main>
${navigation !== undefined && markup`<nav aria-label="Contents">${navigation}</nav>`}
</div>
</body>
</html>
`;
}
