Feature: Lists of any length
  A list such as `(2, 3, 5)` normally fills as many variables as it has values. Where a FIXED_ARRAY is wanted, the whole
  list becomes one array instead, so a method can take any number of arguments.

  Background:
    Given the slots:
      """lisaac
      - show numbers:FIXED_ARRAY(INTEGER) <-
      (
        numbers.lower.to (numbers.upper) do { index:INTEGER; numbers.item index.print; };
        '.'.print;
      );
      """

  @unsupported-3 @manual-3.7.4
  Rule: An argument of type FIXED_ARRAY(E) takes a list of any number of values of type E

    Scenario: Lists of four, two and one
      When I evaluate "show (1, 2, 3, 4); show (5, 6); show (7)"
      Then it prints "1234.56.7."

    Scenario: The classic spelling
      Given the slots:
        """lisaac
        - size letters:FIXED_ARRAY[CHARACTER] :INTEGER <- letters.count;
        """
      When I evaluate "size ('a', 'b', 'c').println"
      Then it prints "3"

    Scenario: A value of another type
      When I evaluate "show (1, \"two\")"
      Then it is rejected with the semantic error TYPE_MISMATCH at "two"
      But it is accepted with "2" in place of "\"two\""

    @extension
    Scenario: A program's own FIXED_ARRAY takes no list
      Given the prototype FIXED_ARRAY(E):
        """lisaac
        - lower:INTEGER <- 1;
        - upper:INTEGER <- 0;
        - item index:INTEGER :E <- ( + none:E; none );
        """
      When I evaluate "show (1, 2)"
      Then it is rejected with the semantic error VALUE_COUNT at "show (1, 2)"
      But it is accepted with "show (FIXED_ARRAY(INTEGER))" in place of "show (1, 2)"

  @any-length-1 @manual-3.4.4
  Rule: A variable of type FIXED_ARRAY(E) is assigned a list of any length, and the array never changes

    Scenario: Two lists in turn
      When I evaluate "+ numbers:FIXED_ARRAY(INTEGER); numbers := (0, 1); show numbers; numbers := (0, 1, 2, 3); show numbers"
      Then it prints "01.0123."

    Scenario: It has no slot that stores
      When I evaluate "+ numbers:FIXED_ARRAY(INTEGER); numbers := (0, 1); numbers.put 5 to 0"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "put"
      But it is accepted with "numbers.item 0" in place of "numbers.put 5 to 0"

    Scenario: Among several targets, an array takes one value
      When I evaluate "+ old, new:FIXED_ARRAY(INTEGER); + n:INTEGER; old := (1, 2); (new, n) := (old, 3); show new; n.print"
      Then it prints "12.3"

  @any-length-2 @extension
  Rule: Each value of the list is evaluated in turn and converted to E, and the first has the index 0

    Scenario: An empty list
      When I evaluate "show ()"
      Then it prints "."

    Scenario: A method with two results gives two items
      Given the slots:
        """lisaac
        - pair:(INTEGER, INTEGER) <- (8, 9);
        """
      When I evaluate "show (7, pair)"
      Then it prints "789."

    Scenario: Constants take the size of the items
      Given the statements:
        """lisaac
        + sizes:FIXED_ARRAY(INTEGER_64);
        sizes := (1 << 40, 2);
        """
      Then these expressions have these values:
        | expression   | value         |
        | sizes.item 0 | 1099511627776 |

    Scenario: A list of lists
      When I evaluate "+ rows:FIXED_ARRAY(FIXED_ARRAY(INTEGER)); rows := ((1, 2), (3, 4, 5)); rows.foreach { row:FIXED_ARRAY(INTEGER); show row; }"
      Then it prints "12.345."

    Scenario: Statements may stand between the values
      When I evaluate '+ row:FIXED_ARRAY(INTEGER); row := (1, "and ".print; 2); row.count.print; row.last.print'
      Then it prints "and 22"

    Scenario: One value needs no parentheses
      When I evaluate "+ row:FIXED_ARRAY(INTEGER); row := 7; row.count.print; row.first.print"
      Then it prints "17"

    @extension
    Scenario: A statement that has a value is no item
      When I evaluate "+ last:INTEGER; show (1, last := 9; 2); last.print"
      Then it prints "12.9"

    Scenario: The argument after a list has its own type
      Given the slots:
        """lisaac
        - count numbers:FIXED_ARRAY(INTEGER) then last:T <- ( numbers.count.print; last.print; );
        """
      When I evaluate "count (7, 8, 9) then 'x'"
      Then it prints "3x"

    @extension
    Scenario: Among rows, each result of a method is a row of its own
      Given the slots:
        """lisaac
        - pair:(INTEGER, INTEGER) <- (8, 9);
        """
      When I evaluate "+ rows:FIXED_ARRAY(FIXED_ARRAY(INTEGER)); rows := ((1, 2), pair); rows.foreach { row:FIXED_ARRAY(INTEGER); show row; }"
      Then it prints "12.8.9."

    @extension
    Scenario: A statement among the values may have any type
      When I evaluate "+ last:CHARACTER; show (1, last := 'z'; 2); last.print"
      Then it prints "12.z"
