Feature: Operators
  Operators are slots like any other, and a prototype may declare its own. The declaration shows the operator in
  quotes with `Self` on the side where the receiver stands; its type, `SELF`, means "the type of the receiver". A
  binary operator also declares whether it groups to the `Left` or to the `Right`, and a priority: the higher, the
  tighter.

  @operator-1 @manual-3.7.2
  Rule: A binary operator is a slot of its left operand
    The values that an operator works on are its **operands**.

    Scenario: Declaring a binary operator
      Given the prototype PURSE:
        """lisaac
        + coins:INTEGER := 10;
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- coins + more;
        """
      Then these expressions have these values:
        | expression | value |
        | PURSE + 5  | 15    |

    Scenario: The right operand is only an argument
      Given the prototype PURSE:
        """lisaac
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- more;
        """
      When I evaluate "(5 + PURSE).println"
      Then it is rejected with the semantic error TYPE_MISMATCH at "5 + PURSE"

    Scenario: An operator need not have a result
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' Left 50 text:STRING_CONSTANT <- text.println;
        """
      When I evaluate 'LOG << "noted"'
      Then it prints "noted"

    Scenario: An operator may take a block
      Given the prototype TWICE:
        """lisaac
        - Self:SELF '->' Left 10 action:{} <- ( action.value; action.value; );
        """
      When I evaluate 'TWICE -> { "ho".print; }'
      Then it prints "hoho"

    Scenario: The type of Self is SELF, and no other prototype
      Given the slots:
        """lisaac
        - Self:INTEGER '+' other:MAIN :INTEGER <- 1;
        """
      When I evaluate "1.print"
      Then it is rejected with the semantic error BAD_TYPE at "Self:INTEGER"
      But it is accepted with "Self:SELF" in place of "Self:INTEGER"

    Scenario: A body with no brackets goes on after a `+` or a `-` before Self
      Given the slots:
        """lisaac
        - step:INTEGER <- 2;
        - size:INTEGER <- 7 + Self.step - Self.step * 2;
        """
      When I evaluate "size.print"
      Then it prints "5"

    Scenario Outline: A body with no brackets goes on after a `+` or a `-` before <what>
      Given the slots:
        """lisaac
        - size:INTEGER <- <body>;
        """
      When I evaluate "size.print"
      Then it prints "7"

      Examples:
        | what | body |
        | a character | '7'.code - '0'.code |
        | an external | 3 + `4`:INTEGER |

  @operator-2 @manual-3.2.1
  Rule: An operator is the longest run of the characters `! @ # $ % ^ & < | * + - = ~ / ? > \`
    So `2*-3` sends `*-`, which no number has, and `x<-1` gives `x` new code [recode-1].

    Scenario: Operators of unusual characters
      Given the prototype BOX:
        """lisaac
        - Self:SELF '@' n:INTEGER :INTEGER <- n + 1;
        - Self:SELF '#$' n:INTEGER :INTEGER <- n + 2;
        - Self:SELF '<~>' n:INTEGER :INTEGER <- n + 3;
        """
      Then these expressions have these values:
        | expression | value |
        | BOX @ 0    | 1     |
        | BOX #$ 0   | 2     |
        | BOX <~> 0  | 3     |

    Scenario: Two operators with no space between are one
      When I evaluate "(2*-3).println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "2*-3"

    Scenario: The longer operator is chosen
      Given the prototype BOX:
        """lisaac
        - Self:SELF '*' n:INTEGER :STRING_CONSTANT <- "times";
        - Self:SELF '*-' n:INTEGER :STRING_CONSTANT <- "times-minus";
        """
      Then these expressions have these values:
        | expression | value       |
        | BOX*-3     | times-minus |
        | BOX* -3    | times       |

    Scenario Outline: <sign> cannot be declared as an operator
      Given the slots:
        """lisaac
        - Self:SELF '<sign>' n:INTEGER :INTEGER <- n;
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "'<sign>'"
      But it is accepted with "'*'" in place of "'<sign>'"

      Examples:
        | sign |
        | x    |
        | ?=   |

  @operator-3 @manual-3.7.2
  Rule: Of two operators, the one of higher priority binds first
    The **priority** of a binary operator is the number in its declaration, and `=` and `!=` have 50 [identity-3]. Among
    the library's integers, `**` has 120; `*`, `/`, `%`, `&`, `<<` and `>>` have 100; `+`, `-`, `|` and `^` have 80; and
    the comparisons have 60. Among booleans, `&` and `&&` have 20, and `|` and `||` have 10. The book follows this rule
    with the full table.

    Scenario: The priorities of the library's numbers
      Then these expressions have these values:
        | expression | value |
        | 2 + 3 * 4  | 14    |
        | 2 * 3 + 4  | 10    |
        | 2 * 3 ** 2 | 18    |
        | 1 + 1 < 3  | TRUE  |

    Scenario: A prototype may make addition bind tighter than multiplication
      Given the prototype TERM:
        """lisaac
        - Self:SELF '+' Left 90 other:TERM :TERM <- ( "add ".print; Self );
        - Self:SELF '*' Left 80 other:TERM :TERM <- ( "multiply ".print; Self );
        """
      When I evaluate "TERM * TERM + TERM"
      Then it prints "add multiply "

    Scenario: Parentheses override priorities
      Then these expressions have these values:
        | expression  | value |
        | (2 + 3) * 4 | 20    |

    Scenario: Three levels in one expression
      Then these expressions have these values:
        | expression         | value |
        | 1 + 2 * 3 ** 2 - 4 | 15    |

  @operator-4 @manual-3.7.2
  Rule: Operators of one priority group to the side that they declare
    If two operators of one priority declare different sides, the one on the left decides.

    Scenario: Subtraction groups to the left
      Then these expressions have these values:
        | expression | value |
        | 10 - 3 - 2 | 5     |
        | 10 - 3 + 2 | 9     |

    Scenario: Power groups to the right
      Then these expressions have these values:
        | expression  | value |
        | 2 ** 3 ** 2 | 512   |

    Scenario: An operator declared Right
      Given the prototype WORD:
        """lisaac
        + text:STRING_CONSTANT;
        - of letters:STRING_CONSTANT :WORD <- clone.fill letters;
        - fill letters:STRING_CONSTANT :WORD <- ( text := letters; Self );
        - Self:SELF '>>' Right 50 other:WORD :WORD <- ( text.print; Self );
        """
      When I evaluate 'WORD.of "a" >> WORD.of "b" >> WORD.of "c"'
      Then it prints "ba"

    Scenario: Two operators of one priority and different sides
      Given the slots:
        """lisaac
        - Self:SELF '<<' Left 70 other:MAIN :MAIN <- ( "L".print; other );
        - Self:SELF '>>' Right 70 other:MAIN :STRING_CONSTANT <- "R";
        """
      When I evaluate "(Self << Self >> Self).print"
      Then it prints "LR"

  @operator-5 @manual-3.7.2
  Rule: An operator that declares neither groups to the left, with the priority 1

    Scenario: Addition binds before an operator with no priority
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' number:INTEGER :LOG <- ( number.println; Self );
        """
      When I evaluate "LOG << 1 + 2"
      Then it prints "3"

    Scenario: An operator with no priority has the priority 1
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' other:LOG :LOG <- ( "plain ".print; Self );
        - Self:SELF '>>' Left 1 other:LOG :LOG <- ( "one ".print; Self );
        """
      When I evaluate "LOG << LOG >> LOG; LOG >> LOG << LOG"
      Then it prints "plain one one plain "

    Scenario: A chain of an operator with no side
      Given the prototype WORD:
        """lisaac
        + text:STRING_CONSTANT;
        - of letters:STRING_CONSTANT :WORD <- clone.fill letters;
        - fill letters:STRING_CONSTANT :WORD <- ( text := letters; Self );
        - Self:SELF '>>' other:WORD :WORD <- ( text.print; Self );
        """
      When I evaluate 'WORD.of "a" >> WORD.of "b" >> WORD.of "c"'
      Then it prints "aa"

    @extension
    Scenario: An operator that declares only its side has the priority 1 too
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' Left other:LOG :LOG <- ( "plain ".print; Self );
        - Self:SELF '>>' Left 1 other:LOG :LOG <- ( "one ".print; Self );
        """
      When I evaluate "LOG << LOG >> LOG; LOG >> LOG << LOG"
      Then it prints "plain one one plain "

  @operator-6 @reference
  Rule: An operator's priority is the one declared by the type of the operand on its left
    The operand that counts is the one written just before the operator, not the result so far. So in `out << 1 << 2`
    the second `<<` has the priority of INTEGER's, and the type of every operand but the last must declare the operator
    that follows it.

    A run of binary operators is grouped from left to right, after the messages, the prefix operators and the postfix
    operators of each operand. An operator waits until its right operand is complete. For each operator in turn:

    1. Take its priority from the type of the operand just before it.
    2. If the last operator that waits has a higher priority, or the same and groups to the `Left`, apply that one now.
       Its result is the new operand. Repeat this step, with the priority from step 1.
    3. Otherwise this operator waits too.

    At the end, those that wait are applied from right to left. So `1 < 2 & 3 < 4` is `1 < ((2 & 3) < 4)`, and is
    rejected.

    Scenario: Between integers, & is the tight bitwise operator
      Then these expressions have these values:
        | expression    | value |
        | 1 = 1 & 2 = 2 | FALSE |

    Scenario: Between booleans, & is the loose logical operator
      Then these expressions have these values:
        | expression      | value |
        | (1 = 1) & 2 = 2 | TRUE  |

    Scenario: The operand next to the operator decides, not the result so far
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' Left 10 number:INTEGER :LOG <- ( number.print; Self );
        """
      When I evaluate "LOG << 1 << 2"
      Then it prints "4"

    Scenario: An operand whose type lacks the operator that follows it
      Given the prototype LOG:
        """lisaac
        - Self:SELF '<<' Left 10 text:ABSTRACT_STRING :LOG <- ( text.print; Self );
        """
      When I evaluate 'LOG << "a" << "b"'
      Then it is rejected with the semantic error UNKNOWN_SLOT at "LOG <<"
      But it is accepted with '(LOG << "a") << "b"' in place of 'LOG << "a" << "b"'

    Scenario: Two comparisons around an & need parentheses
      When I evaluate "(1 < 2 & 3 < 4).print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "1 < 2"
      But it is accepted with "(1 < 2) & (3 < 4)" in place of "1 < 2 & 3 < 4"

    Scenario: An operator keeps its priority, though it is sent to a result whose type gives it another
      Given the prototype PURSE:
        """lisaac
        - Self:SELF '+' Left 105 more:INTEGER :INTEGER <- 10 + more;
        """
      And the prototype COIN:
        """lisaac
        - Self:SELF '&' Left 90 other:COIN :PURSE <- PURSE;
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- 0;
        """
      When I evaluate "(COIN & COIN + 1 * 2).print"
      Then it prints "12"

  @operator-7 @manual-3.7.3 @reference
  Rule: A prefix operator is declared with Self on its right

    Scenario: Declaring a prefix operator
      Given the prototype PURSE:
        """lisaac
        + coins:INTEGER := 10;
        - '#' Self:SELF :INTEGER <- coins;
        """
      Then these expressions have these values:
        | expression | value |
        | # PURSE    | 10    |

    Scenario: One sign as a prefix and as a binary operator
      Given the prototype SIGN:
        """lisaac
        - '-' Self:SELF :STRING_CONSTANT <- "prefix";
        - Self:SELF '-' Left 80 other:SIGN :STRING_CONSTANT <- "binary";
        """
      Then these expressions have these values:
        | expression  | value  |
        | - SIGN      | prefix |
        | SIGN - SIGN | binary |

    Scenario: A binary operator cannot be used as a prefix
      When I evaluate "(* 3).println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "* 3"

    Scenario: A prefix operator declares no side
      Given the slots:
        """lisaac
        - '#' Left Self:SELF :INTEGER <- 1;
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "Left"
      But it is accepted without "Left"

  @operator-8 @reference
  Rule: A postfix operator is declared with Self on its left and no argument
    A **postfix operator** applies to the operand just before it, and earlier than that operand's prefix operators. Of
    several operators in a row between two operands, the first are postfix for as long as the left operand has them so
    and another operator follows. The next is the binary one, and the rest are prefix.
    A postfix operator that the operand lacks is sought in the result of its prefix operators.

    Background:
      Given the prototype FIVE:
        """lisaac
        - Self:SELF '!' :INTEGER <- 120;
        - '!' Self:SELF :INTEGER <- 0;
        """

    Scenario: One sign as a postfix and as a prefix operator
      Then these expressions have these values:
        | expression | value |
        | FIVE !     | 120   |
        | ! FIVE     | 0     |

    Scenario: A postfix operator before a binary one
      Then these expressions have these values:
        | expression | value |
        | FIVE ! + 1 | 121   |

    Scenario: A postfix operator at the end of a statement
      When I evaluate:
        """lisaac
        + result:INTEGER;
        result := FIVE !;
        result.println;
        """
      Then it prints "120"

    Scenario: A postfix operator binds tighter than a prefix one
      Then these expressions have these values:
        | expression | value |
        | - FIVE !   | -120  |
        | - 3 ! + 1  | -5    |

    Scenario: A postfix operator declares no side
      Given the slots:
        """lisaac
        - Self:SELF '#' Left :INTEGER <- 1;
        """
      When I evaluate "1.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "Left"
      But it is accepted without "Left"

    Scenario: A postfix operator that the operand lacks
      When I evaluate "(3 ?!).print"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "?!"
      But it is accepted without "?!"

    @extension
    Scenario: A postfix operator that only the result of a prefix one has
      Given the prototype THREE:
        """lisaac
        - '#' Self:SELF :INTEGER <- 3;
        """
      When I evaluate "(# THREE ! + 1).print"
      Then it prints "7"

    Scenario: The only operator between two operands is the binary one
      Given the prototype DIAL:
        """lisaac
        - Self:SELF '#' :INTEGER <- 1;
        - Self:SELF '#' Left 80 step:INTEGER :INTEGER <- step * 10;
        """
      Then these expressions have these values:
        | expression | value |
        | DIAL # 2 | 20 |
        | DIAL # | 1 |

    Scenario: A minus after a constant does not negate it
      When I evaluate "(3 -).print"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "3 -"
      But it is accepted with "(- 3)" in place of "(3 -)"

  @operator-9 @reference
  Rule: Between the quotes that declare an operator, a backslash is no escape and spaces do not count

    Scenario: One backslash, and two
      Given the slots:
        """lisaac
        - Self:SELF '\' n:INTEGER :INTEGER <- n + 1;
        - Self:SELF '\\' n:INTEGER :INTEGER <- n + 2;
        """
      When I evaluate:
        """lisaac
        (Self \ 10).print;
        (Self \\ 20).print;
        """
      Then it prints "1122"

    Scenario: Spaces around the operator
      Given the slots:
        """lisaac
        - Self:SELF ' + ' n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "(Self + 1).print"
      Then it prints "2"

    @extension
    Scenario: An operator that is declared with two backslashes may be written with one
      Given the slots:
        """lisaac
        - Self:SELF '\\' n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "(Self \ 2).print"
      Then it prints "3"

    Scenario: No other operator stands for the one with two backslashes
      Given the slots:
        """lisaac
        - Self:SELF '\\' n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "(Self # 2).print"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "Self # 2"
      But it is accepted with "(2)" in place of "(Self # 2)"
