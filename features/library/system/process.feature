Feature: The process
  COMMAND_LINE, ENVIRONMENT, SYSTEM and SYSTEM_IO tie a program to the system that runs it.

  @process-1 @manual-4.11 @library-COMMAND_LINE
  Rule: The command line has the name of the program at index 0, and then its arguments
    So `upper` is the number of arguments, and `count` is one more. `executable_name` is the item 0, as the program was
    started.

    Scenario: Two arguments
      Given the arguments "one 'two words'"
      Then these expressions have these values:
        | expression                   | value     |
        | COMMAND_LINE.count           | 3         |
        | COMMAND_LINE.lower           | 0         |
        | COMMAND_LINE.upper           | 2         |
        | COMMAND_LINE.executable_name | ./main    |
        | COMMAND_LINE.item 2          | two words |

    @checks
    Scenario: An argument that is not there
      When I evaluate "COMMAND_LINE.item 1"
      Then it fails with a require failure

    @extension
    Scenario: An argument is the same string each time
      Given the arguments "word"
      Then these expressions have these values:
        | expression                                | value |
        | COMMAND_LINE.item 1 = COMMAND_LINE.item 1 | TRUE  |

  @process-2 @library-ENVIRONMENT
  Rule: `get_environment_variable` answers the value in a new string, or NULL if the variable is not set

    Scenario: Reading variables
      Given the environment variable GREETING is "hello world"
      Then these expressions have these values:
        | expression                                                     | value       |
        | ENVIRONMENT.get_environment_variable "GREETING"                | hello world |
        | ENVIRONMENT.get_environment_variable "NO_SUCH_VARIABLE" = NULL | TRUE        |

  @process-3 @library-ENVIRONMENT
  Rule: A variable that the program sets is seen by it and by its commands
    The name must not be empty, nor have an equals sign.

    Scenario: Setting a variable
      Given the statements:
        """lisaac
        ENVIRONMENT.set_environment_variable ("COLOUR", "red");
        """
      Then these expressions have these values:
        | expression                                       | value |
        | ENVIRONMENT.get_environment_variable "COLOUR"    | red   |
        | ENVIRONMENT.execute_command "test $COLOUR = red" | 0     |

    @checks
    Scenario: A name with an equals sign
      When I evaluate 'ENVIRONMENT.set_environment_variable ("A=B", "c")'
      Then it fails with a require failure

  @process-4 @library-ENVIRONMENT @quirk
  Rule: `execute_command` runs a shell command, and answers its exit code times 256
    It waits for the command to end. `execute_command_line` does the same, and answers nothing.

    Scenario: Running commands
      Then these expressions have these values:
        | expression                                                                                | value |
        | ENVIRONMENT.execute_command "exit 3"                                                      | 768   |
        | ENVIRONMENT.execute_command_line "touch made"; ENVIRONMENT.execute_command "test -f made" | 0     |

  @process-5 @extension
  Rule: What a command prints comes after what the program has printed

    Scenario: Printing around a command
      When I evaluate '"a".print; ENVIRONMENT.execute_command_line "printf b"; "c".print;'
      Then it prints "abc"

  @process-6 @library-SYSTEM
  Rule: `exit` ends the program with a code, once its output is written

    Scenario: Leaving early
      When I evaluate 'SYSTEM.is_ansi.if { "before".print; SYSTEM.exit 3; }; "after".print;'
      Then it exits with code 3
      And it prints "before"

  @process-7 @library-SYSTEM_IO
  Rule: SYSTEM_IO reads and writes single characters
    At the end of the input, `get_char` answers `eof`, the character of code -1.

    Scenario: Copying the input to both outputs
      Given the standard input "ab"
      When I evaluate:
        """lisaac
        + c:CHARACTER;
        { c := SYSTEM_IO.get_char; c != SYSTEM_IO.eof }.while_do {
          SYSTEM_IO.print_char c;
          SYSTEM_IO.print_error_char c;
        };
        """
      Then it prints "ab"
      And it prints "ab" on standard error
