Feature: When slots get their first values
  The expression after `:=` in a slot's declaration is evaluated once, before `main` starts. Self is then the prototype
  that declares the slot, even if a descendant is what reads it.

  Background:
    Given the prototype LOG:
      """lisaac
      - note text:STRING_CONSTANT :INTEGER <- ( text.print; ' '.print; text.count );
      """

  @initialise-1 @manual-3.9
  Rule: The slots that a program reads are initialised before `main`, in the order of their declaration
    A slot that nothing reads is never initialised, so a side effect in its first value does not happen. A slot counts
    as read if a method that is used has a message that reads it [method-10], whether or not that message is ever sent.
    Assigning a slot does not read it. This is the whole order:

    1. The slots that are read are taken file by file, and in each file from top to bottom.
    2. Before a slot's first value is evaluated, so are those of the slots that it needs, in the same order
       [initialise-2].
    3. Once all have their values, `main` starts.

    An implementation may choose the order of the files.

    Scenario: Initialisation comes before the first statement
      Given the slots:
        """lisaac
        - size:INTEGER := LOG.note "size";
        """
      When I evaluate:
        """lisaac
        "main ".print;
        size.print;
        """
      Then it prints "size main 4"

    Scenario: The order of declaration, not the order of use
      Given the slots:
        """lisaac
        - first:INTEGER := LOG.note "first";
        - second:INTEGER := LOG.note "second";
        """
      When I evaluate:
        """lisaac
        second.print;
        first.print;
        """
      Then it prints "first second 65"

    Scenario: The slots of another prototype are ready too
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER := LOG.note "shelf";
        """
      When I evaluate:
        """lisaac
        "main ".print;
        SHELF.size.print;
        """
      Then it prints "shelf main 5"

    Scenario: Cloning does not initialise a slot again
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER := LOG.note "shelf";
        """
      When I evaluate:
        """lisaac
        SHELF.clone.size.print;
        SHELF.clone.size.print;
        """
      Then it prints "shelf 55"

    Scenario: A slot that is never read is not initialised
      Given the slots:
        """lisaac
        - unused:INTEGER := LOG.note "unused";
        """
      When I evaluate '"main".print'
      Then it prints "main"

    Scenario: A slot that is only assigned is not initialised
      Given the slots:
        """lisaac
        - mark:INTEGER := ( "first ".print; 1 );
        """
      When I evaluate 'mark := 2; "done".print'
      Then it prints "done"

    Scenario: A read that never happens still counts
      Given the slots:
        """lisaac
        - mark:INTEGER := ( "first ".print; 1 );
        """
      When I evaluate:
        """lisaac
        + never:BOOLEAN;
        never := COMMAND_LINE.count > 5;
        never.if { mark.print; };
        "done".print;
        """
      Then it prints "first done"

    Scenario: Self is the prototype that declares the slot
      Given the prototype ELDER:
        """lisaac
        - rank:STRING_CONSTANT <- "elder";
        + title:STRING_CONSTANT := rank;
        """
      And the prototype HEIR, a child of ELDER:
        """lisaac
        - rank:STRING_CONSTANT <- "heir";
        """
      When I evaluate "HEIR.title.print"
      Then it prints "elder"

    Scenario: Each file's slots keep their order, wherever that file comes
      Given the prototype SHELF:
        """lisaac
        - first:INTEGER := MAIN.next;
        - second:INTEGER := MAIN.next;
        """
      And the slots:
        """lisaac
        - turn:INTEGER;
        - early:INTEGER := next;
        - late:INTEGER := next;
        - next:INTEGER <- ( turn := turn + 1; turn );
        """
      Then these expressions have these values:
        | expression                 | value |
        | SHELF.second > SHELF.first | TRUE  |
        | late > early               | TRUE  |

    @extension @checks
    Scenario Outline: A slot that is read only in <place>
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER := LOG.note "size";
        <text>
        """
      When I evaluate '"main".print; SHELF.use'
      Then it prints "size main"

      Examples:
        | place        | text                                               |
        | an invariant | - use <- ( ); [ ? { size > 0 }; ]                  |
        | new code     | - act <- ( ); - use <- ( act <- ( size; ); act; ); |

    @extension
    Scenario: `forall_data` reads the `+` slots
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER := LOG.note "size";
        """
      When I evaluate '"main ".print; SHELF.forall_data { n:INTEGER; n.print; }'
      Then it prints "size main 4"

    Scenario: Cloning does not read a slot
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER := LOG.note "size";
        """
      When I evaluate 'SHELF.clone; "main".print'
      Then it prints "main"

    @extension
    Scenario Outline: A slot that is read only by the `default` of <what>
      Given the prototype:
        """lisaac
        Section Header
          + name := SHELF;
          - default := SHELF.usual;
        Section Public
          - size:INTEGER := LOG.note "size";
          - usual:SHELF <- ( size; Self );
        """
      When I evaluate '"main".print; <statement>'
      Then it prints "size main"

      Examples:
        | what             | statement                        |
        | a local          | ( + shelf:SHELF; shelf = NULL; ) |
        | an array's items | NATIVE_ARRAY(SHELF).create 1     |

    @extension
    Scenario Outline: A slot that is read only by a method of <parent>
      Given the prototype SHELF:
        """lisaac
        - use <- ( );
        """
      And the prototype RACK, a child of SHELF:
        """lisaac
        - size:INTEGER := LOG.note "size";
        - use <- measure;
        - measure <- ( size; );
        """
      And the prototype STORE:
        """lisaac
        Section Inherit
          + shelf:SHELF <first>;
        Section Public
          - work <- ( <work>; );
        """
      When I evaluate '"main".print; STORE.work'
      Then it prints "size main"

      Examples:
        | parent                                | first       | work               |
        | a parent that is assigned             | := SHELF    | shelf := RACK; use |
        | a parent that starts as a descendant  | := RACK     | use                |
        | a parent that is computed             | <- RACK     | use                |
        | a parent to which a message is resent | := ( RACK ) | shelf.use          |

    @extension
    Scenario: A slot that is read only by a method of an object that is embedded in a local
      Given the prototype SHELF:
        """lisaac
        - use <- ( );
        """
      And the prototype RACK, a child of SHELF:
        """lisaac
        - size:INTEGER := LOG.note "size";
        - use <- ( size; );
        """
      When I evaluate '+ rack:Expanded RACK; + any:SHELF; "main".print; any := rack; any.use'
      Then it prints "size main"

    @extension
    Scenario: A slot that is read only by code that a parent gives to its child's redefinition
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER := LOG.note "size";
        - use <- ( );
        - train <- ( use <- ( size; ); );
        """
      And the prototype RACK, a child of SHELF:
        """lisaac
        - use <- ( );
        """
      When I evaluate '"main".print; RACK.train; RACK.use'
      Then it prints "size main"

    @extension
    Scenario: A redefinition that no message can reach reads nothing
      Given the prototype SHELF:
        """lisaac
        - use <- ( );
        """
      And the prototype RACK, a child of SHELF:
        """lisaac
        - size:INTEGER := LOG.note "size";
        - use <- ( size; );
        - rest <- ( );
        """
      And the prototype STORE, a child of SHELF:
        """lisaac
        - work <- use;
        """
      When I evaluate 'RACK.rest; SHELF.use; STORE.work; "main".print'
      Then it prints "main"

    @extension
    Scenario: A slot that only another's first value assigns is not initialised
      Given the slots:
        """lisaac
        - early:INTEGER := ( late := 7; 1 );
        - late:INTEGER := LOG.note "late";
        """
      When I evaluate "early.print"
      Then it prints "1"

  @initialise-2 @manual-3.9 @reference
  Rule: A slot that another's first value needs is initialised earlier
    A first value needs each slot that its code may read or assign, by itself or through any method that it may call,
    and each parent slot on the way. A `clone` needs the `+` slots of its receiver. This follows from the text, and not
    from what happens to run.

    Scenario: A slot declared later
      Given the slots:
        """lisaac
        - total:INTEGER := part + 1;
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "total.print"
      Then it prints "part 5"

    Scenario: A slot that is needed through a method of another prototype
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER := LOG.note "shelf";
        - doubled:INTEGER <- size * 2;
        """
      And the slots:
        """lisaac
        - room:INTEGER := SHELF.doubled + 1;
        """
      When I evaluate "room.print"
      Then it prints "shelf 11"

    Scenario: A clone made during initialisation has its prototype's values
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER := LOG.note "shelf";
        """
      And the slots:
        """lisaac
        - spare:SHELF := SHELF.clone;
        """
      When I evaluate "spare.size.print"
      Then it prints "shelf 5"

    Scenario: A slot that holds a clone of its own prototype
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER := 3;
        - spare:SHELF := SHELF.clone;
        """
      Then these expressions have these values:
        | expression       | value |
        | SHELF.spare.size | 3     |

    Scenario: A slot of an Expanded parent that has a first value
      Given the prototype SHELF:
        """lisaac
        + size:INTEGER;
        - sized count:INTEGER :Strict SHELF <- ( + result:Strict SHELF; result := SHELF.clone; result.resize count; result );
        - resize count:INTEGER <- ( size := count; );
        """
      And a file "bookcase.li":
        """lisaac
        Section Header
          + name := BOOKCASE;
        Section Inherit
          + parent_shelf:Expanded SHELF := SHELF.sized 7;
        """
      And the slots:
        """lisaac
        - room:INTEGER := BOOKCASE.size;
        """
      When I evaluate "room.print"
      Then it prints "7"

    Scenario: A slot that is read only inside a loop's block
      Given the slots:
        """lisaac
        - total:INTEGER := ( + sum:INTEGER; 1.to 3 do { turn:INTEGER; sum := sum + part; }; sum );
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "total.print"
      Then it prints "part 12"

    Scenario: Several slots that one needs come in their own order
      Given the slots:
        """lisaac
        - total:INTEGER := ( third + second + LOG.note "total" );
        - second:INTEGER := LOG.note "second";
        - third:INTEGER := LOG.note "third";
        """
      When I evaluate "total.print"
      Then it prints "second third total 16"

    Scenario: A slot that is needed only by code that does not run
      Given the slots:
        """lisaac
        - total:INTEGER := ( (COMMAND_LINE.count > 5).if { part.print; }; LOG.note "total" );
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "total.print"
      Then it prints "part total 5"

    Scenario: A slot with two values
      Given the slots:
        """lisaac
        - total:INTEGER := ( + a, b:INTEGER; (a, b) := pair; a * 10 + b );
        - pair:(INTEGER, INTEGER) := (LOG.note "a", LOG.note "bb");
        """
      When I evaluate "total.print"
      Then it prints "a bb 12"

    Scenario: A slot that is read in a stored block
      Given the slots:
        """lisaac
        - total:INTEGER := action.value;
        - action:{INTEGER} := { part };
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "total.print"
      Then it prints "part 4"

    Scenario: A slot that is read by a method that is chosen at run time
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER <- 1;
        """
      And the prototype RACK, a child of SHELF:
        """lisaac
        - size:INTEGER <- MAIN.part;
        """
      And the slots:
        """lisaac
        - total:INTEGER := ( + any:SHELF; any := SHELF; (COMMAND_LINE.count < 5).if { any := RACK; }; any.size );
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "total.print"
      Then it prints "part 4"

    @extension
    Scenario Outline: An Expanded value that is <use> during initialisation has its first values
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER := LOG.note "x";
        - at n:INTEGER :SPOT <- ( x := n; Self );
        """
      And the slots:
        """lisaac
        - answer:BOOLEAN := <code>;
        + spot:SPOT;
        + other:SPOT;
        """
      When I evaluate "answer.print; spot.x.print"
      Then it prints "x TRUE1"

      Examples:
        | use      | code                                |
        | compared | spot = other                        |
        | copied   | ( + copy:SPOT; spot := copy; TRUE ) |

    Scenario: A loop in one first value does not need what the loop in another reads
      Given the slots:
        """lisaac
        - first:INTEGER := repeat { LOG.note "first"; };
        - second:INTEGER := LOG.note "second";
        - third:INTEGER := repeat { fourth.print; };
        - fourth:INTEGER := LOG.note "fourth";
        - repeat action:{} :INTEGER <- ( + turn:INTEGER; { turn < 1 }.while_do { action.value; turn := turn + 1; }; action.value; 0 );
        """
      When I evaluate "first + second + third"
      Then it prints "first first second fourth 66"

    @extension
    Scenario: `clone` needs the `+` slots, and not the `-` slots
      Given the slots:
        """lisaac
        - spare:MAIN := ( LOG.note "spare"; clone );
        - shared:INTEGER := LOG.note "shared";
        + own:INTEGER := LOG.note "own";
        """
      When I evaluate "(spare.own + shared).print"
      Then it prints "own spare shared 9"

    @extension
    Scenario: A slot that is assigned only by code that does not run
      Given the slots:
        """lisaac
        - total:INTEGER := ( (COMMAND_LINE.count > 5).if { part := 0; }; LOG.note "total" );
        - part:INTEGER := LOG.note "part";
        """
      When I evaluate "(total + part).print"
      Then it prints "part total 9"

    @extension
    Scenario: A parent slot that lookup goes through
      Given the prototype SHELF:
        """lisaac
        - size:INTEGER <- 1;
        """
      And the prototype RACK:
        """lisaac
        Section Inherit
          - shelf:SHELF := ( LOG.note "parent"; SHELF );
        """
      And the slots:
        """lisaac
        - total:INTEGER := LOG.note "total" + RACK.size;
        """
      When I evaluate "total.print"
      Then it prints "parent total 6"

    @extension
    Scenario Outline: An Expanded value has its first values in <what> that is made during initialisation
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER := LOG.note "x";
        """
      And the prototype FRAME:
        """lisaac
        + corner:SPOT;
        """
      And the slots:
        """lisaac
        - made:<type> := <value>;
        """
      When I evaluate "made<path>.x.print"
      Then it prints "x 1"

      Examples:
        | what | type | value | path |
        | a clone of its holder | FRAME | FRAME.clone | .corner |
        | a native array | NATIVE_ARRAY(SPOT) | NATIVE_ARRAY(SPOT).create 1 | .first |

    @extension
    Scenario: An object that C reads during initialisation has its first values
      Given a file "gauge.li":
        """lisaac
        Section Header
          + name := GAUGE;
        Section Mapping
          + level:INTEGER_32 := LOG.note "level";
        Section Public
          - seen_by_c:INTEGER <- ( + first:INTEGER; `memcpy(&@first, &(*@Self), sizeof @first)`; first );
          - show <- level.print;
        """
      And the slots:
        """lisaac
        - seen:INTEGER := GAUGE.seen_by_c;
        """
      When I evaluate "seen.print; GAUGE.show"
      Then it prints "level 55"

    @extension
    Scenario: A `+` slot that starts as a clone of its own prototype
      Given the prototype SHELF:
        """lisaac
        + twin:SHELF := SHELF.clone;
        + size:INTEGER := LOG.note "size";
        """
      When I evaluate "SHELF.twin.size.print"
      Then it prints "size 4"

    @extension
    Scenario: A deep clone made during initialisation has its prototype's values
      Given the slots:
        """lisaac
        - spare:MAIN := ( LOG.note "spare"; deep_clone );
        + own:INTEGER := LOG.note "own";
        """
      When I evaluate "spare.own.print"
      Then it prints "own spare 3"

  @initialise-own-1 @reference
  Rule: A first value may assign its own slot, and then read it

    Scenario: Filling a collection under its own name
      Given the slots:
        """lisaac
        - squares:FAST_ARRAY(INTEGER) :=
        (
          squares := FAST_ARRAY(INTEGER).create 0;
          1.to 3 do { side:INTEGER; squares.add_last (side * side); };
          squares
        );
        """
      When I evaluate "squares.last.print"
      Then it prints "9"

    Scenario: A method fills the slot
      Given the slots:
        """lisaac
        - level:INTEGER := ( reset; level + 1 );
        - reset <- ( level := 10; );
        """
      When I evaluate "level.print"
      Then it prints "11"

    Scenario: The first value replaces what its code has put in a `+` slot
      Given the slots:
        """lisaac
        + level:INTEGER := ( level := 10; level + 1 );
        """
      When I evaluate "level.print; clone.level.print"
      Then it prints "1111"

  @initialise-3 @extension
  Rule: A first value that needs itself is an error
    Unspecified: the order among slots that may need one another in a circle, where the code that runs does not settle it,
    and what a clone holds in a `+` slot whose first value was still being evaluated when the clone was made.

    Scenario: Two slots that need each other
      Given the slots:
        """lisaac
        - hen:INTEGER := egg + 1;
        - egg:INTEGER := hen + 1;
        """
      When I evaluate "hen.println"
      Then it is rejected with the semantic error CYCLIC_INITIALISATION at "+ 1"

    Scenario: One of two slots that may need each other does read the other
      Given the slots:
        """lisaac
        - hen:INTEGER := ( + n:INTEGER; (COMMAND_LINE.count < 5).if { n := egg + plain; }; n + 1 );
        - egg:INTEGER := ( (COMMAND_LINE.count > 5).if { hen.print; }; LOG.note "egg" );
        - plain:INTEGER := COMMAND_LINE.count * 0 + 10;
        """
      When I evaluate "hen.print; egg.print"
      Then it prints "egg 143"

    Scenario: A slot that reads itself
      Given the slots:
        """lisaac
        - hen:INTEGER := hen + 1;
        """
      When I evaluate "hen.println"
      Then it is rejected with the semantic error CYCLIC_INITIALISATION at "hen + 1"

    Scenario: A slot that needs itself through a method
      Given the slots:
        """lisaac
        - hen:INTEGER := laid;
        - laid:INTEGER <- ( "laying".print; hen + 1 );
        """
      When I evaluate "hen.println"
      Then it is rejected with the semantic error CYCLIC_INITIALISATION at ":= laid"

  @initialise-4 @extension
  Rule: A slot gets its first value before another's first value assigns it

    Scenario: The assignment is not overwritten
      Given the slots:
        """lisaac
        - early:INTEGER := ( late := 7; 1 );
        - late:INTEGER := LOG.note "late";
        """
      When I evaluate "early.print; late.print"
      Then it prints "late 17"

    Scenario: The slot that is assigned may itself need the other
      Given the slots:
        """lisaac
        - hen:INTEGER := ( (COMMAND_LINE.count > 5).if { egg.print; }; LOG.note "hen" );
        - egg:INTEGER := ( hen := 7; 1 );
        """
      When I evaluate "hen.print; egg.print"
      Then it prints "hen 71"
