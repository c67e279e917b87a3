Feature: What passes between environments
  An ordinary object belongs to one environment. So the arguments and the results of a message to another one can only
  be things that cannot change, or that are environments themselves. A **non-mutable** object is an ordinary one
  that has been made unchangeable for good. Whoever needs to change it takes a deep clone.

  Background:
    Given the prototype BOX:
      """lisaac
      + size:INTEGER;
      + inner:BOX;
      - resize amount:INTEGER :SELF <- ( size := amount; Self );
      - around other:BOX :SELF <- ( inner := other; Self );
      """
    And the concurrent prototype DEPOT:
      """lisaac
      + kept:BOX;
      - keep box:BOX <- ( kept := box; );
      - pack <- ( kept := BOX.clone; );
      - same thing:E :E <- thing;
      """

  @crossing-1 @manual-3.14.2
  Rule: A concurrent object, an Expanded value, an object with no data, a non-mutable object, a string constant and NULL may cross

    Scenario: Each comes back as itself
      Given the prototype NORTH:
        """lisaac
        - letter:CHARACTER <- 'N';
        """
      And the statements:
        """lisaac
        + frozen, none:BOX;
        frozen := BOX.clone.to_non_mutable;
        """
      Then these expressions have these values:
        | expression                 | value |
        | DEPOT.same DEPOT = DEPOT   | TRUE  |
        | DEPOT.same 7               | 7     |
        | DEPOT.same NORTH = NORTH   | TRUE  |
        | DEPOT.same frozen = frozen | TRUE  |
        | DEPOT.same "text" = "text" | TRUE  |
        | DEPOT.same none = NULL     | TRUE  |

    Scenario: An Expanded value is copied as it is sent
      Given the prototype Expanded POINT:
        """lisaac
        + x:INTEGER;
        - move <- ( x := x + 1; );
        """
      And the concurrent prototype PLOTTER:
        """lisaac
        + last:POINT;
        - plot point:POINT <- ( last := point; );
        """
      When I evaluate "+ point:POINT; point.move; PLOTTER.plot point; point.move; PLOTTER.last.move; PLOTTER.last.x.println"
      Then it prints "1"

    Scenario Outline: A new <what> crosses
      Given the prototype NOTE:
        """lisaac
        + show <- 1.print;
        """
      And the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER;
        - show <- 1.print;
        """
      And the concurrent prototype PEER:
        """lisaac
        - show:INTEGER <- ( 1.print; 1 );
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take thing:<type> <- ( thing.show; );
        """
      When I evaluate "CLERK.take (<type>.clone)"
      Then it prints "1"

      Examples:
        | what                                   | type |
        | object whose only `+` slot is a method | NOTE |
        | concurrent object                      | PEER |

    Scenario: An object whose `+` parent has no data crosses
      Given the prototype NOTE:
        """lisaac
        Section Inherit
          + parent_object:OBJECT := OBJECT;
        Section Public
          - show <- 1.print;
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take thing:NOTE <- thing.show;
        """
      When I evaluate "CLERK.take (NOTE.clone)"
      Then it prints "1"

    Scenario: A new object whose `+` parent is concurrent, and a new Expanded value with data
      Given the concurrent prototype PEER:
        """lisaac
        + count:INTEGER;
        """
      And the prototype NOTE:
        """lisaac
        Section Inherit
          + parent_peer:PEER := PEER;
        """
      And the prototype Expanded SPOT:
        """lisaac
        Section Insert
          - parent_object:OBJECT := OBJECT;
        Section Public
          + x:INTEGER := 4;
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take note:NOTE and spot:SPOT <- spot.x.print;
        """
      When I evaluate "CLERK.take (NOTE.clone) and (SPOT.clone)"
      Then it prints "4"

    Scenario: A block that is only a statement of the argument does not cross
      Given the concurrent prototype CLERK:
        """lisaac
        - take n:INTEGER <- n.print;
        """
      When I evaluate "+ action:{}; CLERK.take (action := { }; 3)"
      Then it prints "3"

    Scenario: An object whose `-` parent has data crosses
      Given the prototype LABEL, a child of BOX:
        """lisaac
        - letter:CHARACTER <- 'L';
        """
      When I evaluate "DEPOT.same (LABEL.clone).letter.print"
      Then it prints "L"

    Scenario: An object whose only data is in a `-` slot crosses
      Given the prototype LABEL:
        """lisaac
        - letter:CHARACTER := 'L';
        """
      When I evaluate "DEPOT.same (LABEL.clone).letter.print"
      Then it prints "L"

    Scenario: A prototype that has been made non-mutable crosses
      When I evaluate "DEPOT.same (BOX.to_non_mutable).size.print"
      Then it prints "0"

    Scenario: What a prototype's own `clone` answers may cross
      Given the prototype SEAL:
        """lisaac
        + size:INTEGER := 4;
        - clone:SELF <- parent_object.clone.to_non_mutable;
        """
      When I evaluate "DEPOT.same (SEAL.clone).size.print"
      Then it prints "4"

    @extension
    Scenario: A prototype with no data is one object in all environments
      Given the prototype NORTH:
        """lisaac
        - letter:CHARACTER <- 'N';
        """
      And the concurrent prototype CLERK:
        """lisaac
        - heading:NORTH <- NORTH;
        """
      When I evaluate "(CLERK.heading = NORTH).print"
      Then it prints "TRUE"

    @extension
    Scenario: A new concurrent object crosses, whatever data it has
      Given the concurrent prototype PEER:
        """lisaac
        + count:INTEGER := 4;
        """
      When I evaluate "DEPOT.same (PEER.clone).count.print"
      Then it prints "4"

  @crossing-2 @manual-3.14.2
  Rule: Nothing else may cross: that is an error where it is certain, and otherwise a `crossing` failure

    Scenario: A block
      When I evaluate "DEPOT.same { 1 }"
      Then it is rejected with the semantic error CANNOT_CROSS at "{ 1 }"
      But it is accepted with "1" in place of "{ 1 }"

    Scenario: An object that has just been made
      When I evaluate "DEPOT.keep (BOX.clone)"
      Then it is rejected with the semantic error CANNOT_CROSS at "BOX.clone"
      But it is accepted with "BOX.clone.to_non_mutable" in place of "BOX.clone"

    Scenario: A mutable argument
      When I evaluate "+ box:BOX; box := BOX.clone; DEPOT.keep box"
      Then it fails with a crossing failure

    Scenario: A mutable result
      When I evaluate "DEPOT.pack; DEPOT.kept.size.println"
      Then it fails with a crossing failure

    Scenario: A mutable object inside an Expanded value
      Given the prototype Expanded PARCEL:
        """lisaac
        + content:BOX;
        - fill <- ( content := BOX.clone; );
        """
      When I evaluate "+ parcel:PARCEL; parcel.fill; DEPOT.same parcel.content.size.println"
      Then it fails with a crossing failure

    Scenario: A message to one's own queue crosses nothing
      Given the concurrent prototype CLERK:
        """lisaac
        - run action:{} <- ( action.value; );
        - work <- ( + count:INTEGER; Self.run { count.println; }; count := 3; );
        """
      When I evaluate "CLERK.work"
      Then it prints "3"

    Scenario Outline: A new object has data if <what>
      Given the prototype BASE:
        """lisaac
        + size:INTEGER;
        """
      And the prototype NOTE:
        """lisaac
        <text>
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take thing:NOTE <- ( );
        """
      When I evaluate "CLERK.take (NOTE.clone)"
      Then it is rejected with the semantic error CANNOT_CROSS at "NOTE.clone"
      But it is accepted with "NULL" in place of "(NOTE.clone)"

      Examples:
        | what                         | text                                        |
        | its `+` method is given code | + act <- ( act <- ( ); );                   |
        | its `+` parent has           | Section Inherit + parent_base:BASE := BASE; |
        | its `+` method is given a value | + size:INTEGER <- size := 1; |
        | one of its two parents has | Section Inherit - parent:OBJECT := OBJECT; + base:BASE := BASE; |

    Scenario: The clone of a variable is judged by what it holds
      Given the prototype NOTE:
        """lisaac
        + size:INTEGER;
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take thing:NOTE <- ( );
        """
      When I evaluate "+ note:NOTE; note := NOTE; CLERK.take (note.clone)"
      Then it fails with a crossing failure

    Scenario: A block among the values of a list
      Given the concurrent prototype CLERK:
        """lisaac
        - take (n:INTEGER, action:{}) <- n.print;
        """
      When I evaluate "CLERK.take (1, { })"
      Then it is rejected with the semantic error CANNOT_CROSS at "CLERK.take"
      But it is accepted with "(1, NULL)" in place of "(1, { })"

    Scenario: A block that a variable of an Expanded value holds
      Given the prototype Expanded ERRAND:
        """lisaac
        + action:{};
        - set <- ( action := { }; );
        """
      And the concurrent prototype CLERK:
        """lisaac
        - take errand:ERRAND <- ( errand.action.value; );
        """
      When I evaluate "+ errand:ERRAND; errand.set; CLERK.take errand"
      Then it fails with a crossing failure

    Scenario: A block that is resent to a concurrent parent
      Given the prototype SHED, a child of DEPOT:
        """lisaac
        - store <- ( parent_depot.same { 1 }; );
        """
      When I evaluate "SHED.store"
      Then it is rejected with the semantic error CANNOT_CROSS at "{ 1 }"
      But it is accepted with "1" in place of "{ 1 }"

    @extension
    Scenario: A block among the results of a method
      Given the concurrent prototype CLERK:
        """lisaac
        - take (n:INTEGER, action:{}) <- n.print;
        """
      And the slots:
        """lisaac
        - errand:(INTEGER, {}) <- (1, { });
        """
      When I evaluate "CLERK.take errand"
      Then it is rejected with the semantic error CANNOT_CROSS at "CLERK.take"

  @non-mutable-1 @manual-3.14.2
  Rule: `to_non_mutable` answers its receiver, after which a change to it, or to anything that it leads to, is a `mutation` failure

    Scenario: The object itself
      When I evaluate "+ box:BOX; box := BOX.clone; box.to_non_mutable; box.resize 1"
      Then it fails with a mutation failure

    Scenario: An object in one of its slots, even in a circle
      When I evaluate "+ box:BOX; box := BOX.clone; box.around (BOX.clone.around box).to_non_mutable; box.inner.resize 1"
      Then it fails with a mutation failure

    Scenario: An item of an array
      When I evaluate "FAST_ARRAY(INTEGER).create 2.to_non_mutable.put 5 to 0"
      Then it fails with a mutation failure

    Scenario: The library's collections can still be read
      Given the statements:
        """lisaac
        + list:LINKED_LIST(INTEGER);
        + ages:AVL_DICTIONARY(INTEGER, INTEGER);
        + text:STRING;
        list := LINKED_LIST(INTEGER).create;
        ages := AVL_DICTIONARY(INTEGER, INTEGER).create;
        1.to 4 do { number:INTEGER; list.add_last (number * 2); ages.put (number * 3) to number; };
        text := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                             | value |
        | list.to_non_mutable.item 3             | 6     |
        | ages.to_non_mutable.at 2               | 6     |
        | text.to_non_mutable.to_external.item 1 | b     |

    Scenario: A concurrent object that it leads to stays as it is
      Given the prototype LABEL:
        """lisaac
        + depot:DEPOT := DEPOT;
        """
      When I evaluate "LABEL.clone.to_non_mutable.depot.keep NULL; (DEPOT.kept = NULL).print"
      Then it prints "TRUE"

    Scenario Outline: <change> of a non-mutable object
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER;
        - move <- ( x := x + 1; );
        """
      And the prototype SHEET:
        """lisaac
        + spot:SPOT;
        + act <- ( );
        - train <- ( act <- 1.print; );
        """
      When I evaluate "+ sheet:SHEET; sheet := SHEET.clone.to_non_mutable; <statement>"
      Then it fails with a mutation failure

      Examples:
        | change                                | statement                  |
        | A change to an Expanded part          | sheet.spot.move            |
        | New code for a `+` method             | sheet.act; sheet.train     |
        | Copying another object over the slots | SHEET.copy_intern_in sheet |

    Scenario: A `-` slot, and an Expanded local, can still be changed
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER;
        - move <- ( x := x + 1; );
        """
      And the prototype SHEET:
        """lisaac
        + page:INTEGER;
        - reads:INTEGER;
        - read:INTEGER <- ( + spot:SPOT; spot.move; reads := reads + spot.x; reads );
        """
      When I evaluate "SHEET.clone.to_non_mutable.read.print"
      Then it prints "1"

    Scenario: The last item of a large array of objects
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - fill n:INTEGER <- ( content := n; );
        """
      When I evaluate:
        """lisaac
        + cells:FAST_ARRAY(CELL);
        cells := FAST_ARRAY(CELL).create 10000;
        cells.put (CELL.clone) to 9999;
        cells.to_non_mutable;
        cells.last.fill 1;
        """
      Then it fails with a mutation failure

    @extension
    Scenario: An Expanded value stays its variable's to change, but not what it refers to
      Given the prototype LEAF:
        """lisaac
        + size:INTEGER;
        - grow <- ( size := 1; );
        """
      And the prototype Expanded STEM:
        """lisaac
        Section Insert
          - parent_object:OBJECT := OBJECT;
        Section Public
          + leaf:LEAF;
          - sprout <- ( leaf := LEAF.clone; );
        """
      When I evaluate '+ stem:STEM; + old:LEAF; stem.sprout; old := stem.leaf; stem.to_non_mutable; stem.sprout; "new".print; old.grow'
      Then it fails with a mutation failure
      And it prints "new"

    Scenario: An Expanded item far into a large array
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER;
        - move <- ( x := x + 1; );
        """
      When I evaluate "+ spots:FAST_ARRAY(SPOT); spots := FAST_ARRAY(SPOT).create 50000; spots.to_non_mutable; spots.item 49999.move"
      Then it fails with a mutation failure

    Scenario Outline: A native array that a non-mutable object holds: <change>
      Given the prototype RACK:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER) := NATIVE_ARRAY(INTEGER).create 3;
        """
      When I evaluate "RACK.to_non_mutable.items.<change>"
      Then it fails with a mutation failure

      Examples:
        | change |
        | put 7 to 0 |
        | move 0 to 1 by 1 |

    @extension
    Scenario: The object in a `-` slot can still be changed
      Given the prototype SHEET:
        """lisaac
        + page:INTEGER;
        - margin:BOX := BOX.clone;
        """
      When I evaluate "SHEET.clone.to_non_mutable.margin.resize 4.size.print"
      Then it prints "4"

    @extension
    Scenario: An object in a slot of one whose method was given new code
      Given the prototype SHEET:
        """lisaac
        + margin:BOX := BOX.clone;
        + act <- ( );
        - train:SHEET <- ( act <- 1.print; Self );
        """
      When I evaluate "SHEET.train.to_non_mutable.act; SHEET.margin.resize 4"
      Then it fails with a mutation failure
      And it prints "1"

    @extension @checks
    Scenario: A slot that a non-mutable object has from the embedded parent of its embedded parent
      Given the prototype PAPER:
        """lisaac
        + colour:INTEGER;
        + folds:INTEGER;
        - fold <- ( folds := folds + 1; );
        """
      And the prototype CARD:
        """lisaac
        Section Inherit
          + parent_paper:Expanded PAPER;
        """
      And the prototype INVITATION:
        """lisaac
        Section Inherit
          + parent_card:Expanded CARD;
        """
      When I evaluate "+ card:INVITATION; card := INVITATION.clone; card.fold; card.folds.print; card.to_non_mutable.fold"
      Then it fails with a mutation failure
      And it prints "1"

    @extension @checks
    Scenario: The `+` parent of a non-mutable object, which nothing assigns
      Given the prototype PAPER:
        """lisaac
        + folds:INTEGER;
        - fold <- ( folds := folds + 1; );
        """
      And the prototype CARD:
        """lisaac
        Section Inherit
          + parent_paper:PAPER := PAPER;
        """
      When I evaluate "+ card:CARD; card := CARD.clone; card.fold; card.folds.print; card.to_non_mutable.fold"
      Then it fails with a mutation failure
      And it prints "1"

  @non-mutable-2 @extension
  Rule: An object that leads to a block cannot be made non-mutable, since the block's variables could still change

    Scenario: A stored block
      Given the prototype BUTTON:
        """lisaac
        + action:{} := { "pressed".print; };
        """
      When I evaluate "BUTTON.clone.to_non_mutable.action.value"
      Then it fails with a mutation failure

  @non-mutable-3 @manual-3.14.2
  Rule: The clone of a non-mutable object is mutable, but what its slots refer to is not

    Background:
      Given the statements:
        """lisaac
        + copy:BOX;
        copy := BOX.clone.around (BOX.clone).to_non_mutable.clone;
        """

    Scenario: The clone
      When I evaluate "copy.resize 4.size.println"
      Then it prints "4"

    Scenario: What it refers to
      When I evaluate "copy.inner.resize 4"
      Then it fails with a mutation failure

  @deep-clone-1 @manual-3.14.2
  Rule: `deep_clone` answers a mutable copy of an object and of all that it leads to, each copied once
    A concurrent object, an object with no data and a string constant are not copied.

    Scenario: A circle of two non-mutable objects
      Given the statements:
        """lisaac
        + box, copy:BOX;
        box := BOX.clone;
        copy := box.around (BOX.clone.around box).to_non_mutable.deep_clone;
        """
      Then these expressions have these values:
        | expression               | value |
        | copy.inner.resize 9.size | 9     |
        | box.inner.size           | 0     |
        | copy.inner.inner = copy  | TRUE  |

    Scenario: A collection and its items
      Given the statements:
        """lisaac
        + boxes, copy:FAST_ARRAY(BOX);
        boxes := FAST_ARRAY(BOX).create 0;
        1.to 40 do { size:INTEGER; boxes.add_last (BOX.clone.resize size); };
        copy := boxes.deep_clone;
        copy.last.resize 0;
        """
      Then these expressions have these values:
        | expression        | value |
        | boxes.last.size   | 40    |
        | copy.item 38.size | 39    |

    Scenario: A block, with the variables that it uses
      Given the prototype TICKET:
        """lisaac
        + next:{INTEGER};
        - start:SELF <- ( + number:INTEGER; next := { number := number + 1; number }; Self );
        """
      When I evaluate:
        """lisaac
        + one, two:TICKET;
        one := TICKET.clone.start;
        one.next.value.print;
        two := one.deep_clone;
        one.next.value.print;
        two.next.value.print;
        """
      Then it prints "122"

    Scenario: An Expanded value, with the object that it refers to
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - fill n:INTEGER <- ( content := n; );
        """
      And the prototype Expanded HOLDER:
        """lisaac
        Section Insert
          - parent_object:OBJECT := OBJECT;
        Section Public
          + cell:CELL;
          - start <- ( cell := CELL.clone; );
        """
      When I evaluate "+ a, b:HOLDER; a.start; b := a.deep_clone; a.cell.fill 5; a.cell.content.print; b.cell.content.print"
      Then it prints "50"

    Scenario: A concurrent object and a string constant are not copied
      Given the concurrent prototype CLERK:
        """lisaac
        + count:INTEGER;
        """
      And the prototype DESK:
        """lisaac
        + clerk:CLERK := CLERK;
        + label:STRING_CONSTANT := "desk";
        """
      Then these expressions have these values:
        | expression                         | value |
        | DESK.deep_clone.clerk = CLERK      | TRUE  |
        | DESK.deep_clone.label = DESK.label | TRUE  |
        | "desk".deep_clone = "desk"         | TRUE  |

    Scenario: Many objects, each reached twice
      Given the prototype BEAD:
        """lisaac
        + number:INTEGER;
        + left:BEAD;
        + right:BEAD;
        - of n:INTEGER on below:BEAD :BEAD <- clone.set n on below;
        - set n:INTEGER on below:BEAD :BEAD <- ( number := n; left := right := below; Self );
        """
      When I evaluate:
        """lisaac
        + old, new:BEAD;
        + sum:INTEGER;
        1.to 100 do { n:INTEGER; old := BEAD.of n on old; };
        new := old.deep_clone;
        { new != NULL }.while_do {
          ((new != old) & (new.left = new.right)).if { sum := sum + new.number; };
          (new, old) := (new.left, old.left);
        };
        sum.print;
        """
      Then it prints "5050"

    Scenario: A reference to an embedded object leads into the copy of its holder
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - fill n:INTEGER <- ( content := n; );
        """
      And the prototype HOLDER:
        """lisaac
        + first:INTEGER;
        + part:Expanded CELL;
        + same:CELL;
        - start:HOLDER <- ( same := part; Self );
        """
      When I evaluate:
        """lisaac
        + old, new:HOLDER;
        old := HOLDER.clone.start;
        new := old.deep_clone;
        new.same.fill 5;
        new.part.content.print;
        old.part.content.print;
        """
      Then it prints "50"

    Scenario: That of a concurrent object is a new environment
      Given the concurrent prototype CLERK:
        """lisaac
        + count:INTEGER;
        - bump:INTEGER <- ( count := count + 1; count );
        """
      Then these expressions have these values:
        | expression | value |
        | CLERK.bump | 1 |
        | CLERK.deep_clone.bump | 2 |
        | CLERK.bump | 2 |

    Scenario: A number is its own copy, and is never changed
      Then these expressions have these values:
        | expression | value |
        | 3.deep_clone | 3 |
        | 3.to_non_mutable | 3 |

    @extension
    Scenario: An array of numbers and an array of objects are copied, and two views of one array stay so
      Given the prototype SHELF:
        """lisaac
        + bytes:NATIVE_ARRAY(INTEGER);
        + rest:NATIVE_ARRAY(INTEGER);
        + texts:FAST_ARRAY(STRING);
        - start:SHELF <-
        ( bytes := NATIVE_ARRAY(INTEGER).create 2;
          bytes.put 3 to 0;
          rest := bytes + 1;
          texts := FAST_ARRAY(STRING).create 1;
          texts.put (STRING.create_from_string "a") to 0;
          Self
        );
        """
      And the statements:
        """lisaac
        + old, new:SHELF;
        old := SHELF.clone.start;
        new := old.deep_clone;
        new.rest.put 5 to 0;
        new.texts.first.add_last 'b';
        """
      Then these expressions have these values:
        | expression | value |
        | new.bytes.item 0 | 3 |
        | new.bytes.item 1 | 5 |
        | old.bytes.item 1 | 0 |
        | new.texts.first | ab |
        | old.texts.first | a |

    @extension
    Scenario: A block's copy has its own locals, and the copy as Self
      Given the prototype TILL:
        """lisaac
        + cash:INTEGER;
        + action:{INTEGER};
        - start:TILL <- ( + calls:INTEGER; action := { calls := calls + 1; cash := cash + 10; calls + cash }; Self );
        """
      And the statements:
        """lisaac
        + old, new:TILL;
        old := TILL.clone.start;
        old.action.value;
        new := old.deep_clone;
        """
      Then these expressions have these values:
        | expression | value |
        | new.action.value | 22 |
        | new.action.value | 33 |
        | old.action.value | 22 |
        | new.cash | 30 |

    @extension
    Scenario: A method that was given new code keeps it
      Given the prototype LAMP:
        """lisaac
        + power:INTEGER := 3;
        + show <- 0.print;
        - train:LAMP <- ( show <- power.print; Self );
        """
      When I evaluate "LAMP.clone.train.deep_clone.show"
      Then it prints "3"

    Scenario: A `+` parent that nothing assigns is copied with its child
      Given the prototype CRATE:
        """lisaac
        Section Inherit
          + parent_box:BOX := BOX;
        """
      When I evaluate "+ copy:CRATE; copy := CRATE.deep_clone; copy.resize 4; copy.size.print; CRATE.size.print; BOX.size.print"
      Then it prints "400"

    @extension
    Scenario: Two blocks that share a local go on sharing its copy
      Given the prototype TILL:
        """lisaac
        + add:{};
        + total:{INTEGER};
        - start:TILL <-
        ( + cash:INTEGER;
          ( + step:INTEGER; step := 5; add := { cash := cash + step; }; );
          total := { cash };
          Self
        );
        """
      When I evaluate "+ old, new:TILL; old := TILL.clone.start; new := old.deep_clone; new.add.value; new.total.value.print; old.total.value.print"
      Then it prints "50"

    @extension
    Scenario: An object that is reached only as the Self of a block is copied
      Given the prototype METER:
        """lisaac
        + count:INTEGER;
        - ticker:{INTEGER} <- { count := count + 1; count };
        """
      And the prototype PANEL:
        """lisaac
        + tick:{INTEGER} := METER.clone.ticker;
        """
      When I evaluate "PANEL.deep_clone.tick.value.print; PANEL.tick.value.print"
      Then it prints "11"

    @extension
    Scenario: An object with no data is not copied
      Given the prototype NORTH:
        """lisaac
        - letter:CHARACTER <- 'N';
        """
      And the prototype SIGN:
        """lisaac
        + heading:NORTH;
        - point:SIGN <- ( heading := NORTH.clone; Self );
        """
      When I evaluate "(SIGN.point.deep_clone.heading = SIGN.heading).print"
      Then it prints "TRUE"

    @extension
    Scenario: The original's Expanded parts stay apart from those of its earlier clones
      Given the helper TALLY
      And the prototype SHEET:
        """lisaac
        + tally:TALLY;
        """
      When I evaluate "+ early:SHEET; early := SHEET.clone; SHEET.deep_clone; SHEET.tally.mark; early.tally.marks.print"
      Then it prints "0"

  @deep-clone-2 @extension
  Rule: A program's own slot called `deep_clone` or `to_non_mutable` may have any signature

    Scenario: A deep clone of one's own
      Given the slots:
        """lisaac
        - deep_clone depth:INTEGER :INTEGER <- depth + 1;
        """
      When I evaluate "deep_clone 2.println"
      Then it prints "3"
