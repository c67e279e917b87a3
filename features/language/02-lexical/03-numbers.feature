Feature: Numbers
  A value that is written out in the source is a **constant**, also called a literal. A number is an integer, whose last
  letter may give its base, or a real, which has a fractional part.

  @numeral-1 @manual-3.2.1 @manual-4.2
  Rule: An integer is decimal, unless it ends in `h` (hexadecimal), `o` (octal) or `b` (binary)
    Every integer starts with a digit, so 255 is `0FFh`. The last letter alone gives the base: `1bh` is 27, and `010` is
    ten. A decimal integer may end in `d`. [sized-2] gives the type of a constant.

    Scenario: Decimal, with or without its letter
      Then these expressions have these values:
        | expression | value |
        | 12         | 12    |
        | 12d        | 12    |

    Scenario: A leading zero does not mean octal
      Then these expressions have these values:
        | expression | value |
        | 010        | 10    |

    Scenario: Hexadecimal starts with a digit
      Then these expressions have these values:
        | expression | value |
        | 10h        | 16    |
        | 0FFh       | 255   |
        | 1BAh       | 442   |

    Scenario: Hexadecimal digits that look like the mark of another base
      Then these expressions have these values:
        | expression | value |
        | 1Bh        | 27    |
        | 1Dh        | 29    |
        | 1E2h       | 482   |

    Scenario: Hexadecimal digits in small letters
      Then these expressions have these values:
        | expression | value |
        | 0ffh       | 255   |

    Scenario: Octal
      Then these expressions have these values:
        | expression | value |
        | 17o        | 15    |

    Scenario: Binary
      Then these expressions have these values:
        | expression | value |
        | 1010b      | 10    |

    Scenario Outline: <digits> has a digit that its base lacks
      When I evaluate "<digits>.println"
      Then it is rejected with the lexical error BAD_NUMBER at "<digits>"

      Examples:
        | digits |
        | 18o    |
        | 102b   |
        | 1F     |

    Scenario: A number that needs more than 64 bits
      When I evaluate "18446744073709551616.println"
      Then it is rejected with the lexical error BAD_NUMBER at "18446744073709551616"

  @numeral-2 @manual-3.2.1
  Rule: Underscores may group the digits of a number

    Scenario: Groups of digits
      Then these expressions have these values:
        | expression | value     |
        | 1_000_000  | 1000000   |
        | 0FC4_0ABCh | 264506044 |
        | 1111_0000b | 240       |

  @numeral-3 @manual-3.2.1
  Rule: A real has a point, and may have an exponent of ten after `E`
    The prototypes REAL_32 and REAL_64 hold reals. They print four decimals, cut and not rounded [real-7]. A real
    constant has the type REAL, and takes the size of the real type that its use asks for.

    Background:
      Given the statements:
        """lisaac
        + real:REAL_64;
        """

    Scenario: A fraction
      Then these expressions have these values:
        | expression         | value   |
        | real := 12.5; real | 12.5000 |

    Scenario: No digit is needed after the point
      Then these expressions have these values:
        | expression        | value   |
        | real := 12.; real | 12.0000 |

    Scenario: An exponent
      Then these expressions have these values:
        | expression          | value     |
        | real := 1.5E3; real | 1500.0000 |

    Scenario: An exponent with a sign
      Then these expressions have these values:
        | expression            | value    |
        | real := 2.5E+2; real  | 250.0000 |
        | real := 25.0E-2; real | 0.2500   |

    Scenario: Underscores in a real
      Then these expressions have these values:
        | expression              | value      |
        | real := 10_000.25; real | 10000.2500 |

    Scenario: An exponent of two digits
      When I evaluate "+ size:REAL_64; size := 25000000000.0E-10; size.print"
      Then it prints "2.5000"

    Scenario: An exponent with no digit
      When I evaluate "+ size:REAL_64; size := 2.5E; size.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "2.5E"
      But it is accepted with "2.5E0" in place of "2.5E"

  @numeral-4 @manual-3.2.1 @manual-3.2.2
  Rule: A point followed by a name sends a message

    Scenario: A message to an integer constant
      Then these expressions have these values:
        | expression  | value |
        | 3.factorial | 6     |

    Scenario: A message to a real constant
      When I evaluate "1.5.println"
      Then it prints "1.5000"

  @numeral-5 @manual-3.9.5
  Rule: A minus sign is an operator, not a part of the number
    So `-2.abs` is `-(2.abs)` [send-4], `a -1` subtracts, and `f -1` subtracts 1 from `f`: a negative argument needs
    parentheses [send-2]. A minus that applies straight to a constant makes one constant, so the least INTEGER can be
    written.

    Scenario: The message goes to the number before the sign applies
      Then these expressions have these values:
        | expression | value |
        | -2.abs     | -2    |
        | (-2).abs   | 2     |

    Scenario: A minus after an operand subtracts, however it is spaced
      Then these expressions have these values:
        | expression | value |
        | 5 -2       | 3     |

    Scenario: Two minus signs before a real
      When I evaluate "+ real:REAL_64; real := - -1.5; real.print"
      Then it prints "1.5000"

    Scenario: A boolean is no constant that a minus negates
      When I evaluate "(- TRUE).print"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "- TRUE"
      But it is accepted with "! TRUE" in place of "- TRUE"
