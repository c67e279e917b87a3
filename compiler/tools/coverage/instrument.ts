/** Gives each method its probes, and numbers what they count. Every copy of a piece of code shares its counters. */
import type { Source, Span } from "../../diagnostics/source";
import { type Method, type Probe, type Typed, walk } from "../../semantics/typed-tree";
import type { SourceFile } from "../../syntax/tree";
import { type Decision, type Findings, findDecisions } from "./decisions";
import type { Range, Subject } from "./map";
import { type Region, regionsOf } from "./regions";
import { type Probes, withProbes } from "./rewrite";

/** What is counted, from the counter `first` on. */
export interface Point {
  readonly source: Source;
  readonly subject: Subject;
  readonly first: number;
}

const ABANDON: Probe = { name: "li_cover_abandon", args: [], early: "itself" };
const BEGIN: Probe = { name: "li_cover_begin", args: [], early: "itself" };

export class Instrumenter {
  counterCount = 0;
  private readonly points = new Map<string, Point>();
  private readonly pointsByProbe = new Map<Probe, Point>();
  private readonly regions = new Map<Source, Map<string, Region>>();

  constructor(
    private readonly isMeasured: (source: Source) => boolean,
    private readonly hasContracts: boolean,
  ) {}

  /** What these probes count. */
  pointsOf(probes: Iterable<Probe>): Point[] {
    const points = new Set([...probes].flatMap((probe) => this.pointsByProbe.get(probe) ?? []));
    return [...points].sort((a, b) => a.first - b.first);
  }

  instrument(method: Method): Method {
    const { require, body, ensure, snapshots, self, owner } = method;
    // Contracts are inherited, so a method can hold code of any ancestor.
    const prototypes = [...owner.ancestors, ...(self.kind === "object" ? self.prototype.ancestors : [])];
    for (const { file } of prototypes) this.learn(file);
    const roots = [require, body, ensure, ...snapshots.map(({ value }) => value)].filter((root) => root !== undefined);
    const plan = new Plan();
    const own = this.regionAt("body", method.span);
    if (own) plan.add(body, { before: this.entry(own) });
    this.planRegions(plan, roots, own);
    for (const root of roots) this.planDecisions(plan, findDecisions(root, method.name), own);
    if (own && this.hasContracts && self.kind === "object" && self.prototype.invariantOwner) {
      plan.add(body, { before: this.check(own) });
    }
    if (plan.size === 0) return method;
    return {
      ...method,
      require: require && withProbes(require, plan),
      body: withProbes(body, plan),
      ensure: ensure && withProbes(ensure, plan),
      snapshots: snapshots.map((snapshot) => ({ ...snapshot, value: withProbes(snapshot.value, plan) })),
    };
  }

  private learn(file: SourceFile): void {
    if (this.regions.has(file.source) || !this.isMeasured(file.source)) return;
    // A method knows the place of its name, or else of the code that was assigned to its slot.
    const keyed = regionsOf(file).map((region) => {
      const { start } = region.slot?.nameSpan ?? region.span;
      return [`${region.kind === "body" ? "body" : "group"} ${start}`, region] as const;
    });
    this.regions.set(file.source, new Map(keyed));
  }

  private regionAt(kind: "body" | "group", { source, start }: Span): Region | undefined {
    return this.regions.get(source)?.get(`${kind} ${start}`);
  }

  private planRegions(plan: Plan, roots: readonly Typed[], own: Region | undefined): void {
    const nodes: Typed[] = [];
    for (const root of roots) walk(root, (node) => nodes.push(node));
    const present = new Set(own && [own]);
    for (const node of nodes) {
      const region = node.kind === "group" && node.syntax && this.regionAt("group", node.syntax.span);
      if (!region) continue;
      present.add(region);
      plan.add(node, { before: this.entry(region) });
    }
    this.planDroppedLists(plan, nodes, present);
  }

