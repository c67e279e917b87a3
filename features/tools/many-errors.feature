Feature: Messages on large programs
  One mistake may show in hundreds of places. A build reports it once, and lists the mistakes as they stand in the
  files.

  @many-errors-1 @extension
  Rule: Errors come in the order of the source

    Scenario: Methods that are called in the other order
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - early <- 1.fly;
          - late <- 2.swim;
          - main <- ( late; early; );
        """
      When I run lisc main.li 2>&1 | grep -o "^main.li:[0-9]*"
      Then it prints:
        """
        main.li:6
        main.li:7
        """

  @many-errors-2 @extension
  Rule: A missing prototype or slot is reported at its first use, with a list of the others

    Scenario: A prototype that two files use
      Given a file "pen.li":
        """lisaac
        Section Header
          + name := PEN;
        Section Public
          - ink <- GHOST.print;
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( + a:GHOST; + b:GHOST; PEN.ink; );
        """
      When I run lisc main.li 2>&1 | grep -c "error\["
      Then it prints "1"
      When I run lisc main.li
      Then the standard error contains "note: the same at main.li:6:30, pen.li:4:12"

    Scenario: A slot that is used five times
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( fly; fly; fly; fly; fly; );
        """
      When I run lisc main.li 2>&1 | grep -c "error\["
      Then it prints "1"
      When I run lisc main.li
      Then the standard error contains "and 1 more place"

    Scenario: The slot of a conversion that is needed twice
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
          - export := INTEGER;
        Section Public
          - main <- ( + a, b:INTEGER; a := MAIN; b := MAIN; );
        """
      When I run lisc main.li 2>&1 | grep -c "error\["
      Then it prints "1"
      When I run lisc main.li
      Then the standard error contains "note: the same at main.li:5:47"

  @many-errors-3 @extension
  Rule: A type that did not resolve causes no further error

    Scenario: A collection of it
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <-
          ( + ghosts:ARRAY(GHOST);
            + numbers:ARRAY(INTEGER);
            numbers := ghosts;
            ghosts.first.haunt;
          );
        """
      When I run lisc main.li 2>&1 | grep -c "error\["
      Then it prints "1"

    Scenario: A prototype whose parent it is
      Given a file "cat.li":
        """lisaac
        Section Header
          + name := CAT;
        Section Inherit
          - parent:GHOST := GHOST;
        Section Public
          - purr;
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( + pet:OBJECT; pet := CAT; CAT.haunt; );
        """
      When I run lisc main.li 2>&1 | grep -c "error\["
      Then it prints "1"
