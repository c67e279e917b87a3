/** The functions of the C runtime that the library calls, by their names there: text, console, files and time. */
import { Fault, NeedsC } from "../endings";
import type { Program } from "../program";
import type { Value } from "../values";
import { nativeArray } from "./built-ins";
import { fieldsAt, instantOf } from "./calendar";
import { type NativeArray, rawMemory, readBytes, writeBytes } from "./memory";
import { formatReal } from "./real-format";
import { type Files, type FileStatus, STANDARD_ERROR, STANDARD_INPUT, STANDARD_OUTPUT, type System } from "./system";

export const NO_INSTANT = 0x7fffffffffffffffn;

/** The arguments of one call, by their position. */
export class Operands {
  readonly system: System;

  constructor(
    readonly program: Program,
    readonly variables: readonly { value: Value }[],
  ) {
    this.system = program.system;
  }

  get files(): Files {
    if (!this.system.files) throw new NeedsC("uses files or commands");
    return this.system.files;
  }

  number(index: number): number {
    return Number(this.variables[index].value);
  }

  integer(index: number): bigint {
    return this.variables[index].value as bigint;
  }

  character(index: number): string {
    return String.fromCharCode(this.number(index) & 255);
  }

  /** A native array, or the address of one. */
  array(index: number): NativeArray<Value> {
    const { value } = this.variables[index];
    return nativeArray(typeof value === "bigint" ? this.program.addresses.at(value) : value);
  }

  /** Without a count, a C string. */
  text(index: number, count?: number): string {
    return count !== undefined && count <= 0 ? "" : readBytes(this.array(index), count);
  }

  /** Puts bytes into an array, and answers how many. */
  fill(index: number, bytes: string): number {
    if (bytes !== "") writeBytes(this.array(index), bytes);
    return bytes.length;
  }

  status(index: number, followsLinks = true): FileStatus | undefined {
    return this.files.status(this.text(index), followsLinks);
  }

  zone(isUniversal: number): string | undefined {
    return this.number(isUniversal) ? "UTC0" : this.system.variables.get("TZ");
  }
}

/** A text becomes a C string, and `undefined` NULL. */
type Primitive = (the: Operands) => bigint | number | boolean | string | undefined | void;

const TEXT: Record<string, Primitive> = {
  li_digits(the) {
    const digits = the.integer(0).toString(the.number(1)).toUpperCase();
    the.variables[2].value = BigInt(digits.length);
    return digits;
  },
  li_find_text: (the) => the.text(0, the.number(2)).indexOf(the.text(3, the.number(4)), the.number(1)),
  // The library uses the value only of a decimal number, which both languages read alike.
  li_real_parse: (the) => parseFloat(the.text(0)),
  li_real_format(the) {
    const text = formatReal(the.text(2), the.number(3));
    if (the.number(1) > 0) the.fill(0, `${text.slice(0, the.number(1) - 1)}\0`);
    return text.length;
  },
};

/** [real-3] */
const MATHEMATICS: Record<string, Primitive> = {
  sqrt: (the) => Math.sqrt(the.number(0)),
  log: (the) => Math.log(the.number(0)),
  sin: (the) => Math.sin(the.number(0)),
  cos: (the) => Math.cos(the.number(0)),
  atan: (the) => Math.atan(the.number(0)),
  // Unlike JavaScript, C answers 1 for any power of 1, and for an infinite power of -1.
  pow: (the) => {
    const isOne = the.number(0) === 1 || (the.number(0) === -1 && Math.abs(the.number(1)) === Infinity);
    return isOne ? 1 : the.number(0) ** the.number(1);
  },
};

const CONSOLE: Record<string, Primitive> = {
  li_print_character: (the) => the.system.write(STANDARD_OUTPUT, the.character(0)),
  li_print_text: (the) => the.system.write(STANDARD_OUTPUT, the.text(0, the.number(1))),
  li_print_integer: (the) => the.system.write(STANDARD_OUTPUT, String(the.integer(0))),
  li_print_unsigned: (the) => the.system.write(STANDARD_OUTPUT, String(the.integer(0))),
  li_print_error_character: (the) => the.system.write(STANDARD_ERROR, the.character(0)),
  li_print_error_text: (the) => the.system.write(STANDARD_ERROR, the.text(0, the.number(1))),
  li_flush_output: (the) => the.system.flush(),
  li_redirect_input: (the) => redirect(the, STANDARD_INPUT, the.text(0), "r"),
  li_redirect_output: (the) => redirect(the, the.number(0), the.text(1), the.number(2) ? "a" : "w"),
  li_restore_standard: (the) => the.system.files?.redirect(the.number(0)),
  li_fatal(the) {
    throw new Fault(the.text(0), the.text(1));
  },
};

