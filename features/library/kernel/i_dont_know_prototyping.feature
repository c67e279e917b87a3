Feature: I_DONT_KNOW_PROTOTYPING
  OBJECT inserts this prototype, whose slots let conditionals and loops be written with the keyword first, as in other
  languages.

  @keyword-control-1 @library-I_DONT_KNOW_PROTOTYPING
  Rule: `if … then` evaluates its block if the condition holds, and answers the condition

    Scenario: The keyword first, with one block
      When I evaluate:
        """lisaac
        if (1 < 2) then { 1.print; };
        if (2 < 1) then { 2.print; };
        """
      Then it prints "1"

    Scenario: The keyword first, with an else block
      When I evaluate:
        """lisaac
        if (1 < 2) then { 1.print; } else { 2.print; };
        if (2 < 1) then { 3.print; } else { 4.print; };
        """
      Then it prints "14"

    Scenario: The keyword first, in a chain
      When I evaluate "if (2 < 1) then { 1.print; }.elseif { TRUE } then { 2.print; }"
      Then it prints "2"

  @keyword-control-2 @library-I_DONT_KNOW_PROTOTYPING
  Rule: `while … do`, `do … while` and `repeat … until` are the loops of BLOCK with the keyword first

    Scenario: A while loop with the keyword first
      When I evaluate:
        """lisaac
        + i:INTEGER;
        while { i < 3 } do { i.print; i := i + 1; };
        """
      Then it prints "012"

    Scenario: A do loop with the keyword first
      When I evaluate:
        """lisaac
        + i:INTEGER;
        do { i.print; i := i + 1; } while { i < 0 };
        """
      Then it prints "0"

    Scenario: A repeat loop with the keyword first
      When I evaluate:
        """lisaac
        + i:INTEGER;
        repeat { i.print; i := i + 1; } until { i = 2 };
        """
      Then it prints "01"

  @keyword-control-3 @library-I_DONT_KNOW_PROTOTYPING
  Rule: `printf` prints its text as it is

    Scenario: A percent sign is not a format
      When I evaluate 'printf "100%d"'
      Then it prints "100%d"
