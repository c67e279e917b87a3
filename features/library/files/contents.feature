Feature: The contents of a FILE
  A FILE is read and written at its cursor, through a STRING or an array.

  @file-1 @library-FILE
  Rule: A file is opened, used and closed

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
  Rule: read adds items to an array, write takes them from one, and both move the cursor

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
  Rule: read fills the Mapping slots of an object with the bytes of the file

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
