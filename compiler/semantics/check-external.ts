/** C code and built-ins between backquotes. */
import { plural } from "../diagnostics/diagnostic";
import type { Span } from "../diagnostics/source";
import type { ExpressionOf, TypeNode } from "../syntax/tree";
import { factNamed } from "./build-facts";
import { type Context, fault, findLocal, read, resolveType, untyped } from "./context";
import { type Intrinsic, intrinsicNamed, INTRINSICS, isIntrinsicSpelling, STATEMENTS } from "./intrinsics";
import { isBareName } from "./signature";
import type { Typed } from "./typed-tree";
import { hasUnknown, type Type } from "./types";
import { KNOWN } from "./well-known";

/** A C string or character is matched too, so that an "@" inside one stays text. */
const REFERENCE = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|@(Self\b|[a-z][a-z\d_]*)/g;

export function checkExternal(context: Context, node: ExpressionOf<"external">): Typed {
  const { code, span, isPersistent } = node;
  if (!node.type && isIntrinsicSpelling(code)) return checkIntrinsic(context, code, span);
  const parts: (string | Typed)[] = [];
  let end = 0;
  for (const { 0: text, 1: name, index } of code.matchAll(REFERENCE)) {
    if (name === undefined) continue;
    const local = findLocal(context, name);
    if (name !== "Self" && !local) {
      const message = `\`@${name}\` is not a local or an argument: copy a slot into a local first`;
      return fault(context, "BAD_EXTERNAL", span, message);
    }
    parts.push(code.slice(end, index), local ? read(local, span) : { kind: "self", types: [context.self], span });
    end = index + text.length;
  }
  parts.push(code.slice(end));
  const [typeNode, listed] = splitClassicTypes(context, node);
  const types = typeNode ? [resolveType(context, typeNode)] : [];
  const dynamic = listed.filter((each) => !isBareName(each, KNOWN.null)).map((each) => resolveType(context, each));
  const values = parts.filter((part) => typeof part !== "string");
  if (hasUnknown([...types, ...dynamic])) return untyped(context, span, values);
  const dynamicTypes = dynamic.flatMap((type) => (type.kind === "object" ? [type.prototype] : []));
  return { kind: "external", parts, dynamicTypes, isPersistent, types, span };
}

/** In the classic `BOOLEAN(TRUE,FALSE)` the brackets hold dynamic types, since BOOLEAN is not generic. */
function splitClassicTypes(
  { universe }: Context,
  { type, dynamicTypes }: ExpressionOf<"external">,
): [TypeNode | undefined, readonly TypeNode[]] {
  const isClassic =
    type?.kind === "named" &&
    type.args.length > 0 &&
    universe.load(universe.keyOf(type))?.header?.typeParameters.length === 0;
  return isClassic ? [{ ...type, args: [] }, type.args] : [type, dynamicTypes];
}

function checkIntrinsic(context: Context, code: string, span: Span): Typed {
  const fact = factNamed(code);
  if (fact) {
    const value = fact.valueIn(context.universe.facts);
    const types = [context.universe.builtIn(fact.type, span)];
    if (hasUnknown(types)) return untyped(context, span, []);
    if (typeof value === "string") return { kind: "string", bytes: value, types, span };
    return { kind: "integer", value: BigInt(value), isLiteral: false, types, span };
  }
  const name = intrinsicNamed(code);
  if (!name) return fault(context, "BAD_EXTERNAL", span, `\`${code}\` is not a built-in; give C code a result type`);
  const problem = operandProblem(context, name);
  if (problem) return fault(context, "BAD_EXTERNAL", span, `the built-in \`${code}\` ${problem}`);
  return { kind: "intrinsic", name, types: context.results, span };
}

function operandProblem({ self, parameters, results }: Context, name: Intrinsic): string | undefined {
  const { receiver, count } = INTRINSICS[name];
  if (parameters.length !== count) return `belongs in a slot with ${plural(count, "argument")}`;
  const givesNothing = STATEMENTS.includes(name);
  if (results.length !== (givesNothing ? 0 : 1)) return `gives ${givesNothing ? "no" : "one"} result`;
  if (receiver === "any") return undefined;
  if (receiver === "array") {
    return self.kind === "object" && self.prototype.nativeElement ? undefined : "needs a NATIVE_ARRAY";
  }
  const takesReals = receiver === "number";
  const kinds = takesReals ? ["integer", "pointer", "floating"] : ["integer", "pointer"];
  const isNumber = (type: Type) => type.kind === "object" && kinds.includes(type.prototype.scalar?.kind ?? "");
  const types = [self, ...parameters.map((parameter) => parameter.type), ...results];
  return types.every(isNumber) ? undefined : `works on prototypes whose \`type\` is a C ${receiver}`;
}
