Feature: Prototypes of one name
  A large project may have two files of one name, such as north/gate.li and south/gate.li. They are two prototypes.
  What GATE means depends on the file that says it, and a folder before the name chooses one of them.

  @namesake-1 @reference
  Rule: A name means the file that is nearest to the one that uses it
    The nearest file is the one in the same folder, or else the one whose path has the most leading folders in common.

    Background:
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/*"; path "south/*"; );
        """
      And a file "north/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north".print;
        """
      And a file "south/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south".print;
        """

    Scenario: Each folder uses its own
      Given a file "north/watch.li":
        """lisaac
        Section Header
          + name := WATCH;
        Section Public
          - open <- GATE.speak;
        """
      And a file "south/guard.li":
        """lisaac
        Section Header
          + name := GUARD;
        Section Public
          - open <- GATE.speak;
        """
      When I evaluate "WATCH.open; GUARD.open"
      Then it prints "northsouth"

    Scenario: A file in a subfolder uses that of the folder above
      Given a file "south/tower/guard.li":
        """lisaac
        Section Header
          + name := GUARD;
        Section Public
          - open <- GATE.speak;
        """
      When I evaluate "GUARD.open"
      Then it prints "south"

    Scenario: A parent is the nearest too
      Given a file "south/door.li":
        """lisaac
        Section Header
          + name := DOOR;
        Section Inherit
          - parent:GATE := GATE;
        Section Public
          - open <- speak;
        """
      When I evaluate "DOOR.open"
      Then it prints "south"

    @extension
    Scenario: The main file's namesake does not reach into a folder that has its own
      Given a file "gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "main".print;
        """
      And a file "south/guard.li":
        """lisaac
        Section Header
          + name := GUARD;
        Section Public
          - open <- GATE.speak;
        """
      When I evaluate "GATE.speak; GUARD.open"
      Then it prints "mainsouth"

  @namesake-2 @reference
  Rule: Of files that are equally near, the first on the path is taken, with a warning

    Background:
      Given a file "north/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north".print;
        """
      And a file "south/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south".print;
        """

    Scenario: Two folders beside the main file
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/"; path "south/"; );
        """
      When I evaluate "GATE.speak"
      Then it is accepted with the warning AMBIGUOUS_PROTOTYPE
      And it prints "north"

    @extension
    Scenario: The order of the path counts, not that of the alphabet
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "south/"; path "north/"; );
        """
      When I evaluate "GATE.speak"
      Then it is accepted with the warning AMBIGUOUS_PROTOTYPE
      And it prints "south"

    @extension
    Scenario: The warning lists the candidates
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/*"; path "south/*"; );
        """
      And the prototype WALK:
        """lisaac
        - main <- GATE.speak;
        """
      When I compile walk.li
      Then it is accepted with the warning AMBIGUOUS_PROTOTYPE at "GATE.speak"
      And the standard error contains "NORTH.GATE (north/gate.li), SOUTH.GATE (south/gate.li)"

    Scenario: A folder that is on the path twice is no rival to itself
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/"; path "./north/*"; );
        """
      When I evaluate "GATE.speak"
      Then it prints "north"
      And the output should not contain "AMBIGUOUS"

  @namesake-3 @reference
  Rule: `FOLDER.NAME` is the prototype in a folder of that name

    Background:
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/*"; path "south/*"; );
        """
      And a file "north/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north".print;
        """
      And a file "south/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south".print;
        """

    Scenario: As a value and as a type
      When I evaluate:
        """lisaac
        + back:SOUTH.GATE;
        back := SOUTH.GATE;
        NORTH.GATE.speak; back.speak;
        """
      Then it prints "northsouth"

    Scenario: Several folders
      Given a file "north/inner/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "n".print;
        """
      And a file "south/inner/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "s".print;
        """
      When I evaluate "SOUTH.INNER.GATE.speak"
      Then it prints "s"

    Scenario: A qualified and a plain name of one file are one prototype
      Given a file "south/guard.li":
        """lisaac
        Section Header
          + name := GUARD;
        Section Public
          - post:GATE := GATE;
        """
      When I evaluate "(GUARD.post = SOUTH.GATE).print"
      Then it prints "TRUE"

    Scenario: Each is a type argument of its own
      Given the prototype POST(E):
        """lisaac
        - call <- E.speak;
        """
      When I evaluate "POST(SOUTH.GATE).call; POST(NORTH.GATE).call"
      Then it prints "southnorth"

    Scenario: A prototype inherits from its namesake
      Given a file "south/new/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Inherit
          - parent:NORTH.GATE := NORTH.GATE;
        Section Public
          - shout <- ( speak; "!".print; );
        """
      When I evaluate "NEW.GATE.shout"
      Then it prints "north!"

    Scenario: The two are different types
      When I evaluate:
        """lisaac
        + back:SOUTH.GATE;
        back := NORTH.GATE;
        back.speak;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "back := NORTH.GATE"

    Scenario: A folder that does not hold the file
      When I evaluate "EAST.GATE.speak"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "EAST.GATE"
      But it is accepted with "NORTH.GATE" in place of "EAST.GATE"

    @extension
    Scenario: As a type argument in square brackets
      When I evaluate "+ gates:FAST_ARRAY[SOUTH.GATE]; gates := FAST_ARRAY[SOUTH.GATE].create 0; gates.add_last (SOUTH.GATE); gates.first.speak"
      Then it prints "south"

    @extension
    Scenario Outline: After a folder, <name> is the name of a file
      Given the prototype POST(E):
        """lisaac
        - call <- (NORTH.<name> = NULL).print;
        """
      When I evaluate "POST(MAIN).call"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "NORTH.<name>"
      But it is accepted with "NORTH.GATE =" in place of "NORTH.<name> ="

      Examples:
        | name |
        | TRUE |
        | E |

  @namesake-4 @reference
  Rule: In `FOLDER...NAME` the dots stand for any folders between the two

    Scenario: A file two folders down
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "./*"; );
        """
      And a file "north/a/b/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north".print;
        """
      And a file "south/a/b/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south".print;
        """
      When I evaluate "SOUTH...GATE.speak"
      Then it prints "south"

    Scenario: Dots between each two of three names
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "./*"; );
        """
      And a file "north/a/wall/b/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north wall".print;
        """
      And a file "south/a/fence/b/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south fence".print;
        """
      And a file "south/a/wall/b/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south wall".print;
        """
      When I evaluate "SOUTH...WALL...GATE.speak"
      Then it prints "south wall"

    Scenario: No folder between
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "north/*"; path "south/*"; );
        """
      And a file "north/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "north".print;
        """
      And a file "south/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - speak <- "south".print;
        """
      When I evaluate "SOUTH...GATE.speak"
      Then it prints "south"

    Scenario: The library's prototype, where the program has one of its name
      Given the prototype LINKED_LIST:
        """lisaac
        - title <- "mine".print;
        """
      When I evaluate "LINKED_LIST.title; STANDARD...LINKED_LIST(INTEGER).create.count.print"
      Then it prints "mine0"
