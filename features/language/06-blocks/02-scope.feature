Feature: What a block can see
  A block belongs to the place where it is written, not to the place where it is evaluated.

  @scope-1 @manual-3.11
  Rule: A block reads and assigns the locals and arguments around it
    It shares the variables themselves, and keeps no copy of their values.

    Scenario: A block sees a local as it is when the block runs
      When I evaluate:
        """lisaac
        + count:INTEGER;
        + show:{};
        count := 1;
        show := { count.println; };
        count := 2;
        show.value;
        """
      Then it prints "2"

    Scenario: A block assigns a local of its method
      When I evaluate:
        """lisaac
        + sum:INTEGER;
        1.to 4 do { i:INTEGER; sum := sum + i; };
        sum.println;
        """
      Then it prints "10"

    Scenario: A block reads an argument of its method
      Given the slots:
        """lisaac
        - repeat_text text:STRING_CONSTANT <- 1.to 2 do { i:INTEGER; text.print; };
        """
      When I evaluate 'repeat_text "ab"'
      Then it prints "abab"

    Scenario: An inner block sees the argument of an outer one
      When I evaluate "1.to 2 do { row:INTEGER; 1.to 2 do { column:INTEGER; (row * 10 + column).println; }; }"
      Then it prints:
        """
        11
        12
        21
        22
        """

    Scenario: The locals of the method that evaluates a block do not hide the block's
      Given the slots:
        """lisaac
        - perform action:{} <- ( + size:INTEGER; size := 2; action.value; size.print; );
        """
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size := 1;
        perform { size.print; };
        """
      Then it prints "12"

  @scope-2 @manual-3.11
  Rule: Inside a block, Self is the receiver of the method in which the block is written

    Background:
      Given the prototype RUNNER:
        """lisaac
        + label:STRING_CONSTANT := "runner";
        - perform action:{} <- action.value;
        """
      And the slots:
        """lisaac
        + label:STRING_CONSTANT := "main";
        """

    Scenario: A bare name in a block that another object evaluates
      When I evaluate "RUNNER.perform { label.println; }"
      Then it prints "main"

    Scenario: Assigning a slot from a block that another object evaluates
      When I evaluate:
        """lisaac
        RUNNER.perform { label := "changed"; };
        label.println;
        RUNNER.label.println;
        """
      Then it prints:
        """
        changed
        runner
        """

  @scope-3 @manual-3.11.1
  Rule: A block may be passed down through any number of calls

    Scenario: Through two methods
      Given the slots:
        """lisaac
        - outer action:{} <- inner action;
        - inner action:{} <- action.value;
        """
      When I evaluate:
        """lisaac
        + count:INTEGER;
        outer { count := count + 1; };
        count.println;
        """
      Then it prints "1"

    Scenario: Wrapped in another block on the way
      Given the slots:
        """lisaac
        - bracket action:{} <- perform { "[".print; action.value; "]".print; };
        - perform action:{} <- action.value;
        """
      When I evaluate 'bracket { bracket { "x".print; }; }'
      Then it prints "[[x]]"

    Scenario: Through recursion that goes on after the call
      Given the slots:
        """lisaac
        - walk depth:INTEGER with visit:{INTEGER;} <-
        (
          (depth > 0).if {
            walk (depth - 1) with visit;
            visit.value depth;
            walk (depth - 1) with visit;
          };
        );
        """
      When I evaluate:
        """lisaac
        + sum:INTEGER;
        walk 3 with { depth:INTEGER; sum := sum + depth; };
        sum.println;
        """
      Then it prints "11"

    Scenario: Wrapped anew at each level of a recursion
      Given the slots:
        """lisaac
        - nest depth:INTEGER then action:{} <-
        (
          (depth = 0).if { action.value; } else {
            nest (depth - 1) then { depth.print; action.value; };
          };
        );
        """
      When I evaluate 'nest 3 then { "!".print; }'
      Then it prints "123!"

  @scope-4 @manual-3.11.1
  Rule: A block may be stored and answered
    The manual allows this only for a block that uses no `+` local and no argument of its method. The next rule lifts
    that limit.

    Scenario: A block in a slot
      Given the slots:
        """lisaac
        - action:{} := { "stored".println; };
        """
      When I evaluate "action.value"
      Then it prints "stored"

    Scenario: Replacing the block in a slot
      Given the slots:
        """lisaac
        + step:{INTEGER; INTEGER};
        """
      Then these expressions have these values:
        | expression                                 | value |
        | step := { n:INTEGER; n + 1 }; step.value 5 | 6     |
        | step := { n:INTEGER; n * 2 }; step.value 5 | 10    |

    Scenario: A block as a result
      Given the slots:
        """lisaac
        - squarer:{INTEGER; INTEGER} <- { n:INTEGER; n * n };
        """
      Then these expressions have these values:
        | expression      | value |
        | squarer.value 5 | 25    |

    Scenario: A block chosen while the program runs
      When I evaluate:
        """lisaac
        + action:{};
        1.to 2 do { i:INTEGER;
          (i = 1).if { action := { "one ".print; }; } else { action := { "two".print; }; };
          action.value;
        };
        """
      Then it prints "one two"

    Scenario: Each clone holds its own block
      Given the prototype BUTTON:
        """lisaac
        + action:{};
        - on_press new:{} :BUTTON <- ( action := new; Self );
        - press <- action.value;
        """
      When I evaluate:
        """lisaac
        + yes, no:BUTTON;
        yes := BUTTON.clone.on_press { "yes".println; };
        no := BUTTON.clone.on_press { "no".println; };
        yes.press;
        no.press;
        """
      Then it prints:
        """
        yes
        no
        """

    Scenario: A stored block remembers its Self
      Given the prototype COUNTER:
        """lisaac
        + count:INTEGER;
        - stepper:{} <- { count := count + 1; };
        """
      And the slots:
        """lisaac
        + action:{};
        """
      When I evaluate:
        """lisaac
        + counter:COUNTER;
        counter := COUNTER.clone;
        action := counter.stepper;
        action.value;
        action.value;
        counter.count.print;
        COUNTER.count.print;
        """
      Then it prints "20"

    Scenario: Blocks in an array
      When I evaluate:
        """lisaac
        + steps:FAST_ARRAY({INTEGER; INTEGER});
        steps := FAST_ARRAY({INTEGER; INTEGER}).create_with_capacity 2;
        steps.add_last { n:INTEGER; n + 1 };
        steps.add_last { n:INTEGER; n * 2 };
        steps.first.value 5.println;
        steps.last.value 5.println;
        """
      Then it prints:
        """
        6
        10
        """

    Scenario: A variable of a block type is passed on, NULL or not
      Given the slots:
        """lisaac
        - try action:{} <- (action = NULL).if { "none ".print; } else { action.value; };
        """
      When I evaluate '+ task:{}; try task; task := { "some".print; }; try task'
      Then it prints "none some"

    Scenario: A slot of a block type starts as NULL
      Given the slots:
        """lisaac
        + action:{};
        """
      Then these expressions have these values:
        | expression                            | value |
        | action = NULL                         | TRUE  |
        | action := { 1.print; }; action = NULL | FALSE |

  @scope-5 @extension
  Rule: A block that outlives its method keeps the locals and arguments that it uses
    A **closure** is a block together with the variables around it. Each entry into a method, a block or a list makes
    new `+` locals and arguments, and a closure shares those of the entry in which its text was evaluated. They live as
    long as it does.

    Scenario: A closure over an argument
      Given the slots:
        """lisaac
        - adder amount:INTEGER :{INTEGER; INTEGER} <- { n:INTEGER; n + amount };
        """
      And the statements:
        """lisaac
        + add_2, add_10:{INTEGER; INTEGER};
        add_2 := adder 2;
        add_10 := adder 10;
        """
      Then these expressions have these values:
        | expression     | value |
        | add_2.value 1  | 3     |
        | add_10.value 1 | 11    |

    Scenario: Each call makes a new local for its closure
      Given the slots:
        """lisaac
        - counter:{INTEGER} <- ( + count:INTEGER; { count := count + 1; count } );
        """
      When I evaluate:
        """lisaac
        + one, two:{INTEGER};
        one := counter;
        two := counter;
        one.value.print;
        one.value.print;
        two.value.print;
        """
      Then it prints "121"

    Scenario: Two closures share one local
      Given the slots:
        """lisaac
        - cell:({INTEGER;}, {INTEGER}) <-
        ( + held:INTEGER;
          { n:INTEGER; held := n; }, { held }
        );
        """
      When I evaluate:
        """lisaac
        + write:{INTEGER;};
        + read:{INTEGER};
        (write, read) := cell;
        write.value 7;
        read.value.println;
        """
      Then it prints "7"

    Scenario: A closure sees what its method assigns after making it
      Given the slots:
        """lisaac
        - late:{INTEGER} <-
        ( + held:INTEGER;
          + read:{INTEGER};
          read := { held };
          held := 9;
          read
        );
        """
      Then these expressions have these values:
        | expression | value |
        | late.value | 9     |

    Scenario: Each turn of a loop gives its closure another argument
      When I evaluate:
        """lisaac
        + shows:FAST_ARRAY({});
        shows := FAST_ARRAY({}).create_with_capacity 3;
        1.to 3 do { i:INTEGER; shows.add_last { i.print; }; };
        0.to 2 do { i:INTEGER; shows.item i.value; };
        """
      Then it prints "123"

    Scenario: Each turn of a loop gives its closure another local
      When I evaluate:
        """lisaac
        + first:{};
        1.to 2 do { i:INTEGER;
          + tens:INTEGER;
          tens := i * 10;
          (i = 1).if { first := { tens.println; }; };
        };
        first.value;
        """
      Then it prints "10"

    Scenario: A closure over other blocks
      Given the slots:
        """lisaac
        - compose f:{INTEGER; INTEGER} with g:{INTEGER; INTEGER} :{INTEGER; INTEGER} <- { n:INTEGER;
          f.value (g.value n)
        };
        """
      Then these expressions have these values:
        | expression                                                     | value |
        | compose { n:INTEGER; n + 1 } with { n:INTEGER; n * 2 }.value 5 | 11    |

    Scenario: A block that answers a closure
      Then these expressions have these values:
        | expression                                           | value |
        | { a:INTEGER; { b:INTEGER; a - b } }.value 10.value 3 | 7     |

    Scenario: A block that calls itself through a local
      When I evaluate:
        """lisaac
        + countdown:{INTEGER;};
        countdown := { n:INTEGER; n.print; (n > 1).if { countdown.value (n - 1); }; };
        countdown.value 3;
        """
      Then it prints "321"

    Scenario Outline: A closure whose Self is <what> of a method that has ended
      Given the prototype Expanded COUNTER:
        """lisaac
        + count:INTEGER;
        - set n:INTEGER <- ( count := n; );
        - reader depth:INTEGER :{INTEGER} <-
        ( + result:{INTEGER};
          (depth > 0).if { reader (depth - 1); };
          result := { count };
          result
        );
        """
      And the prototype Expanded CASE:
        """lisaac
        + counter:COUNTER;
        """
      And the slots:
        """lisaac
        - reader n:INTEGER :{INTEGER} <- ( + <local>; <counter>.set n; <counter>.reader 1 );
        """
      When I evaluate:
        """lisaac
        + readers:FAST_ARRAY({INTEGER});
        readers := FAST_ARRAY({INTEGER}).create 0;
        1.to 3 do { n:INTEGER; readers.add_last (reader n); };
        0.to 2 do { n:INTEGER; readers.item n.value.print; };
        """
      Then it prints "123"

      Examples:
        | what                        | local           | counter      |
        | an Expanded local           | counter:COUNTER | counter      |
        | a part of an Expanded local | case:CASE       | case.counter |

    Scenario: A closure that a local keeps for the next turn of a loop
      When I evaluate:
        """lisaac
        + earlier:{INTEGER};
        1.to 3 do { turn:INTEGER;
          + own:INTEGER;
          + action:{INTEGER};
          own := turn * 2;
          action := { own };
          (earlier != NULL).if { earlier.value.print; };
          earlier := action;
        };
        """
      Then it prints "24"

    Scenario: A closure that is kept by a block to which it is given
      Given the slots:
        """lisaac
        - kept:FAST_ARRAY({INTEGER}) := FAST_ARRAY({INTEGER}).create 0;
        - keeper:{{INTEGER};} := { action:{INTEGER}; kept.add_last action; };
        - give n:INTEGER <- ( + own:INTEGER; own := n; own := own * 2; keeper.value { own }; );
        """
      When I evaluate "1.to 3 do { n:INTEGER; give n; }; 0.to 2 do { n:INTEGER; kept.item n.value.print; }"
      Then it prints "246"

    Scenario: A closure that is kept two calls away from the method that made it
      Given the slots:
        """lisaac
        - kept:{INTEGER};
        - keep action:{INTEGER} after n:INTEGER <- ( (n > 0).if { keep action after (n - 1); 0.print; } else { kept := action; }; );
        - pass action:{INTEGER} after n:INTEGER <- ( (n > 0).if { pass action after (n - 1); 0.print; } else { keep action after 0; }; );
        - make n:INTEGER <- ( + own:INTEGER; (n < 0).if { make (- n); 0.print; }; own := n; pass { own := own + 1; own } after 0; );
        - other <- pass { 9 } after 0;
        """
      When I evaluate "+ first:{INTEGER}; make 1; first := kept; make 5; first.value.print; kept.value.print; other; kept.value.print"
      Then it prints "269"

    Scenario: A closure that a kept closure uses, both made by a method that has ended
      Given the slots:
        """lisaac
        - kept:{INTEGER};
        - wrap inner:{INTEGER} after n:INTEGER <- ( (n > 0).if { wrap inner after (n - 1); 0.print; } else { kept := { inner.value + 1 }; }; );
        - make n:INTEGER <- ( (n < 0).if { make (- n); 0.print; }; wrap { n * 10 } after 0; );
        """
      When I evaluate "+ first:{INTEGER}; make 1; first := kept; make 2; first.value.print; kept.value.print"
      Then it prints "1121"
