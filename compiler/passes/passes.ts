/** The passes, in their order. docs/architecture.md says how to add one. */
import type { Diagnostics } from "../diagnostics/diagnostic";
import type { Program } from "../ir/ir";
import { type Guarantee, verify } from "../ir/verify";
import { expandBlocks } from "./blocks";
import { findCaptures } from "./captures";
import { dispatch } from "./dispatch";
import { scheduleInitialisers } from "./initialisation";
import { inlineCases, type InliningLevel, inlineSmallFunctions } from "./inlining";
import { shapeLoops } from "./loop-shapes";
import { mergeFunctions } from "./merging";
import { settleObservables } from "./observable";
import { dropProvedChecks } from "./proved-checks";
import { shareParents } from "./shared-parents";
import { simplifySlots } from "./slots";
import { keepObjectsOnStack } from "./stack-objects";
import { loopTailCalls } from "./tail-calls";
import { tidy } from "./tidy";

export interface PassOptions {
  readonly inlining?: InliningLevel;
  readonly onProgress?: (step: string) => void;
  /** Check the IR after every pass. */
  readonly verifies?: boolean;
  /** Called with "lowering" before the first pass, and with each pass's name after it. */
  readonly afterPass?: (name: string, program: Program) => void;
}

interface Pass {
  readonly name: string;
  readonly run: (program: Program, options: PassOptions, diagnostics: Diagnostics) => void;
  readonly guarantees?: Guarantee;
}

const PASSES: readonly Pass[] = [
  { name: "lowering", run: () => {} },
  {
    name: "initialisation",
    run: (program, _, diagnostics) => scheduleInitialisers(program, diagnostics),
    guarantees: "initialised",
  },
  { name: "dispatch", run: dispatch, guarantees: "dispatched" },
  { name: "tidy", run: tidy },
  { name: "shared-parents", run: shareParents },
  { name: "merging", run: mergeFunctions },
  { name: "cases", run: inlineCases },
  { name: "tail-calls", run: loopTailCalls },
  { name: "blocks", run: expandBlocks },
  // A call that stood in a block may now be the last thing that its method does, and that method a loop to expand.
  { name: "late-tail-calls", run: loopTailCalls },
  { name: "late-blocks", run: expandBlocks },
  { name: "observables", run: settleObservables, guarantees: "tagged" },
  { name: "slots", run: simplifySlots },
  { name: "inlining", run: (program, { inlining = "usual" }) => inlineSmallFunctions(program, inlining) },
  { name: "late-slots", run: simplifySlots },
  { name: "stack-objects", run: (program, { inlining = "usual" }) => keepObjectsOnStack(program, inlining) },
  { name: "proved-checks", run: dropProvedChecks },
  { name: "loop-shapes", run: shapeLoops },
  { name: "captures", run: findCaptures, guarantees: "captured" },
];

export const PASS_NAMES: readonly string[] = PASSES.map(({ name }) => name);

/** Stops at a pass that reports an error. */
export function runPasses(program: Program, options: PassOptions, diagnostics: Diagnostics): void {
  const holds = new Set<Guarantee>();
  for (const { name, run, guarantees } of PASSES) {
    options.onProgress?.(`optimising, ${name}`);
    run(program, options, diagnostics);
    if (diagnostics.hasErrors) return;
    if (guarantees) holds.add(guarantees);
    if (options.verifies) verify(program, holds, name);
    options.afterPass?.(name, program);
  }
}
