/** The pages that list things: the clusters, each cluster's prototypes, and all prototypes by name. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readSource } from "../../project/search-path";
import { type Content, Html, markup } from "../html/markup";
import { linkTo, type Page } from "../html/site";
import { commentsOf } from "../interface/comments";
import { byText } from "../order";
import type { Atlas, Subject } from "./atlas";
import { clusterPage } from "./clusters";
import { firstSentence, inline, type Names, NO_NAMES, prose } from "./prose";
import type { PageOptions } from "./prototype-page";

interface Cluster {
  readonly name: string;
  readonly page: string;
  readonly subjects: readonly Subject[];
  /** The lines of its cluster.txt, or the body of its cluster.html. */
  readonly description: readonly string[] | Html;
}

const BY_CLUSTER = "index.html";
const BY_NAME = "prototypes.html";

export class Indexes {
  readonly clusters: readonly Cluster[];

  constructor(
    private readonly atlas: Atlas,
    private readonly wiki: PageOptions["wiki"],
  ) {
    const { clusters, cwd } = atlas.scope;
    const folders = new Set(atlas.listed.flatMap(({ folder }) => clusters.lineOf(folder)));
    this.clusters = [...folders]
      .map((folder) => ({
        name: clusters.nameOf(folder),
        page: clusterPage(clusters.nameOf(folder)),
        subjects: atlas.listed.filter((subject) => subject.folder === folder),
        description: descriptionIn(folder, cwd),
      }))
      .sort(byText(({ name }) => `${name}/`));
  }

  pages(title: string): Page[] {
    const { listed } = this.atlas;
    const page = (path: string, heading: string, content: Content, cluster?: string): Page => ({
      path,
      title: heading,
      body: markup`<h1>${heading}</h1>\n${content}`,
      navigation: this.navigation(path, cluster),
    });
    return [
      page(BY_CLUSTER, title, this.clusterTable(BY_CLUSTER, this.clusters)),
      page(BY_NAME, "All prototypes", this.prototypeTable(BY_NAME, listed, true)),
      ...this.clusters.map((cluster) => page(cluster.page, cluster.name, this.clusterBody(cluster), cluster.name)),
    ];
  }

  /** Every cluster, with the prototypes of the present one. */
  navigation(from: string, present?: string): Html {
    const item = (page: string, text: string, inner?: Content) =>
      markup`<li><a href="${linkTo(from, page)}"${page === from && markup` aria-current="page"`}>${text}</a>${inner}</li>\n`;
    const clusters = this.clusters.map(({ name, page, subjects }) => {
      const prototypes = name === present ? subjects.map((each) => item(each.page, each.prototype.baseName)) : [];
      return item(page, name, prototypes.length > 0 && markup`<ul>\n${prototypes}</ul>`);
    });
    return markup`<ul>\n${item(BY_CLUSTER, "Overview")}${item(BY_NAME, "All prototypes")}</ul>
<h2>Clusters</h2>
<ul>\n${clusters}</ul>`;
  }

  summaryOf({ description }: Cluster): string {
    return firstSentence(description instanceof Html ? textOfHtml(description).split("\n") : description);
  }

  private clusterBody({ name, page, subjects, description }: Cluster): Content {
    const below = this.clusters.filter((other) => other.name.startsWith(`${name}/`));
    return [
      description instanceof Html ? description : prose(description, this.names(page, subjects)),
      below.length > 0 && markup`<h2>Clusters</h2>\n${this.clusterTable(page, below)}`,
      subjects.length > 0 && markup`<h2>Prototypes</h2>\n${this.prototypeTable(page, subjects, false)}`,
    ];
  }

  private clusterTable(from: string, clusters: readonly Cluster[]): Html {
    const rows = clusters.map((cluster) => {
      const summary = inline(this.summaryOf(cluster), this.names(from, cluster.subjects));
      return row(markup`<a href="${linkTo(from, cluster.page)}">${cluster.name}</a>`, summary);
    });
    return markup`<table class="summary">\n${rows}</table>\n`;
  }

  private prototypeTable(from: string, subjects: readonly Subject[], namesClusters: boolean): Html {
    const rows = subjects.map((subject) => {
      const { prototype, page, cluster } = subject;
      const summary = inline(firstSentence(commentsOf(prototype.file).header.lines), this.names(from, [subject]));
      const place = namesClusters && markup` <small class="muted">${cluster}</small>`;
      return row(markup`<a href="${linkTo(from, page)}"><code>${prototype.name}</code></a>`, [summary, place]);
    });
    return markup`<table class="summary">\n${rows}</table>\n`;
  }

  /** A name means what it does beside these prototypes, or else the first listed prototype that has it. */
  private names(from: string, near: readonly Subject[]): Names {
    const prototype = (name: string) => {
      const [subject] = near.length > 0 ? near : this.atlas.listed.filter((each) => each.prototype.baseName === name);
      const file = name.length > 1 ? subject?.workspace.universe.load(name) : undefined;
      return file && this.atlas.link(from, file.source, subject.workspace);
    };
    return { ...NO_NAMES, prototype, wiki: (title) => this.wiki(from, title) };
  }
}

function row(name: Html, summary: Content): Html {
  return markup`<tr><td>${name}</td><td>${summary}</td></tr>\n`;
}

function descriptionIn(folder: string, cwd: string): Cluster["description"] {
  const read = (name: string) =>
    existsSync(join(folder, name)) ? readSource(join(folder, name), cwd).text : undefined;
  const page = read("cluster.html");
  if (page === undefined) return read("cluster.txt")?.split("\n") ?? [];
  const afterStart = page.split(/<body[^<>]*>/i).at(-1) ?? "";
  return new Html(afterStart.split(/<\/body>/i)[0]);
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", nbsp: " " };

/** Only for a summary, which is escaped again. A heading is no sentence, so it is dropped. */
function textOfHtml({ markup: page }: Html): string {
  return page
    .replace(/<(h[1-6]|script|style)\b[^]*?<\/\1>/gi, "")
    .replace(/<\/p>/gi, "\n\n")
    .replace(/<[^<>]*>/g, "")
    .replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => ENTITIES[name]);
}
