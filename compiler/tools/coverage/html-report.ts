/** The report for a browser: a summary of the files, and each source coloured by exact range. */
import { plural } from "../../diagnostics/diagnostic";
import { positionAt, type Source } from "../../diagnostics/source";
import { highlight, highlightLines, type Mark } from "../html/highlight";
import { type Content, type Html, markup } from "../html/markup";
import { linkTo, type Page, type Site } from "../html/site";
import {
  excerpt,
  gapsOf,
  MEASURES,
  missingOutcome,
  percentOf,
  type Ratio,
  showPercent,
  showVector,
  totalsOf,
} from "./findings";
import { blocksByLine } from "./lines";
import { showValue } from "./logic";
import type { Coverage } from "./merge";
import type { DecisionCoverage, FileCoverage } from "./summary";

const HEADINGS = { blocks: "Blocks", decisions: "Decisions", conditions: "Conditions (MC/DC)" };

export function htmlReport({ files, runCount }: Coverage): Site {
  const taken = new Set<string>();
  const pages = files.map((coverage) => {
    // A source may lie anywhere, and its page must not.
    const stem = coverage.file.source.path
      .replace(/[^\w.]+/g, "-")
      .replace(/^[.-]+/, "")
      .slice(-120);
    const name = taken.has(stem) ? `${stem}-${taken.size}` : stem;
    taken.add(name);
    return filePage(coverage, `files/${name}.html`);
  });
  const rows = files.map((file, index) =>
    row(markup`<a href="${linkTo("index.html", pages[index].path)}">${file.file.source.path}</a>`, [file]),
  );
  const body = markup`<h1>Coverage</h1>
<p class="muted">From ${plural(runCount, "run")} and ${plural(files.length, "file")}.</p>
${summary([row(markup`<strong>All files</strong>`, files), rows])}`;
  return { name: "Coverage", pages: [{ path: "index.html", title: "Coverage", body }, ...pages] };
}

function summary(rows: Content): Html {
  const headings = [
    ...MEASURES.map((measure) => HEADINGS[measure]),
    "Dead blocks",
    "Excluded blocks",
    "Unchecked slots",
  ];
  return markup`<div class="scroll"><table class="totals">
<thead><tr><th>File</th>${headings.map((text) => markup`<th class="figure">${text}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
</table></div>`;
}

function row(name: Content, files: readonly FileCoverage[]): Html {
  const totals = totalsOf(files);
  const blocks = files.flatMap((file) => file.blocks);
  const cells = [
    ...MEASURES.map((measure) => ratio(totals[measure])),
    blocks.filter(({ isDead, isExcluded }) => isDead && !isExcluded).length,
    blocks.filter(({ isExcluded }) => isExcluded).length,
    files.flatMap((file) => file.unchecked).length,
  ];
  return markup`<tr><td>${name}</td>${cells.map((cell) => markup`<td class="figure">${cell}</td>`)}</tr>\n`;
}

function ratio(value: Ratio): Html {
  if (value.total === 0) return markup`<span class="muted">none</span>`;
  const grade = percentOf(value) === 100 ? "good" : percentOf(value) >= 75 ? "partial" : "bad";
  return markup`${value.covered}/${value.total} <span class="badge ${grade}">${showPercent(value)}</span>`;
}

function filePage(coverage: FileCoverage, path: string): Page {
  const { source } = coverage.file;
  const gaps = gapsOf(coverage).map(({ kind, range, message }) => {
    const { line } = positionAt(source, range[0]);
    const text = message.split("`").map((part, index) => (index % 2 === 1 ? markup`<code>${part}</code>` : part));
    return markup`<li><a href="#L${line}">Line ${line}</a>, ${kind}: ${text}</li>\n`;
  });
  const body = markup`<h1>${source.path}</h1>
${summary(row(source.path, [coverage]))}
${gaps.length > 0 && markup`<details open><summary>Not covered: ${plural(gaps.length, "place")}</summary><ul>${gaps}</ul></details>`}
<p class="legend"><span class="ran">ran</span> <span class="missed">compiled, never run</span>
<span class="dead">dead code</span> <span class="excluded">excluded</span>
<span class="one-sided">an outcome or a pair is missing</span></p>
<div class="scroll"><table class="listing">
<thead><tr><th class="figure">Line</th><th class="figure">Runs</th><th>Source</th></tr></thead>
<tbody>${listing(coverage)}</tbody>
</table></div>`;
  return { path, title: source.path, body };
}

