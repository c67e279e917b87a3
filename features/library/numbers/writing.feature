Feature: Writing integers
  An integer is written on the standard output, into a new string, or at the end of a string that is given.

  @number-text-1 @library-INTEGER
  Rule: The decimal form has a minus sign if need be, and no leading zero
    `to_string` answers it in a new string, and `append_in` adds it to the end of its argument. The receiver of
    `print_positif` must not be negative.

    Scenario: Printing and converting
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "n=";
        """
      Then these expressions have these values:
        | expression                          | value |
        | 0.to_string                         | 0     |
        | (-120).to_string                    | -120  |
        | UINTEGER_64.maximum.to_string.count | 20    |
        | (-45).append_in text; text          | n=-45 |
        | 907.print_positif; ""               | 907   |
        | 12.println; ""                      | 12\n  |

    Scenario: The least value of a type
      Then these expressions have these values:
        | expression                                         | value                |
        | (-2147483647) - 1                                  | -2147483648          |
        | (- INTEGER_64.maximum.to_integer_64 - 1).to_string | -9223372036854775808 |

    @checks
    Scenario: print_positif of a negative number
      When I evaluate "(-1).print_positif"
      Then it fails with a require failure

  @number-text-2 @library-NUMERIC
  Rule: A format is a width, which is filled on the left
    The filler is a space, unless `with` gives another. The width includes the minus sign, and the number must not be
    wider. Only what is added counts, and not what the string held before.

    Scenario: Filling with spaces or another character
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "n=";
        """
      Then these expressions have these values:
        | expression                               | value     |
        | 42.to_string_format 5                    | "   42"   |
        | (-7).to_string_format 2                  | -7        |
        | 42.print_format 4; ""                    | "  42"    |
        | 42.print_format 4 with '0'; ""           | 0042      |
        | 7.append_in text format 3; text          | "n=  7"   |
        | 8.append_in text format 2 with '.'; text | "n=  7.8" |

    @checks
    Scenario Outline: A number wider than its format: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                    |
        | 1234.to_string_format 3 |
        | 1234.print_format 3     |

  @number-text-3 @library-INTEGER
  Rule: Hexadecimal digits are capitals, and a format fills them and binary digits with zeros
    There is no prefix and no suffix. A format is the least number of digits.

    Scenario: Other bases
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                           | value  |
        | 48879.to_hexadecimal                                 | BEEF   |
        | 0.to_hexadecimal                                     | 0      |
        | 255.to_hexadecimal_format 4                          | 00FF   |
        | 171.print_hex; ""                                    | AB     |
        | 5.to_binary_in text format 6; text                   | 000101 |
        | text.clear; 10.to_hexadecimal_in text format 2; text | 0A     |
        | 26.to_hexadecimal_in text; text                      | 0A1A   |

    Scenario: The zeros go after what the string already holds
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "0x";
        """
      Then these expressions have these values:
        | expression                               | value  |
        | 10.to_hexadecimal_in text format 4; text | 0x000A |

  @number-text-4 @extension
  Rule: A negative number shows its bits in hexadecimal and in binary
    There is no sign, and there are as many digits as the type has bits for.

    Scenario: Two's complement in the width of the type
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                         | value    |
        | (-1).to_hexadecimal                                | FFFFFFFF |
        | (-2).to_integer_8.to_hexadecimal                   | FE       |
        | (-3).to_integer_8.to_binary_in text format 1; text | 11111101 |

  @number-text-5 @library-INTEGER
  Rule: A small integer converts to its digit, and any integer to the character of its code
    The receiver of `decimal_digit`, or `digit`, must be from 0 to 9, and that of `hexadecimal_digit` from 0 to 15.

    Scenario: Digits and characters
      Then these expressions have these values:
        | expression                    | value |
        | 0.decimal_digit               | 0     |
        | 9.digit                       | 9     |
        | 9.hexadecimal_digit           | 9     |
        | 15.hexadecimal_digit          | F     |
        | 65.to_character               | A     |
        | 97.to_uinteger_8.to_character | a     |

    @checks
    Scenario Outline: A number that is no digit: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                 |
        | 10.decimal_digit     |
        | (-1).digit           |
        | 16.hexadecimal_digit |
