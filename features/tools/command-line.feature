Feature: The lisc command
  `lisc FILE.li` builds an executable, and `lisc run` builds and runs one. Neither loses anything of the user's.

  Background:
    Given a file "hello.li":
      """lisaac
      Section Header
        + name := HELLO;
      Section Public
        - main <- "hello".println;
      """

  @command-1 @extension
  Rule: A build leaves one executable beside its source, and nothing else

    Scenario: A source in the current folder
      When I run lisc hello.li && ./hello && ls -A
      Then it should pass with:
        """
        hello
        hello
        hello.li
        """

    Scenario: A source in another folder, whose name is no shell code
      When I run d='é "x" $(touch oops); y' && mkdir "$d" && mv hello.li "$d" && lisc "$d/hello.li" && "./$d/hello"
      Then it should pass with:
        """
        hello
        """
      And "oops" should not exist

  @command-2 @extension
  Rule: An option takes one dash or two, and one that is unknown is refused

    Scenario: Two dashes
      When I run lisc hello.li --boost --o=greet && ./greet
      Then it prints "hello"

    Scenario: After two dashes alone, nothing is an option
      When I run mkdir ./-d && mv hello.li ./-d && lisc -- -d/hello.li && ./-d/hello
      Then it prints "hello"

    Scenario: A misspelt option
      When I run lisc hello.li -boots
      Then it exits with code 2
      And the standard error contains "did you mean `-boost`?"

    Scenario: An option without its value
      When I run lisc hello.li -o
      Then it exits with code 2
      And the standard error contains "-o needs a value"

    Scenario: A level that is no number
      When I run lisc hello.li -debug high
      Then it exits with code 2
      And the standard error contains "-debug takes an integer"

    Scenario: A source that is not there
      When I run lisc goodbye.li
      Then it exits with code 2
      And the standard error contains "there is no file goodbye.li"

    Scenario: A source whose name cannot be a prototype's
      When I run mv hello.li "hello (1).li" && lisc "hello (1).li"
      Then it exits with code 1
      And the standard error contains "HELLO belongs in hello.li: rename this file"

    Scenario: Two main files
      When I run lisc hello.li goodbye.li
      Then it exits with code 2
      And the standard error contains "one main file is built at a time"

    Scenario: No main file
      When I run lisc
      Then it exits with code 2
      And the standard error contains "no main file is given"

    Scenario: Help, with an example
      When I run lisc --help
      Then it should pass
      And the output should contain "-add_path <str:STRING>"
      And the output should contain "Examples:"

  @command-3 @extension
  Rule: `lisc run` passes on arguments, input and the exit code, and leaves nothing behind

    Scenario: Running a program
      Given a file "echo.li":
        """lisaac
        Section Header
          + name := ECHO;
        Section Public
          - main <- ( COMMAND_LINE.item 1.print; IO.read_character.println; OBJECT.die_with_code 7; );
        """
      When I run mkdir t && echo z | TMPDIR=t lisc run echo.li -- -o; code=$?; ls -A t; exit $code
      Then it exits with code 7
      And it prints "-oz"
      And "echo" should not exist

    Scenario: Interrupting a program that never ends
      Given a file "spin.li":
        """lisaac
        Section Header
          + name := SPIN;
        Section Public
          - main <- ( `fclose(fopen("started", "w"))`; { `system("sleep 0.1")`; }.endless_loop; );
        """
      And a file "interrupt.sh":
        """
        mkdir t
        TMPDIR=t lisc run spin.li -gcc -w &
        until [ -e started ]; do sleep 0.1; done
        kill $!
        wait $!
        echo "code $?, left: $(ls -A t)"
        """
      When I run sh interrupt.sh
      Then it prints "code 143, left: "

  @command-4 @extension
  Rule: A build never overwrites a file that it did not make, and a failed one leaves the last executable whole

    Scenario: The source named as the output
      When I run lisc hello.li -o hello.li
      Then it exits with code 2
      And the file "hello.li" should contain "Section Header"

    Scenario: A text under the executable's name, whose first letters are those of one
      When I run echo "SELF is the receiver" > hello && lisc hello.li
      Then it exits with code 2
      And the file "hello" should contain "SELF is the receiver"

    Scenario: A hand-written C file
      Given a file "hello.c":
        """
        /* mine */
        """
      When I run lisc hello.li -emit_c
      Then it exits with code 2
      And the file "hello.c" should contain "/* mine */"

    Scenario: The build is interrupted
      Given a file "slow-cc":
        """
        #!/bin/sh
        kill -TERM $PPID
        kill -INT $$
        """
      When I run mkdir t && chmod +x slow-cc && lisc hello.li && CC=./slow-cc TMPDIR=t lisc hello.li; ls -A t; ./hello
      Then it prints "hello"

    Scenario: The C compiler fails
      When I run lisc hello.li && lisc hello.li -gcc -no-such-option; echo $?; ./hello
      Then it prints:
        """
        3
        hello
        """

  @command-5 @extension
  Rule: `-emit_c` writes one C file that builds alone and without a warning

    Scenario: Building the C by hand
      When I run lisc hello.li -emit_c && cc -Wall -Werror hello.c -o mine && ./mine
      Then it prints "hello"

    Scenario: Line directives
      When I run lisc hello.li -emit_c -c_lines
      Then the file "hello.c" should contain '#line 4 "hello.li"'

  @command-ir-1 @extension
  Rule: `-emit_ir` prints the intermediate form, and `-emit_ir_after` prints it as one pass leaves it

    Background:
      Given a file "sum.li":
        """lisaac
        Section Header
          + name := SUM;
        Section Public
          - twice number:INTEGER :INTEGER <- number + number;
          - main <- twice (COMMAND_LINE.upper).println;
        """

    Scenario: A small method is gone at the end, and there at the start
      When I run lisc sum.li -emit_ir | grep -c "call SUM.twice"; lisc sum.li -emit_ir_after lowering | grep -c "call SUM.twice"
      Then it prints:
        """
        0
        1
        """

    Scenario: `-inline least` leaves the call
      When I run lisc sum.li -inline least -emit_ir | grep -c "call SUM.twice"
      Then it prints "1"

    Scenario: A pass that does not exist
      When I run lisc sum.li -emit_ir_after polishing
      Then it exits with code 2
      And the standard error contains "there is no pass \"polishing\": they are lowering, initialisation"

    Scenario: An amount of inlining that does not exist
      When I run lisc sum.li -inline all
      Then it exits with code 2
      And the standard error contains "-inline takes one of least, usual, most"

  @command-6 @extension
  Rule: `CC` names the C compiler, and an unchanged program is built once

    Background:
      Given a file "counting-cc":
        """
        #!/bin/sh
        case "$*" in *program.c*) echo built ;; esac >> log
        exec cc "$@"
        """
      And the environment variable CC is "./counting-cc"
      And the environment variable LISC_CACHE_DIR is "cache"

    Scenario: The same build twice, then with other flags
      When I run chmod +x counting-cc && lisc hello.li && rm hello && lisc hello.li && ./hello && cat log && lisc hello.li -gcc -g0 && cat log
      Then it prints:
        """
        hello
        built
        built
        built
        """

    Scenario: A file on the path that cannot be run is passed over
      When I run touch cc && CC=cc PATH="$PWD:$PATH" lisc run hello.li
      Then it prints "hello"

    Scenario: A C compiler that is not there
      When I run CC=no-such-cc lisc hello.li
      Then it exits with code 2
      And the standard error contains "the C compiler `no-such-cc` was not found"

    Scenario: What the C compiler refuses in an external is reported at the Lisaac line
      Given a file "typo.li":
        """lisaac
        Section Header
          + name := TYPO;
        Section Public
          - main <- `no_such_variable`:INTEGER.print;
        """
      When I run chmod +x counting-cc && lisc typo.li
      Then it exits with code 3
      And the standard error contains "typo.li:4:"

  @command-7 @extension
  Rule: A program that includes a C header of its own follows the changes to it

    Scenario: The header changes between two builds
      Given a file "answer.li":
        """lisaac
        Section Header
          + name := ANSWER;
          - external := `#include "value.h"`;
        Section Public
          - main <- `VALUE`:INTEGER.print;
        """
      When I run for n in 1 2; do echo "#define VALUE $n" > value.h; lisc run answer.li; done
      Then it prints "12"

  @command-8 @extension
  Rule: A string literal holds the bytes of its file, or UTF-8 if the file is UTF-16

    Background:
      Given a file "accent.txt":
        """lisaac
        Section Header
          + name := ACCENT; // café
        Section Public
          - main <- "é".count.print;
        """

    Scenario: One source in three encodings
      When I run for e in UTF-8 LATIN1 UTF-16; do iconv -f UTF-8 -t $e accent.txt > accent.li; lisc run accent.li; done
      Then it prints "212"

  @command-9 @extension
  Rule: A program whose output cannot be written fails

    Scenario: A full disk
      When I run lisc hello.li && ./hello > /dev/full
      Then it exits with code 1
      And the standard error contains "failure[io]"

  @command-10 @extension
  Rule: A program's prototype hides the library's of that name from the program, but not from the library

    Scenario: A prototype with the name of one that arrays inherit
      Given the prototype COLLECTION:
        """lisaac
        - title:STRING_CONSTANT <- "stamps";
        """
      When I evaluate "COLLECTION.title.print; FAST_ARRAY(INTEGER).create 2.count.print"
      Then it prints "stamps2"

  @command-11 @extension
  Rule: A project file that asks for input reads one line each time, and leaves the rest to the program

    Background:
      Given a file "make.lip":
        """lisaac
        Section Public
          - ask <- ( (get_integer + 1).print; (get_string + "!").print; );
        """

    Scenario: A number, then a text
      Given a file "rest.li":
        """lisaac
        Section Header
          + name := REST;
        Section Public
          - main <- IO.read_character.print;
        """
      And the standard input:
        """
        41
        yes
        z
        """
      When I run lisc run rest.li -ask
      Then it prints "42yes!z"

    Scenario: There is no input left
      When I run lisc hello.li -ask
      Then it exits with code 1
      And the standard error contains "asks for input, and there is none left"

  @command-12 @extension
  Rule: The C compiler's message about an external names the Lisaac line

    Scenario: A C name that is not declared
      Given a file "typo.li":
        """lisaac
        Section Header
          + name := TYPO;
        Section Public
          - main <-
          `no_such_name`:INTEGER.print;
        """
      When I run lisc typo.li
      Then it exits with code 3
      And the standard error contains "typo.li:5:"

  @command-classic-1 @extension
  Rule: `-O` is the classic name of `-boost`

    Scenario: An optimised build
      Given a file "fast.li":
        """lisaac
        Section Header
          + name := FAST;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- compiler_optimization.print;
        """
      When I run lisc run fast.li -O
      Then it prints "TRUE"
