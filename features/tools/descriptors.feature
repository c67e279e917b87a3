Feature: Unusual standard streams
  A program may be started with a standard stream that is closed, or that is non-blocking because it is shared with a
  program that wants it so.

  @descriptors-1 @extension
  Rule: A file never takes the place of a standard stream that is closed

    Background:
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <-
          ( TEXT_FILE_WRITE.connect_to "data.txt";
            TEXT_FILE_WRITE.put_string "data";
            "progress".print;
            STD_ERROR.put_string "warning";
            TEXT_FILE_WRITE.disconnect;
          );
        """

    Scenario: Standard output is closed
      When I run lisc main.li && ./main >&-
      Then it exits with code 1
      And the standard error contains "cannot write to the standard output"
      And the file "data.txt" should not contain "progress"

    Scenario: Standard error is closed
      When I run lisc main.li && ./main 2>&-; echo " $?"; cat data.txt
      Then it prints:
        """
        progress 1
        data
        """

    Scenario: Standard input is closed
      Given a file "reader.li":
        """lisaac
        Section Header
          + name := READER;
        Section Public
          - main <- ( TEXT_FILE_READ.connect_to "main.li"; STD_INPUT.read_character.print; );
        """
      When I run lisc reader.li && ./reader <&-
      Then it should fail
      And the standard error contains "cannot read the standard input"

  @descriptors-2 @extension
  Rule: On a non-blocking descriptor a program waits for the other end

    Background:
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
          - external := `#include <fcntl.h>`;
        Section Public
          - main <-
          ( `for (int each = 0; each < 3; each++) fcntl(each, F_SETFL, O_NONBLOCK)`;
            STD_INPUT.read_integer;
            1.to (STD_INPUT.last_integer) do { i:INTEGER;
              (COMMAND_LINE.count > 1).if { STD_ERROR.put_string "nine more\n"; } else { "nine more".print; '\n'.print; };
            };
          );
        """

    Scenario: A slow writer of the input, and a slow reader of the output
      When I run lisc main.li && (sleep 0.2; echo 30000) | ./main 2>errors | (sleep 0.6; grep -c "^nine more$")
      Then it prints "30000"

    Scenario: A slow reader of standard error
      When I run lisc main.li && echo 30000 | ./main errors 2>&1 >output | (sleep 0.4; grep -c "^nine more$")
      Then it prints "30000"
