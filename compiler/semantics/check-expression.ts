/** Syntax tree → typed tree, for one expression. */
import type { Expression, ExpressionOf, Group, Message } from "../syntax/tree";
import { checkAssignment, checkRecoding } from "./check-assignment";
import { checkExternal } from "./check-external";
import { checkOperators } from "./check-operators";
import { checkImplicitSend, checkSend } from "./check-send";
import {
  type Context,
  declare,
  fault,
  findLocal,
  read,
  resolveType,
  temporaries,
  tuple,
  untyped,
  withLocals,
} from "./context";
import { integerLiteral } from "./literals";
import { isParentSlot } from "./prototype";
import { isBareName } from "./signature";
import type { Call, Local, Typed } from "./typed-tree";
import { exactType, hasUnknown, NULL_TYPE, type Type } from "./types";
import { isBooleanValue, KNOWN } from "./well-known";
import { asStatement } from "./concurrency";

export function checkExpression(context: Context, node: Expression): Typed {
  const { span } = node;
  const builtIn = (name: string): Type[] => [context.universe.builtIn(name, span)];
  switch (node.kind) {
    case "integer":
      return integerLiteral(context, node.value, span);
    case "real":
      return { kind: "real", digits: node.digits, types: builtIn(KNOWN.real), span };
    case "character":
      return { kind: "integer", value: BigInt(node.code), isLiteral: false, types: builtIn(KNOWN.character), span };
    case "string":
      return { kind: "string", bytes: node.bytes, types: builtIn(KNOWN.string), span };
    case "self":
      return { kind: "self", types: [context.self], span };
    case "prototype":
      return checkPrototype(context, node);
    case "list":
      return checkGroup(context, node.group);
    case "block": {
      const parameters = node.parameters.map((parameter) => declare(context, parameter, "argument"));
      const body = checkGroup(context, node.group, parameters);
      context.state.isProvisional ||= hasUnknown(body.types);
      const type: Type = { kind: "block", args: parameters.map((parameter) => parameter.type), results: body.types };
      return { kind: "block", parameters, body, types: [type], span };
    }
    case "implicit": {
      const local = node.message.args.length === 0 && findLocal(context, node.message.selector);
      return local ? read(local, span) : checkImplicitSend(context, checkCall(context, node.message));
    }
    case "sends":
      return node.messages.reduce(
        (receiver, message) => checkMessage(context, receiver, message),
        checkExpression(context, node.receiver),
      );
    case "operators": {
      const runs = node.runs.map(({ operators, operand }) => ({
        operators,
        operand: checkExpression(context, operand),
      }));
      return checkOperators(context, runs, node.trailing);
    }
    case "assign":
      return checkAssignment(context, node, checkExpression(context, node.value));
    case "recode":
      return checkRecoding(context, node);
    case "external":
      return checkExternal(context, node);
    case "result":
      return checkResult(context, node);
    case "old":
      return checkOld(context, node);
    case "inherited":
      return context.contract?.inherited() ?? tuple([], span);
  }
}

/** `parameters` are a block's: they share one scope with its locals. */
export function checkGroup(context: Context, group: Group, parameters: readonly Local[] = []): Typed {
  const locals = group.locals.map((local) => declare(context, local, local.isStatic ? "static" : "variable"));
  for (const { type } of group.locals.filter((local) => local.isStatic && isBareName(local.type, "SELF"))) {
    context.diagnostics.report("BAD_TYPE", type.span, "a `-` local cannot be of type SELF: descendants share it too");
  }
  const inner = withLocals(context, [...parameters, ...locals]);
  const items = group.items.map(({ expression, isResult }) => ({
    value: isResult ? checkExpression(inner, expression) : asStatement(checkExpression(inner, expression)),
    isResult,
  }));
  const types = items.flatMap((item) => (item.isResult ? item.value.types : []));
  return { kind: "group", locals, items, types, syntax: group, span: group.span };
}

function checkCall(context: Context, { selector, args, nameSpan }: Message): Call {
  return { selector, args: args.map((argument) => checkExpression(context, argument)), span: nameSpan };
}

function checkMessage(context: Context, receiver: Typed, message: Message): Typed {
  const call = checkCall(context, message);
  // `Self.parent` names the same parent as `parent`, so that a send to either is a resend.
  const slot = receiver.kind === "self" ? context.owner.lookup(message.selector)?.slot : undefined;
  return slot && isParentSlot(slot.node) ? checkImplicitSend(context, call) : checkSend(context, receiver, call);
}

function checkPrototype(context: Context, { type: node, span }: ExpressionOf<"prototype">): Typed {
  if (node.name === KNOWN.null && node.args.length === 0) return { kind: "null", types: [NULL_TYPE], span };
  const type = resolveType(context, node);
  if (type.kind === "unknown") return untyped(context, span, []);
  if (type.kind !== "object") return { kind: "default", types: [type], span };
  if (isBooleanValue(node.name)) {
    return { kind: "integer", value: BigInt(node.name === KNOWN.true), isLiteral: false, types: [type], span };
  }
  return { kind: "master", prototype: type.prototype, types: [exactType(type.prototype)], span };
}

function checkResult(context: Context, { index, span }: ExpressionOf<"result">): Typed {
  const results = context.contract?.results;
  if (!results) {
    return fault(context, "MISPLACED_CONTRACT_WORD", span, "`Result` has a meaning only in an ensure clause");
  }
  const local = results[index ?? 0];
  if (local && (index !== undefined || results.length === 1)) return read(local, span);
  const several = `this slot's results are \`Result_1\` to \`Result_${results.length}\``;
  const message = ["this slot has no result", "this slot's result is `Result`"][results.length] ?? several;
  return fault(context, "MISPLACED_CONTRACT_WORD", span, message);
}

function checkOld(context: Context, { value: node, span }: ExpressionOf<"old">): Typed {
  const { old, contract } = context;
  const rule = "`Old` belongs in an ensure clause or an invariant";
  if (!old && !contract) return fault(context, "MISPLACED_CONTRACT_WORD", span, rule);
  if (!old || !contract) context.diagnostics.report("OLD_IN_BODY", span, rule);
  // In a require part the body has yet to run, so the old value is the present one.
  if (!old) return checkExpression(context, node);
  // The operand reaches to the end of the expression, so in `Old a + Old b` one Old stands inside the other.
  const before: Context = { ...context, scope: old.scope, contract: { inherited: () => undefined } };
  const value = checkExpression(before, node);
  const locals = temporaries(value, "old");
  old.snapshots.push({ locals, value });
  return tuple(
    locals.map((local) => read(local, span)),
    span,
  );
}
