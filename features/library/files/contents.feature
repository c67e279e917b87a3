Feature: The contents of a FILE
  A FILE is read and written at its cursor, through a STRING or an array.

  @file-1 @library-FILE
  Rule: A file is opened, used and closed
    `open` and `open_read_only` put the cursor at the start, keep the contents, and answer whether the file could be
    opened. `size`, in bytes, and `is_empty` need no open file.

    Scenario: Opening and closing
      Given a file "a.txt":
        """
        text
        """
      And the statements:
        """lisaac
        + file:FILE;
        file ?= FILE_SYSTEM.get_entry "a.txt";
        """
      Then these expressions have these values:
        | expression               | value |
        | file.is_open             | FALSE |
        | file.size                | 5     |
        | file.is_empty            | FALSE |
        | file.open                | TRUE  |
        | file.is_open             | TRUE  |
        | file.close; file.is_open | FALSE |

    Scenario: Opening for reading only
      Given a file "a.txt":
        """
        text
        """
      And the statements:
        """lisaac
        + file:FILE;
        + text:STRING;
        file ?= FILE_SYSTEM.get_entry "a.txt";
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                  | value |
        | file.open_read_only         | TRUE  |
        | file.read text size 4; text | text  |

  @file-2 @library-FILE
  Rule: `read` adds items to an array, `write` takes them from one, and both move the cursor
    Sizes and answers count items, while the cursor counts bytes. `read … size n` adds up to `n` items after those that
    are there, and answers how many came. `write` takes all the items, or the first `size`, or those from an index,
    which must all exist. It overwrites the file at the cursor, and lengthens it as needed.

    Scenario: Writing and reading text
      Given the statements:
        """lisaac
        + file:FILE;
        + text, back:STRING;
        file := FILE_SYSTEM.make_file "a.txt";
        text := STRING.create_from_string "abcdef";
        back := STRING.create_from_string ">";
        file.open;
        """
      Then these expressions have these values:
        | expression                                                      | value |
        | file.write text                                                 | 6     |
        | file.write text size 2                                          | 2     |
        | file.write text from 5 size 2                                   | 2     |
        | file.cursor                                                     | 10    |
        | file.close; file.open; file.set_cursor 5; file.read back size 4 | 4     |
        | back                                                            | >fabe |
        | file.cursor                                                     | 9     |

    Scenario: Items wider than a byte
      Given the statements:
        """lisaac
        + file:FILE;
        + numbers:FAST_ARRAY(INTEGER_32);
        file := FILE_SYSTEM.make_file "numbers";
        numbers := FAST_ARRAY(INTEGER_32).create 2;
        numbers.put 70000 to 1;
        file.open;
        """
      Then these expressions have these values:
        | expression                                                         | value |
        | file.write numbers                                                 | 2     |
        | file.close; file.open; file.set_cursor 4; file.read numbers size 1 | 1     |
        | numbers.item 2                                                     | 70000 |

    Scenario: Going back over what was just written
      Given the statements:
        """lisaac
        + file:FILE;
        + text:STRING;
        file := FILE_SYSTEM.make_file "a.txt";
        text := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                                                                 | value |
        | file.open; file.write text; file.set_cursor 1; file.read text size 1; text | abcb  |

    Scenario: Reading past the end adds only what there is
      Given a file "a.txt":
        """
        ab
        """
      And the statements:
        """lisaac
        + file:FILE;
        + text:STRING;
        file ?= FILE_SYSTEM.get_entry "a.txt";
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                         | value |
        | file.open; file.read text size 100 | 3     |
        | text.count                         | 3     |

  @file-3 @library-FILE
  Rule: `read` fills the Mapping slots of an object with the bytes of the file
    It reads `object_size` bytes, in the order in which the slots are declared, and answers how many came.

    Scenario: Reading a header
      Given the prototype HEADER:
        """lisaac
        Section Mapping
          + first:UINTEGER_8;
          + second:UINTEGER_8;
        Section Public
          - sum:INTEGER <- first.to_integer + second;
        """
      And a file "data":
        """
        AB
        """
      And the statements:
        """lisaac
        + file:FILE;
        + header:HEADER;
        file ?= FILE_SYSTEM.get_entry "data";
        header := HEADER.clone;
        """
      Then these expressions have these values:
        | expression                  | value |
        | file.open; file.read header | 2     |
        | header.sum                  | 131   |

  @file-4 @library-FILE
  Rule: A file must be open to be used, and its cursor stays within it
    `open` must not be sent to a file that is open. The cursor is the number of bytes before the next one, and must be
    from 0 to `size`.

    @checks
    Scenario Outline: Misusing a file: <call>
      Given the statements:
        """lisaac
        + file:FILE;
        file := FILE_SYSTEM.make_file "a.txt";
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                             |
        | file.cursor                                      |
        | file.close                                       |
        | file.read (STRING.create 0) size 1               |
        | file.write ("a".to_string)                       |
        | file.open; file.open                             |
        | file.open; file.set_cursor 1                     |
        | file.open; file.read (STRING.create 0) size (-1) |
        | file.open; file.write ("a".to_string) size 2     |

  @file-5 @library-FS_MIN
  Rule: FS_MIN reads and writes strings through the address of an open file
    `open_read` and `open_write` answer NULL if they cannot open the file. `read` replaces the text of its string, and
    answers how many characters came. `file_size` also goes back to the start of the file.

    Scenario: Writing a file and reading it back
      Given the statements:
        """lisaac
        + file:POINTER;
        + text:STRING;
        text := STRING.create 64;
        text.append "abcdef";
        file := FS_MIN.open_write "a.txt";
        """
      Then these expressions have these values:
        | expression                                                                 | value |
        | FS_MIN.write file with text size 4                                         | 4     |
        | FS_MIN.close file; file := FS_MIN.open_read "a.txt"; FS_MIN.file_size file | 4     |
        | FS_MIN.read file in text size 3                                            | 3     |
        | text                                                                       | abc   |
        | FS_MIN.open_read "missing" = NULL                                          | TRUE  |
        | FS_MIN.make_file "new.txt"                                                 | TRUE  |
        | FS_MIN.make_file "no/such/folder"                                          | FALSE |

    @extension
    Scenario: file_size goes back to the start, and read makes room
      Given the statements:
        """lisaac
        + file:POINTER;
        + text:STRING;
        file := FS_MIN.open_write "a.txt";
        FS_MIN.write file with "abcd" size 4;
        FS_MIN.close file;
        file := FS_MIN.open_read "a.txt";
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                                   | value |
        | FS_MIN.read file in text size 2; text                        | ab    |
        | FS_MIN.file_size file; FS_MIN.read file in text size 3; text | abc   |

  @file-6 @extension
  Rule: FS_MIN needs an open file, and writes no more than the string has

    @checks
    Scenario Outline: Misusing FS_MIN: <call>
      Given the statements:
        """lisaac
        + nothing:POINTER;
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                                 |
        | FS_MIN.close nothing                                 |
        | FS_MIN.file_size nothing                             |
        | FS_MIN.read nothing in (STRING.create 0) size 1      |
        | FS_MIN.write (FS_MIN.open_write "a") with "a" size 2 |

    Scenario: A read that the system refuses is a failure, and not the end of the file
      When I evaluate 'FS_MIN.read (FS_MIN.open_write "a.txt") in (STRING.create 0) size 1'
      Then it fails with an io failure

  @file-7 @extension
  Rule: The size and the end of an open file are those of the file itself, as it is now

    Background:
      Given a file "log.txt":
        """
        one
        """
      And the statements:
        """lisaac
        + file:FILE;
        + text:STRING;
        + stream:FILE_INPUT_STREAM;
        file ?= FILE_SYSTEM.get_entry "log.txt";
        file.open;
        text := STRING.create 0;
        """
      And the slots:
        """lisaac
        - grow <-
        ( TEXT_FILE_WRITE.connect_for_appending_to "log.txt";
          TEXT_FILE_WRITE.put_string "two";
          TEXT_FILE_WRITE.disconnect;
        );
        """

    Scenario: The file grows after its end was read
      Then these expressions have these values:
        | expression              | value |
        | file.read text size 100 | 4     |
        | grow; file.size         | 7     |
        | file.read text size 100 | 3     |

    Scenario: A stream on the file goes on after its end
      Then these expressions have these values:
        | expression                                                                             | value |
        | stream := FILE_INPUT_STREAM.create file; stream.read_tail_in text; stream.end_of_input | TRUE  |
        | grow; stream.read_character                                                            | t     |
        | stream.end_of_input                                                                    | FALSE |

    Scenario: The file is renamed, and another takes its name
      Then these expressions have these values:
        | expression                                                  | value |
        | ENVIRONMENT.execute_command "mv log.txt old.txt"; file.size | 4     |
        | grow; file.size                                             | 4     |
        | file.set_cursor 4; file.cursor                              | 4     |

  @file-8 @extension
  Rule: A size or a cursor that its type cannot hold is a failure, and the slots that end in `_64` hold any
    `size` and `cursor` hold less than 4 GiB, and the `file_size` of FS_MIN less than 2 GiB. Past that the program ends
    with an io failure, with or without the checks.

    Background:
      Given the slots:
        """lisaac
        - sparse gibibytes:INTEGER :FILE <-
        ( + file:FILE;
          ENVIRONMENT.execute_command ("dd if=/dev/null of=large bs=1048576 2>/dev/null seek=" + (gibibytes * 1024).to_string);
          file ?= FILE_SYSTEM.get_entry "large";
          file.open;
          file
        );
        """

    Scenario: A file of 4 GiB
      Given the statements:
        """lisaac
        + file:FILE;
        file := sparse 4;
        """
      Then these expressions have these values:
        | expression                                        | value      |
        | file.is_empty                                     | FALSE      |
        | file.size_64                                      | 4294967296 |
        | file.set_cursor 4000000000; file.cursor           | 4000000000 |
        | file.set_cursor_64 (file.size_64); file.cursor_64 | 4294967296 |

    Scenario: Reading all of a file that no string can hold, without checks
      Given the compiler options "-no_debug"
      When I evaluate:
        """lisaac
        + file:FILE;
        file := sparse 3;
        file.read (STRING.create 0) size (file.size).print;
        """
      Then it fails with an io failure
      And the standard error contains "the file is too large for `read': 3221225472 bytes"

    Scenario Outline: A number that does not fit: <slot>
      When I evaluate:
        """lisaac
        + file:FILE;
        file := sparse <size>;
        <code>.print;
        """
      Then it fails with an io failure
      And the standard error contains "the file is too large for `<slot>'"

      Examples:
        | slot      | size | code                                           |
        | size      | 4    | file.size                                      |
        | cursor    | 5    | file.set_cursor_64 (file.size_64); file.cursor |
        | file_size | 3    | FS_MIN.file_size (FS_MIN.open_read "large")    |
