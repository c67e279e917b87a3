Feature: CHAR_UNICODE and TOOLS
  A CHAR_UNICODE is a character of 16 bits. A CHARACTER and an INTEGER convert to one, which is all that the slot `u`
  does here.

  Background:
    Given the slots:
      """lisaac
      - u c:CHAR_UNICODE :CHAR_UNICODE <- c;
      """

  @unicode-1 @library-CHAR_UNICODE @extension
  Rule: A character has a code point, by which it is compared and counted

    Scenario: Code points
      Then these expressions have these values:
        | expression                                       | value |
        | u 'a'.to_integer                                 | 97    |
        | 0E9h.to_character.to_char_unicode.to_uinteger_16 | 233   |
        | CHAR_UNICODE.from_integer 20ACh.code             | -84   |
        | CHAR_UNICODE.minimum                             | 0     |
        | CHAR_UNICODE.maximum                             | 65535 |
        | u 'a'.hash_code = u 97.hash_code                 | TRUE  |

    Scenario: Order and arithmetic
      Then these expressions have these values:
        | expression                 | value |
        | u 'z' < u 100h             | TRUE  |
        | u 161h == u 'a'            | FALSE |
        | u 0FFh.next.to_integer     | 256   |
        | u 100h.previous.to_integer | 255   |
        | (u 100h + 'a').to_integer  | 353   |
        | (u 161h - 'a').to_integer  | 256   |

    Scenario: Choosing
      When I evaluate "u 'c'.when 'a' then { 1.print; }.when 'b' to 'd' then { 2.print; }"
      Then it prints "2"

    @checks
    Scenario: A code point of more than 16 bits
      When I evaluate "u 10000h.print"
      Then it fails with a require failure

  @unicode-2 @library-CHAR_UNICODE @extension
  Rule: Only the characters of ASCII are letters, digits or separators

    Scenario Outline: `<test>` holds of <yes>, but not of the character 256 places on
      Then these expressions have these values:
        | expression             | value |
        | u <yes>.<test>         | TRUE  |
        | (u <yes> + 256).<test> | FALSE |

      Examples:
        | test                 | yes |
        | is_ascii             | '~' |
        | is_lower             | 'a' |
        | is_upper             | 'A' |
        | is_letter            | 'A' |
        | is_alpha             | 'a' |
        | is_letter_or_digit   | '9' |
        | is_separator         | ' ' |
        | is_digit             | '9' |
        | is_binary_digit      | '1' |
        | is_bit               | '0' |
        | is_octal_digit       | '7' |
        | is_hexadecimal_digit | 'f' |

    Scenario: Case and the values of digits
      Then these expressions have these values:
        | expression                 | value |
        | u 'a'.to_upper             | A     |
        | u 'A'.to_lower             | a     |
        | u 161h.to_upper.to_integer | 353   |
        | u 'a'.same_as 'A'          | TRUE  |
        | u '9'.decimal_value        | 9     |
        | u '1'.binary_value         | 1     |
        | u '7'.octal_value          | 7     |
        | u 'f'.hexadecimal_value    | 15    |

  @unicode-3 @library-CHAR_UNICODE @extension
  Rule: A character is written in UTF-8, or as its code point in hexadecimal

    Scenario: One, two and three bytes
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 4;
        """
      Then these expressions have these values:
        | expression                          | value |
        | u 'a'.to_string                     | a     |
        | u 0E9h                              | é     |
        | u 20ACh                             | €     |
        | u 'z'.to_hexadecimal                | 7A    |
        | u 3A9h.to_hexadecimal_in text; text | 03A9  |

  @extra-tools-1 @library-TOOLS @extension
  Rule: TOOLS copies a text between arrays of the two kinds of character, up to and with its null character

    Scenario: There and back
      Given the statements:
        """lisaac
        + narrow:FAST_ARRAY(CHARACTER);
        + wide:FAST_ARRAY(CHAR_UNICODE);
        narrow := FAST_ARRAY(CHARACTER).create 3;
        wide := FAST_ARRAY(CHAR_UNICODE).create 3;
        narrow.put 'h' to 0; narrow.put 'x' to 2;
        wide.set_all_with 'w';
        """
      Then these expressions have these values:
        | expression                                                               | value |
        | TOOLS.ascii_to_unicode narrow to wide; wide.item 0                       | h     |
        | wide.item 1.to_integer                                                   | 0     |
        | wide.item 2                                                              | w     |
        | wide.put 161h to 0; TOOLS.unicode_to_ascii wide to narrow; narrow.item 0 | a     |
        | narrow.item 2                                                            | x     |

  @extra-tools-2 @library-TOOLS
  Rule: `bench` runs a block once, and answers the seconds of processor time that it took

    Scenario: A block that prints
      When I evaluate "(TOOLS.bench { 1.print; } >= 0).print"
      Then it prints "1TRUE"
