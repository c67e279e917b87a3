Feature: Writing to a stream
  Every output stream has the slots of OUTPUT_STREAM. STD_OUTPUT is where print writes too.

  @output-1 @manual-4.10 @library-STD_OUTPUT
  Rule: The `put` slots write in order with `print`
    `put_new_line` writes a line feed, `put_boolean` 1 or 0, and `put_pointer` the address in decimal. The count of
    `put_spaces` must not be negative.

    Scenario: Characters, strings and integers
      When I evaluate:
        """lisaac
        IO.put_string "a"; "b".print; STD_OUTPUT.put_character 'c'; IO.put_spaces 2;
        IO.put_integer (-12); IO.put_new_line; IO.put_boolean TRUE; IO.put_boolean FALSE;
        """
      Then it prints:
        """
        abc  -12
        10
        """

    Scenario: A pointer is written in decimal
      When I evaluate "IO.put_pointer (255.to_pointer)"
      Then it prints "255"

    @checks
    Scenario: A negative number of spaces
      When I evaluate "IO.put_spaces (-1)"
      Then it fails with a require failure

  @output-2 @library-STD_OUTPUT
  Rule: `put_integer_format` fills a width with spaces on the left
    The width includes the sign, and a wider number overruns it.

    Scenario: A width that is more than enough, and one that is not
      Then these expressions have these values:
        | expression                           | value   |
        | IO.put_integer_format (-42, 5); ""   | "  -42" |
        | IO.put_integer_format (12345, 2); "" | 12345   |

  @output-3 @library-STD_ERROR
  Rule: STD_ERROR writes on the standard error

    Scenario: Writing on both streams
      When I evaluate:
        """lisaac
        STD_ERROR.make; STD_ERROR.put_string "error "; "fine".print;
        STD_ERROR.put_integer 7; STD_ERROR.put_character '!';
        """
      Then it prints "fine"
      And it prints "error 7!" on standard error

  @output-4 @extension
  Rule: Where both standard streams go to one place, they keep the order of the writes

    Scenario: Interleaving
      When I evaluate '"a".print; STD_ERROR.put_string "b"; "c".println;'
      And I run ./main 2>&1
      Then it should pass with:
        """
        abc
        """

    Scenario: Short and long texts keep their order with single characters
      When I evaluate:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        COMMAND_LINE.upper.times {
          1.to 40000 do { n:INTEGER; text.add_last 'b'; 'a'.print; };
          1.to 3 do { n:INTEGER; text.print; 'c'.print; "dddddddddddddddd".print; STD_ERROR.put_character 'e'; };
        };
        """
      And I run ./main long > all.txt 2>&1; tr -s abd < all.txt; wc -c < all.txt | tr -d ' '
      Then it prints "abcdebcdebcde160054"

  @output-5 @extension
  Rule: Each kind of number has its `put` slot
    Each writes the number as it prints, and one that ends in `_format` fills a width [output-2]. `put_line` is
    `put_string` and a line feed.

    Scenario: Integers of every size
      Then these expressions have these values:
        | expression                                  | value                |
        | IO.put_integer 5000000000; ""               | 5000000000           |
        | IO.put_natural_8 255; ""                    | 255                  |
        | IO.put_natural_16 65535; ""                 | 65535                |
        | IO.put_natural_32 4294967295; ""            | 4294967295           |
        | IO.put_natural_64 (UINTEGER_64.maximum); "" | 18446744073709551615 |
        | IO.put_natural_8_format (8, 2); ""          | " 8"                 |
        | IO.put_natural_16_format (16, 3); ""        | " 16"                |
        | IO.put_natural_32_format (32, 4); ""        | "  32"               |
        | IO.put_natural_64_format (64, 5); ""        | "   64"              |
        | IO.put_number (3.to_real_26_6); ""          | 3.000000             |
        | IO.put_line "line"; ""                      | line\n               |

  @output-6 @extension
  Rule: `put_real_format` cuts the decimals, and `put_real_scientific` rounds them
    Both take the number of decimals, which must not be negative. `put_real_format` first rounds to 15 digits, so that
    0.29 stays 0.29. It writes zero with its decimals, and no point if there are none. The power of ten of
    `put_real_scientific` has a sign and two digits at least.

    Scenario: Reals
      Then these expressions have these values:
        | expression                                     | value             |
        | IO.put_real 3.5; ""                            | 3.5000            |
        | IO.put_real_format (3.519, 2); ""              | 3.51              |
        | IO.put_real_format (0.29, 2); ""               | 0.29              |
        | IO.put_real_format (-7.9, 0); ""               | -7                |
        | IO.put_real_format (0, 3); ""                  | 0.000             |
        | IO.put_real_format (123456789012.75, 1); ""    | 123456789012.7    |
        | IO.put_real_scientific (351.9, 2); ""          | 3.52e+02          |
        | IO.put_real_format (123456789012.96875, 4); "" | 123456789012.9687 |

    @checks
    Scenario Outline: A negative number of decimals: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                           |
        | IO.put_real_format (1, -1)     |
        | IO.put_real_scientific (1, -1) |

    Scenario: What is not a finite number has no decimals to cut
      Given the statements:
        """lisaac
        + zero:REAL_64;
        + infinite:REAL_64;
        infinite := 1.to_real_64 / zero;
        """
      When I evaluate:
        """lisaac
        IO.put_real_format (infinite, 2);
        ' '.print;
        IO.put_real_format ((infinite - infinite).abs, 2);
        """
      Then it prints "Infinite Nan"

  @output-7 @library-STD_OUTPUT
  Rule: `append_file` writes all that a file holds
    `file_exists` tells whether there is a file at that path that can be read.

    Scenario: Copying a file to the output
      Given a file "poem.txt":
        """
        one
        two
        """
      Then these expressions have these values:
        | expression                                | value      |
        | IO.file_exists "poem.txt"                 | TRUE       |
        | IO.file_exists "prose.txt"                | FALSE      |
        | IO.append_file ("poem.txt".to_string); "" | one\ntwo\n |

  @output-8 @extension
  Rule: `append_file` fails if the file cannot be read

    Scenario: A file that is missing
      When I evaluate 'IO.append_file "missing.txt"'
      Then it fails with a crash failure
      And the standard error contains "Cannot read missing.txt."

  @output-9 @library-STD_OUTPUT
  Rule: `flush` hands what was written to the system

    Scenario: Output survives a kill after a flush
      When I evaluate:
        """lisaac
        COMMAND_LINE.upper.times { "kept\n".print; IO.flush; "lost".print; `{ extern void _exit(int); _exit(0); }`; };
        """
      And I run ./main stop
      Then it should pass with:
        """
        kept
        """

  @output-10 @extension
  Rule: A standard stream is redirected to a file, until its default is restored
    `redirect_to` creates or empties the file, and `redirect_append_to` writes after what it holds. If the file cannot
    be opened, nothing changes and `redirection_succeeded` is FALSE.

    Scenario: Redirecting the standard error
      When I evaluate:
        """lisaac
        STD_ERROR.redirect_to "log"; STD_ERROR.put_string "dropped";
        STD_ERROR.redirect_to "log"; STD_ERROR.put_string "one ";
        STD_ERROR.restore_default_error; STD_ERROR.put_string "seen";
        STD_ERROR.redirect_append_to "log"; STD_ERROR.put_string "two";
        IO.append_file "log";
        """
      Then it prints "one two"
      And it prints "seen" on standard error

    Scenario: Redirecting the standard output takes print along
      When I evaluate:
        """lisaac
        "before ".print; STD_OUTPUT.redirect_to "out"; "inside".print;
        STD_OUTPUT.restore_default_output; "after ".print; IO.append_file "out";
        """
      Then it prints "before after inside"

    Scenario: A file that cannot be opened changes nothing
      Then these expressions have these values:
        | expression                                                                | value |
        | STD_OUTPUT.redirect_to "no/such/folder"; STD_OUTPUT.redirection_succeeded | FALSE |
        | STD_ERROR.redirect_to "log"; STD_ERROR.redirection_succeeded              | TRUE  |

  @output-11 @extension
  Rule: A standard stream is always connected, and has its descriptor
    The descriptors of the input, the output and the error are 0, 1 and 2. `disconnect` may be sent, and leaves it
    connected.

    Scenario: Disconnecting a standard stream
      Then these expressions have these values:
        | expression                                   | value |
        | STD_INPUT.descriptor                         | 0     |
        | STD_OUTPUT.descriptor                        | 1     |
        | STD_ERROR.descriptor                         | 2     |
        | STD_ERROR.can_disconnect                     | TRUE  |
        | STD_ERROR.disconnect; STD_ERROR.is_connected | TRUE  |
        | STD_ERROR.can_put_character 'a'              | TRUE  |

  @output-12 @extension
  Rule: A write that fails ends the program with a report

    Scenario: A full disk under the standard output
      When I evaluate 'STD_OUTPUT.redirect_to "/dev/full"; "text".print; IO.flush;'
      Then it fails with an io failure
      And the standard error contains "cannot write to the standard output"

    Scenario: A full disk under the standard error
      When I evaluate 'STD_ERROR.redirect_to "/dev/full"; STD_ERROR.put_string "text"; "not reached".print;'
      Then it exits with code 1
      And it prints ""

    Scenario: A pipe that nobody reads any more
      When I evaluate 'COMMAND_LINE.upper.times { 1000000.times { "line".println; }; };'
      And I run { ./main flood; echo "exit $?" >&2; } | head -n 1
      Then the standard error contains "cannot write to the standard output"
      And the standard error contains "exit 1"

    Scenario: What is still to be written when the program ends
      When I evaluate 'COMMAND_LINE.upper.times { "text".print; }'
      And I run ./main closed >&-; echo "exit $?" >&2
      Then the standard error contains "exit 1"
      And the standard error contains "failure[io]"
