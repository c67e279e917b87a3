Feature: Files and directories
  FILE_SYSTEM is the current DIRECTORY. An ENTRY is a FILE or a DIRECTORY, and is reached by a path from a directory.

  @entry-1 @library-DIRECTORY
  Rule: `get_entry` answers the file or the directory at a path, or NULL
    A path that starts with `/` is absolute, and any other starts from the receiver. A path with a null character names
    nothing.

    Scenario: Finding entries
      Given a file "docs/a.txt":
        """
        text
        """
      Then these expressions have these values:
        | expression                                      | value |
        | FILE_SYSTEM.get_entry "docs/a.txt".is_file      | TRUE  |
        | FILE_SYSTEM.get_entry "docs/a.txt".is_directory | FALSE |
        | FILE_SYSTEM.get_entry "docs".is_directory       | TRUE  |
        | FILE_SYSTEM.get_entry "docs".is_file            | FALSE |
        | FILE_SYSTEM.get_entry "missing" = NULL          | TRUE  |

    @extension
    Scenario: A path with a null character names nothing
      Given a file "a":
        """
        text
        """
      Then these expressions have these values:
        | expression                             | value |
        | FILE_SYSTEM.get_entry "a\\0\\b" = NULL | TRUE  |
        | FS_MIN.open_read "a\\0\\b" = NULL      | TRUE  |

  @entry-2 @library-ENTRY
  Rule: The path of an entry is absolute, and has no dots
    `.`, `..` and a final `/` are taken out of the text of the path. `name` is its last part, and `dirname` what comes
    before the last `/`. The parent of the root is the root.

    Scenario: The parts of a path
      Given a file "docs/a.txt":
        """
        text
        """
      And the statements:
        """lisaac
        + entry:ENTRY;
        + docs:DIRECTORY;
        entry := FILE_SYSTEM.get_entry "./docs/../docs/a.txt";
        docs ?= FILE_SYSTEM.get_entry "docs/";
        """
      Then these expressions have these values:
        | expression                                                              | value       |
        | entry.path.first                                                        | /           |
        | entry.path.substring (FILE_SYSTEM.path.count + 1) to (entry.path.count) | /docs/a.txt |
        | entry.name                                                              | a.txt       |
        | entry.dirname ~= docs.path                                              | TRUE        |
        | docs.parent.path ~= FILE_SYSTEM.path                                    | TRUE        |
        | docs.get_entry (entry.path).name                                        | a.txt       |

  @entry-3 @extension
  Rule: Entries with the same path are equal

    Scenario: Two ways to one directory
      Then these expressions have these values:
        | expression                               | value |
        | FILE_SYSTEM.get_entry "." == FILE_SYSTEM | TRUE  |
        | FILE_SYSTEM.parent == FILE_SYSTEM        | FALSE |
        | FILE_SYSTEM.get_entry "/..".path         | /     |
        | FILE_SYSTEM == FILE_SYSTEM.path          | FALSE |

  @entry-4 @library-ENTRY
  Rule: An entry has permissions, and the local times of its last read, write and change
    `access` is the nine permission bits, as chmod numbers them. The slots that start with `access_` tell of the last
    read, those with `update_` of the last write, and those with `create_` of the last change to the contents or the
    permissions. Times are whole seconds.

    Scenario: The attributes of a file
      Given the environment variable TZ is "UTC0"
      When I run touch a && chmod 640 a && touch -a -t 200102030405.06 a && touch -m -t 200912251030.59 a
      Given the statements:
        """lisaac
        + entry:ENTRY;
        entry := FILE_SYSTEM.get_entry "a";
        """
      Then these expressions have these values:
        | expression                    | value         |
        | entry.access.to_octal         | 640           |
        | entry.access_date             | Sa 03/02/2001 |
        | entry.access_time             | 04:05:06,00   |
        | entry.update_date             | Fr 25/12/2009 |
        | entry.update_time             | 10:30:59,00   |
        | entry.create_date.year > 2009 | TRUE          |
        | entry.create_time.csecond     | 0             |

  @entry-5 @library-DIRECTORY
  Rule: An open directory lists its entries from index 1
    `open` answers whether the directory could be listed, and must come before `count`, `item` and the like. Neither `.`
    nor `..` is an entry.

    Scenario: Listing a directory
      Given a file "docs/a.txt":
        """
        text
        """
      And the statements:
        """lisaac
        + docs:DIRECTORY;
        docs ?= FILE_SYSTEM.get_entry "docs";
        """
      Then these expressions have these values:
        | expression         | value |
        | docs.open          | TRUE  |
        | docs.is_open       | TRUE  |
        | docs.count         | 1     |
        | docs.lower         | 1     |
        | docs.upper         | 1     |
        | docs.is_empty      | FALSE |
        | docs.valid_index 2 | FALSE |
        | docs.item 1.name   | a.txt |

    @checks
    Scenario Outline: Listing without opening, or past the end: <call>
      Given the statements:
        """lisaac
        + empty:DIRECTORY;
        empty := FILE_SYSTEM.make_directory "empty";
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                     |
        | empty.count              |
        | empty.open; empty.item 1 |
        | empty.open; empty.first  |

  @entry-6 @extension
  Rule: The entries come in the order of their names, as they were at the last `open`

    Scenario: Listing twice
      Given the statements:
        """lisaac
        + docs:DIRECTORY;
        docs := FILE_SYSTEM.make_directory "docs";
        docs.make_file "m"; docs.make_directory "z"; docs.open; docs.make_file "a";
        """
      Then these expressions have these values:
        | expression                 | value |
        | docs.first.name            | m     |
        | docs.open; docs.first.name | a     |
        | docs.last.name             | z     |

    Scenario: print marks the directories
      When I evaluate:
        """lisaac
        + docs:DIRECTORY;
        docs := FILE_SYSTEM.make_directory "docs";
        docs.make_file "file"; docs.make_directory "folder"; docs.open; docs.print;
        """
      Then the output should contain "/docs/file "
      And the output should contain "/docs/folder D "

    Scenario: A directory that has gone cannot be listed
      Given the statements:
        """lisaac
        + docs:DIRECTORY;
        docs := FILE_SYSTEM.make_directory "docs";
        """
      Then these expressions have these values:
        | expression                | value |
        | docs.open                 | TRUE  |
        | docs.remove_me; docs.open | FALSE |
        | docs.is_open              | FALSE |

  @entry-7 @library-DIRECTORY
  Rule: `make_file` and `make_directory` answer the new entry, or NULL
    `make_file`, or `create_file`, empties a file that exists, and answers it closed. `make_directory` answers NULL if
    anything has that name. Neither makes the directories on the way.

    Scenario: Making entries
      Given a file "full.txt":
        """
        text
        """
      Then these expressions have these values:
        | expression                                         | value |
        | FILE_SYSTEM.make_file "full.txt".size              | 0     |
        | FILE_SYSTEM.make_file "no/such/folder" = NULL      | TRUE  |
        | FILE_SYSTEM.make_directory "full.txt" = NULL       | TRUE  |
        | FILE_SYSTEM.make_directory "no/such/folder" = NULL | TRUE  |

    Scenario: Making a file in a new directory
      When I evaluate 'FILE_SYSTEM.make_directory "docs".create_file "a.txt".name.print'
      Then it prints "a.txt"
      And "docs/a.txt" should exist

  @entry-8 @library-DIRECTORY
  Rule: `move` renames an entry, and answers whether it could

    Scenario: Moving a file
      Given a file "old.txt":
        """
        text
        """
      Then these expressions have these values:
        | expression                                | value |
        | FILE_SYSTEM.move "old.txt" to "new.txt"   | TRUE  |
        | FILE_SYSTEM.move "old.txt" to "other.txt" | FALSE |
      And the file "new.txt" should contain "text"

  @entry-9 @library-DIRECTORY
  Rule: `remove` deletes an entry with all that it holds, and answers whether it could

    Scenario: Removing a tree
      Given a file "docs/deep/a.txt":
        """
        text
        """
      Then these expressions have these values:
        | expression                   | value |
        | FILE_SYSTEM.remove "docs"    | TRUE  |
        | FILE_SYSTEM.remove "missing" | FALSE |
      And "docs" should not exist

    Scenario: A directory removes itself
      When I evaluate:
        """lisaac
        + docs:DIRECTORY;
        docs := FILE_SYSTEM.make_directory "docs";
        docs.make_file "a.txt";
        docs.remove_me;
        """
      Then "docs" should not exist

  @entry-10 @extension
  Rule: `remove` follows no symbolic link, and an empty path removes nothing

    Scenario: What must survive
      Given a file "kept/a.txt":
        """
        text
        """
      When I run mkdir docs && ln -s ../kept docs/link && ln -s nowhere docs/dangling
      Then these expressions have these values:
        | expression                | value |
        | FILE_SYSTEM.remove "docs" | TRUE  |
        | FILE_SYSTEM.remove ""     | FALSE |
      And "kept/a.txt" should exist
