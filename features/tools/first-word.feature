@extension
Feature: What a newcomer types
  The first word after `lisc` is a command or a program's main file. A word that is neither is answered with what to
  type, and a file's name may be in capitals.

  Background:
    Given the prototype HELLO:
      """lisaac
      - main <- "hello".println;
      """

  @first-word-1
  Rule: `lisc help` describes lisc, or one of its commands

    Scenario Outline: lisc <words>
      When I run lisc <words>
      Then it should pass
      And the output should contain "<text>"

      Examples:
        | words      | text              |
        | help       | lisc check PATH   |
        | help check | Usage: lisc check |

    Scenario: A program that is called help is still built
      When I run sed s/HELLO/HELP/ hello.li > help.li && lisc help && ./help
      Then it prints "hello"

  @first-word-2
  Rule: A word that is neither a command nor a file is refused, with the nearest command

    Scenario Outline: lisc <words>
      When I run lisc <words>
      Then it exits with code 2
      And the standard error contains "<advice>"

      Examples:
        | words                        | advice                                            |
        | chek                         | did you mean `check`?                             |
        | chek hello.li --format sarif | there is no command `chek`; did you mean `check`? |
        | covrage --html report        | did you mean `coverage`?                          |
        | help shrot                   | did you mean `short`?                             |
        | build hello.li               | there is no command `build`; `lisc help` lists    |
        | version                      | did you mean `-version`?                          |

  @first-word-3
  Rule: The names of sources and project files may be in capitals

    Scenario: A whole project
      Given a file "GAME/MAKE.LIP":
        """lisaac
        Section Private
          - front_end <- path "SRC";
        """
      And a file "GAME/MAIN.LI":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <- HELLO.main;
        """
      When I run mkdir GAME/SRC && mv hello.li GAME/SRC/HELLO.LI && cd GAME && lisc MAIN.LI && ./MAIN && lisc check .
      Then it prints:
        """
        hello
        2 files checked: no error, no warning
        """

    Scenario: A copy in capitals does not hide its original
      When I run sed 's/"hello"/"old"/' hello.li > HELLO.LI
      And I evaluate "HELLO.main"
      Then it prints "hello"
