Feature: Interrupt handlers
  An **interrupt handler** is a method in `Section Interrupt`, which the program never calls.
  Its name stands for the address of a C function, which
  the program hands to the processor or to the operating system. Here that is a POSIX signal, which can arrive between
  any two steps of the program.

  Background:
    Given the prototype:
      """lisaac
      Section Header
        + name := BELL;
        - external := `#include <signal.h>
      #include <errno.h>
      #include <sys/time.h>
      int entries, exits;
      static struct itimerval often = {{0, 200}, {0, 200}};
      #define __BEGIN_INTERRUPT__ entries++;
      #define __END_INTERRUPT__ exits++;
      `;
      Section Inherit
        - parent_object:OBJECT := OBJECT;
      Section Interrupt
        - ring <- ( react; rings := rings + 1; );
      Section Public
        - rings:INTEGER;
        - react <- ();
        - install <- ( + handler:POINTER; handler := ring; `signal(SIGALRM, (void (*)(int))@handler)`; );
        - strike <- `raise(SIGALRM)`;
        - strike_often <- `setitimer(ITIMER_REAL, &often, 0)`;
      """

  @unsupported-2 @manual-3.3.5
  Rule: The name of an Interrupt slot is the POINTER to a C function that runs the slot, with its prototype as Self

    Scenario: Naming the handler does not run it, and a signal does
      When I evaluate "BELL.install; BELL.rings.print; BELL.strike; BELL.strike; BELL.rings.print"
      Then it prints "02"

    Scenario: A handler has no argument
      Given the prototype HORN:
        """lisaac
        Section Interrupt
          - blow times:INTEGER <- ();
        Section Public
          - show <- ( "horn".print; );
        """
      When I evaluate "HORN.show"
      Then it is rejected with the syntax error BAD_SECTION at "blow"
      But it is accepted without "times:INTEGER"

    Scenario: A handler has no result
      Given the prototype TIMER:
        """lisaac
        - start <- 1.print;
        Section Interrupt
          - tick:INTEGER <- 1;
        """
      When I evaluate "TIMER.start"
      Then it is rejected with the syntax error BAD_SECTION at "tick"
      But it is accepted with "tick <- ( )" in place of "tick:INTEGER <- 1"

  @interrupt-1 @manual-3.3.5
  Rule: The C macros `__BEGIN_INTERRUPT__` and `__END_INTERRUPT__` run before and after the handler's body

    Scenario: Counting entries and exits
      When I evaluate "BELL.install; BELL.strike; `entries * 10 + exits`:INTEGER.println"
      Then it prints "11"

  @interrupt-2 @extension
  Rule: The interrupted code sees what a handler has stored, however it is optimised

    Scenario: A loop that only reads
      When I evaluate "BELL.install; BELL.strike_often; { BELL.rings < 3 }.while_do {}; \"woken\".println"
      Then it prints "woken"

  @interrupt-3 @extension @heavy
  Rule: A handler may send any message, make objects and print, and no other handler starts while it runs
    Nothing is collected during a handler. An object that the interrupted code is in the middle of changing may be
    half changed, and the C that a handler runs must itself be safe in one.

    Scenario: Both the handler and the interrupted code make objects
      Given the prototype:
        """lisaac
        Section Header
          + name := LOG;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Interrupt
          - note <- ( notes := clone.after notes; );
        Section Public
          - notes:LOG;
          + count:INTEGER;
          + earlier:LOG;
          - after other:LOG :LOG <- ( earlier := other; count := other.count + 1; Self );
          - is_whole:BOOLEAN <- (count = 0) || { (earlier.count = count - 1) && { earlier.is_whole } };
          - install <- ( + handler:POINTER; notes := LOG; handler := note; `signal(SIGALRM, (void (*)(int))@handler)`; );
        """
      When I evaluate:
        """lisaac
        + own:LOG;
        + is_whole:BOOLEAN;
        is_whole := TRUE;
        LOG.install;
        BELL.strike_often;
        { LOG.notes.count < 300 }.while_do {
          own := LOG;
          1.to 100 do { turn:INTEGER; own := LOG.clone.after own; };
          is_whole := is_whole & own.is_whole;
        };
        (is_whole & LOG.notes.is_whole).print;
        """
      Then it prints "TRUE"

    Scenario: A handler leaves C's `errno` as it found it
      Given the prototype CHIME:
        """lisaac
        Section Interrupt
          - ring <- `errno = 5`;
        Section Public
          - strike:INTEGER <-
          ( + handler:POINTER;
            handler := ring;
            `errno = 9; ((void (*)(void))@handler)()`;
            `errno`:INTEGER
          );
        """
      When I evaluate "BELL.install; CHIME.strike.print"
      Then it prints "9"

    Scenario: A signal that a handler raises waits until the handler has ended
      Given the prototype CHIME:
        """lisaac
        Section Interrupt
          - ring <- ( "(".print; BELL.strike; BELL.rings.print; ")".print; );
        Section Public
          - strike <- ( + handler:POINTER; handler := ring; `((void (*)(void))@handler)()`; );
        """
      When I evaluate "BELL.install; CHIME.strike; BELL.rings.print"
      Then it prints "(0)1"

    Scenario: A handler that runs another, and a fault in the second
      Given the prototype CHIME:
        """lisaac
        Section Interrupt
          - outer <- ( + handler:POINTER; handler := inner; STRING.create 3; `((void (*)(void))@handler)()`; );
          - inner <- ( "inner".print; `*(volatile int *)8 = 1`; );
        Section Public
          - strike <- ( + handler:POINTER; handler := outer; `((void (*)(void))@handler)()`; );
        """
      When I evaluate "CHIME.strike"
      Then it fails with a null failure
      And it prints "inner"

    Scenario Outline: A fault in a handler is reported at once: <code>
      Given the prototype CHIME:
        """lisaac
        Section Interrupt
          - ring <- ( "before".print; `<code>`; "after".print; );
        Section Public
          - strike <- ( + handler:POINTER; handler := ring; `((void (*)(void))@handler)()`; );
        """
      When I evaluate "BELL.install; CHIME.strike"
      Then it fails with a <kind> failure
      And it prints "before"

      Examples:
        | code          | kind     |
        | raise(SIGILL) | signal   |
        | raise(SIGFPE) | division |

    Scenario: A signal still waits when a handler that another ran has ended
      Given the prototype CHIME:
        """lisaac
        Section Interrupt
          - outer <- ( + handler:POINTER; handler := inner; `errno = 5; ((void (*)(void))@handler)()`; BELL.strike; BELL.rings.print; );
          - inner <- ( );
        Section Public
          - strike <- ( + handler:POINTER; handler := outer; `errno = 9; ((void (*)(void))@handler)()`; `errno`:INTEGER.print; );
        """
      When I evaluate "BELL.install; CHIME.strike; BELL.rings.print"
      Then it prints "091"
