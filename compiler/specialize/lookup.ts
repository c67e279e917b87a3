/** Lookup from an object whose prototype is known. It costs nothing, except at a parent that can change. */
import type { Span } from "../diagnostics/source";
import { lookupFor, type Use } from "../semantics/namesakes";
import { isData, type Parent, type Prototype, type Slot } from "../semantics/prototype";
import { plainType, type Type } from "../semantics/types";
import { materialize } from "./blocks";
import { type Context, emitFailure, emitIf, itemAt, type Receiver, type Value } from "./context";
import { checkNotNull, dispatch, typeFailure } from "./dispatch";
import { REFERENCE, type Stmt, type Variable, variablePlace } from "./ir";
import { masterOf } from "./objects";
import type { Program } from "./program";
import { callSlot } from "./send";
import { cellIn, type Holder, initialised } from "./storage";
import {
  C_INT,
  cellOf,
  comparison,
  contentOf,
  declared,
  hasLayout,
  integer,
  load,
  objectAt,
  store,
  zeroOf,
} from "./values";

export interface Found {
  readonly slot: Slot;
  readonly receiver: Receiver;
  readonly holder: Holder;
}

export interface Search extends Use {
  /** The parent that a resend has yet to pass. */
  readonly via?: Parent;
  /** The ancestor in which the slot must be taken, whatever hides it. */
  readonly owner?: Prototype;
  readonly resultTypes: readonly Type[];
  readonly arrive: (context: Context, found: Found) => readonly Value[];
}

/** A changeable parent that this lookup is inside. A chain of objects can lead back to it, so its code is a loop. */
interface Visit {
  readonly loop: number;
  /** The object in which lookup goes on. */
  readonly cursor: Variable;
  readonly turns: Variable;
  /** The search's `via` at that time. */
  readonly via: Parent | undefined;
}

type Visits = ReadonlyMap<Parent, Visit>;

/** No chain of parents that fits in memory is longer, unless it is a circle. */
const MOST_TURNS = 1 << 28;

export function lookUp(
  context: Context,
  receiver: Receiver,
  start: Prototype,
  written: Search,
  visits: Visits = new Map(),
): readonly Value[] {
  const { program } = context;
  let prototype = start;
  let search = written;
  let holder: Holder = () => receiver.root?.value ?? materialize(context, receiver.self);
  for (let parent = nextParent(prototype, search); parent; parent = nextParent(prototype, search)) {
    if (parent === search.via) search = { ...search, via: undefined };
    const fixed = fixedPrototype(context, parent);
    if (!fixed) return throughChangeable(context, { slot: parent, receiver, holder }, parent, search, visits);
    if (fixed !== parent.type.prototype) {
      const root = { value: masterOf(program, fixed), prototype: fixed };
      return lookUp(context, { ...receiver, root }, fixed, search, visits);
    }
    holder = holderOfParent(context, parent, holder);
    prototype = fixed;
  }
  const slot = search.via ? undefined : prototype.slots.get(search.selector);
  if (slot) return search.arrive(context, { slot, receiver, holder });
  return typeFailure(context, `${start.name} has no slot \`${search.selector}\`.`, search.resultTypes, search.span);
}

/** Undefined where the search ends. */
function nextParent(prototype: Prototype, search: Search): Parent | undefined {
  const goal = search.via?.owner ?? search.owner;
  if (!goal) return lookupFor(prototype, search)?.firstParent;
  return prototype === goal ? search.via : prototype.parentTowards(goal);
}

/** A parent that never changes is a part of its child, or else the master object of its type. */
function holderOfParent(context: Context, parent: Parent, child: Holder): Holder {
  const { program } = context;
  if (parent.type.mode !== "expanded") return () => masterOf(program, parent.type.prototype);
  return () => load(context, cellIn(itemAt(initialised(program, parent).cells, 0), child));
}

