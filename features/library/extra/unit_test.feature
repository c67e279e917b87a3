Feature: UNIT_TEST
  UNIT_TEST compares what a program got with what it expected, counts the results and reports them.

  @unit-test-1 @library-UNIT_TEST
  Rule: Tests that pass are only counted
    `test … equals` compares two strings by their characters, and other values with `=`. `test_results` prints the
    numbers of passes, failures and tests, and the percentage of passes, rounded down.

    Scenario: One of each type
      When I evaluate:
        """lisaac
        UNIT_TEST.init;
        UNIT_TEST.test "sum" integer (1 + 1) equals 2;
        UNIT_TEST.test "truth" boolean (1 < 2) equals TRUE;
        UNIT_TEST.test "letter" character 'b' equals 'b';
        UNIT_TEST.test "word" string ("a" + "b") equals "ab";
        UNIT_TEST.test "half" real_16_16 0.5 equals 0.5;
        UNIT_TEST.test_passed "plain";
        UNIT_TEST.test_results;
        """
      Then the output should contain "Pass: 6 Fail: 0 Total: 6 Success: 100%"
      And it exits with code 0

    Scenario: No test at all
      When I evaluate "UNIT_TEST.test_results"
      Then the output should contain "Pass: 0 Fail: 0 Total: 0 Success: 0%"

  @unit-test-2 @library-UNIT_TEST
  Rule: A failure is reported with its suite and section, and makes `test_results` exit with 1
    It is reported at once, and the program goes on until `test_results`.

    Scenario: Three failures and a pass
      When I evaluate:
        """lisaac
        UNIT_TEST.suite "maths"; UNIT_TEST.section "sums";
        UNIT_TEST.test "two" integer 3 equals 2;
        UNIT_TEST.test_failed "three" got "x" expected "y";
        UNIT_TEST.test_failed "four";
        UNIT_TEST.test_passed "five";
        UNIT_TEST.test_results;
        """
      Then it exits with code 1
      And it prints:
        """
        maths:sums -> two... failed: expected '2' got '3'
        maths:sums -> three... failed: expected 'y' got 'x'
        maths:sums -> four... failed, no data given

        Pass: 1 Fail: 3 Total: 4 Success: 25%
        """

  @unit-test-3 @library-UNIT_TEST
  Rule: A verbose report, which `set_verbose` or the argument `-v` asks for, has headings and passes too
    `init` reads the arguments. Any other than `-v` makes it print the usage and end the program with the code 1.

    Scenario Outline: Asked for by <how>
      Given the arguments "-v"
      When I evaluate:
        """lisaac
        "start".print; UNIT_TEST.<call>;
        UNIT_TEST.suite "maths"; UNIT_TEST.section "sums";
        UNIT_TEST.test_passed "two";
        UNIT_TEST.test_results;
        """
      Then it prints:
        """
        start
        maths
        ==============================

           sums
           ---------------------------
           two... passed

        Results
        ==============================
          Passed: 1
          Failed: 0
           Total: 1
         Success: 100%
        """

      Examples:
        | how         | call             |
        | the program | set_verbose TRUE |
        | an argument | init             |

    Scenario: Any other argument
      Given the arguments "-x"
      When I evaluate "UNIT_TEST.init"
      Then it exits with code 1
      And the output should contain "-v    verbose reporting"
