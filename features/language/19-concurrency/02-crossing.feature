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

  @deep-clone-2 @extension
  Rule: A program's own slot called `deep_clone` or `to_non_mutable` may have any signature

    Scenario: A deep clone of one's own
      Given the slots:
        """lisaac
        - deep_clone depth:INTEGER :INTEGER <- depth + 1;
        """
      When I evaluate "deep_clone 2.println"
      Then it prints "3"
