Feature: Run-time failures
  Some faults show only when the program runs. A **failure** stops the program: what it has printed is kept, a message
  says what happened, and the exit code is 1. Nothing can catch a failure.

  Unspecified: with the checks off, what a program does after it breaks a precondition, such as an index out of bounds,
  or sends a message to NULL.

  An implementation may choose the wording of its errors, warnings and failures.

  @failure-1 @reference @checks
  Rule: A message to NULL is a failure
    The arguments are evaluated first [send-5]. It fails even if the slot is shared, or does not use Self. `=` and `!=`
    are no messages, and accept NULL.

    Background:
      Given the prototype DOG:
        """lisaac
        + age:INTEGER;
        - bark <- "woof".println;
        """
      And the slots:
        """lisaac
        - stray:DOG <-
        ( + dog:DOG;
          (IO.read_character = 'y').if { dog := DOG.clone; };
          dog
        );
        """

    Scenario: A method sent to NULL
      When I evaluate:
        """lisaac
        "before".println;
        stray.bark;
        """
      Then it fails with a null failure at "stray.bark"
      And it prints "before"

    Scenario: A data slot read from NULL
      When I evaluate "stray.age.println"
      Then it fails with a null failure at "stray.age"

    Scenario: A variable that can only be NULL
      When I evaluate:
        """lisaac
        + dog:DOG;
        dog.bark;
        """
      Then it fails with a null failure at "dog.bark"

    Scenario: A send to NULL that is not reached does no harm
      When I evaluate:
        """lisaac
        + dog:DOG;
        (dog != NULL).if { dog.bark; };
        "done".println;
        """
      Then it prints "done"

    Scenario: Evaluating a block slot that holds no block
      Given the slots:
        """lisaac
        + action:{};
        """
      When I evaluate "action.value"
      Then it fails with a null failure at "action.value"

    @checks
    Scenario: The arguments are evaluated before the send fails
      Given the slots:
        """lisaac
        - take n:INTEGER <- ();
        """
      When I evaluate:
        """lisaac
        + nobody:MAIN;
        nobody.take ("first".print; 1);
        """
      Then it fails with a null failure at "nobody.take"
      And it prints "first"

  @failure-2 @manual-3.3.2 @checks
  Rule: Lookup through a parent that is NULL is a failure

    Scenario: A parent slot set to NULL
      Given the prototype MOOD:
        """lisaac
        - greet <- "hello".println;
        """
      And the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - go_blank <- ( mood := NULL; );
        """
      When I evaluate:
        """lisaac
        PERSON.greet;
        PERSON.go_blank;
        PERSON.greet;
        """
      Then it fails with a null failure
      And it prints "hello"

    @checks
    Scenario: A parent slot that starts as NULL
      Given the prototype STONE:
        """lisaac
        - weight:INTEGER <- 1;
        """
      And the prototype PEBBLE:
        """lisaac
        Section Inherit
          + parent_stone:STONE := NULL;
        """
      When I evaluate "PEBBLE.weight.print"
      Then it fails with a null failure

  @failure-10 @extension @checks
  Rule: Lookup through parents that have come to form a cycle is a failure

    Scenario: An object that makes itself its parent
      Given the prototype MOOD:
        """lisaac
        - greet <- "hello".println;
        """
      And the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - brood <- ( mood := Self; );
        """
      When I evaluate "PERSON.brood; PERSON.greet"
      Then it fails with a stack failure at "PERSON.greet"

    @heavy
    Scenario: A parent that is a method, and always answers Self
      Given the prototype MOOD:
        """lisaac
        - greet <- "hello".println;
        """
      And the prototype PERSON:
        """lisaac
        Section Inherit
          - mood:MOOD <- Self;
        """
      When I evaluate "PERSON.greet"
      Then it fails with a stack failure

  @failure-3 @library-OBJECT
  Rule: Running a deferred method is a failure

    Background:
      Given the prototype SHAPE:
        """lisaac
        - draw <- deferred;
        """

    Scenario: The prototype that defers it
      When I evaluate:
        """lisaac
        "before".println;
        SHAPE.draw;
        """
      Then it fails with a deferred failure
      And it prints "before"

    Scenario: A child that did not define it
      Given the prototype SQUARE, a child of SHAPE:
        """lisaac
        - draw <- "square".println;
        """
      And the prototype BLOB, a child of SHAPE:
        """lisaac
        - size:INTEGER := 1;
        """
      And the slots:
        """lisaac
        - show shape:SHAPE <- shape.draw;
        """
      When I evaluate:
        """lisaac
        show SQUARE;
        show BLOB;
        """
      Then it fails with a deferred failure
      And it prints "square"

  @failure-4 @manual-3.13 @checks
  Rule: An index out of bounds breaks the library's precondition

    Scenario Outline: Reading <place>
      When I evaluate:
        """lisaac
        + numbers:FAST_ARRAY(INTEGER);
        numbers := FAST_ARRAY(INTEGER).create 3;
        <read>.println;
        """
      Then it fails with a require failure at ".println"

      Examples:
        | place                        | read              |
        | past the end of an array     | numbers.item 3    |
        | before the start of an array | numbers.item (-1) |
        | index 0 of a string          | "abc".item 0      |

    Scenario: Writing past the end of an array
      When I evaluate:
        """lisaac
        + numbers:ARRAY(INTEGER);
        numbers := ARRAY(INTEGER).create 1 to 3;
        numbers.put 9 to 4;
        """
      Then it fails with a require failure at "put 9 to 4"

  @failure-5 @extension @checks
  Rule: Dividing an integer by zero is a failure

    Background:
      Given the slots:
        """lisaac
        - zero:INTEGER <- IO.read_character.code - 48;
        """
      And the standard input "0"

    Scenario: A quotient by zero
      When I evaluate:
        """lisaac
        "before".println;
        (7 / zero).println;
        """
      Then it fails with a division failure at "7 / zero"
      And it prints "before"

    Scenario: A remainder by zero
      When I evaluate "(7 % zero).println"
      Then it fails with a division failure at "7 % zero"

  @failure-6 @extension
  Rule: Running out of stack or of memory is a failure

    @checks
    Scenario: Recursion without end
      Given the slots:
        """lisaac
        - deeper depth:INTEGER <- ( (depth >= 0).if { deeper (depth + 1); }; depth.print; );
        """
      When I evaluate:
        """lisaac
        "before".println;
        deeper 0;
        """
      Then it fails with a stack failure
      And it prints "before"

    Scenario: Recursion ten thousand calls deep is no failure
      Given the slots:
        """lisaac
        - depth n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          (n > 0).if { result := depth (n - 1) + 1; };
          result
        );
        """
      Then these expressions have these values:
        | expression   | value |
        | depth 10_000 | 10000 |

    @checks
    Scenario: Endless recursion in another environment
      Given the concurrent prototype MINER:
        """lisaac
        - dig depth:INTEGER <- ( (depth >= 0).if { dig (depth + 1); }; depth.print; );
        """
      When I evaluate "MINER.dig 0"
      Then it fails with a stack failure

    Scenario: An array of sixteen million megabytes
      Given the prototype Expanded FOUR(E):
        """lisaac
        + north:E;
        + east:E;
        + south:E;
        + west:E;
        """
      When I evaluate:
        """lisaac
        + tiles:NATIVE_ARRAY(FOUR(FOUR(FOUR(FOUR(FOUR(INTEGER_64))))));
        tiles := tiles.create 2_000_000_000;
        tiles.item (COMMAND_LINE.count).north.east.south.west.north.print;
        """
      Then it fails with a memory failure

    Scenario: Asking another environment from the bottom of a deep recursion is no failure
      Given the concurrent prototype COUNTER:
        """lisaac
        + count:INTEGER;
        """
      And the slots:
        """lisaac
        - dive n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          (n = 0).if { result := COUNTER.count; } else { result := (dive (n - 1) * 3 + n) % 2; };
          result
        );
        """
      When I evaluate "dive 50_000.print"
      Then it prints "0"

  @failure-7 @extension @checks
  Rule: A mistake of types or of initialisation that the compiler cannot rule out is a failure when it happens

    Scenario: A SELF argument that is not of the receiver's dynamic type
      Given the prototype SHAPE:
        """lisaac
        - matches other:SELF :BOOLEAN <- TRUE;
        """
      And the prototype CIRCLE, a child of SHAPE:
        """lisaac
        + radius:INTEGER;
        - matches other:SELF :BOOLEAN <- radius = other.radius;
        """
      When I evaluate:
        """lisaac
        + one, other:SHAPE;
        one := CIRCLE;
        other := SHAPE;
        one.matches other.println;
        """
      Then it fails with a type failure

    Scenario: A first value that needs itself on the path that is taken
      Given the slots:
        """lisaac
        - size:INTEGER :=
        ( + result:INTEGER;
          (IO.read_character = 'y').if { result := doubled; };
          result
        );
        - doubled:INTEGER <- size * 2;
        """
      And the standard input "y"
      When I evaluate "size.println"
      Then it fails with an initialisation failure

    Scenario: A redefinition names a type for a parameter, and is given another
      Given the prototype SHAPE:
        """lisaac
        - scale n:INTEGER by factor:E <- ( );
        """
      And the prototype CIRCLE, a child of SHAPE:
        """lisaac
        - scale n:INTEGER by factor:INTEGER <- (n * factor).print;
        """
      When I evaluate '+ any:SHAPE; any := CIRCLE; any.scale 2 by 3; any.scale 2 by "three"'
      Then it fails with a type failure
      And it prints "6"

  @failure-8 @extension
  Rule: A signal raised by external C code is a failure
    Text between backquotes is C, as the next chapter explains.

    Scenario: A bad instruction in an external
      When I evaluate:
        """lisaac
        "before".println;
        `__builtin_trap()`;
        """
      Then it fails with a signal failure
      And it prints "before"

    Scenario Outline: <what> in an external
      When I evaluate:
        """lisaac
        + zero:INTEGER;
        zero := COMMAND_LINE.count * 0;
        "before".print;
        `<code>`;
        """
      Then it fails with a <kind> failure
      And it prints "before"

      Examples:
        | what | code | kind |
        | A store through NULL | ((volatile int *)(long)@zero)[100] = 1 | null |
        | A store to an address that is no memory | *(volatile int *)(8192L + @zero) = 1 | signal |
        | A store to an address above the stack | *(volatile int *)(-8192L + @zero) = 1 | signal |
        | The signal of a division | int raise(int); raise(8) | division |

    Scenario: C code that runs out of stack
      Given a file "abyss.li":
        """lisaac
        Section Header
          + name := ABYSS;
          - external := `static int dive(int n) { volatile char room[999]; room[n % 999] = 1; return n < 0 ? 0 : dive(n + 1) + room[0]; }`;
        Section Public
          - dive <- `dive(0)`:INTEGER.print;
        """
      When I evaluate "ABYSS.dive"
      Then it fails with a stack failure

    Scenario: C code that runs out of stack in another environment
      Given a file "abyss.li":
        """lisaac
        Section Header
          - name := ABYSS;
          - external := `static int dive(int n) { volatile char room[999]; room[n % 999] = 1; return n < 0 ? 0 : dive(n + 1) + room[0]; }`;
        Section Public
          - dive <- `dive(0)`:INTEGER.print;
        """
      When I evaluate "ABYSS.dive"
      Then it fails with a stack failure

  @failure-9 @extension @checks
  Rule: A failure is reported on standard error with its place and the calls that led to it

    Background:
      Given the prototype OVEN:
        """lisaac
        - bake <- heat 500;
        - heat degrees:INTEGER <- ( ? { degrees < 300 }; );
        """

    Scenario: The report names each call
      When I evaluate "OVEN.bake"
      Then it fails with an assertion failure at "degrees < 300"
      And the standard error contains "at OVEN.heat (oven.li:"
      And the standard error contains "at OVEN.bake (oven.li:"
      And the standard error contains "at MAIN.main (main.li:"

    Scenario: Standard output holds only what the program printed
      When I evaluate:
        """lisaac
        "no line break".print;
        OVEN.bake;
        """
      Then it fails with an assertion failure
      And it prints "no line break"

    Scenario: Calls that have returned are not in the report
      Given the slots:
        """lisaac
        - prepare <- "ready".println;
        """
      When I evaluate:
        """lisaac
        prepare;
        OVEN.bake;
        """
      Then it fails with an assertion failure
      And the output should not contain "prepare"

    Scenario: The stack starts at the assertion, even one with a message
      Given the slots:
        """lisaac
        - cool degrees:INTEGER <- ( "Too cold." -? { degrees > 0 }; );
        """
      When I evaluate "cool 0"
      Then it fails with a require failure
      And the standard error contains "at MAIN.cool"
      And the output should not contain "infix"

    Scenario: Recursive calls are each in the report, which is cut after forty
      Given the slots:
        """lisaac
        - down n:INTEGER <- ( ? {n > 0}; down (n - 1); 0.print; );
        """
      When I evaluate "down 45"
      Then it fails with an assertion failure
      And the standard error contains "and 7 more"

    Scenario: The place of a failed assignment is not that of its value
      Given the slots:
        """lisaac
        + size:INTEGER;
        - doubled:INTEGER <- size * 2;
        - grow <-
        ( size :=
            doubled;
        );
        """
      When I evaluate "clone.to_non_mutable.grow"
      Then it fails with a mutation failure at "size :="

    Scenario: The place of a block that is NULL is not that of its argument
      Given the slots:
        """lisaac
        - action:{INTEGER;};
        """
      When I evaluate:
        """lisaac
        action.value (
          COMMAND_LINE.count
        );
        """
      Then it fails with a null failure at "action.value"

    Scenario: The library's methods are among the calls, but not its conditionals and loops
      When I evaluate "1.to 2 do { i:INTEGER; (i = 2).if { FAST_ARRAY(INTEGER).create 1.item i; }; }"
      Then it fails with a require failure
      And the standard error contains ".item ("
      And the output should not contain "at TRUE."
      And the output should not contain "at BOOLEAN."

    Scenario: Where both streams go to one place, the report follows what was printed
      When I evaluate 'COMMAND_LINE.upper.times { "before".println; OVEN.bake; }'
      And I run ./main fail 2>&1 | head -n 1
      Then it prints "before"