function marksOf({ blocks, decisions }: FileCoverage): Mark[] {
  const marks = blocks.map(({ region: { span }, count, isDead, isExcluded }): Mark => {
    const { start, end } = span;
    if (isExcluded) return { start, end, className: "excluded", title: "Excluded by a comment" };
    if (count > 0) return { start, end, className: "ran", title: `Ran ${plural(count, "time")}` };
    return { start, end, className: isDead ? "dead" : "missed", title: isDead ? "Dead code" : "Never run" };
  });
  for (const decision of decisions.filter(({ vectors }) => vectors.length > 0)) {
    const isSingle = decision.conditions.length === 1;
    for (const [index, { range, pair }] of decision.conditions.entries()) {
      // One that was always skipped keeps the colour of code that never ran.
      if (!pair?.missing.length || decision.vectors.every(({ values }) => values[index] === undefined)) continue;
      const title = isSingle
        ? `It was ${missingOutcome(decision)}`
        : `Needs ${pair.missing.map(showVector).join(" and ")}`;
      marks.push({ start: range[0], end: range[1], className: "one-sided", title });
    }
  }
  return marks;
}

function listing(coverage: FileCoverage): Html[] {
  const { source } = coverage.file;
  const blocks = blocksByLine(coverage);
  const notes = new Map<number, Html[]>();
  const note = (offset: number, content: Html) => {
    const { line } = positionAt(source, offset);
    notes.set(line, [...(notes.get(line) ?? []), content]);
  };
  for (const decision of coverage.decisions) {
    if (decision.conditions.length > 1 && decision.vectors.length > 0) {
      note(decision.range[1], truthTable(source, decision));
    }
  }
  const unchecked = new Set(coverage.unchecked.map(({ slot }) => slot && positionAt(source, slot.nameSpan.start).line));
  return highlightLines(source.text.replace(/\n$/, ""), { marks: marksOf(coverage) }).map((code, index) => {
    const line = index + 1;
    const block = blocks.get(line);
    const badge = unchecked.has(line) && markup` <span class="badge">no contract</span>`;
    return markup`<tr id="L${line}"><td class="figure"><a href="#L${line}">${line}</a></td><td class="figure">${block?.isDead ? "dead" : block?.count}</td><td><code>${code}</code>${badge}${notes.get(line)}</td></tr>\n`;
  });
}

function truthTable(source: Source, { conditions, vectors }: DecisionCoverage): Html {
  const counted = conditions.filter(({ pair }) => pair).length;
  const shown = conditions.filter(({ pair }) => pair?.missing.length === 0).length;
  const seen = vectors.map(
    (vector) =>
      markup`<tr>${[...vector.values, vector.outcome].map((value) => markup`<td>${showValue(value)}</td>`)}<td class="figure">${vector.count}</td></tr>`,
  );
  const pairs = conditions.map(({ range, pair }, index) => {
    const cells = pair?.vectors.map(
      (vector) =>
        markup`<td><code>${showVector(vector)}</code> ${pair.missing.includes(vector) && markup`<span class="badge bad">missing</span>`}</td>`,
    );
    return markup`<tr><td>C${index + 1}</td><td><code>${highlight(excerpt(source, range))}</code></td>${cells ?? markup`<td colspan="2">None is possible</td>`}</tr>`;
  });
  return markup`<details class="card"${shown < counted && markup` open`}><summary>MC/DC: ${shown}/${counted} conditions</summary>
<table><thead><tr><th colspan="2">Condition</th><th colspan="2">The pair that shows its effect</th></tr></thead><tbody>${pairs}</tbody></table>
<table><thead><tr>${conditions.map((_, index) => markup`<th>C${index + 1}</th>`)}<th>Outcome</th><th class="figure">Times</th></tr></thead><tbody>${seen}</tbody></table>
</details>`;
}
