Feature: Changing a collection
  Arrays and linked lists are all COLLECTIONs, and are changed by the same slots. Each scenario starts with the
  letters a to e, numbered from 1, and `show` spells a collection with a dot for the default value.

  Background:
    Given the slots:
      """lisaac
      - fill items:COLLECTION(CHARACTER) with text:ABSTRACT_STRING <-
      ( 1.to (text.count) do { i:INTEGER; items.add_last (text.item i); }; );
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
      + array:ARRAY(CHARACTER);
      + list:LINKED_LIST(CHARACTER);
      array := ARRAY(CHARACTER).create_with_capacity 1 lower 1;
      list := LINKED_LIST(CHARACTER).create;
      fill array with "abcde";
      fill list with "abcde";
      """

  @collection-change-1 @library-COLLECTION
  Rule: add inserts an item at any index from lower to upper + 1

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
  Rule: remove takes out one item, and the later ones move down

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
  Rule: clear takes out every item, while clear_all keeps their places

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

    Scenario: Clearing a list that is already empty
      Given the slots:
        """lisaac
        - items:LINKED_LIST(INTEGER) := LINKED_LIST(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                    | value |
        | items.clear; items.count      | 0     |
        | items.add_last 7; items.first | 7     |

    Scenario: Clearing an array that is already empty
      Then these expressions have these values:
        | expression                            | value |
        | array.clear; array.clear; array.upper | 0     |

  @collection-change-5 @library-COLLECTION
  Rule: set_all_with and set_slice overwrite items with one value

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
  Rule: swap exchanges two items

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
  Rule: reverse puts the items in the opposite order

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
  Rule: move shifts a range over other items, and leaves default values behind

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
  Rule: append_collection adds the items of any collection at the end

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
  Rule: copy_collection and from_collection replace the items with those of any collection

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
