/** Native arrays and addresses. Whatever would depend on how C lays memory out is refused. */
import type { Scalar } from "../../semantics/scalars";
import { Fault, NeedsC } from "../endings";
import { inSizeOf } from "./numbers";

/** Numbers are kept as bytes, so that one array can be seen as another. All else is kept as it is. */
export type Memory<Item> = DataView | Item[];

/** A place in memory: `offset` counts bytes in the one kind, and items in the other. [native-array-2] */
export class NativeArray<Item> {
  constructor(
    readonly memory: Memory<Item>,
    readonly offset: number,
  ) {}
}

const MOST_BYTES = 2 ** 32;
const MOST_ITEMS = 2 ** 26;

export function rawMemory(): NeedsC {
  return new NeedsC("uses raw memory");
}

/** The size of a number that is kept as bytes. Undefined for an item of any other type. */
export function byteSize(scalar: Scalar | undefined): number | undefined {
  return scalar && scalar.bits > 0 && scalar.bits <= 64 ? Math.ceil(scalar.bits / 8) : undefined;
}

export function newArray<Item>(count: number, size: number | undefined): NativeArray<Item> {
  const isTooLarge = count < 0 || (size ? count * size > MOST_BYTES : count > MOST_ITEMS);
  if (isTooLarge) throw new Fault("memory", "Out of memory."); // [failure-6]
  return new NativeArray(size ? new DataView(new ArrayBuffer(count * size)) : new Array<Item>(count), 0);
}

/** A C string. `bytes` has one unit for each byte. */
export function textArray<Item>(bytes: string): NativeArray<Item> {
  const array = newArray<Item>(bytes.length + 1, 1);
  writeBytes(array, bytes);
  return array;
}

/** So many bytes of an array of numbers, in place. */
export function bytesAt<Item>({ memory, offset }: NativeArray<Item>, count?: number): Uint8Array {
  if (!(memory instanceof DataView) || offset < 0 || offset + (count ?? 0) > memory.byteLength) throw rawMemory();
  return new Uint8Array(memory.buffer, offset, count);
}

/** Without a count, up to the first zero. */
export function readBytes<Item>(array: NativeArray<Item>, count = bytesAt(array).indexOf(0)): string {
  if (count < 0) throw rawMemory();
  let text = "";
  for (const byte of bytesAt(array, count)) text += String.fromCharCode(byte);
  return text;
}

export function writeBytes<Item>(array: NativeArray<Item>, bytes: string): void {
  const target = bytesAt(array, bytes.length);
  for (let index = 0; index < bytes.length; index++) target[index] = bytes.charCodeAt(index);
}

/** So many items of an array of anything but numbers: the memory, once they are known to be inside it. */
export function itemsAt<Item>({ memory, offset }: NativeArray<Item>, index: number, count: number): Item[] {
  if (memory instanceof DataView || offset + index < 0 || offset + index + count > memory.length) throw rawMemory();
  return memory;
}

function viewAt<Item>({ memory, offset }: NativeArray<Item>, start: number, size: number): DataView {
  if (!(memory instanceof DataView) || offset + start < 0 || offset + start + size > memory.byteLength) {
    throw rawMemory();
  }
  return memory;
}

export function loadNumber<Item>(
  array: NativeArray<Item>,
  index: number,
  scalar: Scalar,
  size: number,
): bigint | number {
  const view = viewAt(array, index * size, size);
  const at = array.offset + index * size;
  if (scalar.kind === "floating") return size === 4 ? view.getFloat32(at, true) : view.getFloat64(at, true);
  if (size === 8) return inSizeOf(scalar, view.getBigInt64(at, true));
  const bits = size === 1 ? view.getInt8(at) : size === 2 ? view.getInt16(at, true) : view.getInt32(at, true);
  return inSizeOf(scalar, BigInt(bits));
}

export function storeNumber<Item>(array: NativeArray<Item>, index: number, value: bigint | number, size: number): void {
  const view = viewAt(array, index * size, size);
  const at = array.offset + index * size;
  if (typeof value === "number") view[size === 4 ? "setFloat32" : "setFloat64"](at, value, true);
  else if (size === 8) view.setBigInt64(at, value, true);
  else view[size === 1 ? "setInt8" : size === 2 ? "setInt16" : "setInt32"](at, Number(value), true);
}

/** Each object or array whose address is asked for gets a range of its own, far from any other. [object-11] */
export class AddressSpace<Item> {
  private static readonly RANGE = 1n << 33n;
  /** Keeps the low 32 bits of two addresses apart too. */
  private static readonly STEP = AddressSpace.RANGE + 16n;
  private readonly owners: object[] = [];
  private readonly numbers = new Map<object, number>();

  addressOf(target: object): bigint {
    const owner = target instanceof NativeArray ? target.memory : target;
    const number = this.numbers.get(owner) ?? this.owners.push(owner);
    this.numbers.set(owner, number);
    if (target instanceof NativeArray && target.offset !== 0 && Array.isArray(owner)) throw rawMemory();
    return BigInt(number) * AddressSpace.STEP + BigInt(target instanceof NativeArray ? target.offset : 0);
  }

  /** The object, or the place in an array, that has this address. [convert-2] [pointer-6] */
  at(address: bigint): object {
    const owner = this.owners[Number(address / AddressSpace.STEP) - 1];
    const offset = Number(address % AddressSpace.STEP);
    if (owner instanceof DataView) return new NativeArray<Item>(owner, offset);
    if (!owner || offset !== 0) throw rawMemory();
    return Array.isArray(owner) ? new NativeArray<Item>(owner as Item[], 0) : owner;
  }
}
