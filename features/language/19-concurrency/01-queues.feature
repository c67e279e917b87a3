Feature: Concurrent prototypes
  A prototype whose name slot has the sign `-` is **concurrent** (the manual calls this COP). An **environment** is a
  concurrent prototype or one of its clones: an object with a queue of calls, which it runs one at a time. Environments
  run in parallel, and share nothing that can change, so a program needs no locks and has no data race. The code of
  `main` runs in an environment too. A sender goes on at once, unless it uses the result of its message.

  Unspecified: how the calls of different environments are interleaved, and so the order of what they print, and the
  order in which the messages of two senders reach one queue.

  Background:
    Given the concurrent prototype COUNTER:
      """lisaac
      + count:INTEGER;
      - add amount:INTEGER <- ( count := count + amount; );
      - shift digit:INTEGER <- ( count := count * 10 + digit; );
      - show <- ( count.println; );
      """

  @unsupported-1 @manual-3.14 @manual-3.14.1
  Rule: A prototype whose name slot has the sign `-` is concurrent, and runs one call at a time

    Scenario: Several environments change one counter
      Given the concurrent prototype WORKER:
        """lisaac
        - work <- ( 1.to 50 do { turn:INTEGER; COUNTER.add 1; }; );
        - finish:INTEGER <- COUNTER.count;
        """
      When I evaluate:
        """lisaac
        + one, two:WORKER;
        + seen:INTEGER;
        one := WORKER.clone;
        two := WORKER.clone;
        one.work;
        two.work;
        seen := one.finish + two.finish;
        COUNTER.count.println;
        """
      Then it prints "100"

    Scenario: Asking whether a prototype is concurrent
      Then these expressions have these values:
        | expression          | value |
        | COUNTER.is_cop_type | TRUE  |

    Scenario: A concurrent prototype is not Expanded
      When I evaluate "+ own:Expanded COUNTER; own.add 1"
      Then it is rejected with the semantic error BAD_TYPE at "Expanded COUNTER"
      But it is accepted with "+ own:COUNTER; own := COUNTER;" in place of "+ own:Expanded COUNTER;"

    Scenario: A concurrent prototype's header does not say Expanded
      Given a file "clerk.li":
        """lisaac
        Section Header
          - name := Expanded CLERK;
        Section Public
          - work <- 1.print;
        """
      When I evaluate "CLERK.work"
      Then it is rejected with the syntax error BAD_HEADER at "Expanded CLERK"
      But it is accepted without "Expanded"

  @queue-1 @manual-3.14.1
  Rule: A message with a written receiver goes through the receiver's queue, and those of one sender run in the order sent

    Scenario: Three messages, and then a question
      When I evaluate "COUNTER.shift 1; COUNTER.shift 2; COUNTER.shift 3; COUNTER.count.println"
      Then it prints "123"

    Scenario: A message that was sent earlier by way of a finished call comes first
      Given the concurrent prototype RELAY:
        """lisaac
        - pass digit:INTEGER :BOOLEAN <- ( COUNTER.shift digit; TRUE );
        """
      When I evaluate "RELAY.pass 4.if { COUNTER.shift 5; }; COUNTER.show"
      Then it prints "45"

    Scenario: Three hundred messages keep their order, with arguments of different sizes
      Given the concurrent prototype CLERK:
        """lisaac
        + last:INTEGER;
        + wrong:INTEGER;
        - small n:UINTEGER_8 <- ( (n != last % 256).if { wrong := wrong + 1; }; );
        - large (n:INTEGER, a, b, c:INTEGER_64) <- ( ((n != last + 1) | (a + b + c != 6)).if { wrong := wrong + 1; }; last := n; );
        """
      When I evaluate "1.to 150 do { n:INTEGER; CLERK.large (n, 1, 2, 3); CLERK.small n; }; CLERK.last.print; CLERK.wrong.print"
      Then it prints "1500"

  @queue-2 @manual-3.14.1
  Rule: A sender waits only for a result that it uses
    A message that is a whole statement is not waited for, whether or not its slot has a result.

    Background:
      Given the concurrent prototype GATE:
        """lisaac
        + is_open:BOOLEAN;
        - open <- ( is_open := TRUE; );
        """
      And the concurrent prototype WALKER:
        """lisaac
        - pass <- ( { GATE.is_open }.until_do {}; "through".println; );
        - pass_and_count:INTEGER <- ( pass; 7 );
        """

    Scenario: A slot with no result
      When I evaluate "WALKER.pass; \"opening\".println; GATE.open"
      Then it prints:
        """
        opening
        through
        """

    Scenario: A result that is not used
      When I evaluate "WALKER.pass_and_count; \"opening\".println; GATE.open"
      Then it prints:
        """
        opening
        through
        """

    Scenario: A result that is used
      When I evaluate "GATE.open; WALKER.pass_and_count.println"
      Then it prints:
        """
        through
        7
        """

    Scenario: Several results
      Given the concurrent prototype DIVIDER:
        """lisaac
        - divide a:INTEGER by b:INTEGER :(INTEGER, INTEGER) <- (a / b, a % b);
        """
      When I evaluate "+ whole, rest:INTEGER; (whole, rest) := DIVIDER.divide 17 by 5; whole.print; rest.print"
      Then it prints "32"

    Scenario: A result that a list only passes on to nobody
      Given the concurrent prototype CLERK:
        """lisaac
        - count:INTEGER <- ( "later".print; 1 );
        - (Self:SELF, n:INTEGER).listed:INTEGER <- ( "!".print; n );
        - spot:Expanded OBJECT <- OBJECT;
        - work <- ( ( "now ".print; Self.count ); (Self, 1).listed; Self.spot; "and ".print; );
        """
      When I evaluate "CLERK.work"
      Then it prints "now and later!"

    @heavy
    Scenario: The sender waits for a call that has started on another thread
      Given the concurrent prototype CLERK:
        """lisaac
        + sum:INTEGER;
        - work <- ( PORTER.note; 1.to 30000000 do { n:INTEGER; sum := (sum * 3 + n) % 1001; }; sum := 7; );
        """
      And the concurrent prototype PORTER:
        """lisaac
        + has_started:BOOLEAN;
        - note <- ( has_started := TRUE; );
        - relay <- ( CLERK.sum.print; );
        """
      When I evaluate "CLERK.work; { PORTER.has_started }.until_do { }; PORTER.relay; CLERK.sum.print"
      Then it prints "77"

    @extension
    Scenario: The sender does not wait for the calls that join the queue after its own
      Given the concurrent prototype CLERK:
        """lisaac
        - start:INTEGER <- ( Self.wait; 7 );
        - wait <- ( { GATE.is_open }.until_do { }; "through".print; );
        """
      When I evaluate "CLERK.start.print; GATE.open"
      Then it prints "7through"

  @queue-3 @manual-3.14.1
  Rule: A message with no receiver runs at once, and one to a written `Self` joins the queue

    Scenario: Later, and now
      Given the concurrent prototype CLERK:
        """lisaac
        - say word:STRING_CONSTANT <- ( word.print; );
        - work <- ( Self.say "later"; say "now, "; );
        """
      When I evaluate "CLERK.work"
      Then it prints "now, later"

    @extension
    Scenario: A message with no result joins the queue even if it is sent by the prototype's name
      Given the concurrent prototype CLERK:
        """lisaac
        - say word:STRING_CONSTANT <- ( word.print; );
        - work <- ( CLERK.say "later"; say "now, "; );
        """
      When I evaluate "CLERK.work"
      Then it prints "now, later"

  @queue-4 @extension
  Rule: A result that is asked of the running environment by its prototype's name, or by code of a `+` prototype, comes at once
    Such code cannot know that it would be waiting for itself. The library's messages to the running environment all
    run at once.

    Scenario: A constructor that clones its prototype by name
      Given the concurrent prototype ACCOUNT:
        """lisaac
        + balance:INTEGER;
        - create amount:INTEGER :SELF <- ( + result:SELF; result := SELF.clone; result.make amount; result );
        - make amount:INTEGER <- ( balance := amount; );
        """
      When I evaluate "ACCOUNT.create 30.balance.println"
      Then it prints "30"

    Scenario: Inherited code that names Self
      Given the prototype SHAPE:
        """lisaac
        - sides:INTEGER <- 4;
        - corners:INTEGER <- Self.sides;
        """
      And the concurrent prototype TILE:
        """lisaac
        Section Inherit
          + parent_shape:Expanded SHAPE;
        """
      When I evaluate "TILE.corners.println"
      Then it prints "4"

    Scenario: A message with no result that the library sends
      Given the concurrent prototype CRIER:
        """lisaac
        - print <- "first".print;
        - cry <-
        ( + criers:NATIVE_ARRAY(CRIER);
          criers := NATIVE_ARRAY(CRIER).create 2;
          criers.put Self to 0;
          criers.println;
          "second".println;
        );
        """
      When I evaluate "CRIER.cry"
      Then it prints:
        """
        first
        second
        """

  @queue-5 @extension
  Rule: A program ends when `main` has returned and every queue is empty

    Scenario: Work that is sent on after `main` has returned
      Given the concurrent prototype TIMER:
        """lisaac
        - tick left:INTEGER <- ( left.print; (left > 0).if { Self.tick (left - 1); }; );
        """
      When I evaluate "TIMER.tick 3"
      Then it prints "3210"

    Scenario: `die_with_code` ends all environments at once
      Given the concurrent prototype TIMER:
        """lisaac
        - tick <- ( Self.tick; );
        """
      When I evaluate "TIMER.tick; die_with_code 4"
      Then it exits with code 4

    Scenario: An environment that always has another call does not keep the others waiting
      Given the concurrent prototype SPINNER:
        """lisaac
        + is_stopped:BOOLEAN;
        - spin <- ( is_stopped.if_false { Self.spin; }; );
        - stop <- ( is_stopped := TRUE; );
        """
      And the concurrent prototype PORTER:
        """lisaac
        - stop spinner:SPINNER <- spinner.stop;
        """
      When I evaluate:
        """lisaac
        + spinners:FAST_ARRAY(SPINNER);
        spinners := FAST_ARRAY(SPINNER).create 0;
        1.to 20 do { n:INTEGER; spinners.add_last (SPINNER.clone); spinners.last.spin; };
        spinners.foreach { each:SPINNER; PORTER.stop each; };
        "sent".print;
        """
      Then it prints "sent"

    Scenario: Environments that keep asking do not keep the one that they wait for from running
      Given the concurrent prototype FLAG:
        """lisaac
        + is_up:BOOLEAN;
        - raise <- ( is_up := TRUE; );
        """
      And the concurrent prototype WATCHER:
        """lisaac
        - watch <- ( { FLAG.is_up }.until_do { }; '.'.print; );
        """
      And the concurrent prototype PORTER:
        """lisaac
        - work <- FLAG.raise;
        """
      When I evaluate "1.to 4 do { n:INTEGER; WATCHER.clone.watch; }; PORTER.work"
      Then it prints "...."

  @environment-1 @manual-3.14.4
  Rule: The main prototype may be concurrent, and `main` is then the first call in its queue

    Scenario: An answer that comes back as a message
      Given the concurrent prototype HELPER:
        """lisaac
        - ask <- ( MAIN.answer 42; );
        """
      And a file "main.li":
        """lisaac
        Section Header
          - name := MAIN;
        Section Public
          - answer number:INTEGER <- ( number.println; );
          - main <- ( HELPER.ask; "asked ".print; );
        """
      When I compile main.li
      And I run ./main
      Then it prints "asked 42"

    @extension
    Scenario: `main` cannot wait for a result that it asks of a written `Self`
      Given the concurrent prototype GAME:
        """lisaac
        - score:INTEGER <- 7;
        - main <- Self.score.print;
        """
      When I build and run GAME
      Then it fails with a deadlock failure

  @concurrent-failure-1 @extension @checks
  Rule: A failure in any environment ends the program, and is reported with that environment's call stack

    Scenario: A failure while `main` goes on
      Given the concurrent prototype DIVIDER:
        """lisaac
        - share amount:INTEGER among count:INTEGER <- ( (amount / count).println; );
        """
      When I evaluate "DIVIDER.share 6 among (COUNTER.count); { TRUE }.while_do { COUNTER.count.abs; }"
      Then it fails with a division failure at "amount / count"

  @deadlock-1 @extension
  Rule: Environments that wait for one another in a circle are a `deadlock` failure, which names them

    Scenario: Two environments
      Given the concurrent prototype HEN:
        """lisaac
        - age:INTEGER <- EGG.age + 1;
        """
      And the concurrent prototype EGG:
        """lisaac
        - age:INTEGER <- HEN.age + 1;
        """
      When I evaluate "HEN.age.println"
      Then it fails with a deadlock failure
      And the standard error contains "EGG waits for HEN, which waits for EGG."

    Scenario: A result that is asked of a written `Self`
      Given the concurrent prototype CLERK:
        """lisaac
        - rank:INTEGER <- 3;
        - work <- ( Self.rank.println; );
        """
      When I evaluate "CLERK.work"
      Then it fails with a deadlock failure
      And the standard error contains "CLERK waits for itself."

    Scenario: A circle of twelve
      Given the concurrent prototype RELAY:
        """lisaac
        + next:RELAY;
        - to other:RELAY <- ( next := other; );
        - ask:INTEGER <- next.ask + 1;
        """
      When I evaluate:
        """lisaac
        + first, last, new:RELAY;
        first := last := RELAY.clone;
        1.to 11 do { n:INTEGER; new := RELAY.clone; last.to new; last := new; };
        last.to first;
        first.ask.print;
        """
      Then it fails with a deadlock failure

    Scenario: Two environments that ask each other in turn are no circle
      Given the concurrent prototype HEN:
        """lisaac
        - age:INTEGER <- 2;
        - ask:INTEGER <- EGG.age;
        """
      And the concurrent prototype EGG:
        """lisaac
        - age:INTEGER <- 1;
        - ask:INTEGER <- HEN.age;
        """
      When I evaluate "HEN.ask.print; EGG.ask.print"
      Then it prints "12"

  @concurrent-output-1 @extension
  Rule: The text of one `print` or `println` of the library is never mixed with another's

    Scenario: Two environments print the same lines
      Given the concurrent prototype CRIER:
        """lisaac
        - cry <- ( 1.to 2 do { turn:INTEGER; (-1234).println; }; );
        """
      When I evaluate "CRIER.clone.cry; CRIER.clone.cry"
      Then it prints:
        """
        -1234
        -1234
        -1234
        -1234
        """

    Scenario: A text of twenty thousand characters, between two short ones
      Given the concurrent prototype CLERK:
        """lisaac
        - work <- ( + text:STRING; text := STRING.create 0; 1.to 20000 do { i:INTEGER; text.add_last 'x'; }; "<".print; text.print; ">".print; );
        """
      And a file "game.li":
        """lisaac
        Section Header
          + name := GAME;
        Section Public
          - main <- CLERK.work;
        """
      When I compile game.li
      And I run ./game | tr -s x; ./game | wc -c | tr -d ' '
      Then it prints "<x>20002"

    Scenario: An environment that has flushed the output does not keep another from printing
      Given the concurrent prototype CRIER:
        """lisaac
        + has_cried:BOOLEAN;
        - cry <- ( "second ".print; has_cried := TRUE; );
        """
      When I evaluate '"first ".print; STD_OUTPUT.flush; CRIER.cry; 100_000.times { STD_OUTPUT.flush; }; CRIER.has_cried.print'
      Then it prints "first second TRUE"

  @concurrent-memory-1 @extension @heavy
  Rule: The number of environments, and what they allocate, are limited only by memory

    Scenario: A chain of two thousand environments, each waiting for the next
      Given the concurrent prototype LINK:
        """lisaac
        + next:LINK;
        - attach other:LINK <- ( next := other; );
        - length:INTEGER <- ( + result:INTEGER; (next != NULL).if { result := next.length; }; result + 1 );
        """
      When I evaluate:
        """lisaac
        + first, link:LINK;
        1.to 2000 do { turn:INTEGER; link := LINK.clone; link.attach first; first := link; };
        first.length.println;
        """
      Then it prints "2000"

    Scenario: Garbage is collected while several environments keep lists
      Given the concurrent prototype HOARDER:
        """lisaac
        + kept:LINKED_LIST(INTEGER);
        - hoard <-
        (
          kept := LINKED_LIST(INTEGER).create;
          1.to 300 do { number:INTEGER; kept.add_last (number + NATIVE_ARRAY(INTEGER).create 20_000.item 0); };
        );
        - total:INTEGER <- ( + sum:INTEGER; kept.foreach { number:INTEGER; sum := sum + number; }; sum );
        """
      When I evaluate:
        """lisaac
        + one, two:HOARDER;
        one := HOARDER.clone;
        two := HOARDER.clone;
        one.hoard;
        two.hoard;
        (one.total + two.total).println;
        """
      Then it prints "90300"

    Scenario: Objects that two environments make, before and after one of them has caused collections
      Given the prototype PEARL:
        """lisaac
        + size:INTEGER;
        + next:PEARL;
        - set n:INTEGER before other:PEARL :PEARL <- ( size := n; next := other; Self );
        - string count:INTEGER of n:INTEGER :PEARL <- ( + top:PEARL; count.times { top := PEARL.clone.set n before top; }; top );
        - sum:INTEGER <- ( + sum:INTEGER; + each:PEARL; each := Self; { each != NULL }.while_do { sum := sum + each.size; each := each.next; }; sum );
        """
      And the concurrent prototype STAGE:
        """lisaac
        + act:INTEGER;
        - begin n:INTEGER <- ( act := n; );
        """
      And the concurrent prototype DIVER:
        """lisaac
        - work <-
        ( + early, late:PEARL;
          early := PEARL.string 100 of 1;
          STAGE.begin 1;
          { STAGE.act = 2 }.until_do { };
          late := PEARL.string 5000 of 2;
          (early.sum + late.sum).print;
          STAGE.begin 3;
        );
        """
      When I evaluate:
        """lisaac
        + own:PEARL;
        DIVER.work;
        { STAGE.act = 1 }.until_do { };
        100.times { FAST_ARRAY(INTEGER).create 250000; };
        own := PEARL.string 50000 of 3;
        STAGE.begin 2;
        { STAGE.act = 3 }.until_do { };
        ' '.print;
        own.sum.print;
        """
      Then it prints "10100 150000"

    @heavy
    Scenario: Environments that all take large arrays at once each get their own
      Given the concurrent prototype PAINTER:
        """lisaac
        + smudges:INTEGER;
        - paint colour:INTEGER <-
        ( + wall:FAST_ARRAY(INTEGER);
          20_000.times {
            wall := FAST_ARRAY(INTEGER).create 3000;
            (wall.first != 0).if { smudges := smudges + 1; };
            wall.put colour to 0;
            STRING.create 40;
            (wall.first != colour).if { smudges := smudges + 1; };
          };
        );
        """
      When I evaluate:
        """lisaac
        + painters:FAST_ARRAY(PAINTER);
        painters := FAST_ARRAY(PAINTER).create 0;
        1.to 4 do { colour:INTEGER; painters.add_last (PAINTER.clone); painters.last.paint colour; };
        painters.foreach { each:PAINTER; each.smudges.print; };
        """
      Then it prints "0000"

    Scenario: The calls that wait in a queue outlast collections, with their arguments
      Given the concurrent prototype CLERK:
        """lisaac
        + sum:INTEGER;
        - wait <- { COUNTER.count = 1 }.until_do { };
        - add text:STRING <- ( sum := sum + text.to_integer; );
        """
      When I evaluate:
        """lisaac
        + clerk:CLERK;
        clerk := CLERK.clone;
        clerk.wait;
        1.to 100 do { n:INTEGER; clerk.add (n.to_string.to_non_mutable); FAST_ARRAY(INTEGER).create 250_000; };
        1.to 300 do { n:INTEGER; n.to_string; };
        COUNTER.add 1;
        clerk.sum.print;
        """
      Then it prints "5050"
