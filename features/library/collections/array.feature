Feature: ARRAY
  An ARRAY is a resizable array whose first index may be any integer. Here `letters … from` makes an array of
  characters, and `show` spells one after its bounds, with a dot for the default value.

  Background:
    Given the slots:
      """lisaac
      - letters text:ABSTRACT_STRING from low:INTEGER :ARRAY(CHARACTER) <-
      ( + array:ARRAY(CHARACTER);
        array := ARRAY(CHARACTER).create low to (low + text.count - 1);
        1.to (text.count) do { i:INTEGER; array.put (text.item i) to (low + i - 1); };
        array
      );
      - show items:ARRAY(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        items.lower.append_in text;
        text.append " to ";
        items.upper.append_in text;
        text.append ":";
        items.lower.to (items.upper) do { i:INTEGER;
          (items.item i = '\0').if { text.add_last '.'; } else { text.add_last (items.item i); };
        };
        text
      );
      """
    And the statements:
      """lisaac
      + a:ARRAY(CHARACTER);
      a := letters "abcd" from 5;
      """

  @array-1 @library-ARRAY
  Rule: A new array holds default values between its bounds, which may be negative
    `create low to up` answers a new array, and `make` starts the receiver afresh. Both bounds are included, so `count`
    is `up - low + 1`. That may be 0, but must not be negative, here or in `resize`.

    Scenario: Bounds on both sides of zero
      Then these expressions have these values:
        | expression                                     | value        |
        | a := ARRAY(CHARACTER).create (-2) to 1; show a | -2 to 1:.... |
        | a.count                                        | 4            |
        | a.all_default                                  | TRUE         |

    Scenario: An upper bound just below the lower one makes an empty array
      Then these expressions have these values:
        | expression                                      | value |
        | a := ARRAY(CHARACTER).create 3 to 2; a.is_empty | TRUE  |
        | a.count                                         | 0     |

    Scenario: Making an array again forgets its items
      Then these expressions have these values:
        | expression            | value     |
        | a.make 1 to 2; show a | 1 to 2:.. |

    @checks
    Scenario Outline: <call> is refused for its crossed bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                  |
        | a.make 3 to 1                         |
        | a.resize 3 to 1                       |
        | a.ensure_capacity 9 and_bounds 3 to 1 |

  @array-2 @library-ARRAY
  Rule: An array can start with more room than items
    `create_with_capacity n lower low` and `with_capacity` give an empty array, whose `upper` is `low - 1`.
    `ensure_capacity` gives default values between its bounds, and keeps none of the old items. The room that is asked
    for must be enough for the items, and `capacity` is then at least that.

    Scenario: Reserving room in an empty array
      Then these expressions have these values:
        | expression                                                    | value    |
        | a := ARRAY(CHARACTER).create_with_capacity 40 lower 7; show a | 7 to 6:  |
        | a.capacity >= 40                                              | TRUE     |
        | a.add_last 'x'; show a                                        | 7 to 7:x |
        | a.with_capacity 3 lower 0; show a                             | 0 to -1: |

    Scenario: Reserving room and setting the bounds at once
      Then these expressions have these values:
        | expression                                     | value      |
        | a.ensure_capacity 40 and_bounds 2 to 4; show a | 2 to 4:... |
        | a.capacity >= 40                               | TRUE       |

    @checks
    Scenario Outline: <call> is refused for too little room
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                  |
        | a.with_capacity (-1) lower 1          |
        | a.ensure_capacity 2 and_bounds 1 to 3 |

  @array-3 @library-ARRAY
  Rule: An item is read and written at an index from `lower` to `upper`
    An index must be within the bounds, and neither `item` nor `put` moves them. `first`, `second` and `last` are the
    items at `lower`, `lower + 1` and `upper`.

    Scenario: The first and the last index
      Then these expressions have these values:
        | expression                             | value       |
        | a.item 5                               | a           |
        | a.item 8                               | d           |
        | a.first                                | a           |
        | a.second                               | b           |
        | a.last                                 | d           |
        | a.put 'X' to 5; a.put 'Y' to 8; show a | 5 to 8:XbcY |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call           |
        | a.item 4.print |
        | a.item 9.print |
        | a.put 'x' to 4 |
        | a.put 'x' to 9 |

  @array-4 @library-ARRAY
  Rule: `resize` keeps each item whose index is within the new bounds, and fills new places with default values
    An item keeps its index, and not its rank. So new bounds that share no index with the old ones keep nothing.

    Scenario Outline: Resizing to the bounds <low> and <up>
      Then these expressions have these values:
        | expression                       | value                 |
        | a.resize (<low>) to <up>; show a | <low> to <up>:<items> |

      Examples:
        | low | up | items  |
        | 5   | 10 | abcd.. |
        | 5   | 6  | ab     |
        | 3   | 8  | ..abcd |
        | 7   | 8  | cd     |
        | 7   | 10 | cd..   |
        | -1  | 1  | ...    |
        | 6   | 5  |        |
        | 8   | 9  | d.     |

  @array-5 @library-ARRAY
  Rule: `reindex n` makes `n` the lower bound, and keeps all the items in their order

    Scenario: Moving the bounds below zero
      Then these expressions have these values:
        | expression             | value        |
        | a.reindex (-1); show a | -1 to 2:abcd |

  @array-6 @library-ARRAY
  Rule: `force` grows the array at either end to reach its index
    The places between the old bounds and the index hold default values, and the other items keep their indexes. Within
    the bounds it is `put`.

    Scenario: Forcing within the bounds
      Then these expressions have these values:
        | expression               | value       |
        | a.force 'X' to 6; show a | 5 to 8:aXcd |

    Scenario: Forcing above upper
      Then these expressions have these values:
        | expression                | value           |
        | a.force 'X' to 11; show a | 5 to 11:abcd..X |

    Scenario: Forcing below lower
      Then these expressions have these values:
        | expression               | value          |
        | a.force 'X' to 2; show a | 2 to 8:X..abcd |

  @array-7 @library-ARRAY
  Rule: Adding an item anywhere raises `upper` and keeps `lower`
    The items from that index on move one place up. So `add_first` renumbers them all, and does not use the index below
    `lower`.

    Scenario: Adding at the end
      Then these expressions have these values:
        | expression             | value        |
        | a.add_last 'X'; show a | 5 to 9:abcdX |

    Scenario: Adding in the middle
      Then these expressions have these values:
        | expression             | value        |
        | a.add 'X' to 7; show a | 5 to 9:abXcd |

    Scenario: Adding at the front
      Then these expressions have these values:
        | expression              | value        |
        | a.add_first 'X'; show a | 5 to 9:Xabcd |

  @array-8 @library-ARRAY
  Rule: `remove_first` and `remove_head` raise `lower`, so that the remaining items keep their indexes

    Scenario: Removing the first item
      Then these expressions have these values:
        | expression             | value      |
        | a.remove_first; show a | 6 to 8:bcd |

    Scenario: Removing three items
      Then these expressions have these values:
        | expression              | value    |
        | a.remove_head 3; show a | 8 to 8:d |

    Scenario: Removing the first of several objects
      Given the helper TAG
      And the slots:
        """lisaac
        + tags:ARRAY(TAG);
        """
      And the statements:
        """lisaac
        tags := ARRAY(TAG).create 1 to 2;
        tags.put (TAG.numbered 7) to 2;
        """
      Then these expressions have these values:
        | expression                            | value |
        | tags.remove_first; tags.item 2.number | 7     |

  @array-9 @library-ARRAY
  Rule: Every other removal lowers `upper` and keeps `lower`
    `remove i` renumbers the items after `i`, even where `i` is `lower`. After `clear`, `upper` is `lower - 1`.

    Scenario: Removing by index, from the end, and all
      Then these expressions have these values:
        | expression            | value      |
        | a.remove 5; show a    | 5 to 7:bcd |
        | a.remove_last; show a | 5 to 6:bc  |
        | a.clear; show a       | 5 to 4:    |

  @array-10 @library-ARRAY
  Rule: A slice starts at the lower bound of its array, and a subarray keeps the indexes of its items
    Both answer a new array of the items from the first index to the second, both included. The range must be within the
    bounds, and is empty if the second index is just before the first. The items themselves are not cloned.

    Scenario: Taking a slice
      Then these expressions have these values:
        | expression            | value     |
        | show (a.slice 6 to 7) | 5 to 6:bc |
        | show (a.slice 6 to 5) | 5 to 4:   |

    Scenario: Taking a subarray
      Then these expressions have these values:
        | expression               | value     |
        | show (a.subarray 6 to 7) | 6 to 7:bc |

    Scenario: A slice shares nothing with its array
      Then these expressions have these values:
        | expression                           | value |
        | a.slice 5 to 8.put 'X' to 5; a.first | a     |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call              |
        | a.slice 4 to 6    |
        | a.slice 6 to 9    |
        | a.slice 7 to 5    |
        | a.subarray 6 to 9 |

  @array-11 @library-ARRAY
  Rule: `copy` and `from_collection` take the bounds of their model with its items
    The old items are dropped, and the array gets a storage of its own. The items themselves are not cloned.

    Scenario: Copying an array
      Given the slots:
        """lisaac
        + b:ARRAY(CHARACTER);
        """
      Then these expressions have these values:
        | expression                                | value       |
        | b := letters "z" from 0; b.copy a; show b | 5 to 8:abcd |
        | b.put 'X' to 5; a.first                   | a           |

    Scenario: A clone that copies its original stops sharing its items
      Given the slots:
        """lisaac
        + b:ARRAY(CHARACTER);
        """
      Then these expressions have these values:
        | expression                                      | value |
        | b := a.clone; b.copy a; b.put 'X' to 5; a.first | a     |

    Scenario: Starting from another kind of collection
      Then these expressions have these values:
        | expression                                                 | value     |
        | a.from_collection (FAST_ARRAY(CHARACTER).create 2); show a | 0 to 1:.. |

  @array-12 @library-ARRAY
  Rule: Searches answer indexes within the array's own bounds, or one step outside them
    A forward search that finds nothing answers `upper + 1` [collection-search-2], and a backward one `lower - 1`
    [collection-search-3].

    Scenario: Searching forward from an index
      Then these expressions have these values:
        | expression             | value |
        | a.index_of 'c' start 5 | 7     |
        | a.index_of 'a' start 6 | 9     |

    Scenario: Searching forward by identity
      Then these expressions have these values:
        | expression                  | value |
        | a.fast_index_of 'd' start 6 | 8     |

    Scenario: Searching from either end
      Then these expressions have these values:
        | expression                | value |
        | a.first_index_of 'b'      | 6     |
        | a.fast_first_index_of 'x' | 9     |
        | a.last_index_of 'x'       | 4     |

  @array-13 @library-ARRAY
  Rule: Arrays are equal only if their bounds are
    This holds for `==` and for `is_equal_map` [collection-search-8], while `same_items` ignores the bounds.

    Scenario: The same items under other bounds
      Then these expressions have these values:
        | expression                             | value |
        | a == letters "abcd" from 5             | TRUE  |
        | a == letters "abcd" from 1             | FALSE |
        | a.is_equal_map (letters "abcd" from 1) | FALSE |
        | a.same_items (letters "abcd" from 1)   | TRUE  |
