Feature: Walking a collection with blocks
  Besides what every TRAVERSABLE offers, a collection can be walked under a condition, filtered and folded. Here
  `letters` makes an array of characters, and `show` spells one.

  Background:
    Given the slots:
      """lisaac
      - letters text:ABSTRACT_STRING :FAST_ARRAY(CHARACTER) <-
      ( + array:FAST_ARRAY(CHARACTER);
        array := FAST_ARRAY(CHARACTER).create 0;
        1.to (text.count) do { i:INTEGER; array.add_last (text.item i); };
        array
      );
      - show items:TRAVERSABLE(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        items.lower.to (items.upper) do { i:INTEGER;
          (items.item i = '\0').if { text.add_last '.'; } else { text.add_last (items.item i); };
        };
        text
      );
      """
    And the statements:
      """lisaac
      + a, seen:FAST_ARRAY(CHARACTER);
      a := letters "ab1c2";
      seen := letters "";
      """

  @collection-block-1 @library-COLLECTION
  Rule: foreach and do_all run a block on each item, in order

    Scenario: Walking twice
      Then these expressions have these values:
        | expression                                             | value      |
        | a.foreach { c:CHARACTER; seen.add_last c; }; show seen | ab1c2      |
        | a.do_all { c:CHARACTER; seen.add_last c; }; show seen  | ab1c2ab1c2 |

  @collection-block-2 @library-COLLECTION
  Rule: foreach … while and foreach … until stop before the item that ends the walk, and only_if skips items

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
  Rule: is_all tells whether every item passes a test

    Scenario: Testing every item
      Then these expressions have these values:
        | expression                            | value |
        | a.is_all { c:CHARACTER; c != ' ' }    | TRUE  |
        | a.is_all { c:CHARACTER; c.is_letter } | FALSE |

  @collection-block-4 @library-COLLECTION
  Rule: filter selects the items that pass a test, and leaves the collection as it is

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
  Rule: filter_first answers the first item that passes a test, or the default value

    Scenario: Finding an item, or none
      Then these expressions have these values:
        | expression                                   | value |
        | a.filter_first { c:CHARACTER; c.is_digit }   | 1     |
        | a.filter_first { c:CHARACTER; c = '?' }.code | 0     |

  @collection-block-6 @library-COLLECTION
  Rule: fold_left combines the items from first to last, and fold_right from last to first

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
  Rule: merge answers, for each item of its argument in turn, the receiver's items that a test pairs with it

    Scenario: Picking letters by their capitals
      Then these expressions have these values:
        | expression                                                                                | value |
        | show (a.merge (letters "CXAC") with { (mine, theirs:CHARACTER); mine.to_upper = theirs }) | cac   |
