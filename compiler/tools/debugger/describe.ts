/** For each type, a C function that tells the debugger what a variable of that type holds. */
import { addressOf, NULL, number, operation, REFERENCE, repOfPlace } from "../../ir/build";
import type { Expr, Global, Items, Place, Rep } from "../../ir/ir";
import { type Context, emitIf, emitRuntimeCall, itemAt, type Runtime } from "../../lower/context";
import { dispatch } from "../../lower/dispatch";
import type { Lowering } from "../../lower/lowering";
import { Memo } from "../../lower/memo";
import { type Holder, masterOf, placeIn, storageOf } from "../../lower/storage";
import { computed, emitAssignment, load, newVariable, repOf } from "../../lower/values";
import { isData, isParent, type Prototype, type Slot } from "../../semantics/prototype";
import { signatureOf } from "../../semantics/signature";
import { exactType, hasUnknown, isBlock, type ObjectType, showType, type Type } from "../../semantics/types";

const LITERAL_KINDS = ["integer", "real", "character", "string", "prototype"];

export function text(content: string): Expr {
  return { kind: "text", bytes: Buffer.from(content).toString("latin1") };
}

export function callDebugger(context: Context, name: string, ...args: (string | Expr)[]): void {
  emitRuntimeCall(context, `li_sedb_${name}`, args);
}

export class Describers {
  private readonly made = new Memo<string, Expr>();
  /** For each type, a variable that is never read. Storing in it tells flow what the describer can meet. */
  private readonly sinks = new Memo<string, Global>();

  constructor(private readonly lowering: Lowering) {}

  /** The arguments by which the debugger knows a place: its name, its describer and its address. */
  reference(context: Context, name: string, type: Type, place: Place): Expr[] {
    const { lowering } = this;
    const rep = repOf(lowering, type);
    const key = `${rep.kind} ${showType(type)}`;
    const sink = this.sinks.get(key, () => lowering.newGlobal("shown", REFERENCE));
    if (repOfPlace(place).kind === "reference") emitAssignment(context, sink, place);
    return [text(name), this.describer(context, key, type, sink), addressOf(place)];
  }

  private describer({ frame: { method, self } }: Context, key: string, type: Type, items: Items | Global): Expr {
    const { lowering } = this;
    return this.made.get(key, () => {
      const address = newVariable(lowering, "address", REFERENCE);
      const head = { name: "describe", role: "entry", span: method.span, parameters: [address], results: [] } as const;
      let isReady = false;
      const func = lowering.newFunction(head, () => {
        const context = lowering.start(func, { method, self, args: [], role: "made up" });
        const rep = repOf(lowering, type);
        const array = computed(
          context,
          { kind: "cast", from: REFERENCE, to: arrayOf(rep), value: address },
          arrayOf(rep),
        );
        if (isReady) {
          this.describe(
            context,
            type,
            load(context, { kind: "element", array: array.expr, index: number(0), rep, items }),
          );
        }
        return context.out;
      });
      // By then the program's own code has said which slots exist.
      lowering.atRest.push((demands) => {
        isReady = true;
        demands.revisit(func);
      });
      return { kind: "function", func };
    });
  }

  private describe(context: Context, type: Type, value: Runtime): void {
    const { expr, rep } = value;
    if (type.kind === "object" && rep.kind === "scalar") return describeScalar(context, type, expr);
    if (value.exact) return this.describeObject(context, value.exact.prototype, value);
    emitIf(context, operation("not_equal", expr, NULL), (inside) => {
      const element = type.kind === "object" && type.prototype.nativeElement;
      if (element && rep.kind === "array") {
        const items = this.describer(inside, `items ${showType(type)}`, element, this.lowering.itemsOf(type.prototype));
        return callDebugger(inside, "array", text(showType(type)), expr, { kind: "size", rep: rep.element }, items);
      }
      if (isBlock(type)) return callDebugger(inside, "object", text("BLOCK"), expr);
      const { span } = context.frame.method;
      const question = {
        key: "describe",
        name: "describe",
        origin: span,
        span,
        subject: value,
        operands: [],
        resultTypes: [],
      };
      dispatch(inside, question, (inCase, shape, { subject }) => {
        if (shape.kind === "object") this.describeObject(inCase, shape.prototype, subject);
        return [];
      });
    });
  }

  private describeObject(context: Context, prototype: Prototype, object: Runtime): void {
    callDebugger(context, "object", text(prototype.name), object.expr);
    const cells = new Map<string, [Type, Place]>();
    this.collect(context, prototype, () => object, cells, new Set());
    for (const [name, [type, cell]] of cells) {
      callDebugger(context, "slot", ...this.reference(context, name, type, cell));
    }
    const storage = cells.get("storage")?.[1];
    const count = cells.get("count")?.[1];
    if (storage && count && prototype.hasAncestorNamed("ABSTRACT_STRING")) {
      callDebugger(context, "text", storage, count);
    }
  }

  /** The data slots that lookup finds from this prototype, through the parents that are embedded or never change. */
  private collect(
    context: Context,
    prototype: Prototype,
    holder: Holder,
    cells: Map<string, [Type, Place]>,
    hidden: Set<string>,
  ): void {
    const { lowering } = this;
    const { parents } = prototype;
    for (const [name, slot] of prototype.slots) {
      if (!hidden.has(name) && this.isShown(slot)) {
        const { types, cells: own } = storageOf(lowering, slot);
        cells.set(name, [itemAt(types, 0), placeIn(itemAt(own, 0), holder)]);
      }
      hidden.add(name);
    }
    for (const parent of parents.filter(isData)) {
      const { prototype: inner, mode } = parent.type;
      const embedded = () => load(context, placeIn(itemAt(storageOf(lowering, parent).cells, 0), holder));
      if (mode === "expanded" && !inner.scalar) this.collect(context, inner, embedded, cells, hidden);
      else if (!lowering.assignments.isAssigned(parent)) {
        this.collect(context, inner, () => masterOf(lowering, inner), cells, hidden);
      }
    }
  }

  /** Showing a slot must not make the program compute a first value that it otherwise would not. */
  private isShown(slot: Slot): boolean {
    const { lowering } = this;
    const { node, owner } = slot;
    if (!isData(slot) || (isParent(slot) && !lowering.assignments.isAssigned(slot))) return false;
    const { results } = signatureOf(lowering.universe, slot, exactType(owner), [], lowering.ignored);
    if (results.length !== 1 || hasUnknown(results) || (owner.file.source.isLibrary && node.isShared)) return false;
    return !node.body || LITERAL_KINDS.includes(node.body.kind) || storageOf(lowering, slot).isRead;
  }
}

function arrayOf(element: Rep): Rep {
  return { kind: "array", element };
}

function describeScalar(context: Context, { prototype: { scalar, baseName } }: ObjectType, value: Expr): void {
  const fractionBits = /^U?REAL_\d+_(\d+)$/.exec(baseName)?.[1];
  if (baseName === "BOOLEAN" || baseName === "CHARACTER") callDebugger(context, baseName.toLowerCase(), value);
  else if (scalar?.kind === "floating" || fractionBits) {
    callDebugger(context, "real", value, String(2 ** Number(fractionBits ?? 0)));
  } else if (scalar?.kind === "integer") callDebugger(context, scalar.isSigned ? "signed" : "unsigned", value);
  else callDebugger(context, "object", text(baseName), scalar?.kind === "pointer" ? value : { kind: "null" });
}
