Feature: Assertions
  An **assertion** is an operator applied to a block that should answer TRUE. If it does not, the program fails: it
  stops with a message and exit code 1. The **debug level** says which assertions are checked, and is 15 unless the
  compiler is given `-debug N`. `-no_debug` and `-boost` set it to 0, which turns the checks off.

  @assertion-1 @manual-3.13 @manual-5.1.8 @checks
  Rule: `? { … }` stops the program if its block answers FALSE

    Scenario: An assertion that holds
      When I evaluate:
        """lisaac
        ? { 1 < 2 };
        "after".println;
        """
      Then it prints "after"

    Scenario: An assertion that does not hold
      When I evaluate:
        """lisaac
        "before".println;
        ? { 2 < 1 };
        "after".println;
        """
      Then it fails with an assertion failure at "2 < 1"
      And it prints "before"
      And the output should not contain "after"

    Scenario: The block may hold statements
      When I evaluate:
        """lisaac
        ? { "checking ".print; TRUE };
        "after".print;
        """
      Then it prints "checking after"

    Scenario: An assertion with a message
      When I evaluate '{ 2 < 1 } ? "Two is not less than one."'
      Then it fails with an assertion failure at "2 < 1"
      And the output should contain "Two is not less than one."

    Scenario: An assertion that fails on a later turn
      When I evaluate "1.to 5 do { i:INTEGER; ? { i < 3 }; i.print; }"
      Then it fails with an assertion failure at "i < 3"
      And it prints "12"

    Scenario: A block that answers no boolean
      When I evaluate "? { 1 + 1 }"
      Then it is rejected with the semantic error TYPE_MISMATCH at "1 + 1"
      But it is accepted with "1 + 1 = 2" in place of "1 + 1"

  @assertion-2 @manual-3.13.1 @checks
  Rule: `-?` is checked from level 5, `?` from level 10 and `+?` from level 15
    The operator gives the kind of the failure: require for `-?`, assertion for `?`, and ensure for `+?`. There are two
    exceptions. A `?` that is written in a require or an ensure part has that part's kind, and in an invariant each is an
    invariant failure.

    Scenario Outline: At level <level>
      Given the compiler options "-debug <level>"
      When I evaluate:
        """lisaac
        -? { "-? ".print; TRUE };
        ? { "? ".print; TRUE };
        +? { "+? ".print; TRUE };
        "end".print;
        """
      Then it prints "<checked>"

      Examples:
        | level | checked     |
        | 4     | end         |
        | 5     | -? end      |
        | 9     | -? end      |
        | 10    | -? ? end    |
        | 14    | -? ? end    |
        | 15    | -? ? +? end |

    Scenario: A failed -? is a broken precondition
      When I evaluate "-? { 2 < 1 }"
      Then it fails with a require failure at "2 < 1"

    Scenario: A failed +? is a broken postcondition
      When I evaluate "+? { 2 < 1 }"
      Then it fails with an ensure failure at "2 < 1"

    @extension
    Scenario Outline: The kind of the failure when a require part has <what>
      Given the slots:
        """lisaac
        - check test:{BOOLEAN} <- ( ? test; );
        - enter <- [ + test:{BOOLEAN}; test := { FALSE }; <clause>; ] ( );
        """
      When I evaluate "enter"
      Then it fails with <kind> failure

      Examples:
        | what | clause | kind |
        | a plain assertion on a block in a local | ? test | a require |
        | an assertion with a level of its own | 1 ? test | a require |
        | an assertion of the ensure kind | +? { FALSE } | an ensure |
        | a method with an assertion of its own | check { FALSE } | an assertion |

  @assertion-3 @manual-3.13 @manual-3.13.1 @checks
  Rule: An assertion may name its own level

    Scenario: A level before the operator
      Given the compiler options "-debug 4"
      When I evaluate:
        """lisaac
        3 ? { "three ".print; TRUE };
        5 ? { "five ".print; TRUE };
        "end".print;
        """
      Then it prints "three end"

    Scenario: A numbered assertion that fails
      When I evaluate "3 ? { 2 < 1 }"
      Then it fails with an assertion failure at "2 < 1"

  @assertion-4 @manual-3.13 @manual-3.7.3
  Rule: With the checks off, an assertion's block is not evaluated

    Scenario Outline: An assertion under <option>
      Given the compiler options "<option>"
      When I evaluate:
        """lisaac
        ? { "checked ".print; FALSE };
        "after".print;
        """
      Then it prints "after"

      Examples:
        | option    |
        | -no_debug |
        | -boost    |

    @extension
    Scenario: An assertion of level 0
      Given the compiler options "-no_debug"
      When I evaluate '0 ? { "checked".print; TRUE }; "done".print'
      Then it prints "done"
