/** What a file's text names and assigns, whether or not that code ever runs. */
import type { Expression, ExpressionOf, Group, NamedTypeNode, SlotNode, SourceFile, TypeNode } from "./tree";

type Parts = Pick<SourceFile, "header" | "slots" | "invariant">;

/** The locals and arguments around an expression. */
interface Scope {
  readonly names: readonly string[];
  readonly outer?: Scope;
}

type Visit = (node: Expression, scope: Scope) => void;

function isLocal(name: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.names.includes(name) || isLocal(name, scope.outer));
}

function walk(root: Expression, outermost: Scope, visit: Visit): void {
  const pending: [Expression, Scope][] = [[root, outermost]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, outer] = next;
    visit(node, outer);
    const scope = scopeInside(node, outer);
    for (const child of childrenOf(node)) pending.push([child, scope]);
  }
}

function scopeInside(node: Expression, outer: Scope): Scope {
  // New code for a slot sees no local of the method that gives it.
  if (node.kind === "recode") return { names: [] };
  if (node.kind !== "list" && node.kind !== "block") return outer;
  return node.group.locals.length === 0 ? outer : { names: node.group.locals.map(({ name }) => name.text), outer };
}

function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "old":
    case "assign":
      return [node.value];
    case "list":
    case "block":
      return node.group.items.map((item) => item.expression);
    case "implicit":
      return node.message.args;
    case "sends":
      return [node.receiver, ...node.messages.flatMap((message) => message.args)];
    case "operators":
      return node.runs.map((run) => run.operand);
    case "recode":
      return [node.body];
    default:
      return [];
  }
}

function asList(group: Group | undefined): Expression[] {
  return group ? [{ kind: "list", group, span: group.span }] : [];
}

function codeOf({ require, body, ensure }: SlotNode): Expression[] {
  return [...asList(require), ...(body ? [body] : []), ...asList(ensure)];
}

function walkFile({ header, slots, invariant }: Parts, visit: Visit): void {
  const first = header?.slots.get("default");
  for (const root of [...(first ? [first] : []), ...slots.flatMap(codeOf), ...asList(invariant)]) {
    walk(root, { names: [] }, visit);
  }
}

/** In `put to <- code`, `to` may be a keyword of the slot, and not the name of its argument. */
export function asKeywords({ selector, parameterNames }: ExpressionOf<"recode">): string | undefined {
  const keywords = selector.text.split(" ");
  if (keywords.length !== parameterNames.length) return undefined;
  return keywords.map((keyword, index) => `${keyword} ${parameterNames[index].text}`).join(" ");
}

/** The slots that the file gives a value, and those that it gives new code. */
export function changesIn(file: Parts): Pick<SourceFile, "assignedNames" | "recodedNames"> {
  const assignedNames = new Set<string>();
  const recodedNames = new Set<string>();
  walkFile(file, (node, scope) => {
    if (node.kind === "recode") recodedNames.add(node.selector.text).add(asKeywords(node) ?? node.selector.text);
    if (node.kind !== "assign") return;
    for (const { text } of node.targets) if (!isLocal(text, scope)) assignedNames.add(text);
  });
  return { assignedNames, recodedNames };
}

/** One node for each name of a prototype in the file. */
export function prototypesNamedIn(file: Parts): NamedTypeNode[] {
  const found = new Map<string, NamedTypeNode>();
  const add = (type: TypeNode | undefined): void => {
    if (type?.kind === "named") found.set(`${type.qualifier ?? ""}${type.name}`, type);
    type?.args.forEach(add);
    if (type?.kind === "block") type.results.forEach(add);
  };
  [...(file.header?.exports ?? []), ...(file.header?.imports ?? [])].flat().forEach(add);
  for (const { selfType, receiverParameters, parameters, results } of file.slots) {
    [selfType, ...results, ...[...receiverParameters, ...parameters.flat()].map(({ type }) => type)].forEach(add);
  }
  walkFile(file, (node) => {
    if (node.kind === "prototype") add(node.type);
    if (node.kind === "external") [node.type, ...node.dynamicTypes].forEach(add);
    if (node.kind === "block") node.parameters.forEach(({ type }) => add(type));
    if (node.kind === "block" || node.kind === "list") node.group.locals.forEach(({ type }) => add(type));
  });
  return [...found.values()];
}

/** How many expressions a slot's body has, each message and operator counted as one. */
export function expressionsIn({ body }: SlotNode): number {
  let count = 0;
  if (!body) return count;
  walk(body, { names: [] }, (node) => {
    count += node.kind === "sends" ? node.messages.length : node.kind === "operators" ? node.runs.length - 1 : 1;
  });
  return count;
}
