/** The built-in externals, such as `lisc:add`. Each acts on Self and the arguments of its slot. [external-6] */
import type { Span } from "../../diagnostics/source";
import { isConcurrent } from "../../semantics/concurrency";
import { INTRINSICS } from "../../semantics/intrinsics";
import { isData, isParent } from "../../semantics/prototype";
import type { Method, TypedOf } from "../../semantics/typed-tree";
import { conforms, exactType, isExpanded, relaxed, type Type } from "../../semantics/types";
import { blockCall, type Evaluation } from "../activation";
import { Exit, Fault, NeedsC } from "../endings";
import { checkMutable, deepClone, freeze, isFrozen } from "../graph";
import type { Program } from "../program";
import { Closure, Instance, type Scope, type Value } from "../values";
import * as memory from "./memory";
import { NativeArray, rawMemory } from "./memory";
import { arithmetic, cast, type Numeric, scalarOfType } from "./numbers";
import { bytesOfText, STANDARD_ERROR } from "./system";

/** What the built-ins ask of the call stack. */
export interface Calls {
  trace(): string;
  culprit(): Scope | undefined;
}

const VIOLATIONS = new Map([
  ["assertion", "User assertion violated."],
  ["require", "Require assertion violated."],
  ["ensure", "Ensure assertion violated."],
  ["invariant", "Invariant violated."],
]);

/** Arithmetic with no contract needs no call of its own. Undefined for any other method. */
export function runSimpleBuiltIn(method: Method, self: Value, args: Value[]): Value[] | undefined {
  const { body } = method;
  if (body.kind !== "intrinsic" || method.require || method.ensure) return undefined;
  const value = calculate(body, method, self, args);
  return value === undefined ? undefined : [value];
}

function calculate({ name, types }: TypedOf<"intrinsic">, method: Method, self: Value, args: Value[]) {
  if (INTRINSICS[name].receiver !== "number" && INTRINSICS[name].receiver !== "integer") return undefined;
  const value = arithmetic(name, scalarOfType(method.self), self as Numeric, (args[0] ?? 0n) as Numeric);
  return value === undefined ? undefined : cast(value, scalarOfType(types[0]));
}

export function* runBuiltIn(program: Program, calls: Calls, node: TypedOf<"intrinsic">, scope: Scope): Evaluation {
  const { store, settings } = program;
  const { self, method } = scope.frame;
  const args = scope.values;
  const number = (value: number | boolean) => [cast(BigInt(value), scalarOfType(node.types[0]))];
  const calculated = calculate(node, method, self, args);
  if (calculated !== undefined) return [calculated];
  const element = method.self.kind === "object" && method.self.prototype.nativeElement;
  if (element && INTRINSICS[node.name].receiver === "array") return yield* onArray(program, node, element, self, args);
  switch (node.name) {
    case "cast":
      return [convert(program, self, method.self, node.types[0])];
    case "convert":
      return [convert(program, args[0], method.parameters[0].type, node.types[0])];
    case "clone": // [object-1]
    case "deep_clone":
      if (!(self instanceof Instance)) return [self];
      if (self.prototype.isConcurrent) return [yield* program.environments.clone(self, node.span)];
      return [node.name === "clone" ? store.clone(self) : deepClone(store, self)];
    case "freeze":
      // An Expanded value stays its variable's to change.
      freeze(store, store.copy(self, method.self));
      return [self];
    case "is_frozen":
      return number(isFrozen(args[0]));
    case "is_concurrent":
      return number(isConcurrent(method.self));
    case "copy_into": // [object-2]
      if (!(self instanceof Instance)) return [];
      if (args[0] === null) throw new Fault("null", "NULL is used as an object.");
      if (!(args[0] instanceof Instance) || args[0].prototype !== self.prototype) throw rawMemory();
      if (self.prototype.isConcurrent) {
        throw new Fault("crossing", "The slots of a concurrent object cannot be copied into another.");
      }
      checkMutable(args[0]);
      store.overwrite(args[0], self);
      return [];
    case "for_all_data":
      if (self instanceof Instance) yield* forAllData(program, self, args[0], method.parameters[0].type, node.span);
      return [];
    case "is_expanded": // [object-5]
      return number(isExpanded(method.self));
    case "object_size": // [object-4]
      return number(sizeOf(method.self, self instanceof Instance));
    case "type_id":
      return number(method.self.kind === "object" ? program.typeId(method.self.prototype) : -1);
    case "debug_level": // [object-14]
      return number(settings.debugLevel);
    case "checks": // [assertion-2] [assertion-3] [assertion-4]
      return number(settings.debugLevel > 0 && Number(args[0]) <= settings.debugLevel);
    case "is_optimized": // [object-15]
      return number(settings.isOptimized);
    case "top_stack":
      return number(0);
    case "print_stack": // [object-18]
      program.system.write(STANDARD_ERROR, settings.debugLevel > 0 ? bytesOfText(calls.trace()) : "");
      return [];
    case "breakpoint": // [object-19]
      return [];
    case "exit":
      throw new Exit(Number(args[0]) & 255);
    case "fail":
      throw failure(program, args[0], args[1], calls.culprit());
    default:
      throw new NeedsC(`uses the built-in \`${node.name}\``);
  }
}

