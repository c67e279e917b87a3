/**
 * A clone that does not outlive its function becomes a variable of that function. It then costs no allocation, and a C
 * compiler can keep its slots in registers.
 */
import { addressOf, assignment, pointee, structRep } from "../ir/build";
import { calleesOf, calleesOfNest, entriesOf } from "../ir/call-graph";
import { components } from "../ir/components";
import type { Func, Layout, Program, Stmt, StmtOf, Variable } from "../ir/ir";
import { eachStatement } from "../ir/traverse";
import { type Fate, References, settleParameters } from "./escapes";
import type { InliningLevel } from "./inlining";
import { canBeInlined, inlined, rewriteNest, sizeOf, statementsInLoops } from "./rewriting";
import { tidyFunction } from "./tidy";
import { Usage } from "./usage";

const LARGEST_MAKER = 30;
const LARGEST_CALLER = 600;
/** A larger object would make a recursion run out of stack much sooner. */
const MOST_SLOTS = 16;

/** Only an optimisation. */
export function keepObjectsOnStack(program: Program, level: InliningLevel): void {
  const fates = new Map<Variable, Fate>();
  /** The functions that answer a new object, and keep it nowhere else. */
  const makers = new Set<Func>();
  const groups = components(entriesOf(program), calleesOfNest);
  for (const group of groups) settleParameters(group.reverse(), fates);
  for (const func of groups.flat()) {
    if (level !== "least") inlineMakers(program, func, fates, makers);
    const clones = smallClonesOf(func);
    if (clones.length === 0) continue;
    const references = new References(func, fates);
    const withFate = (fate: Fate) => clones.filter(({ target }) => references.fateOf(target) === fate);
    if (withFate("returned").length > 0 && sizeOf(func) <= LARGEST_MAKER && canBeInlined(func)) makers.add(func);
    moveToStack(program, func, withFate("stays"), references);
  }
}

/** Brings the clone in `POINT.create (x, y)` to the caller, where it may end. */
function inlineMakers(
  program: Program,
  func: Func,
  fates: ReadonlyMap<Variable, Fate>,
  makers: ReadonlySet<Func>,
): void {
  if (func.role === "entry" || ![...calleesOf(func)].some((callee) => makers.has(callee))) return;
  const references = new References(func, fates);
  let size = sizeOf(func);
  const hasChanged = rewriteNest(func, (stmt, code) => {
    if (stmt.kind !== "call" || code !== func || !makers.has(stmt.callee) || size > LARGEST_CALLER) return undefined;
    const ends = stmt.results.map((result) => (result ? references.fateOf(result) : "stays"));
    const mayBeMaker = size + sizeOf(stmt.callee) <= LARGEST_MAKER;
    if (ends.includes("escapes") || (ends.includes("returned") && !mayBeMaker)) return undefined;
    size += sizeOf(stmt.callee);
    return inlined(program, stmt.callee, stmt);
  });
  if (hasChanged) tidyFunction(func);
}

function smallClonesOf(func: Func): StmtOf<"clone">[] {
  const clones: StmtOf<"clone">[] = [];
  eachStatement(func.body, (stmt) => {
    if (stmt.kind !== "clone" || stmt.layout.prototype.isConcurrent) return;
    if (slotCountOf(stmt.layout) <= MOST_SLOTS) clones.push(stmt);
  });
  return clones;
}

/** An object of a C type may have any size. */
function slotCountOf({ fields, prototype }: Layout): number {
  if (prototype.scalar) return Infinity;
  return fields.reduce((sum, { rep }) => sum + (rep.kind === "struct" ? slotCountOf(rep.layout) : 1), 0);
}

function moveToStack(program: Program, func: Func, clones: readonly StmtOf<"clone">[], references: References): void {
  if (clones.length === 0) return;
  const usage = new Usage(func);
  const inLoops = statementsInLoops(func);
  // Each turn of a loop uses the same room. A variable with one assignment cannot still hold the last turn's object.
  const canShareRoom = ({ target }: StmtOf<"clone">) =>
    [...references.aliasesOf(target)].every((alias) => usage.isStable(alias));
  const moved = new Set<Stmt>(clones.filter((clone) => !inLoops.has(clone) || canShareRoom(clone)));
  rewriteNest(func, (stmt) => {
    if (stmt.kind !== "clone" || !moved.has(stmt)) return undefined;
    const rep = structRep(stmt.layout);
    const object: Variable = { kind: "variable", id: program.nextId(), name: "object", rep, role: "value" };
    return [
      assignment(object, pointee(stmt.source, rep), stmt.site),
      assignment(stmt.target, addressOf(object), stmt.site),
    ];
  });
}
