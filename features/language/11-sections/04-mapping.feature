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

    @extension
    Scenario: A prototype with mapped slots may have other data slots too
      Given the prototype PORT:
        """lisaac
        Section Mapping
          + status:UINTEGER_8;
        Section Public
          + reads:INTEGER;
          - read:UINTEGER_8 <- ( reads := reads + 1; status := status + 2; status );
        """
      When I evaluate "+ port:PORT; port := PORT.clone; port.read; port.read.print; port.reads.print"
      Then it prints "42"

    @extension
    Scenario: A message to a mapped object is bound at run time
      Given the prototype PORT:
        """lisaac
        Section Mapping
          + status:UINTEGER_8;
        Section Public
          - show <- ( status := 1; status.print; );
        """
      And the prototype MUTE, a child of PORT:
        """lisaac
        - show <- '-'.print;
        """
      When I evaluate:
        """lisaac
        + port:PORT;
        1.to 2 do { turn:INTEGER;
          (turn = 1).if { port := PORT.clone; } else { port := MUTE; };
          port.show;
        };
        """
      Then it prints "1-"

  @mapping-2 @manual-3.3.4
  Rule: Mapped slots follow one another in their order, with no gaps
    Only a slot that holds a reference may have a gap before it, so that the object it refers to is seen to be in use.
    The slots of such an object count as read [initialise-1], since its bytes can be seen without a message.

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

    @extension
    Scenario: Children that are told apart at run time leave their mapped parent as it is
      Given the prototype LETTER:
        """lisaac
        Section Inherit
          + parent_record:Expanded RECORD;
        Section Public
          - kind <- "letter ".print;
        """
      And the prototype PARCEL:
        """lisaac
        Section Inherit
          + parent_letter:Expanded LETTER;
        Section Public
          - kind <- "parcel ".print;
        """
      When I evaluate:
        """lisaac
        + post:LETTER;
        1.to 2 do { n:INTEGER; (n = 1).if { post := LETTER; } else { post := PARCEL; }; post.fill; post.kind; };
        post.total.print; ' '.print; RECORD.object_size.print;
        """
      Then it prints "letter parcel 16843025 6"

    @extension
    Scenario: Mapped slots take their room although no message names any of them
      Given the prototype STAMP:
        """lisaac
        Section Mapping
          + day:UINTEGER_8 := 3;
          + month:UINTEGER_8 := 4;
        """
      When I evaluate:
        """lisaac
        + bytes:NATIVE_ARRAY(UINTEGER_8);
        bytes := CONVERT(STAMP, NATIVE_ARRAY(UINTEGER_8)).on (STAMP.clone);
        0.to 1 do { i:INTEGER; bytes.item i.print; };
        """
      Then it prints "34"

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

    Scenario: A mapped slot with an argument and no body
      Given the prototype PACKET:
        """lisaac
        Section Mapping
          + size n:INTEGER :INTEGER;
        Section Public
          - show <- 1.print;
        """
      When I evaluate "PACKET.show"
      Then it is rejected with the syntax error BAD_SECTION at "size"
      But it is accepted with "size:" in place of "size n:INTEGER :"

    @extension
    Scenario: A mapped slot with no type
      Given the prototype PACKET:
        """lisaac
        Section Mapping
          + size;
        Section Public
          - show <- 1.print;
        """
      When I evaluate "PACKET.show"
      Then it is rejected with the syntax error BAD_SECTION at "size"
      But it is accepted with "size:UINTEGER_8;" in place of "size;"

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

  @mapping-6 @reference
  Rule: In an object with mapped slots, an embedded parent that has no data takes no room
    So an array of such objects is their mapped bytes and nothing else, as a screen or a file expects.

    Background:
      Given the prototype SAMPLE:
        """lisaac
        - loudness:INTEGER <- 0;
        - is_silent:BOOLEAN <- loudness = 0;
        """
      And the prototype Expanded STEREO:
        """lisaac
        Section Insert
          + parent_sample:Expanded SAMPLE;
        Section Mapping
          + left:UINTEGER_8;
          + right:UINTEGER_8;
        Section Public
          - set (a, b:UINTEGER_8) <- ( left := a; right := b; );
          - loudness:INTEGER <- left.to_integer + right.to_integer;
          - renew <- ( parent_sample := SAMPLE; );
        """

    Scenario: The bytes of an array
      When I evaluate:
        """lisaac
        + sound:NATIVE_ARRAY(STEREO);
        + bytes:NATIVE_ARRAY(UINTEGER_8);
        sound := NATIVE_ARRAY(STEREO).create 2;
        sound.item 0.set (1, 2);
        sound.item 1.set (3, 4);
        bytes := CONVERT(NATIVE_ARRAY(STEREO), NATIVE_ARRAY(UINTEGER_8)).on sound;
        0.to 3 do { i:INTEGER; bytes.item i.print; };
        """
      Then it prints "1234"

    Scenario: The parent can still be used and assigned
      When I evaluate "STEREO.set (1, 2); STEREO.renew; STEREO.is_silent.if_false { STEREO.loudness.println; }"
      Then it prints "3"
