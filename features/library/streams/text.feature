Feature: Reading lines and words
  What is read as text goes to last_string, which the next such read overwrites, or to the end of a string that is
  given.

  @input-text-1 @manual-4.9 @library-STD_INPUT
  Rule: `read_line` reads up to a line feed, which it drops
    The line goes to `last_string`, or to the end of the argument of `read_line_in`. A line that ends in a line feed
    leaves `end_of_input` FALSE, even if it is the last; one more read then gives an empty line, and sets it. `newline`
    is `read_line`.

    Scenario: Lines, one of them empty
      Given the standard input:
        """
        one two

        three
        """
      Then these expressions have these values:
        | expression                   | value   |
        | IO.read_line; IO.last_string | one two |
        | IO.read_line; IO.last_string |         |
        | IO.newline; IO.last_string   | three   |
        | IO.end_of_input              | FALSE   |
        | IO.read_line; IO.last_string |         |
        | IO.end_of_input              | TRUE    |

    Scenario: A last line without a line feed is read, and sets end_of_input
      Given the standard input "last"
      Then these expressions have these values:
        | expression                   | value |
        | IO.read_line; IO.last_string | last  |
        | IO.end_of_input              | TRUE  |

    Scenario: read_line_in adds to a string
      Given the standard input:
        """
        cd
        """
      And the statements:
        """lisaac
        + line:STRING;
        line := STRING.create_from_string "ab";
        """
      Then these expressions have these values:
        | expression                 | value |
        | IO.read_line_in line; line | abcd  |

  @input-text-2 @extension
  Rule: A line may end in CRLF, and may have any length
    Only a carriage return just before the line feed is dropped.

    Scenario: Carriage returns
      Given the statements:
        """lisaac
        ENVIRONMENT.execute_command_line "printf 'ab\\r\\n\\r\\nc\\rd\\n' > lines";
        STD_INPUT.redirect_from "lines";
        """
      Then these expressions have these values:
        | expression                         | value |
        | IO.read_line; IO.last_string       | ab    |
        | IO.read_line; IO.last_string.count | 0     |
        | IO.read_line; IO.last_string.count | 3     |

    Scenario: A line of a million characters
      Given the statements:
        """lisaac
        STD_OUTPUT.redirect_to "long";
        STRING.create_filled ('x', 1000000).println;
        "next".println;
        STD_OUTPUT.restore_default;
        STD_INPUT.redirect_from "long";
        """
      Then these expressions have these values:
        | expression                         | value   |
        | IO.read_line; IO.last_string.count | 1000000 |
        | IO.read_line; IO.last_string       | next    |

    Scenario: A carriage return with no line feed after it
      Given the statements:
        """lisaac
        + line:STRING;
        TEXT_FILE_WRITE.connect_to "lines";
        TEXT_FILE_WRITE.put_string "a\r\n\nb\r";
        TEXT_FILE_WRITE.disconnect;
        TEXT_FILE_READ.connect_to "lines";
        line := "\r".to_string;
        """
      Then these expressions have these values:
        | expression                                                 | value |
        | TEXT_FILE_READ.read_line; TEXT_FILE_READ.last_string.count | 1     |
        | TEXT_FILE_READ.read_line_in line; line.count               | 1     |
        | TEXT_FILE_READ.read_line; TEXT_FILE_READ.last_string.count | 2     |

  @input-text-3 @library-STD_INPUT
  Rule: `read_word` skips separators, then reads a word and the separator that ends it
    The word goes to `last_string`, and that one separator to `last_character`. If only separators are left, the word is
    empty and `end_of_input` holds. `read_word_using` takes the separators from its argument, in place of the usual ones
    [character-4].

    Scenario: Words
      Given the standard input:
        """
          to be

        or not
        """
      Then these expressions have these values:
        | expression                                 | value |
        | IO.read_word; IO.last_string               | to    |
        | IO.last_character                          | " "   |
        | IO.read_word; IO.last_string               | be    |
        | IO.read_word; IO.read_line; IO.last_string | not   |
        | IO.read_word; IO.last_string               |       |
        | IO.end_of_input                            | TRUE  |

    Scenario: Words between other separators
      Given the standard input ",a b;,c"
      Then these expressions have these values:
        | expression                                          | value |
        | IO.read_word_using (",;".to_string); IO.last_string | a b   |
        | IO.read_word_using (",;".to_string); IO.last_string | c     |

  @input-text-4 @library-STD_INPUT
  Rule: The skipping slots stop before the first character that is to be kept
    After `skip_separators`, that character is in `last_character` and is still to be read. `skip_remainder_of_line`
    goes past the next line feed. `reach_and_skip` goes past the next occurrence of its keyword, which must not be
    empty, or to the end; `last_string` equals the keyword only if it was found.

    Scenario: Skipping separators
      Given the standard input "   ab"
      Then these expressions have these values:
        | expression                            | value |
        | IO.skip_separators; IO.last_character | a     |
        | IO.skip_separators; IO.read_character | a     |

    Scenario: Skipping chosen characters
      Given the standard input "-=-a"
      Then these expressions have these values:
        | expression                                                   | value |
        | IO.skip_separators_using ("=-".to_string); IO.read_character | a     |

    Scenario: Skipping the rest of a line
      Given the standard input:
        """
        # comment
        text
        """
      Then these expressions have these values:
        | expression                                   | value |
        | IO.skip_remainder_of_line; IO.read_character | t     |

    Scenario: Skipping past a keyword
      Given the standard input "aaab:1 aa"
      Then these expressions have these values:
        | expression                                           | value |
        | IO.reach_and_skip ("aab".to_string); IO.last_string  | aab   |
        | IO.read_character                                    | :     |
        | IO.reach_and_skip ("aab".to_string); IO.end_of_input | TRUE  |
        | IO.last_string == "aab"                              | FALSE |

    @checks
    Scenario: An empty keyword
      When I evaluate "IO.reach_and_skip (STRING.create 0)"
      Then it fails with a require failure

    @extension
    Scenario: What was read before is no part of a keyword
      Given the standard input "a b ab:"
      Then these expressions have these values:
        | expression                                              | value |
        | IO.read_word; IO.reach_and_skip "ab"; IO.last_character | :     |
        | IO.read_character                                       | :     |

  @input-text-5 @library-STD_INPUT
  Rule: `read_tail_in` adds all that is left to a string
    Line feeds are kept, and `end_of_input` then holds.

    Scenario: Reading to the end
      Given the standard input:
        """
        ab
        cd
        """
      And the statements:
        """lisaac
        + tail:STRING;
        tail := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                    | value   |
        | IO.read_character; IO.read_tail_in tail; tail | b\ncd\n |
        | IO.end_of_input                               | TRUE    |

  @input-text-6 @extension
  Rule: `read_available` reads up to a limit, and waits only for the first character
    The limit must be positive. `read_available` replaces `last_string`, and `read_available_in` adds to its string.
    `end_of_input` holds only if no character came.

    Scenario: Reading in portions
      Given the standard input "abcde"
      Then these expressions have these values:
        | expression                                               | value |
        | IO.read_available 3; IO.last_string                      | abc   |
        | IO.read_available_in (IO.last_string, 9); IO.last_string | abcde |
        | IO.end_of_input                                          | FALSE |
        | IO.read_available 9; IO.last_string                      |       |
        | IO.end_of_input                                          | TRUE  |

    Scenario: A pipe that stays open
      When I evaluate "COMMAND_LINE.upper.times { IO.read_available 100; IO.last_string.println; };"
      And I run mkfifo pipe && exec 3<> pipe && printf early >&3 && ./main read < pipe
      Then it should pass with:
        """
        early
        """

    @checks
    Scenario: A limit of zero
      When I evaluate "IO.read_available 0"
      Then it fails with a require failure

    Scenario: A portion that meets the end of a file
      Given a file "notes":
        """
        ab
        """
      And the statements:
        """lisaac
        TEXT_FILE_READ.connect_to "notes";
        TEXT_FILE_READ.read_available 9;
        """
      Then these expressions have these values:
        | expression                       | value |
        | TEXT_FILE_READ.last_string.count | 3     |
        | TEXT_FILE_READ.end_of_input      | FALSE |

  @input-text-7 @library-STD_INPUT
  Rule: `read_line`, `read_word` and `read_integer` must not be sent once `end_of_input` holds

    @checks
    Scenario Outline: Reading after end_of_input: <call>
      Given the statements:
        """lisaac
        IO.read_character;
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call            |
        | IO.read_line    |
        | IO.read_word    |
        | IO.read_integer |
