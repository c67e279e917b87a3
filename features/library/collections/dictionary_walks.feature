Feature: Walking a dictionary
  Every walk follows the indexes from 1 to `count`. The scenarios that stop part of the way use an AVL_DICTIONARY,
  whose order is known. Both dictionaries here hold 10, 20 and 30 under the keys 1, 2 and 3.

  Background:
    Given the slots:
      """lisaac
      - fill d:DICTIONARY(INTEGER, INTEGER) <- ( 1.to 3 do { i:INTEGER; d.put (i * 10) to i; }; );
      """
    And the statements:
      """lisaac
      + hashed:HASHED_DICTIONARY(INTEGER, INTEGER);
      + sum:INTEGER;
      hashed := HASHED_DICTIONARY(INTEGER, INTEGER).create;
      fill hashed;
      """

  @dictionary-walk-1 @library-DICTIONARY
  Rule: `key` and `item` answer the two halves of the entry at an index
    The index must be from 1 to `count`. Adding or removing a key may renumber the entries.

    Scenario: Reading an entry
      Then these expressions have these values:
        | expression                        | value |
        | hashed.item 2 = hashed.key 2 * 10 | TRUE  |
        | hashed.lower                      | 1     |
        | hashed.upper                      | 3     |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                |
        | hashed.key 4.print  |
        | hashed.item 0.print |

  @dictionary-walk-2 @library-DICTIONARY
  Rule: `foreach_key`, `foreach_value` and `foreach_pair` visit each entry once, and a pair is the key, then the value

    Scenario: Summing keys, values and their differences
      Then these expressions have these values:
        | expression                                                                 | value |
        | hashed.foreach_key { k:INTEGER; sum := sum + k; }; sum                     | 6     |
        | sum := 0; hashed.foreach_value { v:INTEGER; sum := sum + v; }; sum         | 60    |
        | sum := 0; hashed.foreach_pair { (k, v:INTEGER); sum := sum + v - k; }; sum | 54    |

  @dictionary-walk-3 @library-DICTIONARY
  Rule: `do_all`, `for_all` and `exists` give their block the value, then the key
    This is the opposite order to that of `foreach_pair` [dictionary-walk-2].

    Scenario: Visiting the entries
      Then these expressions have these values:
        | expression                                                 | value |
        | hashed.do_all { (v, k:INTEGER); sum := sum + v - k; }; sum | 54    |

    Scenario: Testing the entries
      Then these expressions have these values:
        | expression                                    | value |
        | hashed.for_all { (v, k:INTEGER); v = k * 10 } | TRUE  |
        | hashed.for_all { (v, k:INTEGER); k < 3 }      | FALSE |
        | hashed.exists { (v, k:INTEGER); v - k = 27 }  | TRUE  |
        | hashed.exists { (v, k:INTEGER); v = k }       | FALSE |

  @dictionary-walk-4 @library-DICTIONARY
  Rule: A walk with `while` or `until` stops before the entry that ends it
    The test is given the same key or value as the action, and before it.

    Scenario Outline: <walk> with <keyword>
      Given the slots:
        """lisaac
        + sorted:AVL_DICTIONARY(INTEGER, INTEGER);
        """
      And the statements:
        """lisaac
        sorted := AVL_DICTIONARY(INTEGER, INTEGER).create;
        fill sorted;
        """
      Then these expressions have these values:
        | expression                                                                        | value |
        | sorted.<walk> { n:INTEGER; sum := sum + n; } <keyword> { n:INTEGER; <test> }; sum | <sum> |

      Examples:
        | walk          | keyword | test    | sum |
        | foreach_key   | while   | n != 2  | 1   |
        | foreach_key   | until   | n = 3   | 3   |
        | foreach_value | while   | n != 20 | 10  |
        | foreach_value | until   | n = 30  | 30  |

  @dictionary-walk-5 @library-DICTIONARY
  Rule: `key_map_in` and `item_map_in` append the keys and the values to a collection, in matching order

    Scenario: Collecting keys, then values
      Given the slots:
        """lisaac
        + all:FAST_ARRAY(INTEGER);
        """
      And the statements:
        """lisaac
        all := FAST_ARRAY(INTEGER).create 0;
        hashed.key_map_in all;
        hashed.item_map_in all;
        """
      Then these expressions have these values:
        | expression                           | value |
        | all.count                            | 6     |
        | all.item 0 + all.item 1 + all.item 2 | 6     |
        | all.item 3 = all.item 0 * 10         | TRUE  |

    @checks
    Scenario Outline: <call> is refused for its NULL argument
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                    |
        | hashed.key_map_in NULL  |
        | hashed.item_map_in NULL |
