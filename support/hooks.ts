/** Ties the World, the preflight check and the expectations into Cucumber's run. */
import {
  After,
  Before,
  BeforeAll,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  setWorldConstructor,
  Status,
} from "@cucumber/cucumber";
import { AssertionError } from "chai";
import { KNOWN_FAILURE, RUN_TYPE, runAttachment, TRANSCRIPT_TYPE } from "./attachments";
import { cleanUpOnInterrupt } from "./cleanup";
import { measureLibrary } from "./coverage";
import { type Expectation, findExpectation } from "./expectations";
import { keepFolder, transcriptOf } from "./inspection";
import { checkSetUp } from "./preflight";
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
  const tags = pickle.tags.map((tag) => tag.name);
  this.expectation = findExpectation(expectations, tags, pickle.name);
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

// A known failure ends its scenario as skipped, with the reason attached.
setDefinitionFunctionWrapper(
  (step: (...args: unknown[]) => unknown) =>
    async function (this: Partial<SpecWorld>, ...args: unknown[]) {
      try {
        return await step.apply(this, args);
      } catch (failure) {
        // The message is about the program under test, and the harness's own stack would only bury it.
        if (failure instanceof AssertionError) failure.stack = `${failure.name}: ${failure.message}`;
        if (!this.expectation || failure instanceof UnexpectedPass) throw failure;
        this.attach?.(`${KNOWN_FAILURE}${this.expectation.reason}\n${(failure as Error).message}`);
        return "skipped";
      }
    },
);