/** [native-array-1] [native-array-2] [native-array-4] */
function* onArray(program: Program, node: TypedOf<"intrinsic">, element: Type, self: Value, args: Value[]): Evaluation {
  const { store } = program;
  const scalar = element.kind === "object" ? element.prototype.scalar : undefined;
  const size = memory.byteSize(scalar);
  if (node.name === "element_size") return [BigInt(sizeOf(element, isExpanded(element) && !scalar))];
  if (node.name === "allocate") {
    const count = Number(args[0]);
    const array = memory.newArray<Value>(count, size);
    const first = yield* store.defaultOf(element, node.span);
    for (let index = 0; index < count && !(size && Number(first) === 0); index++) {
      if (size) memory.storeNumber(array, index, first as bigint | number, size);
      else memory.itemsAt(array, index, 1)[index] = store.copy(first, element);
    }
    return [array];
  }
  const index = Number(args.at(-1));
  if (index === 0 && node.name === "offset") return [self];
  if (index <= 0 && node.name === "move") return [];
  const array = nativeArray(self);
  if (node.name === "put" || node.name === "move") checkMutable(array);
  switch (node.name) {
    case "offset":
      return [new NativeArray(array.memory, array.offset + index * (size ?? 1))];
    case "item": // An Expanded item is answered in place. [expanded-6]
      if (scalar && size) return [memory.loadNumber(array, index, scalar, size)];
      return [memory.itemsAt(array, index, 1)[array.offset + index]];
    case "put":
      if (size) memory.storeNumber(array, index, args[0] as bigint | number, size);
      else putItems(program, array, index, [args[0]], element);
      return [];
    default: {
      const source = nativeArray(args[0]);
      if (size) {
        memory.bytesAt(array, index * size).set(memory.bytesAt(source, index * size));
      } else {
        const items = memory.itemsAt(source, 0, index).slice(source.offset, source.offset + index);
        putItems(program, array, 0, items.map((item) => store.copy(item, element)), element); // prettier-ignore
      }
      return [];
    }
  }
}

function putItems({ store }: Program, array: NativeArray<Value>, index: number, values: Value[], type: Type): void {
  const items = memory.itemsAt(array, index, values.length);
  const start = array.offset + index;
  values.forEach((value, each) => (items[start + each] = store.assigned(items[start + each], value, type)));
}

export function nativeArray(value: unknown): NativeArray<Value> {
  if (value === null) throw new Fault("null", "NULL is used as an object.");
  if (!(value instanceof NativeArray)) throw rawMemory();
  return value as NativeArray<Value>;
}

/** How C lays out an object's slots is not the language's to say. */
function sizeOf(type: Type, hasLayout: boolean): number {
  if (hasLayout) throw new NeedsC("asks for the size of an object in memory");
  if (!isExpanded(type)) return 8;
  return memory.byteSize(scalarOfType(type)) ?? 16;
}

/** [convert-1] [convert-2] [object-11] [pointer-5] */
function convert({ addresses }: Program, value: Value, from: Type, to: Type): Value {
  const isNumber = (type: Type) => type.kind === "object" && type.prototype.scalar !== undefined;
  if (isNumber(from)) scalarOfType(from);
  if (isNumber(to)) {
    const number = isNumber(from) ? (value as Numeric) : value === null ? 0n : addresses.addressOf(value as object);
    return cast(number, scalarOfType(to));
  }
  if (value === null || value === 0n) return null;
  const target = typeof value === "bigint" ? addresses.at(value) : value;
  const isArray = to.kind === "object" && to.prototype.nativeElement !== undefined;
  if (target instanceof NativeArray && isArray) return target as NativeArray<Value>;
  if (target instanceof Instance && conforms(exactType(target.prototype), relaxed(to))) return target;
  if (target instanceof Closure && conforms(target.literal.types[0], to)) return target;
  throw rawMemory();
}

/** The `+` data slots that fit the block's argument, with those of embedded parents. [object-13] */
function* forAllData(program: Program, object: Instance, action: Value, block: Type, span: Span): Evaluation<void> {
  const { store } = program;
  const [wanted] = block.kind === "block" ? block.args : [];
  for (const slot of object.prototype.slots.values()) {
    const [type, extra] = !slot.node.isShared && isData(slot) ? store.typesOf(slot) : [];
    if (!wanted || !type || extra || !(isParent(slot) ? isExpanded(type) : conforms(type, wanted))) continue;
    const [value] = yield* store.read(object, slot, span);
    if (isParent(slot)) {
      if (value instanceof Instance) yield* forAllData(program, value, action, block, span);
      continue;
    }
    if (!(action instanceof Closure)) throw new Fault("null", "`value` is sent to NULL.");
    yield blockCall(action, [store.copy(value, wanted)], span);
  }
}

/** An assertion takes the kind of the contract that holds it. [assertion-1] [contract-1] [invariant-1] [failure-3] */
function failure(program: Program, kindText: Value, messageText: Value, culprit: Scope | undefined): Fault {
  const written = program.bytesOf(kindText) ?? "crash";
  const isRenamed = written === "assertion" || (culprit?.clause === "invariant" && VIOLATIONS.has(written));
  const kind = (isRenamed && culprit?.clause) || written;
  const message = messageText === null ? "" : memory.readBytes(nativeArray(messageText));
  const method = culprit?.frame.method;
  if (kind === "deferred" && method?.self.kind === "object" && method.self.prototype !== method.owner) {
    return new Fault(kind, `${message} ${method.self.prototype.name} does not redefine ${method.name}.`);
  }
  return new Fault(kind, message || (VIOLATIONS.get(kind) ?? ""));
}
