Feature: ENUM
  An enumeration is an Expanded integer that inserts an ENUM of its own, and makes each value in the initial value of
  a slot.

  @enum-1 @library-ENUM
  Rule: Each new value gets the code after the greatest so far, the one before the least, or the one that it asks for
    `create`, or `create_after`, starts at 0, and `create_before` at -1. A code is valid if it is from the least to the
    greatest so far, even if no value has it. An INTEGER that converts to the enumeration must be valid.

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded COLOUR;
          - type := `int`;
          - export := INTEGER;
          - import := INTEGER;
        Section Insert
          - numbering:Expanded ENUM;
        Section Public
          - red:COLOUR := create;
          - green:COLOUR := create_after;
          - black:COLOUR := create_before;
          - white:COLOUR := create_code 9;
          - gold:COLOUR := create;
        """
      And the statements:
        """lisaac
        + all:INTEGER;
        + colour:COLOUR;
        all := COLOUR.red.to_integer + COLOUR.green + COLOUR.black + COLOUR.white + COLOUR.gold;
        """

    Scenario: The codes
      Then these expressions have these values:
        | expression                | value |
        | COLOUR.red.to_integer     | 0     |
        | COLOUR.green              | 1     |
        | COLOUR.black              | -1    |
        | COLOUR.white              | 9     |
        | COLOUR.gold               | 10    |
        | COLOUR.red < COLOUR.green | TRUE  |

    Scenario: The codes from the least to the greatest are valid
      Then these expressions have these values:
        | expression                           | value |
        | COLOUR.is_valid 10                   | TRUE  |
        | COLOUR.is_valid 11                   | FALSE |
        | COLOUR.is_valid (-2)                 | FALSE |
        | COLOUR.from_integer 9 = COLOUR.white | TRUE  |

    @checks
    Scenario: An INTEGER that is no valid code
      When I evaluate "colour := all"
      Then it fails with a require failure
