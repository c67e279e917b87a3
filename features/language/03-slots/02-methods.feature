Feature: Methods
  A **method** is a slot that is declared with `<-`: its expression, the body, is evaluated each time the slot's name is
  sent. A method's name may have several words, the **keywords**, each followed by one argument. Inside the body,
  **Self** is the receiver of the message.

  @method-1 @manual-3.9 @manual-3.7.1
  Rule: A method's body is evaluated at each send

    Scenario: Two sends, two evaluations
      Given the slots:
        """lisaac
        - answer:INTEGER <- ( "thinking ".print; 42 );
        """
      When I evaluate "(answer + answer).println"
      Then it prints "thinking thinking 84"

    Scenario: The body sees the slots as they are now
      Given the slots:
        """lisaac
        + side:INTEGER := 2;
        - area:INTEGER <- side * side;
        """
      Then these expressions have these values:
        | expression      | value |
        | area            | 4     |
        | side := 3; area | 9     |

    Scenario: A method may be declared after its use
      Given the slots:
        """lisaac
        - first <- second;
        - second <- "reached".println;
        """
      When I evaluate "first"
      Then it prints "reached"

  @method-2 @manual-3.7.1
  Rule: Each keyword of a method is followed by one argument

    Scenario: One argument and a result
      Given the slots:
        """lisaac
        - double number:INTEGER :INTEGER <- number * 2;
        """
      Then these expressions have these values:
        | expression | value |
        | double 21  | 42    |

    Scenario: Three keywords
      Given the slots:
        """lisaac
        - show text:STRING_CONSTANT from low:INTEGER to high:INTEGER <- (text.substring low to high).println;
        """
      When I evaluate 'show "prototype" from 6 to 9'
      Then it prints "type"

    Scenario: A keyword may be repeated
      Given the slots:
        """lisaac
        - sum a:INTEGER plus b:INTEGER plus c:INTEGER :INTEGER <- a + b + c;
        """
      Then these expressions have these values:
        | expression          | value |
        | sum 1 plus 2 plus 4 | 7     |

    Scenario: An argument of the wrong type
      Given the slots:
        """lisaac
        - double number:INTEGER :INTEGER <- number * 2;
        """
      When I evaluate '(double "two").println'
      Then it is rejected with the semantic error TYPE_MISMATCH at 'double "two"'

    Scenario: An argument for a method that takes none
      Given the slots:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate "greet 1"
      Then it is rejected with the semantic error VALUE_COUNT at "greet 1"

    Scenario: No argument for a method that takes one
      Given the slots:
        """lisaac
        - greet times:INTEGER <- times.println;
        """
      When I evaluate "greet"
      Then it is rejected with the semantic error VALUE_COUNT at "greet;"

  @method-3 @manual-3.7.1
  Rule: A method is known by all its keywords, in their order
    The keywords of a message reach as far as they can: `a 1 b 2` is the one message `a … b …`, and never two. Whether a
    slot has an argument is no part of its name, so one prototype cannot declare both `size` and `size n:INTEGER`.

    Scenario: One name is the start of another
      Given the slots:
        """lisaac
        - go start:INTEGER <- "short".println;
        - go start:INTEGER to stop:INTEGER <- "long".println;
        """
      When I evaluate:
        """lisaac
        go 1;
        go 1 to 2;
        """
      Then it prints:
        """
        short
        long
        """

    Scenario: The same keywords in another order
      Given the slots:
        """lisaac
        - go a:INTEGER from b:INTEGER to c:INTEGER <- "from, to".println;
        - go a:INTEGER to b:INTEGER from c:INTEGER <- "to, from".println;
        """
      When I evaluate "go 1 to 2 from 3"
      Then it prints "to, from"

    Scenario: Two keywords are not one name with an underscore
      Given the slots:
        """lisaac
        - go a:INTEGER to b:INTEGER <- "keywords".println;
        - go_to a:INTEGER <- "underscore".println;
        """
      When I evaluate:
        """lisaac
        go_to 1;
        go 1 to 2;
        """
      Then it prints:
        """
        underscore
        keywords
        """

    Scenario: A keyword that the method lacks
      Given the slots:
        """lisaac
        - go start:INTEGER to stop:INTEGER <- stop.println;
        """
      When I evaluate "go 1 until 2"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "until"

  @method-4 @manual-3.7.1
  Rule: Methods are not overloaded: types do not tell two slots apart

    Scenario: Two methods that differ in an argument's type
      Given the slots:
        """lisaac
        - show item:INTEGER <- item.println;
        - show item:CHARACTER <- item.println;
        """
      When I evaluate "show 1"
      Then it is rejected with the semantic error DUPLICATE_SLOT at "item:CHARACTER"

    Scenario: Two methods that differ in having a result
      Given the slots:
        """lisaac
        - twice number:INTEGER <- number.println;
        - twice number:INTEGER :INTEGER <- number * 2;
        """
      When I evaluate "twice 1"
      Then it is rejected with the semantic error DUPLICATE_SLOT at "number * 2"

    Scenario: Two methods that differ in having an argument
      Given the slots:
        """lisaac
        - width:INTEGER <- 1;
        - width n:INTEGER :INTEGER <- n;
        """
      When I evaluate "width.print"
      Then it is rejected with the semantic error DUPLICATE_SLOT at "width n"
      But it is accepted with "breadth n" in place of "width n"

  @method-5 @manual-3.7.1
  Rule: Arguments are read-only

    Scenario: Assigning an argument
      Given the slots:
        """lisaac
        - clear number:INTEGER <- ( number := 0; number.println; );
        """
      When I evaluate "clear 1"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "number := 0"

    Scenario: The object that an argument refers to can still change
      Given the slots:
        """lisaac
        - exclaim text:STRING <- text.add_last '!';
        """
      When I evaluate:
        """lisaac
        + word:STRING;
        word := STRING.create_from_string "hi";
        exclaim word;
        word.println;
        """
      Then it prints "hi!"

    Scenario: An argument keeps its value when the slot that it came from changes
      Given the slots:
        """lisaac
        + count:INTEGER := 1;
        - reset_and_show before:INTEGER <- ( count := 0; before.println; );
        """
      When I evaluate "reset_and_show count"
      Then it prints "1"


  @method-6 @manual-3.10.2
  Rule: A method's body gives the result that the method declares
    The body has exactly as many values as the method declares results, and each fits its type [conform-1]. So the body
    of a method with no result may not have a value, unless that is an assignment's [data-9]. A body that ends the
    program, as `deferred` does, owes no value. A caller may ignore any result, by putting a semicolon after the
    message.

    Unspecified: whether a body owes a value when it ends the program only through a message that has a result.

    Scenario: A result of the wrong type
      Given the slots:
        """lisaac
        - size:INTEGER <- "large";
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error TYPE_MISMATCH at '"large"'

    Scenario: A semicolon after the last expression leaves no result
      Given the slots:
        """lisaac
        - size:INTEGER <- ( 3; );
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error VALUE_COUNT at "size:INTEGER"

    Scenario: Using the result of a method that has none
      Given the slots:
        """lisaac
        - greet <- "hello".println;
        """
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size := greet;
        size.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "size := greet"
      But it is accepted with "greet; size := 1" in place of "size := greet"

    Scenario: A caller may ignore a result
      Given the slots:
        """lisaac
        - answer:INTEGER <- ( "asked".println; 42 );
        """
      When I evaluate "answer"
      Then it prints "asked"

    Scenario: A body with a value in a method that declares no result
      Given the slots:
        """lisaac
        - work <- 3;
        """
      When I evaluate "work"
      Then it is rejected with the semantic error VALUE_COUNT at "work <- 3"

    Scenario: The result type VOID declares no result
      Given the slots:
        """lisaac
        - greet:VOID <- "hello".print;
        """
      When I evaluate "greet"
      Then it prints "hello"

    @extension
    Scenario: A body that ends the program owes no result
      Given the slots:
        """lisaac
        - give_up:INTEGER <- ( "bye".print; die_with_code 3; );
        """
      When I evaluate "give_up.print"
      Then it exits with code 3
      And it prints "bye"

    Scenario: A body that only calls itself in a circle still owes its result
      Given the slots:
        """lisaac
        - spin <- ( spin; );
        - size:INTEGER <- ( spin; );
        """
      When I evaluate "size.print"
      Then it is rejected with the semantic error VALUE_COUNT at "size:INTEGER"
      But it is accepted with "size:INTEGER <- 1;" in place of "size:INTEGER <- ( spin; );"

    Scenario: VOID is no type among several results
      Given the slots:
        """lisaac
        - greet:(VOID, INTEGER) <- "hello".print;
        """
      When I evaluate "greet"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "VOID"
      But it is accepted with "VOID" in place of "(VOID, INTEGER)"

  @method-7 @manual-3.9.2
  Rule: A message with no receiver is sent to Self
    A bare name with no argument is first sought among the locals and arguments around it [local-4]. `Self.name` always
    means a slot, and counts as a message with an explicit receiver for visibility [visible-1] and for invariants
    [invariant-1].

    Background:
      Given the prototype ACCOUNT:
        """lisaac
        + balance:INTEGER;
        - deposit amount:INTEGER :ACCOUNT <- ( balance := balance + amount; Self );
        - implicit:INTEGER <- balance;
        - explicit:INTEGER <- Self.balance;
        """

    Scenario: With and without Self, the receiver is the clone
      Given the statements:
        """lisaac
        + account:ACCOUNT;
        account := ACCOUNT.clone.deposit 5;
        """
      Then these expressions have these values:
        | expression       | value |
        | account.implicit | 5     |
        | account.explicit | 5     |

    Scenario: Answering Self lets messages be chained
      Then these expressions have these values:
        | expression                                | value |
        | ACCOUNT.clone.deposit 5.deposit 2.balance | 7     |

  @method-8 @manual-3.7.3
  Rule: Methods may be recursive

    Scenario: A method that calls itself twice
      Given the slots:
        """lisaac
        - fibonacci n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          result := n;
          (n > 1).if { result := fibonacci (n - 1) + fibonacci (n - 2); };
          result
        );
        """
      Then these expressions have these values:
        | expression   | value |
        | fibonacci 15 | 610   |

    Scenario: Two methods that call each other
      Given the slots:
        """lisaac
        - tick n:INTEGER <- ( (n > 0).if { "tick ".print; tock (n - 1); }; );
        - tock n:INTEGER <- ( "tock ".print; tick n; );
        """
      When I evaluate "tick 2"
      Then it prints "tick tock tick tock "

    Scenario: A recursive call that swaps its arguments
      Given the slots:
        """lisaac
        - swap a:INTEGER with b:INTEGER times n:INTEGER <-
        (
          a.print;
          (n > 0).if { swap b with a times (n - 1); };
        );
        """
      When I evaluate "swap 1 with 2 times 3"
      Then it prints "1212"

    Scenario: A recursion without end is no fault while it does not run
      Given the slots:
        """lisaac
        - spin <- spin;
        """
      When I evaluate '(COMMAND_LINE.upper > 0).if { spin; }; "idle".print'
      Then it prints "idle"

    Scenario Outline: What follows a recursive call changes its result: <rest>
      Given the slots:
        """lisaac
        - is_even n:INTEGER :BOOLEAN <- ( + result:BOOLEAN; (n = 0).if { result := TRUE; } else { <rest>; }; result );
        """
      Then these expressions have these values:
        | expression | value |
        | is_even 3  | FALSE |
        | is_even 4  | TRUE  |

      Examples:
        | rest                                                                   |
        | result := ! is_even (n - 1)                                            |
        | is_even (n - 1); result := n % 2 = 0                                   |
        | result := is_even (n - 1); (n > 0).if { result := ! result; }          |
        | result := is_even (n - 1); (n < 0).if { } else { result := ! result; } |

  @method-9 @reference
  Rule: A method with no body does nothing, and answers the default of its result type

    Scenario: A method that only declares its argument
      Given the slots:
        """lisaac
        - ignore number:INTEGER;
        """
      When I evaluate:
        """lisaac
        ignore 1;
        "done".println;
        """
      Then it prints "done"

    Scenario: A method that only declares its argument and result
      Given the slots:
        """lisaac
        - cost_of number:INTEGER :INTEGER;
        """
      Then these expressions have these values:
        | expression | value |
        | cost_of 1  | 0     |

    @extension
    Scenario: A list as the receiver
      Given the slots:
        """lisaac
        - (Self:SELF, n:INTEGER).size:INTEGER;
        """
      Then these expressions have these values:
        | expression | value |
        | (Self, 3).size | 0 |

    Scenario: A method with no body and two results of different types
      Given the slots:
        """lisaac
        - entry n:INTEGER :(INTEGER, STRING);
        """
      When I evaluate "+ count:INTEGER; + text:STRING; (count, text) := entry 1; count.print; (text = NULL).print"
      Then it prints "0TRUE"

  @method-10 @reference
  Rule: A slot that the program never uses is parsed but not checked
    To parse a slot is to read its form. To check it is to find the slot for each of its messages, and compare the
    types.

    A slot is used if `main` can reach it, through the messages of the slots that are used. All of a used method is
    checked, even a block that is never evaluated. A method is checked once for each prototype that receives it, with
    that prototype as SELF [selftype-2]. The layout of a file is checked as soon as its prototype is used: slots of one
    name [data-10], the order of sections [lookup-7] and cycles of parents [lookup-6].

    Unspecified: whether a slot counts as used when only code that can never run sends it, such as a block given to
    `FALSE.if`, or when it redefines a used slot in a prototype that never receives that message.

    Scenario: An unused method sends an unknown message
      Given the slots:
        """lisaac
        - unused <- 1.fly;
        """
      When I evaluate '"built".println'
      Then it prints "built"

    Scenario: An unused method has a type error
      Given the slots:
        """lisaac
        - unused:INTEGER <- "text";
        """
      When I evaluate '"built".println'
      Then it prints "built"

    Scenario: A block that is never evaluated is checked
      When I evaluate:
        """lisaac
        + unused:{};
        unused := { 1.fly; };
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "1.fly"
      But it is accepted with "1.print" in place of "1.fly"
