Feature: Integer arithmetic
  INTEGER has 32 bits and a sign. The sized integers have the same slots, and every operation answers the type of its
  receiver.

  @number-arithmetic-1 @manual-4.2 @library-NUMERIC
  Rule: The four operations and the signs have their usual meaning
    `+`, `-` and `*` wrap if the result does not fit [number-size-4], and `/` and `%` truncate [number-arithmetic-2].
    `zero` and `one` are those numbers in the receiver's type.

    Scenario: Operators on integers
      Then these expressions have these values:
        | expression   | value |
        | 7 + 5        | 12    |
        | 7 - 12       | -5    |
        | 7 * (-5)     | -35   |
        | 17 / 5       | 3     |
        | 17 % 5       | 2     |
        | - (3 - 5)    | 2     |
        | + (3 - 5)    | -2    |
        | INTEGER.zero | 0     |
        | INTEGER.one  | 1     |

  @number-arithmetic-12 @manual-4.2 @library-NUMERIC
  Rule: An operator that ends in `#` converts its INTEGER operand to the receiver's type, and then does as the plain one

    Scenario: An operator that ends in # takes an INTEGER, whatever its receiver
      Given the statements:
        """lisaac
        + big:INTEGER_64;
        big := 5000000000;
        """
      Then these expressions have these values:
        | expression  | value       |
        | big +# 1    | 5000000001  |
        | big -# 1    | 4999999999  |
        | big *# 2    | 10000000000 |
        | big /# 1000 | 5000000     |
        | big %# 7    | 2           |

  @number-arithmetic-2 @library-INTEGER
  Rule: Division truncates toward zero, and the remainder has the sign of the dividend

    Scenario: Dividing with negative operands
      Then these expressions have these values:
        | expression | value |
        | (-7) / 3   | -2    |
        | (-7) % 3   | -1    |
        | 7 / (-3)   | -2    |
        | 7 % (-3)   | 1     |

  @number-arithmetic-3 @library-NUMERIC
  Rule: `abs` answers the distance from zero, and `sign` answers -1, 0 or 1

    Scenario: Magnitude
      Then these expressions have these values:
        | expression | value |
        | (-4).abs   | 4     |
        | 4.abs      | 4     |

    Scenario: Sign
      Then these expressions have these values:
        | expression | value |
        | (-4).sign  | -1    |
        | 0.sign     | 0     |
        | 9.sign     | 1     |

  @number-arithmetic-4 @manual-4.2 @library-INTEGER
  Rule: `**` and `pow` raise to a power that is not negative
    Any number to the power 0 is 1, even 0. `**` groups to the right.

    Scenario: Powers
      Then these expressions have these values:
        | expression  | value      |
        | 3 ** 4      | 81         |
        | (-2) ** 3   | -8         |
        | 0 ** 0      | 1          |
        | 2 ** 3 ** 2 | 512        |
        | 10.pow 9    | 1000000000 |

    @checks
    Scenario: A negative power is refused
      When I evaluate "2 ** (-1)"
      Then it fails with a require failure

  @number-arithmetic-5 @library-INTEGER @quirk
  Rule: `sqrt` answers the integer nearest to the square root
    So it rounds up as well as down: the root of 3 is 2. That of a negative number is 0.

    Scenario: Roots on both sides of a half
      Then these expressions have these values:
        | expression   | value |
        | 0.sqrt       | 0     |
        | 1.sqrt       | 1     |
        | 2.sqrt       | 1     |
        | 3.sqrt       | 2     |
        | 12.sqrt      | 3     |
        | 13.sqrt      | 4     |
        | 1000000.sqrt | 1000  |
        | (-9).sqrt    | 0     |

    Scenario: The root of the greatest INTEGER
      Then these expressions have these values:
        | expression      | value |
        | 2147483647.sqrt | 46341 |

  @number-arithmetic-6 @library-INTEGER
  Rule: `factorial` and `fibonacci` are 1 at rank 0, and refuse a negative rank
    The postfix `!` is `factorial`. The terms of `fibonacci` are 1, 1, 2, 3, 5 and so on.

    Scenario: The first terms, and the last that fit
      Then these expressions have these values:
        | expression   | value     |
        | 0.factorial  | 1         |
        | 5!           | 120       |
        | 12.factorial | 479001600 |
        | 0.fibonacci  | 1         |
        | 1.fibonacci  | 1         |
        | 10.fibonacci | 89        |

    @checks
    Scenario Outline: A negative rank: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call           |
        | (-1).factorial |
        | (-1).fibonacci |

  @number-arithmetic-7 @library-INTEGER
  Rule: `gcd` answers the greatest common divisor of two numbers that are not negative
    If one of the two is 0, it is the other.

    Scenario: Common divisors
      Then these expressions have these values:
        | expression | value |
        | 12.gcd 18  | 6     |
        | 17.gcd 5   | 1     |
        | 0.gcd 7    | 7     |
        | 7.gcd 0    | 7     |

    @checks
    Scenario: A negative operand
      When I evaluate "4.gcd (-2)"
      Then it fails with a require failure

  @number-arithmetic-8 @library-INTEGER
  Rule: `is_even` and `is_odd` tell the parity, below zero too

    Scenario: Parity
      Then these expressions have these values:
        | expression  | value |
        | 0.is_even   | TRUE  |
        | 7.is_even   | FALSE |
        | (-3).is_odd | TRUE  |
        | (-4).is_odd | FALSE |

  @number-arithmetic-9 @library-INTEGER
  Rule: `is_prime` holds for the numbers with exactly two positive divisors
    No number below 2 is prime.

    Scenario: The primes below 50
      When I evaluate "(-5).to 49 do { n:INTEGER; n.is_prime.if { n.print; ' '.print; }; };"
      Then it prints "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 "

    Scenario: A large prime and the square of one
      Then these expressions have these values:
        | expression          | value |
        | 2147483647.is_prime | TRUE  |
        | 2147117569.is_prime | FALSE |

  @number-arithmetic-10 @library-INTEGER
  Rule: `random` draws the same sequence in every run, and its variants keep to their bounds
    The generator has a state, an INTEGER that starts at 0. `random` makes it `(state * 110351524 + 12345) % 214748364`,
    where the product and the sum wrap, and answers those of its 32 bits that the `maximum` of the receiver's type has.

    `random_between low and high` answers `low` plus a draw modulo `high - low + 1`, and `low` must be below `high`.
    `n.random_upper` is that from 0 to `n`. The value of the receiver matters to no other slot.

    Scenario: The first draws
      Then these expressions have these values:
        | expression      | value     |
        | 0.random        | 12345     |
        | 0.random        | 140698201 |
        | 10.random_upper | 10        |

    Scenario: Later draws, after the generator's state has turned negative
      Given the statements:
        """lisaac
        3.times { 0.random; };
        """
      Then these expressions have these values:
        | expression | value      |
        | 0.random   | 2078942609 |
        | 0.random   | 23024929   |

    Scenario: Both bounds are drawn, and nothing beyond
      Given the statements:
        """lisaac
        + least, greatest, drawn:INTEGER;
        least := 100;
        200.times {
          drawn := 0.random_between 3 and 7;
          least := least.min drawn;
          greatest := greatest.max drawn;
        };
        """
      Then these expressions have these values:
        | expression | value |
        | least      | 3     |
        | greatest   | 7     |

    Scenario: UINTEGER takes the upper bound as an argument
      Given the statements:
        """lisaac
        + natural:UINTEGER;
        """
      Then these expressions have these values:
        | expression              | value |
        | natural.random_upper 99 | 45    |

    @checks
    Scenario Outline: An empty range: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                     |
        | 0.random_upper           |
        | 0.random_between 3 and 3 |
        | UINTEGER.random_upper 0  |

    Scenario: Bounds that are wider apart than any draw
      Given the statements:
        """lisaac
        + low, high:INTEGER_64;
        (low, high) := (5, 1 << 40);
        """
      Then these expressions have these values:
        | expression                                           | value |
        | low.random_between low and high.in_range low to high | TRUE  |

  @number-arithmetic-11 @library-NUMERIC
  Rule: A prototype that inherits NUMERIC and defines `-`, `*`, `/` and `>` gets the other operations
    `a + b` is `a - (- b)`, and `- a` is `zero - a`. `a < b` is `b > a`, and `<=` and `>=` are the opposites of `>` and
    `<`. It prints through its `append_in`.

    Scenario: Numbers modulo 7
      Given the prototype RESIDUE, a child of NUMERIC:
        """lisaac
        + value:INTEGER;
        - of n:INTEGER :SELF <- ( + r:SELF; r := clone; r.set ((n + 49) % 7); r );
        - set n:INTEGER <- ( value := n; );
        - zero:SELF <- of 0;
        - Self:SELF '-' Left 80 other:SELF :SELF <- of (value - other.value);
        - Self:SELF '>' Right 60 other:SELF :BOOLEAN <- value > other.value;
        - append_in buffer:STRING <- value.append_in buffer;
        """
      Then these expressions have these values:
        | expression                   | value |
        | RESIDUE.of 5 + RESIDUE.of 4  | 2     |
        | - RESIDUE.of 3               | 4     |
        | RESIDUE.of 2 < RESIDUE.of 3  | TRUE  |
        | RESIDUE.of 2 <= RESIDUE.of 1 | FALSE |
        | RESIDUE.of 3 >= RESIDUE.of 2 | TRUE  |

    Scenario: Two objects of one value are neither less nor greater
      Given the prototype LEVEL, a child of NUMERIC:
        """lisaac
        - Self:SELF '>' Right 60 other:SELF :BOOLEAN <- FALSE;
        """
      Then these expressions have these values:
        | expression                 | value |
        | LEVEL.clone < LEVEL.clone  | FALSE |
        | LEVEL.clone <= LEVEL.clone | TRUE  |
        | LEVEL.clone >= LEVEL.clone | TRUE  |
