Feature: UINTEGER_BIG
  A UINTEGER_BIG is a natural number of any size. Its operators answer a new number, while its named operations change
  the receiver. Here `big` makes a small one, and `two_to` a power of two.

  Unspecified: what a bare `clone` of a UINTEGER_BIG shares with its original. `copy` [big-integer-11] and the operators
  make a number of its own.

  Background:
    Given the slots:
      """lisaac
      - big n:UINTEGER_32 :UINTEGER_BIG <- UINTEGER_BIG.create n;
      - two_to exponent:INTEGER :UINTEGER_BIG <-
      ( + power:UINTEGER_BIG;
        power := big 1;
        power.shift_left exponent;
        power
      );
      """
    And the statements:
      """lisaac
      + x:UINTEGER_BIG;
      """

  @big-integer-1 @library-UINTEGER_BIG
  Rule: A number is made from a machine integer
    `create` answers a new number, while `make` and `set_with_zero` change the receiver. An INTEGER that converts must
    not be negative [number-size-6].

    Scenario: Creating a number, and making it again
      Then these expressions have these values:
        | expression                            | value      |
        | x := big 0FFFFFFFFh; x.to_uinteger_32 | 4294967295 |
        | x.make 7.to_integer                   | 7          |
        | x.is_zero                             | FALSE      |
        | x.set_with_zero; x.is_zero            | TRUE       |

    @extension
    Scenario: Creating a number from 64 bits
      Then these expressions have these values:
        | expression                               | value      |
        | UINTEGER_BIG.from_uinteger_64 5000000000 | 5000000000 |

    Scenario: An INTEGER converts by itself
      Then these expressions have these values:
        | expression | value |
        | x := 42; x | 42    |

  @big-integer-2 @library-UINTEGER_BIG
  Rule: A number prints in decimal, with no leading zero
    Zero prints as 0. `to_string` answers the digits in a new string, and `append_in` adds them to the end of its
    argument.

    Scenario: Printing
      Then these expressions have these values:
        | expression           | value                           |
        | big 0                | 0                               |
        | big 1000000007       | 1000000007                      |
        | two_to 100.to_string | 1267650600228229401496703205376 |

    Scenario: Appending to a string
      When I evaluate:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "n=";
        two_to 64.append_in text;
        text.println;
        big 12.print_positif;
        """
      Then it prints:
        """
        n=18446744073709551616
        12
        """

  @big-integer-3 @library-UINTEGER_BIG
  Rule: `addition`, `substract` and `multiply` change the receiver and answer it
    The argument is left as it is, unless it is the receiver itself. A difference must not be negative, and nor must the
    INTEGER that `addition_integer` or `substract_integer` takes.

    Scenario: Carrying and borrowing across words
      Then these expressions have these values:
        | expression                               | value                          |
        | x := two_to 96; x.substract_integer 1; x | 79228162514264337593543950335  |
        | x.addition_integer 1 == two_to 96        | TRUE                           |
        | big 1.addition x                         | 79228162514264337593543950337  |
        | x.substract (two_to 95) = x              | TRUE                           |
        | x.multiply (big 3); x                    | 118842243771396506390315925504 |

    Scenario: A number may be its own argument
      Then these expressions have these values:
        | expression                        | value                |
        | x := big 0FFFFFFFFh; x.addition x | 8589934590           |
        | x.multiply x                      | 73786976260478468100 |
        | x.substract x.is_zero             | TRUE                 |

    @checks
    Scenario Outline: <call> would leave the natural numbers
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                        |
        | big 1.substract (big 2)     |
        | big 1.addition_integer (-2) |

  @big-integer-4 @library-UINTEGER_BIG
  Rule: Operators with `#` multiply and divide by an INTEGER, and leave the receiver alone
    The INTEGER must not be negative, and the quotient is rounded down.

    Scenario: Scaling
      Then these expressions have these values:
        | expression              | value                 |
        | x := two_to 64; x *# 10 | 184467440737095516160 |
        | x /# 10                 | 1844674407370955161   |
        | x                       | 18446744073709551616  |

  @big-integer-5 @library-UINTEGER_BIG
  Rule: Division rounds down, and the remainder is less than the divisor
    `/` answers the quotient as a new number. `divide_to` leaves the quotient and the remainder in two of its arguments,
    which must be two different objects. `divide_one_word` makes the receiver the quotient, and answers the remainder.
    `is_a_good_divide` holds only of the true quotient and remainder. Dividing by zero is a crash failure, with or
    without the checks.

    Scenario: Dividing by a number of several words
      Then these expressions have these values:
        | expression                                | value                |
        | two_to 128 / two_to 64.addition_integer 1 | 18446744073709551615 |
        | big 5 / two_to 64                         | 0                    |

    Scenario: Getting both results
      Given the statements:
        """lisaac
        + q, r:UINTEGER_BIG;
        x := two_to 100;
        q := big 0;
        r := big 0;
        """
      Then these expressions have these values:
        | expression                                               | value            |
        | x.divide_to (two_to 50.substract_integer 1, q, r); q     | 1125899906842625 |
        | r                                                        | 1                |
        | x.is_a_good_divide (two_to 50.substract_integer 1, q, r) | TRUE             |
        | big 7.is_a_good_divide (big 2, big 2, big 3)             | FALSE            |
        | big 7.is_a_good_divide (big 2, big 2, big 1)             | FALSE            |
        | big 4.is_a_good_divide (big 2, big 1, big 2)             | FALSE            |

    Scenario: Dividing in place by one word
      Then these expressions have these values:
        | expression                           | value               |
        | x := two_to 64; x.divide_one_word 10 | 6                   |
        | x                                    | 1844674407370955161 |

    @checks
    Scenario: One object cannot take both results
      When I evaluate:
        """lisaac
        x := big 0; big 7.divide_to (big 2, x, x);
        """
      Then it fails with a require failure

    Scenario Outline: <call> divides by zero
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a crash failure

      Examples:
        | call                          |
        | (big 1 / big 0).print         |
        | big 0.divide_one_word 0.print |

  @big-integer-6 @library-UINTEGER_BIG @extension
  Rule: `+`, `-`, `*` and `%` answer new numbers, with the usual priorities
    A difference must not be negative, and `%` by zero fails as `/` does [big-integer-5].

    Scenario: Computing without changing the operands
      Then these expressions have these values:
        | expression                            | value                |
        | x := two_to 64; x + x * big 2 - big 1 | 55340232221128654847 |
        | x % big 1000                          | 616                  |
        | x                                     | 18446744073709551616 |

  @big-integer-11 @library-UINTEGER_BIG @extension
  Rule: `copy` makes the receiver equal to its argument, and later changes to either leave the other alone

    Scenario: A copy shares nothing with its model
      Given the statements:
        """lisaac
        + twin:UINTEGER_BIG;
        """
      Then these expressions have these values:
        | expression                                              | value |
        | x := big 1; twin := big 0; twin.copy x; twin.addition x | 2     |
        | x                                                       | 1     |

  @big-integer-7 @library-UINTEGER_BIG
  Rule: `factorial_integer n` makes the receiver the factorial of `n`, which must not be negative

    Scenario: The factorials of 0 and 25
      Then these expressions have these values:
        | expression                           | value                      |
        | x := big 9; x.factorial_integer 0; x | 1                          |
        | x.factorial_integer 25; x            | 15511210043330985984000000 |

    @checks
    Scenario: A negative number has no factorial
      When I evaluate:
        """lisaac
        big 1.factorial_integer (-1);
        """
      Then it fails with a require failure

  @big-integer-8 @library-UINTEGER_BIG
  Rule: Shifts and bitwise operations change the receiver, and work on all its bits
    `shift_left n` multiplies by 2ⁿ, and `shift_right n` divides by it, rounding down; `n` must not be negative.
    `and_binary` and `or_binary` answer the receiver, and read the shorter number as if zeros led it. `normalize_shift`
    doubles a number, which must not be 0, until its count of bits is a multiple of 32, and answers how many times.

    Scenario: Shifting
      Then these expressions have these values:
        | expression                     | value                |
        | x := big 5; x.shift_left 63; x | 46116860184273879040 |
        | x.shift_right 64; x            | 2                    |
        | x.shift_right 99; x            | 0                    |

    Scenario: Combining numbers of different lengths
      Then these expressions have these values:
        | expression                                      | value                |
        | big 6.or_binary (two_to 64)                     | 18446744073709551622 |
        | two_to 64.addition_integer 6.and_binary (big 3) | 2                    |

    Scenario: Shifting until the last word is full
      Then these expressions have these values:
        | expression                    | value      |
        | x := big 5; x.normalize_shift | 29         |
        | x                             | 2684354560 |
        | big 1.normalize_shift         | 31         |

    @checks
    Scenario Outline: <call> is refused
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                        |
        | big 1.shift_left (-1)       |
        | big 1.shift_right (-1)      |
        | big 0.normalize_shift.print |

  @big-integer-9 @library-UINTEGER_BIG
  Rule: Numbers are compared by value
    `compare` answers -1, 0 or 1. `>#` and `==#` take an INTEGER, which may be negative, and is then less than every big
    number. `==` is FALSE for an object of another kind. Equal numbers have the same `hash_code`.

    Scenario: Comparing
      Then these expressions have these values:
        | expression                               | value |
        | two_to 64 > big 0FFFFFFFFh               | TRUE  |
        | two_to 33 > two_to 32.addition_integer 1 | TRUE  |
        | big 3 > big 3                            | FALSE |
        | two_to 40 == two_to 40                   | TRUE  |
        | two_to 40.compare (two_to 41)            | -1    |
        | two_to 40 ># 7                           | TRUE  |
        | big 0 ># (-1)                            | TRUE  |

    @extension
    Scenario: The other comparisons, and hashing
      Then these expressions have these values:
        | expression                                | value |
        | big 3 < big 4                             | TRUE  |
        | big 4 <= big 4                            | TRUE  |
        | big 3 >= big 4                            | FALSE |
        | big 3 ==# 3                               | TRUE  |
        | two_to 40.hash_code = two_to 40.hash_code | TRUE  |
        | two_to 40 == two_to 41                    | FALSE |
        | big 7 == "7"                              | FALSE |

    @extension
    Scenario: Equal numbers, and numbers that differ only in their lowest word
      Then these expressions have these values:
        | expression                                | value |
        | big 3 < big 3                             | FALSE |
        | big 3 >= big 3                            | TRUE  |
        | big 3 ># 3                                | FALSE |
        | big 4 <= big 3                            | FALSE |
        | big 4.compare (big 3)                     | 1     |
        | two_to 40.addition_integer 1 > two_to 40  | TRUE  |
        | two_to 40.hash_code = two_to 41.hash_code | FALSE |

    Scenario: Zero against the INTEGER 0
      Then these expressions have these values:
        | expression  | value |
        | big 0 ==# 0 | TRUE  |
        | big 0 ># 0  | FALSE |

    @extension
    Scenario: A result is the same as that number made directly
      Given the slots:
        """lisaac
        - same left:UINTEGER_BIG as right:UINTEGER_32 :BOOLEAN <- left.hash_code = big right.hash_code;
        """
      Then these expressions have these values:
        | expression                                               | value |
        | same (big 2 + big 4) as 6                                | TRUE  |
        | same (two_to 64 - two_to 64) as 0                        | TRUE  |
        | same (big 2 * big 3) as 6                                | TRUE  |
        | same (two_to 65 / two_to 64) as 2                        | TRUE  |
        | same (big 5 / big 7) as 0                                | TRUE  |
        | same (two_to 64 % big 3) as 1                            | TRUE  |
        | same (two_to 3) as 8                                     | TRUE  |
        | same (two_to 64.and_binary (big 1)) as 0                 | TRUE  |
        | x := two_to 32; x.shift_right 1; same x as 80000000h     | TRUE  |
        | x := two_to 32; x.divide_one_word 2; same x as 80000000h | TRUE  |

  @big-integer-10 @library-UINTEGER_BIG
  Rule: A number converts to any machine integer that can hold it
    The number must not be above the `maximum` of the type [number-size-1]: nothing wraps.

    Scenario: The greatest value of each type
      Then these expressions have these values:
        | expression                                   | value                |
        | two_to 64.substract_integer 1.to_uinteger_64 | 18446744073709551615 |
        | two_to 63.substract_integer 1.to_integer_64  | 9223372036854775807  |
        | big 7FFFFFFFh.to_integer                     | 2147483647           |
        | big 65535.to_uinteger_16                     | 65535                |
        | big 32767.to_integer_16                      | 32767                |
        | big 255.to_uinteger_8                        | 255                  |
        | big 127.to_integer_8                         | 127                  |

    @checks
    Scenario Outline: <call> does not fit
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                           |
        | two_to 64.to_uinteger_64.print |
        | two_to 63.to_integer_64.print  |
        | two_to 32.to_uinteger_32.print |
        | two_to 31.to_integer.print     |
        | big 256.to_uinteger_8.print    |
        | big 128.to_integer_8.print     |
