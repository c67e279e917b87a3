Feature: Fixed reals
  A fixed real is kept in 32 bits. The name gives the bits before and after the point, as in REAL_24_8, and starts
  with U if there is no sign.

  @fixed-real-1 @library-REAL_16_16 @quirk
  Rule: A fixed real prints eight decimals, or six if it has six bits of fraction
    The decimals are cut, not rounded. Unlike a floating real [real-7], zero has them too. `decimal` chooses another
    number of them, and with 0 there is no point.

    Scenario: One number in each type
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 2.3;
        """
      Then these expressions have these values:
        | expression         | value       |
        | x.to_real_16_16    | 2.29998779  |
        | x.to_real_24_8     | 2.29687500  |
        | x.to_real_26_6     | 2.296875    |
        | x.to_ureal_16_16   | 2.29998779  |
        | x.to_ureal_24_8    | 2.29687500  |
        | x.to_ureal_26_6    | 2.296875    |
        | (-3).to_real_16_16 | -3.00000000 |
        | 0.to_real_24_8     | 0.00000000  |

    Scenario: Choosing the decimals
      Given the statements:
        """lisaac
        + x:REAL_16_16;
        + text:STRING;
        x := 12.5;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                   | value          |
        | x.print_decimal 2; ""                        | 12.50          |
        | x.scientific_append_in text; text            | 1.25E1         |
        | text.clear; x.append_in text decimal 1; text | 12.5           |
        | (x - x).append_in text; text                 | 12.50.00000000 |

    @extension
    Scenario: Zero with no decimals has no point
      Given the statements:
        """lisaac
        + digits:STRING;
        digits := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                         | value |
        | 0.to_real_16_16.append_in digits decimal 0; digits | 0     |

  @fixed-real-2 @library-REAL_16_16
  Rule: `minimum` and `maximum` bound the integers that a fixed real holds
    `minimum` is the opposite of `maximum`, or 0 without a sign. A sized integer that converts to the type must be one
    that it can hold.

    Scenario: The limits of each type
      Then these expressions have these values:
        | expression          | value     |
        | REAL_16_16.maximum  | 32767     |
        | REAL_16_16.minimum  | -32767    |
        | REAL_24_8.maximum   | 8388607   |
        | REAL_24_8.minimum   | -8388607  |
        | REAL_26_6.maximum   | 33554431  |
        | REAL_26_6.minimum   | -33554431 |
        | UREAL_16_16.maximum | 65535     |
        | UREAL_16_16.minimum | 0         |
        | UREAL_24_8.maximum  | 16777215  |
        | UREAL_24_8.minimum  | 0         |
        | UREAL_26_6.maximum  | 67108863  |
        | UREAL_26_6.minimum  | 0         |

    @checks
    Scenario Outline: A sized integer beyond the limits: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                |
        | 32768.to_integer_32.to_real_16_16   |
        | 8388608.to_integer_32.to_real_24_8  |
        | 33554432.to_integer_32.to_real_26_6 |
        | 65536.to_integer_32.to_ureal_16_16  |
        | (-1).to_integer_32.to_ureal_24_8    |
        | (-1).to_integer_32.to_ureal_26_6    |

  @fixed-real-3 @library-REAL_16_16
  Rule: Arithmetic on fixed reals is exact but for the bits that fall off the fraction
    A product and a square root are rounded down, and a quotient toward zero. `<<` and `>>` double and halve, and `&`
    and `~` work on the 32 bits. `~=` asks for equality, with no tolerance. The receiver of `sqrt` must not be negative.

    Scenario: Computing with 2.5
      Given the statements:
        """lisaac
        + x:REAL_16_16;
        x := 2.5;
        """
      Then these expressions have these values:
        | expression  | value       |
        | x + x       | 5.00000000  |
        | x - 3       | -0.50000000 |
        | x * x       | 6.25000000  |
        | x / 3       | 0.83332824  |
        | x *# 4      | 10.00000000 |
        | x /# 2      | 1.25000000  |
        | x << 1      | 5.00000000  |
        | x >> 2      | 0.62500000  |
        | x & 3       | 2.00000000  |
        | ~ x         | -2.50001525 |
        | x > 2       | TRUE        |
        | x ~= 2.5    | TRUE        |
        | x ~= 2.5005 | FALSE       |
        | x.sqrt      | 1.58113098  |

    Scenario: The other functions of reals
      Given the statements:
        """lisaac
        + x:REAL_24_8;
        x := 2;
        """
      Then these expressions have these values:
        | expression | value      |
        | x.log      | 0.69140625 |
        | x.pow 3    | 8.00000000 |

    @checks
    Scenario: The root of a negative number
      When I evaluate "(-1).to_real_16_16.sqrt"
      Then it fails with a require failure

    @extension
    Scenario: Results that are no multiple of the last bit, below zero
      Given the statements:
        """lisaac
        + bit:REAL_24_8;
        bit := 1.to_raw_real_24_8;
        """
      Then these expressions have these values:
        | expression                     | value      |
        | ((- bit) * 0.5).to_raw_integer | -1         |
        | ((- bit) / 2).to_raw_integer   | 0          |
        | (bit - bit).sqrt               | 0.00000000 |

  @fixed-real-4 @library-REAL_16_16
  Rule: The `floor` of a fixed real is toward minus infinity, unlike that of a floating real
    `ceiling` is toward plus infinity, and `rounded` is the nearest integer, or the higher of two that are as near. A
    conversion to an integer type takes the floor.

    Scenario: Rounding on both sides of zero
      Given the statements:
        """lisaac
        + x:REAL_16_16;
        x := 2.5;
        """
      Then these expressions have these values:
        | expression    | value |
        | x.floor       | 2     |
        | x.ceiling     | 3     |
        | x.rounded     | 3     |
        | (- x).floor   | -3    |
        | (- x).ceiling | -2    |
        | (- x).rounded | -2    |

    Scenario: Converting to integers takes the floor
      Given the statements:
        """lisaac
        + x:REAL_24_8;
        x := 100.75;
        """
      Then these expressions have these values:
        | expression       | value |
        | (- x).to_integer | -101  |
        | x.to_integer_8   | 100   |
        | x.to_integer_16  | 100   |
        | x.to_integer_32  | 100   |
        | x.to_integer_64  | 100   |
        | x.to_uinteger_8  | 100   |
        | x.to_uinteger_16 | 100   |
        | x.to_uinteger_32 | 100   |
        | x.to_uinteger_64 | 100   |

  @fixed-real-5 @library-REAL_16_16
  Rule: A fixed real converts to the other reals by value
    A real that becomes a fixed one loses the bits of its fraction that the new type has no room for.

    Scenario: To floating reals
      Given the statements:
        """lisaac
        + x:REAL_24_8;
        x := 1.75;
        """
      Then these expressions have these values:
        | expression              | value  |
        | x.to_real_32            | 1.7500 |
        | x.to_real_64            | 1.7500 |
        | x.to_real_80.to_real_64 | 1.7500 |

    Scenario: To another fixed real
      Given the statements:
        """lisaac
        + x:REAL_24_8;
        x := -1.75;
        """
      Then these expressions have these values:
        | expression      | value       |
        | x.to_real_16_16 | -1.75000000 |
        | x.to_real_26_6  | -1.750000   |

    Scenario: To REAL, UINTEGER and UINTEGER_CPU
      Given the statements:
        """lisaac
        + x:REAL_24_8;
        x := 1.75;
        """
      Then these expressions have these values:
        | expression           | value  |
        | x.to_real.to_real_32 | 1.7500 |
        | x.to_uinteger        | 1      |
        | x.to_uinteger_cpu    | 1      |
