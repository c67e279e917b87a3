/** Lets a tool add code around what is lowered, as the debugger does. */
import type { Typed, TypedOf } from "../semantics/typed-tree";
import type { Context, Value } from "./context";

export type Translation = () => readonly Value[];

export interface Observer {
  /** Around a method, its contracts included. Its arguments are in scope. */
  method(context: Context, body: Typed, translate: Translation): readonly Value[];
  /** Around one evaluation of a block. */
  block(context: Context, body: Typed, translate: Translation): readonly Value[];
  /** Around a list, once its locals are in scope. */
  group(context: Context, group: TypedOf<"group">, translate: Translation): readonly Value[];
  /** Before each item of a list. */
  item(context: Context, group: TypedOf<"group">, index: number): void;
  breakpoint(context: Context): void;
}
