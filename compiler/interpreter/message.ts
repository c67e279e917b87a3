/** What stays the same each time that one send of the source runs. It is worked out once, and decides nothing else. */
import type { Checker } from "../semantics/checker";
import { hasArguments } from "../semantics/namesakes";
import type { Slot } from "../semantics/prototype";
import { signatureOf } from "../semantics/signature";
import type { Method, Recoding, TypedOf } from "../semantics/typed-tree";
import type { Type } from "../semantics/types";
import { constantValue } from "./constants";
import { Name } from "./lookup";
import { remembered } from "./tables";

export class Message {
  readonly name: Name;
  readonly constant: bigint | undefined;
  /** The types of the values that are given. */
  readonly given: readonly Type[];
  /** For each keyword, the types of the arguments that take its values. */
  readonly wanted: readonly (readonly Type[])[];
  private readonly methods = new Map<Slot | Recoding, Map<object, Method>>();

  constructor(
    private readonly checker: Checker,
    send: TypedOf<"send">,
    self: Type,
  ) {
    const { slot, args, span, receiver } = send;
    this.constant = constantValue(send);
    this.name = new Name({ selector: slot.node.selector, span, hasArguments: hasArguments(slot) }, slot);
    this.given = args.flatMap((argument) => argument.types);
    const receiverType = receiver.kind === "explicit" ? receiver.value.types[0] : self;
    const parameters = [...signatureOf(checker.universe, slot, receiverType, this.given).parameters];
    this.wanted = args.map((argument) => parameters.splice(0, argument.types.length));
  }

  /** The slot's code, typed for this receiver and these arguments. [selftype-1] [generic-7] [recode-2] */
  method(slot: Slot, self: Type, recoding: Recoding | undefined): Method {
    const key = self.kind === "object" ? self.prototype : self;
    const known = this.methods.get(recoding ?? slot)?.get(key);
    if (known) return known;
    const method = this.checker.method(slot, self, this.given, recoding);
    remembered(this.methods, recoding ?? slot, () => new Map<object, Method>()).set(key, method);
    return method;
  }
}
