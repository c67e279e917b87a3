/**
 * The C files of a large program, which are compiled at once and cached apart. A function's file depends only on its
 * slot's name, so an edit changes few files, and a message is in the same one as the methods that answer it.
 */
import { calleesOf } from "../ir/call-graph";
import type { Func, Global, Stmt } from "../ir/ir";
import { eachRead, eachStatement } from "../ir/traverse";

/** Of one file, about: fewer would cost more in starting the C compiler than they save. */
const STATEMENTS_IN_A_PART = 2500;
const FEWEST_PARTS = 4;
const MOST_PARTS = 64;

export interface Part {
  /** Those that it defines, each after the ones that it calls. */
  readonly functions: readonly Func[];
  /** Those of other files that it calls. */
  readonly imports: readonly Func[];
  readonly globals: readonly Global[];
}

export class Parts {
  /** The first holds the static data and all of the user's C. */
  readonly all: readonly Part[];
  private readonly homes = new Map<Func, number>();
  private readonly shared = new Set<Func>();

  /** A function that `isCopied` is defined in every file that calls it, so that the C compiler can inline it. */
  constructor(
    order: readonly Func[],
    count: number,
    isCopied: (func: Func) => boolean,
    needsFirst: (stmt: Stmt) => boolean,
  ) {
    for (const func of order) {
      let isFirst = func.role === "entry";
      eachStatement(func.body, (stmt) => (isFirst ||= needsFirst(stmt)));
      if (isFirst || !isCopied(func)) {
        this.homes.set(func, isFirst ? 0 : hashOf(func.name.replace(/^\S*[. ]/, "")) % count);
      }
    }
    this.all = Array.from({ length: count }, (_, index) => this.partOf(order, index));
  }

  /** Copied functions have the last number, which is no file's. */
  homeOf(func: Func): number {
    return this.homes.get(func) ?? this.all.length;
  }

  /** Does another file than its own call it? */
  isShared(func: Func): boolean {
    return this.shared.has(func);
  }

  private partOf(order: readonly Func[], index: number): Part {
    const defined = new Set(order.filter((func) => this.homes.get(func) === index));
    const imports = new Set<Func>();
    const globals = new Set<Global>();
    // The set grows as it is walked.
    for (const func of defined) {
      const named = calleesOf(func);
      eachStatement(func.body, (stmt) => {
        if (stmt.kind === "close" && stmt.closure.code) named.add(stmt.closure.code);
        if (stmt.kind === "assign" && stmt.place.kind === "global") globals.add(stmt.place);
        eachRead(stmt, (expr) => expr.kind === "global" && globals.add(expr));
      });
      for (const other of named) ((this.homes.get(other) ?? index) === index ? defined : imports).add(other);
    }
    for (const func of imports) this.shared.add(func);
    return { functions: order.filter((func) => defined.has(func)), imports: [...imports], globals: [...globals] };
  }
}

/** A power of two, so that it seldom changes as the program grows. 1 if the program is small, or must stay whole. */
export function partCountFor(order: readonly Func[], mustBeWhole: boolean): number {
  let size = 0;
  for (const func of order) eachStatement(func.body, ({ kind }) => (size += Number(kind !== "declare")));
  const count = Math.min(2 ** Math.floor(Math.log2(size / STATEMENTS_IN_A_PART)), MOST_PARTS);
  return count < FEWEST_PARTS || mustBeWhole ? 1 : count;
}

function hashOf(text: string): number {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0;
  return hash % 65521;
}
