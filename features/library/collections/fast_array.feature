Feature: FAST_ARRAY
  A FAST_ARRAY is a resizable array whose first index is 0. This feature has what is its own; what it shares with the
  other collections is in the features on COLLECTION. Here `letters` makes an array of characters, and `show` spells
  one, with a dot for the default value.

  Background:
    Given the helper letters
    And the helper show
    And the statements:
      """lisaac
      + a:FAST_ARRAY(CHARACTER);
      a := letters "abcde";
      """

  @fast-array-1 @manual-4.8 @library-FAST_ARRAY
  Rule: A new array holds default values, numbered from 0
    `create n` answers a new array of `n` items, and `make n` starts the receiver afresh. The size may be 0, but must
    not be negative.

    Scenario: Creating an array of three items
      Then these expressions have these values:
        | expression                                  | value |
        | a := FAST_ARRAY(CHARACTER).create 3; show a | ...   |
        | a.lower                                     | 0     |
        | a.upper                                     | 2     |
        | a.count                                     | 3     |

    Scenario: Creating an empty array
      Then these expressions have these values:
        | expression                                   | value |
        | a := FAST_ARRAY(CHARACTER).create 0; a.upper | -1    |
        | a.is_empty                                   | TRUE  |

    Scenario: Making an array again forgets its items
      Then these expressions have these values:
        | expression       | value |
        | a.make 2; show a | ..    |

    Scenario: An array that is created from another leaves it alone
      Then these expressions have these values:
        | expression        | value |
        | show (a.create 2) | ..    |
        | show a            | abcde |

    @checks
    Scenario Outline: <call> is refused for its negative size
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                 |
        | a.make (-1)          |
        | a.with_capacity (-1) |
        | a.resize (-1)        |
        | a.set_capacity (-1)  |

  @fast-array-2 @manual-4.8 @library-FAST_ARRAY
  Rule: Capacity is room for items that are not there yet
    `create_with_capacity n` and `with_capacity n` give an empty array. `set_capacity n` keeps the items, and never
    lowers the capacity. After each, `capacity` is `n` at least. It is never less than `count`.

    Unspecified: by how much the capacity of a collection or a string grows, when it has to.

    Scenario: Reserving room in an empty array
      Then these expressions have these values:
        | expression                                                  | value |
        | a := FAST_ARRAY(CHARACTER).create_with_capacity 50; a.count | 0     |
        | a.capacity >= 50                                            | TRUE  |
        | a.add_last 'x'; a.with_capacity 90; a.count                 | 0     |
        | a.capacity >= 90                                            | TRUE  |

    Scenario: Reserving room keeps the items, even if it asks for less
      Then these expressions have these values:
        | expression                            | value |
        | a.set_capacity 100; a.capacity >= 100 | TRUE  |
        | a.set_capacity 1; show a              | abcde |

    @extension
    Scenario: There is room for the items, however they came
      Given the slots:
        """lisaac
        - fits items:FAST_ARRAY(CHARACTER) :BOOLEAN <- items.capacity >= items.count;
        """
      Then these expressions have these values:
        | expression                                          | value |
        | fits (a.slice 1 to 3)                               | TRUE  |
        | a.make 20; fits a                                   | TRUE  |
        | a.add_last 'x'; fits a                              | TRUE  |
        | a.make 20; a.add_first 'x'; fits a                  | TRUE  |
        | a.make 1; a.from_collection (letters "abc"); fits a | TRUE  |

  @fast-array-3 @manual-4.8 @library-FAST_ARRAY
  Rule: An item is read and written at an index from 0 to `count - 1`
    An index must be within those bounds: `put` does not grow the array, as `force` does [fast-array-6].

    Scenario: The first and the last index
      Then these expressions have these values:
        | expression                             | value |
        | a.item 0                               | a     |
        | a.item 4                               | e     |
        | a.second                               | b     |
        | a.put 'X' to 0; a.put 'Y' to 4; show a | XbcdY |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                     |
        | a.item (-1).print        |
        | a.item 5.print           |
        | a.put 'x' to (-1)        |
        | a.put 'x' to 5           |
        | letters "a".second.print |

  @fast-array-4 @library-FAST_ARRAY
  Rule: An array grows as items are appended, whatever capacity it was made with

    @heavy
    Scenario: A million appends
      Given the slots:
        """lisaac
        + n:FAST_ARRAY(INTEGER);
        """
      And the statements:
        """lisaac
        n := FAST_ARRAY(INTEGER).create 0;
        """
      Then these expressions have these values:
        | expression                                           | value   |
        | 1.to 1000000 do { i:INTEGER; n.add_last i; }; n.last | 1000000 |

  @fast-array-5 @library-FAST_ARRAY
  Rule: `resize n` keeps the first `n` items, and adds default values if there are fewer

    Scenario: Shrinking, then growing
      Then these expressions have these values:
        | expression          | value |
        | a.resize 2; show a  | ab    |
        | a.resize 4; show a  | ab..  |
        | a.resize 0; a.count | 0     |

    Scenario: Growing does not bring back an item that was removed
      Then these expressions have these values:
        | expression                        | value |
        | a.remove_last; a.resize 5; show a | abcd. |

  @fast-array-6 @library-FAST_ARRAY
  Rule: `force` stores past the end by growing with default values
    The array then ends at that index, which must not be negative. Within the bounds it is `put`.

    Scenario: Forcing inside, just past the end, and far past it
      Then these expressions have these values:
        | expression               | value     |
        | a.force 'X' to 1; show a | aXcde     |
        | a.force 'Y' to 5; show a | aXcdeY    |
        | a.force 'Z' to 8; show a | aXcdeY..Z |

    @checks
    Scenario: Forcing below 0 is refused
      When I evaluate:
        """lisaac
        a.force 'x' to (-1);
        """
      Then it fails with a require failure

  @fast-array-7 @library-FAST_ARRAY
  Rule: Removing from the front renumbers the remaining items from 0

    Scenario: Removing one item, then two
      Then these expressions have these values:
        | expression               | value |
        | a.remove_first; a.item 0 | b     |
        | a.remove_head 2; show a  | de    |
        | a.lower                  | 0     |

    Scenario: An array serves as a queue
      Then these expressions have these values:
        | expression                                                                | value |
        | 1.to 1001 do { i:INTEGER; a.add_last (a.first); a.remove_first; }; show a | bcdea |

  @fast-array-8 @library-FAST_ARRAY
  Rule: `add x first n` inserts `x` at the front `n` times, and `n` must be positive

    Scenario: Inserting three copies
      Then these expressions have these values:
        | expression                | value    |
        | a.add 'x' first 3; show a | xxxabcde |

    @checks
    Scenario: Inserting no copy is refused
      When I evaluate:
        """lisaac
        a.add 'x' first 0;
        """
      Then it fails with a require failure

  @fast-array-9 @library-FAST_ARRAY
  Rule: `remove … to` takes out a range, both ends included
    The later items move down. The range must be within the bounds, and is empty if it ends just before its start.

    Scenario: Removing from the middle
      Then these expressions have these values:
        | expression              | value |
        | a.remove 1 to 2; show a | ade   |

    Scenario: Removing up to the last item
      Then these expressions have these values:
        | expression              | value |
        | a.remove 3 to 4; show a | abc   |

    @checks
    Scenario: A range past the end is refused
      When I evaluate:
        """lisaac
        a.remove 3 to 5;
        """
      Then it fails with a require failure

  @fast-array-10 @library-FAST_ARRAY
  Rule: `remove_since` takes out the items from an index on, if there are any
    The index is included, and must not be negative.

    Scenario: Cutting past the end, in the middle and at the start
      Then these expressions have these values:
        | expression                | value |
        | a.remove_since 9; show a  | abcde |
        | a.remove_since 2; show a  | ab    |
        | a.remove_since 0; a.count | 0     |

    @checks
    Scenario: A negative index is refused
      When I evaluate:
        """lisaac
        a.remove_since (-1);
        """
      Then it fails with a require failure

    Scenario: Removing from the last index takes out one item
      Given the slots:
        """lisaac
        - three:FAST_ARRAY(INTEGER) := FAST_ARRAY(INTEGER).create 3;
        """
      Then these expressions have these values:
        | expression                        | value |
        | three.remove_since 2; three.count | 2     |

  @fast-array-11 @manual-4.8 @library-FAST_ARRAY
  Rule: `slice` and `subarray` both answer a new array that is numbered from 0
    The range includes both ends, must be within the bounds, and is empty if it ends just before its start.

    Scenario: Taking a subarray
      Then these expressions have these values:
        | expression               | value |
        | show (a.subarray 1 to 3) | bcd   |
        | a.subarray 1 to 3.lower  | 0     |

    Scenario: Taking a slice
      Then these expressions have these values:
        | expression            | value |
        | show (a.slice 3 to 4) | de    |

  @fast-array-12 @library-FAST_ARRAY
  Rule: Arrays with equal items have equal hash codes
    The code is never negative. It is made from the `hash_code` of each item that is not NULL, and from their order.

    Scenario: Hashing two arrays
      Then these expressions have these values:
        | expression                              | value |
        | a.hash_code = letters "abcde".hash_code | TRUE  |
        | a.hash_code >= 0                        | TRUE  |

    @extension
    Scenario: A NULL item has a place in the hash code
      Given the slots:
        """lisaac
        - before:FAST_ARRAY(ABSTRACT_STRING) := FAST_ARRAY(ABSTRACT_STRING).create 2;
        - after:FAST_ARRAY(ABSTRACT_STRING) := FAST_ARRAY(ABSTRACT_STRING).create 2;
        """
      And the statements:
        """lisaac
        before.put "a" to 0;
        after.put "a" to 1;
        """
      Then these expressions have these values:
        | expression                                              | value |
        | before.hash_code = after.hash_code                      | FALSE |
        | after.swap 0 with 1; before.hash_code = after.hash_code | TRUE  |
