/** Now that every type set is complete: no switch for one type, no code for none, no loop that never repeats. */
import type { Func, Stmt } from "../specialize/ir";

export function simplifyControlFlow(func: Func): void {
  const repeated = new Set<number>();
  /** Adds a list's statements to `out`. False if control never comes out of it. */
  const append = (body: readonly Stmt[], out: Stmt[]): boolean => body.every((stmt) => appendOne(stmt, out));
  const rebuilt = (body: readonly Stmt[]): [Stmt[], boolean] => {
    const out: Stmt[] = [];
    return [out, append(body, out)];
  };
  const appendOne = (stmt: Stmt, out: Stmt[]): boolean => {
    switch (stmt.kind) {
      case "need":
        return true;
      case "sequence":
        return append(stmt.body, out);
      case "if": {
        const [then, thenGoesOn] = rebuilt(stmt.then);
        const [otherwise, otherwiseGoesOn] = rebuilt(stmt.otherwise);
        out.push({ ...stmt, then, otherwise });
        return thenGoesOn || otherwiseGoesOn;
      }
      case "loop": {
        const [body, goesOn] = rebuilt(stmt.body);
        if (repeated.has(stmt.id)) out.push({ ...stmt, body });
        else for (const inner of body) out.push(inner);
        return goesOn;
      }
      case "switch": {
        const [only, other] = stmt.cases;
        if (only && !other) return append(only.body, out);
        if (only) {
          out.push({ ...stmt, cases: stmt.cases.map(({ shape, body }) => ({ shape, body: rebuilt(body)[0] })) });
          return true;
        }
        out.push({
          kind: "fail",
          failure: "null",
          message: { kind: "text", bytes: "A message is sent to NULL." },
          site: stmt.site,
        });
        return false;
      }
      default:
        if (stmt.kind === "repeat") repeated.add(stmt.loop);
        out.push(stmt);
        return stmt.kind !== "repeat" && stmt.kind !== "fail";
    }
  };
  [func.body] = rebuilt(func.body);
}