  /** The checker drops the brackets around constants, operands of `=` and parents. What they held counts for them. */
  private planDroppedLists(plan: Plan, nodes: readonly Typed[], present: Set<Region>): void {
    const dropped: Region[] = [];
    // The loop also meets what it adds, and so finds the dropped lists inside dropped lists.
    for (const { children } of present) {
      for (const child of children.filter((each) => each.kind === "list" && !present.has(each))) {
        present.add(child);
        dropped.push(child);
      }
    }
    for (const source of new Set(dropped.map(({ span }) => span.source))) {
      const inOrder = <Item extends { span: Span }>(items: readonly Item[]) =>
        items.filter(({ span }) => span.source === source).sort((a, b) => a.span.start - b.span.start);
      const candidates = inOrder(nodes);
      let at = 0;
      for (const region of inOrder(dropped)) {
        while (at < candidates.length && candidates[at].span.start <= region.span.start) at++;
        if (at < candidates.length) plan.add(candidates[at], { before: this.entry(region) });
      }
    }
  }

  private planDecisions(plan: Plan, { decisions, cases, assertions }: Findings, own: Region | undefined): void {
    for (const decision of decisions) {
      if (this.regions.has(decision.root.span.source)) this.planDecision(plan, decision);
    }
    for (const { send, block } of cases) {
      const { source, start } = send.span;
      if (!this.regions.has(source)) continue;
      const end = send.args.slice(0, -1).reduce((last, each) => Math.max(last, rangeOf(each)[1]), send.span.end);
      const point = this.point(source, { kind: "case", range: [start, end] }, 2);
      // The block is the last thing that is evaluated before the send.
      plan.add(block, { before: this.counter(point, 0) });
      plan.add(block.body, { before: this.counter(point, 1) });
    }
    if (own) for (const { body } of assertions) plan.add(body, { before: this.check(own) });
  }

  private planDecision(plan: Plan, { root, formula, conditions }: Decision): void {
    const subject = { kind: "decision", range: rangeOf(root), formula, conditions: conditions.map(rangeOf) } as const;
    const point = this.point(root.span.source, subject, conditions.length === 1 ? 2 : 1);
    if (conditions.length === 1) {
      return plan.add(conditions[0], { after: this.probe(point, "LI_COVER_OUTCOME", point.first, "nothing") });
    }
    plan.add(root, { before: BEGIN, after: this.probe(point, "li_cover_end", point.first, ABANDON) });
    conditions.forEach((condition, index) =>
      plan.add(condition, { after: { name: "li_cover_condition", args: [index], early: "nothing" } }),
    );
  }

  private entry({ id, span }: Region): Probe {
    return this.counter(this.point(span.source, { kind: "entry", region: id }, 1), 0);
  }

  private check({ id, span }: Region): Probe {
    return this.counter(this.point(span.source, { kind: "check", region: id }, 1), 0);
  }

  private counter(point: Point, offset: number): Probe {
    return this.probe(point, "LI_COVER", point.first + offset, "itself");
  }

  private probe(point: Point, name: string, counter: number, early: Probe["early"]): Probe {
    const probe = { name, args: [counter], early };
    this.pointsByProbe.set(probe, point);
    return probe;
  }

  private point(source: Source, subject: Subject, counters: number): Point {
    const key = `${source.path} ${JSON.stringify(subject)}`;
    const known = this.points.get(key);
    if (known) return known;
    const point = { source, subject, first: this.counterCount };
    this.counterCount += counters;
    this.points.set(key, point);
    return point;
  }
}

class Plan extends Map<Typed, Probes[]> {
  add(node: Typed, probes: Probes): void {
    this.set(node, [...(this.get(node) ?? []), probes]);
  }
}

/** The whole text of an expression. A send's own span is only its first keyword. */
function rangeOf(root: Typed): Range {
  const { source } = root.span;
  let { start, end } = root.span;
  walk(root, ({ span }) => {
    if (span.source === source) [start, end] = [Math.min(start, span.start), Math.max(end, span.end)];
  });
  return [start, end];
}
