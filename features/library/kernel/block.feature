Feature: BLOCK
  The slots that every block has besides `value`. The language's chapters on control and on contracts describe the
  four plain loops and the assertions.

  @block-1 @library-BLOCK @manual-4.5
  Rule: A block of a boolean has `&&` and `||`, which evaluate it and then the argument if need be

    Scenario: Two blocks joined by and
      Then these expressions have these values:
        | expression                               | value |
        | { TRUE } && { FALSE }                    | FALSE |
        | { TRUE } && { TRUE }                     | TRUE  |
        | { FALSE } && { "evaluated".print; TRUE } | FALSE |

    Scenario: Two blocks joined by or
      Then these expressions have these values:
        | expression                                 | value |
        | { FALSE } \|\| { TRUE }                    | TRUE  |
        | { FALSE } \|\| { FALSE }                   | FALSE |
        | { TRUE } \|\| { "evaluated".print; FALSE } | TRUE  |

  @block-2 @library-BLOCK
  Rule: `if` evaluates the receiver when its argument is TRUE

    Scenario: A condition after its block
      When I evaluate:
        """lisaac
        { 1.print; }.if TRUE;
        { 2.print; }.if FALSE;
        """
      Then it prints "1"

  @block-3 @library-BLOCK @manual-5.1.7
  Rule: `endless_loop` evaluates the receiver until the program ends

    Scenario: Leaving an endless loop by ending the program
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i := i + 1; i.print; (i = 3).if { die_with_code 0; }; }.endless_loop;
        """
      Then it prints "123"

    Scenario: The manual calls it loop
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i := i + 1; i.print; (i = 2).if { die_with_code 0; }; }.loop;
        """
      Then it prints "12"

  @block-4 @library-BLOCK
  Rule: `while_do … ensure` goes on while the receiver holds before each turn, and the last block holds after it
    The last block is no assertion: if it is FALSE, the loop just ends.

    Scenario: The test after the turn ends the loop
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i < 9 }.while_do { i := i + 1; i.print; } ensure { i < 2 };
        """
      Then it prints "12"

    Scenario: The test before the turn ends the loop
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i < 3 }.while_do { i := i + 1; i.print; } ensure { TRUE };
        """
      Then it prints "123"

  @block-5 @library-BLOCK @manual-3.13.1 @checks
  Rule: `-?` and `+?` take a message, as `?` does
    With or without a message, `-?` is checked from debug level 5 on, `?` from 10 and `+?` from 15. Below its level the
    block is not evaluated.

    Scenario: Messages of assertions that hold are not shown
      When I evaluate:
        """lisaac
        { TRUE } -? "require";
        { TRUE } ? "check";
        { TRUE } +? "ensure";
        "end".print;
        """
      Then it prints "end"

    Scenario: A precondition with a message
      When I evaluate '{ FALSE } -? "Bad index."'
      Then it fails with a require failure at "Bad index."
      And the output should contain "Bad index."

    Scenario: A postcondition with a message
      When I evaluate '{ FALSE } +? "Not sorted."'
      Then it fails with an ensure failure at "Not sorted."
      And the output should contain "Not sorted."

    Scenario: Below their levels, assertions with a message are not evaluated
      Given the compiler options "-debug 4"
      When I evaluate:
        """lisaac
        { 1.print; FALSE } -? "require";
        { 2.print; FALSE } ? "assert";
        { 3.print; FALSE } +? "ensure";
        "unchecked".println;
        """
      Then it prints "unchecked"

  @block-6 @library-BLOCK @checks
  Rule: `?#` asserts the receiver from a given debug level on

    Scenario: A level above the build's
      When I evaluate:
        """lisaac
        { FALSE } ?# 16;
        "unchecked".println;
        """
      Then it prints "unchecked"

    Scenario: A level equal to the build's
      When I evaluate "{ FALSE } ?# 15"
      Then it fails with an assertion failure at "?# 15"

    Scenario: An assertion that holds
      When I evaluate '{ TRUE } ?# 15; "checked".print'
      Then it prints "checked"

  @block-7 @library-BLOCK @checks
  Rule: The prefix `!` evaluates a block from debug level 10 on, and ignores its value

    Scenario: Debugging code that runs
      When I evaluate:
        """lisaac
        ! { "tracing ".print; FALSE };
        "end".print;
        """
      Then it prints "tracing end"

    Scenario: Debugging code that is left out
      Given the compiler options "-debug 9"
      When I evaluate:
        """lisaac
        ! { "tracing ".print; FALSE };
        "end".print;
        """
      Then it prints "end"
