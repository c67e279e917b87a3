Feature: Coverage data and reports
  A build leaves a map in the folder `lisc-coverage`, and each run adds its counts there.

  Background:
    Given a file "main.li":
      """lisaac
      Section Header + name := MAIN;
      Section Inherit - parent:OBJECT := OBJECT;
      Section Public
        - main <-
        (COMMAND_LINE.count > 1).if {
          "<b>some</b>".print;
        } else {
          "none".print;
        };
      """

  @coverage-report-1 @extension
  Rule: The counts are written however the program ends

    Scenario: Through die_with_code
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( die_with_code 3; (1 + 1).print; );
        """
      When I compile main.li with -coverage
      And I run ./main
      Then it exits with code 3
      When I run lisc coverage
      Then the output should contain "blocks 1/2"

    @checks
    Scenario: On a failed contract
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - half n:INTEGER <- [ -? {n > 0}; ] ( n.print; );
          - main <- half (COMMAND_LINE.count - 1);
        """
      When I compile main.li with -coverage
      And I run ./main
      Then it fails with a require failure
      When I run lisc coverage
      Then the output should contain "blocks 4/5"
      And the output should contain "never run: the slot `half`"

    Scenario Outline: On the signal <name>
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN; - external := `#include <signal.h>`;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- ( `raise(<name>)`; (1 + 1).print; );
        """
      When I compile main.li with -coverage
      And I run ./main; echo "status $?"; lisc coverage
      Then the output should contain "status <status>"
      And the output should contain "blocks 1/2"

      Examples:
        | name    | status |
        | SIGTERM | 143    |
        | SIGHUP  | 129    |

    Scenario: A child process counts only what it ran itself
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN; - external := `#include <sys/wait.h>
        #include <unistd.h>`;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - both <- "both".println;
          - main <- ( `if (fork()) wait(0)`; both; );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --lcov main.info
      Then the file "main.info" should contain "FNDA:1,main"
      And the file "main.info" should contain "FNDA:2,both"

    Scenario: Counts that cannot be written are reported, and the exit code stays
      When I compile main.li with -coverage
      And I run rm -r lisc-coverage && touch lisc-coverage && ./main
      Then it prints "none"
      And the standard error contains "coverage: cannot write the counts into"

  @coverage-report-2 @extension
  Rule: Runs add up

    Scenario: Two runs, from two folders
      When I compile main.li with -coverage
      And I run ./main > out && (mkdir away && cd away && ../main word > out) && lisc coverage --summary
      Then it should pass with:
        """
        blocks 4/4 (100.0%)
        decisions 1/1 (100.0%)
        conditions 1/1 (100.0%)
        from 2 runs and 1 file
        """

    Scenario: Twenty runs at once
      When I compile main.li with -coverage
      And I run for i in $(seq 20); do ./main > /dev/null & done; wait; lisc coverage --lcov main.info
      Then the output should contain "from 20 runs"
      And the file "main.info" should contain "FNDA:20,main"

    Scenario: Two programs that share a prototype
      Given a file "dog.li":
        """lisaac
        Section Header + name := DOG;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - bark <- "woof".print;
          - sit <- "sits".print;
        """
      And a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- DOG.bark;
        """
      And a file "other.li":
        """lisaac
        Section Header + name := OTHER;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <- DOG.sit;
        """
      When I compile main.li with -coverage
      And I run ./main && lisc run other.li -coverage && lisc coverage dog.li
      Then the output should contain:
        """
        blocks 2/2 (100.0%)
        decisions 0/0
        conditions 0/0
        from 2 runs and 1 file
        """

    Scenario: Another data folder
      Given the environment variable LISC_COVERAGE_DIR is "counts"
      When I compile main.li with -coverage
      And I run ./main && LISC_COVERAGE_DIR= lisc coverage --data counts
      Then the output should contain "blocks 3/4"
      And "lisc-coverage" should not exist

    Scenario: The data of several folders, named by the folder or by the one above it
      When I run mkdir one two && (cd one && lisc run ../main.li -coverage) && (cd two && lisc run ../main.li -coverage -- x)
      And I run lisc coverage one two/lisc-coverage
      Then the output should contain "blocks 4/4"
      And the output should contain "from 2 runs and 1 file"

    Scenario: --clear deletes all the data, so it takes no source
      When I run lisc run main.li -coverage && lisc coverage --clear main.li
      Then it exits with code 2
      When I run lisc coverage
      Then the output should contain "from 1 run"
      When I run lisc coverage --clear
      Then it prints "deleted 2 files"

    Scenario: After --clear an executable counts afresh, with no new build
      When I compile main.li with -coverage
      And I run ./main word && lisc coverage --clear && ./main && lisc coverage
      Then the output should contain "blocks 3/4"
      And the output should contain "from 1 run"

  @coverage-report-3 @extension
  Rule: Data that does not fit the sources is refused, with the cause

    Scenario: A changed source
      When I compile main.li with -coverage
      And I run ./main && echo "// later" >> main.li && lisc coverage
      Then it exits with code 1
      And the standard error contains "main.li has changed since it was built with -coverage"

    Scenario: A deleted source
      When I compile main.li with -coverage
      And I run ./main && rm main.li && lisc coverage
      Then it exits with code 1
      And the standard error contains "main.li was built with -coverage, and no longer exists"

    Scenario: A run of an outdated executable
      When I compile main.li with -coverage
      And I run echo "// later" >> main.li && lisc main.li -coverage -o new && ./main && lisc coverage
      Then it exits with code 1
      And the standard error contains "comes from a build that has since been replaced"

    Scenario: Counts that were cut short
      When I compile main.li with -coverage
      And I run ./main && for f in lisc-coverage/*.counts; do head -n 2 $f > cut; mv cut $f; done; lisc coverage
      Then it exits with code 1
      And the standard error contains ".counts is damaged"

    Scenario: A map of another version
      When I compile main.li with -coverage
      And I run for f in lisc-coverage/*.map; do echo lisc-coverage-map 99 > $f; done; lisc coverage
      Then it exits with code 1
      And the standard error contains "is in the format of another version of lisc"

    Scenario: No data
      When I compile main.li with -coverage
      And I run ./main && lisc coverage --clear && lisc coverage
      Then it exits with code 1
      And the standard error contains "there is no coverage data in"

    Scenario: Building a changed source starts its counts afresh
      When I compile main.li with -coverage
      And I run ./main word && echo "// later" >> main.li
      And I compile main.li with -coverage
      And I run ./main > out && lisc coverage
      Then the output should contain "blocks 3/4"
      And the output should contain "from 1 run"

  @coverage-report-4 @extension
  Rule: --fail-under sets the least coverage

    Scenario: Exactly at the limit
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --fail-under 75
      Then it should pass

    Scenario: Under the limit
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --fail-under 75.1,decisions=50
      Then it exits with code 1
      And the standard error contains "75.0% of blocks are covered, which is under 75.1%"
      And the standard error contains "0.0% of decisions are covered, which is under 50%"

    Scenario: A limit that is no percentage
      When I run lisc coverage --fail-under lines=101
      Then it exits with code 2
      And the standard error contains "Give a percentage from 0 to 100"

    Scenario: A path that selects nothing cannot pass
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage mian.li --fail-under 100
      Then it exits with code 2
      And the standard error contains "no measured source is at mian.li"

  @coverage-report-5 @extension
  Rule: --lcov and --html write reports

    Scenario: A tracefile
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --lcov main.info
      Then the file "main.info" should contain:
        """
        FN:5,main
        FNDA:1,main
        FNF:1
        FNH:1
        BRDA:5,0,0,0
        BRDA:5,0,1,1
        BRF:2
        BRH:1
        DA:5,1
        DA:6,0
        DA:7,1
        DA:8,1
        LF:4
        LH:3
        end_of_record
        """

    Scenario: A line whose test was never reached has not run
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - main <-
          (COMMAND_LINE.count = 1).if_true { size.print; };
          - size:INTEGER := (COMMAND_LINE.count = 1).if {
            1.print;
          }.elseif {COMMAND_LINE.count = 2} then {
            2.print;
          }.to_integer;
        """
      When I run lisc run main.li -coverage
      And I run lisc coverage --lcov main.info
      Then the file "main.info" should contain "BRDA:8,2,0,-"
      And the file "main.info" should contain "DA:8,0"
      And the file "main.info" should contain "FNDA:1,size"

    Scenario: Pages colour exact ranges, and source text stays text
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --html report
      Then the file "report/index.html" should contain "3/4"
      And the file "report/files/main.li.html" should contain '<span class="missed" title="Never run">{</span>'
      And the file "report/files/main.li.html" should contain "&lt;b&gt;some"
      And the file "report/files/main.li.html" should not contain "<b>"

    Scenario: Pages show pairs and missing vectors
      Given a file "main.li":
        """lisaac
        Section Header + name := MAIN;
        Section Inherit - parent:OBJECT := OBJECT;
        Section Public
          - try (a, b, c:BOOLEAN) <- (a && {b}).if_true { 1.print; };
          - main <- ( try (TRUE, TRUE, TRUE); try (FALSE, FALSE, FALSE); );
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --html report
      Then the file "report/files/main.li.html" should contain "MC/DC: 1/2 conditions"
      And the file "report/files/main.li.html" should contain '(T F) = F</code> <span class="badge bad">missing'

    Scenario: A report replaces no source
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --lcov main.li
      Then it exits with code 2
      And the standard error contains "main.li exists and is not a tracefile"
      When I run lisc coverage --html .
      Then it exits with code 2
      And "index.html" should not exist

    Scenario: If one report is refused, the other is not written
      When I run lisc run main.li -coverage && lisc coverage --html . --lcov main.info
      Then it exits with code 2
      And "main.info" should not exist

  @coverage-report-6 @extension
  Rule: Sources are known by their contents, so data stays good when its project moves

    Scenario: The project is renamed
      When I run mkdir one && cp main.li one && (cd one && lisc run main.li -coverage) && mv one two && rm main.li
      And I run cd two && lisc coverage main.li
      Then the output should contain "blocks 3/4"

    Scenario: A source that changed after the move is still refused
      When I run mkdir one && mv main.li one && (cd one && lisc run main.li -coverage) && mv one two
      And I run cd two && echo "// later" >> main.li && lisc coverage
      Then it exits with code 1
      And the standard error contains "main.li has changed"

    Scenario: Two checkouts of one project count as one
      When I run mkdir one two && cp main.li one && mv main.li two
      And I run (cd one && lisc run main.li -coverage) && (cd two && lisc run main.li -coverage -- x)
      And I run lisc coverage one two
      Then the output should contain "blocks 4/4"
      And the output should contain "from 2 runs and 1 file"

    Scenario: An executable that moved with its project writes its counts there
      When I run mkdir one && mv main.li one && (cd one && lisc main.li -coverage) && mv one two
      And I run cd two && ./main && lisc coverage
      Then the output should contain "from 1 run"

    Scenario: Data of version 0.1.0, from another machine
      Given a file "lisc-coverage/861203cff9f0a10e.ad8636f9f7de24a2.map":
        """
        lisc-coverage-map 1
        {"hasLibrary":false,"files":[{"path":"/builds/demo/main.li","digest":"9c135c21714bc974","points":[[0,{"kind":"entry","region":0}],[1,{"kind":"entry","region":1}],[2,{"kind":"entry","region":2}],[3,{"kind":"entry","region":3}],[4,{"kind":"decision","range":[103,127],"formula":0,"conditions":[[104,126]]}]]}]}
        """
      And a file "lisc-coverage/ad8636f9f7de24a2.1-2-3.counts":
        """
        lisc-counts 1
        0 1
        1 1
        3 1
        4 1
        end
        """
      When I run lisc run main.li -coverage -- x && lisc coverage
      Then the output should contain "blocks 4/4"
      And the output should contain "from 2 runs and 1 file"

  @coverage-report-7 @extension
  Rule: A source that no program names counts as not covered

    Scenario: A prototype in a folder of the search path
      Given a file "src/dog.li":
        """lisaac
        Section Header + name := DOG;
        Section Public
          - bark <- "woof".print;
        """
      When I run lisc run main.li -add_path src -coverage && lisc coverage
      Then the output should contain "src/dog.li:3:13: dead code: the slot `bark`"

    Scenario: A folder that is reported on holds a second program
      Given a file "src/tool.li":
        """lisaac
        Section Header + name := TOOL;
        Section Public
          - main <- "never built".print;
        """
      When I run lisc run main.li -coverage && lisc coverage src --fail-under 100
      Then it exits with code 1
      And the output should contain "src/tool.li:3:13: dead code: the slot `main`"

  @coverage-report-8 @extension
  Rule: A long report can be cut down to a line for each file, or to one measure

    Scenario: The totals of each file, the worst first
      Given a file "src/zoo.li":
        """lisaac
        Section Header + name := ZOO;
        Section Public
          - open <- 1.print;
          - close <- 2.print;
        """
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --summary --files main.li src
      Then the output should contain:
        """
        blocks  decisions  conditions  file
           0/2        0/0         0/0  src/zoo.li
           3/4        0/1         0/1  main.li
        """

    Scenario: Only the blocks
      When I compile main.li with -coverage
      And I run ./main > out && lisc coverage --only blocks
      Then the output should contain "main.li:5:31: never run"
      And the output should not contain "never TRUE"
      And the output should not contain "no contract"
