/**
 * Rewrites the runtime's C so that it holds all its mutants, each behind a switch. It reads no more of C than it must:
 * a test, a returned or first value, or a statement is a unit, which is written once for each change to a token in it.
 */
import { type MutantList, quoted } from "./mutant";

/** The variables that name the mutant to switch on, and the file with a byte for each that the program sets. */
export const ACTIVE_VARIABLE = "LISC_MUTANT";
export const REACHED_VARIABLE = "LISC_MUTANTS_REACHED";
export const MOST_MUTANTS = 32_768;

const DECLARATIONS = "int li_is_on(int), li_forced(int, int, int);\n";

/** For the end of a module that every program has. */
export const C_SWITCHES = `
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>
int li_is_on(int id) {
  static int is_ready, active = -1;
  static char *reached;
  if (!is_ready) {
    int saved = errno, file = getenv("${REACHED_VARIABLE}") ? open(getenv("${REACHED_VARIABLE}"), O_RDWR) : -1;
    if (getenv("${ACTIVE_VARIABLE}")) active = atoi(getenv("${ACTIVE_VARIABLE}"));
    if (file >= 0) reached = mmap(0, ${MOST_MUTANTS}, PROT_WRITE, MAP_SHARED, file, 0), close(file);
    is_ready = 1, errno = saved;
  }
  if (reached) reached[id] = 1;
  return id == active;
}
int li_forced(int id, int outcome, int value) { return value != outcome && li_is_on(id) ? outcome : value; }
`;

const TOKEN =
  /\/\*[^]*?\*\/|^#(?:.*\\\n)*.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|->|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^<>=!])=?|\S/gm;
const REPLACEMENTS = new Map(
  Object.entries({ "<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==", "&&": "||", "||": "&&" }),
);
const DECLARATION = /^\w+ (\* )*\w+ |^(const|static|struct|unsigned|extern|void) /;

interface Token {
  readonly text: string;
  readonly start: number;
}

interface Unit {
  readonly kind: "test" | "loop" | "value" | "statement";
  readonly tokens: readonly Token[];
  readonly within: string;
}

export function instrumentC(text: string, file: string, list: MutantList): string {
  const tokens = [...text.matchAll(TOKEN)]
    .map((match) => ({ text: match[0], start: match.index }))
    .filter((token) => !token.text.startsWith("/*"));
  let result = DECLARATIONS;
  let position = 0;
  for (const unit of unitsOf(tokens)) {
    const [first] = unit.tokens;
    const last = unit.tokens[unit.tokens.length - 1];
    const end = last.start + last.text.length;
    const code = text.slice(first.start, end);
    const line = text.slice(0, first.start).split("\n").length;
    const add = (change: string) => list.add(file, line, unit.within, change);
    result += text.slice(position, first.start) + switched(unit, code, add);
    position = end;
  }
  return result + text.slice(position);
}

function switched({ kind, tokens }: Unit, code: string, add: (change: string) => number): string {
  const cast = { test: "!!", loop: "!!", value: "", statement: "(void)" }[kind];
  let result = cast ? `${cast}(${code})` : code;
  tokens.forEach((token, index) => {
    const other = replacementOf(token.text, tokens[index + 1]?.text ?? "");
    if (other === undefined) return;
    const at = token.start - tokens[0].start;
    const changed = code.slice(0, at) + other + code.slice(at + token.text.length);
    const id = add(`${quoted(token.text)} becomes ${quoted(other)} in ${quoted(code)}`);
    result = `(li_is_on(${id}) ? ${cast}(${changed}) : ${result})`;
  });
  if (kind === "statement") return `(li_is_on(${add(`${quoted(code)} is dropped`)}) ? (void)0 : ${result})`;
  for (const outcome of kind === "test" ? [true, false] : kind === "loop" ? [false] : []) {
    result = `li_forced(${add(`${quoted(code)} is ${outcome}`)}, ${Number(outcome)}, ${result})`;
  }
  return result;
}

/** A 0 may be a null pointer, and pointers cannot be added, so neither `0` nor `-` is changed. */
function replacementOf(token: string, next: string): string | undefined {
  if (/^[1-9]\d*$/.test(token)) return token === "1" ? "0" : String(Number(token) + 1);
  return token === "+" && /^\d/.test(next) ? "-" : REPLACEMENTS.get(token);
}

/** Those of every function, in order. */
function unitsOf(tokens: readonly Token[]): Unit[] {
  const units: Unit[] = [];
  let within = "";

  /** The first of these tokens that is in no bracket that opens at `from` or later. */
  function next(from: number, ...wanted: string[]): number {
    let at = from;
    for (let depth = 0; depth > 0 || !wanted.includes(tokens[at].text); at++) {
      depth += Number(/^[([{]$/.test(tokens[at].text)) - Number(/^[)\]}]$/.test(tokens[at].text));
    }
    return at;
  }

  function add(kind: Unit["kind"], from: number, to: number): void {
    const own = tokens.slice(from, to);
    const isExpression = own.length > 0 && own[0].text !== "{" && !own.some(({ text }) => text.startsWith("#"));
    if (isExpression) units.push({ kind, tokens: own, within });
  }

  /** Reads a statement, or what comes before an inner one, and answers where the next starts. */
  function statement(at: number): number {
    const word = tokens[at].text;
    if (/^(#|([{};]|else|do)$)/.test(word)) return at + 1;
    if (word === "case" || word === "default") return next(at, ":") + 1;
    if (["if", "while", "switch", "for"].includes(word)) {
      const close = next(at + 2, ")");
      const start = word === "for" ? next(at + 2, ";") + 1 : at + 2;
      if (word !== "switch") add(word === "if" ? "test" : "loop", start, word === "for" ? next(start, ";") : close);
      return close + 1;
    }
    const end = next(at, ";");
    const text = tokens
      .slice(at, end + 1)
      .map((token) => token.text)
      .join(" ");
    if (word === "return") {
      add("value", at + 1, end);
    } else if (!DECLARATION.test(text)) {
      if (!/^(break|continue|\( void \)|__asm__)/.test(text)) add("statement", at, end);
    } else if (word !== "static") {
      for (let equals = next(at, "=", ";"); equals < end; equals = next(equals + 1, "=", ";")) {
        const stop = next(equals, ",", ";");
        add("value", equals + 1, stop);
        equals = stop - 1;
      }
    }
    return end + 1;
  }

  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at].text === "(") {
      within = tokens[at - 1].text;
      at = next(at + 1, ")");
    } else if (tokens[at].text === "{") {
      const end = next(at + 1, "}");
      if (tokens[at - 1].text === ")") while (at < end) at = statement(at);
      at = end;
    }
  }
  return units;
}
