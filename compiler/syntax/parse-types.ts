/** Types, and the declarations that give them to names. */
import type { Cursor } from "./cursor";
import type { Declaration, Name, NamedTypeNode, TypeNode, TypePrefix } from "./tree";

/** type → plain-type [ contract ] */
export function parseType(tokens: Cursor): TypeNode {
  const type = parsePlainType(tokens);
  const known = tokens.groups.length;
  const contract = type.kind === "named" ? tokens.parseContract(tokens) : undefined;
  if (contract) {
    const message = "a contract after a type is never checked: write it after the `<-` of a slot";
    tokens.diagnostics.report("IGNORED_CONTRACT", contract.span, message);
    tokens.groups.length = known;
  }
  return type;
}

/** plain-type → [ "Expanded" | "Strict" | "Separate" ] prototype | block-type */
export function parsePlainType(tokens: Cursor): TypeNode {
  if (tokens.at("{")) return tokens.nested(() => parseBlockType(tokens));
  const first = tokens.peek();
  // `Separate E` is another way to write `SEPARATE(E)`.
  if (tokens.accept("Separate")) {
    const args = [parsePrototype(tokens)];
    return { kind: "named", name: "SEPARATE", args, span: tokens.spanFrom(first) };
  }
  const prefix = parsePrefix(tokens);
  return { ...parsePrototype(tokens), prefix, span: tokens.spanFrom(first) };
}

export function parsePrefix(tokens: Cursor): TypePrefix | undefined {
  const prefix = tokens.accept("Expanded") ? "Expanded" : tokens.accept("Strict") ? "Strict" : undefined;
  if (tokens.at("Expanded") || tokens.at("Strict")) {
    tokens.fail("BAD_TYPE", tokens.peek(), "a type is Expanded or Strict, not both");
  }
  return prefix;
}

/** prototype → { NAME ( "." | "..." ) } NAME [ "(" type-arguments ")" | "[" type-arguments "]" ] */
export function parsePrototype(tokens: Cursor): NamedTypeNode {
  const first = tokens.peek();
  let qualifier: string | undefined;
  while (tokens.atKind("prototype") && (tokens.at(".", 1) || tokens.at("...", 1)) && tokens.atKind("prototype", 2)) {
    qualifier = (qualifier ?? "") + tokens.next().text + tokens.next().text;
  }
  const name = tokens.name("prototype", "the name of a prototype");
  const closer = tokens.at("(") && startsType(tokens, 1) ? ")" : atClassicArguments(tokens) ? "]" : undefined;
  const args = closer ? tokens.nested(() => parseTypeArguments(tokens, closer)) : [];
  return { kind: "named", name: name.text, qualifier, args, span: tokens.spanFrom(first) };
}

function startsType(tokens: Cursor, ahead: number): boolean {
  return (
    tokens.atKind("prototype", ahead) ||
    ["{", "Expanded", "Strict", "Separate"].some((symbol) => tokens.at(symbol, ahead))
  );
}

/** Tells `ARRAY[E]` from a prototype that an ensure clause follows: a clause sends messages. */
function atClassicArguments(tokens: Cursor): boolean {
  if (!tokens.at("[") || !startsType(tokens, 1)) return false;
  let ahead = 1;
  while (!tokens.at("]", ahead) && !tokens.atKind("end", ahead)) {
    const isSend = tokens.at(".", ahead) && !tokens.atKind("prototype", ahead + 1);
    if (isSend || tokens.atKind("operator", ahead++)) return false;
  }
  return true;
}

/** type-arguments → type { ( "," | identifier ) type } */
function parseTypeArguments(tokens: Cursor, closer: string): TypeNode[] {
  const args: TypeNode[] = [];
  do {
    tokens.next();
    args.push(parseType(tokens));
  } while (tokens.at(",") || tokens.atKind("identifier"));
  tokens.expectCloser(closer);
  return args;
}

/** block-type → "{" [ types ";" ] [ types ] "}" */
function parseBlockType(tokens: Cursor): TypeNode {
  const open = tokens.expect("{");
  const parsePart = () => (["}", ":", ":=", "<-", ")"].some((end) => tokens.at(end)) ? [] : parseTypes(tokens));
  const first = parsePart();
  const lacksSemicolon = tokens.at(")", -1) && startsType(tokens, 0);
  if (lacksSemicolon) tokens.supply(";");
  const [args, results] = lacksSemicolon || tokens.accept(";") ? [first, parsePart()] : [[], first];
  tokens.expectCloser("}");
  return { kind: "block", args, results, span: tokens.spanFrom(open) };
}

/** types → type { "," type } | "(" type { "," type } ")" */
export function parseTypes(tokens: Cursor): TypeNode[] {
  const isBracketed = tokens.accept("(");
  const types = tokens.separated(() => parseType(tokens));
  if (isBracketed) tokens.expectCloser(")");
  return types;
}

/** Does `a, b:` stand there? Only the ":" tells a declaration from a list of values. */
export function atDeclarations(tokens: Cursor, ahead: number): boolean {
  while (tokens.atKind("identifier", ahead) && tokens.at(",", ahead + 1)) ahead += 2;
  return tokens.atKind("identifier", ahead) && tokens.at(":", ahead + 1);
}

/** declarations → identifier { "," identifier } ":" type { "," declarations } */
export function parseDeclarations(tokens: Cursor): Declaration[] {
  return tokens
    .separated(() => {
      const names: Name[] = tokens.separated(() => tokens.name("identifier", "a name"));
      tokens.expect(":");
      const type = parseType(tokens);
      return names.map((name) => ({ name, type }));
    })
    .flat();
}

export function atParameters(tokens: Cursor, ahead = 0): boolean {
  if (tokens.at("(", ahead)) return atDeclarations(tokens, ahead + 1);
  return tokens.atKind("identifier", ahead) && tokens.at(":", ahead + 1);
}

/** parameters → identifier ":" type | "(" declarations ")" */
export function parseParameters(tokens: Cursor): Declaration[] {
  if (tokens.accept("(")) {
    const declarations = parseDeclarations(tokens);
    tokens.expectCloser(")");
    return declarations;
  }
  const name = tokens.name("identifier", "an argument");
  if (!tokens.acceptColon()) tokens.expected("`:`");
  return [{ name, type: parseType(tokens) }];
}