function redirect({ files }: Operands, standard: number, path: string, mode: string): boolean {
  const descriptor = files.open(path, mode);
  if (descriptor >= 0) files.redirect(standard, descriptor);
  return descriptor >= 0;
}

/** The POINTER that stands for an open file is its descriptor. */
const FILES: Record<string, Primitive> = {
  li_descriptor_open: (the) => the.files.open(the.text(0), "r"),
  li_descriptor_close: (the) => the.files.close(the.number(0)),
  li_descriptor_seek: (the) => the.files.seek(the.number(0), the.number(1)),
  li_descriptor_read: (the) => the.fill(1, the.system.read(the.number(0), the.number(2), the.text(3))),
  li_descriptor_would_wait: (the) => the.system.wouldWait(the.number(0)),
  li_file_open: (the) => Math.max(0, the.files.open(the.text(0), the.text(1))),
  li_file_close: (the) => the.files.close(the.number(0)),
  li_file_read: (the) => (the.number(2) > 0 ? the.fill(1, the.system.read(the.number(0), the.number(2), "a file")) : 0),
  li_file_write: (the) => the.system.write(the.number(0), the.text(1, the.number(2))),
  li_file_put: (the) => the.system.write(the.number(0), the.character(1)),
  li_file_flush: (the) => the.system.flush(),
  li_file_seek: (the) => the.files.seek(the.number(0), the.number(1)),
  li_file_offset: (the) => the.files.offset(the.number(0)),
  li_file_size: (the) => the.files.size(the.number(0)),
  li_file_descriptor: (the) => the.number(0),
};

class Listing {
  constructor(readonly names: string[]) {}
}

const PATHS: Record<string, Primitive> = {
  li_path_current: (the) => the.files.currentFolder(),
  li_path_exists: (the) => the.status(0, false) !== undefined,
  li_path_is_link: (the) => the.status(0, false)?.kind === "link",
  li_path_is_directory: (the) => the.status(0)?.kind === "directory",
  li_path_permissions: (the) => the.status(0)?.permissions ?? 0,
  li_path_size: (the) => the.status(0)?.size ?? 0,
  li_path_accessed: (the) => the.status(0)?.accessed ?? 0,
  li_path_modified: (the) => the.status(0)?.modified ?? 0,
  li_path_changed: (the) => the.status(0)?.changed ?? 0,
  li_path_make_directory: (the) => the.files.makeFolder(the.text(0)),
  li_path_remove: (the) => the.files.remove(the.text(0)),
  li_path_rename: (the) => the.files.rename(the.text(0), the.text(1)),
  li_listing_open(the) {
    const names = the.files.list(the.text(0));
    return names ? the.program.addresses.addressOf(new Listing(names.reverse())) : 0n;
  },
  li_listing_next(the) {
    const listing = the.program.addresses.at(the.integer(0));
    if (!(listing instanceof Listing)) throw rawMemory();
    return listing.names.pop();
  },
};

const PROCESS: Record<string, Primitive> = {
  li_argument_count: (the) => the.system.arguments.length,
  li_arguments: (the) => the.system.arguments[the.number(0)],
  li_get_variable: (the) => the.system.variables.get(the.text(0)),
  li_set_variable(the) {
    const name = the.text(0);
    if (name === "" || name.includes("=")) throw new Fault("io", `cannot set the variable ${name}: Invalid argument`);
    the.system.variables.set(name, the.text(1));
  },
  li_run_command: (the) => the.files.runCommand(the.text(0)),
};

const TIME: Record<string, Primitive> = {
  li_clock_microseconds: (the) => the.system.microseconds(),
  // The library only takes differences, and an interpreted program has no processor time of its own.
  clock: (the) => the.system.microseconds(),
  li_calendar_field: (the) => fieldsAt(the.number(0), the.zone(1))[the.number(2)],
  li_calendar_instant(the) {
    const fields = [1, 2, 3, 4, 5, 6].map((index) => the.number(index));
    return instantOf(fields, the.zone(0)) ?? NO_INSTANT;
  },
};

export const RUNTIME: ReadonlyMap<string, Primitive> = new Map(
  Object.entries({ ...TEXT, ...MATHEMATICS, ...CONSOLE, ...FILES, ...PATHS, ...PROCESS, ...TIME }),
);
