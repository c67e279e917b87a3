/** All that is decided about a program's C before a line of it is printed. */
import { showRep } from "../ir/build";
import { allCodeOf } from "../ir/call-graph";
import type { Field, Func, Global, Layout, Program, Rep, Signature, Stmt, StmtOf } from "../ir/ir";
import { eachRead, eachStatement } from "../ir/traverse";
import type { SourceFile } from "../syntax/tree";
import { analyseCalls, type Calls, pureFunctions, SiteTable } from "./call-stacks";
import { type ClassicName, classicNamesIn } from "./classic-names";
import { Names } from "./names";
import { partCountFor, Parts } from "./parts";
import { environmentVariables, interruptedCells } from "./sharing";
import { layOutStaticData, type StaticData } from "./static-data";
import { Structs } from "./structs";
import { Survey } from "./survey";

/**
 * How the items of an array are reached. Storing an `int` into an array could change any `int` slot, for all that C
 * knows, and so a loop would reload the array's bounds: as a member of a struct of its "own", an item aliases no slot.
 * An array that a cast or C code has made may be "any" other memory.
 */
export type ItemView = "plain" | "own" | "any";

/** How hard the C compiler should work on a function. */
export type Effort = "inline" | "usual" | "none";

/** On more than this, an optimiser's time grows faster than the function does. */
const MOST_OPTIMISED_STATEMENTS = 2500;
/** Such as `item` with its bounds check: at -O1, a C compiler inlines only what it is asked to. */
const MOST_INLINED_STATEMENTS = 12;

export class Plan {
  readonly survey: Survey;
  readonly structs: Structs;
  readonly data: StaticData;
  readonly calls: Calls;
  readonly classicNames: readonly ClassicName[];
  readonly isConcurrent: boolean;
  /** Each cell starts with a description, and the prototypes are cells too, so that the runtime can follow references. */
  readonly hasHeaders: boolean;
  readonly environmentVariables: ReadonlySet<Global>;
  readonly interruptedCells: ReadonlySet<Field | Global | string>;
  /** Absent if the program is one C file. */
  readonly parts: Parts | undefined;
  readonly sites: SiteTable;
  private readonly pure: ReadonlySet<Func>;
  private readonly names = new Names("file");
  private readonly memberNames = new Map<Layout, Names>();

  constructor(
    readonly program: Program,
    readonly files: readonly SourceFile[],
    mustBeWhole = false,
  ) {
    const functions = allCodeOf(program);
    this.survey = new Survey(functions);
    this.structs = new Structs(this.survey, program);
    this.data = layOutStaticData(this.survey, this.structs);
    this.classicNames = classicNamesIn(this.survey, files);
    this.calls = analyseCalls(functions, this.survey);
    this.isConcurrent = this.survey.runtimeModules.has("environment");
    this.hasHeaders = this.isConcurrent || this.survey.runtimeModules.has("graph");
    this.environmentVariables = this.isConcurrent ? environmentVariables(this.calls) : new Set();
    this.interruptedCells = interruptedCells(this.calls);
    this.pure = this.interruptedCells.size > 0 ? new Set() : pureFunctions(this.calls);
    const count = partCountFor(this.calls.order, mustBeWhole || !this.canBeSplit());
    const isCopied = (func: Func) => this.effortFor(func) === "inline";
    this.parts = count > 1 ? new Parts(this.calls.order, count, isCopied, needsStaticC) : undefined;
    this.sites = new SiteTable(count > 1 ? count + 1 : 1);
  }

  /** Not if every file would need the user's C types, or a tool's own variables. */
  private canBeSplit(): boolean {
    const hasCType = ({ source, header }: SourceFile) =>
      !source.isLibrary && header?.slots.has("type") && header.slots.has("external");
    const isOpaque = [...this.survey.layouts].some(({ prototype }) => prototype.scalar);
    const hasTool = this.program.probes.size > 0 || this.survey.runtimeModules.size > 0;
    return !isOpaque && !hasTool && !this.files.some(hasCType);
  }

  /** Does the variable hold only the address of its object? */
  isOnHeap({ rep, overrides }: Global): boolean {
    return this.hasHeaders && rep.kind === "struct" && !overrides;
  }

  nameFor(description: string): string {
    return this.names.of(description, description);
  }

  /** `role` tells apart the names that one thing has. */
  nameOf(thing: Func | Global | Layout | Signature, role?: string): string {
    if (thing.kind === "func" && thing.exportedAs && !role) return thing.exportedAs;
    const name = this.names.of(
      thing,
      thing.kind === "object" ? thing.prototype.name : thing.kind === "signature" ? "Block" : thing.name,
    );
    return role ? `${name}_${role}` : name;
  }

  memberName(field: Field): string {
    const names = this.memberNames.get(field.layout) ?? new Names("function");
    this.memberNames.set(field.layout, names);
    return names.of(field, field.name);
  }

  itemName(rep: Rep): string {
    return this.names.of(showRep(rep), `${showRep(rep)} item`);
  }

  viewOf(element: Rep): ItemView {
    // A byte may be a part of anything already.
    if (element.kind === "scalar" && element.scalar.bits === 8) return "plain";
    if (this.program.ownsMemory || this.survey.reinterpreted.has(showRep(element))) return "any";
    return this.program.hasChecks || element.kind === "struct" ? "plain" : "own";
  }

  /** Does it keep a frame of the call stack? */
  usesStack(func: Func): boolean {
    return this.program.hasChecks && this.calls.fallible.has(func);
  }

  /** Is it given its caller's frame? Every closure is, since their callers cannot tell them apart. */
  takesStack(func: Func): boolean {
    return func.role === "block" ? this.program.hasChecks : func.role !== "entry" && this.usesStack(func);
  }

  /** It only reads, so a C compiler may use one call for two, as for the searches of `has` and then `at`. */
  isPure(func: Func): boolean {
    return this.pure.has(func) && func.span.source.isLibrary && func.results.length === 1;
  }

  effortFor(func: Func): Effort {
    let size = 0;
    let hasLoop = false;
    eachStatement(func.body, ({ kind }) => {
      size += Number(kind !== "declare");
      hasLoop ||= kind === "loop";
    });
    if (size > MOST_OPTIMISED_STATEMENTS) return "none";
    const isCalledByName = func.role !== "entry" && func.role !== "block";
    return size <= MOST_INLINED_STATEMENTS && isCalledByName && !hasLoop && !this.calls.recursive.has(func)
      ? "inline"
      : "usual";
  }
}

/** May it use something that is `static` beside the program's data, or that a header's C declares? */
function needsStaticC(stmt: Stmt): boolean {
  let compares = false;
  eachRead(stmt, ({ kind }) => (compares ||= kind === "sameData"));
  const isOwnC =
    stmt.kind === "external" && stmt.span !== undefined && (!stmt.span.source.isLibrary || !callsRuntime(stmt));
  return compares || isOwnC || stmt.kind === "preset";
}

function callsRuntime({ parts: [first] }: StmtOf<"external">): boolean {
  return typeof first === "string" && first.startsWith("li_");
}
