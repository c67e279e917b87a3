/** What a scenario needs of a compiler, worked out from its programs and their controls. */
import type { Pickle } from "@cucumber/messages";
import { repaired, substituted } from "../controls/repair";
import { asksFailure, asksRejection, isWrittenControl } from "../controls/steps";
import { examine } from "../programs/examine";
import { type Need, needsOfProgram } from "../programs/needs";
import type { Program } from "../programs/program";
import { quotedIn } from "../step-text";
import { type PlannedBuild, planOf } from "./scenario-sources";

const known = new WeakMap<Pickle, ReadonlySet<Need>>();

export function needsOf(pickle: Pickle): ReadonlySet<Need> {
  const needs = known.get(pickle) ?? new Set([...planOf(pickle).builds.flatMap(needsOfBuild), ...needsOfSteps(pickle)]);
  known.set(pickle, needs);
  return needs;
}

function needsOfBuild(build: PlannedBuild): Need[] {
  // A faulty program hides what follows its fault, and its control shows that.
  const control = build.steps.some(asksRejection) ? controlOf(build) : undefined;
  const programs = control ? [build.program, control] : [build.program];
  const marks = build.steps.some((step) => asksFailure(step) && !asksRejection(step)) ? ["ABSTRACT_STRING.print"] : [];
  return [...programs.flatMap((program) => [...needsOfProgram(program, examine(program))]), ...marks];
}

export function controlOf({ program, steps }: PlannedBuild): Program | undefined {
  const written = steps.find(isWrittenControl);
  if (!written) return repaired(program);
  const [fault, cure = ""] = quotedIn(written).reverse();
  return substituted(program, fault, cure);
}

function needsOfSteps({ steps }: Pickle): Need[] {
  return steps.flatMap(({ text }) => {
    if (/^it fails with an? (assertion|require|ensure|invariant) /.test(text)) return ["contracts"];
    if (!/^I run (?!\.\/\w+$)/.test(text)) return [];
    return /\blisc\b/.test(text) ? ["shell", "lisc"] : ["shell"];
  });
}
