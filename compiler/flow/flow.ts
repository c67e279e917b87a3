/**
 * Finds what a program reaches from its entries: the functions, the slots that are read, and the objects and blocks
 * that arrive at each send. It reads finished functions and asks for more. Facts only grow, so nothing starts over.
 */
import type { Span } from "../diagnostics/source";
import { misfit, passes, repOfPlace } from "../ir/build";
import type {
  Closure,
  Expr,
  Field,
  Func,
  Global,
  Items,
  Layout,
  Place,
  Results,
  Selector,
  Stmt,
  StmtOf,
  Target,
  Variable,
  Version,
} from "../ir/ir";
import { eachRead, eachStatement } from "../ir/traverse";
import type { Slot } from "../semantics/prototype";
import { type Member, TypeSet } from "./type-sets";

/** Makes code as flow finds that it is needed. */
export interface CodeSource {
  /** Gives a function its body, which it has lacked until now. */
  fill(func: Func): void;
  caseOf(selector: Selector, shape: Layout | Version, userCall: Span | undefined): Func;
  codeOf(closure: Closure, evaluation: StmtOf<"invoke">): Func;
  /** The slot is read. Sets its cells' `initial`, or answers the code that computes its first value. */
  initialise(slot: Slot): Func | undefined;
}

type Cell = Variable | Field | Global | Items;

/** The sends of one selector to one set of receivers. They have the same targets, so they share the work. */
interface SendGroup {
  readonly args: readonly TypeSet[];
  readonly results: readonly TypeSet[];
  readonly targets: Target[];
}

export class Flow {
  private readonly changed: TypeSet[] = [];
  private readonly sets = new Map<Cell, TypeSet>();
  private readonly singletons = new Map<Member, TypeSet>();
  private readonly groups = new Map<TypeSet | undefined, Map<Selector, SendGroup>>();
  /** What C code or a raw pointer has seen, and so may hand back. */
  private readonly leaked = this.newSet();
  private readonly reached = new Set<Func>();
  private readonly waiting: Func[] = [];
  private readonly readCells = new Set<Field | Global>();

  constructor(private readonly source: CodeSource) {}

  reach(func: Func): void {
    if (this.reached.has(func)) return;
    this.reached.add(func);
    this.waiting.push(func);
  }

  /** C calls this function, and so sees its results. */
  enter(func: Func): void {
    this.reach(func);
    for (const result of func.results) this.setOf(result)?.flowInto(this.leaked);
  }

  /** The function is to get another body. What its last one did still holds. */
  revisit(func: Func): void {
    if (this.reached.delete(func)) this.reach(func);
  }

  /** Something that is no statement reads this cell. */
  read(cell: Field | Global): void {
    if (this.readCells.has(cell)) return;
    this.readCells.add(cell);
    const code = cell.slot && this.source.initialise(cell.slot);
    if (code) this.reach(code);
    if (cell.initial) this.join(cell.initial, cell);
  }

  /** Runs until nothing more is found. False if there was nothing to do. */
  solve(): boolean {
    const hadWork = this.waiting.length > 0 || this.changed.length > 0;
    this.propagate();
    // The list grows as it is walked.
    for (const func of this.waiting) {
      this.source.fill(func);
      eachStatement(func.body, this.scan);
      this.propagate();
    }
    this.waiting.length = 0;
    return hadWork;
  }

  private propagate(): void {
    for (const set of this.changed) set.tell();
    this.changed.length = 0;
  }

  private newSet(): TypeSet {
    return new TypeSet(this.changed);
  }

  private only(member: Member): TypeSet {
    let set = this.singletons.get(member);
    if (!set) this.singletons.set(member, (set = this.newSet()));
    set.add(member);
    return set;
  }

  private contentsOf(cell: Cell): TypeSet {
    let set = this.sets.get(cell);
    if (set) return set;
    this.sets.set(cell, (set = this.newSet()));
    if (cell.kind === "variable" && cell.foreign) {
      const { layouts, seen } = cell.foreign;
      const mayBe = (member: Member) =>
        seen === "blocks"
          ? member.kind === "closure"
          : member.kind === "object" && seen && member.prototype.inherits(seen);
      for (const layout of layouts) set.add(layout);
      if (seen) this.leaked.watch((member) => mayBe(member) && set.add(member));
    }
    return set;
  }

  /** Undefined for NULL, and for a value that is no reference. */
  private setOf(expr: Expr): TypeSet | undefined {
    switch (expr.kind) {
      case "version":
        return this.only(expr);
      case "address": {
        const rep = repOfPlace(expr.place);
        return rep.kind === "struct" ? this.only(rep.layout) : undefined;
      }
      case "variable":
      case "global":
      case "field":
      case "element": {
        if (expr.kind === "variable" && expr.pointsTo) return this.only(expr.pointsTo);
        const cell = cellOf(expr);
        return cell && this.contentsOf(cell);
      }
      default:
        return undefined;
    }
  }

