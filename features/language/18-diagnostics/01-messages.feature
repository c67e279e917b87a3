Feature: What the compiler says
  The earlier chapters give each error its code. This one is about the messages themselves, on which the manual is
  silent.

  @diagnostic-1 @extension
  Rule: A message gives the file, line, column and code, then the source line with a caret under the place

    Scenario: The form of an error
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- 3.fly;
        """
      When I compile hello.li
      Then it should fail
      And the standard error contains "hello.li:4:15: error[UNKNOWN_SLOT]: "
      And the output should contain "- main <- 3.fly;"
      And the output should contain "              ^"

    Scenario: An error in another file names that file
      Given the prototype DOG:
        """lisaac
        - bark <- growl;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "growl"
      And the standard error contains "dog.li:"

    Scenario: Lines are counted through comments and cut strings
      When I evaluate:
        """lisaac
        /* one
           two */
        "three \
        \four".fly;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at ".fly"

  @diagnostic-2 @extension
  Rule: One run reports several errors

    Scenario: Two errors of meaning
      When I evaluate:
        """lisaac
        1.fly;
        2.swim;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "1.fly"
      And it is rejected with the semantic error UNKNOWN_SLOT at "2.swim"

    Scenario: Syntax errors in two slots
      Given the slots:
        """lisaac
        - first <- ( "one".; );
        - second <- ( "two".; );
        """
      When I evaluate "first"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "first <-"
      And it is rejected with the syntax error UNEXPECTED_TOKEN at "second <-"

    Scenario: Errors in two prototypes
      Given the prototype DOG:
        """lisaac
        - bark <- growl;
        """
      And the prototype CAT:
        """lisaac
        - miaow <- purr;
        """
      When I evaluate:
        """lisaac
        DOG.bark;
        CAT.miaow;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "growl"
      And it is rejected with the semantic error UNKNOWN_SLOT at "purr"

    Scenario: One mistake does not cause a second message
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := misspelt.first + 1;
        count.println;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "misspelt"
      And the output should not contain "TYPE_MISMATCH"

    Scenario: Syntax errors in two statements of one method
      When I evaluate:
        """lisaac
        1.print 2 3;
        ( 4.print; );
        5 . ;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "1.print 2 3"
      And it is rejected with the syntax error UNEXPECTED_TOKEN at "5 . ;"

    Scenario: Two lexical errors
      When I evaluate:
        """lisaac
        12z.print;
        myName.print;
        """
      Then it is rejected with the lexical error BAD_NUMBER at "12z"
      And it is rejected with the lexical error BAD_NAME at "myName"

  @diagnostic-3 @extension
  Rule: A misspelt name gets a suggestion

    Scenario: A misspelt slot
      When I evaluate "5.factorail.println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "factorail"
      And the output should contain "did you mean `factorial`?"

    Scenario: A misspelt local
      When I evaluate:
        """lisaac
        + counter:INTEGER;
        countre.println;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "countre"
      And the output should contain "did you mean `counter`?"

    Scenario: A misspelt prototype
      Given the prototype GREETER:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate "GRETER.greet"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "GRETER"
      And the output should contain "did you mean `GREETER`?"

  @diagnostic-4 @extension
  Rule: An error that shows inside the library is reported at the user's line

    Scenario: An element type that lacks what a library method sends
      Given the prototype:
        """lisaac
        Section Header
          + name := ROCK;
        Section Public
          - weight:INTEGER := 1;
        """
      When I evaluate:
        """lisaac
        + rocks:HASHED_SET(ROCK);
        rocks := HASHED_SET(ROCK).create;
        rocks.add ROCK;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "ROCK"
      And the standard error contains "main.li:"

  @diagnostic-8 @extension
  Rule: An error in a generic prototype names the type arguments that caused it, and where they are used

    Scenario: A type argument that lacks an operator
      Given the prototype BOX(E):
        """lisaac
        + item:E;
        - doubled:E <- item + item;
        """
      When I evaluate "BOX(OBJECT).doubled"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "item + item"
      And the standard error contains "this is in BOX(OBJECT), which is used here"

  @diagnostic-5 @extension
  Rule: The message for a cycle of inheritance shows the cycle

    Scenario: A cycle of three
      Given the prototype ROCK, a child of PAPER:
        """lisaac
        - play <- "rock".println;
        """
      And the prototype PAPER, a child of SCISSORS:
        """lisaac
        - wrap <- "paper".println;
        """
      And the prototype SCISSORS, a child of ROCK:
        """lisaac
        - cut <- "scissors".println;
        """
      When I evaluate "ROCK.play"
      Then it is rejected with the semantic error CYCLIC_INHERITANCE
      And the standard error contains "ROCK -> PAPER"
      And the standard error contains "PAPER -> SCISSORS"
      And the standard error contains "SCISSORS -> ROCK"

    Scenario: A parent slot that starts as its own prototype
      Given the prototype:
        """lisaac
        Section Header
          + name := ROCK;
        Section Inherit
          - parent:OBJECT := ROCK;
        """
      When I evaluate "ROCK.clone"
      Then it is rejected with the semantic error CYCLIC_INHERITANCE
      And the standard error contains "ROCK -> ROCK"
      And the output should not contain "ROCK -> ROCK -> ROCK"

  @diagnostic-7 @extension
  Rule: Nesting without a reasonable end is refused, not crashed on
    An implementation may choose its limits, such as those on the size of a file, on nesting and on the number of
    prototypes.

    Scenario: A hundred thousand open parentheses
      Given a file "write.sh":
        """
        echo 'Section Header + name := DEEP; Section Public - main <-' > deep.li
        printf '%100000s' '' | tr ' ' '(' >> deep.li
        """
      When I run sh write.sh
      And I compile deep.li
      Then it is rejected with the syntax error LIMIT_EXCEEDED

    Scenario: A generic type that grows at each call
      Given the prototype NEST(E):
        """lisaac
        - deeper <- NEST(NEST(E)).deeper;
        """
      When I evaluate "NEST(INTEGER).deeper"
      Then it is rejected with the syntax error LIMIT_EXCEEDED

  @diagnostic-omega-1 @extension
  Rule: A source in Lisaac Ω, a later dialect, is refused with a message that says so

    Scenario: A file that starts with `Header`
      Given a file "hello.li":
        """lisaac
        // Ω has no `Section`.
        Header
          + name := Hello;
        Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the syntax error BAD_HEADER at "Header"
      And the standard error contains "Lisaac Ω"
      And the output should not contain "BAD_NAME"
