/**
 * A program uses few of the slots of the library files that it opens. With an outline, each is parsed when it is
 * needed.
 */
import { Diagnostics } from "../diagnostics/diagnostic";
import type { Source } from "../diagnostics/source";
import { Cursor } from "./cursor";
import { tokenize } from "./lexer";
import { type ParsedFile, parseSection } from "./parse";
import { parseContract } from "./parse-groups";
import { parseHeader } from "./parse-header";
import { parseSlot } from "./parse-slot";
import type { Group, Section, SlotNode } from "./tree";

type Range = readonly [start: number, end: number];

/** Where the parts of a faultless file lie. It is plain data, to be saved as JSON. */
export interface Outline {
  readonly sections: readonly Range[];
  readonly slots: readonly (readonly [selector: string, section: number, ...range: Range])[];
  readonly assignedNames: readonly string[];
  readonly recodedNames: readonly string[];
}

export function outlineOf({
  slots,
  invariant,
  diagnostics,
  assignedNames,
  recodedNames,
}: ParsedFile): Outline | undefined {
  if (diagnostics.length > 0 || invariant || slots.length === 0) return undefined;
  const sections = [...new Set(slots.map((slot) => slot.section))];
  return {
    sections: sections.map(({ span }) => [span.start, span.end]),
    slots: slots.map(({ selector, section, span }) => [selector, sections.indexOf(section), span.start, span.end]),
    assignedNames: [...assignedNames],
    recodedNames: [...recodedNames],
  };
}

/** Answers what `parseFile` would for this source, from which the outline must have been made. */
export function parseOutlined(source: Source, outline: Outline): ParsedFile {
  const head = cursorOver(source, [0, outline.sections[0]?.[0] ?? 0]);
  const sections = outline.sections.map((range) => parseSection(cursorOver(source, range)));
  const slots = outline.slots.map(([selector, section, ...range]) => new LazySlot(selector, sections[section], range));
  let comments: ParsedFile["comments"] | undefined;
  return {
    source,
    slots,
    header: parseHeader(head),
    assignedNames: new Set(outline.assignedNames),
    recodedNames: new Set(outline.recodedNames),
    invariant: undefined,
    diagnostics: [],
    isBroken: false,
    get groups() {
      return [...head.groups, ...slots.flatMap((slot) => slot.parsed.groups)];
    },
    get comments() {
      return (comments ??= tokenize(source, new Diagnostics()).comments);
    },
  };
}

function cursorOver(source: Source, range: Range): Cursor {
  const diagnostics = new Diagnostics();
  return new Cursor(tokenize(source, diagnostics, ...range).tokens, diagnostics, parseContract);
}

// prettier-ignore
class LazySlot implements SlotNode {
  private result: { node: SlotNode; groups: readonly Group[] } | undefined;

  constructor(readonly selector: string, readonly section: Section, private readonly range: Range) {}

  get parsed(): { node: SlotNode; groups: readonly Group[] } {
    if (!this.result) {
      const tokens = cursorOver(this.section.span.source, this.range);
      this.result = { node: parseSlot(tokens, this.section), groups: tokens.groups };
    }
    return this.result;
  }

  get isShared() { return this.section.span.source.text[this.range[0]] === "-"; }
  get selfType() { return this.parsed.node.selfType; }
  get receiverParameters() { return this.parsed.node.receiverParameters; }
  get parameters() { return this.parsed.node.parameters; }
  get results() { return this.parsed.node.results; }
  get priority() { return this.parsed.node.priority; }
  get associativity() { return this.parsed.node.associativity; }
  get definition() { return this.parsed.node.definition; }
  get require() { return this.parsed.node.require; }
  get body() { return this.parsed.node.body; }
  get ensure() { return this.parsed.node.ensure; }
  get nameSpan() { return this.parsed.node.nameSpan; }
  get signatureSpan() { return this.parsed.node.signatureSpan; }
  get span() { return this.parsed.node.span; }
}
