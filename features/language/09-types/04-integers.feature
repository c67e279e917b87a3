Feature: The sizes of numbers
  INTEGER has 32 bits. The library also has INTEGER_8, INTEGER_16, INTEGER_32 and INTEGER_64, and the unsigned
  UINTEGER_8 to UINTEGER_64. This page says what the language does with them; their slots are in the library's
  chapters.

  @sized-1 @library-INTEGER @reference
  Rule: Arithmetic wraps around at the size of its type
    The result is the exact one, taken modulo 2 to the number of bits, and read with the sign of the type. Overflow is
    never a failure.

    An implementation may choose the size of POINTER and UINTEGER_CPU, which is that of an address.

    Scenario: An INTEGER past its greatest value
      When I evaluate:
        """lisaac
        + number:INTEGER;
        number := 2147483647;
        (number + 2).println;
        """
      Then it prints "-2147483647"

    Scenario: An unsigned byte past 255
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        byte := 250;
        byte := byte + 10;
        byte.println;
        """
      Then it prints "4"

    Scenario: A product that overflows
      When I evaluate:
        """lisaac
        + number:INTEGER;
        number := 65537;
        (number * number).println;
        """
      Then it prints "131073"

    Scenario: The least INTEGER
      When I evaluate:
        """lisaac
        + number:INTEGER;
        number := 2147483647;
        (number + 1).println;
        """
      Then it prints "-2147483648"

  @sized-2 @manual-4.2 @reference
  Rule: An integer constant takes the size that its use asks for
    By itself a constant is an INTEGER if it fits, or else an INTEGER_64, or else a UINTEGER_64. Where an integer type
    of n bits is asked for, it may be anything from -2ⁿ⁻¹ to 2ⁿ - 1, and gives its low n bits. Any other constant is
    rejected. An expression of constants is a case of its own [sized-constant-1].

    Scenario: A constant of more than 32 bits
      When I evaluate:
        """lisaac
        + large:INTEGER_64;
        large := 5000000000;
        (large + 1).println;
        """
      Then it prints "5000000001"

    Scenario: A constant as the argument of a small type
      Given the slots:
        """lisaac
        - show byte:UINTEGER_8 <- byte.println;
        """
      When I evaluate "show 200"
      Then it prints "200"

    Scenario: A negative constant fills an unsigned type
      When I evaluate:
        """lisaac
        + word:UINTEGER_32;
        word := -1;
        word.println;
        """
      Then it prints "4294967295"

    Scenario: An unsigned constant fills a signed type
      When I evaluate:
        """lisaac
        + number:INTEGER;
        number := 0FFFFFFFFh;
        number.println;
        """
      Then it prints "-1"

    Scenario: An integer constant where a real is asked for
      When I evaluate:
        """lisaac
        + real:REAL_64;
        real := 3;
        (real / 2).println;
        """
      Then it prints "1.5000"

    Scenario: A constant that does not fit
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        byte := 256;
        byte.println;
        """
      Then it is rejected with the semantic error CONSTANT_RANGE at "256"

    Scenario: A real constant where an integer is asked for
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := 1.5;
        count.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "1.5"

    Scenario: An integer constant as the operand of a real
      Given the statements:
        """lisaac
        + real:REAL_32;
        real := 1.5;
        """
      Then these expressions have these values:
        | expression | value  |
        | real * 3   | 4.5000 |
        | real > 1   | TRUE   |

    Scenario: The largest unsigned constant
      When I evaluate:
        """lisaac
        + large:UINTEGER_64;
        large := 0FFFF_FFFF_FFFF_FFFFh;
        (large >> 60).println;
        """
      Then it prints "15"

    Scenario: The least constant of a signed type, and the least of all
      Given the statements:
        """lisaac
        + byte:INTEGER_8;
        + large:INTEGER_64;
        byte := -128;
        large := -9223372036854775808;
        """
      Then these expressions have these values:
        | expression | value                |
        | byte + 1   | -127                 |
        | large + 1  | -9223372036854775807 |

    @extension
    Scenario Outline: The constant <constant> is too small for <type>
      When I evaluate "+ number:<type>; number := <constant>"
      Then it is rejected with the semantic error CONSTANT_RANGE at "number :="

      Examples:
        | constant             | type       |
        | -129                 | INTEGER_8  |
        | -9223372036854775809 | INTEGER_64 |

    @extension
    Scenario: A small constant on the left grows to the size of a large one
      Then these expressions have these values:
        | expression           | value       |
        | 1 + 5000000000       | 5000000001  |
        | (1 + 1) * 5000000000 | 10000000000 |

    @extension
    Scenario: A real constant takes the size that a conversion asks for
      Given the statements:
        """lisaac
        + tenth:REAL_64;
        tenth := 0.1;
        """
      Then these expressions have these values:
        | expression             | value |
        | 0.1.to_real_64 = tenth | TRUE  |
        | 2.5.to_integer         | 2     |
        | 2.5.to_string | 2.5000 |

    @extension
    Scenario: By itself a constant has the first of the three types that holds it
      Then these expressions have these values:
        | expression | value |
        | 2147483648 | 2147483648 |
        | 5000000000 - 6000000000 | -1000000000 |
        | 9223372036854775808 | 9223372036854775808 |

    @extension
    Scenario: A real constant in parentheses takes the size that a conversion asks for
      When I evaluate "+ tenth:REAL_64; tenth := -0.1; ((-0.1).to_real_64 = tenth).print"
      Then it prints "TRUE"

  @sized-constant-1 @reference
  Rule: Operators between integer constants are computed exactly, and only the result takes the size that its use asks for
    An expression that has only integer constants and arithmetic operators takes the type that is asked for, if that has
    32 bits or more. For any such type but INTEGER it is computed exactly, and only the result wraps: `1 << 40` is right
    in an INTEGER_64. Everywhere else it is computed in INTEGER, step by step, and then converted [sized-3]. As soon as
    a variable takes part, [sized-8] applies.
    Only the count of a shift may be any expression, and leaves the shift a constant in this sense.

    Scenario: A negative part of an unsigned constant
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        + long:UINTEGER_64;
        """
      Then these expressions have these values:
        | expression                     | value |
        | word := (2 - 14) / 4 + 5; word | 2     |
        | long := (1 - 8) % 5 + 9; long  | 7     |
        | word := (0 - 8 >> 1) + 6; word | 2     |

    Scenario: Each operator on a negative part
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        """
      Then these expressions have these values:
        | expression                             | value |
        | word := (1 - 9) % 5 + 10; word         | 7     |
        | word := (2 * -3) / 2 + 10; word        | 7     |
        | word := (-8 & -3) / 2 + 10; word       | 6     |
        | word := (-8 \| 2) / 2 + 10; word       | 7     |
        | word := (-8 ^ 12) / 2 + 10; word       | 4     |
        | word := (-3 << 1) / 2 + 10; word       | 7     |
        | word := (-8 >> 1) / 2 + 10; word       | 8     |
        | word := (-8 >> 0) / 2 + 10; word       | 6     |
        | word := (~ 5) / 2 + 10; word           | 7     |
        | word := (- (2 + 4)) / 2 + 10; word     | 7     |
        | word := (-8 + 2) / 2 + 10; word        | 7     |
        | word := (-8 << (0 + 1)) / 2 + 10; word | 2     |

    Scenario: Constants of type INTEGER wrap at each step
      Then these expressions have these values:
        | expression           | value       |
        | (2147483647 + 1) / 2 | -1073741824 |

    @extension
    Scenario Outline: The constant <operation> is a failure when it is evaluated
      When I evaluate "+ word:UINTEGER_32; word := <operation>; word.print"
      Then it fails with a division failure

      Examples:
        | operation |
        | 6 / 0     |
        | 6 % 0     |

    @extension
    Scenario: A constant shift by a negative or a huge count shifts every bit out
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        """
      Then these expressions have these values:
        | expression | value |
        | word := 1 << 5000; word | 0 |
        | word := 8 >> -1; word | 0 |
        | word := 8 << -1; word | 0 |

    @extension
    Scenario: The exact result is wrapped at the end
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        """
      Then these expressions have these values:
        | expression | value |
        | word := 4294967295 + 2; word | 1 |
        | word := 1 - 3; word | 4294967294 |

    Scenario: Arithmetic on constants for a narrow type is done in INTEGER
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        byte := 1000 / 10;
        byte.print;
        """
      Then it prints "100"

    Scenario: Arithmetic on constants for a wide type does not wrap at 32 bits
      When I evaluate:
        """lisaac
        + wide:INTEGER_64;
        wide := 65536 * 65536;
        wide.print;
        """
      Then it prints "4294967296"

    Scenario: Arithmetic with a variable is done in INTEGER, whatever its use
      Given the statements:
        """lisaac
        + large:INTEGER_64;
        + one:INTEGER;
        one := `1`:INTEGER;
        """
      Then these expressions have these values:
        | expression                       | value       |
        | large := 2147483647 + one; large | -2147483648 |
        | large := one + 2147483647; large | -2147483648 |

    Scenario: A negative part under a plus sign
      When I evaluate "+ word:UINTEGER_32; word := (+ (2 - 14)) / 4 + 5; word.print"
      Then it prints "2"

    Scenario: A negative part at the start of a long sum
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        """
      Then these expressions have these values:
        | expression | value |
        | word := (0 - 22 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1 + 1) / 4 + 5; word | 2 |

    Scenario: A keyword message to a constant is sent to an INTEGER
      When I evaluate "+ large:INTEGER_64; large := 2147483647.max 0 + 1; large.print"
      Then it prints "-2147483648"

    @extension
    Scenario: A constant shift by two thousand million
      When I evaluate "+ word:UINTEGER_32; word := 1 << 2000000000; word.print"
      Then it prints "0"

    @extension
    Scenario: A part that overflows INTEGER is lost for a narrow type
      When I evaluate "+ byte:UINTEGER_8; byte := (200 * 200 * 200 * 200 * 3) / (200 * 200 * 200 * 20); byte.print"
      Then it prints "3"

  @sized-3 @manual-4.2 @reference
  Rule: A number converts by itself to a wider type, and any integer to or from INTEGER
    These conversions are declared by the library, in the way that the next page explains. An unsigned type converts to
    a wider signed one, but not the reverse. Of the integers, only INTEGER and UINTEGER convert to reals. A value that
    does not fit its new type loses its high bits. INTEGER and INTEGER_32 are two types, which convert to each other.
    The book follows this rule with the table of all that the library declares.

    Scenario: A byte into an INTEGER
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        + number:INTEGER;
        byte := 200;
        number := byte;
        number.println;
        """
      Then it prints "200"

    Scenario: The converted value has the arithmetic of its new type
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        + number:INTEGER;
        byte := 200;
        number := byte;
        (number + 100).println;
        """
      Then it prints "300"

    Scenario: A constant on the left of a wide value
      When I evaluate:
        """lisaac
        + large:INTEGER_64;
        large := 5;
        (1 + large).println;
        """
      Then it prints "6"

    Scenario: A negative value keeps its sign
      When I evaluate:
        """lisaac
        + byte:INTEGER_8;
        + large:INTEGER_64;
        byte := -5;
        large := byte;
        large.println;
        """
      Then it prints "-5"

    Scenario: An integer into a real
      When I evaluate:
        """lisaac
        + count:INTEGER;
        + real:REAL_64;
        count := 3;
        real := count;
        (real / 2).println;
        """
      Then it prints "1.5000"

    Scenario: A real does not convert by itself to an integer
      When I evaluate:
        """lisaac
        + count:INTEGER;
        + real:REAL_64;
        real := 1.5;
        count := real;
        count.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "count := real"

    Scenario: An INTEGER into a byte loses its high bits
      Given the standard input "300"
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        IO.read_integer;
        byte := IO.last_integer;
        byte.println;
        """
      Then it prints "44"

    Scenario: A wide value into an INTEGER loses its high bits
      When I evaluate:
        """lisaac
        + large:INTEGER_64;
        + number:INTEGER;
        large := 1_0000_0007h;
        number := large;
        number.println;
        """
      Then it prints "7"

    Scenario: A signed value does not convert by itself to a wider unsigned type
      When I evaluate:
        """lisaac
        + small:INTEGER_8;
        + large:UINTEGER_32;
        large := small;
        large.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "large := small"

    Scenario: A wide value does not convert by itself to a narrower type
      When I evaluate:
        """lisaac
        + large:INTEGER_64;
        + byte:INTEGER_8;
        byte := large;
        byte.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "byte := large"

    Scenario: A character does not convert by itself to an INTEGER
      When I evaluate:
        """lisaac
        + number:INTEGER;
        number := 'a';
        number.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "'a'"

  @sized-4 @manual-5.1.4 @reference
  Rule: Integers have the usual arithmetic, and division rounds toward zero
    The remainder `%` has the sign of the left operand: `-7 / 2` is -3, and `-7 % 2` is -1.

    Scenario: The arithmetic operators
      Then these expressions have these values:
        | expression | value |
        | 7 + 2      | 9     |
        | 7 - 9      | -2    |
        | 7 * 2      | 14    |
        | 7 / 2      | 3     |
        | 7 % 2      | 1     |
        | 7 ** 2     | 49    |
        | + 7        | 7     |

    Scenario: Dividing a negative number
      Given the statements:
        """lisaac
        + number:INTEGER;
        number := -7;
        """
      Then these expressions have these values:
        | expression | value |
        | number / 3 | -2    |
        | number % 3 | -1    |

    Scenario: Dividing a negative number by a power of two
      Given the statements:
        """lisaac
        + number:INTEGER;
        number := IO.read_character.code - 104;
        """
      And the standard input "a"
      Then these expressions have these values:
        | expression | value |
        | number / 2 | -3    |
        | number % 2 | -1    |

    Scenario: A divisor that is the constant 0 is no fault while the division does not run
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := COMMAND_LINE.upper;
        (count > 0).if { (count / 0).print; (count % 0).print; };
        "idle".print;
        """
      Then it prints "idle"

  @sized-8 @reference
  Rule: An operation has the type of its left operand, to which the right one is converted
    The right operand is an argument, and must fit the left one's type like any other [conform-1]. What the result is
    then used for changes nothing: the sum of two UINTEGER_8 wraps at 256, even if it is assigned to an INTEGER. The
    comparisons `<`, `<=`, `>`, `>=` and `==` convert their right operand in the same way, but `=` does not
    [identity-2].

    Scenario: The same two operands in either order
      Given the standard input "200"
      And the statements:
        """lisaac
        + byte:UINTEGER_8;
        + number:INTEGER;
        IO.read_integer;
        number := IO.last_integer;
        byte := number;
        """
      Then these expressions have these values:
        | expression    | value |
        | number + byte | 400   |
        | byte + number | 144   |

    Scenario: A real on the right of an integer
      When I evaluate:
        """lisaac
        + half:REAL_64;
        half := 0.5;
        (2 * half).println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "2 * half"

    Scenario: A sum of bytes wraps before it is widened
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        + total:INTEGER;
        byte := 200;
        total := byte + byte;
        total.print;
        """
      Then it prints "144"

    Scenario: A comparison converts its right operand, and = does not
      When I evaluate:
        """lisaac
        + byte:UINTEGER_8;
        + large:INTEGER;
        (byte, large) := (1, 257);
        (byte >= large).print;
        (byte = large).print;
        """
      Then it prints "TRUEFALSE"

    @extension
    Scenario: A constant on the left stays an INTEGER beside a wide variable
      When I evaluate "+ large:INTEGER_64; large := 1_0000_0007h; (1 + large).print"
      Then it prints "8"

  @sized-5 @manual-5.1.6
  Rule: Integers have operators on their bits
    `&` is and, `|` is or, `^` is exclusive or, and the prefix `~` is the complement. `<<` shifts up, and `>>` shifts
    down, keeping the sign of a signed type.

    Scenario: And, or, exclusive or, complement and shifts
      Then these expressions have these values:
        | expression     | value |
        | 1100b & 1010b  | 8     |
        | 1100b \| 1010b | 14    |
        | 1100b ^ 1010b  | 6     |
        | ~ 0            | -1    |
        | 3 << 2         | 12    |
        | 13 >> 2        | 3     |

  @sized-6 @manual-5.1.3
  Rule: Integers are ordered

    Scenario: The four comparisons at equality
      Then these expressions have these values:
        | expression | value |
        | 2 < 2      | FALSE |
        | 2 <= 2     | TRUE  |
        | 2 > 2      | FALSE |
        | 2 >= 2     | TRUE  |

    Scenario: An unsigned value with its top bit set is large
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        word := 80000000h;
        """
      Then these expressions have these values:
        | expression | value |
        | word > 1   | TRUE  |
