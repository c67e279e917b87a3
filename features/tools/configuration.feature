Feature: Configuration
  Files of `[Section]` and `key: value` lines hold the settings of a machine, a user or a session. None is required.

  @configuration-1 @extension
  Rule: The system's files are read, then the user's, then the session's, and a later value wins

    Scenario: No configuration at all
      When I run lisc config
      Then it should pass
      And the output should contain "# Nothing is set."

    Scenario: Each value is shown with the place that gave it
      Given a file "system/lisc":
        """
        [Environment]
        first: system
        second: system
        third: system
        """
      And a file "user/lisc":
        """
        [Environment]
        second: user
        third: user
        """
      And a file "session.conf":
        """
        # Only for today.
        [Environment]
          third :  session
        """
      When I run XDG_CONFIG_DIRS=$PWD/system XDG_CONFIG_HOME=$PWD/user LISC_CONFIG=session.conf lisc config
      Then it should pass
      And the output should contain:
        """
        [Environment]
        # system/lisc:2
        first: system
        # user/lisc:2
        second: user
        # session.conf:3
        third: session
        """

    Scenario: The user's folder is .config unless XDG_CONFIG_HOME names another
      Given a file ".config/lisc/main.conf":
        """
        [General]
        jobs: 3
        """
      When I run HOME=$PWD XDG_CONFIG_HOME= lisc config
      Then the output should contain "jobs: 3"

    Scenario: A folder's files merge in alphabetical order, without an editor's leftovers
      Given a file "settings/20-late":
        """
        [General]
        jobs: 20
        """
      And a file "settings/10-early":
        """
        [General]
        jobs: 10
        bin: tools
        """
      And a file "settings/20-late~":
        """
        [General]
        jobs: 99
        """
      When I run LISC_CONFIG=settings lisc config
      Then the output should contain "jobs: 20"
      And the output should contain "bin: tools"

    Scenario Outline: A file saved with <saving>
      Given a file "typed.txt":
        """
        [Environment]
          # Où je travaille.
          work:  /srv/café
        """
      When I run (<command>) < typed.txt > lisc.conf && LISC_CONFIG=lisc.conf lisc config
      Then the output should contain:
        """
        [Environment]
        # lisc.conf:3
        work: /srv/café
        """

      Examples:
        | saving            | command                      |
        | a byte-order mark | printf '\357\273\277'; cat   |
        | UTF-16            | iconv -f UTF-8 -t UTF-16     |
        | Latin-1           | iconv -f UTF-8 -t ISO-8859-1 |
        | CRLF              | awk '{ print $0 "\r" }'      |
        | CR                | tr '\012' '\015'             |
        | tabs              | unexpand -t 2                |
        | no last newline   | printf %s "$(cat)"           |

    Scenario: A comment may end a line, outside quotes
      Given a file "lisc.conf":
        """
        [Tools] # Mine.
        say: echo "a # b" c#d  # It's short.
        """
      When I run LISC_CONFIG=lisc.conf lisc say
      Then it prints "a # b c#d"

    Scenario: LISC_CONFIG names a pipe
      When I run mkfifo pipe && LISC_CONFIG=pipe lisc config
      Then it exits with code 2
      And the standard error contains "LISC_CONFIG names pipe: it is neither a file nor a folder"

    Scenario: LISC_CONFIG names nothing
      When I run LISC_CONFIG=absent.conf lisc config
      Then it exits with code 2
      And the standard error contains "LISC_CONFIG names absent.conf"

  @configuration-2 @extension
  Rule: ${name} stands for a variable of the Environment section, or else of the process

    Background:
      Given the environment variable LISC_CONFIG is "settings"

    Scenario: A variable may be defined later, and redefined by a stronger file
      Given a file "settings/1":
        """
        [Loadpath]
        mine: ${sources}
        [Environment]
        sources: ${root}/src
        root: /old
        """
      And a file "settings/2":
        """
        [Environment]
        root: /new
        """
      When I run lisc config
      Then the output should contain "mine: /new/src"

    Scenario: A variable of the process
      Given a file "settings":
        """
        [General]
        jobs: ${CORES}
        """
      When I run CORES=6 lisc config
      Then the output should contain "jobs: 6"

    Scenario: Two dollar signs are one
      Given a file "settings":
        """
        [Tools]
        say: echo $${price}
        """
      When I run lisc say
      Then it prints "${price}"

  @configuration-3 @extension
  Rule: A fault is reported with its file and line, and nothing is built

    Background:
      Given the environment variable LISC_CONFIG is "lisc.conf"

    Scenario Outline: <fault>
      Given a file "lisc.conf":
        """
        <first line>
        <second line>
        """
      When I run lisc config
      Then it exits with code 1
      And the standard error contains "lisc.conf:2:"
      And the standard error contains "<message>"

      Examples:
        | fault                       | first line    | second line         | message                        |
        | A line of no known form     | [General]     | jobs = 2            | expected `[Section]` or        |
        | A key outside any section   | # comment     | jobs: 2             | before the first               |
        | An unknown key              | [General]     | job: 2              | did you mean `jobs`?           |
        | An unknown key of a C mode  | [release]     | c_compiler: gcc     | its keys are c_compiler_path   |
        | A misspelt section          | [Loadpaths]   | mine: src           | did you mean `Loadpath`?       |
        | No jobs                     | [General]     | jobs: 0             | whole number from 1            |
        | A later version of the file | [General]     | version: 2          | reads version 1                |
        | An unknown variable         | [Loadpath]    | mine: ${not_set}    | there is no variable `not_set` |
        | A path in quotes            | [Loadpath]    | mine: "my lib"      | without quotes                 |
        | An unclosed variable        | [Environment] | root: ${HOME/lisaac | never closed                   |

    Scenario: Variables that define each other
      Given a file "lisc.conf":
        """
        [Environment]
        hen: ${egg}
        egg: ${hen}/nest
        """
      When I evaluate "1.print"
      Then it is rejected with the project error BAD_CONFIGURATION at "${hen}/nest"
      And the output should contain "hen -> egg -> hen"

    Scenario: Variables that double without end
      When I run (echo '[Environment]'; echo 'v0: x'; for i in $(seq 60); do echo "v$i: \${v$((i-1))}\${v$((i-1))}"; done) > lisc.conf; lisc config
      Then it exits with code 1
      And the standard error contains "a value is limited to"

    Scenario: Help does not need a sound configuration
      Given a file "lisc.conf":
        """
        nonsense
        """
      When I run lisc -help && lisc short -help
      Then it should pass

  @configuration-4 @extension
  Rule: The folders of Loadpath are searched after the project's own, and before the library

    Background:
      Given the environment variable LISC_CONFIG is "etc"
      And a file "common/pets/dog.li":
        """lisaac
        Section Header
          + name := DOG;
        Section Public
          - speak <- "woof".print;
        """
      And a file "etc/10-pets":
        """
        [Loadpath]
        pets: ../common/*
        """

    Scenario: A path starts at its file's folder, and a star adds the subfolders
      When I evaluate "DOG.speak"
      Then it prints "woof"

    Scenario: A prototype of the program hides one of the Loadpath
      Given the prototype DOG:
        """lisaac
        - speak <- "yap".print;
        """
      When I evaluate "DOG.speak"
      Then it prints "yap"

    Scenario: A stronger file's folder comes first
      Given a file "wild/dog.li":
        """lisaac
        Section Header
          + name := DOG;
        Section Public
          - speak <- "howl".print;
        """
      And a file "etc/20-wild":
        """
        [Loadpath]
        wild: ../wild
        """
      When I evaluate "DOG.speak"
      Then it prints "howl"

    Scenario: An empty value takes a folder away
      Given a file "etc/20-none":
        """
        [Loadpath]
        pets:
        """
      When I evaluate "DOG.speak"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE

    Scenario: The tools search it too
      Given the prototype KENNEL:
        """lisaac
        + guest:DOG;
        """
      When I run lisc check kennel.li && lisc short DOG && lisc doc kennel.li -strict -o site
      Then it should pass

  @configuration-5 @extension
  Rule: A key of Tools is a subcommand, which gets the arguments and the variables and gives the exit code

    Background:
      Given the environment variable LISC_CONFIG is "lisc.conf"
      And a file "lisc.conf":
        """
        [General]
        bin: tools
        [Environment]
        greeting: hello
        [Tools]
        greet: greeter "dear old"
        ghost: ./not-there
        again: lisc again
        config: false
        """

    Scenario: A program in the bin folder
      Given a file "tools/greeter":
        """
        #!/bin/sh
        echo "$greeting|$1|$2"
        exit 7
        """
      When I run chmod +x tools/greeter && lisc greet '$(world); x'
      Then it exits with code 7
      And it prints "hello|dear old|$(world); x"

    Scenario: A program that is missing
      When I run lisc ghost
      Then it exits with code 2
      And the standard error contains "cannot run the tool `ghost` (lisc.conf:7:1)"

    Scenario: A tool that calls itself
      When I run lisc again
      Then it exits with code 2
      And the standard error contains "does it call itself?"

    Scenario: A built-in command cannot be replaced
      When I run lisc config
      Then it should pass
      And the output should contain "lisc.conf:9, hidden by the built-in command"

  @configuration-6 @extension
  Rule: A C mode gives the C compiler and its options; -c_mode chooses it, or else the build's own mode does

    Background:
      Given the environment variable LISC_CONFIG is "lisc.conf"
      And a file "lisc.conf":
        """
        [debug]
        c_compiler_options: -DFLAVOUR=1
        [no_debug]
        c_compiler_options: -DFLAVOUR=2
        [boost]
        c_compiler_options: -DFLAVOUR=3
        [release]
        c_compiler_options: -DFLAVOUR=4
        [logged]
        c_compiler_path: ./logging-cc
        c_compiler_options: -DFLAVOUR=5 -Os
        [unlinkable]
        c_compiler_options: -DFLAVOUR=6
        c_linker_options: -lno_such_library
        """
      And a file "logging-cc":
        """
        #!/bin/sh
        echo "$@" >> calls.log
        exec cc "$@"
        """
      And the prototype MAIN:
        """lisaac
        - main <- `FLAVOUR`:INTEGER.print;
        """

    Scenario Outline: The mode of `lisc run main.li <options>`
      When I run lisc run main.li <options>
      Then it prints "<flavour>"

      Examples:
        | options                | flavour |
        | -q                     | 1       |
        | -no_debug              | 2       |
        | -boost                 | 3       |
        | -boost -c_mode release | 4       |

    Scenario: A chosen mode's compiler replaces CC, and its options stand between those of -boost and -gcc
      When I run chmod +x logging-cc && CC=false lisc main.li -gcc -O0 -boost -c_mode logged
      Then it should pass
      And the file "calls.log" should contain "-O2 -DFLAVOUR=5 -Os -O0"

    Scenario: CC replaces the compiler of a mode that nobody chose
      Given a file "lisc.conf":
        """
        [debug]
        c_compiler_path: no-such-compiler
        c_compiler_options: -DFLAVOUR=1
        """
      When I run CC= lisc run main.li; CC=cc lisc run main.li
      Then the standard error contains "`no-such-compiler` was not found"
      And it prints "1"

    Scenario: The linker's options
      When I run lisc main.li -c_mode unlinkable
      Then it exits with code 2
      And the standard error contains "-lno_such_library was not found"

    Scenario: A mode that no file defines
      When I run lisc main.li -c_mode relase
      Then it exits with code 2
      And the standard error contains "no C mode relase; did you mean `release`?"

  @configuration-7 @extension
  Rule: `jobs` is the number of workers of `lisc spec`, unless --parallel gives another

    Scenario Outline: lisc spec <options>
      Given a file "lisc.conf":
        """
        [General]
        jobs: 3
        """
      And a file "own/workers.feature":
        """
        Feature: Workers
          Scenario: Cucumber tells each worker how many there are
            When I run echo $CUCUMBER_TOTAL_WORKERS
            Then it prints "<workers>"
        """
      When I run CUCUMBER_TOTAL_WORKERS= LISC_CONFIG=lisc.conf lisc spec <options>
      Then the output should contain "1 scenario (1 passed)"

      Examples:
        | options          | workers |
        | own              | 3       |
        | own --parallel 1 | 1       |
