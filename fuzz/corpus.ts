/** The programs of the language's features, as seeds for mutation. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generateMessages } from "@cucumber/gherkin";
import { IdGenerator, type Pickle, SourceMediaType } from "@cucumber/messages";
import { mainPrototype, shortPrototype, wholePrototype } from "../support/sources";
import type { Files } from "./workspace";

const FOLDER = join(__dirname, "..", "features", "language");

export function corpus(): Files[] {
  const paths = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".feature"));
  const options = { includePickles: true, newId: IdGenerator.incrementing() };
  const envelopes = paths
    .sort()
    .flatMap((path) =>
      generateMessages(
        readFileSync(join(FOLDER, path), "utf8"),
        path,
        SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN,
        options,
      ),
    );
  return envelopes.flatMap(({ pickle }) => [pickle && programOf(pickle)]).filter((files) => files !== undefined);
}

function programOf({ steps }: Pickle): Files | undefined {
  const files: Record<string, string> = {};
  const save = ({ path, text }: { path: string; text: string }) => (files[path] = text);
  const slots: string[] = [];
  let statements = "";
  let evaluated = "";
  for (const { text, argument } of steps) {
    const content = argument?.docString?.content ?? "";
    const [, name, parent] = /^the prototype (.+?)(?:, a child of (.+))?:$/.exec(text) ?? [];
    if (name) save(shortPrototype(name, content, parent));
    else if (text === "the prototype:" && /name\s*:=/.test(content)) save(wholePrototype(content));
    else if (text === "the slots:") slots.push(content);
    else if (text === "the statements:") statements += content;
    else if (text.startsWith("I evaluate")) evaluated = content || text.slice('I evaluate "'.length, -1);
    for (const { cells } of argument?.dataTable?.rows.slice(1) ?? []) evaluated += `(${cells[0]?.value}).print;\n`;
  }
  if (evaluated === "") return undefined;
  save(mainPrototype(slots, statements, evaluated));
  // A mutated external is the user's own bad C, and would rightly get as far as the C compiler.
  return Object.values(files).some((text) => text.includes("`")) ? undefined : files;
}
