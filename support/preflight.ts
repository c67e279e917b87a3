/** What must be in place before any scenario can pass. */
import { accessSync, constants } from "node:fs";
import { tmpdir } from "node:os";
import { causeOf } from "../compiler/diagnostics/failure";
import { findProgram } from "../compiler/toolchain/programs";
import { splitWords } from "../compiler/toolchain/words";
import { type Compiler, compilerUnderTest } from "./compiler";
import { type Expectation, loadExpectations } from "./expectations";
import type { Profile } from "./world";

/** Throws at the first thing that is missing or wrong. Answers the known failures, which it has had to read. */
export function checkSetUp(profile: Profile): Expectation[] {
  const compiler = compilerUnderTest(profile.compiler, profile.isInterpreted);
  if (!profile.isInterpreted || !compiler.isLisc) requireTools(compiler);
  requireTemporaryFolder();
  timeLimit();
  checkedDiagnostics(profile);
  return loadExpectations(compiler.name, profile.expectations);
}

function requireTemporaryFolder(): void {
  try {
    accessSync(`${tmpdir()}/`, constants.W_OK);
  } catch (error) {
    throw new Error(`No scratch folder can be made in ${tmpdir()}: ${causeOf(error)}. Name another in TMPDIR.`);
  }
}

function requireTools(compiler: Compiler): void {
  const [program] = compiler.command;
  if (!compiler.isLisc && !isInstalled(program)) {
    throw new Error(`The compiler under test, "${program}", was not found. Install it, or correct its name.`);
  }
  const [cc = "cc"] = splitWords(process.env.CC ?? "");
  if (compiler.isLisc && !isInstalled(cc)) {
    throw new Error(`The C compiler "${cc}" was not found. Install gcc or clang, or name another one in CC.`);
  }
}

/** Seconds that a program or a command may run. */
export function timeLimit(): number {
  const text = process.env.LISAAC_TIME_LIMIT || "60";
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= 86_400)) {
    throw new Error(`LISAAC_TIME_LIMIT is "${text}", but must be a number of seconds, at most a day.`);
  }
  return seconds;
}

/** What another compiler has opted in to. */
export function checkedDiagnostics({ diagnostics = "" }: Profile): Set<string> {
  const words = diagnostics.split(/[,\s]+/).filter((word) => word !== "");
  const other = words.find((word) => word !== "lines" && word !== "codes");
  if (other) throw new Error(`The diagnostics that can be checked are "lines" and "codes", not "${other}".`);
  return new Set(words);
}

function isInstalled(program: string): boolean {
  const path = findProgram(program, { cwd: process.cwd(), env: process.env });
  if (path === undefined) return false;
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
