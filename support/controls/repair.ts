/** The control of a rejection: the same program without its fault, found by trying small edits where the fault is. */
import { type Span, textOf } from "../../compiler/diagnostics/source";
import { prototypeNameOf } from "../../compiler/project/search-path";
import { CLOSERS, OPENERS } from "../../compiler/syntax/cursor";
import type { Token } from "../../compiler/syntax/token";
import { type Examination, examine } from "../programs/examine";
import { needsOfProgram } from "../programs/needs";
import { mainOf, type Program, tokensOf, withEdit } from "../programs/program";

const VALUES = ["1", "'a'", '"a"', "TRUE", "( )", "{ }"];
/** Taking out a declaration makes faults of its uses, which are then taken out too. */
const MOST_EDITS = 3;

/**
 * Undefined if no such edit cures the program and keeps all that it uses. A control that lost its STRING would let a
 * compiler with no STRING pass for one that had seen the fault.
 */
export function repaired(program: Program): Program | undefined {
  const examination = examine(program);
  if (examination.diagnostics.length === 0) return undefined;
  const used = thingsUsedBy(program, examination);
  const missingFrom = (edited: Program, after: Examination) => {
    const kept = thingsUsedBy(edited, after);
    return [...used].filter((thing) => !kept.has(thing));
  };
  const isCure = (edited: Program) => {
    const after = examine(edited);
    return after.diagnostics.length === 0 && mainOf(edited) && missingFrom(edited, after).length === 0;
  };
  let faulty = [{ program, examination }];
  for (let count = 0; count < MOST_EDITS; count++) {
    const next: typeof faulty = [];
    for (const before of faulty) {
      for (const { edited, isRemoval } of editsOf(before.program, before.examination)) {
        const after = examine(edited);
        if (after.diagnostics.length > 0) {
          if (isRemoval) next.push({ program: edited, examination: after });
          continue;
        }
        const lost = missingFrom(edited, after);
        const whole = lost.length === 0 ? edited : naming(lost, edited, program);
        if (whole && isCure(whole)) return whole;
      }
    }
    faulty = next;
  }
  return undefined;
}

/** Its needs, and its own prototypes. */
function thingsUsedBy(program: Program, examination: Examination): Set<string> {
  const own = new Set(program.files.map(({ path }) => prototypeNameOf(path)));
  const named = examination.files.flatMap(tokensOf).filter(({ kind, text }) => kind === "prototype" && own.has(text));
  return new Set([...needsOfProgram(program, examination), ...named.map(({ text }) => text)]);
}

/** The smallest first: another value in the faulty place, then nothing there, then no statement there. */
function* editsOf(program: Program, { diagnostics, files }: Examination) {
  const { span } = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  const file = files.find(({ source }) => source === span.source);
  if (!file) return;
  const tokens = tokensOf(file);
  const place = wholeTokens(span, tokens);
  // A control must be a program that any compiler takes. So no prototype is tried in its own file, where it could
  // become its own parent, and no empty list among the values of a list.
  const prototypes = files.slice(1).flatMap((each) => (each !== file && each.header?.name.text) || []);
  const previous = tokens.findLast(({ end }) => end <= place.start);
  const values = previous?.text === "," ? VALUES.filter((value) => value !== "( )") : VALUES;
  const isMessage = previous?.kind === "punctuation" && previous.text === ".";
  const start = isMessage ? previous.start : place.start;
  const texts = isMessage ? [""] : previous?.text === "Section" ? ["Public"] : [...values, ...prototypes, ""];
  for (const text of texts) {
    yield { edited: withEdit(program, { ...place, start, source: file.source }, ` ${text} `), isRemoval: false };
  }
  for (const statement of statementsAround(place.start, tokens)) {
    yield { edited: withEdit(program, { ...statement, source: file.source }, ""), isRemoval: true };
  }
}

/** Starts `main` with the prototypes that an edit took out, each as a statement. Other things cannot be put back. */
function naming(lost: readonly string[], edited: Program, original: Program): Program | undefined {
  const text = original.files.map((file) => file.text).join("\n");
  // A generic one needs its arguments, which its header does not have.
  const spelling = (name: string) =>
    new RegExp(`(?<!name := )\\b${name}\\((?:[^()]|\\([^()]*\\))*\\)`).exec(text)?.[0] ?? name;
  const statements = lost.filter((thing) => /^[A-Z][A-Z\d_]*$/.test(thing)).map((name) => `${spelling(name)};`);
  const body = mainOf(edited)?.span;
  return body && withEdit(edited, body, `(\n${statements.join(" ")}\n${textOf(body)};\n)`);
}

type Range = Pick<Span, "start" | "end">;

function wholeTokens({ start, end }: Span, tokens: readonly Token[]): Range {
  const first = tokens.find((token) => token.start <= start && start < token.end);
  return { start: first?.start ?? start, end: Math.max(end, first?.end ?? end) };
}

/** The statement or declaration that holds a place, with its `;`, and those that hold it in turn. The file may not parse. */
function statementsAround(at: number, tokens: readonly Token[]): Range[] {
  const found: Range[] = [];
  const starts: (number | undefined)[] = [undefined];
  const close = (end: number) => {
    const start = starts.pop();
    if (start !== undefined && start <= at && at < end) found.push({ start, end });
  };
  tokens.forEach((token, index) => {
    const sign = token.kind === "punctuation" ? token.text : "";
    if (CLOSERS.includes(sign) && starts.length > 1) close(token.start);
    const isHeading = [token, tokens[index - 1]].some((each) => each?.kind === "keyword" && each.text === "Section");
    if (!isHeading) starts[starts.length - 1] ??= token.start;
    if (sign === ";") close(token.end);
    if (sign === ";" || OPENERS.includes(sign)) starts.push(undefined);
  });
  return found;
}

/** A control as a scenario writes it out. Undefined if the program has no such text. */
export function substituted(program: Program, fault: string, cure: string): Program | undefined {
  const swap = (text: string) => text.replaceAll(fault, () => cure);
  const flags = program.flags.map((flag) => (flag === fault ? cure : flag)).filter((flag) => flag !== "");
  const files = program.files.map(({ path, text }) => ({ path, text: swap(text) }));
  const isThere =
    fault !== "" && (program.flags.includes(fault) || program.files.some(({ text }) => text.includes(fault)));
  return isThere ? { ...program, files, flags } : undefined;
}
