Feature: State that changes under a running method
  A compiler for Lisaac sees the whole program, and may copy methods, merge blocks into them and drop what cannot
  happen. These rules say that none of this may show.

  @state-1 @reference
  Rule: A slot is read when its name is evaluated, and not before

    Background:
      Given the slots:
        """lisaac
        + count:INTEGER;
        - step <- ( count := count + 1; );
        """

    Scenario: A loop's condition sees a change made by a method that its body calls
      When I evaluate "{ count < 3 }.while_do { step; count.print; }"
      Then it prints "123"

    Scenario: A slot changed through another reference to the object
      When I evaluate:
        """lisaac
        + alias:MAIN;
        alias := Self;
        count.print;
        alias.step;
        count.print;
        """
      Then it prints "01"

    Scenario: A local keeps the value that the slot had
      When I evaluate:
        """lisaac
        + before:INTEGER;
        before := count;
        step;
        before.print;
        count.print;
        """
      Then it prints "01"

    Scenario: A block argument changes the slot in the middle of a method
      Given the slots:
        """lisaac
        - around action:{} <- ( count.print; action.value; count.print; );
        """
      When I evaluate "around { step; step; }"
      Then it prints "02"

    Scenario: A receiver is kept although an argument replaces it in its variable
      Given the prototype TAG:
        """lisaac
        + label:CHARACTER;
        - set new:CHARACTER :TAG <- ( label := new; Self );
        - show ignored:INTEGER <- label.print;
        """
      And the slots:
        """lisaac
        + current:TAG;
        - replace:INTEGER <- ( current := TAG.clone.set 'b'; 0 );
        """
      When I evaluate:
        """lisaac
        current := TAG.clone.set 'a';
        current.show replace;
        current.show 0;
        """
      Then it prints "ab"

    Scenario Outline: A value is computed from a slot before <what> changes the slot
      Given the slots:
        """lisaac
        + size:INTEGER;
        - items:NATIVE_ARRAY(INTEGER);
        - grow n:INTEGER <- ( (n > 0).if { size := size + 1; grow (n - 1); 0.print; }; );
        - stored:{};
        """
      When I evaluate:
        """lisaac
        + before:INTEGER;
        size := COMMAND_LINE.count * 0 + 1;
        stored := { size := 5; };
        (size > 9).if { stored := { }; };
        before := size + 1;
        <change>;
        before.print;
        """
      Then it prints "<output>"

      Examples:
        | what                        | change                                     | output |
        | a recursive method          | grow 1                                     | 02     |
        | a stored block              | stored.value                               | 2      |
        | one branch of a conditional | (COMMAND_LINE.count < 5).if { size := 7; } | 2      |

    @extension
    Scenario: A value is computed from a local before a stored block changes the local
      Given the slots:
        """lisaac
        - stored:{};
        """
      When I evaluate:
        """lisaac
        + count, before:INTEGER;
        count := COMMAND_LINE.count * 0 + 1;
        stored := { count := 5; };
        before := count + 1;
        stored.value;
        before.print;
        count.print;
        """
      Then it prints "25"

    Scenario: A value is computed from a local before a loop changes the local
      When I evaluate:
        """lisaac
        + count, before:INTEGER;
        count := COMMAND_LINE.count * 0 + 1;
        before := count * 2;
        1.to 2 do { turn:INTEGER; before.print; count := count + 1; };
        """
      Then it prints "22"

    Scenario: A value is computed from an item before the item is replaced
      When I evaluate:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER);
        + before:INTEGER;
        items := NATIVE_ARRAY(INTEGER).create 1;
        before := items.item 0 + 1;
        items.put 7 to 0;
        before.print;
        """
      Then it prints "1"

    Scenario Outline: A value is computed from a local before <what> changes the local
      Given the slots:
        """lisaac
        - next n:INTEGER :INTEGER <- ( (n > 50).if { next (n - 1).print; }; n + 1 );
        """
      When I evaluate:
        """lisaac
        + n, before:INTEGER;
        1.to 2 do { turn:INTEGER;
          before := n + 5;
          <change>;
          before.print;
        };
        n.print;
        """
      Then it prints "<output>"

      Examples:
        | what | change | output |
        | a method's result | n := next n | 562 |
        | the second branch of a conditional | (turn = 2).if { ".".print; } else { n := 3; } | 5.83 |

    Scenario: A copy of a local is not changed with that local, though it is assigned only once
      When I evaluate:
        """lisaac
        + n:INTEGER;
        1.to 2 do { turn:INTEGER;
          + copy:INTEGER;
          copy := n;
          n := n + 3;
          copy.print;
          copy.print;
        };
        """
      Then it prints "0033"

  @state-2 @reference
  Rule: An expression is evaluated exactly once, whether its value is used never or often

    Background:
      Given the slots:
        """lisaac
        - noisy:INTEGER <- ( "evaluated ".print; 1 );
        """

    Scenario: An argument that the method ignores
      Given the slots:
        """lisaac
        - ignore number:INTEGER <- "done".print;
        """
      When I evaluate "ignore noisy"
      Then it prints "evaluated done"

    Scenario: An argument that the method uses in a loop
      Given the slots:
        """lisaac
        - thrice number:INTEGER <- 1.to 3 do { i:INTEGER; number.print; };
        """
      When I evaluate "thrice noisy"
      Then it prints "evaluated 111"

    Scenario: A value assigned to a slot that nobody reads
      Given the slots:
        """lisaac
        + forgotten:INTEGER;
        """
      When I evaluate:
        """lisaac
        forgotten := noisy;
        "done".print;
        """
      Then it prints "evaluated done"

    Scenario: A receiver whose method does not use Self
      Given the prototype BELL:
        """lisaac
        - ring <- "ding".print;
        """
      When I evaluate "(noisy; BELL).ring"
      Then it prints "evaluated ding"

    Scenario: A factor of a product with zero
      When I evaluate "(noisy * 0).print"
      Then it prints "evaluated 0"

    Scenario: An operand of a comparison with NULL whose answer is known
      When I evaluate "((noisy; OBJECT) = NULL).print"
      Then it prints "evaluated FALSE"

  @state-3 @manual-3.11
  Rule: Each evaluation of a block or a method has its own arguments and locals

    Scenario: A control structure nested in itself
      Given the slots:
        """lisaac
        - twice action:{INTEGER;} <-
        ( + turn:INTEGER;
          turn := 1;
          action.value turn;
          turn := turn + 1;
          action.value turn;
        );
        """
      When I evaluate "twice { a:INTEGER; twice { b:INTEGER; (a * 10 + b).println; }; }"
      Then it prints:
        """
        11
        12
        21
        22
        """

    Scenario: A block's argument keeps its value when the local that it came from changes
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := 1;
        { before:INTEGER; count := 2; before.print; count.print; }.value count;
        """
      Then it prints "12"

    Scenario: Recursion from inside a loop's block
      Given the slots:
        """lisaac
        - spell depth:INTEGER <-
        (
          (depth > 0).if { 1.to 2 do { i:INTEGER; spell (depth - 1); i.print; }; };
        );
        """
      When I evaluate "spell 2"
      Then it prints "121122"

    Scenario: A boolean local chooses anew at each turn
      When I evaluate:
        """lisaac
        + is_odd:BOOLEAN;
        1.to 4 do { i:INTEGER;
          is_odd := ! is_odd;
          is_odd.if { "o".print; } else { "e".print; };
        };
        """
      Then it prints "oeoe"

    Scenario: A loop that walks a chain to its end
      Given the prototype LINK:
        """lisaac
        + next:LINK;
        - before rest:LINK :LINK <- ( next := rest; Self );
        """
      When I evaluate:
        """lisaac
        + link:LINK;
        + length:INTEGER;
        1.to 3 do { i:INTEGER; link := LINK.clone.before link; };
        { link = NULL }.until_do { length := length + 1; link := link.next; };
        length.println;
        """
      Then it prints "3"

    Scenario: Two blocks that trade places at each call
      Given the slots:
        """lisaac
        - alternate first:{} with second:{} times n:INTEGER <-
        (
          (n > 0).if { first.value; alternate second with first times (n - 1); };
        );
        """
      When I evaluate 'alternate { "a".print; } with { "b".print; } times 3'
      Then it prints "aba"

    Scenario: A search that leaves its loop through a flag
      Given the slots:
        """lisaac
        - first_from start:INTEGER where test:{INTEGER; BOOLEAN} :INTEGER <-
        ( + n:INTEGER;
          n := start;
          { test.value n }.until_do { n := n + 1; };
          n
        );
        """
      Then these expressions have these values:
        | expression                                                                             | value |
        | first_from 1 where { n:INTEGER; n * n > first_from 40 where { m:INTEGER; m % 7 = 0 } } | 7     |

    Scenario Outline: A loop that changes a variable only on some turns: <statement>
      Given the statements:
        """lisaac
        + total, other:INTEGER;
        + real:REAL_64;
        (total, other) := (10, 100);
        1.to 5 do { turn:INTEGER; (turn % 2 = 1).if { <statement>; }; };
        """
      Then these expressions have these values:
        | expression | value   |
        | <result>   | <value> |

      Examples:
        | statement                        | result        | value  |
        | total := total - turn            | total         | 1      |
        | total := total * 2               | total         | 80     |
        | total := other + turn            | total         | 105    |
        | total := 1 - total               | total         | -9     |
        | total := total + 1; other := 0   | total + other | 13     |
        | real := real + 0.5               | real          | 1.5000 |
        | total := total + 15 / (turn % 2) | total         | 55     |

    Scenario: A block variable that is given one of two blocks
      When I evaluate:
        """lisaac
        + action:{};
        action := { "a".print; };
        1.to 2 do { turn:INTEGER; action.value; action := { "b".print; }; };
        """
      Then it prints "ab"

    Scenario: A value that only the next turn of an outer loop reads
      When I evaluate:
        """lisaac
        + carried:INTEGER;
        1.to 3 do { row:INTEGER;
          carried.print;
          1.to 2 do { column:INTEGER; carried := row + column; };
        };
        """
      Then it prints "034"

    Scenario: A boolean that each branch computes in its own way
      Given the slots:
        """lisaac
        - choose a:BOOLEAN then b:BOOLEAN else c:BOOLEAN <-
        ( + result:BOOLEAN;
          a.if { result := b; } else { result := c; };
          result.if { "y".print; } else { "n".print; };
          a.if { result := TRUE; } else { result := c; };
          (! result).if { "N".print; } else { "Y".print; };
        );
        """
      When I evaluate "0.to 7 do { n:INTEGER; choose (n >= 4) then (n % 4 >= 2) else (n % 2 = 1); }"
      Then it prints "nNyYnNyYnYnYyYyY"

    Scenario: A guard in a loop keeps an item of a NULL array from being read
      When I evaluate:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER);
        + total:INTEGER;
        1.to 3 do { turn:INTEGER;
          (turn > 1).if { total := total + items.item 0; };
          items := NATIVE_ARRAY(INTEGER).create 1;
          items.put turn to 0;
        };
        total.print;
        """
      Then it prints "3"

    Scenario: Each branch sets a local and goes on, before the local is read once
      Given the slots:
        """lisaac
        - choose is_first:BOOLEAN :INTEGER <-
        ( + kept:INTEGER;
          is_first.if { kept := 7; last := 1; } else { kept := 8; last := 2; };
          kept
        );
        - last:INTEGER;
        """
      When I evaluate "1.to 2 do { n:INTEGER; choose (n = 1).print; last.print; }"
      Then it prints "7182"

    Scenario Outline: A comparison in a loop is made anew for a counter that <does>
      Given the slots:
        """lisaac
        - show holds:{BOOLEAN} <- ( holds.value.if { "y".print; } else { "n".print; }; );
        """
      When I evaluate "<loop> do { i:INTEGER; show { <test> }; }"
      Then it prints "<output>"

      Examples:
        | does | loop | test | output |
        | starts below zero | (-1).to 1 | i >= 0 | nyy |
        | starts below the bound | 0.to 2 | i >= 1 | nyy |
        | goes down past zero | 1.downto (-1) | i >= 0 | yyn |

    Scenario Outline: A local that a loop tests becomes negative <how>
      Given the slots:
        """lisaac
        - below depth:INTEGER :INTEGER <- ( + n:INTEGER; (depth > 0).if { n := below (depth - 1) - 1; }; n );
        """
      When I evaluate:
        """lisaac
        + n, next, later:INTEGER;
        n := <start>;
        1.to 4 do { turn:INTEGER;
          (n >= 0).if { "+".print; } else { "-".print; };
          <change>;
        };
        """
      Then it prints "<output>"

      Examples:
        | how | start | change | output |
        | by wrapping around | 2147483646 | n := n + 1 | ++-- |
        | as the result of a method | 1 | n := below turn | +--- |
        | by way of two other locals | 1 | n := next; next := later; later := -1 | +++- |
        | in C | 1 | `@n -= 1` | ++-- |

    Scenario Outline: A loop whose condition holds another loop goes on while <test> by <step>, from <start>
      When I evaluate:
        """lisaac
        + n, m:<type>;
        n := <start>;
        { 1.to 2 do { i:INTEGER; ".".print; }; <test> }.while_do { <step>; };
        n.print;
        """
      Then it prints "<dots><output>"

      Examples:
        | type | start | test | step | dots | output |
        | INTEGER | 1 | n < 3 | n := n + 1 | ...... | 3 |
        | INTEGER | 3 | n <= 3 | n := n + 1 | .... | 4 |
        | INTEGER | 1 | n < 3 | n := n + 1; m := m + n; m.print | ..2..5.. | 3 |
        | UINTEGER_8 | 1 | n < 3 | n := n - 1 | ...... | 255 |

    Scenario: A loop adds to a total on some turns, and does something else on the others
      When I evaluate:
        """lisaac
        + odd:INTEGER;
        1.to 4 do { turn:INTEGER; (turn % 2 = 1).if { odd := odd + 1; } else { turn.print; }; };
        odd.print;
        """
      Then it prints "242"

    Scenario: A loop does not add the infinite real that it skips
      When I evaluate:
        """lisaac
        + total, step:REAL_64;
        step := 1.0;
        1.to 400 do { turn:INTEGER;
          (turn < 3).if { total := total + step; };
          step := step * 10.0;
        };
        total.to_integer.print;
        """
      Then it prints "11"

    Scenario Outline: Each branch of a conditional has its own effect, when <what>
      Given the slots:
        """lisaac
        - try first:BOOLEAN <-
        ( + a, b:BOOLEAN;
          + n:INTEGER;
          <statements>;
        );
        """
      When I evaluate "1.to 2 do { turn:INTEGER; try (turn = 1); }"
      Then it prints "<output>"

      Examples:
        | what | statements | output |
        | they set different locals | b := TRUE; first.if { a := TRUE; } else { b := FALSE; }; a.print; b.print | TRUETRUEFALSEFALSE |
        | the boolean is tested and read again | first.if { 1.print; a := TRUE; } else { 2.print; a := FALSE; }; a.if { 3.print; }; a.print | 13TRUE2FALSE |

    Scenario: The second of two results is kept, and the first is copied at once
      Given the slots:
        """lisaac
        - pair n:INTEGER :(INTEGER, INTEGER) <- ( (n > 5).if { pair (n - 1); 0.print; }; n, n + 1 );
        """
      When I evaluate:
        """lisaac
        + low, high, best:INTEGER;
        1.to 2 do { turn:INTEGER; best.print; (low, high) := pair turn; best := low; high.print; };
        """
      Then it prints "0213"

  @state-4 @manual-3.3.2
  Rule: A type that reaches a variable late is bound like any other

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "silence";
        - offspring:ANIMAL <- Self;
        """
      And the prototype FROG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "croak";
        """
      And the prototype TADPOLE, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "blub";
        - offspring:ANIMAL <- FROG;
        """

    Scenario: A type that only another type's method brings in
      When I evaluate:
        """lisaac
        + pet:ANIMAL;
        pet := TADPOLE;
        1.to 2 do { i:INTEGER; pet.sound.println; pet := pet.offspring; };
        """
      Then it prints:
        """
        blub
        croak
        """

    Scenario: A type that a stored block brings in
      Given the slots:
        """lisaac
        - pet:ANIMAL := ANIMAL;
        - spell:{} := { pet := FROG; };
        """
      When I evaluate:
        """lisaac
        pet.sound.println;
        spell.value;
        pet.sound.println;
        """
      Then it prints:
        """
        silence
        croak
        """

    Scenario: A type that a replaced body brings in
      Given the slots:
        """lisaac
        - pet:ANIMAL <- ANIMAL;
        """
      When I evaluate "1.to 2 do { i:INTEGER; pet.sound.println; pet <- FROG; }"
      Then it prints:
        """
        silence
        croak
        """

    Scenario: A type that comes back from the bottom of a recursion
      Given the slots:
        """lisaac
        - dig depth:INTEGER :ANIMAL <-
        ( + found:ANIMAL;
          (depth = 0).if { found := TADPOLE; } else { found := dig (depth - 1).offspring; };
          found
        );
        """
      Then these expressions have these values:
        | expression  | value |
        | dig 0.sound | blub  |
        | dig 2.sound | croak |

    Scenario: Identity between variables of different static types
      Given the statements:
        """lisaac
        + pet:ANIMAL;
        + frog:FROG;
        + thing:OBJECT;
        frog := FROG;
        pet := frog;
        thing := TADPOLE;
        """
      Then these expressions have these values:
        | expression  | value |
        | pet = frog  | TRUE  |
        | thing = pet | FALSE |

    Scenario: Two sends of one message, each to nine prototypes of which eight are the same
      Given the prototype BREED(E), a child of ANIMAL:
        """lisaac
        - calls:INTEGER;
        - offspring:ANIMAL <- ( calls := calls + 1; calls.print; Self );
        """
      And the slots:
        """lisaac
        - left pet:ANIMAL <- ( pet.offspring; );
        - right pet:ANIMAL <- ( pet.offspring; );
        - both pet:ANIMAL <- ( left pet; right pet; );
        """
      When I evaluate:
        """lisaac
        both (BREED(INTEGER_8)); both (BREED(INTEGER_16)); both (BREED(INTEGER_32)); both (BREED(INTEGER_64));
        both (BREED(UINTEGER_8)); both (BREED(UINTEGER_16)); both (BREED(UINTEGER_32)); both (BREED(UINTEGER_64));
        left (BREED(CHARACTER));
        right (BREED(BOOLEAN));
        """
      Then it prints "121212121212121211"

    Scenario: Inherited methods that reach a redefinition only after several calls
      Given the prototype TALKER:
        """lisaac
        - first <- second;
        - second <- third;
        - third <- fourth;
        - fourth <- word.print;
        - word:STRING_CONSTANT <- "yes";
        """
      And the prototype ECHO, a child of TALKER:
        """lisaac
        - volume:INTEGER;
        """
      And the prototype DENIER, a child of TALKER:
        """lisaac
        - fourth <- "no".print;
        """
      And the slots:
        """lisaac
        - ask talker:TALKER <- talker.first;
        """
      When I evaluate "ask TALKER; ask DENIER; ask ECHO"
      Then it prints "yesnoyes"
