Feature: HASHED_SET
  A HASHED_SET finds an item in constant time from its `hash_code`. Its capacity and the order of its items are not
  specified.

  Background:
    Given the statements:
      """lisaac
      + s:HASHED_SET(INTEGER);
      + found:INTEGER;
      s := HASHED_SET(INTEGER).create;
      """

  @hashed-set-1 @library-HASHED_SET
  Rule: A set can be given room in advance, which is never a limit
    `with_capacity n` empties the receiver, and `create_with_capacity n` answers a new set. `n` must be positive.

    Scenario: Reserving room
      Then these expressions have these values:
        | expression                            | value |
        | s.capacity >= s.default_size          | TRUE  |
        | s.add 1; s.with_capacity 500; s.count | 0     |
        | s.capacity >= 500                     | TRUE  |

    Scenario: Outgrowing the room
      Then these expressions have these values:
        | expression                                                                                    | value |
        | s := HASHED_SET(INTEGER).create_with_capacity 1; 1.to 300 do { i:INTEGER; s.add i; }; s.count | 300   |

    @checks
    Scenario: Room for no item is refused
      When I evaluate:
        """lisaac
        s.with_capacity 0;
        """
      Then it fails with a require failure

    @extension
    Scenario: A set that is created with room from a full one is empty, and has that room
      Given the slots:
        """lisaac
        - full:HASHED_SET(INTEGER) := HASHED_SET(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                                      | value |
        | full.add 1; full.create_with_capacity 500.count | 0     |
        | full.create_with_capacity 500.capacity >= 500   | TRUE  |
        | full.count                                      | 1     |

  @hashed-set-2 @library-HASHED_SET
  Rule: Items stay in reach as the set grows and shrinks, however regular their hash codes

    @heavy
    Scenario: Adding 100000 multiples of 1024, then removing every other one
      Given the statements:
        """lisaac
        1.to 100000 do { i:INTEGER; s.add (i * 1024); };
        1.to 50000 do { i:INTEGER; s.remove (i * 2048); };
        """
      Then these expressions have these values:
        | expression                                                                                     | value  |
        | s.count                                                                                        | 50000  |
        | 1.to 100000 do { i:INTEGER; (s.has (i * 1024) = i.is_odd).if { found := found + 1; }; }; found | 100000 |

    Scenario: Negative numbers
      Then these expressions have these values:
        | expression                                                     | value |
        | (-20).to 20 do { i:INTEGER; s.add i; }; s.remove (-7); s.count | 40    |
        | s.has (-8)                                                     | TRUE  |

    Scenario: Items that all have the same hash code
      Given the prototype CLASH:
        """lisaac
        - hash_code:INTEGER <- 5;
        + serial:INTEGER;
        - Self:SELF '==' Right 60 other:E :BOOLEAN <- serial = other.serial;
        - numbered n:INTEGER :CLASH <- clone.with_serial n;
        - with_serial n:INTEGER :CLASH <- ( serial := n; Self );
        """
      And the slots:
        """lisaac
        + clashes:HASHED_SET(CLASH);
        """
      And the statements:
        """lisaac
        clashes := HASHED_SET(CLASH).create;
        1.to 40 do { i:INTEGER; clashes.add (CLASH.numbered i); };
        """
      Then these expressions have these values:
        | expression                                       | value |
        | clashes.remove (CLASH.numbered 3); clashes.count | 39    |
        | clashes.has (CLASH.numbered 3)                   | FALSE |
        | clashes.has (CLASH.numbered 40)                  | TRUE  |

    Scenario: Adding and removing without end leaves no trace
      Given the slots:
        """lisaac
        - window:HASHED_SET(INTEGER) := HASHED_SET(INTEGER).create;
        """
      Then these expressions have these values:
        | expression                                                                     | value |
        | 1.to 2000 do { i:INTEGER; window.add i; window.remove (i - 3); }; window.count | 3     |
        | window.has 1997                                                                | FALSE |
        | window.has 1998                                                                | TRUE  |

  @hashed-set-3 @library-HASHED_SET
  Rule: The indexes from 1 to `count` reach each item once

    Scenario: Summing by index after a removal
      Given the statements:
        """lisaac
        1.to 100 do { i:INTEGER; s.add i; };
        s.remove 50;
        """
      Then these expressions have these values:
        | expression                                                         | value |
        | 1.to (s.count) do { i:INTEGER; found := found + s.item i; }; found | 5000  |

  @hashed-set-4 @library-HASHED_SET
  Rule: `reference_at … with` compares by a block, among the items of the same hash code
    The block is given a stored item and the one that is sought. If it pairs none, the answer is the default value.

    Scenario: Looking up with a block
      Given the helper TAG
      And the slots:
        """lisaac
        + tags:HASHED_SET(TAG);
        """
      And the statements:
        """lisaac
        tags := HASHED_SET(TAG).create;
        tags.add (TAG.numbered 4);
        """
      Then these expressions have these values:
        | expression                                                                         | value |
        | tags.reference_at (TAG.numbered 4) with { (x, y:TAG); x.number = y.number }.number | 4     |
        | tags.reference_at (TAG.numbered 4) with { (x, y:TAG); x = y } = NULL               | TRUE  |
