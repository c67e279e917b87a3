Feature: A program's own streams
  A program makes a stream by inheriting from one and defining how single characters pass. Strings, lines and numbers
  are built on those slots.

  @own-stream-1 @library-OUTPUT_STREAM
  Rule: Strings and numbers are written through the `put_character` of a child

    Scenario: A stream that writes to a string
      Given the prototype NOTEBOOK, a child of OUTPUT_STREAM:
        """lisaac
        - text:STRING := STRING.create 8;
        - is_connected:BOOLEAN <- TRUE;
        - put_character c:CHARACTER <- text.add_last c;
        """
      When I evaluate 'NOTEBOOK.put_string "page "; NOTEBOOK.put_integer 12; NOTEBOOK.text.print'
      Then it prints "page 12"

    Scenario: A child of the standard output
      Given the prototype LOUD, a child of STD_OUTPUT:
        """lisaac
        - put_character c:CHARACTER <- parent_std_output.put_character (c.to_upper);
        """
      When I evaluate 'LOUD.put_string "hey"'
      Then it prints "HEY"

    @extension
    Scenario: A child of a text file
      Given the prototype LOUD_FILE:
        """lisaac
        Section Inherit
          + parent_file:Expanded TEXT_FILE_WRITE;
        Section Public
          - put_character c:CHARACTER <- parent_file.put_character (c.to_upper);
        """
      When I evaluate:
        """lisaac
        + file:LOUD_FILE;
        file := LOUD_FILE.create;
        file.connect_to "shout.txt";
        file.put_string "hey";
        file.disconnect;
        """
      Then the file "shout.txt" should contain "HEY"

    @extension
    Scenario: A stream that holds nothing back need not define a flush
      Given the prototype SILENCE, a child of OUTPUT_STREAM:
        """lisaac
        - is_connected:BOOLEAN <- TRUE;
        """
      When I evaluate 'SILENCE.flush; "flushed".print'
      Then it prints "flushed"

    @extension
    Scenario Outline: A child of <parent>
      Given the prototype LOUD, a child of <parent>:
        """lisaac
        - is_connected:BOOLEAN <- TRUE;
        - put_character c:CHARACTER <- c.to_upper.print;
        """
      When I evaluate:
        """lisaac
        LOUD.put_string "hey";
        """
      Then it prints "HEY"

      Examples:
        | parent            |
        | IO                |
        | STD_ERROR         |
        | BINARY_FILE_WRITE |

  @own-stream-2 @extension
  Rule: A child of BUFFERED_INPUT_STREAM only has to fetch blocks of characters
    `fetch_in` stores up to `size` characters from index 0 of its target, and answers how many. The answer 0 is the end
    of the input.

    Background:
      Given the prototype COUNTDOWN:
        """lisaac
        Section Inherit
          + parent_stream:Expanded BUFFERED_INPUT_STREAM;
        Section Public
          + left:INTEGER := 3;
          - is_connected:BOOLEAN <- TRUE;
          - fetch_in target:NATIVE_ARRAY(CHARACTER) at_most size:INTEGER :INTEGER <-
          ( + fetched:INTEGER;
            (left > 0).if { target.put (left.digit) to 0; left := left - 1; fetched := 1; };
            fetched
          );
        """

    Scenario: A number that arrives in three blocks
      Then these expressions have these values:
        | expression                                     | value |
        | COUNTDOWN.read_integer; COUNTDOWN.last_integer | 321   |
        | COUNTDOWN.end_of_input                         | TRUE  |

    Scenario: Its blocks count as available at once
      Then these expressions have these values:
        | expression                                        | value |
        | COUNTDOWN.read_available 9; COUNTDOWN.last_string | 321   |
