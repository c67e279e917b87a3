/** The faults that can be put into one node of TypeScript. */
import ts from "typescript";
import { quoted } from "./mutant";

export interface Change {
  readonly description: string;
  /** Given the node's code, answers code that has the fault when mutant `id` is on. It calls `switches.ts`. */
  readonly wrap: (id: number, code: string) => string;
}

const OPERATORS = new Map(
  Object.entries({ "<": "<=", "<=": "<", ">": ">=", ">=": ">", "+": "-", "-": "+", "*": "+", "/": "*", "%": "*" }),
);
const OPPOSITES = new Map(
  [
    ["find", "findLast"],
    ["findIndex", "findLastIndex"],
    ["indexOf", "lastIndexOf"],
    ["some", "every"],
    ["min", "max"],
    ["push", "unshift"],
    ["pop", "shift"],
    ["startsWith", "endsWith"],
  ].flatMap(([a, b]): [string, string][] => [
    [a, b],
    [b, a],
  ]),
);

/** These answer their receiver, so their result does not show what they did. Nor need that of a function of a `context`. */
const CHANGING_METHODS = ["reverse", "sort", "add", "set", "fill"];

export function changesOf(node: ts.Node, types: ts.TypeChecker): Change[] {
  if (ts.isExpressionStatement(node)) return node.getText().startsWith("super(") ? [] : [dropped(node)];
  if (!ts.isExpression(node) || isAssigned(node) || isKey(node)) return [];
  return [
    ...constants(node),
    ...(ts.isBinaryExpression(node) ? operators(node, types) : []),
    ...(ts.isCallExpression(node) ? calls(node, types) : []),
    ...orders(node, types),
    ...cases(node),
    ...conditions(node, types),
  ];
}

/** `const a = f(); const b = g();`, of one type, where the second does not use the first: two operands, as a rule. */
export function canChangePlaces(first: ts.Statement, second: ts.Statement | undefined, types: ts.TypeChecker): boolean {
  const [a, b] = [first, second].map((each) =>
    each && ts.isVariableStatement(each) ? each.declarationList.declarations[0] : undefined,
  );
  if (!a?.initializer || !b?.initializer || isPure(a.initializer) || isPure(b.initializer)) return false;
  const wordsOf = (node: ts.Node) => node.getText().match(/\w+/g) ?? ([] as string[]);
  const used = wordsOf(b.initializer);
  return haveOneType(a.initializer, b.initializer, types) && !wordsOf(a.name).some((name) => used.includes(name));
}

function dropped(node: ts.Node): Change {
  return { description: `${quoted(node.getText())} is dropped`, wrap: (id, code) => `{ if (!$isOn(${id})) ${code} }` };
}

/** If `other` has no effects, both are computed, which shows whether they differ. */
function becomes(node: ts.Node, other: string, isSafe = isPure(node), shown = other): Change {
  return {
    description: `${quoted(node.getText())} becomes ${quoted(shown)}`,
    wrap: (id, code) =>
      isSafe
        ? `($isActive(${id}) ? ${other} : $compared(${id}, ${code}, ${other}))`
        : `($isOn(${id}) ? ${other} : ${code})`,
  };
}

function constants(node: ts.Expression): Change[] {
  const text = node.getText();
  const inPlace = (other: string) => {
    const description = `${quoted(text)} becomes ${quoted(other)} in ${quoted(node.parent.getText())}`;
    return [{ ...becomes(node, other), description }];
  };
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword) {
    return inPlace(String(text === "false"));
  }
  if (ts.isBigIntLiteral(node)) return inPlace(text === "1n" ? "0n" : `${BigInt(node.text.slice(0, -1)) + 1n}n`);
  if (!ts.isNumericLiteral(node) || ts.isElementAccessExpression(node.parent)) return [];
  return inPlace(text === "1" ? "0" : String(Number(node.text) + 1));
}

function operators(node: ts.BinaryExpression, types: ts.TypeChecker): Change[] {
  const [left, operator, right] = [node.left, node.operatorToken, node.right].map((part) => part.getText());
  const shown = (other: string) => becomes(node, `(${left}) ${other} (${right})`, isPure(node), `… ${other} …`);
  if (operator === "??") {
    return [becomes(node, right, ts.isIdentifier(node.right) || ts.isLiteralExpression(node.right))];
  }
  if ((operator === "===" || operator === "!==") && !isCondition(node, types)) {
    return [shown(operator === "===" ? "!==" : "===")];
  }
  const other = OPERATORS.get(operator);
  const isText = types.getTypeAtLocation(node).flags & ts.TypeFlags.StringLike;
  return other && !isText ? [shown(other)] : [];
}

