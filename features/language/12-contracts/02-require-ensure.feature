Feature: Preconditions and postconditions
  A method's **contract** is the statements in square brackets before its body and after it. The **require part**, or
  precondition, stands before the body, and the caller must satisfy it. The **ensure part**, or postcondition, stands
  after the body, which must satisfy it.

  @contract-1 @manual-3.13.2 @checks
  Rule: The require part runs before the body, and the ensure part after it
    Both run at every debug level above 0, at every call, and may hold any statement. They see Self and the arguments,
    but not the locals of the body.

    Scenario: The order of the three parts
      Given the slots:
        """lisaac
        - work <- [ "require ".print; ] ( "body ".print; ) [ "ensure".print; ];
        """
      When I evaluate "work"
      Then it prints "require body ensure"

    Scenario: A precondition that holds
      Given the slots:
        """lisaac
        - half number:INTEGER :INTEGER <- [ -? { number.is_even }; ] ( number / 2 );
        """
      Then these expressions have these values:
        | expression | value |
        | half 8     | 4     |

    Scenario: A precondition that does not hold keeps the body from running
      Given the slots:
        """lisaac
        - show number:INTEGER <- [ -? { number > 0 }; ] ( (111 * 111).println; );
        """
      When I evaluate "show 0"
      Then it fails with a require failure at "number > 0"
      And the output should not contain "12321"

    Scenario: Every clause is checked
      Given the slots:
        """lisaac
        - show number:INTEGER <-
        [ -? { number > 0 }; -? { number < 10 }; ]
        ( number.println; );
        """
      When I evaluate "show 10"
      Then it fails with a require failure at "number < 10"

    Scenario: A postcondition that does not hold
      Given the slots:
        """lisaac
        + count:INTEGER;
        - fill <- ( "body".println; ) [ +? { count > 0 }; ];
        """
      When I evaluate "fill"
      Then it fails with an ensure failure at "count > 0"
      And it prints "body"

    Scenario: The contract is checked at each recursive call
      Given the slots:
        """lisaac
        - descend depth:INTEGER <-
        [ -? { depth > 0 }; ]
        ( depth.print; (depth > -5).if { descend (depth - 1); }; );
        """
      When I evaluate "descend 2"
      Then it fails with a require failure at "depth > 0"
      And it prints "21"

    Scenario: An operator has a contract too
      Given the prototype PURSE:
        """lisaac
        - Self:SELF '-' Left 80 amount:INTEGER :INTEGER <-
        [ -? { amount <= 10 }; ]
        ( 10 - amount );
        """
      When I evaluate "(PURSE - 11).println"
      Then it fails with a require failure at "amount <= 10"

    @checks
    Scenario: The ensure part runs for each call of a deep recursion
      Given the slots:
        """lisaac
        - total:INTEGER;
        - down n:INTEGER <- ( (n > 0).if { down (n - 1); }; ) [ total := total + 1; ];
        """
      When I evaluate "down 1000; total.print"
      Then it prints "1001"

    @extension @checks
    Scenario Outline: A failed `?` in <place> is <kind> failure
      Given the slots:
        """lisaac
        - verify n:INTEGER <- ( ? { n > 1 }; );
        - work <- [ <clause>; ] ( );
        """
      When I evaluate "work"
      Then it fails with <kind> failure

      Examples:
        | place                                | clause                                | kind         |
        | a loop of the require part           | 1.to 2 do { i:INTEGER; ? { i > 1 }; } | a require    |
        | a method that the require part calls | verify 1                              | an assertion |

  @contract-2 @manual-3.13.2 @checks
  Rule: Each part has its own locals
    The require part, the body and the ensure part are three lists, and none sees a local of another. `Old` is the way
    to carry a value from before the body to the ensure part [contract-4].

    Scenario: A local of the require part
      Given the slots:
        """lisaac
        - show number:INTEGER <-
        [ + limit:INTEGER; limit := 3; -? { number < limit }; ]
        ( number.print; );
        """
      When I evaluate:
        """lisaac
        show 2;
        show 3;
        """
      Then it fails with a require failure at "number < limit"
      And it prints "2"

    Scenario: The body does not see the require part's local
      Given the slots:
        """lisaac
        - show <- [ + limit:INTEGER; limit := 3; ] ( limit.println; );
        """
      When I evaluate "show"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "limit.println"

    Scenario: The ensure part does not see the require part's local
      Given the slots:
        """lisaac
        - work <- [ + limit:INTEGER; limit := 3; ] ( 1.print; ) [ limit.println; ];
        """
      When I evaluate "work"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "limit.println"

    Scenario: The ensure part does not see the body's local
      Given the slots:
        """lisaac
        - work <- ( + done:BOOLEAN; done := TRUE; ) [ +? { done }; ];
        """
      When I evaluate "work"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "{ done }"

  @contract-3 @manual-3.13.4 @checks
  Rule: In the ensure part, `Result` is the method's result, and `Result_1`, `Result_2`… are several

    Scenario: A result that keeps its promise
      Given the slots:
        """lisaac
        - double number:INTEGER :INTEGER <-
        ( number * 2 )
        [ +? { Result = number + number }; ];
        """
      Then these expressions have these values:
        | expression | value |
        | double 4   | 8     |

    Scenario: A result that breaks its promise
      Given the slots:
        """lisaac
        - double number:INTEGER :INTEGER <-
        ( number * number )
        [ +? { Result = number + number }; ];
        """
      When I evaluate:
        """lisaac
        double 2.print;
        double 3.print;
        """
      Then it fails with an ensure failure at "Result = number"
      And it prints "4"

    Scenario: Two results
      Given the slots:
        """lisaac
        - pair:(INTEGER, CHARACTER) <- ( 1, 'b' ) [ Result_2.print; Result_1.print; ];
        """
      When I evaluate:
        """lisaac
        + number:INTEGER;
        + letter:CHARACTER;
        (number, letter) := pair;
        """
      Then it prints "b1"

    Scenario: Result in a body
      Given the slots:
        """lisaac
        - size:INTEGER <- ( Result + 1 );
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error MISPLACED_CONTRACT_WORD at "Result + 1"
      But it is accepted with "( 1 ) [ +? { Result = 1 }; ]" in place of "( Result + 1 )"

    Scenario: Result in a require part
      Given the slots:
        """lisaac
        - size:INTEGER <- [ -? { Result > 0 }; ] ( 1 );
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error MISPLACED_CONTRACT_WORD at "Result > 0"

    Scenario Outline: <word> in a method with <what>
      Given the slots:
        """lisaac
        - act<results> <- <body> [ +? {<word> = 1}; ];
        """
      When I evaluate "act"
      Then it is rejected with the semantic error MISPLACED_CONTRACT_WORD at "<word>"
      But it is accepted with "1 = 1" in place of "<word> = 1"

      Examples:
        | word     | what        | results             | body   |
        | Result   | no result   |                     | ( )    |
        | Result   | two results | :(INTEGER, INTEGER) | (1, 2) |
        | Result_3 | two results | :(INTEGER, INTEGER) | (1, 2) |

    @extension @checks
    Scenario: An Expanded `Result` is the result itself, and no copy
      Given the helper TALLY
      And the slots:
        """lisaac
        - fresh:TALLY <- ( + new:TALLY; new ) [ Result.mark; Result.marks.print; ];
        """
      When I evaluate "fresh.marks.print"
      Then it prints "11"

  @contract-4 @manual-3.13.4 @checks
  Rule: In the ensure part, `Old` gives the value that an expression had before the body ran
    `Old` takes all that follows it in the expression, so `Old a + b` is `Old (a + b)`. Each operand is evaluated once,
    after the require part and before the body, even if the block that holds it is never evaluated. An Expanded value is
    copied. A reference is only kept, so `(Old list).count` is the count of now.

    Background:
      Given the slots:
        """lisaac
        + count:INTEGER := 5;
        """

    Scenario: The old and the new value
      Given the slots:
        """lisaac
        - step <- ( count := count + 1; ) [ (Old count).print; count.print; ];
        """
      When I evaluate:
        """lisaac
        step;
        step;
        """
      Then it prints "5667"

    Scenario: A promise about a change, kept
      Given the slots:
        """lisaac
        - step <- ( count := count + 1; ) [ +? { count = Old count + 1 }; ];
        """
      Then these expressions have these values:
        | expression  | value |
        | step; count | 6     |

    Scenario: A promise about a change, broken
      Given the slots:
        """lisaac
        - step <- ( count := count + 2; ) [ +? { count = Old count + 1 }; ];
        """
      When I evaluate "step"
      Then it fails with an ensure failure at "Old count"

    Scenario: Old takes a whole chain of messages
      Given the slots:
        """lisaac
        - grow text:STRING <-
        ( text.add_last 'x'; )
        [ (Old text.count).print; text.count.print; ];
        """
      When I evaluate 'grow (STRING.create_from_string "ab")'
      Then it prints "23"

    Scenario: Each recursive call has its own old values
      Given the slots:
        """lisaac
        - drain <-
        ( count := count - 2; (count > 0).if { drain; }; )
        [ (Old count).print; ];
        """
      When I evaluate "drain"
      Then it prints "135"

    Scenario: Old in a body draws a warning, and gives the value that the call began with
      Given the slots:
        """lisaac
        - step <- ( count := 10; count := count + (Old count) + 1; );
        """
      When I evaluate:
        """lisaac
        step;
        count.println;
        """
      Then it is accepted with the warning OLD_IN_BODY at "Old count"
      And it prints "16"

    @checks
    Scenario: Old keeps a reference, and not the contents
      Given the slots:
        """lisaac
        - text:STRING := STRING.create 4;
        - grow <- text.add_last 'a' [ (Old text).count.print; text.count.print; ];
        """
      When I evaluate 'grow; "!".print'
      Then it prints "11!"

    @checks
    Scenario: The operand is evaluated after the require part, though its block never runs
      Given the slots:
        """lisaac
        - noted:INTEGER <- ( "old ".print; 1 );
        - work <- [ "require ".print; ] "body".print [ FALSE.if { (Old noted).print; }; ];
        """
      When I evaluate "work"
      Then it prints "require old body"

    Scenario: Old in a require part draws a warning, and gives the present value
      Given the slots:
        """lisaac
        - step <- [ (Old count).print; ] ( count := count + 1; );
        """
      When I evaluate "step; step"
      Then it is accepted with the warning OLD_IN_BODY at "Old count"
      And it prints "56"

    @checks @extension
    Scenario: One Old inside another, each evaluated once and in order
      Given the slots:
        """lisaac
        + level:INTEGER := 1;
        - seen n:INTEGER :INTEGER <- ( n.print; level );
        - act <- ( level := 5; "|".print; ) [ (Old seen 1 + Old seen 2).print; (Old seen 3).print; ];
        """
      When I evaluate "act"
      Then it prints "213|21"

    @checks @extension
    Scenario: Old keeps a copy of an Expanded value
      Given the prototype Expanded SPOT:
        """lisaac
        + x:INTEGER;
        - move <- ( x := x + 1; );
        """
      And the slots:
        """lisaac
        + spot:SPOT;
        - act <- spot.move [ (Old spot).x.print; spot.x.print; ];
        """
      When I evaluate "act"
      Then it prints "01"

    @checks @extension
    Scenario: A slot that is assigned only in the operand of Old
      Given the slots:
        """lisaac
        - level:INTEGER := 1;
        - act <- level.print [ Old (level := 2); ];
        """
      When I evaluate "act"
      Then it prints "2"

  @contract-5 @manual-3.13.5 @checks
  Rule: A redefinition with no contract has the contract of the slot that it redefines
    Each of the two parts is inherited by itself. A resend runs the parent's method with the parent's contract, so an
    inherited part then runs twice.

    Background:
      Given the prototype SCALE:
        """lisaac
        - weigh grams:INTEGER :INTEGER <-
        [ -? { grams > 0 }; ]
        ( grams )
        [ +? { Result >= grams }; ];
        """

    Scenario: An inherited precondition
      Given the prototype BALANCE, a child of SCALE:
        """lisaac
        - weigh grams:INTEGER :INTEGER <- ( grams + 1 );
        """
      When I evaluate "BALANCE.weigh 0.println"
      Then it fails with a require failure at "grams > 0"

    Scenario: An inherited postcondition
      Given the prototype BALANCE, a child of SCALE:
        """lisaac
        - weigh grams:INTEGER :INTEGER <- ( grams - 1 );
        """
      When I evaluate "BALANCE.weigh 5.println"
      Then it fails with an ensure failure at "Result >= grams"

    Scenario: A contract inherited over two levels
      Given the prototype BALANCE, a child of SCALE:
        """lisaac
        - weigh grams:INTEGER :INTEGER <- ( grams + 1 );
        """
      And the prototype STEELYARD, a child of BALANCE:
        """lisaac
        - weigh grams:INTEGER :INTEGER <- ( grams + 2 );
        """
      When I evaluate "STEELYARD.weigh 0.println"
      Then it fails with a require failure at "grams > 0"

    Scenario: The contract of a deferred method binds its definitions
      Given the prototype SHAPE:
        """lisaac
        - scale factor:INTEGER <- [ -? { factor > 0 }; ] ( deferred; );
        """
      And the prototype SQUARE, a child of SHAPE:
        """lisaac
        - scale factor:INTEGER <- factor.print;
        """
      When I evaluate:
        """lisaac
        SQUARE.scale 2;
        SQUARE.scale 0;
        """
      Then it fails with a require failure at "factor > 0"
      And it prints "2"

    @checks
    Scenario: A resend checks the inherited part again
      Given the prototype DEVICE:
        """lisaac
        - start <- [ "check ".print; ] "on".print;
        """
      And the prototype LAMP, a child of DEVICE:
        """lisaac
        - start <- parent_device.start;
        """
      When I evaluate "LAMP.start"
      Then it prints "check check on"

    @checks
    Scenario: An inherited part reads the arguments and the result
      Given the prototype SCALE:
        """lisaac
        - weigh (a, b:INTEGER) :INTEGER <- [ a.print; ] 0 [ b.print; Result.print; ];
        """
      And the prototype FINE, a child of SCALE:
        """lisaac
        - weigh (a, b:INTEGER) :INTEGER <- a + b;
        """
      When I evaluate "FINE.weigh (1, 2)"
      Then it prints "123"

    @checks @extension
    Scenario: An inherited part knows an argument by the name that its own prototype gives it
      Given the prototype ROW:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY(INTEGER);
        Section Public
          - item place:INTEGER :INTEGER <- place * 2;
        """
      When I evaluate "ROW.create 3.item 2.print"
      Then it prints "4"

    @checks
    Scenario: A data slot that redefines a method has no contract while it holds data
      Given the prototype DEVICE:
        """lisaac
        - power:INTEGER <- [ "check ".print; ] 1;
        """
      And the prototype LAMP, a child of DEVICE:
        """lisaac
        - power:INTEGER := COMMAND_LINE.upper + 2;
        - dim <- ( power <- 3; );
        """
      When I evaluate "LAMP.power.print; LAMP.dim; LAMP.power.print"
      Then it prints "2check 3"

  @contract-6 @manual-3.13.5 @checks
  Rule: A redefinition's own part replaces the inherited one, which `...` brings back

    Background:
      Given the prototype BASE:
        """lisaac
        - work <- [ "base-require ".print; ] ( "base ".print; ) [ "base-ensure".print; ];
        """

    Scenario: A new require part leaves the ensure part inherited
      Given the prototype CHILD, a child of BASE:
        """lisaac
        - work <- [ "own-require ".print; ] ( "body ".print; );
        """
      When I evaluate "CHILD.work"
      Then it prints "own-require body base-ensure"

    Scenario: The dots stand where the inherited clauses run
      Given the prototype CHILD, a child of BASE:
        """lisaac
        - work <-
        [ "first ".print; ... "last ".print; ]
        ( "body ".print; );
        """
      When I evaluate "CHILD.work"
      Then it prints "first base-require last body base-ensure"

    Scenario: Dots in an ensure part
      Given the prototype CHILD, a child of BASE:
        """lisaac
        - work <-
        ( "body ".print; )
        [ ... " own-ensure".print; ];
        """
      When I evaluate "CHILD.work"
      Then it prints "base-require body base-ensure own-ensure"

  @contract-7 @manual-3.13 @manual-3.13.1
  Rule: With the checks off, no part of a contract runs

    Scenario: A broken contract goes unnoticed
      Given the compiler options "-no_debug"
      And the slots:
        """lisaac
        - show number:INTEGER <- [ -? { number > 0 }; ] ( number.print; ) [ +? { FALSE }; ];
        """
      When I evaluate "show 0"
      Then it prints "0"

    Scenario: Other statements of a contract are dropped too
      Given the compiler options "-boost"
      And the slots:
        """lisaac
        - work <- [ "require ".print; ] ( "body".print; ) [ " ensure".print; ];
        """
      When I evaluate "work"
      Then it prints "body"
