/** Probes observe a program. No choice of the compiler may depend on them, or they would change what they observe. */
import type { Probe, Typed } from "../semantics/typed-tree";
import type { Context, Value } from "./context";
import type { Stmt } from "./ir";

/** `value` is what the probe's expression gave, once it has run. */
export function emitProbe({ out }: Pick<Context, "out">, probe: Probe | undefined, value?: Value): void {
  if (!probe) return;
  const args = [...probe.args.map(String), ...(value?.kind === "runtime" ? [value.expr] : [])];
  const parts = [`${probe.name}(`, ...args.flatMap((each, index) => (index > 0 ? [", ", each] : [each])), ")"];
  out.push({ kind: "external", parts, isPersistent: true, probe });
}

export function unprobed(node: Typed): Typed {
  return node.kind === "probed" ? unprobed(node.value) : node;
}

export function probeOf(stmt: Stmt): Probe | undefined {
  return stmt.kind === "external" ? stmt.probe : undefined;
}
