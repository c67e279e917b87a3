Feature: Punctuation
  A semicolon ends each slot and separates statements. Brackets come in pairs.

  @grammar-1 @manual-3.2.2
  Rule: Text that does not follow the grammar is rejected

    Scenario: An assignment with no value
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := ;
        count.println;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "count := ;"

    Scenario: Two semicolons in a row
      When I evaluate:
        """lisaac
        1.print;; 2.print;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at ";;"

    Scenario: A dot with no message
      When I evaluate '"text".;'
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at '"text".;'

    Scenario: A brace closed by a parenthesis
      When I evaluate "TRUE.if { 1.println; );"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "1.println; )"

    Scenario: A slot without its sign
      Given the slots:
        """lisaac
        greet <- "hello".println;
        """
      When I evaluate "greet"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "greet <-"

    Scenario: A local with a first value
      When I evaluate:
        """lisaac
        + count:INTEGER := 3;
        count.println;
        """
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "count:INTEGER := 3"

    Scenario: An argument without a type
      Given the slots:
        """lisaac
        - show number <- number.println;
        """
      When I evaluate "show 1"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "show number"

    Scenario: A slot that is never used must still be well formed
      Given the slots:
        """lisaac
        - unused <- ( "text".; );
        """
      When I evaluate '"hello".println'
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "unused"

  @grammar-2 @reference @quirk
  Rule: A semicolon that is missing where nothing else could stand is supplied, with a warning

    Scenario: No semicolon at the end of the file
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- ( "hello".println; )
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "hello"

    Scenario: No semicolon before a section
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is accepted with the warning MISSING_SEMICOLON
      And it prints "hello"
