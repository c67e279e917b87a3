Feature: Binary files
  BINARY_FILE_READ and BINARY_FILE_WRITE are file streams with slots for bytes and for integers of 16 and 32 bits.

  @binary-file-1 @extension
  Rule: Big-endian order starts with the highest byte, and little-endian order with the lowest

    Scenario: Reading integers
      Given a file "data":
        """
        ABABABCDABCDA
        """
      And the statements:
        """lisaac
        + data:BINARY_FILE_READ;
        data := BINARY_FILE_READ.create;
        data.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                                              | value    |
        | data.read_integer_16_big_endian; data.last_integer_16.to_hexadecimal    | 4142     |
        | data.read_integer_16_little_endian; data.last_integer_16.to_hexadecimal | 4241     |
        | data.read_integer_32_big_endian; data.last_integer_32.to_hexadecimal    | 41424344 |
        | data.read_integer_32_little_endian; data.last_integer_32.to_hexadecimal | 44434241 |
        | data.read_byte; data.last_byte                                          | 65       |

    Scenario: Writing integers
      When I evaluate:
        """lisaac
        + data:BINARY_FILE_WRITE;
        data := BINARY_FILE_WRITE.create;
        data.connect_to "data";
        data.put_integer_16_big_endian 4142h; data.put_integer_16_little_endian 4142h; data.put_byte 20h;
        data.put_integer_32_big_endian 41424344h; data.put_integer_32_little_endian 41424344h;
        data.disconnect;
        IO.append_file "data";
        """
      Then it prints "ABBA ABCDDCBA"

  @binary-file-2 @extension
  Rule: Native order is the one in which the machine keeps an integer in memory

    Scenario: Comparing with the bytes of an array
      Given the statements:
        """lisaac
        + file:FILE;
        + numbers:FAST_ARRAY(INTEGER_32);
        BINARY_FILE_WRITE.connect_to "data";
        BINARY_FILE_WRITE.put_integer_32_native_endian 01020304h;
        BINARY_FILE_WRITE.put_integer_16_native_endian 0506h;
        BINARY_FILE_WRITE.disconnect;
        file ?= FILE_SYSTEM.get_entry "data";
        numbers := FAST_ARRAY(INTEGER_32).create 0;
        BINARY_FILE_READ.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                                                       | value    |
        | file.open; file.read numbers size 1; numbers.first.to_hexadecimal                | 1020304  |
        | BINARY_FILE_READ.read_integer_32_native_endian; BINARY_FILE_READ.last_integer_32 | 16909060 |
        | BINARY_FILE_READ.read_integer_16_native_endian; BINARY_FILE_READ.last_integer_16 | 1286     |

  @binary-file-3 @extension
  Rule: A byte is read without a sign, and an integer with one
    The writing slots take a value with or without a sign, so -1 and 255 are the same byte.

    Scenario: Reading bytes whose highest bit is set
      Given the statements:
        """lisaac
        + data:BINARY_FILE_READ;
        BINARY_FILE_WRITE.connect_to "data";
        BINARY_FILE_WRITE.put_byte (-1);
        BINARY_FILE_WRITE.put_integer_16_big_endian 65534;
        BINARY_FILE_WRITE.put_integer_32_little_endian (-3);
        BINARY_FILE_WRITE.disconnect;
        data := BINARY_FILE_READ.create;
        data.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                               | value |
        | data.read_byte; data.last_byte                           | 255   |
        | data.read_integer_16_big_endian; data.last_integer_16    | -2    |
        | data.read_integer_32_little_endian; data.last_integer_32 | -3    |
        | data.end_of_input                                        | FALSE |

  @binary-file-4 @extension
  Rule: A read that the end cuts short sets `end_of_input`, and keeps the last integer

    Scenario: Three bytes are not enough for 32 bits
      Given a file "data":
        """
        ab
        """
      And the statements:
        """lisaac
        + data:BINARY_FILE_READ;
        data := BINARY_FILE_READ.create;
        data.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                         | value |
        | data.read_integer_32_big_endian; data.end_of_input | TRUE  |
        | data.last_integer_32                               | 0     |

  @binary-file-5 @extension
  Rule: `offset` counts the bytes before the next one, and `seek` sets it, whatever the size of the buffer
    The offset of a reader may be past the end, where a read finds nothing. A writer overwrites what is at its offset.
    `with_buffer_size` answers its receiver, or a new stream if it is sent to the prototype.

    Scenario: Moving about with a buffer of three bytes
      Given a file "data":
        """
        0123456789
        """
      And the statements:
        """lisaac
        + data:BINARY_FILE_READ;
        data := BINARY_FILE_READ.with_buffer_size 3;
        data.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                              | value      |
        | data.offset                                             | 0          |
        | data.read_integer_32_big_endian; data.offset            | 4          |
        | data.unread_character; data.offset                      | 3          |
        | data.read_character                                     | 3          |
        | data.seek 8; data.read_character                        | 8          |
        | data.seek 5000000000; data.read_byte; data.end_of_input | TRUE       |
        | data.offset                                             | 5000000000 |
        | data.seek 1; data.read_line; data.last_string           | 123456789  |
        | data.seek 1; data.read_available 8; data.last_string    | 12345678   |

    Scenario: Going back to patch what was written
      Given the statements:
        """lisaac
        + data:BINARY_FILE_WRITE;
        data := BINARY_FILE_WRITE.create;
        data.connect_to "data";
        """
      Then these expressions have these values:
        | expression                                                                 | value |
        | data.put_string "abcd"; data.offset                                        | 4     |
        | data.seek 1; data.put_byte 58h; data.disconnect; IO.append_file "data"; "" | aXcd  |

    Scenario: A stream of its own keeps its identity when its buffer is sized
      Given the statements:
        """lisaac
        + own:BINARY_FILE_READ;
        own := BINARY_FILE_READ.create;
        """
      Then these expressions have these values:
        | expression                   | value |
        | own.with_buffer_size 3 = own | TRUE  |

  @binary-file-6 @extension
  Rule: Offsets are not negative, buffers are not empty, and a value fits its bytes
    A byte must be from -128 to 255, and an integer of 16 bits from -32768 to 65535. `offset` and `seek` must have a
    stream that is connected, and `with_buffer_size` one that is not.

    @checks
    Scenario Outline: A request that makes no sense: <call>
      Given the statements:
        """lisaac
        BINARY_FILE_WRITE.connect_to "data";
        BINARY_FILE_READ.connect_to "data";
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                              |
        | BINARY_FILE_READ.seek (-1)                        |
        | BINARY_FILE_READ.create.seek 0                    |
        | BINARY_FILE_READ.create.offset                    |
        | BINARY_FILE_READ.with_buffer_size 8               |
        | BINARY_FILE_READ.create.with_buffer_size 0        |
        | BINARY_FILE_WRITE.seek (-1)                       |
        | BINARY_FILE_WRITE.create.seek 0                   |
        | BINARY_FILE_WRITE.create.offset                   |
        | BINARY_FILE_WRITE.put_byte 256                    |
        | BINARY_FILE_WRITE.put_integer_16_big_endian 65536 |
