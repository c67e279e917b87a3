/** The sections of chapters 3 to 5 of the Lisaac Reference Manual, which rules cite as `@manual-3.3.2`. */

export interface Section {
  readonly number: string;
  readonly topic: string;
}

const TOPICS = `
3.1 Project files | 3.1.1 Their grammar | 3.1.2 A sample project file | 3.1.3 Using them | 3.1.4 Further uses
3.2 Source text | 3.2.1 Tokens | 3.2.2 Grammar
3.3 Sections | 3.3.1 Header | 3.3.2 Inherit | 3.3.3 Insert | 3.3.4 Mapping | 3.3.5 Interrupt | 3.3.6 External
  3.3.7 Visibility
3.4 Types | 3.4.1 Generics | 3.4.2 Invariant typing | 3.4.3 SELF | 3.4.4 FIXED_ARRAY
3.5 Type prefixes | 3.5.1 Expanded | 3.5.2 Strict
3.6 Slots | 3.6.1 Default values | 3.6.2 Shared slots | 3.6.3 Slots of each clone | 3.6.4 Expanded slots
3.7 Signatures | 3.7.1 Keywords | 3.7.2 Binary operators | 3.7.3 Unary operators | 3.7.4 Any number of arguments
3.8 Sends and late binding
3.9 Assignment | 3.9.1 Its typing | 3.9.2 Implicit receiver | 3.9.3 ?= | 3.9.4 Binary sends | 3.9.5 Unary sends
3.10 Lists | 3.10.1 Their values | 3.10.2 Their uses | 3.10.3 Their locals
3.11 Blocks | 3.11.1 Their values | 3.11.2 Their uses | 3.11.3 Their arguments and locals
3.12 Conversions | 3.12.1 Export | 3.12.2 Import | 3.12.3 Of several values
3.13 Contracts | 3.13.1 Levels | 3.13.2 Require and ensure | 3.13.3 Invariants | 3.13.4 Result and Old
  3.13.5 Inherited contracts
3.14 Concurrent prototypes | 3.14.1 The model | 3.14.2 Communication | 3.14.3 Typing | 3.14.4 Creation
3.15 Externals | 3.15.1 The header's external | 3.15.2 C in Lisaac | 3.15.3 Lisaac from C
  3.15.4 Built-in externals
4.1 OBJECT | 4.2 NUMERIC | 4.3 CHARACTER | 4.4 BOOLEAN | 4.5 BLOCK | 4.6 NATIVE_ARRAY | 4.7 STRING
  4.8 FAST_ARRAY | 4.9 STD_INPUT | 4.10 STD_OUTPUT | 4.11 COMMAND_LINE | 4.12 Default values
5.1 Common selectors | 5.1.1 Assignment | 5.1.2 Cloning | 5.1.3 Comparisons | 5.1.4 Arithmetic | 5.1.5 Logic
  5.1.6 Bits | 5.1.7 Control | 5.1.8 Debugging
5.2 Booleans and conditionals | 5.2.1 Boolean expressions | 5.2.2 Conditionals
5.3 Loops | 5.3.1 Test first | 5.3.2 Test last | 5.3.3 Counting
5.4 Collections | 5.4.1 Their kinds | 5.4.2 An example`;

export const MANUAL: readonly Section[] = TOPICS.trim()
  .split(/\s*[|\n]\s*/)
  .map((entry) => {
    const [number, ...words] = entry.split(" ");
    return { number, topic: words.join(" ") };
  });
