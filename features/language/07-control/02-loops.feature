Feature: Loops
  A loop is a message to a block or to a number. Its condition is a block, because it must be evaluated again at each
  turn.

  @loop-1 @manual-5.3.1 @manual-4.5
  Rule: `while_do` and `until_do` test before each turn

    Scenario: Looping while a condition holds
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i < 3 }.while_do { i.print; i := i + 1; };
        """
      Then it prints "012"

    Scenario: Looping until a condition holds
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i = 3 }.until_do { i.print; i := i + 1; };
        """
      Then it prints "012"

    Scenario: A loop that tests first may not turn at all
      When I evaluate:
        """lisaac
        { FALSE }.while_do { "while".print; };
        { TRUE }.until_do { "until".print; };
        "none".print;
        """
      Then it prints "none"

    Scenario: The condition is evaluated once more than the body
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { "?".print; i < 2 }.while_do { i := i + 1; i.print; };
        """
      Then it prints "?1?2?"

    Scenario: A condition that is not a block
      When I evaluate:
        """lisaac
        + i:INTEGER;
        (i < 3).while_do { i := i + 1; };
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "while_do"
      But it is accepted with "{ i < 3 }" in place of "(i < 3)"

  @loop-2 @manual-5.3.2 @manual-4.5
  Rule: `do_while` and `do_until` test after each turn

    Scenario: Repeating while a condition holds
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i.print; i := i + 1; }.do_while { i < 3 };
        """
      Then it prints "012"

    Scenario: Repeating until a condition holds
      When I evaluate:
        """lisaac
        + i:INTEGER;
        { i.print; i := i + 1; }.do_until { i = 3 };
        """
      Then it prints "012"

    Scenario: A loop that tests last turns at least once
      When I evaluate:
        """lisaac
        { "while ".print; }.do_while { FALSE };
        { "until".print; }.do_until { TRUE };
        """
      Then it prints "while until"

  @loop-3 @manual-5.3.3 @manual-5.1.7
  Rule: `to … do` and `downto … do` give the block each integer between two bounds, both included
    The bounds are evaluated once, before the first turn. If they are crossed there is no turn. The block's argument has
    the type of the receiver, and is a new variable at each turn [scope-5].

    Scenario: Counting up through zero
      When I evaluate "(-1).to 1 do { i:INTEGER; i.println; }"
      Then it prints:
        """
        -1
        0
        1
        """

    Scenario: Counting down
      When I evaluate "3.downto 1 do { i:INTEGER; i.print; }"
      Then it prints "321"

    Scenario: Equal bounds give one turn
      When I evaluate:
        """lisaac
        5.to 5 do { i:INTEGER; i.print; };
        6.downto 6 do { i:INTEGER; i.print; };
        """
      Then it prints "56"

    Scenario: Crossed bounds give none
      When I evaluate:
        """lisaac
        2.to 1 do { i:INTEGER; i.print; };
        1.downto 2 do { i:INTEGER; i.print; };
        "none".print;
        """
      Then it prints "none"

    Scenario: The bound is evaluated once
      When I evaluate:
        """lisaac
        + last:INTEGER;
        last := 3;
        1.to last do { i:INTEGER; last := 10; i.print; };
        """
      Then it prints "123"

    Scenario: A loop up to the greatest integer, around another loop
      When I evaluate "2147483646.to 2147483647 do { row:INTEGER; 1.to 2 do { column:INTEGER; (row % 10).print; }; }"
      Then it prints "6677"

  @loop-4 @manual-5.1.7
  Rule: `by` gives the size of the step

    Scenario: Stepping up past the bound
      When I evaluate "1.to 8 by 3 do { i:INTEGER; i.print; }"
      Then it prints "147"

    Scenario: Stepping down onto the bound
      When I evaluate "9.downto 3 by 3 do { i:INTEGER; i.print; }"
      Then it prints "963"

  @loop-5 @manual-3.11.2
  Rule: A program defines control structures in the same way as the library

    Scenario: A conditional of one's own
      Given the slots:
        """lisaac
        - unless condition:BOOLEAN then action:{} <- condition.if_false action;
        """
      When I evaluate:
        """lisaac
        unless (1 > 2) then { "ran".println; };
        unless (1 < 2) then { "skipped".println; };
        """
      Then it prints "ran"

    Scenario: A loop of one's own
      Given the slots:
        """lisaac
        - from start:INTEGER below limit:INTEGER doubling body:{INTEGER;} <-
        (
          (start < limit).if {
            body.value start;
            from (start * 2) below limit doubling body;
          };
        );
        """
      When I evaluate "from 1 below 10 doubling { n:INTEGER; n.print; }"
      Then it prints "1248"

    Scenario: An iterator of one's own
      Given the prototype PAIR:
        """lisaac
        + left:INTEGER := 3;
        + right:INTEGER := 4;
        - each visit:{INTEGER;} <- ( visit.value left; visit.value right; );
        """
      When I evaluate:
        """lisaac
        + sum:INTEGER;
        PAIR.each { n:INTEGER; sum := sum + n; };
        sum.println;
        """
      Then it prints "7"

    Scenario: The names of the library's control structures mean nothing special
      Given the prototype CONTRARY:
        """lisaac
        - if first:{} else second:{} <- ( second.value; first.value; );
        """
      When I evaluate 'CONTRARY.if { "first".print; } else { "second ".print; }'
      Then it prints "second first"

  @loop-6 @reference
  Rule: A method that ends by calling itself loops without using up memory
    The call must be the last thing that the method does, though it may stand in the blocks of a conditional, and its
    result may pass through a local. Each call still has its own locals [local-1].

    An implementation may choose how deep other calls can nest before the program fails [failure-6].

    Scenario: Ten million turns of a library loop
      When I evaluate:
        """lisaac
        + turns:INTEGER;
        { turns < 10_000_000 }.while_do { turns := turns + 1; };
        turns.println;
        """
      Then it prints "10000000"

    Scenario: Ten million turns of a loop of one's own
      Given the slots:
        """lisaac
        - times count:INTEGER run body:{} <-
        (
          (count > 0).if { body.value; times (count - 1) run body; };
        );
        """
      When I evaluate:
        """lisaac
        + turns:INTEGER;
        times 10_000_000 run { turns := turns + 1; };
        turns.println;
        """
      Then it prints "10000000"

    Scenario: Nested loops of a million turns
      When I evaluate:
        """lisaac
        + turns:INTEGER;
        1.to 3 do { i:INTEGER; 1_000_000.downto 1 do { j:INTEGER; turns := turns + 1; }; };
        turns.println;
        """
      Then it prints "3000000"

    Scenario: A store that a stored block can see follows the call, which so is not the last thing
      Given the slots:
        """lisaac
        - watcher:{INTEGER};
        - descend depth:INTEGER <-
        ( + stage:INTEGER;
          (depth = 1).if { watcher := { stage }; };
          (depth > 0).if { descend (depth - 1); };
          stage := 7;
        );
        """
      When I evaluate "descend 1; watcher.value.println"
      Then it prints "7"

    @extension
    Scenario Outline: A last call to <next>, which lies in the method's own Expanded local
      Given the prototype Expanded WALKER:
        """lisaac
        + mark:INTEGER;
        - set n:INTEGER <- ( mark := n; );
        - walk n:INTEGER <-
        ( + <local>;
          <next>.set n;
          mark.print;
          (n > 0).if { <next>.walk (n - 1); };
        );
        """
      And the prototype Expanded CASE:
        """lisaac
        + walker:WALKER;
        """
      When I evaluate "WALKER.walk 3"
      Then it prints "0321"

      Examples:
        | local       | next        |
        | next:WALKER | next        |
        | case:CASE   | case.walker |

    @heavy
    Scenario: A long method that ends by sending its own message to an object of either of two types
      Given the prototype LINK:
        """lisaac
        + next:LINK;
        - to other:LINK <- ( next := other; );
        - sum:INTEGER;
        - add n:INTEGER <- ( (n < 0).if { add (- n); sum := 0; }; sum := sum + n; );
        - walk n:INTEGER <-
        ( (n = 1).if { add 1; add 2; add 3; add 4; add 5; add 6; add 7; add 8; add 9; add 10; add 11; add 12; };
          (n = 2).if { add 1; add 2; add 3; add 4; add 5; add 6; add 7; add 8; add 9; add 10; add 11; add 12; };
          (n = 3).if { add 1; add 2; add 3; add 4; add 5; add 6; add 7; add 8; add 9; add 10; add 11; add 12; };
          (n = 4).if { add 1; add 2; add 3; add 4; add 5; add 6; add 7; add 8; add 9; add 10; add 11; add 12; };
          (n = 0).if { next := STOP; };
          next.walk (n - 1);
        );
        """
      And the prototype STOP, a child of LINK:
        """lisaac
        - walk n:INTEGER <- sum.print;
        """
      When I evaluate "LINK.to LINK; LINK.walk 10000000"
      Then it prints "312"

    @extension
    Scenario Outline: A deep recursion that <what> after its last call is no loop
      Given the slots:
        """lisaac
        - total:INTEGER;
        - kept:{INTEGER};
        - down n:INTEGER :INTEGER <- <body>;
        """
      When I evaluate "down 1000.print; ' '.print; total.print"
      Then it prints "<output>"

      Examples:
        | what                     | body                                                                                                                 | output |
        | assigns a slot           | ( + r:INTEGER; (n > 0).if { total := r := down (n - 1); } else { r := 4; }; r )                                      | 4 4    |
        | answers its argument     | ( (n > 0).if { down (n - 1); }; n )                                                                                  | 1000 0 |
        | answers a constant       | ( + r:INTEGER; (n > 0).if { down (n - 1); r := 1; }; r )                                                             | 1 0    |
        | takes a branch           | ( + r:INTEGER; (n > 0).if { r := down (n - 1); }.if_true { total := total + 1; }; r )                                | 0 1000 |
        | adds at every tenth turn | ( + r:INTEGER; (n = 0).if { }.elseif { n % 10 = 0 } then { r := down (n - 1) + 1; } else { r := down (n - 1); }; r ) | 100 0  |
        | evaluates an argument    | ( + r:INTEGER; (n > 0).if { r := down (n - 1); }.if_false ( total := total + 1; { } ); r )                           | 0 1001 |

    Scenario: Two results that change places at each of a thousand last calls
      Given the slots:
        """lisaac
        - pair n:INTEGER :(INTEGER, INTEGER) <-
        ( + a, b:INTEGER;
          (n = 0).if { (a, b) := (1, 2); } else { (b, a) := pair (n - 1); };
          (a, b)
        );
        """
      When I evaluate "+ a, b:INTEGER; 1000.to 1001 do { n:INTEGER; (a, b) := pair n; a.print; b.print; }"
      Then it prints "1221"

    @heavy @extension
    Scenario: The last call stands in the first block of a chain of `elseif`
      Given the slots:
        """lisaac
        - down n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          (n > 0).if { result := down (n - 1); }.elseif { n = 0 } then { result := 7; } else { result := 8; };
          result
        );
        """
      When I evaluate "down 250000.print"
      Then it prints "7"

    Scenario Outline: A counter that goes on as <next>, around another loop
      Given the slots:
        """lisaac
        - rows row:INTEGER <-
        ( 1.to 2 do { column:INTEGER; row.print; };
          (row < 5).if { rows (<next>); };
        );
        """
      When I evaluate "rows 2"
      Then it prints "<output>"

      Examples:
        | next | output |
        | row + 2 | 224466 |
        | row * 3 + 1 | 2277 |

    @extension @heavy
    Scenario: Two results that pass through locals which are assigned before
      Given the slots:
        """lisaac
        - count_down n:INTEGER :(INTEGER, INTEGER) <-
        ( + first, second:INTEGER;
          (first, second) := (4, 2);
          (n > 0).if { (first, second) := count_down (n - 1); };
          first, second
        );
        """
      When I evaluate "+ tens, units:INTEGER; (tens, units) := count_down 3_000_000; tens.print; units.print"
      Then it prints "42"

    @extension
    Scenario: A deep recursion whose results pass through locals that closures read is no loop
      Given the slots:
        """lisaac
        - readers:FAST_ARRAY({INTEGER}) := FAST_ARRAY({INTEGER}).create 0;
        - down n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          readers.add_last { result };
          (n > 0).if { result := down (n - 1); } else { result := 1; };
          result
        );
        """
      When I evaluate "+ sum:INTEGER; down 999; readers.foreach { each:{INTEGER}; sum := sum + each.value; }; sum.print"
      Then it prints "1000"

    @extension
    Scenario Outline: A call is not the last thing if a flag then <what>
      Given the slots:
        """lisaac
        - total:INTEGER;
        - down n:INTEGER <-
        ( + is_back:BOOLEAN;
          (n > 0).if { down (n - 1); is_back := <flag>; } else { is_back := n < 0; };
          <test>;
        );
        """
      When I evaluate "down 5; total.print"
      Then it prints "<output>"

      Examples:
        | what | flag | test | output |
        | is TRUE for two tests | TRUE | is_back.if { total := total + 1; }; is_back.if { total := total + 1; } | 10 |
        | is FALSE for two tests | FALSE | is_back.if_false { total := total + 1; }; is_back.if_false { total := total + 1; } | 12 |
        | is negated for two tests | FALSE | (! is_back).if { total := total + 1; }; (! is_back).if { total := total + 1; } | 12 |
        | leads only to a second branch | n > 2 | is_back.if { } else { total := total + 1; } | 3 |

    @extension
    Scenario: A last call to a part of what a method answers from the method's own Expanded local
      Given the prototype Expanded WALKER:
        """lisaac
        + mark:INTEGER;
        - set n:INTEGER <- ( mark := n; );
        - walk n:INTEGER <-
        ( + van:VAN;
          van.load.walker.set n;
          mark.print;
          (n > 0).if { van.load.walker.walk (n - 1); };
        );
        """
      And the prototype Expanded CASE:
        """lisaac
        + walker:WALKER;
        """
      And the prototype Expanded VAN:
        """lisaac
        + case:CASE;
        - load:CASE <- case;
        """
      When I evaluate "WALKER.walk 3"
      Then it prints "0321"
