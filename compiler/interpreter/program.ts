/** A program as all its calls share it: its code, its objects and the world outside. */
import type { Span } from "../diagnostics/source";
import type { Checker } from "../semantics/checker";
import type { Prototype } from "../semantics/prototype";
import type { Universe } from "../semantics/universe";
import type { Environments } from "./environments";
import { constants } from "./graph";
import { AddressSpace, textArray } from "./primitives/memory";
import type { System } from "./primitives/system";
import type { Store } from "./store";
import { remembered } from "./tables";
import { Instance, type Value } from "./values";

export interface Settings {
  /** Assertions up to this level are checked. With 0, no contract runs. */
  readonly debugLevel: number;
  /** What `compiler_optimization` answers. */
  readonly isOptimized: boolean;
}

export class Program {
  readonly universe: Universe;
  readonly addresses = new AddressSpace<Value>();
  private readonly texts = new Map<string, Instance>();
  private readonly typeIds = new Map<Prototype, number>();
  private readonly truths: Prototype[] = [];

  constructor(
    readonly checker: Checker,
    readonly environments: Environments,
    readonly settings: Settings,
    readonly system: System,
  ) {
    this.universe = checker.universe;
  }

  /** The objects as the running environment sees them. */
  get store(): Store {
    return this.environments.current.store;
  }

  /** Two string constants with the same text are one object. [identity-1] */
  text(bytes: string, prototype: Prototype): Instance {
    return remembered(this.texts, bytes, () => {
      const constant = new Instance(prototype);
      const fields = { storage: textArray<Value>(bytes), count: BigInt(bytes.length) };
      for (const [name, value] of Object.entries(fields)) {
        const slot = prototype.slots.get(name);
        if (slot) constant.slots.set(slot.node, { values: [value] });
      }
      constants.add(constant).add(fields.storage.memory);
      return constant;
    });
  }

  /** The text of a string constant that is written in the source. */
  bytesOf(constant: Value): string | undefined {
    return [...this.texts].find(([, each]) => each === constant)?.[0];
  }

  /** A boolean answers as the prototype TRUE or FALSE, and that is all there is to a conditional. [conditional-1] */
  prototypeOfTruth(value: Value, span: Span): Prototype | undefined {
    const index = value ? 1 : 0;
    const { universe } = this;
    const prototype = this.truths[index] ?? universe.instance(value ? "TRUE" : "FALSE", [], span, universe.diagnostics);
    if (prototype) this.truths[index] = prototype;
    return prototype;
  }

  /** [object-7] */
  typeId(prototype: Prototype): number {
    return remembered(this.typeIds, prototype, () => this.typeIds.size);
  }
}

export function isBoolean({ name }: Prototype): boolean {
  return name === "BOOLEAN";
}
