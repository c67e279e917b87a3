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

    Scenario: The id of a rule that was merged away selects its successor
      When I run lisc spec number-size-3 --name Widths --parallel 0
      Then the output should contain "1 scenario (1 passed)"

    Scenario Outline: An empty selection names what emptied it: <arguments>
      When I run lisc spec features --compiler 'sh ones.sh' --parallel 0 <arguments>
      Then it exits with code 2
      And the standard error contains "no scenario is selected (<cause>"

      Examples:
        | arguments                     | cause                            |
        | sign-1                        | those tagged @extension          |
        | sum-1 --without INTEGER.print | --without leaves out 2 scenarios |

    Scenario Outline: <arguments> is refused
      When I run lisc spec <arguments>
      Then it exits with code 2
      And the standard error contains "<message>"

      Examples:
        | arguments                            | message                                         |
        | nowhere                              | nowhere is not a feature, a folder or a rule id |
        | features sum-2                       | there is no rule sum-2; did you mean `sum-1`?   |
        | features resend-2                    | resend-2 is in language/08-inheritance/03-      |
        | features --name Four --parallel 0    | no scenario is selected                         |
        | features --tags '@a and'             | could not be parsed                             |
        | features --shard 3/2                 | 1/4 to 4/4                                      |
        | features --compiler no-such-compiler | was not found                                   |
        | features --html features/a.feature   | is named like a source                          |
        | features --results ones.sh           | ones.sh exists and is not such a report         |
        | features --junit ones.sh             | choose another name with --junit                |
        | features --expectations features     | features cannot be read                         |
        | features --without INTEGER.prnt      | there is no need INTEGER.prnt; did you mean     |
        | features --order backward            | It is defined, random or random:SEED.           |
        | features --diagnostics words         | that can be checked are                         |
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

    Scenario: The rows of a table are shown one to a line
      Given a file "rows.feature":
        """
        Feature: Rows
          Scenario: Rows
            Then these expressions have these values:
              | expression | value |
              | 7          | 7     |
              | 8          | 8     |
        """
      When I run lisc spec rows.feature:2 --compare --compiler lisc | tr -s ' '
      Then the output should contain:
        """
        7↵ │ 7↵
        8↵ │ 8↵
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

    Scenario: A name in capitals, which is the name that a failure shows
      Given a file "own/MINE.FEATURE":
        """
        Feature: Mine
          Scenario: Flying
            When I evaluate "1.fly"
            Then it prints ""
        """
      When I run lisc spec own
      Then the output should contain "main.li:8 is own/MINE.FEATURE:3"
      When I run sed -i 's/fly/abs/' own/MINE.FEATURE && lisc spec own/MINE.FEATURE --failed
      Then the output should contain "1 scenario (1 passed)"

  @spec-8
  Rule: A feature with a slip of the pen is refused, and the message says what to type

    Scenario: A misspelt keyword, which Gherkin would take for a description
      When I run sed 's/Scenario: One/Senario: One/' features/sums/sums.feature > x.feature; lisc spec x.feature
      Then it exits with code 2
      And the standard error contains "x.feature:4: `Senario:` is no keyword: type `Scenario:`"

    Scenario: A no-break space inside a step
      When I run sed "s/it prints/it$(printf '\302\240')prints/" features/signs/signs.feature > x.feature; lisc spec x.feature:4
      Then it exits with code 1
      And the output should contain "no-break space (U+00A0): type an ordinary space"

    Scenario: A line feed in a table cell
      Given a file "x.feature":
        """
        Feature: Cells
          Scenario: A line feed
            Then these expressions have these values:
              | expression | value |
              | '\n'.code  | 10    |
        """
      When I run lisc spec x.feature:2
      Then the output should contain:
        """
        x.feature:5: in a table cell \n is a line break; for Lisaac's '\n', type '\\n'
        """

    Scenario: A tag that no scenario has draws a warning
      When I run lisc spec features sum-1 --tags 'not @sum-2'
      Then it should pass
      And the standard error contains "warning: no scenario has the tag @sum-2; did you mean `@sum-1`?"

  @spec-9
  Rule: An error or a failure in a snippet is traced to its line in the feature

    Scenario Outline: <what> in a prototype
      Given a file "dog.feature":
        ```
        Feature: Dog
          Scenario: Barking
            Given the prototype DOG:
              """
              - sit <- ( );
              - bark <- <code>;
              """
            When I evaluate "DOG.bark"
            Then it prints ""
        ```
      When I run lisc spec dog.feature:2
      Then the output should contain "dog.li:7 is dog.feature:6"

      Examples:
        | what      | code        |
        | An error  | 1.fly       |
        | A failure | ? { 2 < 1 } |

    Scenario: An error in a row of a table
      Given a file "rows.feature":
        """
        Feature: Rows
          Scenario: Rows
            Then these expressions have these values:
              | expression | value |
              | 1          | 1     |
              | 1.fly      | 2     |
        """
      When I run lisc spec rows.feature:2
      Then the output should contain " is rows.feature:6"

  @spec-10
  Rule: A run can stop early, take another order, and repeat what failed or was saved

    Scenario: Stopping at the first failure
      Given a file "no.sh":
        """
        echo no; exit 1
        """
      When I run lisc spec features sum-1 --compiler 'sh ./no.sh' --fail-fast
      Then the output should contain "2 scenarios (1 failed, 1 skipped)"

    Scenario Outline: The seed <seed> gives an order of its own
      When I run lisc spec features sum-1 --compiler 'sh ./ones.sh' --order random:<seed> | head -2
      Then it prints:
        """
        To repeat this order: --order random:<seed>
        <signs>
        """

      Examples:
        | seed | signs |
        | 1    | F.    |
        | 2    | .F    |

    Scenario: The last failures are run again on the same compiler, until they pass
      Given the environment variable LISC_CACHE_DIR is "cache"
      When I run lisc spec features sum-1 --compiler 'sh ./ones.sh'; sed -i 's/echo 1/echo 2/' ones.sh
      And I run lisc spec --failed
      Then the output should contain "1 scenario (1 passed)"
      And the output should contain "sh     passed"
      When I run lisc spec --failed
      Then it prints "Nothing failed in the last run."

    Scenario: Watching runs the feature that was saved, and outlasts one that is half written
      Given a file "watch.sh":
        """
        lisc spec features --watch --parallel 0 > log 2>&1 &
        runs() { until [ "$(grep -c '^Watching' log)" = "$1" ]; do sleep 0.1; done; }
        runs 1
        sed -i 's/Scenario/Senario/' features/signs/signs.feature; runs 2
        sed -i 's/Senario/Scenario/' features/signs/signs.feature; runs 3
        kill $!
        grep -E '^Saved|keyword|passed\)' log
        """
      When I run touch log && sh watch.sh
      Then it prints:
        """
        3 scenarios (3 passed)
        Saved: features/signs/signs.feature
        lisc: features/signs/signs.feature:4: `Senario:` is no keyword: type `Scenario:`
        Saved: features/signs/signs.feature
        1 scenario (1 passed)
        """

  @spec-11
  Rule: What a scenario needs of a compiler is worked out from its program

    Scenario: Listing the needs
      When I run lisc spec features --needs
      Then it should pass with:
        """
        prototype  scenarios  level
        INTEGER            3  core
        OBJECT             3  core

        slot           scenarios  level
        INTEGER.print          3  core
        INTEGER.+              2  core
        INTEGER.-              1  core
        INTEGER.abs            1

        3 scenarios, of which 2 in the level core
        """

    Scenario Outline: Leaving scenarios out with <option>
      When I run lisc spec features --parallel 0 <option>
      Then the output should contain "<count>"

      Examples:
        | option              | count                  |
        | --level core        | 2 scenarios (2 passed) |
        | --without INTEGER.+ | 1 scenario (1 passed)  |

    Scenario: Failures with one cause are one group, and the need behind them is named
      Given a file "features/products.feature":
        """
        Feature: Products
          Scenario: Four
            When I evaluate "(2 * 2).print"
            Then it prints "4"
          Scenario: Six
            When I evaluate "(1 + 1 * 5).print"
            Then it prints "6"
        """
      And a file "sums.sh":
        """
        if grep -q '[*]' main.li; then echo "main.li:8: no products yet"; exit 1; fi
        exec lisc "$@"
        """
      When I run lisc spec features --compiler 'sh ./sums.sh' --parallel 0
      Then the output should contain "1) 2 scenarios: The compiler rejected the program."
      And the output should contain:
        """
          With the same cause:
          features/products.feature:5  Six
        """
      And the output should contain:
        """
        need       failing scenarios  unblocked, with the needs above
        INTEGER.*                  2                                2
        """

  @spec-12
  Rule: More is asked of the specification than of a user's own features, and more of a compiler that opts in

    Background:
      Given a file "own.feature":
        """
        Feature: Mine
          Scenario: Refused
            When I evaluate "1.fly"
            Then it is rejected with the semantic error UNKNOWN_SLOT at "1.fly"
          Scenario: Warned of
            When I evaluate "(Old 1).print"
            Then it prints "1"
        """

    Scenario: A warning that no step names does not fail a user's scenario
      When I run lisc spec own.feature:5
      Then it should pass

    Scenario: Only a rejection in the specification has a derived control
      Given a file "no.sh":
        """
        echo no; exit 1
        """
      When I run lisc spec own.feature:2 --compiler 'sh ./no.sh'
      Then it should pass
      When I run lisc spec send-7 --compiler 'sh ./no.sh'
      Then the output should contain "The control is the program without its fault, and the compiler rejected it too."

    Scenario Outline: The message "<message>" with --diagnostics <parts>
      Given a file "says.sh":
        """
        echo '<message>'; exit 1
        """
      When I run lisc spec own.feature:2 --compiler 'sh ./says.sh' --diagnostics <parts>
      Then the output should contain "<verdict>"

      Examples:
        | message                   | parts       | verdict                         |
        | main.li:8: [UNKNOWN_SLOT] | lines,codes | (1 passed)                      |
        | main.li:7: [UNKNOWN_SLOT] | lines       | names no line that has          |
        | main.li:8: [BAD_TYPE]     | codes       | There is no error[UNKNOWN_SLOT] |
