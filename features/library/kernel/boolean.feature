Feature: BOOLEAN, TRUE and FALSE
  A BOOLEAN is one of the two objects TRUE and FALSE. Each defines the conditionals and the logical operators in its
  own way.

  @boolean-1 @library-BOOLEAN @library-TRUE @library-FALSE @manual-5.1.7
  Rule: `if_true` and `if_false` evaluate their first block for that value, and their `else` block for the other

    Scenario: With one block
      When I evaluate:
        """lisaac
        TRUE.if_true { 1.print; };
        FALSE.if_true { 2.print; };
        TRUE.if_false { 3.print; };
        FALSE.if_false { 4.print; };
        """
      Then it prints "14"

    Scenario: if_true with an else block
      When I evaluate:
        """lisaac
        TRUE.if_true { 1.print; } else { 2.print; };
        FALSE.if_true { 3.print; } else { 4.print; };
        """
      Then it prints "14"

    Scenario: if_false with an else block
      When I evaluate:
        """lisaac
        TRUE.if_false { 1.print; } else { 2.print; };
        FALSE.if_false { 3.print; } else { 4.print; };
        """
      Then it prints "23"

  @boolean-2 @library-BOOLEAN @manual-4.4
  Rule: `if` with one block answers its receiver, and `elseif` whether any condition so far has held

    Scenario: The result of if
      Then these expressions have these values:
        | expression   | value |
        | TRUE.if { }  | TRUE  |
        | FALSE.if { } | FALSE |

    Scenario: The result of elseif
      Then these expressions have these values:
        | expression                      | value |
        | TRUE.elseif { FALSE } then { }  | TRUE  |
        | FALSE.elseif { TRUE } then { }  | TRUE  |
        | FALSE.elseif { FALSE } then { } | FALSE |

    Scenario: else_if is another name for elseif
      When I evaluate:
        """lisaac
        FALSE.else_if { TRUE } then { 1.print; }.else_if { TRUE } then { 2.print; };
        FALSE.else_if { FALSE } then { 3.print; } else { 4.print; };
        """
      Then it prints "14"

  @boolean-3 @library-BOOLEAN @manual-4.4 @manual-5.1.5
  Rule: The logical operators have their usual truth tables
    `!` is not, `&` is and, `|` is or, `^` is exclusive or, and `->` is implication. Both operands are always evaluated.

    Scenario: Not
      Then these expressions have these values:
        | expression | value |
        | ! TRUE     | FALSE |
        | ! FALSE    | TRUE  |

    Scenario: And
      Then these expressions have these values:
        | expression   | value |
        | TRUE & TRUE  | TRUE  |
        | TRUE & FALSE | FALSE |
        | FALSE & TRUE | FALSE |

    Scenario: Or
      Then these expressions have these values:
        | expression     | value |
        | FALSE \| FALSE | FALSE |
        | FALSE \| TRUE  | TRUE  |
        | TRUE \| FALSE  | TRUE  |

    Scenario: Exclusive or
      Then these expressions have these values:
        | expression    | value |
        | TRUE ^ TRUE   | FALSE |
        | TRUE ^ FALSE  | TRUE  |
        | FALSE ^ TRUE  | TRUE  |
        | FALSE ^ FALSE | FALSE |

    Scenario: Implication
      Then these expressions have these values:
        | expression     | value |
        | TRUE -> FALSE  | FALSE |
        | TRUE -> TRUE   | TRUE  |
        | FALSE -> FALSE | TRUE  |

    Scenario: Implication groups to the right
      Then these expressions have these values:
        | expression             | value |
        | FALSE -> TRUE -> FALSE | TRUE  |

  @boolean-4 @library-BOOLEAN @manual-5.1.5
  Rule: `&&`, `||` and `->>` answer their block's value when the receiver does not decide
    When it does decide, the block is not evaluated: `&&` then answers FALSE, and `||` and `->>` answer TRUE.

    Scenario: The block decides
      Then these expressions have these values:
        | expression          | value |
        | TRUE && { FALSE }   | FALSE |
        | FALSE \|\| { TRUE } | TRUE  |
        | TRUE ->> { FALSE }  | FALSE |

    Scenario: A false premise skips the block
      Then these expressions have these values:
        | expression                             | value |
        | FALSE ->> { "evaluated".print; FALSE } | TRUE  |

  @boolean-5 @library-BOOLEAN
  Rule: `==` and `!==` compare two booleans

    Scenario: Equal and unequal booleans
      Given the statements:
        """lisaac
        + yes, no:BOOLEAN;
        yes := 1 < 2;
        """
      Then these expressions have these values:
        | expression | value |
        | yes == yes | TRUE  |
        | yes == no  | FALSE |
        | yes !== no | TRUE  |

  @boolean-6 @library-BOOLEAN @quirk
  Rule: `=>` does nothing for FALSE, and stops the program with its text for TRUE
    The reference stops by waiting for ever, so that a debugger can be attached. Failing instead is an extension.

    Scenario: A trap that is not sprung
      When I evaluate:
        """lisaac
        FALSE => "trapped";
        "free".println;
        """
      Then it prints "free"

    @extension
    Scenario: A trap that is sprung
      When I evaluate 'TRUE => "trapped"'
      Then it fails with a crash failure
      And the standard error contains "trapped"

  @boolean-7 @library-BOOLEAN @library-TRUE @library-FALSE
  Rule: TRUE converts to 1 and FALSE to 0: as an INTEGER, as a digit, or as a string of that digit

    Scenario: As a number, a character and a string
      Then these expressions have these values:
        | expression         | value |
        | TRUE.to_integer    | 1     |
        | FALSE.to_integer   | 0     |
        | TRUE.to_character  | 1     |
        | FALSE.to_character | 0     |
        | TRUE.to_string     | 1     |
        | FALSE.to_string    | 0     |

    Scenario: Appended to a string
      When I evaluate:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "bits ";
        TRUE.append_in text;
        FALSE.append_in text;
        text.println;
        """
      Then it prints "bits 10"

  @boolean-8 @library-BOOLEAN @library-TRUE @library-FALSE @quirk
  Rule: `println` shows a boolean as 1 or 0, and `print` by its name

    Scenario: Printing with a line break
      When I evaluate:
        """lisaac
        (1 < 2).println;
        (2 < 1).println;
        """
      Then it prints:
        """
        1
        0
        """

    Scenario: Printing without a line break
      When I evaluate:
        """lisaac
        (1 < 2).print;
        (2 < 1).print;
        """
      Then it prints "TRUEFALSE"
