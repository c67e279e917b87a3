Feature: Features together
  The earlier chapters take the features one at a time. Here they meet, where an implementation that gets each right
  may still go wrong.

  @combine-1 @manual-3.3.2 @manual-3.11
  Rule: A block keeps the meaning of a resend and of Self wherever it is evaluated

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "silence";
        - speak <- sound.println;
        - each visit:{INTEGER;} <- 1.to 2 do visit;
        """

    Scenario: A resend in a block that another object evaluates
      Given the prototype RUNNER:
        """lisaac
        - sound:STRING_CONSTANT <- "runner";
        - perform action:{} <- action.value;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- RUNNER.perform { parent_animal.speak; };
        """
      When I evaluate "DOG.speak"
      Then it prints "woof"

    Scenario: A resend in a stored block
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- "unused".println;
        - later:{} <- { parent_animal.speak; };
        """
      And the slots:
        """lisaac
        + action:{};
        """
      When I evaluate:
        """lisaac
        action := DOG.later;
        action.value;
        """
      Then it prints "woof"

    Scenario: A resend that wraps its block argument
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - each visit:{INTEGER;} <- parent_animal.each { n:INTEGER; visit.value (n * 10); };
        """
      When I evaluate "DOG.each { n:INTEGER; n.print; }"
      Then it prints "1020"

    Scenario: A block that assigns a local, given to a method that is chosen at run time
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - each visit:{INTEGER;} <- visit.value 100;
        """
      When I evaluate:
        """lisaac
        + pet:ANIMAL;
        + sum:INTEGER;
        pet := ANIMAL;
        1.to 2 do { i:INTEGER; pet.each { n:INTEGER; sum := sum + n; }; pet := DOG; };
        sum.println;
        """
      Then it prints "103"

    Scenario: A resend in a replaced body
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- "untrained".println;
        - train <- ( speak <- parent_animal.speak; );
        """
      When I evaluate:
        """lisaac
        DOG.speak;
        DOG.train;
        DOG.speak;
        """
      Then it prints:
        """
        untrained
        woof
        """

  @combine-2 @manual-3.3.2 @manual-3.7.3
  Rule: Recursion and dynamic binding work together

    Scenario: Evaluating a tree of several kinds of node
      Given the prototype NODE:
        """lisaac
        + number:INTEGER;
        - leaf new:INTEGER :NODE <- clone.set new;
        - set new:INTEGER :NODE <- ( number := new; Self );
        - total:INTEGER <- number;
        """
      And the prototype SUM, a child of NODE:
        """lisaac
        + left:NODE;
        + right:NODE;
        - of a:NODE and b:NODE :NODE <- clone.join a and b;
        - join a:NODE and b:NODE :NODE <- ( left := a; right := b; Self );
        - total:INTEGER <- left.total + right.total;
        """
      Then these expressions have these values:
        | expression                                                              | value |
        | SUM.of (NODE.leaf 1) and (SUM.of (NODE.leaf 2) and (NODE.leaf 4)).total | 7     |

    Scenario: A last call to another receiver of the same prototype
      Given the prototype LINK:
        """lisaac
        + next:LINK;
        + number:INTEGER;
        - set new:INTEGER before rest:LINK :LINK <- ( number := new; next := rest; Self );
        - each visit:{INTEGER;} <-
        (
          visit.value number;
          (next != NULL).if { next.each visit; };
        );
        """
      When I evaluate "LINK.clone.set 1 before (LINK.clone.set 2 before NULL).each { n:INTEGER; n.print; }"
      Then it prints "12"

    Scenario: A method that ends by calling itself, and is replaced on the way
      Given the slots:
        """lisaac
        - count_down n:INTEGER <-
        (
          n.print;
          (n = 2).if { stop; };
          (n > 0).if { count_down (n - 1); };
        );
        - stop <- ( count_down <- "!".print; );
        """
      When I evaluate "count_down 3"
      Then it prints "32!"

    Scenario: Several results from a method that is chosen at run time
      Given the prototype SHAPE:
        """lisaac
        - size:(INTEGER, INTEGER) <- (0, 0);
        """
      And the prototype DOOR, a child of SHAPE:
        """lisaac
        - size:(INTEGER, INTEGER) <- (1, 2);
        """
      And the slots:
        """lisaac
        - show shape:SHAPE <-
        ( + width, height:INTEGER;
          (width, height) := shape.size;
          width.print;
          height.print;
        );
        """
      When I evaluate:
        """lisaac
        show DOOR;
        show SHAPE;
        """
      Then it prints "1200"

    Scenario: An operator that is chosen at run time
      Given the prototype SHAPE:
        """lisaac
        - Self:SELF '*' Left 90 factor:INTEGER :INTEGER <- 0;
        """
      And the prototype DOOR, a child of SHAPE:
        """lisaac
        - Self:SELF '*' Left 90 factor:INTEGER :INTEGER <- 2 * factor;
        """
      And the slots:
        """lisaac
        - scaled shape:SHAPE :INTEGER <- shape * 3 + 1;
        """
      Then these expressions have these values:
        | expression   | value |
        | scaled DOOR  | 7     |
        | scaled SHAPE | 1     |

  @combine-3 @manual-3.4.1 @manual-3.6.4
  Rule: A type argument may be any type, and keeps its nature

    Background:
      Given the prototype BOX(E):
        """lisaac
        + item:E;
        - put new:E <- ( item := new; );
        """
      And the prototype Expanded POINT:
        """lisaac
        + x:INTEGER;
        - move distance:INTEGER <- ( x := x + distance; );
        """

    Scenario: An Expanded argument is copied in
      When I evaluate:
        """lisaac
        + point:POINT;
        point.move 1;
        BOX(POINT).put point;
        point.move 1;
        BOX(POINT).item.x.println;
        """
      Then it prints "1"

    Scenario: Cloning a generic object copies its Expanded item
      When I evaluate:
        """lisaac
        + box:BOX(POINT);
        box := BOX(POINT).clone;
        box.item.move 3;
        box.item.x.print;
        BOX(POINT).item.x.print;
        """
      Then it prints "30"

    Scenario: An Expanded generic prototype
      Given the prototype Expanded CELL(E):
        """lisaac
        + item:E;
        - put new:E <- ( item := new; );
        """
      When I evaluate:
        """lisaac
        + one, two:CELL(CHARACTER);
        one.put 'a';
        two := one;
        one.put 'b';
        one.item.print;
        two.item.print;
        """
      Then it prints "ba"

    Scenario: A block type as an argument
      When I evaluate:
        """lisaac
        BOX({INTEGER}).put { 42 };
        BOX({INTEGER}).item.value.println;
        """
      Then it prints "42"

    Scenario: A sized integer as an argument
      When I evaluate:
        """lisaac
        BOX(UINTEGER_8).put 255;
        (BOX(UINTEGER_8).item + 1).println;
        """
      Then it prints "0"

    Scenario: Each generic instance has its own static locals
      Given the prototype TALLY(E):
        """lisaac
        - next:INTEGER <- ( - count:INTEGER; count := count + 1; count );
        """
      When I evaluate:
        """lisaac
        TALLY(INTEGER).next.print;
        TALLY(INTEGER).next.print;
        TALLY(BOOLEAN).next.print;
        """
      Then it prints "121"

    Scenario: Each generic instance has its own replaced code
      Given the prototype BELL(E):
        """lisaac
        - ring <- "ding".print;
        - crack <- ( ring <- "clunk".print; );
        """
      When I evaluate:
        """lisaac
        BELL(INTEGER).crack;
        BELL(INTEGER).ring;
        BELL(BOOLEAN).ring;
        """
      Then it prints "clunkding"

    Scenario: A conversion on the way into a generic object
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
        Section Public
          - to_integer:INTEGER <- 250;
        """
      Then these expressions have these values:
        | expression                                | value |
        | BOX(INTEGER).put PRICE; BOX(INTEGER).item | 250   |

    Scenario: Expanded values among several results
      Given the slots:
        """lisaac
        - ends:(POINT, POINT) <-
        ( + point:POINT;
          point.move 1;
          point, point.move 1;
          point
        );
        """
      When I evaluate:
        """lisaac
        + start, stop:POINT;
        (start, stop) := ends;
        start.x.print;
        stop.x.print;
        """
      Then it prints "12"

    @extension
    Scenario: A closure keeps an Expanded local
      Given the slots:
        """lisaac
        - walker:{INTEGER} <- ( + point:POINT; { point.move 2; point.x } );
        """
      When I evaluate:
        """lisaac
        + walk:{INTEGER};
        walk := walker;
        walk.value.print;
        walk.value.print;
        """
      Then it prints "24"

  @combine-4 @manual-3.3.2 @manual-3.13.5 @checks
  Rule: Contracts follow the slot that lookup finds

    Background:
      Given the prototype GATE:
        """lisaac
        - admit age:INTEGER <- ( age.print; );
        """
      And the prototype BAR, a child of GATE:
        """lisaac
        - admit age:INTEGER <- [ -? { age >= 18 }; ] ( age.print; );
        """

    Scenario: The contract of a parent that was assigned at run time
      Given the prototype DOOR:
        """lisaac
        Section Inherit
          + policy:GATE := GATE;
        Section Public
          - tighten <- ( policy := BAR; );
        """
      When I evaluate:
        """lisaac
        DOOR.admit 5;
        DOOR.tighten;
        DOOR.admit 6;
        """
      Then it fails with a require failure at "age >= 18"
      And it prints "5"

    Scenario: The contract of the dynamic type
      Given the slots:
        """lisaac
        - try gate:GATE <- gate.admit 5;
        """
      When I evaluate:
        """lisaac
        try GATE;
        try BAR;
        """
      Then it fails with a require failure at "age >= 18"
      And it prints "5"

    Scenario: A resend checks the parent's contract
      Given the prototype CLUB, a child of BAR:
        """lisaac
        - admit age:INTEGER <-
        [ -? { age >= 0 }; ]
        ( "club ".print; parent_bar.admit age; );
        """
      When I evaluate "CLUB.admit 5"
      Then it fails with a require failure at "age >= 18"
      And it prints "club "

    Scenario: An inherited contract asks the child's slots
      Given the prototype LIFT:
        """lisaac
        - limit:INTEGER <- 10;
        - load people:INTEGER <- [ -? { people <= limit }; ] ( people.print; );
        """
      And the prototype SMALL_LIFT, a child of LIFT:
        """lisaac
        - limit:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        LIFT.load 5;
        SMALL_LIFT.load 5;
        """
      Then it fails with a require failure at "people <= limit"
      And it prints "5"

    Scenario: A contract in a generic prototype
      Given the prototype RANGE(E):
        """lisaac
        - from low:E to high:E <- [ -? { low <= high }; ] ( low.print; high.print; );
        """
      When I evaluate:
        """lisaac
        RANGE(INTEGER).from 1 to 2;
        RANGE(CHARACTER).from 'z' to 'a';
        """
      Then it fails with a require failure at "low <= high"
      And it prints "12"

  @combine-5 @manual-3.3.2
  Rule: Parents that change keep the rules of lookup

    Background:
      Given the prototype LIGHT:
        """lisaac
        - colour:STRING_CONSTANT <- "off";
        """
      And the prototype RED, a child of LIGHT:
        """lisaac
        - colour:STRING_CONSTANT <- "red";
        """

    Scenario: Two parent slots change apart
      Given the prototype SOUND:
        """lisaac
        - noise:STRING_CONSTANT <- "quiet";
        """
      And the prototype SIREN, a child of SOUND:
        """lisaac
        - noise:STRING_CONSTANT <- "wail";
        """
      And the prototype ALARM:
        """lisaac
        Section Inherit
          + light:LIGHT := LIGHT;
          + sound:SOUND := SOUND;
        Section Public
          - flash <- ( light := RED; );
          - howl <- ( sound := SIREN; );
          - state <- ( colour.print; ' '.print; noise.println; );
        """
      When I evaluate:
        """lisaac
        ALARM.howl;
        ALARM.state;
        ALARM.flash;
        ALARM.state;
        """
      Then it prints:
        """
        off wail
        red wail
        """

    Scenario: The parent of a parent changes
      Given the prototype LAMP:
        """lisaac
        Section Inherit
          + light:LIGHT := LIGHT;
        Section Public
          - flash <- ( light := RED; );
        """
      And the prototype ROOM:
        """lisaac
        Section Inherit
          + lamp:LAMP := LAMP;
        Section Public
          - refit new:LAMP <- ( lamp := new; );
        """
      When I evaluate:
        """lisaac
        + spare:LAMP;
        spare := LAMP.clone;
        ROOM.refit spare;
        spare.flash;
        ROOM.colour.print;
        LAMP.colour.print;
        """
      Then it prints "redoff"

    Scenario: A parent changes inside a loop
      Given the prototype LAMP:
        """lisaac
        Section Inherit
          + light:LIGHT := LIGHT;
        Section Public
          - blink <- 1.to 2 do { i:INTEGER; colour.println; light := RED; };
        """
      When I evaluate "LAMP.blink"
      Then it prints:
        """
        off
        red
        """

    Scenario: The type of an object does not follow its current parent
      Given the prototype LAMP:
        """lisaac
        Section Inherit
          + light:LIGHT := LIGHT;
        Section Public
          - flash <- ( light := RED; );
        """
      When I evaluate:
        """lisaac
        + light:LIGHT;
        + red:RED;
        LAMP.flash;
        light := LAMP;
        red ?= light;
        (red = NULL).print;
        """
      Then it prints "TRUE"