  /** The value is stored in the cell. */
  private join(value: Expr | TypeSet, cell: Cell | undefined): void {
    if (!cell || !isFollowed(cell)) return;
    (value instanceof TypeSet ? value : this.setOf(value))?.flowInto(this.contentsOf(cell));
  }

  /** A variable that is assigned once holds what its source does, and needs no set of its own. */
  private share(variable: Variable | undefined, set: TypeSet | undefined): void {
    if (!variable || !set || !isFollowed(variable)) return;
    if (this.sets.has(variable)) this.join(set, variable);
    else this.sets.set(variable, set);
  }

  private readonly noteRead = (expr: Expr): void => {
    if (expr.kind === "global") this.read(expr);
    else if (expr.kind === "field") this.read(expr.field);
    else if (expr.kind === "cast") this.setOf(expr.value)?.flowInto(this.leaked);
    else if (expr.kind === "function") this.enter(expr.func);
  };

  private readonly scan = (stmt: Stmt): void => {
    eachRead(stmt, this.noteRead);
    switch (stmt.kind) {
      case "assign": {
        const { place, value } = stmt;
        if (place.kind === "variable" && place.role === "copy" && !place.foreign) {
          return this.share(place, isFollowed(place) ? this.setOf(value) : undefined);
        }
        return this.join(value, cellOf(place));
      }
      case "preset":
        return this.join(stmt.value, stmt.field);
      case "allocate":
        return stmt.fill && this.join(stmt.fill, stmt.items);
      case "close":
        // Most blocks are inlined as they are lowered, and nothing reads their variable.
        return this.contentsOf(stmt.target).add(stmt.closure);
      case "external":
        for (const part of stmt.span ? stmt.parts : []) {
          if (typeof part !== "string") this.setOf(part)?.flowInto(this.leaked);
        }
        return;
      case "call":
        this.pass(stmt.args, stmt.callee);
        return stmt.results.forEach((result, index) => this.share(result, this.setOf(stmt.callee.results[index])));
      case "send":
        return this.scanSend(stmt);
      case "invoke":
        return this.scanEvaluation(stmt);
      case "attempt":
        return this.scanAttempt(stmt);
    }
  };

  private pass(args: readonly (Expr | TypeSet)[], callee: Func): void {
    this.reach(callee);
    callee.parameters.forEach((parameter, index) => this.join(args[index], parameter));
  }

  private collect(callee: Func, results: Results): void {
    results.forEach((result, index) => this.join(callee.results[index], result));
  }

  private scanSend(stmt: StmtOf<"send">): void {
    const receivers = this.setOf(stmt.args[0]);
    let groups = this.groups.get(receivers);
    if (!groups) this.groups.set(receivers, (groups = new Map()));
    const known = groups.get(stmt.selector);
    const group = known ?? this.newGroup(stmt, receivers);
    groups.set(stmt.selector, group);
    stmt.targets = group.targets;
    stmt.args.forEach((argument, index) => index > 0 && this.setOf(argument)?.flowInto(group.args[index]));
    stmt.results.forEach((result, index) => this.share(result, group.results[index]));
  }

  private newGroup({ selector, args, results, userCall }: StmtOf<"send">, receivers: TypeSet | undefined): SendGroup {
    const group: SendGroup = {
      args: args.map(() => this.newSet()),
      results: results.map(() => this.newSet()),
      targets: [],
    };
    receivers?.watch((shape) => {
      if (shape.kind === "closure") return;
      const callee = this.source.caseOf(selector, shape, userCall);
      group.targets.push({ shape, callee });
      this.pass(group.args, callee);
      callee.results.forEach((result, index) => this.setOf(result)?.flowInto(group.results[index]));
    });
    return group;
  }

  private scanEvaluation(stmt: StmtOf<"invoke">): void {
    const closures: Closure[] = (stmt.closures = []);
    this.setOf(stmt.block)?.watch((closure) => {
      if (closure.kind !== "closure") return;
      closures.push(closure);
      const code = this.source.codeOf(closure, stmt);
      this.reach(code);
      if (misfit(closure.signature, stmt.signature)) return;
      this.pass(stmt.args, code);
      this.collect(code, stmt.results);
    });
  }

  private scanAttempt(stmt: StmtOf<"attempt">): void {
    const layouts: Layout[] = (stmt.layouts = []);
    const result = this.contentsOf(stmt.target);
    this.setOf(stmt.value)?.watch((layout) => {
      if (layout.kind !== "object") return;
      layouts.push(layout);
      if (passes(stmt, layout)) result.add(layout);
    });
  }
}

function cellOf(place: Place): Cell | undefined {
  const { kind } = repOfPlace(place);
  if (place.kind === "dereference" || (kind !== "reference" && kind !== "version")) return undefined;
  return place.kind === "field" ? place.field : place.kind === "element" ? place.items : place;
}

/** Does flow keep a set for it? */
function isFollowed(cell: Cell): boolean {
  if (cell.kind === "items") return true;
  return (cell.rep.kind === "reference" || cell.rep.kind === "version") && !(cell.kind === "variable" && cell.pointsTo);
}
