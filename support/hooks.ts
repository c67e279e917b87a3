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
import { cleanUpOnInterrupt } from "./cleanup";
import { compilerUnderTest } from "./compiler";
import { type Expectation, findExpectation, loadExpectations } from "./expectations";
import { requireTools, timeLimit } from "./preflight";
import { type Profile, SpecWorld } from "./world";

let expectations: readonly Expectation[] = [];

class UnexpectedPass extends Error {}

setWorldConstructor(SpecWorld);
// Commands have limits of their own, which also kill them. This one is only a last resort.
setDefaultTimeout(30 * 60 * 1000);

BeforeAll(function () {
  cleanUpOnInterrupt();
  try {
    const compiler = compilerUnderTest((this.parameters as Profile).compiler);
    requireTools(compiler);
    timeLimit();
    expectations = loadExpectations(compiler.name);
  } catch (problem) {
    // Every worker finds the same problem, and one says it.
    if ((process.env.CUCUMBER_WORKER_ID ?? "0") === "0") console.error((problem as Error).message);
    process.exit(2);
  }
});

Before(function (this: SpecWorld, { pickle }) {
  const tags = pickle.tags.map((tag) => tag.name);
  this.expectation = findExpectation(expectations, tags, pickle.name);
});

After(function (this: SpecWorld, { result }) {
  this.scratch.remove();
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
        if (!this.expectation || failure instanceof UnexpectedPass) throw failure;
        this.attach?.(`Known failure: ${this.expectation.reason}\n${(failure as Error).message}`);
        return "skipped";
      }
    },
);
