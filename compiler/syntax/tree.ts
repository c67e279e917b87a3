/** The syntax tree. The classic and the 0.39 spelling give the same one. */
import type { Source, Span } from "../diagnostics/source";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type TypePrefix = "Expanded" | "Strict";

export interface NamedTypeNode {
  readonly kind: "named";
  readonly name: string;
  /** The folders before the name, as they are written: `NORTH.` or `LIB...`. */
  readonly qualifier?: string;
  readonly prefix?: TypePrefix;
  readonly args: readonly TypeNode[];
  readonly span: Span;
}

export interface BlockTypeNode {
  readonly kind: "block";
  readonly args: readonly TypeNode[];
  readonly results: readonly TypeNode[];
  readonly span: Span;
}

export type TypeNode = NamedTypeNode | BlockTypeNode;

/** A name with its type: an argument or a local. */
export interface Declaration {
  readonly name: Name;
  readonly type: TypeNode;
}

export interface LocalDeclaration extends Declaration {
  /** Declared with "-": it keeps its value from one call to the next. */
  readonly isStatic: boolean;
}

/** What stands between the brackets of a list, a block or a contract. */
export interface Group {
  readonly locals: readonly LocalDeclaration[];
  /** Everything that is evaluated, in order. */
  readonly items: readonly GroupItem[];
  readonly span: Span;
}

export interface GroupItem {
  readonly expression: Expression;
  /** Not followed by ";", so its values are among the group's. */
  readonly isResult: boolean;
}

/** `name`, or `name argument keyword argument...`. The selector is the keywords, joined by spaces. */
export interface Message {
  readonly selector: string;
  readonly args: readonly Expression[];
  /** The first keyword. */
  readonly nameSpan: Span;
  readonly span: Span;
}

/** Operators and then an operand. Which are postfix, binary or prefix depends on types, so it is settled later. */
export interface OperatorRun {
  readonly operators: readonly Name[];
  readonly operand: Expression;
}

export type Expression = { readonly span: Span } & (
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "real"; readonly digits: string }
  | { readonly kind: "character"; readonly code: number }
  /** One UTF-16 unit for each byte. */
  | { readonly kind: "string"; readonly bytes: string }
  | { readonly kind: "self" }
  | { readonly kind: "result"; readonly index: number | undefined }
  | { readonly kind: "prototype"; readonly type: NamedTypeNode }
  | { readonly kind: "old"; readonly value: Expression }
  | { readonly kind: "list"; readonly group: Group }
  | { readonly kind: "block"; readonly parameters: readonly Declaration[]; readonly group: Group }
  | {
      readonly kind: "external";
      readonly code: string;
      readonly type: TypeNode | undefined;
      readonly dynamicTypes: readonly TypeNode[];
      /** Evaluated even if its value is not used. */
      readonly isPersistent: boolean;
    }
  /** A message with no written receiver, or a local. */
  | { readonly kind: "implicit"; readonly message: Message }
  /** `receiver.first.second`, kept flat so that a long chain needs no deep recursion. */
  | { readonly kind: "sends"; readonly receiver: Expression; readonly messages: readonly Message[] }
  | { readonly kind: "operators"; readonly runs: readonly OperatorRun[]; readonly trailing: readonly Name[] }
  | {
      readonly kind: "assign";
      readonly operator: ":=" | "?=";
      readonly targets: readonly Name[];
      readonly value: Expression;
    }
  /** `slot <- code`, as a statement. */
  | {
      readonly kind: "recode";
      readonly selector: Name;
      readonly parameterNames: readonly Name[];
      readonly body: Expression;
    }
  /** `...` in a contract. */
  | { readonly kind: "inherited" }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export const SECTION_WORDS = [
  "Inherit",
  "Insert",
  "Public",
  "Private",
  "Directory",
  "Mapping",
  "External",
  "Interrupt",
] as const;

export interface Section {
  /** "Clients" is a list of prototypes, SELF among them. */
  readonly kind: (typeof SECTION_WORDS)[number] | "Clients";
  readonly clients: readonly NamedTypeNode[];
  readonly span: Span;
}

export interface SlotNode {
  /** Keywords joined by spaces, or an operator's selector: see `operatorSelector`. */
  readonly selector: string;
  readonly section: Section;
  /** Declared with "-". */
  readonly isShared: boolean;
  /** The type written for Self, if any. */
  readonly selfType: TypeNode | undefined;
  /** The arguments that stand in a list with the receiver. */
  readonly receiverParameters: readonly Declaration[];
  /** One list of arguments for each keyword. */
  readonly parameters: readonly (readonly Declaration[])[];
  readonly results: readonly TypeNode[];
  readonly priority: number;
  readonly associativity: "Left" | "Right";
  readonly definition: ":=" | "?=" | "<-" | undefined;
  readonly require: Group | undefined;
  readonly body: Expression | undefined;
  readonly ensure: Group | undefined;
  readonly nameSpan: Span;
  /** From the "+" or "-" to the end of the result types. */
  readonly signatureSpan: Span;
  readonly span: Span;
}

export interface Header {
  readonly name: Name;
  /** The name slot has the sign `-`. */
  readonly isConcurrent: boolean;
  readonly prefix: TypePrefix | undefined;
  readonly typeParameters: readonly string[];
  /** Each conversion is a list of types, most often of one. */
  readonly exports: readonly (readonly TypeNode[])[];
  readonly imports: readonly (readonly TypeNode[])[];
  /** The other slots: type, default, external, lip, comment... */
  readonly slots: ReadonlyMap<string, Expression>;
}

export interface SourceFile {
  readonly source: Source;
  /** Absent from a project file, and from a prototype whose header cannot be read. */
  readonly header: Header | undefined;
  readonly slots: readonly SlotNode[];
  readonly invariant: Group | undefined;
  readonly comments: readonly Span[];
  /** Every list, block and contract, in the order in which they close. */
  readonly groups: readonly Group[];
  /** The slots that its code gives a value, and those that it gives new code. */
  readonly assignedNames: ReadonlySet<string>;
  readonly recodedNames: ReadonlySet<string>;
}

export type Fixity = "prefix" | "infix" | "postfix";

/** The quotes keep these apart from keyword selectors. */
export function operatorSelector(fixity: Fixity, operator: string): string {
  return `${fixity} '${operator}'`;
}
