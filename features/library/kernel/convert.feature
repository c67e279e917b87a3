Feature: CONVERT
  `CONVERT(S, D).on` gives a value of type S the type D as a cast does in C. Nothing checks that this makes sense.

  @convert-1 @library-CONVERT
  Rule: Between simple types, the value is cast
    A narrower integer keeps the low bits, and a real loses its fraction on becoming an integer.

    Scenario: A character and its code
      Then these expressions have these values:
        | expression                         | value |
        | CONVERT(CHARACTER, INTEGER).on 'A' | 65    |
        | CONVERT(INTEGER, CHARACTER).on 66  | B     |

    Scenario: A narrower type keeps the low bits
      Given the statements:
        """lisaac
        + number:INTEGER;
        number := 258;
        """
      Then these expressions have these values:
        | expression                             | value |
        | CONVERT(INTEGER, UINTEGER_8).on number | 2     |

    Scenario: A real loses its fraction
      Given the statements:
        """lisaac
        + real:REAL_64;
        real := 2.75;
        """
      Then these expressions have these values:
        | expression                        | value |
        | CONVERT(REAL_64, INTEGER).on real | 2     |

    @extension
    Scenario: Any number but zero is TRUE
      Then these expressions have these values:
        | expression | value |
        | CONVERT(INTEGER, BOOLEAN).on 2 = TRUE | TRUE |
        | CONVERT(REAL_64, BOOLEAN).on 0.5 | TRUE |
        | CONVERT(REAL_64, BOOLEAN).on 0.0 | FALSE |

    Scenario: A real that only an unsigned integer can hold
      When I evaluate "+ real:REAL_64; real := 1.0E19; CONVERT(REAL_64, UINTEGER_64).on real.print"
      Then it prints "10000000000000000000"

  @convert-2 @library-CONVERT
  Rule: Between references and pointers, the address is kept

    Scenario: An object to a pointer and back
      Given the prototype COIN:
        """lisaac
        + worth:INTEGER := 5;
        """
      And the statements:
        """lisaac
        + coin:COIN;
        + address:POINTER;
        coin := COIN.clone;
        address := CONVERT(COIN, POINTER).on coin;
        """
      Then these expressions have these values:
        | expression                               | value |
        | CONVERT(POINTER, COIN).on address = coin | TRUE  |
        | CONVERT(POINTER, COIN).on address.worth  | 5     |

    Scenario: One memory as two arrays of different types
      Given the slots:
        """lisaac
        - write signed:NATIVE_ARRAY(INTEGER) then unsigned:NATIVE_ARRAY(UINTEGER_32) :INTEGER <-
        (
          signed.put 5 to 0;
          unsigned.put 6 to 0;
          signed.item 0
        );
        """
      When I evaluate:
        """lisaac
        + signed:NATIVE_ARRAY(INTEGER);
        + unsigned:NATIVE_ARRAY(UINTEGER_32);
        signed := NATIVE_ARRAY(INTEGER).create 2;
        unsigned := CONVERT(NATIVE_ARRAY(INTEGER), NATIVE_ARRAY(UINTEGER_32)).on signed;
        // The offset is 0, which no compiler can know.
        write signed then (unsigned + COMMAND_LINE.upper).println;
        """
      Then it prints "6"
