Feature: Joining and splitting strings
  These slots answer new strings, and leave their receiver as it is.

  @string-part-1 @library-ABSTRACT_STRING
  Rule: `+` answers a new STRING of the characters of both strings, and changes neither

    Scenario: Joining two strings
      Given the statements:
        """lisaac
        + left:STRING;
        left := STRING.create_from_string "ab";
        """
      Then these expressions have these values:
        | expression  | value |
        | left + "cd" | abcd  |
        | left        | ab    |

    Scenario: Joining two empty strings
      Then these expressions have these values:
        | expression | value |
        | "" + ""    |       |

    Scenario: Joining three strings
      Then these expressions have these values:
        | expression      | value |
        | "a" + "b" + "c" | abc   |

  @string-part-2 @library-STRING_BUFFER
  Rule: `+` on a STRING_BUFFER appends to that buffer
    It answers the buffer itself. A STRING converts to a new buffer of its characters.

    Scenario: Growing a buffer
      Given the statements:
        """lisaac
        + buffer:STRING_BUFFER;
        buffer := "a".to_string;
        """
      Then these expressions have these values:
        | expression                                                      | value |
        | buffer + "b" + "c"; buffer.to_string                            | abc   |
        | STRING_BUFFER.create_from (buffer.to_string).to_abstract_string | abc   |

  @string-part-3 @library-ABSTRACT_STRING
  Rule: `to_string`, `as_lower` and `as_upper` answer a copy
    The copy is a new STRING, even if the receiver is one already.

    Scenario: Copies in each case
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "Ab-1";
        """
      Then these expressions have these values:
        | expression                        | value |
        | text.as_upper                     | AB-1  |
        | text.as_lower                     | ab-1  |
        | text.to_string.add_last '!'; text | Ab-1  |

  @string-part-4 @library-ABSTRACT_STRING
  Rule: A substring includes both its bounds, and is empty if the second is just before the first
    It is a new STRING. The first bound must be 1 at least, and the second `count` at most, so an empty one may start at
    `count + 1`.

    Scenario: Taking substrings
      Then these expressions have these values:
        | expression                            | value  |
        | "abcdef".substring 2 to 4             | bcd    |
        | "abcdef".substring 1 to 6             | abcdef |
        | "abcdef".substring 6 to 6             | f      |
        | "abcdef".substring_begin 2 to_begin 3 | bc     |

    Scenario: Empty substrings
      Then these expressions have these values:
        | expression             | value |
        | "abc".substring 2 to 1 |       |
        | "abc".substring 4 to 3 |       |

    @checks
    Scenario Outline: Bounds out of the string, or crossed: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                   |
        | "abc".substring 0 to 2 |
        | "abc".substring 2 to 4 |
        | "abc".substring 3 to 1 |

  @string-part-5 @library-ABSTRACT_STRING @quirk
  Rule: A place that is counted from the end is 0 at the last character but one
    So the place `n` from the end is the index `count - 1 - n`. `substring_begin … to_end` counts only its second bound
    in that way, and `substring_end … to_end` both.

    Scenario: Substrings from the end
      Then these expressions have these values:
        | expression                          | value |
        | "abcdef".substring_begin 2 to_end 0 | bcde  |
        | "abcdef".substring_end 2 to_end 1   | cd    |

  @string-part-6 @library-ABSTRACT_STRING
  Rule: `partition` answers what precedes a separator, the separator and the rest
    It cuts at the first occurrence, or with `from` at the first from that index on. The first part always starts at 1.
    Without an occurrence it is the whole string, and the other two are empty.

    Scenario: Cutting at the first separator
      Given the statements:
        """lisaac
        + a, b, c:STRING;
        """
      Then these expressions have these values:
        | expression                                                       | value     |
        | (a, b, c) := "k:=v:=w".partition ":="; a + "/" + b + "/" + c     | k/:=/v:=w |
        | (a, b, c) := "k=v=w".partition "=" from 3; a + "/" + b + "/" + c | k=v/=/w   |
        | (a, b, c) := "k".partition "="; a + "/" + b + "/" + c            | k//       |

  @string-part-7 @library-ABSTRACT_STRING
  Rule: `split` and `split_at` drop empty pieces, and `split_str` keeps them
    `split` cuts at separators [character-4], `split_at` at a character, and `split_str` at a string, which must not be
    empty and is looked for from the left. Each answers an ARRAY of new strings from index 1, or NULL if there is no
    piece; the empty string has none. The forms with `in` add the pieces to the end of a collection.

    Scenario: Splitting into a collection that is given
      Given the slots:
        """lisaac
        - words:ARRAY(STRING) := ARRAY(STRING).create_with_capacity 4 lower 1;
        - shown:STRING_CONSTANT <-
        ( 1.to (words.upper) do { i:INTEGER; '<'.print; words.item i.print; '>'.print; }; words.clear; "" );
        """
      Then these expressions have these values:
        | expression                                    | value        |
        | " to be\\tor\\n".split_in words; shown        | <to><be><or> |
        | "a".split_in words; "b".split_in words; shown | <a><b>       |
        | ",a,,b c,".split_at ',' in words; shown       | <a><b c>     |
        | "a, b,c".split_str ", " in words; shown       | <a><b,c>     |

    Scenario: Splitting into a new array, which starts at 1
      Then these expressions have these values:
        | expression                   | value |
        | "to be or".split.lower       | 1     |
        | "to be or".split.item 3      | or    |
        | "a,,b".split_at ','.count    | 2     |
        | ",a,,b,".split_str ",".count | 5     |
        | "aaa".split_str "aa".last    | a     |

    Scenario: With no piece there is no array
      Then these expressions have these values:
        | expression              | value |
        | "  ".split = NULL       | TRUE  |
        | ",".split_at ',' = NULL | TRUE  |
        | "".split_str "," = NULL | TRUE  |

    @checks
    Scenario: An empty separator
      When I evaluate '"abc".split_str ""'
      Then it fails with a require failure

  @string-part-8 @library-ABSTRACT_STRING
  Rule: All strings share one `string_buffer` and one `split_buffer`

    Scenario: The scratch objects
      Then these expressions have these values:
        | expression                            | value |
        | "a".string_buffer = "b".string_buffer | TRUE  |
        | "a".split_buffer = "b".split_buffer   | TRUE  |
