Feature: Linked lists
  LINKED_LIST, LINKED2_LIST and LINKED_XOR_LIST are collections numbered from 1 that behave alike. Adding or removing
  at either end, or next to the index last used, takes constant time. Here `show` spells a list, with a dot for the
  default value.

  Background:
    Given the helper fill
    And the helper show

  @list-1 @library-LINKED_COLLECTION
  Rule: A new list is empty, and grows at both ends
    Its indexes run from 1 to `count`, whichever end has grown or shrunk.

    Scenario Outline: Growing a <kind>
      Given the statements:
        """lisaac
        + list:<kind>(CHARACTER);
        list := <kind>(CHARACTER).create;
        """
      Then these expressions have these values:
        | expression                                                           | value |
        | list.is_empty                                                        | TRUE  |
        | list.add_first 'b'; list.add_last 'c'; list.add_first 'a'; show list | abc   |
        | list.lower                                                           | 1     |
        | list.upper                                                           | 3     |
        | list.first                                                           | a     |
        | list.last                                                            | c     |

      Examples:
        | kind            |
        | LINKED_LIST     |
        | LINKED2_LIST    |
        | LINKED_XOR_LIST |

    Scenario: A list that is created from a full one is empty
      Given the slots:
        """lisaac
        - full:LINKED_LIST(INTEGER) := LINKED_LIST(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                         | value |
        | full.add_last 1; full.create.count | 0     |
        | full.count                         | 1     |

  @list-2 @library-LINKED_COLLECTION
  Rule: An index names the right item whatever was read or changed before
    It must be from 1 to `count`.

    Scenario Outline: Jumping about in a <kind> that changes
      Given the statements:
        """lisaac
        + list:<kind>(CHARACTER);
        list := <kind>(CHARACTER).create;
        fill list with "abcdefgh";
        """
      Then these expressions have these values:
        | expression                      | value   |
        | list.item 5                     | e       |
        | list.item 3                     | c       |
        | list.add_first 'X'; list.item 3 | b       |
        | list.remove 3; list.item 3      | c       |
        | list.remove_first; list.item 3  | d       |
        | list.put 'Y' to 6; show list    | acdefYh |

      Examples:
        | kind            |
        | LINKED_LIST     |
        | LINKED2_LIST    |
        | LINKED_XOR_LIST |

    @checks
    Scenario Outline: <call> is out of bounds
      Given the statements:
        """lisaac
        + list:LINKED_LIST(CHARACTER);
        list := LINKED_LIST(CHARACTER).create;
        fill list with "ab";
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                |
        | list.item 0.print   |
        | list.put 'x' to 3   |
        | list.force 'x' to 0 |
        | list.slice 2 to 3   |

    Scenario: Adding before the item that was last read, and reading after clear
      Given the slots:
        """lisaac
        - digits:LINKED_LIST(INTEGER) := LINKED_LIST(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                                                                      | value |
        | 1.to 9 do { i:INTEGER; digits.add_last i; }; digits.item 5                      | 5     |
        | digits.add 0 to 5; digits.item 5                                                | 0     |
        | digits.item 6                                                                   | 5     |
        | digits.add_first 0; digits.item 7                                               | 5     |
        | digits.clear; 1.to 9 do { i:INTEGER; digits.add_last (i * 10); }; digits.item 7 | 70    |

    Scenario: A list agrees with an array through three hundred changes
      Given the statements:
        """lisaac
        + list:LINKED_LIST(INTEGER);
        + array:FAST_ARRAY(INTEGER);
        + place, wrong:INTEGER;
        list := LINKED_LIST(INTEGER).create;
        array := FAST_ARRAY(INTEGER).create 0;
        1.to 300 do { turn:INTEGER;
          place := (place + turn * turn / 7) % (array.count + 1);
          ((array.count > 8) && {place < array.count}).if {
            list.remove (place + 1);
            array.remove place;
          } else {
            list.add turn to (place + 1);
            array.add turn to place;
          };
          place := turn * 5 % array.count;
          (list.item (place + 1) != array.item place).if { wrong := wrong + 1; };
        };
        """
      Then these expressions have these values:
        | expression | value |
        | wrong      | 0     |

  @list-3 @library-LINKED_COLLECTION
  Rule: A list that has been emptied can be filled again

    Scenario: Emptying a list item by item
      Given the statements:
        """lisaac
        + list:LINKED2_LIST(CHARACTER);
        list := LINKED2_LIST(CHARACTER).create;
        """
      Then these expressions have these values:
        | expression                                                                               | value |
        | fill list with "ab"; list.remove_last; list.remove_first; fill list with "cd"; show list | cd    |

    Scenario: Making a list again forgets its items
      Given the statements:
        """lisaac
        + list:LINKED2_LIST(CHARACTER);
        list := LINKED2_LIST(CHARACTER).create;
        """
      Then these expressions have these values:
        | expression                                 | value |
        | fill list with "ab"; list.make; list.count | 0     |

  @list-4 @library-LINKED_COLLECTION
  Rule: `force` extends a list with default values
    The list then ends at that index, which must be 1 at least.

    Scenario: Forcing past the end
      Given the statements:
        """lisaac
        + list:LINKED_LIST(CHARACTER);
        list := LINKED_LIST(CHARACTER).create;
        """
      Then these expressions have these values:
        | expression                     | value |
        | list.force 'x' to 3; show list | ..x   |

  @list-5 @library-LINKED_COLLECTION
  Rule: A slice or a copy of a list has links of its own
    A slice includes both its ends, and is numbered from 1. The items themselves are not cloned.

    Scenario: Taking a slice
      Given the statements:
        """lisaac
        + list, part:LINKED_LIST(CHARACTER);
        list := LINKED_LIST(CHARACTER).create;
        fill list with "abcd";
        """
      Then these expressions have these values:
        | expression                           | value |
        | part := list.slice 2 to 3; show part | bc    |
        | part.put 'X' to 1; show list         | abcd  |

    Scenario: Copying a list
      Given the statements:
        """lisaac
        + list, twin:LINKED_LIST(CHARACTER);
        list := LINKED_LIST(CHARACTER).create;
        twin := LINKED_LIST(CHARACTER).create;
        fill list with "abcd";
        """
      Then these expressions have these values:
        | expression                   | value |
        | twin.copy list; twin == list | TRUE  |
        | twin.put 'X' to 1; show list | abcd  |

  @list-6 @library-LINKED_COLLECTION
  Rule: Walking a long list by index takes one step for each item

    @heavy
    Scenario Outline: Summing 200000 items <direction>
      Given the statements:
        """lisaac
        + list:LINKED2_LIST(INTEGER);
        + sum:INTEGER;
        list := LINKED2_LIST(INTEGER).create;
        1.to 200000 do { i:INTEGER; list.add_last (i % 10); };
        """
      Then these expressions have these values:
        | expression                                              | value  |
        | <loop> do { i:INTEGER; sum := sum + list.item i; }; sum | 900000 |

      Examples:
        | direction | loop            |
        | forward   | 1.to 200000     |
        | backward  | 200000.downto 1 |
