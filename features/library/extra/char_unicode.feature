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
    The code point must be from 0 to 65535, also as the result of `+`, `-`, `next` or `previous`. A CHARACTER converts
    as a byte of Latin-1, without a sign. `code` is the low byte of the code point, with a sign.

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
        | u 'z' < u 'z'              | FALSE |

    Scenario: Choosing
      When I evaluate "u 'c'.when 'a' then { 1.print; }.when 'b' to 'd' then { 2.print; }"
      Then it prints "2"

    @checks
    Scenario: A code point of more than 16 bits
      When I evaluate "u 10000h.print"
      Then it fails with a require failure

  @unicode-2 @library-CHAR_UNICODE @extension
  Rule: Only the characters of ASCII are letters, digits or separators
    `to_upper`, `to_lower` and `same_as` likewise know only the letters of ASCII [character-4].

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
    UTF-8 takes one byte below 80h, two below 800h, and otherwise three. The hexadecimal form has two digits below 100h,
    and otherwise four.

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

    Scenario: The last and the first code point of each length
      Then these expressions have these values:
        | expression             | value |
        | u 7Fh.to_string.count  | 1     |
        | u 80h.to_string.count  | 2     |
        | u 7FFh.to_string.count | 2     |
        | u 800h.to_string.count | 3     |
        | u 0FFh.to_hexadecimal  | FF    |
        | u 100h.to_hexadecimal  | 0100  |
        | u 7Fh.is_ascii         | TRUE  |
        | u 80h.is_ascii         | FALSE |

  @extra-tools-1 @library-TOOLS @extension
  Rule: TOOLS copies a text between arrays of the two kinds of character, up to and with its null character
    The text must have a null character. The target is overwritten from index 0, does not grow, and keeps what follows.
    `unicode_to_ascii` takes the low byte of each character.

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
