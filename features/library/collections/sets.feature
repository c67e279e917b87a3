Feature: Sets
  A set holds no item twice. A HASHED_SET finds its items by `hash_code` and an AVL_SET by `<`; both then compare with
  `==`, or with the identity `=` in the `fast_` slots. Here `show` spells a set of digits in increasing order.

  Unspecified: the order in which a HASHED_SET gives its items.

  Background:
    Given the slots:
      """lisaac
      - fill set:SET(INTEGER) with digits:ABSTRACT_STRING <-
      ( 1.to (digits.count) do { i:INTEGER; set.add (digits.item i.decimal_value); }; );
      - show set:SET(INTEGER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        1.to 9 do { digit:INTEGER;
          1.to (set.count) do { i:INTEGER; (set.item i = digit).if { digit.append_in text; }; };
        };
        text
      );
      """

  @set-1 @library-SET
  Rule: A new set is empty, and adding an item that it has changes nothing
    An item is not cloned, and must not be NULL. Where an equal item is there already, that one stays [set-4].

    Scenario Outline: Adding to the <kind>
      Given the statements:
        """lisaac
        + s:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                   | value |
        | s.is_empty                   | TRUE  |
        | s.has 1                      | FALSE |
        | fill s with "215151"; show s | 125   |
        | s.count                      | 3     |
        | s.has 1                      | TRUE  |
        | s.lower                      | 1     |
        | s.upper                      | 3     |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

  @set-9 @library-SET
  Rule: The items of a set have the indexes from 1 to `count`
    Adding or removing an item may renumber the others. Only an AVL_SET has an order [avl-1].

    @checks
    Scenario Outline: <call> is out of bounds
      Given the statements:
        """lisaac
        + s:HASHED_SET(INTEGER);
        s := HASHED_SET(INTEGER).create;
        s.add 7;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call           |
        | s.item 0.print |
        | s.item 2.print |

  @set-2 @library-SET
  Rule: `remove` takes out an item, and does nothing if it is absent

    Scenario Outline: Removing from the <kind>
      Given the statements:
        """lisaac
        + s:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        fill s with "123";
        """
      Then these expressions have these values:
        | expression         | value |
        | s.remove 2; show s | 13    |
        | s.remove 2; show s | 13    |
        | s.add 2; show s    | 123   |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

    Scenario Outline: Three hundred changes to the <kind>, in no order
      Given the statements:
        """lisaac
        + s:<kind>(INTEGER);
        + is_in:FAST_ARRAY(BOOLEAN);
        + n, wrong:INTEGER;
        s := <kind>(INTEGER).create;
        is_in := FAST_ARRAY(BOOLEAN).create 31;
        1.to 300 do { turn:INTEGER;
          n := (n * 7 + turn * turn / 3) % 31;
          is_in.item n.if { s.remove n; } else { s.add n; };
          is_in.put (! is_in.item n) to n;
          s.count.downto 1 do { i:INTEGER; is_in.item (s.item i).if_false { wrong := wrong + 1; }; };
          1.to (s.count) do { i:INTEGER; is_in.item (s.item i).if_false { wrong := wrong + 1; }; };
          0.to 30 do { each:INTEGER; (s.has each != is_in.item each).if { wrong := wrong + 1; }; };
        };
        """
      Then these expressions have these values:
        | expression | value |
        | wrong      | 0     |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

  @set-3 @library-SET
  Rule: `clear`, `clear_count`, `clear_count_and_capacity` and `make` take out every item, and the set can be filled again

    Scenario Outline: Emptying the <kind> with <slot>
      Given the statements:
        """lisaac
        + s:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        fill s with "123";
        """
      Then these expressions have these values:
        | expression               | value |
        | s.<slot>; s.count        | 0     |
        | s.has 1                  | FALSE |
        | fill s with "34"; show s | 34    |

      Examples:
        | kind       | slot                     |
        | HASHED_SET | clear                    |
        | HASHED_SET | clear_count              |
        | HASHED_SET | clear_count_and_capacity |
        | HASHED_SET | make                     |
        | AVL_SET    | clear                    |
        | AVL_SET    | make                     |

  @set-4 @library-SET
  Rule: Slots take an equal object for the item, and their `fast_` twins only the item itself
    `reference_at` answers the stored item that is equal to its argument, or the default value. `fast_add` of an equal
    object that is another one makes a second item.

    Scenario Outline: Equal objects in the <kind>
      Given the helper TAG
      And the statements:
        """lisaac
        + s:<kind>(TAG);
        + one:TAG;
        s := <kind>(TAG).create;
        one := TAG.numbered 1;
        s.add one;
        """
      Then these expressions have these values:
        | expression                             | value |
        | s.add (TAG.numbered 1); s.count        | 1     |
        | s.has (TAG.numbered 1)                 | TRUE  |
        | s.reference_at (TAG.numbered 1) = one  | TRUE  |
        | s.reference_at (TAG.numbered 2) = NULL | TRUE  |
        | s.remove (TAG.numbered 1); s.count     | 0     |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

    Scenario Outline: Identical objects in the <kind>
      Given the helper TAG
      And the statements:
        """lisaac
        + s:<kind>(TAG);
        + one, other_one:TAG;
        s := <kind>(TAG).create;
        one := TAG.numbered 1;
        other_one := TAG.numbered 1;
        s.fast_add one;
        """
      Then these expressions have these values:
        | expression                                    | value |
        | s.fast_has other_one                          | FALSE |
        | s.fast_remove other_one; s.count              | 1     |
        | s.fast_add one; s.fast_add other_one; s.count | 2     |
        | s.fast_remove one; s.first = other_one        | TRUE  |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

    Scenario: A string is found by its text
      Given the statements:
        """lisaac
        + s:HASHED_SET(ABSTRACT_STRING);
        s := HASHED_SET(ABSTRACT_STRING).create;
        s.add "word";
        """
      Then these expressions have these values:
        | expression                                    | value |
        | s.has (STRING.create_from_string "word")      | TRUE  |
        | s.fast_has (STRING.create_from_string "word") | FALSE |

    @checks
    Scenario Outline: <call> is refused, since NULL is never an item
      Given the helper TAG
      And the statements:
        """lisaac
        + s:HASHED_SET(TAG);
        s := HASHED_SET(TAG).create;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call               |
        | s.add NULL         |
        | s.fast_add NULL    |
        | s.has NULL.print   |
        | s.fast_remove NULL |

  @set-5 @library-SET
  Rule: `union`, `intersection` and `minus` change the receiver and leave their argument alone
    `union` adds the argument's items, `intersection` keeps only those that it has too, and `minus` takes them out. A
    set may be its own argument. `fast_union` and `fast_intersection` compare by identity.

    Scenario Outline: Applying <operation> to the <kind>
      Given the statements:
        """lisaac
        + s, t:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        t := <kind>(INTEGER).create;
        fill s with "123";
        fill t with "234";
        """
      Then these expressions have these values:
        | expression              | value         |
        | s.<operation> t; show s | <result>      |
        | show t                  | 234           |
        | t.<operation> t; show t | <with itself> |

      Examples:
        | kind       | operation    | result | with itself |
        | HASHED_SET | union        | 1234   | 234         |
        | HASHED_SET | intersection | 23     | 234         |
        | HASHED_SET | minus        | 1      |             |
        | AVL_SET    | intersection | 23     | 234         |

    Scenario: Combining by identity
      Given the helper TAG
      And the statements:
        """lisaac
        + s, t:HASHED_SET(TAG);
        s := HASHED_SET(TAG).create;
        t := HASHED_SET(TAG).create;
        s.add (TAG.numbered 1);
        t.add (TAG.numbered 1);
        """
      Then these expressions have these values:
        | expression                     | value |
        | s.is_disjoint_from t           | FALSE |
        | s.fast_is_disjoint_from t      | TRUE  |
        | s.fast_union t; s.count        | 2     |
        | s.fast_intersection t; s.count | 1     |
        | s.first = t.first              | TRUE  |

  @set-6 @library-SET
  Rule: The operators `+`, `^` and `-` answer the union, the intersection and the difference as new sets

    Scenario Outline: Combining one <kind> with another
      Given the statements:
        """lisaac
        + s, t:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        t := <kind>(INTEGER).create;
        fill s with "123";
        fill t with "234";
        """
      Then these expressions have these values:
        | expression   | value |
        | show (s + t) | 1234  |
        | show (s ^ t) | 23    |
        | show (s - t) | 1     |
        | show s       | 123   |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

  @set-7 @library-SET
  Rule: Sets are compared by their items, whatever the order in which they were added
    `==` asks for the same count and for equal items, and is FALSE for what is no set. The empty set is a subset of
    every set, and is disjoint from every set, itself included.

    Scenario: Inclusion, disjointness and equality
      Given the statements:
        """lisaac
        + s, t:HASHED_SET(INTEGER);
        s := HASHED_SET(INTEGER).create;
        t := HASHED_SET(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                          | value |
        | s.is_disjoint_from s                | TRUE  |
        | fill t with "123"; s.is_subset_of t | TRUE  |
        | fill s with "32"; s.is_subset_of t  | TRUE  |
        | t.is_subset_of s                    | FALSE |
        | s == t                              | FALSE |
        | s.add 1; s == t                     | TRUE  |
        | s.remove 1; s.add 8; s == t         | FALSE |
        | s.is_disjoint_from t                | FALSE |

    Scenario: What is no set is not equal to one
      Then these expressions have these values:
        | expression                       | value |
        | HASHED_SET(INTEGER).create == "" | FALSE |

  @set-8 @library-SET
  Rule: `copy` and `from_collection` replace the items of a set
    `from_collection` drops the duplicates. A copy shares no storage with its model, and a set that copies itself stays
    as it is.

    Scenario Outline: Copying the <kind>
      Given the statements:
        """lisaac
        + s, t:<kind>(INTEGER);
        s := <kind>(INTEGER).create;
        t := <kind>(INTEGER).create;
        fill s with "123";
        fill t with "89";
        """
      Then these expressions have these values:
        | expression         | value |
        | t.copy s; show t   | 123   |
        | t.remove 1; show s | 123   |
        | s.copy s; show s   | 123   |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

    Scenario: Starting from a collection with duplicates
      Given the statements:
        """lisaac
        + s:HASHED_SET(INTEGER);
        s := HASHED_SET(INTEGER).create;
        s.add 7;
        """
      Then these expressions have these values:
        | expression                                                | value |
        | s.from_collection (FAST_ARRAY(INTEGER).create 3); s.count | 1     |
        | s.first                                                   | 0     |

  @set-10 @library-SET
  Rule: A set or a collection that is given to a set must not be NULL

    @checks
    Scenario Outline: <call> is refused for its NULL argument
      Given the statements:
        """lisaac
        + s:HASHED_SET(INTEGER);
        s := HASHED_SET(INTEGER).create;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                               |
        | s.union NULL                       |
        | s.fast_union NULL                  |
        | s.intersection NULL                |
        | s.fast_intersection NULL           |
        | s.minus NULL                       |
        | s.is_subset_of NULL.print          |
        | s.is_disjoint_from NULL.print      |
        | s.fast_is_disjoint_from NULL.print |
        | s.copy NULL                        |
        | s.from_collection NULL             |
