/** What lowering needs to know of a method to choose between expanding it and calling it. */
import { addressedIn } from "../semantics/places";
import { type Local, type Method, type Typed, unbracketed, walk } from "../semantics/typed-tree";
import { isBlock } from "../semantics/types";
import { intrinsicNamed } from "../semantics/intrinsics";

export interface Profile {
  /** Its expressions, with those of its contracts. */
  readonly size: number;
  /** It is an operation of the compiler, and no code. */
  readonly isBuiltIn: boolean;
  /** It names each block that it is given at most once, so expanding it copies none. */
  readonly isLinear: boolean;
  readonly hasLiteralBlocks: boolean;
  readonly addressed: ReadonlySet<Local | "self">;
}

const profiles = new WeakMap<Method, Profile>();

export function profileOf(method: Method): Profile {
  let profile = profiles.get(method);
  if (!profile) profiles.set(method, (profile = measured(method)));
  return profile;
}

function measured({ require, body, ensure, snapshots, parameters, self }: Method): Profile {
  const named = new Set<Local | "self">();
  let size = 0;
  let isLinear = true;
  let hasLiteralBlocks = false;
  let hasExternals = false;
  const name = (block: Local | "self") => {
    isLinear &&= !named.has(block);
    named.add(block);
  };
  const visit = (node: Typed) => {
    if (node.kind !== "group") size++;
    hasLiteralBlocks ||= node.kind === "block";
    hasExternals ||= node.kind === "external";
    if (node.kind === "local" && isBlock(node.local.type) && parameters.includes(node.local)) name(node.local);
    const namesSelf = node.kind === "self" || (node.kind === "send" && node.receiver.kind !== "explicit");
    if (namesSelf && isBlock(self)) name("self");
  };
  for (const root of [require, body, ensure, ...snapshots.map(({ value }) => value)]) if (root) walk(root, visit);
  const isBuiltIn = !require && !ensure && isOperation(unbracketed(body));
  return { size, isBuiltIn, isLinear, hasLiteralBlocks, addressed: hasExternals ? addressedIn(body) : NOTHING };
}

const NOTHING: ReadonlySet<Local | "self"> = new Set();

/** A slot that only fails, as `deferred` does, counts too: the message names the method that called it. */
function isOperation(body: Typed): boolean {
  const code = body.kind === "send" ? body.slot.node.body : undefined;
  return body.kind === "intrinsic" || (code?.kind === "external" && !code.type && intrinsicNamed(code.code) === "fail");
}
