/** Ties the World, the preflight check and the expectations into Cucumber's run. */
import {
  After,
  Before,
  BeforeAll,
  BeforeStep,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  setWorldConstructor,
  Status,
} from "@cucumber/cucumber";
import { AssertionError } from "chai";
import { knownFailure, RUN_TYPE, runAttachment, SKIPPED, TRANSCRIPT_TYPE } from "./attachments";
import { cleanUpOnInterrupt } from "./cleanup";
import { measureLibrary } from "./coverage";
import { type Expectation, findExpectation } from "./expectations";
import { hintsFor } from "./hints";
import { keepFolder, transcriptOf } from "./inspection";
import { unmetNeed } from "./interpreter";
import { expectNoOtherWarning } from "./messages";
import { checkSetUp } from "./preflight";
import { RunningScenario } from "./scenario";
import { type Profile, SpecWorld } from "./world";

let expectations: readonly Expectation[] = [];
let hasNamedCompiler = false;

class UnexpectedPass extends Error {}

setWorldConstructor(SpecWorld);
// Commands have limits of their own, which also kill them. This one is only a last resort.
setDefaultTimeout(30 * 60 * 1000);

BeforeAll(function () {
  cleanUpOnInterrupt();
  hasNamedCompiler = false;
  try {
    expectations = checkSetUp(this.parameters as Profile);
  } catch (problem) {
    // Every worker finds the same problem, and one says it.
    if ((process.env.CUCUMBER_WORKER_ID ?? "0") === "0") console.error((problem as Error).message);
    process.exit(2);
  }
});

Before(function (this: SpecWorld, { gherkinDocument, pickle }) {
  if (this.parameters.coverage) measureLibrary(this, this.parameters.coverage, gherkinDocument, pickle);
  this.scenario = new RunningScenario(gherkinDocument, pickle);
  this.expectation = findExpectation(expectations, this.scenario.tags, pickle.name);
  // What the interpreter's list names would take minutes to fail, so it is not tried.
  if (!this.parameters.isInterpreted || !this.expectation) return undefined;
  this.attach(`${SKIPPED}${this.expectation.reason}`);
  return "skipped";
});

BeforeStep(function (this: SpecWorld, { pickleStep }) {
  this.step = this.scenario.written(pickleStep);
});

After(function (this: SpecWorld, { pickle, result }) {
  const { keep, transcript, flags = [] } = this.parameters;
  // Once is enough for a file of messages to say whose results it holds.
  if (!hasNamedCompiler) this.attach(runAttachment([this.compiler.name, ...flags].join(" ")), RUN_TYPE);
  hasNamedCompiler = true;
  if (transcript) this.attach(transcriptOf(this), TRANSCRIPT_TYPE);
  if (keep) keepFolder(this, pickle, keep);
  this.scratch.remove();
  this.temporary.remove();
  if (result?.status === Status.FAILED) this.attach(this.recipe());
  if (this.expectation && result?.status === Status.PASSED) {
    throw new UnexpectedPass(`Unexpected pass: remove the entry at ${this.expectation.place}.`);
  }
});

// Defined later, so it runs earlier: the hook above sees its verdict.
After({ name: "Every warning is named" }, function (this: SpecWorld, { result }) {
  if (result?.status === Status.PASSED && this.scenario.isOfSpecification) expectNoOtherWarning(this);
});

/** A program that the interpreter cannot run is skipped, with its need attached. */
function isSkippedForNeed(world: Partial<SpecWorld>): boolean {
  const need = world.parameters?.isInterpreted && unmetNeed(world.lastRun ?? world.lastBuild);
  if (need) world.attach?.(`${SKIPPED}${need}`);
  return Boolean(need);
}

// A known failure ends its scenario as skipped, with the reason attached.
setDefinitionFunctionWrapper(
  (step: (...args: unknown[]) => unknown) =>
    async function (this: Partial<SpecWorld>, ...args: unknown[]) {
      try {
        const result = await step.apply(this, args);
        return isSkippedForNeed(this) ? "skipped" : result;
      } catch (failure) {
        // The message is about the program under test, and the harness's own stack would only bury it.
        if (failure instanceof AssertionError) {
          if (this instanceof SpecWorld) failure.message += hintsFor(this, failure.message);
          failure.stack = `${failure.name}: ${failure.message}`;
        }
        if (failure instanceof UnexpectedPass) failure.stack = failure.message;
        if (isSkippedForNeed(this)) return "skipped";
        if (!this.expectation || failure instanceof UnexpectedPass) throw failure;
        this.attach?.(knownFailure(this.expectation, (failure as Error).message));
        return "skipped";
      }
    },
);
