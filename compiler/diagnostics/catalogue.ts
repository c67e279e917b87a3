/** Every message that the compiler can give. Codes are public: none is renamed or reused. */

export type Phase = "lexical" | "syntax" | "project" | "semantic" | "check";

/** Something "lenient" is wrong, but leaves a program that can be built: a warning, or an error under -strict. */
export type Level = "error" | "lenient";

export interface CatalogueEntry {
  readonly phase: Phase;
  readonly level: Level;
  readonly explanation: string;
}

const error = (phase: Phase, explanation: string): CatalogueEntry => ({ phase, level: "error", explanation });
const lenient = (phase: Phase, explanation: string): CatalogueEntry => ({ phase, level: "lenient", explanation });

export const CATALOGUE = {
  BAD_CHARACTER: error("lexical", "A character that belongs to no token stands outside a comment or a literal."),
  ODD_SPACE: lenient("lexical", "A no-break space, or another character that cannot be seen, is taken for a space."),
  STRAY_CHARACTER: lenient("lexical", "A character that belongs to no token, and is not needed, is taken for a space."),
  MISSING_SPACE: lenient("lexical", "Two words stand with no space between them, as in `showSelf`."),
  BAD_ESCAPE: error("lexical", "A backslash in a literal starts no known escape, or its code is above 255."),
  BAD_NUMBER: error("lexical", "A number has a digit that its base does not allow, or does not fit in 64 bits."),
  BAD_CHARACTER_LITERAL: error("lexical", "A character literal does not hold exactly one character."),
  BAD_NAME: error("lexical", "A name mixes capital and small letters, or holds two underscores in a row."),
  UNTERMINATED: error("lexical", "A string, a comment or an external is never closed."),

  UNEXPECTED_TOKEN: error("syntax", "The text does not follow the grammar."),
  MISSING_SEMICOLON: lenient("syntax", "A `;` is missing where only a `;` could stand."),
  MISSING_SIGN: lenient(
    "syntax",
    "A closing bracket or quote, a header's `:=`, or a project file's `:` or `<-` is missing where only it could stand.",
  ),
  EXTRA_COMMA: lenient("syntax", "A list of names that is assigned ends with a `,`."),
  SECTION_IN_CAPITALS: lenient("syntax", "`Section PUBLIC` or `Section PRIVATE` is taken for `Public` or `Private`."),
  IGNORED_CONTRACT: lenient("syntax", "A contract stands straight after a type, where it is never checked."),
  MISPLACED_LOCAL: error("syntax", "A local is declared after the first statement of its list or block."),
  BAD_HEADER: error(
    "syntax",
    "The header is missing, does not start with `name`, has an unknown slot, or repeats one that it cannot.",
  ),
  BAD_SECTION: error("syntax", "A section is unknown or out of order, or holds a kind of slot that it cannot hold."),
  LIMIT_EXCEEDED: error("syntax", "A source is too large, or its lists, blocks or generic types nest too deeply."),
  NOT_SUPPORTED: error(
    "syntax",
    "A program with concurrent prototypes has an Interrupt section or its own OBJECT, or is built as a library.",
  ),

  UNKNOWN_PROTOTYPE: error("project", "No file on the search path has the name of a prototype that is used."),
  AMBIGUOUS_PROTOTYPE: lenient(
    "project",
    "Several files of the project have a name that is used, and none is nearest.",
  ),
  NAME_MISMATCH: error("project", "The name in a header is not the name of its file."),
  NO_MAIN: error("project", "The prototype that is built has no `main` slot without arguments."),
  BAD_PROJECT_FILE: error("project", "A `make.lip` cannot be read, or fails when it runs."),
  BAD_CONFIGURATION: error("project", "A configuration file has a bad line, an unknown key or a faulty variable."),

  CYCLIC_INHERITANCE: error("semantic", "A prototype is its own ancestor."),
  CYCLIC_INITIALISATION: error("semantic", "The initial value of a slot needs that very value."),
  DUPLICATE_SLOT: error("semantic", "A prototype declares two slots of one name."),
  DUPLICATE_LOCAL: lenient(
    "semantic",
    "Two arguments have one name, or two locals of one list and of different types.",
  ),
  BAD_REDEFINITION: error("semantic", "A slot redefines an inherited one with other argument or result types."),
  BAD_TYPE: error(
    "semantic",
    "A type has the wrong number of type arguments, or a prefix or a place that it cannot take.",
  ),
  BAD_CATEGORY: error("semantic", "A prototype uses one whose `category` is less protected than its own."),
  SCOPE_MISMATCH: error(
    "semantic",
    "A concurrent object is given where an ordinary one is declared, or the other way round.",
  ),
  CANNOT_CROSS: error("semantic", "A block, or an object that is sure to be mutable, is sent to another environment."),
  RECURSIVE_EXPANDED: error("semantic", "An Expanded value would contain itself."),
  UNKNOWN_SLOT: error("semantic", "The receiver's static type has no slot of that name, and no local has it."),
  TYPE_MISMATCH: error("semantic", "A value neither conforms nor converts to the type that its place asks for."),
  VALUE_COUNT: error("semantic", "An expression gives more or fewer values than its place takes."),
  CONSTANT_RANGE: error("semantic", "A constant does not fit the type that its place asks for."),
  BAD_ASSIGNMENT: error("semantic", "The target of an assignment is an argument, or is neither a local nor a slot."),
  BAD_CONVERSION: error("semantic", "A header lists a conversion whose `to_` or `from_` slot is missing or mistyped."),
  BAD_EXTERNAL: error("semantic", "An external names something that is not a local, or an unknown built-in."),
  MISPLACED_CONTRACT_WORD: error("semantic", "`Old` or `Result` stands outside the contracts that give it a meaning."),
  OLD_IN_BODY: lenient(
    "semantic",
    "`Old` stands in the body or the require part of a slot, where it gives the value that the call began with.",
  ),
  HIDDEN_LOCAL: lenient("semantic", "A local has the name of its block's argument, or of a local of the other style."),
  METHOD_IN_MAPPING: lenient("semantic", "A Mapping section holds a method, which is no part of the layout."),
  NOT_STRICT: lenient("semantic", "A value that may be of a descendant is given where `Strict E` is declared."),
  SLOT_NOT_VISIBLE: lenient("semantic", "A slot is used by a prototype that its section does not admit."),
  NOT_A_REDEFINITION: lenient(
    "semantic",
    "A slot has the name of an inherited one, but only one of the two takes an argument.",
  ),
  VISIBILITY_CHANGED: lenient("semantic", "A slot redefines an inherited one in a section of another visibility."),
  EXPANDED_INHERITS: lenient("semantic", "An Expanded prototype has an Inherit section, which acts as an Insert."),

  SEND_TO_NULL: lenient("check", "A message is sent to a local that can only be NULL there."),
  UNTESTED_ATTEMPT: lenient("check", "A message is sent to the result of `?=` before it is compared with NULL."),
  ZERO_DIVISOR: lenient("check", "An integer is divided by a constant zero."),
  BROKEN_PRECONDITION: lenient("check", "A constant argument breaks the precondition of the slot that it is given to."),
  CONSTANT_CONDITION: lenient("check", "A condition always has the same value."),
  REPEATED_CONDITION: lenient(
    "check",
    "A condition repeats an earlier one of the same decision, so it decides nothing.",
  ),
  SELF_ASSIGNMENT: lenient("check", "A local or a slot is assigned its own value."),
  UNUSED_BLOCK: lenient("check", "A block stands as a statement, so it is never evaluated."),
  STUCK_LOOP: lenient("check", "Nothing in a loop changes what its condition reads."),
  UNUSED_LOCAL: lenient("check", "A local is never read."),
  UNUSED_SLOT: lenient("check", "Nothing uses a private slot."),
  BAD_SILENCER: lenient("check", "A `lisc: ignore` comment names no code, or one that is not a warning."),
  UNKNOWN_QUOTED_NAME: lenient("check", "A comment quotes a name that is no argument and no slot (`lisc doc`)."),
} as const satisfies Record<string, CatalogueEntry>;

export type Code = keyof typeof CATALOGUE;