function calls(node: ts.CallExpression, types: ts.TypeChecker): Change[] {
  const { expression: callee, arguments: args } = node;
  if (ts.isOptionalChain(node) || callee.kind === ts.SyntaxKind.SuperKeyword) return [];
  const changes: Change[] = [];
  const texts = args.map((argument) => argument.getText());
  const receiver = ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name.text : callee.getText();

  const opposite = OPPOSITES.get(name);
  if (receiver && opposite && types.getApparentType(types.getTypeAtLocation(receiver)).getProperty(opposite)) {
    changes.push(becomes(node, `${receiver.getText()}.${opposite}(${texts.join(", ")})`, false, opposite));
  }
  if (receiver && name === "at" && texts[0] === "-1") {
    changes.push(becomes(node, `${receiver.getText()}[0]`, isPure(receiver)));
  }
  // A copy, a conversion or a filter answers the type that it is given, and so can be left out.
  const kept = [receiver ?? [], args]
    .flat()
    .find((each) => !ts.isSpreadElement(each) && haveOneType(each, node, types));
  const hasEffects = CHANGING_METHODS.includes(name) || texts[0] === "context";
  if (kept && !ts.isExpressionStatement(node.parent)) {
    changes.push(becomes(node, kept.getText(), isPure(kept) && !hasEffects));
  }

  const first = args.findIndex(
    (each, at) => at + 1 < args.length && !ts.isSpreadElement(each) && haveOneType(each, args[at + 1], types),
  );
  if (first >= 0 && !["min", "max"].includes(name) && texts[first] !== texts[first + 1]) {
    const swapped = texts.toSpliced(first, 2, texts[first + 1], texts[first]).join(", ");
    const description = `${quoted(texts[first])} and ${quoted(texts[first + 1])} change places in ${quoted(name)}`;
    changes.push({ ...becomes(node, `${callee.getText()}(${swapped})`, false), description });
  }
  return changes;
}

function orders(node: ts.Expression, types: ts.TypeChecker): Change[] {
  const { parent } = node;
  const isArray = (each: ts.Node) => types.isArrayType(types.getTypeAtLocation(each));
  if (ts.isForOfStatement(parent) && parent.expression === node && isArray(node)) {
    const description = `the loop over ${quoted(node.getText())} runs backwards`;
    return [{ description, wrap: (id, code) => `$reversed(${id}, ${code})` }];
  }
  if (ts.isElementAccessExpression(node) && node.argumentExpression.getText() === "0" && !ts.isOptionalChain(node)) {
    const { expression } = node;
    // The first of a node's types is asked for only where the checker has allowed just one.
    const mayHaveSeveral = isArray(expression) && !/\btypes$/.test(expression.getText());
    return mayHaveSeveral ? [becomes(node, `${expression.getText()}.at(-1)`, isPure(expression))] : [];
  }
  if (
    ts.isArrayLiteralExpression(node) &&
    node.elements.length > 1 &&
    !types.isTupleType(types.getTypeAtLocation(node))
  ) {
    const [a, b, ...rest] = node.elements.map((element) => element.getText());
    if (node.elements.every(ts.isStringLiteral)) return [];
    const description = `the first two of ${quoted(node.getText())} change places`;
    return [{ ...becomes(node, `[${[b, a, ...rest].join(", ")}]`), description }];
  }
  return [];
}

/** Without a `default`, a dropped case could only crash. */
function cases(node: ts.Expression): Change[] {
  if (!ts.isSwitchStatement(node.parent)) return [];
  const { clauses } = node.parent.caseBlock;
  if (!clauses.some(ts.isDefaultClause)) return [];
  return clauses.filter(ts.isCaseClause).map(({ expression }) => ({
    description: `the case ${quoted(expression.getText())} is dropped`,
    wrap: (id, code) => `$unmatched(${id}, ${expression.getText()}, ${code})`,
  }));
}

/** A whole test goes either way. An operand of `&&` or `||` is taken out. A loop is never made endless. */
function conditions(node: ts.Expression, types: ts.TypeChecker): Change[] {
  if (!isCondition(node, types)) return [];
  const operator = logicalOperatorOf(node.parent);
  const own = logicalOperatorOf(node);
  if (operator && operator === own) return [];
  // With all its operands taken out one by one, there is no need to take them out together.
  const whole = ts.isIterationStatement(node.parent, false) || own === "&&" ? [false] : own ? [true] : [true, false];
  return (operator ? [operator === "&&"] : whole).map((outcome) => ({
    description: `${quoted(node.getText())} is ${outcome}`,
    wrap: (id, code) => `$forced(${id}, ${outcome}, ${code})`,
  }));
}

function isCondition(node: ts.Node, types: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (!logicalOperatorOf(parent)) return false;
  let whole = parent;
  while (ts.isParenthesizedExpression(whole.parent)) whole = whole.parent;
  return Boolean(types.getTypeAtLocation(node).flags & ts.TypeFlags.BooleanLike) || isCondition(whole, types);
}

function logicalOperatorOf(node: ts.Node): string | undefined {
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
  return operator === "&&" || operator === "||" ? operator : undefined;
}

function haveOneType(a: ts.Node, b: ts.Node, types: ts.TypeChecker): boolean {
  const [first, second] = [a, b].map((node) => types.getTypeAtLocation(node));
  const asRead = (type: ts.Type) => types.typeToString(types.getBaseTypeOfLiteralType(type)).replace("readonly ", "");
  return asRead(first) === asRead(second);
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

function isStep(node: ts.Node): boolean {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    /^(\+\+|--)|(\+\+|--)$/.test(node.getText())
  );
}

function isKey(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isPropertyAssignment(parent)
    ? parent.name === node
    : ts.isBindingElement(parent) && parent.initializer !== node;
}

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return isAssigned(parent);
  return isAssignment(parent) ? parent.left === node : isStep(parent);
}

function isPure(node: ts.Node): boolean {
  const hasEffect = ts.isCallOrNewExpression(node) || ts.isYieldExpression(node) || isAssignment(node) || isStep(node);
  return !hasEffect && !ts.forEachChild(node, (child) => !isPure(child));
}
