Feature: Lists and their values
  A **list** is a series of statements between parentheses. It is an expression, evaluated as soon as it is reached. The
  parentheses of arithmetic and the body of a method are both lists.

  @statements-1 @manual-3.10 @manual-3.10.1
  Rule: A list runs its statements in order, and its value is the expression after its last semicolon

    Scenario: Statements, then a value
      When I evaluate '("first ".print; "second ".print; 3).println'
      Then it prints "first second 3"

    Scenario: A list as an argument is evaluated before the method runs
      Given the slots:
        """lisaac
        - show number:INTEGER <- ( "body ".print; number.print; );
        """
      When I evaluate 'show ("argument ".print; 3 + 2)'
      Then it prints "argument body 5"

    Scenario: Lists nest
      Then these expressions have these values:
        | expression          | value |
        | 2 * (1; (2; 5) + 3) | 16    |

  @statements-2 @manual-3.10.1
  Rule: A list that is empty, or ends with a semicolon, has no value

    Scenario: The empty list is a statement
      When I evaluate:
        """lisaac
        ();
        "after".println;
        """
      Then it prints "after"

    Scenario: Assigning a list that ends with a semicolon
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := (3;);
        count.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "(3;)"

    Scenario: Sending a message to a list with no value
      When I evaluate "(3;).println"
      Then it is rejected with the semantic error VALUE_COUNT at "(3;)"

  @statements-3 @manual-3.10.1 @manual-3.10.2
  Rule: A list may end with several values, which a list of names takes in order
    An item that a comma or the closing parenthesis follows gives its values to the list, and one that a semicolon
    follows gives none. An item with several values gives them all, so lists of values never nest. There must be exactly
    as many names as values. All the values are evaluated before the first name is assigned, so `(a, b) := (b, a)`
    swaps.

    Scenario: Two values into two locals
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := (3, 7);
        a.print;
        b.print;
        """
      Then it prints "37"

    Scenario: Values of different types
      When I evaluate:
        """lisaac
        + count:INTEGER;
        + unit:STRING_CONSTANT;
        (count, unit) := (3, "kg");
        count.print;
        unit.print;
        """
      Then it prints "3kg"

    Scenario: Statements may stand between the values
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := ("one ".print; 1, "two ".print; 2);
        (a + b).print;
        """
      Then it prints "one two 3"

    Scenario: Slots and locals may be assigned together
      Given the slots:
        """lisaac
        + width:INTEGER;
        """
      When I evaluate:
        """lisaac
        + height:INTEGER;
        (width, height) := (4, 3);
        (width * height).println;
        """
      Then it prints "12"

    Scenario: All the values are evaluated before any is assigned
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := (1, 2);
        (a, b) := (b, a);
        a.print;
        b.print;
        """
      Then it prints "21"

    Scenario: After a value, a list cannot end with a semicolon
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := (1, 2;);
        a.println;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "(1, 2;)"

    Scenario Outline: Assigning <what>
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        <assignment>;
        a.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "<assignment>"

      Examples:
        | what                      | assignment          |
        | three values to two names | (a, b) := (1, 2, 3) |
        | one value to two names    | (a, b) := 1         |
        | two values to one name    | a := (1, 2)         |

    Scenario: Each value must suit its own name
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := (1, "two");
        b.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at '"two"'

    Scenario: Several values cannot be compared with one
      When I evaluate:
        """lisaac
        ((1, 2) = 1).print;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "(1, 2)"

    Scenario: Assigning two values to three names
      When I evaluate "+ a, b, c:INTEGER; (a, b, c) := (1, 2)"
      Then it is rejected with the semantic error VALUE_COUNT at "(1, 2)"
      But it is accepted with "(1, 2, 3)" in place of "(1, 2)"

    Scenario: An item with no value cannot stand among values
      When I evaluate "+ a, b:INTEGER; (a, b) := (1, 2, ( ))"
      Then it is rejected with the semantic error VALUE_COUNT at "( )"
      But it is accepted without ", ( )"

    Scenario: A name that is listed twice keeps the later value
      Given the slots:
        """lisaac
        + level:INTEGER;
        """
      When I evaluate "+ count:INTEGER; (count, count) := (1, 2); (level, level) := (3, 4); count.print; level.print"
      Then it prints "24"

    Scenario: A slot with two values among other targets
      Given the slots:
        """lisaac
        + pair:(INTEGER, INTEGER);
        """
      When I evaluate "+ a, b, c, d:INTEGER; (a, pair, b) := (1, 2, 3, 4); (c, d) := pair; a.print; c.print; d.print; b.print"
      Then it prints "1234"

  @statements-4 @manual-3.10.2
  Rule: A method may have several results

    Background:
      Given the slots:
        """lisaac
        - divide a:INTEGER by b:INTEGER :(INTEGER, INTEGER) <- (a / b, a % b);
        """
      And the statements:
        """lisaac
        + quotient, rest:INTEGER;
        """

    Scenario: Taking two results
      When I evaluate:
        """lisaac
        (quotient, rest) := divide 17 by 5;
        quotient.println;
        rest.println;
        """
      Then it prints:
        """
        3
        2
        """

    Scenario: Passing another method's results on
      Given the slots:
        """lisaac
        - halve a:INTEGER :(INTEGER, INTEGER) <- divide a by 2;
        """
      When I evaluate:
        """lisaac
        (quotient, rest) := halve 9;
        quotient.println;
        rest.println;
        """
      Then it prints:
        """
        4
        1
        """

    Scenario: Several results among the values of a list
      When I evaluate:
        """lisaac
        + last:INTEGER;
        (quotient, rest, last) := (divide 17 by 5, 9);
        quotient.print;
        rest.print;
        last.print;
        """
      Then it prints "329"

    Scenario: A body with fewer values than the method declares
      Given the slots:
        """lisaac
        - pair:(INTEGER, INTEGER) <- 1;
        """
      When I evaluate:
        """lisaac
        (quotient, rest) := pair;
        rest.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "pair:"

    Scenario: Each of several results is converted for its own target
      Given the slots:
        """lisaac
        - bounds:(INTEGER_8, INTEGER_8) <- (-1, 2);
        """
      And the statements:
        """lisaac
        + low, high:INTEGER_64;
        """
      Then these expressions have these values:
        | expression                 | value |
        | (low, high) := bounds; low | -1    |
        | high                       | 2     |

  @statements-5 @manual-3.10.2 @manual-3.7.1
  Rule: One keyword may take a list of arguments

    Background:
      Given the slots:
        """lisaac
        - area (width, height:INTEGER) :INTEGER <- width * height;
        """

    Scenario: Two arguments of one type
      Then these expressions have these values:
        | expression  | value |
        | area (4, 3) | 12    |

    Scenario: Arguments of several types, under two keywords
      Given the slots:
        """lisaac
        - show (count:INTEGER, unit:STRING_CONSTANT) between (open, close:CHARACTER) <-
        (
          open.print;
          count.print;
          unit.print;
          close.print;
        );
        """
      When I evaluate:
        """lisaac
        show (3, "kg") between ('<', '>')
        """
      Then it prints "<3kg>"

    Scenario: The results of a method fill a list of arguments
      Given the slots:
        """lisaac
        - size:(INTEGER, INTEGER) <- (5, 2);
        """
      Then these expressions have these values:
        | expression | value |
        | area size  | 10    |

    Scenario: Too few arguments in the list
      When I evaluate "(area 4).println"
      Then it is rejected with the semantic error VALUE_COUNT at "area 4"
      But it is accepted with "area (4, 5)" in place of "area 4"

    Scenario: A list does not stand in for keywords
      Given the slots:
        """lisaac
        - go start:INTEGER to stop:INTEGER <- stop.println;
        """
      When I evaluate "go (1, 2)"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "go (1, 2)"

  @statements-6 @manual-3.10.2
  Rule: When the receiver is a list, its first value receives the message and the others are arguments

    Scenario: A method declared with a list as its receiver
      Given the prototype SCALE:
        """lisaac
        + factor:INTEGER := 10;
        - (Self:SELF, offset:INTEGER).apply number:INTEGER :INTEGER <- factor * number + offset;
        """
      Then these expressions have these values:
        | expression         | value |
        | (SCALE, 3).apply 2 | 23    |

    Scenario: A list receiver with more values than the slot takes
      When I evaluate:
        """lisaac
        (1, 2).print;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "(1, 2)"

    Scenario: Self shares its type with the next argument
      Given the slots:
        """lisaac
        - (Self, other:SELF).is_alone:BOOLEAN <- Self = other;
        """
      Then these expressions have these values:
        | expression            | value |
        | (MAIN, MAIN).is_alone | TRUE  |

    Scenario: A prefix operator with a list as its receiver
      Given the slots:
        """lisaac
        - '-' (Self:SELF, amount:INTEGER) :INTEGER <- 10 - amount;
        """
      Then these expressions have these values:
        | expression  | value |
        | - (Self, 3) | 7     |

    Scenario: The values of the receiver come before the arguments, and are converted like them
      Given the slots:
        """lisaac
        - (Self:SELF, byte:UINTEGER_8, letter:CHARACTER).show n:INTEGER <- ( byte.print; letter.print; n.print; );
        """
      When I evaluate:
        """lisaac
        (Self, ("r".print; 1), 'b').show ("a".print; 3);
        """
      Then it prints "ra1b3"

    @extension
    Scenario: Self shares the type of the value after it, and not of the last
      Given the slots:
        """lisaac
        - (Self, other:SELF, n:INTEGER).show <- n.print;
        """
      When I evaluate "(Self, Self, 3).show"
      Then it prints "3"

    Scenario: A list as the receiver, and a list as the argument
      Given the slots:
        """lisaac
        - (Self:SELF, a:INTEGER).show (b, c:INTEGER) <- ( a.print; b.print; c.print; );
        """
      When I evaluate "(Self, 1).show (2, 3)"
      Then it prints "123"

    Scenario: A single receiver for a slot that takes a list
      Given the slots:
        """lisaac
        - (Self:SELF, n:INTEGER).show <- n.print;
        """
      When I evaluate "Self.show"
      Then it is rejected with the semantic error VALUE_COUNT at "Self.show"
      But it is accepted with "(Self, 1).show" in place of "Self.show"

    Scenario: Self cannot share the type of a number
      Given the slots:
        """lisaac
        - (Self, n:INTEGER).show <- n.print;
        """
      When I evaluate "(Self, 1).show"
      Then it is rejected with the semantic error BAD_TYPE at "n:INTEGER"
      But it is accepted with "Self:SELF, n" in place of "Self, n"
