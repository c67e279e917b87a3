/** Rewrites TypeScript so that it holds all its mutants, each behind a switch. */
import { relative } from "node:path";
import ts from "typescript";
import { type MutantList, quoted } from "./mutant";
import { canChangePlaces, changesOf } from "./typescript-changes";

/** Answers the new text of each path. The mutants' files are named from `folder`. */
export function instrumentTypeScript(paths: readonly string[], folder: string, list: MutantList): Map<string, string> {
  const options = { strict: true, target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram(paths, { ...options, lib: ["lib.es2023.d.ts"] });
  const types = program.getTypeChecker();
  const files = program.getSourceFiles().filter(({ fileName }) => paths.includes(fileName));
  return new Map(
    files
      .sort((a, b) => (a.fileName < b.fileName ? -1 : 1))
      .map((file) => [file.fileName, instrumented(file, relative(folder, file.fileName), types, list)]),
  );
}

function instrumented(file: ts.SourceFile, path: string, types: ts.TypeChecker, list: MutantList): string {
  const add = (node: ts.Node, change: string) =>
    list.add(path, file.getLineAndCharacterOfPosition(node.getStart()).line + 1, functionAround(node), change);

  /** The second is computed ahead of the first when the mutant is on. */
  function inEitherOrder(first: ts.Statement, second: ts.Statement): string {
    const [{ name, initializer }] = (second as ts.VariableStatement).declarationList.declarations;
    const id = add(first, `${quoted(second.getText())} comes one statement earlier`);
    const early = `const $early${id} = $isOn(${id}) && [${initializer?.getText()}];`;
    const late = `let ${name.getText()} = $early${id} ? $early${id}[0] : ${initializer && rewritten(initializer)};`;
    return `${early} ${rewritten(first)} ${late}`;
  }

  function rewritten(node: ts.Node): string {
    if (isLeftAlone(node)) return node.getText();
    const changes = changesOf(node, types).map(({ description, wrap }) => ({ id: add(node, description), wrap }));
    let code = "";
    let position = node.getStart();
    ts.forEachChild(node, (child) => {
      if (child.getStart() < position) return;
      const statements: readonly ts.Node[] = ts.isBlock(node) ? node.statements : [];
      const next = statements[statements.indexOf(child) + 1] as ts.Statement | undefined;
      const isPair = next !== undefined && canChangePlaces(child as ts.Statement, next, types);
      code += file.text.slice(position, child.getStart());
      code += isPair ? inEitherOrder(child as ts.Statement, next) : rewritten(child);
      position = (isPair ? next : child).end;
    });
    code += file.text.slice(position, node.end);
    return changes.reduce((inner, { id, wrap }) => wrap(id, inner), code);
  }

  return rewritten(file);
}

/** Types do not run, the wording of a message is not specified, and `new Error` is for faults of lisc itself. */
function isLeftAlone(node: ts.Node): boolean {
  const isMessage =
    ts.isTemplateExpression(node) && node.templateSpans.some(({ literal }) => / \w+ /.test(literal.text));
  return (
    isMessage ||
    (ts.isTypeNode(node) && !ts.isExpression(node)) ||
    ts.isImportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    (ts.isIfStatement(node) && !node.elseStatement && node.thenStatement.getText().startsWith("throw new Error("))
  );
}

/** The method, or else the declaration at the top of the file. */
function functionAround(node: ts.Node): string {
  const { parent } = node;
  if (!parent) return "the file";
  if (!ts.isSourceFile(parent) && !ts.isClassDeclaration(parent)) return functionAround(parent);
  const declared = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(declared as ts.Declaration)?.getText() ?? "constructor";
}
