Feature: Reading a value from a string
  Each conversion has a test, which is its precondition.

  @string-value-1 @library-ABSTRACT_STRING
  Rule: An integer is a sign, if any, and digits, with separators around them
    The sign is `+` or `-`, and nothing stands between it and the digits, of which there is one at least. Leading zeros
    are allowed. The separators are those of [character-4].

    Scenario: Texts that are integers
      Then these expressions have these values:
        | expression             | value |
        | "42".to_integer        | 42    |
        | "-42".to_integer       | -42   |
        | "+007".to_integer      | 7     |
        | " \\t12\\n".to_integer | 12    |

    Scenario: Texts that are not
      Then these expressions have these values:
        | expression       | value |
        | "".is_integer    | FALSE |
        | " ".is_integer   | FALSE |
        | "1 2".is_integer | FALSE |
        | "- 1".is_integer | FALSE |
        | "12a".is_integer | FALSE |
        | "1.".is_integer  | FALSE |

    Scenario: A sign alone
      Then these expressions have these values:
        | expression     | value |
        | "-".is_integer | FALSE |

  @string-value-2 @library-ABSTRACT_STRING
  Rule: An integer must fit its type
    `is_integer` holds from -2³¹ to 2³¹ - 1, and `is_integer_64` from -2⁶³ to 2⁶³ - 1.

    Scenario: The limits of INTEGER
      Then these expressions have these values:
        | expression                   | value       |
        | "2147483647".to_integer      | 2147483647  |
        | "2147483648".is_integer      | FALSE       |
        | "-2147483648".to_integer + 1 | -2147483647 |
        | "-2147483649".is_integer     | FALSE       |

    Scenario: A number that wraps back into range
      Then these expressions have these values:
        | expression                           | value |
        | "4294967297".is_integer              | FALSE |
        | "18446744073709551617".is_integer_64 | FALSE |

    Scenario: Integers of 64 bits
      Then these expressions have these values:
        | expression                          | value |
        | "9223372036854775807".is_integer_64 | TRUE  |
        | "9223372036854775808".is_integer_64 | FALSE |
        | "-12".to_integer_64                 | -12   |

    Scenario: The limits of INTEGER_64
      Then these expressions have these values:
        | expression                               | value                |
        | "9223372036854775807".to_integer_64      | 9223372036854775807  |
        | "-9223372036854775808".to_integer_64 + 1 | -9223372036854775807 |

  @string-value-3 @library-ABSTRACT_STRING
  Rule: A hexadecimal, octal or binary number is one or more digits and nothing else
    There is no sign, prefix, suffix or separator, and letters may be of either case. The value is an INTEGER_64.
    `is_bit` differs from `is_binary` in that it holds of the empty string.

    Scenario: Other bases
      Then these expressions have these values:
        | expression                 | value      |
        | "fF".to_hexadecimal        | 255        |
        | "1FFFFFFFF".to_hexadecimal | 8589934591 |
        | "0x1F".is_hexadecimal      | FALSE      |
        | "".is_hexadecimal          | FALSE      |
        | "777".to_octal             | 511        |
        | "78".is_octal              | FALSE      |
        | "".is_octal                | FALSE      |
        | "101".to_binary            | 5          |
        | "101".is_binary            | TRUE       |
        | "102".is_binary            | FALSE      |
        | "".is_binary               | FALSE      |
        | "".is_bit                  | TRUE       |
        | "1 ".is_bit                | FALSE      |

  @string-value-4 @library-ABSTRACT_STRING
  Rule: A boolean is TRUE or FALSE, in capitals

    Scenario: Booleans
      Then these expressions have these values:
        | expression         | value |
        | "TRUE".to_boolean  | TRUE  |
        | "FALSE".to_boolean | FALSE |
        | "FALSE".is_boolean | TRUE  |
        | "true".is_boolean  | FALSE |

  @string-value-5 @library-ABSTRACT_STRING
  Rule: A REAL_16_16 is an integer that a point and decimals may follow
    There must be a digit before the point, and need be none after it. There is no exponent. The value is rounded toward
    zero, and must be -32768 at least, and below 32768.

    Scenario: Fixed reals
      Then these expressions have these values:
        | expression             | value       |
        | "3".to_real_16_16      | 3.00000000  |
        | " -1.5 ".to_real_16_16 | -1.50000000 |
        | "0.1".to_real_16_16    | 0.09999084  |
        | "3.".is_real_16_16     | TRUE        |
        | ".5".is_real_16_16     | FALSE       |
        | "1.2.3".is_real_16_16  | FALSE       |

    Scenario: The value is exact if the type can hold it
      Then these expressions have these values:
        | expression           | value      |
        | "0.25".to_real_16_16 | 0.25000000 |

    Scenario: The limits of REAL_16_16
      Then these expressions have these values:
        | expression               | value |
        | "32767.9".is_real_16_16  | TRUE  |
        | "-32768".is_real_16_16   | TRUE  |
        | "32768".is_real_16_16    | FALSE |
        | "-32768.5".is_real_16_16 | FALSE |

    Scenario: A whole part so large that its bits would wrap to zero
      Then these expressions have these values:
        | expression                      | value |
        | "281474976710656".is_real_16_16 | FALSE |

  @string-value-6 @library-ABSTRACT_STRING
  Rule: Converting a text that fails the test is a contract failure

    @checks
    Scenario Outline: A text that spells no such value: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call               |
        | "12a".to_integer   |
        | "x".to_integer_64  |
        | "G".to_hexadecimal |
        | "8".to_octal       |
        | "2".to_binary      |
        | "yes".to_boolean   |
        | "x".to_real_16_16  |
