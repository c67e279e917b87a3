Feature: TRAVERSABLE
  Strings, arrays, lists, sets and dictionaries are all TRAVERSABLE: finite sequences that are read by index, and can
  be walked with a block or an iterator. Here `a` holds 10, 20 and 30 from index 5.

  Background:
    Given the statements:
      """lisaac
      + a, none:ARRAY(INTEGER);
      + sum:INTEGER;
      a := ARRAY(INTEGER).create 5 to 7;
      5.to 7 do { i:INTEGER; a.put ((i - 4) * 10) to i; };
      none := ARRAY(INTEGER).create 1 to 0;
      """

  @traversable-1 @library-TRAVERSABLE
  Rule: The valid indexes run from `lower` to `upper`
    Both are included, so `count` is `upper - lower + 1`, and an empty sequence has `upper` just below `lower`. `first`
    and `last` must have an item to answer.

    Scenario: Testing indexes at both ends
      Then these expressions have these values:
        | expression         | value |
        | a.valid_index 4    | FALSE |
        | a.valid_index 5    | TRUE  |
        | a.valid_index 7    | TRUE  |
        | a.valid_index 8    | FALSE |
        | none.valid_index 1 | FALSE |

    @checks
    Scenario Outline: <call> asks an empty sequence for an item
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call             |
        | none.first.print |
        | none.last.print  |

  @traversable-2 @library-TRAVERSABLE @extension
  Rule: `for_each` gives a block each item in order, and `enumerate` gives it the item and its index

    Scenario: Printing the items
      When I evaluate:
        """lisaac
        a.for_each { n:INTEGER; n.print; ' '.print; };
        none.for_each { n:INTEGER; n.print; };
        a.enumerate { (n, i:INTEGER); i.print; '='.print; n.print; ';'.print; };
        """
      Then it prints "10 20 30 5=10;6=20;7=30;"

  @traversable-3 @library-TRAVERSABLE
  Rule: `for_all` holds if no item fails a test, and `exists` if one passes it
    Both test from `lower` up, and stop as soon as the answer is known. Of an empty sequence, `for_all` holds and
    `exists` does not.

    Scenario: Testing some items, and none
      Then these expressions have these values:
        | expression                        | value |
        | a.for_all { n:INTEGER; n >= 10 }  | TRUE  |
        | a.for_all { n:INTEGER; n < 30 }   | FALSE |
        | a.exists { n:INTEGER; n = 30 }    | TRUE  |
        | a.exists { n:INTEGER; n = 40 }    | FALSE |
        | none.for_all { n:INTEGER; FALSE } | TRUE  |
        | none.exists { n:INTEGER; TRUE }   | FALSE |

    Scenario: Both stop as soon as the answer is known
      Then these expressions have these values:
        | expression                                                    | value |
        | a.for_all { n:INTEGER; sum := sum + n; n < 20 }; sum          | 30    |
        | sum := 0; a.exists { n:INTEGER; sum := sum + n; n = 10 }; sum | 10    |

  @traversable-4 @library-TRAVERSABLE @extension
  Rule: `aggregate` combines an initial value with each item, from first to last
    The block takes the result so far, and then an item. For an empty sequence the answer is the initial value.

    Scenario: Subtracting the items
      Then these expressions have these values:
        | expression                                      | value |
        | a.aggregate ({ (x, y:INTEGER); x - y }, 100)    | 40    |
        | none.aggregate ({ (x, y:INTEGER); x - y }, 100) | 100   |

  @traversable-5 @string-change-10 @library-TRAVERSABLE @extension
  Rule: `generation` moves on when a collection changes, and not when it is read
    Adding and removing always count, in a string too, and a change that is undone does not take it back. Overwriting an
    item counts while the checks are on. The generation of a constant string stays 0.

    Unspecified: by how much a `generation` moves on, and whether it does when a slot leaves the items as they were.

    Scenario: Watching the generation
      Then these expressions have these values:
        | expression                                        | value |
        | sum := a.generation; a.has 20; a.generation = sum | TRUE  |
        | a.add_last 40; a.generation > sum                 | TRUE  |

    Scenario: A change that is undone still counts
      Given the slots:
        """lisaac
        + list:LINKED_LIST(INTEGER);
        """
      And the statements:
        """lisaac
        list := LINKED_LIST(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                                                                       | value |
        | sum := list.generation; list.add_last 1; list.remove_last; list.generation > sum | TRUE  |

    @checks
    Scenario Outline: Each kind of change to a collection of type <kind>
      Given the helper moves
      And the slots:
        """lisaac
        - row:<kind>(INTEGER) := <kind>(INTEGER).<create>;
        """
      Then these expressions have these values:
        | expression                        | value |
        | moves row by { row.add_last 2; }  | TRUE  |
        | moves row by { row.add_first 1; } | TRUE  |
        | moves row by { row.put 3 to 1; }  | TRUE  |
        | moves row by { row.reverse; }     | TRUE  |
        | moves row by { row.remove_last; } | TRUE  |
        | moves row by { row.clear; }       | TRUE  |

      Examples:
        | kind        | create        |
        | ARRAY       | create 1 to 0 |
        | FAST_ARRAY  | create 0      |
        | LINKED_LIST | create        |

    Scenario Outline: Each kind of change to a set of type <kind>
      Given the helper moves
      And the slots:
        """lisaac
        - keys:<kind>(INTEGER) := <kind>(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                       | value |
        | moves keys by { keys.add 1; }    | TRUE  |
        | moves keys by { keys.add 2; }    | TRUE  |
        | moves keys by { keys.remove 1; } | TRUE  |
        | moves keys by { keys.clear; }    | TRUE  |

      Examples:
        | kind       |
        | HASHED_SET |
        | AVL_SET    |

    @checks
    Scenario: Each kind of change to a string
      Given the helper moves
      And the slots:
        """lisaac
        - word:STRING := "abc".to_string;
        """
      Then these expressions have these values:
        | expression                            | value |
        | moves word by { word.put 'x' to 1; }  | TRUE  |
        | moves word by { word.remove_last 1; } | TRUE  |
        | moves word by { word.append "de"; }   | TRUE  |
        | moves word by { word.clear; }         | TRUE  |

    Scenario: Generations
      Given the slots:
        """lisaac
        + text:STRING;
        + before:INTEGER;
        """
      And the statements:
        """lisaac
        text := STRING.create_from_string "abc";
        before := text.generation;
        """
      Then these expressions have these values:
        | expression                              | value |
        | text.as_upper; text.generation = before | TRUE  |
        | text.remove 1; text.generation = before | FALSE |
        | "abc".generation                        | 0     |

    Scenario: Changes to the bounds or the room that put no item
      Given the helper moves
      And the slots:
        """lisaac
        - keys:HASHED_SET(INTEGER) := HASHED_SET(INTEGER).create;
        - word:STRING := "abc".to_string;
        """
      Then these expressions have these values:
        | expression                                                    | value |
        | moves a by { a.reindex 1; }                                   | TRUE  |
        | moves a by { a.remove_first; }                                | TRUE  |
        | keys.add 1; moves keys by { keys.with_capacity 4; }           | TRUE  |
        | moves word by { word.set_storage ("xyz".to_string.storage); } | TRUE  |

  @traversable-6 @library-TRAVERSABLE @extension
  Rule: Every kind of collection and string can be walked in the same ways

    Scenario Outline: Walking the <kind>
      Given the slots:
        """lisaac
        + c:<kind>;
        """
      And the statements:
        """lisaac
        c := <kind>.create;
        1.to 3 do { i:INTEGER; c.<add>; };
        """
      Then these expressions have these values:
        | expression                                                             | value |
        | c.aggregate ({ (x, y:INTEGER); x + y }, 0)                             | 6     |
        | c.enumerate { (n, i:INTEGER); sum := sum + n + i * 10; }; sum          | 66    |
        | sum := 0; c.new_iterator.iterate_v { n:INTEGER; sum := sum + n; }; sum | 6     |

      Examples:
        | kind                                | add              |
        | LINKED_LIST(INTEGER)                | add_first i      |
        | HASHED_SET(INTEGER)                 | add i            |
        | AVL_SET(INTEGER)                    | add i            |
        | HASHED_DICTIONARY(INTEGER, INTEGER) | put i to (i * 7) |

    Scenario: Walking a string
      Then these expressions have these values:
        | expression                                                                     | value |
        | "abc".for_all { c:CHARACTER; c.is_letter }                                     | TRUE  |
        | "abc".exists { c:CHARACTER; c = 'x' }                                          | FALSE |
        | "acb".aggregate ({ (x, y:CHARACTER); (y > x).if { sum := sum + 1; }; y }, 'a') | b     |
        | "abc".new_iterator.get                                                         | a     |

    Scenario: One slot walks them all
      Given the slots:
        """lisaac
        - length_of sequence:TRAVERSABLE(CHARACTER) :INTEGER <-
        ( + length:INTEGER;
          sequence.for_each { c:CHARACTER; length := length + 1; };
          length
        );
        """
      Then these expressions have these values:
        | expression                                 | value |
        | length_of "abc"                            | 3     |
        | length_of (STRING.create_from_string "ab") | 2     |
        | length_of (FAST_ARRAY(CHARACTER).create 4) | 4     |
        | length_of (HASHED_SET(CHARACTER).create)   | 0     |

  @traversable-7 @library-TRAVERSABLE @extension
  Rule: A descendant that defines `lower`, `upper` and `item` gets everything else

    Scenario: A sequence that is computed
      Given the prototype SQUARES:
        """lisaac
        Section Inherit
          - parent:TRAVERSABLE(INTEGER) := TRAVERSABLE(INTEGER);
        Section Public
          - lower:INTEGER <- 2;
          - upper:INTEGER <- 4;
          - item i:INTEGER :INTEGER <- i * i;
        """
      Then these expressions have these values:
        | expression                                       | value |
        | SQUARES.count                                    | 3     |
        | SQUARES.last                                     | 16    |
        | SQUARES.aggregate ({ (x, y:INTEGER); x + y }, 0) | 29    |
        | SQUARES.new_iterator.get                         | 4     |
