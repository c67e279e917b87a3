Feature: Strict builds
  The language lets a few faults pass with a warning, because existing programs have them. The option `-strict` refuses
  such a program.

  @visible-7 @extension
  Rule: Under `-strict` the warnings about visibility are errors, and a program that keeps the rules is built

    Background:
      Given the compiler options "-strict"

    Scenario: A breach under -strict
      Given the prototype SAFE:
        """lisaac
        Section Private
          + code:INTEGER := 1234;
        """
      When I evaluate "SAFE.code.println"
      Then it is rejected with the semantic error SLOT_NOT_VISIBLE at "SAFE.code"

    Scenario: Every kind of permitted use under -strict
      Given the prototype SAFE:
        """lisaac
        Section Private
          - one:INTEGER := 1;
        Section SELF
          - two:INTEGER <- one + 1;
        Section MAIN
          - three:INTEGER := 3;
        Section Directory
          - four:INTEGER := 4;
        """
      And the prototype VAULT, a child of SAFE:
        """lisaac
        - inherited:INTEGER <- { two }.value;
        """
      Then these expressions have these values:
        | expression                                | value |
        | VAULT.inherited + VAULT.three + SAFE.four | 9     |

  @diagnostic-6 @extension
  Rule: Under `-strict` a repaired semicolon is an error

    Scenario: A missing semicolon under -strict
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li with -strict
      Then it is rejected with the syntax error MISSING_SEMICOLON
