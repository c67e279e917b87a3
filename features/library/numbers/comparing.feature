Feature: Comparing numbers, choosing and counting
  Tests on a value and counted loops are slots of numbers that take blocks.

  @number-order-1 @manual-4.2 @library-NUMERIC
  Rule: Numbers are ordered by value
    The argument is converted to the receiver's type first, also by `==` and by the comparisons that end in `#`, which
    take an INTEGER. `min` and `max` answer the lesser and the greater.

    Unspecified: which of two numbers that tie, such as the real zeros with and without a sign, `min` and `max` answer.

    Scenario: Comparing two integers
      Then these expressions have these values:
        | expression | value |
        | 2 < 3      | TRUE  |
        | 3 < 3      | FALSE |
        | 3 <= 3     | TRUE  |
        | (-1) > 0   | FALSE |
        | 3 >= 4     | FALSE |
        | 3 == 3     | TRUE  |
        | 3.min (-8) | -8    |
        | 3.max (-8) | 3     |

    Scenario: Comparing with an INTEGER
      Given the statements:
        """lisaac
        + big:INTEGER_64;
        big := 4294967301;
        """
      Then these expressions have these values:
        | expression | value |
        | big ==# 5  | FALSE |
        | big ># 5   | TRUE  |
        | big <# 5   | FALSE |
        | big >=# 5  | TRUE  |
        | big <=# 5  | FALSE |

    Scenario: A number without a sign is never below zero
      Given the statements:
        """lisaac
        + high:UINTEGER_32;
        high := 4000000000;
        """
      Then these expressions have these values:
        | expression | value      |
        | high > 1   | TRUE       |
        | high.abs   | 4000000000 |

    Scenario: Comparing a number with an equal INTEGER
      Given the slots:
        """lisaac
        - five:REAL_64 := 5;
        """
      Then these expressions have these values:
        | expression | value |
        | five ># 5  | FALSE |
        | five <# 5  | FALSE |
        | five >=# 5 | TRUE  |
        | five <=# 5 | TRUE  |

  @number-order-2 @library-NUMERIC
  Rule: `in_range` includes both bounds
    Nothing is in a range whose first bound is above its second.

    Scenario: On and beyond the bounds
      Then these expressions have these values:
        | expression        | value |
        | 1.in_range 1 to 3 | TRUE  |
        | 3.in_range 1 to 3 | TRUE  |
        | 0.in_range 1 to 3 | FALSE |
        | 4.in_range 1 to 3 | FALSE |
        | 2.in_range 3 to 1 | FALSE |

  @number-order-3 @library-INTEGER
  Rule: `hash_code` is never negative, and equal for equal numbers
    Unspecified: the value of any `hash_code`, of a number, a character or a string.

    Scenario: Hashing a negative number
      Then these expressions have these values:
        | expression                         | value |
        | (-5).hash_code >= 0                | TRUE  |
        | (-5).hash_code = (2 - 7).hash_code | TRUE  |

    Scenario: Hashing a number past the greatest INTEGER
      Given the statements:
        """lisaac
        + high:UINTEGER_32;
        high := 4000000000;
        """
      Then these expressions have these values:
        | expression          | value |
        | high.hash_code >= 0 | TRUE  |

  @number-order-4 @library-NUMERIC @quirk
  Rule: Every `when` of a chain that matches runs its block, and `else` never does
    `when` answers its receiver, for the next test. It matches one value, either of two, or a range, which includes its
    bounds and must not run backward.

    Scenario: A value, two values and a range
      When I evaluate:
        """lisaac
        1.to 4 do { n:INTEGER;
          n.when 1 then { "a".print; }.when 1 or 2 then { "b".print; }.when 2 to 3 then { "c".print; };
          ";".print;
        };
        """
      Then it prints "ab;bc;c;;"

    Scenario: else after a chain that matched nothing
      When I evaluate '5.when 1 then { "one".print; }.else { "other".print; }; "end".print;'
      Then it prints "end"

    @checks
    Scenario: A range that runs backward
      When I evaluate "2.when 3 to 1 then { }"
      Then it fails with a require failure

  @number-order-5 @manual-4.2 @library-NUMERIC
  Rule: `to … do` and `downto … do` include both ends, and do nothing if the limit is already passed
    The step is 1, and the block is given each value in the receiver's type. The limit may be the greatest or the least
    value of that type. `n.times` runs its block `n` times, and not at all if `n` is not positive.

    Scenario: Counting by one
      Then these expressions have these values:
        | expression                                | value |
        | 1.to 3 do { i:INTEGER; i.print; }; ""     | 123   |
        | 3.downto 1 do { i:INTEGER; i.print; }; "" | 321   |
        | 2.to 2 do { i:INTEGER; i.print; }; ""     | 2     |
        | 3.to 2 do { i:INTEGER; i.print; }; ""     |       |
        | 2.downto 3 do { i:INTEGER; i.print; }; "" |       |
        | 3.times { "x".print; }; ""                | xxx   |
        | (-1).times { "x".print; }; ""             |       |
        | 2.downto 2 do { i:INTEGER; i.print; }; "" | 2     |

    Scenario: Counting down to zero without a sign
      When I evaluate "2.to_uinteger_8.downto 0 do { i:UINTEGER_8; i.print; };"
      Then it prints "210"

    Scenario: Counting to the end of the type
      Given the statements:
        """lisaac
        + high:UINTEGER_8;
        high := 253;
        """
      Then these expressions have these values:
        | expression                                                           | value     |
        | high.to 255 do { i:UINTEGER_8; (i = 0).if { crash; }; i.print; }; "" | 253254255 |
        | high.to 255 by 2 do { i:UINTEGER_8; i.print; }; ""                   | 253255    |
        | high.downto 0 by 200 do { i:UINTEGER_8; i.print; }; ""               | 25353     |

    Scenario: Counting reals
      Given the statements:
        """lisaac
        + x:REAL_64;
        x := 0.5;
        """
      Then these expressions have these values:
        | expression                                                    | value             |
        | x.to 2 do { each:REAL_64; each.print; ' '.print; }; ""        | "0.5000 1.5000 "  |
        | x.downto (-1) do { each:REAL_64; each.print; ' '.print; }; "" | "0.5000 -0.5000 " |

  @number-order-6 @manual-4.2 @library-NUMERIC
  Rule: `by` sets a positive step, and the limit need not be met
    `downto` subtracts the step, so it is positive there too. The loop ends before the first value that is past the
    limit, or that the type cannot hold. The step must be positive unless the start is past the limit already.

    Scenario: Counting in steps
      Then these expressions have these values:
        | expression                                     | value |
        | 1.to 8 by 3 do { i:INTEGER; i.print; }; ""     | 147   |
        | 9.downto 1 by 4 do { i:INTEGER; i.print; }; "" | 951   |

    @checks
    Scenario Outline: A step of zero: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                               |
        | 1.to 2 by 0 do { i:INTEGER; die_with_code 0; }     |
        | 2.downto 1 by 0 do { i:INTEGER; die_with_code 0; } |

    Scenario: Steps of 64-bit integers and of reals
      Given the statements:
        """lisaac
        + wide:INTEGER_64;
        + real:REAL_64;
        (wide, real) := (5, 5);
        """
      Then these expressions have these values:
        | expression                                                | value |
        | wide.to 9 by 2 do { i:INTEGER_64; i.print; }; ""          | 579   |
        | wide.downto 1 by 2 do { i:INTEGER_64; i.print; }; ""      | 531   |
        | real.to 4 by 1 do { r:REAL_64; "ran".print; }; "none"     | none  |
        | real.downto 6 by 1 do { r:REAL_64; "ran".print; }; "none" | none  |

    @extension
    Scenario: A step past the end of a 64-bit type ends the loop
      Given the statements:
        """lisaac
        + top, bottom:UINTEGER_64;
        + turns:INTEGER;
        (top, bottom) := (UINTEGER_64.maximum, 3);
        """
      Then these expressions have these values:
        | expression                                                             | value |
        | (top - 3).to top by 2 do { i:UINTEGER_64; turns := turns + 1; }; turns | 2     |
        | bottom.downto 0 by 2 do { i:UINTEGER_64; i.print; }; ""                | 31    |

    @extension
    Scenario: A limit that is the start, or is met exactly, is included for reals too
      Given the slots:
        """lisaac
        - two:REAL_64 := 2;
        """
      Then these expressions have these values:
        | expression                                                  | value |
        | two.to 2 by 1 do { r:REAL_64; r.to_integer.print; }; ""     | 2     |
        | two.downto 2 by 1 do { r:REAL_64; r.to_integer.print; }; "" | 2     |
        | two.to 4 by 1 do { r:REAL_64; r.to_integer.print; }; ""     | 234   |
        | two.downto 0 by 1 do { r:REAL_64; r.to_integer.print; }; "" | 210   |

    @extension @checks
    Scenario Outline: One turn also needs a step: <call>
      Given the statements:
        """lisaac
        + wide:INTEGER_64;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                    |
        | wide.to 0 by 0 do { i:INTEGER_64; }     |
        | wide.downto 0 by 0 do { i:INTEGER_64; } |

    @extension
    Scenario: A step that is too small to change a real ends the loop
      Given the statements:
        """lisaac
        + high:REAL_32;
        high := 16777216;
        """
      Then these expressions have these values:
        | expression                                                     | value |
        | high.to (high * 2) by 0.25 do { r:REAL_32; "once".print; }; "" | once  |
        | high.downto 0 by 0.25 do { r:REAL_32; "once".print; }; ""      | once  |

    @extension
    Scenario: A 64-bit counter without a sign crosses the middle of its range
      Given the statements:
        """lisaac
        + half:UINTEGER_64;
        + turns:INTEGER;
        half := UINTEGER_64.maximum / 2;
        """
      Then these expressions have these values:
        | expression                                                                   | value |
        | half.to (half + 2) by 2 do { i:UINTEGER_64; turns := turns + 1; }; turns     | 2     |
        | (half + 2).downto half by 2 do { i:UINTEGER_64; turns := turns + 1; }; turns | 4     |

  @number-order-7 @library-NUMERIC
  Rule: `to … until … do` counts up by 1, and also ends as soon as its test holds before a turn

    Scenario: Stopping early, or at the limit
      Given the statements:
        """lisaac
        + total:INTEGER;
        """
      Then these expressions have these values:
        | expression                                                            | value |
        | 1.to 9 until {total > 5} do { i:INTEGER; total := total + i; }; total | 6     |
        | 1.to 9 until {TRUE} do { i:INTEGER; total := 0; }; total              | 6     |
        | 1.to 2 until {FALSE} do { i:INTEGER; total := total + i; }; total     | 9     |
        | 5.to 5 until {FALSE} do { i:INTEGER; total := i; }; total             | 5     |

    Scenario: A real stops at the last step that is within the limit
      When I evaluate:
        """lisaac
        + start:REAL_32;
        start.to 1.5 until {FALSE} do { x:REAL_32; x.floor.print; };
        """
      Then it prints "01"

    @extension
    Scenario: The limit is the greatest value of the type
      When I evaluate:
        """lisaac
        254.to_uinteger_8.to 255 until {FALSE} do { i:UINTEGER_8; (i = 0).if { crash; }; i.print; };
        """
      Then it prints "254255"

  @number-order-8 @library-INTEGER
  Rule: An integer before `?` is the debug level from which the assertion is checked

    @checks
    Scenario: A level above that of the build
      When I evaluate '99 ? {FALSE}; "passed".print; 1 ? {FALSE};'
      Then it fails with an assertion failure
      And it prints "passed"
