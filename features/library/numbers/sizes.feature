Feature: Sized integers and conversions
  INTEGER_8 to INTEGER_64 have a sign, and UINTEGER_8 to UINTEGER_64 have none. UINTEGER is the everyday integer
  without a sign, and UINTEGER_CPU is as wide as an address.

  @number-size-1 @library-INTEGER @quirk
  Rule: `maximum` is the greatest value of a type, and `minimum` is its opposite, or 0 without a sign
    So with a sign, `minimum` is one more than the least value, except in INTEGER_64 [number-size-2]. The `maximum` of
    UINTEGER is that of INTEGER.

    Scenario: The limits of each type
      Then these expressions have these values:
        | expression                                  | value                |
        | INTEGER.maximum                             | 2147483647           |
        | INTEGER.minimum                             | -2147483647          |
        | INTEGER_8.maximum                           | 127                  |
        | INTEGER_8.minimum                           | -127                 |
        | INTEGER_16.maximum                          | 32767                |
        | INTEGER_32.maximum                          | 2147483647           |
        | INTEGER_64.maximum                          | 9223372036854775807  |
        | UINTEGER_8.maximum                          | 255                  |
        | UINTEGER_8.minimum                          | 0                    |
        | UINTEGER_16.maximum                         | 65535                |
        | UINTEGER_32.maximum                         | 4294967295           |
        | UINTEGER_64.maximum                         | 18446744073709551615 |
        | UINTEGER.maximum                            | 2147483647           |
        | UINTEGER_CPU.maximum >= UINTEGER_32.maximum | TRUE                 |

  @number-size-2 @library-INTEGER_64
  Rule: The `minimum` of INTEGER_64 is its least value

    Scenario: The minimum is one below the opposite of the maximum
      Then these expressions have these values:
        | expression             | value                |
        | INTEGER_64.minimum + 1 | -9223372036854775807 |

  @number-size-4 @library-INTEGER
  Rule: A result that does not fit its type wraps
    It is taken modulo 2 to the number of bits, and read with the sign of the type. That is never a failure.

    Scenario: One past the end
      Given the statements:
        """lisaac
        + small:INTEGER_8;
        + word:UINTEGER_16;
        + long:UINTEGER_64;
        """
      Then these expressions have these values:
        | expression                              | value                |
        | small := 127; small := small + 2; small | -127                 |
        | word := word - 1; word                  | 65535                |
        | word := word * word; word               | 1                    |
        | long := long - 1; long                  | 18446744073709551615 |

  @number-size-5 @library-NUMERIC
  Rule: A conversion keeps a value that fits
    For one that does not, see [number-size-6] and [number-size-7]. `to_boolean` is FALSE for zero alone.

    Scenario: From INTEGER to each integer type
      Then these expressions have these values:
        | expression                 | value  |
        | (-100).to_integer_8        | -100   |
        | (-30000).to_integer_16     | -30000 |
        | (-5).to_integer_32         | -5     |
        | (-5).to_integer_64         | -5     |
        | 200.to_uinteger_8          | 200    |
        | 60000.to_uinteger_16       | 60000  |
        | 7.to_uinteger_32           | 7      |
        | 7.to_uinteger_64           | 7      |
        | 7.to_uinteger              | 7      |
        | 7.to_uinteger_cpu          | 7      |
        | 7.to_integer_64.to_integer | 7      |

    Scenario: Narrowing a sized integer at the limits of the target
      Then these expressions have these values:
        | expression                          | value |
        | 127.to_integer_64.to_integer_8      | 127   |
        | (-128).to_integer_64.to_integer_8   | -128  |
        | 65535.to_uinteger_32.to_uinteger_16 | 65535 |
        | 0.to_integer_16.to_uinteger_32      | 0     |

    Scenario: To a big integer
      Then these expressions have these values:
        | expression                                       | value         |
        | 1000000.to_uinteger_big * 1000000.to_integer_big | 1000000000000 |

    Scenario: To a boolean
      Then these expressions have these values:
        | expression      | value |
        | 0.to_boolean    | FALSE |
        | (-3).to_boolean | TRUE  |

  @number-size-6 @library-NUMERIC
  Rule: Converting a sized integer requires that its value fits
    A sized integer is one whose name gives its bits. The conversions of [number-size-7] are the exceptions, with
    `to_integer_64`. No negative number, even an INTEGER, must be sent `to_uinteger`, `to_uinteger_cpu` or
    `to_uinteger_big`. `bound_test` includes both bounds.

    Scenario: bound_test tells whether it does
      Then these expressions have these values:
        | expression                           | value |
        | 5.to_integer_16.bound_test 0 to 9    | TRUE  |
        | 10.to_integer_16.bound_test 0 to 9   | FALSE |
        | (-1).to_integer_16.bound_test 0 to 9 | FALSE |
        | 10.to_uinteger_8.bound_test 0 to 9   | FALSE |
        | 10.to_real_24_8.bound_test 0 to 9    | FALSE |

    @checks
    Scenario Outline: A value that does not fit: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                 |
        | 128.to_integer_16.to_integer_8       |
        | (-32769).to_integer_32.to_integer_16 |
        | UINTEGER_32.maximum.to_integer_32    |
        | 65536.to_integer_32.to_uinteger_16   |
        | (-1).to_integer_8.to_uinteger_32     |
        | (-1).to_integer_64.to_uinteger_64    |
        | (-1).to_uinteger                     |
        | (-1).to_uinteger_cpu                 |
        | (-1).to_uinteger_big                 |

    Scenario: An unsigned number against a positive lower bound
      Then these expressions have these values:
        | expression                        | value |
        | 4.to_uinteger_8.bound_test 5 to 9 | FALSE |
        | 5.to_uinteger_8.bound_test 5 to 9 | TRUE  |

  @number-size-7 @library-NUMERIC
  Rule: Narrowing an INTEGER or a UINTEGER, and converting to INTEGER or UINTEGER_8, keep the lowest bits
    None of these is a failure. The `bound_test` of an INTEGER and of a UINTEGER is always TRUE.

    Scenario: Conversions that wrap
      Then these expressions have these values:
        | expression                        | value      |
        | 300.to_integer_8                  | 44         |
        | (-1).to_uinteger_32               | 4294967295 |
        | 300.to_uinteger.to_integer_8      | 44         |
        | 300.to_uinteger.bound_test 0 to 9 | TRUE       |
        | UINTEGER_32.maximum.to_integer    | -1         |

  @number-size-8 @library-NUMERIC
  Rule: A `to_raw` conversion is the cast of C, and checks nothing
    An integer keeps its low bits, and a signed one is widened with its sign. A fixed real is cast as the integer that
    holds its bits, so 8000h is a half in REAL_16_16.

    Scenario: Casting a number of 64 bits
      Given the statements:
        """lisaac
        + all:INTEGER_64;
        all := -2;
        """
      Then these expressions have these values:
        | expression                            | value                |
        | all.to_raw_integer                    | -2                   |
        | all.to_raw_integer_8                  | -2                   |
        | all.to_raw_integer_16                 | -2                   |
        | all.to_raw_integer_32                 | -2                   |
        | all.to_raw_integer_64                 | -2                   |
        | all.to_raw_uinteger_8                 | 254                  |
        | all.to_raw_uinteger_16                | 65534                |
        | all.to_raw_uinteger_32                | 4294967294           |
        | all.to_raw_uinteger_64                | 18446744073709551614 |
        | all.to_raw_uinteger.to_raw_integer_64 | 4294967294           |
        | all.to_raw_uinteger_cpu & 255         | 254                  |

    Scenario: Casting to a real
      Then these expressions have these values:
        | expression                  | value  |
        | 3.to_raw_real.to_real_32    | 3.0000 |
        | 3.to_raw_real_32            | 3.0000 |
        | 3.to_raw_real_64            | 3.0000 |
        | 3.to_raw_real_80.to_real_64 | 3.0000 |

    Scenario: Casting to a fixed real sets its bits
      Then these expressions have these values:
        | expression               | value      |
        | 8000h.to_raw_real_16_16  | 0.50000000 |
        | 8000h.to_raw_ureal_16_16 | 0.50000000 |
        | 64.to_raw_real_24_8      | 0.25000000 |
        | 64.to_raw_ureal_24_8     | 0.25000000 |
        | 96.to_raw_real_26_6      | 1.500000   |
        | 96.to_raw_ureal_26_6     | 1.500000   |
