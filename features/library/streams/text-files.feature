Feature: Text files
  TEXT_FILE_READ is an input stream and TEXT_FILE_WRITE an output stream. Each is created, connected to a path, used
  and disconnected.

  @text-file-1 @extension
  Rule: What is written to a file is read back from it
    `connect_to` creates or empties a file for writing, and `connect_for_appending_to` writes after what it holds. What
    is written reaches the file by `flush`, `disconnect` or the end of the program. Each reader starts at the start, and
    has a position of its own. A reader that has met the end goes on if the file grows.

    Scenario: Writing, appending and reading
      Given the statements:
        """lisaac
        + out:TEXT_FILE_WRITE;
        + source:TEXT_FILE_READ;
        out := TEXT_FILE_WRITE.create;
        out.connect_to "notes"; out.put_line "dropped"; out.disconnect;
        out.connect_to "notes"; out.put_line "first line"; out.disconnect;
        out.connect_for_appending_to "notes"; out.put_integer 42; out.flush;
        source := TEXT_FILE_READ.create;
        source.connect_to "notes";
        """
      Then these expressions have these values:
        | expression                               | value      |
        | source.read_line; source.last_string     | first line |
        | source.read_integer; source.last_integer | 42         |
        | source.end_of_input                      | TRUE       |

    Scenario: A file that is never disconnected is written at exit
      When I evaluate 'TEXT_FILE_WRITE.connect_to "notes"; TEXT_FILE_WRITE.put_string "kept";'
      Then the file "notes" should contain "kept"

    Scenario: Two streams on one file do not disturb each other
      Given a file "notes":
        """
        1 2
        """
      And the statements:
        """lisaac
        + one, other:TEXT_FILE_READ;
        one := TEXT_FILE_READ.create; one.connect_to "notes";
        other := one.create; other.connect_to "notes";
        """
      Then these expressions have these values:
        | expression                                                               | value |
        | one.read_integer; one.read_integer; other.read_integer; one.last_integer | 2     |
        | other.last_integer                                                       | 1     |

    Scenario: A text file goes on after its end
      Given the statements:
        """lisaac
        TEXT_FILE_WRITE.connect_to "log";
        TEXT_FILE_READ.connect_to "log";
        """
      Then these expressions have these values:
        | expression                                                                             | value |
        | TEXT_FILE_READ.read_character; TEXT_FILE_READ.end_of_input                             | TRUE  |
        | TEXT_FILE_WRITE.put_string "two"; TEXT_FILE_WRITE.flush; TEXT_FILE_READ.read_character | t     |
        | TEXT_FILE_READ.end_of_input                                                            | FALSE |
        | TEXT_FILE_READ.read_line; TEXT_FILE_READ.last_string                                   | wo    |

  @text-file-2 @extension
  Rule: A stream has a path while it is connected, and a file that cannot be opened leaves it unconnected
    `path` is the text that it was given, or NULL. A directory cannot be opened. A stream must be connected to be used
    or disconnected, and unconnected to be connected. Disconnecting gives its descriptor back to the system.

    Scenario: Connecting for reading
      Given a file "folder/notes":
        """
        text
        """
      And the statements:
        """lisaac
        + source:TEXT_FILE_READ;
        source := TEXT_FILE_READ.create;
        """
      Then these expressions have these values:
        | expression                                               | value        |
        | source.connect_to "missing"; source.is_connected         | FALSE        |
        | source.connect_to "folder"; source.is_connected          | FALSE        |
        | source.connect_to "folder/notes\\0"; source.is_connected | FALSE        |
        | source.connect_to "folder/notes"; source.path            | folder/notes |
        | source.has_descriptor                                    | TRUE         |
        | source.disconnect; source.path = NULL                    | TRUE         |

    Scenario: Connecting for writing
      Given the statements:
        """lisaac
        + out:TEXT_FILE_WRITE;
        out := TEXT_FILE_WRITE.create;
        """
      Then these expressions have these values:
        | expression                                        | value |
        | out.connect_to "no/such/folder"; out.is_connected | FALSE |
        | out.connect_to "notes"; out.path                  | notes |
        | out.disconnect; out.is_connected                  | FALSE |

    @checks
    Scenario Outline: Using a stream that is not connected, or connecting it twice: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                             |
        | TEXT_FILE_READ.read_character                    |
        | TEXT_FILE_READ.disconnect                        |
        | TEXT_FILE_READ.descriptor                        |
        | TEXT_FILE_WRITE.put_character 'a'                |
        | TEXT_FILE_WRITE.put_string "a"                   |
        | TEXT_FILE_WRITE.flush                            |
        | 2.times { TEXT_FILE_READ.connect_to "main.li"; } |
        | 2.times { TEXT_FILE_WRITE.connect_to "notes"; }  |

    Scenario: A stream that is connected again starts afresh
      Given a file "note.txt":
        """
        hello
        """
      When I evaluate:
        """lisaac
        + file:TEXT_FILE_READ;
        file := TEXT_FILE_READ.create;
        file.connect_to "note.txt";
        file.read_line;
        file.disconnect;
        file.connect_to "note.txt";
        file.offset.print;
        """
      Then it prints "0"

    Scenario: Nothing stays open behind a file that is done with
      Given the statements:
        """lisaac
        + first:INTEGER;
        TEXT_FILE_READ.connect_to "main.li";
        first := TEXT_FILE_READ.descriptor;
        TEXT_FILE_READ.disconnect;
        FS_MIN.make_file "notes";
        IO.file_exists "notes";
        TEXT_FILE_READ.connect_to "notes";
        """
      Then these expressions have these values:
        | expression                        | value |
        | TEXT_FILE_READ.descriptor = first | TRUE  |

    Scenario: A stream that had ended is connected again
      Given the statements:
        """lisaac
        TEXT_FILE_READ.connect_to "main.li";
        TEXT_FILE_READ.read_tail_in (STRING.create 0);
        TEXT_FILE_READ.disconnect;
        """
      Then these expressions have these values:
        | expression                                                       | value |
        | TEXT_FILE_READ.connect_to "main.li"; TEXT_FILE_READ.end_of_input | FALSE |
        | TEXT_FILE_READ.can_unread_character                              | FALSE |

    Scenario: A file is opened by a program that has no standard input
      When I evaluate 'TEXT_FILE_READ.connect_to "main.li"; TEXT_FILE_READ.is_connected.println;'
      And I run ./main <&-
      Then it should pass with:
        """
        1
        """

  @text-file-3 @extension
  Rule: A write to a file that fails ends the program with a report, however late it is found

    Scenario Outline: A full disk, found <when>
      When I evaluate 'TEXT_FILE_WRITE.connect_to "/dev/full"; TEXT_FILE_WRITE.put_string "text"; <statement>;'
      Then it fails with an io failure
      And the standard error contains "cannot write to /dev/full"

      Examples:
        | when          | statement                         |
        | by a write    | TEXT_FILE_WRITE.put_spaces 100000 |
        | by disconnect | TEXT_FILE_WRITE.disconnect        |
        | at exit       | die_with_code 0                   |

  @text-file-4 @extension
  Rule: Only a program that reads URLs is linked with libcurl

    Scenario: A program that reads a file
      When I evaluate:
        """lisaac
        TEXT_FILE_READ.connect_to "main.li"; TEXT_FILE_READ.read_word; TEXT_FILE_READ.last_string.print;
        """
      Then it prints "Section"
      When I run grep -c libcurl main
      Then it should fail with:
        """
        0
        """

  @text-file-5 @library-FILE_INPUT_STREAM
  Rule: An open FILE can be used as a stream
    FILE_INPUT_STREAM and FILE_OUTPUT_STREAM work at the file's cursor, and move it with each character. They are
    connected while the file is open, and `disconnect` closes it.

    Scenario: Writing a FILE and reading it back
      Given the statements:
        """lisaac
        + file:FILE;
        + out:FILE_OUTPUT_STREAM;
        + source:FILE_INPUT_STREAM;
        file := FILE_SYSTEM.make_file "notes";
        file.open;
        out := FILE_OUTPUT_STREAM.create file;
        source := FILE_INPUT_STREAM.create file;
        """
      Then these expressions have these values:
        | expression                                                                                | value  |
        | out.put_string "ab\\ncd"; out.flush; file.size                                            | 5      |
        | file.set_cursor 0; source.read_line; source.last_string                                   | ab     |
        | source.file.cursor                                                                        | 3      |
        | out.filtered_put_character '!'; out.filtered_flush; out.file.cursor                       | 4      |
        | file.set_cursor 2; source.make file; source.read_tail_in (IO.last_string); IO.last_string | ab\n!d |
        | out.make NULL; out.is_connected                                                           | FALSE  |
        | file.close; source.is_connected                                                           | FALSE  |

    @extension
    Scenario: Disconnecting a stream closes its file
      Given the statements:
        """lisaac
        + data:FILE;
        data := FILE_SYSTEM.make_file "data";
        """
      Then these expressions have these values:
        | expression                                                         | value |
        | data.open; FILE_OUTPUT_STREAM.create data.disconnect; data.is_open | FALSE |
        | data.open; FILE_INPUT_STREAM.create data.disconnect; data.is_open  | FALSE |
