Feature: Filters
  A filter is a stream that is connected to another. A descendant of FILTER_OUTPUT_STREAM or FILTER_INPUT_STREAM
  changes the text by redefining the slots whose names start with filtered_.

  @filter-1 @extension
  Rule: What is written to a filter goes through each filter of its chain
    `connect_to` names the stream that a filter writes to. Unless it is redefined, `filtered_put_character` passes its
    character on as it is.

    Scenario: Doubling, then capitalising
      Given the prototype CAPITALS, a child of FILTER_OUTPUT_STREAM:
        """lisaac
        - filtered_put_character c:CHARACTER <- stream.filtered_put_character (c.to_upper);
        """
      And the prototype DOUBLER:
        """lisaac
        Section Inherit
          + parent_filter:Expanded FILTER_OUTPUT_STREAM;
        Section Public
          - filtered_put_character c:CHARACTER <- 2.times { stream.filtered_put_character c; };
        """
      When I evaluate:
        """lisaac
        CAPITALS.connect_to STD_OUTPUT;
        DOUBLER.connect_to CAPITALS;
        DOUBLER.put_string "ab";
        DOUBLER.put_integer 1;
        """
      Then it prints "AABB11"

  @filter-2 @extension
  Rule: Flushing, detaching or disconnecting a stream flushes its filters first

    Scenario: A filter that holds a line back
      Given the prototype MIRROR:
        """lisaac
        Section Inherit
          + parent_filter:Expanded FILTER_OUTPUT_STREAM;
        Section Public
          + held:STRING := STRING.create 0;
          - filtered_put_character c:CHARACTER <- held.add_first c;
          - filtered_flush <-
          ( held.for_each { c:CHARACTER; stream.filtered_put_character c; };
            held.clear;
            parent_filter.filtered_flush;
          );
        """
      When I evaluate:
        """lisaac
        MIRROR.connect_to STD_OUTPUT;
        MIRROR.put_string "abc"; STD_OUTPUT.flush;
        MIRROR.put_string "de"; STD_OUTPUT.detach;
        STD_OUTPUT.put_string "fg";
        MIRROR.connect_to STD_OUTPUT;
        MIRROR.put_string "hi"; MIRROR.disconnect;
        """
      Then it prints "cbaedfgih"

  @filter-3 @extension
  Rule: What is read from a filter has gone through each filter of its chain

    Scenario: Dropping dashes, then capitalising
      Given the prototype NO_DASHES:
        """lisaac
        Section Inherit
          + parent_filter:Expanded FILTER_INPUT_STREAM;
        Section Public
          - filtered_read_character <-
          { stream.filtered_read_character; }.do_while {stream.filtered_last_character = '-'};
        """
      And the prototype CAPITALS:
        """lisaac
        Section Inherit
          + parent_filter:Expanded FILTER_INPUT_STREAM;
        Section Public
          - filtered_last_character:CHARACTER <- stream.filtered_last_character.to_upper;
        """
      And the standard input "1-2-3 a--b"
      And the statements:
        """lisaac
        NO_DASHES.connect_to STD_INPUT;
        CAPITALS.connect_to NO_DASHES;
        """
      Then these expressions have these values:
        | expression                                   | value |
        | CAPITALS.read_integer; CAPITALS.last_integer | 123   |
        | CAPITALS.valid_last_character                | TRUE  |
        | CAPITALS.read_line; CAPITALS.last_string     | " AB" |
        | CAPITALS.end_of_input                        | TRUE  |

  @filter-4 @extension
  Rule: `detach` drops the filters of a stream, while disconnecting a filter disconnects its stream too
    A filter that is dropped is no longer connected, and nor are the filters on it. It can be connected again. After
    `detach` the stream is still connected, and goes on from where it was.

    Scenario: Output filters on a file
      Given the statements:
        """lisaac
        + file:TEXT_FILE_WRITE;
        + filter:FILTER_OUTPUT_STREAM;
        file := TEXT_FILE_WRITE.create;
        file.connect_to "out";
        filter := FILTER_OUTPUT_STREAM.create;
        """
      Then these expressions have these values:
        | expression                                                          | value |
        | filter.connect_to file; file.is_filtered                            | TRUE  |
        | filter.descriptor = file.descriptor                                 | TRUE  |
        | file.detach; file.is_filtered                                       | FALSE |
        | filter.is_connected                                                 | FALSE |
        | filter.connect_to file; filter.put_string "text"; file.is_connected | TRUE  |
        | filter.disconnect; file.is_connected                                | FALSE |
        | IO.append_file "out"; ""                                            | text  |

    Scenario: Input filters on a file
      Given a file "in":
        """
        ab
        """
      And the statements:
        """lisaac
        + file:TEXT_FILE_READ;
        + filter:FILTER_INPUT_STREAM;
        file := TEXT_FILE_READ.create;
        file.connect_to "in";
        filter := FILTER_INPUT_STREAM.create;
        """
      Then these expressions have these values:
        | expression                                                   | value |
        | filter.connect_to file; file.is_filtered                     | TRUE  |
        | filter.read_character                                        | a     |
        | file.detach; filter.is_connected                             | FALSE |
        | file.read_character                                          | b     |
        | filter.connect_to file; filter.disconnect; file.is_connected | FALSE |

    Scenario: Dropping an output filter drops the filters on it
      Given the slots:
        """lisaac
        - inner:FILTER_OUTPUT_STREAM := FILTER_OUTPUT_STREAM.create;
        - outer:FILTER_OUTPUT_STREAM := FILTER_OUTPUT_STREAM.create;
        """
      Then these expressions have these values:
        | expression                                                                                                     | value |
        | TEXT_FILE_WRITE.connect_to "out"; inner.connect_to TEXT_FILE_WRITE; outer.connect_to inner; outer.is_connected | TRUE  |
        | TEXT_FILE_WRITE.detach; outer.is_connected                                                                     | FALSE |
        | inner.connect_to TEXT_FILE_WRITE; inner.disconnect; inner.is_connected                                         | FALSE |
        | TEXT_FILE_WRITE.is_filtered                                                                                    | FALSE |

    Scenario: Dropping an input filter drops the filters on it
      Given a file "in":
        """
        ab
        """
      And the slots:
        """lisaac
        - inner:FILTER_INPUT_STREAM := FILTER_INPUT_STREAM.create;
        - outer:FILTER_INPUT_STREAM := FILTER_INPUT_STREAM.create;
        """
      Then these expressions have these values:
        | expression                                                                                                     | value |
        | TEXT_FILE_READ.connect_to "in"; inner.connect_to TEXT_FILE_READ; outer.connect_to inner; outer.is_connected    | TRUE  |
        | TEXT_FILE_READ.detach; outer.is_connected                                                                      | FALSE |
        | inner.connect_to TEXT_FILE_READ; inner.disconnect; inner.is_connected                                          | FALSE |
        | TEXT_FILE_READ.is_filtered                                                                                     | FALSE |
        | TEXT_FILE_READ.connect_to "in"; inner.connect_to TEXT_FILE_READ; TEXT_FILE_READ.disconnect; inner.is_connected | FALSE |

  @filter-5 @extension
  Rule: The `filtered_` slots do their work whether or not the stream has a filter

    Scenario: Writing past a filter
      Given the statements:
        """lisaac
        TEXT_FILE_WRITE.connect_to "out";
        FILTER_OUTPUT_STREAM.create.connect_to TEXT_FILE_WRITE;
        FILTER_OUTPUT_STREAM.create.connect_to STD_ERROR;
        """
      When I evaluate:
        """lisaac
        TEXT_FILE_WRITE.filtered_put_character 'a';
        TEXT_FILE_WRITE.filtered_flush;
        STD_ERROR.filtered_put_character 'b';
        IO.append_file "out";
        STD_OUTPUT.filtered_flush;
        """
      Then it prints "a"
      And it prints "b" on standard error

    Scenario: Unreading through a filter, and past it
      Given the standard input "ab"
      And the statements:
        """lisaac
        + filter:FILTER_INPUT_STREAM;
        filter := FILTER_INPUT_STREAM.create;
        filter.connect_to STD_INPUT;
        """
      Then these expressions have these values:
        | expression                                                 | value |
        | filter.read_character; filter.can_unread_character         | TRUE  |
        | filter.filtered_unread_character; filter.read_character    | a     |
        | STD_INPUT.filtered_unread_character; filter.read_character | a     |

    Scenario: An input filter has the descriptor of its stream, and reads as much as it
      Given a file "in":
        """
        abc
        """
      And the statements:
        """lisaac
        + filter:FILTER_INPUT_STREAM;
        + text:STRING;
        TEXT_FILE_READ.connect_to "in";
        filter := FILTER_INPUT_STREAM.create;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                                                      | value |
        | filter.connect_to TEXT_FILE_READ; filter.descriptor = TEXT_FILE_READ.descriptor | TRUE  |
        | filter.read_available_in (text, 9); text.count                                  | 4     |

  @filter-6 @extension
  Rule: A stream has one filter at most, and is used only through it
    While a stream `is_filtered`, it must not be read or written, except by the `filtered_` slots [filter-5]. A filter
    must be unconnected to be connected.

    @checks
    Scenario Outline: Going round a filter: <call>
      Given the statements:
        """lisaac
        FILTER_INPUT_STREAM.connect_to STD_INPUT;
        FILTER_OUTPUT_STREAM.connect_to STD_OUTPUT;
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                               |
        | IO.read_character                                  |
        | IO.read_line                                       |
        | IO.put_character 'a'                               |
        | IO.put_string "a"                                  |
        | FILTER_OUTPUT_STREAM.connect_to STD_ERROR          |
        | FILTER_INPUT_STREAM.connect_to FILTER_INPUT_STREAM |

    @checks
    Scenario: A second filter on one stream
      When I evaluate:
        """lisaac
        FILTER_OUTPUT_STREAM.create.connect_to STD_ERROR; FILTER_OUTPUT_STREAM.create.connect_to STD_ERROR
        """
      Then it fails with a require failure
