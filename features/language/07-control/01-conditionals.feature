Feature: Conditionals
  TRUE and FALSE are two objects that answer the same messages differently. TRUE answers `if … else` by evaluating the
  first block, and FALSE by evaluating the second. That is all there is to a conditional.

  @conditional-1 @manual-5.2.2 @manual-5.1.7 @manual-4.4
  Rule: `if … else` evaluates exactly one of its two blocks
    `if` with no `else` evaluates its block only if the condition holds. It answers the condition, so that `elseif` can
    be sent next; `if … else` has no value. Both take blocks with no result [braces-5].

    So a method or a block with no result cannot end with an `if` that has no `else`, unless a semicolon follows it
    inside the brackets [method-6]. `if_true` and `if_false` answer nothing.

    Scenario: A false condition takes the second block
      When I evaluate '(2 < 1).if { "then".println; } else { "else".println; }'
      Then it prints "else"

    Scenario: Conditionals nest
      When I evaluate '(1 < 2).if { (3 < 2).if { "a".print; } else { "b".print; }; } else { "c".print; }'
      Then it prints "b"

    Scenario: The condition is evaluated once
      Given the slots:
        """lisaac
        - ask:BOOLEAN <- ( "asked ".print; FALSE );
        """
      When I evaluate 'ask.if { "yes".print; } else { "no".print; }'
      Then it prints "asked no"

    Scenario: A number is not a condition
      When I evaluate '1.if { "yes".println; } else { "no".println; }'
      Then it is rejected with the semantic error UNKNOWN_SLOT at "1.if"
      But it is accepted with "(1 = 1).if" in place of "1.if"

    Scenario: A conditional has no value
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size := TRUE.if { 1.print; } else { 2.print; };
        size.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "size :="
      But it is accepted without "size :="

    Scenario: With no else, a conditional answers its condition
      Then these expressions have these values:
        | expression     | value |
        | (1 < 2).if { } | TRUE  |
        | (2 < 1).if { } | FALSE |

    Scenario: A method with no result that ends with a lone if
      Given the slots:
        """lisaac
        - greet <- TRUE.if { "hello".print; };
        """
      When I evaluate "greet"
      Then it is rejected with the semantic error VALUE_COUNT at "TRUE.if"
      But it is accepted with "TRUE.if_true" in place of "TRUE.if"

  @conditional-2 @manual-5.1.7 @manual-4.4
  Rule: A chain of `elseif` evaluates the block of the first condition that holds

    Background:
      Given the slots:
        """lisaac
        - classify n:INTEGER <-
        (
          (n < 0).if { "negative".print; }
          .elseif { "? ".print; n = 0 } then { "zero".print; }
          .elseif { "? ".print; n < 10 } then { "small".print; }
          else { "large".print; };
        );
        """

    Scenario: No later condition is evaluated once one holds
      When I evaluate "classify (-1)"
      Then it prints "negative"

    Scenario: A condition in the middle holds
      When I evaluate "classify 0"
      Then it prints "? zero"

    Scenario: No condition holds
      When I evaluate "classify 50"
      Then it prints "? ? large"

  @conditional-3 @manual-5.1.7
  Rule: `when` evaluates its block if the receiver matches, and answers the receiver
    Every `when` of a chain is tried, even after one has matched. `when a to b then` includes both ends.

    Scenario: Matching one value
      When I evaluate '2.when 1 then { "one".print; }.when 2 then { "two".print; }'
      Then it prints "two"

    Scenario: Matching a range, ends included
      When I evaluate "1.to 5 do { i:INTEGER; i.when 2 to 4 then { i.print; }; }"
      Then it prints "234"

    Scenario: Matching either of two values
      When I evaluate "1.to 5 do { i:INTEGER; i.when 2 or 4 then { i.print; }; }"
      Then it prints "24"

    Scenario: Every matching case runs
      When I evaluate '3.when 3 then { "three ".print; }.when 1 to 5 then { "small".print; }'
      Then it prints "three small"

    Scenario: Matching a character
      When I evaluate "'b'.when 'a' then { 1.print; }.when 'b' then { 2.print; }"
      Then it prints "2"

  @conditional-4 @manual-5.2.1 @manual-5.1.5 @manual-3.11.2
  Rule: `&` and `|` evaluate both sides; `&&` and `||` evaluate their block only if the left side leaves the answer open
    `&` and `|` are called strict, and `&&` and `||` lazy.

    Background:
      Given the slots:
        """lisaac
        - yes:BOOLEAN <- ( "evaluated ".print; TRUE );
        """

    Scenario: The strict operators evaluate their argument in vain
      When I evaluate:
        """lisaac
        FALSE & yes;
        TRUE | yes;
        """
      Then it prints "evaluated evaluated "

    Scenario: The lazy operators skip their block
      When I evaluate:
        """lisaac
        FALSE && { yes };
        TRUE || { yes };
        "skipped".print;
        """
      Then it prints "skipped"

    Scenario: A lazy operator guards a message to NULL
      Given the statements:
        """lisaac
        + text:STRING;
        """
      Then these expressions have these values:
        | expression                           | value |
        | (text != NULL) && { text.count > 0 } | FALSE |

    Scenario: A lazy operator needs a block
      When I evaluate "(TRUE && yes).println"
      Then it is rejected with the semantic error TYPE_MISMATCH at "TRUE && yes"
      But it is accepted with "&& { yes }" in place of "&& yes"

  @conditional-5 @manual-4.4
  Rule: "And" binds tighter than "or"

    Scenario: Mixing the strict operators
      Then these expressions have these values:
        | expression            | value |
        | TRUE \| FALSE & FALSE | TRUE  |

    Scenario: Mixing the lazy operators
      Then these expressions have these values:
        | expression                      | value |
        | FALSE && { TRUE } \|\| { TRUE } | TRUE  |
