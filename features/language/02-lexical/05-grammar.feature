Feature: Punctuation
  A semicolon ends each slot and separates statements. Brackets come in pairs.

  @grammar-1 @manual-3.2.2
  Rule: Text that does not follow the grammar is rejected

    Scenario: An assignment with no value
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := ;
        count.println;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "count := ;"

    Scenario: Two semicolons in a row
      When I evaluate:
        """lisaac
        1.print;; 2.print;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at ";;"

    Scenario: A dot with no message
      When I evaluate '"text".;'
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at '"text".;'

    Scenario: A brace closed by a parenthesis
      When I evaluate "TRUE.if { 1.println; );"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "1.println; )"

    Scenario: A slot without its sign
      Given the slots:
        """lisaac
        greet <- "hello".println;
        """
      When I evaluate "greet"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "greet <-"

    Scenario: A local with a first value
      When I evaluate:
        """lisaac
        + count:INTEGER := 3;
        count.println;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "count:INTEGER := 3"

    Scenario: An argument without a type
      Given the slots:
        """lisaac
        - show number <- number.println;
        """
      When I evaluate "show 1"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "show number"

    Scenario: A slot that is never used must still be well formed
      Given the slots:
        """lisaac
        - unused <- ( "text".; );
        """
      When I evaluate '"hello".println'
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "unused"

    Scenario Outline: A slot with <fault>
      Given the slots:
        """lisaac
        <slot>
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "<slot>"
      But it is accepted with "<mended>" in place of "<slot>"

      Examples:
        | fault                                | slot                          | mended                        |
        | no name                              | - :INTEGER;                   | - size:INTEGER;               |
        | no body after its sign               | - size:INTEGER <- ;           | - size:INTEGER <- 1;          |
        | a last keyword but no argument       | - put a:INTEGER to;           | - put a:INTEGER to b:INTEGER; |
        | a constant for an argument           | - show (1);                   | - show (n:INTEGER);           |
        | a list of arguments that has no type | - add (a, b);                 | - add (a, b:INTEGER);         |
        | a comma after its last argument      | - add (a, b:INTEGER, );       | - add (a, b:INTEGER);         |
        | a local that has no type             | - run <- ( + a:INTEGER, b; ); | - run <- ( + a, b:INTEGER; ); |
        | a comma after its last local         | - run <- ( + a:INTEGER, ; );  | - run <- ( + a:INTEGER; );    |
        | no colon before its type | - size INTEGER; | - size:INTEGER; |
        | no sign before its list | - size:INTEGER (3); | - size:INTEGER <- (3); |
        | a local whose sign is a star | - run <- ( * a:INTEGER; ); | - run <- ( + a:INTEGER; ); |
        | a star for its sign | * size:INTEGER; | + size:INTEGER; |
        | no colon in its argument | - tell n INTEGER; | - tell n:INTEGER; |
        | Self on both sides of its operator | - Self:SELF '!' (Self:SELF); | - Self:SELF '!'; |

    Scenario Outline: A small name as the type of <place>
      Given the slots:
        """lisaac
        <slot>
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "integer"
      But it is accepted with "INTEGER" in place of "integer"

      Examples:
        | place               | slot                       |
        | a result            | - size:integer;            |
        | an argument         | - show n:integer;          |
        | a list of arguments | - add (a, b:integer);      |
        | a local             | - run <- ( + n:integer; ); |
        | an external         | - run <- ( `1`:integer; ); |

    Scenario Outline: A type with <fault>
      Given the slots:
        """lisaac
        - unused:<type>;
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "unused"
      But it is accepted with ":<mended>;" in place of ":<type>;"

      Examples:
        | fault                            | type           | mended             |
        | an empty list                    | ( )            | (INTEGER)          |
        | a comma at the end of its list   | (INTEGER, )    | (INTEGER, INTEGER) |
        | an empty list of block arguments | {( ); INTEGER} | {INTEGER}          |
        | no type argument in its brackets | ARRAY( )       | ARRAY(INTEGER)     |
        | a constant as its type argument  | ARRAY(3)       | ARRAY(INTEGER)     |
        | a slot as its type argument      | ARRAY(size)    | ARRAY(INTEGER)     |
        | a folder but no name             | SHAPES...      | SHAPES...SQUARE    |
        | no semicolon after a bare argument | {INTEGER INTEGER} | {INTEGER; INTEGER} |
        | a folder in small letters | shapes.SQUARE | INTEGER |

    Scenario Outline: Nothing after <sign>
      Given the slots:
        """lisaac
        - unused <- ( <code>; );
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "unused"
      But it is accepted with "<code> 1;" in place of "<code>;"

      Examples:
        | sign               | code        |
        | a prefix operator  | size := -   |
        | `Old`              | size := Old |
        | the `:=` of a list | (a, b) :=   |

    Scenario: A comma with no value after it
      When I evaluate "(1, 2,).max.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "(1, 2,)"
      But it is accepted with "1.print" in place of "(1, 2,).max.print"

    Scenario: A letter where an operator is declared
      Given the slots:
        """lisaac
        - Self:SELF 'x' other:INTEGER :INTEGER <- other;
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "'x'"
      But it is accepted with "'*'" in place of "'x'"

    Scenario: A first value with no sign before it
      Given the slots:
        """lisaac
        - size:INTEGER 3;
        """
      When I evaluate "size.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "INTEGER 3"
      But it is accepted with "INTEGER := 3" in place of "INTEGER 3"

    Scenario: A slot after the invariant
      Given the prototype BOX:
        """lisaac
        - size:INTEGER := 3;
        [ ? {size > 0}; ]
        - weight:INTEGER;
        """
      When I evaluate "BOX.size.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "weight"
      But it is accepted without "- weight:INTEGER;"

    Scenario: Three dots outside a contract
      When I evaluate "...; 1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "..."
      But it is accepted without "...;"

  @grammar-2 @reference @quirk
  Rule: A semicolon that is missing where nothing else could stand is supplied, with a warning

    Scenario: No semicolon at the end of the file
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- ( "hello".println; )
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "hello"

    Scenario: No semicolon before a section
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "hello"

    Scenario: No semicolon after a data slot
      Given the slots:
        """lisaac
        + count:INTEGER
        - idle;
        """
      When I evaluate "idle; count.print"
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "0"

    Scenario: No semicolon before an assignment, in a slot that is never called
      Given the slots:
        """lisaac
        - unused <-
        ( + count:INTEGER;
          clone
          count := 4;
        );
        """
      When I evaluate "1.print"
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "1"

    Scenario: No semicolon after the arguments of a block type
      Given the slots:
        """lisaac
        - apply sum:{(INTEGER, INTEGER) INTEGER} <- sum.value (1, 2).print;
        """
      When I evaluate "apply { (a, b:INTEGER); a + b }"
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "3"

    Scenario: No semicolon after the argument of a block
      When I evaluate "1.to 2 do { i:INTEGER i.print; }"
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "12"

    Scenario: No semicolon after a data slot that ends the file
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- count.print;
          + count:INTEGER
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "0"

    @extension
    Scenario Outline: No semicolon before the declaration of <what>
      Given the slots:
        """lisaac
        - size:INTEGER := 3
        <slot>
        """
      When I evaluate "size.print"
      Then it is accepted with the warning MISSING_SEMICOLON at "size:INTEGER"
      And it prints "3"

      Examples:
        | what                           | slot                                     |
        | a method with an argument      | - twice n:INTEGER :INTEGER <- n * 2;     |
        | a binary operator              | - Self:SELF '+' n:INTEGER :INTEGER <- n; |
        | a prefix operator              | - '-' Self:SELF :INTEGER <- 0;           |
        | a prefix operator of two signs | - '--' Self:SELF :INTEGER <- 0;          |
        | a data slot | + count:INTEGER; |

    @checks
    Scenario Outline: No semicolon in a contract, before <what>
      Given the slots:
        """lisaac
        - act <- [ <clauses> ] ( "body".print; );
        """
      When I evaluate "act"
      Then it is accepted with the warning MISSING_SEMICOLON at "act <-"
      And it prints "<output>"

      Examples:
        | what               | clauses            | output |
        | its end            | 1.print            | 1body  |
        | the next statement | (1.print) 2.print; | 12body |

    @checks @extension
    Scenario: No semicolon in a contract, before the dots
      Given the slots:
        """lisaac
        - act <- [ (1.print) ... ] ( "body".print; );
        """
      When I evaluate "act"
      Then it is accepted with the warning MISSING_SEMICOLON at "act <-"
      And it prints "1body"

    Scenario: No semicolon after the locals
      When I evaluate "+ count:INTEGER 1.print; count.print"
      Then it is accepted with the warning MISSING_SEMICOLON at "count:INTEGER"
      And it prints "10"

  @grammar-3 @reference
  Rule: The `:=` of a header slot, and the bracket that would end a section, are supplied with a warning

    Scenario Outline: No `:=` after `<slot>`
      Given a file "hello.li":
        """lisaac
        Section Header
          <header>
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SIGN
      And it prints "hello"

      Examples:
        | slot     | header                                    |
        | name     | + name HELLO;                             |
        | comment  | + name := HELLO; - comment "greets";      |
        | version  | + name := HELLO; - version 2;             |
        | export   | + name := HELLO; - export INTEGER;        |
        | default  | + name := HELLO; - default NULL;          |
        | external | + name := HELLO; - external `int spare;`; |
        | type     | + name := Expanded HELLO; - type `int`;   |
        | lip      | + name := HELLO; - lip ( );               |

    Scenario: No `)` at the end of the file
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- ( "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SIGN
      And it prints "hello"

    Scenario Outline: No `:=` before the prefix <prefix> of a name
      Given a file "point.li":
        """lisaac
        Section Header
          + name <prefix> POINT;
        Section Public
          - size:INTEGER := 3;
        """
      When I evaluate "POINT.size.print"
      Then it is accepted with the warning MISSING_SIGN at "+ name"
      And it prints "3"

      Examples:
        | prefix   |
        | Expanded |
        | Strict   |

    @extension
    Scenario: No `)` before the next section
      Given the prototype BOX:
        """lisaac
        - open <- ( lid.print;
        Section Private
          - lid:INTEGER := 3;
        """
      When I evaluate "BOX.open"
      Then it is accepted with the warning MISSING_SIGN at "open"
      And it prints "3"

    Scenario: No `)` between a body's value and the next section
      Given the prototype BOX:
        """lisaac
        - size:INTEGER <- ( lid + 1
        Section Private
          - lid:INTEGER := 3;
        """
      When I evaluate "BOX.size.print"
      Then it is accepted with the warning MISSING_SIGN at "size:INTEGER"
      And it prints "4"

    Scenario: Only one bracket is supplied at the end of a section
      Given the prototype BOX:
        """lisaac
          - open <- ( TRUE.if { 1.print;
        Section Private
        """
      When I evaluate "BOX.open"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN
      But it is accepted with "1.print; }; );" in place of "1.print;"

  @grammar-4 @reference
  Rule: A contract straight after a type is ignored, with a warning

    Scenario Outline: After the type of <place>
      Given the slots:
        """lisaac
        <slot>
        """
      When I evaluate "double 21.print"
      Then it is accepted with the warning IGNORED_CONTRACT
      And it prints "42"

      Examples:
        | place       | slot                                                 |
        | a result    | - double n:INTEGER :INTEGER [ ? {n < 0}; ] <- n * 2; |
        | an argument | - double n:INTEGER [ ? {n < 0}; ] :INTEGER <- n * 2; |

  @grammar-5 @reference
  Rule: A `<-` or a `?=` needs no space before a prefix operator
    In a slot's declaration that holds for any operator. In a statement it holds for `-`, `!` and `~`.

    Scenario: A negation
      Given the slots:
        """lisaac
        - is_off:BOOLEAN <-!TRUE;
        """
      When I evaluate "is_off.print"
      Then it prints "FALSE"

    Scenario: New code that starts with a minus
      Given the slots:
        """lisaac
        - size:INTEGER <- 1;
        """
      When I evaluate "size<--2; size.print"
      Then it prints "-2"

    Scenario Outline: New code that starts with a prefix operator and <what>
      Given the slots:
        """lisaac
        - step:INTEGER <- 2;
        - size:INTEGER <- 1;
        """
      When I evaluate "size<-<code>; size.print"
      Then it prints "<value>"

      Examples:
        | what | code | value |
        | a name | -step | -2 |
        | a list | ~(step) | -3 |

    @extension
    Scenario: Another operator that starts like `<-` stays whole
      Given the slots:
        """lisaac
        - Self:SELF '<->' n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "+ box:MAIN; + n:INTEGER; box := Self; n := box <-> 2; n.print"
      Then it prints "3"

    @extension
    Scenario: With no operand after it, `<-!` is a postfix operator
      Given the slots:
        """lisaac
        - Self:SELF '<-!' <- "postfix".print;
        """
      When I evaluate "+ box:MAIN; box := Self; box <-!"
      Then it prints "postfix"

  @grammar-6 @reference
  Rule: The slots of a `Section PRIVATE` or a `Section PUBLIC` can be used, with a warning

    Scenario: A private section in capitals
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section PRIVATE
          - greet <- "hello".println;
        Section Public
          - main <- greet;
        """
      When I build and run HELLO
      Then it is accepted with the warning SECTION_IN_CAPITALS
      And it prints "hello"

    Scenario: A public section in capitals, before the section that holds `main`
      Given a file "game.li":
        """lisaac
        Section Header
          + name := GAME;
        Section PUBLIC
          - score:INTEGER := 3;
          - main_score <- score.print;
        Section Public
          - main <- main_score;
        """
      When I build and run GAME
      Then it is accepted with the warning SECTION_IN_CAPITALS at "PUBLIC"
      And it prints "3"

    Scenario: `Section INHERIT` is no section
      Given a file "dog.li":
        """lisaac
        Section Header
          + name := DOG;
        Section INHERIT
          - parent_object:OBJECT := OBJECT;
        """
      When I evaluate "DOG.clone"
      Then it is rejected with the syntax error BAD_SECTION at "INHERIT"
      But it is accepted with "Inherit" in place of "INHERIT"

    Scenario: A prototype that is called PUBLIC, as the first of several clients
      Given the prototype PUBLIC:
        """lisaac
        - look <- VAULT.code.print;
        """
      And the prototype VAULT:
        """lisaac
        Section PUBLIC, MAIN
          - code:INTEGER := 7;
        """
      When I evaluate "PUBLIC.look; VAULT.code.print"
      Then it prints "77"

    Scenario: A public section in capitals that only mentions `main`
      Given the prototype GAME:
        """lisaac
        Section PUBLIC
          - main:INTEGER := 3;
          - score:INTEGER <- ( main <- 4; main );
        """
      When I evaluate "GAME.score.print"
      Then it is accepted with the warning SECTION_IN_CAPITALS
      And it prints "4"

  @grammar-7 @reference
  Rule: A closing bracket or quote that is missing where the text cannot go on is supplied, with a warning

    Scenario Outline: The bracket of <place>
      Given the slots:
        """lisaac
        <slot>
        """
      When I evaluate "answer.print"
      Then it is accepted with the warning MISSING_SIGN
      And it prints "42"

      Examples:
        | place                 | slot                                                                    |
        | a generic type        | - answer:INTEGER <- ( + unused:ARRAY(INTEGER; 42 );                     |
        | a list of arguments   | - add (a, b:INTEGER :INTEGER <- a + b; - answer:INTEGER <- add (40, 2); |
        | a result type         | - answer:(INTEGER <- 42;                                                |
        | a list inside a block | - answer:INTEGER <- {(40 + 2}.value;                                    |
        | a list of statements  | - answer:INTEGER <- ( TRUE.if { (4.print; }; 2 );                       |
        | an ensure part        | - answer:INTEGER <- ( 42 ) [ +? {Result > 0}; ;                         |
        | a block type          | - answer:INTEGER <- ( + unused:{INTEGER; INTEGER; 42 );                 |
        | a block's arguments   | - answer:INTEGER <- ( + unused:{(INTEGER, INTEGER; }; 42 );             |
        | an external's type    | - answer:INTEGER <- `42`:(INTEGER;                                      |
        | an external's types   | - answer:INTEGER <- ( `1`:BOOLEAN{TRUE, FALSE; 42 );                    |

    Scenario: The bracket of a header's type parameters
      Given a file "box.li":
        """lisaac
        Section Header
          + name := BOX(E;
        Section Public
          + item:E;
        """
      When I evaluate "BOX(INTEGER).item.print"
      Then it is accepted with the warning MISSING_SIGN
      And it prints "0"

    Scenario: The quote of an operator
      Given the slots:
        """lisaac
        - Self:SELF '+ Left 80 n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "(Self + 1).print"
      Then it is accepted with the warning MISSING_SIGN
      And it prints "2"

    Scenario: The bracket of a header's project code
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - lip <- ( path "./"; ;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SIGN
      And it prints "hello"

    Scenario: The brace of a block that has statements and then its value
      Given the slots:
        """lisaac
        - show answer:{INTEGER} <- answer.value.print;
        """
      When I evaluate "show ({ 4.print; 2 )"
      Then it is accepted with the warning MISSING_SIGN
      And it prints "42"

  @grammar-8 @reference
  Rule: A keyword needs no space after a decimal number, unless it starts like a digit or the mark of a base

    Scenario: A number straight before `to`
      When I evaluate "5.in_range 1to 9.print"
      Then it prints "TRUE"

  @grammar-9 @reference
  Rule: The receiver of a prefix operator may be declared in brackets

    Scenario: A negation of MAIN
      Given the slots:
        """lisaac
        - '-' (Self:SELF) :INTEGER <- 4;
        """
      When I evaluate "(- Self).print"
      Then it prints "4"

  @grammar-10 @reference
  Rule: A comma after the last of the names that are assigned is ignored, with a warning

    Scenario: Two names and two commas
      When I evaluate "+ a, b:INTEGER; (a, b, ) := (1, 2); (a + b).print"
      Then it is accepted with the warning EXTRA_COMMA
      And it prints "3"
