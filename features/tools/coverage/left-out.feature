Feature: What coverage leaves out
  Full coverage must be within reach. So the totals leave out what cannot happen, and what a comment excludes, and the
  report says how much that is.

  @coverage-possible-1 @extension
  Rule: The report asks only for evaluations that can happen

    Scenario Outline: <decision> after every input
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b:BOOLEAN, n:INTEGER) <- (<decision>).print;
          - main <- 0.to 39 do { i:INTEGER; try (i.is_odd, (i / 2).is_odd, i / 4); };
        """
      When I run lisc run main.li -coverage > out && lisc coverage --fail-under conditions=100
      Then it should pass
      And the output should contain "<conditions>"

      Examples:
        | decision                           | conditions                            |
        | a && {TRUE}                        | conditions 1/1 (100.0%), 1 impossible |
        | (a && {b}) \|\| {(! a) && {n > 4}} | conditions 3/3 (100.0%), 1 impossible |
        | (n > 5) && {3 < n}                 | conditions 1/1 (100.0%), 1 impossible |
        | (n = 1) && {n = 2}                 | decisions 0/0, 1 fixed                |

    Scenario: Of the vectors that would do, a possible one is named
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b:BOOLEAN) <- (a && {FALSE || {b}}).print;
          - main <- try (COMMAND_LINE.count = 2, COMMAND_LINE.count = 2);
        """
      When I run lisc run main.li -coverage > out && lisc coverage
      Then the output should contain "`a` needs (T F T) = T to pair with (F - -) = F"

    Scenario: A call that was seen to answer differently is not taken for one condition
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - is_on:BOOLEAN;
          - flip:BOOLEAN <- is_on := ! is_on;
          - main <- (flip && {flip}).print;
        """
      When I run lisc run main.li -coverage > out && lisc coverage
      Then the output should contain "`flip` needs (T T) = T to pair with (T F) = F"

  @coverage-ignore-1 @extension
  Rule: `// coverage: ignore` excludes the block or the slot of its line, and the test that leads to that block

    Scenario: A branch and a slot
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          // coverage: ignore only for the debugger
          - dump <- [ -? {TRUE}; ] ( "dump".print; );
          - main <-
          ( (COMMAND_LINE.count < 9).if {
              (COMMAND_LINE.count > 1).if_true { 1.print; };
            } else { // coverage: ignore
              2.print;
            };
          );
        """
      When I run lisc run main.li -coverage && lisc coverage --lcov main.info
      Then the output should contain:
        """
        blocks 4/5 (80.0%), 4 excluded
        decisions 0/1 (0.0%), 1 excluded
        """
      And the output should contain "`(COMMAND_LINE.count > 1)` was never TRUE"
      And the output should contain:
        """
        Excluded:
        main.li:4:3: the slot `dump`
        main.li:9:14: `{ // coverage: ignore 2.print; }`
        """
      And the file "main.info" should not contain "DA:10,"

    Scenario: A comment where no block starts
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Public
          - main <-
          ( 1.print;
            2.print; // coverage: ignore
          );
        """
      When I run lisc run main.li -coverage && lisc coverage
      Then the output should contain "main.li:5:14: nothing, since no block starts here"
