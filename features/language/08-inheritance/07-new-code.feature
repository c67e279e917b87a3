Feature: Giving a slot new code
  `<-` is also a statement. It replaces the body of a slot while the program runs, just as `:=` replaces a value.

  @recode-1 @manual-3.10.2 @manual-5.1.1
  Rule: After `slot <- body`, the slot runs the new body
    The slot is looked up from Self, as for an assignment [data-8], and may be a data slot. The new body must give the
    slot's results. It sees Self, the slots and the slot's arguments, but no local around the statement. A call that is
    under way finishes its old body. The slot keeps its contract.

    Scenario: Replacing a method
      Given the slots:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate:
        """lisaac
        greet;
        greet <- "goodbye".println;
        greet;
        """
      Then it prints:
        """
        hello
        goodbye
        """

    Scenario: The new body does not run when it is assigned
      Given the slots:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate:
        """lisaac
        greet <- "goodbye".println;
        "assigned".println;
        """
      Then it prints "assigned"

    Scenario: The new body is evaluated at each send
      Given the slots:
        """lisaac
        + side:INTEGER := 2;
        - size:INTEGER <- side;
        - use_area <- ( size <- side * side; );
        """
      Then these expressions have these values:
        | expression      | value |
        | use_area; size  | 4     |
        | side := 5; size | 25    |

    Scenario: The latest of several bodies wins
      Given the slots:
        """lisaac
        - word:STRING_CONSTANT <- "zero";
        - use_one <- ( word <- "one"; );
        - use_two <- ( word <- "two"; );
        """
      Then these expressions have these values:
        | expression             | value |
        | use_two; use_one; word | one   |
        | use_two; word          | two   |

    Scenario: A replacement that is not reached changes nothing
      Given the slots:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate:
        """lisaac
        (1 > 2).if { greet <- "goodbye".println; };
        greet;
        """
      Then it prints "hello"

    Scenario: A method that replaces itself finishes its old body
      Given the slots:
        """lisaac
        - greet <- ( greet <- "again".println; "first".println; );
        """
      When I evaluate:
        """lisaac
        greet;
        greet;
        """
      Then it prints:
        """
        first
        again
        """

    Scenario: A data slot becomes a method
      Given the slots:
        """lisaac
        + size:INTEGER := 1;
        - compute <- ( size <- ( "computed ".print; 2 ); );
        """
      When I evaluate:
        """lisaac
        size.println;
        compute;
        size.println;
        """
      Then it prints:
        """
        1
        computed 2
        """

    Scenario: A new body of the wrong type
      Given the slots:
        """lisaac
        - size:INTEGER <- 1;
        """
      When I evaluate:
        """lisaac
        size <- "large";
        size.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at '"large"'

    Scenario: A local cannot be given code
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size <- 2;
        size.println;
        """
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "size <- 2"

    Scenario: A new body does not see the locals around the statement
      Given the slots:
        """lisaac
        - size:INTEGER <- 1;
        """
      When I evaluate:
        """lisaac
        + five:INTEGER;
        five := 5;
        size <- five;
        size.println;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "size <- five"

    @checks
    Scenario: The slot keeps its contract
      Given the slots:
        """lisaac
        - ring <- [ "check ".print; ] "old".print;
        - upgrade <- ( ring <- "new".print; );
        """
      When I evaluate "upgrade; ring"
      Then it prints "check new"

    Scenario: A local of the same name does not hide the slot
      Given the slots:
        """lisaac
        - size:INTEGER <- 1;
        """
      When I evaluate "+ size:INTEGER; size <- 2; size.print; Self.size.print"
      Then it prints "02"

    Scenario: A list of slots cannot be given code
      Given the slots:
        """lisaac
        - width:INTEGER <- 1;
        - height:INTEGER <- 1;
        """
      When I evaluate "(width, height) <- (4, 3)"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "(width, height)"
      But it is accepted with "height) :=" in place of "height) <-"

    Scenario: A slot of another object cannot be given code
      Given the slots:
        """lisaac
        - act <- "old".print;
        """
      When I evaluate 'Self.act <- "new".print; act'
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "Self.act"
      But it is accepted without "Self."

    Scenario: A slot that is declared nowhere cannot be given code
      Given the slots:
        """lisaac
        - act <- "old".print;
        """
      When I evaluate 'react <- "new".print; act'
      Then it is rejected with the semantic error UNKNOWN_SLOT at "react"
      But it is accepted with "act <-" in place of "react <-"

    Scenario: A new body assigns a slot that has the name of a local around the statement
      Given the slots:
        """lisaac
        - level:INTEGER := 1;
        - act <- ( );
        - train <- ( + level:INTEGER; act <- ( level := 2; ); );
        """
      When I evaluate "train; act; level.print"
      Then it prints "2"

    @extension
    Scenario: New code for an inherited slot resends through a parent of the prototype that wrote it
      Given the prototype ROCK:
        """lisaac
        + weight:INTEGER := 1;
        + act <- ( );
        - weigh n:INTEGER <- ( weight := n; );
        - show <- weight.print;
        """
      And the prototype GRAIN:
        """lisaac
        Section Inherit
          + parent_rock:Expanded ROCK;
        Section Public
          - show <- "own".print;
          - train <- ( act <- parent_rock.show; );
        """
      And the prototype SAND:
        """lisaac
        Section Inherit
          + parent_grain:Expanded GRAIN;
        """
      When I evaluate "+ sand:SAND; sand := SAND.clone; sand.weigh 5; sand.train; sand.act"
      Then it prints "5"

    @extension
    Scenario: New code resends through the writer's parent as the receiver, a descendant, has it now
      Given the prototype TEMPER:
        """lisaac
        - word <- "calm".print;
        - speak <- ( );
        """
      And the prototype FURY, a child of TEMPER:
        """lisaac
        - word <- "angry".print;
        """
      And the prototype PLAYER:
        """lisaac
        Section Inherit
          + temper:TEMPER := TEMPER;
        Section Public
          - provoke <- ( temper := FURY; speak <- temper.word; );
        """
      And the prototype CAPTAIN:
        """lisaac
        Section Inherit
          + player:Expanded PLAYER;
        """
      When I evaluate "CAPTAIN.provoke; CAPTAIN.speak"
      Then it prints "angry"

  @recode-2 @manual-3.10.2
  Rule: The new body sees the arguments that the slot declares

    Scenario: A new body uses the declared argument
      Given the slots:
        """lisaac
        - scale number:INTEGER :INTEGER <- number * 2;
        - use_triple <- ( scale <- number * 3; );
        """
      Then these expressions have these values:
        | expression          | value |
        | scale 5             | 10    |
        | use_triple; scale 5 | 15    |

    Scenario: The statement may repeat the argument's name
      Given the slots:
        """lisaac
        - scale number:INTEGER :INTEGER <- number * 2;
        - use_triple <- ( scale number <- number * 3; );
        """
      Then these expressions have these values:
        | expression          | value |
        | use_triple; scale 5 | 15    |

    @extension
    Scenario: The new body may repeat the declaration of its arguments
      Given the slots:
        """lisaac
        - scale n:INTEGER by factor:INTEGER :INTEGER <- n;
        """
      When I evaluate:
        """lisaac
        scale n:INTEGER by factor:INTEGER <- n * factor;
        (scale 3 by 4).print;
        """
      Then it prints "12"

    Scenario: The statement names more arguments than the slot has
      Given the slots:
        """lisaac
        - show n:INTEGER <- n.print;
        """
      When I evaluate "show (n, m) <- (n + 1).print; show 1"
      Then it is rejected with the semantic error VALUE_COUNT at "(n, m)"
      But it is accepted with "show <- (" in place of "show (n, m) <- ("

    @extension
    Scenario: The statement gives the arguments other names
      Given the slots:
        """lisaac
        - show (a, b:INTEGER) <- a.print;
        """
      When I evaluate "show (b, a) <- (b - a).print; show (5, 3)"
      Then it prints "2"

    @extension
    Scenario: The declarations that are repeated name the arguments in their order
      Given the slots:
        """lisaac
        - take a:INTEGER from b:INTEGER <- 0.print;
        """
      When I evaluate "take part:INTEGER from whole:INTEGER <- (whole - part).print; take 3 from 5"
      Then it prints "2"

    @extension
    Scenario: The statement gives the only argument another name, in parentheses
      Given the slots:
        """lisaac
        - show n:INTEGER <- 0.print;
        """
      When I evaluate "show (size) <- size.print; show 5"
      Then it prints "5"

    @extension
    Scenario: The statement names one of two arguments
      Given the slots:
        """lisaac
        - show (a, b:INTEGER) <- a.print;
        """
      When I evaluate "show a <- 1.print; show (5, 3)"
      Then it is rejected with the semantic error VALUE_COUNT at "show a <-"

  @recode-3 @manual-3.6.2 @manual-3.6.3 @reference
  Rule: A `-` method has one body for all clones, and a `+` method has one for each
    A clone starts with the body that its original has at that moment. If the slot is inherited, the body changes in the
    parent object that holds it, and so for all who share that slot [parent-1].

    Scenario: Replacing a shared method
      Given the prototype BELL:
        """lisaac
        + size:INTEGER;
        - ring <- "ding".println;
        - crack <- ( ring <- "clunk".println; );
        """
      When I evaluate:
        """lisaac
        BELL.clone.crack;
        BELL.ring;
        """
      Then it prints "clunk"

    Scenario: Replacing one clone's method
      Given the prototype BELL:
        """lisaac
        + ring <- "ding".println;
        - crack <- ( ring <- "clunk".println; );
        """
      When I evaluate:
        """lisaac
        + old:BELL;
        old := BELL.clone;
        old.crack;
        old.ring;
        BELL.ring;
        """
      Then it prints:
        """
        clunk
        ding
        """

    Scenario: A clone copies the current body
      Given the prototype BELL:
        """lisaac
        + ring <- "ding".println;
        - crack <- ( ring <- "clunk".println; );
        """
      When I evaluate:
        """lisaac
        BELL.crack;
        BELL.clone.ring;
        """
      Then it prints "clunk"

    Scenario: In the new body, Self is the receiver of each send
      Given the prototype BELL:
        """lisaac
        + size:INTEGER := 1;
        - ring <- "ding".println;
        - grow <- ( size := size + 1; );
        - measure <- ( ring <- size.println; );
        """
      When I evaluate:
        """lisaac
        + big:BELL;
        big := BELL.clone;
        big.grow;
        BELL.measure;
        big.ring;
        """
      Then it prints "2"

    Scenario: A child replaces the method of its parent
      Given the prototype BELL:
        """lisaac
        - ring <- "ding".println;
        """
      And the prototype GONG, a child of BELL:
        """lisaac
        - crack <- ( ring <- "clunk".println; );
        """
      When I evaluate:
        """lisaac
        GONG.crack;
        BELL.ring;
        """
      Then it prints "clunk"

    @extension
    Scenario: A replaced method of a parent that was assigned at run time
      Given the prototype ENGINE:
        """lisaac
        + power:INTEGER := 1;
        + report <- "old".print;
        - tuned:ENGINE <- clone.tune;
        - tune:ENGINE <- ( power := 7; report <- ( power.print; wheels.print; ); Self );
        - wheels:INTEGER <- 0;
        """
      And the prototype CAR:
        """lisaac
        Section Inherit
          + parent_engine:ENGINE := ENGINE;
        Section Public
          - wheels:INTEGER <- 4;
          - fit engine:ENGINE <- ( parent_engine := engine; );
        """
      When I evaluate "CAR.report; CAR.fit (ENGINE.tuned); CAR.report"
      Then it prints "old74"

    Scenario: One send reaches the new body first, and then the original
      Given the prototype BELL:
        """lisaac
        + ring <- "ding".print;
        - crack <- ( ring <- "clank".print; );
        """
      When I evaluate:
        """lisaac
        + bell:BELL;
        bell := BELL.clone;
        bell.crack;
        1.to 2 do { n:INTEGER; bell.ring; bell := BELL; };
        """
      Then it prints "clankding"

    @extension
    Scenario: A shared body that one child wrote assigns the slot that another child redefines
      Given the prototype LAMP:
        """lisaac
        - level:INTEGER;
        - switch <- ( );
        """
      And the prototype DIMMER, a child of LAMP:
        """lisaac
        - rewire <- ( switch <- ( level := 1; ); );
        """
      And the prototype TORCH, a child of LAMP:
        """lisaac
        - level:INTEGER := 5;
        """
      When I evaluate "DIMMER.rewire; TORCH.switch; TORCH.level.print; LAMP.level.print"
      Then it prints "10"

  @recode-4 @reference
  Rule: After `slot := value`, a method answers that value without running

    Scenario: A method that remembers its result
      Given the slots:
        """lisaac
        - answer:INTEGER <- ( "thinking ".print; answer := 42; 42 );
        """
      When I evaluate:
        """lisaac
        answer.println;
        answer.println;
        """
      Then it prints:
        """
        thinking 42
        42
        """

    Scenario: The value is evaluated once, when it is assigned
      Given the slots:
        """lisaac
        + side:INTEGER := 2;
        - area:INTEGER <- 0;
        """
      When I evaluate:
        """lisaac
        area := side * side;
        side := 10;
        area.println;
        """
      Then it prints "4"

    Scenario: A value, and then code again
      Given the slots:
        """lisaac
        - size:INTEGER <- 1;
        """
      Then these expressions have these values:
        | expression      | value |
        | size := 2; size | 2     |
        | size <- 3; size | 3     |

    Scenario: One clone's method gets a value
      Given the prototype BOX:
        """lisaac
        + size:INTEGER <- 1;
        - fix new:INTEGER <- ( size := new; );
        """
      When I evaluate:
        """lisaac
        + box:BOX;
        box := BOX.clone;
        box.fix 9;
        box.size.print;
        BOX.size.print;
        """
      Then it prints "91"

    Scenario: A method of two keywords among a list of names
      Given the slots:
        """lisaac
        - add a:INTEGER to b:INTEGER :INTEGER <- a + b;
        """
      When I evaluate "+ count:INTEGER; (add to, count) := (5, 6); add 1 to 2.print; count.print"
      Then it prints "56"

  @recode-keywords-1 @reference
  Rule: A slot of several keywords is given code by its keywords alone

    Scenario: Two keywords
      Given the slots:
        """lisaac
        - add a:INTEGER to b:INTEGER <- (a + b).print;
        """
      When I evaluate:
        """lisaac
        add to <- (a * b).print;
        add 3 to 4;
        """
      Then it prints "12"

    Scenario: Three keywords
      Given the slots:
        """lisaac
        - add a:INTEGER to b:INTEGER and c:INTEGER <- (a + b + c).print;
        """
      When I evaluate:
        """lisaac
        add to and <- (a * b * c).print;
        add 2 to 3 and 4;
        """
      Then it prints "24"

    Scenario: Two keywords of a slot that only the receiver has
      Given the prototype TEACHER:
        """lisaac
        - train <- ( add to <- (a * b).print; );
        """
      And the prototype PUPIL, a child of TEACHER:
        """lisaac
        - add a:INTEGER to b:INTEGER <- (a + b).print;
        """
      When I evaluate "PUPIL.train; PUPIL.add 3 to 4"
      Then it prints "12"
