Feature: REFERENCE
  A REFERENCE(E) is a box, through which several holders share one Expanded value.

  @reference-1 @library-REFERENCE
  Rule: Every holder of a box sees its current value

    Scenario: Sharing an integer
      Given the statements:
        """lisaac
        + box, alias:REFERENCE(INTEGER);
        box := REFERENCE(INTEGER).create 1;
        alias := box;
        """
      Then these expressions have these values:
        | expression              | value |
        | alias.make 2; box.value | 2     |

  @reference-2 @library-REFERENCE
  Rule: A value is boxed, and a box opened, where the other is expected
    Each conversion of a value makes a new box.

    Scenario: Converting both ways
      Given the statements:
        """lisaac
        + box:REFERENCE(INTEGER);
        + n:INTEGER;
        """
      Then these expressions have these values:
        | expression          | value |
        | box := 7; box.value | 7     |
        | n := box; n + 1     | 8     |
