Feature: Expanded values
  A variable normally refers to an object. A variable of an **Expanded** type holds the object itself, so assigning it
  copies the object. Numbers, characters and booleans are Expanded. A prototype whose header says `Expanded` is so
  wherever it is named; it can only insert its parents.

  Background:
    Given the prototype Expanded POINT:
      """lisaac
      + x:INTEGER;
      + y:INTEGER;
      - move distance:INTEGER <- ( x := x + distance; );
      """

  @expanded-1 @manual-3.5.1 @manual-3.3.1
  Rule: An Expanded variable holds an object from the start, with no `clone`

    Scenario: An Expanded local
      When I evaluate:
        """lisaac
        + point:POINT;
        point.move 3;
        point.x.println;
        """
      Then it prints "3"

    Scenario: Two Expanded locals are two objects
      When I evaluate:
        """lisaac
        + one, two:POINT;
        one.move 3;
        one.x.print;
        two.x.print;
        """
      Then it prints "30"

    Scenario: Two Expanded slots are two objects
      Given the slots:
        """lisaac
        + one:POINT;
        + two:POINT;
        """
      When I evaluate:
        """lisaac
        one.move 3;
        one.x.print;
        two.x.print;
        """
      Then it prints "30"

    Scenario: An Expanded local is new at each call
      Given the slots:
        """lisaac
        - next:INTEGER <- ( + point:POINT; point.move 1; point.x );
        """
      When I evaluate:
        """lisaac
        next.print;
        next.print;
        """
      Then it prints "11"

    Scenario: An Expanded value starts with the values that its slots declare
      Given the prototype Expanded DIE:
        """lisaac
        + faces:INTEGER := 6;
        """
      When I evaluate:
        """lisaac
        + die:DIE;
        die.faces.println;
        """
      Then it prints "6"

    Scenario: An Expanded variable cannot be NULL
      When I evaluate:
        """lisaac
        + point:POINT;
        point := NULL;
        point.x.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "point := NULL"

    @extension
    Scenario: A `-` local of an Expanded type is made once, and keeps its changes
      Given the prototype Expanded TALLY:
        """lisaac
        + count:INTEGER := 10;
        - add <- count := count + 1;
        """
      And the slots:
        """lisaac
        - next:INTEGER <- ( - tally:TALLY; tally.add; tally.count );
        """
      Then these expressions have these values:
        | expression | value |
        | next       | 11    |
        | next       | 12    |

  @expanded-2 @manual-3.6.4
  Rule: An Expanded value is copied when it is assigned or passed
    This is the whole list of what copies an Expanded value, and what does not:

    | the value is                                         | it is                                                           |
    | assigned, or made a first value                      | copied into the variable, which stays the same object           |
    | an argument of a method or a block                   | copied, before the next argument is evaluated                   |
    | put into a collection                                | copied                                                          |
    | in a `+` slot of an object that is cloned or copied  | copied [expanded-4]                                             |
    | one of several values of a list                      | copied                                                          |
    | the result of a block                                | copied [expanded-7]                                             |
    | the receiver of a message, and so Self in the method | not copied [expanded-3]                                         |
    | a local that a block uses                            | not copied [scope-1]                                            |
    | between parentheses                                  | not copied, unless it is a local of that very list [expanded-7] |
    | the result of a method                               | copied or not, as [expanded-6] says                             |

    A copy is shallow, like a clone: it copies the `+` slots, with the Expanded values in them, but no object that they
    refer to.

    Scenario: Assigning a local copies
      When I evaluate:
        """lisaac
        + one, two:POINT;
        one.move 1;
        two := one;
        one.move 1;
        one.x.print;
        two.x.print;
        """
      Then it prints "21"

    Scenario: Assigning a slot copies
      Given the slots:
        """lisaac
        + kept:POINT;
        """
      When I evaluate:
        """lisaac
        + point:POINT;
        point.move 1;
        kept := point;
        point.move 1;
        kept.x.println;
        """
      Then it prints "1"

    Scenario: An argument is a copy
      Given the slots:
        """lisaac
        - push point:POINT <- ( point.move 5; point.x.print; );
        """
      When I evaluate:
        """lisaac
        + point:POINT;
        push point;
        point.x.print;
        """
      Then it prints "50"

    Scenario: Assigning a result copies
      Given the slots:
        """lisaac
        + origin:POINT;
        - start:POINT <- origin;
        """
      When I evaluate:
        """lisaac
        + point:POINT;
        point := start;
        point.move 5;
        origin.x.println;
        """
      Then it prints "0"

    Scenario: A result outlives the local that it came from
      Given the slots:
        """lisaac
        - at x:INTEGER :POINT <- ( + point:POINT; point.move x; point );
        """
      Then these expressions have these values:
        | expression      | value |
        | at 3.x + at 4.x | 7     |

    Scenario: A block's argument is a copy
      When I evaluate:
        """lisaac
        + point:POINT;
        { copy:POINT; copy.move 5; copy.x.print; }.value point;
        point.x.println;
        """
      Then it prints "50"

    Scenario: Two Expanded values swap
      When I evaluate:
        """lisaac
        + one, two:POINT;
        one.move 1;
        two.move 2;
        (one, two) := (two, one);
        one.x.print;
        two.x.print;
        """
      Then it prints "21"

    Scenario: An array holds copies
      When I evaluate:
        """lisaac
        + points:FAST_ARRAY(POINT);
        + point:POINT;
        points := FAST_ARRAY(POINT).create 2;
        point.move 1;
        points.put point to 0;
        point.move 1;
        points.put point to 1;
        points.first.x.print;
        points.last.x.print;
        """
      Then it prints "12"

    Scenario: The copy is shallow
      Given the prototype Expanded NOTE:
        """lisaac
        + text:STRING;
        - start <- ( text := STRING.create 4; );
        """
      When I evaluate:
        """lisaac
        + one, two:NOTE;
        one.start;
        two := one;
        two.text.add_last 'a';
        one.text.println;
        """
      Then it prints "a"

    Scenario: An argument is copied before the next one is evaluated
      Given the slots:
        """lisaac
        + origin:POINT;
        - step:INTEGER <- ( origin.move 5; 1 );
        - show point:POINT and count:INTEGER <- point.x.println;
        """
      When I evaluate "show origin and step"
      Then it prints "0"

    @extension
    Scenario: The left operand of `=` is copied before the right one is evaluated
      Given the helper TALLY
      When I evaluate "+ tally:TALLY; (tally = (tally.mark; tally)).print"
      Then it prints "FALSE"

    @extension
    Scenario: A value of a list is copied before the next is evaluated
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - mark:INTEGER <- ( marks := marks + 1; marks );
        """
      When I evaluate "+ tally, copy:TALLY; + n:INTEGER; (copy, n) := (tally, tally.mark); copy.marks.print; n.print"
      Then it prints "01"

    @extension
    Scenario: The value of an assignment is a copy
      Given the helper TALLY
      When I evaluate "+ a, b:TALLY; (a := b).mark; a.marks.print; b.marks.print"
      Then it prints "00"

    @extension
    Scenario: Assigning a new value resets every slot
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER := 3;
        - mark <- ( marks := marks + 1; );
        """
      When I evaluate "+ used, fresh:TALLY; used.mark; used := fresh; used.marks.print"
      Then it prints "3"

    @extension
    Scenario: Items that move up in their own array are copies
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER <- ( marks := n; );
        """
      When I evaluate:
        """lisaac
        + items:NATIVE_ARRAY(TALLY);
        items := NATIVE_ARRAY(TALLY).create 3;
        0.to 2 do { i:INTEGER; items.item i.at (i + 1); };
        items.move 0 to 1 by 1;
        0.to 2 do { i:INTEGER; items.item i.marks.print; };
        """
      Then it prints "112"

    @extension
    Scenario: Two values change places in a list that also has a number
      Given the helper TALLY
      When I evaluate "+ a, b:TALLY; + n:INTEGER; a.mark; (a, b, n) := (b, a, 5); a.marks.print; b.marks.print"
      Then it prints "01"

    @extension
    Scenario: A value of a list is copied although a reference comes before it
      Given the helper TALLY
      When I evaluate "+ tally, copy:TALLY; + owner:MAIN; + n:INTEGER; (owner, copy, n) := (Self, tally, (tally.mark; 1)); copy.marks.print"
      Then it prints "0"

    @extension
    Scenario: A first value is a copy of the slot that it was read from
      Given the helper TALLY
      And the slots:
        """lisaac
        - origin:TALLY;
        - copy:TALLY := origin;
        """
      When I evaluate "origin.mark; copy.marks.print"
      Then it prints "0"

    @extension
    Scenario: A POINTER that is converted to an Expanded type gives a copy of the value at that address
      When I evaluate:
        """lisaac
        + points:NATIVE_ARRAY(POINT);
        + copy:POINT;
        points := NATIVE_ARRAY(POINT).create 1;
        points.item 0.move 4;
        copy := CONVERT(POINTER, POINT).on (points.to_pointer);
        copy.move 1;
        copy.x.print;
        points.item 0.x.print;
        """
      Then it prints "54"

  @expanded-8 @extension
  Rule: Two Expanded values are identical if they have one type and their `+` data slots are identical
    The values that are embedded in them are compared in the same way. Shared slots and methods play no part.

    Scenario: Two Expanded values are identical while all their data is
      Given the prototype Expanded POINT:
        """lisaac
        + x:INTEGER;
        + y:INTEGER;
        - set_y value:INTEGER <- y := value;
        """
      And the prototype Expanded SEGMENT:
        """lisaac
        + start:POINT;
        - raise <- start.set_y 1;
        """
      And the statements:
        """lisaac
        + a, b:SEGMENT;
        """
      Then these expressions have these values:
        | expression     | value |
        | a = b          | TRUE  |
        | a.raise; a = b | FALSE |
        | b := a; a != b | FALSE |

    Scenario: Identity looks into embedded values, and not at shared slots or methods
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - all:INTEGER;
        - mark <- ( marks := marks + 1; all := all + 1; );
        """
      And the prototype Expanded SHEET:
        """lisaac
        + page:INTEGER;
        + tally:TALLY;
        """
      And the statements:
        """lisaac
        + a, b:SHEET;
        + tally:TALLY;
        """
      Then these expressions have these values:
        | expression          | value |
        | a.tally.mark; a = b | FALSE |
        | b = a               | FALSE |
        | b.tally.mark; a = b | TRUE  |
        | a = tally           | FALSE |

    Scenario: Identity looks at a parent that can be assigned, and not at a `+` method
      Given the prototype ROCK:
        """lisaac
        - weight:INTEGER <- 1;
        """
      And the prototype Expanded TALLY:
        """lisaac
        Section Insert
          + parent_rock:ROCK := ROCK;
        Section Public
          + size:INTEGER <- 3;
          - harden <- ( parent_rock := ROCK.clone; );
        """
      And the statements:
        """lisaac
        + a, b:TALLY;
        """
      Then these expressions have these values:
        | expression      | value |
        | a = b           | TRUE  |
        | a.harden; a = b | FALSE |

    Scenario: New values of two types are not identical, nor are values that refer to two like objects
      Given the helper TALLY
      And the prototype Expanded TICKET:
        """lisaac
        + owner:MAIN;
        - issue <- ( owner := MAIN.clone; );
        """
      And the slots:
        """lisaac
        + age:INTEGER;
        """
      And the statements:
        """lisaac
        + one, two:TICKET;
        + tally:TALLY;
        """
      Then these expressions have these values:
        | expression                                | value |
        | one = tally                               | FALSE |
        | age := 1; one.issue; two.issue; one = two | FALSE |

  @expanded-3 @manual-3.6.4
  Rule: A message to an Expanded variable works on the value in place
    So the method sees a change that the evaluation of its own arguments made to the variable. An argument can be
    changed in this way too, though it cannot be assigned: the change is to the method's own copy. The name of an
    Expanded prototype is an object like a variable, and a message to it changes the prototype.

    Scenario: Through a slot of another object
      Given the prototype TURTLE:
        """lisaac
        + position:POINT;
        """
      When I evaluate:
        """lisaac
        TURTLE.position.move 4;
        TURTLE.position.x.println;
        """
      Then it prints "4"

    Scenario: Through two levels of embedding
      Given the prototype Expanded LINE:
        """lisaac
        + start:POINT;
        + stop:POINT;
        """
      When I evaluate:
        """lisaac
        + line, copy:LINE;
        line.stop.move 4;
        copy := line;
        line.stop.move 1;
        line.stop.x.print;
        copy.stop.x.print;
        """
      Then it prints "54"

    Scenario: From inside a block
      When I evaluate:
        """lisaac
        + point:POINT;
        1.to 3 do { i:INTEGER; point.move i; };
        point.x.println;
        """
      Then it prints "6"

  @expanded-6 @manual-3.6.4 @reference
  Rule: A message sent straight to a method's Expanded result works in place if that result is kept somewhere
    A result is kept if the body ends with a data slot, an item of a collection, a `-` local, Self, or another message
    whose result is kept. Parentheses around the message or the result change nothing, and neither do recursion and
    contracts.

    A `+` local or an argument ends with its method, so a result that is one, or a part of one, is a copy. So is a
    block's result [expanded-7], and Self when it is the prototype itself. Assigning or passing a result always copies
    it.

    Scenario: Changing the items of an array
      When I evaluate:
        """lisaac
        + points:FAST_ARRAY(POINT);
        points := FAST_ARRAY(POINT).create 3;
        0.to 2 do { i:INTEGER; points.item i.move (i + 1); };
        0.to 2 do { i:INTEGER; points.item i.x.print; };
        """
      Then it prints "123"

    Scenario: Changing an item of a linked list
      When I evaluate:
        """lisaac
        + points:LINKED_LIST(POINT);
        + point:POINT;
        points := LINKED_LIST(POINT).create;
        points.add_last point;
        points.first.move 4;
        points.first.x.println;
        """
      Then it prints "4"

    Scenario: A method that answers a slot
      Given the slots:
        """lisaac
        + origin:POINT;
        - start:POINT <- origin;
        """
      When I evaluate "start.move 5; origin.x.println"
      Then it prints "5"

    Scenario: A chain of methods that answer Self
      Given the prototype Expanded TALLY:
        """lisaac
        + count:INTEGER;
        - more:TALLY <- ( count := count + 1; Self );
        """
      When I evaluate:
        """lisaac
        + tally:TALLY;
        tally.more.more.more;
        tally.count.println;
        """
      Then it prints "3"

    Scenario: A method that answers its argument answers a copy
      Given the slots:
        """lisaac
        + origin:POINT;
        - same point:POINT :POINT <- point;
        """
      When I evaluate "same origin.move 5; origin.x.println"
      Then it prints "0"

    Scenario: A method whose precondition names the method itself
      Given the slots:
        """lisaac
        + origin:POINT;
        - corner level:INTEGER :POINT <-
        [ -? { (level = 0) || { corner 0.x >= 0 } }; ]
        ( origin );
        """
      When I evaluate "corner 1.move 5; origin.x.println"
      Then it prints "5"

    Scenario: A recursive method
      Given the slots:
        """lisaac
        + origin:POINT;
        - corner level:INTEGER :POINT <-
        (
          (level > 0).if { corner (level - 1).move 1; };
          origin
        );
        """
      When I evaluate "corner 3.move 10; origin.x.println"
      Then it prints "13"

    Scenario: A method that answers a part of its own local answers a copy
      Given the prototype Expanded SEGMENT:
        """lisaac
        + from:POINT;
        - start:POINT <- from;
        """
      And the slots:
        """lisaac
        - at distance:INTEGER :POINT <-
        ( + segment:SEGMENT;
          segment.start.move distance;
          segment.start
        );
        """
      When I evaluate "(at 4.x + at 30.x).println"
      Then it prints "34"

    @extension
    Scenario: A method that answers a `-` local
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER := 10;
        - mark:INTEGER <- ( marks := marks + 1; marks );
        """
      And the slots:
        """lisaac
        - tally:TALLY <- ( - kept:TALLY; kept );
        """
      When I evaluate "tally.mark.print; tally.mark.print"
      Then it prints "1112"

    @extension
    Scenario: A method whose result is the last value of an inner list
      Given the helper TALLY
      And the slots:
        """lisaac
        + kept:TALLY;
        - tally:TALLY <- ( 1.print; ( 2.print; kept ) );
        - (Self:SELF, n:INTEGER).listed:TALLY <- kept;
        - through_list:TALLY <- (Self, 1).listed;
        """
      When I evaluate "tally.mark; (Self, 1).listed.mark; through_list.mark; kept.marks.print"
      Then it prints "123"

    @extension
    Scenario: A method that is chosen at run time answers a slot, or a copy of its local
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - mark:INTEGER <- ( marks := marks + 1; marks );
        """
      And the prototype KEEPER:
        """lisaac
        + kept:TALLY;
        - tally:TALLY <- kept;
        """
      And the prototype LENDER, a child of KEEPER:
        """lisaac
        - tally:TALLY <- ( + own:TALLY; own := kept; own );
        """
      When I evaluate:
        """lisaac
        + any:KEEPER;
        any := KEEPER;
        1.to 2 do { turn:INTEGER; any.tally.mark.print; any.tally.mark.print; any := LENDER; };
        """
      Then it prints "1233"

    @extension
    Scenario: A method that answers the prototype itself answers a copy
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER :TALLY <- ( marks := n; Self );
        - Self:SELF '+' other:TALLY :INTEGER <- marks + other.marks;
        """
      Then these expressions have these values:
        | expression              | value |
        | TALLY.at 1 + TALLY.at 2 | 3     |

    @extension
    Scenario Outline: A method that answers the <slot> of its own local gives a copy that outlives it
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER <- ( marks := n; );
        - plus other:TALLY :INTEGER <- marks * 10 + other.marks;
        """
      And the prototype Expanded SHEET:
        """lisaac
        + page:INTEGER;
        + tally:TALLY;
        - part:TALLY <- tally;
        """
      And the slots:
        """lisaac
        - made n:INTEGER :TALLY <- ( + sheet:SHEET; sheet.tally.at n; (n > 2).if { made (n - 1).at 0; }; sheet.<slot> );
        """
      Then these expressions have these values:
        | expression           | value |
        | made 3.plus (made 4) | 34    |

      Examples:
        | slot  |
        | tally |
        | part  |

    @extension
    Scenario Outline: A result that is <use> as a reference is a copy
      Given the prototype CELL:
        """lisaac
        + size:INTEGER;
        - grow <- ( size := size + 1; );
        """
      And the slots:
        """lisaac
        + own:Expanded CELL;
        - cell:Expanded CELL <- own;
        - feed other:CELL <- other.grow;
        """
      When I evaluate "+ seen:CELL; <statements>; own.size.print"
      Then it prints "0"

      Examples:
        | use      | statements              |
        | assigned | seen := cell; seen.grow |
        | passed   | feed cell               |

    @extension
    Scenario: A method answers a slot in place, though it reaches it through an Expanded local
      Given the helper TALLY
      And the prototype SHEET:
        """lisaac
        + tally:TALLY;
        """
      And the prototype Expanded CLIP:
        """lisaac
        + sheet:SHEET := SHEET;
        + spare:TALLY;
        """
      And the slots:
        """lisaac
        - tally:TALLY <- ( + clip:CLIP; clip.spare.mark; clip.sheet.tally );
        """
      When I evaluate "tally.mark; SHEET.tally.marks.print"
      Then it prints "1"

    @extension
    Scenario Outline: A result that is <what> is a copy, which a reference to the original does not see
      Given the prototype CELL:
        """lisaac
        + size:INTEGER;
        - grow <- ( size := size + 1; );
        """
      And the prototype Expanded CASE:
        """lisaac
        + label:INTEGER;
        + cell:Expanded CELL;
        """
      And the slots:
        """lisaac
        - seen:CELL;
        - pass given:Expanded CELL :Expanded CELL <- ( <body> );
        """
      When I evaluate "+ own:Expanded CELL; pass own.grow; seen.size.print"
      Then it prints "0"

      Examples:
        | what              | body                                                  |
        | an argument       | seen := given; given                                  |
        | a part of a local | + case:CASE; case.label; seen := case.cell; case.cell |

    @extension
    Scenario: A method that is given a block answers a part of the sender's local in place
      Given the prototype Expanded SEGMENT:
        """lisaac
        + from:POINT;
        - start_after action:{} :POINT <- ( action.value; from );
        """
      When I evaluate "+ segment:SEGMENT; segment.start_after { 1.print; }.move 5; segment.from.x.print"
      Then it prints "15"

    @extension
    Scenario: A method that answers a slot of what another answers from its own local gives a copy
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER <- ( marks := n; );
        - plus other:TALLY :INTEGER <- marks * 10 + other.marks;
        """
      And the prototype Expanded SHEET:
        """lisaac
        + tally:TALLY;
        """
      And the prototype Expanded BOOK:
        """lisaac
        + sheet:SHEET;
        - first:SHEET <- sheet;
        """
      And the slots:
        """lisaac
        - made n:INTEGER :TALLY <- ( + book:BOOK; book.sheet.tally.at n; (n > 2).if { made (n - 1).at 0; }; book.first.tally );
        """
      When I evaluate "made 3.plus (made 4).print"
      Then it prints "34"

  @expanded-4 @manual-3.6.4
  Rule: An Expanded slot is a part of its object

    Scenario: Cloning the object copies a + Expanded slot
      Given the prototype TURTLE:
        """lisaac
        + position:POINT;
        """
      When I evaluate:
        """lisaac
        + turtle:TURTLE;
        turtle := TURTLE.clone;
        turtle.position.move 4;
        turtle.position.x.print;
        TURTLE.position.x.print;
        """
      Then it prints "40"

    Scenario: All clones share a - Expanded slot
      Given the prototype TURTLE:
        """lisaac
        + age:INTEGER;
        - home:POINT;
        """
      When I evaluate:
        """lisaac
        TURTLE.clone.home.move 4;
        TURTLE.home.x.println;
        """
      Then it prints "4"

    Scenario: The shared slots of an Expanded prototype are not copied
      Given the prototype Expanded TOKEN:
        """lisaac
        + serial:INTEGER;
        - issued:INTEGER;
        - issue <- ( issued := issued + 1; serial := issued; );
        """
      When I evaluate:
        """lisaac
        + one, two:TOKEN;
        one.issue;
        two.issue;
        one.serial.print;
        one.issued.print;
        """
      Then it prints "12"

    Scenario: A value cannot be a part of itself
      Given the prototype Expanded DOLL:
        """lisaac
        + size:INTEGER;
        + inner:DOLL;
        """
      When I evaluate:
        """lisaac
        + doll:DOLL;
        doll.inner.size.println;
        """
      Then it is rejected with the semantic error RECURSIVE_EXPANDED
      But it is accepted with "- inner:DOLL <- Self" in place of "+ inner:DOLL"

    @extension
    Scenario: A `+` method that answers the prototype's own type is no part of it
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER := 3;
        + sheet:SHEET <- ( + new:SHEET; new );
        """
      And the prototype Expanded SHEET:
        """lisaac
        + tally:TALLY;
        """
      Then these expressions have these values:
        | expression                    | value |
        | SHEET.tally.sheet.tally.marks | 3     |

    @extension
    Scenario: A `-` slot that one clone changes in place is changed for all
      Given the helper TALLY
      And the prototype LEDGER:
        """lisaac
        - tally:TALLY;
        """
      When I evaluate "LEDGER.clone.tally.mark; LEDGER.clone.tally.marks.print"
      Then it prints "1"

    @extension
    Scenario: A value cannot be a part of itself by way of two others
      Given the prototype Expanded HEN:
        """lisaac
        + egg:EGG;
        """
      And the prototype Expanded EGG:
        """lisaac
        + chick:CHICK;
        """
      And the prototype Expanded CHICK:
        """lisaac
        + hen:HEN;
        """
      When I evaluate "+ hen:HEN; hen.egg.object_size.print"
      Then it is rejected with the semantic error RECURSIVE_EXPANDED

    @extension
    Scenario: A `-` slot of a part may have the type of the whole
      Given the prototype Expanded HEN:
        """lisaac
        + egg:EGG;
        """
      And the prototype Expanded EGG:
        """lisaac
        + weight:INTEGER := 6;
        - model:HEN;
        """
      When I evaluate "+ hen:HEN; hen.egg.model.egg.weight.print"
      Then it prints "6"

  @expanded-5 @manual-3.3.3
  Rule: An Expanded prototype inserts its parents

    Scenario: An Expanded value with an inserted method
      Given the prototype SHOWY:
        """lisaac
        - size:INTEGER <- 0;
        - show <- size.println;
        """
      And the prototype Expanded ROD:
        """lisaac
        Section Insert
          - parent_showy:SHOWY := SHOWY;
        Section Public
          + size:INTEGER;
          - grow <- ( size := size + 1; );
        """
      When I evaluate:
        """lisaac
        + rod:ROD;
        rod.grow;
        rod.show;
        """
      Then it prints "1"

    Scenario: An Inherit section in an Expanded prototype
      Given the prototype Expanded ROD:
        """lisaac
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          - size:INTEGER <- 3;
        """
      When I evaluate "ROD.size.println"
      Then it is accepted with the warning EXPANDED_INHERITS
      And it prints "3"

    Scenario: A number is not an OBJECT
      When I evaluate:
        """lisaac
        + thing:OBJECT;
        thing := 3;
        (thing = NULL).println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "thing := 3"

  @expanded-7 @extension
  Rule: A block's Expanded result is a copy, but a list's value is the object itself

    Background:
      Given the slots:
        """lisaac
        + origin:POINT;
        """

    Scenario: A block that answers a slot
      When I evaluate "{ origin }.value.move 5; origin.x.println"
      Then it prints "0"

    Scenario: A list that ends with a slot
      When I evaluate '("!".print; origin).move 5; origin.x.println'
      Then it prints "!5"

    Scenario: A list that ends with its own local gives a copy that outlives it
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER <- ( marks := n; );
        - plus other:TALLY :INTEGER <- marks + other.marks;
        """
      Then these expressions have these values:
        | expression                                             | value |
        | ( + a:TALLY; a.at 1; a ).plus ( + b:TALLY; b.at 2; b ) | 3     |

    Scenario: A list that ends with a part of its own local gives a copy
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - at n:INTEGER <- ( marks := n; );
        - plus other:TALLY :INTEGER <- marks * 10 + other.marks;
        """
      And the prototype Expanded SHEET:
        """lisaac
        + page:INTEGER;
        + tally:TALLY;
        """
      Then these expressions have these values:
        | expression                                                                     | value |
        | ( + a:SHEET; a.tally.at 1; a.tally ).plus ( + b:SHEET; b.tally.at 2; b.tally ) | 12    |
