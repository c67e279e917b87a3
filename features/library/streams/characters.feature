Feature: Reading characters
  Every input stream has the slots of INPUT_STREAM. IO stands for both STD_INPUT and STD_OUTPUT.

  @input-character-1 @manual-4.9 @library-STD_INPUT
  Rule: `read_character` answers the next character, which `last_character` keeps

    Scenario: Reading through IO and STD_INPUT
      Given the standard input "ab"
      Then these expressions have these values:
        | expression               | value |
        | IO.is_connected          | TRUE  |
        | IO.read_character        | a     |
        | STD_INPUT.last_character | a     |
        | STD_INPUT.read_character | b     |
        | STD_INPUT.is_connected   | TRUE  |

  @input-character-2 @library-STD_INPUT
  Rule: `end_of_input` holds once a read has found nothing, and reads then keep answering the code -1
    So it is still FALSE just after the last character has been read.

    Scenario: Reading past the end
      Given the standard input "a"
      Then these expressions have these values:
        | expression                         | value |
        | IO.end_of_input                    | FALSE |
        | IO.read_character; IO.end_of_input | FALSE |
        | IO.read_character.code             | -1    |
        | IO.end_of_input                    | TRUE  |
        | IO.read_character.code             | -1    |

  @input-character-3 @library-STD_INPUT
  Rule: `unread_character` makes the next read find the last character again
    `push_back_flag` holds from then until that read. Unreading a read that found nothing makes `end_of_input` FALSE
    again.

    Scenario: Looking ahead
      Given the standard input "ab"
      Then these expressions have these values:
        | expression                                                | value |
        | IO.read_character; IO.unread_character; IO.push_back_flag | TRUE  |
        | IO.last_character                                         | a     |
        | IO.read_character                                         | a     |
        | IO.push_back_flag                                         | FALSE |
        | IO.read_character                                         | b     |
        | IO.read_character; IO.unread_character; IO.end_of_input   | FALSE |

  @input-character-4 @extension
  Rule: Only the last character that was read can be unread
    `can_unread_character` holds after a read, until `unread_character`. `valid_last_character` holds if the last read
    found a character. `can_read_character`, or `can_read_line`, holds if the stream is connected and `end_of_input` is
    FALSE.

    Scenario: The queries follow the reads
      Given the standard input "a"
      Then these expressions have these values:
        | expression                                   | value |
        | IO.can_unread_character                      | FALSE |
        | IO.valid_last_character                      | FALSE |
        | IO.read_character; IO.can_unread_character   | TRUE  |
        | IO.valid_last_character                      | TRUE  |
        | IO.unread_character; IO.can_unread_character | FALSE |
        | IO.read_character; IO.can_read_character     | TRUE  |
        | IO.read_character; IO.can_read_line          | FALSE |
        | IO.valid_last_character                      | FALSE |

    @checks
    Scenario: Unreading twice
      Given the standard input "ab"
      When I evaluate "IO.read_character; IO.read_character; IO.unread_character; IO.unread_character"
      Then it fails with a require failure

  @input-character-5 @extension
  Rule: The byte 255 is not the end of the input

    Scenario: Reading the byte 255
      Given the statements:
        """
        ENVIRONMENT.execute_command_line "printf '\\377z' > bytes";
        STD_INPUT.redirect_from "bytes";
        """
      Then these expressions have these values:
        | expression                      | value |
        | IO.read_character.to_uinteger_8 | 255   |
        | IO.end_of_input                 | FALSE |
        | IO.read_character               | z     |

  @input-character-6 @extension
  Rule: A prompt appears before a read waits for its answer

    Scenario: The answer comes only once the prompt has been seen
      When I evaluate:
        """lisaac
        COMMAND_LINE.upper.times { "name? ".print; IO.read_word; ("hello " + IO.last_string).println; };
        """
      And I run mkfifo answer && ./main ask < answer | { exec 3> answer; head -c 6; echo Ada >&3; cat; }
      Then it should pass with:
        """
        name? hello Ada
        """

  @input-character-7 @extension
  Rule: `flush` drops the input that has arrived and was not read

    Scenario: Dropping the rest
      Given the standard input "abc"
      Then these expressions have these values:
        | expression                                                 | value |
        | IO.read_character; STD_INPUT.flush; IO.read_character.code | -1    |

  @input-character-8 @extension
  Rule: `redirect_from` reads a file, until `restore_default_input` goes back to where the input was left

    Scenario: Reading a file in the middle of the input
      Given a file "other.txt":
        """
        other
        """
      And the standard input "one two three"
      Then these expressions have these values:
        | expression                                                           | value |
        | IO.read_word; IO.last_string                                         | one   |
        | STD_INPUT.redirect_from "other.txt"; STD_INPUT.redirection_succeeded | TRUE  |
        | IO.read_word; IO.last_string                                         | other |
        | IO.read_word; IO.end_of_input                                        | TRUE  |
        | STD_INPUT.restore_default_input; IO.read_word; IO.last_string        | two   |
        | STD_INPUT.restore_default; IO.read_word; IO.last_string              | three |

    Scenario: A file that cannot be opened changes nothing
      Given the standard input "a"
      Then these expressions have these values:
        | expression                                                         | value |
        | STD_INPUT.redirect_from "missing"; STD_INPUT.redirection_succeeded | FALSE |
        | IO.read_character                                                  | a     |

    Scenario: After two redirections, the input that comes back is the first
      Given a file "first.txt":
        """
        first file
        """
      And a file "second.txt":
        """
        second file
        """
      And the standard input "one two"
      Then these expressions have these values:
        | expression                                                                      | value  |
        | IO.read_word; STD_INPUT.redirect_from "first.txt"; IO.read_word; IO.last_string | first  |
        | STD_INPUT.redirect_from "second.txt"; IO.read_word; IO.last_string              | second |
        | STD_INPUT.restore_default_input; IO.read_word; IO.last_string                   | two    |

    Scenario: The input comes back though none of it had been read
      Given the standard input "a"
      Then these expressions have these values:
        | expression                                                                            | value |
        | STD_INPUT.redirect_from "main.li"; STD_INPUT.restore_default_input; IO.read_character | a     |

  @input-character-9 @extension
  Rule: A prototype that defines the four primitives of INPUT_STREAM can read lines, words and numbers
    They are `end_of_input`, `filtered_read_character`, `filtered_unread_character` and `filtered_last_character`. It
    also says whether it `is_connected`.

    Scenario: A stream on a string
      Given the prototype TEXT_STREAM, a child of INPUT_STREAM:
        """lisaac
        - text:STRING_CONSTANT <- "12 abc\nrest";
        + index:INTEGER;
        - is_connected:BOOLEAN <- TRUE;
        - end_of_input:BOOLEAN <- index > text.count;
        - filtered_read_character <- ( index := index + 1; );
        - filtered_unread_character <- ( index := index - 1; );
        - filtered_last_character:CHARACTER <- text.to_external.item (index - 1);
        """
      Then these expressions have these values:
        | expression                                            | value  |
        | TEXT_STREAM.read_integer; TEXT_STREAM.last_integer    | 12     |
        | TEXT_STREAM.read_line; TEXT_STREAM.last_string        | " abc" |
        | TEXT_STREAM.valid_last_character                      | TRUE   |
        | TEXT_STREAM.can_unread_character                      | TRUE   |
        | TEXT_STREAM.read_available 9; TEXT_STREAM.last_string | rest   |
        | TEXT_STREAM.has_descriptor                            | FALSE  |

  @input-character-10 @extension
  Rule: A read that fails ends the program with a report, and is not the end of the input

    Scenario: The standard input is a folder
      When I evaluate 'COMMAND_LINE.upper.times { IO.read_character; "read".print; }'
      And I run ./main read < .
      Then it fails with an io failure
      And it prints ""
