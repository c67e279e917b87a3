Feature: Floating reals
  REAL_32, REAL_64 and REAL_80 are the float, double and long double of C. REAL is the type of real constants.

  @real-1 @library-REAL
  Rule: Reals have the arithmetic and the order of numbers
    The operand is converted to the receiver's type, so `x / 2` keeps its fraction.

    Scenario: Computing with a REAL_64
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 7.5;
        """
      Then these expressions have these values:
        | expression  | value   |
        | x + 0.25    | 7.7500  |
        | x - 10      | -2.5000 |
        | x * x       | 56.2500 |
        | x / 2       | 3.7500  |
        | (- x).abs   | 7.5000  |
        | x > 7       | TRUE    |
        | x.min 1.5   | 1.5000  |
        | (x - x).abs | 0       |

  @real-12 @library-REAL
  Rule: Each result is rounded to the precision of its type
    A REAL_32 has 24 binary digits and a REAL_64 has 53, one more than their `mantissa_bits`.

    Scenario: The precision of each type
      Given the statements:
        """lisaac
        + single:REAL_32;
        + double:REAL_64;
        single := 16777216;
        double := 16777216;
        """
      Then these expressions have these values:
        | expression                              | value    |
        | single := single + 1; single.to_integer | 16777216 |
        | double := double + 1; double.to_integer | 16777217 |
        | REAL_32.mantissa_bits                   | 23       |
        | REAL_32.exponent_bits                   | 8        |
        | REAL_64.mantissa_bits                   | 52       |
        | REAL_64.exponent_bits                   | 11       |
        | REAL_80.mantissa_bits                   | 64       |
        | REAL_80.exponent_bits                   | 15       |

    Scenario: A REAL_80 has 64 binary digits, and rounds to the nearest
      Given the statements:
        """lisaac
        + big, one, tenth:REAL_80;
        one := 1;
        big := 9.223372036854775808E18;
        tenth := 0.1;
        """
      Then these expressions have these values:
        | expression                  | value               |
        | big + one - big             | 1.0000              |
        | big * 2 + one - big * 2     | 0                   |
        | big * 2 + one * 3 - big * 2 | 4.0000              |
        | - big - one + big           | -1.0000             |
        | (one / 3 * 3 = one)         | TRUE                |
        | tenth * 1.0E3               | 100.0000            |
        | (- big < - one)             | TRUE                |
        | (one / (one - one) > big)   | TRUE                |
        | (big / 2).to_integer_64     | 4611686018427387904 |

    @extension
    Scenario: A constant that is given to a REAL_80 has all those digits
      Given the statements:
        """lisaac
        + one, tenth:REAL_80;
        one := 1;
        tenth := 0.1;
        """
      Then these expressions have these values:
        | expression           | value |
        | one / 10 = tenth     | TRUE  |
        | - one / 10 = - tenth | TRUE  |

    @extension
    Scenario: A REAL_80 at the ends of its range, and beside zero and infinity
      Given the statements:
        """lisaac
        + huge, tiny, third, one, zero:REAL_80;
        one := 1;
        third := one / 3;
        huge := 1.0E4932;
        tiny := 1.0E-4950;
        """
      Then these expressions have these values:
        | expression | value |
        | huge / 10 < huge | TRUE |
        | huge * 2 = one / zero | TRUE |
        | - huge * 2 = - one / zero | TRUE |
        | tiny > zero | TRUE |
        | tiny / 100 = zero | TRUE |
        | one / (- tiny / 100) < zero | TRUE |
        | third + zero = third | TRUE |
        | zero - third = - third | TRUE |
        | third * zero = zero | TRUE |
        | zero / third = zero | TRUE |
        | - third / zero < - huge | TRUE |
        | third / (one / zero) = zero | TRUE |
        | third - third = zero | TRUE |
        | third <= third | TRUE |
        | third < third | FALSE |
        | third = one / 7 | FALSE |
        | (zero / zero) <= third | FALSE |

    @extension
    Scenario: A REAL_80 is rounded once, to the nearest, on its way to a smaller type
      Given the statements:
        """lisaac
        + one, bit:REAL_80;
        + single:REAL_32;
        + double:REAL_64;
        one := 1;
        bit := one / 16777216;
        (single, double) := (1, 1);
        """
      Then these expressions have these values:
        | expression | value |
        | (one + bit).to_real_32 = single | TRUE |
        | (one + bit + bit * bit / 1024).to_real_32 > single | TRUE |
        | (one + bit * bit / 32).to_real_64 = double | TRUE |
        | (one + bit * bit / 32 + bit * bit / 1024).to_real_64 > double | TRUE |
        | (one + bit * bit / 16).to_real_64 > double | TRUE |
        | (- one * 7 / 2).to_integer | -3 |
        | (one / bit / bit).to_integer_64 | 281474976710656 |
        | (one / 3).to_real_64 = double / 3 | TRUE |
        | (double / 3).to_real_80 = one / 3 | FALSE |

    @extension
    Scenario: The least REAL_80, the signs of zeros and infinities, and the ends of REAL_64's range
      Given the statements:
        """lisaac
        + least, third, one, zero, large:REAL_80;
        one := 1;
        third := one / 3;
        least := 3.7E-4951;
        large := 1.5E308;
        """
      Then these expressions have these values:
        | expression                          | value |
        | least > zero                        | TRUE  |
        | least / 2 = zero                    | TRUE  |
        | least * 3 / 2 = least * 2           | TRUE  |
        | one / (zero * - third) < zero       | TRUE  |
        | one / (- third * zero) < zero       | TRUE  |
        | one / (- zero + - zero) < zero      | TRUE  |
        | - third * (one / zero) < zero       | TRUE  |
        | - one / zero < - third              | TRUE  |
        | one / zero > third                  | TRUE  |
        | large.to_real_64.is_infinity        | FALSE |
        | (large * 2).to_real_64.is_infinity  | TRUE  |
        | (one / large / 1000).to_real_64 > 0 | TRUE  |
        | large.to_real_32.is_infinity        | TRUE  |

    @extension
    Scenario: A value half-way between two reals goes to the even one
      Given the statements:
        """lisaac
        + big, one:REAL_80;
        one := 1;
        big := 1.6777216E7;
        """
      Then these expressions have these values:
        | expression                                    | value            |
        | (big + one).to_real_32.to_integer             | 16777216         |
        | (big + 3).to_real_32.to_integer               | 16777220         |
        | (- big - 3).to_real_32.to_integer             | -16777220        |
        | (big - one).to_real_32.to_integer             | 16777215         |
        | (big * big * 32 + 3).to_real_64.to_integer_64 | 9007199254740996 |
        | (big * big * 32 - 1).to_real_64.to_integer_64 | 9007199254740991 |

    @extension
    Scenario: A REAL_80 is rounded once to the least number of a smaller type
      Given the statements:
        """lisaac
        + one, half, nudge:REAL_80;
        one := half := 1;
        150.times { half := half / 2; };
        nudge := one + one / 1.0E18;
        """
      Then these expressions have these values:
        | expression                                           | value |
        | half.to_real_32 > 0                                  | FALSE |
        | (half * nudge).to_real_32 > 0                        | TRUE  |
        | 925.times { half := half / 2; }; half.to_real_64 > 0 | FALSE |
        | (half * nudge).to_real_64 > 0                        | TRUE  |

  @real-2 @library-REAL
  Rule: `~=` holds for reals that are less than a thousandth apart
    The distance is absolute, however large or small the two are.

    Scenario: Near and far
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 1;
        """
      Then these expressions have these values:
        | expression         | value |
        | x ~= 1.0009        | TRUE  |
        | x ~= 0.9991        | TRUE  |
        | x ~= 1.002         | FALSE |
        | x := 0.001; x ~= 0 | FALSE |

  @real-3 @library-REAL
  Rule: The mathematical functions work in radians and natural logarithms
    They are `sqrt`, `log`, `sin`, `cos`, `atan` and `pow`, which `**` and `^` are other names for. Each answers the
    receiver's type, and so does `pi`.

    Scenario: Functions of two
      Given the statements:
        """lisaac
        + two:REAL_64;
        two := 2;
        """
      Then these expressions have these values:
        | expression | value     |
        | two.pi     | 3.1415    |
        | two.sqrt   | 1.4142    |
        | two.log    | 0.6931    |
        | two.sin    | 0.9092    |
        | two.cos    | -0.4161   |
        | two.atan   | 1.1071    |
        | two.pow 10 | 1024.0000 |
        | two ** 0.5 | 1.4142    |
        | two ^ (-1) | 0.5000    |

    @extension
    Scenario: Powers of one
      Given the statements:
        """lisaac
        + one, zero:REAL_64;
        one := 1;
        """
      Then these expressions have these values:
        | expression | value |
        | one.pow (zero / zero) | 1.0000 |
        | (- one).pow (one / zero) | 1.0000 |
        | (- one).pow (one * 3) | -1.0000 |
        | (one / 2).pow (one / zero) | 0 |

    @extension
    Scenario: Infinite powers, and powers that are not a number
      Given the statements:
        """lisaac
        + one, zero:REAL_64;
        one := 1;
        """
      Then these expressions have these values:
        | expression                                | value    |
        | (- one).pow (- one / zero)                | 1.0000   |
        | (- one * 2).pow (one / zero)              | Infinite |
        | zero.pow (one / zero)                     | 0        |
        | (- one).pow (zero / zero).is_not_a_number | TRUE     |

  @real-4 @library-REAL @quirk
  Rule: `floor` drops the fraction, `ceiling` first adds 0.9999, and `rounded` first adds 0.5
    Each answers an INTEGER, and a fraction is dropped toward zero. So below zero none is what its name says: the
    `floor` of -2.5 is -2, and its `ceiling` is -1. `to_integer` and `truncated_to_integer` are `floor`.

    Unspecified: the integer that a floating real converts to, if the type cannot hold it.

    Scenario: Above zero
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 2.5;
        """
      Then these expressions have these values:
        | expression             | value |
        | x.floor                | 2     |
        | x.truncated_to_integer | 2     |
        | x.to_integer           | 2     |
        | x.ceiling              | 3     |
        | x.rounded              | 3     |
        | (x - 0.5).ceiling      | 2     |
        | (x - 0.1).rounded      | 2     |

    Scenario: Below zero
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := -2.5;
        """
      Then these expressions have these values:
        | expression | value |
        | x.floor    | -2    |
        | x.ceiling  | -1    |
        | x.rounded  | -2    |

  @real-5 @library-NUMERIC
  Rule: Every number converts to every real

    Scenario: Integers and reals to reals
      Then these expressions have these values:
        | expression                    | value  |
        | 3.to_real_32 / 2              | 1.5000 |
        | 3.to_real_64 / 2              | 1.5000 |
        | (3.to_real_80 / 2).to_real_64 | 1.5000 |
        | (3.to_real / 2).to_real_32    | 1.5000 |

    @extension
    Scenario: A large integer is rounded to the nearest real of each size
      Given the statements:
        """lisaac
        + large:INTEGER_64;
        + word:UINTEGER_32;
        large := 9007199254740993;
        word := 4000000000;
        """
      Then these expressions have these values:
        | expression | value |
        | large.to_real_80.to_integer_64 | 9007199254740993 |
        | large.to_real_64.to_integer_64 | 9007199254740992 |
        | (large + 536870912).to_real_32.to_integer_64 | 9007200328482816 |
        | word.to_real_64.to_uinteger_32 | 4000000000 |

  @real-6 @library-REAL
  Rule: Dividing by zero gives an infinity, or a value that is not a number
    It is no failure. An infinity prints as `Infinite` or `-Infinite`, what is not a number as `Nan`, and a zero with a
    sign as `-0`.

    Scenario: Printing an infinity
      Given the statements:
        """lisaac
        + zero:REAL_64;
        """
      Then these expressions have these values:
        | expression        | value     |
        | (zero + 1) / zero | Infinite  |
        | (zero - 1) / zero | -Infinite |

    Scenario: Testing for the special values
      Given the statements:
        """lisaac
        + zero:REAL_64;
        """
      Then these expressions have these values:
        | expression                      | value |
        | ((zero + 1) / zero).is_infinity | TRUE  |
        | (zero + 1).is_infinity          | FALSE |
        | (zero / zero).is_infinity       | FALSE |
        | (zero / zero).is_not_a_number   | TRUE  |
        | zero.is_not_a_number            | FALSE |
        | zero / zero                     | Nan   |

    Scenario: The inverse of a negative infinity is a zero with a sign
      Given the statements:
        """lisaac
        + zero:REAL_64;
        """
      Then these expressions have these values:
        | expression                       | value |
        | (zero + 1) / ((zero - 1) / zero) | -0    |

    Scenario: An infinity beside a REAL_80 that needs all its digits
      Given the statements:
        """lisaac
        + zero, third, infinity:REAL_80;
        third := (zero + 1) / 3;
        infinity := third / zero;
        """
      Then these expressions have these values:
        | expression | value |
        | third < infinity | TRUE |
        | infinity + third = infinity | TRUE |

  @real-7 @library-REAL @quirk
  Rule: A real prints four decimals, cut and not rounded, but zero prints as 0
    Only zero itself has no point: a number too small for four decimals prints as 0.0000. The digits are those of the
    binary value, so a number such as 2.3, which is kept as a little less, prints as 2.2999.

    Scenario: The default form
      Given the statements:
        """lisaac
        + x:REAL_64;
        + single:REAL_32;
        """
      Then these expressions have these values:
        | expression             | value   |
        | x                      | 0       |
        | x := 2; x              | 2.0000  |
        | x := x / 3; x          | 0.6666  |
        | (- x).to_string        | -0.6666 |
        | x := 0.00001; x        | 0.0000  |
        | single := 0.25; single | 0.2500  |

    Scenario: A constant and a REAL_80 print like any real
      Then these expressions have these values:
        | expression       | value  |
        | 1.5              | 1.5000 |
        | 3.to_real_80 / 8 | 0.3750 |

    Scenario: A number that is kept as a little less
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 23;
        """
      Then these expressions have these values:
        | expression | value  |
        | x / 10     | 2.2999 |

  @real-8 @library-REAL @quirk
  Rule: A real that is more than 2³¹ from zero prints in scientific form, with all its decimals
    The form is the sign, one digit, a point, the decimals up to the last that is not 0, `E` and the power of ten.
    `scientific_append_in` gives that form for any number.

    Scenario: Large numbers
      Given the statements:
        """lisaac
        + x:REAL_64;
        + text:STRING;
        x := 50000;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                  | value           |
        | x * 40000                                   | 2000000000.0000 |
        | x * x                                       | 2.5E9           |
        | x * 60000                                   | 3.E9            |
        | x := 125; x.scientific_append_in text; text | 1.25E2          |

    Scenario: A large negative number
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 50000;
        """
      Then these expressions have these values:
        | expression   | value  |
        | x * (-70000) | -3.5E9 |

    Scenario: A power of ten
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 100000;
        """
      Then these expressions have these values:
        | expression | value |
        | x * x      | 1.E10 |

    @extension
    Scenario: The last number that prints in the usual form
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 65536;
        """
      Then these expressions have these values:
        | expression | value           |
        | x * 32768  | 2147483648.0000 |

  @real-9 @library-REAL
  Rule: `decimal` chooses the number of decimals, and `format` the width, which is filled on the left
    With no decimals there is no point. The width of `format` includes the sign, the point and the decimals; a wider
    number overruns it. It must be 3 at least, and for `print_format` more than the decimals. `print_int` gives the
    width before the point.

    Scenario: Printing with a layout
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 3.14159;
        """
      Then these expressions have these values:
        | expression                              | value    |
        | x.print_decimal 2; ""                   | 3.14     |
        | x.print_decimal 0; ""                   | 3        |
        | x.print_int 3 decimal 1; ""             | "  3.1"  |
        | x.print_format 6 decimal 3; ""          | " 3.141" |
        | x.print_format 6 with '0' decimal 2; "" | 003.14   |
        | x.print_format 3 decimal 2; ""          | 3.14     |

    Scenario: Appending with a layout
      Given the statements:
        """lisaac
        + x:REAL_64;
        + text:STRING;
        x := 2.5;
        text := STRING.create_from_string "x=";
        """
      Then these expressions have these values:
        | expression                                         | value            |
        | x.append_in text decimal 1; text                   | x=2.5            |
        | x.append_in text format 5 decimal 2; text          | "x=2.5 2.50"     |
        | x.append_in text format 4 with '_' decimal 1; text | "x=2.5 2.50_2.5" |
        | text.clear; x.append_in text; text                 | 2.5000           |

    @checks
    Scenario Outline: A width with no room for the decimals: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                                        |
        | 1.to_real_64.print_format 4 decimal 4                       |
        | 1.to_real_64.append_in (STRING.create 0) format 2 decimal 0 |

  @real-10 @library-REAL
  Rule: `format_c` writes a real as printf does
    The format has one conversion of a double, with any text around it, so here the last decimal is rounded. The string
    grows as needed.

    Scenario: Formats of C
      Given the statements:
        """lisaac
        + x:REAL_64;
        + text:STRING;
        x := 2.675;
        text := STRING.create 32;
        """
      Then these expressions have these values:
        | expression                                | value       |
        | x.print_format_c "%.1f"; ""               | 2.7         |
        | x.append_in text format_c "[%8.1e]"; text | [ 2.7e+00]  |
        | x.append_in text format_c "%.0f"; text    | [ 2.7e+00]3 |

    Scenario: The string grows to hold the result
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                                   | value |
        | 1.to_real_64.append_in text format_c "%100.0f%%"; text.count | 101   |

    Scenario: Flags, widths and the other conversions
      Given the statements:
        """lisaac
        + x, zero:REAL_64;
        x := 1234.5;
        """
      Then these expressions have these values:
        | expression                                | value        |
        | x.print_format_c "%f"; ""                 | 1234.500000  |
        | x.print_format_c "[%+.0f]"; ""            | [+1234]      |
        | (x + 1).print_format_c "[% .0f]"; ""      | [ 1236]      |
        | x.print_format_c "%#.0f"; ""              | 1234.        |
        | (- x).print_format_c "%09.1f"; ""         | -001234.5    |
        | x.print_format_c "[%-08.1f]"; ""          | [1234.5  ]   |
        | (x / 100000).print_format_c "%.2E"; ""    | 1.23E-02     |
        | (x * 0.0081).print_format_c "%.2e"; ""    | 1.00e+01     |
        | x.print_format_c "%g"; ""                 | 1234.5       |
        | x.print_format_c "%.4g"; ""               | 1234         |
        | x.print_format_c "%.3g"; ""               | 1.23e+03     |
        | x.print_format_c "%.0g"; ""               | 1e+03        |
        | x.print_format_c "%#g"; ""                | 1234.50      |
        | (x / 10000000).print_format_c "%g"; ""    | 0.00012345   |
        | (x / 100000000).print_format_c "%g"; ""   | 1.2345e-05   |
        | x.print_format_c "%a"; ""                 | 0x1.34ap+10  |
        | x.print_format_c "%012.1A"; ""            | 0X0001.3P+10 |
        | (x / 1234.5 / 4).print_format_c "%#a"; "" | 0x1.p-2      |
        | zero.print_format_c "%a"; ""              | 0x0p+0       |
        | (zero * -1).print_format_c "%.0f"; ""     | -0           |
        | (x / zero).print_format_c "[%05f]"; ""    | [  inf]      |

    @extension
    Scenario: The ends of the range, and digits that round up
      Given the statements:
        """lisaac
        + one, zero:REAL_64;
        one := 1;
        """
      Then these expressions have these values:
        | expression | value |
        | (one * 9.5).print_format_c "%.0f"; "" | 10 |
        | (one * 0.125).print_format_c "%.2lf"; "" | 0.12 |
        | (one * 1.0E100).print_format_c "%e"; "" | 1.000000e+100 |
        | one.print_format_c "%#.0e"; "" | 1.e+00 |
        | zero.print_format_c "%e"; "" | 0.000000e+00 |
        | zero.print_format_c "%g"; "" | 0 |
        | (one * 100000).print_format_c "%g"; "" | 100000 |
        | (one * 999999.5).print_format_c "%G"; "" | 1E+06 |
        | (one * 100).print_format_c "%#.3g"; "" | 100. |
        | one.print_format_c "%.f"; "" | 1 |
        | one.print_format_c "[%5.1f]"; "" | [  1.0] |
        | one.print_format_c "%+ .1f"; "" | +1.0 |
        | (one * 1.5).print_format_c "%.3a"; "" | 0x1.800p+0 |
        | (one + 1.0E-15).print_format_c "%a"; "" | 0x1.0000000000005p+0 |
        | (- one / zero).print_format_c "%F"; "" | -INF |
        | one.print_format_c "%% and no real"; "" | % and no real |

    @extension
    Scenario: What is not a number, small fractions, and flags together
      Given the statements:
        """lisaac
        + one, zero:REAL_64;
        + text:STRING;
        one := 1;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                                        | value    |
        | (zero / zero).append_in text format_c "%f"; text.has_suffix "nan" | TRUE     |
        | (one / 1000).print_format_c "%.4f"; ""                            | 0.0010   |
        | (one / 2).print_format_c "%.0f"; ""                               | 0        |
        | (one * 250).print_format_c "%.0e"; ""                             | 2e+02    |
        | (one * 15).print_format_c "%.1g"; ""                              | 2e+01    |
        | (one * 7).print_format_c "%.0g"; ""                               | 7        |
        | one.print_format_c "%+07.2f"; ""                                  | +001.00  |
        | zero.print_format_c "%+.0f"; ""                                   | +0       |
        | (one / 2).print_format_c "%.1a"; ""                               | 0x1.0p-1 |
        | one.print_format_c "%.0a"; ""                                     | 0x1p+0   |
        | one.print_format_c "%%%.0f%%f"; ""                                | %1%f     |
        | (one * 1000).print_format_c "%#.1g"; ""                           | 1.e+03   |

  @real-11 @extension
  Rule: A format that does not take exactly a real is refused, even without checks

    Scenario: A format for a string
      When I evaluate '1.to_real_64.print_format_c "%s"'
      Then it fails with a require failure
      And the standard error contains "is not a format for one real"

    Scenario: A format for two reals
      When I evaluate '1.to_real_64.print_format_c "%f %f"'
      Then it fails with a require failure

    Scenario: A format for a long double
      When I evaluate '1.to_real_64.print_format_c "%Lf"'
      Then it fails with a require failure
