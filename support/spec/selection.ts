/** From the paths, lines and rule ids on a command line to what Cucumber is asked to run. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { causeOf, Failure } from "../../compiler/diagnostics/failure";
import { readableText } from "../../compiler/diagnostics/source";
import { didYouMean } from "../../compiler/diagnostics/suggest";
import { PACKAGE_ROOT } from "../../compiler/project/installation";
import { FEATURES_FOLDER } from "../scenario";
import { FEATURE_ENDING, featureFilesAt, readFeature, RULE_ID, scenariosOf, specPathOf } from "./features";

export interface Selection {
  readonly files: readonly { readonly path: string; readonly line?: number }[];
  readonly rules: readonly string[];
  /** If present, only the scenarios with these keys. */
  readonly keys?: ReadonlySet<string>;
}

function textOf(path: string): string {
  try {
    return readableText(readFileSync(path));
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** A path is looked for from the current folder, then in the package. With none, the whole specification is meant. */
export function select(operands: readonly string[], cwd: string): Selection {
  const isRule = (word: string) => RULE_ID.test(word.replace(/^@/, "")) && !existsSync(resolve(cwd, word));
  const rules = operands.filter(isRule).map((word) => word.replace(/^@/, ""));
  const paths = operands.filter((word) => !isRule(word));
  const files = (paths.length > 0 ? paths : [FEATURES_FOLDER]).flatMap((operand) => filesNamedBy(operand, cwd));
  if (rules.length === 0) return { files, rules };
  // Looking at the text spares a run of one rule from parsing every feature.
  const tags = files.map(({ path }) => tagsIn(path));
  const missing = rules.find((rule) => !tags.flat().includes(rule));
  if (missing) throw new Failure(whyMissing(missing, paths, tags.flat()));
  return { files: files.filter((_, index) => rules.some((rule) => tags[index].includes(rule))), rules };
}

const DOC_STRING = /^[ \t]*("""|```)[^]*?^[ \t]*\1/gm;

/** What a step only quotes is no tag. */
function tagsIn(path: string): string[] {
  const tagLines =
    textOf(path)
      .replace(DOC_STRING, "")
      .match(/^\s*@.*/gm) ?? [];
  return [...tagLines.join(" ").matchAll(/@([\w-]+)/g)].map(([, tag]) => tag);
}

function whyMissing(rule: string, paths: readonly string[], known: readonly string[]): string {
  const home = paths.length > 0 && featureFilesAt(FEATURES_FOLDER).find((file) => tagsIn(file).includes(rule));
  if (!home) return `there is no rule ${rule}${didYouMean(rule, known)}`;
  return (
    `the rule ${rule} is in ${specPathOf(home)}, not in ${paths.join(" or ")}; ` +
    "paths say where rules are looked for, so run the rule and the paths one after the other"
  );
}

function filesNamedBy(operand: string, cwd: string): Selection["files"] {
  const [, written, line] = /^([^]*?)(?::(\d+))?$/.exec(operand) ?? [];
  const path = [cwd, FEATURES_FOLDER, PACKAGE_ROOT].map((folder) => resolve(folder, written)).find(existsSync);
  if (!path) {
    const hint = operand.startsWith("@") ? `; for a tag, write --tags ${operand}` : "";
    throw new Failure(`${written} is not a feature, a folder or a rule id${hint}`);
  }
  const files = featureFilesAt(path);
  if (!files.some((file) => FEATURE_ENDING.test(file))) throw new Failure(`there is no .feature file in ${written}`);
  if (line && files[0] !== path) throw new Failure(`${written} is a folder, so it has no line ${line}`);
  return files.map((file) => ({ path: file, line: line ? scenarioLine(file, Number(line)) : undefined }));
}

/** Cucumber wants the very line of a scenario or of an example. Any line inside one will do here. */
function scenarioLine(file: string, line: number): number {
  const { node, cases } = readFeature(file);
  if (!node || cases.some((one) => one.line === line)) return line;
  return scenariosOf(node).findLast(({ location }) => location.line <= line)?.location.line ?? line;
}

/**
 * Gherkin reads only `.feature` files in UTF-8 with LF or CRLF, so one that was saved otherwise is run from a copy in
 * `scratch`. `originals` leads from the name of each copy back to the user's file.
 */
export function cucumberPaths({ files }: Selection, cwd: string, scratch: string) {
  const originals = new Map<string, string>();
  const paths = files.flatMap(({ path, line }) => {
    const text = textOf(path);
    const isPlain = path.endsWith(".feature") && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text;
    const readable = isPlain ? path : join(scratch, "features", specPathOf(relative(cwd, path)));
    const name = relative(cwd, readable);
    if (!isPlain) {
      mkdirSync(dirname(readable), { recursive: true });
      writeFileSync(readable, text);
      originals.set(name, relative(cwd, path));
    }
    // Cucumber finds the file by the pattern, but applies a line only to the name as it is written.
    return line ? [literalGlob(name), `${name}:${line}`] : [literalGlob(name)];
  });
  return { paths, originals };
}

/** The same data, with the user's files named in place of their copies. */
export function namingOriginals<Data>(data: Data, originals: ReadonlyMap<string, string>): Data {
  if (originals.size === 0) return data;
  const renamed = (text: string) => [...originals].reduce((sofar, [copy, path]) => sofar.split(copy).join(path), text);
  return JSON.parse(JSON.stringify(data), (_, value) => (typeof value === "string" ? renamed(value) : value)) as Data;
}

/**
 * Cucumber takes every path as a pattern, and a name that starts with `@` as a list of paths. Its patterns cannot quote
 * a brace or a backslash, so any character stands for those.
 */
export function literalGlob(path: string): string {
  return path.replace(/[?*()[\]@]/g, "[$&]").replace(/[{\\]/g, "?");
}
