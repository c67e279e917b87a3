Feature: Walking a collection with blocks
  Besides what every TRAVERSABLE offers, a collection can be walked under a condition, filtered and folded. Here
  `letters` makes an array of characters, and `show` spells one.

  Unspecified: what a walk with a block does if the block adds items to the collection or removes some. An iterator can
  follow such changes [iterator-10].

  Background:
    Given the helper letters
    And the helper show
    And the statements:
      """lisaac
      + a, seen:FAST_ARRAY(CHARACTER);
      a := letters "ab1c2";
      seen := letters "";
      """

  @collection-block-1 @library-COLLECTION
  Rule: `foreach` and `do_all` run a block on each item, in order

    Scenario: Walking twice
      Then these expressions have these values:
        | expression                                             | value      |
        | a.foreach { c:CHARACTER; seen.add_last c; }; show seen | ab1c2      |
        | a.do_all { c:CHARACTER; seen.add_last c; }; show seen  | ab1c2ab1c2 |

  @collection-block-2 @library-COLLECTION
  Rule: `foreach … while` and `foreach … until` stop before the item that ends the walk, and `only_if` skips items
    The test is given each item before the action is. `while` ends at the first item that fails it, and `until` at the
    first that passes; no later item is tested.

    Scenario Outline: Walking with <keyword>
      Then these expressions have these values:
        | expression                                                                                 | value  |
        | a.foreach { c:CHARACTER; seen.add_last c; } <keyword> { c:CHARACTER; c.<test> }; show seen | <seen> |

      Examples:
        | keyword | test      | seen |
        | while   | is_letter | ab   |
        | until   | is_digit  | ab   |
        | only_if | is_letter | abc  |

  @collection-block-3 @library-COLLECTION
  Rule: `is_all` tells whether every item passes a test
    It is another name for `for_all` [traversable-3].

    Scenario: Testing every item
      Then these expressions have these values:
        | expression                            | value |
        | a.is_all { c:CHARACTER; c != ' ' }    | TRUE  |
        | a.is_all { c:CHARACTER; c.is_letter } | FALSE |

  @collection-block-4 @library-COLLECTION
  Rule: `filter` selects the items that pass a test, and leaves the collection as it is
    The items keep their order. `filter` answers a new collection of the receiver's kind, with the same `lower`, and
    `filter … in` adds to the end of the one that it is given.

    Scenario: Filtering into a new collection
      Then these expressions have these values:
        | expression                                  | value |
        | show (a.filter { c:CHARACTER; c.is_digit }) | 12    |
        | show a                                      | ab1c2 |

    Scenario: Filtering onto the end of another collection
      Then these expressions have these values:
        | expression                                                                 | value |
        | seen.add_last '>'; a.filter { c:CHARACTER; c.is_digit } in seen; show seen | >12   |

  @collection-block-5 @library-COLLECTION
  Rule: `filter_first` answers the first item that passes a test, or the default value

    Scenario: Finding an item, or none
      Then these expressions have these values:
        | expression                                   | value |
        | a.filter_first { c:CHARACTER; c.is_digit }   | 1     |
        | a.filter_first { c:CHARACTER; c = '?' }.code | 0     |
        | a.filter_first { c:CHARACTER; c = '2' }      | 2     |

  @collection-block-6 @library-COLLECTION
  Rule: `fold_left` combines the items from first to last, and `fold_right` from last to first
    The block takes the result so far and then an item, in both folds. The value after `with` is the first result, and
    is the answer for an empty collection.

    Scenario: Reading digits as a number
      Given the slots:
        """lisaac
        + n:FAST_ARRAY(INTEGER);
        """
      And the statements:
        """lisaac
        n := FAST_ARRAY(INTEGER).create 0;
        1.to 3 do { i:INTEGER; n.add_last i; };
        """
      Then these expressions have these values:
        | expression                                                         | value |
        | n.fold_left { (total, digit:INTEGER); total * 10 + digit } with 9  | 9123  |
        | n.fold_right { (total, digit:INTEGER); total * 10 + digit } with 9 | 9321  |

  @collection-block-7 @library-COLLECTION
  Rule: `merge` answers, for each item of its argument in turn, the receiver's items that a test pairs with it
    The test takes an item of the receiver, and then one of the argument. The answer is a new collection, which has an
    item once for each of its pairs.

    Scenario: Picking letters by their capitals
      Then these expressions have these values:
        | expression                                                                                | value |
        | show (a.merge (letters "CXAC") with { (mine, theirs:CHARACTER); mine.to_upper = theirs }) | cac   |
