Feature: The bits of integers
  Integers are in two's complement.

  @number-bits-1 @library-INTEGER
  Rule: `&`, `|`, `^` and `~` work bit by bit
    `&` is and, `|` is or, `^` is exclusive or, and the prefix `~` flips every bit of the type.

    Scenario: Combining 1100 and 1010
      Then these expressions have these values:
        | expression         | value |
        | 1100b & 1010b      | 8     |
        | 1100b \| 1010b     | 14    |
        | 1100b ^ 1010b      | 6     |
        | ~ 1100b            | -13   |
        | ~ 12.to_uinteger_8 | 243   |

  @number-bits-2 @library-INTEGER
  Rule: `<<` drops the bits that leave the type, and `>>` keeps the sign if there is one
    So `>>` divides by a power of two and rounds down, where `/` truncates. A count that is out of range is an extension
    [number-bits-6].

    Scenario: Shifting
      Given the statements:
        """lisaac
        + byte:UINTEGER_8;
        byte := 200;
        """
      Then these expressions have these values:
        | expression | value |
        | 3 << 4     | 48    |
        | (-16) >> 2 | -4    |
        | byte >> 1  | 100   |

    Scenario: Shifting a bit out of a byte
      Then these expressions have these values:
        | expression             | value |
        | 200.to_uinteger_8 << 1 | 144   |

  @number-bits-3 @library-INTEGER
  Rule: `align_power` rounds up to a multiple of a power of two
    A multiple stays as it is. The step must be a power of two, which `is_power_2` tells: one of 1, 2, 4 and so on, and
    never 0 or a negative number.

    Scenario: Powers of two
      Then these expressions have these values:
        | expression       | value |
        | 1.is_power_2     | TRUE  |
        | 64.is_power_2    | TRUE  |
        | 0.is_power_2     | FALSE |
        | 12.is_power_2    | FALSE |
        | (-2).is_power_2  | FALSE |
        | 17.align_power 8 | 24    |
        | 16.align_power 8 | 16    |

    @checks
    Scenario: A step that is no power of two
      When I evaluate "17.align_power 6"
      Then it fails with a require failure

  @number-bits-4 @library-INTEGER
  Rule: `kb`, `mb`, `gb` and `tb` multiply by the powers of 1024
    The result has the receiver's type, so `tb` needs one of 64 bits.

    Scenario: Sizes in bytes
      Then these expressions have these values:
        | expression         | value         |
        | 3.kb               | 3072          |
        | 2.mb               | 2097152       |
        | 1.gb               | 1073741824    |
        | 1.to_integer_64.tb | 1099511627776 |

  @number-bits-5 @library-INTEGER
  Rule: `to_bcd`, `to_binary` and `to_octal` read the digits of one base in another
    Each answers a number, not a string. The hexadecimal digits of `to_bcd` are the receiver's decimal ones, and
    `to_binary` undoes that. The decimal digits of `to_octal` are the receiver's octal ones, with its sign.

    Scenario: Binary-coded decimal and octal digits
      Then these expressions have these values:
        | expression                      | value |
        | 1234.to_bcd.to_hexadecimal      | 1234  |
        | 1234h.to_binary                 | 1234  |
        | 64.to_integer_32.to_octal       | 100   |
        | (-9).to_raw_integer_32.to_octal | -11   |

    Scenario: The octal digits of a plain INTEGER
      Then these expressions have these values:
        | expression   | value |
        | 511.to_octal | 777   |

  @number-bits-6 @extension
  Rule: A shift by a negative count, or by the size of the type or more, shifts every bit out

    Scenario: Counts out of range
      Given the statements:
        """lisaac
        + count:INTEGER;
        count := 33;
        """
      Then these expressions have these values:
        | expression     | value |
        | 1 << count     | 0     |
        | (-8) >> count  | -1    |
        | 1 << (- count) | 0     |
