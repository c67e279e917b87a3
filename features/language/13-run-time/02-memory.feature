Feature: Memory
  A program never frees an object. An object lives as long as the program can reach it, and its memory is then used
  again.

  Unspecified: the address of an object, the number that `type_id_intern` answers, and the `object_size` of an object
  outside a Mapping section.

  An implementation may choose when memory is used again, and how much of it a program can have.

  Background:
    Given the prototype CELL:
      """lisaac
      + number:INTEGER;
      + next:CELL;
      - of new:INTEGER before rest:CELL :CELL <- clone.set new before rest;
      - set new:INTEGER before rest:CELL :CELL <- ( number := new; next := rest; Self );
      - churn <- 1.to 300 do { i:INTEGER; CELL.of (-1) before NULL; STRING.create 4000; };
      """

  @memory-1 @reference
  Rule: An object that can be reached keeps its contents, however many others come and go

    Scenario: Reached from a local
      When I evaluate:
        """lisaac
        + kept:CELL;
        kept := CELL.of 7 before NULL;
        CELL.churn;
        kept.number.println;
        """
      Then it prints "7"

    Scenario: Reached from a local in the next turn of the loop that made it
      When I evaluate:
        """lisaac
        + last:CELL;
        1.to 3 do { i:INTEGER;
          + new:CELL;
          new := CELL.of i before NULL;
          (last != NULL).if { last.number.print; (last = new).to_integer.print; };
          last := new;
        };
        """
      Then it prints "1020"

    Scenario: Reached after it went through other methods on its way out
      Given the slots:
        """lisaac
        - same cell:CELL after turns:INTEGER :CELL <-
        ( + found:CELL;
          (turns = 0).if { found := cell; } else { found := same cell after (turns - 1); found.number; };
          found
        );
        - make number:INTEGER :CELL <- same (CELL.of number before NULL) after 2;
        """
      When I evaluate:
        """lisaac
        + first, second:CELL;
        first := make 1;
        second := make 2;
        CELL.churn;
        first.number.print;
        second.number.print;
        """
      Then it prints "12"

    Scenario: Stored by a method that is some calls away from the one that made it
      Given the slots:
        """lisaac
        - kept:CELL;
        - ping cell:CELL turns n:INTEGER <- ( (n = 0).if { kept := cell; } else { pong cell turns n; }; n.print; );
        - pong cell:CELL turns n:INTEGER <- ( ping cell turns (n - 1); '.'.print; );
        - start <- pong (CELL.of 7 before NULL) turns 2;
        """
      When I evaluate:
        """lisaac
        start;
        CELL.churn;
        kept.number.print;
        """
      Then it prints "0.1.7"

    Scenario: Reached from a shared slot
      Given the slots:
        """lisaac
        - kept:CELL;
        - keep <- ( kept := CELL.of 7 before NULL; );
        """
      When I evaluate:
        """lisaac
        keep;
        CELL.churn;
        kept.number.println;
        """
      Then it prints "7"

    Scenario: Reached from a static local
      Given the slots:
        """lisaac
        - kept:CELL <-
        ( - cell:CELL;
          (cell = NULL).if { cell := CELL.of 7 before NULL; };
          cell
        );
        """
      When I evaluate:
        """lisaac
        kept;
        CELL.churn;
        kept.number.println;
        """
      Then it prints "7"

    Scenario: Reached only as an argument still being evaluated
      Given the slots:
        """lisaac
        - sum a:CELL and b:INTEGER :INTEGER <- a.number + b;
        """
      Then these expressions have these values:
        | expression                                      | value |
        | sum (CELL.of 7 before NULL) and (CELL.churn; 1) | 8     |

    Scenario: Reached through an array that has grown
      When I evaluate:
        """lisaac
        + cells:FAST_ARRAY(CELL);
        + sum:INTEGER;
        cells := FAST_ARRAY(CELL).create 0;
        1.to 100 do { i:INTEGER; cells.add_last (CELL.of i before NULL); };
        CELL.churn;
        0.to 99 do { i:INTEGER; sum := sum + cells.item i.number; };
        sum.println;
        """
      Then it prints "5050"

    Scenario: Reached through a parent slot
      Given the prototype HEIR:
        """lisaac
        Section Inherit
          + parent_cell:CELL := CELL;
        Section Public
          - adopt <- ( parent_cell := CELL.of 7 before NULL; );
        """
      When I evaluate:
        """lisaac
        HEIR.adopt;
        CELL.churn;
        HEIR.number.println;
        """
      Then it prints "7"

    Scenario: Reached through an Expanded value in an array
      Given the prototype Expanded HOLDER:
        """lisaac
        + flag:CHARACTER;
        + cell:CELL;
        - fill <- ( cell := CELL.of 7 before NULL; );
        """
      And the slots:
        """lisaac
        - make:HOLDER <- ( + holder:HOLDER; holder.fill; holder );
        """
      When I evaluate:
        """lisaac
        + holders:FAST_ARRAY(HOLDER);
        holders := FAST_ARRAY(HOLDER).create 1;
        holders.put make to 0;
        CELL.churn;
        holders.first.cell.number.println;
        """
      Then it prints "7"

    Scenario: Reached through an embedded parent
      Given the prototype CRATE:
        """lisaac
        Section Inherit
          + parent_cell:Expanded CELL;
        Section Public
          + size:INTEGER;
        """
      When I evaluate:
        """lisaac
        + kept:CELL;
        kept := CRATE.of 1 before (CELL.of 7 before NULL);
        CELL.churn;
        kept.next.number.println;
        """
      Then it prints "7"

    @extension
    Scenario: Reached only through a reference to an embedded part
      Given the prototype CRATE:
        """lisaac
        + size:INTEGER;
        + inner:Expanded CELL;
        """
      And the slots:
        """lisaac
        - part:CELL <- CRATE.clone.inner.set 7 before NULL;
        """
      When I evaluate:
        """lisaac
        + kept:CELL;
        kept := part;
        1.to 300 do { i:INTEGER; CRATE.clone; };
        CELL.churn;
        kept.number.println;
        """
      Then it prints "7"

    @heavy
    Scenario: A chain of a million objects
      When I evaluate:
        """lisaac
        + chain:CELL;
        + length:INTEGER;
        1.to 1_000_000 do { i:INTEGER; chain := CELL.of i before chain; };
        { chain != NULL }.while_do { length := length + 1; chain := chain.next; };
        length.println;
        """
      Then it prints "1000000"

    Scenario: New memory is clear, even when it was used before
      When I evaluate:
        """lisaac
        + sum:INTEGER;
        1.to 300 do { i:INTEGER;
          + numbers:FAST_ARRAY(INTEGER);
          numbers := FAST_ARRAY(INTEGER).create 2000;
          sum := sum + numbers.item 1999;
          numbers.put 1 to 1999;
        };
        sum.println;
        """
      Then it prints "0"

    Scenario: Reached through a mapped slot that follows a single byte
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          + tag:UINTEGER_8;
          + cell:CELL;
        Section Public
          - fill <- ( tag := 1; cell := CELL.of 7 before NULL; );
          - show <- ( tag.print; cell.number.print; );
        """
      When I evaluate "RECORD.fill; CELL.churn; RECORD.show"
      Then it prints "17"

    @heavy
    Scenario: Arrays of many sizes, some kept and some dropped
      Given the slots:
        """lisaac
        - seed:UINTEGER_32 := 1;
        - below limit:INTEGER :INTEGER <- ( seed := seed * 1103515245 + 12345; (seed >> 8).to_integer % limit );
        - wrong:INTEGER;
        - expect bytes:FAST_ARRAY(UINTEGER_8) all mark:INTEGER <-
          0.to (bytes.upper) do { i:INTEGER; (bytes.item i != mark).if { wrong := wrong + 1; }; };
        """
      When I evaluate:
        """lisaac
        + kept:FAST_ARRAY(FAST_ARRAY(UINTEGER_8));
        kept := FAST_ARRAY(FAST_ARRAY(UINTEGER_8)).create 250;
        1.to 3000 do { turn:INTEGER;
          + place:INTEGER;
          + bytes:FAST_ARRAY(UINTEGER_8);
          place := below 250;
          (kept.item place != NULL).if { expect (kept.item place) all (place + 1); };
          bytes := FAST_ARRAY(UINTEGER_8).create (1 + below (2 << below 17));
          expect bytes all 0;
          bytes.set_all_with (place + 1);
          kept.put bytes to place;
        };
        wrong.print;
        """
      Then it prints "0"

    @heavy
    Scenario: Reached through each item of a large array, with dropped objects between them
      When I evaluate:
        """lisaac
        + kept:FAST_ARRAY(CELL);
        + wrong:INTEGER;
        kept := FAST_ARRAY(CELL).create 20000;
        1.to 8 do { round:INTEGER;
          0.to 19999 do { i:INTEGER;
            ((round = 1) | (i % 7 = round)).if { kept.put (CELL.of i before (CELL.of (- i) before NULL)) to i; };
            CELL.of (-1) before NULL;
          };
          CELL.churn;
        };
        0.to 19999 do { i:INTEGER; ((kept.item i.number != i) | (kept.item i.next.number != - i)).if { wrong := wrong + 1; }; };
        wrong.print;
        """
      Then it prints "0"

    Scenario: Objects that refer to each other in a circle, and can be reached
      When I evaluate:
        """lisaac
        + ring:CELL;
        ring := CELL.of 1 before NULL;
        ring.set 1 before (CELL.of 2 before ring);
        1.to 4 do { i:INTEGER; CELL.churn; };
        ring.next.next.next.number.print;
        """
      Then it prints "2"

    @extension
    Scenario: Reached only through a reference to the last item of a large array
      Given the slots:
        """lisaac
        - last_of_many:CELL <-
        ( + cells:NATIVE_ARRAY(Expanded CELL);
          cells := NATIVE_ARRAY(Expanded CELL).create 10000;
          cells.item 9999.set 7 before (CELL.of 8 before NULL)
        );
        """
      When I evaluate:
        """lisaac
        + kept:CELL;
        kept := last_of_many;
        1.to 60 do { i:INTEGER; FAST_ARRAY(INTEGER).create 30000; CELL.of (-1) before NULL; };
        CELL.churn;
        kept.number.print;
        kept.next.number.print;
        """
      Then it prints "78"

    @extension
    Scenario Outline: Reached after its method has ended, which gave it to <way>
      Given the prototype BEAD:
        """lisaac
        + size:INTEGER;
        + next:BEAD;
        - set n:INTEGER <- ( size := n; );
        - link other:BEAD <- ( next := other; );
        """
      And the slots:
        """lisaac
        - kept:BEAD;
        - beads:NATIVE_ARRAY(BEAD) := NATIVE_ARRAY(BEAD).create 1;
        - place:POINTER;
        - reader:{BEAD};
        - keeper:{BEAD;} := { bead:BEAD; kept := bead; };
        - ping bead:BEAD after n:INTEGER <- ( (n > 0).if { pong bead after n; }; 0.print; );
        - pong bead:BEAD after n:INTEGER <- ( (n = 1).if { kept := bead; }; ping bead after (n - 1); 0.print; );
        - make n:INTEGER <-
        ( + bead:BEAD;
          (n < 0).if { make (- n); ping NULL after 0; };
          bead := BEAD.clone;
          bead.set n;
          <gives>;
        );
        """
      When I evaluate "+ first:BEAD; make 1; first := <finds>; make 2; first.size.print; <finds>.size.print"
      Then it prints "<output>"

      Examples:
        | way | gives | finds | output |
        | a stored block | keeper.value bead | kept | 12 |
        | a closure | reader := { bead } | reader.value | 12 |
        | a native array | beads.put bead to 0 | beads.first | 12 |
        | another object | BEAD.link bead | BEAD.next | 12 |
        | a POINTER | place := bead.to_pointer | CONVERT(POINTER, BEAD).on place | 12 |
        | two methods that call each other | ping bead after 1 | kept | 00000012 |

    @extension
    Scenario: Reached through a reference to its embedded part, after its method has ended
      Given the prototype STUD:
        """lisaac
        + size:INTEGER;
        - sized n:INTEGER :STUD <- ( size := n; Self );
        """
      And the prototype BEAD:
        """lisaac
        + colour:INTEGER;
        + stud:Expanded STUD;
        """
      And the slots:
        """lisaac
        - kept:STUD;
        - make n:INTEGER <- ( (n < 0).if { make (- n); 0.print; }; kept := BEAD.clone.stud.sized n; );
        """
      When I evaluate "+ first:STUD; make 1; first := kept; make 2; first.size.print; kept.size.print"
      Then it prints "12"

    Scenario: Reached through C, after its method has ended
      Given a file "bead.li":
        """lisaac
        Section Header
          + name := BEAD;
          - external := `static void *kept_bead;`;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          + size:INTEGER;
          - set n:INTEGER <- ( size := n; );
        """
      And the slots:
        """lisaac
        - make n:INTEGER <- ( + bead:BEAD; (n < 0).if { make (- n); 0.print; }; bead := BEAD.clone; bead.set n; `kept_bead = @bead`; );
        """
      When I evaluate "+ first:BEAD; make 1; first := `kept_bead`:BEAD; make 2; first.size.print; `kept_bead`:BEAD.size.print"
      Then it prints "12"

    @extension
    Scenario Outline: Reached after its method has ended, as <what>
      Given the slots:
        """lisaac
        - kept:CELL;
        - second_of (one, other:CELL) :(CELL, CELL) <- ( (one.number < 0).if { second_of (other, other); 0.print; }; one, other );
        - make n:INTEGER <-
        ( + cell, spare, alias:CELL;
          (n < 0).if { make (- n); 0.print; };
          cell := CELL.clone;
          cell.set n before NULL;
          <gives>;
        );
        """
      When I evaluate "+ first:CELL; make 1; first := kept; make 2; first.number.print; kept.number.print"
      Then it prints "12"

      Examples:
        | what | gives |
        | the second of two results | (spare, alias) := second_of (CELL, cell); kept := alias |
        | the value of the first of two locals | (n > 0).if { alias := cell; }; (n > 5).if { spare := cell; }; kept := alias; (spare = alias).if { 0.print; } |
        | the value of the last of two locals | (n > 5).if { spare := cell; }; (n > 0).if { alias := cell; }; kept := alias; (spare = alias).if { 0.print; } |

    @extension @heavy
    Scenario: Reached from `main`, while another environment computes without end
      Given the concurrent prototype FLAG:
        """lisaac
        + is_up:BOOLEAN;
        - raise <- ( is_up := TRUE; );
        """
      And the concurrent prototype SPINNER:
        """lisaac
        + turns:INTEGER;
        - spin <- ( FLAG.raise; { turns >= 0 }.while_do { turns := (turns + 1) & 255; }; );
        """
      When I evaluate:
        """lisaac
        + kept:CELL;
        kept := CELL.of 7 before NULL;
        SPINNER.spin;
        { FLAG.is_up }.until_do { };
        200.times { FAST_ARRAY(INTEGER).create 250_000; };
        kept.number.print;
        die_with_code 0;
        """
      Then it prints "7"

  @memory-2 @extension
  Rule: What a closure uses lives as long as the closure

    Scenario: Reached only through a closure
      Given the slots:
        """lisaac
        - keeper:{INTEGER} <-
        ( + cell:CELL;
          cell := CELL.of 7 before NULL;
          { cell.number }
        );
        """
      When I evaluate:
        """lisaac
        + read:{INTEGER};
        read := keeper;
        CELL.churn;
        read.value.println;
        """
      Then it prints "7"

  @memory-3 @extension @heavy
  Rule: The memory of objects that cannot be reached is used again
    The shell's `ulimit -v` gives these programs 500 megabytes, and each allocates several times as much.

    Scenario: Short-lived arrays
      Given the prototype CHURN:
        """lisaac
        - main <-
        (
          1.to 2000 do { i:INTEGER; FAST_ARRAY(INTEGER).create 250_000; };
          "done".println;
        );
        """
      When I compile churn.li
      And I run ulimit -v 500000 && ./churn
      Then it prints "done"

    Scenario: Objects that refer only to each other
      Given the prototype RING:
        """lisaac
        + other:RING;
        + load:FAST_ARRAY(INTEGER);
        - join ring:RING <- ( other := ring; load := FAST_ARRAY(INTEGER).create 125_000; );
        - main <-
        (
          1.to 2000 do { i:INTEGER;
            + a, b:RING;
            a := RING.clone;
            b := RING.clone;
            a.join b;
            b.join a;
          };
          "done".println;
        );
        """
      When I compile ring.li
      And I run ulimit -v 500000 && ./ring
      Then it prints "done"

    Scenario: A program that keeps more than there is
      Given the prototype HOARD:
        """lisaac
        - main <-
        ( + all:FAST_ARRAY(STRING);
          all := FAST_ARRAY(STRING).create 0;
          "before".println;
          1.to 2000 do { i:INTEGER; all.add_last (STRING.create 1_000_000); };
          all.count.println;
        );
        """
      When I compile hoard.li
      And I run ulimit -v 500000 && ./hoard
      Then it fails with a memory failure
      And it prints "before"

    @heavy
    Scenario: Memory is used again after a handler has run
      Given a file "ticker.li":
        """lisaac
        Section Header
          + name := TICKER;
        Section Interrupt
          - tick <- ( );
        Section Public
          - main <-
          ( + handler:POINTER;
            + sum:INTEGER;
            handler := tick;
            `((void (*)(void))@handler)()`;
            1.to 10000 do { n:INTEGER; sum := sum + FAST_ARRAY(INTEGER).create 25000.count / 25000; };
            sum.print;
          );
        """
      When I compile ticker.li
      And I run ulimit -v 500000 && ./ticker
      Then it prints "10000"

    Scenario Outline: Short-lived <size> strings, beside kept ones that take half of the memory
      Given the prototype CHURN:
        """lisaac
        - main <-
        ( + kept:FAST_ARRAY(STRING);
          kept := FAST_ARRAY(STRING).create 0;
          250.times { kept.add_last (STRING.create 1_000_000); };
          <count>.times { STRING.create <bytes>; };
          kept.count.println;
        );
        """
      When I compile churn.li
      And I run ulimit -v 500000 && ./churn
      Then it prints "250"

      Examples:
        | size  | count   | bytes     |
        | large | 600     | 1_000_000 |
        | small | 150_000 | 4000      |

    Scenario: Memory is used again inside a method that C calls
      Given the prototype CHURN:
        """lisaac
        Section External
          - work <- 2000.times { FAST_ARRAY(INTEGER).create 250_000; };
        Section Public
          - main <- ( `work()`; "done".println; );
        """
      When I compile churn.li
      And I run ulimit -v 500000 && ./churn
      Then it prints "done"
