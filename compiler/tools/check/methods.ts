/** Types every piece of code in a prototype, whether a program would reach it or not. */
import type { Checker } from "../../semantics/checker";
import type { Prototype } from "../../semantics/prototype";
import { type Method, walk } from "../../semantics/typed-tree";
import { exactType, type Type } from "../../semantics/types";

export function isSound(method: Method): boolean {
  return method.diagnostics.every(({ severity }) => severity !== "error");
}

/** Of two ways to type one piece of code. A missing prototype is not held against either: it is met wherever it is used. */
export function hasFewerErrors(method: Method, other: Method): boolean {
  const count = ({ diagnostics }: Method) =>
    diagnostics.filter(({ severity, code }) => severity === "error" && code !== "UNKNOWN_PROTOTYPE").length;
  return count(method) < count(other);
}

/**
 * A slot may be written for its heirs alone, using what only they have, as NUMERIC's are. So where it does not type
 * for its own prototype, it is typed for the first of `others` that inherits it and for which it does. If
 * there is none, the one with the fewest errors tells best what is wrong.
 */
export function methodsOf(checker: Checker, prototype: Prototype, others: () => readonly Prototype[]): Method[] {
  const typed = (check: (owner: Prototype, receiver: Prototype) => Method | undefined): Method[] => {
    const own = check(prototype, prototype);
    if (!own || isSound(own)) return own ? [own] : [];
    let best = own;
    for (const heir of others()) {
      const ancestor = [...heir.ancestors].find(({ file }) => file === prototype.file);
      const method = ancestor && heir !== prototype && check(ancestor, heir);
      if (method && isSound(method)) return [method];
      if (method && hasFewerErrors(method, best)) best = method;
    }
    return [best];
  };
  const methods = [...prototype.slots.keys()].flatMap((selector) =>
    typed((owner, receiver) => {
      const slot = owner.slots.get(selector);
      return slot && checker.method(slot, selfType(checker, owner, selector, receiver), []);
    }),
  );
  if (prototype.file.invariant) methods.push(...typed((_, receiver) => checker.invariant(receiver)));
  methods.push(...typed((owner) => checker.defaultValue(exactType(owner))));
  // New code for a slot is found inside the code that gives it, and may itself give more.
  for (const { body, self } of methods) {
    walk(body, (node) => {
      const method = node.kind === "recode" && checker.method(node.slot, self, [], node.recoding);
      if (method && !methods.includes(method)) methods.push(method);
    });
  }
  return methods;
}

function selfType({ universe }: Checker, owner: Prototype, selector: string, receiver: Prototype): Type {
  const written = owner.slots.get(selector)?.node.selfType;
  const self = exactType(receiver);
  return written && owner.baseName === "BLOCK" ? universe.resolve(written, { owner, self }) : self;
}
