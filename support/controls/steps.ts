/** Which steps call for a control, and which write one out. */
import type { PickleStep } from "@cucumber/messages";

export const asksRejection = ({ text }: PickleStep) => /^it (is rejected|should fail)/.test(text);

export const asksFailure = ({ text }: PickleStep) => /^it (fails with|should fail|exits with code [1-9])/.test(text);

export const isWrittenControl = ({ text }: PickleStep) => /^it is accepted with(out)? ["']/.test(text);
