Feature: Reading lines and words
  What is read as text goes to last_string, which the next such read overwrites, or to the end of a string that is
  given.

  @input-text-1 @manual-4.9 @library-STD_INPUT
  Rule: read_line reads up to a line feed, which it drops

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

  @input-text-3 @library-STD_INPUT
  Rule: read_word skips separators, then reads a word and the separator that ends it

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

  @input-text-5 @library-STD_INPUT
  Rule: read_tail_in adds all that is left to a string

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
  Rule: read_available reads up to a limit, and waits only for the first character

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

  @input-text-7 @library-STD_INPUT
  Rule: A line, a word or a number cannot be read after the end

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
