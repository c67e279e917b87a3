Feature: Pointers
  A POINTER is an address, as C externals take and answer it. It computes as a number of bytes.

  @pointer-1 @library-POINTER
  Rule: A pointer starts as the null address

    Scenario: Null and not null
      Given the statements:
        """lisaac
        + nowhere:POINTER;
        """
      Then these expressions have these values:
        | expression            | value |
        | nowhere.is_null       | TRUE  |
        | nowhere.is_not_null   | FALSE |
        | 16.to_pointer.is_null | FALSE |

  @pointer-2 @library-POINTER @quirk
  Rule: `print` writes an address in decimal, while `to_string` and `println` use hexadecimal

    Scenario: Writing an address
      Then these expressions have these values:
        | expression                   | value |
        | 255.to_pointer               | 255   |
        | 255.to_pointer.to_string     | FF    |
        | 255.to_pointer.print_hex; "" | FF    |
        | 255.to_pointer.println; ""   | FF\n  |

  @pointer-3 @library-POINTER
  Rule: Addresses are compared and computed with as numbers
    A POINTER is an integer without a sign, so `+ 4` is four bytes on, whatever lies there.

    Scenario: Arithmetic on addresses
      Given the statements:
        """lisaac
        + address:POINTER;
        address := 100.to_pointer;
        """
      Then these expressions have these values:
        | expression               | value |
        | (address + 4).to_integer | 104   |
        | (address - 4).to_integer | 96    |
        | address > 99.to_pointer  | TRUE  |

    Scenario: Scaling and masking addresses
      Given the statements:
        """lisaac
        + address:POINTER;
        address := 100.to_pointer;
        """
      Then these expressions have these values:
        | expression                                       | value |
        | (address * 2).to_integer                         | 200   |
        | (address / 8).to_integer                         | 12    |
        | (address & 15).to_integer                        | 4     |
        | (address \| 3).to_integer                        | 103   |
        | (address >> 2).to_integer                        | 25    |
        | address.hash_code = address.to_pointer.hash_code | TRUE  |

  @pointer-4 @extension
  Rule: The `maximum` of POINTER is the highest address

    Scenario: The range of addresses
      Then these expressions have these values:
        | expression                             | value |
        | POINTER.maximum = UINTEGER_CPU.maximum | TRUE  |

  @pointer-5 @library-POINTER
  Rule: An address casts to every integer type
    A narrower type keeps the low bits.

    Scenario: Casting the address 1FFh
      Given the statements:
        """lisaac
        + address:POINTER;
        address := 1FFh.to_pointer;
        """
      Then these expressions have these values:
        | expression                  | value |
        | address.to_raw_integer      | 511   |
        | address.to_raw_integer_8    | -1    |
        | address.to_raw_integer_16   | 511   |
        | address.to_raw_integer_32   | 511   |
        | address.to_raw_integer_64   | 511   |
        | address.to_raw_uinteger     | 511   |
        | address.to_raw_uinteger_8   | 255   |
        | address.to_raw_uinteger_16  | 511   |
        | address.to_raw_uinteger_32  | 511   |
        | address.to_raw_uinteger_64  | 511   |
        | address.to_raw_uinteger_cpu | 511   |

  @pointer-6 @library-POINTER
  Rule: `to_native_array` gives the bytes at an address

    Scenario: Reading a string through its address
      Then these expressions have these values:
        | expression                                          | value |
        | "AB".to_external.to_external.to_native_array.item 1 | 66    |

    @extension
    Scenario: An address inside an array
      Given the statements:
        """lisaac
        + numbers:NATIVE_ARRAY(INTEGER);
        numbers := NATIVE_ARRAY(INTEGER).create 3;
        """
      Then these expressions have these values:
        | expression                                                 | value |
        | ((numbers + 2).to_pointer - numbers.to_pointer).to_integer | 8     |
        | ("ABC".to_external.to_pointer + 2).to_native_array.first   | 67    |
