/**
 * Puts an object's first embedded parent at the object's own address. Code that uses the parent's slots is then the
 * same for all of its children, and can be merged.
 */
import { functionsOf } from "../ir/call-graph";
import type { Expr, Field, Layout, Place, Program } from "../ir/ir";
import { eachRead, mapOperands, mapReads } from "../ir/traverse";
import { isParentSlot } from "../semantics/prototype";
import { eachInNest, rewriteNest } from "./rewriting";

export function shareParents(program: Program): void {
  const functions = functionsOf(program);
  /** For each embedded parent, how often it is named, less how often that is only the way to one of its slots. */
  const wholeUses = new Map<Field, number>();
  const count = (field: Field | undefined, change: number) =>
    field && isEmbeddedParent(field) && wholeUses.set(field, (wholeUses.get(field) ?? 0) + change);
  const note = (expr: Expr) => {
    if (expr.kind !== "field") return;
    count(expr.field, 1);
    count(holderOf(expr)?.field, -1);
  };
  for (const func of functions) {
    eachInNest(func, (stmt) => {
      eachRead(stmt, note);
      if (stmt.kind === "assign") note(stmt.place);
      if (stmt.kind === "preset") count(stmt.field, 1);
    });
  }
  // The parent will hold its child's tag, so it must never be copied, or be an object by itself.
  const bases = [...wholeUses].filter(([field, uses]) => uses === 0 && canBeBase(field)).map(([field]) => field);
  for (const field of bases.sort((a, b) => a.slot.node.span.start - b.slot.node.span.start)) {
    field.layout.base ??= field;
  }
  if (bases.length === 0) return;
  for (const func of functions) {
    rewriteNest(func, (stmt) => [
      mapReads(stmt.kind === "assign" ? { ...stmt, place: shortened(stmt.place) } : stmt, direct),
    ]);
  }
}

function isEmbeddedParent({ rep, slot }: Field): boolean {
  return rep.kind === "struct" && isParentSlot(slot.node);
}

function canBeBase({ layout, rep }: Field): boolean {
  const isFree = ({ isPinned, prototype }: Layout) => !isPinned && !prototype.scalar;
  return rep.kind === "struct" && isFree(layout) && isFree(rep.layout);
}

function holderOf({ object }: Extract<Place, { kind: "field" }>): Extract<Place, { kind: "field" }> | undefined {
  return object.kind === "address" && object.place.kind === "field" ? object.place : undefined;
}

function shortened<Item extends Expr>(expr: Item): Item | Place {
  const holder = expr.kind === "field" ? holderOf(expr) : undefined;
  if (expr.kind !== "field" || !holder || holder.field.layout.base !== holder.field) return expr;
  return shortened({ kind: "field", object: holder.object, field: expr.field });
}

function direct(expr: Expr): Expr {
  const own = expr.kind === "address" ? { ...expr, place: shortened(expr.place) } : shortened(expr);
  return mapOperands(own, direct);
}
