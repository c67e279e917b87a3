Feature: Characters
  A CHARACTER is one byte. Its tests and conversions know ASCII only.

  @character-1 @manual-4.3 @library-CHARACTER
  Rule: The code of a character is its byte, with a sign
    `code`, `to_integer_8` and `to_integer` are from -128 to 127, and `to_uinteger_8` from 0 to 255. `minimum` and
    `maximum` are those of the byte: 0 and 255.

    Scenario: Codes
      Then these expressions have these values:
        | expression                                | value |
        | 'A'.code                                  | 65    |
        | 'A'.to_integer                            | 65    |
        | 'A'.to_integer_8                          | 65    |
        | 200.to_character.code                     | -56   |
        | 200.to_character.to_uinteger_8            | 200   |
        | CHARACTER.minimum                         | 0     |
        | CHARACTER.maximum                         | 255   |
        | 'a'.hash_code = 97.to_character.hash_code | TRUE  |

  @character-2 @library-CHARACTER
  Rule: Characters are ordered by their codes
    A code has a sign, so the bytes past 127 come before all of ASCII.

    Scenario: Comparing characters
      Then these expressions have these values:
        | expression              | value |
        | 'Z' < 'a'               | TRUE  |
        | 'a' <= 'a'              | TRUE  |
        | 'a' > 'b'               | FALSE |
        | 'a' >= 'b'              | FALSE |
        | 200.to_character < 'a'  | TRUE  |
        | 'm'.in_range 'a' to 'm' | TRUE  |
        | 'n'.in_range 'a' to 'm' | FALSE |

    Scenario: Equality by ==
      Then these expressions have these values:
        | expression | value |
        | 'a' == 'a' | TRUE  |
        | 'a' == 'A' | FALSE |

  @character-3 @library-CHARACTER
  Rule: Arithmetic on characters is that of their codes
    `+#` and `-#` take an INTEGER, and `+` and `-` a character, and all four answer a character. `-!` answers the
    difference of the codes as an INTEGER. `next` must not be sent to the byte 255, nor `previous` to the byte 0.

    Scenario: Moving along the codes
      Then these expressions have these values:
        | expression   | value |
        | 'a' +# 2     | c     |
        | 'z' -# 25    | a     |
        | 'e' -! 'a'   | 4     |
        | 'A' + ' '    | a     |
        | 'a' - ' '    | A     |
        | 'b'.previous | a     |

    Scenario: The next character
      Then these expressions have these values:
        | expression | value |
        | 'a'.next   | b     |

    @checks
    Scenario Outline: Moving off either end: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                  |
        | '\\0'.previous        |
        | 255.to_character.next |

  @character-4 @manual-4.3 @library-CHARACTER
  Rule: Letters, digits and separators are those of ASCII
    The separators are the space, the null character, and the codes 9 to 13: the tab, the line feed, the vertical tab,
    the form feed and the carriage return. `is_identifier` holds of letters, digits and `_`. A byte past 127 is of no
    kind.

    Scenario: The members of each kind
      Given the slots:
        """lisaac
        - list test:{CHARACTER; BOOLEAN} :STRING <-
        ( + members:STRING;
          members := STRING.create 0;
          1.to 127 do { code:INTEGER; test.value (code.to_character).if { members.add_last (code.to_character); }; };
          members
        );
        """
      Then these expressions have these values:
        | expression                                            | value                      |
        | list { c:CHARACTER; c.is_lower }                      | abcdefghijklmnopqrstuvwxyz |
        | list { c:CHARACTER; c.is_upper }                      | ABCDEFGHIJKLMNOPQRSTUVWXYZ |
        | list { c:CHARACTER; c.is_letter }.count               | 52                         |
        | list { c:CHARACTER; c.is_alpha }.count                | 52                         |
        | list { c:CHARACTER; c.is_letter_or_digit }.count      | 62                         |
        | list { c:CHARACTER; c.is_identifier & ! c.is_letter } | 0123456789_                |
        | list { c:CHARACTER; c.is_digit }                      | 0123456789                 |
        | list { c:CHARACTER; c.is_binary_digit }               | 01                         |
        | list { c:CHARACTER; c.is_bit }                        | 01                         |
        | list { c:CHARACTER; c.is_octal_digit }                | 01234567                   |
        | list { c:CHARACTER; c.is_hexadecimal_digit }          | 0123456789ABCDEFabcdef     |

    Scenario: The codes of the separators
      When I evaluate:
        """lisaac
        0.to 127 do { code:INTEGER; code.to_character.is_separator.if { code.print; ' '.print; }; };
        """
      Then it prints "0 9 10 11 12 13 32 "

    Scenario: A byte past 127 is not ASCII
      Then these expressions have these values:
        | expression                 | value |
        | '~'.is_ascii               | TRUE  |
        | 233.to_character.is_ascii  | FALSE |
        | 233.to_character.is_letter | FALSE |
        | 0.to_character.is_ascii    | TRUE  |

  @character-5 @manual-4.3 @library-CHARACTER
  Rule: Only letters have a case
    `to_upper` and `to_lower` answer any other character as it is, and `same_as` ignores case.

    Scenario: Changing and ignoring case
      Then these expressions have these values:
        | expression      | value |
        | 'a'.to_upper    | A     |
        | 'Z'.to_lower    | z     |
        | '{'.to_upper    | {     |
        | '@'.to_lower    | @     |
        | 'q'.same_as 'Q' | TRUE  |
        | '['.same_as '{' | FALSE |

  @character-6 @library-CHARACTER
  Rule: A digit has a value, which no other character has
    The receiver must be a digit of that base. A hexadecimal one may be of either case.

    Scenario: The values of digits
      Then these expressions have these values:
        | expression            | value |
        | '7'.decimal_value     | 7     |
        | '1'.binary_value      | 1     |
        | '7'.octal_value       | 7     |
        | '9'.hexadecimal_value | 9     |
        | 'a'.hexadecimal_value | 10    |
        | 'F'.hexadecimal_value | 15    |

    @checks
    Scenario Outline: A character that is no such digit: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                  |
        | 'a'.decimal_value     |
        | '2'.binary_value      |
        | '8'.octal_value       |
        | 'g'.hexadecimal_value |

  @character-7 @library-CHARACTER
  Rule: A character is written as itself, or as two hexadecimal digits
    The digits are capitals, and are those of the byte, without a sign.

    Scenario: Writing a character
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "a";
        """
      Then these expressions have these values:
        | expression                         | value |
        | 'x'.to_string.count                | 1     |
        | 'x'.println; ""                    | x\n   |
        | 'b'.to_string_in text; text        | ab    |
        | '\\n'.to_hexadecimal_in text; text | ab0A  |

    Scenario: The digits in a new string
      Then these expressions have these values:
        | expression                      | value |
        | 'J'.to_hexadecimal              | 4A    |
        | 233.to_character.to_hexadecimal | E9    |

  @character-8 @library-CHARACTER
  Rule: Characters choose and count as numbers do
    Every `when` that matches runs its block [number-order-4], and a count includes both ends [number-order-5]. The step
    of `by` is a character, whose code counts.

    Scenario: when with a value, two values and a range
      When I evaluate:
        """lisaac
        'a'.to 'd' do { c:CHARACTER;
          c.when 'a' then { 1.print; }.when 'a' or 'b' then { 2.print; }.when 'b' to 'c' then { 3.print; };
          ";".print;
        };
        """
      Then it prints "12;23;3;;"

    Scenario: Counting through the alphabet
      Then these expressions have these values:
        | expression                                      | value |
        | 'a'.to 'd' do { c:CHARACTER; c.print; }; ""     | abcd  |
        | 'd'.downto 'b' do { c:CHARACTER; c.print; }; "" | dcb   |

    Scenario: Counting in steps
      Given the statements:
        """lisaac
        + two:CHARACTER;
        two := 2.to_character;
        """
      Then these expressions have these values:
        | expression                                             | value |
        | 'a'.to 'f' by two do { c:CHARACTER; c.print; }; ""     | ace   |
        | 'f'.downto 'a' by two do { c:CHARACTER; c.print; }; "" | fdb   |

    @checks
    Scenario: A range that runs backward
      When I evaluate "'b'.when 'z' to 'a' then { }"
      Then it fails with a require failure
