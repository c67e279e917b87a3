Feature: Mapped data
  `Section Mapping` lays data slots out in memory exactly as they are written, to match a device or a file format.
  `object_size` answers the size of an object in bytes, and `CONVERT(A, B).on` looks at a value of one type as if it
  were of another.

  @mapping-1 @manual-3.3.4
  Rule: Mapped slots are read and assigned like any others

    Scenario: A mapped slot in a clone
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          + low:UINTEGER_8;
          + high:UINTEGER_16;
        Section Public
          - fill <- ( low := 1; high := 500; );
          - sum:INTEGER <- low.to_integer + high.to_integer;
        """
      When I evaluate:
        """lisaac
        + record:RECORD;
        record := RECORD.clone;
        record.fill;
        record.sum.println;
        RECORD.sum.println;
        """
      Then it prints:
        """
        501
        0
        """

  @mapping-2 @manual-3.3.4
  Rule: Mapped slots follow one another in their order, with no gaps
    Only a slot that holds a reference may have a gap before it, so that the object it refers to is seen to be in use.

    Background:
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          + first:UINTEGER_8;
          + middle:UINTEGER_32;
          + last:UINTEGER_8;
        Section Public
          - fill <- ( first := 7; middle := 01010101h; last := 9; );
          - total:INTEGER <- first.to_integer + middle.to_integer + last.to_integer;
        """

    Scenario: The size is the sum of the slots' sizes
      Then these expressions have these values:
        | expression                | value    |
        | RECORD.fill; RECORD.total | 16843025 |
        | RECORD.object_size        | 6        |

    Scenario: The bytes of a mapped object
      When I evaluate:
        """lisaac
        + bytes:NATIVE_ARRAY(UINTEGER_8);
        RECORD.fill;
        bytes := CONVERT(RECORD, NATIVE_ARRAY(UINTEGER_8)).on RECORD;
        0.to 5 do { i:INTEGER; bytes.item i.print; };
        """
      Then it prints "711119"

  @mapping-3 @manual-3.3.4
  Rule: A Mapping section holds no shared slots

    Scenario: A shared slot in a mapping
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          - flags:UINTEGER_8;
        Section Public
          - show <- flags.println;
        """
      When I evaluate "RECORD.show"
      Then it is rejected with the syntax error BAD_SECTION at "- flags"
      But it is accepted with "+ flags:" in place of "- flags:"

  @mapping-4 @manual-3.3.4 @manual-3.3.7
  Rule: Mapped slots are private

    Scenario: Another prototype reads a mapped slot
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          + flags:UINTEGER_8;
        """
      When I evaluate "RECORD.flags.println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "RECORD.flags"
      And it prints "0"

  @mapping-5 @reference
  Rule: A method in a Mapping section takes no room, and draws a warning

    Scenario: A method between two mapped slots
      Given the prototype RECORD:
        """lisaac
        Section Mapping
          + low:UINTEGER_8;
          - sum:UINTEGER_8 <- low + high;
          + high:UINTEGER_8;
        Section Public
          - show <- ( (low, high) := (1, 2); sum.print; object_size.print; );
        """
      When I evaluate "RECORD.show"
      Then it is accepted with the warning METHOD_IN_MAPPING at "- sum"
      And it prints "32"
