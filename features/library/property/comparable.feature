Feature: COMPARABLE
  A prototype that inherits COMPARABLE defines `<`, and gets the other comparisons from it.

  Background:
    Given the prototype Strict SIZE:
      """lisaac
      Section Inherit
        - parent:COMPARABLE := COMPARABLE;
      Section Public
        + inches:INTEGER;
        - of n:INTEGER :SIZE <- clone.with_inches n;
        - with_inches n:INTEGER :SIZE <- ( inches := n; Self );
        - Self:SELF '<' Left 1 other:SELF :BOOLEAN <- inches < other.inches;
      """
    And the statements:
      """lisaac
      + small, also_small, large:SIZE;
      small := SIZE.of 1;
      also_small := SIZE.of 1;
      large := SIZE.of 2;
      """

  @comparable-1 @library-COMPARABLE
  Rule: `<=`, `>` and `>=` follow from `<`
    `a > b` is `b < a`, `a <= b` is `! (b < a)`, and `a >= b` is `! (a < b)`.

    Scenario Outline: Comparing with <operator>
      Then these expressions have these values:
        | expression                  | value     |
        | small <operator> large      | <less>    |
        | small <operator> also_small | <tied>    |
        | large <operator> small      | <greater> |

      Examples:
        | operator | less  | tied  | greater |
        | <=       | TRUE  | TRUE  | FALSE   |
        | >        | FALSE | FALSE | TRUE    |
        | >=       | FALSE | TRUE  | TRUE    |

  @comparable-2 @library-COMPARABLE
  Rule: Two objects are `==` when neither is less than the other
    An object of another kind is never equal.

    Scenario: Comparing for equality
      Then these expressions have these values:
        | expression          | value |
        | small == also_small | TRUE  |
        | small == large      | FALSE |
        | small == "small"    | FALSE |

  @comparable-3 @library-COMPARABLE
  Rule: `compare` answers -1 if the receiver is less than the argument, 1 if it is greater, and otherwise 0

    Scenario: Comparing three ways
      Then these expressions have these values:
        | expression               | value |
        | small.compare large      | -1    |
        | small.compare also_small | 0     |
        | large.compare small      | 1     |

  @comparable-4 @library-COMPARABLE
  Rule: `min` and `max` answer one of the two objects, and the receiver if they tie

    Scenario: Choosing between two
      Then these expressions have these values:
        | expression                   | value |
        | large.min small = small      | TRUE  |
        | small.max large = large      | TRUE  |
        | small.min also_small = small | TRUE  |
        | small.max also_small = small | TRUE  |

  @comparable-5 @library-COMPARABLE
  Rule: `in_range` includes both bounds

    Scenario: Testing a range
      Then these expressions have these values:
        | expression                         | value |
        | small.in_range also_small to large | TRUE  |
        | large.in_range small to large      | TRUE  |
        | large.in_range small to also_small | FALSE |
        | small.in_range large to large      | FALSE |
