/** Now that flow knows what reaches each send: no code for no type, a call for one, and a `switch` for several. */
import { assignment, choice, failure, misfit, NULL, operation, passes } from "../ir/build";
import { functionsOf } from "../ir/call-graph";
import type { Expr, Func, Program, Selector, Signature, Site, Stmt, StmtOf, Target, Variable } from "../ir/ir";
import { eachInNest, rewriteNest, temporaryLike } from "./rewriting";

/** Sends with more targets than this share one `switch` for their message, whatever their own types are. */
const MOST_OWN_TARGETS = 8;

export function dispatch(program: Program): void {
  const functions = functionsOf(program);
  const dispatchers = new Dispatchers(program, functions);
  for (const func of functions) {
    rewriteNest(func, (stmt) => {
      if (stmt.kind === "probe") program.probes.add(stmt.probe);
      if (stmt.kind === "send") return [sent(stmt, dispatchers)];
      if (stmt.kind === "attempt") return [attempted(stmt)];
      return stmt.kind === "invoke" ? evaluated(stmt, program) : undefined;
    });
  }
}

function sent({ selector, targets = [], args, results, site }: StmtOf<"send">, dispatchers: Dispatchers): Stmt {
  if (targets.length === 0) return failure("null", "A message is sent to NULL.", site);
  const callee = targets.length === 1 ? targets[0].callee : dispatchers.of(selector, targets);
  return { kind: "call", callee, args, results, site };
}

class Dispatchers {
  private readonly made = new Map<Selector, Map<string, Func>>();
  private readonly wide = new Map<Selector, Map<Func, Target>>();

  constructor(
    private readonly program: Program,
    functions: readonly Func[],
  ) {
    const seen = new Set<readonly Target[]>();
    const note = (stmt: Stmt) => {
      if (stmt.kind !== "send" || !stmt.targets || stmt.targets.length <= MOST_OWN_TARGETS || seen.has(stmt.targets)) {
        return;
      }
      seen.add(stmt.targets);
      const all = this.wide.get(stmt.selector) ?? new Map<Func, Target>();
      this.wide.set(stmt.selector, all);
      for (const target of stmt.targets) all.set(target.callee, target);
    };
    for (const func of functions) eachInNest(func, note);
  }

  of(selector: Selector, targets: readonly Target[]): Func {
    const made = this.made.get(selector) ?? new Map<string, Func>();
    this.made.set(selector, made);
    const wide = targets.length > MOST_OWN_TARGETS ? this.wide.get(selector) : undefined;
    const key = wide
      ? "wide"
      : targets
          .map(({ shape }) => shape.id)
          .sort()
          .join();
    const func = made.get(key) ?? this.dispatcher(selector, [...(wide?.values() ?? targets)]);
    made.set(key, func);
    return func;
  }

  private dispatcher({ name, span }: Selector, targets: Target[]): Func {
    const [{ callee: first }] = targets.sort((a, b) => a.shape.id - b.shape.id);
    const like = (variable: Variable) => temporaryLike(this.program, variable);
    const parameters = first.parameters.map((each, index) =>
      index === 0 ? { ...like(each), pointsTo: undefined } : like(each),
    );
    const results = first.results.map(like);
    const cases = targets.map(({ shape, callee }) => ({
      shapes: [shape],
      body: [{ kind: "call", callee, args: parameters, results } as const],
    }));
    const body = [{ kind: "switch", on: parameters[0], cases } as const];
    return { kind: "func", name: `Send ${name}`, role: "dispatcher", span, parameters, results, body };
  }
}

function attempted(stmt: StmtOf<"attempt">): Stmt {
  const { target, value, layouts = [], site } = stmt;
  const accepted = layouts.filter((layout) => passes(stmt, layout));
  const refused = layouts.filter((layout) => !passes(stmt, layout));
  const accept = assignment(target, value, site);
  const refuse = assignment(target, NULL, site);
  if (accepted.length === 0 || refused.length === 0) return accepted.length > 0 ? accept : refuse;
  const cases = [
    { shapes: accepted, body: [accept] },
    { shapes: refused, body: [refuse] },
  ];
  return choice(operation("equal", value, NULL), [refuse], [{ kind: "switch", on: value, cases, site }], site);
}

const NULL_BLOCK = "`value` is sent to NULL.";

function checkOfBlock(block: Expr, site: Site | undefined): Stmt {
  return choice(operation("equal", block, NULL), [failure("null", NULL_BLOCK, site)], [], site);
}

/** Only a classic BLOCK can hold closures of several signatures. */
function evaluated({ closures = [], ...stmt }: StmtOf<"invoke">, program: Program): Stmt[] {
  const { block, args, results, site } = stmt;
  const signatures = [...new Set(closures.map(({ signature }) => signature))];
  if (signatures.length === 0) return [failure("null", NULL_BLOCK, site)];
  const asOf = (signature: Signature): Stmt => {
    const problem = misfit(signature, stmt.signature);
    if (problem) return failure("type", problem, site);
    const given = signature.parameters.length > 0 ? args : [];
    return { ...stmt, signature, args: given, results: signature.results.map((_, index) => results[index]) };
  };
  const cases = signatures.map((signature) => ({ shapes: [signature], body: [asOf(signature)] }));
  const check = program.hasChecks ? [checkOfBlock(block, site)] : [];
  return [...check, cases.length === 1 ? cases[0].body[0] : { kind: "switch", on: block, cases, site }];
}
