/** The stretches of a file that are counted. Nothing branches inside one, so one counter at its entry is enough. */
import type { Span } from "../../diagnostics/source";
import type { Expression, SlotNode, SourceFile } from "../../syntax/tree";

export interface Region {
  /** Its place in the file's list, which depends only on the file's text. */
  readonly id: number;
  /** A "body" is the code of a method, with brackets or without. */
  readonly kind: "list" | "block" | "contract" | "body";
  readonly span: Span;
  readonly parent: Region | undefined;
  readonly children: Region[];
  /** The slot whose declared body it is. */
  readonly slot: SlotNode | undefined;
}

type Found = Pick<Region, "kind" | "span"> & { readonly slot?: SlotNode };

const KINDS: Readonly<Record<string, Region["kind"]>> = { "(": "list", "{": "block", "[": "contract" };
const known = new WeakMap<SourceFile, readonly Region[]>();

/** In the order in which they start, each after the one that holds it. */
export function regionsOf(file: SourceFile): readonly Region[] {
  const regions = known.get(file) ?? nested(find(file));
  known.set(file, regions);
  return regions;
}

function find({ slots, groups, invariant, source }: SourceFile): Found[] {
  const declared = slots.flatMap((slot) => (isMethod(slot) && slot.body ? [{ code: slot.body, slot }] : []));
  const assigned = groups.flatMap(({ items }) =>
    items.flatMap(({ expression }) =>
      expression.kind === "recode" ? [{ code: expression.body, slot: undefined }] : [],
    ),
  );
  const bodies = [...declared, ...assigned].filter(({ code }) => !isDeferred(code));
  const bodyLists = new Set([...declared, ...assigned].map(({ code }) => code.kind === "list" && code.group));
  const afterHeader = slots[0]?.span.start ?? invariant?.span.start ?? Infinity;
  const others = groups.filter((group) => !bodyLists.has(group) && group.span.start >= afterHeader);
  return [
    ...bodies.map(({ code, slot }) => ({ kind: "body" as const, span: code.span, slot })),
    ...others.map(({ span }) => ({ kind: KINDS[source.text.charAt(span.start)] ?? "list", span })),
  ];
}

function isMethod({ definition }: SlotNode): boolean {
  return definition === "<-";
}

/** A deferred slot has no code that a correct program could run. */
function isDeferred(code: Expression): boolean {
  if (code.kind === "list") return code.group.items[0] !== undefined && isDeferred(code.group.items[0].expression);
  return code.kind === "implicit" && code.message.selector === "deferred";
}

function nested(found: Found[]): Region[] {
  const open: Region[] = [];
  return found
    .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end)
    .map(({ kind, span, slot }, id) => {
      while ((open.at(-1)?.span.end ?? Infinity) <= span.start) open.pop();
      const region: Region = { id, kind, span, slot, parent: open.at(-1), children: [] };
      region.parent?.children.push(region);
      open.push(region);
      return region;
    });
}
