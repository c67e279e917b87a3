@extension
Feature: Running the specification
  `lisc spec` runs features on `lisc` or on another compiler, and reports on them. Here the features are two small ones,
  and the other compiler is a script whose every program prints 1.

  Background:
    Given a file "features/sums/sums.feature":
      """
      Feature: Sums
        @sum-1
        Rule: Numbers add up
          Scenario: One
            When I evaluate "(0 + 1).print"
            Then it prints "1"
          Scenario: Two
            When I evaluate "(1 + 1).print"
            Then it prints "2"
      """
    And a file "features/signs/signs.feature":
      """
      Feature: Signs
        @sign-1 @extension
        Rule: A sign can be dropped
          Scenario: Three
            When I evaluate "(0 - 3).abs.print"
            Then it prints "3"
      """
    And a file "ones.sh":
      """
      printf '#!/bin/sh\necho 1\n' > main && chmod +x main
      """

  @spec-1
  Rule: A run ends with a table by chapter, and fails if a scenario does

    Scenario: A run on lisc
      When I run lisc spec features
      Then it should pass
      And the output should contain:
        """
        lisc   passed  failed  expected failures  skipped  score
        signs       1       0                  0        0   100%
        sums        2       0                  0        0   100%
        total       3       0                  0        0   100%
        """

    Scenario: Another compiler is not asked for extensions
      When I run lisc spec features --compiler 'sh ./ones.sh' --label ones --parallel 0
      Then it exits with code 1
      And the output should contain:
        """
        ones   passed  failed  expected failures  skipped  score
        sums        1       1                  0        0    50%
        total       1       1                  0        0    50%
        """

    Scenario: An undefined step fails, and the nearest steps are suggested
      When I run sed 's/it prints/it should print/' features/signs/signs.feature > x.feature; lisc spec x.feature:4
      Then it exits with code 1
      And the output should contain 'Then it prints "woof"'

    Scenario: An interrupted run leaves no scratch folder, nor the temporary files of what it killed
      Given a file "wait.sh":
        """
        mktemp; kill -TERM "$(cat "$PID_FILE")"; sleep 60
        """
      And a file "run.sh":
        """
        mkdir scratch
        TMPDIR=$PWD/scratch PID_FILE=$PWD/pid sh -c 'echo $$ > pid; exec lisc spec features sum-1 --compiler "sh ./wait.sh"' > log
        echo "exit $?, left: [$(ls scratch)]"
        """
      When I run sh run.sh
      Then it prints "exit 143, left: []"

    Scenario: A read-only folder that a scenario made is removed too
      Given a file "locked.feature":
        """
        Feature: Locked
          Scenario: Locked
            When I run mkdir -p outer/inner && chmod 500 outer
            Then it should pass
        """
      When I run mkdir scratch && TMPDIR=scratch lisc spec locked.feature --parallel 0 > log && ls scratch
      Then it prints ""

    Scenario: A temporary folder that cannot be used is one message
      When I run TMPDIR=ones.sh lisc spec features
      Then it exits with code 2
      And the standard error contains "No scratch folder can be made in ones.sh"

  @spec-2
  Rule: Scenarios are chosen by path, line, rule id, tag and title

    Scenario Outline: Choosing with <arguments>
      When I run lisc spec <arguments> --parallel 0 --results run.json
      Then the output should contain "1 scenario (1 passed)"
      And the file "run.json" should contain '"title":"<title>"'

      Examples:
        | arguments                      | title                             |
        | features/sums/sums.feature:8   | Two                               |
        | features sign-1                | Three                             |
        | features --tags @extension     | Three                             |
        | features --name One            | One                               |
        | language/01-first-steps tour-1 | Numbers and texts answer messages |

    Scenario Outline: A path with <signs> is no pattern
      When I run mv features/sums '<folder>' && lisc spec '<folder>/sums.feature<line>' --parallel 0
      Then the output should contain "<passed> passed)"

      Examples:
        | signs                | folder | line | passed |
        | braces               | {a,b}  |      | 2      |
        | a backslash          | a\\b   |      | 2      |
        | brackets, and a line | [1]    | :8   | 1      |

    Scenario Outline: <arguments> is refused
      When I run lisc spec <arguments>
      Then it exits with code 2
      And the standard error contains "<message>"

      Examples:
        | arguments                            | message                                         |
        | nowhere                              | nowhere is not a feature, a folder or a rule id |
        | features sum-2                       | there is no rule sum-2; did you mean `sum-1`?   |
        | features --name Four --parallel 0    | no scenario is selected                         |
        | features --tags '@a and'             | could not be parsed                             |
        | features --shard 3/2                 | 1/4 to 4/4                                      |
        | features --compiler no-such-compiler | was not found                                   |
        | features --html features/a.feature   | is named like a source                          |
        | features --results ones.sh           | ones.sh exists and is not such a report         |
        | features --junit ones.sh             | choose another name with --junit                |
        | features --expectations features     | features cannot be read                         |
        | --matrix ones.sh                     | neither a result file nor Cucumber messages     |
        | --book features                      | holds files that lisc did not write             |

  @spec-3
  Rule: A first expectations file makes a compiler's run pass, until the compiler changes

    Scenario: Writing the file and using it
      When I run lisc spec features sum-1 --compiler 'sh ./ones.sh' --write-expectations ones.txt
      Then it should pass
      And the file "ones.txt" should contain:
        """
        # rule id | scenario title | kind | reason

        sum-1 | Two | defect | The text on standard output differs.
        """
      When I run lisc spec features sum-1 --compiler 'sh ./ones.sh' --expectations ones.txt
      Then it should pass
      And the output should contain "total       1       0                  1        0"
      And the output should contain "Expected failures: 1 defect."
      When I run lisc spec features sum-1 --expectations ones.txt
      Then it should fail
      And the output should contain "Unexpected pass"

    Scenario: An existing file is kept
      When I run lisc spec features --write-expectations ones.sh
      Then it exits with code 2
      And the file "ones.sh" should contain "chmod"

  @spec-4
  Rule: The results of shards and of compilers merge into one matrix

    Scenario: Two shards, one of them as Cucumber messages, and a second compiler
      When I run lisc spec features --parallel 0 --shard 1/2 --results 1.json
      And I run lisc spec features --parallel 0 --shard 2/2 --messages 2.ndjson
      And I run lisc spec features sum-1 --compiler 'sh ./ones.sh' --results 3.json
      And I run lisc spec --matrix 1.json 2.ndjson 3.json
      Then it should pass with:
        """
        | chapter | lisc   | sh                |
        | ------- | ------ | ----------------- |
        | signs   | 1 of 1 | not run           |
        | sums    | 2 of 2 | 1 of 2 (1 failed) |
        | total   | 3 of 3 | 1 of 2 (1 failed) |
        """

    Scenario: A second run replaces the reports of the first
      When I run for rule in sum-1 sign-1; do lisc spec features $rule --results r --messages m --junit j --html h || exit; done
      Then it should pass
      And the file "r" should not contain "sum-1"

    Scenario: Reports for other tools
      When I run lisc spec features sign-1 --junit out/run.xml --html out/run.html
      Then the file "out/run.xml" should contain 'tests="1"'
      And the file "out/run.html" should contain "A sign can be dropped"

  @spec-5
  Rule: A scenario can be looked into

    Scenario: Two compilers side by side
      When I run lisc spec features/sums/sums.feature:7 --compare --compiler 'sh ./ones.sh' | tr -s ' '
      Then the output should contain:
        """
        lisc: passed │ sh: failed
        [the compiler exited with code 0] │ [the compiler exited with code 0]
        2 │ 1↵
        """

    Scenario: A kept folder has the C, and the commands that repeat the scenario
      When I run lisc spec features sign-1 --keep kept
      And I run cd kept/three.lisc.* && ls main.c && rm main && sh commands.sh
      Then it should pass with:
        """
        main.c
        3
        """

    Scenario: The kept commands give the program its standard input
      Given a file "echo.feature":
        """
        Feature: Echo
          Scenario: Echo
            Given the standard input "z"
            When I evaluate "IO.read_character.print"
            Then it prints "z"
        """
      When I run lisc spec echo.feature --parallel 0 --keep kept
      And I run cd kept/echo.lisc.* && sh commands.sh
      Then it prints "z"

  @spec-7
  Rule: Features may be about a program of one's own

    Scenario: A prototype in the project's source folder
      Given a file "src/shop.li":
        """lisaac
        Section Header
          + name := SHOP;
        Section Public
          - greet <- "welcome".println;
        """
      And a file "shop.feature":
        """
        Feature: The shop
          Scenario: A customer comes in
            When I evaluate "SHOP.greet"
            Then it prints "welcome"
        """
      When I run lisc spec shop.feature:2 --add_path src
      Then it should pass

  @spec-6
  Rule: Features and expectations give the same results however they were saved

    Scenario Outline: Saved with <saving>
      Given a file "save.sh":
        """
        save() { <command>; }
        save > 'a (1).feature' <<'END'
        Feature: Saved
          @a-1
          Rule: A
            Scenario: é
              When I evaluate "2.print"
              Then it prints "3"
            Scenario: Lines
              When I evaluate "1.println; 2.print"
              Then it prints:
                ```
                1
                2
                ```
        END
        printf 'expectations 1\na-1 | é | Known.\n' | save > known.txt
        """
      When I run sh save.sh && lisc spec 'a (1).feature' --parallel 0 --expectations known.txt
      Then the output should contain "total       1       0                  1        0"

      Examples:
        | saving            | command                    |
        | a byte-order mark | printf '\357\273\277'; cat |
        | CRLF              | awk '{ print $0 "\r" }'    |
        | CR                | tr '\012' '\015'           |
        | UTF-16            | iconv -f UTF-8 -t UTF-16LE |
