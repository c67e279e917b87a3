/** The small faults that can be put into a source file. */
import { Diagnostics } from "../../compiler/diagnostics/diagnostic";
import { positionAt, type Span, textOf } from "../../compiler/diagnostics/source";
import { tokenize } from "../../compiler/syntax/lexer";
import type { Expression, SourceFile } from "../../compiler/syntax/tree";
import { type Region, regionsOf } from "../../compiler/tools/coverage/regions";
import { type Mutant as Named, MutantList, quoted } from "./implementation/mutant";

export interface Mutant extends Named {
  readonly span: Span;
  readonly replacement: string;
  /** The innermost one that holds the change: only a scenario that enters it can notice. */
  readonly region: Region;
}

const COMPARISONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ "<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "!=", "!=": "=", "==": "!==", "!==": "==" }),
);

/** Contracts and assertions are left alone: they check behaviour, and are not behaviour. */
export function mutantsOf(file: SourceFile): Mutant[] {
  const { source, groups } = file;
  const regions = regionsOf(file);
  const items = groups.flatMap((group) => group.items);
  const checks = [
    ...regions.filter(({ kind }) => kind === "contract"),
    ...items.map(({ expression }) => expression).filter(isAssertion),
  ];
  const list = new MutantList();
  return changesOf(file).flatMap(({ span, replacement, text, isStatement }) => {
    const holds = ({ span: outer }: { span: Span }) => outer.start <= span.start && span.end <= outer.end;
    const region = regions.findLast((each) => holds(each) && each.span.start <= span.start - Number(isStatement));
    if (!region || checks.some(holds)) return [];
    const id = list.add(source.path, positionAt(source, span.start).line, selectorOf(region) ?? "a slot", text);
    return { ...list.all[id], span, replacement, region };
  });
}

/** In the order of the text. */
function changesOf({ source, groups }: SourceFile) {
  const { tokens } = tokenize(source, new Diagnostics());
  const small = tokens.flatMap((token, index) => {
    const isStep = token.kind === "integer" && token.text === "1" && ["+", "-"].includes(tokens[index - 1].text);
    const replacement = isStep ? "0" : token.kind === "operator" && COMPARISONS.get(token.text);
    if (!replacement) return [];
    const around = isStep ? [tokens[index - 2], token] : [tokens[index - 1], tokens[index + 1]];
    const context = quoted(source.text.slice(around[0].start, around[1].end));
    const text = `${quoted(token.text)} becomes ${quoted(replacement)} in ${context}`;
    return { span: token as Span, replacement, text, isStatement: false };
  });
  const statements = groups
    .flatMap(({ items }) => items.filter(({ isResult }) => !isResult))
    .map(({ expression: { span } }) => {
      return { span, replacement: "()", text: `${quoted(textOf(span))} is dropped`, isStatement: true };
    });
  return [...statements, ...small].sort((a, b) => a.span.start - b.span.start);
}

function isAssertion(expression: Expression): boolean {
  return (
    expression.kind === "operators" &&
    expression.runs.some(({ operators }) => operators.some(({ text }) => text.includes("?")))
  );
}

export function mutatedText({ span: { source, start, end }, replacement }: Mutant): string {
  return source.text.slice(0, start) + replacement + source.text.slice(end);
}

/** The slot whose body holds a region. */
export function selectorOf({ parent, slot }: Region): string | undefined {
  return parent ? selectorOf(parent) : slot?.selector;
}
