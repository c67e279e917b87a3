Feature: Sending messages
  There are three forms of message. A **keyword message** follows its receiver and a dot: `3.max 4`. A **prefix operator**
  stands before its receiver: `- x`. A **binary operator** stands between its receiver and its argument: `3 + 4`. They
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
    So an argument ends before the next dot or operator, which applies to the result of the message: `f 2.g` is
    `(f 2).g`, and `f 3 + 1` is `(f 3) + 1`. A name as an argument takes no argument itself, so `f g 1` is not well
    formed, and `f g h 1` is the message `f … h …`. A minus starts no argument: `3.max -1` is `(3.max) - 1`, and is
    rejected because `max` lacks its argument. Write `3.max (-1)`.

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
    So `-3.abs` is `-(3.abs)`, but `-3 ** 2` is `(-3) ** 2`, whatever the priority of the binary operator.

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
        | - ~ 5 + 1  | 7     |
        | 1 + ~ - 5  | 5     |

    Scenario: A prefix operator binds before the tightest binary one
      When I evaluate "(-3 ** 2).print"
      Then it prints "9"

  @send-5 @reference
  Rule: The receiver is evaluated first, then the arguments from left to right
    This is the whole order of a message:

    1. The receiver is evaluated, and then each argument from left to right. A value is copied at once if its type is
       Expanded, unless it is the receiver [send-6] [expanded-3].
    2. If the receiver is NULL, the program fails [failure-1].
    3. The slot is looked up, through the parents as they are now [lookup-5].
    4. A data slot answers its value. For a method, the invariant is checked [invariant-1], then the require part, and
       then the operands of `Old` are evaluated [contract-4].
    5. The body runs, and after it the ensure part and the invariant again.

    Operands are evaluated in the order in which they are written, whatever the priorities, and each operator is sent as
    soon as it has its operands. The items of a list are evaluated in order [statements-1]. An assignment evaluates all
    its values, and then assigns its targets from left to right [statements-3].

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

    @extension
    Scenario: An operator is sent before a later operand is evaluated
      The reference compiler evaluates all the operands of a run before it sends any operator.

      Given the slots:
        """lisaac
        - loud n:INTEGER :INTEGER <- ( n.print; n );
        - Self:SELF '*' Left 100 n:INTEGER :INTEGER <- ( "*".print; n );
        """
      When I evaluate "(Self * (loud 1) + (loud 2)).print"
      Then it prints "1*23"

    Scenario: An argument changes the parent before lookup
      Given the prototype ANIMAL:
        """lisaac
        - say n:INTEGER <- "animal".print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - say n:INTEGER <- "dog".print;
        """
      And the prototype PET:
        """lisaac
        Section Inherit
          - parent_animal:ANIMAL := ANIMAL;
        Section Public
          - swap <- ( parent_animal := DOG; );
        """
      When I evaluate "PET.say (PET.swap; 1)"
      Then it prints "dog"

    Scenario: The left operand of `=` before the right one
      Given the slots:
        """lisaac
        - noting number:INTEGER :INTEGER <- ( number.print; number );
        """
      When I evaluate "(noting 1 = noting 2).print"
      Then it prints "12FALSE"

  @send-6 @reference
  Rule: A value that has been evaluated is not changed by what is evaluated after it
    So `x + (x := 5; x)` adds the old `x` to 5. A reference is a value too: it keeps referring to the same object, whose
    slots may well change. An Expanded receiver that has slots is the exception, since it is not copied [expanded-3].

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

    @extension
    Scenario: The right operand changes the local that is the receiver
      The reference compiler reads the local only after the argument has assigned it.

      When I evaluate:
        """lisaac
        + x:INTEGER;
        x := 1;
        (x + (x := 5; x)).print
        """
      Then it prints "6"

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
