/** IR → IR. */
import type { Func, IrProgram } from "../specialize/ir";
import { type Captures, findCaptures } from "./captures";
import { simplifyControlFlow } from "./control-flow";
import { findReadCells, type IsRead, withoutDeadCode } from "./dead-code";
import { foldTemporaries } from "./expressions";
import { components } from "./graph";
import { withoutMoves } from "./moves";
import { calleesOf } from "./traverse";
import { Usage } from "./usage";

export interface OptimizedProgram {
  readonly main: Func;
  /** Those that can be called, each after the ones that it calls unless they call it back. */
  readonly functions: readonly Func[];
  readonly recursive: ReadonlySet<Func>;
  readonly captures: Captures;
  readonly isRead: IsRead;
}

export function optimize({ main, functions: all }: IrProgram): OptimizedProgram {
  all.forEach(simplifyControlFlow);
  const captures = findCaptures(all);
  const groups = components([main, ...all.filter((func) => func.exportedAs)], calleesOf);
  const functions = groups.flat();
  const isRead = findReadCells(functions);
  for (const func of functions) {
    const usage = new Usage(func, captures);
    const folded = foldTemporaries(withoutDeadCode(func.body, usage, isRead), usage);
    func.body = withoutMoves(withoutDeadCode(folded, usage, isRead), usage);
  }
  const isCycle = (group: Func[]) => group.length > 1 || group.some((func) => calleesOf(func).has(func));
  return { main, functions, recursive: new Set(groups.filter(isCycle).flat()), captures, isRead };
}
