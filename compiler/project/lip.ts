/** Runs the project language of `make.lip`, on the tree that the Lisaac parser gives. */
import { isStackOverflow, LIMITS } from "../diagnostics/limits";
import { type Span, textOfBytes } from "../diagnostics/source";
import { didYouMean } from "../diagnostics/suggest";
import type { Expression, Group, Message, SlotNode } from "../syntax/tree";
import { lipFault, type LipFile } from "./lip-files";
import { evaluateOperators, type LipValue, typeNameOf } from "./lip-operators";

const DEFAULTS = new Map<string, LipValue>([
  ["STRING", ""],
  ["INTEGER", 0],
  ["BOOLEAN", false],
]);

/** A slot that the compiler itself provides. */
export interface BuiltIn {
  readonly argument?: "STRING" | "INTEGER";
  readonly run: (argument: LipValue | undefined, span: Span) => LipValue | void;
}

type Arguments = ReadonlyMap<string, LipValue>;
const NO_ARGUMENTS: Arguments = new Map();

export class Lip {
  readonly methods = new Map<string, SlotNode>();
  private readonly variables = new Map<string, LipValue>();
  private readonly declarations = new Map<string, Span>();
  private depth = 0;
  private calls = 0;

  constructor(
    readonly files: readonly LipFile[],
    private readonly builtIns: ReadonlyMap<string, BuiltIn>,
    private readonly print: (text: string) => void,
  ) {
    for (const slot of files.flatMap((file) => file.parsed.slots)) {
      if (slot.section.kind !== "Inherit") this.declare(slot);
    }
  }

  text(name: string): string {
    return String(this.setting(name, ""));
  }

  number(name: string): number {
    return Number(this.setting(name, 0));
  }

  isSet(name: string): boolean {
    return Boolean(this.setting(name, false));
  }

  set(name: string, value: LipValue): void {
    this.setting(name, value);
    this.variables.set(name, value);
  }

  call(name: string, argument?: LipValue): void {
    const method = this.methods.get(name);
    if (method) withinStack(method.nameSpan, () => this.run(method, argument, method.nameSpan));
  }

  /** Runs the `lip` slot of a prototype's header. */
  runHeaderCode(code: Expression): void {
    withinStack(code.span, () => this.evaluate(code, NO_ARGUMENTS));
  }

  /** A variable that the compiler uses. A project need not declare it, but may not give it another type. */
  private setting(name: string, fallback: LipValue): LipValue {
    const value = this.variables.get(name) ?? fallback;
    const declaration = this.declarations.get(name);
    if (declaration && typeof value !== typeof fallback) {
      throw lipFault(
        declaration,
        `the compiler needs \`${name}\` to be ${typeNameOf(fallback)}, not ${typeNameOf(value)}`,
      );
    }
    return value;
  }

  /** Of two slots with one name, the first hides the other: a project's files come before those that they inherit. */
  private declare(slot: SlotNode): void {
    const { selector, nameSpan, body } = slot;
    if (slot.definition === "<-") {
      if (slot.parameters.flat().length > 1) {
        throw lipFault(nameSpan, "a method of a project file takes at most one argument");
      }
      if (!this.methods.has(selector)) this.methods.set(selector, slot);
    } else if (!this.variables.has(selector)) {
      this.declarations.set(selector, nameSpan);
      this.variables.set(selector, defaultOf(slot.results[0], nameSpan));
      if (body) withinStack(nameSpan, () => this.assign(selector, this.evaluate(body, NO_ARGUMENTS), nameSpan));
    }
  }

  private evaluate(node: Expression, args: Arguments): LipValue | undefined {
    switch (node.kind) {
      case "integer":
        return Number(BigInt.asIntN(32, node.value));
      case "string":
        return textOfBytes(node.bytes);
      case "list":
        return this.evaluateGroup(node.group, args);
      case "implicit":
        return this.send(node.message, args);
      case "sends":
        return node.messages.reduce(
          (value, message) => this.sendTo(value, message, args),
          this.evaluate(node.receiver, args),
        );
      case "operators":
        return evaluateOperators(node, (operand) => this.evaluate(operand, args));
      case "assign": {
        const [target, other] = node.targets;
        if (!target || other || node.operator !== ":=") break;
        this.assign(target.text, this.evaluate(node.value, args), target.span);
        return undefined;
      }
      case "prototype":
        if (node.type.name === "TRUE" || node.type.name === "FALSE") return node.type.name === "TRUE";
    }
    throw lipFault(node.span, "a project file cannot hold this kind of expression");
  }

