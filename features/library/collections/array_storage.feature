Feature: The storage of an array
  An array keeps its items side by side in a NATIVE_ARRAY, which C code and files can reach as bytes. No scenario here
  depends on the order of the bytes in a word.

  Background:
    Given the statements:
      """lisaac
      + words:FAST_ARRAY(UINTEGER_16);
      + bytes:FAST_ARRAY(UINTEGER_8);
      words := FAST_ARRAY(UINTEGER_16).create_with_capacity 8;
      words.add_last 0101h;
      words.add_last 0202h;
      bytes := FAST_ARRAY(UINTEGER_8).create 4;
      bytes.set_all_with 3;
      """

  @array-storage-1 @library-ARRAYED_COLLECTION
  Rule: The storage is the array's own memory, with the first item at 0
    The item at `lower` is the storage's item 0, so a change through either is seen through the other. `to_native_array`
    and `to_external` must have an array that is not empty.

    Unspecified: whether a storage is still that of its array or string once items have been added or removed.

    Scenario: Writing through the storage
      Then these expressions have these values:
        | expression                                    | value |
        | words.to_native_array.put 7 to 1; words.last  | 7     |
        | words.storage.item 0                          | 257   |
        | words.to_external = words.storage.to_external | TRUE  |

    @checks
    Scenario Outline: <call> is refused, since an empty array may have no storage
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                           |
        | words.clear; words.to_native_array.first.print |
        | words.clear; words.to_external.is_null.print   |

  @array-storage-2 @library-ARRAYED_COLLECTION
  Rule: `set_count`, `fast_resize` and `set_upper` take places of the storage as they are
    They only move `upper`, and write no item. The new count must be from 0 to `capacity`. `fast_resize` is another name
    for `set_count`.

    Unspecified: what a place of the storage holds once its item has been removed.

    Scenario: Adopting items that were written into the storage
      Then these expressions have these values:
        | expression                                                | value |
        | words.storage.put 9 to 2; words.set_count 3; words.last   | 9     |
        | words.storage.put 8 to 3; words.fast_resize 4; words.last | 8     |
        | words.set_upper 0; words.last                             | 257   |

    @checks
    Scenario: A count above the capacity is refused
      When I evaluate:
        """lisaac
        words.fast_resize (words.capacity + 1);
        """
      Then it fails with a require failure

  @array-storage-3 @library-ARRAYED_COLLECTION
  Rule: The items can be read as bytes
    `element_sizeof` is the size of one item in bytes. `item_byte i offset n` takes an index of the array, and an offset
    that must be from 0 to `element_sizeof - 1`.

    Scenario: The size of an item, and the bytes of the storage
      Then these expressions have these values:
        | expression                              | value |
        | words.element_sizeof                    | 2     |
        | words.to_native_array_uinteger_8.item 2 | 2     |

    Scenario: One byte of one item
      Then these expressions have these values:
        | expression                 | value |
        | words.item_byte 1 offset 1 | 2     |

    @checks
    Scenario: A byte past the end of its item is refused
      When I evaluate:
        """lisaac
        words.item_byte 0 offset 2.print;
        """
      Then it fails with a require failure

  @array-storage-4 @library-ARRAYED_COLLECTION
  Rule: `add_last_buffer` appends the items that a range of bytes spells
    The range includes both ends, must be within the buffer, and may be empty. If its bytes do not make whole items,
    zeros complete the last one. The array grows as needed.

    Scenario: Appending two words
      Then these expressions have these values:
        | expression                                           | value |
        | words.add_last_buffer bytes from 0 to 3; words.count | 4     |
        | words.last                                           | 771   |

    Scenario: Appending more than the capacity holds
      Then these expressions have these values:
        | expression                                                              | value |
        | bytes.resize 100; words.add_last_buffer bytes from 0 to 99; words.count | 52    |

    @checks
    Scenario: A range past the end of the buffer is refused
      When I evaluate:
        """lisaac
        words.add_last_buffer bytes from 0 to 4;
        """
      Then it fails with a require failure

    @extension
    Scenario: Three bytes make two words
      Then these expressions have these values:
        | expression                                                                          | value |
        | words.storage.put 0FFFFh to 3; words.add_last_buffer bytes from 1 to 3; words.count | 4     |
        | words.item_byte 3 offset 0                                                          | 3     |
        | words.item_byte 3 offset 1                                                          | 0     |

  @array-storage-5 @library-ARRAYED_COLLECTION
  Rule: `get_buffer_from_byte` answers a view of part of the storage
    The view is a FAST_ARRAY of so many bytes, from an offset in bytes, and shares their memory with the array. The
    range must be within `capacity`.

    Scenario: Changing an item through the view
      Then these expressions have these values:
        | expression                                                      | value |
        | bytes := words.get_buffer_from_byte 2 size_bytes 2; bytes.count | 2     |
        | bytes.set_all_with 4; words.last                                | 1028  |

    @checks
    Scenario: A range past the end of the storage is refused
      When I evaluate:
        """lisaac
        words.get_buffer_from_byte 2 size_bytes 1000;
        """
      Then it fails with a require failure

    @extension
    Scenario: A view of no bytes
      Then these expressions have these values:
        | expression                                      | value |
        | words.get_buffer_from_byte 2 size_bytes 0.count | 0     |

  @array-storage-6 @library-FAST_ARRAY
  Rule: An array of bytes can be laid over existing memory, and starts empty
    Nothing is copied, so adding to the array overwrites that memory from its start. The size is in bytes, and must be
    positive. `make_with_map_object` takes the `object_size` bytes of an object, and the array's items must be of one
    byte. An array that outgrows that memory moves to a storage of its own, and writes nothing past it.

    Scenario: Laying an array over a native array
      Given the slots:
        """lisaac
        + view:FAST_ARRAY(UINTEGER_8);
        """
      And the statements:
        """lisaac
        view := FAST_ARRAY(UINTEGER_8).create_with_native_array_byte (bytes.storage) size 4;
        """
      Then these expressions have these values:
        | expression                   | value |
        | view.count                   | 0     |
        | view.add_last 9; bytes.first | 9     |

    Scenario: Laying an array over an object
      Given the prototype RECORD:
        """lisaac
        + field:INTEGER;
        """
      And the slots:
        """lisaac
        + record:RECORD;
        """
      And the statements:
        """lisaac
        record := RECORD.clone;
        bytes.make_with_map_object record;
        """
      Then these expressions have these values:
        | expression                                    | value |
        | bytes.count                                   | 0     |
        | bytes.storage.to_external = record.to_pointer | TRUE  |

    @checks
    Scenario Outline: <call> is refused
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                                     |
        | bytes.make_with_native_array_byte (bytes.storage) size 0 |
        | words.make_with_map_object bytes                         |

    @extension
    Scenario Outline: Filling the memory and outgrowing it, with <change>
      Given the slots:
        """lisaac
        + view:FAST_ARRAY(UINTEGER_8);
        """
      And the statements:
        """lisaac
        view := FAST_ARRAY(UINTEGER_8).create_with_native_array_byte (bytes.storage) size 3;
        """
      Then these expressions have these values:
        | expression                                           | value     |
        | 3.times { <change>; }; bytes.item 2                  | <written> |
        | view.remove_first; 2.times { <change>; }; bytes.last | 3         |

      Examples:
        | change                                                             | written |
        | view.add_last 9                                                    | 9       |
        | view.add_first 9                                                   | 9       |
        | view.resize (view.count + 1)                                       | 0       |
        | view.add_last_buffer (FAST_ARRAY(UINTEGER_8).create 1) from 0 to 0 | 0       |
