Feature: Sorting an array
  An array sorts itself in place, by its items' `>` or by a block that tells whether its first argument goes later.
  Here `letters` makes an array of characters, and `show` spells one.

  Background:
    Given the helper letters
    And the helper show
    And the statements:
      """lisaac
      + a:FAST_ARRAY(CHARACTER);
      """

  @sort-1 @library-FAST_ARRAY
  Rule: `quick_sort` and `bubble_sort` put the items in increasing order
    Equal items are all kept. An array of one item, or of none, is left as it is.

    Scenario Outline: Sorting with <sort>
      Then these expressions have these values:
        | expression                                             | value                 |
        | a := letters "thequickbrownfoxjumps"; a.<sort>; show a | bcefhijkmnoopqrstuuwx |
        | a := letters "z"; a.<sort>; show a                     | z                     |
        | a := letters ""; a.<sort>; a.count                     | 0                     |

      Examples:
        | sort        |
        | quick_sort  |
        | bubble_sort |

  @sort-2 @library-FAST_ARRAY
  Rule: A block can give another order
    The block answers TRUE if its first argument goes after its second, so `x < y` sorts downward.

    Unspecified: the order that a sort gives if its block is no order, and which pairs it compares.

    Scenario Outline: Sorting downward with <sort>
      Then these expressions have these values:
        | expression                                                           | value   |
        | a := letters "sorting"; a.<sort> { (x, y:CHARACTER); x < y }; show a | tsronig |

      Examples:
        | sort             |
        | quick_sort_with  |
        | bubble_sort_with |

  @sort-3 @library-FAST_ARRAY
  Rule: `quick_sort_from` sorts one range and leaves the rest
    The range includes both ends, and must be within the bounds unless it is empty.

    Scenario: Sorting the middle
      Then these expressions have these values:
        | expression                                              | value  |
        | a := letters "fedcba"; a.quick_sort_from 1 to 4; show a | fbcdea |

    Scenario: Sorting the middle downward
      Then these expressions have these values:
        | expression                                                                               | value  |
        | a := letters "abcdef"; a.quick_sort_from 1 to 4 with { (x, y:CHARACTER); x < y }; show a | aedcbf |

    @checks
    Scenario: A range past the end is refused
      When I evaluate:
        """lisaac
        letters "cba".quick_sort_from 1 to 3;
        """
      Then it fails with a require failure

    @extension
    Scenario: Ranges of every length up to 40
      Given the statements:
        """lisaac
        + n:FAST_ARRAY(INTEGER);
        + wrong:INTEGER;
        0.to 40 do { length:INTEGER;
          n := FAST_ARRAY(INTEGER).create 1;
          length.downto 1 do { i:INTEGER; n.add_last i; };
          n.add_last (-1);
          n.quick_sort_from 1 to length;
          0.to length do { i:INTEGER; (n.item i != i).if { wrong := wrong + 1; }; };
          (n.last != -1).if { wrong := wrong + 1; };
        };
        """
      Then these expressions have these values:
        | expression | value |
        | wrong      | 0     |

  @sort-4 @library-FAST_ARRAY
  Rule: `bubble_sort` keeps tied items in their order

    Scenario: Sorting without regard to case
      Given the statements:
        """lisaac
        a := letters "bBaAbaBAbBaA";
        """
      Then these expressions have these values:
        | expression                                                               | value        |
        | a.bubble_sort_with { (x, y:CHARACTER); x.to_upper > y.to_upper }; show a | aAaAaAbBbBbB |

    Scenario: Without a block, equal strings keep their order too
      Given the slots:
        """lisaac
        + words:FAST_ARRAY(STRING);
        + earlier:STRING;
        """
      And the statements:
        """lisaac
        earlier := "tie".to_string;
        words := FAST_ARRAY(STRING).create 0;
        words.add_last earlier;
        words.add_last ("tie".to_string);
        """
      Then these expressions have these values:
        | expression                               | value |
        | words.bubble_sort; words.first = earlier | TRUE  |

  @sort-5 @library-FAST_ARRAY @extension
  Rule: Every sort makes at most a few times n log n comparisons, whatever the input

    Scenario Outline: Sorting 4096 items that are <shape>
      Given the statements:
        """lisaac
        + n:FAST_ARRAY(INTEGER);
        + comparisons:INTEGER;
        n := FAST_ARRAY(INTEGER).create 0;
        1.to 4096 do { i:INTEGER; n.add_last (<item>); };
        n.quick_sort_with { (x, y:INTEGER); comparisons := comparisons + 1; x > y };
        """
      Then these expressions have these values:
        | expression                   | value      |
        | comparisons <= 2 * 4096 * 12 | TRUE       |
        | n.last                       | <greatest> |

      Examples:
        | shape                | item             | greatest |
        | all equal            | 7                | 7        |
        | decreasing           | 5000 - i         | 4999     |
        | rising, then falling | i.min (4096 - i) | 2048     |

  @sort-6 @library-ARRAY @extension
  Rule: An ARRAY sorts as a FAST_ARRAY does

    Scenario: Sorting between other bounds
      Given the statements:
        """lisaac
        + array:ARRAY(CHARACTER);
        array := ARRAY(CHARACTER).create (-2) to (-3);
        array.append_collection (letters "dcba");
        """
      Then these expressions have these values:
        | expression                                  | value |
        | array.quick_sort_from (-1) to 1; show array | dabc  |
