Feature: Ordered sets and dictionaries
  AVL_SET and AVL_DICTIONARY keep their items, or keys, in the order of `<`, in a tree that stays balanced.

  @avl-1 @library-AVL_SET
  Rule: The items of an AVL_SET are numbered in increasing order
    The indexes run from 1, so `first` is the least item. Adding or removing one renumbers the greater ones.

    Scenario: Reading by index as the set changes
      Given the statements:
        """lisaac
        + s:AVL_SET(INTEGER);
        s := AVL_SET(INTEGER).create;
        s.add 30; s.add 10; s.add 40; s.add 20;
        """
      Then these expressions have these values:
        | expression            | value |
        | s.first               | 10    |
        | s.last                | 40    |
        | s.item 2              | 20    |
        | s.remove 20; s.item 2 | 30    |
        | s.add 5; s.item 2     | 10    |

  @avl-2 @library-AVL_DICTIONARY
  Rule: The entries of an AVL_DICTIONARY are numbered in increasing order of their keys

    Scenario: Reading by index
      Given the statements:
        """lisaac
        + d:AVL_DICTIONARY(INTEGER, ABSTRACT_STRING);
        d := AVL_DICTIONARY(INTEGER, ABSTRACT_STRING).create;
        d.put 1 to "pear"; d.put 2 to "apple"; d.put 3 to "fig";
        """
      Then these expressions have these values:
        | expression      | value |
        | d.key 1         | apple |
        | d.key 3         | pear  |
        | d.item 2        | 3     |
        | d.capacity >= 3 | TRUE  |

  @avl-3 @library-AVL_SET
  Rule: A search compares at most about 1.44 log₂ n keys with `<`, in whatever order the n items came and went

    Scenario Outline: Searching 2000 items that came <order>
      Given the prototype COUNTED:
        """lisaac
        - comparisons:INTEGER;
        + number:INTEGER;
        - numbered n:INTEGER :COUNTED <- clone.with_number n;
        - with_number n:INTEGER :COUNTED <- ( number := n; comparisons := 0; Self );
        - Self:SELF '<' Right 60 other:COUNTED :BOOLEAN <- ( comparisons := comparisons + 1; number < other.number );
        - Self:SELF '==' Right 60 other:E :BOOLEAN <- number = other.number;
        """
      And the statements:
        """lisaac
        + s:AVL_SET(COUNTED);
        + worst:INTEGER;
        s := AVL_SET(COUNTED).create;
        1.to 4000 do { i:INTEGER; s.add (COUNTED.numbered (<number>)); };
        1.to 2000 do { i:INTEGER; s.remove (s.first); };
        1.to 4000 do { i:INTEGER; s.has (COUNTED.numbered (<number>)); worst := worst.max (COUNTED.comparisons); };
        """
      Then these expressions have these values:
        | expression              | value |
        | s.count                 | 2000  |
        | worst.in_range 11 to 17 | TRUE  |

      Examples:
        | order                | number                       |
        | rising               | i                            |
        | falling              | 0 - i                        |
        | from the ends inward | (5000 - i) * (i % 2 * 2 - 1) |
