Feature: The project file
  The compiler takes its settings from a **project file**, called make.lip. **Lip** is the small language of project files,
  which looks like Lisaac. The compiler comes with a root make.lip. A project's own inherits it with `+ parent:STRING;` and redefines
  what it needs.

  The compiler runs the slots that its command line names, then `front_end`, then compiles the program to C, and last
  runs `back_end`. The root's versions call `general_front_end`, which finds the library, and `general_back_end`,
  which calls the C compiler.

  Background:
    Given a file "hello.li":
      """lisaac
      Section Header
        + name := HELLO;
      Section Public
        - main <- "hello".println;
      """

  @project-1 @manual-3.1 @manual-3.1.3
  Rule: The compiler uses the make.lip of the current folder, or the project file that its command line names

    Scenario: A project that only inherits the root
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: The project's front_end is run
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; "my project\n".print; );
        """
      When I compile hello.li
      Then the output should contain "my project"

    Scenario: A project file named on the command line
      Given a file "other.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; "the other one\n".print; );
        """
      When I compile other.lip with hello.li
      Then it should pass with:
        """
        the other one
        """

  @project-2 @manual-3.1.4 @manual-3.1.2
  Rule: Options run first, then `front_end`, then the compilation, then `back_end`

    Scenario: The order of the steps
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( "front\n".print; general_front_end; );
          - back_end <- ( "back\n".print; general_back_end; );
        Section Public
          - loud <- ( "option\n".print; );
        """
      When I compile hello.li with -loud
      Then it should pass with:
        """
        option
        front
        back
        """

    Scenario: A rejected program does not reach back_end
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - back_end <- ( "back end ran\n".print; );
        """
      And a file "wrong.li":
        """lisaac
        Section Header
          + name := WRONG;
        Section Public
          - main <- misspelt;
        """
      When I compile wrong.li
      Then it should fail
      And the output should not contain "back end ran"

  @project-3 @manual-3.1.4 @reference
  Rule: `back_end` finds the C in `output_file` + ".c", and makes of it what it likes

    Scenario: A back_end that calls the C compiler itself
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - back_end <- ( run ("cc -w " + output_file + ".c -o greeting -lm"); );
        """
      When I compile hello.li
      And I run ./greeting
      Then it should pass with:
        """
        hello
        """

    Scenario: A back_end that builds nothing
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - back_end <- ( "skipped\n".print; );
        """
      When I compile hello.li
      Then "hello.c" should exist
      And "hello" should not exist

    Scenario: A step after the usual build
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - back_end <- ( general_back_end; execute "cp hello copy"; );
        """
      When I compile hello.li
      And I run ./copy
      Then it should pass with:
        """
        hello
        """

  @project-4 @manual-3.1.4
  Rule: `path` adds a folder in which prototypes are looked for, and with `*` every folder below it

    Background:
      Given a file "uses.li":
        """lisaac
        Section Header
          + name := USES;
        Section Public
          - main <- TOOL.work;
        """

    Scenario: A source folder
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "src/"; );
        """
      And a file "src/tool.li":
        """lisaac
        Section Header
          + name := TOOL;
        Section Public
          - work <- "working".println;
        """
      When I build and run USES
      Then it prints "working"

    Scenario: A tree of source folders
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "src/*"; );
        """
      And a file "src/deep/down/tool.li":
        """lisaac
        Section Header
          + name := TOOL;
        Section Public
          - work <- "deep".println;
        """
      When I build and run USES
      Then it prints "deep"

    Scenario: Without the star, folders below are not searched
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "src/"; );
        """
      And a file "src/deep/tool.li":
        """lisaac
        Section Header
          + name := TOOL;
        Section Public
          - work <- "deep".println;
        """
      When I build and run USES
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "TOOL"
      But it is accepted with '"src/*"' in place of '"src/"'

    Scenario: The main prototype may be in a source folder
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "src/"; );
        """
      And a file "src/game.li":
        """lisaac
        Section Header
          + name := GAME;
        Section Public
          - main <- "playing".println;
        """
      When I build and run GAME
      Then it prints "playing"

    Scenario: A folder that does not exist adds nothing
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "missing/"; );
        """
      When I build and run HELLO
      Then it prints "hello"

  @project-5 @manual-3.1.3
  Rule: Each public method of the project file is an option of the compiler

    Scenario: An option that chooses a source folder
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + language:STRING := "english";
          - front_end <- ( general_front_end; path (language + "/"); );
        Section Public
          - french <- ( language := "french"; );
        """
      And a file "english/words.li":
        """lisaac
        Section Header
          + name := WORDS;
        Section Public
          - yes <- "yes".println;
        """
      And a file "french/words.li":
        """lisaac
        Section Header
          + name := WORDS;
        Section Public
          - yes <- "oui".println;
        """
      And the compiler options "-french"
      When I evaluate "WORDS.yes"
      Then it prints "oui"

    Scenario: Options with a string and an integer argument, in the order given
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - say text:STRING <- ( text.print; );
          - double number:INTEGER <- ( (number + number).print; );
        """
      When I compile hello.li with -double 21 -say ok -double 1
      Then it should pass with:
        """
        42ok2
        """

    Scenario Outline: An option with <fault>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - size n:INTEGER <- n.print;
          - loud is_on:BOOLEAN <- is_on.print;
        """
      When I compile hello.li with <option> <word>
      Then it should fail
      And "hello" should not exist
      But it is accepted with "<mended>" in place of "<word>"

      Examples:
        | fault | option | word | mended |
        | no argument | -q | -loud | -q |
        | a word for its integer | -size | big | 3 |
        | a word for its boolean | -loud | yes | TRUE |

    Scenario: A private method is no option
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - secret <- ( "found".print; );
        """
      When I compile hello.li with -secret
      Then it should fail
      But it is accepted with "Section Public" in place of "Section Private"

    Scenario: An option that has no comment is in the help too, and a long comment is there whole
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - terse <- ( );
          - wordy <-
          // First.
          // Second.
          ( );
        """
      When I compile hello.li with -help
      Then the output should contain "-terse"
      And the output should contain "First."
      And the output should contain "Second."

    Scenario: The comment of an option is its help
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - fast <-
          // Skip the slow parts.
          ( inline_level := 1; );
        """
      When I compile hello.li with -help
      Then the output should contain "-fast"
      And the output should contain "Skip the slow parts."

    Scenario: An option with a boolean argument
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - loud is_on:BOOLEAN <- is_on.print;
        """
      When I compile hello.li with -loud TRUE -loud FALSE
      Then it should pass with:
        """
        TRUEFALSE
        """

  @project-6 @manual-3.1.3
  Rule: A project file inherits the slots of the files that it names

    Scenario: A parent file by its path
      Given a file "common/base.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + team:STRING := "base";
          - announce <- ( team.print; );
        """
      And a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING := "common/base.lip";
        Section Private
          - front_end <- ( general_front_end; announce; );
        """
      When I compile hello.li
      Then it should pass with:
        """
        base
        """

    Scenario: A parent's method calls the child's redefinition
      Given a file "base.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - announce <- ( "base".print; );
          - front_end <- ( general_front_end; announce; );
        """
      And a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING := "base.lip";
        Section Private
          - announce <- ( "child".print; );
        """
      When I compile hello.li
      Then it should pass with:
        """
        child
        """

    Scenario: A parent file that does not exist
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING := "missing.lip";
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      But it is accepted without ':= "missing.lip"'

    @extension
    Scenario: A project file that inherits itself
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING := "make.lip";
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "inherits itself"

    Scenario: A parent that is not named by a string
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING := base;
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "base"
      But it is accepted without " := base"

    Scenario: A parent needs no type
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent;
        """
      When I build and run HELLO
      Then it prints "hello"

    @extension
    Scenario: A project that names no parent inherits the root all the same
      Given a file "make.lip":
        """lisaac
        Section Private
          + unused:INTEGER;
        """
      When I build and run HELLO
      Then it prints "hello"

  @project-7 @reference
  Rule: The root's variables steer the compiler

    Scenario: A project that names its own input
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <-
          (
            general_front_end;
            (input_file = "").if { input_file := "hello"; };
          );
        """
      When I compile make.lip
      And I run ./hello
      Then it should pass with:
        """
        hello
        """

    Scenario Outline: The variable <name> with another type than <type>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + <name>:<other>;
        """
      When I compile hello.li
      Then it should fail
      And "hello" should not exist
      But it is accepted with "own" in place of "<name>"

      Examples:
        | name            | type    | other   |
        | debug_level     | INTEGER | STRING  |
        | is_optimization | BOOLEAN | INTEGER |
        | input_file      | STRING  | INTEGER |

    Scenario: A project that names its own output
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; output_file := "app"; );
        """
      When I compile hello.li
      And I run ./app
      Then it should pass with:
        """
        hello
        """

    Scenario: A project that calls one of the root's options
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; no_debug; );
        """
      When I evaluate:
        """lisaac
        ? { FALSE };
        "unchecked".println;
        """
      Then it prints "unchecked"

    @checks
    Scenario: A project that sets the debug level
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; debug_level := 7; );
        """
      Then these expressions have these values:
        | expression  | value |
        | debug_level | 7     |

    Scenario: A project that passes a flag to the C compiler
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; option_gcc := option_gcc + " -DANSWER=42"; );
        """
      Then these expressions have these values:
        | expression       | value |
        | `ANSWER`:INTEGER | 42    |

    Scenario: A project that asks for all warnings builds the same program
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; is_all_warning := TRUE; );
        """
      And the slots:
        """lisaac
        - draw shape:INTEGER at place:INTEGER <- deferred;
        """
      When I evaluate "1.print; draw 1 at 2"
      Then it fails with a deferred failure
      And it prints "1"

  @project-8 @manual-3.3.1
  Rule: The `lip` slot of a header runs in the project when its prototype is used

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := ROOTS;
          - external := `#include <math.h>`;
          - lip <- ( add_lib "-lm"; "linking\n".print; );
        Section Public
          - cube_root n:INTEGER :INTEGER <- `(int) (cbrt(@n) + 0.5)`:INTEGER;
        """

    Scenario: A prototype asks for a C library
      Then these expressions have these values:
        | expression                                    | value |
        | ROOTS.cube_root (IO.read_character.code + 28) | 3     |

    Scenario: The code runs once for a prototype that is used
      Given a file "uses.li":
        """lisaac
        Section Header
          + name := USES;
        Section Public
          - main <- (ROOTS.cube_root 8 + ROOTS.cube_root 27).println;
        """
      When I compile uses.li
      Then it should pass with:
        """
        linking
        """

    Scenario: The code does not run for a prototype that is not used
      When I compile hello.li
      Then it should pass
      And the output should not contain "linking"

    Scenario: The last statement needs no semicolon
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
          - lip <- ( "building".print );
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then the output should contain "building"

    Scenario: The bracket that opens the code is not supplied, though another closes it
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
          - lip <- 1.print; );
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "- lip"
      But it is accepted with "<- ( 1" in place of "<- 1"

  @project-9 @reference
  Rule: The root project file has options for the output's name, source folders and the C compiler

    Scenario: Naming the executable with -o
      When I compile hello.li with -o greeting
      And I run ./greeting
      Then it should pass with:
        """
        hello
        """
      And "hello" should not exist

    @extension
    Scenario: Adding a folder with -add_path
      Given a file "lib/tool.li":
        """lisaac
        Section Header
          + name := TOOL;
        Section Public
          - work <- "working".println;
        """
      And the compiler options "-add_path lib/"
      When I evaluate "TOOL.work"
      Then it prints "working"

    Scenario: Passing a flag with -gcc
      Given the compiler options "-gcc -DANSWER=42"
      Then these expressions have these values:
        | expression       | value |
        | `ANSWER`:INTEGER | 42    |

    Scenario: The input may be named without its extension
      When I compile hello
      And I run ./hello
      Then it should pass with:
        """
        hello
        """

    Scenario: Two inputs
      When I compile hello.li with other.li
      Then it should fail
      And "hello" should not exist
      But it is accepted without "other.li"

    Scenario: An unknown option
      When I compile hello.li with -no_such_option
      Then it should fail
      And "hello" should not exist
      But it is accepted without "-no_such_option"
