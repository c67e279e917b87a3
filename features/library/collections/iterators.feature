Feature: Iterators
  An ITERATOR is a position in a TRAVERSABLE, with a step. Here `a` holds the letters a to e from index 0, and `rest`
  spells what an iterator has still to give.

  Background:
    Given the helper letters
    And the slots:
      """lisaac
      - rest iterator:ITERATOR(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        {iterator.valid}.while_do { text.add_last (iterator.get); iterator.next; };
        text
      );
      """
    And the statements:
      """lisaac
      + a:FAST_ARRAY(CHARACTER);
      + it:ITERATOR(CHARACTER);
      a := letters "abcde";
      """

  @iterator-1 @library-TRAVERSABLE
  Rule: A sequence gives iterators that start anywhere and take any step
    An iterator starts at `lower` with a step of 1, unless it is told otherwise; `iterate_reverse` starts at `upper`
    with a step of -1. The step must not be 0. The start is an index of the sequence, and must be valid unless the
    sequence is empty. An iterator is valid while there is an item at its index.

    Scenario Outline: <iterator> gives <letters>
      Then these expressions have these values:
        | expression          | value     |
        | rest (a.<iterator>) | <letters> |

      Examples:
        | iterator                       | letters |
        | iterate                        | abcde   |
        | iterate_reverse                | edcba   |
        | iterate_index 3                | de      |
        | iterate_increment 2            | ace     |
        | iterate_index 3 increment (-2) | db      |

    Scenario: An iterator over nothing is not valid
      Then these expressions have these values:
        | expression                       | value |
        | letters "".iterate.valid         | FALSE |
        | letters "".iterate_reverse.valid | FALSE |

    @checks
    Scenario Outline: <call> is refused
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                          |
        | a.iterate_index 1 increment 0 |
        | a.iterate_index 5 increment 1 |

  @iterator-2 @library-ITERATOR
  Rule: An iterator is created over a sequence, and can be made again over another
    `create` answers a new iterator, and `make` changes the receiver and answers it. They take what [iterator-1] says.

    Scenario Outline: Starting with <create>
      Then these expressions have these values:
        | expression                                           | value     |
        | rest (ITERATOR(CHARACTER).<create>)                  | <letters> |
        | it := letters "xy".iterate_reverse; rest (it.<make>) | <letters> |

      Examples:
        | create                          | make                          | letters |
        | create a                        | make a                        | abcde   |
        | create_reverse a                | make_reverse a                | edcba   |
        | create a index 3                | make a index 3                | de      |
        | create a increment 2            | make a increment 2            | ace     |
        | create a index 3 increment (-2) | make a index 3 increment (-2) | db      |

  @iterator-3 @library-ITERATOR
  Rule: An array that is given where an iterator is expected is walked from its first item

    Scenario: Passing a FAST_ARRAY
      Then these expressions have these values:
        | expression | value |
        | rest a     | abcde |

    Scenario: Passing an ARRAY
      Given the slots:
        """lisaac
        + array:ARRAY(CHARACTER);
        """
      And the statements:
        """lisaac
        array := ARRAY(CHARACTER).create 7 to 8;
        array.set_all_with 'x';
        """
      Then these expressions have these values:
        | expression | value |
        | rest array | xx    |

    Scenario: Passing any TRAVERSABLE
      Given the slots:
        """lisaac
        + sequence:TRAVERSABLE(CHARACTER);
        """
      And the statements:
        """lisaac
        sequence := a;
        """
      Then these expressions have these values:
        | expression    | value |
        | rest sequence | abcde |

  @iterator-4 @library-ITERATOR
  Rule: Moving answers whether there is an item at the new position
    `next` adds the step to `index`, and `prev`, or `previous`, subtracts it. `move n` adds `n`, whatever the step, and
    `move_absolute` sets the index. An iterator may leave the sequence and come back.

    Scenario: Stepping and jumping
      Given the statements:
        """lisaac
        it := a.iterate_index 0 increment 2;
        """
      Then these expressions have these values:
        | expression         | value |
        | it.next            | TRUE  |
        | it.index           | 2     |
        | it.prev; it.get    | a     |
        | it.previous        | FALSE |
        | it.move 5; it.get  | d     |
        | it.move_absolute 5 | FALSE |
        | it.traversable = a | TRUE  |

    Scenario: Changing the step
      Then these expressions have these values:
        | expression                                                       | value |
        | it := a.iterate_index 0 increment 1; it.set_increment 3; rest it | ad    |
        | it.increment                                                     | 3     |

  @iterator-5 @library-ITERATOR
  Rule: An iterator looks around without moving
    `get_relative n` and `valid_relative n` count indexes, not steps, while `valid_next` and `valid_prev` look one step
    away. `get` and `get_relative` must have an item to answer.

    Scenario: Looking from the second item, with a step of 2
      Given the statements:
        """lisaac
        it := a.iterate_index 1 increment 2;
        """
      Then these expressions have these values:
        | expression          | value |
        | it.get_relative 1   | c     |
        | it.valid_relative 4 | FALSE |
        | it.valid_next       | TRUE  |
        | it.valid_prev       | FALSE |
        | it.valid_previous   | FALSE |
        | it.get              | b     |

    @checks
    Scenario Outline: <call> is out of bounds
      Given the statements:
        """lisaac
        it := a.iterate_index 4 increment 1;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                    |
        | it.next; it.get.print   |
        | it.get_relative 1.print |

  @iterator-6 @library-ITERATOR
  Rule: `+` and `-` answer a new iterator, and `+=` and `-=` move the receiver
    All four count indexes, not steps.

    Scenario: Moving by operators
      Given the statements:
        """lisaac
        it := a.iterate_index 2 increment 1;
        """
      Then these expressions have these values:
        | expression      | value |
        | (it + 2).get    | e     |
        | (it - 2).get    | a     |
        | it.get          | c     |
        | it += 2; it.get | e     |
        | it -= 3; it.get | b     |

  @iterator-7 @library-ITERATOR
  Rule: `reset` goes back to the end that the step leads away from, and `stop` goes past the other
    `reset` goes to `upper` if the step is negative, and otherwise to `lower`. `reset_first` and `reset_last` go there
    whatever the step, and all three answer the iterator. `stop` goes one step past the far end.

    Scenario Outline: Resetting a <direction> iterator
      Given the statements:
        """lisaac
        it := a.iterate_index 2 increment (<step>);
        """
      Then these expressions have these values:
        | expression         | value   |
        | it.reset.get       | <start> |
        | it.reset_first.get | a       |
        | it.reset_last.get  | e       |
        | it.stop; it.index  | <stop>  |

      Examples:
        | direction | step | start | stop |
        | forward   | 1    | a     | 5    |
        | backward  | -1   | e     | -1   |

    @extension
    Scenario: A step that was set to zero counts as forward
      Given the statements:
        """lisaac
        it := a.iterate_index 2 increment 1;
        it.set_increment 0;
        """
      Then these expressions have these values:
        | expression        | value |
        | it.reset.get      | a     |
        | it.stop; it.index | 4     |

  @iterator-8 @library-ITERATOR
  Rule: `iterate` and `iterate_v` run a block at each remaining position
    They start at the current position, and take one step after each run of the block, until the iterator is not valid.
    `iterate_v` gives the block the item.

    Scenario: Walking, and stopping early
      When I evaluate:
        """lisaac
        a.iterate_reverse.iterate_v { c:CHARACTER; c.print; };
        it := a.iterate_index 1 increment 1;
        it.iterate { it.get.print; (it.get = 'c').if { it.stop; }; };
        """
      Then it prints "edcbabc"

  @iterator-9 @library-ITERATOR @extension
  Rule: Using an iterator from `new_iterator` after its collection has changed is a contract failure
    A change is anything that moves the collection's `generation` on [traversable-5], even if it is undone. Reading and
    moving then fail, until the iterator is reset.

    @checks
    Scenario Outline: <call> uses an iterator that is out of date
      Given the statements:
        """lisaac
        it := a.new_iterator;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                        |
        | a.add_last 'x'; it.get.print                |
        | a.remove_first; it.next                     |
        | a.put 'x' to 4; it.valid.print              |
        | a.quick_sort; it.get.print                  |
        | a.clear; it.valid.print                     |
        | a.add_last 'x'; a.remove_last; it.get.print |

    @checks
    Scenario Outline: Changing the <kind> with <change> puts its iterators out of date
      Given the slots:
        """lisaac
        + c:<kind>;
        + walker:ITERATOR(INTEGER);
        """
      And the statements:
        """lisaac
        c := <kind>.create;
        c.<first>;
        walker := c.new_iterator;
        """
      When I evaluate:
        """lisaac
        c.<change>; walker.get.print;
        """
      Then it fails with a require failure

      Examples:
        | kind                                | first      | change      |
        | LINKED_LIST(INTEGER)                | add_last 1 | add_first 2 |
        | HASHED_SET(INTEGER)                 | add 1      | add 2       |
        | AVL_SET(INTEGER)                    | add 1      | add 2       |
        | HASHED_DICTIONARY(INTEGER, INTEGER) | put 1 to 1 | put 2 to 1  |
        | AVL_DICTIONARY(INTEGER, INTEGER)    | put 1 to 1 | put 2 to 2  |

    @checks
    Scenario: Changing a string puts its iterators out of date
      Given the slots:
        """lisaac
        + text:STRING;
        """
      And the statements:
        """lisaac
        text := STRING.create_from_string "ab";
        it := text.new_iterator;
        """
      When I evaluate:
        """lisaac
        text.add_last 'c'; it.get.print;
        """
      Then it fails with a require failure

    Scenario: Reading the collection, or changing another, leaves an iterator usable
      Then these expressions have these values:
        | expression                                                         | value |
        | it := a.new_iterator; a.has 'c'; letters "xy".remove_last; rest it | abcde |

    Scenario: Resetting brings an iterator up to date
      Then these expressions have these values:
        | expression                                             | value  |
        | it := a.new_iterator; a.add_first 'X'; rest (it.reset) | Xabcde |

  @iterator-10 @library-ITERATOR
  Rule: Any other iterator is only an index, and sees its collection as it is at each moment

    Scenario Outline: A list of work that grows while <start> walks it
      When I evaluate:
        """lisaac
        it := <start>;
        it.iterate_v { c:CHARACTER; c.print; (c = 'e').if { a.add_last 'f'; }; };
        """
      Then it prints "abcdef"

      Examples:
        | start                                            |
        | ITERATOR(CHARACTER).create a index 0 increment 1 |
        | a.iterate_index 0 increment 1                    |
        | a.iterate                                        |
        | ITERATOR(CHARACTER).create a                     |

    Scenario: An item that is overwritten
      When I evaluate "it := a.iterate_index 1 increment 1; a.put 'x' to 1; it.get.print"
      Then it prints "x"
