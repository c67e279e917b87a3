Feature: Reading numbers
  A number is read in decimal, after any separators.

  @input-number-1 @manual-4.9 @library-STD_INPUT
  Rule: `read_integer` reads a sign, if there is one, and digits into `last_integer`
    It first skips separators, line feeds among them. The character that ends the number is left unread, so a
    `read_line` that follows reads the rest of that line.

    Scenario: Integers on several lines
      Given the standard input:
        """
         12 -7

        +30 2147483647
        """
      Then these expressions have these values:
        | expression                       | value      |
        | IO.read_integer; IO.last_integer | 12         |
        | IO.read_integer; IO.last_integer | -7         |
        | IO.read_integer; IO.last_integer | 30         |
        | IO.read_integer; IO.last_integer | 2147483647 |

    Scenario: The character after the digits is left unread
      Given the standard input "12px"
      Then these expressions have these values:
        | expression                         | value |
        | IO.read_integer; IO.read_character | p     |

  @input-number-2 @extension
  Rule: `valid_last_integer` tells whether there was an integer that fits, and `last_integer` changes only then
    All the digits are read, even if they do not fit. A character that cannot start a number is left unread.

    Scenario: The limits of INTEGER
      Given the standard input "-2147483648 2147483648 99999999999999999999999 5"
      Then these expressions have these values:
        | expression                             | value       |
        | IO.read_integer; IO.valid_last_integer | TRUE        |
        | IO.read_integer; IO.valid_last_integer | FALSE       |
        | IO.read_integer; IO.valid_last_integer | FALSE       |
        | IO.last_integer                        | -2147483648 |
        | IO.read_integer; IO.valid_last_integer | TRUE        |
        | IO.end_of_input                        | TRUE        |

    Scenario: No digits
      Given the standard input "x -"
      Then these expressions have these values:
        | expression                             | value |
        | IO.read_integer; IO.valid_last_integer | FALSE |
        | IO.read_character                      | x     |
        | IO.read_integer; IO.valid_last_integer | FALSE |

  @input-number-3 @extension
  Rule: `read_real` reads digits, with a point and an exponent or without, into `last_real`
    A sign may come first. There must be a digit before or after the point, and an exponent is `e` or `E`, perhaps a
    sign, and digits. `valid_last_real` tells whether there was such a number, within the range of REAL_64, and
    `last_real` changes only then.

    Scenario: The forms of a real
      Given the standard input "3 -2.5 .25 4. 1.5e3 25E-2;"
      Then these expressions have these values:
        | expression                 | value     |
        | IO.read_real; IO.last_real | 3.0000    |
        | IO.read_real; IO.last_real | -2.5000   |
        | IO.read_real; IO.last_real | 0.2500    |
        | IO.read_real; IO.last_real | 4.0000    |
        | IO.read_real; IO.last_real | 1500.0000 |
        | IO.read_real; IO.last_real | 0.2500    |
        | IO.valid_last_real         | TRUE      |
        | IO.read_character          | ;         |

    Scenario: Texts that are no real, or too large a one
      Given the standard input ". 1e 1e999 x"
      Then these expressions have these values:
        | expression                       | value |
        | IO.read_real; IO.valid_last_real | FALSE |
        | IO.read_real; IO.valid_last_real | FALSE |
        | IO.read_real; IO.valid_last_real | FALSE |
        | IO.read_real; IO.valid_last_real | FALSE |
        | IO.read_character                | x     |

    Scenario: An exponent with no digit before it is left unread
      Given the standard input "e5"
      Then these expressions have these values:
        | expression                       | value |
        | IO.read_real; IO.valid_last_real | FALSE |
        | IO.read_character                | e     |
