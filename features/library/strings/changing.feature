Feature: Changing a string
  A STRING changes in place, and grows as needed.

  @string-change-1 @manual-4.7 @library-STRING
  Rule: A new string is empty, a copy or a repeated character
    The argument of `create` is room for characters, not their number, and must not be negative.

    Scenario: Creating strings
      Then these expressions have these values:
        | expression                      | value |
        | STRING.create 10.count          | 0     |
        | STRING.create 10.capacity >= 10 | TRUE  |
        | STRING.create_from_string "abc" | abc   |
        | STRING.create_filled ('-', 3)   | ---   |

  @string-change-2 @extension
  Rule: A constant converts to a STRING, which is a copy
    Each conversion makes a new one, so changing it leaves the constant as it was.

    Scenario: A constant where a STRING is expected
      Given the slots:
        """lisaac
        - fresh:STRING <- "abc";
        """
      Then these expressions have these values:
        | expression                | value |
        | fresh.put 'X' to 1; fresh | abc   |

  @string-change-3 @library-STRING
  Rule: `copy`, `twin` and the `make` slots share nothing with their model
    `twin` answers a new string. The others replace the receiver's text: `copy` and `make_from_string` with that of any
    string, even itself, and `make_filled` with a repeated character. `make`, `make_empty` and `clear` leave it empty.

    Scenario: Starting again
      Given the statements:
        """lisaac
        + text, model:STRING;
        text := STRING.create 0;
        model := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                                     | value |
        | text.copy model; model.put 'X' to 1; text      | abc   |
        | text.twin.put 'X' to 1; text                   | abc   |
        | text.copy text; text                           | abc   |
        | text.make_filled ('z', 2); text                | zz    |
        | text.make 8; text.count                        | 0     |
        | text.add_last 'a'; text.make_empty; text.count | 0     |
        | text.add_last 'a'; text.clear; text.count      | 0     |

    Scenario: make_from_string is copy
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                        | value |
        | text.make_from_string "abc"; text | abc   |

    Scenario: A clone that copies its original stops sharing its characters
      Given the statements:
        """lisaac
        + model, text:STRING;
        model := STRING.create_from_string "abc";
        text := model.clone;
        """
      Then these expressions have these values:
        | expression                                | value |
        | text.copy model; text.put 'X' to 1; model | abc   |

  @string-change-4 @library-STRING
  Rule: `resize` cuts the end off or adds null characters, and the capacity never shrinks
    `set_capacity` keeps the text. `set_count n` takes the first `n` characters of the storage as they are, and `n` must
    be from 0 to `capacity`.

    Scenario: Changing the size
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcd";
        """
      Then these expressions have these values:
        | expression                                  | value |
        | text.resize 2; text                         | ab    |
        | text.resize 3; text.item_code 3             | 0     |
        | text.set_capacity 100; text.capacity >= 100 | TRUE  |
        | text.set_capacity 1; text.capacity >= 100   | TRUE  |
        | text.set_count 1; text                      | a     |

  @string-change-5 @library-STRING
  Rule: Overwriting keeps the count
    `put`, `swap`, `reverse`, `replace_all`, `fill_with`, `to_upper` and `to_lower` change the receiver, and answer
    nothing. For a copy in another case there are `as_upper` and `as_lower` [string-part-3].

    Scenario: Changing characters
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "hello";
        """
      Then these expressions have these values:
        | expression                          | value |
        | text.put 'J' to 1; text             | Jello |
        | text.swap 1 with 5; text            | oellJ |
        | text.reverse; text                  | Jlleo |
        | text.replace_all 'l' with 'p'; text | Jppeo |
        | text.to_upper; text                 | JPPEO |
        | text.to_lower; text                 | jppeo |
        | text.fill_with '.'; text            | ..... |

  @string-change-6 @manual-4.7 @library-STRING
  Rule: Text is added at either end
    `extend` and `append_character` are `add_last`. `extend_unless c` adds `c` unless it is the last character already.
    `extend_to_count` and `precede_to_count` add a character until the string has so many, and never cut it. A string
    cannot have more than 2147483647 characters.

    Scenario: Appending and prepending
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                                          | value     |
        | text.add_last 'c'; text.extend 'd'; text.append_character 'e'; text | cde       |
        | text.add_first 'b'; text                                            | bcde      |
        | text.append "fg"; text.append ""; text                              | bcdefg    |
        | text.prepend "_a"; text                                             | _abcdefg  |
        | text.extend_unless 'g'; text.extend_unless 'h'; text                | _abcdefgh |
        | text.clear; text.extend_unless '/'; text                            | /         |

    Scenario: += appends and answers the string
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "a";
        """
      Then these expressions have these values:
        | expression                 | value |
        | (text += "b") += "c"; text | abc   |

    Scenario: Repeating a character
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "x";
        """
      Then these expressions have these values:
        | expression                              | value    |
        | text.extend_multiple '>' by 2; text     | x>>      |
        | text.precede_multiple '<' by 2; text    | <<x>>    |
        | text.extend_to_count '.' until 6; text  | <<x>>.   |
        | text.precede_to_count '.' until 8; text | ..<<x>>. |
        | text.extend_to_count '!' until 3; text  | ..<<x>>. |
        | text.precede_to_count '!' until 3; text | ..<<x>>. |

    @heavy
    Scenario: Growing one character at a time
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 0;
        0.to 99999 do { i:INTEGER; text.add_last ((i % 10).digit); };
        """
      Then these expressions have these values:
        | expression                     | value      |
        | text.count                     | 100000     |
        | text.substring 99991 to 100000 | 0123456789 |

    @extension
    Scenario: A string cannot outgrow the greatest INTEGER
      When I evaluate:
        """lisaac
        "a".to_string.extend_multiple 'x' by 2147483647;
        """
      Then it fails with a crash failure
      And the standard error contains "cannot have more than 2147483647 items"

  @string-change-7 @library-STRING @quirk
  Rule: A character is inserted after an index, and a string at an index
    `insert c to i` puts `c` at `i + 1`, and `i` must be from 0 to `count`; with `on n` it puts `n` of them.
    `insert_string s to i` makes `s` start at `i`, which must be from 1 to `count + 1`.

    Scenario: Inserting
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "ac";
        """
      Then these expressions have these values:
        | expression                         | value     |
        | text.insert 'b' to 1; text         | abc       |
        | text.insert '[' to 0; text         | [abc      |
        | text.insert ']' to 4 on 2; text    | [abc]]    |
        | text.insert_string "12" to 2; text | [12abc]]  |
        | text.insert_string "!" to 9; text  | [12abc]]! |

  @string-change-8 @library-STRING
  Rule: A part is replaced by a text of any length
    The part of `replace_substring` includes both its bounds, and if the second is just before the first, the text is
    inserted there. `replace_all_substring` goes from the left, and on after each occurrence, so it never searches what
    it has put in.

    Scenario: Replacing a substring
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcde";
        """
      Then these expressions have these values:
        | expression                                      | value   |
        | text.replace_substring "1234" from 2 to 3; text | a1234de |
        | text.replace_substring "-" from 2 to 5; text    | a-de    |
        | text.replace_substring "+" from 3 to 2; text    | a-+de   |
        | text.replace_all_substring "-+" with "."; text  | a.de    |
        | text.replace_all_substring "x" with "y"; text   | a.de    |

    Scenario: What replace_all_substring puts in is not searched again
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "aaaa";
        """
      Then these expressions have these values:
        | expression                                         | value |
        | text.replace_all_substring "aa" with "a"; text     | aa    |
        | text.replace_all_substring "a" with ""; text.count | 0     |

  @string-change-9 @extension
  Rule: The text that `replace_all_substring` looks for must not be empty

    @checks
    Scenario: Replacing the empty string
      When I evaluate '"abc".to_string.replace_all_substring "" with "x"'
      Then it fails with a require failure

  @string-change-11 @library-STRING
  Rule: A string may be its own argument
    The result is as if the argument had been copied first.

    Scenario: Appending a string to itself
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "ab";
        """
      Then these expressions have these values:
        | expression             | value |
        | text.append text; text | abab  |

    Scenario: Inserting a string into itself
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                         | value  |
        | text.insert_string text to 2; text | aabcbc |

    @extension
    Scenario: Inserting a string into itself, where it has the room
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create 20;
        text.append "abc";
        """
      Then these expressions have these values:
        | expression                                    | value    |
        | text.replace_substring text from 1 to 2; text | abcc     |
        | text.insert_string text to 2; text            | aabccbcc |

  @string-change-12 @library-STRING
  Rule: Removing closes the gap, and a count past the end stands for all
    `remove_between` takes out a part, and `shrink` keeps one: both bounds are included, and the part may be empty.
    `remove_first n` and `remove_last n`, or `remove_tail n`, take out `n` characters, and `keep_head n` and
    `keep_tail n` keep them. `left_adjust` and `right_adjust` take out spaces only, and no tab or line feed.

    Scenario: Removing by index
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcdefgh";
        """
      Then these expressions have these values:
        | expression                       | value   |
        | text.remove 1; text              | bcdefgh |
        | text.remove_between 2 to 3; text | befgh   |
        | text.remove_between 2 to 1; text | befgh   |

    Scenario: Keeping a part from the middle
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcdef";
        """
      Then these expressions have these values:
        | expression                     | value |
        | text.shrink 2 to 4; text       | bcd   |
        | text.shrink 3 to 2; text.count | 0     |

    Scenario: Removing by count
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abcdefghij";
        """
      Then these expressions have these values:
        | expression                                     | value     |
        | text.remove_first 1; text                      | bcdefghij |
        | text.remove_last 1; text                       | bcdefghi  |
        | text.remove_tail 2; text                       | bcdefg    |
        | text.keep_head 5; text                         | bcdef     |
        | text.keep_tail 3; text                         | def       |
        | text.keep_head 9; text.keep_tail 9; text       | def       |
        | text.remove_first 9; text.count                | 0         |
        | text.copy "ab"; text.remove_last 9; text.count | 0         |

    Scenario: Removing by content
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "  <banana>\t  ";
        """
      Then these expressions have these values:
        | expression                                    | value   |
        | text.left_adjust; text.first                  | <       |
        | text.right_adjust; text.last.code             | 9       |
        | text.remove_suffix ">\\t"; text               | <banana |
        | text.remove_prefix "<"; text                  | banana  |
        | text.remove_all_occurrences 'a'; text         | bnn     |
        | text.copy "  "; text.left_adjust; text.count  | 0       |
        | text.copy "  "; text.right_adjust; text.count | 0       |

  @string-change-13 @library-STRING
  Rule: Indexes must be in bounds, sizes must not be negative, and what is removed must be there
    An index is from 1 to `count`, except where text is inserted [string-change-7]. A part starts at 1 or later, ends at
    `count` or earlier, and ends no earlier than just before its start. The argument of `remove_prefix` must be a
    prefix, and that of `remove_suffix` a suffix.

    @checks
    Scenario Outline: A change that cannot be made: <call>
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abc";
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                   |
        | STRING.create (-1)                     |
        | text.make_filled ('a', -1)             |
        | text.resize (-1)                       |
        | text.set_capacity (-1)                 |
        | text.set_count (text.capacity + 1)     |
        | text.put 'x' to 4                      |
        | text.swap 0 with 1                     |
        | text.insert 'x' to 4                   |
        | text.insert_string "x" to 5            |
        | text.replace_substring "x" from 2 to 4 |
        | text.extend_multiple 'x' by (-1)       |
        | text.precede_multiple 'x' by (-1)      |
        | text.extend_to_count 'x' until (-1)    |
        | text.precede_to_count 'x' until (-1)   |
        | text.remove 4                          |
        | text.remove_between 3 to 1             |
        | text.shrink 0 to 2                     |
        | text.keep_head (-1)                    |
        | text.keep_tail (-1)                    |
        | text.remove_first (-1)                 |
        | text.remove_last (-1)                  |
        | text.remove_prefix "b"                 |
        | text.remove_suffix "b"                 |
        | text.set_storage NULL                  |
        | text.from_external NULL                |