  private evaluateGroup({ locals, items }: Group, args: Arguments): LipValue | undefined {
    if (locals[0]) throw lipFault(locals[0].name.span, "a project file has no locals: declare a variable as a slot");
    return items.map(({ expression }) => this.evaluate(expression, args)).at(-1);
  }

  private assign(name: string, value: LipValue | undefined, span: Span): void {
    const old = this.variables.get(name);
    if (old === undefined) {
      throw lipFault(span, `there is no variable \`${name}\`${didYouMean(name, this.variables.keys())}`);
    }
    this.variables.set(name, expect(value, typeNameOf(old), `\`${name}\``, span));
  }

  private send({ selector, args: written, nameSpan: span }: Message, args: Arguments): LipValue | undefined {
    const stored = written.length === 0 ? (args.get(selector) ?? this.variables.get(selector)) : undefined;
    if (stored !== undefined) return stored;
    const method = this.methods.get(selector);
    const builtIn = this.builtIns.get(selector);
    if (!method && !builtIn) {
      const known = [...this.methods.keys(), ...this.variables.keys(), ...this.builtIns.keys()];
      throw lipFault(span, `there is no slot \`${selector}\`${didYouMean(selector, known)}`);
    }
    const argument = written[0] && expect(this.evaluate(written[0], args), undefined, `\`${selector}\``, span);
    if (method) return this.run(method, argument, span);
    if (argument !== undefined || builtIn?.argument) {
      expect(argument, builtIn?.argument ?? "nothing", `\`${selector}\``, span);
    }
    return builtIn?.run(argument, span) ?? undefined;
  }

  private run(
    { selector, parameters, body }: SlotNode,
    argument: LipValue | undefined,
    span: Span,
  ): LipValue | undefined {
    const parameter = parameters[0]?.[0];
    const args = new Map<string, LipValue>();
    if (parameter || argument !== undefined) {
      const wanted = parameter ? typeNameOf(defaultOf(parameter.type, span)) : "nothing";
      args.set(parameter?.name.text ?? "", expect(argument, wanted, `\`${selector}\``, span));
    }
    if (++this.depth > LIMITS.projectCallDepth) {
      throw lipFault(span, `calls nest more than ${LIMITS.projectCallDepth} deep`);
    }
    if (++this.calls > LIMITS.projectCalls) {
      throw lipFault(span, `a project file is limited to ${LIMITS.projectCalls} calls`);
    }
    const value = body && this.evaluate(body, args);
    this.depth--;
    return value;
  }

  private sendTo(value: LipValue | undefined, message: Message, args: Arguments): LipValue | undefined {
    const { selector, args: written, nameSpan: span } = message;
    if (selector === "print" && written.length === 0 && value !== undefined) {
      this.print(typeof value === "boolean" ? String(value).toUpperCase() : String(value));
      return undefined;
    }
    if (selector !== "if" && selector !== "if else") {
      throw lipFault(span, `${typeNameOf(value)} has no slot \`${selector}\``);
    }
    if (written.length === 0 || written.some((each) => each.kind !== "block")) {
      throw lipFault(span, "`if` takes blocks");
    }
    const chosen = written[expect(value, "BOOLEAN", "`if`", span) ? 0 : 1];
    return chosen?.kind === "block" ? this.evaluateGroup(chosen.group, args) : undefined;
  }
}

function withinStack(span: Span, work: () => unknown): void {
  try {
    work();
  } catch (error) {
    throw isStackOverflow(error) ? lipFault(span, "this nests lists and calls too deeply to run") : error;
  }
}

function defaultOf(type: SlotNode["results"][number] | undefined, span: Span): LipValue {
  const value = type?.kind === "named" ? DEFAULTS.get(type.name) : undefined;
  if (value === undefined) throw lipFault(type?.span ?? span, "a project file's types are BOOLEAN, INTEGER and STRING");
  return value;
}

function expect(value: LipValue | undefined, type: string | undefined, user: string, span: Span): LipValue {
  if (value !== undefined && (type === undefined || typeNameOf(value) === type)) return value;
  throw lipFault(span, `${user} takes ${type ?? "a value"}, but gets ${typeNameOf(value)}`);
}
