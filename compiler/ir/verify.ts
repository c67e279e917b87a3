/** Checks what every pass may rely on. A fault here is the compiler's, in the pass that has just run. */
import { REFERENCE, repOfPlace, sameRep, sameReps, scalarRep, showRep } from "./build";
import { functionsOf } from "./call-graph";
import type { Closure, Expr, Func, Label, Program, Rep, Results, Stmt, Variable } from "./ir";
import { printFunction } from "./print";
import { bodiesOf, eachRead, freeVariables, nestOf, variablesWrittenBy } from "./traverse";

/** What a pass has made true, for good. */
export type Guarantee = "initialised" | "dispatched" | "tagged" | "captured";

export function verify(program: Program, holds: ReadonlySet<Guarantee>, pass: string): void {
  const made = new Set<Closure>();
  const owners = new Map<Variable, Func>();
  for (const root of functionsOf(program)) {
    const problem =
      holds.has("initialised") && program.initialisers.length > 0
        ? "an initialiser is not called"
        : new Verifier(program, root, holds, made, owners).run();
    if (problem) throw new Error(`after the pass "${pass}", ${problem}, in:\n${printFunction(root)}`);
  }
}

/** The variables that are assigned on every path to a statement. Undefined where no path leads. */
type Assigned = Set<Variable> | undefined;

class Verifier {
  private problem: string | undefined;
  private readonly free: Map<Func, Set<Variable>>;

  constructor(
    private readonly program: Program,
    private readonly root: Func,
    private readonly holds: ReadonlySet<Guarantee>,
    private readonly made: Set<Closure>,
    private readonly owners: Map<Variable, Func>,
  ) {
    this.free = freeVariables(nestOf(root));
  }

  run(): string | undefined {
    this.code(this.root, new Set());
    return this.problem;
  }

  private expect(isSo: boolean, problem: string): void {
    if (!isSo) this.problem ??= problem;
  }

  private code(func: Func, outer: Set<Variable>): void {
    const added: Variable[] = [];
    for (const parameter of func.parameters) this.define(parameter, outer, added);
    const isLeft = this.list(func.body, outer, added, []);
    for (const result of isLeft ? func.results : []) this.expect(outer.has(result), `${result.name} is not assigned`);
    for (const each of [...func.parameters, ...func.results]) {
      this.expect(each.role !== "local", `${each.name} is both a local and a part of a signature`);
    }
    for (const variable of added) outer.delete(variable);
  }

  private define(variable: Variable, assigned: Set<Variable>, added: Variable[]): void {
    this.expect((this.owners.get(variable) ?? this.root) === this.root, `${variable.name} is in two functions`);
    this.owners.set(variable, this.root);
    if (!assigned.has(variable)) added.push(variable);
    assigned.add(variable);
  }

  /** Adds what the list assigns to `assigned` and to `added`. False if control does not leave it at its end. */
  private list(body: readonly Stmt[], assigned: Set<Variable>, added: Variable[], loops: readonly Label[]): boolean {
    for (const stmt of body) {
      eachRead(stmt, (expr) => {
        if (expr.kind === "variable") this.expect(assigned.has(expr), `${expr.name} is read before it is assigned`);
      });
      this.statement(stmt, assigned, loops);
      for (const variable of variablesWrittenBy(stmt)) this.define(variable, assigned, added);
      // An Expanded value is filled through its address.
      if (stmt.kind === "declare") this.define(stmt.variable, assigned, added);
      if (stmt.kind === "fail" || stmt.kind === "repeat") return false;
      const bodies = bodiesOf(stmt);
      if (bodies.length === 0) continue;
      const common = this.branches(bodies, assigned, stmt.kind === "loop" ? [...loops, stmt.label] : loops);
      if (!common) return false;
      for (const variable of common) this.define(variable, assigned, added);
    }
    return true;
  }

  private branches(bodies: readonly (readonly Stmt[])[], assigned: Set<Variable>, loops: readonly Label[]): Assigned {
    let common: Assigned;
    for (const body of bodies) {
      const added: Variable[] = [];
      const isLeft = this.list(body, assigned, added, loops);
      for (const variable of added) assigned.delete(variable);
      if (isLeft) common = new Set(added.filter((variable) => common?.has(variable) ?? true));
    }
    return common;
  }

  private statement(stmt: Stmt, assigned: Set<Variable>, loops: readonly Label[]): void {
    const { holds } = this;
    switch (stmt.kind) {
      case "assign":
        return this.expect(
          fits(stmt.value, repOfPlace(stmt.place)),
          `a ${showRep(repOfPlace(stmt.place))} gets another type`,
        );
      case "call": {
        const { name, parameters, results } = stmt.callee;
        const repsOf = (variables: readonly Variable[]) => variables.map(({ rep }) => rep);
        return this.expect(agrees(stmt, repsOf(parameters), repsOf(results)), `a call does not fit ${name}`);
      }
      case "invoke":
        this.expect(!holds.has("dispatched") || !stmt.closures, "a block's evaluation is not dispatched");
        return this.expect(agrees(stmt, stmt.signature.parameters, stmt.signature.results), "a block gets other types");
      case "send":
      case "attempt":
        return this.expect(!holds.has("dispatched"), `a ${stmt.kind} is left`);
      case "repeat":
        return this.expect(loops.includes(stmt.label), "a repeat is outside its loop");
      case "switch": {
        const shapes = stmt.cases.flatMap((each) => each.shapes);
        this.expect(
          shapes.length > 0 && new Set(shapes).size === shapes.length,
          "a switch repeats a shape or has none",
        );
        const isKnown =
          !holds.has("tagged") || shapes.every((shape) => shape.kind !== "object" || this.program.tagged.has(shape));
        return this.expect(isKnown, "a switch reads a tag that its object lacks");
      }
      case "close":
        return this.closure(stmt.closure, assigned);
    }
  }

  private closure(closure: Closure, assigned: Set<Variable>): void {
    const { code, signature, captures } = closure;
    this.expect(!this.made.has(closure), "two statements make one closure");
    this.made.add(closure);
    if (!code) return;
    const parameters = code.parameters.map(({ rep }) => rep);
    this.expect(sameReps(parameters, signature.parameters), "a closure's code has another signature");
    for (const variable of this.holds.has("captured") ? (this.free.get(code) ?? []) : []) {
      this.expect(captures.includes(variable), `${variable.name} is not captured`);
      this.expect(
        variable.role !== "local" || !closure.isKept || variable.isBoxed === true,
        `${variable.name} is shared but has no box`,
      );
    }
    this.code(code, assigned);
  }
}

function agrees(
  { args, results }: { readonly args: readonly Expr[]; readonly results: Results },
  parameterReps: readonly Rep[],
  resultReps: readonly Rep[],
): boolean {
  if (args.length !== parameterReps.length || results.length !== resultReps.length) return false;
  const areResults = results.every((result, index) => !result || sameRep(result.rep, resultReps[index]));
  return areResults && args.every((argument, index) => fits(argument, parameterReps[index]));
}

function fits(expr: Expr, rep: Rep): boolean {
  switch (expr.kind) {
    case "variable":
    case "global":
    case "field":
    case "element":
    case "dereference":
      return sameRep(repOfPlace(expr), rep);
    case "integer":
    case "real":
      return sameRep(scalarRep(expr.scalar), rep);
    case "cast":
      return sameRep(expr.to, rep);
    case "version":
      return rep.kind === "version";
    case "null":
    case "text":
    case "address":
    case "function":
    case "stack":
      return rep.kind === "array" || sameRep(REFERENCE, rep);
    default:
      return rep.kind === "scalar";
  }
}
