Feature: Strings and C
  The characters of a string lie side by side in its storage, from index 0.

  @string-storage-1 @library-ABSTRACT_STRING
  Rule: `to_external` answers the storage, with a null character after the text
    The null character is not counted. A change through the answer is a change to a STRING, but its count stays until
    `restore_after_external` [string-storage-2].

    Scenario: The end of a constant and of a STRING
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                                       | value |
        | "ab".to_external.item 2.code                     | 0     |
        | text.remove_last 1; text.to_external.item 2.code | 0     |
        | text.count                                       | 2     |
        | STRING.create 0.to_external.item 0.code          | 0     |

  @string-storage-2 @library-STRING
  Rule: `restore_after_external` ends the string at the first null character of its storage

    Scenario: After C has cut the text
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcdef";
        """
      Then these expressions have these values:
        | expression                                                         | value |
        | text.to_external.put '\\0' to 2; text.restore_after_external; text | ab    |

  @string-storage-3 @library-STRING
  Rule: `from_external` and `set_storage` share memory, and `from_external_copy` does not
    `from_external` and `from_external_copy` take the text up to the first null character. `set_storage` keeps the
    count. None must be given NULL. A string that outgrows the memory that it shares moves to a storage of its own.

    Scenario: Taking a text of C
      Given the statements:
        """lisaac
        + owner, shared, copied:STRING;
        owner := STRING.create_from_string "abc";
        shared := STRING.create 0;
        copied := STRING.create 0;
        shared.from_external (owner.to_external);
        copied.from_external_copy (owner.to_external);
        owner.put 'X' to 1;
        """
      Then these expressions have these values:
        | expression                                         | value |
        | shared                                             | Xbc   |
        | copied                                             | abc   |
        | owner.set_storage (copied.storage); owner          | abc   |
        | copied.from_external_copy (shared.storage); copied | Xbc   |

    @extension
    Scenario: Taking its own memory again reads the length anew, and keeps the capacity
      Given the statements:
        """lisaac
        + own:STRING;
        own := STRING.create 20;
        own.append "abcd";
        own.to_external.put '\0' to 2;
        """
      Then these expressions have these values:
        | expression                           | value |
        | own.from_external (own.storage); own | ab    |
        | own.capacity                         | 20    |

    @extension
    Scenario: Nothing is written past the null character of a shared text
      Given the statements:
        """lisaac
        + owner, shared:STRING;
        owner := "ab\0\XY".to_string;
        shared := STRING.create 0;
        shared.from_external (owner.storage);
        """
      Then these expressions have these values:
        | expression                                | value |
        | 3.times { shared.add_first '-'; }; shared | ---ab |
        | owner.substring 4 to 5                    | XY    |

  @string-storage-4 @extension
  Rule: `append_native` adds a number of characters from a native array

    Scenario: Adding part of a text of C
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "ab";
        """
      Then these expressions have these values:
        | expression                                            | value |
        | text.append_native ("cdef".to_external) count 2; text | abcd  |

  @string-storage-5 @library-STRING
  Rule: A STRING is an array of bytes
    It has the slots of an array's storage [array-storage-3], with items of one byte.

    Scenario: The bytes of a string
      Given the statements:
        """lisaac
        + text:STRING;
        + bytes:FAST_ARRAY(UINTEGER_8);
        text := STRING.create_from_string "AB";
        bytes := FAST_ARRAY(UINTEGER_8).create 2;
        bytes.put 67 to 1;
        """
      Then these expressions have these values:
        | expression                                   | value |
        | text.element_sizeof                          | 1     |
        | text.to_native_array_uinteger_8.item 1       | 66    |
        | text.item_byte 1 offset 0                    | 65    |
        | text.add_last_buffer bytes from 1 to 1; text | ABC   |

  @string-storage-6 @library-STRING_CONSTANT
  Rule: A constant can be made at run time, as a copy or on shared memory
    `create_copy` keeps the characters that its argument has now. `new_intern` takes so many characters of a native
    array, and sees later changes to them. `make_copy` and `set_storage` do the same to a fresh clone.

    Scenario: Making constants
      Given the statements:
        """lisaac
        + text:STRING;
        + copied, shared:STRING_CONSTANT;
        text := STRING.create_from_string "abc";
        copied := STRING_CONSTANT.create_copy text;
        shared := STRING_CONSTANT.new_intern (text.to_external) count 2;
        text.put 'X' to 1;
        """
      Then these expressions have these values:
        | expression                                                     | value |
        | copied                                                         | abc   |
        | shared                                                         | Xb    |
        | shared.storage = text.storage                                  | TRUE  |
        | copied := STRING_CONSTANT.clone; copied.make_copy text; copied | Xbc   |
        | copied.set_storage (text.storage) count 1; copied              | X     |

  @string-storage-7 @library-STRING_CONSTANT
  Rule: A constant before `?`, `-?` or `+?` is the message of the failure

    @checks
    Scenario Outline: A contract with a message: <operator>
      When I evaluate '"passed" <operator> {TRUE}; "too cold" <operator> {FALSE};'
      Then it fails with <kind> failure
      And the output should contain "too cold"

      Examples:
        | operator | kind         |
        | ?        | an assertion |
        | -?       | a require    |
        | +?       | an ensure    |
