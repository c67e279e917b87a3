Feature: Invariants
  An **invariant** is a contract in square brackets after a prototype's last slot. It says what is true of the object
  whenever others can see it.

  @invariant-1 @manual-3.13.3 @checks
  Rule: The invariant is checked before and after each message that has an explicit receiver
    That includes `Self.name` and inherited methods, `clone` among them, but not a bare name, nor what [invariant-5]
    lists. The invariant is that of the receiver's dynamic type. No invariant is checked around `main`.

    A prototype is an object too: `ACCOUNT.create` checks the invariant of ACCOUNT itself, before any clone exists.

    Background:
      Given the prototype TANK:
        """lisaac
        + level:INTEGER;
        - add amount:INTEGER <- ( level := level + amount; );
        - dip <- ( add (-5); add 5; );
        - dip_through_self <- ( Self.add (-5); Self.add 5; );
        [ ? { level >= 0 }; ]
        """

    Scenario: Messages that keep the invariant
      When I evaluate:
        """lisaac
        TANK.add 5;
        TANK.add (-5);
        TANK.level.println;
        """
      Then it prints "0"

    Scenario: A message that breaks the invariant
      When I evaluate "TANK.add (-1)"
      Then it fails with an invariant failure at "level >= 0"

    Scenario: A message with no receiver may break it for a while
      When I evaluate:
        """lisaac
        TANK.dip;
        "whole".println;
        """
      Then it prints "whole"

    Scenario: A message to an explicit Self is checked
      When I evaluate "TANK.dip_through_self"
      Then it fails with an invariant failure at "level >= 0"

    Scenario: Each clone is checked on its own data
      When I evaluate:
        """lisaac
        + full:TANK;
        full := TANK.clone;
        full.add 5;
        full.add (-1);
        "fine".println;
        TANK.add (-1);
        """
      Then it fails with an invariant failure at "level >= 0"
      And it prints "fine"

    @checks
    Scenario: A clone is made between two checks
      Given the prototype WATCHED:
        """lisaac
        - size:INTEGER;
        [ "*".print; ]
        """
      When I evaluate "WATCHED.clone"
      Then it prints "**"

    @checks
    Scenario: A failed `-?` in an invariant is a broken invariant
      Given the prototype GAUGE:
        """lisaac
        + level:INTEGER;
        - drain <- ( level := -1; );
        [ -? {level >= 0}; ]
        """
      When I evaluate "GAUGE.drain"
      Then it fails with an invariant failure

    @checks
    Scenario: An invariant is checked like any other code
      Given the prototype GAUGE:
        """lisaac
        - drain <- ( );
        [ ? {depth >= 0}; ]
        """
      When I evaluate "GAUGE.drain"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "depth"
      But it is accepted with "1 >= 0" in place of "depth >= 0"

    @checks @extension
    Scenario: A failure that is no assertion's keeps its kind in an invariant
      Given the prototype GAUGE:
        """lisaac
        - drain <- ( );
        - is_sound:BOOLEAN <- deferred;
        [ ? {is_sound}; ]
        """
      When I evaluate "GAUGE.drain"
      Then it fails with a deferred failure

  @invariant-2 @manual-3.13.3 @checks
  Rule: The invariant surrounds the method's own contract

    Scenario: The order of all five parts
      Given the prototype TANK:
        """lisaac
        - work <- [ "require ".print; ] ( "body ".print; ) [ "ensure ".print; ];
        [ "invariant ".print; ]
        """
      When I evaluate "TANK.work"
      Then it prints "invariant require body ensure invariant "

    Scenario: An object that starts out wrong is caught before the body
      Given the prototype TANK:
        """lisaac
        + level:INTEGER := -1;
        - repair <- ( level := 0; );
        [ ? { level >= 0 }; ]
        """
      When I evaluate "TANK.repair"
      Then it fails with an invariant failure at "level >= 0"

    Scenario: An invariant may send messages to its own object
      Given the prototype TANK:
        """lisaac
        + level:INTEGER;
        - is_sound:BOOLEAN <- level >= 0;
        - leak <- ( level := level - 1; );
        [ ? { Self.is_sound }; ]
        """
      When I evaluate "TANK.leak"
      Then it fails with an invariant failure at "Self.is_sound"

    @checks @extension
    Scenario: Old in an invariant is the value before the message, at both checks
      Given the prototype GAUGE:
        """lisaac
        + level:INTEGER;
        - fill <- ( level := level + 1; );
        [ (Old level).print; level.print; ' '.print; ]
        """
      When I evaluate "GAUGE.fill; GAUGE.fill"
      Then it prints "00 01 11 12 "

    @extension
    Scenario: Old in an invariant keeps a copy of an Expanded value
      Given the helper TALLY
      And the prototype:
        """lisaac
        Section Header
          + name := BOARD;
        Section Public
          + tally:TALLY;
          - score <- tally.mark;
        [ (Old tally).marks.print; tally.marks.print; ]
        """
      When I evaluate "BOARD.score"
      Then it prints "0001"

  @invariant-3 @manual-3.13.5 @checks
  Rule: An invariant is inherited, replaced or extended like any contract

    Background:
      Given the prototype TANK:
        """lisaac
        + level:INTEGER;
        - add amount:INTEGER <- ( level := level + amount; );
        [ ? { level >= 0 }; ]
        """

    Scenario: A child with no invariant has its parent's
      Given the prototype BARREL, a child of TANK:
        """lisaac
        - drain <- add (-1);
        """
      When I evaluate "BARREL.drain"
      Then it fails with an invariant failure at "level >= 0"

    Scenario: A child's invariant replaces its parent's
      Given the prototype BARREL, a child of TANK:
        """lisaac
        - drain <- add (-1);
        [ ? { level <= 10 }; ]
        """
      When I evaluate:
        """lisaac
        BARREL.drain;
        "drained".println;
        BARREL.add 20;
        """
      Then it fails with an invariant failure at "level <= 10"
      And it prints "drained"

    Scenario: Dots keep the parent's invariant
      Given the prototype BARREL, a child of TANK:
        """lisaac
        - drain <- add (-1);
        [ ... ? { level <= 10 }; ]
        """
      When I evaluate "BARREL.drain"
      Then it fails with an invariant failure at "level >= 0"

    @checks
    Scenario: The nearest of two ancestors' invariants, whose dots may find none
      Given the prototype ELDER:
        """lisaac
        - act <- "act ".print;
        [ ...; "elder ".print; ]
        """
      And the prototype MIDDLE, a child of ELDER:
        """lisaac
        - rest <- ( );
        [ "middle ".print; ...; ]
        """
      And the prototype YOUNG, a child of MIDDLE:
        """lisaac
        - play <- ( );
        """
      When I evaluate "YOUNG.act"
      Then it prints "middle elder act middle elder "

    @checks
    Scenario: Of two parents with an invariant, the first counts
      Given the prototype SWIMMER:
        """lisaac
        - swim <- ( );
        [ "swimmer ".print; ]
        """
      And the prototype FLYER:
        """lisaac
        - fly <- "fly ".print;
        [ "flyer ".print; ]
        """
      And the prototype DUCK:
        """lisaac
        Section Inherit
          - parent_swimmer:SWIMMER := SWIMMER;
          - parent_flyer:FLYER := FLYER;
        """
      When I evaluate "DUCK.fly; '.'.print"
      Then it prints "swimmer fly swimmer ."

  @invariant-4 @manual-3.13
  Rule: With the checks off, invariants do not run

    Scenario: A broken invariant goes unnoticed
      Given the compiler options "-no_debug"
      And the prototype TANK:
        """lisaac
        + level:INTEGER;
        - leak <- ( level := level - 1; );
        [ ? { level >= 0 }; ]
        """
      When I evaluate:
        """lisaac
        TANK.leak;
        TANK.level.println;
        """
      Then it prints "-1"

    Scenario: The other statements of an invariant are dropped too
      Given the compiler options "-no_debug"
      And the prototype PUMP:
        """lisaac
        - run <- "run".print;
        [ "check ".print; ]
        """
      When I evaluate "PUMP.run"
      Then it prints "run"

  @invariant-5 @extension @checks
  Rule: No invariant is checked around a data slot or a resend, nor while an invariant runs

    Background:
      Given the prototype PUMP:
        """lisaac
        + speed:INTEGER := 3;
        - run <- "run ".print;
        [ "pump ".print; ]
        """

    Scenario: Reading a data slot
      When I evaluate "PUMP.speed.print"
      Then it prints "3"

    Scenario: A resend
      Given the prototype TURBINE, a child of PUMP:
        """lisaac
        - run <- parent_pump.run;
        """
      When I evaluate "TURBINE.run"
      Then it prints "pump run pump "

    Scenario: An invariant that sends a message to another object
      Given the prototype TANK:
        """lisaac
        - fill <- "fill ".print;
        [ PUMP.run; ]
        """
      When I evaluate "TANK.fill"
      Then it prints "run fill run "
