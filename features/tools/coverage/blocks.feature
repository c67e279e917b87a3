Feature: Coverage of blocks
  A program that is built with `-coverage` counts its entries into each list, block, contract and method. `lisc coverage`
  calls them all blocks, and reports those that did not run.

  @coverage-block-1 @extension
  Rule: Each list, block and method is one block

    Scenario: A branch that is not taken
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - sign n:INTEGER <- (n < 0).if { "minus".print; } else { "plus".print; };
          - main <- ( sign (COMMAND_LINE.count); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then it should pass with:
        """
        blocks 5/6 (83.3%)
        decisions 0/1 (0.0%)
        conditions 0/1 (0.0%)
        from 1 run and 1 file

        Not covered:
        main.li:4:23: decision: `(n < 0)` was never TRUE
        main.li:4:34: never run: `{ "minus".print; }`

        Ran with no contract checking them:
        main.li:4:5: `sign`
        main.li:5:5: `main`
        """

    Scenario: Code inside a block that did not run is counted, and not listed again
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- (COMMAND_LINE.count = 9).if_true { (1 + 2).print; 1.to 2 do { i:INTEGER; i.print; }; };
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 2/5"
      And the output should contain "main.li:4:46: never run"
      And the output should not contain "main.li:4:48"

    Scenario: Brackets around constants, operands of = and parents
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - size:INTEGER := (3);
          - main <- ( + big:INTEGER_64; big := (1 << (40)); (big = (0)).print; (parent).is_debug_mode.print; size.print; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --summary
      Then the output should contain "blocks 7/7"

    Scenario: Blocks inside one that did not run are counted with it, unless only they are dead
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - rare <- ( 1.to 2 do { i:INTEGER; (i + 1).print; }; FALSE.if_true { 0.print; }; );
          - main <- (COMMAND_LINE.count > 5).if_true { rare; };
        """
      When I compile main.li with -coverage
      And I run ./main && lisc coverage --only blocks
      Then the output should contain "blocks 2/7 (28.5%), 1 in dead code"
      And the output should contain "never run: the slot `rare` (3 blocks)"
      And the output should contain "dead code: `{ 0.print; }`"

    Scenario: Code that is assigned to a slot
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - greet <- "hello".print;
          - main <- ( greet <- "bye".print; greet; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 2/3"
      And the output should contain "main.li:4:14: never run: the slot `greet`"

    Scenario: A deferred slot has no block
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - speak <- deferred;
          - main <- 1.print;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --summary
      Then the output should contain "blocks 1/1"

  @coverage-block-2 @extension
  Rule: Code that the compiler drops is dead code, apart from code that never ran

    Scenario: A slot that nothing calls, and a branch that a constant rules out
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - spare <- (2 > 1).print;
          - main <- FALSE.if_true { 1.print; };
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 1/4 (25.0%), 3 in dead code"
      And the output should contain "main.li:4:14: dead code: the slot `spare`"
      And the output should contain "main.li:5:27: dead code: `{ 1.print; }`"
      And the output should not contain "never run"

    Scenario: A prototype beside the main file that is never named, unless it is another program
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- 1.print;
        """
      And a file "dog.li":
        """lisaac
        Section Header + name := DOG;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - bark <- "woof".print;
        """
      And a file "other.li":
        """lisaac
        Section Header + name := OTHER;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- 2.print;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 1/2 (50.0%), 1 in dead code"
      And the output should contain "dog.li:4:13: dead code: the slot `bark`"
      And the output should not contain "other.li"

    Scenario: `--ignore-dead` takes it out of the totals
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - spare <- 2.print;
          - main <- 1.print;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --ignore-dead --fail-under 100
      Then it should pass
      And the output should contain "blocks 1/1 (100.0%), 1 excluded"
      And the output should not contain "spare"

  @coverage-block-3 @extension
  Rule: Inlining and specialisation change no count

    Scenario: One method for two receivers, and a block that is kept
      Given a file "dog.li":
        """lisaac
        Section Header + name := DOG;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - name:ABSTRACT_STRING <- "dog";
          - speak <-
          name.print;
        """
      And a file "puppy.li":
        """lisaac
        Section Header + name := PUPPY;
        Section Inherit - parent:DOG := DOG;
        """
      And a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - kept:{};
          - main <- (
            kept := {
              DOG.speak;
            };
            kept.value; kept.value; PUPPY.speak;
          );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --lcov default.info
      And I run lisc coverage --clear
      And I compile main.li with -coverage -boost
      And I run ./main > out && lisc coverage --lcov boost.info && cmp default.info boost.info
      Then it should pass
      And the file "boost.info" should contain "FNDA:3,speak"
      And the file "boost.info" should contain "DA:7,2"

  @coverage-block-4 @extension
  Rule: Counting changes no behaviour

    Scenario: Loops that are written as recursion still need no stack
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - is_reached n:INTEGER :BOOLEAN <- (n = 0) || {is_reached (n - 1)};
          - last_of n:INTEGER :INTEGER <- ( + result:INTEGER;
            (n > 0).if { result := last_of (n - 1); }.elseif {n = 0} then { result := 7; };
            (result)
          );
          - main <- ( is_reached 5000000.print; last_of 5000000.print; );
        """
      When I compile main.li with -coverage -coverage_library
      And I run ./main
      Then it prints "TRUE7"
      When I run lisc coverage main.li --lcov main.info
      Then the output should contain "decisions 2/3"
      And the file "main.info" should contain "DA:7,5000001"

    Scenario: A loop through another slot still needs no stack
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - is_reached n:INTEGER :BOOLEAN <- (n = 0) || {again n};
          - again n:INTEGER :BOOLEAN <- is_reached (n - 1);
          - main <- is_reached 5000000.print;
        """
      When I compile main.li with -coverage
      And I run ./main
      Then it prints "TRUE"

    @checks
    Scenario: A failure keeps its message and its place
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ? {(1 > 2) || {2 > 3}};
        """
      When I compile main.li with -coverage
      And I run ./main
      Then it fails with an assertion failure at "(1 > 2)"

  @coverage-block-5 @extension
  Rule: A slot that ran is marked unless a contract checked it

    @checks
    Scenario: Clauses and assertions
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - bare <- 1.print;
          - required <- [ -? {TRUE}; ] ( 2.print; );
          - ensured <- ( 3.print; ) [ +? {TRUE}; ];
          - main <- ( bare; required; ensured; ? {TRUE}; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain:
        """
        Ran with no contract checking them:
        main.li:4:5: `bare`
        """
      And the output should not contain "`required`"
      And the output should not contain "`ensured`"
      And the output should not contain "`main`"

    Scenario: A clause that the debug level turns off checks nothing
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - bare <- 1.print;
          - required <- [ -? {TRUE}; ] ( 2.print; );
          - ensured <- ( 3.print; ) [ +? {TRUE}; ];
          - main <- ( bare; required; ensured; ? {TRUE}; );
        """
      When I compile main.li with -coverage -debug 5
      And I run ./main > out && lisc coverage
      Then the output should contain "main.li:6:5: `ensured`"
      And the output should not contain "`required`"

    @checks
    Scenario: An inherited clause and an invariant
      Given a file "animal.li":
        """lisaac
        Section Header + name := ANIMAL;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - eat n:INTEGER <- [ -? {n > 0}; ] ( deferred; );
        """
      And a file "dog.li":
        """lisaac
        Section Header + name := DOG;
        Section Inherit - parent:ANIMAL := ANIMAL;
        Section Public - eat n:INTEGER <- n.print;
        """
      And a file "plant.li":
        """lisaac
        Section Header + name := PLANT;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - size:INTEGER;
          - grow <- size := size + 1;
          [ ? {size >= Old (size + 0)}; ]
        """
      And a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( DOG.eat 1; PLANT.grow; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 8/8"
      And the output should contain "`main`"
      And the output should not contain "`eat`"
      And the output should not contain "`grow`"

  @coverage-block-6 @extension
  Rule: The library is left out unless it is asked for

    Scenario: Measuring the library
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- TRUE.print;
        """
      When I compile main.li with -coverage_library
      And I run ./main > out && lisc coverage
      Then the output should contain "dead code: the slot `to_character`"
      And the output should contain "library/kernel/true.li"
      And the output should not contain "main.li"
