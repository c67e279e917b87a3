/** For each type, a C function that tells the debugger what a variable of that type holds. */
import { isData, isParent, type Prototype, type Slot } from "../../semantics/prototype";
import { signatureOf } from "../../semantics/signature";
import { exactType, hasUnknown, type ObjectType, showType, type Type } from "../../semantics/types";
import { type Cell, type Context, emitIf, emitRuntimeCall, itemAt, type Runtime } from "../../specialize/context";
import { dispatch } from "../../specialize/dispatch";
import { rootContext } from "../../specialize/instances";
import { type Expr, REFERENCE, type Rep } from "../../specialize/ir";
import { masterOf } from "../../specialize/objects";
import { Memo, type Program } from "../../specialize/program";
import { cellIn, type Holder, initialised, storageOf } from "../../specialize/storage";
import type { TypeSet } from "../../specialize/type-sets";
import { C_INT, comparison, computed, integer, load, newVariable, objectAt, repOf } from "../../specialize/values";

const LITERAL_KINDS = ["integer", "real", "character", "string", "prototype"];

export function text(content: string): Expr {
  return { kind: "text", bytes: Buffer.from(content).toString("latin1") };
}

export function callDebugger(context: Context, name: string, ...args: (string | Expr)[]): void {
  emitRuntimeCall(context, `li_sedb_${name}`, args);
}

export class Describers {
  private readonly made = new Memo<string, { name: string; types: TypeSet }>();

  constructor(private readonly program: Program) {}

  /** The arguments by which the debugger knows a cell: its name, its describer and its address. */
  reference(context: Context, name: string, type: Type, { place, types }: Cell): (string | Expr)[] {
    return [text(name), this.describer(context, type, types), { kind: "address", place }];
  }

  private describer({ frame }: Context, type: Type, flowing: TypeSet): string {
    const { program } = this;
    const { name, types } = this.made.get(`${repOf(program, type).kind} ${showType(type)}`, () => {
      const func = program.newFunction("describe", frame.method.span);
      const made = { name: (func.exportedAs = `li_sedb_describe_${func.id}`), types: program.newTypeSet() };
      const address = newVariable(program, func, "address", REFERENCE);
      func.parameters.push(address);
      // By then the program's own code has said which slots exist.
      program.lateWork.add(() => {
        const context = rootContext(program, func, frame.method, { self: frame.self });
        const rep = repOf(program, type);
        const array = computed(
          context,
          { kind: "cast", from: REFERENCE, to: arrayOf(rep), value: { kind: "variable", variable: address } },
          arrayOf(rep),
        );
        const place = { kind: "element", array: array.expr, index: integer(0, C_INT).expr, rep } as const;
        this.describe(context, type, load(context, { kind: "cell", place, rep, types: made.types }));
      });
      return made;
    });
    flowing.flowInto(types);
    return name;
  }

  private describe(context: Context, type: Type, value: Runtime): void {
    const { program } = this;
    const { expr, rep } = value;
    if (type.kind === "object" && rep.kind === "scalar") return describeScalar(context, type, expr);
    if (value.exact) return this.describeObject(context, value.exact.prototype, value);
    emitIf(context, comparison("not_equal", expr, { kind: "null" }), (inside) => {
      const element = type.kind === "object" && type.prototype.nativeElement;
      if (element && rep.kind === "array") {
        const items = this.describer(inside, element, program.itemsOf(type.prototype));
        return callDebugger(inside, "array", text(showType(type)), expr, { kind: "size", rep: rep.element }, items);
      }
      dispatch(inside, value, [], context.frame.method.span, (inCase, shape) => {
        if (shape.kind === "object") this.describeObject(inCase, shape.prototype, objectAt(program, expr, shape));
        else callDebugger(inCase, "object", text("BLOCK"), expr);
        return [];
      });
    });
  }

  private describeObject(context: Context, prototype: Prototype, object: Runtime): void {
    callDebugger(context, "object", text(prototype.name), object.expr);
    const cells = new Map<string, [Type, Cell]>();
    this.collect(context, prototype, () => object, cells, new Set());
    for (const [name, [type, cell]] of cells) {
      callDebugger(context, "slot", ...this.reference(context, name, type, cell));
    }
    const storage = cells.get("storage")?.[1];
    const count = cells.get("count")?.[1];
    if (storage && count && prototype.hasAncestorNamed("ABSTRACT_STRING")) {
      callDebugger(context, "text", storage.place, count.place);
    }
  }

  /** The data slots that lookup finds from this prototype, through the parents that are embedded or never change. */
  private collect(
    context: Context,
    prototype: Prototype,
    holder: Holder,
    cells: Map<string, [Type, Cell]>,
    hidden: Set<string>,
  ): void {
    const { program } = this;
    const { parents } = prototype;
    for (const [name, slot] of prototype.slots) {
      if (!hidden.has(name) && this.isShown(slot)) {
        const { types, cells: own } = initialised(program, slot);
        cells.set(name, [itemAt(types, 0), cellIn(itemAt(own, 0), holder)]);
      }
      hidden.add(name);
    }
    for (const parent of parents.filter(isData)) {
      const { prototype: inner, mode } = parent.type;
      const embedded = () => load(context, cellIn(itemAt(storageOf(program, parent).cells, 0), holder));
      if (mode === "expanded" && !inner.scalar) this.collect(context, inner, embedded, cells, hidden);
      else if (!program.assumptions.isAssigned(parent)) {
        this.collect(context, inner, () => masterOf(program, inner), cells, hidden);
      }
    }
  }

  /** Showing a slot must not make the program compute a first value that it otherwise would not. */
  private isShown(slot: Slot): boolean {
    const { program } = this;
    const { node, owner } = slot;
    if (!isData(slot) || (isParent(slot) && !program.assumptions.isAssigned(slot))) return false;
    const { results } = signatureOf(program.universe, slot, exactType(owner), [], program.ignored);
    if (results.length !== 1 || hasUnknown(results) || (owner.file.source.isLibrary && node.isShared)) return false;
    return !node.body || LITERAL_KINDS.includes(node.body.kind) || storageOf(program, slot).isRead;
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
