Feature: Interpreting a program
  `lisc interpret FILE.li` runs a program with no C compiler. It prints what a build's executable would, and ends as that
  would. The chapters on the language and the library say what that is.

  Background:
    Given the environment variable CC is "no-such-compiler"
    And a file "write.sh":
      """
      # Writes main.li, whose `main` has the statements that are given first, after the slots that are given next.
      echo "Section Header + name := MAIN; Section Inherit - parent:OBJECT := OBJECT;
      Section Public $2 - main <- ( $1 );" > main.li
      """

  @interpret-1 @extension
  Rule: Arguments, input, output and the exit code are the program's

    Scenario: A program that uses all four
      When I run sh write.sh 'COMMAND_LINE.item 1.print; IO.read_character.print; die_with_code 7;' && echo z | lisc interpret main.li -- -o
      Then it exits with code 7
      And it prints "-oz"
      And "main" should not exist

    Scenario: A failure names its place and the calls
      When I run sh write.sh '"before".print; check 0;' '- check n:INTEGER <- ( ? { n > 0 }; );' && lisc interpret main.li
      Then it fails with an assertion failure at "n > 0"
      And it prints "before"
      And the standard error contains "at MAIN.check (main.li:2:"

    Scenario: A build's options have their meaning
      When I run sh write.sh '? { FALSE }; debug_level.print;' && lisc interpret main.li -debug 5
      Then it prints "5"

  @interpret-2 @extension
  Rule: A program that a build rejects is rejected, before any of it runs

    Scenario: A fault in code that would not have run
      When I run sh write.sh '"ran".print; (IO.read_character = 0).if { fly; };' && lisc interpret main.li
      Then it exits with code 1
      And it prints ""
      And the standard error contains "error[UNKNOWN_SLOT]"

  @interpret-3 @extension
  Rule: A program that gets to C code of its own, raw memory or a URL stops there, with exit code 2

    Scenario Outline: Stopping at <statement>
      When I run sh write.sh '"before".print; <statement>; "after".print;' '- page:URL_INPUT_STREAM := URL_INPUT_STREAM.create;' && lisc interpret main.li
      Then it exits with code 2
      And it prints "before"
      And the standard error contains "main.li:2:"
      And the standard error contains "needs a C compiler, because it <does>"

      Examples:
        | does                   | statement                                      |
        | runs C code of its own | `abort()`                                      |
        | uses raw memory        | 4096.to_pointer.to_native_array.item 0.print   |
        | uses raw memory        | NATIVE_ARRAY(INTEGER).create 2.item 2.print    |
        | opens a URL            | page.set_url_string "file:///x"; page.perform  |

  @interpret-4 @extension
  Rule: LISC_STEP_LIMIT stops a program after so many calls and returns

    Scenario: An endless loop
      When I run sh write.sh '"before".print; {}.endless_loop;' && LISC_STEP_LIMIT=50000 lisc interpret main.li
      Then it exits with code 2
      And it prints "before"
      And the standard error contains "has not ended within the limit on steps"

    Scenario: A limit that is no number
      When I run sh write.sh '' && LISC_STEP_LIMIT=soon lisc interpret main.li
      Then it exits with code 2
      And the standard error contains "must be a number of steps"
