Feature: Changing a collection
  Arrays and linked lists are all COLLECTIONs, and are changed by the same slots. Each scenario starts with the
  letters a to e, numbered from 1, and `show` spells a collection with a dot for the default value.

  Background:
    Given the helper fill
    And the helper show
    And the statements:
      """lisaac
      + array:ARRAY(CHARACTER);
      + list:LINKED_LIST(CHARACTER);
      array := ARRAY(CHARACTER).create_with_capacity 1 lower 1;
      list := LINKED_LIST(CHARACTER).create;
      fill array with "abcde";
      fill list with "abcde";
      """

  @collection-change-1 @library-COLLECTION
  Rule: `add` inserts an item at any index from `lower` to `upper + 1`
    The new item gets that index, and the later ones move one place up. `add_first` is `add` at `lower`, and `add_last`
    at `upper + 1`.

    Scenario Outline: Inserting at both ends and inside the <c>
      Then these expressions have these values:
        | expression                 | value    |
        | <c>.add 'X' to 1; show <c> | Xabcde   |
        | <c>.add 'Y' to 7; show <c> | XabcdeY  |
        | <c>.add 'Z' to 4; show <c> | XabZcdeY |

      Examples:
        | c     |
        | array |
        | list  |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call               |
        | array.add 'x' to 0 |
        | list.add 'x' to 7  |

  @collection-change-2 @library-COLLECTION
  Rule: `remove i` takes out the item at the index `i`, which must be valid, and the later ones move down

    Scenario Outline: Removing at both ends and inside the <c>
      Then these expressions have these values:
        | expression             | value |
        | <c>.remove 5; show <c> | abcd  |
        | <c>.remove 2; show <c> | acd   |
        | <c>.remove 1; show <c> | cd    |

      Examples:
        | c     |
        | array |
        | list  |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call           |
        | array.remove 0 |
        | list.remove 6  |

  @collection-change-3 @library-COLLECTION
  Rule: Items are removed from either end, one or several at a time
    `remove_first` and `remove_last` must have an item to remove. `remove_head n` and `remove_tail n` take out `n`
    items, which must be from 1 to `count`: unlike a string [string-change-12], a collection refuses 0 and too many.

    Scenario Outline: Removing from the end of the <c>
      Then these expressions have these values:
        | expression                      | value |
        | <c>.remove_last; show <c>       | abcd  |
        | <c>.remove_tail 3; show <c>     | a     |
        | <c>.remove_tail 1; <c>.is_empty | TRUE  |

      Examples:
        | c     |
        | array |
        | list  |

    Scenario Outline: Removing from the front of the <c>
      Then these expressions have these values:
        | expression                      | value |
        | <c>.remove_first; show <c>      | bcde  |
        | <c>.remove_head 4; <c>.is_empty | TRUE  |

      Examples:
        | c     |
        | array |
        | list  |

    @checks
    Scenario Outline: <call> asks for items that are not there
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                            |
        | array.clear; array.remove_first |
        | array.clear; array.remove_last  |
        | list.clear; list.remove_first   |
        | list.clear; list.remove_last    |
        | array.remove_head 6             |
        | array.remove_tail 6             |
        | list.remove_head 0              |
        | list.remove_tail 0              |

  @collection-change-4 @library-COLLECTION
  Rule: `clear` takes out every item, while `clear_all` keeps their places
    `clear` keeps `lower`, and may be sent to an empty collection. `clear_all` stores the default value at each index.

    Scenario Outline: Clearing the <c> both ways
      Then these expressions have these values:
        | expression                 | value |
        | <c>.clear_all; show <c>    | ..... |
        | <c>.clear; <c>.count       | 0     |
        | <c>.add_last 'x'; show <c> | x     |

      Examples:
        | c     |
        | array |
        | list  |

    Scenario: Clearing an array that is already empty
      Then these expressions have these values:
        | expression                            | value |
        | array.clear; array.clear; array.upper | 0     |

  @collection-change-5 @library-COLLECTION
  Rule: `set_all_with` and `set_slice` overwrite items with one value
    The range of `set_slice` includes both ends, and must be within the bounds. Every place gets the same object:
    nothing is cloned.

    Scenario Outline: Overwriting part of the <c>, then all of it
      Then these expressions have these values:
        | expression                              | value |
        | <c>.set_slice 2 to 4 with 'x'; show <c> | axxxe |
        | <c>.set_all_with 'y'; show <c>          | yyyyy |

      Examples:
        | c     |
        | array |
        | list  |

    @checks
    Scenario: A range past the end is refused
      When I evaluate:
        """lisaac
        array.set_slice 4 to 6 with 'x';
        """
      Then it fails with a require failure

  @collection-change-6 @library-COLLECTION
  Rule: `swap` exchanges the items at two indexes, which must be valid and may be the same

    Scenario: Swapping the ends, and an item with itself
      Then these expressions have these values:
        | expression                      | value |
        | array.swap 1 with 5; show array | ebcda |
        | array.swap 2 with 2; show array | ebcda |

    @checks
    Scenario: An index out of bounds is refused
      When I evaluate:
        """lisaac
        array.swap 1 with 6;
        """
      Then it fails with a require failure

  @collection-change-7 @library-COLLECTION
  Rule: `reverse` puts the items in the opposite order, in place

    Scenario Outline: Reversing an odd, an even and an empty <c>
      Then these expressions have these values:
        | expression                             | value |
        | <c>.reverse; show <c>                  | edcba |
        | <c>.remove_last; <c>.reverse; show <c> | bcde  |
        | <c>.clear; <c>.reverse; <c>.count      | 0     |

      Examples:
        | c     |
        | array |
        | list  |

  @collection-change-8 @library-COLLECTION
  Rule: `move` shifts a range over other items, and leaves default values behind
    The range includes both ends, and a negative distance moves it down. Both the range and its destination must be
    within the bounds, and they may overlap. The count does not change.

    Scenario Outline: Moving <range> by <distance>
      Then these expressions have these values:
        | expression                                     | value   |
        | array.move <range> by (<distance>); show array | <items> |

      Examples:
        | range  | distance | items |
        | 1 to 3 | 1        | .abce |
        | 4 to 5 | -3       | dec.. |
        | 2 to 3 | 0        | abcde |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                   |
        | array.move 0 to 2 by 1 |
        | array.move 3 to 5 by 1 |

  @collection-change-9 @library-COLLECTION
  Rule: `append_collection` adds the items of any collection at the end
    They keep their order, and the argument is left as it is. A collection that is appended to itself doubles once.

    Scenario: Appending a list to an array
      Then these expressions have these values:
        | expression                                                   | value   |
        | list.remove_tail 3; array.append_collection list; show array | abcdeab |

    Scenario Outline: Appending the <c> to itself
      Then these expressions have these values:
        | expression                          | value      |
        | <c>.append_collection <c>; show <c> | abcdeabcde |

      Examples:
        | c     |
        | array |
        | list  |

  @collection-change-10 @library-COLLECTION
  Rule: `copy_collection` and `from_collection` replace the items with those of any collection
    An ARRAY takes the bounds of the model from `from_collection`, but from `copy_collection` only if the model is an
    ARRAY too. A FAST_ARRAY and a list always keep their `lower`. A collection may be its own model, and then stays as
    it is.

    Scenario: Copying a collection of another kind
      Then these expressions have these values:
        | expression                                                | value |
        | list.remove_first; array.copy_collection list; show array | bcde  |

    Scenario: Copying a collection of the same kind takes its bounds
      Then these expressions have these values:
        | expression                                                          | value |
        | array.copy_collection (ARRAY(CHARACTER).create 7 to 8); array.lower | 7     |

    Scenario: Starting a list from an array
      Then these expressions have these values:
        | expression                                                | value |
        | array.remove_first; list.from_collection array; show list | bcde  |
        | list.lower                                                | 1     |

    Scenario Outline: The <c> may be its own model
      Then these expressions have these values:
        | expression                        | value |
        | <c>.from_collection <c>; show <c> | abcde |

      Examples:
        | c     |
        | array |
        | list  |

  @collection-change-11 @library-COLLECTION
  Rule: A collection that is given to another must not be NULL

    @checks
    Scenario Outline: <call> is refused for its NULL argument
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                      |
        | array.append_collection NULL              |
        | array.copy_collection NULL                |
        | list.from_collection NULL                 |
        | array.same_items NULL.print               |
        | list.filter { c:CHARACTER; TRUE } in NULL |
