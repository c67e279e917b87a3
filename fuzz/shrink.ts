/** Makes a program as small as it can be while it still shows its fault. */
import { childrenOf, type Code, type ProgramCode, textOf } from "./generator/code";
import { filesOf, namedPrototypes } from "./sources";

/** How many of an expression's own parts are tried in its place. */
const MOST_PARTS = 4;

/** Changes the program. A change that breaks it is undone like any other that loses the fault. */
export async function shrink(program: ProgramCode, showsFault: () => Promise<boolean>): Promise<void> {
  const tried = new Set<string>();
  const attempt = async (changes: readonly (readonly [Code, Code["parts"]])[]): Promise<boolean> => {
    const before = changes.map(([node]) => node.parts);
    changes.forEach(([node, parts]) => (node.parts = parts));
    const text = JSON.stringify(filesOf(program));
    const isKept = !tried.has(text) && (await showsFault());
    tried.add(text);
    if (!isKept) changes.forEach(([node], index) => (node.parts = before[index]));
    return isKept;
  };
  const dropUnused = async () => {
    for (let unused = unusedIn(program); unused.length > 0; unused = unusedIn(program)) {
      if (!(await attempt(unused.map((node) => [node, []])))) return;
    }
  };

  for (let size = Infinity; sizeOf(program) < size;) {
    size = sizeOf(program);
    await dropUnused();
    // From the outside in, so that the large parts go first.
    const pending = rootsOf(program);
    for (const node of pending) {
      if (textOf(node) !== "" && isIn(program, node)) {
        for (const parts of replacements(program, node)) {
          if (!(await attempt([[node, parts]]))) continue;
          await dropUnused();
          break;
        }
      }
      pending.push(...childrenOf(node));
    }
  }
}

function replacements(program: ProgramCode, node: Code): Code["parts"][] {
  const { sort, simplest, declares } = node;
  // The only declaration of a name that is used cannot go.
  if (declares && nodesOf(program).filter((each) => each.declares === declares && textOf(each) !== "").length < 2) {
    return [];
  }
  const { length } = textOf(node);
  const isSmaller = (text: string) => text.length < length;
  const inner =
    sort === undefined ? [] : descendantsOf(node).filter((each) => each.sort === sort && textOf(each) !== "");
  const parts = inner.filter((each) => isSmaller(textOf(each))).slice(0, MOST_PARTS);
  return [...(simplest !== undefined && isSmaller(simplest) ? [[simplest]] : []), ...parts.map((each) => each.parts)];
}

function rootsOf(program: ProgramCode): Code[] {
  return [
    program.main,
    ...namedPrototypes(program).flatMap(({ parents, slots, invariant }) => [invariant, slots, parents]),
  ];
}

function descendantsOf(node: Code): Code[] {
  const found = childrenOf(node);
  for (const each of found) found.push(...childrenOf(each));
  return found;
}

function nodesOf(program: ProgramCode): Code[] {
  return rootsOf(program).flatMap((root) => [root, ...descendantsOf(root)]);
}

function isIn(program: ProgramCode, node: Code): boolean {
  return nodesOf(program).includes(node);
}

function sizeOf(program: ProgramCode): number {
  return rootsOf(program).reduce((sum, root) => sum + textOf(root).length, 0);
}

/** The declarations of names that occur nowhere else. */
function unusedIn(program: ProgramCode): Code[] {
  const declarations = nodesOf(program).filter((node) => node.declares !== undefined && textOf(node) !== "");
  const whole = rootsOf(program).map(textOf).join("\n");
  const count = (text: string, name: string) => text.split(new RegExp(`\\b${name}\\b`)).length - 1;
  return declarations.filter(({ declares: name = "" }) => {
    const own = declarations.filter((each) => each.declares === name);
    return count(whole, name) === count(own.map(textOf).join("\n"), name);
  });
}
