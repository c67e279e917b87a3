Feature: Sending messages
  There are three forms of message. A keyword message follows its receiver and a dot: `3.max 4`. A prefix operator
  stands before its receiver: `- x`. A binary operator stands between its receiver and its argument: `3 + 4`. They
  bind in that order, keyword messages tightest.

  @send-1 @manual-3.8
  Rule: Keyword messages are sent from left to right

    Scenario: Each message goes to the result of the one before
      Then these expressions have these values:
        | expression                    | value |
        | 3.factorial.factorial         | 720   |
        | "hello".count.max 2.factorial | 120   |

  @send-2 @manual-3.2.2 @manual-3.9.4
  Rule: An argument is a constant, a bare name, a prototype, a block or something in parentheses

    Background:
      Given the slots:
        """lisaac
        - double number:INTEGER :INTEGER <- number * 2;
        - three:INTEGER <- 3;
        """

    Scenario: A message after the argument goes to the result
      Then these expressions have these values:
        | expression           | value |
        | double 2.factorial   | 24    |
        | double (3.factorial) | 12    |

    Scenario: An operator after the argument applies to the result
      Then these expressions have these values:
        | expression     | value |
        | double 3 + 1   | 7     |
        | double (3 + 1) | 8     |

    Scenario: A bare name as an argument may be a method
      Then these expressions have these values:
        | expression   | value |
        | double three | 6     |

    Scenario: A bare name as an argument takes no argument of its own
      When I evaluate "(double double 3).println"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "double double"

    Scenario: A minus after a keyword is a subtraction, not a negative argument
      Then these expressions have these values:
        | expression  | value |
        | three -1    | 2     |
        | double (-1) | -2    |

  @send-3 @manual-3.8 @manual-3.9.4
  Rule: Keyword messages bind tighter than binary operators

    Scenario: A message on the right of an operator
      Then these expressions have these values:
        | expression              | value |
        | 2 + 3.factorial         | 8     |
        | 2 + "25".to_integer + 5 | 32    |

  @send-4 @manual-3.9.5 @manual-3.8
  Rule: A prefix operator applies to a whole chain of messages, before any binary operator

    Scenario: A chain after a minus
      Then these expressions have these values:
        | expression          | value |
        | - 3.factorial.max 2 | -6    |

    Scenario: A prefix operator on the left of a binary one
      Then these expressions have these values:
        | expression      | value |
        | - 2 + 5         | 3     |
        | ! FALSE & FALSE | FALSE |

    Scenario: A prefix operator on the right of a binary one
      Then these expressions have these values:
        | expression | value |
        | 2 * - 3    | -6    |

    Scenario: Prefix operators apply from the inside out
      Then these expressions have these values:
        | expression | value |
        | - ~ 5      | 6     |
        | ~ - 5      | 4     |

  @send-5 @reference
  Rule: The receiver is evaluated first, then the arguments from left to right

    Background:
      Given the slots:
        """lisaac
        - trace number:INTEGER :INTEGER <- ( number.print; number );
        - first a:INTEGER second b:INTEGER <- "!".print;
        """

    Scenario: The receiver before the argument
      When I evaluate "trace 1.max (trace 2)"
      Then it prints "12"

    Scenario: Arguments in order, before the body
      When I evaluate "first (trace 1) second (trace 2)"
      Then it prints "12!"

    Scenario: Operands in order, whatever their priority
      When I evaluate "trace 1 + trace 2 * trace 3"
      Then it prints "123"

  @send-6 @reference
  Rule: A value that has been evaluated is not changed by what is evaluated after it

    Scenario: The right operand changes the slot that the left one read
      Given the slots:
        """lisaac
        + count:INTEGER := 1;
        - bump:INTEGER <- ( count := count + 10; count );
        """
      Then these expressions have these values:
        | expression   | value |
        | count + bump | 12    |

    @extension
    Scenario: A later argument changes the local that an earlier one read
      Given the slots:
        """lisaac
        - show a:INTEGER and b:INTEGER <- ( a.print; b.print; );
        """
      When I evaluate:
        """lisaac
        + n:INTEGER;
        n := 1;
        show n and (n := 2; n);
        """
      Then it prints "12"

  @send-7 @manual-3.3.2
  Rule: A message must name a slot that its receiver has

    Scenario: An unknown message to a number
      When I evaluate "3.fly"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "3.fly"

    Scenario: An unknown bare name
      When I evaluate "fly"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "fly"

    Scenario: An unknown operator
      When I evaluate "(3 <=> 4).println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "<=>"
