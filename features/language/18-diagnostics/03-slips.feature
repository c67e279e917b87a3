Feature: Common slips
  Some mistakes leave a text that is wrong in a way far from its cause, or come from the habits of other languages.
  The message then names the likely cause too.

  @slip-1 @extension
  Rule: An error that a semicolon at the end of the line before would cure says so

    Scenario Outline: The next line is taken for <what>
      When I evaluate:
        """lisaac
        + x, y:INTEGER;
        <first>
        <second>
        """
      Then it is rejected with the <error>
      And the standard error contains "is a `;` missing at the end of line"

      Examples:
        | what                        | first                   | second     | error                         |
        | one more keyword            | (x = 0).if { x.print; } | y.print;   | syntax error UNEXPECTED_TOKEN |
        | the argument of a local     | x := y                  | y.print;   | semantic error UNKNOWN_SLOT   |
        | the argument of a method    | x.print                 | "a".print; | semantic error VALUE_COUNT    |
        | the end of an assigned name | x.print                 | y := 1;    | semantic error BAD_ASSIGNMENT |

  @slip-2 @extension
  Rule: A bracket that is not closed is reported once, with the place where it opens

    Scenario: A body that runs into the next slot
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - greet <- ( "hello".println;
          - main <- ( greet; );
        """
      When I compile hello.li
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "- main"
      And the standard error contains "the `(` of line 4, column 14"
      And the output should not contain "BAD_ASSIGNMENT"

    Scenario: A block that runs into the end of its method
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- ( (1 < 2).if { "hello".println; );
        """
      When I compile hello.li
      Then it is rejected with the syntax error UNEXPECTED_TOKEN
      And the standard error contains "the `{` of line 4, column 26"
      And the output should not contain "the end of the file"

  @slip-3 @extension
  Rule: A control structure with the wrong punctuation is told the right one

    Scenario Outline: <slip>
      When I evaluate "<code>"
      Then it should fail
      And the standard error contains "<advice>"

      Examples:
        | slip                         | code                     | advice                             |
        | A list as a loop's condition | (1 < 2).while_do { }     | put what comes before it in braces |
        | A bare condition             | 1 < 2.if { }             | the whole condition in parentheses |
        | A semicolon before else      | (1 < 2).if { }; else { } | no `;` stands between              |
        | A bare message as a bound    | 1.to 3.abs do { }        | needs parentheses                  |

  @slip-4 @extension
  Rule: A missing slot or value is traced to the declaration that would supply it

    Scenario: A reserved word or a prototype in small letters
      When I evaluate "(self = null).println"
      Then it is rejected with the semantic error UNKNOWN_SLOT
      And the standard error contains "did you mean `Self`?"
      And the standard error contains "did you mean `NULL`?"

    Scenario: Cloning a prototype that has no parent
      Given the prototype:
        """lisaac
        Section Header
          + name := ROCK;
        """
      When I evaluate "ROCK.clone"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "ROCK.clone"
      And the standard error contains "OBJECT has it, but is not among its parents"

    Scenario: A method that lacks its result type
      Given the slots:
        """lisaac
        - square x:INTEGER <- x * x;
        """
      When I evaluate "square 3.println"
      Then it is rejected with the semantic error VALUE_COUNT at "square 3"
      And the standard error contains "`square` declares no result type"

  @slip-5 @extension
  Rule: A slot in the wrong section, or a section or slot in the wrong form, is told how to be written

    Scenario Outline: <slip>
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        <text>
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it should fail
      And the standard error contains "<advice>"

      Examples:
        | slip                         | text                                | advice                                  |
        | No section after the header  |                                     | is `Section Public` missing before it   |
        | No section after the parents | Section Inherit - parent:OBJECT;    | is `Section Public` missing before this |
        | A section's name in capitals | Section PUBLIC                      | this section is written `Public`        |
        | Two slots declared at once   | Section Public + x, y:INTEGER;      | slots are declared one by one           |

  @slip-6 @extension
  Rule: A deferred method that runs names the prototype that should have redefined it

    Scenario: A child that forgot the slot
      Given the prototype SHAPE:
        """lisaac
        - draw <- deferred;
        """
      And the prototype BLOB, a child of SHAPE:
        """lisaac
        - size:INTEGER := 1;
        """
      When I evaluate "BLOB.draw"
      Then the standard error contains "BLOB does not redefine SHAPE.draw"
