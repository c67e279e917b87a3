Feature: Coverage of decisions and conditions
  A decision is covered once it has been both TRUE and FALSE. A condition is covered once a pair of evaluations shows that
  it alone changes its decision's outcome (MC/DC). A vector has the conditions in order, and a dash for one that was skipped.

  @coverage-decision-1 @extension
  Rule: A decision needs both outcomes, even with no else

    Scenario: Every block runs, but the test is never FALSE
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - warn n:INTEGER <- (n > 0).if_true { n.print; };
          - main <- warn 1;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain:
        """
        blocks 4/4 (100.0%)
        decisions 0/1 (0.0%)
        """
      And the output should contain "main.li:4:23: decision: `(n > 0)` was never FALSE"

    Scenario: Conditionals
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try n:INTEGER <- (
            (n = 1).if { 1.print; }.elseif {n = 2} then { 2.print; } else { 3.print; };
            (n = 4).if_false { 4.print; };
            if (n = 1) then { 5.print; };
            { 6.print; }.if (n = 1);
          );
          - main <- ( try 1; try 2; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "decisions 3/5"
      And the output should contain "main.li:5:37: decision: `n = 2` was never FALSE"
      And the output should contain "main.li:6:5: decision: `(n = 4)` was never TRUE"

    Scenario: Loops
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( + i:INTEGER;
            {i < 2}.while_do { i := i + 1; };
            {i = 2}.until_do { i := i + 1; };
            { i := i + 1; }.do_while {i < 9};
            { i := i + 1; }.do_until {i > 0};
            ARRAY(INTEGER).create 1 to 2.foreach { item:INTEGER; item.print; } while { item:INTEGER; item = 0 };
          );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "decisions 2/5"
      And the output should contain "`i = 2` was never FALSE"
      And the output should contain "`i > 0` was never FALSE"
      And the output should contain "`item = 0` was never FALSE"

    Scenario: Cases
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try n:INTEGER <- ( n.when 1 then { 1.print; }.when 1 to 2 then { 2.print; }.when 3 or 4 then { 3.print; }; );
          - main <- ( try 1; try 2; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "decisions 1/3"
      And the output should contain "`when 1 to 2` was never FALSE"
      And the output should contain "`when 3 or 4` was never TRUE"

    Scenario: A decision that is never finished
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - stop:BOOLEAN <- ( die_with_code 0; TRUE );
          - main <- stop.if_true { 1.print; };
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "main.li:5:13: decision: `stop` was never evaluated"

    Scenario: Logic that is only stored is a decision too; an assertion and a bitwise operation are not
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( + is_small:BOOLEAN; + n:INTEGER;
            is_small := (n >= 0) & (n < 10);
            ? {is_small && {n = 0}};
            (n & 1).print;
          );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain:
        """
        decisions 0/1 (0.0%)
        conditions 0/2 (0.0%)
        """

  @coverage-decision-2 @extension
  Rule: A condition needs a pair of evaluations in which it alone changes the outcome

    Scenario: Four evaluations cover three conditions
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- ((a && {b}) || {c}).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, FALSE); try (FALSE, TRUE, FALSE); try (TRUE, FALSE, FALSE); try (TRUE, FALSE, TRUE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --pairs
      Then the output should contain "conditions 3/3"
      And the output should contain:
        """
        Pairs:
        main.li:4:32: `a`: (T T -) = T and (F - F) = F
        main.li:4:38: `b`: (T T -) = T and (T F F) = F
        main.li:4:46: `c`: (T F T) = T and (T F F) = F
        """

    Scenario: The vector that is missing is shown
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- ((a && {b}) || {c}).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, FALSE); try (FALSE, TRUE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain:
        """
        decisions 1/1 (100.0%)
        conditions 1/3 (33.3%)
        """
      And the output should contain:
        """
        main.li:4:38: condition: `b` needs (T F F) = F to pair with (T T -) = T
        main.li:4:46: condition: `c` needs (F - T) = T to pair with (F - F) = F
        """

    Scenario: A condition that was always skipped needs two vectors
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a || {b}).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, TRUE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "`b` needs (F T) = T and (F F) = F"

    Scenario: Without a short circuit, two conditions that change together show nothing
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a & b).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, TRUE); try (FALSE, FALSE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "conditions 0/2"
      And the output should contain "`a` needs (F T) = F to pair with (T T) = T"

    Scenario: With a short circuit, the same values cover the first
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a && {b}).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, TRUE); try (FALSE, FALSE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "conditions 1/2"
      And the output should contain "`b` needs (T F) = F to pair with (T T) = T"

    Scenario: A negation belongs to the decision, not to the condition
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (! (a | (! b))).if_true { 1.print; };
          - main <- ( try (FALSE, TRUE, TRUE); try (TRUE, TRUE, TRUE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --pairs
      Then the output should contain "`a`: (T T) = F and (F T) = T"
      And the output should contain "`b` needs (F F) = F to pair with (F T) = T"

    Scenario: Implication, and logic between two blocks
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a ->> {{b} || {c}}).if_true { 1.print; };
          - main <- ( try (FALSE, FALSE, FALSE); try (TRUE, FALSE, FALSE); try (TRUE, TRUE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --pairs
      Then the output should contain "conditions 2/3"
      And the output should contain "`a`: (T F F) = F and (F - -) = T"
      And the output should contain "`c` needs (T F T) = T"

    Scenario: A single condition is covered with its decision
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, TRUE); try (FALSE, FALSE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --pairs
      Then the output should contain "conditions 1/1"
      And the output should contain "`a`: (T) = T and (F) = F"

    Scenario: Recursion in the middle of a decision does not mix evaluations
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - climbs n:INTEGER :BOOLEAN <- (n > 0) && {! climbs (n - 1)} && {n < 9};
          - main <- climbs 2.print;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --pairs
      Then the output should contain "conditions 2/3"
      And the output should contain "`n > 0`: (T F T) = T and (F - -) = F"
      And the output should contain "`climbs (n - 1)`: (T T -) = F and (T F T) = T"
      And the output should contain "`n < 9` needs (T F F) = F"
