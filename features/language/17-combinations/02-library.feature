Feature: A program's prototypes and the library's
  The library is ordinary Lisaac. A program's prototypes inherit from it, are stored in it and are called back by it.

  @extend-1 @reference
  Rule: A prototype beside the main one hides a library prototype of the same name

    Scenario: A program's own SET
      Given the prototype SET:
        """lisaac
        - describe <- "mine".println;
        """
      When I evaluate "SET.describe"
      Then it prints "mine"

  @extend-2 @manual-3.3.2
  Rule: A library parent builds its slots on those that the child defines

    Scenario: COMPARABLE derives the other comparisons from <
      Given the prototype CARD:
        """lisaac
        Section Inherit
          - parent_comparable:COMPARABLE := COMPARABLE;
        Section Public
          + rank:INTEGER;
          - of new:INTEGER :SELF <- clone.set new;
          - set new:INTEGER :SELF <- ( rank := new; Self );
          - Self:SELF '<' Left 1 other:SELF :BOOLEAN <- rank < other.rank;
        """
      Then these expressions have these values:
        | expression             | value |
        | CARD.of 9 > CARD.of 2  | TRUE  |
        | CARD.of 9 <= CARD.of 2 | FALSE |

    Scenario: A child of a library collection
      Given the prototype STACK:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY(INTEGER);
        Section Public
          - pop:INTEGER <- ( + top:INTEGER; top := last; remove_last; top );
        """
      When I evaluate:
        """lisaac
        + stack:STACK;
        stack := STACK.create_with_capacity 1;
        stack.add_last 1;
        stack.add_last 2;
        stack.pop.print;
        stack.pop.print;
        stack.count.print;
        """
      Then it prints "210"

  @extend-3 @manual-3.4.1 @manual-5.4.1
  Rule: A library collection holds a program's objects, and keeps their dynamic types

    Background:
      Given the prototype SHAPE:
        """lisaac
        - sides:INTEGER <- 0;
        """
      And the prototype SQUARE, a child of SHAPE:
        """lisaac
        - sides:INTEGER <- 4;
        """
      And the prototype TRIANGLE, a child of SHAPE:
        """lisaac
        - sides:INTEGER <- 3;
        """

    Scenario: A linked list of several kinds of object
      When I evaluate:
        """lisaac
        + shapes:LINKED_LIST(SHAPE);
        shapes := LINKED_LIST(SHAPE).create;
        shapes.add_last SQUARE;
        shapes.add_first TRIANGLE;
        shapes.lower.to (shapes.upper) do { i:INTEGER; shapes.item i.sides.print; };
        """
      Then it prints "34"

    Scenario: A new array of objects is full of NULL
      Then these expressions have these values:
        | expression                             | value |
        | ARRAY(SHAPE).create 1 to 2.last = NULL | TRUE  |

    Scenario: Objects as the values of a dictionary
      Given the statements:
        """lisaac
        + shapes:HASHED_DICTIONARY(SHAPE, INTEGER);
        shapes := HASHED_DICTIONARY(SHAPE, INTEGER).create;
        shapes.put SQUARE to 1;
        shapes.put TRIANGLE to 2;
        """
      Then these expressions have these values:
        | expression        | value |
        | shapes.at 2.sides | 3     |

    Scenario: An array of arrays
      Given the statements:
        """lisaac
        + rows:FAST_ARRAY(FAST_ARRAY(SHAPE));
        rows := FAST_ARRAY(FAST_ARRAY(SHAPE)).create 1;
        rows.put (FAST_ARRAY(SHAPE).create 2) to 0;
        rows.first.put SQUARE to 1;
        """
      Then these expressions have these values:
        | expression            | value |
        | rows.first.last.sides | 4     |

  @extend-4 @manual-3.3.2
  Rule: A variable of an abstract library type holds any of its descendants

    Scenario: A constant and a changeable string in one variable
      Given the slots:
        """lisaac
        - shout text:ABSTRACT_STRING <- ( text.print; text.count.println; );
        """
      When I evaluate:
        """lisaac
        shout "abc";
        shout (STRING.create_from_string "de");
        """
      Then it prints:
        """
        abc3
        de2
        """

    Scenario: An array and a list in one variable
      Given the slots:
        """lisaac
        - fill numbers:COLLECTION(INTEGER) :INTEGER <-
        (
          numbers.add_last 7;
          numbers.upper
        );
        """
      Then these expressions have these values:
        | expression                          | value |
        | fill (FAST_ARRAY(INTEGER).create 0) | 0     |
        | fill (LINKED_LIST(INTEGER).create)  | 1     |

    Scenario: ?= finds a string's own type
      Given the statements:
        """lisaac
        + text:ABSTRACT_STRING;
        + changeable:STRING;
        """
      Then these expressions have these values:
        | expression                                                     | value |
        | text := "abc"; changeable ?= text; changeable = NULL           | TRUE  |
        | text := "abc".to_string; changeable ?= text; changeable = NULL | FALSE |

    Scenario: A redefined print is reached through OBJECT
      Given the prototype COIN:
        """lisaac
        - print <- "coin".print;
        """
      And the prototype NOTE:
        """lisaac
        - print <- "note".print;
        """
      And the slots:
        """lisaac
        - show thing:OBJECT <- thing.print;
        """
      When I evaluate:
        """lisaac
        show COIN;
        show NOTE;
        """
      Then it prints "coinnote"
