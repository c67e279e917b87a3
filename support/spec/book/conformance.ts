/** conformance.html: what it means to implement this specification, and how the known implementations fare. */
import { type Content, markup } from "../../../compiler/tools/html/markup";
import type { Page } from "../../../compiler/tools/html/site";
import { FAILURE_KINDS, KIND_MEANINGS } from "../../expectations";
import { KERNEL, OUTSIDE_CORE } from "../../programs/kernel";
import { LANGUAGE_FEATURES } from "../../programs/language-features";
import type { Feature, Rule } from "../features";
import type { Run } from "../results";
import { matrixTable } from "../tables";
import { inline, table } from "./text";

export function conformancePage(features: readonly Feature[], runs: readonly Run[]): Page {
  const rules = features.filter(({ path }) => !path.startsWith("tools/")).flatMap((feature) => feature.rules);
  const body = markup`<h1>Conformance</h1>
<p>The rules bind, with the text that follows them and the <a href="grammar.html">grammar</a>. The scenarios test the
rules. If a scenario and its rule disagree, that is a fault of this book. The chapters on the tools describe
<code>lisc</code> alone, and bind no other implementation.</p>
${levels()}
${claim()}
${sources(rules)}
${runs.length > 0 && results(runs)}`;
  return { path: "conformance.html", title: "Conformance", body };
}

function levels(): Content {
  const rows = [
    [
      "core",
      "The language, less the parts below, over the small library below.",
      "`lisc spec --compiler CMD --level core`",
    ],
    ["full", "The language and the library, less the extensions.", "`lisc spec --compiler CMD`"],
    [
      "extended",
      "The same with the extensions. They name the codes and messages of `lisc`, so only its own two implementations are tested for this level.",
      "`lisc spec language library`",
    ],
  ];
  const parts = OUTSIDE_CORE.map((name) => [name, inline(LANGUAGE_FEATURES[name])]);
  const slots = Object.entries(KERNEL).map(([name, all]) => [name, markup`<code>${all.join(" ")}</code>`]);
  return markup`<h2 id="levels">Levels</h2>
${table(
  ["level", "what it asks for", "its test"],
  rows.map((row) => row.map(inline)),
)}
${table(["left out of the core", "what shows it"], parts)}
${table(["the core's library", "slots"], slots)}`;
}

function claim(): Content {
  return markup`<h2 id="claim">What a claim to conform means</h2>
<p>A claim names a level and a version of this specification. It says that the implementation, with its own library:</p>
<ul>
<li>accepts each program that the rules of that level allow, up to its stated limits, and makes it print, fail and exit as they say;</li>
<li>rejects each program that they forbid, with a message. A crash is no rejection. The wording of messages is free, and so are warnings;</li>
<li>passes every scenario of the level, with no known failure, and treats each control differently from its scenario. A control is the same program without the fault;</li>
<li>says how it makes <a href="unspecified.html#choices">the choices that are left to it</a>.</li>
</ul>
<p>An implementation with known failures does not conform. It may publish them, each with its reason, and the results
then count them apart.</p>`;
}

function sources(rules: readonly Rule[]): Content {
  const row = (name: string, meaning: string, tag: RegExp) => {
    return [name, meaning, rules.filter(({ tags }) => tags.some((each) => tag.test(each))).length];
  };
  const rows = [
    row("the reference compiler", "What Lisaac 0.39 does, where that is sane. It decides first.", /^reference$/),
    row("the manual", "The Lisaac Reference Manual. It decides where the compiler crashes or is wrong.", /^manual-/),
    row("the library", "The signature and the comment of a slot in the original library.", /^library-/),
    row("an extension", "What a user would expect, where all those are silent or refuse.", /^extension$/),
  ];
  return markup`<h2 id="sources">The sources of the rules</h2>
<p>Each rule of the language and the library names at least one. <a href="trace.html">Traceability</a> goes the other
way, from each section of the manual to its rules.</p>
${table(["source", "meaning", "rules"], rows)}`;
}

function results(runs: readonly Run[]): Content {
  const [heading, ...rows] = matrixTable(runs);
  const kinds = FAILURE_KINDS.map((kind) => markup`<dt>${kind}</dt><dd>${KIND_MEANINGS[kind]}</dd>`);
  return markup`<h2 id="results">Results</h2>
<p>How many scenarios each compiler passes, of those that were run on it. An expected failure is one that
the compiler's list of known failures explains; the reason stands beside the scenario. The kinds are counted apart:</p>
<dl>${kinds}</dl>${table(heading, rows)}`;
}
