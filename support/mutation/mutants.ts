/** The small faults that can be put into a source file. */
import { Diagnostics } from "../../compiler/diagnostics/diagnostic";
import { placeOf, type Span, textOf } from "../../compiler/diagnostics/source";
import { tokenize } from "../../compiler/syntax/lexer";
import type { Expression, SourceFile } from "../../compiler/syntax/tree";
import { excerpt } from "../../compiler/tools/coverage/findings";
import { type Region, regionsOf } from "../../compiler/tools/coverage/regions";

export interface Mutant {
  readonly kind: "comparison" | "bound" | "statement";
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
  const mutants: Mutant[] = [];
  const add = (kind: Mutant["kind"], span: Span, replacement: string) => {
    const holds = ({ span: outer }: { span: Span }) => outer.start <= span.start && span.end <= outer.end;
    const region = regions.findLast(
      (each) => holds(each) && each.span.start <= span.start - Number(kind === "statement"),
    );
    if (region && !checks.some(holds)) mutants.push({ kind, span, replacement, region });
  };
  const { tokens } = tokenize(source, new Diagnostics());
  tokens.forEach((token, index) => {
    const other = token.kind === "operator" && COMPARISONS.get(token.text);
    if (other) add("comparison", token, other);
    const sign = tokens[index - 1];
    if (token.kind === "integer" && token.text === "1" && sign.kind === "operator" && ["+", "-"].includes(sign.text)) {
      add("bound", token, "0");
    }
  });
  for (const { expression, isResult } of items) if (!isResult) add("statement", expression.span, "()");
  return mutants.sort((a, b) => a.span.start - b.span.start);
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

export function showMutant({ kind, span, replacement }: Mutant): string {
  const change =
    kind === "statement"
      ? `\`${excerpt(span.source, [span.start, span.end])}\` is dropped`
      : `\`${textOf(span)}\` becomes \`${replacement}\``;
  return `${placeOf(span)}: ${change}`;
}
