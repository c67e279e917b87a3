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

  @grammar-3 @reference
  Rule: The `:=` of a header slot, and the bracket that would end a section, are supplied with a warning

    Scenario: No `:=` after `comment`
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - comment "greets";
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SIGN
      And it prints "hello"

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
  Rule: The `<-` or `?=` that defines a slot needs no space before a prefix operator

    Scenario: A negation
      Given the slots:
        """lisaac
        - is_off:BOOLEAN <-!TRUE;
        """
      When I evaluate "is_off.print"
      Then it prints "FALSE"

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

  @grammar-7 @reference
  Rule: A closing bracket that is missing where the text cannot go on is supplied, with a warning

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