/** The prototype of a parent that is always the same one. */
function fixedPrototype({ program }: Context, parent: Parent): Prototype | undefined {
  const { assumptions, universe } = program;
  const { body } = parent.node;
  // A number or a native array is no object, so whatever its value, lookup goes on in its type.
  if (!hasLayout(parent.type.prototype)) return parent.type.prototype;
  if (!isData(parent) || assumptions.isRecoded(parent)) return undefined;
  if (parent.type.mode === "expanded") return parent.type.prototype;
  if (body?.kind !== "prototype" || body.type.name === "NULL" || assumptions.isAssigned(parent)) return undefined;
  const type = universe.resolve(body.type, { owner: parent.owner, self: plainType(parent.owner) });
  // A value of the wrong type is left to the slot's initialiser, which reports it.
  if (type.kind !== "object" || !type.prototype.inherits(parent.type.prototype)) return undefined;
  if (type.prototype === parent.type.prototype || !leadsBack(program, type.prototype, parent.owner)) {
    return type.prototype;
  }
  const members = [...new Set([parent.owner, type.prototype]), parent.owner];
  const cycle = members.map(({ name }) => name).join(" -> ");
  program.diagnostics.report("CYCLIC_INHERITANCE", body.span, `Cyclic inheritance: ${cycle}`);
  return undefined;
}

/** Do the objects that the parents start as lead from `start` to `goal`? */
function leadsBack({ universe }: Program, start: Prototype, goal: Prototype): boolean {
  const reached = new Set([start]);
  for (const owner of reached) {
    for (const { node, type } of owner.parents) {
      const first = node.body?.kind === "prototype" && node.body.type.name !== "NULL" ? node.body.type : undefined;
      const object = first ? universe.resolve(first, { owner, self: plainType(owner) }) : type;
      if (object.kind === "object") reached.add(object.prototype);
    }
  }
  return reached.has(goal);
}

function throughChangeable(
  context: Context,
  at: Found,
  parent: Parent,
  search: Search,
  visits: Visits,
): readonly Value[] {
  const { program } = context;
  const { resultTypes, span } = search;
  const object = materialize(context, itemAt(callSlot(context, at, [], [], [parent.type], span), 0));
  const visit = visits.get(parent);
  if (visit && visit.via === search.via) {
    store(context, cellOf(visit.cursor), object);
    if (program.hasChecks) countTurn(context, visit, parent, span);
    context.out.push({ kind: "repeat", loop: visit.loop });
    return resultTypes.map((type) => zeroOf(program, type));
  }
  const cursor = declared(context, "parent", REFERENCE);
  store(context, cellOf(cursor), object);
  const turns = declared(context, "turns", { kind: "scalar", scalar: C_INT });
  store(context, cellOf(turns), integer(0, C_INT));
  const body: Stmt[] = [];
  const loop = program.nextId();
  context.out.push({ kind: "loop", id: loop, body });
  const inside = { ...context, out: body };
  const current = contentOf(program, cursor);
  const deeper = new Map([...visits, [parent, { loop, cursor, turns, via: search.via }]]);
  checkNotNull(inside, current, `The parent \`${parent.node.selector}\` is NULL.`, span);
  return dispatch(inside, current, resultTypes, span, (inCase, shape) => {
    if (shape.kind !== "object") return typeFailure(inCase, "A block cannot be a parent.", resultTypes, span);
    const root = { value: objectAt(program, current.expr, shape), prototype: shape.prototype };
    return lookUp(inCase, { ...at.receiver, root }, shape.prototype, search, deeper);
  });
}

function countTurn(context: Context, { turns }: Visit, parent: Parent, span: Span): void {
  const place = variablePlace(turns);
  const operands = [place, integer(1, C_INT).expr];
  context.out.push({ kind: "assign", place, value: { kind: "operation", operator: "add", operands, scalar: C_INT } });
  emitIf(context, comparison("equal", place, integer(MOST_TURNS, C_INT).expr), (inside) =>
    emitFailure(inside, "stack", `The parent \`${parent.node.selector}\` leads back to its own object.`, span),
  );
}
